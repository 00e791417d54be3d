//! Table filling, in O(k n²) with dependency lists (Hopcroft and Ullman, 1979).
//!
//! The list of a pair holds the pairs that move to it on one symbol. It is the product of the two states'
//! predecessors, so it is never stored. Marked pairs wait in a queue, which makes the rounds come out as
//! if each used only the marks of earlier ones.

use std::collections::VecDeque;

use crate::{ClassId, Dfa, Edge, Limit, LimitError, Limits, Meter, StateId, Symbol, dfa_of_machine};

/// Why two states differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// The round in which the pair was marked, from 1.
    pub round: usize,
    /// After round 1, a class on which the two move to a pair of the round before, and that pair.
    pub reason: Option<(ClassId, [StateId; 2])>,
    /// A shortest string that exactly one of the two accepts. It has `round - 1` symbols.
    pub suffix: Vec<Symbol>,
}

/// The filled table of all pairs of a DFA's states.
#[derive(Clone, Debug)]
pub struct PairTable {
    dfa: Dfa,
    /// The lower triangle, row by row. An unmarked pair has 0.
    rounds: Vec<u32>,
}

fn cell([p, q]: [StateId; 2]) -> usize {
    let (row, column) = (p.max(q).index(), p.min(q).index());
    row * (row - 1) / 2 + column
}

impl PairTable {
    /// Fills the table. A partial DFA first gets a dead state, as by [`Dfa::completed`].
    pub fn new(dfa: &Dfa, limits: &Limits) -> Result<Self, LimitError> {
        let dfa = dfa.completed(limits)?;
        let cells = dfa.state_count().saturating_mul(dfa.state_count() - 1) / 2;
        limits.check(Limit::Memory, cells.saturating_mul(size_of::<u32>() + size_of::<[StateId; 2]>()))?;
        let mut meter = Meter::new(limits);
        meter.spend(cells.saturating_mul(4 + 4 * dfa.alphabet.class_count()));
        meter.check(0, 0)?;

        let (mut rounds, mut marked) = (vec![0u32; cells], VecDeque::new());
        for pair in dfa.states().flat_map(|p| (0..p.0).map(move |q| [p, StateId(q)])) {
            if dfa.is_accepting(pair[0]) != dfa.is_accepting(pair[1]) {
                rounds[cell(pair)] = 1;
                marked.push_back(pair);
            }
        }
        let classes = dfa.alphabet.class_count();
        let entry = |from: StateId| {
            dfa.edges(from)
                .iter()
                .map(move |edge: &Edge| (edge.to.index() * classes + edge.class.index(), from))
        };
        let sources = crate::Rows::group(dfa.state_count() * classes, dfa.states().flat_map(entry));
        while let Some(pair) = marked.pop_front() {
            let round = rounds[cell(pair)] + 1;
            for class in 0..classes {
                for &p in &sources[pair[0].index() * classes + class] {
                    for &q in &sources[pair[1].index() * classes + class] {
                        if rounds[cell([p, q])] == 0 {
                            rounds[cell([p, q])] = round;
                            marked.push_back([p, q]);
                        }
                    }
                }
            }
        }
        Ok(Self { dfa, rounds })
    }

    /// The complete DFA whose pairs these are.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    fn round(&self, pair: [StateId; 2]) -> u32 {
        if pair[0] == pair[1] { 0 } else { self.rounds[cell(pair)] }
    }

    fn reason(&self, pair: [StateId; 2]) -> Option<(ClassId, [StateId; 2])> {
        let steps =
            self.dfa.edges(pair[0]).iter().zip(self.dfa.edges(pair[1])).map(|(p, q)| (p.class, [p.to, q.to]));
        let earlier = steps.filter(|step| self.round(pair) > 1 && self.round(step.1) == self.round(pair) - 1);
        earlier.min_by_key(|step| self.dfa.alphabet.examples()[step.0.index()])
    }

    /// The mark of a pair, or `None` if its states are equivalent.
    pub fn mark(&self, p: StateId, q: StateId) -> Option<Mark> {
        let (round, reason) = (self.round([p, q]) as usize, self.reason([p, q]));
        let steps = std::iter::successors(reason, |step| self.reason(step.1));
        (round > 0).then(|| Mark {
            round,
            reason,
            suffix: steps.map(|step| self.dfa.alphabet.example(step.0)).collect(),
        })
    }
}

/// For each reachable state, the first of those equivalent to it.
pub(super) fn blocks(dfa: &Dfa, limits: &Limits) -> Result<Vec<u32>, LimitError> {
    let (reachable, originals) = dfa.machine.quotient(StateId::index);
    let table = PairTable::new(&dfa_of_machine(dfa.alphabet.clone(), reachable), limits)?;
    let mut blocks = vec![0; dfa.state_count()];
    for (p, original) in (0..).zip(originals) {
        blocks[original.index()] = (0..p).find(|&q| table.round([StateId(p), StateId(q)]) == 0).unwrap_or(p);
    }
    Ok(blocks)
}
