//! A pattern from a regex that regex-syntax has already translated, for a front end that must read it as that crate does.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Span};
use regex_syntax::hir::{self, Class, Hir, HirKind};

use crate::Pattern;
use crate::look::Guard;
use crate::pattern::{Assertion, Kind, NodeId, Repeat};
use crate::symbols::symbols;

/// What a node costs, with the look-up of its set.
const NODE_STEPS: usize = 32;

impl Pattern {
    /// The pattern for all strings of a tree, so that no repeat is lazy. Each of its nodes stands at `span`.
    ///
    /// Without `bytes`, the tree must match only UTF-8. With it, it must have no Unicode word boundary.
    pub fn of_hir(tree: &Hir, bytes: bool, span: Span, meter: &mut Meter) -> Result<Self, Diagnostic> {
        Self::of_hir_with(tree, bytes, false, span, meter)
    }

    /// The same, which with `keeps_order` has the groups and the lazy repeats.
    pub(crate) fn of_hir_with(
        tree: &Hir,
        bytes: bool,
        keeps_order: bool,
        span: Span,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let walk = Walk {
            pattern: Self::default(),
            done: Vec::new(),
            bytes,
            keeps_order,
            span: span.clone(),
            meter,
        };
        let pattern =
            hir::visit(tree, walk).and_then(|pattern| meter.hold(pattern.bytes()).map(|()| pattern));
        let pattern = pattern.map_err(|error| Diagnostic::from(error).at(span))?;
        pattern.check_size(meter.limits()).map(|()| pattern)
    }
}

struct Walk<'a> {
    pattern: Pattern,
    /// The nodes that wait for their parents.
    done: Vec<NodeId>,
    bytes: bool,
    keeps_order: bool,
    span: Span,
    meter: &'a mut Meter,
}

impl hir::Visitor for Walk<'_> {
    type Output = Pattern;
    type Err = LimitError;

    fn finish(self) -> Result<Pattern, LimitError> {
        Ok(self.pattern)
    }

    fn visit_post(&mut self, tree: &Hir) -> Result<(), LimitError> {
        let Self { pattern, bytes, span, .. } = self;
        let first = self.done.len() - tree.kind().subs().len();
        let (children, set) = (&self.done[first..], || symbols(tree.kind(), *bytes).unwrap_or_default());
        let kind = match tree.kind() {
            HirKind::Empty => Kind::Empty,
            HirKind::Literal(literal) => match std::str::from_utf8(&literal.0) {
                Ok(text) if !*bytes => {
                    pattern.sequence(&mut text.chars().map(|it| (it.into(), it.into())), span)
                }
                _ => pattern.sequence(&mut literal.0.iter().map(|&it| (it.into(), it.into())), span),
            },
            HirKind::Class(Class::Unicode(_)) => pattern.character(set(), *bytes, span),
            HirKind::Class(Class::Bytes(_)) => pattern.set(set()),
            HirKind::Look(look) => pattern.assertion(Assertion::Guard(Guard::new(*look))),
            HirKind::Repetition(repeat) => {
                let greedy = repeat.greedy || !self.keeps_order;
                Kind::Repeat(Repeat { body: children[0], min: repeat.min, max: repeat.max, greedy })
            }
            HirKind::Capture(group) if self.keeps_order => Kind::Capture(children[0], group.index),
            HirKind::Capture(_) | HirKind::Concat(_) => pattern.join(Kind::Concat, children),
            HirKind::Alternation(_) => pattern.join(Kind::Alternation, children),
        };
        self.done.truncate(first);
        self.done.push(pattern.push(kind, span.clone()));
        self.meter.spend(NODE_STEPS);
        self.meter.check(0, pattern.bytes())
    }
}
