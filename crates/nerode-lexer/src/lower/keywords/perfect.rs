//! A perfect hash of the keywords, by hashing and displacing.
//!
//! The keys are spread over buckets. The fullest bucket first, each gets the least *pilot* that moves all its keys to
//! free slots.

use nerode_automata::sort_by_rank;
use nerode_runtime::keywords::{Key, hash, key};
use nerode_runtime::layout::{KEY_BYTES, Shape};

/// A hash fails if two keys of a bucket share a slot, or a bucket finds no pilot. One in three or so succeeds.
const TRIES: u64 = 48;
/// An odd number near 2⁶⁴ over the golden ratio, whose powers make good factors.
const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

/// `Table::Pilot`, and for each slot its key and its entry of `Table::Keyword`.
#[derive(Debug)]
pub(crate) struct PerfectHash {
    pub(crate) pilots: Vec<u32>,
    pub(crate) keys: Vec<Key>,
    pub(crate) actions: Vec<u32>,
}

impl PerfectHash {
    /// Takes words with their actions, and sets the numbers of the hash in the shape.
    pub(super) fn new(words: &[(Vec<u8>, u32)], shape: &mut Shape) -> Option<Self> {
        // With a tenth of the slots free, the last buckets still find a pilot soon.
        let least_bits = (words.len() + words.len() / 9).max(4).next_power_of_two().ilog2();
        shape.key_factor = SCATTER;
        (0..2 * TRIES).find_map(|attempt| {
            shape.slot_bits = least_bits + (attempt / TRIES) as u32;
            shape.key_factor = shape.key_factor.wrapping_mul(SCATTER);
            // An odd rotation keeps the letters of the two halves from cancelling.
            shape.key_rotation = (shape.key_factor >> 58) as u32 | 1;
            Self::attempt(words, shape)
        })
    }

    fn attempt(words: &[(Vec<u8>, u32)], shape: &Shape) -> Option<Self> {
        let slots = 1usize << shape.slot_bits;
        let mut buckets: Vec<Vec<(usize, Key, u32)>> = vec![Vec::new(); slots / 2];
        for (word, action) in words {
            let mut bytes = [0; KEY_BYTES];
            bytes[..word.len()].copy_from_slice(word);
            let key = key(shape, &bytes, word.len());
            let (bucket, slot) = hash(shape, key);
            if buckets[bucket].iter().any(|other| other.0 == slot) {
                return None;
            }
            buckets[bucket].push((slot, key, *action));
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect();
        sort_by_rank(&mut order, |&number| buckets[number].len());

        // No word has the key of an empty slot.
        let (keys, actions) = (vec![[0; 2]; slots], vec![shape.plain_word as u32; slots]);
        let mut table = Self { pilots: vec![0; slots / 2], keys, actions };
        for &number in order.iter().rev() {
            let is_free = |slot: usize| table.keys[slot] == [0; 2];
            let pilot =
                (0..slots).find(|pilot| buckets[number].iter().all(|entry| is_free(entry.0 ^ pilot)))?;
            table.pilots[number] = pilot as u32;
            for &(slot, key, action) in &buckets[number] {
                (table.keys[slot ^ pilot], table.actions[slot ^ pilot]) = (key, action);
            }
        }
        Some(table)
    }
}
