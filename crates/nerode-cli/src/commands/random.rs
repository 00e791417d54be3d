//! `nerode random`

use nerode::{Dfa, Diagnostic, Universe};

use crate::alphabet::AlphabetFlags;
use crate::emit::{EmitArgs, Origin};
use crate::session::{Answer, Outcome, Session};

#[derive(clap::Args)]
#[command(mut_arg("alphabet", |arg| arg.help("The symbols, each as it is written [default: 01]")))]
pub struct Args {
    /// The number of states, all of them reachable
    #[arg(long, value_name = "N", value_parser = crate::limits::count)]
    states: u64,
    /// Let exactly so many of the states merge away on minimisation; the DFA then has no dead state
    #[arg(long, value_name = "K", value_parser = crate::limits::count)]
    redundant: Option<u64>,
    #[command(flatten)]
    alphabet: AlphabetFlags,
    /// The same seed gives the same DFA
    #[arg(long, default_value = "0")]
    seed: u64,
    #[command(flatten)]
    emit: EmitArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let universe = self.alphabet.read(false, session)?.unwrap_or_else(|| Universe::of_chars("01"));
        if self.states == 0 || universe.symbols().is_empty() {
            let error = Diagnostic::error("a random DFA needs a state and a symbol");
            return Err(error.help("try `--states 5 --alphabet 01`").into());
        }
        let states = usize::try_from(self.states).unwrap_or(usize::MAX);
        session.stage("drawing");
        let dfa = match self.redundant {
            None => Dfa::random(states, &universe, self.seed, &session.limits)?,
            Some(redundant) if redundant < self.states => {
                Dfa::random_redundant(states, redundant as usize, &universe, self.seed, &session.limits)?
            }
            Some(_) => {
                let error =
                    Diagnostic::error("`--redundant` must be less than `--states`, since one state stays");
                return Err(error.help("try `--states 8 --redundant 3`").into());
            }
        };
        self.emit.write_dfa(dfa, Origin::default(), session)?;
        Ok(Answer::Yes)
    }
}
