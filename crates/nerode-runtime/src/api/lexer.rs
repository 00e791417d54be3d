//! The tokens of a whole input.

use super::input::text_start;
use super::scanner::*;
use super::tables::kind;
use super::token::{Location, Token};

/// The tokens of an input. It allocates nothing, and a clone goes on independently.
#[derive(Clone, Debug)]
pub struct Lexer<'a> {
    pub(super) input: &'a [u8],
    pub(super) position: usize,
    pub(super) memory: LexerMemory,
}

impl<'a> Lexer<'a> {
    /// A lexer at the start of a text.
    #[inline]
    pub fn new(input: &'a str) -> Self {
        Self::from_bytes(input.as_bytes())
    }

    /// A lexer at the start of some bytes, which need not be valid UTF-8.
    #[inline]
    pub fn from_bytes(input: &'a [u8]) -> Self {
        Self {
            input,
            position: text_start(Spec, input),
            memory: new_memory(),
        }
    }

    /// The bytes of a token.
    pub fn bytes(&self, token: Token) -> &'a [u8] {
        &self.input[token.span()]
    }

    /// Where a token starts. This counts from the start of the input: for every token in
    /// turn, use [`Location::after`].
    pub fn location(&self, token: Token) -> Location {
        Location::START.after(&self.input[..token.start])
    }

    /// The offset at which the next token is looked for.
    pub fn offset(&self) -> usize {
        self.position
    }

    /// The input from there on.
    pub fn rest(&self) -> &'a [u8] {
        &self.input[self.position..]
    }

    /// Passes over bytes that the caller has read itself, at most to the end.
    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes.min(self.rest().len());
    }

    /// Visits the remaining tokens, by the fastest way.
    #[inline]
    pub fn for_each_token(self, mut visit: impl FnMut(Token)) {
        if suits_lanes(self.rest()) {
            // Only here may the visitor be lent out, or its state could not stay in registers.
            let mut visit = move |kind, start, end| visit(Token { kind, start, end });
            in_lanes(self.memory.clone(), self.input, self.position, &mut visit);
        } else {
            for token in self {
                visit(token);
            }
        }
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    // In the caller's loop the lexer stays in registers, which is worth a fifth of the speed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Token> {
        while self.position < self.input.len() {
            let start = self.position;
            let (action, end) = self.memory.token(Spec, self.input, start);
            self.position = end;
            // The action that skips is past the last kind.
            if let Some(kind) = kind(action.wrapping_sub(1)) {
                return Some(Token { kind, start, end });
            }
        }
        let (action, end) = self.memory.end(Spec, self.input)?;
        let (kind, start) = (kind(action.wrapping_sub(1))?, end);
        Some(Token { kind, start, end })
    }
}

impl core::iter::FusedIterator for Lexer<'_> {}

/// The same tokens as [`Lexer`], by the fastest way to read a whole buffer.
#[inline]
pub fn for_each_token(input: &[u8], visit: impl FnMut(Token)) {
    Lexer::from_bytes(input).for_each_token(visit);
}
