//! An automaton that has exactly one accepting path for each string: that which the engine takes.
//!
//! A *run* is one thread with its *rivals*, the threads that the engine would have preferred. It is the true one if
//! none of them ever accepts. A look-ahead with groups has a run of its own, which goes on beside the main one.

use std::rc::Rc;

use nerode_automata::{ClassId, Interner, LimitError, Machine, Meter, StateId, Universe};
use rustc_hash::FxHashMap;

use super::unfolded::{Effect, Graph};
use crate::context::Tracker;
use crate::thompson::On;
use crate::{ALWAYS, Condition, Context, NEVER, Pattern};

/// The state of a thread that has accepted.
const DONE: u32 = u32::MAX;
/// A result in one of the tables below, without its items.
const ENTRY_BYTES: usize = 64;

/// What a change does to its slots. A list of changes has three numbers for each: the first slot, the end, and this.
pub(super) const EMPTIED: u32 = 0;
pub(super) const SET: u32 = 1;
/// In a list of effects only: the first number is a look-ahead whose run begins.
const BEGINS_RUN: u32 = 2;

/// Where a thread can get without reading, and then by one symbol.
#[derive(Clone, Copy)]
struct Way {
    /// What it reads, unless it accepts.
    set: Option<u32>,
    to: u32,
    condition: Condition,
    effects: u32,
}

/// A graph, a state in it, and a state of `befores`.
type Origin = [u32; 3];

type Ways = Rc<[Way]>;

/// A state that follows, and the list of changes on the way there.
pub(super) type Successor = (u32, u32);

pub(super) struct Runs<'a> {
    pattern: &'a Pattern,
    pub(super) context: Context,
    /// All probes side by side, and their machine.
    tracker: Tracker,
    befores: Machine,
    /// The pattern's graph, and those of look-aheads with groups.
    graphs: Vec<Graph>,
    graph_of_look: FxHashMap<u32, u32>,
    /// A graph, a state, a condition, and then the state and condition of each rival.
    runs: Interner,
    /// A state of `befores`, and the runs that have not ended. The first is the start.
    states: Interner,
    /// Lists of changes. The first is empty.
    pub(super) changes: Interner,
    ways: FxHashMap<Origin, Ways>,
    moves: FxHashMap<(Origin, Option<ClassId>), Ways>,
    successors: FxHashMap<(u32, Option<ClassId>), Rc<[Successor]>>,
    /// Under which condition each state of a graph has been reached.
    reached: Vec<Condition>,
    items: usize,
}

impl<'a> Runs<'a> {
    /// `looks` are the look-aheads whose groups count, and only so many slots do.
    pub(super) fn new(
        pattern: &'a Pattern,
        universe: &Universe,
        looks: &[u32],
        slots: u32,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let mut context = Context::new(universe, &[pattern], meter)?;
        let probes = context.probes.of(pattern, meter)?;
        let bodies = looks.iter().filter_map(|&look| Some(pattern.assertions[look as usize].around()?.body));
        let graphs = [pattern.root()].into_iter().chain(bodies).map(|part| {
            let graph = context.probes.ordered(pattern, part, &probes, slots, meter)?;
            meter.hold(graph.thompson.steps.bytes() + size_of_val(&graph.effects[..])).map(|()| graph)
        });
        let graphs: Vec<Graph> = graphs.collect::<Result<_, _>>()?;
        let mut tracker = Tracker::new((0..context.probes.len()).collect());
        let befores = context.probes.product(&mut tracker, meter)?;
        meter.hold(tracker.bytes() + befores.bytes())?;
        let [mut runs, mut states, mut changes]: [Interner; 3] = Default::default();
        states.intern(&[0, runs.intern(&[0, 0, ALWAYS]) as u32]);
        changes.intern(&[]);
        let reached = vec![NEVER; graphs.iter().map(|graph| graph.effects.len()).max().unwrap_or(0)];
        let (graph_of_look, (ways, moves, successors)) =
            (looks.iter().copied().zip(1..).collect(), Default::default());
        Ok(Self {
            pattern,
            context,
            tracker,
            befores,
            graphs,
            graph_of_look,
            runs,
            states,
            changes,
            ways,
            moves,
            successors,
            reached,
            items: 0,
        })
    }

