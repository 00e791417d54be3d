//! The interpreter on input that comes in pieces.

use nerode_runtime::driver::Modes as _;
use nerode_runtime::pieces::Progress;

use super::states::{Failures, Modes, new_memory};
use super::{Attempt, LexerState, Location, Token, check_mode, why};
use crate::Lexer;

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

/// These need the feature `interpreter`.
impl Lexer {
    /// A lexer for input that comes in pieces.
    pub fn stream(&self) -> Stream<'_> {
        let progress = Progress::new(new_memory(&self.scanner));
        Stream { lexer: self, progress, buffer: Vec::new(), token_mode: 0, yields_skipped: false }
    }
}

impl Stream<'_> {
    /// Adds input. The bytes of the tokens so far are gone afterwards.
    ///
    /// # Panics
    /// If offsets would pass `usize::MAX`, as after 4 GB on a 32-bit target without a [`rebase`](Self::rebase).
    pub fn push(&mut self, bytes: &[u8]) {
        // Moving the rest only when it is the smaller part keeps the copying linear.
        if self.progress.position > self.buffer.len() / 2 {
            // Explaining a token runs every rule, and one that never wins may look further back than the scanner.
            let kept = self.lexer.automata.context.memory();
            let dropped = self.progress.forget(&self.lexer.scanner, &self.buffer, kept);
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
        self.progress.rebase()
    }

    /// Says that the input has ended, so that the last tokens can come.
    pub fn finish(&mut self) {
        self.progress.is_finished = true;
    }

    /// The next token, or `None` if that takes more input or the input is finished.
    pub fn next_token(&mut self) -> Option<Token> {
        self.read::<false>()
    }

    /// Like [`Tokens::next_with_reach`](super::Tokens::next_with_reach), or `None` if that takes more input.
    pub fn next_with_reach(&mut self) -> Option<(Token, usize)> {
        Some((self.read::<true>()?, self.progress.take_reach()))
    }

    fn read<const WITH_REACH: bool>(&mut self) -> Option<Token> {
        let (scanner, offset) = (&self.lexer.scanner, self.progress.offset);
        loop {
            let mode = self.mode();
            let (start, (action, end)) = self.progress.token::<WITH_REACH>(scanner, &self.buffer)?;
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
        let [line, column, _] =
            self.progress.locate(&self.lexer.scanner, &self.buffer, token.start - self.progress.offset);
        Location { line, column }
    }

    /// The same with the column in the units of UTF-16, as the Language Server Protocol has them.
    pub fn location_utf16(&mut self, token: Token) -> Location {
        let [line, _, column] =
            self.progress.locate(&self.lexer.scanner, &self.buffer, token.start - self.progress.offset);
        Location { line, column }
    }

    /// The current state.
    pub fn state(&self) -> LexerState {
        LexerState(self.progress.memory.modes.to_state())
    }

    /// Replaces the current state.
    ///
    /// # Panics
    /// If it is from a lexer with other modes.
    pub fn set_state(&mut self, state: &LexerState) {
        self.progress.set_modes(state.for_scanner(&self.lexer.scanner));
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
