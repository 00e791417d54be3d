//! Thompson's construction (1968), in the form and numbering of Aho, Sethi and Ullman.
//!
//! Each node gets a first and a last state, and the states between them are numbered from left to
//! right. Nothing in a fragment leads into its first state or out of its last, so neighbours can share
//! one. A state's steps are in order of preference, which only lazy rules look at. The cost is linear
//! in the pattern with its repeats written out.

use nerode_automata::{LimitError, Meter, Rows};
use rustc_hash::FxHashMap;

use crate::Pattern;
use crate::pattern::{Kind, NodeId, Repeat};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum On {
    #[default]
    Nothing,
    /// By index in `Pattern::sets`.
    Set(u32),
    /// By index in `Thompson::assertions`, or during the construction in `Pattern::assertions`.
    Assertion(u32),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Step {
    pub(crate) on: On,
    pub(crate) to: u32,
}

/// An NFA whose steps may be assertions. It starts in state 0 and accepts in the last.
#[derive(Debug)]
pub(crate) struct Thompson {
    pub(crate) steps: Rows<Step>,
    /// The assertions that it has, by their index in the pattern, or after unfolding by that of their probes.
    pub(crate) assertions: Vec<u32>,
}

/// The place of a node in the NFA.
#[derive(Clone, Copy)]
pub(crate) struct Fragment {
    pub(crate) node: NodeId,
    pub(crate) first: u32,
    /// The number of the first state that it has to itself.
    pub(crate) inner: u32,
    pub(crate) last: u32,
}

/// What a state takes while the NFA is built: its place on the work list, and its steps before and after
/// they are grouped.
pub(crate) const STATE_BYTES: usize = 48;
const STATE_STEPS: usize = 8;

impl Thompson {
    pub(crate) fn of_part(pattern: &Pattern, part: NodeId, meter: &mut Meter) -> Result<Self, LimitError> {
        let count = pattern.node(part).state_count();
        meter.spend(STATE_STEPS * count);
        meter.check(0, STATE_BYTES * count)?;
        let (mut steps, mut assertions, mut numbers) = (Vec::new(), Vec::new(), FxHashMap::default());
        construct(pattern, part, |event| {
            let Event::Step(from, mut step) = event else { return };
            if let On::Assertion(number) = &mut step.on {
                *number = *numbers.entry(*number).or_insert_with_key(|&number| {
                    assertions.push(number);
                    assertions.len() as u32 - 1
                });
            }
            steps.push((from, step));
        });
        Ok(Self {
            steps: Rows::group(count, steps.iter().map(|&(from, step)| (from as usize, step))),
            assertions,
        })
    }

    pub(crate) fn accepting(&self) -> u32 {
        self.steps.len() as u32 - 1
    }
}

pub(crate) enum Event {
    Enter(Fragment),
    /// A step that the last fragment adds, with the state that it leaves.
    Step(u32, Step),
}

/// Reports every fragment of a part's NFA, and its own steps.
pub(crate) fn construct(pattern: &Pattern, part: NodeId, mut report: impl FnMut(Event)) {
    let last = pattern.node(part).state_count() as u32 - 1;
    let mut pending = vec![Fragment { node: part, first: 0, inner: 1, last }];
    while let Some(fragment) = pending.pop() {
        let Fragment { node, first, inner, last } = fragment;
        if let Kind::Capture(body, _) | Kind::Atomic(body) = pattern.node(node).kind {
            pending.push(Fragment { node: body, ..fragment });
            continue;
        }
        report(Event::Enter(fragment));
        let mut step = |from: u32, on: On, to: u32| report(Event::Step(from, Step { on, to }));
        let size = |node: NodeId| pattern.node(node).inner_states as u32;
        // Lays out a child whose own states start at `inner`. Returns the state after them, where it ends.
        let mut place = |node: NodeId, first: u32, inner: u32, is_last: bool| {
            let end = if is_last { last } else { inner + size(node) };
            pending.push(Fragment { node, first, inner, last: end });
            end
        };
        let (mut at, mut free) = (first, inner);
        match pattern.node(node).kind {
            Kind::Empty | Kind::Repeat(Repeat { max: Some(0), .. }) => step(first, On::Nothing, last),
            Kind::Capture(..) | Kind::Atomic(_) | Kind::IfGroup(..) | Kind::Restart => {
                step(first, On::Nothing, last)
            }
            Kind::Set(set) => step(first, On::Set(set), last),
            Kind::Assertion(number) => step(first, On::Assertion(number), last),
            Kind::Concat(children) => {
                let children = pattern.children(children);
                for (index, &child) in children.iter().enumerate() {
                    at = place(child, at, free, index + 1 == children.len());
                    free = at + 1;
                }
            }
            Kind::Alternation(children) => {
                for &child in pattern.children(children) {
                    let end = place(child, free, free + 1, false);
                    step(first, On::Nothing, free);
                    step(end, On::Nothing, last);
                    free = end + 1;
                }
            }
            Kind::Repeat(repeat) => {
                let (needed, optional) = repeat.copies();
                for copy in 0..needed {
                    at = place(repeat.body, at, free, optional == 0 && copy + 1 == needed);
                    free = at + 1;
                }
                // Every optional copy can leave for the very end, which keeps closures small.
                let mut choose = |from: u32, more: Option<u32>, may_leave: bool| {
                    let leave = may_leave.then_some(last);
                    let choices = if repeat.greedy { [more, leave] } else { [leave, more] };
                    choices.into_iter().flatten().for_each(|to| step(from, On::Nothing, to));
                };
                for copy in 0..optional {
                    choose(at, Some(free), repeat.max.is_some() || repeat.min == 0);
                    at = place(repeat.body, free, free + 1, false);
                    if copy + 1 == optional {
                        choose(at, repeat.max.is_none().then_some(free), true);
                    }
                    free = at + 1;
                }
            }
        }
    }
}
