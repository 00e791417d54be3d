//! A crate that forbids whatever it can.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, unused, rust_2018_idioms, nonstandard_style, let_underscore_drop, future_incompatible)]
#![forbid(missing_docs, missing_debug_implementations, missing_copy_implementations, unreachable_pub)]
#![forbid(unnameable_types, trivial_casts, trivial_numeric_casts, unused_results, variant_size_differences)]
#![forbid(single_use_lifetimes, unused_lifetimes, unused_import_braces, redundant_imports)]
#![deny(warnings, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#![allow(clippy::blanket_clippy_restriction_lints, clippy::exhaustive_enums, reason = "they are about this file")]
#![allow(clippy::single_char_lifetime_names, reason = "so is this")]

extern crate logos;

/// It has keywords to look up, vector runs, lanes, assertions and callbacks.
#[derive(logos::Logos, Clone, Copy, Debug)]
#[logos(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/", error(usize, |lex| lex.span().end))]
pub enum Token<'s> {
    /// A keyword.
    #[regex("abstract|boolean|continue|default|extends|finally|implements|interface", priority = 9)]
    Keyword,
    /// A name.
    #[regex(r"[_\p{L}]\w*")]
    Name(&'s str),
    /// Nothing.
    #[regex("#+$", logos::skip)]
    #[token("/", |_| true)]
    #[token("*", |_| ())]
    #[token("+", |_lexer| Token::None)]
    None,
    /// A number.
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Some(u128),
}
