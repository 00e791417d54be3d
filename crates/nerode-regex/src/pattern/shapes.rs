//! Numbers for trees, which are equal where only the spelling differs, also across patterns.

use nerode_automata::{Interner, LimitError, Meter, SymbolSet};
use rustc_hash::FxHashMap;

use super::{Assertion, Kind, Pattern, Repeat};
use crate::look::Neighbour;

const CONCAT: u32 = 0;
const ALTERNATION: u32 = 1;

#[derive(Default)]
pub(crate) struct Shapes {
    /// Whether groups that capture count.
    pub(crate) has_groups: bool,
    keys: Interner,
    sets: FxHashMap<SymbolSet, u32>,
}

impl Shapes {
    /// The number of each node of a pattern.
    pub(crate) fn of(&mut self, pattern: &Pattern, meter: &mut Meter) -> Result<Vec<u32>, LimitError> {
        let mut number = |set: &SymbolSet| {
            let count = self.sets.len() as u32;
            meter.spend(16 + set.ranges().len());
            *self.sets.entry(set.clone()).or_insert(count)
        };
        let (sets, mut shapes): (Vec<u32>, Vec<u32>) =
            (pattern.sets.iter().map(&mut number).collect(), Vec::new());
        for id in pattern.ids() {
            let parts = pattern.parts(id).iter().map(|part| shapes[part.index()]);
            let joined = |kind: u32| {
                let items = parts.clone().flat_map(|part| match self.keys.key(part as usize) {
                    [own, items @ ..] if *own == kind => items.to_vec(),
                    _ => vec![part],
                });
                [kind].into_iter().chain(items).collect()
            };
            let key: Vec<u32> = match pattern.node(id).kind {
                Kind::Capture(body, number) if self.has_groups => vec![2, shapes[body.index()], number],
                Kind::Capture(body, number) if pattern.engine.tested.contains(&number) => {
                    vec![2, shapes[body.index()], number]
                }
                Kind::Empty | Kind::Concat(_) | Kind::Capture(..) => joined(CONCAT),
                Kind::Alternation(_) => joined(ALTERNATION),
                Kind::Set(set) => vec![3, sets[set as usize]],
                Kind::Repeat(Repeat { body, min, max, greedy }) => {
                    let is_lazy = !greedy && max != Some(min);
                    [4, shapes[body.index()], min, is_lazy.into()].into_iter().chain(max).collect()
                }
                Kind::Assertion(number) => match pattern.assertions[number as usize] {
                    Assertion::Guard(guard) => {
                        [5].into_iter().chain(Neighbour::ALL.map(|it| guard.allowed_after(it))).collect()
                    }
                    Assertion::Around(it) => {
                        vec![6, shapes[it.body.index()], it.is_behind.into(), it.is_negated.into()]
                    }
                },
                Kind::Atomic(body) => vec![7, shapes[body.index()]],
                Kind::IfGroup(number, is_set) => vec![8, number, is_set.into()],
                Kind::Restart => vec![9],
            };
            meter.spend(32 + 2 * key.len());
            shapes.push(if let [CONCAT, only] = key[..] { only } else { self.keys.intern(&key) as u32 });
            meter.check(0, self.keys.bytes() + size_of_val(&shapes[..]) + pattern.bytes())?;
        }
        Ok(shapes)
    }

    /// Whether two patterns have one tree.
    pub(crate) fn are_equal(
        patterns: [&Pattern; 2],
        has_groups: bool,
        meter: &mut Meter,
    ) -> Result<bool, LimitError> {
        let mut shapes = Self { has_groups, ..Self::default() };
        Ok(shapes.of(patterns[0], meter)?.last() == shapes.of(patterns[1], meter)?.last())
    }
}
