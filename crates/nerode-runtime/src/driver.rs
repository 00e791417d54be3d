//! How a token is chosen: the longest match, and then its effect.
//!
//! The tables can read any token. Direct code is tried first, and leaves to them what is
//! rare: rolling back, errors, and pausing where the input runs out.

use super::input::*;
use super::layout::*;
use super::machine::{Machine, Match};
use super::scan::{Failures, Scan};

/// The current mode, and those that are saved.
pub trait Modes: Clone {
    /// The current mode.
    #[inline(always)]
    fn mode(&self) -> usize {
        0
    }

    /// Makes a change of `Table::Change`. Returns whether that was possible.
    #[inline(always)]
    fn change(&mut self, _change: usize, _mode: usize) -> bool {
        true
    }

    /// Notes whether the end of the input has had its token. Returns what was noted before.
    #[inline(always)]
    fn set_ended(&mut self, _has_ended: bool) -> bool {
        false
    }

    /// What a caller may save and restore.
    #[inline]
    fn to_state(&self) -> Self {
        let mut state = self.clone();
        let _ = state.set_ended(false);
        state
    }
}

/// The modes of a lexer that has neither a second one nor `at_end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OneMode;

impl Modes for OneMode {}

/// The match at a place, and the scan that has found it.
#[inline(always)]
fn by_tables<F: Failures>(
    machine: impl Machine,
    failures: &mut F,
    mode: usize,
    input: &[u8],
    start: usize,
) -> (Match, Scan<F>) {
    let mut scan = Scan::new(machine, failures, mode, input, start);
    let found = scan.finish(machine, failures, mode, (input, true), start);
    (found.unwrap_or_default(), scan)
}

/// Out of line, so that it takes no registers from the direct code.
#[cold]
#[inline(never)]
fn fall_back<F: Failures>(
    machine: impl Machine,
    failures: &mut F,
    mode: usize,
    input: &[u8],
    start: usize,
) -> Match {
    by_tables(machine, failures, mode, input, start).0
}

/// What lasts from one token to the next.
#[derive(Clone, Debug)]
pub struct Memory<S, F> {
    /// The current mode and the saved ones.
    pub modes: S,
    /// What earlier scans have shown to fail.
    pub failures: F,
}

impl<S: Modes, F: Failures> Memory<S, F> {
    /// The empty token at the end of the input, the first time, if the mode has one.
    #[inline(always)]
    pub fn end(&mut self, machine: impl Machine, input: &[u8]) -> Option<Match> {
        if !machine.shape().has_end || self.modes.set_ended(true) {
            return None;
        }
        let (action, at) = (machine.table(Table::End, self.modes.mode()), input.len());
        (action != NO_MATCH).then(|| self.apply(machine, (action, at), input, at))
    }

    /// The token at `start`, which may be the end, with the offset after all that it depends on.
    #[inline]
    pub fn token_with_reach(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        start: usize,
    ) -> Option<(Match, usize)> {
        if start == input.len() {
            return Some((self.end(machine, input)?, start + 1));
        }
        let (found, scan) =
            by_tables(machine, &mut self.failures, self.modes.mode(), input, start);
        let reach = scan.reach(machine, input, start);
        Some((self.apply(machine, found, input, start), reach))
    }

    /// The token at `start`, which is inside the input. Its action yields or skips.
    #[inline(always)]
    pub fn token(&mut self, machine: impl Machine, input: &[u8], start: usize) -> Match {
        self.token_with::<true>(machine, input, start)
    }

    /// The same. `IS_LOCAL` says whether the compiler could keep `self` in registers.
    #[inline(always)]
    pub fn token_with<const IS_LOCAL: bool>(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        start: usize,
    ) -> Match {
        let (mode, mut found) = (self.modes.mode(), self.direct(machine, input, start));
        if !machine.shape().has_direct {
            found = by_tables(machine, &mut self.failures, mode, input, start).0;
        } else if found.0 == NO_MATCH && !IS_LOCAL {
            found = fall_back(machine, &mut self.failures, mode, input, start);
        } else if found.0 == NO_MATCH {
            // Lending out a copy lets it do so.
            let mut failures = self.failures.clone();
            found = fall_back(machine, &mut failures, mode, input, start);
            self.failures = failures;
        }
        self.apply(machine, found, input, start)
    }

    /// What direct code finds. It knows nothing of failures, so it waits until they end.
    #[inline(always)]
    pub fn direct(&self, machine: impl Machine, input: &[u8], start: usize) -> Match {
        let shape = machine.shape();
        if !shape.has_direct || !self.failures.is_empty() {
            return (NO_MATCH, start);
        }
        let state = entry(machine, self.modes.mode(), input, start);
        match machine.direct(state, input, start) {
            (action, end) if shape.word != 0 && action == shape.word => {
                (machine.look_up(input, start, end), end)
            }
            found => found,
        }
    }

    /// Carries out a match's effect, if it has one. Returns the token.
    #[inline(always)]
    pub fn apply(
        &mut self,
        machine: impl Machine,
        found: Match,
        input: &[u8],
        start: usize,
    ) -> Match {
        let (shape, (action, mut end)) = (machine.shape(), found);
        if shape.last_action == shape.skip || action <= shape.skip {
            return found;
        }
        let part = |table: Table| machine.table(table, action - shape.skip - 1);
        if shape.has_context {
            if part(Table::ContextRow) != 0 {
                end = machine.split(part(Table::ContextRow), input, start, end);
            }
            for _ in 0..part(Table::ContextLength) {
                end = step_back(machine, input, end);
            }
        }
        match self.modes.change(part(Table::Change), part(Table::Mode)) {
            true => (part(Table::Then), end),
            false => (shape.error, end),
        }
    }
}
