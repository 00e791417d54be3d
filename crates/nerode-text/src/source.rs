//! Named text, and pieces of it that remember where they came from.

use std::sync::Arc;

use crate::line_index::LineIndex;

/// A range of bytes in a [`Source`].
pub type Span = std::ops::Range<usize>;

/// A text with the name that diagnostics call it by. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source(Arc<Named>);

#[derive(Debug, PartialEq, Eq)]
struct Named {
    name: String,
    text: String,
    /// Whether the bytes were in no Unicode encoding.
    is_guessed: bool,
    index: LineIndex,
    /// If it joins several files, where each starts, and its name.
    parts: Vec<(usize, String)>,
}

impl Source {
    /// A text that is already decoded.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self::decoded(name.into(), text.into(), false)
    }

    pub(crate) fn decoded(name: String, text: String, is_guessed: bool) -> Self {
        Self::of_parts(name, text, is_guessed, Vec::new())
    }

    pub(crate) fn of_parts(
        name: String,
        text: String,
        is_guessed: bool,
        parts: Vec<(usize, String)>,
    ) -> Self {
        Self(Arc::new(Named { name, text, is_guessed, index: LineIndex::default(), parts }))
    }

    /// Where the file that holds a byte starts, and its name.
    pub(crate) fn file_at(&self, offset: usize) -> (usize, &str) {
        let part = self.0.parts.iter().rfind(|part| part.0 <= offset);
        part.map_or((0, self.name()), |(start, name)| (*start, name))
    }

    pub(crate) fn is_guessed(&self) -> bool {
        self.0.is_guessed
    }

    /// The line and the column of a byte, both from 1.
    pub(crate) fn place(&self, offset: usize) -> (usize, usize) {
        let (line, column) = self.0.index.of(self.text(), offset);
        match self.file_at(offset).0 {
            0 => (line, column),
            start => (line + 1 - self.0.index.of(self.text(), start).0, column),
        }
    }

    /// The name, such as a path.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.0.text
    }
}

/// The number, from 1, and the bytes of each line, without its line feed, CRLF or carriage return.
pub fn numbered_lines(source: &Source) -> impl Iterator<Item = (usize, Span)> {
    let (bytes, mut start) = (source.text().as_bytes(), 0);
    let next = move || {
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let length = rest.iter().position(|&byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len());
        let span = start..start + length;
        start += length + 1 + usize::from(rest[length..].starts_with(b"\r\n"));
        Some(span)
    };
    (1..).zip(std::iter::from_fn(next))
}

/// Where a slice of [`Source::text`] stands in it.
pub fn span_of(source: &Source, slice: &str) -> Span {
    let start = slice.as_ptr() as usize - source.text().as_ptr() as usize;
    start..start + slice.len()
}

/// A string taken from a source, perhaps with escapes undone, that can point back into it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Excerpt {
    /// The string's value.
    pub text: String,
    /// Pairs of an offset in `text` and its offset in the source. Between them, both advance alike.
    anchors: Vec<(usize, usize)>,
}

impl Excerpt {
    /// A string that stands verbatim at `start`.
    pub fn new(text: impl Into<String>, start: usize) -> Self {
        Self { text: text.into(), anchors: vec![(0, start)] }
    }

    /// Records that `offset` in the string is `source_offset` in the source. Offsets must ascend.
    pub fn anchor(&mut self, offset: usize, source_offset: usize) {
        self.anchors.push((offset, source_offset));
    }

    /// Where a part of the string stands in the source.
    pub fn locate(&self, span: Span) -> Span {
        let place =
            |offset: usize| match self.anchors.partition_point(|anchor| anchor.0 <= offset).checked_sub(1) {
                Some(at) => self.anchors[at].1 + offset - self.anchors[at].0,
                None => offset,
            };
        place(span.start)..place(span.end)
    }

    /// Where the whole string stands in the source.
    pub fn span(&self) -> Span {
        self.locate(0..self.text.len())
    }
}
