//! Finding a table's separator and header.
//!
//! Nothing marks either, so every reading of the first lines is tried and the least surprising wins. A
//! faulty table still gets its intended reading, and so errors that point at the real fault.

use nerode_automata::{LimitError, Meter};
use nerode_text::Span;
use rustc_hash::FxHashSet;

use super::cells::{Cell, Separator, line_bytes, spend_on_line};
use super::headings;
use super::lines::is_remark;
use super::moves::symbol_column;
use super::row::{Reading, Row, key, targets};

const SAMPLE_LINES: usize = 48;
const MOST_TITLES: usize = 16;

pub(super) struct Layout<'a> {
    pub(super) reading: Reading,
    /// The index of the header among the lines.
    pub(super) header: usize,
    pub(super) columns: Vec<Cell<'a>>,
}

/// How surprising it is that this heads the column of names, or `None` if it is surely a symbol.
fn corner_cost(text: &str) -> Option<usize> {
    let words =
        ["state", "δ", "delta", "from", "name", "input", "zustand", "estado", "état", "stato", "stav"];
    let text = text.to_lowercase();
    let is_known = words.iter().any(|word| text.contains(word)) || ["q", "∂", "σ"].contains(&text.as_str());
    let is_letter = text.chars().count() == 1 && !"dstf?".contains(&text);
    match () {
        () if is_known => Some(0),
        () if is_letter || text.starts_with(['[', '\\']) => None,
        () => Some(1),
    }
}

fn is_symbol(cell: &Cell<'_>) -> bool {
    let symbol = headings::symbol(&cell.text);
    symbol != cell.text || symbol.chars().count() == 1 || symbol.starts_with(['[', '\\'])
}

struct Sample<'a> {
    rows: Vec<Row<'a>>,
    /// For each row, whether its targets have rows, as far as the sample shows.
    resolves: Vec<bool>,
}

impl<'a> Sample<'a> {
    fn new(reading: Reading, source: &'a str, lines: &[Span], meter: &mut Meter) -> Result<Self, LimitError> {
        let rows: Vec<Row> = lines
            .iter()
            .take(SAMPLE_LINES)
            .map(|line| Row::new(reading, source, line, meter))
            .collect::<Result<_, _>>()?;
        let names: FxHashSet<String> = rows.iter().map(|row| key(&row.name.text).into_owned()).collect();
        let has_row = |name: &str| names.contains(name);
        let resolves = |row: &Row| {
            lines.len() > SAMPLE_LINES
                || row
                    .cells
                    .iter()
                    .all(|cell| targets(&cell.text, has_row).iter().all(|name| has_row(&key(name))))
        };
        Ok(Self { resolves: rows.iter().map(resolves).collect(), rows })
    }

    /// The surprise of reading the lines above `header` as titles, and those below as rows.
    fn cost(&self, header: usize, columns: usize, is_remark: impl Fn(usize) -> bool) -> usize {
        let cost = |(at, row): (usize, &Row)| {
            let has_table_width = row.fits(columns) || row.fits(columns - 1);
            let is_like_header = has_table_width && is_symbol(&row.name) && row.cells.iter().all(is_symbol);
            // `>` may be the first symbol, if a start state comes later.
            let is_header_with_arrow =
                at == header && self.rows[at + 1..].iter().any(|row| row.marks.is_start);
            match () {
                () if at == header => 4 * usize::from(row.marks.is_start && !is_header_with_arrow),
                () if at < header && (row.marks.is_start || is_like_header) => 4,
                () if at < header || is_remark(at) => 1,
                () if !row.fits(columns) => 3,
                () => 2 * usize::from(!self.resolves[at]),
            }
        };
        self.rows.iter().enumerate().map(cost).sum()
    }
}

/// The likeliest reading, if any has a header and a row.
pub(super) fn find<'a>(
    source: &'a str,
    lines: &[Span],
    meter: &mut Meter,
) -> Result<Option<Layout<'a>>, LimitError> {
    let sampled = lines.iter().take(SAMPLE_LINES).map(|line| line_bytes(&source[line.clone()]));
    meter.check(0, sampled.fold(0, usize::saturating_add))?;
    let mut best: Option<(usize, Layout)> = None;
    let occurs = |separator: &Separator| {
        lines.iter().take(SAMPLE_LINES).any(|line| separator.is_in(&source[line.clone()]))
    };
    let readings = Separator::ALL.into_iter().filter(occurs).flat_map(|separator| {
        let heads_names = |cell: &Cell<'_>| ["state", "states"].contains(&cell.text.to_lowercase().as_str());
        let header = |line: &Span| separator.split(source, line.clone(), true).iter().position(heads_names);
        let later = lines.iter().take(MOST_TITLES).find_map(header).filter(|&column| column > 0);
        let both = move |name_column| {
            [false, true].map(|has_bare_marks| Reading { separator, name_column, has_bare_marks })
        };
        [0].into_iter().chain(later).flat_map(both)
    });
    let (mut has_start, mut has_accepting) = (false, false);
    for reading in readings {
        // Words and signs are marks only where a table lacks others, and only if it then has a start.
        if reading.has_bare_marks && has_start && has_accepting {
            continue;
        }
        let (separator, sample) = (reading.separator, Sample::new(reading, source, lines, meter)?);
        has_start = sample.rows.iter().any(|row| row.marks.is_start);
        has_accepting = sample.rows.iter().any(|row| row.marks.is_accepting);
        if reading.has_bare_marks && !has_start {
            continue;
        }
        let sampled_cells: usize = sample.rows.iter().map(|row| row.cells.len()).sum();
        for header in 0..lines.len().saturating_sub(1).min(MOST_TITLES) {
            if sample.rows[header + 1..].iter().all(|row| row.cells.is_empty()) {
                break;
            }
            let mut cells = reading.cells(source, &lines[header], true);
            if separator.is_aligned() {
                headings::drop_repeated_words(&mut cells);
            }
            spend_on_line(&lines[header], cells.len(), meter)?;
            // Each choice of corners below may look at every cell of the sample.
            meter.spend(sampled_cells);
            cells.drain(..cells.iter().take_while(|cell| cell.text.is_empty()).count());
            let padded_width = cells.len();
            while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
            // Up to two cells head the markers and the names.
            for corners in 0..cells.len().min(3) {
                let (corner, columns) = cells.split_at(corners);
                let Some(corner_costs) =
                    corner.iter().map(|cell| corner_cost(&cell.text)).sum::<Option<usize>>()
                else {
                    continue;
                };
                let surprises = [
                    !has_start,
                    !has_accepting,
                    !columns.iter().all(is_symbol),
                    corner_cost(&columns[0].text) == Some(0) && !is_symbol(&columns[0]),
                    sample.rows[header + 1].cells.len() != padded_width - corners,
                ];
                let cost = corner_costs
                    + surprises.into_iter().filter(|&surprise| surprise).count()
                    + sample
                        .cost(header, columns.len(), |at| is_remark(&source[lines[at].clone()], separator));
                // The cells of a table of moves name no rows.
                let cost = if corners > 0 && symbol_column(columns).is_some() { header } else { cost };
                if best.as_ref().is_none_or(|best| cost < best.0) {
                    best = Some((cost, Layout { reading, header, columns: columns.to_vec() }));
                }
            }
        }
    }
    Ok(best.map(|best| best.1))
}
