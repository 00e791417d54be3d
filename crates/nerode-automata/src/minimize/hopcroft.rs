//! Hopcroft's partition refinement (1971), on flat arrays.
//!
//! As Valmari and Lehtinen show (2008), it holds for partial machines if every first block is a
//! splitter, and then costs O(m log n) in the transitions that exist. When a block splits, the smaller
//! part gets the new number; blocks serve as splitters in the order of their numbers.

use super::Step;
use crate::{ClassId, Machine, Rows, StateId};

/// Blocks of states, each a run of `members` with its marked states at the front.
pub(crate) struct Refinement {
    pub(crate) members: Vec<StateId>,
    /// For each state, its block and its index in `members`.
    places: Vec<(u32, u32)>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

impl Refinement {
    pub(crate) fn new(first_blocks: &[u32]) -> Self {
        let count = first_blocks.iter().max().map_or(0, |&last| last as usize + 1);
        let rows = Rows::group(
            count,
            first_blocks.iter().zip(0..).map(|(&block, state)| (block as usize, StateId(state))),
        );
        let (mut places, mut blocks, mut start) = (vec![(0, 0); first_blocks.len()], Vec::new(), 0);
        for row in (0..count).map(|block| &rows[block]).filter(|row| !row.is_empty()) {
            row.iter().zip(start..).for_each(|(state, at)| places[state.index()] = (blocks.len() as u32, at));
            blocks.push(Block { start, marked_end: start, end: start + row.len() as u32 });
            start += row.len() as u32;
        }
        Self { members: rows.items().to_vec(), places, blocks, touched: Vec::new() }
    }

    /// Marks a state that is not marked yet.
    #[inline]
    fn mark(&mut self, state: StateId) {
        let (number, at) = self.places[state.index()];
        let block = &mut self.blocks[number as usize];
        if block.end - block.start == 1 {
            return;
        }
        if block.marked_end == block.start {
            self.touched.push(number);
        }
        let front = block.marked_end;
        block.marked_end += 1;
        self.members.swap(at as usize, front as usize);
        self.places[self.members[at as usize].index()].1 = at;
        self.places[state.index()].1 = front;
    }

    /// Parts the marked states of each block from the others, and clears the marks.
    fn split(&mut self, mut report: impl FnMut(&[StateId], &[StateId], usize)) {
        for at in 0..self.touched.len() {
            let number = self.touched[at] as usize;
            let Block { start, marked_end, end } = self.blocks[number];
            let marked = Block { start, marked_end: start, end: marked_end };
            let unmarked = Block { start: marked_end, marked_end, end };
            if marked_end == end {
                self.blocks[number] = marked;
                continue;
            }
            let (entering, others) =
                self.members[start as usize..end as usize].split_at((marked_end - start) as usize);
            report(entering, others, marked_end as usize);
            let (smaller, larger) =
                if marked_end - start <= end - marked_end { (marked, unmarked) } else { (unmarked, marked) };
            self.blocks[number] = larger;
            for state in &self.members[smaller.start as usize..smaller.end as usize] {
                self.places[state.index()].0 = self.blocks.len() as u32;
            }
            self.blocks.push(smaller);
        }
        self.touched.clear();
    }

    /// Refines until no block splits. `cut` hears each split's splitter, class and place in `members`.
    pub(crate) fn run(
        &mut self,
        machine: &Machine,
        splitters: Splitters,
        mut report: impl FnMut(Step<'_>),
        mut cut: impl FnMut(usize, ClassId, usize),
    ) {
        let incoming = machine.reversed_edges();
        let mut as_made = if splitters == Splitters::AsMade { self.blocks.clone() } else { Vec::new() };
        let mut sources: Vec<Vec<StateId>> = Vec::new();
        let mut classes: Vec<ClassId> = Vec::new();
        let mut splitter = 0;
        while splitter < self.blocks.len() && self.blocks.len() < machine.state_count() {
            let Block { start, end, .. } = *as_made.get(splitter).unwrap_or(&self.blocks[splitter]);
            let members = &self.members[start as usize..end as usize];
            report(Step::Splitter(members));
            for edge in members.iter().flat_map(|state| &incoming[state.index()]) {
                if sources.len() <= edge.class.index() {
                    sources.resize_with(edge.class.index() + 1, Vec::new);
                }
                if sources[edge.class.index()].is_empty() {
                    classes.push(edge.class);
                }
                sources[edge.class.index()].push(edge.to);
            }
            classes.sort_unstable();
            for class in classes.drain(..) {
                sources[class.index()].drain(..).for_each(|state| self.mark(state));
                self.split(|entering, others, place| {
                    report(Step::Split { class, entering, others });
                    cut(splitter, class, place);
                });
                if splitters == Splitters::AsMade {
                    as_made.extend_from_slice(&self.blocks[as_made.len()..]);
                }
            }
            splitter += 1;
        }
    }
}

/// Whether a block that has split while it waited serves with what is left of it, which is less work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Splitters {
    AsLeft,
    AsMade,
}

/// The coarsest refinement of `first_blocks` in which states of a block move to the same blocks.
pub(crate) fn refine(machine: &Machine, first_blocks: &[u32], report: impl FnMut(Step<'_>)) -> Vec<u32> {
    let mut refinement = Refinement::new(first_blocks);
    refinement.run(machine, Splitters::AsLeft, report, |_, _, _| {});
    refinement.places.into_iter().map(|(block, _)| block).collect()
}