    pub(super) fn bytes(&self) -> usize {
        let tables = ENTRY_BYTES * (self.ways.len() + self.moves.len() + self.successors.len());
        tables
            + size_of::<Way>() * self.items
            + self.runs.bytes()
            + self.states.bytes()
            + self.changes.bytes()
    }

    /// The ways of a graph's state after some text, in the engine's order.
    fn ways(&mut self, key: Origin, meter: &mut Meter) -> Result<Ways, LimitError> {
        if let Some(known) = self.ways.get(&key) {
            return Ok(known.clone());
        }
        let (graph, mut ways, mut touched) = (&self.graphs[key[0] as usize], Vec::new(), Vec::new());
        let mut pending = vec![(key[1], ALWAYS, 0)];
        while let Some((state, condition, mut effects)) = pending.pop() {
            let earlier = self.reached[state as usize];
            let condition = self.context.conditions().without(condition, earlier, meter)?;
            meter.spend(16);
            if condition == NEVER {
                continue;
            }
            self.reached[state as usize] = self.context.conditions().or(earlier, condition, meter)?;
            touched.push(state);
            let added = graph.effects[state as usize].and_then(|effect| match effect {
                Effect::Save(slot) => Some([slot, slot + 1, SET]),
                Effect::Forget(first, end) => Some([first, end, EMPTIED]),
                Effect::Look(look) => self.graph_of_look.get(&look).map(|&graph| [graph, 0, BEGINS_RUN]),
            });
            if let Some(added) = added {
                let list = [self.changes.key(effects as usize), &added].concat();
                meter.spend(list.len());
                effects = self.changes.intern(&list) as u32;
                meter.check(0, self.changes.bytes())?;
            }
            ways.extend((state == graph.thompson.accepting()).then_some(Way {
                set: None,
                to: DONE,
                condition,
                effects,
            }));
            for step in graph.thompson.steps[state as usize].iter().rev() {
                match step.on {
                    On::Set(set) => ways.push(Way { set: Some(set), to: step.to, condition, effects }),
                    On::Nothing => pending.push((step.to, condition, effects)),
                    On::Assertion(number) => {
                        let probe = graph.thompson.assertions[number as usize] as usize;
                        let holds = self.tracker.holds_one(&self.context.probes, key[2], probe);
                        pending.push((
                            step.to,
                            self.context.conditions().and(condition, holds, meter)?,
                            effects,
                        ));
                    }
                }
            }
        }
        touched.into_iter().for_each(|state| self.reached[state as usize] = NEVER);
        self.items += ways.len();
        Ok(self.ways.entry(key).or_insert(ways.into()).clone())
    }

    /// What is left of a condition after a class, or at the end.
    fn rest(
        &mut self,
        condition: Condition,
        class: Option<ClassId>,
        meter: &mut Meter,
    ) -> Result<Condition, LimitError> {
        let kind = class.map_or(self.context.kinds().edge(), |class| self.context.kind(class));
        self.context.conditions().after(condition, kind, meter)
    }

    /// Those of the ways that are open before a class or the end, each with what is left of its condition.
    fn moves(&mut self, key: Origin, class: Option<ClassId>, meter: &mut Meter) -> Result<Ways, LimitError> {
        meter.spend(12);
        if let Some(known) = self.moves.get(&(key, class)) {
            return Ok(known.clone());
        }
        let symbol = class.and_then(|class| self.context.alphabet().symbols(class).first());
        let (ways, mut moves) = (self.ways(key, meter)?, Vec::new());
        meter.spend(4 * ways.len());
        for way in ways.iter() {
            if way.set.is_none_or(|set| symbol.is_some_and(|it| self.pattern.sets[set as usize].contains(it)))
            {
                let condition = self.rest(way.condition, class, meter)?;
                moves.extend((condition != NEVER).then_some(Way { condition, ..*way }));
            }
        }
        self.items += moves.len();
        meter.check(0, self.bytes())?;
        Ok(self.moves.entry((key, class)).or_insert(moves.into()).clone())
    }

