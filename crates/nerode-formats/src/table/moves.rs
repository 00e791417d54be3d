//! Tables with a row for each move, headed as in `State | Input | Next state`.

use nerode_text::{Diagnostic, Span};

use super::cells::Cell;
use super::marks;
use super::row::{Row, targets};
use crate::draft::Draft;
use crate::label::{EMPTY_MOVE, Edges};
use crate::roster::Roster;

/// The column of the symbols, if the two after the states are those of a symbol and a target.
pub(super) fn symbol_column(columns: &[Cell<'_>]) -> Option<usize> {
    let is_among = |cell: &Cell<'_>, words: &str| {
        words.split(',').any(|word| word == cell.text.to_lowercase().replace('_', " "))
    };
    let is_symbol = |cell| is_among(cell, "input,symbol,input symbol,label,on,read,char,character");
    let is_target =
        |cell| is_among(cell, "to,next,next state,next states,new state,to state,target,destination");
    (0..2).find(|&at| columns.len() == 2 && is_symbol(&columns[at]) && is_target(&columns[1 - at]))
}

/// The states and moves of such a table.
#[derive(Default)]
pub(super) struct Moves {
    pub(super) roster: Roster,
    pub(super) edges: Edges,
}

impl Moves {
    fn state(
        &mut self,
        name: &str,
        own: marks::Marks,
        place: &Span,
        draft: &mut Draft,
    ) -> Result<Option<u32>, Diagnostic> {
        let state = self.roster.state(name, place, draft)?;
        if let Some(state) = state.filter(|_| own.is_accepting) {
            draft.accepting[state as usize] = true;
        }
        state.filter(|_| own.is_start).map(|state| draft.add_start(state)).transpose()?;
        Ok(state)
    }

    pub(super) fn add(
        &mut self,
        row: &Row<'_>,
        symbol_column: usize,
        draft: &mut Draft,
    ) -> Result<(), Diagnostic> {
        let (symbol, next) = (&row.cells[symbol_column], &row.cells[1 - symbol_column]);
        let from = self.state(&row.name.text, row.marks, &row.name.span, draft)?;
        for target in targets(&next.text, |_| false) {
            let (own, name) = marks::split(target, false);
            if let Some((from, to)) = from.zip(self.state(name, own, &next.span, draft)?) {
                let label = if symbol.text.is_empty() { EMPTY_MOVE } else { &symbol.text };
                self.edges.add(from, (label, &symbol.span), to, draft)?;
            }
        }
        Ok(())
    }
}
