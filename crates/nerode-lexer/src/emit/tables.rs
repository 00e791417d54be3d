//! The arrays of generated code, the same in every language.

use std::borrow::Cow;

use nerode_runtime::layout::Table;
use nerode_runtime::sources::rust::LAYOUT;

use super::Plan;
use crate::lower::Lanes;

pub(super) const TABLES: [Table; Table::Sets as usize + 1] = {
    use Table::*;
    [
        Class,
        WideTop,
        WideMiddle,
        WideLeaves,
        Base,
        Owner,
        Next,
        Template,
        Templates,
        Action,
        Condition,
        Neighbour,
        Entry,
        End,
        Then,
        Change,
        Mode,
        ContextLength,
        ContextRow,
        Pilot,
        Keyword,
        Sets,
    ]
};

pub(crate) struct Array<'a> {
    pub(super) name: String,
    pub(super) purpose: &'static str,
    pub(super) values: Cow<'a, [u32]>,
}

impl<'a> Array<'a> {
    pub(crate) fn new(name: &str, purpose: &'static str, values: impl Into<Cow<'a, [u32]>>) -> Self {
        Self { name: name.to_owned(), purpose, values: values.into() }
    }

    /// The width of the smallest unsigned type that holds every value.
    pub(super) fn bits(&self) -> u32 {
        bits_for(self.values.iter().copied().max().unwrap_or(0) as usize)
    }
}

pub(super) fn bits_for(largest: usize) -> u32 {
    [8, 16].into_iter().find(|&bits| largest >> bits == 0).unwrap_or(32)
}

/// `WideTop` is `WIDE_TOP`.
pub(super) fn constant_name(table: Table) -> String {
    let mut name = String::new();
    for letter in format!("{table:?}").chars() {
        name.extend((letter.is_uppercase() && !name.is_empty()).then_some('_'));
        name.push(letter.to_ascii_uppercase());
    }
    name
}

/// The first sentence of the run time's documentation of an item, by the start of the line that declares it.
pub(super) fn purpose(declaration: &str) -> &'static str {
    let mut first_line = None;
    for line in LAYOUT.1.lines().map(str::trim) {
        match line.strip_prefix("/// ") {
            Some(text) => first_line = first_line.or(Some(text)),
            None if line.starts_with(declaration) => break,
            None => first_line = None,
        }
    }
    first_line.unwrap_or_default().split_inclusive(". ").next().unwrap_or_default().trim()
}

impl Plan<'_> {
    /// The run time's tables that are not all zeros. The others read as 0 without being written.
    pub(super) fn tables(&self) -> Vec<(Table, Array<'_>)> {
        let array = |table: Table| {
            let values = match (table, &self.direct, &self.keywords) {
                (Table::Sets, Some(direct), _) => Cow::Owned(direct.set_bits()),
                (Table::Pilot, _, Some(keywords)) => Cow::from(&keywords.table.pilots),
                (Table::Keyword, _, Some(keywords)) => Cow::from(&keywords.table.actions),
                _ => Cow::Borrowed(&self.scanner.tables[table]),
            };
            let is_needed = values.iter().any(|&value| value != 0);
            is_needed
                .then(|| (table, Array::new(&constant_name(table), purpose(&format!("{table:?},")), values)))
        };
        TABLES.into_iter().filter_map(array).collect()
    }
}

/// The lanes' columns and starts.
pub(super) fn lane_tables(lanes: &Lanes) -> [Array<'_>; 2] {
    [
        Array::new("LANE_COLUMN", "Each byte's column, unless that is the byte itself.", &lanes.grid.columns),
        Array::new("LANE_START", "The lanes' state before a token, in each mode.", &lanes.starts),
    ]
}
