//! Is one language within another? A breadth-first search with antichains.
//!
//! A node pairs one state of the inner NFA with the set of the outer NFA's states after the same
//! string. A node is skipped if its set covers its state, or if an earlier node has the same state and
//! a smaller set, since that one fails whenever this one does (De Wulf, Doyen, Henzinger and Raskin,
//! 2006; with simulation, Abdulla, Chen, Holík, Mayr and Vojnar, 2010). Only nodes at most as deep
//! may stand in for others, so the first counterexample is a shortest one.

use rustc_hash::FxHashMap;

use super::space::{NO_NODE, Space, Trail};
use crate::{LimitError, NfaStateId, Symbol};

/// How many earlier sets a new one is compared with. It bounds the cost where none is smaller.
const MOST_RIVALS: usize = 24;

#[derive(Clone, Copy)]
struct Node {
    item: u32,
    set: u32,
    trail: Trail,
    /// The previous node with the same item.
    rival: u32,
    is_superseded: bool,
}

#[derive(PartialEq, Eq)]
pub(super) enum Progress {
    Continue,
    /// The space has changed, and every search on it must start again.
    Restart,
}

pub(super) struct Inclusion {
    nodes: Vec<Node>,
    /// The nodes from here on are the deepest level.
    level: usize,
    known: FxHashMap<(u32, u32), u32>,
    latest_with_item: Vec<u32>,
}

impl Inclusion {
    pub(super) fn new(space: &mut Space<'_>, inner: &[NfaStateId], outer: &[NfaStateId]) -> Self {
        let latest_with_item = vec![NO_NODE; space.stepper.item_count()];
        let mut search = Self { nodes: Vec::new(), level: 0, known: FxHashMap::default(), latest_with_item };
        let set = space.sets.intern(space.stepper.entry(outer)) as u32;
        for item in space.stepper.entry(inner).to_vec() {
            search
                .offer(space, Node { item, set, trail: Trail::START, rival: NO_NODE, is_superseded: false });
        }
        search
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.level == self.nodes.len()
    }

    /// The most readable string of the current length that only the inner NFA accepts, with its cost.
    pub(super) fn counterexample(&self, space: &Space<'_>) -> Option<(u32, Vec<Symbol>)> {
        let fails = |&node: &usize| {
            let Node { item, set, .. } = self.nodes[node];
            space.accepts(item) && !space.sets.key(set as usize).iter().any(|&item| space.accepts(item))
        };
        let (cost, last) = (self.level..self.nodes.len())
            .filter(fails)
            .map(|node| (self.nodes[node].trail.cost, node))
            .min()?;
        Some((cost, Trail::word(last, |node| self.nodes[node].trail)))
    }

    /// Goes one symbol deeper.
    pub(super) fn advance(&mut self, space: &mut Space<'_>) -> Result<Progress, LimitError> {
        let parents = std::mem::replace(&mut self.level, self.nodes.len())..self.nodes.len();
        for parent in parents {
            let node = self.nodes[parent];
            if node.is_superseded {
                continue;
            }
            let alone = space.sets.intern(&[node.item]);
            for (items, set, example) in space.steps(alone, node.set as usize)? {
                for at in 0..space.sets.key(items.index()).len() {
                    let item = space.sets.key(items.index())[at];
                    self.offer(
                        space,
                        Node { item, set: set.0, trail: node.trail.then(parent, example), ..node },
                    );
                }
                space.meter.check(self.nodes.len(), space.bytes() + 128 * self.nodes.len())?;
            }
            if space.restart_if_large() {
                return Ok(Progress::Restart);
            }
        }
        Ok(Progress::Continue)
    }

    fn offer(&mut self, space: &mut Space<'_>, mut node: Node) {
        let size = space.sets.key(node.set as usize).len();
        space.meter.spend(16 + size / 2);
        if let Some(&twin) = self.known.get(&(node.item, node.set)) {
            let known = &mut self.nodes[twin as usize];
            if twin as usize >= self.level && node.trail.cost < known.trail.cost {
                *known = Node { rival: known.rival, ..node };
            }
            return;
        }
        if space.covers(space.sets.key(node.set as usize), node.item) {
            return;
        }
        node.rival = self.latest_with_item[node.item as usize];
        let mut rival = node.rival;
        for _ in 0..MOST_RIVALS {
            let Some(other) = self.nodes.get_mut(rival as usize) else { break };
            let is_as_deep = rival as usize >= self.level;
            space.meter.spend(6 + size);
            if (!is_as_deep || other.trail.cost <= node.trail.cost) && space.is_within(other.set, node.set) {
                return;
            }
            other.is_superseded |=
                is_as_deep && node.trail.cost <= other.trail.cost && space.is_within(node.set, other.set);
            rival = other.rival;
        }
        self.latest_with_item[node.item as usize] = self.nodes.len() as u32;
        self.known.insert((node.item, node.set), self.nodes.len() as u32);
        self.nodes.push(node);
    }
}
