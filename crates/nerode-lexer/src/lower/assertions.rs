//! What assertions make of a scanner: several entry points for a mode, and several actions for a state.

use nerode_automata::{Label, LimitError, Meter, StateId};
use nerode_regex::{ALWAYS, Condition, Context};
use nerode_runtime::layout;
use nerode_runtime::machine::Machine;
use rustc_hash::FxHashMap;

use super::Scanner;
use super::trees::{self, Trees};

/// The label for each list of actions with their conditions, and the trees that those past `last_action` stand for.
pub(super) fn labels_of(
    choices: impl Iterator<Item = Vec<(u32, Condition)>>,
    last_action: u32,
    context: &mut Context,
    meter: &mut Meter,
) -> Result<(Vec<Label>, Trees), LimitError> {
    let (mut labels, mut places, mut open) = (Vec::new(), Vec::new(), Vec::new());
    for choice in choices {
        labels.push(choice.first().map_or(0, |first| first.0));
        if choice.first().is_some_and(|first| first.1 != ALWAYS) {
            meter.hold(size_of_val(&choice[..]))?;
            places.push(labels.len() - 1);
            open.push(choice);
        }
    }
    let trees = Trees::new(&context.decide(&open, meter)?, meter)?;
    places
        .into_iter()
        .zip(&trees.roots)
        .for_each(|(place, root)| labels[place] = root.number(last_action + 1));
    Ok((labels, trees))
}

impl Scanner {
    pub(super) fn add_assertions(
        &mut self,
        ahead: Trees,
        context: &Context,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        // States are still to be numbered anew, so a tree names an entry point by its first place.
        let mut places = FxHashMap::default();
        let place = |(at, &start): (usize, &StateId)| StateId::new(*places.entry(start).or_insert(at));
        let places: Vec<StateId> = self.machine.starts.iter().enumerate().map(place).collect();
        (self.ahead, self.behind) = (ahead, Trees::new(&context.look_back(&places, meter)?, meter)?);
        let neighbours = trees::merge_kinds([&mut self.ahead, &mut self.behind], context.kinds().edge());
        let invalid = context.kinds().invalid().map_or(layout::EDGE, |kind| neighbours[kind]);
        self.neighbours =
            context.class_kinds().iter().map(|&kind| neighbours[kind]).chain([invalid]).collect();
        self.befores = context.befores().state_count();
        self.shape.neighbours = 1 + neighbours.into_iter().max().unwrap_or(0);
        (self.shape.look_ahead, self.shape.look_behind) = (self.ahead.depth, self.behind.depth);
        Ok(())
    }

    /// The actions that a state can have, also while there are no tables yet.
    pub(crate) fn actions_of(&self, state: StateId) -> impl Iterator<Item = u32> {
        let label = &self.machine.labels[state.index()];
        let row = label.checked_sub(self.last_action() + 1);
        row.map_or(std::slice::from_ref(label), |row| self.ahead.outcomes_of_row(row as usize))
            .iter()
            .copied()
    }

    /// The entry points of all modes, `befores` for each.
    pub(crate) fn entries(&self) -> &[StateId] {
        &self.machine.starts[..self.mode_count * self.befores]
    }

    /// Those with which a mode can start, after a neighbour if that is known.
    pub(crate) fn entries_after(&self, mode: usize, neighbour: Option<usize>) -> Vec<usize> {
        let branch =
            neighbour.map_or(self.behind.roots[mode], |neighbour| self.behind.first(mode, neighbour));
        self.behind
            .outcomes(&branch)
            .iter()
            .map(|&place| self.machine.starts[place as usize].index())
            .collect()
    }

    /// The action of a token that stops in a state, if that is the same whatever stops it, and otherwise 0.
    pub(crate) fn settled_action(&self, state: usize, at_end_too: bool) -> u32 {
        let label = self.machine.labels[state];
        if label <= self.last_action() {
            return label;
        }
        let classes = self.shape.no_class + usize::from(self.shape.is_utf8);
        let stops =
            (0..classes).filter(|&class| self.step(state, class) == 0).map(|class| self.neighbours[class]);
        let mut actions =
            stops.chain(at_end_too.then_some(layout::EDGE)).map(|after| self.action(state, after) as u32);
        actions
            .next()
            .filter(|&first| first <= self.last_action() && actions.all(|other| other == first))
            .unwrap_or(0)
    }
}
