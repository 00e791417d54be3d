//! What an editor needs to read only the part of a text that an edit has changed.

use super::driver::Modes;
use super::layout::LONGEST_CHARACTER;
use super::lexer::Lexer;
use super::scanner::*;
use super::stream::Stream;
use super::tables::kind;
use super::token::{Location, Token};

/// The most bytes before a token on which it can depend.
pub const LOOK_BEHIND_BYTES: usize = LONGEST_CHARACTER * SHAPE.look_behind;

/// All that a lexer remembers between two tokens: its mode, and those that are saved. The
/// default is that at the start of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LexerState(LexerModes);

impl Default for LexerState {
    #[inline]
    fn default() -> Self {
        Self(new_memory().modes)
    }
}

impl<'a> Lexer<'a> {
    /// The state in which the next token will be read.
    #[inline]
    pub fn state(&self) -> LexerState {
        LexerState(self.memory.modes.to_state())
    }

    /// A lexer in a state at an offset of an input, or at its end. Assertions see the text
    /// before.
    #[inline]
    pub fn resume(input: &'a [u8], offset: usize, state: LexerState) -> Self {
        let mut lexer = Self::from_bytes(input);
        lexer.advance(offset.saturating_sub(lexer.position));
        lexer.memory.modes = state.0;
        lexer
    }

    /// The next token, and the offset after the last byte on which it or a skipped one before
    /// it has depended. That is one past the input's length if the end has mattered.
    #[inline]
    pub fn next_with_reach(&mut self) -> Option<(Token, usize)> {
        let mut furthest = 0;
        loop {
            let start = self.position;
            let found = self.memory.token_with_reach(Spec, self.input, start);
            let ((action, end), reach) = found?;
            (self.position, furthest) = (end, furthest.max(reach));
            if let Some(kind) = kind(action.wrapping_sub(1)) {
                return Some((Token { kind, start, end }, furthest));
            }
        }
    }

    /// Like [`Self::location`], with the column in the units of UTF-16.
    #[inline]
    pub fn location_utf16(&self, token: Token) -> Location {
        Location::START.after_utf16(&self.input[..token.start])
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Stream<B> {
    /// The current state.
    pub fn state(&self) -> LexerState {
        LexerState(self.progress.memory.modes.to_state())
    }

    /// Replaces it.
    pub fn set_state(&mut self, state: LexerState) {
        self.progress.set_modes(state.0);
    }

    /// Like [`Lexer::next_with_reach`], or `None` if that takes more input.
    pub fn next_with_reach(&mut self) -> Option<(Token, usize)> {
        self.read::<true>()
    }

    /// Like [`Self::location`], with the column in the units of UTF-16.
    pub fn location_utf16(&mut self, token: Token) -> Location {
        let at = token.start - self.progress.offset;
        let [line, _, column] = self.progress.locate(Spec, self.buffer.as_ref(), at);
        Location { line, column }
    }
}
