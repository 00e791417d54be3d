//! regex-syntax's classes as sets of symbols, and as nodes of a pattern over bytes.

use nerode_automata::{Symbol, SymbolSet, Universe};
use nerode_text::Span;
use regex_syntax::hir::{self, Class, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::Pattern;
use crate::pattern::{Kind, NodeId};

/// The characters of a fixed class without negation.
pub(crate) fn built_in(class: &str) -> SymbolSet {
    regex_syntax::parse(class).ok().and_then(|hir| symbols(hir.kind(), false)).unwrap_or_default()
}

/// The symbols of a class, or of a literal that is one symbol long, as regex-syntax has translated it.
pub(crate) fn symbols(kind: &HirKind, bytes: bool) -> Option<SymbolSet> {
    match kind {
        HirKind::Class(Class::Unicode(class)) => Some(characters(class)),
        HirKind::Class(Class::Bytes(class)) => {
            Some(SymbolSet::from_ranges(class.iter().map(|range| (range.start().into(), range.end().into()))))
        }
        HirKind::Literal(literal) => {
            let symbols: Vec<Symbol> = match std::str::from_utf8(&literal.0) {
                Ok(text) if !bytes => text.chars().map(Symbol::from).collect(),
                _ => literal.0.iter().map(|&byte| byte.into()).collect(),
            };
            (symbols.len() == 1).then(|| SymbolSet::single(symbols[0]))
        }
        _ => None,
    }
}

pub(crate) fn characters(class: &hir::ClassUnicode) -> SymbolSet {
    scalars(class.iter().map(|range| (range.start().into(), range.end().into())))
}

pub(crate) fn scalars(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> SymbolSet {
    SymbolSet::from_ranges(ranges).intersection(Universe::unicode().symbols())
}

/// The ranges of a set of characters.
pub(crate) fn char_ranges(set: &SymbolSet) -> impl Iterator<Item = (char, char)> {
    set.ranges().iter().filter_map(|&(first, last)| char::from_u32(first).zip(char::from_u32(last)))
}

impl Pattern {
    /// One character of a set. On `bytes`, that is any of their UTF-8 sequences.
    pub(crate) fn character(&mut self, set: SymbolSet, bytes: bool, span: &Span) -> Kind {
        if !bytes || set.is_empty() {
            return self.set(set);
        }
        let mut nodes: Vec<NodeId> = Vec::new();
        for ranges in char_ranges(&set).flat_map(|(first, last)| Utf8Sequences::new(first, last)) {
            let ranges = ranges.as_slice().iter().map(|range| (range.start.into(), range.end.into()));
            let kind = self.sequence(&mut { ranges }, span);
            nodes.push(self.push(kind, span.clone()));
        }
        self.join(Kind::Alternation, &nodes)
    }

    /// A symbol of each range in turn.
    pub(crate) fn sequence(
        &mut self,
        ranges: &mut dyn Iterator<Item = (Symbol, Symbol)>,
        span: &Span,
    ) -> Kind {
        let mut nodes = Vec::new();
        for range in ranges {
            let kind = self.set(SymbolSet::from_ranges([range]));
            nodes.push(self.push(kind, span.clone()));
        }
        self.join(Kind::Concat, &nodes)
    }
}
