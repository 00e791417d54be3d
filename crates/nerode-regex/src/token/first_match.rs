//! The subset construction with ordered sets, for lazy repeats.
//!
//! Threads are kept in order of preference, and those behind one that accepts are dropped, as in RE2
//! and the `regex` crate. Assertions stay in the NFA here: splitting states by context, as the other
//! path does, would let a thread pass an empty loop twice and change that order.

use nerode_automata::{ClassId, Edge, Interner, LimitError, Machine, Meter, StateId};

use crate::thompson::{On, Thompson};
use crate::{Context, Neighbour, Pattern};

pub(super) fn determinize(
    pattern: &Pattern,
    context: &Context,
    meter: &mut Meter,
) -> Result<Machine, LimitError> {
    let thompson = Thompson::new(pattern, meter)?;
    // All symbols of a class are alike to every set, so the first speaks for them.
    let reads = |set: u32, class: ClassId| {
        context
            .alphabet()
            .symbols(class)
            .first()
            .is_some_and(|symbol| pattern.sets[set as usize].contains(symbol))
    };
    let has_guards = !thompson.guards.is_empty();
    let kind = |neighbour: Neighbour| if has_guards { neighbour } else { Neighbour::Other };
    let mut closure = Closure::new(thompson, true);

    // A key is the neighbour before, then the threads.
    let (mut states, mut machine) = (Interner::default(), Machine::default());
    machine.starts =
        Neighbour::ALL.map(|before| StateId::new(states.intern(&[kind(before) as u32, 0]))).into();
    let mut readers: [Vec<(u32, u32)>; 6] = Default::default();
    let mut next = Vec::new();
    while machine.state_count() < states.len() {
        let key = states.key(machine.state_count());
        let mut label = 0;
        for after in Neighbour::ALL.into_iter().filter(|&after| kind(after) == after) {
            let before = Neighbour::ALL[key[0] as usize];
            if closure.run(&key[1..], before, after, &mut readers[after as usize], meter) {
                label |= if has_guards { after.bit() } else { Neighbour::ANY };
            }
        }
        machine.labels.push(label);
        let mut sets: Vec<u32> = readers.iter().flatten().map(|reader| reader.0).collect();
        sets.sort_unstable();
        sets.dedup();
        for class in context.alphabet().classes() {
            // Many threads may wait for the same few characters.
            if !sets.iter().inspect(|_| meter.spend(4)).any(|&set| reads(set, class)) {
                continue;
            }
            let neighbour = kind(context.neighbour(class));
            let readers = &readers[neighbour as usize];
            next.clear();
            next.push(neighbour as u32);
            next.extend(readers.iter().filter(|(set, _)| reads(*set, class)).map(|&(_, to)| to));
            meter.spend(8 + 4 * readers.len());
            // One row can be far too large: each of its classes may lead to a long list of threads.
            meter.check(states.len(), states.bytes() + machine.bytes())?;
            if next.len() > 1 {
                machine.edges.push(Edge::new(class, StateId::new(states.intern(&next))));
            }
        }
        machine.edges.end_row();
        meter.check(states.len(), 0)?;
    }
    Ok(machine)
}

#[derive(Debug)]
pub(super) struct Closure {
    thompson: Thompson,
    stops_at_first_match: bool,
    seen_in: Vec<u64>,
    round: u64,
    pending: Vec<u32>,
}

impl Closure {
    pub(super) fn new(thompson: Thompson, stops_at_first_match: bool) -> Self {
        Self {
            seen_in: vec![0; thompson.steps.len()],
            thompson,
            stops_at_first_match,
            round: 0,
            pending: Vec::new(),
        }
    }

    /// Lists the sets and targets that the threads can read next, in order. Returns whether one accepts.
    pub(super) fn run(
        &mut self,
        threads: &[u32],
        before: Neighbour,
        after: Neighbour,
        readers: &mut Vec<(u32, u32)>,
        meter: &mut Meter,
    ) -> bool {
        readers.clear();
        self.round += 1;
        self.pending.clear();
        self.pending.extend(threads.iter().rev());
        while let Some(state) = self.pending.pop() {
            meter.spend(2);
            if std::mem::replace(&mut self.seen_in[state as usize], self.round) == self.round {
                continue;
            }
            if state == self.thompson.accepting() && self.stops_at_first_match {
                return true;
            }
            for step in self.thompson.steps[state as usize].iter().rev() {
                match step.on {
                    On::Set(set) => readers.push((set, step.to)),
                    On::Guard(guard)
                        if self.thompson.guards[guard as usize].allowed_after(before) & after.bit() == 0 => {}
                    On::Guard(_) | On::Nothing => self.pending.push(step.to),
                }
            }
        }
        self.seen_in[self.thompson.accepting() as usize] == self.round
    }
}
