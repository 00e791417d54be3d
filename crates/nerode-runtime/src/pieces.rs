//! Reading input that comes in pieces. The caller holds the bytes that are still needed.

use super::driver::{Failures, Memory, Modes, Scan};
use super::input::*;
use super::layout::*;
use super::machine::{Machine, Match};

/// How far a stream has been read. Places count from the start of the caller's buffer.
#[derive(Clone, Debug)]
pub struct Progress<S, F> {
    /// What lasts from one token to the next.
    pub memory: Memory<S, F>,
    /// Where the next token starts.
    pub position: usize,
    /// How many bytes came before the buffer.
    pub offset: usize,
    /// Whether the input has ended.
    pub is_finished: bool,
    /// A scan that is waiting for more input.
    paused: Option<Scan<F>>,
    /// A place, with its line and column.
    located: (usize, (usize, usize)),
}

impl<S: Modes, F: Failures> Progress<S, F> {
    /// The start of a stream.
    pub fn new(memory: Memory<S, F>) -> Self {
        Self {
            memory,
            position: 0,
            offset: 0,
            is_finished: false,
            paused: None,
            located: (0, (1, 1)),
        }
    }

    /// Reads one token, skipped or not, unless that takes more input than there is.
    #[inline]
    pub fn token(&mut self, machine: impl Machine, input: &[u8]) -> Option<Match> {
        let start = self.position;
        if start == input.len() {
            return None;
        }
        let found = self.longest_match(machine, input, start)?;
        let token = self.memory.apply(machine, found, input, start);
        self.position = token.1;
        Some(token)
    }

    #[inline]
    fn longest_match(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        start: usize,
    ) -> Option<Match> {
        let mut scan = match self.paused.take() {
            Some(scan) => scan,
            None => {
                let state = entry(machine, self.memory.modes.mode(), input, start);
                let (action, end) = self.memory.direct(machine, state, input, start);
                // A match nearer the end might go on, if only into a character that is cut.
                if action != NO_MATCH && end + LONGEST_CHARACTER <= input.len() {
                    return Some((action, end));
                }
                Scan::new(machine, &mut self.memory.failures, state, input, start)
            }
        };
        if !scan.resume(machine, input, self.is_finished) {
            self.paused = Some(scan);
            return None;
        }
        Some(scan.conclude(machine, &mut self.memory.failures, input, start))
    }

    /// Passes over bytes, at most to the end of the input.
    pub fn advance(&mut self, input: &[u8], bytes: usize) {
        self.position += bytes.min(input.len() - self.position);
        self.paused = None;
    }

    /// Replaces the current mode.
    pub fn set_mode(&mut self, mode: usize) {
        let _ = self.memory.modes.change(SWITCH, mode);
        self.paused = None;
    }

    /// The line and column of a place, or of a later one if that has been asked for.
    pub fn locate(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        to: usize,
    ) -> (usize, usize) {
        if let Some(bytes) = input.get(self.located.0..to) {
            self.located = (to, locate(machine, self.located.1, bytes));
        }
        self.located.1
    }

    /// Returns how many bytes at the front are no longer needed, and takes them as dropped.
    pub fn forget(&mut self, machine: impl Machine, input: &[u8]) -> usize {
        let kept = if machine.shape().looks_behind {
            LONGEST_CHARACTER
        } else {
            0
        };
        let dropped = self.position.saturating_sub(kept);
        let _ = self.locate(machine, input, self.position);
        self.memory.failures.advance(machine, input, self.position);
        self.memory.failures.shift(dropped);
        if let Some(scan) = &mut self.paused {
            scan.shift(dropped);
        }
        self.position -= dropped;
        self.located.0 -= dropped;
        self.offset += dropped;
        dropped
    }

    /// The most bytes that the buffer may hold, so that no offset wraps.
    pub fn most_bytes(&self) -> usize {
        usize::MAX - self.offset
    }
}
