//! `nerode verify`

use std::path::PathBuf;

use nerode::formats::{Certificate, Claim};
use nerode_text::{plural, visible};
use serde_json::json;

use crate::loading::LanguageArgs;
use crate::session::{Outcome, Session};
use crate::{alphabet, hints};

#[derive(clap::Args)]
pub struct Args {
    /// What equiv or minimize wrote with --certificate; languages after it must be the ones that it is about
    certificate: PathBuf,
    #[command(flatten)]
    languages: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let certificate = Certificate::read(&session.read(&self.certificate)?, &session.limits)?;
        session.report(certificate.warnings());
        session.stage("checking");
        let mut flaw = certificate.flaw(&session.limits)?;
        let languages = self.languages.load_all(session)?;
        let automata = languages
            .iter()
            .map(|language| Ok(language.automaton()?.into_owned()))
            .collect::<Outcome<Vec<_>>>()?;
        if !automata.is_empty() && !certificate.is_about(&automata, &session.limits)? {
            flaw.get_or_insert("it is about other automata than the ones given".to_owned());
        }
        // Operands have had their notes, which know more of the cause.
        for (number, automaton) in (1..).zip(certificate.automata()).filter(|_| languages.is_empty()) {
            if let Some(cause) = hints::why_automaton_is_empty(automaton) {
                session.note(format!("the language of automaton {number} is empty: {cause}"));
            }
        }
        let minimal = certificate.dfa().filter(|_| certificate.claim() == Claim::Minimal);
        let alphabet = minimal.map(|dfa| alphabet::describe(dfa.alphabet().universe()));
        let is_complete = minimal.and_then(|dfa| dfa.as_dfa()).is_some_and(|dfa| dfa.is_complete());
        let states = plural(certificate.dfa().map_or(0, |dfa| dfa.state_count()), "state");
        let line = match (&flaw, certificate.claim()) {
            (Some(flaw), _) => format!("not proved: {flaw}"),
            (None, Claim::Equal) => "proved: the two automata accept the same strings".to_owned(),
            (None, Claim::Minimal) => format!(
                "proved: the DFA with {states} is minimal{} over its alphabet, {}, and accepts the same strings as the automaton",
                if is_complete { " among the complete ones" } else { "" },
                visible(alphabet.as_deref().unwrap_or_default()),
            ),
            (None, _) => "proved: the two automata do not accept the same strings".to_owned(),
        };
        session.answer(
            &json!({ "holds": flaw.is_none(), "claim": certificate.claim().name(), "flaw": flaw, "alphabet": alphabet }),
            [line],
        )?;
        Ok(flaw.is_none().into())
    }
}
