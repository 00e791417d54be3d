//! `nerode subset`

use crate::comparison::Comparison;
use crate::loading::LanguageArgs;
use crate::session::{Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    languages: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let mut comparison = Comparison::load(&self.languages, session)?;
        let outside = comparison
            .left
            .word_outside(&comparison.right, &session.limits)
            .map_err(|error| comparison.blame(error))?;
        let text = if outside.is_none() {
            "the left is within the right"
        } else {
            "the left is not within the right"
        };
        comparison.verdict(outside.is_none(), outside.as_ref(), text);
        outside.iter().for_each(|witness| comparison.example("only left", witness));
        comparison.finish(|left, right, limits| Ok(left.word_outside(right, limits)?.is_none()), session)
    }
}
