//! `nerode audit`

use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use nerode::{Audit, Diagnostic, Error, Regex, Source, Syntax, Universe, Verdict};
use nerode_regex::{as_search, cause_of_emptiness, textbook_hint};
use nerode_text::{list, numbered_lines, plural, visible};
use serde_json::json;

use crate::reading::Reading;
use crate::remarks;
use crate::session::{Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    /// The patterns, one a line, the first match winning; - is standard input
    file: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

struct Entry<'a> {
    line: usize,
    text: &'a str,
    regex: Result<Regex, Error>,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let source = session.read(&self.file)?;
        session.report(&source.encoding_warning());
        let entries = self.entries(&source, session)?;
        let hint = |entry: &Entry| {
            Some(format!("line {}: {}", entry.line, textbook_hint(entry.regex.as_ref().ok()?)?))
        };
        if let Some(hint) = entries.iter().filter(|_| self.reading.syntax() == Syntax::Regex).find_map(hint) {
            session.note(hint);
        }
        session.end_stage();
        let bar = ProgressBar::new(entries.len() as u64);
        bar.set_style(
            ProgressStyle::with_template("auditing {wide_bar} {pos}/{len}")
                .unwrap_or_else(|_| ProgressStyle::default_bar()),
        );

        let (mut audit, mut lines_of, mut errors) = (Audit::new(&session.limits), Vec::new(), Vec::new());
        let (mut findings, mut undecided, mut lines, mut first_limit) =
            (Vec::new(), Vec::new(), Vec::new(), None);
        for Entry { line, text, regex } in bar.wrap_iter(entries.iter()) {
            let verdict = regex.as_ref().map_err(Error::clone).and_then(Regex::nfa).and_then(|nfa| {
                lines_of.push(*line);
                match audit.add(nfa) {
                    Verdict::Undecided(error) => Err(error.into()),
                    verdict => Ok(verdict),
                }
            });
            let (code, by, reason) = match verdict {
                Ok(Verdict::Empty) => ("empty", Vec::new(), "matches nothing"),
                Ok(Verdict::Equal(earlier)) => ("equal", vec![earlier], "is equal to"),
                Ok(Verdict::Shadowed(earlier)) => ("shadowed", earlier, "never wins: it is covered by"),
                Ok(_) => continue,
                Err(error) if error.limit().is_some() => {
                    let reason =
                        error.diagnostics().iter().map(Diagnostic::message).collect::<Vec<_>>().join("; ");
                    lines.push(format!("line {line} is undecided: {reason}\n    {}", visible(text)));
                    undecided.push(json!({ "line": line, "pattern": text, "reason": reason }));
                    first_limit.get_or_insert(error);
                    continue;
                }
                Err(error) => {
                    errors.extend_from_slice(error.diagnostics());
                    continue;
                }
            };
            let by: Vec<usize> = by.into_iter().map(|earlier| lines_of[earlier]).collect();
            let places = [
                String::new(),
                format!(" line {}", list(&by, "and")),
                format!(" lines {} together", list(&by, "and")),
            ];
            lines.push(format!("line {line} {reason}{}\n    {}", places[by.len().min(2)], visible(text)));
            let mut finding = json!({ "code": code, "line": line, "pattern": text, "by": by });
            if let Some(cause) = regex.as_ref().ok().filter(|_| code == "empty").and_then(cause_of_emptiness)
            {
                lines.push(format!("    note: {}", visible(&cause)));
                finding["cause"] = cause.into();
            }
            findings.push(finding);
        }
        bar.finish_and_clear();

        let counts = format!("{}, {} undecided", plural(findings.len(), "finding"), undecided.len());
        lines.push(format!(
            "{} (as sets of {}): {counts}",
            plural(entries.len(), "pattern"),
            self.reading.meaning_in_words()
        ));
        let mut json = json!({ "meaning": self.reading.meaning(), "patterns": entries.len(), "findings": findings, "undecided": undecided });
        if session.json && !errors.is_empty() {
            json["errors"] = errors.iter().map(remarks::describe).collect();
        }
        session.answer(&json, lines)?;
        // What was decided is worth having even where the exit status says that not all was.
        let failure = if errors.is_empty() {
            first_limit.filter(|_| findings.is_empty())
        } else {
            Some(Error::new(errors, &source))
        };
        match failure {
            Some(error) => session.finish().and(Err(error)),
            None => Ok(findings.is_empty().into()),
        }
    }

    fn entries<'a>(&self, source: &'a Source, session: &Session) -> Outcome<Vec<Entry<'a>>> {
        let options = self.reading.regex_options(self.reading.alphabet(session)?.as_ref(), &session.limits);
        let parse = |(line, span): (usize, std::ops::Range<usize>)| {
            let regex = Regex::from_source(source, span.clone(), &options)
                .inspect(|regex| session.report(regex.warnings()));
            Entry { line, text: &source.text()[span], regex }
        };
        let entries: Vec<Entry> = numbered_lines(source)
            .filter(|(_, span)| !source.text()[span.clone()].trim().is_empty())
            .map(parse)
            .collect();
        let universes = entries.iter().flat_map(|entry| &entry.regex).map(Regex::universe);
        let universe = universes.fold(Universe::of_chars(""), |all, next| all.union(next));
        let widen =
            |entry: Entry<'a>| Entry { regex: entry.regex.map(|regex| as_search(regex, &universe)), ..entry };
        Ok(if self.reading.search { entries.into_iter().map(widen).collect() } else { entries })
    }
}
