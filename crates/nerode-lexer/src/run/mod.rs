//! The interpreter: the run time of generated code, straight on the lowered form.

mod states;
mod why;

use nerode_runtime::driver::{Memory, Modes as _};
use nerode_runtime::layout::SWITCH;
use nerode_runtime::pieces::Progress;
use states::{Failures, Modes, new_memory};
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

impl Lexer {
    /// The tokens of a whole input.
    pub fn tokens<'a>(&'a self, input: &'a [u8]) -> Tokens<'a> {
        Tokens { scanner: &self.scanner, memory: new_memory(&self.scanner), input, position: 0 }
    }

    /// A lexer for input that comes in pieces.
    pub fn stream(&self) -> Stream<'_> {
        let progress = Progress::new(new_memory(&self.scanner));
        Stream { lexer: self, progress, buffer: Vec::new(), token_mode: 0, yields_skipped: false }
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
            let start = std::mem::replace(&mut self.position, end);
            if action != self.scanner.shape.skip {
                return Some(Token { kind: action - 1, start, end });
            }
        }
        None
    }
}

/// A lexer that is given its input piece by piece. It keeps only the token being read, with its
/// look-ahead, and gives the same tokens however the input is cut.
#[derive(Clone, Debug)]
pub struct Stream<'a> {
    lexer: &'a Lexer,
    progress: Progress<Modes, Failures>,
    buffer: Vec<u8>,
    token_mode: usize,
    yields_skipped: bool,
}

impl Stream<'_> {
    /// Adds input. The bytes of the tokens so far are gone afterwards.
    ///
    /// # Panics
    /// If offsets would pass `usize::MAX`, as after 4 GB on a 32-bit target without a [`rebase`](Self::rebase).
    pub fn push(&mut self, bytes: &[u8]) {
        // Moving the rest only when it is the smaller part keeps the copying linear.
        if self.progress.position > self.buffer.len() / 2 {
            let dropped = self.progress.forget(&self.lexer.scanner, &self.buffer);
            self.buffer.drain(..dropped);
        }
        self.buffer.extend_from_slice(bytes);
        assert!(
            self.buffer.len() <= self.progress.most_bytes(),
            "offsets no longer fit a usize: call `rebase`"
        );
    }

    /// Lowers all later offsets, and returns by how much. Earlier tokens must not be used afterwards.
    pub fn rebase(&mut self) -> usize {
        std::mem::take(&mut self.progress.offset)
    }

    /// Says that the input has ended, so that the last tokens can come.
    pub fn finish(&mut self) {
        self.progress.is_finished = true;
    }

    /// The next token, or `None` if that takes more input or the input is finished.
    pub fn next_token(&mut self) -> Option<Token> {
        let (scanner, offset) = (&self.lexer.scanner, self.progress.offset);
        loop {
            let (start, mode) = (self.progress.position, self.mode());
            let (action, end) = self.progress.token(scanner, &self.buffer)?;
            self.token_mode = mode;
            if action != scanner.shape.skip || self.yields_skipped {
                return Some(Token { kind: action - 1, start: offset + start, end: offset + end });
            }
        }
    }

    /// The bytes of a token that came since the last push.
    pub fn bytes(&self, token: Token) -> &[u8] {
        &self.buffer[token.start - self.progress.offset..token.end - self.progress.offset]
    }

    /// Where the latest token starts.
    pub fn location(&mut self, token: Token) -> Location {
        let (line, column) =
            self.progress.locate(&self.lexer.scanner, &self.buffer, token.start - self.progress.offset);
        Location { line, column }
    }

    /// The input that has been pushed and not read.
    pub fn rest(&self) -> &[u8] {
        &self.buffer[self.progress.position..]
    }

    /// Passes over bytes that the caller has read itself, at most all of [`rest`](Self::rest).
    pub fn advance(&mut self, bytes: usize) {
        self.progress.advance(&self.buffer, bytes);
    }

    /// The bytes that are held.
    pub fn buffered(&self) -> usize {
        self.buffer.len()
    }

    /// The current mode, as an index into [`Lexer::modes`].
    pub fn mode(&self) -> usize {
        self.progress.memory.modes.mode()
    }

    /// Replaces the current mode.
    ///
    /// # Panics
    /// If there is no such mode.
    pub fn set_mode(&mut self, mode: usize) {
        check_mode(&self.lexer.scanner, mode);
        self.progress.set_mode(mode);
    }

    /// Yields skipped matches too, with the kind after `Error`, so that they can be explained.
    #[doc(hidden)]
    pub fn yield_skipped(&mut self) {
        self.yields_skipped = true;
    }

    /// The mode in which the latest token was read.
    pub fn token_mode(&self) -> usize {
        self.token_mode
    }

    /// How each rule fared where the latest token starts: the longest match first, so the winner leads.
    pub fn attempts(&self, token: Token) -> Vec<Attempt> {
        why::attempts(self.lexer, &self.buffer, token.start - self.progress.offset, self.token_mode)
    }
}
