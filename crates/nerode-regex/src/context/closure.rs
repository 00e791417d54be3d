//! Following the steps that read nothing, while the rest of the input is not known.
//!
//! Each thread carries the condition under which it exists. For any one rest, the threads that remain and their order
//! are those of a search that knew it.

use nerode_automata::{LimitError, Meter};

use super::conditions::{Condition, Conditions, NEVER};
use crate::thompson::{On, Thompson};

/// A thread that waits for a symbol of a set, by its index in `Pattern::sets`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    pub(crate) set: u32,
    pub(crate) to: u32,
    pub(crate) condition: Condition,
}

pub(crate) struct Closure {
    pub(crate) thompson: Thompson,
    /// Whether threads behind one that accepts are dropped.
    stops_at_first_match: bool,
    /// Under which condition each state has been reached.
    reached: Vec<Condition>,
}

impl Closure {
    pub(crate) fn new(thompson: Thompson, stops_at_first_match: bool) -> Self {
        Self { reached: vec![NEVER; thompson.steps.len()], thompson, stops_at_first_match }
    }

    /// The readers in order, and when some thread accepts. `threads` has states and conditions in turn, and `holds`
    /// says when each assertion holds here.
    pub(crate) fn run(
        &mut self,
        threads: &[u32],
        holds: &[Condition],
        conditions: &mut Conditions,
        meter: &mut Meter,
    ) -> Result<(Vec<Reader>, Condition), LimitError> {
        let mut pending: Vec<[u32; 2]> = threads.as_chunks().0.iter().rev().copied().collect();
        let (mut readers, mut touched, last) = (Vec::new(), Vec::new(), self.thompson.accepting() as usize);
        while let Some([state, mut condition]) = pending.pop() {
            let (state, earlier) = (state as usize, self.reached[state as usize]);
            meter.spend(4);
            if self.stops_at_first_match {
                condition = conditions.without(condition, self.reached[last], meter)?;
            }
            condition = conditions.without(condition, earlier, meter)?;
            if condition == NEVER {
                continue;
            }
            self.reached[state] = conditions.or(earlier, condition, meter)?;
            touched.push(state);
            for step in self.thompson.steps[state].iter().rev() {
                match step.on {
                    On::Set(set) => readers.push(Reader { set, to: step.to, condition }),
                    On::Nothing => pending.push([step.to, condition]),
                    On::Assertion(number) => {
                        pending.push([step.to, conditions.and(condition, holds[number as usize], meter)?]);
                    }
                }
            }
        }
        let accepts = self.reached[last];
        touched.into_iter().for_each(|state| self.reached[state] = NEVER);
        meter.check(0, size_of_val(&readers[..])).map(|()| (readers, accepts))
    }
}
