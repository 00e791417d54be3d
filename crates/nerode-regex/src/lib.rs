//! Regex text to Thompson NFA, and symbols back to regex text.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the feature.
#![cfg_attr(not(feature = "languages"), allow(dead_code, unused_imports))]

mod class_syntax;
mod context;
#[cfg(feature = "languages")]
mod languages;
mod look;
mod parse;
mod pattern;
mod regex;
mod resolve;
mod symbols;
mod thompson;
mod token;
mod translated;

pub use class_syntax::{class_syntax, parse_class};
pub use context::{ALWAYS, Condition, Conditions, Context, Kinds, NEVER};
#[cfg(feature = "languages")]
pub use languages::*;
pub use parse::{Definitions, Dialect};
pub use pattern::Pattern;
pub use regex::{Regex, RegexOptions, Syntax, as_search, blame_regex, reads_literally};
pub use token::{Simulator, Text, TokenDfa};
