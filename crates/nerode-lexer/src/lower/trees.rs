//! What assertions decide, as rows that a scanner looks up by one neighbour after another.

use nerode_automata::{Interner, LimitError, Machine, Meter, StateId};

/// An entry of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Branch {
    Outcome(u32),
    /// The row for the next neighbour.
    Row(usize),
}

impl Branch {
    /// Its number in a table where the rows come after so many outcomes.
    pub(super) fn number(self, outcomes: u32) -> u32 {
        match self {
            Self::Outcome(outcome) => outcome,
            Self::Row(row) => outcomes + row as u32,
        }
    }
}

/// Decision trees that share their rows. A row starts with the entry for the edge of the input.
#[derive(Debug, Default)]
pub(crate) struct Trees {
    pub(super) roots: Vec<Branch>,
    pub(super) rows: Vec<Vec<Branch>>,
    /// The outcomes that each row can lead to, in order.
    outcomes: Vec<Vec<u32>>,
    /// The most rows on any path.
    pub(super) depth: usize,
}

impl Trees {
    /// From one of the machines that a `Context` builds to decide.
    pub(super) fn new(machine: &Machine, meter: &mut Meter) -> Result<Self, LimitError> {
        let is_open = |state: StateId| machine.row(state).iter().any(|edge| edge.to != state);
        let mut branches: Vec<Branch> =
            machine.labels.iter().map(|label| Branch::Outcome(label - 1)).collect();
        let (mut trees, mut depths) = (Self::default(), Vec::new());
        for state in machine.topological_order(is_open).into_iter().rev() {
            let inside = machine.row(state).iter().map(|edge| branches[edge.to.index()]);
            let row: Vec<Branch> = [branches[state.index()]].into_iter().chain(inside).collect();
            let depth = |branch: &Branch| if let Branch::Row(row) = *branch { depths[row] } else { 0 };
            depths.push(1 + row.iter().map(depth).max().unwrap_or(0));
            let mut outcomes: Vec<u32> =
                row.iter().flat_map(|branch| trees.outcomes(branch)).copied().collect();
            meter.spend(8 * outcomes.len());
            outcomes.sort_unstable();
            outcomes.dedup();
            meter.hold(size_of_val(&row[..]) + size_of::<u32>() * outcomes.capacity())?;
            branches[state.index()] = Branch::Row(trees.rows.len());
            trees.rows.push(row);
            trees.outcomes.push(outcomes);
        }
        trees.roots = machine.starts.iter().map(|start| branches[start.index()]).collect();
        trees.depth = depths.into_iter().max().unwrap_or(0);
        Ok(trees)
    }

    pub(crate) fn outcomes<'a>(&'a self, branch: &'a Branch) -> &'a [u32] {
        match branch {
            Branch::Outcome(outcome) => std::slice::from_ref(outcome),
            Branch::Row(row) => self.outcomes_of_row(*row),
        }
    }

    pub(super) fn outcomes_of_row(&self, row: usize) -> &[u32] {
        &self.outcomes[row]
    }

    /// Where a tree goes on its first neighbour.
    pub(crate) fn first(&self, tree: usize, neighbour: usize) -> Branch {
        match self.roots[tree] {
            Branch::Row(row) => self.rows[row][neighbour],
            outcome => outcome,
        }
    }
}

/// Makes one neighbour of the kinds that no row tells apart. Returns that of each kind but the edge, which is 0.
pub(super) fn merge_kinds(mut trees: [&mut Trees; 2], kinds: usize) -> Vec<usize> {
    let (mut columns, mut firsts) = (Interner::default(), vec![0]);
    let neighbour = |kind: usize| {
        let rows = trees.iter().flat_map(|trees| &trees.rows);
        let column: Vec<u32> = rows.map(|row| row[1 + kind].number(1 << 31)).collect();
        let number = 1 + columns.intern(&column);
        firsts.extend((number == firsts.len()).then_some(1 + kind));
        number
    };
    let neighbours = (0..kinds).map(neighbour).collect();
    for row in trees.iter_mut().flat_map(|trees| &mut trees.rows) {
        *row = firsts.iter().map(|&first| row[first]).collect();
    }
    neighbours
}
