//! Automata as graphs of [`petgraph`], for its algorithms.
//!
//! ```
//! let dfa = nerode::Regex::new("x(ab)*y")?.minimal_dfa()?;
//! let graph = nerode::graph::of_dfa(&dfa);
//! let components = petgraph::algo::kosaraju_scc(&graph);
//! assert_eq!(components.iter().map(Vec::len).max(), Some(2));
//! # Ok::<(), nerode::Error>(())
//! ```

use std::collections::HashMap;
use std::sync::Arc;

use nerode_automata::{Dfa, Nfa, NfaStateId, SymbolSet};
use petgraph::graph::{DiGraph, NodeIndex};

/// The weight of a node. The node's index is the state's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct State {
    /// Whether strings start here.
    pub is_start: bool,
    /// Whether it accepts.
    pub is_accepting: bool,
}

/// An automaton's graph. An edge's weight is the symbols that it reads, or `None` for an empty move.
/// Edges share their sets, since one like `\w` has hundreds of ranges.
pub type Graph = DiGraph<State, Option<Arc<SymbolSet>>>;

/// The graph of a DFA, with at most one edge from a state to another.
pub fn of_dfa(dfa: &Dfa) -> Graph {
    // The NFA has the same state numbers, and joins parallel transitions into one move.
    of_nfa(&dfa.to_nfa())
}

/// The graph of an NFA, with an edge for each move.
pub fn of_nfa(nfa: &Nfa) -> Graph {
    let (mut graph, mut sets) = (Graph::new(), HashMap::new());
    let node = |state: NfaStateId| NodeIndex::new(state.index());
    for state in nfa.states() {
        graph.add_node(State { is_start: false, is_accepting: nfa.is_accepting(state) });
    }
    nfa.starts().iter().for_each(|&start| graph[node(start)].is_start = true);
    for from in nfa.states() {
        for step in nfa.moves(from) {
            let symbols = || Arc::new(nfa.alphabet().symbols_of(nfa.classes(step.on).iter().copied()));
            graph.add_edge(
                node(from),
                node(step.to),
                Some(sets.entry(step.on).or_insert_with(symbols).clone()),
            );
        }
        for &to in nfa.empty_moves(from) {
            graph.add_edge(node(from), node(to), None);
        }
    }
    graph
}
