//! From a Thompson NFA with assertions to a plain NFA.
//!
//! A state is split by the neighbour before it, where an assertion ahead can tell, and by the
//! neighbours that the assertions behind it still allow next. Later stages then need not know that
//! assertions exist. An NFA without any keeps its states and their numbers.

use nerode_automata::{
    Label, Limit, LimitError, Meter, NO_LABEL, Nfa, NfaBuilder, NfaStateId, RawBuilder, Rows, SetId,
    metered_classes,
};
use rustc_hash::FxHashMap;

use crate::thompson::{On, Thompson};
use crate::{Context, Neighbour, NeighbourSet, Pattern};

/// A split state, with its entry in the table of places.
const PLACE_BYTES: usize = 64;
const PLACE_STEPS: usize = 32;

/// The NFA with one start state for each of `befores`. `label` is given the neighbours before which a
/// state accepts.
pub(crate) fn resolve(
    pattern: &Pattern,
    context: &Context,
    befores: &[Neighbour],
    label: fn(NeighbourSet) -> Label,
    meter: &mut Meter,
) -> Result<Nfa, LimitError> {
    let thompson = Thompson::new(pattern, meter)?;
    let mut builder = NfaBuilder::new(context.alphabet().clone());
    if thompson.guards.is_empty() {
        let mut sets: Vec<SetId> = Vec::new();
        for set in &pattern.sets {
            sets.push(builder.class_set(metered_classes(context.alphabet(), set, meter)?));
            // Finishing the NFA copies its sets.
            meter.check(0, 2 * builder.bytes())?;
        }
        for state in 0..=thompson.accepting() {
            let from = builder.add_labelled_state(if state == thompson.accepting() {
                label(Neighbour::ANY)
            } else {
                NO_LABEL
            });
            for step in &thompson.steps[state as usize] {
                let to = NfaStateId::new(step.to as usize);
                match step.on {
                    On::Set(set) => builder.add_move(from, sets[set as usize], to),
                    _ => builder.add_empty_move(from, to),
                }
            }
        }
        befores.iter().for_each(|_| builder.add_start(NfaStateId::new(0)));
        return Ok(builder.build());
    }

    let (numbers, places, parts) = Default::default();
    let looks_back = states_before_guards(&thompson);
    let mut split =
        Split { pattern, thompson: &thompson, context, builder, label, looks_back, numbers, places, parts };
    for &before in befores {
        let start = split.state(0, before, Neighbour::ANY);
        split.builder.add_start(start);
    }
    let mut done = 0;
    while done < split.places.len() {
        split.add_steps(NfaStateId::new(done), meter)?;
        done += 1;
        meter.spend(PLACE_STEPS);
        meter.limits().check(Limit::NfaStates, split.places.len())?;
        meter.check(0, split.builder.bytes() + PLACE_BYTES * split.places.len())?;
    }
    Ok(split.builder.build())
}

/// For each state, whether an assertion can be reached from it without reading.
fn states_before_guards(thompson: &Thompson) -> Vec<bool> {
    let states = 0..thompson.steps.len();
    let steps = states.flat_map(|from| thompson.steps[from].iter().map(move |step| (from, step)));
    let empty = steps.clone().filter(|(_, step)| matches!(step.on, On::Nothing));
    let sources = Rows::group(thompson.steps.len(), empty.map(|(from, step)| (step.to as usize, from)));
    let mut pending: Vec<usize> =
        steps.filter(|(_, step)| matches!(step.on, On::Guard(_))).map(|(from, _)| from).collect();
    let mut reaches = vec![false; thompson.steps.len()];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut reaches[state], true) {
            pending.extend(&sources[state]);
        }
    }
    reaches
}

/// A Thompson state, the neighbour before it, and the neighbours allowed after it.
type Place = (u32, Neighbour, NeighbourSet);

struct Split<'a> {
    pattern: &'a Pattern,
    thompson: &'a Thompson,
    context: &'a Context,
    builder: NfaBuilder,
    label: fn(NeighbourSet) -> Label,
    looks_back: Vec<bool>,
    numbers: FxHashMap<Place, NfaStateId>,
    places: Vec<Place>,
    /// The part of a pattern's set that is of some kinds.
    parts: FxHashMap<(u32, NeighbourSet), Option<SetId>>,
}

impl Split<'_> {
    /// The first neighbour that the assertions ahead of a state treat like this one.
    fn stand_in(&self, state: u32, before: Neighbour) -> Neighbour {
        let guards = if self.looks_back[state as usize] { &self.thompson.guards[..] } else { &[] };
        let is_alike = |&other: &Neighbour| {
            guards.iter().all(|guard| guard.allowed_after(other) == guard.allowed_after(before))
        };
        Neighbour::ALL.into_iter().find(is_alike).unwrap_or(before)
    }

    fn state(&mut self, state: u32, before: Neighbour, after: NeighbourSet) -> NfaStateId {
        let place = (state, self.stand_in(state, before), after);
        *self.numbers.entry(place).or_insert_with(|| {
            self.places.push(place);
            self.builder.add_labelled_state(if state == self.thompson.accepting() {
                (self.label)(after)
            } else {
                NO_LABEL
            })
        })
    }

    fn add_steps(&mut self, from: NfaStateId, meter: &mut Meter) -> Result<(), LimitError> {
        let (state, before, after) = self.places[from.index()];
        for step in &self.thompson.steps[state as usize] {
            let allowed = match step.on {
                On::Nothing => after,
                On::Guard(guard) => after & self.thompson.guards[guard as usize].allowed_after(before),
                On::Set(set) => {
                    self.add_moves(from, set, after, step.to, meter)?;
                    continue;
                }
            };
            if allowed != 0 {
                let to = self.state(step.to, before, allowed);
                self.builder.add_empty_move(from, to);
            }
        }
        Ok(())
    }

    fn add_moves(
        &mut self,
        from: NfaStateId,
        set: u32,
        allowed: NeighbourSet,
        to: u32,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        let mut groups: [NeighbourSet; 6] = [0; 6];
        for kind in Neighbour::ALL {
            groups[self.stand_in(to, kind) as usize] |= kind.bit() & allowed;
        }
        for (before, kinds) in Neighbour::ALL.into_iter().zip(groups).filter(|group| group.1 != 0) {
            let part = match self.parts.get(&(set, kinds)) {
                Some(&part) => part,
                None => {
                    let symbols = &self.pattern.sets[set as usize];
                    let mut classes = metered_classes(self.context.alphabet(), symbols, meter)?;
                    classes.retain(|&class| self.context.neighbour(class).bit() & kinds != 0);
                    let part = (!classes.is_empty()).then(|| self.builder.class_set(classes));
                    *self.parts.entry((set, kinds)).or_insert(part)
                }
            };
            if let Some(part) = part {
                let to = self.state(to, before, Neighbour::ANY);
                self.builder.add_move(from, part, to);
            }
        }
        Ok(())
    }
}
