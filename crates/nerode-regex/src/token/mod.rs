//! Patterns as tokens: matches that start and end in the middle of an input.

mod first_match;
mod simulator;

pub use simulator::Simulator;

use nerode_automata::{
    Alphabet, ClassId, Edge, Interner, LimitError, Machine, Meter, NO_LABEL, Nfa, NfaBuilder, NfaStateId,
    Pruning, RawBuilder, StateId, SymbolSet, Universe, determinize, metered_alphabet,
};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::look::Guard;
use crate::resolve::resolve;
use crate::{Neighbour, NeighbourSet, Pattern};

/// One alphabet for several patterns, with what each class is to their assertions.
#[derive(Clone, Debug)]
pub struct Context {
    alphabet: Alphabet,
    neighbours: Vec<Neighbour>,
}

impl Context {
    /// The coarsest alphabet that serves all the patterns.
    pub fn new<'a>(
        universe: &Universe,
        patterns: impl IntoIterator<Item = &'a Pattern>,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let (mut sets, mut guards) = (Vec::new(), FxHashSet::default());
        for pattern in patterns {
            sets.extend(&pattern.sets);
            guards.extend(&pattern.guards);
        }
        let told_apart: Vec<SymbolSet> = guards.into_iter().flat_map(Guard::sets).collect();
        let alphabet = metered_alphabet(universe, sets.into_iter().chain(&told_apart), meter)?;
        let first = |class| alphabet.symbols(class).first().unwrap_or_default();
        let neighbours =
            alphabet.classes().map(|class| Neighbour::of(first(class), universe.is_bytes())).collect();
        Ok(Self { alphabet, neighbours })
    }

    /// The alphabet.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The kind of a class. Its symbols may be of several kinds, but no assertion tells those apart.
    pub fn neighbour(&self, class: ClassId) -> Neighbour {
        self.neighbours[class.index()]
    }

    /// The kind of every class.
    pub fn neighbours(&self) -> &[Neighbour] {
        &self.neighbours
    }

    /// The pattern's NFA, with a start state for each [`Neighbour`] before the match. A state's label
    /// holds the neighbours before which it accepts.
    pub fn nfa(&self, pattern: &Pattern, meter: &mut Meter) -> Result<Nfa, LimitError> {
        resolve(pattern, self, &Neighbour::ALL, |after| after, meter)
    }
}

/// A minimal machine with an entry point for each [`Neighbour`] before the match. A state's label is
/// the [`NeighbourSet`] before which a match may end there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokenDfa(Machine);

impl TokenDfa {
    /// Every match of the pattern.
    pub fn all_matches(pattern: &Pattern, context: &Context, meter: &mut Meter) -> Result<Self, LimitError> {
        Self::from_nfa(&context.nfa(pattern, meter)?, meter)
    }

    /// The matches that a backtracking engine would try, so that the longest is the one it reports.
    pub fn first_match(pattern: &Pattern, context: &Context, meter: &mut Meter) -> Result<Self, LimitError> {
        Ok(Self(first_match::determinize(pattern, context, meter)?.minimize()))
    }

    fn from_nfa(nfa: &Nfa, meter: &mut Meter) -> Result<Self, LimitError> {
        let entries: Vec<Vec<NfaStateId>> = nfa.starts().iter().map(|&start| vec![start]).collect();
        let any_of = |labels: &[NeighbourSet]| labels.iter().fold(0, |all, label| all | label);
        Ok(Self(determinize(nfa, &entries, Pruning::WhenLarge, meter, any_of)?.minimize()))
    }

    /// The states and transitions.
    pub fn machine(&self) -> &Machine {
        &self.0
    }

    /// The matches of this that are not matches of `other`.
    pub fn without(&self, other: &Self, meter: &mut Meter) -> Result<Self, LimitError> {
        let (mut pairs, mut product) = (Interner::default(), Machine::default());
        let pair = |pairs: &mut Interner, kept: StateId, taken: Option<StateId>| {
            StateId::new(
                pairs.intern(&[kept.index() as u32, taken.map_or(0, |taken| taken.index() as u32 + 1)]),
            )
        };
        product.starts =
            self.0.starts.iter().zip(&other.0.starts).map(|(&a, &b)| pair(&mut pairs, a, Some(b))).collect();
        while product.state_count() < pairs.len() {
            let key = pairs.key(product.state_count());
            let (kept, taken) =
                (StateId::new(key[0] as usize), (key[1] as usize).checked_sub(1).map(StateId::new));
            let label = self.0.label(kept) & !taken.map_or(NO_LABEL, |taken| other.0.label(taken));
            let step = |edge: &Edge| {
                let taken = taken.and_then(|taken| other.0.next(taken, edge.class));
                Edge::new(edge.class, pair(&mut pairs, edge.to, taken))
            };
            product.push_state(label, self.0.row(kept).iter().map(step));
            meter.spend(16 * self.0.row(kept).len());
            meter.check(pairs.len(), pairs.bytes() + product.bytes())?;
        }
        Ok(Self(product.minimize()))
    }

    /// A match of this that is not empty, and right after it a match of `tail`.
    pub fn then(&self, tail: &Self, context: &Context, meter: &mut Meter) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::new(context.alphabet().clone());
        let head_offset = builder.add_machine(&self.0, |_| NO_LABEL).index();
        let tail_offset = builder.add_machine(&tail.0, |label| label).index();
        let add_edge = |builder: &mut NfaBuilder, from: NfaStateId, class: ClassId, to: NfaStateId| {
            let on = builder.class_set([class]);
            builder.add_move(from, on, to);
        };
        // A junction is one of the tail's start states, cut down to what the head allows next.
        let mut junctions: FxHashMap<(StateId, NeighbourSet), NfaStateId> = FxHashMap::default();
        for state in self.0.states() {
            meter.spend(16 * self.0.row(state).len());
            meter.check(0, builder.bytes())?;
            for edge in self.0.row(state).iter().filter(|edge| self.0.label(edge.to) != NO_LABEL) {
                let (start, allowed) =
                    (tail.0.starts[context.neighbour(edge.class) as usize], self.0.label(edge.to));
                let junction = *junctions.entry((start, allowed)).or_insert_with(|| {
                    let junction = builder.add_labelled_state(tail.0.label(start) & allowed);
                    for first in tail
                        .0
                        .row(start)
                        .iter()
                        .filter(|first| context.neighbour(first.class).bit() & allowed != 0)
                    {
                        add_edge(
                            &mut builder,
                            junction,
                            first.class,
                            NfaStateId::new(tail_offset + first.to.index()),
                        );
                    }
                    junction
                });
                add_edge(&mut builder, NfaStateId::new(head_offset + state.index()), edge.class, junction);
            }
        }
        self.0
            .starts
            .iter()
            .for_each(|start| builder.add_start(NfaStateId::new(head_offset + start.index())));
        Self::from_nfa(&builder.build(), meter)
    }
}
