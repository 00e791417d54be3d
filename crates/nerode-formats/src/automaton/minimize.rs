//! Minimising an automaton so that its states keep their names.

use std::borrow::Cow;

use nerode_automata::{
    Dfa, Limit, LimitError, Limits, Meter, Partition, Rows, StateId, merge_states, textbook_subsets,
};

use super::{Graph, Names};
use crate::Automaton;
use crate::counting::BYTES_PER_NAME;

/// Beyond this many sets, nobody reads their names, and the pruned construction is much faster.
const MOST_NAMED_SETS: u64 = 5_000;
/// The attempt is thrown away if it fails, so it gets only some hundredths of a second.
const MOST_NAMED_STEPS: u64 = 20_000_000;

impl Automaton {
    /// The automaton itself if it is deterministic, and otherwise its subset construction. In a small
    /// one, each state is named after its set, as in `{q0,q1}`, if the limits have room for such names.
    pub fn determinize(&self, limits: &Limits) -> Result<Cow<'_, Self>, LimitError> {
        let Graph::Nfa(nfa) = &self.graph else { return Ok(Cow::Borrowed(self)) };
        let small = [(Limit::States, MOST_NAMED_SETS), (Limit::Steps, MOST_NAMED_STEPS)];
        let small = small
            .iter()
            .fold(*limits, |small, &(limit, most)| small.with(limit, most.min(limits.get(limit))));
        let Ok((dfa, sets)) = textbook_subsets(nfa, &small) else {
            return Ok(Cow::Owned(nfa.determinize(limits)?.into()));
        };
        let mut meter = Meter::new(limits);
        // Making the names distinct copies them.
        let length: usize = sets
            .items()
            .iter()
            .map(|state| 1 + self.name(state.index()).len())
            .fold(0, usize::saturating_add);
        meter.spend(length);
        if meter.hold(length.saturating_mul(2).saturating_add(BYTES_PER_NAME * sets.len())).is_err() {
            return Ok(Cow::Owned(dfa.into()));
        }
        let name = |set: usize| {
            format!(
                "{{{}}}",
                sets[set].iter().map(|state| self.name(state.index())).collect::<Vec<_>>().join(",")
            )
        };
        let mut names = Names::Texts((0..sets.len()).map(name).collect());
        names.make_distinct();
        Ok(Cow::Owned(Self { names, ..dfa.into() }))
    }

    /// The automaton with one state for each class of its DFA's partition, named after the members, as
    /// in `Q1_Q2`. The class that cannot reach acceptance stays only with `keep_dead`.
    ///
    /// # Panics
    /// If the automaton is not the DFA that the partition is of.
    #[must_use]
    pub fn quotient(&self, partition: &Partition, keep_dead: bool) -> Self {
        let (dfa, classes) =
            merge_states(partition, self.as_dfa().expect("a partition is of a DFA"), keep_dead);
        let mut members = Rows::default();
        classes.iter().for_each(|class| members.push_row(class.iter().copied()));
        Self { names: self.names.merged(members), ..dfa.into() }
    }

    /// The automaton with a state `dead` for its missing transitions, if it is a DFA that has any.
    pub fn completed(&self, limits: &Limits) -> Result<Cow<'_, Self>, LimitError> {
        let Some(dfa) = self.as_dfa().filter(|dfa| !dfa.is_complete()) else {
            return Ok(Cow::Borrowed(self));
        };
        let complete: Dfa = dfa.completed(limits)?;
        let mut members = Rows::default();
        complete.states().for_each(|state: StateId| {
            members.push_row((state.index() < dfa.state_count()).then_some(state))
        });
        let names =
            if matches!(self.names, Names::Default) { Names::Default } else { self.names.merged(members) };
        Ok(Cow::Owned(Self { names, ..complete.into() }))
    }
}
