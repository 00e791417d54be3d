//! An automaton for the formats that know one start state and no large classes.

use std::borrow::Cow;

use nerode_automata::{LimitError, Meter, SymbolSet, Universe};
use nerode_text::Diagnostic;

use crate::automaton::Arc;
use crate::label::edge_label;
use crate::{Automaton, arcs_of};

/// The states of an automaton, and unless it has exactly one start state, a new last one that leads to them.
pub(crate) struct Flat<'a> {
    automaton: &'a Automaton,
    starts: Vec<usize>,
}

impl<'a> Flat<'a> {
    pub(crate) fn new(automaton: &'a Automaton) -> Self {
        Self { automaton, starts: automaton.starts() }
    }

    fn is_new(&self, state: usize) -> bool {
        state == self.automaton.state_count()
    }

    pub(crate) fn state_count(&self) -> usize {
        self.automaton.state_count() + usize::from(self.starts.len() != 1)
    }

    pub(crate) fn start(&self) -> usize {
        if let [only] = self.starts[..] { only } else { self.automaton.state_count() }
    }

    pub(crate) fn name(&self, state: usize) -> Cow<'a, str> {
        if self.is_new(state) { "start".into() } else { self.automaton.name(state) }
    }

    pub(crate) fn is_accepting(&self, state: usize) -> bool {
        !self.is_new(state) && self.automaton.is_accepting(state)
    }

    pub(crate) fn arcs(&self, state: usize) -> Vec<Arc> {
        if self.is_new(state) {
            self.starts.iter().map(|&start| (None, start)).collect()
        } else {
            arcs_of(self.automaton, state)
        }
    }

    /// Visits the [`arcs`](Self::arcs), those of a DFA without listing them first.
    pub(crate) fn try_for_each_arc(
        &self,
        state: usize,
        visit: impl FnMut(Arc) -> Result<(), LimitError>,
    ) -> Result<(), LimitError> {
        match self.automaton.as_dfa() {
            Some(dfa) => dfa.machine().edges[state]
                .iter()
                .map(|edge| (Some(edge.class), edge.to.index()))
                .try_for_each(visit),
            None => self.arcs(state).into_iter().try_for_each(visit),
        }
    }
}

pub(crate) fn cannot_hold(
    format: &str,
    set: &SymbolSet,
    universe: &Universe,
    meter: &mut Meter,
) -> Diagnostic {
    let label: String = match edge_label(set, universe, meter) {
        Ok(label) => label.chars().take(60).collect(),
        Err(error) => return error.into(),
    };
    Diagnostic::error(format!("{format} cannot hold a class as large as `{label}`, which has {} symbols", set.len()))
        .help("name the characters that matter with `--alphabet`, as in `--alphabet abc01`, or choose `--emit json`")
}
