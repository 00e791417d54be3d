//! The one form that the interpreter runs and every generator prints.
//!
//! What a match does is its *action*, a number: 0 is no match, 1 + k yields kind k (`Error` last), the
//! next number skips, and each number after that is an [`Effect`].
//!
//! State 0 is dead. Next come the states in which a scan can run on without bound and still fail,
//! which the linear-time method tracks. The states that end a token whatever follows come last.

mod assertions;
mod classes;
mod comb;
mod direct;
mod keywords;
mod lanes;
mod obstacle;
mod split;
mod tables;
mod trees;

use std::borrow::Cow;

use nerode_automata::{
    Alphabet, Dfa, Edge, Label, LimitError, Machine, Meter, NO_LABEL, StateId, sort_by_rank,
};
use nerode_runtime::layout::{self, Shape, Table};
use nerode_runtime::machine::Machine as _;
use rustc_hash::FxHashMap;

use assertions::labels_of;
pub(crate) use direct::{ByteRange, Direct, Node, Stop, Test, Wide};
pub(crate) use keywords::{Keywords, View};
pub(crate) use lanes::{Grid, Lanes};
pub(crate) use obstacle::Obstacle;
use split::{Split, split_of};
use tables::Tables;
use trees::Trees;

use crate::automata::{Automata, Linked};
use crate::spec::{ModeChange, Spec};

/// Up to this many transitions, rows are written out before minimising, so that the result is exactly minimal.
/// They take 8 MB, and a lexer with more is far too large for direct code anyway.
const MOST_WRITTEN_OUT: usize = 1 << 20;

/// An action that does more than yield or skip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Effect {
    pub(crate) split: Split,
    pub(crate) change: ModeChange,
    /// The action that yields or skips afterwards.
    pub(crate) then: u32,
}

#[derive(Debug)]
pub(crate) struct Scanner {
    pub(crate) alphabet: Alphabet,
    /// Entry points come in rows of `befores`: first a row for each mode. A label is an action, or past the actions,
    /// a row of `ahead`. A large machine's rows may be [`Linked`].
    pub(crate) machine: Machine,
    /// How many sorts of text before a token the rules can tell apart.
    pub(crate) befores: usize,
    /// For the states that look ahead, the action by the neighbours after them.
    ahead: Trees,
    /// For each row of entry points, the place of one in `machine.starts`, by the neighbours before.
    behind: Trees,
    /// For each mode, the action at the end of the input.
    ends: Vec<u32>,
    pub(crate) effects: Vec<Effect>,
    /// With `Error`.
    pub(crate) kind_count: u32,
    pub(crate) mode_count: usize,
    pub(crate) max_depth: usize,
    /// What each class is to an assertion, and last what an invalid byte is.
    pub(crate) neighbours: Vec<usize>,
    /// The most states of any context whose split needs a search.
    pub(crate) context_states: usize,
    pub(crate) shape: Shape,
    pub(crate) tables: Tables,
}

