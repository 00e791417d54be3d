//! Bulk scanning without a branch for each token.
//!
//! The lanes leave a state in the cell of each byte of a block. A *first* state begins a
//! token, and the state before it has the previous token's kind. The cells are trusted only
//! from a place where the true tokens also begin one, in the same mode.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::driver::{Memory, Modes};
use super::lane_blocks::*;
use super::lane_portable::Kernel;
use super::lane_tokens::*;
use super::layout::*;
use super::scan::{Failures, Span};

/// Whether an input is long enough for the lanes.
#[inline]
pub fn suit<L: LaneTables>(input: &[u8]) -> bool {
    input.len() >= L::Kernel::LEAST_INPUT
}

/// Visits the kind, start and end of every token from a place.
#[inline]
pub fn for_each<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    start: usize,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) {
    let _ = read(machine, memory, input, start..input.len(), visit);
    let last = memory.end(machine, input);
    if let Some(kind) = last.and_then(|token| L::kind(token.0.wrapping_sub(1))) {
        visit(kind, input.len(), input.len());
    }
}

/// Visits the tokens that start in a span, and perhaps some more. Returns where they end.
#[inline(never)]
pub fn read<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    Span { start, end: until }: Span,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    let mut kernel = L::Kernel::new();
    let (mut block, mut pause, mut is_probe) = (Block::<L>::new(&mut kernel), 0, false);
    let mut position = read_until(machine, memory, input, start, start + PREAMBLE, visit);
    while position < until && input.len() - position >= LEAST_BLOCK {
        let end = if is_probe {
            input.len().min(position + PROBE)
        } else {
            input.len()
        };
        block.step(&input[..end], position, memory.modes.mode());
        let profit;
        (position, profit) = read_block(machine, memory, input, &mut block, visit);
        // After a block that did not pay, the lanes pause, for longer each time until a
        // whole one pays: a probe may be lucky.
        if profit < 0 {
            pause = (2 * pause + 4 * PROBE).min(MOST_PAUSE);
            position =
                read_until(machine, memory, input, position, position + pause, visit);
        } else if !is_probe {
            pause = 0;
        }
        is_probe = profit < 0;
    }
    read_until(machine, memory, input, position, until, visit)
}

/// The ordinary scanner, in a function of its own so that it has the registers to itself.
#[inline(never)]
fn read_until<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    mut start: usize,
    until: usize,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    while start < until.min(input.len()) {
        let (action, end) = memory.token_with::<false>(machine, input, start);
        if let Some(kind) = L::kind(action.wrapping_sub(1)) {
            visit(kind, start, end);
        }
        start = end;
    }
    start
}

/// Reads tokens up to the end of a block, from its cells where they can be trusted. Returns
/// where it stopped, and how many tokens the lanes have given, less their cost in tokens.
#[inline(always)]
fn read_block<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    block: &mut Block<'_, L>,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> (usize, isize) {
    let (base, shape) = (block.start, machine.shape());
    let (mut start, mut gain, mut break_even) = (base, 0, L::BREAK_EVEN[0]);
    let (length, mut tokens) = (block.end - base, Tokens::default());
    while start < block.end {
        let (at, mut found) = (start - base, None);
        if block.begins_token(at, memory.modes.mode()) {
            if at >= tokens.end {
                gain += tokens.list(block, at) as isize;
                if at == 0 && input.len() > BLOCK && are_regular::<L>(block.kernel) {
                    break_even = L::BREAK_EVEN[1];
                }
            }
            let stop;
            (stop, found) = tokens.visit(block, at, visit);
            start = base + stop;
            if found.is_none() && stop > at {
                continue;
            }
        }
        start = match found {
            Some((effect, end)) if effect > shape.skip && effect <= shape.last_action => {
                let (action, end) =
                    memory.apply(machine, (effect, base + end), input, start);
                if let Some(kind) = L::kind(action.wrapping_sub(1)) {
                    visit(kind, start, end);
                }
                end
            }
            _ => {
                let end = read_until(machine, memory, input, start, start + 1, visit);
                block.learn(input, start..end, memory.modes.mode());
                // Listing it has counted it as a gain.
                gain -= 1 + DETOUR_COST;
                end
            }
        };
    }
    (start, gain - (10 * length / break_even) as isize)
}
