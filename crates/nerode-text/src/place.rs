//! Places and advice as plain values, for output that is not a terminal's.

use crate::{Diagnostic, Source};

/// The line, from 1, of a byte of a source. After the first call, the time does not grow with the source.
pub fn line_at(source: &Source, offset: usize) -> usize {
    source.place(offset).0
}

/// The name of the source, and the line and the column in characters, both from 1.
pub fn place_of(diagnostic: &Diagnostic) -> Option<(&str, usize, usize)> {
    let (source, span) = (diagnostic.0.source.as_ref()?, diagnostic.span()?);
    let (line, column) = source.text().is_char_boundary(span.start).then(|| source.place(span.start))?;
    Some((source.name(), line, column))
}

/// What diagnostics of one kind have in common: their code, or else their message without what it quotes or counts.
pub fn kind_of(diagnostic: &Diagnostic) -> String {
    let unquoted = || {
        diagnostic.message().split(['`', '"']).step_by(2).collect::<String>().replace(char::is_numeric, "")
    };
    diagnostic.0.code.map_or_else(unquoted, str::to_owned)
}

/// What a diagnostic advises.
pub fn advice_of(diagnostic: &Diagnostic) -> impl Iterator<Item = &str> {
    diagnostic.0.notes.iter().filter_map(|note| note.strip_prefix("help: "))
}
