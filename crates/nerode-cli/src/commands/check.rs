//! `nerode check`

use std::path::PathBuf;

use nerode::Diagnostic;
use nerode::lexer::Finding;
use nerode_text::{plural, quoted};
use serde_json::json;

use crate::session::{Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    /// The lexer spec, in TOML
    spec: PathBuf,
    /// Also list the rules that match the same string, with an example
    #[arg(long)]
    overlaps: bool,
    /// Also show, for each mode, the shortest input that no rule matches
    #[arg(long)]
    gaps: bool,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let lexer = super::load_lexer(&self.spec, session)?;
        session.report(lexer.warnings());
        let findings = lexer.check()?;
        // Notes never change the status, not even by reaching a limit.
        let notes = lexer.notes().unwrap_or_else(|error| {
            let warning = Diagnostic::warning("there are no notes, because looking for them reached a limit");
            session.report([&warning.note(error.diagnostics()[0].message())]);
            Vec::new()
        });
        if !session.json {
            session.report(findings.iter().chain(&notes).map(|finding| &finding.diagnostic));
        }
        let each = |finding: &Finding| json!({ "code": finding.code.name(), "rule": finding.rule, "example": finding.example, "message": finding.diagnostic.message() });
        let [listed, noted] = [&findings, &notes].map(|list| list.iter().map(each).collect::<Vec<_>>());
        let mut json = json!({ "findings": listed, "notes": noted });
        let mut lines: Vec<String> =
            findings.iter().map(|finding| format!("{}: {}", finding.rule, finding.code.name())).collect();
        lines.push(if findings.is_empty() {
            "no findings".to_owned()
        } else {
            plural(findings.len(), "finding")
        });
        if self.overlaps {
            let overlaps = lexer.overlaps()?;
            json["overlaps"] = overlaps
                .iter()
                .map(|it| json!({ "rules": [it.first, it.second], "example": it.example }))
                .collect();
            lines.push(format!("\n{}, in which the earlier rule wins", plural(overlaps.len(), "overlap")));
            lines.extend(
                overlaps
                    .iter()
                    .map(|it| format!("  {} and {} both match {}", it.first, it.second, quoted(&it.example))),
            );
        }
        if self.gaps {
            let gaps = nerode_lexer::gaps_within_limits(&lexer)?;
            json["gaps"] =
                gaps.iter().map(|gap| json!({ "mode": gap.mode, "example": gap.example })).collect();
            lines.push(format!("\n{} with input that no rule matches", plural(gaps.len(), "mode")));
            lines.extend(
                gaps.iter().map(|gap| format!("  in {}, no rule matches {}", gap.mode, quoted(&gap.example))),
            );
        }
        session.answer(&json, lines)?;
        Ok(findings.is_empty().into())
    }
}
