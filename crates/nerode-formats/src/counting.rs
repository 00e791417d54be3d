//! What readers and writers count against the limits, beside their own arrays.

use nerode_automata::{Alphabet, Limit, LimitError, Limits, Meter, NfaStateId};

use crate::Automaton;
use crate::automaton::Graph;

/// An escape is up to six times as long as its character, and a message and a key may each have a copy.
const COPIES_OF_TEXT: usize = 12;
/// A name in a list and as the key of a hash table, without its two texts.
pub(crate) const BYTES_PER_NAME: usize = 112;

/// Reading a plain file takes up to about 15 steps a byte, so the default step limit covers this much.
const BYTES_PER_STEP_LIMIT: usize = 64 << 20;

/// The meter for reading a text. A larger file than the step limit covers gets it again for each such part,
/// since work in proportion to a file is bounded by the limit on its size.
pub fn reading_meter(text: &str, limits: &Limits) -> Result<Meter, LimitError> {
    // The text was there before, so it must fit on its own and is not added to what reading holds.
    limits.check(Limit::Memory, text.len())?;
    let parts = text.len().div_ceil(BYTES_PER_STEP_LIMIT).max(1) as u64;
    let mut meter = Meter::new(&limits.with(Limit::Steps, limits.get(Limit::Steps).saturating_mul(parts)));
    meter.spend(text.len() / 2);
    meter.check(0, 0).map(|()| meter)
}

/// Counts the work on one name or label from a file, and makes sure of room to quote, escape and copy it.
pub(crate) fn admit_text(text: &str, meter: &mut Meter) -> Result<(), LimitError> {
    meter.spend(8 + text.len());
    meter.check(0, text.len().saturating_mul(COPIES_OF_TEXT))
}

/// Counts a result that has grown to this text, after one more piece of it.
#[inline]
pub fn admit_output(text: &str, meter: &mut Meter) -> Result<(), LimitError> {
    // However few the pieces, copying eight bytes is a step.
    meter.spend((text.len() as u64 / 8).saturating_sub(meter.steps()).max(8) as usize);
    meter.limits().check(Limit::OutputSize, text.len())?;
    meter.check(0, text.len())
}

/// Each range is listed for its class and for the whole, and each class and name has its own allocation.
pub(crate) fn alphabet_bytes(alphabet: &Alphabet) -> usize {
    let names: usize = alphabet.universe().names().iter().map(|name| size_of::<String>() + name.len()).sum();
    28 * alphabet.ranges().len() + 24 * alphabet.class_count() + names
}

impl Automaton {
    /// The transitions of a state, with one for each class that a move reads.
    fn arcs_from(&self, state: usize) -> usize {
        match &self.graph {
            Graph::Dfa(dfa) => dfa.machine().edges[state].len(),
            Graph::Nfa(nfa) => {
                let state = NfaStateId::new(state);
                let reading = nfa.moves(state).iter().map(|step| nfa.classes(step.on).len());
                reading.fold(nfa.empty_moves(state).len(), usize::saturating_add)
            }
        }
    }

    /// About what [`to_nfa`](Self::to_nfa) takes.
    pub(crate) fn nfa_bytes(&self) -> usize {
        let moves = match &self.graph {
            Graph::Dfa(dfa) => dfa.machine().edges.items().len(),
            Graph::Nfa(nfa) => {
                nfa.states().map(|state| nfa.moves(state).len() + nfa.empty_moves(state).len()).sum()
            }
        };
        12 * (self.state_count() + moves)
    }

    /// The names of all states, as a format spells them.
    pub(crate) fn spelled_names(
        &self,
        meter: &mut Meter,
        spell: impl Fn(std::borrow::Cow<'_, str>) -> String,
    ) -> Result<Vec<String>, LimitError> {
        meter.hold(self.state_count() * size_of::<String>())?;
        let mut names = Vec::with_capacity(self.state_count());
        for state in 0..self.state_count() {
            let name = self.name(state);
            admit_text(&name, meter)?;
            names.push(spell(name));
            meter.hold(names[state].len())?;
        }
        Ok(names)
    }
}

/// Counts a few passes over the transitions, with one state's listed at a time, and work on the alphabet.
pub fn admit_passes(automaton: &Automaton, meter: &mut Meter) -> Result<(), LimitError> {
    let widest = (0..automaton.state_count()).map(|state| automaton.arcs_from(state)).max().unwrap_or(0);
    let (arcs, alphabet) = (arc_count(automaton), alphabet_bytes(automaton.alphabet()));
    // An NFA's transitions are sorted anew in each pass.
    meter.spend(arcs.saturating_mul(if automaton.as_dfa().is_some() { 2 } else { 16 }));
    meter.spend(8 * automaton.state_count() + alphabet);
    meter.hold(widest.saturating_mul(2 * size_of::<crate::automaton::Arc>()))?;
    meter.hold(2 * alphabet)
}

/// At least as many as [`arcs_of`](crate::arcs_of) gives for all states, found without listing them.
pub fn arc_count(automaton: &Automaton) -> usize {
    (0..automaton.state_count()).map(|state| automaton.arcs_from(state)).fold(0, usize::saturating_add)
}

/// About what the automaton, and so a copy of it, takes.
pub fn automaton_bytes(automaton: &Automaton) -> usize {
    let names: usize = automaton.names.texts().iter().map(|name| size_of::<String>() + name.len()).sum();
    automaton.nfa_bytes() + names + alphabet_bytes(automaton.alphabet())
}
