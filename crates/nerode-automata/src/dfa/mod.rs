//! Deterministic automata.

mod explore;
mod machine;
mod paths;

pub use explore::Explorer;
pub(crate) use machine::BATCH;
pub use machine::{Edge, Label, Machine, NO_LABEL};
pub use paths::Paths;

use crate::{
    Alphabet, ClassId, Limit, LimitError, Limits, Nfa, NfaBuilder, NfaStateId, RawBuilder, StateId, Symbol,
};

/// A deterministic automaton. It may be partial: a missing transition rejects.
///
/// Minimal DFAs are canonical, so `==` on two over the same universe says whether their languages
/// are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    /// Has one entry point, and labels 0 and 1.
    pub(crate) machine: Machine,
}

impl Dfa {
    /// Its transitions, as the lexer's stages read them.
    #[doc(hidden)]
    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    /// The symbols and their classes.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states as stored. Even the empty language has a start state.
    pub fn state_count(&self) -> usize {
        self.machine.state_count()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        self.machine.states()
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.machine.starts[0]
    }

    /// Whether a state accepts.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.machine.label(state) != NO_LABEL
    }

    /// The transitions of a state, sorted by class.
    pub fn edges(&self, state: StateId) -> &[Edge] {
        self.machine.row(state)
    }

    /// Where a state goes on a class.
    pub fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        self.machine.next(state, class)
    }

    /// Where a string leads from a state.
    pub fn run(&self, from: StateId, word: &[Symbol]) -> Option<StateId> {
        word.iter().try_fold(from, |state, &symbol| self.next(state, self.alphabet.class_of(symbol)?))
    }

    /// Whether a string is in the language.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.run(self.start(), word).is_some_and(|state| self.is_accepting(state))
    }

    /// Whether every state has a transition on every symbol.
    pub fn is_complete(&self) -> bool {
        self.machine.edges.items().len() == self.state_count() * self.alphabet.class_count()
    }

    /// For each state, whether it is reachable and can reach acceptance.
    pub(crate) fn liveness(&self) -> Vec<bool> {
        let productive = self.machine.productive();
        let mut live = vec![false; self.state_count()];
        for state in self.machine.reachable(&self.machine.starts) {
            live[state.index()] = productive[state.index()];
        }
        live
    }

    /// The number of states that are reachable and can reach acceptance.
    pub fn live_states(&self) -> usize {
        self.liveness().iter().filter(|&&live| live).count()
    }

    /// The live states, plus one dead state if some string needs it.
    pub fn complete_states(&self) -> usize {
        let live = self.liveness();
        let is_closed = |state: StateId| {
            self.edges(state).iter().filter(|edge| live[edge.to.index()]).count()
                == self.alphabet.class_count()
        };
        let needs_dead = !live[self.start().index()]
            || self.states().any(|state| live[state.index()] && !is_closed(state));
        live.iter().filter(|&&live| live).count() + usize::from(needs_dead)
    }

    /// A shortest string of the language, and among those a readable one.
    pub fn shortest_word(&self) -> Option<Vec<Symbol>> {
        let accepts = |state| self.is_accepting(state);
        let paths = Paths::until(&self.machine, &self.alphabet, &self.machine.starts, accepts);
        paths.nearest(accepts).map(|state| paths.word(state))
    }

    /// The same automaton with a dead state, as the last state, if any transition is missing.
    pub fn completed(&self, limits: &Limits) -> Result<Self, LimitError> {
        let edges = self.state_count().saturating_mul(self.alphabet.class_count());
        limits.check(Limit::Memory, edges.saturating_mul(size_of::<Edge>()))?;
        if self.is_complete() {
            return Ok(self.clone());
        }
        let mut machine = Machine { starts: self.machine.starts.clone(), ..Machine::default() };
        // An automaton that is nothing but a dead start state needs no second one.
        let is_only_dead = self.state_count() == 1 && !self.is_accepting(self.start());
        let dead = StateId::new(if is_only_dead { 0 } else { self.state_count() });
        for state in self.states() {
            let edges = self
                .alphabet
                .classes()
                .map(|class| Edge::new(class, self.next(state, class).unwrap_or(dead)));
            machine.push_state(self.machine.label(state), edges);
        }
        if !is_only_dead {
            machine.push_state(NO_LABEL, self.alphabet.classes().map(|class| Edge::new(class, dead)));
        }
        Ok(Self { alphabet: self.alphabet.clone(), machine })
    }

    /// Joins the classes that no state tells apart.
    pub(crate) fn with_merged_classes(mut self) -> Self {
        let group = self.machine.merge_classes(&vec![0; self.alphabet.class_count()]);
        if group.last().is_some_and(|&last| last + 1 < group.len()) {
            self.alphabet = self.alphabet.merged(&group);
        }
        self
    }

    /// The same automaton, with the same state numbers, as an NFA.
    #[cfg(feature = "languages")]
    pub fn to_nfa(&self) -> Nfa {
        let mut builder = NfaBuilder::new(self.alphabet.clone());
        let first = builder.add_machine(&self.machine, |label| label);
        builder.add_start(NfaStateId::new(first.index() + self.start().index()));
        builder.build()
    }
}

/// Wraps a machine that has one entry point and labels 0 and 1.
pub fn dfa_of_machine(alphabet: Alphabet, machine: Machine) -> Dfa {
    debug_assert!(machine.starts.len() == 1 && machine.labels.iter().all(|&label| label <= 1));
    Dfa { alphabet, machine }
}
