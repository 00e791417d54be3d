//! A plain backtracking matcher. It knows nothing of conditions or automata, and so can confirm what they find.

use nerode_automata::{LimitError, Meter, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::program::{Direction, Instruction, Operation, Place, Program};
use crate::Pattern;
use crate::look::Neighbour;
use crate::pattern::{Around, Assertion, NodeId};

/// Where each group starts and ends.
pub(crate) type Slots = Vec<Option<usize>>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Thread {
    /// The look-around that it is in, and which visit to one this is.
    within: Option<(u32, u32)>,
    place: Place,
    at: usize,
    /// How many of the innermost open turns have read nothing.
    empty_turns: u32,
}

enum Entry {
    Choice(Thread),
    Slot(u32, Option<usize>),
    Atomic,
    /// With the thread that goes on after it.
    Look(Around, Thread),
}

struct Matcher<'a> {
    pattern: &'a Pattern,
    text: &'a [Symbol],
    is_bytes: bool,
    stack: Vec<Entry>,
    slots: Slots,
    looks: u32,
}

/// The slots after the match of a part that begins at a position, if there is one.
pub(crate) fn backtrack(
    pattern: &Pattern,
    part: NodeId,
    (text, at): (&[Symbol], usize),
    is_bytes: bool,
    meter: &mut Meter,
) -> Result<Option<Slots>, LimitError> {
    let slots = vec![None; 2 + 2 * pattern.engine.group_names.len()];
    let mut matcher = Matcher { pattern, text, is_bytes, stack: Vec::new(), slots, looks: 0 };
    let (mut programs, mut forked, mut bytes) = (FxHashMap::default(), FxHashSet::default(), 0);
    let mut current = Some(Thread { within: None, place: 0, at, empty_turns: 0 });
    while let Some(thread) = current.or_else(|| matcher.back()) {
        let look = thread.within.map(|within| within.0);
        if let std::collections::hash_map::Entry::Vacant(entry) = programs.entry(look) {
            let (body, direction) = match look.and_then(|look| pattern.assertions[look as usize].around()) {
                Some(around) if !around.is_behind => (around.body, Direction::Forwards),
                Some(around) if pattern.engine.reads_behind_backwards => (around.body, Direction::Backwards),
                Some(around) => (around.body, Direction::FromEarlier),
                None => (part, Direction::Forwards),
            };
            bytes += entry.insert(Program::new(pattern, body, direction, u32::MAX, meter)?).bytes();
        }
        let program = &programs[&look];
        let instruction = program.instructions[thread.place as usize];
        current = match instruction.operation {
            Operation::Accept if look.is_none() => return Ok(Some(matcher.slots)),
            // This is the rule of the engines that run automata. For the others it saves time, as the first try failed.
            Operation::Fork(_) if !pattern.engine.is_ordered && !forked.insert(thread) => None,
            _ => matcher.perform(instruction, thread, program.direction, meter),
        };
        meter.spend(16);
        meter.check(0, bytes + size_of_val(&matcher.stack[..]) + 2 * size_of::<Thread>() * forked.len())?;
    }
    Ok(None)
}

impl Matcher<'_> {
    /// Undoes all up to the last choice, and takes that.
    fn back(&mut self) -> Option<Thread> {
        loop {
            match self.stack.pop()? {
                Entry::Choice(thread) => return Some(thread),
                Entry::Look(around, after) if around.is_negated => return Some(after),
                Entry::Slot(slot, old) => self.slots[slot as usize] = old,
                Entry::Atomic | Entry::Look(..) => {}
            }
        }
    }

    fn set(&mut self, slot: u32, value: Option<usize>) {
        self.stack.push(Entry::Slot(slot, std::mem::replace(&mut self.slots[slot as usize], value)));
    }

    /// The place on the stack of the innermost open atomic group or look-around.
    fn barrier(&self, meter: &mut Meter) -> Option<usize> {
        let at = self.stack.iter().rposition(|entry| matches!(entry, Entry::Atomic | Entry::Look(..)))?;
        meter.spend(self.stack.len() - at);
        Some(at)
    }

    fn drop_choices(&mut self, barrier: usize) {
        let dropped = self.stack.split_off(barrier);
        self.stack.extend(dropped.into_iter().filter(|entry| matches!(entry, Entry::Slot(..))));
    }

    fn neighbour(&self, at: Option<usize>) -> Neighbour {
        at.and_then(|at| self.text.get(at)).map_or(Neighbour::Edge, |&it| Neighbour::of(it, self.is_bytes))
    }

    fn perform(
        &mut self,
        instruction: Instruction,
        thread: Thread,
        direction: Direction,
        meter: &mut Meter,
    ) -> Option<Thread> {
        let (at, mut next) = (thread.at, Thread { place: instruction.next, ..thread });
        match instruction.operation {
            Operation::Jump => {}
            Operation::Read(set) => {
                next.at = if direction == Direction::Backwards { at.checked_sub(1)? } else { at + 1 };
                let is_in = self.pattern.sets[set as usize].contains(*self.text.get(at.min(next.at))?);
                return is_in.then_some(Thread { empty_turns: 0, ..next });
            }
            Operation::Fork(place) => self.stack.push(Entry::Choice(Thread { place, ..thread })),
            Operation::StepBack => {
                self.stack.extend(at.checked_sub(1).map(|at| Entry::Choice(Thread { at, ..thread })))
            }
            Operation::Assert(number) => match self.pattern.assertions[number as usize] {
                Assertion::Guard(guard) => {
                    let allowed = guard.allowed_after(self.neighbour(at.checked_sub(1)));
                    return (allowed & self.neighbour(Some(at)).bit() != 0).then_some(next);
                }
                Assertion::Around(around) => {
                    self.stack.push(Entry::Look(around, next));
                    self.looks += 1;
                    return Some(Thread { within: Some((number, self.looks)), place: 0, at, empty_turns: 0 });
                }
            },
            Operation::Save(slot) => self.set(slot, Some(at)),
            Operation::Forget(first, end) => {
                meter.spend((end - first) as usize);
                (first..end).for_each(|slot| self.set(slot, None));
            }
            Operation::BeginTurn => next.empty_turns += 1,
            Operation::EndTurn(_) if thread.empty_turns == 0 => {}
            Operation::EndTurn(place) => (next.place, next.empty_turns) = (place?, thread.empty_turns - 1),
            Operation::BeginAtomic => self.stack.push(Entry::Atomic),
            Operation::EndAtomic => self.drop_choices(self.barrier(meter)?),
            Operation::IfGroup(number, is_set) => {
                return (self.slots[2 * number as usize + 1].is_some() == is_set).then_some(next);
            }
            Operation::Accept => {
                let barrier = self.barrier(meter)?;
                let Entry::Look(around, after) = self.stack[barrier] else { return None };
                if direction == Direction::FromEarlier && at != after.at {
                    return None;
                }
                self.drop_choices(barrier);
                return (!around.is_negated).then_some(after);
            }
        }
        Some(next)
    }
}
