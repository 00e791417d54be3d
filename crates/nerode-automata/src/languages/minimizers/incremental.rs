//! Minimisation from below: states merge as they are proved equivalent, so it can stop at any moment.
//!
//! To compare two states, a depth-first search follows the pairs that they move to. Almeida, Moreira and
//! Reis (2014) leave pairs undecided when such a search fails, and may visit them again. Bianchini,
//! Policriti, Riccardi and Romanello (2022) decide every pair that they visit, and so do we, by the strong
//! components of the pair graph (Gabow, 2000). A component that is left without meeting a difference is
//! merged. When a difference is met, all open pairs lead to it and are distinct.
//!
//! Only states with one signature are compared: the distance to acceptance, and a hash of their short strings.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Partition;
use crate::minimize::hashed;
use crate::{Dfa, LimitError, Limits, Machine, Meter, StateId};

const SIGNATURE_ROUNDS: usize = 4;
const DISTINCT: u32 = u32::MAX;

type Pair = [StateId; 2];

/// A minimiser that can be stopped and resumed. At any moment its classes hold only equivalent states.
///
/// ```
/// # use nerode_automata::*;
/// let dfa = Dfa::random(1000, &Universe::of_chars("01"), 7, &Limits::default())?;
/// let mut minimizer = IncrementalMinimizer::new(&dfa, &Limits::default());
/// let is_minimal = minimizer.run(100)?;
/// let smaller = minimizer.partition().quotient(&dfa);
/// assert_eq!(smaller.minimize(), dfa.minimize());
/// # Ok::<(), LimitError>(())
/// ```
#[derive(Clone, Debug)]
pub struct IncrementalMinimizer<'a> {
    dfa: &'a Dfa,
    machine: Cow<'a, Machine>,
    meter: Meter,
    signatures: Vec<(u32, u32)>,
    /// A union-find forest, and the size of each tree.
    parents: Vec<(StateId, u32)>,
    /// Whether a root is among those that are known from before to differ from each other.
    is_settled: Vec<bool>,
    /// The same before any merge.
    was_settled: Vec<bool>,
    /// The states still to be placed, last first.
    waiting: Vec<StateId>,
    /// The distinct states so far with the current signature, and how many the next state has been tried with.
    rivals: Vec<StateId>,
    tried: usize,
    /// For each visited pair that has not merged, its place in `open`, or `DISTINCT`.
    visited: FxHashMap<Pair, u32>,
    open: Vec<Pair>,
    /// Where each unfinished component begins in `open`.
    components: Vec<u32>,
    /// The search's path: a place in `open`, and the next transition to follow.
    path: Vec<(u32, usize)>,
}

fn signatures(machine: &Machine) -> Vec<(u32, u32)> {
    let mut distances = vec![0; machine.state_count()];
    let mut queue: std::collections::VecDeque<_> =
        machine.states().filter(|&state| machine.label(state) != 0).map(|state| (state, 1)).collect();
    let incoming = machine.reversed_edges();
    while let Some((state, distance)) = queue.pop_front() {
        if distances[state.index()] == 0 {
            distances[state.index()] = distance;
            queue.extend(incoming[state.index()].iter().map(|edge| (edge.to, distance + 1)));
        }
    }
    let mut hashes = distances.clone();
    hashed::advance(machine, &mut hashes, SIGNATURE_ROUNDS);
    distances.into_iter().zip(hashes).collect()
}

impl<'a> IncrementalMinimizer<'a> {
    /// A minimiser that has merged nothing yet. Setting it up takes O(m + n log n).
    pub fn new(dfa: &'a Dfa, limits: &Limits) -> Self {
        Self::knowing(dfa, |_| None, limits)
    }

    /// States with a `class` are known to be equivalent exactly if it is the same.
    pub(super) fn knowing(dfa: &'a Dfa, class: impl Fn(StateId) -> Option<usize>, limits: &Limits) -> Self {
        let machine = dfa.machine.without_dead_ends();
        let signatures = signatures(&machine);
        let mut waiting = dfa.machine.reachable(&[dfa.start()]);
        // States near acceptance come first: their merges shorten the searches from those behind them.
        waiting.sort_unstable_by_key(|&state| {
            std::cmp::Reverse((signatures[state.index()], class(state).is_none(), state))
        });
        let mut firsts = vec![None; dfa.state_count()];
        let parent = |state| class(state).map_or(state, |class| *firsts[class].get_or_insert(state));
        let (rivals, tried, visited, open, components, path) = Default::default();
        Self {
            dfa,
            machine,
            meter: Meter::new(limits),
            signatures,
            parents: dfa.states().map(parent).map(|parent| (parent, 1)).collect(),
            is_settled: dfa.states().map(|state| class(state).is_some()).collect(),
            was_settled: dfa.states().map(|state| class(state).is_some()).collect(),
            waiting,
            rivals,
            tried,
            visited,
            open,
            components,
            path,
        }
    }

    fn root(&self, mut state: StateId) -> StateId {
        while self.parents[state.index()].0 != state {
            state = self.parents[state.index()].0;
        }
        state
    }

