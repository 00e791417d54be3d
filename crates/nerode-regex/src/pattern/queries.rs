//! Questions about a pattern's tree.

use std::ops::Range;

use nerode_automata::{Meter, SymbolSet};
use nerode_text::Span;
use rustc_hash::FxHashSet;

use super::{Children, Kind, Node, NodeId, Pattern, Repeat};

impl Pattern {
    /// Some nodes and all that are inside them, each once.
    pub(crate) fn nodes_within(&self, mut pending: Vec<NodeId>) -> impl Iterator<Item = &Node> {
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            let id = std::iter::from_fn(|| pending.pop()).find(|id| seen.insert(id.0))?;
            pending.extend(self.parts(id));
            pending.extend(self.around(id).map(|around| around.body));
            Some(self.node(id))
        })
    }

    /// The nodes inside look-arounds, and inside atomic groups, whose forks look ahead.
    pub(crate) fn nodes_looked_at(&self) -> impl Iterator<Item = &Node> {
        let atomic = |node: &Node| if let Kind::Atomic(body) = node.kind { Some(body) } else { None };
        self.nodes_within(
            self.arounds().map(|it| it.body).chain(self.nodes.iter().filter_map(atomic)).collect(),
        )
    }

    /// The numbers of the groups in a part.
    pub(crate) fn groups_in(&self, part: NodeId, meter: &mut Meter) -> Range<u32> {
        let number = |node: &Node| {
            meter.spend(16);
            if let Kind::Capture(_, number) = node.kind { Some(number..number + 1) } else { None }
        };
        let numbers = self.nodes_within(vec![part]).filter_map(number);
        numbers.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default()
    }

    pub(crate) fn sets_looked_at(&self) -> impl Iterator<Item = &SymbolSet> {
        let set = |node: &Node| if let Kind::Set(set) = node.kind { Some(set as usize) } else { None };
        self.nodes_looked_at().filter_map(set).map(|set| &self.sets[set])
    }

    /// Where each character or class stands in the source.
    pub(crate) fn set_spans(&self) -> impl Iterator<Item = Span> {
        self.nodes.iter().filter(|node| matches!(node.kind, Kind::Set(_))).map(|node| node.span.clone())
    }

    /// Where the first literal or class stands that has symbols, but none of these.
    pub(crate) fn first_set_outside(&self, symbols: &SymbolSet) -> Option<Span> {
        let outside =
            self.sets.iter().position(|set| !set.is_empty() && set.intersection(symbols).is_empty())?;
        self.nodes
            .iter()
            .find(|node| matches!(node.kind, Kind::Set(set) if set as usize == outside))
            .map(|node| node.span.clone())
    }

    /// The symbols of a pattern that is nothing but a choice of one symbol, such as `[ab]` or `(?i)a|b`.
    pub(crate) fn single_symbol(&self) -> Option<SymbolSet> {
        let (mut pending, mut used) = (vec![self.root()], FxHashSet::default());
        while let Some(node) = pending.pop() {
            match self.node(node).kind {
                Kind::Set(set) => drop(used.insert(set as usize)),
                Kind::Alternation(children) => pending.extend(self.children(children)),
                Kind::Repeat(Repeat { body, min: 1, max: Some(1), .. }) | Kind::Capture(body, _) => {
                    pending.push(body)
                }
                Kind::Concat(children) => {
                    let is_part = |&&child: &&NodeId| !matches!(self.node(child).kind, Kind::Empty);
                    let mut parts = self.children(children).iter().filter(is_part);
                    pending.push(*parts.next().filter(|_| parts.next().is_none())?);
                }
                _ => return None,
            }
        }
        Some(SymbolSet::from_ranges(used.into_iter().flat_map(|set| self.sets[set].ranges().iter().copied())))
    }

    /// Sets from which every match takes its first symbols, one from each.
    #[cfg(feature = "parser")]
    pub fn leading_sets(&self) -> impl Iterator<Item = &SymbolSet> {
        let mut pending = vec![self.root()];
        std::iter::from_fn(move || {
            loop {
                match self.node(pending.pop()?).kind {
                    Kind::Set(set) => return Some(&self.sets[set as usize]),
                    Kind::Empty | Kind::Assertion(_) => {}
                    Kind::Concat(children) => pending.extend(self.children(children).iter().rev()),
                    _ => pending.clear(),
                }
            }
        })
    }

    /// The part most likely to have made a DFA too large: the largest counted repeat, or else all.
    pub fn likely_culprit(&self) -> Span {
        let is_counted =
            |node: &&Node| matches!(node.kind, Kind::Repeat(repeat) if repeat.max.unwrap_or(repeat.min) > 1);
        self.nodes
            .iter()
            .filter(is_counted)
            .max_by_key(|node| node.inner_states)
            .map_or(self.span(), |node| node.span.clone())
    }

    /// For each alternative but the first, the place of its alternation and the pattern with it in front.
    #[cfg(feature = "parser")]
    pub fn with_one_alternative_first(&self) -> impl Iterator<Item = (Span, Self)> {
        let mut seen = FxHashSet::default();
        let alternations = self.nodes.iter().filter_map(move |node| match node.kind {
            Kind::Alternation(Children(first, end)) if seen.insert(first) => {
                Some((node, first as usize, end as usize))
            }
            _ => None,
        });
        alternations.flat_map(move |(node, first, end)| {
            (first + 1..end).map(move |chosen| {
                let mut variant = self.clone();
                variant.children[first..=chosen].rotate_right(1);
                (node.span.clone(), variant)
            })
        })
    }
}
