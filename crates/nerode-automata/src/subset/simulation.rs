//! Which NFA states make others redundant.
//!
//! Item `q` *covers* `p` if it has `p`'s label, if any, and answers each move of `p` with a move on at
//! least the same classes, behind which every item behind `p`'s move is covered. Then `q` accepts all
//! that `p` does, and a set with both needs only `q` (van Glabbeek and Ploeger, "Five determinisation
//! algorithms", 2008). The relation is the greatest fixed point, kept as a bit matrix. Working from
//! the last item to the first settles the acyclic parts of a regex in one pass, in O(n m).

use rustc_hash::FxHashMap;

use crate::store::bits;
use crate::{Meter, NO_LABEL, Nfa, NfaStateId, Rows, SetId};

#[derive(Debug)]
pub(crate) enum Simulation {
    Full {
        /// Row `p` holds the items that cover `p`.
        matrix: Vec<u32>,
        width: usize,
        /// Of the items that cover each other, the first stands for all.
        representative: Vec<u32>,
        /// Whether a representative has another above it.
        is_coverable: Vec<bool>,
    },
    /// For NFAs too large for the matrix: a universal item covers all that do not accept.
    Universal { universal: Vec<bool>, accepting: Vec<bool> },
}

impl Simulation {
    /// Keeps the matrix within 32 MB.
    pub(crate) const MOST_ITEMS: usize = 16_384;
    pub(crate) const MOST_LINKS: usize = 4_000_000;
    const MOST_STEPS: usize = 400_000_000;

    /// Returns `None` if nothing is covered, or if finding out costs too much.
    pub(crate) fn new(
        nfa: &Nfa,
        items: &[NfaStateId],
        follow: &Rows<u32>,
        meter: &mut Meter,
    ) -> Option<Self> {
        let (count, width) = (items.len(), bits::words_for(items.len()));
        // Pruning is optional, so it gives way where the memory is short.
        let wider_bytes = nfa.set_count().saturating_mul(size_of::<u32>() * bits::words_for(nfa.set_count()));
        meter
            .check(0, (size_of::<u32>() * count * width + 3 * follow.bytes()).saturating_add(wider_bytes))
            .ok()?;
        let moves_of = |item: usize| nfa.moves(items[item]).iter().map(move |step| (item as u32, step.on));
        let moves: Vec<(u32, SetId)> = (0..count).flat_map(moves_of).collect();
        let links = moves
            .iter()
            .enumerate()
            .flat_map(|(at, &step)| follow[at].iter().map(move |&to| (to as usize, step)));
        let moves_into = Rows::group(count, links);

        let mut matrix = vec![0u32; count * width];
        let mut first_rows: FxHashMap<u32, Vec<u32>> = FxHashMap::default();
        for (p, row) in matrix.chunks_mut(width.max(1)).enumerate() {
            let label = nfa.label(items[p]);
            row.copy_from_slice(first_rows.entry(label).or_insert_with(|| {
                let mut row = vec![0; width];
                (0..count)
                    .filter(|&q| label == NO_LABEL || nfa.label(items[q]) == label)
                    .for_each(|q| bits::insert(&mut row, q));
                row
            }));
        }

        // When the row of `behind` shrinks, so may the rows of the items that move to it.
        let mut wider = WiderSets { nfa, known: FxHashMap::default() };
        let mut pending: Vec<usize> = (0..count).collect();
        let mut is_pending = vec![true; count];
        let (mut answering, mut answered_set, mut steps) = (vec![0u32; width], None, 0);
        while let Some(behind) = pending.pop() {
            is_pending[behind] = false;
            answered_set.take();
            for &(p, set) in &moves_into[behind] {
                if answered_set.replace(set) != Some(set) {
                    let is_wider = wider.than(set, &mut steps);
                    answering.fill(0);
                    bits::for_each(&matrix[behind * width..][..width], |cover| {
                        steps += 1 + moves_into[cover].len();
                        for &(q, q_set) in &moves_into[cover] {
                            if bits::contains(is_wider, q_set.index()) {
                                bits::insert(&mut answering, q as usize);
                            }
                        }
                    });
                }
                let mut lost = 0;
                for (word, kept) in matrix[p as usize * width..][..width].iter_mut().zip(&answering) {
                    lost |= *word & !kept;
                    *word &= kept;
                }
                if lost != 0 && !std::mem::replace(&mut is_pending[p as usize], true) {
                    pending.push(p as usize);
                }
                steps += 4 + width / 4;
                if steps > Self::MOST_STEPS {
                    meter.spend(steps / 2);
                    return None;
                }
            }
        }
        meter.spend(steps / 2);
        Self::from_matrix(matrix, count)
    }