impl Scanner {
    pub(crate) fn of_lexer(spec: &Spec, automata: &Automata, meter: &mut Meter) -> Result<Self, LimitError> {
        let kind_count =
            if spec.lists_matches { automata.label_count().max(spec.kinds.len()) } else { spec.kinds.len() }
                as u32
                + 1;
        let (mut effects, mut effect_actions) = (Vec::new(), FxHashMap::default());
        let (mut splitters, mut context_states) = (Machine::default(), 0);
        let mut actions = Vec::new();
        for (rule, dfa) in spec.rules.iter().zip(&automata.rules) {
            let then = if rule.skip { kind_count + 1 } else { rule.kind as u32 + 1 };
            let split = split_of(dfa, spec.modes.len(), &mut splitters, &mut context_states);
            let effect = Effect { split, change: rule.change, then };
            actions.push(match (split, rule.change) {
                (Split::Fixed(0), ModeChange::Stay) => then,
                _ => *effect_actions.entry(effect).or_insert_with(|| {
                    effects.push(effect);
                    kind_count + 1 + effects.len() as u32
                }),
            });
        }

        let (last_action, mut context) = (kind_count + 1 + effects.len() as u32, automata.context.clone());
        let of_rules = |label: usize| {
            let action = |rule: usize| if spec.lists_matches { label as u32 } else { actions[rule] };
            automata.matches(label as Label).map(|(rule, when)| (action(rule), when)).collect()
        };
        // A split only asks whether its machines match, so any action will do for a yes.
        let choices = (0..automata.label_count())
            .map(of_rules)
            .chain(splitters.labels.iter().map(|&when| vec![(1, when)]));
        let (labels, ahead) = labels_of(choices, last_action, &mut context, meter)?;
        let linked = automata.linked();
        // Minimising takes a few more copies, so it must leave room for them.
        let is_small = linked.full_size() <= MOST_WRITTEN_OUT
            && meter.check(0, 4 * size_of::<Edge>() * linked.full_size()).is_ok();
        let mut machine = if is_small { linked.written_out(meter)? } else { automata.joint.clone() };
        machine.labels.iter_mut().for_each(|label| *label = labels[*label as usize]);
        splitters.labels = labels[automata.label_count()..].to_vec();
        machine.append(&splitters);

        let alphabet = automata.context.alphabet();
        meter.check(0, 2 * machine.bytes())?;
        machine = machine.minimize();
        let mut scanner = Self::unfinished(alphabet, machine, kind_count);
        (scanner.effects, scanner.context_states) = (effects, context_states);
        (scanner.mode_count, scanner.max_depth) = (spec.modes.len(), spec.max_depth);
        scanner.ends =
            spec.end_rules().into_iter().map(|rule| rule.map_or(0, |rule| actions[rule])).collect();
        (scanner.shape.skips_bom, scanner.shape.merges_errors) =
            (spec.skips_bom == Some(true), spec.merges_errors);
        scanner.add_assertions(ahead, &context, meter)?;
        scanner.finished(meter)
    }

    /// The tables of a matcher for one language, in which action 1 accepts.
    pub(crate) fn of_language(dfa: &Dfa, meter: &mut Meter) -> Result<Self, LimitError> {
        Self::unfinished(dfa.alphabet(), dfa.machine().clone(), 1).finished(meter)
    }

    fn unfinished(alphabet: &Alphabet, machine: Machine, kind_count: u32) -> Self {
        Self {
            alphabet: alphabet.clone(),
            machine,
            befores: 1,
            ahead: Trees::default(),
            behind: Trees::default(),
            ends: Vec::new(),
            effects: Vec::new(),
            kind_count,
            mode_count: 1,
            max_depth: 0,
            neighbours: vec![layout::EDGE; alphabet.class_count() + 1],
            context_states: 0,
            shape: Shape::default(),
            tables: Tables::default(),
        }
    }

    fn finished(mut self, meter: &mut Meter) -> Result<Self, LimitError> {
        meter.hold(self.machine.bytes())?;
        // The links have a key of their own, which keeps them apart and last.
        let invalid = self.neighbours.pop().unwrap_or_default();
        let keys: Vec<u32> =
            self.neighbours.iter().map(|&neighbour| neighbour as u32).chain([u32::MAX]).collect();
        let mut group = self.machine.merge_classes(&keys);
        group.pop();
        self.alphabet = self.alphabet.merged(&group);
        let mut neighbours = vec![invalid; self.alphabet.class_count() + 1];
        group.iter().zip(&self.neighbours).for_each(|(&class, &neighbour)| neighbours[class] = neighbour);
        self.neighbours = neighbours;
        self.order_states(meter)?;
        self.pack(meter)?;
        Ok(self)
    }

