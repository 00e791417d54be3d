//! How direct code is cut into functions, since Rust has no `goto`.
//!
//! A state with one way in is written where it is reached. The others are *heads*. Heads that lead to each other
//! share a function with a loop, and any other has a function to itself, so no call is recursive. Of a state's
//! branches, the largest goes on after the `match` and not inside it, which keeps keywords shallow.

use crate::lower::{Direct, Test, Wide};

/// The deepest that a state's code may start. Its arms and their blocks are two deeper, and their lines still fit.
const MOST_DEPTH: usize = 8;
/// Where a function's code starts: in a labelled block, or in an arm of a `match` in a loop.
const PLAIN_DEPTH: usize = 2;
const LOOP_DEPTH: usize = 4;
/// So many ranges fit the pattern of one arm. A branch with more is written as several arms.
pub(super) const RANGES_IN_ARM: usize = 2;

#[derive(Debug)]
pub(super) struct Functions {
    /// The heads of each function. A function calls only those after it.
    pub(super) heads: Vec<Vec<usize>>,
    pub(super) is_loop: Vec<bool>,
    /// For each head, its function.
    pub(super) function_of: Vec<Option<usize>>,
    /// For each state, the one that is written after its `match`.
    pub(super) successor: Vec<Option<usize>>,
}

/// For each state, where its arms go, leaving out the states that need no code.
fn targets(direct: &Direct) -> Vec<Vec<usize>> {
    let mut targets = vec![Vec::new(); direct.state_count()];
    for (state, node) in direct.nodes() {
        for (test, to) in &node.arms {
            let arms = if let Test::Bytes(ranges) = test { ranges.len().div_ceil(RANGES_IN_ARM) } else { 1 };
            targets[state].extend(std::iter::repeat_n(to, arms));
        }
        if let Wide::Decode(arms) = &node.wide {
            // Counting these twice makes them heads, so that nothing nests inside their own `match`.
            targets[state].extend(arms.iter().flat_map(|arm| [arm.1; 2]));
        }
        targets[state].retain(|&to| direct.leaf_action(to).is_none());
    }
    targets
}

/// The states that some lead to, each after all that it leads to, unless they are on a cycle with it.
fn postorder(edges: &[Vec<usize>], from: &[usize], seen: &mut [bool]) -> Vec<usize> {
    let (mut order, mut path) = (Vec::new(), Vec::new());
    for &root in from {
        path.extend((!std::mem::replace(&mut seen[root], true)).then_some((root, 0)));
        while let Some((state, next)) = path.pop() {
            let Some(&to) = edges[state].get(next) else {
                order.push(state);
                continue;
            };
            path.push((state, next + 1));
            path.extend((!std::mem::replace(&mut seen[to], true)).then_some((to, 0)));
        }
    }
    order
}

impl Functions {
    pub(super) fn new(direct: &Direct) -> Self {
        let (targets, count) = (targets(direct), direct.state_count());
        let mut sources = vec![Vec::new(); count];
        targets
            .iter()
            .enumerate()
            .for_each(|(from, targets)| targets.iter().for_each(|&to| sources[to].push(from)));
        let order = postorder(&targets, &direct.entries, &mut vec![false; count]);

        // Kosaraju's algorithm gives the groups of states that lead to each other, callers first.
        let (mut groups, mut seen) = (Vec::new(), vec![false; count]);
        groups.extend(order.iter().rev().map(|&state| postorder(&sources, &[state], &mut seen)));
        groups.retain(|group| !group.is_empty());
        let is_cyclic = |group: &[usize]| group.len() > 1 || targets[group[0]].contains(&group[0]);
        let (mut is_head, mut head_depth) = (vec![false; count], vec![PLAIN_DEPTH; count]);
        for group in &groups {
            for &state in group {
                is_head[state] = sources[state].len() != 1 || direct.entries.contains(&state);
                head_depth[state] = if is_cyclic(group) { LOOP_DEPTH } else { PLAIN_DEPTH };
            }
        }

        let (mut size, mut successor) = (vec![1; count], vec![None; count]);
        for &state in &order {
            let inner = targets[state].iter().copied().filter(|&to| !is_head[to]);
            successor[state] = inner.clone().max_by_key(|&to| size[to]);
            size[state] += inner.map(|to| size[to]).sum::<usize>();
        }
        let mut depth = head_depth.clone();
        for &state in order.iter().rev() {
            for &to in &targets[state] {
                let nested = depth[state] + if successor[state] == Some(to) { 0 } else { 2 };
                is_head[to] |= nested > MOST_DEPTH;
                depth[to] = if is_head[to] { head_depth[to] } else { nested };
            }
        }

        let (heads, is_loop) = Default::default();
        let mut functions = Self { heads, is_loop, function_of: vec![None; count], successor };
        for group in groups.iter().filter(|group| group.iter().any(|&state| is_head[state])) {
            let heads: Vec<usize> = group.iter().rev().copied().filter(|&state| is_head[state]).collect();
            heads.iter().for_each(|&head| functions.function_of[head] = Some(functions.heads.len()));
            functions.heads.push(heads);
            functions.is_loop.push(is_cyclic(group));
        }
        functions
    }

    /// The states that are written in a function.
    pub(super) fn members(&self, direct: &Direct, function: usize) -> Vec<usize> {
        let (mut members, mut done) = (self.heads[function].clone(), 0);
        while let Some(&state) = members.get(done) {
            done += 1;
            let is_inner = |&to: &usize| self.function_of[to].is_none() && direct.leaf_action(to).is_none();
            members.extend(direct.node(state).targets().filter(is_inner));
        }
        members
    }
}
