//! Look-ahead and look-behind as probes. The assertions inside one are probes before it is, and run beside its NFA.

use nerode_automata::{
    ClassId, Explorer, Interner, LimitError, Machine, Meter, NfaBuilder, NfaStateId, RawBuilder,
};
use rustc_hash::FxHashMap;

use super::add_moves;
use super::closure::{Closure, Reader};
use super::conditions::{ALWAYS, Condition, NEVER};
use super::probes::{Probes, Tracker};
use crate::Pattern;
use crate::pattern::Around;
use crate::thompson::{On, Thompson};

/// The NFA inside a look-around, with the probes of its own assertions.
pub(super) struct Body<'a> {
    pattern: &'a Pattern,
    closure: Closure,
    tracker: Tracker,
}

impl<'a> Body<'a> {
    pub(super) fn new(pattern: &'a Pattern, thompson: Thompson, tracker: Tracker) -> Self {
        Self { pattern, closure: Closure::new(thompson, false), tracker }
    }
}

impl Probes {
    /// The probe of a look-around. `earlier` has those of the assertions before it in its pattern.
    pub(super) fn around(
        &mut self,
        pattern: &Pattern,
        around: Around,
        earlier: &[usize],
        meter: &mut Meter,
    ) -> Result<usize, LimitError> {
        let (thompson, tracker) = self.nfa(pattern, around.body, earlier, meter)?;
        let mut description = vec![1, around.is_behind.into(), around.is_negated.into()];
        for from in 0..thompson.steps.len() {
            for step in &thompson.steps[from] {
                description.extend([from as u32, step.to]);
                match step.on {
                    On::Nothing => description.push(0),
                    On::Assertion(number) => description.extend([1, tracker.members[number as usize] as u32]),
                    On::Set(set) => {
                        let is_in = |&kind: &usize| self.kinds.is_in(kind, &pattern.sets[set as usize]);
                        description
                            .extend(self.kinds.inside().filter(is_in).map(|kind| kind as u32 + 3).chain([2]));
                        meter.spend(8 * self.kinds.edge());
                    }
                }
                meter.check(0, size_of_val(&description[..]))?;
            }
        }
        let own = if around.is_behind { pattern.node(around.body).longest } else { 0 };
        let memory = tracker.memories(self).max().unwrap_or(0).saturating_add(own);
        let body = Body::new(pattern, thompson, tracker);
        self.add(&description, memory, meter, |probes, meter| {
            let machine = match around.is_behind {
                true => probes.behind(body, meter)?,
                false => probes.ahead(body, 1, meter)?.remove(0),
            };
            if around.is_negated { probes.negated(machine, meter) } else { Ok(machine) }
        })
    }

    pub(super) fn negated(&mut self, mut machine: Machine, meter: &mut Meter) -> Result<Machine, LimitError> {
        for label in &mut machine.labels {
            *label = self.conditions.without(ALWAYS, *label - 1, meter)? + 1;
        }
        Ok(machine)
    }

    /// The threads that read a kind, each with what is left of its condition.
    fn survivors(
        &mut self,
        body: &Body<'_>,
        readers: &[Reader],
        kind: usize,
        meter: &mut Meter,
    ) -> Result<Vec<[u32; 2]>, LimitError> {
        let mut threads = Vec::new();
        meter.spend(8 * readers.len());
        for reader in readers.iter().filter(|it| self.kinds.is_in(kind, &body.pattern.sets[it.set as usize]))
        {
            let rest = self.conditions.after(reader.condition, kind, meter)?;
            threads.extend((rest != NEVER).then_some([reader.to, rest]));
        }
        Ok(threads)
    }

