//! What the rest of the input must be like.
//!
//! A *variable* is one claim about the rest, such as that a look-ahead's NFA accepts from some state. A *condition* is
//! any Boolean function of them, kept as a binary decision diagram (Bryant, 1986), so equal functions have one
//! number. Reading a symbol replaces each variable by a condition. That makes the conditions the states of an
//! alternating automaton, which is determinised only as far as it is used.

use nerode_automata::{Interner, Label, LimitError, Machine, Meter, Nfa, NfaStateId, Pruning, determinize};
use rustc_hash::FxHashMap;

/// A condition on the rest of the input, by its number. It serves as a label: the state accepts if it holds.
pub type Condition = u32;
/// The condition that no input meets. It is also the label of a state that does not accept.
pub const NEVER: Condition = 0;
/// The condition that every input meets.
pub const ALWAYS: Condition = 1;

/// What the look-ups and the insertion for one result cost in tables too large for the cache, and what it takes there.
const RESULT_STEPS: usize = 80;
const RESULT_BYTES: usize = 40;

/// The conditions of some patterns.
#[derive(Clone, Debug)]
pub struct Conditions {
    /// A variable, from 1, and the conditions if it is false and true. Later variables are nearer the root.
    nodes: Interner,
    /// For each variable, what it leaves after each kind of neighbour.
    rests: Vec<Vec<Condition>>,
    rest_count: usize,
    chosen: FxHashMap<[Condition; 3], Condition>,
    derived: FxHashMap<(Condition, u32), Condition>,
}

impl Conditions {
    pub(super) fn new() -> Self {
        let mut nodes = Interner::default();
        [NEVER, ALWAYS].into_iter().for_each(|constant| _ = nodes.intern(&[0, constant, constant]));
        let (chosen, derived) = Default::default();
        Self { nodes, rests: vec![Vec::new()], rest_count: 0, chosen, derived }
    }

    pub(super) fn bytes(&self) -> usize {
        let rests = size_of_val(&self.rests[..]) + size_of::<Condition>() * self.rest_count;
        self.nodes.bytes() + rests + RESULT_BYTES * (self.chosen.len() + self.derived.len())
    }

    /// The condition of a new variable. It must be defined before anything is read past it.
    pub(super) fn variable(&mut self) -> Condition {
        self.rests.push(Vec::new());
        self.nodes.intern(&[self.rests.len() as u32 - 1, NEVER, ALWAYS]) as Condition
    }

    pub(super) fn define(&mut self, variable: Condition, rests: Vec<Condition>) {
        let [number, ..] = self.node(variable);
        self.rest_count += rests.len();
        self.rests[number as usize] = rests;
    }

    fn node(&self, condition: Condition) -> [u32; 3] {
        let key = self.nodes.key(condition as usize);
        [key[0], key[1], key[2]]
    }

    /// Both.
    pub fn and(&mut self, a: Condition, b: Condition, meter: &mut Meter) -> Result<Condition, LimitError> {
        self.choose([a, b, NEVER], meter)
    }

    /// Either.
    pub fn or(&mut self, a: Condition, b: Condition, meter: &mut Meter) -> Result<Condition, LimitError> {
        self.choose([a, ALWAYS, b], meter)
    }

    /// The first and not the second.
    pub fn without(
        &mut self,
        a: Condition,
        b: Condition,
        meter: &mut Meter,
    ) -> Result<Condition, LimitError> {
        self.choose([b, NEVER, a], meter)
    }

    /// The subset construction for an NFA whose labels are conditions, with an entry point for each start state.
    pub(crate) fn determinize(&mut self, nfa: &Nfa, meter: &mut Meter) -> Result<Machine, LimitError> {
        let entries: Vec<Vec<NfaStateId>> = nfa.starts().iter().map(|&start| vec![start]).collect();
        let mut lists = Interner::default();
        lists.intern(&[]);
        let mut machine =
            determinize(nfa, &entries, Pruning::WhenLarge, meter, |labels| lists.intern(labels) as Label)?;
        let any_of =
            |list: usize| lists.key(list).iter().try_fold(NEVER, |all, &one| self.or(one, all, meter));
        let conditions: Vec<Condition> = (0..lists.len()).map(any_of).collect::<Result<_, _>>()?;
        machine.labels.iter_mut().for_each(|label| *label = conditions[*label as usize]);
        Ok(machine)
    }

    fn known_choice(&self, key: [Condition; 3]) -> Option<Condition> {
        match key {
            [ALWAYS, result, _] | [NEVER, _, result] | [result, ALWAYS, NEVER] => Some(result),
            [_, yes, no] if yes == no => Some(yes),
            _ => self.chosen.get(&key).copied(),
        }
    }

    /// The second where the first holds, and elsewhere the third.
    pub(super) fn choose(
        &mut self,
        whole: [Condition; 3],
        meter: &mut Meter,
    ) -> Result<Condition, LimitError> {
        let mut pending = Vec::new();
        loop {
            let key = *pending.last().unwrap_or(&whole);
            match self.known_choice(key) {
                Some(result) if pending.pop().is_none() => return Ok(result),
                Some(_) => continue,
                None => {}
            }
            let nodes = key.map(|condition| self.node(condition));
            let top = nodes[0][0].max(nodes[1][0]).max(nodes[2][0]);
            let part =
                |side: usize| [0, 1, 2].map(|at| if nodes[at][0] == top { nodes[at][side] } else { key[at] });
            match [1, 2].map(|side| self.known_choice(part(side))) {
                [Some(no), Some(yes)] => {
                    let result = if no == yes { no } else { self.nodes.intern(&[top, no, yes]) as Condition };
                    self.chosen.insert(key, result);
                }
                [no, _] => pending.push(part(if no.is_none() { 1 } else { 2 })),
            }
            meter.spend(RESULT_STEPS);
            meter.check(0, self.bytes())?;
        }
    }

    fn known_rest(&self, condition: Condition, kind: usize) -> Option<Condition> {
        if condition <= ALWAYS {
            Some(condition)
        } else {
            self.derived.get(&(condition, kind as u32)).copied()
        }
    }

    /// What a condition asks of the input after a neighbour of some kind. After the edge, it is decided.
    pub fn after(
        &mut self,
        whole: Condition,
        kind: usize,
        meter: &mut Meter,
    ) -> Result<Condition, LimitError> {
        let mut pending = Vec::new();
        loop {
            let condition = *pending.last().unwrap_or(&whole);
            match self.known_rest(condition, kind) {
                Some(result) if pending.pop().is_none() => return Ok(result),
                Some(_) => continue,
                None => {}
            }
            let [variable, no, yes] = self.node(condition);
            match [no, yes].map(|part| self.known_rest(part, kind)) {
                [Some(no), Some(yes)] => {
                    let result = self.choose([self.rests[variable as usize][kind], yes, no], meter)?;
                    self.derived.insert((condition, kind as u32), result);
                }
                [known, _] => pending.push(if known.is_none() { no } else { yes }),
            }
            meter.spend(RESULT_STEPS);
            meter.check(0, self.bytes())?;
        }
    }
}
