//! Users' text on its way in and out: decoding, places in it, diagnostics about it, and safe display.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

mod diagnostic;
mod display;
mod line_index;
mod place;
mod render;
mod source;

pub use diagnostic::{Diagnostic, Error, Severity};
pub use display::{
    closeness_steps, closest, is_visible, list, plural, quoted, quoted_bytes, quoted_word, visible,
};
pub use source::{Excerpt, Source, Span};
