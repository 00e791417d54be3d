//! Nondeterministic automata, in flat arrays.

mod builder;

pub use builder::{NfaBuilder, RawBuilder};

use crate::store::bits::Marks;
use crate::{Alphabet, ClassId, Label, NO_LABEL, NfaStateId, Rows, SetId, Symbol};

/// A transition out of a known NFA state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// What it reads: see [`Nfa::classes`].
    pub on: SetId,
    /// Where it goes.
    pub to: NfaStateId,
}

/// A nondeterministic automaton with empty moves and any number of start states.
#[derive(Clone, Debug)]
pub struct Nfa {
    alphabet: Alphabet,
    sets: Rows<ClassId>,
    moves: Rows<Move>,
    empty_moves: Rows<NfaStateId>,
    labels: Vec<Label>,
    starts: Vec<NfaStateId>,
}

impl Nfa {
    /// The symbols and their classes.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.labels.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = NfaStateId> + ExactSizeIterator + Clone + use<> {
        (0..self.state_count()).map(NfaStateId::new)
    }

    /// The start states.
    pub fn starts(&self) -> &[NfaStateId] {
        &self.starts
    }

    /// Whether a state accepts.
    pub fn is_accepting(&self, state: NfaStateId) -> bool {
        self.label(state) != NO_LABEL
    }

    #[inline(always)]
    pub(crate) fn label(&self, state: NfaStateId) -> Label {
        self.labels[state.index()]
    }

    /// The transitions of a state that read a symbol.
    #[inline(always)]
    pub fn moves(&self, state: NfaStateId) -> &[Move] {
        &self.moves[state.index()]
    }

    /// Where a state goes without reading.
    #[inline(always)]
    pub fn empty_moves(&self, state: NfaStateId) -> &[NfaStateId] {
        &self.empty_moves[state.index()]
    }

    /// The classes of a set, in order. There is at least one.
    #[inline(always)]
    pub fn classes(&self, set: SetId) -> &[ClassId] {
        &self.sets[set.index()]
    }

    pub(crate) fn sets(&self) -> impl Iterator<Item = SetId> + use<> {
        (0..self.sets.len()).map(SetId::new)
    }

    pub(crate) fn relabelled(&self, label: impl Fn(NfaStateId) -> Label) -> Self {
        Self { labels: self.states().map(label).collect(), ..self.clone() }
    }

    pub(crate) fn set_count(&self) -> usize {
        self.sets.len()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.sets.bytes() + self.moves.bytes() + self.empty_moves.bytes() + size_of_val(&self.labels[..])
    }

    /// Visits the states that those in `pending` reach by empty moves, and empties `pending`.
    #[inline]
    pub(crate) fn close(
        &self,
        pending: &mut Vec<NfaStateId>,
        seen: &mut Marks,
        mut visit: impl FnMut(NfaStateId),
    ) {
        seen.clear();
        while let Some(state) = pending.pop() {
            if seen.insert(state.index()) {
                visit(state);
                for &next in self.empty_moves(state) {
                    pending.push(next);
                }
            }
        }
    }

    /// Whether a string is in the language, by direct simulation: no DFA is built.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        let mut seen = Marks::new(self.state_count());
        let (mut pending, mut current) = (self.starts.clone(), Vec::new());
        for &symbol in word {
            let Some(class) = self.alphabet.class_of(symbol).filter(|_| !pending.is_empty()) else {
                return false;
            };
            self.close(&mut pending, &mut seen, |state| current.push(state));
            let moves = current.drain(..).flat_map(|state| self.moves(state));
            pending.extend(
                moves.filter(|step| self.classes(step.on).binary_search(&class).is_ok()).map(|step| step.to),
            );
        }
        let mut accepted = false;
        self.close(&mut pending, &mut seen, |state| accepted |= self.is_accepting(state));
        accepted
    }
}
