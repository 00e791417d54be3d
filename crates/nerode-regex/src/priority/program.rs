//! A pattern as instructions for a backtracking engine, with its repeats written out as that engine has them.

use nerode_automata::{Limit, LimitError, Meter};

use crate::Pattern;
use crate::pattern::{EmptyTurn, Kind, NodeId, Repeat};

/// The place of an instruction. A program starts at 0.
pub(super) type Place = u32;

/// An instruction, with its task while it is written.
const INSTRUCTION_BYTES: usize = 40;

#[derive(Clone, Copy, Debug)]
pub(super) enum Operation {
    Jump,
    Read(u32),
    /// Goes on, and if that fails, comes here.
    Fork(Place),
    Assert(u32),
    /// Notes the position in a slot. A group has two: twice its number, and the next.
    Save(u32),
    /// Empties the slots from one up to another.
    Forget(u32, u32),
    /// Begins a turn of a repeat that may read nothing.
    BeginTurn,
    /// Ends it, with where to go if it has read nothing.
    EndTurn(Option<Place>),
    BeginAtomic,
    /// Drops the choices since then.
    EndAtomic,
    IfGroup(u32, bool),
    /// Goes back by any number of symbols.
    StepBack,
    Accept,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Instruction {
    pub(super) operation: Operation,
    pub(super) next: Place,
    /// The innermost atomic group around it, or 0. A group's number is above that of any around it.
    pub(super) scope: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Forwards,
    /// Forwards from some earlier place, as most engines match a look-behind.
    FromEarlier,
    Backwards,
}

pub(super) struct Program {
    pub(super) instructions: Vec<Instruction>,
    pub(super) direction: Direction,
}

struct Writer<'a> {
    pattern: &'a Pattern,
    program: Program,
    /// The nodes whose first instruction is not written yet, with its place.
    pending: Vec<(NodeId, Place)>,
    scope: u32,
    scopes: u32,
    slots: u32,
}

impl Program {
    /// Only so many slots are saved.
    pub(super) fn new(
        pattern: &Pattern,
        part: NodeId,
        direction: Direction,
        slots: u32,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let program = Self { instructions: Vec::new(), direction };
        let mut writer = Writer { pattern, program, pending: Vec::new(), scope: 0, scopes: 0, slots };
        let (start, accept) = (writer.add(Operation::Jump, 0), writer.add(Operation::Accept, 0));
        writer.program.instructions[start as usize].next = match (direction, pattern.node(part).kind) {
            (Direction::FromEarlier, Kind::Alternation(_)) => {
                writer.choice(pattern.parts(part), accept, true)
            }
            (Direction::FromEarlier, _) => writer.choice(&[part], accept, true),
            _ => writer.later(part, accept),
        };
        while let Some((node, place)) = writer.pending.pop() {
            writer.write(node, place, meter)?;
            writer.count(meter)?;
        }
        Ok(writer.program)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.instructions[..])
    }
}