    /// What a run can become, each with its list of effects.
    fn step(
        &mut self,
        run: u32,
        before: u32,
        class: Option<ClassId>,
        meter: &mut Meter,
    ) -> Result<Vec<Successor>, LimitError> {
        let key = self.runs.key(run as usize).to_vec();
        let (graph, own, mut condition) = (key[0], key[1], self.rest(key[2], class, meter)?);
        let (mut rivals, mut found) = (Vec::<[u32; 2]>::new(), Vec::new());
        let add_rival = |runs: &mut Self,
                         rivals: &mut Vec<[u32; 2]>,
                         condition: &mut Condition,
                         to: u32,
                         when,
                         meter: &mut Meter| {
            let conditions = runs.context.conditions();
            meter.spend(8);
            match rivals.binary_search_by_key(&to, |rival| rival[0]) {
                _ if when == NEVER => {}
                _ if to == DONE => *condition = conditions.without(*condition, when, meter)?,
                Ok(at) => rivals[at][1] = conditions.or(rivals[at][1], when, meter)?,
                Err(at) => rivals.insert(at, [to, when]),
            }
            Ok::<_, LimitError>(())
        };
        for &[state, exists] in key[3..].as_chunks().0 {
            let exists = self.rest(exists, class, meter)?;
            for way in self.moves([graph, state, before], class, meter)?.iter() {
                let when = self.context.conditions().and(exists, way.condition, meter)?;
                add_rival(self, &mut rivals, &mut condition, way.to, when, meter)?;
            }
        }
        let ways = match own {
            DONE => Rc::from([Way { set: None, to: DONE, condition: ALWAYS, effects: 0 }]),
            _ => self.moves([graph, own, before], class, meter)?,
        };
        for way in ways.iter() {
            // A rival in the same state would accept whenever this thread does.
            let twin =
                rivals.binary_search_by_key(&way.to, |rival| rival[0]).map_or(NEVER, |at| rivals[at][1]);
            let mine = self.context.conditions().and(condition, way.condition, meter)?;
            let mine = self.context.conditions().without(mine, twin, meter)?;
            if mine != NEVER {
                meter.spend(24 + 2 * rivals.len());
                let run = self.runs.intern(&[&[graph, way.to, mine], rivals.as_flattened()].concat());
                found.push((run as u32, way.effects));
                meter.check(0, self.runs.bytes())?;
            }
            add_rival(self, &mut rivals, &mut condition, way.to, way.condition, meter)?;
        }
        Ok(found)
    }

    /// What a state can become by a class. At the end of the input, it accepts if it can become anything.
    pub(super) fn successors(
        &mut self,
        state: u32,
        class: Option<ClassId>,
        meter: &mut Meter,
    ) -> Result<Rc<[Successor]>, LimitError> {
        meter.spend(12);
        if let Some(known) = self.successors.get(&(state, class)) {
            return Ok(known.clone());
        }
        let (before, waiting) =
            (self.states.key(state as usize)[0], self.states.key(state as usize)[1..].to_vec());
        let row = self.befores.row(StateId::new(before as usize));
        let after = class.map_or(0, |class| row[self.context.kind(class)].to.index() as u32);
        // Each has the runs that have yet to move, the new state so far, and the changes.
        let (mut partial, mut found) = (vec![(waiting, vec![after], Vec::new())], Vec::new());
        while let Some((mut waiting, mut moved, changes)) = partial.pop() {
            meter.spend(64 + changes.len());
            let Some(run) = waiting.pop() else {
                moved[1..].sort_unstable();
                let state = self.states.intern(if moved.len() == 1 { &[0] } else { &moved });
                found.push((state as u32, self.changes.intern(&changes) as u32));
                continue;
            };
            for (run, effects) in self.step(run, before, class, meter)? {
                let (mut waiting, mut moved, mut changes) = (waiting.clone(), moved.clone(), changes.clone());
                moved.extend((self.runs.key(run as usize)[1..] != [DONE, ALWAYS]).then_some(run));
                for &effect in self.changes.key(effects as usize).as_chunks::<3>().0 {
                    match effect {
                        [graph, _, BEGINS_RUN] => waiting.push(self.runs.intern(&[graph, 0, ALWAYS]) as u32),
                        change => changes.extend(change),
                    }
                }
                partial.push((waiting, moved, changes));
            }
            meter.check(0, self.bytes() + size_of_val(&found[..]) + 2 * size_of_val(&partial[..]))?;
        }
        self.items += found.len();
        Ok(self.successors.entry((state, class)).or_insert(found.into()).clone())
    }
}
