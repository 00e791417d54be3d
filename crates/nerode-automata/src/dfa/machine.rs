//! The deterministic transition structure under DFAs and lexers.
//!
//! Rows are sparse and sorted by class, so cost follows the transitions that exist. A missing
//! transition rejects.

use crate::store::interner::mix;
use crate::{ClassId, Interner, Rows, StateId};

/// What a state says of the input that led to it: for a DFA, whether it accepts; for a lexer, which rule.
pub type Label = u32;

/// The label of a state that accepts nothing.
pub const NO_LABEL: Label = 0;

/// Large machines miss the cache at every step. Loading for this many states at once lets the misses overlap.
pub(crate) const BATCH: usize = 64;

/// A transition out of a known state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edge {
    /// What it reads.
    pub class: ClassId,
    /// Where it goes.
    pub to: StateId,
}

impl Edge {
    /// The transition on `class` to `to`.
    #[inline(always)]
    pub fn new(class: ClassId, to: StateId) -> Self {
        Self { class, to }
    }
}

/// A partial deterministic automaton with labelled states and any number of entry points.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Machine {
    /// A row for each state, sorted by class.
    pub edges: Rows<Edge>,
    /// A label for each state.
    pub labels: Vec<Label>,
    /// The entry points. One that leads nowhere still has a state.
    pub starts: Vec<StateId>,
}

impl Machine {
    /// The number of states.
    #[inline(always)]
    pub fn state_count(&self) -> usize {
        self.labels.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The transitions of a state.
    #[inline(always)]
    pub fn row(&self, state: StateId) -> &[Edge] {
        &self.edges[state.index()]
    }

    /// The label of a state.
    #[inline(always)]
    pub fn label(&self, state: StateId) -> Label {
        self.labels[state.index()]
    }

    /// Where a state goes on a class.
    #[inline]
    pub fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        let row = self.row(state);
        match row.get(class.index()) {
            Some(edge) if edge.class == class => Some(edge.to),
            _ => row.binary_search_by_key(&class, |edge| edge.class).ok().map(|at| row[at].to),
        }
    }

    /// Adds the next state, whose edges must be sorted by class.
    #[inline]
    pub fn push_state(&mut self, label: Label, edges: impl IntoIterator<Item = Edge>) {
        self.labels.push(label);
        self.edges.push_row(edges);
    }

    /// Adds the states and entry points of another machine after these.
    pub fn append(&mut self, other: &Self) {
        let offset = self.state_count();
        let moved = |state: StateId| StateId::new(state.index() + offset);
        for state in other.states() {
            let edges = other.row(state).iter().map(|edge| Edge::new(edge.class, moved(edge.to)));
            self.push_state(other.label(state), edges);
        }
        self.starts.extend(other.starts.iter().map(|&start| moved(start)));
    }

    /// The memory in use.
    pub fn bytes(&self) -> usize {
        self.edges.bytes() + size_of_val(&self.labels[..])
    }

    /// For each state, the edges into it, turned round.
    pub fn reversed_edges(&self) -> Rows<Edge> {
        let turned = |from: StateId| {
            self.row(from).iter().map(move |edge| (edge.to.index(), Edge::new(edge.class, from)))
        };
        Rows::group(self.state_count(), self.states().flat_map(turned))
    }

    /// The states that `from` leads to, itself included, breadth-first with classes in order.
    pub fn reachable(&self, from: &[StateId]) -> Vec<StateId> {
        breadth_first(&self.edges, from.iter().copied())
    }

    /// For each state, whether it leads to a state that is `wanted`.
    pub fn leads_to(&self, wanted: impl Fn(StateId) -> bool) -> Vec<bool> {
        let mut leads: Vec<bool> = self.states().map(wanted).collect();
        // Most machines are settled by a sweep or two, which saves turning the edges round.
        for _ in 0..8 {
            let mut changed = false;
            for state in self.states().rev() {
                if !leads[state.index()] {
                    leads[state.index()] =
                        self.row(state).iter().fold(false, |any, edge| any | leads[edge.to.index()]);
                    changed |= leads[state.index()];
                }
            }
            if !changed || !leads.contains(&false) {
                return leads;
            }
        }
        for state in breadth_first(&self.reversed_edges(), self.states().filter(|state| leads[state.index()]))
        {
            leads[state.index()] = true;
        }
        leads
    }

    /// For each state, whether it leads to a labelled state.
    pub fn productive(&self) -> Vec<bool> {
        self.leads_to(|state| self.label(state) != NO_LABEL)
    }

