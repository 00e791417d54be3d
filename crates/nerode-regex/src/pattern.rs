//! A parsed regex, with flags and definitions resolved and spans kept.
//!
//! Nodes stand in one list, each after its children, so no pass needs recursion. A definition that is
//! used twice is one node with two parents: its size is known before anything is written out.

use nerode_automata::{Limit, Limits, Symbol, SymbolSet};
use nerode_text::{Diagnostic, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::look::Guard;
use crate::thompson::STATE_BYTES;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeId(u32);

/// A run of `Pattern::children`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Children(u32, u32);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Empty,
    /// One symbol of a set, by its index in `Pattern::sets`.
    Set(u32),
    /// By its index in `Pattern::assertions`.
    Assertion(u32),
    Concat(Children),
    Alternation(Children),
    Repeat(Repeat),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Assertion {
    Guard(Guard),
    #[cfg(feature = "parser")]
    Around(Around),
}

/// A look-ahead or look-behind.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Around {
    pub(crate) body: NodeId,
    pub(crate) is_behind: bool,
    pub(crate) is_negated: bool,
}

impl Assertion {
    fn guard(self) -> Option<Guard> {
        match self {
            Self::Guard(guard) => Some(guard),
            #[cfg(feature = "parser")]
            Self::Around(_) => None,
        }
    }

