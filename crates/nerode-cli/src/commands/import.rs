//! `nerode import`

use std::path::PathBuf;

use nerode::Diagnostic;
use nerode::lexer::FlexImport;
use nerode_text::line_at;
use serde_json::json;

use crate::session::{Answer, Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    /// The flex file
    file: PathBuf,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let source = session.read(&self.file)?;
        let import = FlexImport::new(&source, &session.limits)?;
        session.report(import.warnings());
        let describe = |warning: &Diagnostic| {
            let line = warning.span().map(|span| line_at(&source, span.start));
            json!({ "line": line, "message": warning.message() })
        };
        let warnings: Vec<_> = import.warnings().iter().map(describe).collect();
        session.answer(
            &json!({ "spec": import.spec(), "warnings": warnings }),
            [import.spec().trim_end().into()],
        )?;
        Ok(Answer::Yes)
    }
}
