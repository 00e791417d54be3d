//! Assertions as machines.
//!
//! A *probe* reads the kinds of the input from its start, and each of its states has the condition on the rest under
//! which the assertion holds there. That one form serves `\b`, look-ahead and look-behind, of any length.

use nerode_automata::{ClassId, Edge, Explorer, Interner, LimitError, Machine, Meter, StateId};

use super::conditions::{Condition, Conditions};
use super::neighbours::Kinds;
use crate::Pattern;
use crate::look::{Guard, Neighbour};
use crate::pattern::{Assertion, NodeId};
use crate::thompson::Thompson;

#[derive(Clone, Debug)]
struct Probe {
    /// Complete and minimal. A label is a condition plus one.
    machine: Machine,
    /// The state depends on at most so many symbols before, or is `u32::MAX`.
    memory: u32,
}

/// The probes of some patterns. Assertions that are alike share one.
#[derive(Clone, Debug)]
pub(crate) struct Probes {
    pub(super) kinds: Kinds,
    pub(super) conditions: Conditions,
    probes: Vec<Probe>,
    descriptions: Interner,
    /// Three variables that spell the number of the next [`Neighbour`], so that equal guards give equal conditions.
    neighbour_bits: Option<[Condition; 3]>,
}

/// Some probes side by side. A state is the number of a list of theirs, and 0 is that at the start of the input.
#[derive(Clone, Debug)]
pub(crate) struct Tracker {
    pub(super) members: Vec<usize>,
    pub(super) states: Interner,
}

impl Tracker {
    pub(crate) fn new(members: Vec<usize>) -> Self {
        let mut states = Interner::default();
        states.intern(&vec![0; members.len()]);
        Self { members, states }
    }

    /// For an NFA whose assertions are numbers of probes.
    pub(super) fn of_probes(thompson: &Thompson) -> Self {
        Self::new(thompson.assertions.iter().map(|&probe| probe as usize).collect())
    }

    pub(crate) fn step(&mut self, probes: &Probes, state: u32, kind: usize, meter: &mut Meter) -> u32 {
        let next = |(&probe, &own): (&usize, &u32)| {
            probes.probes[probe].machine.edges[own as usize][kind].to.index() as u32
        };
        let key: Vec<u32> = self.members.iter().zip(self.states.key(state as usize)).map(next).collect();
        meter.spend(16 + 4 * key.len());
        self.states.intern(&key) as u32
    }

    /// When each of the assertions holds.
    pub(crate) fn holds(&self, probes: &Probes, state: u32) -> Vec<Condition> {
        (0..self.members.len()).map(|member| self.holds_one(probes, state, member)).collect()
    }

    /// When one of them does.
    pub(crate) fn holds_one(&self, probes: &Probes, state: u32, member: usize) -> Condition {
        let own = self.states.key(state as usize)[member];
        probes.probes[self.members[member]].machine.labels[own as usize] - 1
    }

    /// How many symbols before each of them it can depend on.
    pub(crate) fn memories<'a>(&'a self, probes: &'a Probes) -> impl Iterator<Item = u32> {
        self.members.iter().map(|&probe| probes.probes[probe].memory)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.states.bytes()
    }
}

impl Probes {
    pub(super) fn new(kinds: Kinds) -> Self {
        let (probes, descriptions) = Default::default();
        Self { kinds, conditions: Conditions::new(), probes, descriptions, neighbour_bits: None }
    }

    pub(crate) fn len(&self) -> usize {
        self.probes.len()
    }

    /// The probe of each of a pattern's assertions.
    pub(crate) fn of(&mut self, pattern: &Pattern, meter: &mut Meter) -> Result<Vec<usize>, LimitError> {
        let mut numbers: Vec<usize> = Vec::new();
        for &assertion in &pattern.assertions {
            let number = match assertion {
                Assertion::Guard(guard) => {
                    let key = Neighbour::ALL.map(|before| guard.allowed_after(before));
                    self.add(&[&[0], &key[..]].concat(), 1, meter, |probes, meter| {
                        probes.guard(guard, meter)
                    })?
                }
                #[cfg(feature = "parser")]
                Assertion::Around(around) => self.around(pattern, around, &numbers, meter)?,
            };
            numbers.push(number);
        }
        Ok(numbers)
    }

    /// The NFA of a part of a pattern, and a tracker of its assertions. `earlier` has the probes of the pattern's.
    pub(super) fn nfa(
        &mut self,
        pattern: &Pattern,
        part: NodeId,
        earlier: &[usize],
        meter: &mut Meter,
    ) -> Result<(Thompson, Tracker), LimitError> {
        #[cfg(feature = "languages")]
        if pattern.engine.is_ordered {
            let thompson = self.ordered(pattern, part, earlier, 0, meter)?.thompson;
            let tracker = Tracker::of_probes(&thompson);
            return Ok((thompson, tracker));
        }
        let thompson = Thompson::of_part(pattern, part, meter)?;
        let tracker =
            Tracker::new(thompson.assertions.iter().map(|&number| earlier[number as usize]).collect());
        Ok((thompson, tracker))
    }

    pub(super) fn add(
        &mut self,
        description: &[u32],
        memory: u32,
        meter: &mut Meter,
        build: impl FnOnce(&mut Self, &mut Meter) -> Result<Machine, LimitError>,
    ) -> Result<usize, LimitError> {
        let number = self.descriptions.intern(description);
        if number == self.probes.len() {
            let machine = build(self, meter)?.minimize();
            meter.hold(machine.bytes() + size_of_val(description))?;
            self.probes.push(Probe { memory: if machine.state_count() > 1 { memory } else { 0 }, machine });
        }
        Ok(number)
    }

    fn guard(&mut self, guard: Guard, meter: &mut Meter) -> Result<Machine, LimitError> {
        let (kinds, conditions) = (&self.kinds, &mut self.conditions);
        let bits = *self.neighbour_bits.get_or_insert_with(|| {
            [0, 1, 2].map(|bit| {
                let variable = conditions.variable();
                let rests = (0..=kinds.edge()).map(|kind| kinds.neighbour(kind) as Condition >> bit & 1);
                conditions.define(variable, rests.collect());
                variable
            })
        });
        let mut explorer = Explorer::default();
        explorer.start(&[Neighbour::Edge as u32], meter)?;
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            kinds
                .inside()
                .try_for_each(|kind| explorer.edge(kind, &[kinds.neighbour(kind) as u32], meter))?;
            let allowed = guard.allowed_after(Neighbour::ALL[key[0] as usize]);
            let mut cases: Vec<Condition> =
                (0..8).map(|code| allowed >> code.min(Neighbour::Other as u32) & 1).collect();
            for bit in bits {
                let choices = cases.chunks(2).map(|pair| conditions.choose([bit, pair[1], pair[0]], meter));
                cases = choices.collect::<Result<_, _>>()?;
            }
            Ok(cases[0] + 1)
        });
        Ok(explored?.machine)
    }

    /// The machine of all probes side by side, over the kinds.
    pub(crate) fn product(&self, tracker: &mut Tracker, meter: &mut Meter) -> Result<Machine, LimitError> {
        let mut machine = Machine { starts: vec![StateId::default()], ..Machine::default() };
        while machine.state_count() < tracker.states.len() {
            let state = machine.state_count() as u32;
            let edge = |kind: usize| {
                let to = tracker.step(self, state, kind, meter);
                Edge::new(ClassId::new(kind), StateId::new(to as usize))
            };
            machine.push_state(0, self.kinds.inside().map(edge));
            meter.check(tracker.states.len(), tracker.bytes() + machine.bytes())?;
        }
        Ok(machine)
    }
}
