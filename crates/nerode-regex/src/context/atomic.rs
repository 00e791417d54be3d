//! Atomic groups as look-ahead: inside one, a fork takes its second way only where the first cannot reach its end.

use nerode_automata::{LimitError, Meter};

use super::around::Body;
use super::probes::{Probes, Tracker};
use crate::Pattern;
use crate::pattern::NodeId;
use crate::priority::{Graph, Unfolded};

impl Probes {
    /// A part's NFA with its steps in order, whose assertions are numbers of probes. `earlier` has the probes of the
    /// pattern's assertions, and only so many slots have effects.
    pub(crate) fn ordered(
        &mut self,
        pattern: &Pattern,
        part: NodeId,
        earlier: &[usize],
        slots: u32,
        meter: &mut Meter,
    ) -> Result<Graph, LimitError> {
        let mut unfolded = Unfolded::new(pattern, part, earlier, slots, meter)?;
        // Whether a way reaches the end does not depend on the group's own guards, only on those of groups inside.
        for forks in unfolded.atomic_forks().chunk_by(|a, b| a[0] == b[0]) {
            let entries: Vec<u32> = forks.iter().map(|fork| fork[2]).collect();
            let thompson = unfolded.graph(&entries, forks[0][0], meter)?.thompson;
            let tracker = Tracker::of_probes(&thompson);
            let memory = tracker.memories(self).max().unwrap_or(0);
            let machines = self.ahead(Body::new(pattern, thompson, tracker), entries.len(), meter)?;
            for (fork, machine) in forks.iter().zip(machines) {
                let description = [2, self.len() as u32];
                let probe =
                    self.add(&description, memory, meter, |probes, meter| probes.negated(machine, meter))?;
                unfolded.guard(fork[1], probe);
            }
        }
        unfolded.graph(&[0], 0, meter)
    }
}