    fn merge(&mut self, pair: Pair) {
        let mut roots = pair.map(|state| self.root(state).index());
        roots.sort_unstable_by_key(|&root| self.parents[root].1);
        if let [smaller, larger] = roots
            && smaller != larger
        {
            self.parents[smaller].0 = StateId::new(larger);
            self.parents[larger].1 += self.parents[smaller].1;
            self.is_settled[larger] |= self.is_settled[smaller];
        }
    }

    /// Looks at a pair that the search has come to. Returns whether it is new.
    fn visit(&mut self, pair: Pair) -> bool {
        let [p, q] = pair.map(|state| self.root(state));
        if p == q {
            return false;
        }
        let classes = |state| self.machine.row(state).iter().map(|edge| edge.class);
        let differs = self.signatures[p.index()] != self.signatures[q.index()]
            || (self.is_settled[p.index()] && self.is_settled[q.index()])
            || !classes(p).eq(classes(q));
        let (pair, place) = ([p.min(q), p.max(q)], self.open.len() as u32);
        match if differs { DISTINCT } else { *self.visited.entry(pair).or_insert(place) } {
            DISTINCT => {
                self.visited.extend(self.open.drain(..).map(|pair| (pair, DISTINCT)));
                self.components.clear();
                self.path.clear();
            }
            earlier if earlier < place => while self.components.pop_if(|start| *start > earlier).is_some() {},
            _ => {
                self.open.push(pair);
                self.components.push(place);
                self.path.push((place, 0));
                return true;
            }
        }
        false
    }

    /// Follows the search until it comes to a new pair, or ends.
    fn search(&mut self) {
        while let Some((place, next)) = self.path.last_mut() {
            let (place, at) = (*place, std::mem::replace(next, *next + 1));
            self.meter.spend(8);
            if let [Some(p), Some(q)] = self.open[place as usize].map(|state| self.machine.row(state).get(at))
            {
                if self.visit([p.to, q.to]) {
                    return;
                }
                continue;
            }
            self.path.pop();
            if self.components.pop_if(|start| *start == place).is_some() {
                for pair in self.open.split_off(place as usize) {
                    self.visited.remove(&pair);
                    self.merge(pair);
                }
            }
        }
    }

    /// The next two states to compare, unless all have been placed.
    fn candidates(&mut self) -> Option<Pair> {
        loop {
            let &state = self.waiting.last()?;
            if self
                .rivals
                .first()
                .is_some_and(|rival| self.signatures[rival.index()] != self.signatures[state.index()])
            {
                self.rivals.clear();
            }
            let (root, last_tried) = (self.root(state), self.rivals[..self.tried].last());
            let has_merged = last_tried.is_some_and(|&rival| self.root(rival) == root);
            // These come first, so their rivals are all of their kind.
            let is_known = self.was_settled[state.index()];
            match self.rivals.get(self.tried) {
                Some(&rival) if !has_merged && !is_known => return Some([state, rival]),
                _ if has_merged => {}
                _ => self.rivals.push(state),
            }
            self.waiting.pop();
            self.tried = 0;
        }
    }

    /// Goes on for at most this many pairs of states. Returns whether the result is known to be minimal.
    pub fn run(&mut self, pairs: u64) -> Result<bool, LimitError> {
        for _ in 0..pairs {
            if self.path.is_empty() {
                let Some(pair) = self.candidates() else { return Ok(true) };
                self.tried += 1;
                self.visit(pair);
            } else {
                self.search();
            }
            self.meter.spend(24);
            self.meter.check(0, 32 * self.visited.len())?;
        }
        Ok(self.path.is_empty() && self.candidates().is_none())
    }

    /// The classes so far.
    pub fn partition(&self) -> Partition {
        Partition::new(self.dfa, |state| self.root(state).index()).exact_if(self.waiting.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, Universe};

    /// Signatures decide most small cases, so here the search must do without them.
    #[test]
    fn the_search_alone_finds_the_partition() {
        let limits = &Limits::default();
        for seed in 0..4_000 {
            let mut dfa =
                Dfa::random(2 + seed as usize % 24, &Universe::of_chars("ab"), seed, limits).unwrap();
            dfa.machine
                .labels
                .iter_mut()
                .enumerate()
                .for_each(|(state, label)| *label = u32::from(state % 11 != 1));
            let mut everything = Dfa::random(3, &Universe::of_chars("ab"), seed, limits).unwrap();
            everything.machine.labels.fill(1);
            let doubled = dfa.intersection(&everything, limits).unwrap();
            let mut minimizer = IncrementalMinimizer::new(&doubled, limits);
            minimizer.signatures.iter_mut().for_each(|signature| *signature = (signature.0.min(2), 0));
            minimizer.waiting.sort_by_key(|state| minimizer.signatures[state.index()]);
            while !minimizer.run(3).unwrap() {}
            assert_eq!(
                minimizer.partition(),
                doubled.partition(Algorithm::Hopcroft, limits).unwrap(),
                "seed {seed}"
            );
        }
    }
}
