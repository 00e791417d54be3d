//! Moore's refinement (1956).
//!
//! A state's profile is its block and the blocks that it moves to. A round makes one block of each
//! profile, so after r rounds two states share a block if no string of up to r symbols tells them apart.
//! A round costs O(m), and there are at most n.

use crate::{Interner, LimitError, Machine, Meter, Step};

pub(super) fn refine(
    machine: &Machine,
    meter: &mut Meter,
    mut report: impl FnMut(Step<'_>),
) -> Result<Vec<u32>, LimitError> {
    let mut blocks = machine.labels.clone();
    let mut count = usize::from(blocks.contains(&0)) + usize::from(blocks.contains(&1));
    let mut profile = Vec::new();
    report(Step::Blocks(&blocks));
    loop {
        let mut profiles = Interner::default();
        let block_of = |state| {
            profile.clear();
            profile
                .extend(machine.row(state).iter().flat_map(|edge| [edge.class.0, blocks[edge.to.index()]]));
            profile.push(blocks[state.index()]);
            profiles.intern(&profile) as u32
        };
        blocks = machine.states().map(block_of).collect();
        report(Step::Blocks(&blocks));
        if std::mem::replace(&mut count, profiles.len()) == count {
            return Ok(blocks);
        }
        meter.spend(6 * machine.state_count() + 2 * machine.edges.items().len());
        meter.check(0, profiles.bytes())?;
    }
}
