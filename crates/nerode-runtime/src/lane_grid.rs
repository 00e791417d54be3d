//! The table of the lanes.
//!
//! A state's entry in a column is at the state times a scale, plus the column. A small table
//! has a row for each state, whose columns are the bytes themselves. In a large one, bytes
//! that act alike share a column, which costs each step one more load.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::layout::*;

/// A table in which any entry, taken as a state, has an entry in every column.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    entries: &'static [u16],
    columns: Option<&'static [u32; 256]>,
    facts: [usize; FACTS],
    largest: u16,
    /// The states below this begin a token. It is from 1 to `MOST_FIRSTS`.
    pub firsts: u16,
}

/// What has a grid.
pub trait HasGrid {
    /// A constant, so that the code for the other shape of table compiles to nothing.
    const GRID: Grid;
    /// Whether some state has a `Fact::Gap`.
    const HAS_GAPS: bool;
}

/// The entries start with a cache line, so that the small letters of a row share one.
#[derive(Debug)]
#[repr(C, align(64))]
pub struct Entries<const N: usize>([[u16; PIECE]; N], u16);

impl<const N: usize> Entries<N> {
    /// Writes out a table that is given as the numbers of its pieces.
    pub const fn new(numbers: &[u16; N], pieces: &[u16]) -> Self {
        let (mut entries, mut largest, mut at) = ([[0; PIECE]; N], 0, 0);
        while at < pieces.len() {
            if pieces[at] > largest {
                largest = pieces[at];
            }
            at += 1;
        }
        let (pieces, mut at) = (pieces.as_chunks::<PIECE>().0, 0);
        while at < N {
            entries[at] = pieces[numbers[at] as usize];
            at += 1;
        }
        Self(entries, largest)
    }

    /// Adds the column of each byte, unless that is the byte itself, and of each `Fact`.
    ///
    /// # Panics
    /// If a column could lead out of the table.
    pub const fn grid(
        &'static self,
        columns: &'static [u32],
        facts: [usize; FACTS],
        firsts: u16,
    ) -> Grid {
        let (entries, columns) = (self.0.as_flattened(), columns.first_chunk());
        let grid = Grid {
            entries,
            columns,
            facts,
            largest: self.1,
            firsts,
        };
        let (last, mut at) = (self.1 as usize * grid.scale(), 0);
        while at < 256 {
            assert!(last + grid.column(at as u8) < N * PIECE);
            assert!(last + facts[at % FACTS] < N * PIECE);
            at += 1;
        }
        grid
    }
}

impl Grid {
    /// All of them.
    #[inline(always)]
    pub const fn entries(self) -> &'static [u16] {
        self.entries
    }

    /// The largest entry.
    #[inline(always)]
    pub const fn largest(self) -> u16 {
        self.largest
    }

    /// The entries from one state to the next number.
    #[inline(always)]
    pub const fn scale(self) -> usize {
        match self.columns {
            Some(_) => 1,
            None => ROW_SCALE,
        }
    }

    /// The column with the next states on a byte.
    #[inline(always)]
    pub const fn column(self, byte: u8) -> usize {
        match self.columns {
            Some(columns) => columns[byte as usize] as usize,
            None => byte as usize,
        }
    }

    /// Where a state goes on a byte.
    #[inline(always)]
    pub fn next(self, state: u16, byte: u8) -> u16 {
        self.entries[usize::from(state) * self.scale() + self.column(byte)]
    }

    /// Where a fact of a state is among the entries.
    #[inline(always)]
    pub fn place(self, state: u16, fact: Fact) -> usize {
        usize::from(state) * self.scale() + self.facts[fact as usize]
    }

    /// That fact.
    #[inline(always)]
    pub fn fact(self, state: u16, fact: Fact) -> u16 {
        self.entries[self.place(state, fact)]
    }
}