    /// This machine without the edges into states that lead to no label. Numbers stay as they are.
    pub(crate) fn without_dead_ends(&self) -> std::borrow::Cow<'_, Self> {
        let productive = self.productive();
        if !productive.contains(&false) {
            return std::borrow::Cow::Borrowed(self);
        }
        let mut kept = Self { starts: self.starts.clone(), ..Self::default() };
        for state in self.states() {
            kept.push_state(
                self.label(state),
                self.row(state).iter().copied().filter(|edge| productive[edge.to.index()]),
            );
        }
        std::borrow::Cow::Owned(kept)
    }

    /// The reachable part with one state for each block, numbered breadth-first from the entry points.
    /// Also returns an old state for each new one. Blocks are numbered below the number of states.
    pub fn quotient(&self, block: impl Fn(StateId) -> usize) -> (Self, Vec<StateId>) {
        const UNSEEN: StateId = StateId(u32::MAX);
        let mut numbers = vec![UNSEEN; self.state_count()];
        let mut order: Vec<StateId> = Vec::new();
        let number = |slot: &mut StateId, state: StateId, order: &mut Vec<StateId>| {
            if *slot == UNSEEN {
                *slot = StateId::new(order.len());
                order.push(state);
            }
            *slot
        };
        let starts =
            self.starts.iter().map(|&start| number(&mut numbers[block(start)], start, &mut order)).collect();
        let (mut result, mut targets) = (Self { starts, ..Self::default() }, Vec::new());
        while result.state_count() < order.len() {
            let batch = result.state_count()..order.len().min(result.state_count() + BATCH);
            result.labels.extend(order[batch.clone()].iter().map(|&state| self.label(state)));
            let rows: Vec<&[Edge]> = order[batch].iter().map(|&state| self.row(state)).collect();
            rows.iter().for_each(|row| targets.extend(row.iter().map(|edge| edge.to.index())));
            targets.iter_mut().for_each(|target| *target = block(StateId::new(*target)));
            std::hint::black_box(targets.iter().fold(0, |all, &target| all ^ numbers[target].0));
            let mut targets = targets.drain(..);
            for row in rows {
                let edges = row.iter().zip(&mut targets);
                result.edges.push_row(edges.map(|(edge, target)| {
                    Edge::new(edge.class, number(&mut numbers[target], edge.to, &mut order))
                }));
            }
        }
        (result, order)
    }

    /// The states in an order that puts every state after its predecessors, looking only at the states
    /// that are `inside`. Those on a cycle, or behind one, are left out.
    pub fn topological_order(&self, inside: impl Fn(StateId) -> bool) -> Vec<StateId> {
        let mut waiting = vec![0u32; self.state_count()];
        for state in self.states().filter(|&state| inside(state)) {
            self.row(state).iter().for_each(|edge| waiting[edge.to.index()] += 1);
        }
        let mut order: Vec<StateId> =
            self.states().filter(|&state| inside(state) && waiting[state.index()] == 0).collect();
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            done += 1;
            for edge in self.row(state) {
                waiting[edge.to.index()] -= 1;
                if waiting[edge.to.index()] == 0 && inside(edge.to) {
                    order.push(edge.to);
                }
            }
        }
        order
    }

    /// Joins the classes that no state tells apart and that have the same `key`, one for each class.
    /// Returns the new class of each old one; new classes are in order of their first member.
    pub fn merge_classes(&mut self, keys: &[u32]) -> Vec<usize> {
        let mut hashes: Vec<u64> = keys.iter().map(|&key| u64::from(key)).collect();
        for state in self.states() {
            for edge in self.row(state) {
                let hash = &mut hashes[edge.class.index()];
                *hash = mix(*hash, u64::from(state.0) << 32 | u64::from(edge.to.0));
            }
        }
        hashes.sort_unstable();
        if hashes.windows(2).all(|pair| pair[0] != pair[1]) {
            return (0..keys.len()).collect();
        }

        let entries =
            |from: StateId| self.row(from).iter().map(move |edge| (edge.class.index(), [from.0, edge.to.0]));
        let columns = Rows::group(keys.len(), self.states().flat_map(entries));
        let (mut distinct, mut column) = (Interner::default(), Vec::new());
        let (mut group, mut is_first) = (Vec::new(), Vec::new());
        for (class, &key) in keys.iter().enumerate() {
            column.clear();
            column.push(key);
            column.extend_from_slice(columns[class].as_flattened());
            let known = distinct.len();
            group.push(distinct.intern(&column));
            is_first.push(group[class] == known);
        }
        let mut edges = Rows::default();
        for state in self.states() {
            let kept = self.row(state).iter().filter(|edge| is_first[edge.class.index()]);
            edges.push_row(kept.map(|edge| Edge::new(ClassId::new(group[edge.class.index()]), edge.to)));
        }
        self.edges = edges;
        group
    }
}

fn breadth_first(edges: &Rows<Edge>, from: impl Iterator<Item = StateId>) -> Vec<StateId> {
    let mut seen = vec![false; edges.len()];
    let mut is_new = |state: &StateId| !std::mem::replace(&mut seen[state.index()], true);
    let mut order: Vec<StateId> = from.filter(&mut is_new).collect();
    let (mut done, mut targets) = (0, Vec::new());
    while done < order.len() {
        let batch = &order[done..order.len().min(done + BATCH)];
        batch.iter().for_each(|state| targets.extend(edges[state.index()].iter().map(|edge| edge.to)));
        done += batch.len();
        order.extend(targets.drain(..).filter(&mut is_new));
    }
    order
}