impl Writer<'_> {
    fn count(&self, meter: &mut Meter) -> Result<(), LimitError> {
        meter.spend(16);
        meter.limits().check(Limit::NfaStates, self.program.instructions.len())?;
        meter.check(0, INSTRUCTION_BYTES * self.program.instructions.len())
    }

    fn add(&mut self, operation: Operation, next: Place) -> Place {
        self.program.instructions.push(Instruction { operation, next, scope: self.scope });
        self.program.instructions.len() as Place - 1
    }

    /// The place where a node will begin.
    fn later(&mut self, node: NodeId, next: Place) -> Place {
        let place = self.add(Operation::Jump, next);
        self.pending.push((node, place));
        place
    }

    fn choice(&mut self, choices: &[NodeId], next: Place, steps_back: bool) -> Place {
        let mut rest = None;
        for &choice in choices.iter().rev() {
            let own = self.later(choice, next);
            let own = if steps_back { self.add(Operation::StepBack, own) } else { own };
            rest = Some(rest.map_or(own, |rest| self.add(Operation::Fork(rest), own)));
        }
        rest.unwrap_or(next)
    }

    fn write(&mut self, node: NodeId, place: Place, meter: &mut Meter) -> Result<(), LimitError> {
        let (pattern, Instruction { next, scope, .. }) =
            (self.pattern, self.program.instructions[place as usize]);
        let is_backwards = self.program.direction == Direction::Backwards;
        self.scope = scope;
        let (operation, next) = match pattern.node(node).kind {
            Kind::Empty => (Operation::Jump, next),
            Kind::Set(set) => (Operation::Read(set), next),
            Kind::Assertion(number) => (Operation::Assert(number), next),
            Kind::IfGroup(number, is_set) => (Operation::IfGroup(number, is_set), next),
            Kind::Restart => (Operation::Save(0), next),
            Kind::Concat(children) => {
                let (parts, link) = (pattern.children(children).iter(), |next, &part| self.later(part, next));
                (Operation::Jump, if is_backwards { parts.fold(next, link) } else { parts.rfold(next, link) })
            }
            Kind::Alternation(children) => {
                (Operation::Jump, self.choice(pattern.children(children), next, false))
            }
            Kind::Repeat(repeat) => (Operation::Jump, self.repeat(repeat, next, meter)?),
            Kind::Capture(body, number)
                if 2 * number < self.slots || pattern.engine.tested.contains(&number) =>
            {
                let end = self.add(Operation::Save(2 * number + u32::from(!is_backwards)), next);
                (Operation::Save(2 * number + u32::from(is_backwards)), self.later(body, end))
            }
            Kind::Capture(body, _) => (Operation::Jump, self.later(body, next)),
            Kind::Atomic(body) => {
                self.scopes += 1;
                self.scope = self.scopes;
                let end = self.add(Operation::EndAtomic, next);
                (Operation::BeginAtomic, self.later(body, end))
            }
        };
        self.program.instructions[place as usize] = Instruction { operation, next, scope };
        Ok(())
    }

    fn repeat(&mut self, repeat: Repeat, after: Place, meter: &mut Meter) -> Result<Place, LimitError> {
        let (Repeat { body, min, max, greedy }, rule) = (repeat, self.pattern.engine.empty_turn);
        let may_be_empty = self.pattern.node(body).shortest == 0;
        let is_checked = may_be_empty
            && match rule {
                EmptyTurn::NoPlaceTwice => false,
                EmptyTurn::EndsLoop => max.is_none(),
                EmptyTurn::EndsRepeat | EmptyTurn::Fails => true,
            };
        let forgets = self.slots > 2 && self.pattern.engine.forgets_groups;
        let groups = if forgets { self.pattern.groups_in(body, meter) } else { 0..0 };
        let turn = |writer: &mut Self, next: Place, is_checked: bool| {
            let if_empty = (rule != EmptyTurn::Fails).then_some(after);
            let end = if is_checked { writer.add(Operation::EndTurn(if_empty), next) } else { next };
            let mut start = writer.later(body, end);
            if !groups.is_empty() {
                start = writer.add(Operation::Forget(2 * groups.start, 2 * groups.end), start);
            }
            if is_checked { writer.add(Operation::BeginTurn, start) } else { start }
        };
        let fork = |writer: &mut Self, more: Place| match greedy {
            true => writer.add(Operation::Fork(after), more),
            false => writer.add(Operation::Fork(more), after),
        };
        let (mut start, mut needed) = (after, min);
        if max.is_none() {
            let head = self.add(Operation::Jump, 0);
            let looping = turn(self, head, is_checked);
            self.program.instructions[head as usize].next = fork(self, looping);
            start = head;
            // Where a needed turn is treated like the others, the last one can be the loop's own.
            if min > 0 && (!is_checked || rule == EmptyTurn::EndsLoop) {
                (start, needed) = (looping, min - 1);
            } else if may_be_empty && rule == EmptyTurn::NoPlaceTwice {
                start = fork(self, looping);
            }
        }
        for _ in min..max.unwrap_or(min) {
            let optional = turn(self, start, is_checked);
            start = fork(self, optional);
            self.count(meter)?;
        }
        for _ in 0..needed {
            start = turn(self, start, false);
            self.count(meter)?;
        }
        Ok(start)
    }
}
