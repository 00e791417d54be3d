//! The kinds of neighbour that some patterns' assertions tell apart.

use std::ops::Range;

use nerode_automata::{Alphabet, ClassId, Symbol, SymbolSet, Universe};

use crate::look::Neighbour;

/// The kinds, by number: first the classes of a coarse alphabet, then among characters an invalid byte, and last the
/// edge of the input.
#[derive(Clone, Debug)]
pub struct Kinds(pub(super) Alphabet);

impl Kinds {
    /// The symbols of each kind that has any.
    pub fn alphabet(&self) -> &Alphabet {
        &self.0
    }

    /// The kind of an invalid byte, if there can be one.
    pub fn invalid(&self) -> Option<usize> {
        (!self.0.universe().is_bytes()).then_some(self.0.class_count())
    }

    /// The kind of the start and the end of the input.
    pub fn edge(&self) -> usize {
        self.0.class_count() + usize::from(self.invalid().is_some())
    }

    /// All but the edge.
    pub fn inside(&self) -> Range<usize> {
        0..self.edge()
    }

    /// An alphabet whose classes have the numbers of the kinds inside the input.
    pub(super) fn as_classes(&self) -> Alphabet {
        // From past the surrogates, so that each number is a symbol.
        let sets: Vec<SymbolSet> =
            self.inside().map(|kind| SymbolSet::single(0xE000 + kind as Symbol)).collect();
        Alphabet::new(
            &Universe::unicode().restricted(&sets.iter().flat_map(SymbolSet::iter).collect()),
            &sets,
        )
    }

    fn first_symbol(&self, kind: usize) -> Option<Symbol> {
        (kind < self.0.class_count()).then(|| self.0.symbols(ClassId::new(kind)).first()).flatten()
    }

    /// Whether a kind is in a set that some look-around reads.
    pub(super) fn is_in(&self, kind: usize, set: &SymbolSet) -> bool {
        self.first_symbol(kind).is_some_and(|symbol| set.contains(symbol))
    }

    /// What a kind is to `^`, `\b` and the like. Its symbols may differ in that, but not for these patterns.
    pub(super) fn neighbour(&self, kind: usize) -> Neighbour {
        match self.first_symbol(kind) {
            Some(symbol) => Neighbour::of(symbol, self.0.universe().is_bytes()),
            None if kind == self.edge() => Neighbour::Edge,
            None => Neighbour::Other,
        }
    }
}
