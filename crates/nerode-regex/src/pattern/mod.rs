//! A parsed regex, with flags and definitions resolved and spans kept.
//!
//! Nodes stand in one list, each after its children, so no pass needs recursion. A definition that is
//! used twice is one node with two parents: its size is known before anything is written out.

mod engine;
mod queries;
#[cfg(feature = "languages")]
mod shapes;

use nerode_automata::{Limit, Limits, Symbol, SymbolSet};
use nerode_text::{Diagnostic, Span};
use rustc_hash::FxHashMap;

pub(crate) use engine::{EmptyTurn, Engine};
#[cfg(feature = "languages")]
pub(crate) use shapes::Shapes;

use crate::look::Guard;
use crate::thompson::STATE_BYTES;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(u32);

impl NodeId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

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
    /// A group with its number. This and the rest never stand in a lexer.
    Capture(NodeId, u32),
    Atomic(NodeId),
    /// Holds if a group has taken part so far, or if it has not.
    IfGroup(u32, bool),
    /// The match is said to start here.
    Restart,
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
    pub(crate) shortest: u32,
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
    pub(crate) engine: Engine,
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

    /// Every node, each after its parts.
    pub(crate) fn ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.nodes.len() as u32).map(NodeId)
    }

    /// The nodes right inside one, but for the body of a look-around.
    pub(crate) fn parts(&self, id: NodeId) -> &[NodeId] {
        match &self.node(id).kind {
            Kind::Concat(children) | Kind::Alternation(children) => self.children(*children),
            Kind::Repeat(Repeat { body, .. }) | Kind::Capture(body, _) | Kind::Atomic(body) => {
                std::slice::from_ref(body)
            }
            _ => &[],
        }
    }

    /// The look-around that a node is.
    pub(crate) fn around(&self, id: NodeId) -> Option<Around> {
        let Kind::Assertion(number) = self.node(id).kind else { return None };
        self.assertions[number as usize].around()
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
            Kind::Empty | Kind::Set(_) | Kind::Assertion(_) | Kind::IfGroup(..) | Kind::Restart => 0,
            Kind::Capture(body, _) | Kind::Atomic(body) => self.node(body).inner_states,
            Kind::Concat(children) => sum(children, 1) - 1,
            Kind::Alternation(children) => sum(children, 2),
            Kind::Repeat(repeat) => {
                let (body, (needed, optional)) = (self.node(repeat.body).inner_states, repeat.copies());
                let size = |copies: usize, each: usize| body.saturating_add(each).saturating_mul(copies);
                size(needed, 1).saturating_add(size(optional, 2)).saturating_sub(usize::from(optional == 0))
            }
        };
        let (shortest, longest) = self.lengths(kind);
        self.engine.is_ordered |= matches!(kind, Kind::Atomic(_) | Kind::IfGroup(..));
        self.nodes.push(Node { kind, span, inner_states, shortest, longest });
        self.root()
    }

    fn lengths(&self, kind: Kind) -> (u32, u32) {
        let of = |&id: &NodeId| (self.node(id).shortest, self.node(id).longest);
        match kind {
            Kind::Empty | Kind::Assertion(_) | Kind::IfGroup(..) | Kind::Restart => (0, 0),
            Kind::Set(_) => (1, 1),
            Kind::Capture(body, _) | Kind::Atomic(body) => of(&body),
            Kind::Concat(children) => (self.children(children).iter().map(of))
                .fold((0, 0), |a, b| (b.0.saturating_add(a.0), b.1.saturating_add(a.1))),
            Kind::Alternation(children) => self
                .children(children)
                .iter()
                .map(of)
                .fold((u32::MAX, 0), |a, b| (a.0.min(b.0), a.1.max(b.1))),
            Kind::Repeat(Repeat { body, min, max, .. }) => {
                (of(&body).0.saturating_mul(min), of(&body).1.saturating_mul(max.unwrap_or(u32::MAX)))
            }
        }
    }

    /// The concatenation or alternation of these nodes, as a node.
    pub(crate) fn push_joined(&mut self, kind: fn(Children) -> Kind, nodes: &[NodeId], span: Span) -> NodeId {
        let kind = self.join(kind, nodes);
        self.push(kind, span)
    }

    pub(crate) fn make_root(&mut self, id: NodeId) {
        if id != self.root() {
            self.nodes.push(self.node(id).clone());
        }
    }

    /// Any number of symbols of a set.
    pub(crate) fn push_any(&mut self, symbols: &SymbolSet, greedy: bool, at: usize) -> NodeId {
        self.sets.push(symbols.clone());
        let body = self.push(Kind::Set(self.sets.len() as u32 - 1), at..at);
        self.push(Kind::Repeat(Repeat { body, min: 0, max: None, greedy }), at..at)
    }

    /// Makes the pattern stand for the strings over `symbols` that contain a match.
    pub(crate) fn surround(&mut self, symbols: &SymbolSet) {
        let (root, Span { start, end }) = (self.root(), self.span());
        let [before, after] = [start, end].map(|at| self.push_any(symbols, true, at));
        self.push_joined(Kind::Concat, &[before, root, after], start..end);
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
}
