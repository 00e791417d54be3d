//! From an automaton over characters to one over their bytes in UTF-8.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::{Alphabet, Nfa, NfaBuilder, RawBuilder, SetId, Symbol, SymbolSet, Universe};

/// For each longer form: its first and last character, the fixed bits of its first byte, and how many follow.
const LONG_FORMS: [(Symbol, Symbol, Symbol, u32); 3] =
    [(0x80, 0x7FF, 0xC0, 1), (0x800, 0xFFFF, 0xE0, 2), (0x1_0000, 0x10_FFFF, 0xF0, 3)];

/// A place within a character: the bytes that may come next, by the place that they lead to.
type Place = Vec<(usize, SymbolSet)>;

/// The place after a character's last byte.
const END: usize = 0;

/// The places within the characters of some sets. Equal places are one, which keeps `\w` to a few hundred.
struct Places {
    all: Vec<Place>,
    numbers: FxHashMap<Place, usize>,
}

impl Places {
    fn new() -> Self {
        Self { all: vec![Place::new()], numbers: FxHashMap::default() }
    }

    fn number(&mut self, steps: Vec<(usize, (Symbol, Symbol))>) -> usize {
        let mut by_target: BTreeMap<usize, Vec<_>> = BTreeMap::new();
        steps.into_iter().for_each(|(next, bytes)| by_target.entry(next).or_default().push(bytes));
        let place = by_target.into_iter().map(|(next, bytes)| (next, SymbolSet::from_ranges(bytes)));
        *self.numbers.entry(place.collect()).or_insert_with_key(|place| {
            self.all.push(place.clone());
            self.all.len() - 1
        })
    }

    /// The place before the last `count` bytes of those characters of a set that differ from `first` only in
    /// these bytes, if there are any. A character has at most three such bytes, which bounds the recursion.
    fn within(&mut self, set: &SymbolSet, first: Symbol, count: u32) -> Option<usize> {
        let last = first + (1 << (6 * count)) - 1;
        let ranges = &set.ranges()[set.ranges().partition_point(|range| range.1 < first)..];
        let &(from, to) = ranges.first().filter(|range| range.0 <= last)?;
        let Some(rest) = count.checked_sub(1) else { return Some(END) };
        let steps = if from <= first && last <= to {
            vec![(self.within(set, first, rest)?, (0x80, 0xBF))]
        } else {
            self.steps(set, first, 0x80, rest)
        };
        Some(self.number(steps))
    }

    /// The steps on one byte, which has up to six bits of the character beside its `fixed` ones.
    fn steps(
        &mut self,
        set: &SymbolSet,
        first: Symbol,
        fixed: Symbol,
        rest: u32,
    ) -> Vec<(usize, (Symbol, Symbol))> {
        let step = |bits: Symbol| {
            Some((self.within(set, first + (bits << (6 * rest)), rest)?, (fixed | bits, fixed | bits)))
        };
        (0..64).filter_map(step).collect()
    }

    /// The place before any symbol of a set. Named symbols stay as they are.
    fn before(&mut self, set: &SymbolSet) -> usize {
        let short = set.difference(&super::unit::beyond_ascii());
        let mut steps: Vec<_> = short.ranges().iter().map(|&range| (END, range)).collect();
        for (first, last, fixed, rest) in LONG_FORMS {
            let part = set.intersection(&SymbolSet::from_ranges([(first, last)]));
            steps.extend(self.steps(&part, 0, fixed, rest));
        }
        self.number(steps)
    }

    fn sets(&self) -> impl Iterator<Item = &SymbolSet> {
        self.all.iter().flatten().map(|step| &step.1)
    }
}

/// The bytes that a universe's characters have in UTF-8, and its named symbols. All of Unicode gives all bytes.
#[must_use]
pub fn utf8_universe(universe: &Universe) -> Universe {
    if universe.is_bytes() {
        return universe.clone();
    }
    let mut bytes = Universe::bytes();
    if universe.unnamed() != *Universe::unicode().symbols() {
        let mut places = Places::new();
        places.before(&universe.unnamed());
        bytes = bytes.restricted(&SymbolSet::from_ranges(places.sets().flat_map(SymbolSet::ranges).copied()));
    }
    bytes.with_names(universe.names().iter().cloned())
}

impl Nfa {
    /// The automaton for the same strings in UTF-8. States keep their numbers, and new ones follow them.
    /// `check` is given the states and the bytes of memory so far.
    pub(super) fn encode<E>(&self, check: impl Fn(usize, usize) -> Result<(), E>) -> Result<Self, E> {
        let mut places = Places::new();
        let entries: Vec<usize> = self
            .sets()
            .map(|set| places.before(&self.alphabet().symbols_of(self.classes(set).iter().copied())))
            .collect();
        let mut builder =
            NfaBuilder::new(Alphabet::new(&utf8_universe(self.alphabet().universe()), places.sets()));
        let steps: Vec<Vec<(usize, SetId)>> = places
            .all
            .iter()
            .map(|place| place.iter().map(|(next, bytes)| (*next, builder.set(bytes))).collect())
            .collect();
        self.states().for_each(|state| _ = builder.add_labelled_state(self.label(state)));
        self.starts().iter().for_each(|&start| builder.add_start(start));

        // Moves to one state share their states within characters.
        let (mut inner, mut pending) = (FxHashMap::default(), Vec::new());
        for state in self.states() {
            self.empty_moves(state).iter().for_each(|&to| builder.add_empty_move(state, to));
            pending.extend(self.moves(state).iter().map(|step| (state, entries[step.on.index()], step.to)));
            while let Some((from, place, target)) = pending.pop() {
                for &(next, on) in &steps[place] {
                    let add = || {
                        let added = builder.add_state(false);
                        pending.push((added, next, target));
                        added
                    };
                    let to =
                        if next == END { target } else { *inner.entry((next, target)).or_insert_with(add) };
                    builder.add_move(from, on, to);
                }
                // Building copies the moves, and an entry of the table takes 24 bytes and as much in spare room.
                check(self.state_count() + inner.len(), 2 * builder.bytes() + 48 * inner.len())?;
            }
        }
        Ok(builder.build())
    }
}
