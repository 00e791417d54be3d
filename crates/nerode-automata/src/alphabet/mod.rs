//! The partition of a universe into classes.
//!
//! Every automaton works on class numbers, so `\w` costs one column however many characters it holds.
//! Classes are not empty and are ordered by their smallest symbol, which makes numbering canonical.

mod readable;
mod symbols;
mod universe;

use std::hash::BuildHasher;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxBuildHasher;

pub(crate) use readable::Example;
pub use symbols::{Symbol, SymbolSet};
pub use universe::Universe;

use crate::{ClassId, Interner, LimitError, Meter, sort_by_rank};

/// What sorting or searching costs for one range.
const RANGE_STEPS: usize = 8;
/// What a piece of the universe takes, by the time it is in a class.
const PIECE_BYTES: usize = 48;

/// A [`Universe`] divided into classes. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet(Arc<Partition>);

#[derive(Debug)]
struct Partition {
    universe: Universe,
    classes: Vec<SymbolSet>,
    /// The ranges of all classes, in order.
    ranges: Vec<(Symbol, Symbol, ClassId)>,
    examples: OnceLock<Vec<Example>>,
}

impl PartialEq for Partition {
    fn eq(&self, other: &Self) -> bool {
        self.universe == other.universe && self.ranges == other.ranges
    }
}

impl Eq for Partition {}

/// A changing set of sets, with one number for each value that it takes, in O(log n) a change. It is a
/// binary tree over words of bits, in which equal subtrees have equal numbers.
struct Members {
    tree: Vec<u32>,
    known: Interner,
}

impl Members {
    fn new(count: usize) -> Self {
        let mut known = Interner::default();
        known.intern(&[0, 0]);
        Self { tree: vec![0; 4 * count.div_ceil(64).next_power_of_two()], known }
    }

    fn switch(&mut self, member: usize) -> usize {
        let mut node = self.tree.len() / 2 + member / 32;
        self.tree[node] ^= 1 << (member % 32);
        while node > 1 {
            node /= 2;
            self.tree[node] = self.known.intern(&self.tree[2 * node..2 * node + 2]) as u32;
        }
        self.tree[1] as usize
    }
}

impl Alphabet {
    /// The coarsest partition in which each of the sets is a union of classes.
    pub fn new<'a>(universe: &Universe, sets: impl IntoIterator<Item = &'a SymbolSet>) -> Self {
        Meter::unlimited(|meter| metered_alphabet(universe, sets, meter))
    }

    /// Builds classes from ordered ranges, each with a group number below `groups`.
    fn from_pieces(
        universe: &Universe,
        pieces: impl Iterator<Item = (Symbol, Symbol, usize)>,
        groups: usize,
    ) -> Self {
        let mut class_of_group: Vec<Option<ClassId>> = vec![None; groups];
        let mut members: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        let mut ranges: Vec<(Symbol, Symbol, ClassId)> = Vec::new();
        for (first, last, group) in pieces {
            let class = *class_of_group[group].get_or_insert_with(|| {
                members.push(Vec::new());
                ClassId::new(members.len() - 1)
            });
            members[class.index()].push((first, last));
            match ranges.last_mut() {
                Some(range) if range.2 == class && range.1 + 1 == first => range.1 = last,
                _ => ranges.push((first, last, class)),
            }
        }
        let classes = members.into_iter().map(SymbolSet::from_ranges).collect();
        Self(Arc::new(Partition { universe: universe.clone(), classes, ranges, examples: OnceLock::new() }))
    }

    /// The coarsest partition, of the union of the universes, that refines all of these.
    pub(crate) fn common(alphabets: &[&Self], meter: &mut Meter) -> Result<Self, LimitError> {
        let Some(&first) = alphabets.first() else { return Ok(Self::new(&Universe::of_chars(""), [])) };
        if alphabets.iter().all(|&alphabet| alphabet == first) {
            return Ok(first.clone());
        }
        meter.check(0, alphabets.iter().map(|alphabet| alphabet.bytes()).sum())?;
        let universe =
            alphabets.iter().fold(first.universe().clone(), |all, next| all.union(next.universe()));
        let sets: Vec<SymbolSet> =
            alphabets.iter().flat_map(|alphabet| alphabet.classes_in(&universe)).collect();
        metered_alphabet(&universe, &sets, meter)
    }

    /// The memory in use. Each range stands both in its class and in the list of all.
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.0.classes[..]) + 2 * size_of_val(&self.0.ranges[..])
    }

    pub(crate) fn classes_in<'a>(&'a self, larger: &'a Universe) -> impl Iterator<Item = SymbolSet> + 'a {
        self.0.classes.iter().map(move |class| self.universe().translate(class, larger))
    }

    /// For each class, the classes of a finer alphabet that make it up.
    pub(crate) fn parts_in(&self, finer: &Self) -> Vec<Vec<ClassId>> {
        self.classes_in(finer.universe()).map(|class| finer.classes_of(&class)).collect()
    }

    /// Joins the classes with equal group numbers, which must be below the number of classes.
    #[doc(hidden)]
    pub fn merged(&self, group: &[usize]) -> Self {
        let pieces = self.0.ranges.iter().map(|&(first, last, class)| (first, last, group[class.index()]));
        Self::from_pieces(self.universe(), pieces, group.len())
    }

    pub(crate) fn example_cache(&self) -> &OnceLock<Vec<Example>> {
        &self.0.examples
    }

    /// The symbols that are divided.
    pub fn universe(&self) -> &Universe {
        &self.0.universe
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.0.classes.len()
    }

    /// The classes, in order.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = ClassId> + Clone + use<> {
        (0..self.class_count()).map(ClassId::new)
    }

    /// The symbols of a class.
    pub fn symbols(&self, class: ClassId) -> &SymbolSet {
        &self.0.classes[class.index()]
    }

    /// The symbols of several classes.
    pub fn symbols_of(&self, classes: impl IntoIterator<Item = ClassId>) -> SymbolSet {
        SymbolSet::from_ranges(
            classes.into_iter().flat_map(|class| self.symbols(class).ranges().iter().copied()),
        )
    }

    /// The class of a symbol, if it is in the universe.
    pub fn class_of(&self, symbol: Symbol) -> Option<ClassId> {
        let range = self.0.ranges.get(self.0.ranges.partition_point(|range| range.1 < symbol))?;
        (range.0 <= symbol).then_some(range.2)
    }

    /// The classes that meet a set, in order.
    pub fn classes_of(&self, set: &SymbolSet) -> Vec<ClassId> {
        let ranges = &self.0.ranges;
        let mut classes = Vec::new();
        for &(first, last) in set.ranges() {
            let from = ranges.partition_point(|range| range.1 < first);
            classes.extend(ranges[from..].iter().take_while(|range| range.0 <= last).map(|range| range.2));
        }
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// The ranges of all classes, in order of symbols.
    #[doc(hidden)]
    pub fn ranges(&self) -> &[(Symbol, Symbol, ClassId)] {
        &self.0.ranges
    }
}

