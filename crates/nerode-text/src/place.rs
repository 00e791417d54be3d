//! Places and advice as plain values, for output that is not a terminal's.

use crate::{Diagnostic, Source};

/// The line, from 1, of a byte of a source. After the first call, the time does not grow with the source.
pub fn line_at(source: &Source, offset: usize) -> usize {
    source.place(offset).0
}

#[doc(hidden)]
impl Diagnostic {
    /// The name of the source, and the line and the column in characters, both from 1.
    pub fn place(&self) -> Option<(&str, usize, usize)> {
        let (source, span) = (self.0.source.as_ref()?, self.span()?);
        let (line, column) = source.text().is_char_boundary(span.start).then(|| source.place(span.start))?;
        Some((source.name(), line, column))
    }

    /// What it advises.
    pub fn advice(&self) -> impl Iterator<Item = &str> {
        self.0.notes.iter().filter_map(|note| note.strip_prefix("help: "))
    }
}
