//! Users' text on its way in and out: decoding, places in it, diagnostics about it, and safe display.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the feature.
#![cfg_attr(not(feature = "files"), allow(dead_code, unused_imports))]

#[cfg(feature = "files")]
mod decode;
mod diagnostic;
mod display;
mod line_index;
mod parts;
#[cfg(feature = "files")]
mod place;
#[cfg(feature = "files")]
mod render;
mod source;

#[cfg(feature = "files")]
pub use decode::{byte_of_guessed, decode_within, is_guessed, joined, original_bytes};
pub use diagnostic::{Diagnostic, Error, naming_source, with_help};
pub use display::{
    closeness_steps, closest, inert_json, is_visible, list, on_the_line, plural, quoted, quoted_bytes,
    quoted_word, visible,
};
pub use parts::Severity;
#[cfg(feature = "files")]
pub use place::{advice_of, kind_of, line_at, place_of};
pub use source::{Excerpt, Source, Span, numbered_lines, span_of};
