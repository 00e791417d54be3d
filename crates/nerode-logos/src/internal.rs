//! What derived code uses. Only [`LexerInternal`] is meant for anyone else.

#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
pub use crate::bulk::in_bulk;
pub use crate::callbacks::{Returned, ReturnedBySkip, Verdict};
pub use crate::nerode_scanner as scanner;
pub use crate::scan::{Derived, Item, lex, settle};
use crate::source::Chunk;
use crate::{Lexer, Logos, Source};

/// What a scanner's items find in their parent.
pub mod runtime {
    pub use nerode_runtime::*;

    /// A crate may have switched the standard one off.
    pub mod prelude {
        pub use core::option::Option::{self, None, Some};
    }
}

/// Puts a scanner's items in a module, away from the user's names. Only `$crate` leads from there to this crate,
/// however the user has named it.
#[doc(hidden)]
#[macro_export]
macro_rules! nerode_scanner {
    ($items:tt) => {
        mod nerode_scanner {
            use $crate::internal::runtime::*;

            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            pub struct Spec;

            mod items $items
        }
    };
}

/// Calls a closure, which learns the type of its argument from this.
#[inline(always)]
pub fn call<'a, 's, Token: Logos<'s>, R>(
    lexer: &'a mut Lexer<'s, Token>,
    callback: impl FnOnce(&'a mut Lexer<'s, Token>) -> R,
) -> R {
    callback(lexer)
}

/// Ways to move a lexer that callbacks written for logos may rely on.
pub trait LexerInternal<'source> {
    /// The lexer's enum.
    type Token: Logos<'source>;

    /// Where the current token starts.
    fn offset(&self) -> usize;

    /// [`Source::read`] of the whole source.
    fn read<T: Chunk<'source>>(&self, offset: usize) -> Option<T>;

    /// Makes the current token empty, at its end.
    fn trivia(&mut self);

    /// Ends the current token at the first boundary from an offset on.
    fn end_to_boundary(&mut self, offset: usize);

    /// Ends the current token at an offset.
    ///
    /// # Panics
    /// If that is no boundary, or before the token's start.
    fn end(&mut self, offset: usize);

    /// Whether the input goes on after the source.
    fn is_prefix(&self) -> bool;
}

impl<'source, Token: Logos<'source>> LexerInternal<'source> for Lexer<'source, Token> {
    type Token = Token;

    #[inline]
    fn offset(&self) -> usize {
        self.start
    }

    #[inline]
    fn read<T: Chunk<'source>>(&self, offset: usize) -> Option<T> {
        self.source.read(offset)
    }

    #[inline]
    fn trivia(&mut self) {
        self.start = self.end;
    }

    #[inline]
    fn end_to_boundary(&mut self, offset: usize) {
        LexerInternal::end(self, self.source.find_boundary(offset));
    }

    #[inline]
    #[track_caller]
    fn end(&mut self, offset: usize) {
        assert!(
            offset >= self.start && self.source.is_boundary(offset),
            "a token cannot end at offset {offset}"
        );
        self.end = offset;
    }

    #[inline]
    fn is_prefix(&self) -> bool {
        self.is_partial
    }
}
