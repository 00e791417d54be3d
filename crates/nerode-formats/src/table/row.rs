//! A line of a table as a state's row: its marks, its name and its targets.

use std::borrow::Cow;

use nerode_automata::{LimitError, Meter};
use nerode_text::Span;
use unicode_normalization::UnicodeNormalization;

use super::cells::{Cell, Separator, spend_on_line};
use super::marks::{self, Marks};
use crate::label::{is_empty_set, split_list, state_name, unquoted};

/// One way to read the lines of a table.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub(super) separator: Separator,
    pub(super) name_column: usize,
    /// Whether `start q0` and `q0+` are marked names. A state may also be called so.
    pub(super) has_bare_marks: bool,
}

impl Reading {
    /// The cells of a line, with the name first.
    pub(super) fn cells<'a>(self, source: &'a str, line: &Span, is_header: bool) -> Vec<Cell<'a>> {
        let mut cells = self.separator.split(source, line.clone(), is_header);
        cells.get_mut(..=self.name_column).into_iter().for_each(|front| front.rotate_right(1));
        cells
    }
}

pub(super) struct Row<'a> {
    pub(super) marks: Marks,
    /// The name as written, which is empty if there is none.
    pub(super) name: Cell<'a>,
    pub(super) cells: Vec<Cell<'a>>,
}

impl<'a> Row<'a> {
    pub(super) fn new(
        reading: Reading,
        source: &'a str,
        line: &Span,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let mut cells = reading.cells(source, line, false).into_iter();
        spend_on_line(line, cells.len(), meter)?;
        let name = Cell { text: "".into(), span: line.clone() };
        let mut row = Self { marks: Marks::default(), name, cells: Vec::new() };
        while row.name.text.is_empty()
            && let Some(cell) = cells.next()
        {
            let (marks, rest) = marks::split(&cell.text, reading.has_bare_marks);
            row.marks |= marks;
            let is_verbatim = source[cell.span.clone()].ends_with(rest);
            let start = if is_verbatim { cell.span.end - rest.len() } else { cell.span.start };
            row.name = Cell { text: rest.to_owned().into(), span: start..cell.span.end };
        }
        row.marks.is_start &=
            !(reading.has_bare_marks && marks::points_at_accepting(&source[line.start..row.name.span.end]));
        row.cells = cells.collect();
        if reading.separator.is_aligned() {
            row.cells.retain(|cell| {
                let is_star = cell.text == "*";
                let own =
                    if is_star { Some(marks::split("*", false).0) } else { marks::of_bracketed(&cell.text) };
                own.filter(|_| is_star || cell.text.len() > 3).inspect(|&own| row.marks |= own).is_none()
            });
        }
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
        None if name.starts_with('{')
            && name.ends_with('}')
            && name.matches(['{', '"', '(']).count() == 1 =>
        {
            let mut members: Vec<&str> = name[1..name.len() - 1].split(',').map(str::trim).collect();
            members.sort_unstable();
            format!("{{{}}}", members.join(",")).into()
        }
        None if name.starts_with(['{', '[', '(']) && !name.contains('"') => name.replace(' ', "").into(),
        None if name.is_ascii() || name.contains('"') => name.into(),
        None => name.nfc().collect(),
    }
}

/// The names in a cell. A cell that is itself a row's name, as `{q0,q1}` may be, is that one state.
pub(super) fn targets(cell: &str, has_row: impl Fn(&str) -> bool) -> Vec<&str> {
    if has_row(&key(cell)) {
        return vec![cell];
    }
    let inside = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(cell).trim();
    if ["", "-", "'-", "--", "–", "—", "−"].contains(&inside) || is_empty_set(inside) {
        return Vec::new();
    }
    // Some repeat a state's marks wherever they name it.
    let unmarked = |name| Some(marks::split(name, false).1).filter(|bare| has_row(&key(bare)));
    if let Some(name) = unmarked(inside) {
        return vec![name];
    }
    let mut names = split_list(inside, |c| c == ',' || c == ';');
    if names.len() == 1 {
        let spaced = split_list(inside, |c| c == ' ');
        if spaced.iter().all(|name| name.is_empty() || has_row(&key(name))) {
            names = spaced;
        }
    }
    names.retain(|name| !name.is_empty());
    names
        .into_iter()
        .map(|name| if has_row(&key(name)) { name } else { unmarked(name).unwrap_or(name) })
        .collect()
}
