//! A diagnostic's parts as plain values, for output that is not a terminal's.

use crate::Diagnostic;

#[doc(hidden)]
impl Diagnostic {
    /// The name of the source, and the line and the column in characters, both from 1.
    pub fn place(&self) -> Option<(&str, usize, usize)> {
        let (source, span) = (self.0.source.as_ref()?, self.span()?);
        let before = source.text().get(..span.start)?;
        let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count();
        Some((source.name(), line, column))
    }

    /// What it advises.
    pub fn advice(&self) -> impl Iterator<Item = &str> {
        self.0.notes.iter().filter_map(|note| note.strip_prefix("help: "))
    }
}
