//! The lowered form as the run time reads it. The interpreter runs on these tables, and the generators print them.

use nerode_automata::{LimitError, Meter};
use nerode_runtime::context::split;
use nerode_runtime::layout::{self, LONGEST_CHARACTER, Shape, Table};
use nerode_runtime::machine::Machine;

use super::classes::ClassMap;
use super::comb::Comb;
use super::trees::Branch;
use super::{Effect, Scanner, Split};
use crate::spec::ModeChange;

/// Any bound on how far a scan runs past its match keeps the time linear. This much spares ordinary roll-backs the
/// cost of being remembered.
const LEAST_PATIENCE: usize = 32;

/// The tables, by their numbers. Those that a lexer does not need are empty.
#[derive(Debug, Default)]
pub(crate) struct Tables([Vec<u32>; Table::Sets as usize + 1]);

impl std::ops::Index<Table> for Tables {
    type Output = [u32];

    #[inline(always)]
    fn index(&self, table: Table) -> &[u32] {
        &self.0[table as usize]
    }
}

impl Tables {
    fn set(&mut self, table: Table, values: Vec<u32>) {
        self.0[table as usize] = values;
    }
}

/// An effect's entries in `Change`, `Mode`, `ContextLength` and `ContextRow`.
fn encode(effect: &Effect) -> [usize; 4] {
    let (change, mode) = match effect.change {
        ModeChange::Stay => (layout::STAY, 0),
        ModeChange::Switch(mode) => (layout::SWITCH, mode),
        ModeChange::Push(mode) => (layout::PUSH, mode),
        ModeChange::Pop => (layout::POP, 0),
    };
    match effect.split {
        Split::Fixed(length) => [change, mode, length, 0],
        Split::Search(row) => [change, mode, 0, row],
    }
}

impl Scanner {
    /// Fills in the tables and the shape, once the states have their final order.
    pub(super) fn pack(&mut self, meter: &mut Meter) -> Result<(), LimitError> {
        let ClassMap { narrow, wide } = ClassMap::new(&self.alphabet);
        let comb = Comb::new(self.linked(), meter)?;
        let is_utf8 = !self.alphabet.universe().is_bytes();
        self.shape = Shape {
            is_utf8,
            no_class: self.alphabet.class_count(),
            wide_end: wide.end,
            wide_rest: wide.rest as usize,
            states: self.machine.state_count(),
            has_end: self.ends.iter().any(|&action| action != 0),
            error: self.error_action() as usize,
            skip: self.skip_action() as usize,
            last_action: self.last_action() as usize,
            // This is past every run that ends by itself without repeating a state.
            patience: LEAST_PATIENCE
                + self.shape.runaway_states * if is_utf8 { LONGEST_CHARACTER } else { 1 },
            has_context: self.effects.iter().any(|effect| effect.split != Split::Fixed(0)),
            ..self.shape
        };
        let conditions = self.ahead.rows.iter().flatten().map(|branch| branch.number(self.last_action() + 1));
        for (table, values) in [
            (Table::Class, narrow),
            (Table::WideTop, wide.top),
            (Table::WideMiddle, wide.middle),
            (Table::WideLeaves, wide.leaves),
            (Table::Base, comb.base),
            (Table::Owner, comb.owner),
            (Table::Next, comb.next),
            (Table::Template, comb.template),
            (Table::Templates, comb.templates),
            (Table::Action, self.machine.labels.clone()),
            (Table::Condition, conditions.collect()),
            (Table::Entry, self.entry_table()),
            (Table::End, self.ends.clone()),
            (Table::Then, self.effects.iter().map(|effect| effect.then).collect()),
        ] {
            self.tables.set(table, values);
        }
        if self.shape.look_ahead + self.shape.look_behind > 0 {
            self.tables.set(Table::Neighbour, self.neighbours.iter().map(|&kind| kind as u32).collect());
        }
        for (part, table) in
            [Table::Change, Table::Mode, Table::ContextLength, Table::ContextRow].into_iter().enumerate()
        {
            self.tables.set(table, self.effects.iter().map(|effect| encode(effect)[part] as u32).collect());
        }
        Ok(())
    }

    /// First a row for each tree, so that no look-up leads to it.
    fn entry_table(&self) -> Vec<u32> {
        let (starts, trees) = (&self.machine.starts, &self.behind);
        if trees.depth == 0 {
            return starts.iter().step_by(self.befores).map(|start| start.index() as u32).collect();
        }
        let firsts = (0..trees.roots.len())
            .flat_map(|tree| (0..self.shape.neighbours).map(move |it| trees.first(tree, it)));
        let further = trees.rows.iter().flatten().copied().filter(|_| trees.depth > 1);
        let number = |branch: Branch| match branch {
            Branch::Outcome(place) => starts[place as usize].index() as u32,
            row => row.number((self.machine.state_count() + trees.roots.len()) as u32),
        };
        firsts.chain(further).map(number).collect()
    }

    /// How many runs the search for a trailing context needs room for, or 0 if there is no such search.
    pub(crate) fn context_runs(&self) -> usize {
        if self.context_states > 0 { self.context_states + 1 } else { 0 }
    }
}

impl Machine for &Scanner {
    #[inline(always)]
    fn shape(&self) -> &Shape {
        &self.shape
    }

    #[inline(always)]
    fn table(self, table: Table, at: usize) -> usize {
        self.tables[table][at] as usize
    }

    fn split(self, row: usize, input: &[u8], start: usize, end: usize) -> usize {
        split(self, row, input, start..end, &mut vec![(0, 0); self.context_runs()])
    }
}
