//! Anchors. One that a guard cannot say is built from look-around.

use nerode_automata::SymbolSet;
use regex_syntax::hir::Look;

use super::super::unicode::ranges;
use super::{Last, Parser};
use crate::look::Guard;
use crate::pattern::{Around, Assertion, Kind, NodeId, Repeat};

pub(super) const ASCII_WORD: &str = "09AZ__az";

impl Parser<'_> {
    pub(super) fn guard(&mut self, look: Look, start: usize) -> NodeId {
        let kind = self.pattern.assertion(Assertion::Guard(Guard::new(look)));
        self.pattern.push(kind, self.span(start))
    }

    pub(super) fn look(&mut self, body: NodeId, is_behind: bool, is_negated: bool, start: usize) -> NodeId {
        let kind = self.pattern.assertion(Assertion::Around(Around { body, is_behind, is_negated }));
        self.pattern.push(kind, self.span(start))
    }

    pub(super) fn add_anchor(&mut self, node: NodeId, start: usize) {
        self.add(node, Last::Anchor, start);
    }

    pub(super) fn add_guard(&mut self, look: Look, start: usize) {
        let node = self.guard(look, start);
        self.add_anchor(node, start);
    }

    /// Holds at the start or end of a line: where there is no other character than a line end on that side.
    pub(super) fn line_edge(&mut self, line_ends: &SymbolSet, is_start: bool, start: usize) -> NodeId {
        if *line_ends == ranges("\n\n") {
            return self.guard(if is_start { Look::StartLF } else { Look::EndLF }, start);
        }
        let others = self.set_node(self.all.difference(line_ends), start);
        self.look(others, is_start, true, start)
    }

    /// Holds at the end, and before a line end that is the last character.
    pub(super) fn final_edge(&mut self, line_ends: SymbolSet, start: usize) -> NodeId {
        let body = self.set_node(line_ends, start);
        let optional = self
            .pattern
            .push(Kind::Repeat(Repeat { body, min: 0, max: Some(1), greedy: true }), self.span(start));
        let end = self.guard(Look::End, start);
        let both = self.pattern.push_joined(Kind::Concat, &[optional, end], self.span(start));
        self.look(both, false, false, start)
    }

    /// Holds where the neighbours before and after are in a set, or not.
    pub(super) fn between(&mut self, set: &SymbolSet, are_in: [bool; 2], start: usize) -> NodeId {
        let body = self.set_node(set.clone(), start);
        let sides = [self.look(body, true, !are_in[0], start), self.look(body, false, !are_in[1], start)];
        self.pattern.push_joined(Kind::Concat, &sides, self.span(start))
    }

    /// `\b`, or `\B`.
    pub(super) fn boundary(&mut self, word: &SymbolSet, is_negated: bool, start: usize) -> NodeId {
        if *word == ranges(ASCII_WORD) {
            return self.guard(if is_negated { Look::WordAsciiNegate } else { Look::WordAscii }, start);
        }
        let cases = [true, false].map(|before| self.between(word, [before, before == is_negated], start));
        self.pattern.push_joined(Kind::Alternation, &cases, self.span(start))
    }
}
