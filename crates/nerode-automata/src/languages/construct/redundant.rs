//! Random DFAs in which a given number of states merge away.
//!
//! A minimal DFA is drawn first. Then states are copied, and each move goes to any copy of its target. The moves of a
//! spanning tree stay, so every state is reachable.

use crate::languages::rng::Rng;
use crate::{Dfa, Edge, Limit, LimitError, Limits, Machine, Meter, StateId, Universe, dfa_of_machine};

impl Dfa {
    /// A complete DFA with all its states reachable, of which exactly `redundant` merge away on minimisation. It has
    /// no dead state. A seed gives one DFA in every release.
    ///
    /// At least one state stays, and over a universe with no symbol there is only that one.
    pub fn random_redundant(
        states: usize,
        redundant: usize,
        universe: &Universe,
        seed: u64,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let (letters, mut rng, mut meter) = (universe.symbols().len(), Rng(seed), Meter::new(limits));
        limits.check(Limit::States, states)?;
        meter.hold(states.saturating_mul(letters).saturating_mul(32))?;
        let minimal = loop {
            let drawn = Self::random(states.saturating_sub(redundant), universe, rng.next(), limits)?;
            if drawn.minimize().live_states() == drawn.state_count() {
                break drawn;
            }
            meter.spend(16 * states * letters);
            meter.check(0, 0)?;
        };
        // The class of each move's target, the target itself if the tree has fixed it, and the other moves.
        let mut classes: Vec<usize> =
            minimal.machine.edges.items().iter().map(|edge| edge.to.index()).collect();
        let (mut fixed, mut loose, mut met) = (Vec::new(), Vec::new(), 1);
        for (at, &class) in classes.iter().enumerate() {
            fixed.push((class == met).then_some(class));
            if class == met { met += 1 } else { loose.push(at) }
        }
        let mut copies: Vec<Vec<usize>> = (0..met).map(|class| vec![class]).collect();
        let mut class_of: Vec<usize> = (0..met).collect();
        let mut below = |bound: usize| rng.stream_below(bound as u32).next().unwrap_or_default() as usize;
        while class_of.len() < states && !loose.is_empty() {
            let at = loose.swap_remove(below(loose.len()));
            let (class, copy) = (classes[at], class_of.len());
            fixed[at] = Some(copy);
            copies[class].push(copy);
            class_of.push(class);
            loose.extend(classes.len()..classes.len() + letters);
            classes.extend_from_within(class * letters..(class + 1) * letters);
            fixed.resize(classes.len(), None);
        }
        let mut machine = Machine { starts: vec![StateId(0)], ..Machine::default() };
        for (state, &class) in class_of.iter().enumerate() {
            let edges = minimal.alphabet.classes().zip(state * letters..).map(|(on, at)| {
                let choices = &copies[classes[at]];
                Edge::new(on, StateId::new(fixed[at].unwrap_or_else(|| choices[below(choices.len())])))
            });
            machine.push_state(minimal.machine.label(StateId::new(class)), edges);
        }
        // Numbering the states as a search meets them hides which are the copies.
        Ok(dfa_of_machine(minimal.alphabet, machine.quotient(StateId::index).0))
    }
}