    pub(crate) fn linked(&self) -> Linked<'_> {
        Linked { machine: &self.machine, alphabet: &self.alphabet }
    }

    /// A machine without links that has the same paths.
    pub(crate) fn graph(&self, meter: &mut Meter) -> Result<Cow<'_, Machine>, LimitError> {
        if self.linked().full_size() == self.machine.edges.items().len() {
            return Ok(Cow::Borrowed(&self.machine));
        }
        Ok(Cow::Owned(self.linked().outline(&self.neighbours, meter)?.machine))
    }

    fn order_states(&mut self, meter: &mut Meter) -> Result<(), LimitError> {
        let machine = &self.machine;
        let may_fail = |state: StateId| self.actions_of(state).any(|action| action == 0);
        // Peeling, from the far end, the states that may fail leaves those that lead to a cycle of such.
        let backwards = Machine {
            edges: self.graph(meter)?.reversed_edges(),
            labels: machine.labels.clone(),
            starts: Vec::new(),
        };
        let mut is_runaway: Vec<bool> = machine.states().map(may_fail).collect();
        backwards.topological_order(may_fail).into_iter().for_each(|state| is_runaway[state.index()] = false);
        let rank = |state: StateId| {
            let is_settled = |action: u32| {
                self.effect(action).is_none_or(|effect| matches!(effect.split, Split::Fixed(_)))
            };
            let label = machine.label(state);
            let is_final = machine.row(state).is_empty()
                && (1..=self.last_action()).contains(&label)
                && is_settled(label);
            // Nothing is remembered about a state that only entry points reach.
            if is_runaway[state.index()] && !backwards.row(state).is_empty() {
                0
            } else {
                1 + usize::from(is_final)
            }
        };
        let mut order: Vec<(usize, StateId)> = machine.states().map(|state| (rank(state), state)).collect();
        sort_by_rank(&mut order, |entry| entry.0);
        let mut numbers = vec![StateId::default(); order.len()];
        order.iter().enumerate().for_each(|(at, &(_, state))| numbers[state.index()] = StateId::new(at + 1));
        let mut ordered = Machine {
            starts: machine.starts.iter().map(|start| numbers[start.index()]).collect(),
            ..Machine::default()
        };
        ordered.push_state(NO_LABEL, []);
        for &(_, state) in &order {
            ordered.push_state(
                machine.label(state),
                machine.row(state).iter().map(|edge| Edge::new(edge.class, numbers[edge.to.index()])),
            );
        }
        self.shape.runaway_states = order.partition_point(|entry| entry.0 == 0);
        self.shape.first_final_state = 1 + order.partition_point(|entry| entry.0 < 2);
        self.machine = ordered;
        Ok(())
    }

    pub(crate) fn error_action(&self) -> u32 {
        self.kind_count
    }

    pub(crate) fn skip_action(&self) -> u32 {
        self.kind_count + 1
    }

    pub(crate) fn last_action(&self) -> u32 {
        self.skip_action() + self.effects.len() as u32
    }

    #[inline]
    pub(crate) fn effect(&self, action: u32) -> Option<&Effect> {
        self.effects.get(action.checked_sub(self.skip_action() + 1)? as usize)
    }

    /// Where a state goes on a byte that is a whole character.
    pub(crate) fn step_on(&self, state: usize, byte: u8) -> usize {
        self.step(state, self.table(Table::Class, byte.into()))
    }

    /// Whether most letters start no token, so that there are no identifiers.
    pub(crate) fn is_data_format(&self) -> bool {
        let starts_nothing = |&letter: &u8| self.step_on(self.machine.starts[0].index(), letter) == 0;
        (b'a'..=b'z').chain(b'A'..=b'Z').filter(starts_nothing).count() > 26
    }

    /// How many modes can be saved. Without a rule that pushes or pops, that is none.
    pub(crate) fn stack_depth(&self) -> usize {
        let uses_stack = |effect: &Effect| matches!(effect.change, ModeChange::Push(_) | ModeChange::Pop);
        if self.effects.iter().any(uses_stack) { self.max_depth } else { 0 }
    }

    pub(crate) fn has_modes(&self) -> bool {
        self.mode_count > 1 || self.stack_depth() > 0
    }
}

#[cfg(all(test, feature = "specs"))]
mod tests {
    use super::Split;
    use crate::Lexer;

    #[test]
    fn a_loop_that_matches_only_at_the_end_is_tracked_for_linear_time() {
        let lexer = Lexer::new(r"rules = [{ name = 'A', regex = 'u+\z' }]").unwrap();
        assert_eq!(lexer.scanner.shape.runaway_states, 1);
    }

    #[test]
    fn contexts_that_need_a_search_get_room_and_no_shortcut() {
        let spec = "rules = [
            { name = 'Long', regex = 'x+', followed_by = 'y{1,70}z' },
            { name = 'Short', regex = 'q+', followed_by = 'r{1,2}' },
        ]";
        let lexer = Lexer::new(spec).unwrap();
        let scanner = &lexer.scanner;
        assert!(scanner.context_states >= 72);
        let finals = &scanner.machine.labels[scanner.shape.first_final_state..];
        let mut effects = finals.iter().filter_map(|&action| scanner.effect(action));
        assert!(!effects.any(|effect| matches!(effect.split, Split::Search(_))));
    }
}
