//! The subset construction with ordered sets, for lazy repeats.
//!
//! Threads are kept in order of preference, and those behind one that accepts are dropped, as in RE2
//! and the `regex` crate. Assertions stay in the NFA here: splitting states by context, as the other
//! path does, would let a thread pass an empty loop twice and change that order.

use nerode_automata::{ClassId, Explorer, LimitError, Machine, Meter};

use crate::context::Closure;
use crate::{ALWAYS, Context, NEVER, Pattern};

pub(super) fn determinize(
    pattern: &Pattern,
    context: &mut Context,
    meter: &mut Meter,
) -> Result<Machine, LimitError> {
    let ((thompson, mut tracker), alphabet) = (context.nfa(pattern, meter)?, context.alphabet().clone());
    let befores = context.states_of(&mut tracker, meter)?;
    // All symbols of a class are alike to every set, so the first speaks for them.
    let reads = |set: u32, class: ClassId| {
        alphabet.symbols(class).first().is_some_and(|symbol| pattern.sets[set as usize].contains(symbol))
    };
    // A key is the tracker's state, then the threads.
    let (mut closure, mut explorer, mut next) =
        (Closure::new(thompson, true), Explorer::default(), Vec::new());
    befores.into_iter().try_for_each(|before| explorer.start(&[before, 0, ALWAYS], meter))?;
    let explored = explorer.run(meter, &mut |key, explorer, meter| {
        let holds = tracker.holds(&context.probes, key[0]);
        let (readers, accepts) = closure.run(&key[1..], &holds, context.conditions(), meter)?;
        let mut sets: Vec<u32> = readers.iter().map(|reader| reader.set).collect();
        sets.sort_unstable();
        sets.dedup();
        for class in alphabet.classes() {
            // Many threads may wait for the same few characters.
            if !sets.iter().inspect(|_| meter.spend(4)).any(|&set| reads(set, class)) {
                continue;
            }
            let kind = context.kind(class);
            next.clear();
            next.push(tracker.step(&context.probes, key[0], kind, meter));
            for reader in readers.iter().filter(|reader| reads(reader.set, class)) {
                let rest = context.conditions().after(reader.condition, kind, meter)?;
                next.extend((rest != NEVER).then_some([reader.to, rest]).into_iter().flatten());
            }
            meter.spend(2 * readers.len());
            if next.len() > 1 {
                explorer.edge(class.index(), &next, meter)?;
            }
        }
        Ok(accepts)
    });
    Ok(explored?.machine)
}
