//! Building an NFA, state by state.

use crate::{
    Alphabet, ClassId, Interner, Label, LimitError, Machine, Meter, Move, NO_LABEL, Nfa, NfaStateId, Rows,
    SetId, SymbolSet,
};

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

    /// Makes a state a start state.
    pub fn add_start(&mut self, state: NfaStateId) {
        self.starts.push(state);
    }

    /// The set of the classes that meet `symbols`, for [`add_move`](Self::add_move).
    pub fn set(&mut self, symbols: &SymbolSet) -> SetId {
        self.class_set(self.alphabet.classes_of(symbols))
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

/// Building from labels, classes and machines, which the users of [`NfaBuilder`] do not see.
pub trait RawBuilder {
    /// Adds a state whose label says more than whether it accepts.
    fn add_labelled_state(&mut self, label: Label) -> NfaStateId;

    /// The set of these classes, which must be in order.
    fn class_set(&mut self, classes: impl IntoIterator<Item = ClassId>) -> SetId;

    /// The memory in use.
    fn bytes(&self) -> usize;

    /// Copies the states of a machine over this alphabet, and returns the number of the first.
    fn add_machine(&mut self, machine: &Machine, relabel: impl Fn(Label) -> Label) -> NfaStateId;
}

impl RawBuilder for NfaBuilder {
    fn add_labelled_state(&mut self, label: Label) -> NfaStateId {
        self.labels.push(label);
        NfaStateId::new(self.labels.len() - 1)
    }

    fn class_set(&mut self, classes: impl IntoIterator<Item = ClassId>) -> SetId {
        let key: Vec<u32> = classes.into_iter().map(|class| class.0).collect();
        SetId::new(self.sets.intern(&key))
    }

    fn bytes(&self) -> usize {
        // A state has a label, and in the finished NFA the end of a row of each kind of move: 4 bytes each.
        self.sets.bytes()
            + size_of_val(&self.moves[..])
            + size_of_val(&self.empty_moves[..])
            + 12 * self.labels.len()
    }

    fn add_machine(&mut self, machine: &Machine, relabel: impl Fn(Label) -> Label) -> NfaStateId {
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
}
