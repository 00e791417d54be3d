//! `nerode compile`

use nerode::Syntax;
use nerode_regex::Style;
use serde_json::json;

use crate::emit::{Emit, EmitArgs, Origin};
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
    pub fn run(mut self, session: &mut Session) -> Outcome {
        self.language.reading.output_syntax = self.emit.syntax();
        let [language] = self.language.load(session)?;
        let reading = &self.language.reading;
        // Within the default syntax there is nothing to translate, so this is a way to simplify.
        let style = if self.emit.syntax().is_none() && reading.syntax() == Syntax::Regex {
            Style::Short
        } else {
            Style::Faithful
        };
        let model = language.model().map(|regex| (regex, style));
        // A regex that is translated keeps its own matches.
        let united = if model.is_some() { &[] } else { std::slice::from_ref(&language) };
        let origin = Origin { reading: Some(reading), model, united };
        // A regex shows no stage, and may come out shorter from the NFA.
        match if self.emit.format(session) == Emit::Regex { Stage::Nfa } else { self.stage } {
            Stage::Nfa => self.emit.write(&*language.automaton()?, json!({}), origin, session)?,
            Stage::Dfa => self.emit.write_dfa(language.dfa()?.into_owned(), origin, session)?,
            Stage::Minimal => self.emit.write_dfa(language.minimal()?, origin, session)?,
        }
        Ok(Answer::Yes)
    }
}
