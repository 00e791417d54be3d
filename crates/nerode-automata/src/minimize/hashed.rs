//! A head start for partition refinement: Moore's rounds on hashes.
//!
//! A state's hash after r rounds depends only on the strings of up to r symbols that it accepts, so
//! equivalent states always share one. A round is one pass over the edges with no table. The blocks
//! are checked exactly, so a collision can cost time and never correctness. There are O(log n)
//! rounds, which keeps the O(m log n) bound.

use crate::dfa::BATCH;
use crate::store::interner::mix;
use crate::{Machine, StateId};

pub(crate) enum Guess {
    /// The blocks of equivalent states.
    Exact(Vec<u32>),
    /// Blocks that respect labels and may need more splitting.
    Coarse(Vec<u32>),
}

#[inline]
fn hash_of<H: Copy + Into<u64>>(machine: &Machine, state: StateId, hashes: &[H]) -> u64 {
    machine.row(state).iter().fold(u64::from(machine.label(state)) + 1, |hash, edge| {
        mix(hash, hashes[edge.to.index()].into() ^ u64::from(edge.class.0) << 32)
    })
}

/// Makes the hashes see this many symbols further. Half-length hashes keep more of them in the cache.
pub(crate) fn advance(machine: &Machine, hashes: &mut Vec<u32>, rounds: usize) {
    let mut next = vec![0; hashes.len()];
    for _ in 0..rounds {
        next.iter_mut()
            .zip(machine.states())
            .for_each(|(hash, state)| *hash = hash_of(machine, state, hashes) as u32);
        std::mem::swap(hashes, &mut next);
    }
}

pub(crate) fn guess(machine: &Machine) -> Guess {
    // Without cycles, one pass from the leaves sees to the end of every string.
    let order = if machine.states().any(|state| machine.row(state).is_empty()) {
        machine.topological_order(|_| true)
    } else {
        Vec::new()
    };
    if order.len() == machine.state_count() {
        let mut hashes = vec![0u64; order.len()];
        order.iter().rev().for_each(|&state| hashes[state.index()] = hash_of(machine, state, &hashes));
        let (blocks, firsts) = group(machine, &hashes);
        return if is_stable(machine, &blocks, &firsts) {
            Guess::Exact(blocks)
        } else {
            Guess::Coarse(blocks)
        };
    }

    let (mut hashes, mut coarse) = (machine.labels.clone(), Vec::new());
    // Random machines settle in the first batch, and shift registers such as `.*a.{19}` in the second.
    for rounds in [5, (machine.state_count().ilog2() as usize).saturating_sub(5)] {
        advance(machine, &mut hashes, rounds);
        let whole: Vec<u64> = machine.states().map(|state| hash_of(machine, state, &hashes)).collect();
        let (blocks, firsts) = group(machine, &whole);
        if is_stable(machine, &blocks, &firsts) {
            return Guess::Exact(blocks);
        }
        coarse = blocks;
    }
    Guess::Coarse(coarse)
}

/// Numbers the distinct pairs of hash and label. Also returns the first state of each block.
fn group(machine: &Machine, hashes: &[u64]) -> (Vec<u32>, Vec<StateId>) {
    // A slot has the top half of a hash above a state plus one, so that probing seldom looks elsewhere.
    let mask = (hashes.len() * 3 / 2 + 1).next_power_of_two() - 1;
    let mut slots = vec![0u64; mask + 1];
    let (mut blocks, mut firsts) = (Vec::<u32>::with_capacity(hashes.len()), Vec::new());
    let place = |hash: u64| mix(hash, 1) as usize & mask;
    for (state, &hash) in machine.states().zip(hashes) {
        if state.index() % BATCH == 0 {
            std::hint::black_box(
                hashes[state.index()..].iter().take(BATCH).fold(0, |all, &hash| all ^ slots[place(hash)]),
            );
        }
        let mut at = place(hash);
        let block = loop {
            let Some(other) = (slots[at] as u32).checked_sub(1).map(StateId) else {
                slots[at] = hash >> 32 << 32 | u64::from(state.0 + 1);
                firsts.push(state);
                break firsts.len() as u32 - 1;
            };
            if (slots[at] ^ hash) >> 32 == 0
                && hashes[other.index()] == hash
                && machine.label(other) == machine.label(state)
            {
                break blocks[other.index()];
            }
            at = (at + 1) & mask;
        };
        blocks.push(block);
    }
    (blocks, firsts)
}

/// Whether every state moves to the same blocks as the first of its own block.
fn is_stable(machine: &Machine, blocks: &[u32], firsts: &[StateId]) -> bool {
    let profile =
        |state: StateId| machine.row(state).iter().map(|edge| (edge.class, blocks[edge.to.index()]));
    machine.states().all(|state| {
        let first = firsts[blocks[state.index()] as usize];
        first == state || profile(first).eq(profile(state))
    })
}
