//! Conditions and contexts as a scanner decides them: by looking at one neighbour after another.
//!
//! Both become a minimal machine over the kinds. A state's label is the outcome if the input ends there, plus one, and
//! a state that only loops has decided. With bounded look-around, those are its only cycles.

use nerode_automata::{Explorer, LimitError, Machine, Meter, StateId};

use super::Context;
use super::conditions::{ALWAYS, Condition, NEVER};

impl Context {
    /// Reads forwards to the first outcome whose condition holds, or else to 0. There is an entry point for each list.
    pub fn decide(
        &mut self,
        lists: &[Vec<(u32, Condition)>],
        meter: &mut Meter,
    ) -> Result<Machine, LimitError> {
        let (kinds, conditions) = (&self.probes.kinds, &mut self.probes.conditions);
        let mut explorer = Explorer::default();
        for list in lists {
            explorer.start(
                &list.iter().flat_map(|&(outcome, when)| [outcome, when]).collect::<Vec<_>>(),
                meter,
            )?;
        }
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            let mut after = |kind: usize, meter: &mut Meter| {
                let mut rest = Vec::new();
                for &[outcome, when] in key.as_chunks().0 {
                    let when = conditions.after(when, kind, meter)?;
                    rest.extend((when != NEVER).then_some([outcome, when]).into_iter().flatten());
                    if when == ALWAYS {
                        break;
                    }
                }
                meter.spend(2 * key.len());
                Ok::<_, LimitError>(rest)
            };
            for kind in kinds.inside() {
                explorer.edge(kind, &after(kind, meter)?, meter)?;
            }
            Ok(after(kinds.edge(), meter)?.first().map_or(0, |&outcome| outcome) + 1)
        });
        Ok(explored?.machine.minimize())
    }

    /// Reads backwards to one of some states, of which there is one for each state of [`befores`](Self::befores).
    /// There is an entry point for each such row.
    pub fn look_back(&self, rows: &[StateId], meter: &mut Meter) -> Result<Machine, LimitError> {
        let mut explorer = Explorer::default();
        for row in rows.chunks(self.befores.state_count()) {
            explorer.start(&row.iter().map(|state| state.index() as u32).collect::<Vec<_>>(), meter)?;
        }
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            for kind in self.kinds().inside() {
                let earlier =
                    self.befores.states().map(|before| key[self.befores.row(before)[kind].to.index()]);
                explorer.edge(kind, &earlier.collect::<Vec<_>>(), meter)?;
            }
            Ok(key[0] + 1)
        });
        Ok(explored?.machine.minimize())
    }

    /// Whether some input meets a condition.
    pub fn is_possible(&mut self, condition: Condition, meter: &mut Meter) -> Result<bool, LimitError> {
        if condition <= ALWAYS {
            return Ok(condition == ALWAYS);
        }
        Ok(self.decide(&[vec![(1, condition)]], meter)?.labels.contains(&2))
    }

    /// Minimises a machine whose labels are conditions. Two of those may differ and yet hold on the same inputs.
    pub(crate) fn minimal(&mut self, mut machine: Machine, meter: &mut Meter) -> Result<Machine, LimitError> {
        let mut used: Vec<Condition> =
            machine.labels.iter().copied().filter(|&label| label > ALWAYS).collect();
        if !used.is_empty() {
            used.extend([NEVER, ALWAYS]);
            used.sort_unstable();
            used.dedup();
            let decided = self.decide(&used.iter().map(|&it| vec![(1, it)]).collect::<Vec<_>>(), meter)?;
            let mut firsts = vec![NEVER; decided.state_count()];
            decided.starts.iter().zip(&used).rev().for_each(|(start, &it)| firsts[start.index()] = it);
            for label in &mut machine.labels {
                *label = firsts[decided.starts[used.partition_point(|it| it < label)].index()];
            }
        }
        Ok(machine.minimize())
    }
}