    fn from_matrix(matrix: Vec<u32>, count: usize) -> Option<Self> {
        let width = bits::words_for(count);
        // In a preorder, items cover each other exactly if their rows are equal.
        let mut first_with_row: FxHashMap<&[u32], u32> = FxHashMap::default();
        let rows = matrix.chunks(width.max(1));
        let representative: Vec<u32> =
            rows.clone().zip(0..).map(|(row, p)| *first_with_row.entry(row).or_insert(p)).collect();
        let mut sizes = vec![0u32; count];
        representative.iter().for_each(|&first| sizes[first as usize] += 1);
        let is_coverable: Vec<bool> = rows
            .zip(&sizes)
            .map(|(row, &size)| row.iter().map(|word| word.count_ones()).sum::<u32>() > size)
            .collect();
        is_coverable.contains(&true).then_some(Self::Full { matrix, width, representative, is_coverable })
    }

    pub(crate) fn of_universal(universal: Vec<bool>, accepting: Vec<bool>) -> Option<Self> {
        universal.contains(&true).then_some(Self::Universal { universal, accepting })
    }

    /// Whether `q` accepts everything that `p` does, as far as this relation knows.
    #[inline]
    pub(crate) fn covers(&self, q: u32, p: u32) -> bool {
        match self {
            Self::Full { matrix, width, .. } => bits::contains(&matrix[p as usize * width..], q as usize),
            Self::Universal { universal, accepting } => {
                p == q || (universal[q as usize] && !accepting[p as usize])
            }
        }
    }

    /// Sorts a set and drops what it does not need. Returns the work done.
    pub(crate) fn prune(&self, set: &mut Vec<u32>) -> usize {
        match self {
            Self::Full { matrix, width, representative, is_coverable } => {
                set.iter_mut().for_each(|item| *item = representative[*item as usize]);
                set.sort_unstable();
                set.dedup();
                // An item that was dropped is not needed as a cover: what covered it covers the rest.
                let (mut kept, mut steps) = (0, 0);
                for at in 0..set.len() {
                    let p = set[at] as usize;
                    let is_covered = is_coverable[p] && {
                        let row = &matrix[p * width..][..*width];
                        set[..kept].iter().chain(&set[at + 1..]).any(|&q| {
                            steps += 1;
                            bits::contains(row, q as usize)
                        })
                    };
                    if !is_covered {
                        set[kept] = p as u32;
                        kept += 1;
                    }
                }
                set.truncate(kept);
                steps / 3
            }
            Self::Universal { universal, accepting } => {
                if set.iter().any(|&item| universal[item as usize]) {
                    let accepts = set.iter().any(|&item| accepting[item as usize]);
                    let first = |flags: &[bool]| flags.iter().position(|&flag| flag).map(|item| item as u32);
                    set.clear();
                    set.extend(first(universal).into_iter().chain(first(accepting).filter(|_| accepts)));
                }
                set.sort_unstable();
                set.dedup();
                set.len()
            }
        }
    }
}

/// For each set of classes, the sets that contain it, worked out on first use.
struct WiderSets<'a> {
    nfa: &'a Nfa,
    known: FxHashMap<SetId, Vec<u32>>,
}

impl WiderSets<'_> {
    fn than(&mut self, set: SetId, steps: &mut usize) -> &[u32] {
        let nfa = self.nfa;
        self.known.entry(set).or_insert_with(|| {
            let mut wider = vec![0; bits::words_for(nfa.set_count())];
            for other in 0..nfa.set_count() {
                let classes = nfa.classes(SetId::new(other));
                let is_in_other = |class| {
                    *steps += 4;
                    classes.binary_search(class).is_ok()
                };
                if nfa.classes(set).iter().all(is_in_other) {
                    bits::insert(&mut wider, other);
                }
            }
            wider
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Simulation;

    #[test]
    fn a_state_that_takes_every_continuation_does_not_cover_the_empty_string() {
        let simulation =
            Simulation::of_universal(vec![true, false, false], vec![false, true, false]).unwrap();
        assert!(simulation.covers(0, 2) && !simulation.covers(0, 1));
        for (mut set, pruned) in [(vec![0, 1, 2], vec![0, 1]), (vec![0, 2], vec![0])] {
            simulation.prune(&mut set);
            assert_eq!(set, pruned);
        }
    }
}
