//! Do two languages share a string? A breadth-first search over pairs of NFA states, in O(m n).

use rustc_hash::FxHashMap;

use super::space::{Space, Trail};
use crate::{LimitError, NfaStateId, StateId, Symbol};

pub(super) fn common_word(
    space: &mut Space<'_>,
    starts: &[Vec<NfaStateId>; 2],
) -> Result<Option<Vec<Symbol>>, LimitError> {
    let mut search = Search::default();
    let sets = starts.each_ref().map(|starts| StateId::new(space.sets.intern(space.stepper.entry(starts))));
    search.offer_all(space, sets, Trail::START)?;
    while search.level < search.nodes.len() {
        let level = std::mem::replace(&mut search.level, search.nodes.len())..search.nodes.len();
        let is_accepted = |&node: &usize| search.nodes[node].0.iter().all(|&item| space.accepts(item));
        if let Some(last) = level.clone().filter(is_accepted).min_by_key(|&node| search.nodes[node].1.cost) {
            return Ok(Some(Trail::word(last, |node| search.nodes[node].1)));
        }
        for parent in level {
            let (items, trail) = search.nodes[parent];
            let sets = items.map(|item| space.sets.intern(&[item]));
            for (left, right, example) in space.steps(sets[0], sets[1])? {
                search.offer_all(space, [left, right], trail.then(parent, example))?;
            }
        }
    }
    Ok(None)
}

#[derive(Default)]
struct Search {
    nodes: Vec<([u32; 2], Trail)>,
    /// The nodes from here on are the deepest level.
    level: usize,
    known: FxHashMap<[u32; 2], u32>,
}

impl Search {
    fn offer_all(
        &mut self,
        space: &mut Space<'_>,
        sets: [StateId; 2],
        trail: Trail,
    ) -> Result<(), LimitError> {
        for &left in space.sets.key(sets[0].index()) {
            for &right in space.sets.key(sets[1].index()) {
                let node = *self.known.entry([left, right]).or_insert(self.nodes.len() as u32) as usize;
                match self.nodes.get_mut(node) {
                    Some(known) if node >= self.level && trail.cost < known.1.cost => known.1 = trail,
                    Some(_) => {}
                    None => self.nodes.push(([left, right], trail)),
                }
                space.meter.spend(16);
            }
            space.meter.check(self.nodes.len(), space.bytes() + 64 * self.nodes.len())?;
        }
        Ok(())
    }
}
