//! A suffix that separates any two states of a minimal DFA, all in O(n) space and O(m log n) time.
//!
//! If Hopcroft's algorithm takes each splitter as it was made, a split divides its block exactly by one
//! suffix: a symbol, then the suffix of the split that made the splitter. Blocks are runs of one list of
//! the states, so a split is a cut in that list.

use crate::minimize::hopcroft::{Refinement, Splitters};
use crate::{ClassId, Dfa, StateId};

/// The splitting tree of a complete DFA.
#[derive(Clone, Debug)]
pub struct Separation {
    /// The states, so that every block is a run.
    pub order: Vec<StateId>,
    /// Each split: how many states stand before its cut, and unless it is by acceptance, its class and
    /// the earlier split whose suffix follows.
    pub splits: Vec<(usize, Option<(ClassId, usize)>)>,
}

impl Separation {
    /// The tree of a complete DFA. It has a cut between every two states exactly if that is minimal.
    pub fn new(dfa: &Dfa) -> Self {
        let mut refinement = Refinement::new(&dfa.machine.labels);
        let rejecting = dfa.states().filter(|&state| !dfa.is_accepting(state)).count();
        let mut splits: Vec<_> =
            (1..dfa.state_count()).contains(&rejecting).then_some((rejecting, None)).into_iter().collect();
        // The first split makes the blocks 0 and 1, and each later one the next block.
        let record =
            |splitter: usize, class, cut| splits.push((cut, Some((class, splitter.saturating_sub(1)))));
        refinement.run(&dfa.machine, Splitters::AsMade, |_| {}, record);
        Self { order: refinement.members, splits }
    }
}
