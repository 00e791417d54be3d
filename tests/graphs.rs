//! Automata as graphs, with petgraph's algorithms as the second opinion on Nerode's own.

use std::collections::BTreeSet;

use fastrand::Rng;
use nerode::graph::{Graph, of_dfa, of_nfa};
use nerode::{Dfa, Limits, Nfa, Regex};
use petgraph::algo::{dijkstra, has_path_connecting, is_cyclic_directed, is_isomorphic_matching};
use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef;

use crate::support::regexes::{Features, oracle, random_regex, random_text};

/// Regexes with their NFAs. Assertions bring in dead and unreachable states.
fn samples(depth: usize) -> impl Iterator<Item = (String, Nfa)> {
    (0..300).map(move |seed| {
        let regex =
            random_regex(&mut Rng::with_seed(seed), depth, Features { assertions: true, lazy: false });
        let nfa = Regex::new(&regex).unwrap().nfa().unwrap();
        (regex, nfa)
    })
}

fn determinized(nfa: &Nfa) -> Dfa {
    nfa.determinize(&Limits::default()).unwrap()
}

/// Where some nodes lead on a symbol, or on none by an empty move.
fn targets(graph: &Graph, from: &BTreeSet<NodeIndex>, symbol: Option<char>) -> BTreeSet<NodeIndex> {
    let edges = from.iter().flat_map(|&node| graph.edges(node));
    let taken = edges.filter(|edge| match (edge.weight(), symbol) {
        (Some(set), Some(symbol)) => set.contains(symbol.into()),
        (set, symbol) => set.is_none() && symbol.is_none(),
    });
    taken.map(|edge| edge.target()).collect()
}

fn accepts(graph: &Graph, text: &str) -> bool {
    let close = |mut nodes: BTreeSet<NodeIndex>| {
        (0..graph.node_count()).for_each(|_| nodes.extend(targets(graph, &nodes, None)));
        nodes
    };
    let starts = close(graph.node_indices().filter(|&node| graph[node].is_start).collect());
    let ends = text.chars().fold(starts, |nodes, symbol| close(targets(graph, &nodes, Some(symbol))));
    ends.iter().any(|&node| graph[node].is_accepting)
}

#[test]
fn a_graph_spells_the_language_of_its_regex() {
    let mut rng = Rng::with_seed(1);
    for (regex, nfa) in samples(3) {
        let (graphs, mut matches) = ([of_nfa(&nfa), of_dfa(&determinized(&nfa))], oracle(&regex, false));
        for text in (0..20).map(|_| random_text(&mut rng, 4)) {
            let expected = matches(&text);
            assert!(graphs.iter().all(|graph| accepts(graph, &text) == expected), "{regex} on {text:?}");
        }
    }
}

#[test]
fn live_states_finiteness_and_shortest_words_agree_with_petgraph() {
    let mut kinds = BTreeSet::new();
    for (regex, nfa) in samples(4) {
        let dfa = determinized(&nfa).completed(&Limits::default()).unwrap();
        let graph = of_dfa(&dfa);
        let distances = dijkstra(&graph, NodeIndex::new(dfa.start().index()), None, |_| 1);
        let ends: Vec<NodeIndex> = graph.node_indices().filter(|&node| graph[node].is_accepting).collect();
        let is_live = |node| {
            distances.contains_key(&node)
                && ends.iter().any(|&end| has_path_connecting(&graph, node, end, None))
        };
        let live = graph.filter_map(|node, _| is_live(node).then_some(()), |_, _| Some(()));
        assert_eq!(dfa.live_states(), live.node_count(), "{regex}");
        assert_eq!(dfa.is_finite(), !is_cyclic_directed(&live), "{regex}");
        let shortest = ends.iter().filter_map(|end| distances.get(end)).min();
        assert_eq!(dfa.shortest_word().map(|word| word.len()), shortest.copied(), "{regex}");
        kinds.insert((dfa.is_empty(), dfa.is_finite()));
    }
    assert_eq!(kinds.len(), 3, "there are empty, finite and infinite languages");
}

#[test]
fn isomorphism_and_equality_agree_with_petgraph() {
    let dfas = samples(2).take(60).flat_map(|(_, nfa)| [determinized(&nfa), determinized(&nfa).minimize()]);
    let graphs: Vec<(Graph, Dfa)> = dfas.map(|dfa| (of_dfa(&dfa), dfa)).collect();
    let mut verdicts = BTreeSet::new();
    for (at, (graph, dfa)) in graphs.iter().enumerate() {
        for (earlier, (other_graph, other)) in graphs[..at].iter().enumerate() {
            let is_alike = is_isomorphic_matching(graph, other_graph, PartialEq::eq, PartialEq::eq);
            assert_eq!(dfa.isomorphism(other).is_some(), is_alike, "{at} and {earlier}");
            // Every second one is minimal, and those are alike exactly if their languages are equal.
            if at % 2 == 1 && earlier % 2 == 1 {
                let difference = dfa.to_nfa().distinguish(&other.to_nfa(), &Limits::default()).unwrap();
                assert_eq!(difference.is_none(), is_alike, "{at} and {earlier}");
            }
            verdicts.insert(is_alike);
        }
    }
    assert_eq!(verdicts.len(), 2);
}
