//! Nondeterministic automata, in flat arrays.

use crate::bits::Marks;
use crate::{
    Alphabet, ClassId, Interner, Label, LimitError, Machine, Meter, NO_LABEL, NfaStateId, Rows, SetId,
    Symbol, SymbolSet,
};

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

    #[doc(hidden)]
    #[inline(always)]
    pub fn label(&self, state: NfaStateId) -> Label {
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

/// Builds an [`Nfa`] over an alphabet, state by state.
#[derive(Clone, Debug)]
pub struct NfaBuilder {
    alphabet: Alphabet,
    sets: Interner,
    moves: Vec<(NfaStateId, Move)>,
    empty_moves: Vec<(NfaStateId, NfaStateId)>,
    labels: Vec<Label>,
    starts: Vec<NfaStateId>,
}

impl NfaBuilder {
    /// A builder with no state.
    pub fn new(alphabet: Alphabet) -> Self {
        let (moves, empty_moves, labels, starts) = Default::default();
        Self { alphabet, sets: Interner::default(), moves, empty_moves, labels, starts }
    }

    /// A builder over an alphabet that suits all of some NFAs, if copies of them over it are within the limits.
    pub(crate) fn for_copies(nfas: &[&Nfa], meter: &mut Meter) -> Result<Self, LimitError> {
        let alphabet = Alphabet::common(&nfas.iter().map(|nfa| nfa.alphabet()).collect::<Vec<_>>(), meter)?;
        let mut bytes = 0;
        for nfa in nfas {
            let parts = nfa.alphabet.parts_in(&alphabet);
            let classes: usize = nfa.sets.items().iter().map(|class| parts[class.index()].len()).sum();
            // The builder and the finished NFA each hold the sets and moves.
            bytes += 2 * (nfa.bytes() + size_of::<ClassId>() * classes);
            meter.spend(4 * (classes + alphabet.ranges().len() + nfa.state_count()));
            meter.check(0, bytes)?;
        }
        Ok(Self::new(alphabet))
    }

    /// Adds a state. States are numbered from 0.
    pub fn add_state(&mut self, accepting: bool) -> NfaStateId {
        self.add_labelled_state(Label::from(accepting))
    }

    #[doc(hidden)]
    pub fn add_labelled_state(&mut self, label: Label) -> NfaStateId {
        self.labels.push(label);
        NfaStateId::new(self.labels.len() - 1)
    }

    /// Makes a state a start state.
    pub fn add_start(&mut self, state: NfaStateId) {
        self.starts.push(state);
    }

    /// The set of the classes that meet `symbols`, for [`add_move`](Self::add_move).
    pub fn set(&mut self, symbols: &SymbolSet) -> SetId {
        self.class_set(self.alphabet.classes_of(symbols))
    }

    /// The set of these classes, which must be in order.
    #[doc(hidden)]
    pub fn class_set(&mut self, classes: impl IntoIterator<Item = ClassId>) -> SetId {
        let key: Vec<u32> = classes.into_iter().map(|class| class.0).collect();
        SetId::new(self.sets.intern(&key))
    }

    /// Adds a transition that reads one symbol of a set.
    #[inline]
    pub fn add_move(&mut self, from: NfaStateId, on: SetId, to: NfaStateId) {
        if !self.sets.key(on.index()).is_empty() {
            self.moves.push((from, Move { on, to }));
        }
    }

    /// Adds a transition that reads nothing.
    #[inline]
    pub fn add_empty_move(&mut self, from: NfaStateId, to: NfaStateId) {
        self.empty_moves.push((from, to));
    }

    /// The memory in use.
    #[doc(hidden)]
    pub fn bytes(&self) -> usize {
        self.sets.bytes()
            + size_of_val(&self.moves[..])
            + size_of_val(&self.empty_moves[..])
            + 12 * self.labels.len()
    }

    /// Copies the states of a machine over this alphabet, and returns the number of the first.
    #[doc(hidden)]
    pub fn add_machine(&mut self, machine: &Machine, relabel: impl Fn(Label) -> Label) -> NfaStateId {
        let first = self.labels.len();
        let (mut edges, mut key) = (Vec::new(), Vec::new());
        for state in machine.states() {
            let from = self.add_labelled_state(relabel(machine.label(state)));
            edges.clear();
            edges.extend_from_slice(machine.row(state));
            edges.sort_by_key(|edge| edge.to);
            for parallel in edges.chunk_by(|a, b| a.to == b.to) {
                key.clear();
                key.extend(parallel.iter().map(|edge| edge.class.0));
                let on = SetId::new(self.sets.intern(&key));
                self.add_move(from, on, NfaStateId::new(first + parallel[0].to.index()));
            }
        }
        NfaStateId::new(first)
    }

    /// Copies the states of an NFA whose classes this alphabet respects. Returns the map from old states to new.
    pub(crate) fn add_nfa(
        &mut self,
        nfa: &Nfa,
        keep_labels: bool,
    ) -> impl Fn(NfaStateId) -> NfaStateId + Copy + use<> {
        let first = self.labels.len();
        let moved = move |state: NfaStateId| NfaStateId::new(first + state.index());
        let parts = nfa.alphabet.parts_in(&self.alphabet);
        let mut sets = Vec::new();
        for set in 0..nfa.sets.len() {
            let mut classes: Vec<ClassId> =
                nfa.sets[set].iter().flat_map(|class| &parts[class.index()]).copied().collect();
            classes.sort_unstable();
            sets.push(self.class_set(classes));
        }
        for state in nfa.states() {
            let from = self.add_labelled_state(if keep_labels { nfa.label(state) } else { NO_LABEL });
            nfa.moves(state)
                .iter()
                .for_each(|step| self.add_move(from, sets[step.on.index()], moved(step.to)));
            nfa.empty_moves(state).iter().for_each(|&to| self.add_empty_move(from, moved(to)));
        }
        moved
    }

    /// The finished automaton.
    pub fn build(self) -> Nfa {
        let count = self.labels.len();
        let mut sets = Rows::default();
        (0..self.sets.len())
            .for_each(|set| sets.push_row(self.sets.key(set).iter().map(|&class| ClassId(class))));
        Nfa {
            alphabet: self.alphabet,
            sets,
            moves: Rows::group(count, self.moves.iter().map(|&(from, step)| (from.index(), step))),
            empty_moves: Rows::group(count, self.empty_moves.iter().map(|&(from, to)| (from.index(), to))),
            labels: self.labels,
            starts: self.starts,
        }
    }
}
