//! Lexers: a spec is read, compiled to automata, checked, and lowered to one form, which the
//! interpreter runs and the Rust and C generators print.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind features.
#![cfg_attr(not(feature = "interpreter"), allow(dead_code, unused_imports))]

mod automata;
#[cfg(feature = "specs")]
mod check;
mod emit;
#[cfg(feature = "hosted")]
mod hosted;
mod lexer;
mod lower;
#[cfg(feature = "ranked")]
mod ranked;
#[cfg(feature = "interpreter")]
mod run;
#[cfg(feature = "interpreter")]
mod self_test;
mod spec;

#[cfg(feature = "specs")]
pub use check::Finding;
#[cfg(feature = "interpreter")]
pub use check::{Gap, Overlap, gaps_within_limits};
#[cfg(feature = "specs")]
pub use emit::{CFiles, Matcher, matcher_c, matcher_rust, rust_with_warnings};
pub use emit::{CodeOptions, Style};
pub use lexer::{Lexer, bom_warning};
#[cfg(feature = "interpreter")]
pub use run::{Attempt, LexerState, Location, Stream, Token, Tokens};
pub use spec::Code;
#[cfg(feature = "specs")]
pub use spec::{RuleBuilder, SpecBuilder};
#[cfg(feature = "ranked")]
pub use {
    emit::LinkedScanner,
    ranked::{Conflict, RankedLexer, RankedRule},
};
#[cfg(feature = "hosted")]
pub use {
    emit::{HostedCode, TableHome, array_in_c},
    hosted::{HostedLexer, HostedRule, Outcome},
    spec::names::{is_reserved_kind, mode_variant},
};
