//! The shortest string that leads to each state, and among those the most readable.

use crate::{Alphabet, Machine, StateId, Symbol};

#[derive(Clone, Copy, Debug)]
struct Arrival {
    /// Length, then the cost of reading it.
    rank: (u32, u32),
    from: StateId,
    symbol: Symbol,
}

/// A breadth-first tree of a machine.
#[derive(Debug)]
pub struct Paths {
    arrivals: Vec<Option<Arrival>>,
    order: Vec<StateId>,
}

impl Paths {
    /// Searches from all of `starts` at once, in time linear in the machine.
    pub fn new(machine: &Machine, alphabet: &Alphabet, starts: &[StateId]) -> Self {
        Self::until(machine, alphabet, starts, |_| false)
    }

    /// Searches only as far as the nearest `wanted` states.
    pub(crate) fn until(
        machine: &Machine,
        alphabet: &Alphabet,
        starts: &[StateId],
        wanted: impl Fn(StateId) -> bool,
    ) -> Self {
        let examples = alphabet.examples();
        let mut paths = Self { arrivals: vec![None; machine.state_count()], order: Vec::new() };
        for &start in starts {
            paths.offer(start, Arrival { rank: (0, 0), from: start, symbol: 0 });
        }
        let (mut done, mut edges) = (0, Vec::new());
        while let Some(&from) = paths.order.get(done).filter(|&&from| !wanted(from)) {
            done += 1;
            let (length, cost) = paths.rank(from).unwrap_or_default();
            edges.clear();
            edges.extend(machine.row(from).iter().map(|edge| (examples[edge.class.index()], edge.to)));
            edges.sort_unstable();
            for &(example, to) in &edges {
                let rank = (length + 1, cost.saturating_add(example.cost));
                paths.offer(to, Arrival { rank, from, symbol: example.symbol });
            }
        }
        paths
    }

    fn offer(&mut self, state: StateId, arrival: Arrival) {
        match &mut self.arrivals[state.index()] {
            Some(known) if known.rank <= arrival.rank => {}
            Some(known) => *known = arrival,
            unseen => {
                *unseen = Some(arrival);
                self.order.push(state);
            }
        }
    }

    fn rank(&self, state: StateId) -> Option<(u32, u32)> {
        self.arrivals[state.index()].map(|arrival| arrival.rank)
    }

    /// The states that were reached, nearest first.
    pub fn reached(&self) -> &[StateId] {
        &self.order
    }

    /// The `wanted` state with the best string.
    pub fn nearest(&self, wanted: impl Fn(StateId) -> bool) -> Option<StateId> {
        self.order.iter().copied().filter(|&state| wanted(state)).min_by_key(|&state| self.rank(state))
    }

    /// The state before a reached one on its way, and the symbol between them. A start state has none.
    pub fn last_step(&self, state: StateId) -> Option<(StateId, Symbol)> {
        let arrival = self.arrivals[state.index()].filter(|arrival| arrival.rank.0 > 0)?;
        Some((arrival.from, arrival.symbol))
    }

    /// The string that leads to a reached state.
    pub fn word(&self, mut state: StateId) -> Vec<Symbol> {
        let mut word = Vec::new();
        while let Some((from, symbol)) = self.last_step(state) {
            word.push(symbol);
            state = from;
        }
        word.reverse();
        word
    }
}
