//! An automaton as people have it: deterministic or not, with names for its states.

mod minimize;
mod names;

use std::borrow::Cow;

use nerode_automata::{Alphabet, ClassId, Dfa, Nfa, NfaStateId, StateId};
use nerode_text::Diagnostic;

pub(crate) use names::Names;

/// A DFA or an NFA whose states have names.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(crate) graph: Graph,
    pub(crate) names: Names,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub(crate) enum Graph {
    Dfa(Dfa),
    Nfa(Nfa),
}

/// A transition: its class, or `None` for an empty move, and its target.
pub(crate) type Arc = (Option<ClassId>, usize);

impl From<Dfa> for Automaton {
    fn from(dfa: Dfa) -> Self {
        Self { graph: Graph::Dfa(dfa), names: Names::Default, warnings: Vec::new() }
    }
}

impl From<Nfa> for Automaton {
    fn from(nfa: Nfa) -> Self {
        Self { graph: Graph::Nfa(nfa), names: Names::Default, warnings: Vec::new() }
    }
}

impl Automaton {
    /// The symbols and their classes.
    pub fn alphabet(&self) -> &Alphabet {
        match &self.graph {
            Graph::Dfa(dfa) => dfa.alphabet(),
            Graph::Nfa(nfa) => nfa.alphabet(),
        }
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        match &self.graph {
            Graph::Dfa(dfa) => dfa.state_count(),
            Graph::Nfa(nfa) => nfa.state_count(),
        }
    }

    /// The name of the state with this number.
    pub fn name(&self, state: usize) -> Cow<'_, str> {
        self.names.get(state)
    }

    /// The same automaton with a name for each state. Repeated names get numbers.
    ///
    /// # Panics
    /// Unless there are as many names as states.
    #[must_use]
    pub fn with_names(mut self, names: Vec<String>) -> Self {
        assert_eq!(names.len(), self.state_count(), "each state needs one name");
        self.names = Names::Texts(names);
        self.names.make_distinct();
        self
    }

    /// What was legal in the file but perhaps not meant.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The automaton, if it is deterministic.
    pub fn as_dfa(&self) -> Option<&Dfa> {
        if let Graph::Dfa(dfa) = &self.graph { Some(dfa) } else { None }
    }

    /// The automaton as an NFA, with the same state numbers.
    pub fn to_nfa(&self) -> Nfa {
        match &self.graph {
            Graph::Dfa(dfa) => dfa.to_nfa(),
            Graph::Nfa(nfa) => nfa.clone(),
        }
    }

    /// The start states.
    pub fn starts(&self) -> Vec<usize> {
        match &self.graph {
            Graph::Dfa(dfa) => vec![dfa.start().index()],
            Graph::Nfa(nfa) => nfa.starts().iter().map(|start| start.index()).collect(),
        }
    }

    /// Whether the state with this number accepts.
    pub fn is_accepting(&self, state: usize) -> bool {
        match &self.graph {
            Graph::Dfa(dfa) => dfa.is_accepting(StateId::new(state)),
            Graph::Nfa(nfa) => nfa.is_accepting(NfaStateId::new(state)),
        }
    }
}

/// The transitions of a state, sorted, with empty moves first.
pub fn arcs_of(automaton: &Automaton, state: usize) -> Vec<Arc> {
    let nfa = match &automaton.graph {
        Graph::Dfa(dfa) => {
            return dfa
                .edges(StateId::new(state))
                .iter()
                .map(|edge| (Some(edge.class), edge.to.index()))
                .collect();
        }
        Graph::Nfa(nfa) => nfa,
    };
    let mut arcs: Vec<Arc> =
        nfa.empty_moves(NfaStateId::new(state)).iter().map(|to| (None, to.index())).collect();
    for step in nfa.moves(NfaStateId::new(state)) {
        arcs.extend(nfa.classes(step.on).iter().map(|&class| (Some(class), step.to.index())));
    }
    arcs.sort_unstable();
    arcs.dedup();
    arcs
}
