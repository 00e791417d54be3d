//! `nerode compile`

use serde_json::json;

use crate::emit::{Emit, EmitArgs};
use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Stage {
    Nfa,
    Dfa,
    Minimal,
}

#[derive(clap::Args)]
pub struct Args {
    /// Stop at this stage of the pipeline
    #[arg(long, default_value = "minimal")]
    stage: Stage,
    #[command(flatten)]
    language: LanguageArgs,
    #[command(flatten)]
    emit: EmitArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let [language] = self.language.load(session)?;
        let syntax = self.language.reading.syntax();
        // A regex shows no stage, and may come out shorter from the NFA.
        match if self.emit.format(session) == Emit::Regex { Stage::Nfa } else { self.stage } {
            Stage::Nfa => self.emit.write(&*language.automaton()?, json!({}), syntax, session)?,
            Stage::Dfa => self.emit.write_dfa(language.dfa()?.into_owned(), syntax, session)?,
            Stage::Minimal => self.emit.write_dfa(language.minimal()?, syntax, session)?,
        }
        Ok(Answer::Yes)
    }
}
