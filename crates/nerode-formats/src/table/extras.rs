//! The columns of a spreadsheet that are not symbols: remarks, and marks for start and accepting states.

use super::cells::Cell;
use super::marks::{self, Marks};
use super::row::Row;
use crate::draft::Draft;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extra {
    Remark,
    Start,
    Accepting,
    /// As `Accepting`, under a heading that may well be a symbol.
    PerhapsAccepting,
    /// It names states, but follows from the rest.
    Closure,
    /// Words such as `start` and `final`.
    Kind,
}

/// What a heading means if it is no symbol.
pub(super) fn of_heading(heading: &str) -> Option<Extra> {
    let word = heading.to_lowercase().replace([' ', '_', '-'], "");
    let word =
        word.split('(').next().unwrap_or_default().trim_end_matches(['s', '?']).trim_end_matches("state");
    match word.strip_prefix("is").unwrap_or(word) {
        "remark" | "note" | "comment" | "description" | "meaning" | "explanation" => Some(Extra::Remark),
        "start" | "starting" | "initial" => Some(Extra::Start),
        "accept" | "accepting" | "final" => Some(Extra::Accepting),
        "accepted" | "acc" | "output" => Some(Extra::PerhapsAccepting),
        _ if heading.contains('-') && word.ends_with("closure") => Some(Extra::Closure),
        "type" | "kind" | "statu" | "role" | "statetype" => Some(Extra::Kind),
        _ => None,
    }
}

fn truth(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "t" | "1" | "1.0" | "x" | "*" | "✓" | "✔" | "✅" => Some(true),
        "no" | "n" | "false" | "f" | "0" | "0.0" | "" | "-" | "✗" | "✘" | "❌" | "×" => Some(false),
        _ => None,
    }
}

impl Extra {
    /// What a cell of such a column says, if it can stand there.
    fn marks(self, cell: &str) -> Option<Marks> {
        let words = || marks::of_words(cell).filter(|_| cell.len() > 1 || self == Self::Kind);
        match (self, truth(cell)) {
            (Self::Remark | Self::Closure, _) => Some(Marks::default()),
            (Self::Kind, _) if ["", "-"].contains(&cell) => Some(Marks::default()),
            (Self::Start, Some(is_start)) => Some(Marks { is_start, is_accepting: false }),
            (Self::Accepting | Self::PerhapsAccepting, Some(is_accepting)) => {
                Some(Marks { is_start: false, is_accepting })
            }
            _ => words(),
        }
    }
}

/// What each column of a table is, if it is no symbol. A heading proposes that, and every row must bear it out.
pub(super) struct Extras {
    pub(super) columns: Vec<Option<Extra>>,
    /// What the names of the rows have marked.
    marked: Marks,
    /// Beside ticks, an `x` is a cross.
    has_tick: bool,
}

impl Extras {
    pub(super) fn new(headings: &[Cell<'_>], draft: &Draft) -> Self {
        // Alone, or beside `T` or `E`, an `F` is a letter.
        let is_letter =
            headings.len() == 1 || headings.iter().any(|cell| ["T", "E", "G"].contains(&&*cell.text));
        let column = |cell: &Cell<'_>| {
            of_heading(&cell.text).or((cell.text == "F" && !is_letter).then_some(Extra::PerhapsAccepting))
        };
        let marked =
            Marks { is_start: !draft.starts.is_empty(), is_accepting: draft.accepting.contains(&true) };
        Self { columns: headings.iter().map(column).collect(), marked, has_tick: false }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.columns.iter().all(Option::is_none)
    }

    /// States may be called 0 and 1. Where the rows have marks, a column that says otherwise is a symbol.
    pub(super) fn check(&mut self, row: &Row<'_>, names_a_state: impl Fn(&str) -> bool) {
        for (Cell { text, .. }, column) in row.cells.iter().zip(&mut self.columns) {
            let (is_state, marked) = (names_a_state(text), self.marked);
            self.has_tick |= text.contains(['✓', '✔', '✅']);
            *column = column.filter(|&extra| {
                extra.marks(text).is_some_and(|marks| match extra {
                    Extra::Closure => true,
                    Extra::Remark | Extra::Kind => !is_state,
                    Extra::Start => !marked.is_start || (!is_state && marks.is_start == row.marks.is_start),
                    Extra::PerhapsAccepting if is_state => {
                        !marked.is_accepting && text.starts_with(['0', '1'])
                    }
                    _ => !marked.is_accepting || marks.is_accepting == row.marks.is_accepting,
                })
            });
        }
    }

    pub(super) fn marks(&self, extra: Extra, cell: &str) -> Option<Marks> {
        extra.marks(if self.has_tick && cell.eq_ignore_ascii_case("x") { "" } else { cell })
    }
}
