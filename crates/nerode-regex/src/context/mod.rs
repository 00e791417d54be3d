//! What some patterns share: an alphabet, and all that their assertions see around a place.
//!
//! The text before a place is summed up by a state of some [`probes`]. What is asked of the text after it is one of
//! the [`conditions`].

#[cfg(feature = "parser")]
mod around;
#[cfg(feature = "languages")]
mod atomic;
#[cfg(feature = "parser")]
mod closure;
mod conditions;
mod decisions;
mod neighbours;
mod probes;

use nerode_automata::{
    Alphabet, ClassId, Interner, LimitError, Machine, Meter, NfaBuilder, NfaStateId, RawBuilder, SymbolSet,
    Universe, metered_alphabet,
};
use nerode_text::Span;
use rustc_hash::FxHashSet;

#[cfg(feature = "parser")]
pub(crate) use closure::Closure;
pub use conditions::{ALWAYS, Condition, Conditions, NEVER};
pub use neighbours::Kinds;
use probes::Probes;
pub(crate) use probes::Tracker;

use crate::Pattern;
use crate::look::Guard;
use crate::thompson::Thompson;

/// Adds the moves of a state of an NFA whose states stand for places, given as a place and a class each.
pub(crate) fn add_moves(
    builder: &mut NfaBuilder,
    from: NfaStateId,
    mut moves: Vec<([u32; 3], ClassId)>,
    places: &mut Interner,
    meter: &mut Meter,
) -> Result<(), LimitError> {
    moves.sort_unstable();
    moves.dedup();
    for parallel in moves.chunk_by(|a, b| a.0 == b.0) {
        let on = builder.class_set(parallel.iter().map(|&(_, class)| class));
        builder.add_move(from, on, NfaStateId::new(places.intern(&parallel[0].0)));
    }
    meter.spend(16 * (1 + moves.len()));
    meter.check(0, builder.bytes() + places.bytes())
}

/// One alphabet for several patterns, with what their assertions make of the input.
#[derive(Clone, Debug)]
pub struct Context {
    alphabet: Alphabet,
    /// The kind of each class.
    class_kinds: Vec<usize>,
    pub(crate) probes: Probes,
    /// All probes side by side, and their machine.
    tracker: Tracker,
    befores: Machine,
}

impl Context {
    /// For patterns that match from the start of the input.
    pub(crate) fn new(
        universe: &Universe,
        patterns: &[&Pattern],
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let guards: FxHashSet<Guard> = patterns.iter().flat_map(|pattern| pattern.guards()).collect();
        let guarded: Vec<SymbolSet> = guards.into_iter().flat_map(Guard::sets).collect();
        let all = patterns.iter().flat_map(|pattern| &pattern.sets);
        let alphabet = metered_alphabet(universe, all.chain(&guarded), meter)?;
        let looked_at = patterns.iter().flat_map(|pattern| pattern.sets_looked_at());
        let kinds = metered_alphabet(universe, looked_at.chain(&guarded), meter)?;
        let kind = |class| alphabet.symbols(class).first().and_then(|symbol| kinds.class_of(symbol));
        let class_kinds = alphabet.classes().map(|class| kind(class).unwrap_or_default().index()).collect();
        let (probes, tracker) = (Probes::new(Kinds(kinds)), Tracker::new(Vec::new()));
        Ok(Self { alphabet, class_kinds, probes, tracker, befores: Machine::default() })
    }

    /// For patterns that match anywhere in the input. Their look-arounds must be bounded. An error has the place of
    /// its likely cause, if that is in one pattern.
    pub fn of_tokens(
        universe: &Universe,
        patterns: &[&Pattern],
        meter: &mut Meter,
    ) -> Result<Self, (LimitError, Option<Span>)> {
        let mut context = Self::new(universe, patterns, meter).map_err(|error| (error, None))?;
        for pattern in patterns {
            context.probes.of(pattern, meter).map_err(|error| (error, Some(pattern.likely_culprit())))?;
        }
        context.tracker = Tracker::new((0..context.probes.len()).collect());
        context.befores =
            context.probes.product(&mut context.tracker, meter).map_err(|error| (error, None))?;
        let bytes = context.tracker.bytes() + context.befores.bytes() + context.conditions().bytes();
        meter.hold(bytes).map(|()| context).map_err(|error| (error, None))
    }

    /// The alphabet.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The kinds of neighbour.
    pub fn kinds(&self) -> &Kinds {
        &self.probes.kinds
    }

    /// The kind of a class.
    pub fn kind(&self, class: ClassId) -> usize {
        self.class_kinds[class.index()]
    }

    /// The kind of every class.
    pub fn class_kinds(&self) -> &[usize] {
        &self.class_kinds
    }

    /// The conditions on the rest of the input.
    pub fn conditions(&mut self) -> &mut Conditions {
        &mut self.probes.conditions
    }

    /// The same, for a caller that shares the context.
    pub fn copy_conditions(&self) -> Conditions {
        self.probes.conditions.clone()
    }

    /// A complete machine over the kinds, whose state is all that the patterns can tell of the text so far.
    pub fn befores(&self) -> &Machine {
        &self.befores
    }

    /// How many symbols that state can depend on.
    pub fn memory(&self) -> usize {
        self.tracker.memories(&self.probes).max().unwrap_or(0) as usize
    }

    /// A pattern's NFA, and a tracker of its assertions.
    pub(crate) fn nfa(
        &mut self,
        pattern: &Pattern,
        meter: &mut Meter,
    ) -> Result<(Thompson, Tracker), LimitError> {
        let probes = self.probes.of(pattern, meter)?;
        self.probes.nfa(pattern, pattern.root(), &probes, meter)
    }

    /// A tracker's state for each of `befores`, or else at the start of the input.
    pub(crate) fn states_of(&self, own: &mut Tracker, meter: &mut Meter) -> Result<Vec<u32>, LimitError> {
        let mut states = vec![0];
        for before in 1..self.befores.state_count() {
            let key: Vec<u32> =
                own.members.iter().map(|&probe| self.tracker.states.key(before)[probe]).collect();
            meter.spend(16 + key.len());
            states.push(own.states.intern(&key) as u32);
        }
        meter.check(0, own.bytes()).map(|()| states)
    }
}
