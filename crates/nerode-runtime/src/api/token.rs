//! Tokens, and places in a text.

use super::input::*;
use super::scanner::Spec;
use super::tables::*;

pub use super::tables::TOKEN_KINDS;

use super::TokenKind;

impl TokenKind {
    /// The name that the spec gives it.
    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }
}

/// The kind with a number, which is what `kind as usize` gives.
#[inline]
pub fn token_kind(number: usize) -> Option<TokenKind> {
    kind(number)
}

impl core::fmt::Display for TokenKind {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(NAMES[*self as usize])
    }
}

/// A token: its kind and its bytes in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last byte.
    pub end: usize,
}

impl Token {
    /// Its range of bytes.
    pub fn span(self) -> core::ops::Range<usize> {
        self.start..self.end
    }

    /// Its text in the input that it was read from.
    ///
    /// # Panics
    /// If it ends inside a character, as a token of a spec with `input = "bytes"` can.
    pub fn text(self, input: &str) -> &str {
        &input[self.span()]
    }
}

/// A place in a text. Lines end at line feeds. Columns count characters and invalid bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// From 1.
    pub line: usize,
    /// From 1.
    pub column: usize,
}

impl Location {
    /// The start of a text.
    pub const START: Self = Self { line: 1, column: 1 };

    /// The place after these bytes. From token to token, this costs only the bytes between.
    #[must_use]
    pub fn after(self, bytes: &[u8]) -> Self {
        let [line, column, _] = self.place_after(bytes);
        Self { line, column }
    }

    /// The same with columns in the units of UTF-16, as the Language Server Protocol has them.
    #[must_use]
    #[inline]
    pub fn after_utf16(self, bytes: &[u8]) -> Self {
        let [line, _, column] = self.place_after(bytes);
        Self { line, column }
    }

    #[inline]
    fn place_after(self, bytes: &[u8]) -> Place {
        let start = text_start(Spec, bytes) * usize::from(self == Self::START);
        locate(Spec, [self.line, self.column, self.column], &bytes[start..])
    }
}
