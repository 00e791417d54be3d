//! One line of a table as cells.
//!
//! A CSV library would not do: `{q1,q2}` is one cell without quotes, and errors need each cell's place.

use std::borrow::Cow;

use nerode_automata::{LimitError, Meter};
use nerode_text::Span;

use crate::label::group_end;
use crate::markup::{plain, without_emphasis};

const RULES: [char; 4] = ['|', '│', '┃', '║'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// Markdown.
    Bar,
    /// One character, as spreadsheets write.
    Delimiter(char),
    /// A `tabular` in LaTeX.
    Ampersand,
    Spaces,
    /// Spaces, with rules drawn between some columns.
    SpacesAndRules,
}

#[derive(Clone, Debug)]
pub(super) struct Cell<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) span: Span,
}

/// The most that the cells and targets of a line can take, whatever its separator.
pub(super) fn line_bytes(line: &str) -> usize {
    // Padding makes no cell, and neither does a letter or a digit.
    let may_divide = |pair: &&[u8]| !pair[1].is_ascii_alphanumeric() && pair != b"  ";
    let cells = 2 + line.as_bytes().windows(2).filter(may_divide).count();
    cells.saturating_mul(size_of::<Cell>()).saturating_add(line.len())
}

/// Counts the work of dividing a line and of looking up its cells.
pub(super) fn spend_on_line(line: &Span, cells: usize, meter: &mut Meter) -> Result<(), LimitError> {
    meter.spend(16 + 2 * line.len() + 12 * cells);
    meter.check(0, 0)
}

impl Separator {
    pub(super) const ALL: [Self; 7] = [
        Self::Bar,
        Self::Delimiter('\t'),
        Self::Delimiter(';'),
        Self::Delimiter(','),
        Self::Spaces,
        Self::SpacesAndRules,
        Self::Ampersand,
    ];

    pub(super) fn is_aligned(self) -> bool {
        matches!(self, Self::Spaces | Self::SpacesAndRules)
    }

    fn divides(self, character: char) -> bool {
        match self {
            Self::Bar => character == '|',
            Self::Delimiter(delimiter) => character == delimiter,
            Self::Ampersand => character == '&',
            Self::Spaces => character.is_whitespace(),
            Self::SpacesAndRules => character.is_whitespace() || RULES.contains(&character),
        }
    }

    /// Whether it can divide a line in a way of its own. Without a rule, the last reads as the one before.
    pub(super) fn is_in(self, line: &str) -> bool {
        match self {
            Self::SpacesAndRules => line.contains(RULES),
            Self::Ampersand => line.contains('&') && line.contains(r"\\"),
            _ => line.contains(|c| self.divides(c)),
        }
    }

    /// The cells of a line. In a header, a bracket on its own is a symbol.
    pub(super) fn split(self, source: &str, mut line: Span, is_header: bool) -> Vec<Cell<'_>> {
        if self == Self::Ampersand {
            let text = &source[line.clone()];
            line.end = line.start + text.rfind(r"\\").unwrap_or(text.len());
            line.start = line.end - source[line.clone()].trim_start().trim_start_matches(r"\hline").len();
        }
        let (mut cells, mut start, mut may_group) = (Vec::new(), line.start, true);
        while start <= line.end {
            let rest = &source[start..line.end];
            let (length, value) = match self.quoted_field(rest) {
                Some((length, value)) => (length, Some(value)),
                None => (self.cell_length(rest, is_header, &mut may_group), None),
            };
            let raw = &rest[..length];
            let from = start + raw.len() - raw.trim_start().len();
            let text =
                value.map_or_else(|| self.undecorated(raw.trim()), |value| plain(&value).into_owned().into());
            if !self.is_aligned() || !text.is_empty() {
                cells.push(Cell { text, span: from..from + raw.trim().len() });
            }
            start += length + rest[length..].chars().next().map_or(1, char::len_utf8);
        }
        if self == Self::Bar && cells.len() > 1 {
            cells.pop_if(|cell| cell.text.is_empty());
        }
        cells
    }

    fn cell_length(self, text: &str, is_header: bool, may_group: &mut bool) -> usize {
        let mut at = 0;
        while let Some(character) = text[at..].chars().next() {
            let after = &text[at + character.len_utf8()..];
            let continues_list = at > 1 && text[..at].ends_with(',') && character == ' ';
            if self.divides(character) && !continues_list {
                break;
            }
            let is_alone = is_header && character != '"' && after.starts_with(|c| self.divides(c));
            let mut group = None;
            if *may_group && "\"[{(".contains(character) && !is_alone {
                group = group_end(&text[at..]);
                // After one bracket that never closes, looking for more would take quadratic time.
                *may_group = group.is_some();
            }
            if character == '$' && self.is_aligned() && !is_alone && *may_group {
                group = after.find('$').map(|end| end + 2);
                *may_group = group.is_some();
            }
            let is_escaped_bar = self == Self::Bar && character == '\\' && after.starts_with('|');
            at += group.unwrap_or(character.len_utf8() + usize::from(is_escaped_bar));
        }
        at
    }

    /// The length and the value of a spreadsheet's quoted field, in which a quote is doubled.
    fn quoted_field(self, text: &str) -> Option<(usize, String)> {
        let Self::Delimiter(delimiter) = self else { return None };
        let (mut value, mut rest) = (String::new(), text.trim_start_matches(' ').strip_prefix('"')?);
        loop {
            let (piece, after) = rest.split_once('"')?;
            value.push_str(piece);
            let Some(more) = after.strip_prefix('"') else {
                let after = after.trim_start_matches(' ');
                let value = if value == " " {
                    value
                } else {
                    value.trim().replace("\r\n", " ").replace(['\r', '\n'], " ")
                };
                return (after.is_empty() || after.starts_with(delimiter))
                    .then_some((text.len() - after.len(), value));
            };
            value.push('"');
            rest = more;
        }
    }

    /// What a cell shows.
    fn undecorated(self, text: &str) -> Cow<'_, str> {
        if self != Self::Bar || text.chars().count() < 2 || text.contains('"') {
            return plain(text);
        }
        let text = plain(without_emphasis(text).trim()).into_owned();
        text.replace(r"\{", "{").replace(r"\}", "}").into()
    }
}
