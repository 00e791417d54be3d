//! Minimising again after a transition or an accepting flag has changed.
//!
//! A state that cannot reach a changed one accepts what it did, so what was known about two such states
//! still holds. The incremental minimiser compares only pairs with one of the other states in them.

use super::{IncrementalMinimizer, Partition};
use crate::{
    Algorithm, Alphabet, Dfa, Edge, LimitError, Limits, Machine, Meter, StateId, Symbol, SymbolSet,
    dfa_of_machine,
};

/// Pairs to compare for each state, before starting afresh is the better bet.
const PAIRS_PER_STATE: u64 = 8;

/// A change to one state of a DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// On this symbol it goes to this state, or nowhere. A symbol outside the universe changes nothing.
    Transition(Symbol, Option<StateId>),
    /// It accepts, or does not.
    Accepting(bool),
}

impl Dfa {
    /// This DFA with a change to one state, and its new partition, reusing the partition from before.
    /// States keep their numbers. The cost is O(m + n log n), and O(m log n) if much has changed.
    ///
    /// # Panics
    /// It may, if a state or the partition is of another DFA.
    pub fn change(
        &self,
        state: StateId,
        change: Change,
        before: &Partition,
        limits: &Limits,
    ) -> Result<(Self, Partition), LimitError> {
        let mut dfa = self.clone();
        match change {
            Change::Accepting(accepts) => dfa.machine.labels[state.index()] = accepts.into(),
            Change::Transition(symbol, to) => {
                dfa = self.redirected(state, symbol, to, &mut Meter::new(limits))?
            }
        }
        let is_affected = dfa.machine.leads_to(|other| other == state);
        let known = |state: StateId| {
            before.class_of(state).filter(|_| before.is_exact() && !is_affected[state.index()])
        };
        let mut minimizer = IncrementalMinimizer::knowing(&dfa, known, limits);
        let partition = match minimizer.run(PAIRS_PER_STATE * dfa.state_count() as u64) {
            Ok(true) => minimizer.partition(),
            _ => dfa.partition(Algorithm::Fastest, limits)?,
        };
        Ok((dfa, partition))
    }

    fn redirected(
        &self,
        from: StateId,
        symbol: Symbol,
        to: Option<StateId>,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let alone = Alphabet::new(self.alphabet.universe(), [&SymbolSet::single(symbol)]);
        let finer = self.over(&Alphabet::common(&[&self.alphabet, &alone], meter)?, meter)?;
        let Some(class) = finer.alphabet.class_of(symbol) else { return Ok(finer) };
        let mut machine = Machine { starts: vec![self.start()], ..Machine::default() };
        for state in self.states() {
            let row = finer.edges(state).iter().copied();
            let new =
                if state == from { to } else { finer.next(state, class) }.map(|to| Edge::new(class, to));
            let (before, after) =
                (row.clone().filter(|edge| edge.class < class), row.filter(|edge| edge.class > class));
            machine.push_state(self.machine.label(state), before.chain(new).chain(after));
        }
        Ok(dfa_of_machine(finer.alphabet, machine))
    }
}
