//! One step of the subset construction: from a set of NFA states to its successor on every class.
//!
//! The significant NFA states are numbered as *items*. A set's *key* is a bit set of items if the NFA
//! is small and nothing is pruned, and otherwise their sorted list.

use super::Simulation;
use crate::store::bits::{self, Marks};
use crate::store::interner::mix;
use crate::{ClassId, Interner, Label, LimitError, Meter, NO_LABEL, Nfa, NfaStateId, Rows};

const NOT_AN_ITEM: u32 = u32::MAX;
const MOST_ITEMS_IN_BITS: usize = 64;
const MOST_CLASSES_FOR_BITS: usize = 16;
/// How many targets a bucket keeps room for between steps. More are seldom needed.
const KEPT_BUCKET: usize = 256;
/// What interning a key costs, in steps: it usually misses the cache.
const INTERN_STEPS: usize = 24;

#[derive(Debug)]
pub(crate) struct Stepper<'a> {
    nfa: &'a Nfa,
    items: Vec<NfaStateId>,
    item_of: Vec<u32>,
    small: Option<SmallTables>,
    simulation: Option<Simulation>,
    /// For each class, the targets of the moves on it.
    buckets: Vec<Vec<NfaStateId>>,
    touched: Vec<ClassId>,
    pending: Vec<NfaStateId>,
    seen: Marks,
    key: Vec<u32>,
}

/// Successors by look-up, four items at a time.
#[derive(Debug)]
struct SmallTables {
    /// Indexed by nibble position, nibble value and class.
    successors: Vec<u64>,
    labelled: u64,
}

impl SmallTables {
    #[inline]
    fn successors_of(&self, key: &[u32], classes: usize) -> [u64; MOST_CLASSES_FOR_BITS] {
        let mut reached = [0; MOST_CLASSES_FOR_BITS];
        let (mut rest, mut position) = (join(key), 0);
        while rest != 0 {
            let row = &self.successors[(position * 16 + rest as usize % 16) * classes..][..classes];
            reached.iter_mut().zip(row).for_each(|(set, more)| *set |= more);
            (rest, position) = (rest >> 4, position + 1);
        }
        reached
    }
}

impl<'a> Stepper<'a> {
    pub(crate) fn new(nfa: &'a Nfa) -> Self {
        let is_significant = |&state: &NfaStateId| nfa.is_accepting(state) || !nfa.moves(state).is_empty();
        let items: Vec<NfaStateId> = nfa.states().filter(is_significant).collect();
        let mut item_of = vec![NOT_AN_ITEM; nfa.state_count()];
        for (item, state) in items.iter().enumerate() {
            item_of[state.index()] = item as u32;
        }
        let (touched, pending, key) = Default::default();
        let (buckets, seen) = (Vec::new(), Marks::new(nfa.state_count()));
        Self { nfa, items, item_of, small: None, simulation: None, buckets, touched, pending, seen, key }
    }

    pub(crate) fn item_count(&self) -> usize {
        self.items.len()
    }

    /// The NFA state that an item stands for.
    pub(crate) fn state(&self, item: u32) -> NfaStateId {
        self.items[item as usize]
    }

    pub(crate) fn simulation(&self) -> Option<&Simulation> {
        self.simulation.as_ref()
    }

    /// Prunes all later keys, if that can drop anything; otherwise moves to bit sets, if they fit.
    /// Returns whether keys have changed their meaning.
    pub(crate) fn start_pruning(&mut self, meter: &mut Meter) -> bool {
        let class_count = self.nfa.alphabet().class_count();
        if !self.prune_lists(meter)
            && self.items.len() <= MOST_ITEMS_IN_BITS
            && class_count <= MOST_CLASSES_FOR_BITS
        {
            self.small = Some(self.small_tables());
        }
        self.simulation.is_some() || self.small.is_some()
    }

    /// Prunes all later keys, which stay lists. Returns whether that can drop anything.
    pub(crate) fn prune_lists(&mut self, meter: &mut Meter) -> bool {
        let simulation =
            self.follow_sets(meter).and_then(|follow| Simulation::new(self.nfa, &self.items, &follow, meter));
        self.simulation = simulation.or_else(|| self.universal_items());
        self.simulation.is_some()
    }

