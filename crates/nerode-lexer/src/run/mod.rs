//! The interpreter: the run time of generated code, straight on the lowered form.

mod states;
mod stream;
mod why;

use nerode_runtime::driver::{Memory, Modes as _};
use nerode_runtime::input::text_start;
use nerode_runtime::layout::{LONGEST_CHARACTER, SWITCH};
pub use states::LexerState;
use states::{Failures, Modes, new_memory};
pub use stream::Stream;
pub use why::Attempt;

use crate::Lexer;
use crate::lower::Scanner;

/// A token: its kind and its bytes in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Token {
    /// The number of its kind: see [`Lexer::kind_name`].
    pub kind: usize,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last byte.
    pub end: usize,
}

/// A place in a text. Lines end at line feeds, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// From 1.
    pub line: usize,
    /// From 1.
    pub column: usize,
}

fn check_mode(scanner: &Scanner, mode: usize) {
    assert!(mode < scanner.mode_count, "there is no mode {mode}");
}

/// These need the feature `interpreter`.
impl Lexer {
    /// The tokens of a whole input.
    pub fn tokens<'a>(&'a self, input: &'a [u8]) -> Tokens<'a> {
        let scanner = &self.scanner;
        Tokens { scanner, memory: new_memory(scanner), input, position: text_start(scanner, input) }
    }

    /// The tokens from an offset of an input, or from its end, in a state. Assertions see the text before.
    ///
    /// # Panics
    /// If the state is from a lexer with other modes.
    pub fn resume<'a>(&'a self, input: &'a [u8], offset: usize, state: &LexerState) -> Tokens<'a> {
        let mut tokens = self.tokens(input);
        tokens.advance(offset.saturating_sub(tokens.position));
        tokens.memory.modes = state.for_scanner(&self.scanner);
        tokens
    }

    /// The most bytes before a token on which it can depend.
    pub fn look_behind_bytes(&self) -> usize {
        LONGEST_CHARACTER * self.scanner.shape.look_behind
    }
}

/// The tokens of an input, from [`Lexer::tokens`].
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    scanner: &'a Scanner,
    memory: Memory<Modes, Failures>,
    input: &'a [u8],
    position: usize,
}

impl<'a> Tokens<'a> {
    /// The current mode, as an index into [`Lexer::modes`].
    pub fn mode(&self) -> usize {
        self.memory.modes.mode()
    }

    /// Replaces the current mode.
    ///
    /// # Panics
    /// If there is no such mode.
    pub fn set_mode(&mut self, mode: usize) {
        check_mode(self.scanner, mode);
        self.memory.modes.change(SWITCH, mode);
    }

    /// The state in which the next token will be read.
    pub fn state(&self) -> LexerState {
        LexerState(self.memory.modes.to_state())
    }

    /// The next token, and the offset after the last byte on which it or a skipped one before it has depended. That is
    /// one past the input's length if the end has mattered.
    pub fn next_with_reach(&mut self) -> Option<(Token, usize)> {
        let mut furthest = 0;
        loop {
            let ((action, end), reach) =
                self.memory.token_with_reach(self.scanner, self.input, self.position)?;
            furthest = furthest.max(reach);
            if let Some(token) = self.pass(action, end) {
                return Some((token, furthest));
            }
        }
    }

    /// Moves to the end of a match, which is a token unless it is skipped.
    fn pass(&mut self, action: usize, end: usize) -> Option<Token> {
        let start = std::mem::replace(&mut self.position, end);
        (action != self.scanner.shape.skip).then(|| Token { kind: action - 1, start, end })
    }

    /// The input that has not been read.
    pub fn rest(&self) -> &'a [u8] {
        &self.input[self.position..]
    }

    /// Passes over bytes that the caller has read itself, at most to the end.
    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes.min(self.rest().len());
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        while self.position < self.input.len() {
            let (action, end) = self.memory.token(self.scanner, self.input, self.position);
            if let Some(token) = self.pass(action, end) {
                return Some(token);
            }
        }
        let (action, end) = self.memory.end(self.scanner, self.input)?;
        self.pass(action, end)
    }
}