    pub(crate) fn around(self) -> Option<Around> {
        match self {
            #[cfg(feature = "parser")]
            Self::Around(around) => Some(around),
            Self::Guard(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Repeat {
    pub(crate) body: NodeId,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greedy: bool,
}

impl Repeat {
    /// The copies that must be passed, and then those that may be skipped or repeated.
    pub(crate) fn copies(self) -> (usize, usize) {
        match self.max {
            Some(max) => (self.min as usize, (max - self.min) as usize),
            None => (self.min.saturating_sub(1) as usize, 1),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    /// The states of its Thompson fragment between the first and the last.
    pub(crate) inner_states: usize,
    /// The most symbols that it reads, or `u32::MAX` if there is no bound.
    pub(crate) longest: u32,
}

impl Node {
    pub(crate) fn state_count(&self) -> usize {
        self.inner_states.saturating_add(2)
    }
}

/// A parsed regex.
#[derive(Clone, Debug, Default)]
pub struct Pattern {
    /// The last is the root.
    nodes: Vec<Node>,
    children: Vec<NodeId>,
    pub(crate) sets: Vec<SymbolSet>,
    set_numbers: FxHashMap<SymbolSet, u32>,
    /// The ranges in all of `sets`.
    range_count: usize,
    /// Each after those inside it.
    pub(crate) assertions: Vec<Assertion>,
    /// Where the first lazy repeat stands, outside any look-around.
    pub(crate) lazy_repeat: Option<Span>,
    /// Where the first group with a name opens.
    pub(crate) named_group: Option<Span>,
}

impl Pattern {
    /// The pattern that matches nothing, as if it stood at a place.
    pub fn nothing(span: Span) -> Self {
        let mut pattern = Self::default();
        let kind = pattern.set(SymbolSet::default());
        pattern.push(kind, span);
        pattern
    }

    pub(crate) fn assertion(&mut self, assertion: Assertion) -> Kind {
        self.assertions.push(assertion);
        Kind::Assertion(self.assertions.len() as u32 - 1)
    }

    pub(crate) fn guards(&self) -> impl Iterator<Item = Guard> {
        self.assertions.iter().filter_map(|assertion| assertion.guard())
    }

    fn arounds(&self) -> impl Iterator<Item = Around> {
        self.assertions.iter().filter_map(|assertion| assertion.around())
    }

    /// The nodes inside look-arounds.
    pub(crate) fn nodes_looked_at(&self) -> impl Iterator<Item = &Node> {
        let (mut pending, mut seen) =
            (Vec::from_iter(self.arounds().map(|it| it.body)), FxHashSet::default());
        std::iter::from_fn(move || {
            let node = self.node(std::iter::from_fn(|| pending.pop()).find(|id| seen.insert(id.0))?);
            match node.kind {
                Kind::Concat(children) | Kind::Alternation(children) => {
                    pending.extend(self.children(children))
                }
                Kind::Repeat(repeat) => pending.push(repeat.body),
                _ => {}
            }
            Some(node)
        })
    }

    pub(crate) fn sets_looked_at(&self) -> impl Iterator<Item = &SymbolSet> {
        let set = |node: &Node| if let Kind::Set(set) = node.kind { Some(set as usize) } else { None };
        self.nodes_looked_at().filter_map(set).map(|set| &self.sets[set])
    }

    /// Where each character or class stands in the source.
    pub(crate) fn set_spans(&self) -> impl Iterator<Item = Span> {
        self.nodes.iter().filter(|node| matches!(node.kind, Kind::Set(_))).map(|node| node.span.clone())
    }

    /// The memory in use. Each set stands both in the list and in the table.
    pub fn bytes(&self) -> usize {
        let sets = 2 * (size_of_val(&self.sets[..]) + self.range_count * size_of::<(Symbol, Symbol)>());
        size_of::<Self>()
            + size_of_val(&self.nodes[..])
            + size_of_val(&self.children[..])
            + size_of_val(&self.assertions[..])
            + sets
    }

    pub(crate) fn root(&self) -> NodeId {
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    pub(crate) fn children(&self, children: Children) -> &[NodeId] {
        &self.children[children.0 as usize..children.1 as usize]
    }

    pub(crate) fn set(&mut self, set: SymbolSet) -> Kind {
        Kind::Set(*self.set_numbers.entry(set).or_insert_with_key(|set| {
            self.range_count += set.ranges().len();
            self.sets.push(set.clone());
            self.sets.len() as u32 - 1
        }))
    }

    /// The concatenation or alternation of these nodes.
    pub(crate) fn join(&mut self, kind: fn(Children) -> Kind, nodes: &[NodeId]) -> Kind {
        match nodes {
            [] => Kind::Empty,
            [only] => self.node(*only).kind,
            _ => {
                let first = self.children.len() as u32;
                self.children.extend_from_slice(nodes);
                kind(Children(first, self.children.len() as u32))
            }
        }
    }

    pub(crate) fn push(&mut self, kind: Kind, span: Span) -> NodeId {
        let sum = |children: Children, each: usize| {
            let sizes = self
                .children(children)
                .iter()
                .map(|&child| self.node(child).inner_states.saturating_add(each));
            sizes.fold(0, usize::saturating_add)
        };
        let inner_states = match kind {
            Kind::Empty | Kind::Set(_) | Kind::Assertion(_) => 0,
            Kind::Concat(children) => sum(children, 1) - 1,
            Kind::Alternation(children) => sum(children, 2),
            Kind::Repeat(repeat) => {
                let (body, (needed, optional)) = (self.node(repeat.body).inner_states, repeat.copies());
                let size = |copies: usize, each: usize| body.saturating_add(each).saturating_mul(copies);
                size(needed, 1).saturating_add(size(optional, 2)).saturating_sub(usize::from(optional == 0))
            }
        };
        let lengths =
            |children: Children| self.children(children).iter().map(|&child| self.node(child).longest);
        let longest = match kind {
            Kind::Empty | Kind::Assertion(_) => 0,
            Kind::Set(_) => 1,
            Kind::Concat(children) => lengths(children).fold(0, u32::saturating_add),
            Kind::Alternation(children) => lengths(children).max().unwrap_or(0),
            Kind::Repeat(repeat) => {
                self.node(repeat.body).longest.saturating_mul(repeat.max.unwrap_or(u32::MAX))
            }
        };
        self.nodes.push(Node { kind, span, inner_states, longest });
        self.root()
    }

    /// Makes the pattern stand for the strings over `symbols` that contain a match.
    pub(crate) fn surround(&mut self, symbols: &SymbolSet) {
        let (root, Span { start, end }) = (self.root(), self.span());
        self.sets.push(symbols.clone());
        let any = Kind::Set(self.sets.len() as u32 - 1);
        let [before, after] = [start, end].map(|at| {
            let body = self.push(any, at..at);
            self.push(Kind::Repeat(Repeat { body, min: 0, max: None, greedy: true }), at..at)
        });
        let whole = self.join(Kind::Concat, &[before, root, after]);
        self.push(whole, start..end);
    }

    /// Where the pattern stands in its source.
    pub fn span(&self) -> Span {
        self.node(self.root()).span.clone()
    }

    /// Where the first lazy repeat stands, if there is one. Inside a look-around, laziness changes nothing.
    pub fn lazy_repeat(&self) -> Option<Span> {
        self.lazy_repeat.clone()
    }

    /// Where the first group with a name opens, if there is one.
    pub fn named_group(&self) -> Option<Span> {
        self.named_group.clone()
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
                Kind::Repeat(Repeat { body, min: 1, max: Some(1), .. }) => pending.push(body),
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
                    Kind::Alternation(_) | Kind::Repeat(_) => pending.clear(),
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

    /// The states of the Thompson NFA.
    pub fn state_count(&self) -> usize {
        self.node(self.root()).state_count()
    }

    /// Refuses a pattern whose NFA would be too large, and points at the smallest part that is.
    pub(crate) fn check_size(&self, limits: &Limits) -> Result<(), Diagnostic> {
        let check = |states: usize| {
            limits.check(Limit::NfaStates, states)?;
            limits.check(Limit::Memory, states.saturating_mul(STATE_BYTES))
        };
        let looking = self.arounds().map(|around| self.node(around.body).state_count());
        check(looking.fold(self.state_count(), usize::saturating_add)).map_err(|error| {
            let culprit = self.nodes.iter().find(|node| check(node.inner_states).is_err());
            Diagnostic::from(error)
                .label(culprit.map_or(self.span(), |node| node.span.clone()), "too large when written out")
        })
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
