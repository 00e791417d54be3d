//! Regex text to Thompson NFA, and symbols back to regex text.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the feature.
#![cfg_attr(not(feature = "languages"), allow(dead_code, unused_imports))]

mod class_syntax;
#[cfg(feature = "languages")]
mod intent;
mod look;
mod parse;
mod pattern;
#[cfg(feature = "languages")]
mod pieces;
mod regex;
mod resolve;
#[cfg(feature = "languages")]
mod synthesis;
mod thompson;
mod token;

pub use class_syntax::{class_syntax, parse_class};
pub use look::{Neighbour, NeighbourSet};
pub use parse::{Definitions, Dialect};
pub use pattern::Pattern;
#[cfg(feature = "languages")]
pub use pieces::{Piece, PieceKind};
pub use regex::{Regex, RegexOptions, Syntax};
#[cfg(feature = "languages")]
pub use synthesis::to_regex;
pub use token::{Context, Simulator, TokenDfa};
