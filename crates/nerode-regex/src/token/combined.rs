//! The tokens of rules with more than a plain pattern: lazy repeats, exceptions and trailing context.

use nerode_automata::{Explorer, Interner, LimitError, Meter, NfaBuilder, NfaStateId, RawBuilder, StateId};

use super::{TokenDfa, first_match};
use crate::context::add_moves;
use crate::{Context, NEVER, Pattern};

fn number(state: StateId) -> u32 {
    state.index() as u32
}

fn state(number: u32) -> StateId {
    StateId::new(number as usize)
}

impl TokenDfa {
    /// The matches that a backtracking engine would try, so that the longest is the one it reports.
    pub fn first_match(
        pattern: &Pattern,
        context: &mut Context,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let machine = first_match::determinize(pattern, context, meter)?;
        context.minimal(machine, meter).map(Self)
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
