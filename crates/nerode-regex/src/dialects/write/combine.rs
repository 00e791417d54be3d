//! The result of an operation as a regex that has its operands' trees.

use nerode_automata::{Nfa, Universe};
use nerode_text::Source;
use regex_syntax::hir::Look;

use crate::look::Guard;
use crate::pattern::{Around, Assertion, Kind, NodeId, Repeat};
use crate::{Pattern, Regex};

/// The operations that a regex can say, some of them with look-ahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Combination {
    Union,
    Concat,
    Star,
    Intersection,
    Difference,
    Complement,
}

impl Pattern {
    /// Copies a pattern whose text stands so much further on, and returns its root.
    fn graft(&mut self, other: &Self, shift: impl Fn(usize) -> usize) -> NodeId {
        let (groups, mut copies) = (self.engine.group_names.len() as u32, Vec::<NodeId>::new());
        for id in other.ids() {
            let (node, parts) =
                (other.node(id), other.parts(id).iter().map(|part| copies[part.index()]).collect::<Vec<_>>());
            let kind = match node.kind {
                Kind::Set(set) => self.set(other.sets[set as usize].clone()),
                Kind::Assertion(number) => self.assertion(match other.assertions[number as usize] {
                    Assertion::Around(around) => {
                        Assertion::Around(Around { body: copies[around.body.index()], ..around })
                    }
                    guard => guard,
                }),
                Kind::Concat(_) => self.join(Kind::Concat, &parts),
                Kind::Alternation(_) => self.join(Kind::Alternation, &parts),
                Kind::Repeat(repeat) => Kind::Repeat(Repeat { body: parts[0], ..repeat }),
                Kind::Capture(_, number) => Kind::Capture(parts[0], groups + number),
                Kind::Atomic(_) => Kind::Atomic(parts[0]),
                kind @ (Kind::Empty | Kind::Restart | Kind::IfGroup(..)) => kind,
            };
            copies.push(self.push(kind, shift(node.span.start)..shift(node.span.end)));
        }
        self.engine.group_names.extend(other.engine.group_names.iter().cloned());
        self.engine
            .used_flags
            .iter_mut()
            .zip(other.engine.used_flags)
            .for_each(|(used, other)| *used |= other);
        self.root()
    }

    /// Holds where all the rest matches a part, or where it does not.
    fn look_at_rest(&mut self, part: NodeId, is_negated: bool) -> NodeId {
        let end = self.assertion(Assertion::Guard(Guard::new(Look::End)));
        let both = [part, self.push(end, 0..0)];
        let body = self.push_joined(Kind::Concat, &both, 0..0);
        let look = self.assertion(Assertion::Around(Around { body, is_behind: false, is_negated }));
        self.push(look, 0..0)
    }
}

/// A regex for the result of an operation, if joining the operands gives one. An anchor may spoil that.
pub fn combined(combination: Combination, operands: &[&Regex], result: &Nfa) -> Option<Regex> {
    let first = *operands.first()?;
    let engine = &first.pattern.engine;
    if operands
        .iter()
        .any(|it| it.pattern.engine.is_utf16 != engine.is_utf16 || !it.pattern.engine.tested.is_empty())
    {
        return None;
    }
    let (mut pattern, mut text, mut roots) = (Pattern::default(), String::new(), Vec::new());
    (pattern.engine.is_utf16, pattern.engine.empty_turn) = (engine.is_utf16, engine.empty_turn);
    for operand in operands {
        roots.push(pattern.graft(&operand.pattern, |at| text.len() + at - operand.span.start));
        text += operand.text();
    }
    let universe: &Universe = result.alphabet().universe();
    let (kind, parts): (fn(_) -> Kind, Vec<NodeId>) = match combination {
        Combination::Union => (Kind::Alternation, roots),
        Combination::Concat => (Kind::Concat, roots),
        Combination::Star => (
            Kind::Concat,
            vec![
                pattern.push(Kind::Repeat(Repeat { body: roots[0], min: 0, max: None, greedy: true }), 0..0),
            ],
        ),
        Combination::Intersection | Combination::Difference => {
            let looks = roots[1..]
                .iter()
                .map(|&root| pattern.look_at_rest(root, combination == Combination::Difference));
            (Kind::Concat, looks.chain([roots[0]]).collect())
        }
        Combination::Complement => {
            let symbols = pattern.symbols_of(universe);
            (
                Kind::Concat,
                vec![pattern.look_at_rest(roots[0], true), pattern.push_any(symbols.symbols(), true, 0)],
            )
        }
    };
    let written = pattern.push_joined(kind, &parts, 0..0);
    let (span, universe) = (0..text.len(), universe.clone());
    let regex = Regex {
        source: Source::new("result", text),
        span,
        pattern: Box::new(pattern),
        written,
        universe,
        ..first.clone()
    };
    let is_plain = operands.iter().all(|it| !crate::has_assertions(it) && it.universe == regex.universe);
    (is_plain || regex.nfa().ok()?.distinguish(result, &regex.limits) == Ok(None)).then_some(regex)
}
