//! From a Thompson NFA with assertions to a plain NFA.
//!
//! A state is split by the text before it, where an assertion ahead can tell, and by the condition that the
//! assertions behind it have put on the rest. Later stages then need not know that assertions exist. An NFA without
//! any keeps its states and their numbers.

use std::collections::VecDeque;

use nerode_automata::{
    Interner, Limit, LimitError, Meter, NO_LABEL, Nfa, NfaBuilder, NfaStateId, RawBuilder, Rows, SetId,
    metered_classes,
};
use rustc_hash::FxHashMap;

use crate::context::Tracker;
use crate::thompson::{On, Thompson};
use crate::{ALWAYS, Condition, Context, NEVER, Pattern};

/// A split state, with its entry in the table of places.
const PLACE_BYTES: usize = 64;
const PLACE_STEPS: usize = 32;

/// Where a match may end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// With the input. A label is 1 if the state accepts.
    Input,
    /// Anywhere. A label is the condition under which it does.
    Anywhere,
}

/// The NFA, with a start state for each state of the context's `befores`, or else for the start of the input.
pub(crate) fn resolve(
    pattern: &Pattern,
    context: &mut Context,
    ending: Ending,
    meter: &mut Meter,
) -> Result<Nfa, LimitError> {
    let (thompson, mut tracker) = context.nfa(pattern, meter)?;
    let builder = NfaBuilder::new(context.alphabet().clone());
    if thompson.assertions.is_empty() {
        return copy(pattern, &thompson, context, builder, meter);
    }
    let befores = context.states_of(&mut tracker, meter)?;
    let looks_back = states_that_look_back(&thompson, &tracker.memories(&context.probes).collect::<Vec<_>>());
    let (numbers, places, groups, parts) = Default::default();
    let thompson = &thompson;
    let mut split = Split {
        pattern,
        thompson,
        context,
        tracker,
        builder,
        ending,
        looks_back,
        numbers,
        places,
        groups,
        parts,
    };
    for before in befores {
        let start = split.state((0, before, ALWAYS), meter)?;
        split.builder.add_start(start);
    }
    let mut done = 0;
    while done < split.places.len() {
        split.add_steps(NfaStateId::new(done), meter)?;
        done += 1;
        meter.spend(PLACE_STEPS);
        meter.limits().check(Limit::NfaStates, split.places.len())?;
        meter.check(0, split.builder.bytes() + split.tracker.bytes() + PLACE_BYTES * split.places.len())?;
    }
    Ok(split.builder.build())
}

fn copy(
    pattern: &Pattern,
    thompson: &Thompson,
    context: &Context,
    mut builder: NfaBuilder,
    meter: &mut Meter,
) -> Result<Nfa, LimitError> {
    let mut sets: Vec<SetId> = Vec::new();
    for set in &pattern.sets {
        sets.push(builder.class_set(metered_classes(context.alphabet(), set, meter)?));
        // Finishing the NFA copies its sets.
        meter.check(0, 2 * builder.bytes())?;
    }
    for state in 0..=thompson.accepting() {
        let from = builder.add_labelled_state(if state == thompson.accepting() { ALWAYS } else { NO_LABEL });
        for step in &thompson.steps[state as usize] {
            let to = NfaStateId::new(step.to as usize);
            match step.on {
                On::Set(set) => builder.add_move(from, sets[set as usize], to),
                _ => builder.add_empty_move(from, to),
            }
        }
    }
    meter.spend(context.befores().state_count());
    (0..context.befores().state_count().max(1)).for_each(|_| builder.add_start(NfaStateId::new(0)));
    Ok(builder.build())
}

/// For each state, whether an assertion is so near ahead that it can still see the text before the state.
fn states_that_look_back(thompson: &Thompson, memories: &[u32]) -> Vec<bool> {
    let steps =
        (0..thompson.steps.len()).flat_map(|from| thompson.steps[from].iter().map(move |step| (from, step)));
    let sources = steps.clone().map(|(from, step)| (step.to as usize, (from, matches!(step.on, On::Set(_)))));
    let (sources, memory) = (Rows::group(thompson.steps.len(), sources), memories.iter().max().copied());
    let seeing = steps.filter(|(_, step)| matches!(step.on, On::Assertion(at) if memories[at as usize] > 0));
    let mut pending: VecDeque<(usize, u32)> = seeing.map(|(from, _)| (from, 0)).collect();
    let mut looks_back = vec![false; thompson.steps.len()];
    while let Some((state, distance)) = pending.pop_front() {
        if Some(distance) < memory && !std::mem::replace(&mut looks_back[state], true) {
            for &(from, reads) in &sources[state] {
                if reads {
                    pending.push_back((from, distance + 1))
                } else {
                    pending.push_front((from, distance))
                }
            }
        }
    }
    looks_back
}

