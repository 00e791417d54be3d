//! Which rule wins where several match the same string.

use nerode_automata::{ClassId, LimitError, Meter, Paths, StateId};
use nerode_regex::{ALWAYS, Condition, Context, NEVER};
use rustc_hash::FxHashSet;

use crate::Lexer;
use crate::automata::Outline;

/// What is noted of each state: the way to it, and the rules that win there.
const STATE_BYTES: usize = 64;
/// An entry of `losses`, and of the set of pairs.
const LOSS_BYTES: usize = 48;

/// A state of the lexer's machine, unless that has stopped, and a condition on the rest of the input.
pub(crate) type Place = (Option<StateId>, Condition);

/// What leads from one place to the next.
pub(crate) enum Step {
    On(ClassId),
    /// A neighbour of this kind on which the machine has no transition.
    Off(usize),
}

pub(crate) struct Contest {
    /// The lexer's, with the conditions that the checks add.
    pub(crate) context: Context,
    pub(crate) outline: Outline,
    pub(crate) paths: Paths,
    /// For each label, the rules that can come first, each with the condition under which it does.
    pub(crate) firsts: Vec<Vec<(usize, Condition)>>,
    /// For each label, when any rule matches.
    pub(crate) any: Vec<Condition>,
    /// For each rule, the nearest state in which it matches.
    pub(crate) nearest: Vec<Option<StateId>>,
    /// For each rule, those that take a string from it, each with the nearest state in which it does, nearest first.
    pub(crate) losses: Vec<Vec<(usize, StateId)>>,
}

impl Contest {
    pub(crate) fn new(lexer: &Lexer, meter: &mut Meter) -> Result<Self, LimitError> {
        let (automata, rules) = (&lexer.automata, lexer.spec.rules.len());
        let outline = automata.outline(meter)?;
        meter.hold(outline.machine.bytes() + STATE_BYTES * outline.machine.state_count())?;
        let (mut context, labels) = (automata.context.clone(), automata.label_count());
        let paths = Paths::new(&outline.machine, context.alphabet(), &automata.joint.starts);
        let (mut firsts, mut any) = (vec![Vec::new(); labels], vec![NEVER; labels]);
        let (mut nearest, mut losses, mut pairs) =
            (vec![None; rules], vec![Vec::new(); rules], FxHashSet::default());
        for &state in paths.reached() {
            let label = automata.joint.label(state);
            let (firsts, any) = (&mut firsts[label as usize], &mut any[label as usize]);
            // A label that has been seen has no more to tell.
            let is_new = *any == NEVER;
            for (rule, matches) in automata.matches(label).take_while(|_| is_new) {
                nearest[rule].get_or_insert(state);
                let shared = context.conditions().and(*any, matches, meter)?;
                let rivals = if context.is_possible(shared, meter)? { &firsts[..] } else { &[] };
                meter.spend(16 * (1 + rivals.len()));
                for &(winner, wins) in rivals {
                    let both = context.conditions().and(wins, matches, meter)?;
                    if !pairs.contains(&(rule, winner)) && context.is_possible(both, meter)? {
                        pairs.insert((rule, winner));
                        losses[rule].push((winner, state));
                        meter.hold(LOSS_BYTES)?;
                    }
                }
                if *any != ALWAYS {
                    let wins = context.conditions().without(matches, *any, meter)?;
                    firsts.extend((wins != NEVER).then_some((rule, wins)));
                    *any = context.conditions().or(matches, *any, meter)?;
                }
            }
            meter.check(0, 0)?;
        }
        Ok(Self { context, outline, paths, firsts, any, nearest, losses })
    }

    /// Whether the input may end at a place with no further match, and the steps on which there is none.
    pub(crate) fn steps(
        &mut self,
        (state, condition): Place,
        meter: &mut Meter,
    ) -> Result<(bool, Vec<(Step, Place)>), LimitError> {
        let (kinds, machine, mut steps) = (self.context.kinds().clone(), &self.outline.machine, Vec::new());
        for edge in state.map_or(&[][..], |state| machine.row(state)) {
            let kind = self.context.kind(edge.class);
            let (conditions, any) = (self.context.conditions(), self.any[machine.label(edge.to) as usize]);
            let rest = conditions.after(condition, kind, meter)?;
            steps.push((Step::On(edge.class), (Some(edge.to), conditions.without(rest, any, meter)?)));
        }
        let stops: Vec<usize> = match state {
            Some(state) => self.outline.stops[state.index()]
                .iter()
                .map(|&kind| kind as usize)
                .chain(kinds.invalid())
                .collect(),
            None => kinds.inside().collect(),
        };
        for kind in stops {
            steps.push((Step::Off(kind), (None, self.context.conditions().after(condition, kind, meter)?)));
        }
        meter.spend(16 * (1 + steps.len()));
        steps.retain(|(_, to)| to.1 != NEVER);
        Ok((self.context.conditions().after(condition, kinds.edge(), meter)? == ALWAYS, steps))
    }

    /// Whether some input from a place has no further match. One is enough, so the search goes deep first: the pending
    /// look-aheads of all inputs can be exponentially many. `hopeless` has the places that earlier searches gave up.
    fn can_end(
        &mut self,
        start: Place,
        hopeless: &mut FxHashSet<Place>,
        meter: &mut Meter,
    ) -> Result<bool, LimitError> {
        let (mut pending, mut seen) = (vec![start], FxHashSet::default());
        while let Some(place) = pending.pop() {
            if !hopeless.contains(&place) && seen.insert(place) {
                let (may_end, steps) = self.steps(place, meter)?;
                if may_end {
                    return Ok(true);
                }
                pending.extend(steps.into_iter().map(|step| step.1));
                meter.check(
                    seen.len(),
                    2 * size_of::<Place>() * (seen.len() + hopeless.len() + pending.len()),
                )?;
            }
        }
        hopeless.extend(seen);
        Ok(false)
    }

    /// For each state, the rules whose match there is the token on some input.
    pub(crate) fn winners(&mut self, meter: &mut Meter) -> Result<Vec<Vec<usize>>, LimitError> {
        let (mut winners, mut hopeless) =
            (vec![Vec::new(); self.outline.machine.state_count()], FxHashSet::default());
        for state in self.paths.reached().to_vec() {
            for (rule, wins) in self.firsts[self.outline.machine.label(state) as usize].clone() {
                if wins == ALWAYS || self.can_end((Some(state), wins), &mut hopeless, meter)? {
                    winners[state.index()].push(rule);
                    meter.hold(size_of::<usize>())?;
                }
            }
        }
        Ok(winners)
    }
}
