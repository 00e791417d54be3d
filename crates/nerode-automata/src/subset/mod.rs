//! The subset construction (Rabin and Scott, 1959).
//!
//! A DFA state is a set of the NFA's significant states: those that read or accept. When the sets
//! multiply, the construction starts again with a simulation preorder, and drops from each set the
//! states that another one covers. That keeps `.{0,100}` and `.*a.*` near their minimal size.

mod simulation;
mod stepper;

pub(crate) use simulation::Simulation;
pub(crate) use stepper::Stepper;

use crate::dfa::BATCH;
use crate::{
    Dfa, Edge, Interner, Label, LimitError, Limits, Machine, Meter, NO_LABEL, Nfa, NfaStateId, Rows, StateId,
    dfa_of_machine,
};

/// Whether the construction may drop states that others cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pruning {
    /// Keep every significant state.
    Off,
    /// Prune once the DFA is clearly outgrowing the NFA.
    WhenLarge,
    /// Prune from the start.
    Always,
}

/// Determinises from several entry points. `combine` turns the labels in a set, if any, into one.
pub fn determinize(
    nfa: &Nfa,
    entries: &[Vec<NfaStateId>],
    pruning: Pruning,
    meter: &mut Meter,
    mut combine: impl FnMut(&[Label]) -> Label,
) -> Result<Machine, LimitError> {
    let mut stepper = Stepper::new(nfa);
    if pruning == Pruning::Always {
        stepper.start_pruning(meter);
    }
    let mut may_prune = pruning == Pruning::WhenLarge;
    let patience =
        (2 * stepper.item_count() + 256, meter.steps() + 2_000 * nfa.state_count() as u64 + 100_000);
    let (mut labels, mut key) = (Vec::new(), Vec::new());
    'attempt: loop {
        let (mut sets, mut machine) = (Interner::default(), Machine::default());
        for entry in entries {
            machine.starts.push(StateId::new(sets.intern(stepper.entry(entry))));
        }
        while machine.state_count() < sets.len() {
            if may_prune && (sets.len() > patience.0 || meter.steps() > patience.1) {
                may_prune = false;
                if stepper.start_pruning(meter) {
                    continue 'attempt;
                }
            }
            if machine.state_count() % BATCH == 0 {
                stepper.warm(machine.state_count()..sets.len().min(machine.state_count() + BATCH), &sets);
            }
            key.clear();
            key.extend_from_slice(sets.key(machine.state_count()));
            stepper.labels(&key, &mut labels);
            machine.labels.push(if labels.is_empty() { NO_LABEL } else { combine(&labels) });
            stepper.step(&key, &mut sets, meter, |class, set| {
                machine.edges.push(Edge::new(class, StateId::new(set)))
            })?;
            machine.edges.end_row();
            meter.check(sets.len(), sets.bytes() + machine.bytes() + nfa.bytes())?;
        }
        return Ok(machine);
    }
}

impl Nfa {
    /// A DFA for the same language, by the subset construction. It can be exponentially larger.
    pub fn determinize(&self, limits: &Limits) -> Result<Dfa, LimitError> {
        determinize_with(self, Pruning::WhenLarge, &mut Meter::new(limits))
    }
}

/// The subset construction as textbooks have it, with the whole closure that each state stands for.
pub fn textbook_subsets(nfa: &Nfa, limits: &Limits) -> Result<(Dfa, Rows<NfaStateId>), LimitError> {
    // With a label of its own, every state is significant, and a set's labels are its members.
    let labelled = nfa.relabelled(|state| state.0 + 1);
    let mut sets = Rows::default();
    let record = |labels: &[Label]| {
        let members = labels.iter().map(|label| NfaStateId(label - 1));
        sets.push_row(members.clone());
        Label::from(members.clone().any(|state| nfa.is_accepting(state)))
    };
    let machine =
        determinize(&labelled, &[nfa.starts().to_vec()], Pruning::Off, &mut Meter::new(limits), record)?;
    if sets.is_empty() {
        sets.end_row();
    }
    Ok((dfa_of_machine(nfa.alphabet().clone(), machine), sets))
}

/// [`Nfa::determinize`], with a choice of pruning and on the caller's meter.
pub fn determinize_with(nfa: &Nfa, pruning: Pruning, meter: &mut Meter) -> Result<Dfa, LimitError> {
    let machine = determinize(nfa, &[nfa.starts().to_vec()], pruning, meter, |_| 1)?;
    Ok(dfa_of_machine(nfa.alphabet().clone(), machine))
}
