//! One line of a table as cells, and as a state's row.
//!
//! A CSV library would not do: `{q1,q2}` is one cell without quotes, and errors need each cell's place.

use std::borrow::Cow;

use nerode_automata::{LimitError, Meter};
use nerode_text::Span;
use unicode_normalization::UnicodeNormalization;

use crate::label::{group_end, split_list, state_name, unquoted};

const RULES: [char; 4] = ['|', '│', '┃', '║'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// Markdown.
    Bar,
    /// One character, as spreadsheets write.
    Delimiter(char),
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
    pub(super) const ALL: [Self; 6] = [
        Self::Bar,
        Self::Delimiter('\t'),
        Self::Delimiter(';'),
        Self::Delimiter(','),
        Self::Spaces,
        Self::SpacesAndRules,
    ];

    fn divides(self, character: char) -> bool {
        match self {
            Self::Bar => character == '|',
            Self::Delimiter(delimiter) => character == delimiter,
            Self::Spaces => character.is_whitespace(),
            Self::SpacesAndRules => character.is_whitespace() || RULES.contains(&character),
        }
    }

    /// Whether it can divide a line in a way of its own. Without a rule, the last reads as the one before.
    pub(super) fn is_in(self, line: &str) -> bool {
        if self == Self::SpacesAndRules { line.contains(RULES) } else { line.contains(|c| self.divides(c)) }
    }

    /// The cells of a line. In a header, a bracket on its own is a symbol.
    pub(super) fn split(self, source: &str, line: Span, is_header: bool) -> Vec<Cell<'_>> {
        let (mut cells, mut start, mut may_group) = (Vec::new(), line.start, true);
        let is_aligned = matches!(self, Self::Spaces | Self::SpacesAndRules);
        while start <= line.end {
            let rest = &source[start..line.end];
            let (length, value) = match self.quoted_field(rest) {
                Some((length, value)) => (length, Some(value)),
                None => (self.cell_length(rest, is_header, &mut may_group), None),
            };
            let raw = &rest[..length];
            let from = start + raw.len() - raw.trim_start().len();
            let text = value.map_or_else(|| self.undecorated(raw.trim()), Cow::Owned);
            if !is_aligned || !text.is_empty() {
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
                let value = if value == " " { value } else { value.trim().to_owned() };
                return (after.is_empty() || after.starts_with(delimiter))
                    .then_some((text.len() - after.len(), value));
            };
            value.push('"');
            rest = more;
        }
    }

    /// A cell without Markdown's emphasis and escapes.
    fn undecorated(self, text: &str) -> Cow<'_, str> {
        if self != Self::Bar || text.chars().count() < 2 || text.contains('"') {
            return text.into();
        }
        let mut text = text.to_owned();
        for mark in ["**", "`", "$"] {
            if text.matches(mark).count() == 2 && !text.contains('[') {
                text = text.replace(mark, "");
            }
        }
        let escapes = [
            (r"\|", "|"),
            (r"\*", "*"),
            (r"\_", "_"),
            (r"\{", "{"),
            (r"\}", "}"),
            (r"\>", ">"),
            ("&gt;", ">"),
            ("&rarr;", "→"),
            (r"\rightarrow", "→"),
            (r"\emptyset", "∅"),
        ];
        escapes
            .iter()
            .fold(text, |text, (escape, value)| text.replace(escape, value))
            .trim()
            .to_owned()
            .into()
    }
}

/// Each marker, and whether it means start and accepting. Some courses mark acceptance by an outward arrow.
const MARKERS: [(&str, bool, bool); 16] = [
    ("<->", true, true),
    ("↔", true, true),
    ("-->", true, false),
    ("->", true, false),
    ("–>", true, false),
    ("—>", true, false),
    ("=>", true, false),
    ("→", true, false),
    ("⟶", true, false),
    ("⇒", true, false),
    (">", true, false),
    ("*", false, true),
    ("∗", false, true),
    ("<-", false, true),
    ("←", false, true),
    // A spreadsheet needs this before a dash, and some keep it.
    ("'-", false, false),
];

pub(super) fn with_name_first(mut cells: Vec<Cell<'_>>, name_column: usize) -> Vec<Cell<'_>> {
    cells.get_mut(..=name_column).into_iter().for_each(|front| front.rotate_right(1));
    cells
}

pub(super) struct Row<'a> {
    pub(super) is_start: bool,
    pub(super) is_accepting: bool,
    /// The name as written, which is empty if there is none.
    pub(super) name: Cell<'a>,
    pub(super) cells: Vec<Cell<'a>>,
}

impl<'a> Row<'a> {
    pub(super) fn new(
        separator: Separator,
        name_column: usize,
        source: &'a str,
        line: Span,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let mut cells =
            with_name_first(separator.split(source, line.clone(), false), name_column).into_iter();
        spend_on_line(&line, cells.len(), meter)?;
        let name = Cell { text: "".into(), span: line };
        let mut row = Self { is_start: false, is_accepting: false, name, cells: Vec::new() };
        while row.name.text.is_empty()
            && let Some(cell) = cells.next()
        {
            let mut rest: &str = &cell.text;
            while let Some(&(marker, is_start, is_accepting)) =
                MARKERS.iter().find(|it| rest.starts_with(it.0))
            {
                rest = rest[if is_start || is_accepting { marker.len() } else { 1 }..].trim_start();
                row.is_start |= is_start;
                row.is_accepting |= is_accepting;
            }
            if let Some(name) = rest.strip_suffix('*') {
                (rest, row.is_accepting) = (name.trim_end(), true);
            }
            let is_verbatim = source[cell.span.clone()].ends_with(rest);
            let start = if is_verbatim { cell.span.end - rest.len() } else { cell.span.start };
            row.name = Cell { text: rest.to_owned().into(), span: start..cell.span.end };
        }
        row.cells = cells.collect();
        Ok(row)
    }

    /// Whether the row has a cell for each column, and beyond them only empty ones.
    pub(super) fn fits(&self, columns: usize) -> bool {
        self.cells.get(columns..).is_some_and(|extra| extra.iter().all(|cell| cell.text.is_empty()))
    }
}

/// What a state is looked up by. A name in quotes stays apart from the notation that it may look like.
pub(super) fn key(name: &str) -> Cow<'_, str> {
    match unquoted(name) {
        Some(value) => state_name(&value).into(),
        None if name.starts_with(['{', '[', '(']) && !name.contains('"') => name.replace(' ', "").into(),
        None if name.is_ascii() || name.contains('"') => name.into(),
        None => name.nfc().collect(),
    }
}

/// The names in a cell. A cell that is itself a row's name, as `{q0,q1}` may be, is that one state.
pub(super) fn targets(cell: &str, has_row: impl Fn(&str) -> bool) -> Vec<&str> {
    let no_move = ["", "-", "'-", "--", "–", "—", "−", "∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ"];
    if has_row(&key(cell)) {
        return vec![cell];
    }
    let inside = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(cell).trim();
    if no_move.contains(&inside) {
        return Vec::new();
    }
    let mut names = split_list(inside, |c| c == ',' || c == ';');
    if names.len() == 1 && !has_row(&key(inside)) {
        let spaced = split_list(inside, |c| c == ' ');
        if spaced.iter().all(|name| name.is_empty() || has_row(&key(name))) {
            names = spaced;
        }
    }
    names.retain(|name| !name.is_empty());
    names
}
