//! Sets of characters, and the members of a class in brackets.

use nerode_automata::{Symbol, SymbolSet};

use super::super::unicode::Folding;
use super::{Last, Outcome, Parser};
use crate::pattern::NodeId;

/// What an escape, or a member of a class, stands for.
pub(super) enum Member {
    One(Symbol),
    Class(SymbolSet),
}

/// The members of a class so far.
#[derive(Default)]
pub(super) struct Members {
    /// Characters and ranges, whose other cases count too.
    spelled: Vec<(Symbol, Symbol)>,
    /// Classes such as `\w`, which come with all their cases.
    named: Vec<(Symbol, Symbol)>,
}

/// Sorting makes a range cost about this many steps.
const RANGE_STEPS: usize = 16;
/// What it takes to look up a named class, or to fold all cased characters.
const TABLE_STEPS: usize = 50_000;

/// The control character that `\t` and the like stand for, if the letter is among a dialect's.
pub(super) fn control(letter: char, letters: &str) -> Option<Symbol> {
    let all = [('a', 7), ('b', 8), ('t', 9), ('n', 10), ('v', 11), ('f', 12), ('r', 13), ('e', 27)];
    all.into_iter().find(|known| known.0 == letter && letters.contains(letter)).map(|known| known.1)
}

impl Parser<'_> {
    /// The next character or escape of the class that opens at `start`.
    pub(super) fn member(
        &mut self,
        start: usize,
        escape: fn(&mut Parser<'_>, usize) -> Outcome<Member>,
    ) -> Outcome<Member> {
        match self.next() {
            Some('\\') => escape(self, self.at - 1),
            Some(character) => Ok(Member::One(character.into())),
            None => Err(self.unclosed_class(start)),
        }
    }

    /// The union of the Unicode classes with these queries, which have spaces between them.
    pub(super) fn named(&mut self, queries: &str) -> Option<SymbolSet> {
        if !self.named_classes.contains_key(queries) {
            let union = |all: SymbolSet, query| Some(all.union(&self.unicode.class(query)?));
            let set = queries.split(' ').try_fold(SymbolSet::default(), union);
            self.meter.spend(TABLE_STEPS);
            // The next check reports this.
            let _ =
                self.meter.hold(set.as_ref().map_or(0, |set| size_of_val(set.ranges())) + queries.len() + 64);
            self.named_classes.insert(queries.to_owned(), set);
        }
        self.named_classes[queries].clone()
    }

    pub(super) fn folded(&mut self, set: &SymbolSet, folding: Folding) -> SymbolSet {
        self.meter.spend(if folding == Folding::None {
            0
        } else {
            (RANGE_STEPS * set.len()).min(TABLE_STEPS)
        });
        self.unicode.folded(set, folding)
    }

    /// A set, or all that is not in it.
    pub(super) fn negated_if(&mut self, is_negated: bool, set: SymbolSet) -> SymbolSet {
        self.meter.spend(RANGE_STEPS * set.ranges().len());
        if is_negated { self.all.difference(&set) } else { set.intersection(&self.all) }
    }

    pub(super) fn set_node(&mut self, set: SymbolSet, start: usize) -> NodeId {
        let set = self.negated_if(false, set);
        let kind = self.pattern.set(set);
        self.pattern.push(kind, self.span(start))
    }

    pub(super) fn add_set(&mut self, set: SymbolSet, start: usize) {
        let node = self.set_node(set, start);
        self.add(node, Last::Atom, start);
    }

    /// Adds a member that stands by itself.
    pub(super) fn add_alone(&mut self, member: Member, folding: Folding, start: usize) {
        let set = match member {
            Member::One(symbol) => self.folded(&SymbolSet::single(symbol), folding),
            Member::Class(set) => set,
        };
        self.add_set(set, start);
    }

    /// Adds `.`, which takes no line end unless a flag says so.
    pub(super) fn add_dot(&mut self, line_ends: SymbolSet, start: usize) {
        let set = self.negated_if(true, if self.flags.dot_all { SymbolSet::default() } else { line_ends });
        self.add_set(set, start);
    }

    /// Adds a member to a class, or the range from it to another, which begins at a place.
    pub(super) fn add_member(
        &mut self,
        members: &mut Members,
        first: Member,
        last: Option<Member>,
        start: usize,
    ) -> Outcome {
        let steps = if let Member::Class(set) = &first { set.ranges().len() } else { 1 };
        match (first, last) {
            (Member::One(symbol), None) => members.spelled.push((symbol, symbol)),
            (Member::Class(set), None) => members.named.extend(set.ranges()),
            (Member::One(first), Some(Member::One(last))) if first <= last => {
                members.spelled.push((first, last))
            }
            _ => return Err(self.bad_range(start)),
        }
        self.count(
            2 * RANGE_STEPS * steps,
            2 * (size_of_val(&members.spelled[..]) + size_of_val(&members.named[..])),
        )
    }

    /// Cases are folded before a class is negated, so `[^a]` then lacks `A` too.
    pub(super) fn add_class(&mut self, members: Members, folding: Folding, is_negated: bool, start: usize) {
        let set = self.folded(&SymbolSet::from_ranges(members.spelled), folding);
        let set = self.negated_if(is_negated, set.union(&SymbolSet::from_ranges(members.named)));
        self.add_set(set, start);
    }

    /// Passes the hyphen of a range, if one follows that does not end the class.
    pub(super) fn eat_hyphen(&mut self) -> bool {
        !self.sees("-]") && self.eat("-")
    }
}
