//! Regex text to Thompson NFA, and symbols back to regex text.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the features.
#![cfg_attr(not(feature = "dialects"), allow(dead_code, unused_imports))]

#[cfg(feature = "parser")]
mod class_syntax;
mod context;
#[cfg(feature = "dialects")]
mod dialects;
#[cfg(feature = "languages")]
mod languages;
mod look;
#[cfg(feature = "parser")]
mod parse;
mod pattern;
#[cfg(feature = "languages")]
mod priority;
#[cfg(feature = "parser")]
mod regex;
mod resolve;
mod symbols;
mod thompson;
mod token;
mod translated;

#[cfg(feature = "parser")]
pub use class_syntax::{class_syntax, parse_class};
pub use context::{ALWAYS, Condition, Conditions, Context, Kinds, NEVER};
#[cfg(feature = "dialects")]
pub use dialects::*;
#[cfg(feature = "languages")]
pub use languages::*;
#[cfg(feature = "parser")]
pub use parse::{Definitions, Dialect};
pub use pattern::Pattern;
#[cfg(feature = "parser")]
pub use regex::{
    Regex, RegexOptions, Syntax, as_search, as_written, blame_regex, reads_literally, syntax_of,
};
pub use token::TokenDfa;
#[cfg(feature = "simulator")]
pub use token::{Simulator, Text};