    /// The subset construction on "the text so far ends in a match". It goes through an NFA of its own, because only
    /// pruning keeps `#.{0,80}` small.
    fn behind(&mut self, mut body: Body<'_>, meter: &mut Meter) -> Result<Machine, LimitError> {
        // A place is a state of the body, that of the tracker, and a condition. In this state no match has begun.
        const WAITING: u32 = u32::MAX;
        let (mut places, mut builder, mut done) =
            (Interner::default(), NfaBuilder::new(self.kinds.as_classes()), 0);
        builder.add_start(NfaStateId::new(places.intern(&[WAITING, 0, ALWAYS])));
        while let Some(&[state, before, condition]) = (done < places.len()).then(|| places.key(done)) {
            let (holds, is_waiting) = (body.tracker.holds(self, before), state == WAITING);
            let thread = [if is_waiting { 0 } else { state }, condition];
            let (readers, accepts) = body.closure.run(&thread, &holds, &mut self.conditions, meter)?;
            let mut moves = Vec::new();
            for kind in self.kinds.inside() {
                let (before, waits) =
                    (body.tracker.step(self, before, kind, meter), is_waiting.then_some([WAITING, ALWAYS]));
                let threads = self.survivors(&body, &readers, kind, meter)?.into_iter().chain(waits);
                moves.extend(threads.map(|[to, rest]| ([to, before, rest], ClassId::new(kind))));
                meter.check(0, size_of_val(&moves[..]))?;
            }
            let from = builder.add_labelled_state(accepts);
            add_moves(&mut builder, from, moves, &mut places, meter)?;
            done += 1;
        }
        let mut machine = self.conditions.determinize(&builder.build(), meter)?;
        machine.labels.iter_mut().for_each(|label| *label += 1);
        Ok(machine)
    }

    /// A machine for each of the body's first so many states. Only the assertions inside can look back, so its states
    /// are their tracker's.
    pub(super) fn ahead(
        &mut self,
        body: Body<'_>,
        entries: usize,
        meter: &mut Meter,
    ) -> Result<Vec<Machine>, LimitError> {
        let mut claims = Claims { body, known: FxHashMap::default(), undefined: Vec::new() };
        let mut explorer = Explorer::default();
        explorer.start(&[0], meter)?;
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            for kind in self.kinds.inside() {
                explorer.edge(kind, &[claims.body.tracker.step(self, key[0], kind, meter)], meter)?;
            }
            Ok(key[0])
        })?;
        let mut machines = Vec::new();
        for entry in 0..entries as u32 {
            let mut machine = explored.machine.clone();
            for label in &mut machine.labels {
                *label = claims.condition(self, entry, *label, meter)? + 1;
            }
            meter.spend(machine.bytes() / 4);
            meter.check(0, entries * machine.bytes())?;
            machines.push(machine);
        }
        while let Some((variable, before, readers)) = claims.undefined.pop() {
            let mut rests = vec![NEVER; self.kinds.edge() + 1];
            for kind in self.kinds.inside() {
                let before = claims.body.tracker.step(self, before, kind, meter);
                for [state, condition] in self.survivors(&claims.body, &readers, kind, meter)? {
                    let onward = claims.condition(self, state, before, meter)?;
                    let onward = self.conditions.and(condition, onward, meter)?;
                    rests[kind] = self.conditions.or(onward, rests[kind], meter)?;
                }
            }
            meter.hold(size_of_val(&rests[..]))?;
            self.conditions.define(variable, rests);
        }
        Ok(machines)
    }
}

/// The variables of a look-ahead. Each claims that some readers go on to a match.
struct Claims<'a> {
    body: Body<'a>,
    known: FxHashMap<(u32, u32), Condition>,
    /// A variable, the tracker's state, and its readers.
    undefined: Vec<(Condition, u32, Vec<Reader>)>,
}

impl Claims<'_> {
    /// When the NFA matches from a state.
    fn condition(
        &mut self,
        probes: &mut Probes,
        state: u32,
        before: u32,
        meter: &mut Meter,
    ) -> Result<Condition, LimitError> {
        if let Some(&known) = self.known.get(&(state, before)) {
            return Ok(known);
        }
        let (holds, conditions) = (self.body.tracker.holds(probes, before), &mut probes.conditions);
        let (readers, mut condition) = self.body.closure.run(&[state, ALWAYS], &holds, conditions, meter)?;
        if condition != ALWAYS && !readers.is_empty() {
            let variable = conditions.variable();
            condition = conditions.or(variable, condition, meter)?;
            meter.hold(size_of_val(&readers[..]) + size_of::<(Condition, u32, Vec<Reader>)>())?;
            self.undefined.push((variable, before, readers));
        }
        self.known.insert((state, before), condition);
        Ok(condition)
    }
}
