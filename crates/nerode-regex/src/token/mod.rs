//! Patterns as tokens: matches that start and end in the middle of an input.

#[cfg(feature = "parser")]
mod combined;
#[cfg(feature = "parser")]
mod first_match;
#[cfg(feature = "simulator")]
mod simulator;

#[cfg(feature = "simulator")]
pub use simulator::{Simulator, Text};

use nerode_automata::{LimitError, Machine, Meter, Nfa};

use crate::resolve::{Ending, resolve};
use crate::{Context, Pattern};

/// A minimal machine with an entry point for each state of [`Context::befores`]. A state's label is the [condition](crate::Condition)
/// under which a match ends there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokenDfa(Machine);

impl TokenDfa {
    /// Every match of the pattern.
    pub fn all_matches(
        pattern: &Pattern,
        context: &mut Context,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        Self::from_nfa(&resolve(pattern, context, Ending::Anywhere, meter)?, context, meter)
    }

    fn from_nfa(nfa: &Nfa, context: &mut Context, meter: &mut Meter) -> Result<Self, LimitError> {
        let machine = context.conditions().determinize(nfa, meter)?;
        context.minimal(machine, meter).map(Self)
    }

    /// The states and transitions.
    pub fn machine(&self) -> &Machine {
        &self.0
    }
}
