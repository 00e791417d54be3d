//! Uniformly random complete DFAs with every state reachable (Carayol and Nicaud, 2012).
//!
//! Almost no random table of n states is connected. But the reachable part of a larger one is uniform
//! among those of its size, and with the right surplus it has exactly n states about once in √n tries.
//! Targets are drawn only as the search needs them, so the expected cost is O(k n^1.5).

use crate::languages::rng::Rng;
use crate::{
    Alphabet, Dfa, Edge, Limit, LimitError, Limits, Machine, StateId, SymbolSet, Universe, dfa_of_machine,
};

/// The size of table whose reachable part has about this many states. It affects only the speed, but
/// uses exactly rounded operations so that a seed means the same on every machine.
fn table_size(states: usize, letters: usize) -> u32 {
    let power = |base: f64, exponent: usize| {
        (0..usize::BITS)
            .rev()
            .fold(1.0, |value: f64, bit| value * value * if exponent >> bit & 1 != 0 { base } else { 1.0 })
    };
    let expected =
        |size: usize| 1.0 + (size - 1) as f64 * (1.0 - power(1.0 - 1.0 / size as f64, states * letters));
    (states..2 * states).find(|&size| expected(size) >= states as f64 - 0.5).unwrap_or(states) as u32
}

/// Draws the targets, with states numbered as they are met. Returns whether the search meets exactly `states`.
fn search(states: u32, letters: usize, size: u32, rng: &mut Rng, mut found: impl FnMut(u32)) -> bool {
    let (mut met, mut done, mut draws) = (1, 0, rng.stream_below(size));
    while done < met && met <= states {
        // No row that is known to be needed can end the search early, so those go without a check.
        let rows = met - done;
        for draw in draws.by_ref().take(rows as usize * letters) {
            found(draw.min(met));
            met += u32::from(draw >= met);
        }
        done += rows;
    }
    met == states
}

impl Dfa {
    /// A complete DFA with all its states reachable, uniformly among those that differ by more than
    /// their states' names. Each state accepts with probability ½. A seed gives one DFA in every release.
    ///
    /// It has at least one state, and over a universe with no symbol only one.
    pub fn random(
        states: usize,
        universe: &Universe,
        seed: u64,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let letters = universe.symbols().len();
        let states = if letters == 0 { 1 } else { states.max(1) };
        limits.check(Limit::States, states)?;
        limits.check(Limit::Memory, (12 * states).saturating_add(100).saturating_mul(letters))?;
        let alphabet =
            Alphabet::new(universe, &universe.symbols().iter().map(SymbolSet::single).collect::<Vec<_>>());
        let (mut rng, mut targets) = (Rng(seed), Vec::with_capacity(states * letters));
        if letters > 1 {
            let size = table_size(states, letters);
            let mut seeds = std::iter::repeat_with(|| rng.next());
            let lucky = seeds.find(|&seed| search(states as u32, letters, size, &mut Rng(seed), |_| {}));
            search(states as u32, letters, size, &mut Rng(lucky.unwrap_or_default()), |target| {
                targets.push(target)
            });
        } else {
            // With one letter, only the end of the chain has a choice.
            targets.extend((1..states as u32).chain(rng.stream_below(states as u32).take(1)));
        }
        let mut machine = Machine { starts: vec![StateId(0)], ..Machine::default() };
        for state in 0..states {
            let edges = alphabet
                .classes()
                .zip(&targets[state * letters..])
                .map(|(class, &to)| Edge::new(class, StateId(to)));
            machine.push_state(rng.next() as u32 & 1, edges);
        }
        Ok(dfa_of_machine(alphabet, machine))
    }
}
