//! Reading input that comes in pieces. The caller holds the bytes that are still needed.

use super::driver::{Memory, Modes};
use super::input::*;
use super::layout::*;
use super::machine::{Machine, Match};
use super::scan::{Failures, Scan};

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
    /// That of the tokens since it was last taken, counted from the start of the stream.
    reach: usize,
    /// Whether a byte order mark may still come.
    is_at_start: bool,
    /// An offset, and its line and column.
    located: (usize, Place),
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
            reach: 0,
            is_at_start: true,
            located: (0, [1; 3]),
        }
    }

    /// Passes over a byte order mark, unless it takes more input to know of one.
    #[inline]
    fn begin(&mut self, machine: impl Machine, input: &[u8]) -> Option<()> {
        if machine.shape().skips_bom && self.is_at_start {
            let is_open =
                !self.is_finished && self.position == 0 && input.len() < BOM.len();
            if is_open && BOM.starts_with(input) {
                return None;
            }
            (self.located.0, self.is_at_start) = (text_start(machine, input), false);
            self.position = self.position.max(self.located.0);
        }
        Some(())
    }

    /// Reads one token, skipped or not, unless that takes more input than there is. Returns
    /// its start and its match.
    #[inline]
    pub fn token<const WITH_REACH: bool>(
        &mut self,
        machine: impl Machine,
        input: &[u8],
    ) -> Option<(usize, Match)> {
        self.begin(machine, input)?;
        let start = self.position;
        if start == input.len() {
            let last = self.is_finished.then(|| self.memory.end(machine, input))?;
            self.extend_reach::<WITH_REACH>(start + 1);
            return Some((start, last?));
        }
        let found = self.longest_match::<WITH_REACH>(machine, input, start)?;
        let token = self.memory.apply(machine, found, input, start);
        self.position = token.1;
        Some((start, token))
    }

    #[inline]
    fn longest_match<const WITH_REACH: bool>(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        start: usize,
    ) -> Option<Match> {
        if self.paused.is_none() && !WITH_REACH {
            let (action, end) = self.memory.direct(machine, input, start);
            // A match nearer the end might go on, if only into a character that is cut.
            let margin = LONGEST_CHARACTER * machine.shape().look_ahead.max(1);
            if action != NO_MATCH && end + margin <= input.len() {
                return Some((action, end));
            }
        }
        let (mode, failures) = (self.memory.modes.mode(), &mut self.memory.failures);
        let mut scan = match self.paused.take() {
            Some(scan) => scan,
            None => Scan::new(machine, failures, mode, input, start),
        };
        let found = scan.finish(machine, failures, mode, (input, self.is_finished), start);
        if found.is_none() {
            self.paused = Some(scan);
        } else if WITH_REACH {
            self.extend_reach::<true>(scan.reach(machine, input, start));
        }
        found
    }

    #[inline(always)]
    fn extend_reach<const WITH_REACH: bool>(&mut self, to: usize) {
        if WITH_REACH {
            self.reach = self.reach.max(self.offset.saturating_add(to));
        }
    }

    /// The offset after all that the tokens since the last call have depended on.
    #[inline(always)]
    pub fn take_reach(&mut self) -> usize {
        core::mem::take(&mut self.reach)
    }

    /// Lowers all later offsets, and returns by how much.
    pub fn rebase(&mut self) -> usize {
        self.reach = self.reach.saturating_sub(self.offset);
        core::mem::take(&mut self.offset)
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

    /// Replaces the current mode and the saved ones.
    pub fn set_modes(&mut self, mut modes: S) {
        let _ = modes.set_ended(self.memory.modes.set_ended(false));
        (self.memory.modes, self.paused) = (modes, None);
    }

    /// The line and column of an offset, or of a later one if that has been asked for.
    pub fn locate(&mut self, machine: impl Machine, input: &[u8], to: usize) -> Place {
        if let Some(bytes) = input.get(self.located.0..to) {
            self.located = (to, locate(machine, self.located.1, bytes));
        }
        self.located.1
    }

    /// Returns how many bytes at the front are no longer needed, and takes them as dropped.
    /// So many characters before the next token are kept.
    pub fn forget(&mut self, machine: impl Machine, input: &[u8], kept: usize) -> usize {
        let _ = self.begin(machine, input);
        let dropped = self.position.saturating_sub(LONGEST_CHARACTER * kept);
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
