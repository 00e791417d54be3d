//! Lays the lanes' rows out as the table that the run time's `Grid` describes.

use nerode_automata::Interner;
use nerode_runtime::layout::{FACTS, MOST_FIRSTS, PIECE, ROW_SCALE, ROW_STEP};

/// The entries in a cache line. A column has an odd number of lines, so that columns spread over all sets.
const LINE: usize = 32;

pub(super) struct Row {
    pub(super) is_first: bool,
    /// The number of the next row on each byte.
    pub(super) next: Vec<u16>,
    pub(super) facts: [u32; FACTS],
}

#[derive(Debug)]
pub(crate) struct Grid {
    /// Parts of the table are much alike, so it is written as the numbers of its pieces.
    pub(crate) numbers: Vec<u32>,
    pub(crate) pieces: Vec<u32>,
    /// Empty if each byte is its own column.
    pub(crate) columns: Vec<u32>,
    pub(crate) facts: [usize; FACTS],
    pub(crate) firsts: usize,
    /// What stands for each row in the table.
    pub(super) states: Vec<u32>,
}

impl Grid {
    pub(super) fn new(rows: &[Row]) -> Self {
        let firsts = rows.iter().filter(|row| row.is_first).count();
        let has_rows = rows.len() * ROW_STEP <= 1 << 16 && firsts * ROW_STEP < usize::from(MOST_FIRSTS);
        let (step, mut next) = (if has_rows { ROW_STEP } else { 1 }, [firsts, 0]);
        let state = |row: &Row| {
            next[usize::from(row.is_first)] += 1;
            ((next[usize::from(row.is_first)] - 1) * step) as u32
        };
        let mut grid = Self {
            numbers: Vec::new(),
            pieces: Vec::new(),
            columns: Vec::new(),
            facts: std::array::from_fn(|fact| 256 + fact),
            firsts: firsts * step,
            states: rows.iter().map(state).collect(),
        };
        let mut entries = if has_rows { grid.by_rows(rows) } else { grid.by_columns(rows) };
        // The run time starts from no state above the largest entry, and nothing need lead to a start state.
        entries.extend(grid.states.iter().max().filter(|&last| entries.iter().all(|entry| entry < last)));
        // Its proof of safety takes any entry for a state, even a kind.
        let largest = rows.iter().flat_map(|row| row.facts).max().unwrap_or(0) as usize;
        entries.resize(
            entries.len().max(largest * grid.scale() + grid.facts[FACTS - 1] + 1).next_multiple_of(PIECE),
            0,
        );
        let mut pieces = Interner::default();
        grid.numbers = entries.chunks(PIECE).map(|piece| pieces.intern(piece) as u32).collect();
        grid.pieces = (0..pieces.len()).flat_map(|piece| pieces.key(piece)).copied().collect();
        grid
    }

    pub(crate) fn scale(&self) -> usize {
        if self.columns.is_empty() { ROW_SCALE } else { 1 }
    }

    fn by_rows(&self, rows: &[Row]) -> Vec<u32> {
        let mut entries = vec![0; rows.len() * ROW_STEP * ROW_SCALE];
        for (row, &state) in rows.iter().zip(&self.states) {
            let own = &mut entries[state as usize * ROW_SCALE..];
            for (entry, &next) in own.iter_mut().zip(&row.next) {
                *entry = self.states[usize::from(next)];
            }
            own[self.facts[0]..][..FACTS].copy_from_slice(&row.facts);
        }
        entries
    }

    fn by_columns(&mut self, rows: &[Row]) -> Vec<u32> {
        let (length, mut columns) = (rows.len().next_multiple_of(LINE) | LINE, Interner::default());
        let column = |entry: &dyn Fn(&Row) -> u32| {
            let mut column = vec![0; length];
            rows.iter().zip(&self.states).for_each(|(row, &state)| column[state as usize] = entry(row));
            column
        };
        for byte in 0..256 {
            let column = column(&|row| self.states[usize::from(row.next[byte])]);
            self.columns.push((columns.intern(&column[..]) * length) as u32);
        }
        self.facts = std::array::from_fn(|fact| (columns.len() + fact) * length);
        let facts = (0..FACTS).flat_map(|fact| column(&|row| row.facts[fact]));
        (0..columns.len()).flat_map(|number| columns.key(number)).copied().chain(facts).collect()
    }
}
