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

/// The offset after all that reading at `at` depends on. It is past the input if that is
/// its end.
#[inline]
pub fn reach_of(machine: impl Machine, input: &[u8], at: usize) -> usize {
    match input.get(at) {
        // A first byte has a leading one for each byte of its character.
        Some(first @ 0xC0..) if machine.shape().is_utf8 => {
            let width = (first.leading_ones() as usize).min(LONGEST_CHARACTER);
            (at + width).min(input.len() + 1)
        }
        _ => at + 1,
    }
}

/// Where the text starts, which is after a byte order mark that is skipped.
#[inline(always)]
pub fn text_start(machine: impl Machine, input: &[u8]) -> usize {
    BOM.len() * usize::from(machine.shape().skips_bom && input.starts_with(&BOM))
}

/// Where the character that ends at `at` starts.
#[inline]
pub fn step_back(machine: impl Machine, input: &[u8], at: usize) -> usize {
    let is_first = |&start: &usize| !machine.shape().is_utf8 || input[start] & 0xC0 != 0x80;
    let mut starts = at.saturating_sub(LONGEST_CHARACTER)..at;
    starts.rfind(is_first).unwrap_or(at - 1)
}

/// The action of a state at a place in the input, and the reach of its look-ahead or 0.
#[inline(always)]
pub fn decide(
    machine: impl Machine,
    state: usize,
    input: &[u8],
    mut at: usize,
) -> (usize, usize) {
    let (shape, mut reach) = (machine.shape(), 0);
    let mut action = machine.table(Table::Action, state);
    for _ in 0..shape.look_ahead {
        if action <= shape.last_action {
            break;
        }
        reach = reach_of(machine, input, at);
        let mut neighbour = EDGE;
        if at < input.len() {
            let (class, width) = read(machine, input, at);
            (neighbour, at) = (machine.table(Table::Neighbour, class), at + width);
        }
        action = machine.before(action, neighbour);
    }
    (action, reach)
}

/// The action of a state at a place in the input.
#[inline]
pub fn action_at(machine: impl Machine, state: usize, input: &[u8], at: usize) -> usize {
    decide(machine, state, input, at).0
}

/// The start state of a mode or of a part of a rule, at a place in the input.
#[inline(always)]
pub fn entry(machine: impl Machine, mut row: usize, input: &[u8], mut at: usize) -> usize {
    let shape = machine.shape();
    if shape.look_behind == 0 {
        return machine.table(Table::Entry, row);
    }
    loop {
        let mut before = EDGE;
        if at > text_start(machine, input) {
            let start = step_back(machine, input, at);
            // A character that does not end here is followed by stray bytes.
            let class = match read(machine, &input[..at], start) {
                (class, width) if start + width == at => class,
                _ => shape.no_class,
            };
            (before, at) = (machine.table(Table::Neighbour, class), start);
        }
        match machine.table(Table::Entry, row * shape.neighbours + before) {
            state if shape.look_behind == 1 || state < shape.states => return state,
            further => row = further - shape.states,
        }
    }
}

/// A line, and a column both in characters and in the units of UTF-16.
pub type Place = [usize; 3];

/// The place after some bytes. Its numbers stop at the largest `usize`.
#[inline]
pub fn locate(machine: impl Machine, mut from: Place, bytes: &[u8]) -> Place {
    let mut rest = bytes;
    if let Some(last) = bytes.iter().rposition(|&byte| byte == b'\n') {
        let lines = bytes.iter().filter(|&&byte| byte == b'\n').count();
        (from, rest) = ([from[0].saturating_add(lines), 1, 1], &bytes[last + 1..]);
    }
    // A token of bytes may end inside a character, so each is counted at its first byte.
    let (mut characters, mut pairs) = (0, 0);
    let mut count = |text: &[u8], invalid: usize| {
        characters += invalid + text.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        pairs += text.iter().filter(|&&byte| byte >= 0xF0).count();
    };
    if machine.shape().is_utf8 {
        for chunk in rest.utf8_chunks() {
            count(chunk.valid().as_bytes(), chunk.invalid().len());
        }
    } else {
        count(rest, 0);
    }
    let units = from[2].saturating_add(characters + pairs);
    [from[0], from[1].saturating_add(characters), units]
}