/// [`Alphabet::new`], within limits.
pub fn metered_alphabet<'a>(
    universe: &Universe,
    sets: impl IntoIterator<Item = &'a SymbolSet>,
    meter: &mut Meter,
) -> Result<Alphabet, LimitError> {
    alphabet_of(universe, sets.into_iter().collect(), meter)
}

fn alphabet_of<'a>(
    universe: &'a Universe,
    mut sets: Vec<&'a SymbolSet>,
    meter: &mut Meter,
) -> Result<Alphabet, LimitError> {
    // A set that stays twice after a collision costs only time.
    sort_by_rank(&mut sets, |set| FxBuildHasher.hash_one(set) as usize);
    sets.dedup();
    sets.push(universe.symbols());
    // Each end of a range switches one set on or off: its symbol above the set's number.
    let count = 2 * sets.iter().map(|set| set.ranges().len()).sum::<usize>();
    // A switch is sorted, and then climbs a tree over the sets.
    meter.spend(count * RANGE_STEPS * (2 + (sets.len() / 32 + 1).ilog2() as usize));
    meter.check(0, count * size_of::<u64>())?;
    let mut switches: Vec<u64> = Vec::with_capacity(count);
    for (number, set) in sets.iter().enumerate() {
        for &(first, last) in set.ranges() {
            switches.extend([
                u64::from(first) << 32 | number as u64,
                (u64::from(last) + 1).min(u64::from(Symbol::MAX)) << 32 | number as u64,
            ]);
        }
    }
    switches.sort_unstable();
    let (mut members, mut pieces) = (Members::new(sets.len()), Vec::new());
    for (at, &switch) in switches.iter().enumerate() {
        let (first, group) = ((switch >> 32) as Symbol, members.switch(switch as u32 as usize));
        let end = switches.get(at + 1).map_or(first, |next| (next >> 32) as Symbol);
        if first < end && universe.symbols().contains(first) {
            pieces.push((first, end - 1, group));
        }
        meter.check(0, size_of_val(&switches[..]) + members.known.bytes() + PIECE_BYTES * pieces.len())?;
    }
    Ok(Alphabet::from_pieces(universe, pieces.into_iter(), members.known.len()))
}

/// [`Alphabet::classes_of`], within limits. A set of one range can meet a million of the alphabet's.
pub fn metered_classes(
    alphabet: &Alphabet,
    set: &SymbolSet,
    meter: &mut Meter,
) -> Result<Vec<ClassId>, LimitError> {
    let ranges = &alphabet.0.ranges;
    let met = |&(first, last): &(Symbol, Symbol)| {
        ranges.partition_point(|range| range.0 <= last) - ranges.partition_point(|range| range.1 < first)
    };
    meter.spend(RANGE_STEPS * set.ranges().len() + 2 * set.ranges().iter().map(met).sum::<usize>());
    meter.check(0, 0).map(|()| alphabet.classes_of(set))
}
