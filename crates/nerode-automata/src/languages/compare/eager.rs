//! The textbook ways to compare, which build both DFAs first.

use rustc_hash::FxHashSet;

use super::space::Trail;
use super::{Pair, Side, Witness};
use crate::{Dfa, LimitError, Limits, Meter, Nfa, PairTable, StateId, Symbol, Unit, aligned};

/// A way to decide whether two languages are equal. All give a shortest witness.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Search the NFAs with antichains, and stop at the first difference.
    #[default]
    Lazy,
    /// Minimise both DFAs and test them for isomorphism: O(m log n) after the subset constructions.
    Minimize,
    /// Fill one [`PairTable`] for both DFAs side by side: O(k n²) after the subset constructions.
    Table,
}

impl Nfa {
    /// [`distinguish`](Self::distinguish), by the method of your choice.
    pub fn distinguish_by(
        &self,
        other: &Self,
        method: Method,
        limits: &Limits,
    ) -> Result<Option<(Side, Witness)>, LimitError> {
        if method == Method::Lazy {
            return self.distinguish(other, limits);
        }
        let nfas = Unit::align([self, other], limits)?;
        let (left, right) = (nfas[0].determinize(limits)?, nfas[1].determinize(limits)?);
        let mut meter = Meter::new(limits);
        let word = if method == Method::Table {
            let [mut both, right] = aligned(&left, &right, &mut meter)?;
            both.machine.append(&right.machine);
            let starts = both.machine.starts.split_off(1);
            PairTable::new(&both, limits)?.mark(both.start(), starts[0]).map(|mark| mark.suffix)
        } else {
            let [left, right] = [left, right].map(|dfa| dfa.minimize());
            let [left, right] = aligned(&left, &right, &mut meter)?;
            match left.isomorphism(&right) {
                Some(_) => None,
                None => first_difference(
                    [&left.completed(limits)?, &right.completed(limits)?],
                    [left.start(), right.start()],
                    limits,
                )?,
            }
        };
        let pair = Pair::new(&nfas[0], &nfas[1], &mut Meter::new(limits))?;
        Ok(word.map(|word| {
            match Witness::new(word.clone(), pair.joint.alphabet().universe()).is_in(&nfas[0]) {
                true => (Side::Left, pair.witness(word, [true, false])),
                false => (Side::Right, pair.witness(word, [false, true])),
            }
        }))
    }
}

/// A shortest string that only one of two states accepts. The DFAs are complete, over one alphabet.
pub(crate) fn first_difference(
    dfas: [&Dfa; 2],
    from: [StateId; 2],
    limits: &Limits,
) -> Result<Option<Vec<Symbol>>, LimitError> {
    let mut classes: Vec<_> = dfas[0].alphabet.examples().iter().copied().zip(0..).collect();
    classes.sort_unstable();
    let (mut nodes, mut seen) = (vec![(from, Trail::START)], FxHashSet::from_iter([from]));
    let (mut meter, mut done) = (Meter::new(limits), 0);
    while let Some(&(pair, trail)) = nodes.get(done) {
        if dfas[0].is_accepting(pair[0]) != dfas[1].is_accepting(pair[1]) {
            return Ok(Some(Trail::word(done, |node| nodes[node].1)));
        }
        for &(example, class) in &classes {
            let next = [0, 1].map(|side| dfas[side].edges(pair[side])[class].to);
            nodes.extend(seen.insert(next).then(|| (next, trail.then(done, example))));
        }
        meter.spend(16 * classes.len());
        meter.check(0, 40 * nodes.len())?;
        done += 1;
    }
    Ok(None)
}
