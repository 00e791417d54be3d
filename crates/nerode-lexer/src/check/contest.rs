//! Which rule wins where several match the same string.

use nerode_automata::{Explorer, LimitError, Machine, Meter, Paths, StateId};
use nerode_regex::{ALWAYS, Condition, Context, NEVER};
use rustc_hash::FxHashSet;

use crate::Lexer;
use crate::automata::Outline;

/// What is noted of each state: the way to it, and the rules that win there.
const STATE_BYTES: usize = 64;
/// An entry of `losses`, and of the set of pairs.
const LOSS_BYTES: usize = 48;

pub(super) struct Contest {
    /// The lexer's, with the conditions that the checks add.
    pub(super) context: Context,
    pub(super) outline: Outline,
    pub(super) paths: Paths,
    /// For each label, the rules that can come first, each with the condition under which it does.
    pub(super) firsts: Vec<Vec<(usize, Condition)>>,
    /// For each label, when any rule matches.
    pub(super) any: Vec<Condition>,
    /// For each rule, the nearest state in which it matches.
    pub(super) nearest: Vec<Option<StateId>>,
    /// For each rule, those that take a string from it, each with the nearest state in which it does, nearest first.
    pub(super) losses: Vec<Vec<(usize, StateId)>>,
}

impl Contest {
    pub(super) fn new(lexer: &Lexer, meter: &mut Meter) -> Result<Self, LimitError> {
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
                meter.spend(16 * (1 + firsts.len()));
                for &(winner, wins) in firsts.iter() {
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

    /// The ways on from some states, under a condition each, on which no rule matches any more. A state of the result
    /// has a label if the input may end there. `class` gives the class for a step on a kind that leaves the lexer's
    /// machine, or nothing to leave that step out. With `must_read`, the input may not end where it starts.
    pub(super) fn failures(
        &mut self,
        starts: &[(StateId, Condition)],
        must_read: bool,
        class: &dyn Fn(Option<StateId>, usize) -> Option<usize>,
        meter: &mut Meter,
    ) -> Result<Machine, LimitError> {
        const STOPPED: u32 = u32::MAX;
        let (kinds, machine) = (self.context.kinds().clone(), &self.outline.machine);
        let mut explorer = Explorer::default();
        for &(state, condition) in starts {
            explorer.start(&[state.index() as u32, condition, must_read.into()], meter)?;
        }
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            let state = (key[0] != STOPPED).then(|| StateId::new(key[0] as usize));
            for edge in state.map_or(&[][..], |state| machine.row(state)) {
                let kind = self.context.kind(edge.class);
                let (conditions, any) =
                    (self.context.conditions(), self.any[machine.label(edge.to) as usize]);
                let rest = conditions.after(key[1], kind, meter)?;
                let rest = conditions.without(rest, any, meter)?;
                if rest != NEVER {
                    explorer.edge(edge.class.index(), &[edge.to.index() as u32, rest, 0], meter)?;
                }
            }
            let stops = |kind: &usize| {
                Some(*kind) == kinds.invalid()
                    || state.is_none_or(|state| self.outline.stops[state.index()].contains(&(*kind as u32)))
            };
            for kind in kinds.inside().filter(stops) {
                let rest = self.context.conditions().after(key[1], kind, meter)?;
                if let Some(class) = (rest != NEVER).then(|| class(state, kind)).flatten() {
                    explorer.edge(class, &[STOPPED, rest, 0], meter)?;
                }
            }
            Ok(self.context.conditions().after(key[1], kinds.edge(), meter)? * u32::from(key[2] == 0))
        });
        Ok(explored?.machine)
    }

    /// For each state, the rules whose match there is the token on some input.
    pub(super) fn winners(&mut self, meter: &mut Meter) -> Result<Vec<Vec<usize>>, LimitError> {
        let (mut winners, mut starts, mut rules) =
            (vec![Vec::new(); self.outline.machine.state_count()], Vec::new(), Vec::new());
        for &state in self.paths.reached() {
            for &(rule, wins) in &self.firsts[self.outline.machine.label(state) as usize] {
                if wins == ALWAYS {
                    winners[state.index()].push(rule);
                } else {
                    starts.push((state, wins));
                    rules.push(rule);
                }
            }
            meter.check(0, STATE_BYTES * starts.len())?;
        }
        let failures = self.failures(&starts, false, &|_, _| Some(0), meter)?;
        let can_end = failures.productive();
        for (at, start) in failures.starts.iter().enumerate() {
            winners[starts[at].0.index()].extend(can_end[start.index()].then_some(rules[at]));
        }
        Ok(winners)
    }
}
