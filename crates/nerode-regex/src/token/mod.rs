//! Patterns as tokens: matches that start and end in the middle of an input.

mod first_match;
#[cfg(feature = "simulator")]
mod simulator;

#[cfg(feature = "simulator")]
pub use simulator::{Simulator, Text};

use nerode_automata::{
    Explorer, Interner, LimitError, Machine, Meter, Nfa, NfaBuilder, NfaStateId, RawBuilder, StateId,
};

use crate::context::add_moves;
use crate::resolve::{Ending, resolve};
use crate::{Context, NEVER, Pattern};

/// A minimal machine with an entry point for each state of [`Context::befores`]. A state's label is the [condition](crate::Condition)
/// under which a match ends there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokenDfa(Machine);

fn number(state: StateId) -> u32 {
    state.index() as u32
}

fn state(number: u32) -> StateId {
    StateId::new(number as usize)
}

impl TokenDfa {
    /// Every match of the pattern.
    pub fn all_matches(
        pattern: &Pattern,
        context: &mut Context,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        Self::from_nfa(&resolve(pattern, context, Ending::Anywhere, meter)?, context, meter)
    }

    fn from_nfa(nfa: &Nfa, context: &mut Context, meter: &mut Meter) -> Result<Self, LimitError> {
        let machine = context.conditions().determinize(nfa, meter)?;
        context.minimal(machine, meter).map(Self)
    }

    /// The matches that a backtracking engine would try, so that the longest is the one it reports.
    pub fn first_match(
        pattern: &Pattern,
        context: &mut Context,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let machine = first_match::determinize(pattern, context, meter)?;
        context.minimal(machine, meter).map(Self)
    }

    /// The states and transitions.
    pub fn machine(&self) -> &Machine {
        &self.0
    }

    /// The matches of this that are not matches of `other`.
    pub fn without(
        &self,
        other: &Self,
        context: &mut Context,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        // A key is this machine's state, and the other's unless that has stopped.
        let mut explorer = Explorer::default();
        for (&kept, &taken) in self.0.starts.iter().zip(&other.0.starts) {
            explorer.start(&[number(kept), number(taken)], meter)?;
        }
        let explored = explorer.run(meter, &mut |key, explorer, meter| {
            let (kept, taken) = (state(key[0]), key.get(1).copied().map(state));
            for edge in self.0.row(kept) {
                let taken = taken.and_then(|taken| other.0.next(taken, edge.class));
                let key = [number(edge.to), taken.map_or(0, number)];
                explorer.edge(edge.class.index(), &key[..1 + usize::from(taken.is_some())], meter)?;
            }
            context.conditions().without(
                self.0.label(kept),
                taken.map_or(NEVER, |it| other.0.label(it)),
                meter,
            )
        })?;
        context.minimal(explored.machine, meter).map(Self)
    }

    /// A match of this that is not empty, and right after it a match of `tail`.
    pub fn then(&self, tail: &Self, context: &mut Context, meter: &mut Meter) -> Result<Self, LimitError> {
        // A state of the NFA is one of this machine with that of the text so far, or one of the tail with the condition
        // under which the token before it has matched.
        const HEAD: u32 = 0;
        const TAIL: u32 = 1;
        let (mut places, mut builder) = (Interner::default(), NfaBuilder::new(context.alphabet().clone()));
        for (&start, before) in self.0.starts.iter().zip(0..) {
            builder.add_start(NfaStateId::new(places.intern(&[HEAD, number(start), before])));
        }
        let mut done = 0;
        while let Some(&[part, at, extra]) = (done < places.len()).then(|| places.key(done)) {
            let (mut moves, mut label) = (Vec::new(), NEVER);
            if part == HEAD {
                for edge in self.0.row(state(at)) {
                    let before = context.befores().row(state(extra))[context.kind(edge.class)].to;
                    moves.push(([HEAD, number(edge.to), number(before)], edge.class));
                    moves.push((
                        [TAIL, number(tail.0.starts[before.index()]), self.0.label(edge.to)],
                        edge.class,
                    ));
                }
            } else {
                label = context.conditions().and(tail.0.label(state(at)), extra, meter)?;
                for edge in tail.0.row(state(at)) {
                    let kind = context.kind(edge.class);
                    moves.push((
                        [TAIL, number(edge.to), context.conditions().after(extra, kind, meter)?],
                        edge.class,
                    ));
                }
            }
            moves.retain(|(to, _)| to[0] == HEAD || to[2] != NEVER);
            let from = builder.add_labelled_state(label);
            add_moves(&mut builder, from, moves, &mut places, meter)?;
            done += 1;
        }
        Self::from_nfa(&builder.build(), context, meter)
    }
}
