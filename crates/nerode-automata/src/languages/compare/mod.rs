//! Comparing two languages without building either DFA.
//!
//! Both NFAs are put side by side over one alphabet, so that one simulation relates their states.
//! Every witness is run through both automata before it is returned.

mod audit;
mod eager;
mod inclusion;
mod overlap;
mod space;

pub use audit::{Audit, Verdict, audit_unordered};
pub use eager::Method;
pub(crate) use eager::first_difference;
use inclusion::{Inclusion, Progress};
use space::Space;

use crate::{LimitError, Limits, Meter, Nfa, NfaBuilder, NfaStateId, Symbol, Unit, Universe};

/// One of two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The first.
    Left,
    /// The second.
    Right,
}

/// A string that decides a comparison.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    symbols: Vec<Symbol>,
    universe: Universe,
}

impl Witness {
    pub(crate) fn new(symbols: Vec<Symbol>, universe: &Universe) -> Self {
        Self { symbols, universe: universe.clone() }
    }

    /// Whether an automaton accepts the string, whatever numbers it has for named symbols.
    pub(crate) fn is_in(&self, nfa: &Nfa) -> bool {
        let own = |&symbol: &Symbol| {
            self.universe.name(symbol).map_or(Some(symbol), |name| nfa.alphabet().universe().named(name))
        };
        self.symbols.iter().map(own).collect::<Option<Vec<Symbol>>>().is_some_and(|word| nfa.accepts(&word))
    }

    /// The symbols of the string.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// The union of the operands' universes, which the symbols belong to.
    pub fn universe(&self) -> &Universe {
        &self.universe
    }
}

impl std::fmt::Display for Witness {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.universe.spell(&self.symbols))
    }
}

/// Two NFAs as one, with the start states of each.
struct Pair<'a> {
    operands: [&'a Nfa; 2],
    joint: Nfa,
    starts: [Vec<NfaStateId>; 2],
}

impl<'a> Pair<'a> {
    fn new(left: &'a Nfa, right: &'a Nfa, meter: &mut Meter) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::for_copies(&[left, right], meter)?;
        let starts = [left, right].map(|nfa| {
            let moved = builder.add_nfa(nfa, true);
            nfa.starts().iter().map(|&start| moved(start)).collect()
        });
        Ok(Self { operands: [left, right], joint: builder.build(), starts })
    }

    /// Checks a string against the operands themselves, which the search never saw.
    fn witness(&self, symbols: Vec<Symbol>, expected: [bool; 2]) -> Witness {
        let witness = Witness::new(symbols, self.joint.alphabet().universe());
        assert_eq!(
            self.operands.map(|nfa| witness.is_in(nfa)),
            expected,
            "the search found a string that the automata do not confirm"
        );
        witness
    }

    /// A shortest string that is only on one of the given sides.
    fn only_on(&self, sides: &[Side], meter: &mut Meter) -> Result<Option<(Side, Witness)>, LimitError> {
        let mut space = Space::new(&self.joint, meter);
        'attempt: loop {
            let start = |&side: &Side| {
                let (inner, outer) = (&self.starts[side as usize], &self.starts[1 - side as usize]);
                (side, Inclusion::new(&mut space, inner, outer))
            };
            let mut searches: Vec<(Side, Inclusion)> = sides.iter().map(start).collect();
            // The directions advance in step, so that an easy difference never waits for a hard proof.
            while !searches.is_empty() {
                let found = searches
                    .iter()
                    .filter_map(|(side, search)| Some((*side, search.counterexample(&space)?)));
                if let Some((side, (_, symbols))) = found.min_by_key(|(_, (cost, _))| *cost) {
                    return Ok(Some((
                        side,
                        self.witness(symbols, [side == Side::Left, side == Side::Right]),
                    )));
                }
                for (_, search) in &mut searches {
                    if search.advance(&mut space)? == Progress::Restart {
                        continue 'attempt;
                    }
                }
                searches.retain(|(_, search)| !search.is_exhausted());
            }
            return Ok(None);
        }
    }
}

impl Nfa {
    /// A shortest string that exactly one of the two accepts, with the side that accepts it, or `None`
    /// if the languages are equal. The search is lazy and stops at the first difference.
    ///
    /// Here and in every operation on two automata, characters that meet bytes stand for their UTF-8.
    pub fn distinguish(&self, other: &Self, limits: &Limits) -> Result<Option<(Side, Witness)>, LimitError> {
        let ([left, right], meter) = (Unit::align([self, other], limits)?, &mut Meter::new(limits));
        Pair::new(&left, &right, meter)?.only_on(&[Side::Left, Side::Right], meter)
    }

    /// A shortest string of this language that the other lacks, or `None` if this is a subset of it.
    /// The search is lazy and stops at the first such string.
    pub fn word_outside(&self, other: &Self, limits: &Limits) -> Result<Option<Witness>, LimitError> {
        let [left, right] = Unit::align([self, other], limits)?;
        left.metered_word_outside(&right, &mut Meter::new(limits))
    }

    fn metered_word_outside(&self, other: &Self, meter: &mut Meter) -> Result<Option<Witness>, LimitError> {
        Ok(Pair::new(self, other, meter)?.only_on(&[Side::Left], meter)?.map(|found| found.1))
    }

    /// A shortest string in both languages, or `None` if they are disjoint. The cost is at most the
    /// product of the NFAs' sizes.
    pub fn common_word(&self, other: &Self, limits: &Limits) -> Result<Option<Witness>, LimitError> {
        let ([left, right], meter) = (Unit::align([self, other], limits)?, &mut Meter::new(limits));
        let pair = Pair::new(&left, &right, meter)?;
        let word = overlap::common_word(&mut Space::new(&pair.joint, meter), &pair.starts)?;
        Ok(word.map(|word| pair.witness(word, [true, true])))
    }
}
