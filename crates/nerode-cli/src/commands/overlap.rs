//! `nerode overlap`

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
        let common = comparison
            .left
            .common_word(&comparison.right, &session.limits)
            .map_err(|error| comparison.blame(error))?;
        comparison.verdict(
            common.is_some(),
            common.as_ref(),
            if common.is_some() { "they overlap" } else { "they are disjoint" },
        );
        common.iter().for_each(|witness| comparison.example("in both", witness));
        comparison.finish(|left, right, limits| Ok(left.common_word(right, limits)?.is_some()), session)
    }
}