/// A Thompson state, the tracker's state, and the condition on the rest.
type Place = (u32, u32, Condition);

struct Split<'a> {
    pattern: &'a Pattern,
    thompson: &'a Thompson,
    context: &'a mut Context,
    tracker: Tracker,
    builder: NfaBuilder,
    ending: Ending,
    looks_back: Vec<bool>,
    numbers: FxHashMap<Place, NfaStateId>,
    places: Vec<Place>,
    /// Lists of kinds, and the part of a pattern's set that is of those.
    groups: Interner,
    parts: FxHashMap<(u32, usize), Option<SetId>>,
}

impl Split<'_> {
    fn state(&mut self, (state, before, rest): Place, meter: &mut Meter) -> Result<NfaStateId, LimitError> {
        let place = (state, if self.looks_back[state as usize] { before } else { 0 }, rest);
        if let Some(&known) = self.numbers.get(&place) {
            return Ok(known);
        }
        let edge = self.context.kinds().edge();
        let label = match self.ending {
            _ if state != self.thompson.accepting() => NO_LABEL,
            Ending::Input => self.context.conditions().after(rest, edge, meter)?,
            Ending::Anywhere => rest,
        };
        self.places.push(place);
        Ok(*self.numbers.entry(place).or_insert(self.builder.add_labelled_state(label)))
    }

    fn add_steps(&mut self, from: NfaStateId, meter: &mut Meter) -> Result<(), LimitError> {
        let (state, before, rest) = self.places[from.index()];
        for step in &self.thompson.steps[state as usize] {
            let rest = match step.on {
                On::Nothing => rest,
                On::Assertion(number) => {
                    let holds = self.tracker.holds_one(&self.context.probes, before, number as usize);
                    self.context.conditions().and(rest, holds, meter)?
                }
                On::Set(set) => {
                    self.add_moves(from, set, step.to, meter)?;
                    continue;
                }
            };
            if rest != NEVER {
                let to = self.state((step.to, before, rest), meter)?;
                self.builder.add_empty_move(from, to);
            }
        }
        Ok(())
    }

    fn add_moves(
        &mut self,
        from: NfaStateId,
        set: u32,
        to: u32,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        let ((_, before, rest), mut outcomes) = (self.places[from.index()], Vec::new());
        for kind in 0..self.context.kinds().alphabet().class_count() {
            let rest = self.context.conditions().after(rest, kind, meter)?;
            if rest != NEVER {
                let sees = self.looks_back[to as usize];
                let before =
                    if sees { self.tracker.step(&self.context.probes, before, kind, meter) } else { 0 };
                outcomes.push([before, rest, kind as u32]);
            }
        }
        meter.spend(8 * self.context.kinds().edge());
        outcomes.sort_unstable();
        for group in outcomes.chunk_by(|a, b| a[..2] == b[..2]) {
            let kinds: Vec<u32> = group.iter().map(|outcome| outcome[2]).collect();
            if let Some(part) = self.part(set, &kinds, meter)? {
                let to = self.state((to, group[0][0], group[0][1]), meter)?;
                self.builder.add_move(from, part, to);
            }
        }
        Ok(())
    }

    fn part(&mut self, set: u32, kinds: &[u32], meter: &mut Meter) -> Result<Option<SetId>, LimitError> {
        let key = (set, self.groups.intern(kinds));
        if let Some(&part) = self.parts.get(&key) {
            return Ok(part);
        }
        let mut classes = metered_classes(self.context.alphabet(), &self.pattern.sets[set as usize], meter)?;
        classes.retain(|&class| kinds.binary_search(&(self.context.kind(class) as u32)).is_ok());
        let part = (!classes.is_empty()).then(|| self.builder.class_set(classes));
        meter.check(0, self.groups.bytes() + PLACE_BYTES * self.parts.len())?;
        Ok(*self.parts.entry(key).or_insert(part))
    }
}
