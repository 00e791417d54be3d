//! A program as an NFA whose steps are in order of preference.
//!
//! A state is an instruction with all that the engine remembers there, except where groups matched: how many open
//! turns are still empty, and which of the groups that a conditional tests have taken part.

use nerode_automata::{Interner, Limit, LimitError, Meter, Rows};
use rustc_hash::FxHashMap;

use super::program::{Direction, Operation, Program};
use crate::Pattern;
use crate::pattern::NodeId;
use crate::thompson::{On, Step, Thompson};

/// What passing a state does beside moving on.
#[derive(Clone, Copy, Debug)]
pub(super) enum Effect {
    Save(u32),
    Forget(u32, u32),
    /// It passes an assertion of the pattern.
    Look(u32),
}

#[derive(Clone, Copy, Default)]
struct State {
    /// Here an assertion is the number of a probe.
    steps: [Option<Step>; 2],
    effect: Option<Effect>,
    scope: u32,
    /// Whether its atomic group ends here, or outside any, the pattern.
    is_last: bool,
}

pub(crate) struct Unfolded {
    states: Vec<State>,
}

/// A part of an unfolded program, in which an assertion is an index into the list of its probes.
pub(crate) struct Graph {
    pub(crate) thompson: Thompson,
    pub(super) effects: Vec<Option<Effect>>,
}

/// A state here, in the table that numbers it, and in a graph.
const STATE_BYTES: usize = 160;

impl Unfolded {
    /// `probes` has the probe of each assertion. Only so many slots have effects.
    pub(crate) fn new(
        pattern: &Pattern,
        part: NodeId,
        probes: &[usize],
        slots: u32,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let program = Program::new(pattern, part, Direction::Forwards, slots, meter)?;
        let bit =
            |group: u32| pattern.engine.tested.iter().position(|&it| it == group).map_or(0, |at| 1 << at);
        let (mut keys, mut states) = (Interner::default(), Vec::new());
        keys.intern(&[0, 0, 0]);
        while let Some(&[place, empty, taken]) = (states.len() < keys.len()).then(|| keys.key(states.len())) {
            let instruction = program.instructions[place as usize];
            let mut step = |on: On, [mut place, empty, taken]: [u32; 3]| {
                while let Operation::Jump = program.instructions[place as usize].operation {
                    place = program.instructions[place as usize].next;
                    meter.spend(1);
                }
                Some(Step { on, to: keys.intern(&[place, empty, taken]) as u32 })
            };
            let (next, mut state) =
                (instruction.next, State { scope: instruction.scope, ..State::default() });
            state.steps[0] = match instruction.operation {
                Operation::Read(set) => step(On::Set(set), [next, 0, taken]),
                Operation::Assert(number) => {
                    step(On::Assertion(probes[number as usize] as u32), [next, empty, taken])
                }
                Operation::Save(slot) => {
                    step(On::Nothing, [next, empty, taken | (bit(slot / 2) * (slot % 2))])
                }
                Operation::BeginTurn => step(On::Nothing, [next, empty + 1, taken]),
                Operation::EndTurn(exit) if empty > 0 => {
                    exit.and_then(|it| step(On::Nothing, [it, empty - 1, taken]))
                }
                Operation::IfGroup(group, is_set) if (taken & bit(group) != 0) != is_set => None,
                Operation::Accept => None,
                _ => step(On::Nothing, [next, empty, taken]),
            };
            match instruction.operation {
                Operation::Fork(second) => state.steps[1] = step(On::Nothing, [second, empty, taken]),
                Operation::Save(slot) if slot < slots => state.effect = Some(Effect::Save(slot)),
                Operation::Forget(first, end) => state.effect = Some(Effect::Forget(first, end)),
                Operation::Assert(number) => state.effect = Some(Effect::Look(number)),
                Operation::EndAtomic | Operation::Accept => state.is_last = true,
                _ => {}
            }
            states.push(state);
            meter.spend(64);
            meter.limits().check(Limit::NfaStates, keys.len())?;
            meter.check(0, program.bytes() + STATE_BYTES * keys.len())?;
        }
        Ok(Self { states })
    }

    /// The forks inside atomic groups, the innermost groups first: each as its group, its state, and the state that
    /// it prefers.
    pub(crate) fn atomic_forks(&self) -> Vec<[u32; 3]> {
        let fork = |(number, state): (u32, &State)| match state.steps {
            [Some(first), Some(_)] if state.scope > 0 => Some([state.scope, number, first.to]),
            _ => None,
        };
        let mut forks: Vec<[u32; 3]> = (0..).zip(&self.states).filter_map(fork).collect();
        forks.sort_unstable_by(|a, b| b.cmp(a));
        forks
    }

    /// Lets a fork take its second way only where a probe holds.
    pub(crate) fn guard(&mut self, fork: u32, probe: usize) {
        self.states[fork as usize].steps[1].iter_mut().for_each(|step| step.on = On::Assertion(probe as u32));
    }

    /// What some states lead to until an atomic group ends, or for 0 the pattern. The n-th of them is its state n.
    pub(crate) fn graph(&self, entries: &[u32], scope: u32, meter: &mut Meter) -> Result<Graph, LimitError> {
        const ACCEPTING: u32 = u32::MAX;
        let (mut order, mut numbers) =
            (entries.to_vec(), entries.iter().copied().zip(0..).collect::<FxHashMap<_, _>>());
        let (mut steps, mut effects, mut probes) = (Vec::new(), Vec::new(), Interner::default());
        while let Some(state) = order.get(effects.len()).map(|&state| self.states[state as usize]) {
            let (from, is_last) = (effects.len(), state.is_last && state.scope == scope);
            steps.extend(is_last.then_some((from, Step { on: On::Nothing, to: ACCEPTING })));
            for Step { mut on, to } in state.steps.into_iter().flatten().filter(|_| !is_last) {
                if let On::Assertion(probe) = &mut on {
                    *probe = probes.intern(&[*probe]) as u32;
                }
                let to = *numbers.entry(to).or_insert_with(|| {
                    order.push(to);
                    order.len() as u32 - 1
                });
                steps.push((from, Step { on, to }));
            }
            effects.push(state.effect);
            meter.spend(32);
        }
        meter.check(0, STATE_BYTES * self.states.len())?;
        let last = effects.len() as u32;
        effects.push(None);
        let steps = steps.iter().map(|&(from, step)| (from, Step { to: step.to.min(last), ..step }));
        let assertions = (0..probes.len()).map(|number| probes.key(number)[0]).collect();
        Ok(Graph { thompson: Thompson { steps: Rows::group(effects.len(), steps), assertions }, effects })
    }
}
