//! What the searches share: the sets of NFA states that they meet, and the way back from a node.

use crate::alphabet::Example;
use crate::subset::Stepper;
use crate::{Edge, Interner, LimitError, Meter, Nfa, Rows, StateId, Symbol};

pub(super) const NO_NODE: u32 = u32::MAX;

/// How a search came to a node.
#[derive(Clone, Copy)]
pub(super) struct Trail {
    parent: u32,
    symbol: Symbol,
    /// How hard the string so far is to read.
    pub(super) cost: u32,
}

impl Trail {
    pub(super) const START: Self = Self { parent: NO_NODE, symbol: 0, cost: 0 };

    /// The trail of a child of `node`, whose trail this is.
    pub(super) fn then(self, node: usize, example: Example) -> Self {
        Self { parent: node as u32, symbol: example.symbol, cost: self.cost.saturating_add(example.cost) }
    }

    /// The string that leads to a node.
    pub(super) fn word(node: usize, trail_of: impl Fn(usize) -> Self) -> Vec<Symbol> {
        let step = |node: usize| Some(trail_of(node)).filter(|trail| trail.parent != NO_NODE);
        let mut word: Vec<Symbol> = std::iter::successors(step(node), |trail| step(trail.parent as usize))
            .map(|trail| trail.symbol)
            .collect();
        word.reverse();
        word
    }
}

/// The subset automaton of the joint NFA, built as far as the searches ask.
pub(super) struct Space<'a> {
    nfa: &'a Nfa,
    pub(super) stepper: Stepper<'a>,
    pub(super) sets: Interner,
    /// For each set that has been stepped, its row in `rows`.
    row_of: Vec<Option<u32>>,
    rows: Rows<Edge>,
    examples: &'a [Example],
    pub(super) meter: &'a mut Meter,
    first_step: u64,
    may_prune: bool,
}

impl<'a> Space<'a> {
    pub(super) fn new(nfa: &'a Nfa, meter: &'a mut Meter) -> Self {
        let (sets, row_of, rows) = Default::default();
        let (stepper, examples) = (Stepper::new(nfa), nfa.alphabet().examples());
        Self { nfa, stepper, sets, row_of, rows, examples, first_step: meter.steps(), meter, may_prune: true }
    }

    fn row(&mut self, set: usize) -> Result<usize, LimitError> {
        if self.row_of.len() <= set {
            self.row_of.resize(self.sets.len(), None);
        }
        if let Some(row) = self.row_of[set] {
            return Ok(row as usize);
        }
        let (key, rows) = (self.sets.key(set).to_vec(), &mut self.rows);
        self.stepper.step(&key, &mut self.sets, self.meter, |class, to| {
            rows.push(Edge::new(class, StateId::new(to)))
        })?;
        self.rows.end_row();
        self.row_of[set] = Some(self.rows.len() as u32 - 1);
        Ok(self.rows.len() - 1)
    }

    /// Where two sets go together, on each class on which the first moves. Classes with the same targets
    /// give one step, and the most readable come first.
    pub(super) fn steps(
        &mut self,
        first: usize,
        second: usize,
    ) -> Result<Vec<(StateId, StateId, Example)>, LimitError> {
        let nothing = StateId::new(self.sets.intern(&[]));
        let (first, second) = (self.row(first)?, self.row(second)?);
        let step = |edge: &Edge| {
            let found = self.rows[second].binary_search_by_key(&edge.class, |other| other.class);
            (edge.to, found.map_or(nothing, |at| self.rows[second][at].to), self.examples[edge.class.index()])
        };
        let mut steps: Vec<_> = self.rows[first].iter().map(step).collect();
        self.meter.spend(8 * steps.len());
        steps.sort_unstable();
        steps.dedup_by_key(|step| (step.0, step.1));
        steps.sort_unstable_by_key(|step| step.2);
        Ok(steps)
    }

    pub(super) fn bytes(&self) -> usize {
        self.nfa.bytes() + self.sets.bytes() + self.rows.bytes() + size_of_val(&self.row_of[..])
    }

    /// Whether a set accepts all that an item does, as far as is plain to see.
    pub(super) fn covers(&self, set: &[u32], item: u32) -> bool {
        match self.stepper.simulation() {
            Some(simulation) => set.iter().any(|&member| simulation.covers(member, item)),
            None => set.binary_search(&item).is_ok(),
        }
    }

    pub(super) fn is_within(&self, smaller: u32, larger: u32) -> bool {
        let larger = self.sets.key(larger as usize);
        self.sets.key(smaller as usize).iter().all(|&item| self.covers(larger, item))
    }

    pub(super) fn accepts(&self, item: u32) -> bool {
        self.nfa.is_accepting(self.stepper.state(item))
    }

    /// Turns pruning on, once, when the search has become costly. Returns whether it must start again.
    pub(super) fn restart_if_large(&mut self) -> bool {
        let is_large =
            self.meter.steps() - self.first_step > 20_000 + 1_000 * self.stepper.item_count() as u64;
        let restart = is_large && std::mem::take(&mut self.may_prune) && self.stepper.prune_lists(self.meter);
        if restart {
            (self.sets, self.row_of, self.rows) = Default::default();
        }
        restart
    }
}
