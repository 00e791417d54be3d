//! The interface of logos 0.16, on Nerode's scanners. A crate moves to it by one line of `Cargo.toml`:
//!
//! ```toml
//! logos = { package = "nerode-logos", git = "URL" }
//! ```
//!
#![cfg_attr(feature = "export_derive", doc = "```")]
#![cfg_attr(not(feature = "export_derive"), doc = "```ignore")]
//! # extern crate nerode_logos as logos;
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip r"\s+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Number(u8),
//! }
//!
//! # fn main() {
//! let tokens: Vec<_> = Token::lexer("let letter 7 700").collect();
//! assert_eq!(tokens, [Ok(Token::Let), Ok(Token::Name("letter")), Ok(Token::Number(7)), Err(())]);
//! # }
//! ```
//!
//! The derive macro's page lists the attributes. Lexing takes linear time on every input, and `for_each`, `fold`
//! and what is built on them scan in bulk.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]
mod bulk;
mod callbacks;
mod failed;
#[doc(hidden)]
pub mod internal;
mod lexer;
mod scan;
pub mod source;
mod spanned;

use core::fmt::Debug;

pub use callbacks::{Filter, FilterResult, Skip, skip};
pub use lexer::{Lexer, Span};
#[cfg(feature = "export_derive")]
pub use nerode_logos_derive::Logos;
pub use source::Source;
pub use spanned::SpannedIter;

/// An enum of tokens. It is meant to be derived.
pub trait Logos<'source>: Sized {
    /// What a [`Lexer`] carries for the callbacks: `()`, or the type in `#[logos(extras = …)]`.
    type Extras;

    /// What is read: `str`, or with `#[logos(utf8 = false)]`, `[u8]`.
    type Source: Source + ?Sized + 'source;

    /// What stands for a failure: `()`, or the type in `#[logos(error = …)]`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Reads the token after the lexer's current one.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// The same as [`Lexer::new`].
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// The same as [`Lexer::with_extras`].
    #[inline]
    fn lexer_with_extras(source: &'source Self::Source, extras: Self::Extras) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }

    /// Visits the remaining tokens, by the fastest way.
    #[doc(hidden)]
    #[inline]
    fn nerode_visit(lexer: Lexer<'source, Self>, visit: impl FnMut(Result<Self, Self::Error>, Span)) {
        lexer.visit_each(visit);
    }
}
