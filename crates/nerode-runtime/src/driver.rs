//! How a token is chosen: the longest match, and then its effect.
//!
//! The tables can read any token. Direct code is tried first, and leaves to them what is
//! rare: rolling back, errors, and pausing where the input runs out.

use super::input::*;
use super::layout::*;
use super::machine::{Machine, Match};

/// The current mode, and those that are saved. A lexer without modes has `()`.
pub trait Modes {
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
}

impl Modes for () {}

/// States that are known to lead to no match, which keeps the time linear. A lexer in which
/// no scan can run on and fail has `()`.
pub trait Failures: Clone {
    /// Whether nothing is known, as is nearly always so.
    #[inline(always)]
    fn is_empty(&self) -> bool {
        true
    }

    /// Moves forward to a place in the input, unless it is there or further already.
    #[inline(always)]
    fn advance(&mut self, _machine: impl Machine, _input: &[u8], _to: usize) {}

    /// Whether a state is known to fail from a place. Places must ascend.
    #[inline(always)]
    fn dooms(&mut self, _: impl Machine, _input: &[u8], _at: usize, _state: usize) -> bool {
        false
    }

    /// Records that the scan from a state at the span's start finds nothing after its end.
    fn remember(&mut self, _: impl Machine, _input: &[u8], _state: usize, _span: Span) {}

    /// Takes so many bytes as dropped from the front of the input.
    fn shift(&mut self, _dropped: usize) {}
}

impl Failures for () {}

/// Bytes of the input.
pub type Span = core::ops::Range<usize>;

/// A search for the longest match, which can pause where the input runs out.
#[derive(Clone, Debug)]
pub struct Scan<F> {
    first_state: usize,
    state: usize,
    at: usize,
    /// The longest match so far.
    found: Match,
    /// The lexer's, stepped along with this scan.
    failures: F,
}

impl<F: Failures> Scan<F> {
    /// A scan from a start state.
    #[inline(always)]
    pub fn new(
        machine: impl Machine,
        failures: &mut F,
        state: usize,
        input: &[u8],
        at: usize,
    ) -> Self {
        failures.advance(machine, input, at);
        Self {
            first_state: state,
            state,
            at,
            found: (NO_MATCH, at),
            failures: failures.clone(),
        }
    }

    /// Scans on. Returns whether the match is decided.
    #[inline(always)]
    pub fn resume(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        is_finished: bool,
    ) -> bool {
        while self.at < input.len() && (is_finished || !is_cut(machine, input, self.at)) {
            let (class, width) = read(machine, input, self.at);
            let after = match machine.shape().looks_ahead {
                true => machine.table(Table::Neighbour, class),
                false => EDGE,
            };
            let next = machine.step(self.state, class);
            // Branching here lets the processor run through a loop without waiting for
            // the tables. A state's last match is noted when it is left.
            if next != self.state || machine.shape().looks_ahead || next == 0 {
                self.note(machine.action(self.state, after));
                self.state = next;
                if next == 0 {
                    return true;
                }
            }
            self.at += width;
            if self.failures.dooms(machine, input, self.at, self.state) {
                return true;
            }
        }
        let is_decided = is_finished || self.state >= machine.shape().first_final_state;
        if is_decided {
            self.note(machine.action(self.state, EDGE));
        }
        is_decided
    }

    #[inline(always)]
    fn note(&mut self, action: usize) {
        if action != NO_MATCH {
            self.found = (action, self.at);
        }
    }

    /// The decided match. Without one, a character is an error.
    #[inline(always)]
    pub fn conclude(
        &self,
        machine: impl Machine,
        failures: &mut F,
        input: &[u8],
        start: usize,
    ) -> Match {
        let (action, end) = self.found;
        if self.at - end > machine.shape().patience {
            failures.remember(machine, input, self.first_state, start..end);
        }
        match action {
            NO_MATCH => (machine.shape().error, start + read(machine, input, start).1),
            _ => self.found,
        }
    }

    /// Takes so many bytes as dropped from the front of the input.
    pub fn shift(&mut self, dropped: usize) {
        self.at -= dropped;
        self.found.1 -= dropped;
        self.failures.shift(dropped);
    }
}

#[inline(always)]
fn by_tables<F: Failures>(
    machine: impl Machine,
    failures: &mut F,
    state: usize,
    input: &[u8],
    start: usize,
) -> Match {
    let mut scan = Scan::new(machine, failures, state, input, start);
    let _ = scan.resume(machine, input, true);
    scan.conclude(machine, failures, input, start)
}

/// Out of line, so that it takes no registers from the direct code.
#[cold]
#[inline(never)]
fn fall_back<F: Failures>(
    machine: impl Machine,
    failures: &mut F,
    state: usize,
    input: &[u8],
    start: usize,
) -> Match {
    by_tables(machine, failures, state, input, start)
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
        let state = entry(machine, self.modes.mode(), input, start);
        let mut found = self.direct(machine, state, input, start);
        if !machine.shape().has_direct {
            found = by_tables(machine, &mut self.failures, state, input, start);
        } else if found.0 == NO_MATCH && !IS_LOCAL {
            found = fall_back(machine, &mut self.failures, state, input, start);
        } else if found.0 == NO_MATCH {
            // Lending out a copy lets it do so.
            let mut failures = self.failures.clone();
            found = fall_back(machine, &mut failures, state, input, start);
            self.failures = failures;
        }
        self.apply(machine, found, input, start)
    }

    /// What direct code finds. It knows nothing of failures, so it waits until they end.
    #[inline(always)]
    pub fn direct(
        &self,
        machine: impl Machine,
        state: usize,
        input: &[u8],
        start: usize,
    ) -> Match {
        let shape = machine.shape();
        if !shape.has_direct || !self.failures.is_empty() {
            return (NO_MATCH, start);
        }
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
