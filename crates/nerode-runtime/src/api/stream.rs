//! The tokens of an input that comes in pieces.

use super::machine::Machine;
use super::pieces::Progress;
use super::scanner::*;
use super::tables::kind;
use super::token::{Location, Token};

/// The error of a [`Stream`] whose buffer cannot hold one token with its look-ahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BufferFull;

impl core::fmt::Display for BufferFull {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("a token and its look-ahead do not fit the stream's buffer")
    }
}

impl core::error::Error for BufferFull {}

/// A lexer that is given its input piece by piece, in a buffer such as `[u8; 4096]` or a
/// `Vec<u8>` of some length. It gives the same tokens however the input is cut.
#[derive(Clone, Debug)]
pub struct Stream<B> {
    pub(super) buffer: B,
    pub(super) filled: usize,
    pub(super) progress: Progress<LexerModes, LexerFailures>,
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Stream<B> {
    /// A stream with no input yet.
    pub fn new(buffer: B) -> Self {
        Self {
            buffer,
            filled: 0,
            progress: Progress::new(new_memory()),
        }
    }

    /// Adds as many of the bytes as fit, and returns how many. Take the tokens before
    /// pushing again.
    ///
    /// # Errors
    /// If not one byte fits. Nothing is lost: enlarge the buffer, or [rebase](Self::rebase)
    /// a stream that [is out of offsets](Self::is_out_of_offsets), and push again.
    pub fn push(&mut self, bytes: &[u8]) -> Result<usize, BufferFull> {
        let room = self.room();
        let count = room.len().min(bytes.len());
        room[..count].copy_from_slice(&bytes[..count]);
        self.filled += count;
        if count == 0 && !bytes.is_empty() {
            return Err(BufferFull);
        }
        Ok(count)
    }

    /// Says that the input has ended, so that the last tokens can come.
    pub fn finish(&mut self) {
        self.progress.is_finished = true;
    }

    /// The next token, or `None` if that takes more input or the input is finished.
    pub fn next_token(&mut self) -> Option<Token> {
        self.read::<false>().map(|found| found.0)
    }

    #[inline(always)]
    pub(super) fn read<const WITH_REACH: bool>(&mut self) -> Option<(Token, usize)> {
        let (input, offset) = (&self.buffer.as_ref()[..self.filled], self.progress.offset);
        loop {
            let (start, (action, end)) = self.progress.token::<WITH_REACH>(Spec, input)?;
            if let Some(kind) = kind(action.wrapping_sub(1)) {
                let (start, end) = (offset + start, offset + end);
                return Some((Token { kind, start, end }, self.progress.take_reach()));
            }
        }
    }

    /// The bytes of a token that came since the last push.
    pub fn bytes(&self, token: Token) -> &[u8] {
        let offset = self.progress.offset;
        &self.buffer.as_ref()[token.start - offset..token.end - offset]
    }

    /// Where the latest token starts.
    pub fn location(&mut self, token: Token) -> Location {
        let at = token.start - self.progress.offset;
        let [line, column, _] = self.progress.locate(Spec, self.buffer.as_ref(), at);
        Location { line, column }
    }

    /// The input that has been pushed and not read.
    pub fn rest(&self) -> &[u8] {
        &self.buffer.as_ref()[self.progress.position..self.filled]
    }

    /// Passes over bytes that the caller has read itself, at most all of [`Self::rest`].
    pub fn advance(&mut self, bytes: usize) {
        self.progress
            .advance(&self.buffer.as_ref()[..self.filled], bytes);
    }

    /// Whether offsets have reached `usize::MAX`, as after 4 GB on a 32-bit target, so that
    /// no more can be pushed.
    pub fn is_out_of_offsets(&self) -> bool {
        self.filled == self.progress.most_bytes()
    }

    /// Lowers all later offsets, and returns by how much. Earlier tokens must not be used
    /// afterwards.
    pub fn rebase(&mut self) -> usize {
        self.progress.rebase()
    }

    /// The buffer, to enlarge it. Its contents must stay as they are.
    pub fn buffer_mut(&mut self) -> &mut B {
        &mut self.buffer
    }

    /// The free end of the buffer. If there is none, the tokens that are done make way.
    pub(super) fn room(&mut self) -> &mut [u8] {
        let buffer = self.buffer.as_mut();
        if self.filled == buffer.len() {
            let dropped = self.progress.forget(Spec, buffer, Spec.shape().look_behind);
            buffer.copy_within(dropped.., 0);
            self.filled -= dropped;
        }
        let end = buffer.len().min(self.progress.most_bytes());
        &mut buffer[self.filled..end]
    }
}
