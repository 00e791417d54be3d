//! Thompson's construction as a list of pieces, for showing it.

use std::ops::Range;

use nerode_automata::{Alphabet, Nfa, NfaBuilder, NfaStateId, SURROGATES, SymbolSet};
use nerode_text::Span;

use crate::Regex;
use crate::pattern::{Kind, Repeat};
use crate::thompson::{Event, On, construct};

/// The rule that builds a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum PieceKind {
    Empty,
    Symbol,
    Assertion,
    Concat,
    Union,
    Star,
    Plus,
    Optional,
    Counted,
}

/// The part of the NFA for one part of the regex.
#[derive(Clone, Debug)]
pub struct Piece {
    /// Its rule.
    pub kind: PieceKind,
    /// Its part of the regex's text.
    pub span: Span,
    /// The state where it begins.
    pub first: usize,
    /// The states between.
    pub inner: Range<usize>,
    /// The state where it ends.
    pub last: usize,
    /// The transitions that it adds to those of its parts.
    pub edges: Vec<(usize, usize)>,
}

/// The states of Thompson's NFA, found without building it.
pub fn thompson_size(regex: &Regex) -> usize {
    regex.pattern.state_count()
}

/// Whether a regex's strings depend on the order in which its engine tries things, which Thompson's NFA does not have.
pub fn depends_on_order(regex: &Regex) -> bool {
    regex.pattern.engine.is_ordered
}

/// Whether a regex reads halves of characters, which Thompson's NFA cannot show.
pub fn reads_halves(regex: &Regex) -> bool {
    let halves = SymbolSet::from_ranges([SURROGATES]);
    let symbols = regex.pattern.symbols_of(&regex.universe).symbols().intersection(&halves);
    regex.pattern.sets.iter().any(|set| !set.intersection(&symbols).is_empty())
}

/// Thompson's NFA with assertions as empty moves, and its pieces, each after its parts.
pub fn thompson_pieces(regex: &Regex) -> (Nfa, Vec<Piece>) {
    let (pattern, mut pieces) = (&regex.pattern, Vec::<Piece>::new());
    let mut builder = NfaBuilder::new(Alphabet::new(&regex.universe, &pattern.sets));
    let states: Vec<NfaStateId> =
        (1..=pattern.state_count()).map(|count| builder.add_state(count == pattern.state_count())).collect();
    builder.add_start(states[0]);
    construct(pattern, pattern.root(), |event| match event {
        Event::Enter(fragment) => {
            let (node, inner) = (pattern.node(fragment.node), fragment.inner as usize);
            let span = node.span.start.saturating_sub(regex.span.start)
                ..node.span.end.saturating_sub(regex.span.start);
            let (first, last) = (fragment.first as usize, fragment.last as usize);
            pieces.push(Piece {
                kind: kind(node.kind),
                span,
                first,
                inner: inner..inner + node.inner_states,
                last,
                edges: Vec::new(),
            });
        }
        Event::Step(from, step) => {
            let (from, to) = (states[from as usize], states[step.to as usize]);
            pieces.last_mut().into_iter().for_each(|piece| piece.edges.push((from.index(), to.index())));
            match step.on {
                On::Set(set) => {
                    let on = builder.set(&pattern.sets[set as usize]);
                    builder.add_move(from, on, to);
                }
                On::Nothing | On::Assertion(_) => builder.add_empty_move(from, to),
            }
        }
    });
    // The construction visits a piece and then its parts from the right.
    pieces.reverse();
    (builder.build(), pieces)
}

fn kind(kind: Kind) -> PieceKind {
    match kind {
        Kind::Empty | Kind::Repeat(Repeat { max: Some(0), .. }) => PieceKind::Empty,
        Kind::Set(_) => PieceKind::Symbol,
        Kind::Assertion(_) | Kind::IfGroup(..) => PieceKind::Assertion,
        Kind::Capture(..) | Kind::Atomic(_) | Kind::Restart => PieceKind::Empty,
        Kind::Concat(_) => PieceKind::Concat,
        Kind::Alternation(_) => PieceKind::Union,
        Kind::Repeat(Repeat { min: 0, max: None, .. }) => PieceKind::Star,
        Kind::Repeat(Repeat { min: 1, max: None, .. }) => PieceKind::Plus,
        Kind::Repeat(Repeat { min: 0, max: Some(1), .. }) => PieceKind::Optional,
        Kind::Repeat(_) => PieceKind::Counted,
    }
}
