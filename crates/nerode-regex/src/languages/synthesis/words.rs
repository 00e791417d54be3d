//! A regex for a list of words that finds each of them whole.
//!
//! Its alternatives begin with different characters, and all that is optional is greedy, so an engine's first match is
//! its longest.

use nerode_automata::{Dfa, LimitError, Limits, Meter};

use super::print::print;
use super::terms::{TermId, Terms};
use crate::Syntax;

/// Whether a minimal DFA has finitely many strings, of which one begins another.
pub fn has_word_within_word(dfa: &Dfa) -> bool {
    let is_live = dfa.machine().productive();
    let goes_on = |state| dfa.edges(state).iter().any(|edge| is_live[edge.to.index()]);
    dfa.is_finite() && dfa.states().any(|state| dfa.is_accepting(state) && goes_on(state))
}

pub(super) fn regex_of_words(dfa: &Dfa, limits: &Limits) -> Result<String, LimitError> {
    let (mut terms, mut meter) = (Terms::new(dfa.alphabet().universe().is_bytes()), Meter::new(limits));
    let (is_live, mut rests) = (dfa.machine().productive(), vec![None::<TermId>; dfa.state_count()]);
    for state in dfa.machine().topological_order(|state| is_live[state.index()]).into_iter().rev() {
        let (mut edges, mut all) = (dfa.edges(state).to_vec(), None);
        edges.sort_by_key(|edge| edge.to);
        for parallel in edges.chunk_by(|a, b| a.to == b.to) {
            let Some(rest) = rests[parallel[0].to.index()] else { continue };
            let first = terms.set(dfa.alphabet().symbols_of(parallel.iter().map(|edge| edge.class)));
            let choice = terms.concat(&[first, rest]);
            all = Some(all.map_or(choice, |all| terms.either(all, choice)));
        }
        rests[state.index()] = match dfa.is_accepting(state) {
            true => Some(terms.repeat(all.unwrap_or(Terms::EMPTY), 0, Some(1))),
            false => all,
        };
        meter.spend(terms.take_work());
        meter.check(0, terms.bytes())?;
        limits.check(nerode_automata::Limit::RegexSize, all.map_or(0, |all| terms.length(all)))?;
    }
    print(&terms, rests[dfa.start().index()], Syntax::Regex, limits)
}
