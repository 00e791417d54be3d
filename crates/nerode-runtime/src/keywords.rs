//! Keywords that are looked up by a perfect hash, once a word has been scanned.
//!
//! There is no branch on the word, so this beats a branch for each letter. The generator
//! builds the tables with the same functions.

use super::layout::*;
use super::machine::Machine;

/// The start of a word, with its letters in one case if that is ignored, and then zeros.
pub type Key = [u64; 2];

/// From the place `KEY_BYTES - n`, a row has a mask for the first n bytes. The second row
/// also takes away the case.
static MASKS: [[[u8; KEY_BYTES]; 2]; 2] = [
    [[0xFF; KEY_BYTES], [0; KEY_BYTES]],
    [[!CASE_BIT; KEY_BYTES], [0; KEY_BYTES]],
];

/// The key of the word of some length with which the bytes start.
#[inline(always)]
pub fn key(shape: &Shape, bytes: &[u8; KEY_BYTES], length: usize) -> Key {
    let masks = MASKS[usize::from(shape.ignores_case)].as_flattened();
    let mask = &masks[KEY_BYTES - length.min(KEY_BYTES)..];
    let half = |bytes: &[u8], at: usize| match bytes[at..].first_chunk() {
        Some(&half) => u64::from_le_bytes(half),
        None => 0,
    };
    let pad = u64::from_le_bytes([shape.key_pad; 8]);
    let masked = |at: usize| (half(bytes, at) ^ pad) & half(mask, at);
    [masked(0), masked(8)]
}

/// A key's entry of `Table::Pilot`, of which there are half as many as slots, and the slot
/// that the pilot then changes.
#[inline(always)]
pub fn hash(shape: &Shape, key: Key) -> (usize, usize) {
    let sum = key[0].wrapping_add(key[1].rotate_left(shape.key_rotation));
    let (product, bits) = (sum.wrapping_mul(shape.key_factor), shape.slot_bits);
    let slot = (product >> (65 - 2 * bits)) as usize & ((1 << bits) - 1);
    ((product >> (65 - bits)) as usize, slot)
}

/// The action of a word, or `NO_MATCH` if its key does not tell.
#[inline(always)]
pub fn look_up(
    machine: impl Machine,
    keys: &[Key],
    input: &[u8],
    start: usize,
    end: usize,
) -> usize {
    let shape = machine.shape();
    let key = match input.get(start..start + KEY_BYTES) {
        Some(bytes) => key(shape, bytes.first_chunk().unwrap_or(&[0; 16]), end - start),
        None => key(shape, &padded(input, start, end), end - start),
    };
    let (bucket, slot) = hash(shape, key);
    let slot = (slot ^ machine.table(Table::Pilot, bucket)) & (keys.len() - 1);
    let is_keyword = (key[0] ^ keys[slot][0]) | (key[1] ^ keys[slot][1]) == 0;
    let action = machine.table(Table::Keyword, slot);
    core::hint::select_unpredictable(is_keyword, action, shape.plain_word)
}

/// A word too near the end of the input to read a whole key there.
#[cold]
#[inline]
fn padded(input: &[u8], start: usize, end: usize) -> [u8; KEY_BYTES] {
    let mut bytes = [0; KEY_BYTES];
    for (byte, &letter) in bytes.iter_mut().zip(&input[start..end]) {
        *byte = letter;
    }
    bytes
}
