//! The search for the longest match in the tables.

use super::input::*;
use super::layout::*;
use super::machine::{Machine, Match};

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
    /// Where it began. In a run of errors, that is after the token's start.
    start: usize,
    first_state: usize,
    state: usize,
    at: usize,
    /// The longest match so far.
    found: Match,
    /// That of look-ahead by several characters, and of earlier scans in a run of errors.
    reach: usize,
    /// The lexer's, stepped along with this scan.
    failures: F,
}

impl<F: Failures> Scan<F> {
    /// A scan in a mode.
    #[inline(always)]
    pub fn new(
        machine: impl Machine,
        failures: &mut F,
        mode: usize,
        input: &[u8],
        at: usize,
    ) -> Self {
        let state = entry(machine, mode, input, at);
        failures.advance(machine, input, at);
        Self {
            start: at,
            first_state: state,
            state,
            at,
            found: (NO_MATCH, at),
            reach: 0,
            failures: failures.clone(),
        }
    }

    /// Scans on to the match at `start`, unless that takes more input. Without one, a
    /// character is an error, or all before the next place with a match.
    #[inline(always)]
    pub fn finish(
        &mut self,
        machine: impl Machine,
        failures: &mut F,
        mode: usize,
        (input, is_finished): (&[u8], bool),
        start: usize,
    ) -> Option<Match> {
        let shape = machine.shape();
        loop {
            let is_in_run = shape.merges_errors && self.start > start;
            self.resume(machine, input, is_finished, is_in_run)?;
            let (action, end) = self.found;
            if is_in_run && (action != NO_MATCH || self.start == input.len()) {
                return Some((shape.error, self.start));
            }
            if shape.look_ahead > 1 && shape.has_context && action > shape.skip {
                self.await_split(machine, input, is_finished)?;
            }
            if self.at - end > shape.patience {
                failures.remember(machine, input, self.first_state, self.start..end);
            }
            if action != NO_MATCH {
                return Some(self.found);
            }
            let next = self.start + read(machine, input, self.start).1;
            if !shape.merges_errors {
                return Some((shape.error, next));
            }
            let reach = self.reach(machine, input, start);
            *self = Self::new(machine, failures, mode, input, next);
            self.reach = reach;
        }
    }

    /// Scans on until the match is decided, or with `wants_any` until there is one.
    #[inline(always)]
    fn resume(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        is_finished: bool,
        wants_any: bool,
    ) -> Option<()> {
        let shape = machine.shape();
        while self.at < input.len()
            && (is_finished || reach_of(machine, input, self.at) <= input.len())
        {
            let (class, width) = read(machine, input, self.at);
            let next = machine.step(self.state, class);
            // Branching here lets the processor run through a loop without waiting for
            // the tables. A state's last match is noted when it is left.
            if next != self.state || shape.look_ahead > 0 || next == 0 || wants_any {
                let action = match shape.look_ahead {
                    0 => machine.action(self.state, EDGE),
                    1 => machine.action(self.state, machine.table(Table::Neighbour, class)),
                    _ => self.look_ahead(machine, input, is_finished)?,
                };
                self.note(action);
                if next == 0 || (wants_any && action != NO_MATCH) {
                    return Some(());
                }
                self.state = next;
            }
            self.at += width;
            if self.failures.dooms(machine, input, self.at, self.state) {
                return Some(());
            }
        }
        let is_decided = is_finished || self.state >= shape.first_final_state;
        is_decided.then(|| self.note(machine.action(self.state, EDGE)))
    }

    #[inline(always)]
    fn look_ahead(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        is_finished: bool,
    ) -> Option<usize> {
        let (action, reach) = decide(machine, self.state, input, self.at);
        (is_finished || reach <= input.len()).then(|| {
            self.reach = self.reach.max(reach);
            action
        })
    }

    /// The search for a token's end may look further ahead than its match has had to.
    #[inline]
    fn await_split(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        is_finished: bool,
    ) -> Option<()> {
        let (shape, (action, end)) = (machine.shape(), self.found);
        if machine.table(Table::ContextRow, action - shape.skip - 1) == 0 {
            return Some(());
        }
        let reach = end + LONGEST_CHARACTER * shape.look_ahead;
        (is_finished || reach <= input.len())
            .then(|| self.reach = self.reach.max(reach.min(input.len() + 1)))
    }

    #[inline(always)]
    fn note(&mut self, action: usize) {
        if action != NO_MATCH {
            self.found = (action, self.at);
        }
    }

    /// The offset after all that the match at `start` has depended on. It is past the input
    /// if that includes its end.
    #[inline]
    pub fn reach(&self, machine: impl Machine, input: &[u8], start: usize) -> usize {
        let (shape, at) = (machine.shape(), self.at);
        let is_run_over = self.start > start && self.found.0 != NO_MATCH;
        let stops = || machine.step(self.state, read(machine, input, at).0) == 0;
        let own = if self.state >= shape.first_final_state {
            at
        } else if at < input.len() && (is_run_over || stops()) {
            reach_of(machine, input, at)
        } else {
            // Either the input has ended, or an earlier scan has shown that this one fails.
            input.len() + 1
        };
        let may_be_bom = shape.skips_bom && start == 0 && input[0] == BOM[0];
        let mark = (BOM.len() * usize::from(may_be_bom)).min(input.len() + 1);
        let ahead = decide(machine, self.state, input, at).1;
        own.max(ahead).max(self.reach).max(mark)
    }

    /// Takes so many bytes as dropped from the front of the input.
    pub fn shift(&mut self, dropped: usize) {
        self.start -= dropped;
        self.at -= dropped;
        self.found.1 -= dropped;
        self.reach = self.reach.saturating_sub(dropped);
        self.failures.shift(dropped);
    }
}