    /// For each move of each item in turn, the items behind it. Gives up if they are too many.
    fn follow_sets(&mut self, meter: &Meter) -> Option<Rows<u32>> {
        if self.items.len() > Simulation::MOST_ITEMS {
            return None;
        }
        let (mut follow, mut visited) = (Rows::default(), 0);
        for item in 0..self.items.len() {
            for step in self.nfa.moves(self.items[item]) {
                self.pending.push(step.to);
                visited += self.close();
                follow.push_row(self.key.iter().copied());
                if visited > Simulation::MOST_LINKS || meter.check(0, follow.bytes()).is_err() {
                    return None;
                }
            }
        }
        Some(follow)
    }

    /// The cheap stand-in for a simulation: an item that loops on everything with acceptance beside it
    /// covers all others.
    fn universal_items(&mut self) -> Option<Simulation> {
        let nfa = self.nfa;
        let mut labels = self.items.iter().map(|&state| nfa.label(state)).filter(|&label| label != NO_LABEL);
        let first_label = labels.next()?;
        if labels.any(|label| label != first_label) {
            return None;
        }
        let (mut universal, mut visited) = (vec![false; self.items.len()], 0);
        for (item, is_universal) in universal.iter_mut().enumerate() {
            let moves = nfa.moves(self.items[item]).iter();
            for step in moves.filter(|step| nfa.classes(step.on).len() == nfa.alphabet().class_count()) {
                self.pending.push(step.to);
                visited += self.close();
                *is_universal |= self.key.binary_search(&(item as u32)).is_ok()
                    && self.key.iter().any(|&other| nfa.is_accepting(self.state(other)));
            }
            if visited > Simulation::MOST_LINKS {
                break;
            }
        }
        Simulation::of_universal(universal, self.items.iter().map(|&state| nfa.is_accepting(state)).collect())
    }

    fn small_tables(&mut self) -> SmallTables {
        let classes = self.nfa.alphabet().class_count();
        let mut tables = SmallTables { successors: vec![0; 16 * 16 * classes], labelled: 0 };
        for item in 0..self.items.len() {
            tables.labelled |= u64::from(self.nfa.is_accepting(self.items[item])) << item;
            for step in self.nfa.moves(self.items[item]) {
                self.pending.push(step.to);
                self.close();
                let reached = self.key.iter().fold(0, |set, &item| set | 1u64 << item);
                for nibble in (0..16).filter(|nibble| nibble >> (item % 4) & 1 != 0) {
                    for class in self.nfa.classes(step.on) {
                        tables.successors[(item / 4 * 16 + nibble) * classes + class.index()] |= reached;
                    }
                }
            }
        }
        tables
    }

    /// Makes `key` the sorted items that `pending` reaches by empty moves. Returns the work done.
    #[inline]
    fn close(&mut self) -> usize {
        let (key, item_of) = (&mut self.key, &self.item_of);
        key.clear();
        let mut visited = 0;
        self.nfa.close(&mut self.pending, &mut self.seen, |state| {
            visited += 1;
            if item_of[state.index()] != NOT_AN_ITEM {
                key.push(item_of[state.index()]);
            }
        });
        if let Some(simulation) = &self.simulation {
            visited += simulation.prune(key);
        } else if key.len() > 1 {
            key.sort_unstable();
        }
        2 * visited + key.len()
    }

    /// The key of the set that these states reach by empty moves.
    pub(crate) fn entry(&mut self, states: &[NfaStateId]) -> &[u32] {
        self.pending.extend_from_slice(states);
        self.close();
        if self.small.is_some() {
            let set = self.key.drain(..).fold(0, |set, item| set | 1u64 << item);
            self.key.extend(split(set));
        }
        &self.key
    }

    /// Fills `labels` with the labels of a set's members.
    #[inline]
    pub(crate) fn labels(&self, key: &[u32], labels: &mut Vec<Label>) {
        labels.clear();
        let label = |item: usize| self.nfa.label(self.items[item]);
        match &self.small {
            Some(small) => {
                bits::for_each(&split(join(key) & small.labelled), |item| labels.push(label(item)))
            }
            None => {
                labels.extend(key.iter().map(|&item| label(item as usize)).filter(|&label| label != NO_LABEL))
            }
        }
    }

