//! Brzozowski's double reversal (1962).
//!
//! Determinising the reverse of a DFA whose states are all reachable gives a minimal DFA: each state of
//! the reverse accepts strings that no other does, so different sets accept different strings.

use crate::{Dfa, LimitError, Limits, Meter, Pruning, StateId, Step, determinize_with, dfa_of_machine};

/// For each reachable state, the state of the minimal DFA that the same strings lead to, plus one; or 0.
pub(super) fn blocks(
    dfa: &Dfa,
    limits: &Limits,
    mut report: impl FnMut(Step<'_>),
) -> Result<Vec<u32>, LimitError> {
    let mut meter = Meter::new(limits);
    let mut reverse = |dfa: &Dfa| {
        let reversed = determinize_with(&dfa.to_nfa().reverse(), Pruning::Off, &mut meter);
        reversed.inspect(|reversed| report(Step::Reversed(reversed)))
    };
    let reachable = dfa_of_machine(dfa.alphabet.clone(), dfa.machine.quotient(StateId::index).0);
    let backwards = reverse(&reachable)?;
    let minimal = reverse(&backwards)?;

    let mut images: Vec<Option<StateId>> = vec![None; dfa.state_count()];
    images[dfa.start().index()] = (!minimal.is_empty()).then(|| minimal.start());
    for state in dfa.machine.reachable(&[dfa.start()]) {
        let Some(image) = images[state.index()] else { continue };
        dfa.edges(state).iter().for_each(|edge| images[edge.to.index()] = minimal.next(image, edge.class));
    }
    Ok(images.into_iter().map(|image| image.map_or(0, |image| image.0 + 1)).collect())
}
