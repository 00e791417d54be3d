//! The columns of a spreadsheet that are not symbols: remarks, and marks for start and accepting states.

use super::marks::{self, Marks};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extra {
    Remark,
    Start,
    Accepting,
    /// Words such as `start` and `final`.
    Kind,
}

/// What a heading means if it is no symbol.
pub(super) fn of_heading(heading: &str) -> Option<Extra> {
    let word = heading.to_lowercase().replace([' ', '_', '-'], "");
    let word =
        word.split('(').next().unwrap_or_default().trim_end_matches(['s', '?']).trim_end_matches("state");
    match word.strip_prefix("is").unwrap_or(word) {
        "remark" | "note" | "comment" | "description" | "meaning" | "explanation" | "εclosure" => {
            Some(Extra::Remark)
        }
        "start" | "starting" | "initial" => Some(Extra::Start),
        "accept" | "accepting" | "accepted" | "final" | "output" => Some(Extra::Accepting),
        "type" | "kind" | "statu" | "role" | "statetype" => Some(Extra::Kind),
        _ => None,
    }
}

fn truth(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "t" | "1" | "1.0" | "x" | "*" | "✓" | "✔" => Some(true),
        "no" | "n" | "false" | "f" | "0" | "0.0" | "" | "-" | "✗" => Some(false),
        _ => None,
    }
}

impl Extra {
    /// What a cell of such a column says, if it can stand there.
    pub(super) fn marks(self, cell: &str) -> Option<Marks> {
        let words = || marks::of_words(cell).filter(|_| cell.len() > 1 || self == Self::Kind);
        match (self, truth(cell)) {
            (Self::Remark, _) => Some(Marks::default()),
            (Self::Kind, _) if ["", "-"].contains(&cell) => Some(Marks::default()),
            (Self::Start, Some(is_start)) => Some(Marks { is_start, is_accepting: false }),
            (Self::Accepting, Some(is_accepting)) => Some(Marks { is_start: false, is_accepting }),
            _ => words(),
        }
    }
}
