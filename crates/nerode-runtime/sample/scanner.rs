//! The automaton, as the run time sees it.

use super::context::*;
use super::driver::*;
use super::failures::*;
use super::keywords::*;
use super::layout::*;
use super::machine::*;
use super::modes::*;
use super::runs::*;
use super::tables::*;

/// The spec that this file was made from.
#[derive(Clone, Copy, Debug)]
pub struct Spec;

pub const SHAPE: Shape = Shape {
    is_utf8: true,
    no_class: 37,
    wide_end: 234,
    wide_rest: 0,
    error: 12,
    skip: 13,
    last_action: 17,
    states: 81,
    first_final_state: 74,
    runaway_states: 2,
    patience: 40,
    neighbours: 7,
    look_ahead: 2,
    look_behind: 2,
    skips_bom: true,
    merges_errors: true,
    has_end: true,
    has_context: true,
    has_direct: true,
    word: 18,
    plain_word: 4,
    ignores_case: false,
    key_pad: 0,
    key_rotation: 25,
    key_factor: 6938460308862072877,
    slot_bits: 4,
};

impl Machine for Spec {
    #[inline(always)]
    fn shape(&self) -> &Shape {
        &SHAPE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn table(self, table: Table, at: usize) -> usize {
        match table {
            Table::Class => CLASS[at] as usize,
            Table::WideMiddle => WIDE_MIDDLE[at] as usize,
            Table::WideLeaves => WIDE_LEAVES[at] as usize,
            Table::Base => BASE[at] as usize,
            Table::Owner => OWNER[at] as usize,
            Table::Next => NEXT[at] as usize,
            Table::Template => TEMPLATE[at] as usize,
            Table::Templates => TEMPLATES[at] as usize,
            Table::Action => ACTION[at] as usize,
            Table::Condition => CONDITION[at] as usize,
            Table::Neighbour => NEIGHBOUR[at] as usize,
            Table::Entry => ENTRY[at] as usize,
            Table::End => END[at] as usize,
            Table::Then => THEN[at] as usize,
            Table::Change => CHANGE[at] as usize,
            Table::Mode => MODE[at] as usize,
            Table::ContextLength => CONTEXT_LENGTH[at] as usize,
            Table::ContextRow => CONTEXT_ROW[at] as usize,
            Table::Pilot => PILOT[at] as usize,
            Table::Keyword => KEYWORD[at] as usize,
            Table::Sets => SETS[at] as usize,
            _ => 0,
        }
    }

    fn split(self, row: usize, input: &[u8], start: usize, end: usize) -> usize {
        split(self, row, input, start..end, &mut [(0, 0); 5])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look_up(self, input: &[u8], start: usize, end: usize) -> usize {
        look_up(self, &KEYS, input, start, end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn direct(self, state: usize, input: &[u8], at: usize) -> Match {
        match state {
            IN_MAIN_0 => in_main_0(input, at),
            IN_MAIN_1 => in_main_1(input, at),
            _ => in_comment_2(input, at),
        }
    }
}

pub type LexerModes = ModeStack<u8, [u8; 4]>;
pub type LexerFailures = FailureSet<[u32; 1]>;
pub type LexerMemory = Memory<LexerModes, LexerFailures>;

#[inline]
pub fn new_memory() -> LexerMemory {
    Memory {
        modes: ModeStack::new([0; 4]),
        failures: FailureSet::NONE,
    }
}

/// Whether the lanes are the faster way through an input.
#[inline]
pub fn suits_lanes(input: &[u8]) -> bool {
    #[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
    if super::lanes::suit::<Spec>(input) {
        return true;
    }
    false
}

/// Visits every token of such an input, from a place.
#[inline]
pub fn in_lanes(
    mut memory: LexerMemory,
    input: &[u8],
    start: usize,
    visit: &mut impl FnMut(TokenKind, usize, usize),
) {
    #[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
    super::lanes::for_each(Spec, &mut memory, input, start, visit);
}

#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
impl super::lane_grid::HasGrid for Spec {
    const GRID: super::lane_grid::Grid = ENTRIES.grid(&LANE_COLUMN, LANE_FACT, LANE_FIRSTS);
    const HAS_GAPS: bool = true;
}

#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
static ENTRIES: super::lane_grid::Entries<5148> =
    super::lane_grid::Entries::new(&LANE_TABLE, &LANE_PIECE);

#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
impl super::lane_blocks::LaneTables for Spec {
    type Kind = TokenKind;
    type Kernel = super::lane_vectors::Vectors<Self>;
    const STARTS: &'static [u16] = &LANE_START;
    const QUOTES: &'static [(u8, usize, u16)] = &LANE_QUOTE;
    const BREAK_EVEN: [usize; 2] = [300, 52];
    const SKIPPED: Option<usize> = Some(12);

    #[inline(always)]
    fn kind(number: usize) -> Option<Self::Kind> {
        kind(number)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_comment_2(input: &[u8], mut at: usize) -> Match {
    // At the start of a token, in the mode comment.
    match input.get(at) {
        Some(b'*') => {
            at += 1;
            // After "*", in the mode comment.
            match input.get(at) {
                Some(b'/') => return (SKIP_TOKEN_17, at + 1),
                _ => return (SKIP_TOKEN, at),
            }
        }
        Some(b'/') => at += 1,
        Some(&byte) if is_in(Spec, 0, byte) => return in_comment_21(input, at + 1),
        Some(0x80..) => match wide(Spec, IN_COMMENT_2, input, at) {
            (IN_COMMENT_21, end) => return in_comment_21(input, end),
            _ => return (GIVE_UP, at),
        },
        _ => return (GIVE_UP, at),
    }
    // After "/", in the mode comment.
    match input.get(at) {
        Some(b'*') => return (SKIP_TOKEN_16, at + 1),
        _ => return (SKIP_TOKEN, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_comment_21(input: &[u8], mut at: usize) -> Match {
    loop {
        // After "a", in the mode comment.
        at = RUN_0.end(Spec, input, at);
        match input.get(at) {
            Some(0x80..) => match wide(Spec, IN_COMMENT_21, input, at) {
                (IN_COMMENT_21, end) => {
                    at = end;
                    continue;
                }
                _ => return (SKIP_TOKEN, at),
            },
            _ => return (SKIP_TOKEN, at),
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_main_1(input: &[u8], mut at: usize) -> Match {
    // At the start of a token, in the mode main.
    match input.get(at) {
        Some(b'/') => return in_comment_18(input, at + 1),
        Some(b'<') => return in_mark_19(input, at + 1),
        Some(b'i') => return in_name_8(input, at + 1),
        Some(0x0A | b' ') => return in_space_20(input, at + 1),
        Some(b'(' | b'.') => return (YIELD_MARK, at + 1),
        Some(b'0'..=b'9') => return in_int_14(input, at + 1),
        Some(&byte) if is_in(Spec, 2, byte) => return in_name_3(input, at + 1),
        Some(b'A'..=b'Z') => return in_call_15(input, at + 1),
        Some(0x80..) => match wide(Spec, IN_MAIN_1, input, at) {
            (IN_NAME_3, end) => return in_name_3(input, end),
            _ => return (GIVE_UP, at),
        },
        _ => return (GIVE_UP, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_main_0(input: &[u8], mut at: usize) -> Match {
    // At the start of a token, in the mode main.
    match input.get(at) {
        Some(&byte) if is_in(Spec, 6, byte) => return in_space_20(input, at + 1),
        Some(b'#') => at += 1,
        Some(b'/') => return in_comment_18(input, at + 1),
        Some(b'<') => return in_mark_19(input, at + 1),
        Some(b'i') => return in_name_8(input, at + 1),
        Some(b'(' | b'.') => return (YIELD_MARK, at + 1),
        Some(b'0'..=b'9') => return in_int_14(input, at + 1),
        Some(b'a'..=b'h' | b'j'..=b'z') => return in_name_3(input, at + 1),
        Some(b'A'..=b'Z') => return in_call_15(input, at + 1),
        Some(0x80..) => match wide(Spec, IN_MAIN_0, input, at) {
            (IN_NAME_3, end) => return in_name_3(input, end),
            _ => return (GIVE_UP, at),
        },
        _ => return (GIVE_UP, at),
    }
    // After "#", in the mode main.
    match input.get(at) {
        Some(b'a'..=b'z') => return (YIELD_DIRECTIVE, at + 1),
        _ => return (GIVE_UP, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_call_15(input: &[u8], mut at: usize) -> Match {
    // After "A", in the mode main.
    at = RUN_2.end(Spec, input, at);
    match input.get(at) {
        Some(b' ') => at += 1,
        Some(b'(') => return (YIELD_CALL_14, at + 1),
        _ => return (GIVE_UP, at),
    }
    // After "A ", in the mode main.
    match input.get(at) {
        Some(b' ') => at += 1,
        Some(b'(') => return (YIELD_CALL_14, at + 1),
        _ => return (GIVE_UP, at),
    }
    // After "A  ", in the mode main.
    match input.get(at) {
        Some(b'(') => return (YIELD_CALL_14, at + 1),
        _ => return (GIVE_UP, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_int_14(input: &[u8], mut at: usize) -> Match {
    // After "0", in the mode main.
    at = RUN_3.end(Spec, input, at);
    match input.get(at) {
        Some(b'.') => at += 1,
        _ => return (YIELD_INT, at),
    }
    // After "0.", in the mode main.
    match input.get(at) {
        Some(b'.') => return (YIELD_INT_15, at + 1),
        Some(b'0'..=b'9') => at += 1,
        _ => return ahead(Spec, IN_FLOAT_35, input, at),
    }
    // After "0.0", in the mode main.
    at = RUN_3.end(Spec, input, at);
    return (YIELD_FLOAT, at);
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_name_8(input: &[u8], mut at: usize) -> Match {
    // After "i", in the mode main.
    match input.get(at) {
        Some(b'f') => at += 1,
        Some(&byte) if is_in(Spec, 3, byte) => return in_name_3(input, at + 1),
        Some(0x80..) => return (GIVE_UP, at),
        _ => return (YIELD_NAME, at),
    }
    // After "if", in the mode main.
    match input.get(at) {
        Some(&byte) if is_in(Spec, 3, byte) => return in_name_3(input, at + 1),
        Some(0x80..) => return (GIVE_UP, at),
        _ => return ahead(Spec, IN_IF_28, input, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_name_3(input: &[u8], mut at: usize) -> Match {
    loop {
        // After "a", in the mode main.
        at = RUN_1.end(Spec, input, at);
        match input.get(at) {
            Some(0x80..) => match wide(Spec, IN_NAME_3, input, at) {
                (IN_NAME_3, end) => {
                    at = end;
                    continue;
                }
                _ => return (LOOK_UP_WORD, at),
            },
            _ => return (LOOK_UP_WORD, at),
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_mark_19(input: &[u8], mut at: usize) -> Match {
    // After "<", in the mode main.
    match input.get(at) {
        Some(b'-') => return (YIELD_ARROW, at + 1),
        Some(b'<') => at += 1,
        _ => return (YIELD_MARK, at),
    }
    // After "<<", in the mode main.
    at = RUN_5.end(Spec, input, at);
    match input.get(at) {
        Some(b'-') => return (YIELD_ARROW, at + 1),
        _ => return (GIVE_UP, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_comment_18(input: &[u8], mut at: usize) -> Match {
    // After "/", in the mode main.
    match input.get(at) {
        Some(b'*') => return (SKIP_TOKEN_16, at + 1),
        _ => return (GIVE_UP, at),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_space_20(input: &[u8], mut at: usize) -> Match {
    // After " ", in the mode main.
    at = RUN_4.end(Spec, input, at);
    return (SKIP_TOKEN, at);
}

// The numbers of the actions and states above.
const GIVE_UP: usize = 0;
const YIELD_NAME: usize = 4;
const YIELD_FLOAT: usize = 6;
const YIELD_INT: usize = 7;
const YIELD_DIRECTIVE: usize = 8;
const YIELD_ARROW: usize = 9;
const YIELD_MARK: usize = 10;
const SKIP_TOKEN: usize = 13;
const YIELD_CALL_14: usize = 14;
const YIELD_INT_15: usize = 15;
const SKIP_TOKEN_16: usize = 16;
const SKIP_TOKEN_17: usize = 17;
const LOOK_UP_WORD: usize = 18;
const IN_MAIN_0: usize = 3;
const IN_MAIN_1: usize = 4;
const IN_COMMENT_2: usize = 5;
const IN_NAME_3: usize = 13;
const IN_COMMENT_21: usize = 24;
const IN_FLOAT_35: usize = 29;
const IN_IF_28: usize = 36;
