//! Reading input as classes, and what assertions see of it.

use super::layout::*;
use super::machine::Machine;

/// The character that starts a text with a byte outside ASCII, and its width, if valid.
#[inline]
pub fn decode(text: &[u8]) -> Option<(u32, usize)> {
    let bits = |byte: u8| u32::from(byte & 0x3F);
    Some(match *text {
        [a @ 0xC2..=0xDF, b @ 0x80..=0xBF, ..] => (bits(a) << 6 | bits(b), 2),
        // Encodings that are too long, surrogates, and numbers past Unicode.
        [0xE0, ..=0x9F, ..] | [0xF0, ..=0x8F, ..] => return None,
        [0xED, 0xA0..=0xFF, ..] | [0xF4, 0x90..=0xFF, ..] => return None,
        [a @ 0xE0..=0xEF, b @ 0x80..=0xBF, c @ 0x80..=0xBF, ..] => {
            (bits(a & 15) << 12 | bits(b) << 6 | bits(c), 3)
        }
        [a @ 0xF0..=0xF4, b, c, d, ..] if [b, c, d].map(|it| it >> 6) == [2; 3] => {
            let high = bits(a & 7) << 18 | bits(b) << 12;
            (high | bits(c) << 6 | bits(d), 4)
        }
        _ => return None,
    })
}

/// The class and width of the character at `at`, which is inside the input.
#[inline(always)]
pub fn read(machine: impl Machine, input: &[u8], at: usize) -> (usize, usize) {
    if machine.shape().is_utf8 && !input[at].is_ascii() {
        return read_wide(machine, input, at);
    }
    (machine.table(Table::Class, usize::from(input[at])), 1)
}

/// Like `read`, where the first byte is not ASCII.
pub fn read_wide(machine: impl Machine, input: &[u8], at: usize) -> (usize, usize) {
    let shape = machine.shape();
    let Some((character, width)) = decode(&input[at..]) else {
        return (shape.no_class, 1);
    };
    if character >= shape.wide_end {
        return (shape.wide_rest, width);
    }
    let within = |block: usize, bits: u32, shift: u32| {
        block << bits | (character >> shift & ((1 << bits) - 1)) as usize
    };
    let top = (character >> (LEAF_BITS + MIDDLE_BITS)) as usize;
    let block = machine.table(Table::WideTop, top);
    let leaf = machine.table(Table::WideMiddle, within(block, MIDDLE_BITS, LEAF_BITS));
    (
        machine.table(Table::WideLeaves, within(leaf, LEAF_BITS, 0)),
        width,
    )
}

/// Whether the input may end inside the character at `at`.
#[inline]
pub fn is_cut(machine: impl Machine, input: &[u8], at: usize) -> bool {
    // A first byte has a leading one for each byte of its character.
    let width = (input[at].leading_ones() as usize).min(LONGEST_CHARACTER);
    machine.shape().is_utf8 && input.len() - at < width
}

/// Where the character that ends at `at` starts.
#[inline]
pub fn step_back(machine: impl Machine, input: &[u8], at: usize) -> usize {
    let is_first = |&start: &usize| !machine.shape().is_utf8 || input[start] & 0xC0 != 0x80;
    let mut starts = at.saturating_sub(LONGEST_CHARACTER)..at;
    starts.rfind(is_first).unwrap_or(at - 1)
}

/// The action of a state at a place in the input.
#[inline]
pub fn action_at(machine: impl Machine, state: usize, input: &[u8], at: usize) -> usize {
    if machine.shape().looks_ahead && at < input.len() {
        let (class, _) = read(machine, input, at);
        return machine.action(state, machine.table(Table::Neighbour, class));
    }
    machine.action(state, EDGE)
}

/// The start state of a mode or of a part of a rule, at a place in the input.
#[inline(always)]
pub fn entry(machine: impl Machine, row: usize, input: &[u8], at: usize) -> usize {
    if !machine.shape().looks_behind {
        return machine.table(Table::Entry, row);
    }
    let mut before = EDGE;
    if at > 0 {
        let start = step_back(machine, input, at);
        // A character that does not end here is followed by stray bytes.
        let class = match read(machine, &input[..at], start) {
            (class, width) if start + width == at => class,
            _ => machine.shape().no_class,
        };
        before = machine.table(Table::Neighbour, class);
    }
    machine.table(Table::Entry, row * NEIGHBOURS + before)
}

/// The line and column after some bytes. They stop at the largest `usize`.
pub fn locate(machine: impl Machine, from: (usize, usize), bytes: &[u8]) -> (usize, usize) {
    let ((mut line, mut column), mut rest) = (from, bytes);
    if let Some(last) = bytes.iter().rposition(|&byte| byte == b'\n') {
        line = line.saturating_add(bytes.iter().filter(|&&byte| byte == b'\n').count());
        (column, rest) = (1, &bytes[last + 1..]);
    }
    let characters = if machine.shape().is_utf8 {
        let chunks = rest.utf8_chunks();
        chunks
            .map(|chunk| chunk.valid().chars().count() + chunk.invalid().len())
            .sum()
    } else {
        // A token may end inside a character, so each is counted at its first byte.
        rest.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
    };
    (line, column.saturating_add(characters))
}
