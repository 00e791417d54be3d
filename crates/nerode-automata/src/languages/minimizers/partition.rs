//! Which states of a DFA merge.

use crate::{Dfa, Rows, StateId, dfa_of_machine};

/// The reachable states of a DFA, divided into classes of states that accept the same strings.
///
/// Classes are in order of their first members, and include the states that cannot reach acceptance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    class_of: Vec<u32>,
    classes: Rows<StateId>,
    is_exact: bool,
}

const UNREACHABLE: u32 = u32::MAX;

impl Partition {
    /// From a block number for each state, which must be at most the number of states.
    pub(crate) fn new(dfa: &Dfa, block: impl Fn(StateId) -> usize) -> Self {
        let mut class_of = vec![UNREACHABLE; dfa.state_count()];
        dfa.machine.reachable(&[dfa.start()]).into_iter().for_each(|state| class_of[state.index()] = 0);
        let (mut numbers, mut count) = (vec![UNREACHABLE; dfa.state_count() + 1], 0);
        for (state, class) in dfa.states().zip(&mut class_of).filter(|pair| *pair.1 != UNREACHABLE) {
            let number = &mut numbers[block(state)];
            if *number == UNREACHABLE {
                (*number, count) = (count, count + 1);
            }
            *class = *number;
        }
        let members = dfa.states().zip(&class_of).filter(|pair| *pair.1 != UNREACHABLE);
        let classes = Rows::group(count as usize, members.map(|(state, &class)| (class as usize, state)));
        Self { class_of, classes, is_exact: true }
    }

    pub(super) fn exact_if(self, is_exact: bool) -> Self {
        Self { is_exact, ..self }
    }

    /// Whether states of different classes are known to differ, so that the quotient is minimal. Only an
    /// unfinished [`IncrementalMinimizer`](crate::IncrementalMinimizer) gives a partition that is not exact.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// The members of each class, in order.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = &[StateId]> + Clone {
        (0..self.classes.len()).map(|class| &self.classes[class])
    }

    /// The number of a state's class, unless the state is unreachable.
    pub fn class_of(&self, state: StateId) -> Option<usize> {
        Some(self.class_of[state.index()]).filter(|&class| class != UNREACHABLE).map(|class| class as usize)
    }

    /// The DFA with one state for each live class. If the partition is exact, that is [`Dfa::minimize`].
    ///
    /// # Panics
    /// It may, if the partition is of another DFA.
    pub fn quotient(&self, dfa: &Dfa) -> Dfa {
        merge_states(self, dfa, false).0.with_merged_classes()
    }
}

/// The quotient over the same classes of symbols, and the members of each of its states.
pub fn merge_states<'a>(partition: &'a Partition, dfa: &Dfa, keep_dead: bool) -> (Dfa, Vec<&'a [StateId]>) {
    let class = |state: StateId| partition.class_of[state.index()] as usize;
    let (machine, order) = match keep_dead {
        true => dfa.machine.quotient(class),
        false => dfa.machine.without_dead_ends().quotient(class),
    };
    let members = order.into_iter().map(|state| &partition.classes[class(state)]).collect();
    (dfa_of_machine(dfa.alphabet.clone(), machine), members)
}
