//! Minimisation. Every algorithm finds the same partition, and one function turns it into the
//! canonical machine.

pub(crate) mod hashed;
pub(crate) mod hopcroft;

use crate::{ClassId, Dfa, Limit, LimitError, Limits, Machine, StateId, dfa_of_machine};

/// Something that a minimiser has done. Table filling keeps its steps in a `PairTable` instead.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Step<'a> {
    /// A block number for each state: the first partition, or the one after a round of Moore's.
    Blocks(&'a [u32]),
    /// Hopcroft's algorithm takes up this block as its splitter.
    Splitter(&'a [StateId]),
    /// A block has split, because only some of its states enter the splitter on a class.
    #[non_exhaustive]
    Split {
        /// The class.
        class: ClassId,
        /// The states that enter the splitter.
        entering: &'a [StateId],
        /// The rest of the block.
        others: &'a [StateId],
    },
    /// Brzozowski's algorithm has reversed and determinised, with this result.
    Reversed(&'a Dfa),
}

impl Machine {
    /// For each state, a number that it shares with exactly the states that behave alike. A missing
    /// transition differs from one to a dead state, so the machine must be complete or have no dead end.
    pub(crate) fn equivalence_blocks(&self) -> Vec<u32> {
        match hashed::guess(self) {
            hashed::Guess::Exact(blocks) => blocks,
            hashed::Guess::Coarse(blocks) => hopcroft::refine(self, &blocks, |_| {}),
        }
    }

    /// The smallest machine that gives every input the same label, numbered breadth-first.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let machine = self.without_dead_ends();
        let blocks = machine.equivalence_blocks();
        machine.quotient(|state| blocks[state.index()] as usize).0
    }
}

/// What a minimiser notes of a state, at the least: its block, its place there and a hash.
const STATE_BYTES: usize = 16;

impl Dfa {
    /// Minimising takes memory in proportion to the DFA, so one check beforehand is enough.
    pub(crate) fn check_minimizable(&self, limits: &Limits) -> Result<(), LimitError> {
        limits.check(Limit::Memory, self.machine.bytes() + STATE_BYTES * self.state_count())
    }

    /// The canonical minimal DFA, in O(m log n) for m transitions and n states.
    ///
    /// It has no dead state, except that the empty language keeps its start state. States are numbered
    /// breadth-first with symbols in order, and its classes are the coarsest possible.
    #[must_use]
    pub fn minimize(&self) -> Self {
        dfa_of_machine(self.alphabet.clone(), self.machine.minimize()).with_merged_classes()
    }
}
