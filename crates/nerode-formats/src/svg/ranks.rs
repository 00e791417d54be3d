//! Ways to give each state a rank, which is its column from the left. Each takes linear time.
//!
//! Starts have rank 0. An edge may lead to any rank, its own included. Only those parts of petgraph are used
//! that keep their own stack, since a picture may be one long chain.

use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, DfsPostOrder, VisitMap, Visitable};

use crate::Picture;
use crate::label::EMPTY_MOVE;

/// Whether the picture looks like the result of Thompson's construction, which has a customary layout.
pub(super) fn is_thompson_like(picture: &Picture) -> bool {
    // The construction gives no state more than two moves.
    picture.edges.len() <= 2 * picture.nodes.len()
        && picture.edges.iter().any(|link| &*link.label == EMPTY_MOVE)
}

/// The rankings worth trying. There is at least one.
pub(super) fn candidates(picture: &Picture) -> Vec<Vec<usize>> {
    let flow = Flow::new(picture);
    let by_depth = flow.longest_paths(&flow.reverse_postorder());
    if is_thompson_like(picture) {
        return vec![by_depth];
    }
    let (by_distance, visits) = flow.breadth_first();
    let mut rankings = vec![by_distance];
    for ranks in [flow.longest_paths(&visits), by_depth] {
        if !rankings.contains(&ranks) {
            rankings.push(ranks);
        }
    }
    rankings
}

struct Flow {
    /// Without loops, which no ranking changes, and without edges into starts, which keeps those at the left.
    graph: DiGraph<(), ()>,
    starts: Vec<NodeIndex>,
}

impl Flow {
    fn new(picture: &Picture) -> Self {
        let mut is_start = vec![false; picture.nodes.len()];
        picture.starts.iter().for_each(|start| is_start[start.0] = true);
        let mut graph = DiGraph::with_capacity(picture.nodes.len(), picture.edges.len());
        let nodes: Vec<NodeIndex> = picture.nodes.iter().map(|_| graph.add_node(())).collect();
        for link in picture.edges.iter().filter(|link| link.from != link.to && !is_start[link.to]) {
            graph.add_edge(nodes[link.from], nodes[link.to], ());
        }
        Self { graph, starts: nodes.into_iter().filter(|node| is_start[node.index()]).collect() }
    }

    /// The distances from the starts, and the states in the order of their visits.
    fn breadth_first(&self) -> (Vec<usize>, Vec<NodeIndex>) {
        let (mut distances, mut visits) = (vec![0; self.graph.node_count()], Vec::new());
        let mut search = Bfs { stack: Default::default(), discovered: self.graph.visit_map() };
        // All starts set out together. What they do not reach then starts again at the left, a state at a time.
        let others = self.graph.node_indices().map(|state| vec![state]);
        for roots in [self.starts.clone()].into_iter().chain(others) {
            search.stack.extend(roots.into_iter().filter(|&root| search.discovered.visit(root)));
            while let (waiting, Some(state)) = (search.stack.len(), search.next(&self.graph)) {
                // The step took one state from the front of the queue, and put those it found at the back.
                for found in search.stack.range(waiting - 1..) {
                    distances[found.index()] = distances[state.index()] + 1;
                }
                visits.push(state);
            }
        }
        (distances, visits)
    }

    /// An order in which only edges that close a cycle lead backwards. A feedback arc set would turn fewer
    /// edges round, but knows no start, and so gives pictures that do not read from left to right.
    fn reverse_postorder(&self) -> Vec<NodeIndex> {
        let (mut search, mut order) = (DfsPostOrder::empty(&self.graph), Vec::new());
        for root in self.starts.iter().copied().chain(self.graph.node_indices()) {
            search.move_to(root);
            order.extend(std::iter::from_fn(|| search.next(&self.graph)));
        }
        order.reverse();
        order
    }

    /// The least ranks with which every edge that follows `order` leads to the right.
    fn longest_paths(&self, order: &[NodeIndex]) -> Vec<usize> {
        let (mut ranks, mut is_done) = (vec![0; order.len()], vec![false; order.len()]);
        for &state in order {
            is_done[state.index()] = true;
            for to in self.graph.neighbors(state).map(NodeIndex::index).filter(|&to| !is_done[to]) {
                ranks[to] = ranks[to].max(ranks[state.index()] + 1);
            }
        }
        ranks
    }
}
