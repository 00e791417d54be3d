//! Ways to give each state a rank, which is its column from the left. Each takes linear time.
//!
//! Starts have rank 0. An edge may lead to any rank, its own included.

use std::collections::VecDeque;

use nerode_automata::Rows;

use crate::Picture;
use crate::label::EMPTY_MOVE;

/// Whether the picture looks like the result of Thompson's construction, which has a customary layout.
pub(super) fn is_thompson_like(picture: &Picture) -> bool {
    picture.edges.len() <= 2 * picture.nodes.len()
        && picture.edges.iter().any(|link| &*link.label == EMPTY_MOVE)
}

/// The rankings worth trying. There is at least one.
pub(super) fn candidates(picture: &Picture) -> Vec<Vec<usize>> {
    let count = picture.nodes.len();
    let mut is_start = vec![false; count];
    picture.starts.iter().for_each(|start| is_start[start.0] = true);
    let links = picture.edges.iter().filter(|link| link.from != link.to && !is_start[link.to]);
    let graph = Graph {
        targets: Rows::group(count, links.map(|link| (link.from, link.to))),
        starts: (0..count).filter(|&state| is_start[state]).collect(),
    };
    let by_flow = graph.longest_paths(&graph.reverse_postorder());
    if is_thompson_like(picture) {
        return vec![by_flow];
    }
    let (by_distance, visits) = graph.breadth_first();
    let mut rankings = vec![by_distance];
    for ranks in [graph.longest_paths(&visits), by_flow] {
        if !rankings.contains(&ranks) {
            rankings.push(ranks);
        }
    }
    rankings
}

struct Graph {
    /// Without loops, and without edges into starts.
    targets: Rows<usize>,
    starts: Vec<usize>,
}

impl Graph {
    /// The distances from the starts, and the states in the order of their visits.
    fn breadth_first(&self) -> (Vec<usize>, Vec<usize>) {
        let count = self.targets.len();
        let (mut distances, mut visits) = (vec![None; count], Vec::new());
        let mut queue: VecDeque<_> = self.starts.iter().map(|&start| (start, 0)).collect();
        let mut unreached = 0..count;
        while let Some((state, distance)) = queue.pop_front().or_else(|| Some((unreached.next()?, 0))) {
            if distances[state].is_none() {
                distances[state] = Some(distance);
                visits.push(state);
                queue.extend(self.targets[state].iter().map(|&to| (to, distance + 1)));
            }
        }
        (distances.into_iter().flatten().collect(), visits)
    }

    /// An order in which only edges that close a cycle lead backwards.
    fn reverse_postorder(&self) -> Vec<usize> {
        let (mut is_seen, mut order) = (vec![false; self.targets.len()], Vec::new());
        for root in self.starts.iter().copied().chain(0..self.targets.len()) {
            if std::mem::replace(&mut is_seen[root], true) {
                continue;
            }
            let mut path = vec![(root, self.targets[root].iter())];
            while let Some((state, rest)) = path.last_mut() {
                if let Some(&to) = rest.find(|&&to| !is_seen[to]) {
                    is_seen[to] = true;
                    path.push((to, self.targets[to].iter()));
                } else {
                    order.push(*state);
                    path.pop();
                }
            }
        }
        order.reverse();
        order
    }

    /// The least ranks with which every edge that follows `order` leads to the right.
    fn longest_paths(&self, order: &[usize]) -> Vec<usize> {
        let (mut ranks, mut is_done) = (vec![0; order.len()], vec![false; order.len()]);
        for &state in order {
            is_done[state] = true;
            for &to in self.targets[state].iter().filter(|&&to| !is_done[to]) {
                ranks[to] = ranks[to].max(ranks[state] + 1);
            }
        }
        ranks
    }
}
