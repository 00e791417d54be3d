//! State elimination (Brzozowski and McCluskey, 1963). The state that adds least to the total length
//! goes first, by the weights of Delgado and Morais (2004).

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use nerode_automata::{Limit, LimitError, Limits, Meter, Nfa};
use rustc_hash::FxHashMap;

use super::print::print;
use super::terms::{TermId, Terms};
use crate::Syntax;

/// The edges on one side of a state, but for its loop, and their total length.
#[derive(Clone, Default)]
struct Side {
    edges: BTreeMap<usize, TermId>,
    length: usize,
}

struct Graph {
    terms: Terms,
    outgoing: Vec<Side>,
    incoming: Vec<Side>,
    loops: Vec<Option<TermId>>,
    edge_count: usize,
}

pub(super) fn regex_of(nfa: &Nfa, syntax: Syntax, limits: &Limits) -> Result<String, LimitError> {
    let mut meter = Meter::new(limits);
    meter.spend(400 * nfa.state_count());
    meter.check(0, 400 * nfa.state_count())?;
    let (first, last) = (nfa.state_count(), nfa.state_count() + 1);
    let mut graph = Graph::new(nfa, first, last);
    let mut queue: BinaryHeap<_> = (0..first).map(|state| Reverse((graph.weight(state), state))).collect();
    let mut is_gone = vec![false; first];
    while let Some(Reverse((weight, state))) = queue.pop() {
        if is_gone[state] || weight != graph.weight(state) {
            continue;
        }
        is_gone[state] = true;
        let neighbours = graph.eliminate(state, &mut meter)?;
        queue.extend(
            neighbours
                .into_iter()
                .filter(|&other| other < first)
                .map(|other| Reverse((graph.weight(other), other))),
        );
    }
    print(&graph.terms, graph.outgoing[first].edges.get(&last).copied(), syntax, limits)
}

impl Graph {
    fn new(nfa: &Nfa, first: usize, last: usize) -> Self {
        let (terms, sides) =
            (Terms::new(nfa.alphabet().universe().is_bytes()), vec![Side::default(); last + 1]);
        let mut graph = Self {
            terms,
            outgoing: sides.clone(),
            incoming: sides,
            loops: vec![None; last + 1],
            edge_count: 0,
        };
        let mut sets = FxHashMap::default();
        nfa.starts().iter().for_each(|start| graph.add(first, start.index(), Terms::EMPTY));
        for state in nfa.states() {
            for step in nfa.moves(state) {
                let symbols = || nfa.alphabet().symbols_of(nfa.classes(step.on).iter().copied());
                let term = *sets.entry(step.on).or_insert_with(|| graph.terms.set(symbols()));
                graph.add(state.index(), step.to.index(), term);
            }
            let empty = nfa
                .empty_moves(state)
                .iter()
                .map(|to| to.index())
                .chain(nfa.is_accepting(state).then_some(last));
            empty.for_each(|to| graph.add(state.index(), to, Terms::EMPTY));
        }
        graph
    }

    fn add(&mut self, from: usize, to: usize, term: TermId) {
        let old = if from == to { self.loops[from] } else { self.outgoing[from].edges.get(&to).copied() };
        let term = old.map_or(term, |old| self.terms.either(old, term));
        if from == to {
            self.loops[from] = Some(term);
            return;
        }
        self.edge_count += usize::from(old.is_none());
        for (side, other) in [(&mut self.outgoing[from], to), (&mut self.incoming[to], from)] {
            side.edges.insert(other, term);
            side.length = side.length + self.terms.length(term) - old.map_or(0, |old| self.terms.length(old));
        }
    }

    /// How much longer all edges get without a state. Of equals, joining short ones first keeps a long
    /// chain from being copied at every link.
    fn weight(&self, state: usize) -> (usize, usize) {
        let (incoming, outgoing) = (&self.incoming[state], &self.outgoing[state]);
        let (ins, outs) = (incoming.edges.len(), outgoing.edges.len());
        let looping = self.loops[state].map_or(0, |term| self.terms.length(term) + 1);
        match ins * outs {
            0 => (0, 0),
            paths => (
                incoming.length * (outs - 1) + outgoing.length * (ins - 1) + (looping + 1) * (paths - 1),
                incoming.length + outgoing.length + 1,
            ),
        }
    }

    /// Replaces the paths through a state by edges. Returns its neighbours.
    fn eliminate(&mut self, state: usize, meter: &mut Meter) -> Result<Vec<usize>, LimitError> {
        let (incoming, outgoing) = (
            std::mem::take(&mut self.incoming[state]).edges,
            std::mem::take(&mut self.outgoing[state]).edges,
        );
        for (sides, edges) in [(&mut self.outgoing, &incoming), (&mut self.incoming, &outgoing)] {
            for (&other, &term) in edges {
                sides[other].edges.remove(&state);
                sides[other].length -= self.terms.length(term);
            }
        }
        self.edge_count -= incoming.len() + outgoing.len();
        let looping = self.loops[state].map_or(Terms::EMPTY, |term| self.terms.repeat(term, 0, None));
        for (&from, &before) in &incoming {
            let before = self.terms.concat(&[before, looping]);
            for (&to, &after) in &outgoing {
                let path = self.terms.concat(&[before, after]);
                meter.limits().check(Limit::RegexSize, self.terms.length(path))?;
                self.add(from, to, path);
                meter.spend(200 + self.terms.take_work());
                meter.check(0, self.terms.bytes() + 64 * self.edge_count)?;
            }
        }
        Ok(incoming.into_keys().chain(outgoing.into_keys()).collect())
    }
}
