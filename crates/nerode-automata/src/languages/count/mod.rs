//! How many strings a language has.

mod path_count;
mod words;

use num_bigint::BigUint;

use path_count::PathCount;
pub use words::Words;

use crate::{Dfa, Edge, LimitError, Limits, Meter, StateId, Symbol};

impl Dfa {
    /// The live states with each after its predecessors, unless they have a cycle.
    pub(crate) fn acyclic_order(&self) -> Option<Vec<StateId>> {
        let live = self.liveness();
        let order = self.machine.topological_order(|state| live[state.index()]);
        (order.len() == live.iter().filter(|&&live| live).count()).then_some(order)
    }

    /// Whether the language has no string.
    pub fn is_empty(&self) -> bool {
        !self.machine.reachable(&self.machine.starts).into_iter().any(|state| self.is_accepting(state))
    }

    /// Whether the language has every string over its universe.
    pub fn is_universal(&self) -> bool {
        let is_full = |state: StateId| {
            self.is_accepting(state) && self.edges(state).len() == self.alphabet.class_count()
        };
        self.machine.reachable(&self.machine.starts).into_iter().all(is_full)
    }

    /// A longest string, unless the language is empty or infinite.
    pub fn longest_word(&self) -> Option<Vec<Symbol>> {
        let examples = self.alphabet.examples();
        // For each live state, the length of its longest string and how that starts.
        let mut best: Vec<Option<(usize, Option<&Edge>)>> = vec![None; self.state_count()];
        for state in self.acyclic_order()?.into_iter().rev() {
            let onward =
                self.edges(state).iter().filter_map(|edge| Some((best[edge.to.index()]?.0 + 1, edge)));
            let onward = onward
                .min_by_key(|&(length, edge)| (std::cmp::Reverse(length), examples[edge.class.index()]));
            best[state.index()] = Some(onward.map_or((0, None), |(length, edge)| (length, Some(edge))));
        }
        let path = std::iter::successors(best[self.start().index()]?.1, |edge| best[edge.to.index()]?.1);
        Some(path.map(|edge| examples[edge.class.index()].symbol).collect())
    }

    /// Whether the language has finitely many strings.
    pub fn is_finite(&self) -> bool {
        self.acyclic_order().is_some()
    }

    /// The number of symbols in each class.
    pub(crate) fn class_sizes(&self) -> Vec<u32> {
        self.alphabet.classes().map(|class| self.alphabet.symbols(class).len() as u32).collect()
    }

    /// The exact number of strings, or `None` for an infinite language.
    pub fn count(&self, limits: &Limits) -> Result<Option<BigUint>, LimitError> {
        let Some(order) = self.acyclic_order() else { return Ok(None) };
        if order.is_empty() {
            return Ok(Some(BigUint::ZERO));
        }
        let (sizes, live) = (self.class_sizes(), self.liveness());
        // Every accepting state leads on to one more, where all strings end.
        let end = self.state_count();
        let mut paths = PathCount::new(end + 1, self.start().index(), Meter::new(limits))?;
        for state in order {
            let edges = self.edges(state).iter().filter(|edge| live[edge.to.index()]);
            let edges = edges.map(|edge| (edge.to.index(), sizes[edge.class.index()]));
            paths.pass(state.index(), edges.chain(self.is_accepting(state).then_some((end, 1))))?;
        }
        paths.finish(end).map(Some)
    }
}
