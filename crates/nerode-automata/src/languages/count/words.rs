//! The strings of a language by length: counted, listed and sampled.
//!
//! One table serves all three. Layer r holds, for each state that accepts a string of exactly r symbols,
//! how many it accepts. The k-th string of a length is then found symbol by symbol. Listing never gets far
//! enough to tell large counts apart, so until more is asked for, the table holds them capped.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::languages::rng::Rng;
use crate::{Dfa, Edge, LimitError, Limits, Meter, Rows, StateId, Symbol};

/// The strings of a DFA's language. As an iterator it lists them lazily, shortest first and then in
/// order of symbols; it ends after a limit's error.
#[derive(Clone, Debug)]
pub struct Words<'a> {
    dfa: &'a Dfa,
    incoming: Rows<Edge>,
    sizes: Vec<u32>,
    /// Each is sorted by state. After an empty one, all would be empty.
    layers: Rows<(StateId, BigUint)>,
    is_live: Vec<bool>,
    is_capped: bool,
    digit_bytes: usize,
    meter: Meter,
    /// The length and number of the next string to list.
    next: Option<(usize, BigUint)>,
    rng: Rng,
}

impl Dfa {
    /// The strings of the language. The work for each length is done when that is first asked for.
    pub fn words(&self, limits: &Limits) -> Words<'_> {
        let (is_live, mut layers) = (self.liveness(), Rows::default());
        layers.push_row(
            self.states()
                .filter(|&state| is_live[state.index()] && self.is_accepting(state))
                .map(|state| (state, 1u8.into())),
        );
        let (incoming, sizes, next) =
            (self.machine.reversed_edges(), self.class_sizes(), Some((0, BigUint::ZERO)));
        Words {
            dfa: self,
            incoming,
            sizes,
            layers,
            is_live,
            is_capped: true,
            digit_bytes: 0,
            meter: Meter::new(limits),
            next,
            rng: Rng(0),
        }
    }
}

impl Words<'_> {
    /// Sets the seed for [`sample`](Self::sample), which is 0 at first.
    #[must_use]
    pub fn seeded(mut self, seed: u64) -> Self {
        self.rng = Rng(seed);
        self
    }

    /// Makes the listing start with the strings of this length.
    #[must_use]
    pub fn starting_at(mut self, length: usize) -> Self {
        self.next = Some((length, BigUint::ZERO));
        self
    }

    /// Fills the table up to a length. Returns whether any string is that long or longer.
    fn reach(&mut self, length: usize) -> Result<bool, LimitError> {
        while self.layers.len() <= length && !self.layers[self.layers.len() - 1].is_empty() {
            let mut sums: FxHashMap<StateId, BigUint> = FxHashMap::default();
            for (state, count) in &self.layers[self.layers.len() - 1] {
                for edge in self.incoming[state.index()].iter().filter(|edge| self.is_live[edge.to.index()]) {
                    *sums.entry(edge.to).or_default() += count * self.sizes[edge.class.index()];
                    self.meter.spend(40 + count.bits() as usize / 64);
                }
            }
            let mut layer: Vec<_> = sums.into_iter().collect();
            layer.sort_unstable_by_key(|entry| entry.0);
            let too_large =
                layer.iter_mut().filter(|entry| self.is_capped && entry.1.bits() > u64::BITS.into());
            too_large.for_each(|entry| entry.1 = u64::MAX.into());
            self.digit_bytes += layer.iter().map(|entry| 32 + entry.1.bits() as usize / 8).sum::<usize>();
            self.layers.push_row(layer);
            self.meter.check(0, self.layers.bytes() + self.digit_bytes)?;
        }
        Ok(length < self.layers.len() && !self.layers[length].is_empty())
    }

    /// Like `reach`, with exact counts from now on.
    fn reach_exactly(&mut self, length: usize) -> Result<bool, LimitError> {
        if std::mem::take(&mut self.is_capped) {
            let first = self.layers[0].to_vec();
            (self.layers, self.digit_bytes) = Default::default();
            self.layers.push_row(first);
        }
        self.reach(length)
    }

    fn count_from(&self, state: StateId, length: usize) -> Option<&BigUint> {
        let layer = &self.layers[length.min(self.layers.len() - 1)];
        layer.binary_search_by_key(&state, |entry| entry.0).ok().map(|at| &layer[at].1)
    }

    /// The exact number of strings of a length.
    pub fn count_of_length(&mut self, length: usize) -> Result<BigUint, LimitError> {
        self.reach_exactly(length)?;
        Ok(self.count_from(self.dfa.start(), length).cloned().unwrap_or_default())
    }

    /// The string of a length that has `number` others of that length before it.
    fn unrank(&self, length: usize, mut number: BigUint) -> Vec<Symbol> {
        let (mut word, mut state) = (Vec::with_capacity(length), self.dfa.start());
        for rest in (0..length).rev() {
            for &(first, last, class) in self.dfa.alphabet.ranges() {
                let Some((to, each)) =
                    self.dfa.next(state, class).and_then(|to| Some((to, self.count_from(to, rest)?)))
                else {
                    continue;
                };
                let all = each * (last - first + 1);
                if number < all {
                    word.push(first + u32::try_from(&number / each).unwrap_or_default());
                    (number, state) = (number % each, to);
                    break;
                }
                number -= all;
            }
        }
        word
    }

    /// A string drawn uniformly from all whose length is in a range, or `None` if there is none.
    pub fn sample(&mut self, lengths: RangeInclusive<usize>) -> Result<Option<Vec<Symbol>>, LimitError> {
        self.reach_exactly(*lengths.end())?;
        let lengths = *lengths.start()..=(self.layers.len() - 1).min(*lengths.end());
        let total: BigUint =
            lengths.clone().filter_map(|length| self.count_from(self.dfa.start(), length)).sum();
        if total == BigUint::ZERO {
            return Ok(None);
        }
        let mut number = self.rng.big_below(&total);
        for (length, count) in
            lengths.filter_map(|length| Some((length, self.count_from(self.dfa.start(), length)?)))
        {
            if number < *count {
                return Ok(Some(self.unrank(length, number)));
            }
            number -= count;
        }
        Ok(None)
    }
}

impl Iterator for Words<'_> {
    type Item = Result<Vec<Symbol>, LimitError>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut length, mut number) = self.next.take()?;
        loop {
            match self.reach(length) {
                Err(error) => return Some(Err(error)),
                Ok(false) => return None,
                Ok(true)
                    if self.count_from(self.dfa.start(), length).is_some_and(|count| number < *count) =>
                {
                    break;
                }
                Ok(true) => (length, number) = (length + 1, BigUint::ZERO),
            }
        }
        self.next = Some((length, &number + 1u8));
        Some(Ok(self.unrank(length, number)))
    }
}
