//! What direct code is made of: tests of bytes, and loops over them.
//!
//! Direct code calls these from thousands of places, so a debug build does not inline them.

use super::input::{action_at, read_wide};
use super::layout::Table;
use super::machine::{Machine, Match};

/// Whether a byte is in one of `Table::Sets`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_in(machine: impl Machine, set: usize, byte: u8) -> bool {
    let sets = machine.table(Table::Sets, set / 8 * 256 + usize::from(byte));
    sets & 1 << (set % 8) != 0
}

/// The end of a run of bytes in a set.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(machine: impl Machine, set: usize, input: &[u8], mut at: usize) -> usize {
    while at < input.len() && is_in(machine, set, input[at]) {
        at += 1;
    }
    at
}

/// The match of a state whose action depends on the next character.
#[inline]
pub fn ahead(machine: impl Machine, state: usize, input: &[u8], at: usize) -> Match {
    (action_at(machine, state, input, at), at)
}

/// Where a state goes on a character outside ASCII, and the place after that character and
/// any more such on which the new state stays.
#[inline]
pub fn wide(machine: impl Machine, from: usize, input: &[u8], at: usize) -> (usize, usize) {
    let (class, width) = read_wide(machine, input, at);
    let (state, mut end) = (machine.step(from, class), at + width);
    while let (1.., Some(0x80..)) = (state, input.get(end)) {
        match read_wide(machine, input, end) {
            (class, width) if machine.step(state, class) == state => end += width,
            _ => break,
        }
    }
    (state, end)
}
