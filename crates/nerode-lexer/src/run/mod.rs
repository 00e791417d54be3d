//! The interpreter: tokens straight from the lowered form, with no generated code.

mod engine;
mod failures;
mod input;
mod why;

use engine::Engine;
pub use why::Attempt;

use crate::Lexer;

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

impl Location {
    fn advance(&mut self, bytes: &[u8], is_byte_input: bool) {
        let mut last_line = bytes;
        if let Some(at) = bytes.iter().rposition(|&byte| byte == b'\n') {
            *self = Self { line: self.line + bytes.iter().filter(|&&byte| byte == b'\n').count(), column: 1 };
            last_line = &bytes[at + 1..];
        }
        self.column += match is_byte_input {
            // A token may end inside a character, so each character is counted at its first byte.
            true => last_line.iter().filter(|&&byte| byte & 0xC0 != 0x80).count(),
            false => last_line
                .utf8_chunks()
                .map(|chunk| chunk.valid().chars().count() + chunk.invalid().len())
                .sum(),
        };
    }
}

impl Lexer {
    /// The tokens of a whole input.
    pub fn tokens<'a>(&'a self, input: &'a [u8]) -> Tokens<'a> {
        Tokens { engine: Engine::new(&self.scanner), input }
    }

    /// A lexer for input that comes in pieces.
    pub fn stream(&self) -> Stream<'_> {
        let (engine, location) = (Engine::new(&self.scanner), Location { line: 1, column: 1 });
        Stream { lexer: self, engine, buffer: Vec::new(), offset: 0, finished: false, located: 0, location }
    }
}

/// The tokens of an input, from [`Lexer::tokens`].
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    engine: Engine<'a>,
    input: &'a [u8],
}

impl<'a> Tokens<'a> {
    /// The current mode, as an index into [`Lexer::modes`].
    pub fn mode(&self) -> usize {
        self.engine.mode
    }

    /// Replaces the current mode.
    ///
    /// # Panics
    /// If there is no such mode.
    pub fn set_mode(&mut self, mode: usize) {
        self.engine.set_mode(mode);
    }

    /// The input that has not been read.
    pub fn rest(&self) -> &'a [u8] {
        &self.input[self.engine.position..]
    }

    /// Passes over bytes that the caller has read itself, at most to the end.
    pub fn advance(&mut self, bytes: usize) {
        self.engine.advance(bytes.min(self.rest().len()));
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.engine.next(self.input, true)
    }
}

/// A lexer that is given its input piece by piece. It keeps only the token being read, with its
/// look-ahead, and gives the same tokens however the input is cut.
#[derive(Clone, Debug)]
pub struct Stream<'a> {
    lexer: &'a Lexer,
    engine: Engine<'a>,
    buffer: Vec<u8>,
    /// How many bytes came before the buffer.
    offset: usize,
    finished: bool,
    /// The place in the buffer that `location` is for.
    located: usize,
    location: Location,
}

impl Stream<'_> {
    /// Adds input. The bytes of the tokens so far are gone afterwards.
    ///
    /// # Panics
    /// If offsets would pass `usize::MAX`, as after 4 GB on a 32-bit target without a [`rebase`](Self::rebase).
    pub fn push(&mut self, bytes: &[u8]) {
        // Moving the rest only when it is the smaller part keeps the copying linear.
        if self.engine.position > self.buffer.len() / 2 {
            self.locate(self.engine.position);
            let dropped = self.engine.forget(&self.buffer);
            self.buffer.drain(..dropped);
            (self.offset, self.located) = (self.offset + dropped, self.located - dropped);
        }
        self.buffer.extend_from_slice(bytes);
        assert!(
            self.buffer.len() <= usize::MAX - self.offset,
            "offsets no longer fit a usize: call `rebase`"
        );
    }

    /// Lowers all later offsets, and returns by how much. Earlier tokens must not be used afterwards.
    pub fn rebase(&mut self) -> usize {
        std::mem::take(&mut self.offset)
    }

    /// Says that the input has ended, so that the last tokens can come.
    pub fn finish(&mut self) {
        self.finished = true;
    }

    /// The next token, or `None` if that takes more input or the input is finished.
    pub fn next_token(&mut self) -> Option<Token> {
        let token = self.engine.next(&self.buffer, self.finished)?;
        Some(Token { kind: token.kind, start: token.start + self.offset, end: token.end + self.offset })
    }

    /// The bytes of a token that came since the last push.
    pub fn bytes(&self, token: Token) -> &[u8] {
        &self.buffer[token.start - self.offset..token.end - self.offset]
    }

    /// Where the latest token starts.
    pub fn location(&mut self, token: Token) -> Location {
        self.locate(token.start - self.offset);
        self.location
    }

    fn locate(&mut self, to: usize) {
        if let Some(bytes) = self.buffer.get(self.located..to) {
            self.location.advance(bytes, self.lexer.spec.bytes);
            self.located = to;
        }
    }

    /// The input that has been pushed and not read.
    pub fn rest(&self) -> &[u8] {
        &self.buffer[self.engine.position..]
    }

    /// Passes over bytes that the caller has read itself, at most all of [`rest`](Self::rest).
    pub fn advance(&mut self, bytes: usize) {
        self.engine.advance(bytes.min(self.rest().len()));
    }

    /// The bytes that are held.
    pub fn buffered(&self) -> usize {
        self.buffer.len()
    }

    /// The current mode, as an index into [`Lexer::modes`].
    pub fn mode(&self) -> usize {
        self.engine.mode
    }

    /// Replaces the current mode.
    ///
    /// # Panics
    /// If there is no such mode.
    pub fn set_mode(&mut self, mode: usize) {
        self.engine.set_mode(mode);
    }

    /// Yields skipped matches too, with the kind after `Error`, so that they can be explained.
    #[doc(hidden)]
    pub fn yield_skipped(&mut self) {
        self.engine.yields_skipped = true;
    }

    /// The mode in which the latest token was read.
    pub fn token_mode(&self) -> usize {
        self.engine.token_mode
    }

    /// How each rule fared where the latest token starts: the longest match first, so the winner leads.
    pub fn attempts(&self, token: Token) -> Vec<Attempt> {
        why::attempts(self.lexer, &self.buffer, token.start - self.offset, self.engine.token_mode)
    }
}