    /// Interns each successor of a set that is not empty, and reports it, in order of classes.
    #[inline]
    pub(crate) fn step(
        &mut self,
        key: &[u32],
        sets: &mut Interner,
        meter: &mut Meter,
        mut found: impl FnMut(ClassId, usize),
    ) -> Result<(), LimitError> {
        let Some(small) = &self.small else { return self.step_list(key, sets, meter, found) };
        let (classes, reached) =
            (self.nfa.alphabet().class_count(), small.successors_of(key, self.nfa.alphabet().class_count()));
        for (class, &set) in reached[..classes].iter().enumerate().filter(|(_, set)| **set != 0) {
            meter.spend(INTERN_STEPS);
            found(ClassId::new(class), sets.intern(&split(set)));
        }
        Ok(())
    }

    /// Prepares the interner for stepping these sets, where finding their successors costs less than a cache miss.
    pub(crate) fn warm(&mut self, numbers: std::ops::Range<usize>, sets: &Interner) {
        let (Some(small), classes) = (&self.small, self.nfa.alphabet().class_count()) else { return };
        self.key.clear();
        for number in numbers {
            small.successors_of(sets.key(number), classes)[..classes]
                .iter()
                .for_each(|&set| self.key.extend(split(set)));
        }
        sets.warm(self.key.chunks_exact(2));
    }

    fn step_list(
        &mut self,
        key: &[u32],
        sets: &mut Interner,
        meter: &mut Meter,
        mut found: impl FnMut(ClassId, usize),
    ) -> Result<(), LimitError> {
        let mut filled = 0;
        for &item in key {
            for step in self.nfa.moves(self.items[item as usize]) {
                let classes = self.nfa.classes(step.on);
                filled += classes.len();
                // Buckets grow on demand: a lexer has thousands of small rules over one large alphabet.
                let needed = classes[classes.len() - 1].index() + 1;
                if self.buckets.len() < needed {
                    meter.spend((needed - self.buckets.len()) / 4);
                    self.buckets.resize_with(needed, Vec::new);
                }
                for &class in classes {
                    let bucket = &mut self.buckets[class.index()];
                    if bucket.is_empty() {
                        self.touched.push(class);
                    }
                    bucket.push(step.to);
                }
            }
            meter.check(0, size_of::<NfaStateId>() * filled)?;
        }
        meter.spend(filled);
        self.touched.sort_unstable();
        // Most classes share their bucket with another, as all those of `.` do: remember recent ones.
        let mut recent: [Option<(ClassId, u32)>; 16] = [None; 16];
        for at in 0..self.touched.len() {
            let class = self.touched[at];
            let bucket = &self.buckets[class.index()];
            let (first, last) = (bucket[0].0, bucket[bucket.len() - 1].0);
            let slot = mix(u64::from(first) << 32 | u64::from(last), bucket.len() as u64 * 977) as usize
                % recent.len();
            let set = match recent[slot] {
                Some((earlier, set)) if self.buckets[earlier.index()] == *bucket => set as usize,
                _ => {
                    self.pending.extend_from_slice(bucket);
                    meter.spend(self.close() + INTERN_STEPS);
                    meter.check(0, sets.bytes())?;
                    if self.key.is_empty() {
                        continue;
                    }
                    sets.intern(&self.key)
                }
            };
            recent[slot] = Some((class, set as u32));
            found(class, set);
        }
        meter.spend(3 * self.touched.len());
        for class in self.touched.drain(..) {
            self.buckets[class.index()].clear();
            // Otherwise every bucket would keep the largest size that it ever had.
            self.buckets[class.index()].shrink_to(KEPT_BUCKET);
        }
        Ok(())
    }
}

fn split(set: u64) -> [u32; 2] {
    [set as u32, (set >> 32) as u32]
}

fn join(key: &[u32]) -> u64 {
    u64::from(key[0]) | u64::from(key[1]) << 32
}
