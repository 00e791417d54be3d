//! Where a token ends in a match with trailing context.

use nerode_automata::{Machine, NO_LABEL};

use crate::automata::RuleDfa;

/// How a match is divided into a token and its trailing context.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Split {
    /// The context is always this many characters, perhaps none.
    Fixed(usize),
    /// The token's and the context's own machines decide. They start at this row of entry points and the next.
    Search(usize),
}

/// Decides how a rule's match is split, and adds the machines that this needs to `splitters`.
pub(super) fn split_of(
    dfa: &RuleDfa,
    mode_count: usize,
    splitters: &mut Machine,
    context_states: &mut usize,
) -> Split {
    let Some((tail, _)) = &dfa.context else { return Split::Fixed(0) };
    if let Some(length) = fixed_length(tail.machine()) {
        return Split::Fixed(length);
    }
    let row = mode_count + splitters.starts.len() / tail.machine().starts.len();
    splitters.append(dfa.token.machine());
    splitters.append(tail.machine());
    *context_states = tail.machine().state_count().max(*context_states);
    Split::Search(row)
}

/// The length of a minimal machine's strings, if they all have the same.
fn fixed_length(machine: &Machine) -> Option<usize> {
    let mut depths: Vec<Option<usize>> = vec![None; machine.state_count()];
    machine.starts.iter().for_each(|start| depths[start.index()] = Some(0));
    let mut length = None;
    for state in machine.reachable(&machine.starts) {
        let depth = depths[state.index()]?;
        let is_even = machine
            .row(state)
            .iter()
            .all(|edge| *depths[edge.to.index()].get_or_insert(depth + 1) == depth + 1);
        if !is_even || (machine.label(state) != NO_LABEL && *length.get_or_insert(depth) != depth) {
            return None;
        }
    }
    length.or(Some(0))
}
