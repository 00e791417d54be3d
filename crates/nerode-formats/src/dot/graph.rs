//! DOT statements to nodes and edges, with the attributes that bear on an automaton.
//!
//! As in Graphviz, a default applies to what is first mentioned after it, to the end of its braces.
//! Open braces are kept on a stack, so nesting costs no recursion.

use nerode_automata::{Limit, Meter};
use nerode_text::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::text::shown;
use super::tokens::{Kind, Token, Tokens};
use crate::counting::admit_text;

#[derive(Clone, Copy)]
pub(super) enum Key {
    Label,
    Shape,
    Style,
    Peripheries,
    Root,
    Alphabet,
    Dir,
    ExternalLabel,
}

const KEYS: [&str; 8] = ["label", "shape", "style", "peripheries", "root", "alphabet", "dir", "xlabel"];

/// For each key, the number of its value among the graph's values, counted from 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Attributes([u32; KEYS.len()]);

impl Attributes {
    fn update(&mut self, newer: &Self) {
        self.0.iter_mut().zip(newer.0).filter(|pair| pair.1 > 0).for_each(|(old, new)| *old = new);
    }
}

/// The texts of attributes and their places. Nodes and edges share those of their defaults.
#[derive(Default)]
pub(super) struct Values(Vec<(Box<str>, Span)>);

impl Values {
    pub(super) fn get(&self, attributes: &Attributes, key: Key) -> Option<(&str, &Span)> {
        let (text, span) = &self.0[attributes.0[key as usize].checked_sub(1)? as usize];
        Some((text, span))
    }

    pub(super) fn text(&self, attributes: &Attributes, key: Key) -> &str {
        self.get(attributes, key).map_or("", |value| value.0)
    }

    /// The bytes of all that one node or edge has.
    pub(super) fn length(&self, attributes: &Attributes) -> usize {
        attributes
            .0
            .iter()
            .filter(|&&number| number > 0)
            .map(|&number| self.0[number as usize - 1].0.len())
            .sum()
    }
}

pub(super) struct Node {
    pub(super) id: String,
    pub(super) span: Span,
    pub(super) attributes: Attributes,
}

#[derive(Clone)]
pub(super) struct Arrow {
    pub(super) from: u32,
    pub(super) to: u32,
    pub(super) span: Span,
    pub(super) attributes: Attributes,
}

#[derive(Default)]
pub(super) struct Graph {
    pub(super) name: String,
    pub(super) nodes: Vec<Node>,
    pub(super) arrows: Vec<Arrow>,
    pub(super) values: Values,
    pub(super) attributes: Attributes,
    pub(super) span: Span,
}

/// What holds within one pair of braces.
#[derive(Default)]
struct Scope {
    node_defaults: Attributes,
    edge_defaults: Attributes,
    /// Where its nodes begin in `Parser::mentioned`.
    first_mention: usize,
    /// The ends of the unfinished statement, as ranges of `Parser::mentioned`.
    chain: Vec<Span>,
    statement_start: usize,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    token: Token,
    previous_end: usize,
    graph: Graph,
    numbers: FxHashMap<String, u32>,
    mentioned: Vec<u32>,
    subgraphs: rustc_hash::FxHashSet<String>,
    scope: Scope,
    outer: Vec<Scope>,
    /// In a strict graph, the one arrow between each two nodes.
    strict: Option<FxHashMap<(u32, u32), usize>>,
    meter: &'a mut Meter,
    /// The part of what the meter holds that goes when the parser does.
    own_bytes: usize,
}

pub(super) fn parse(text: &str, meter: &mut Meter) -> Result<Graph, Diagnostic> {
    let mut tokens = Tokens::new(text);
    let (graph, numbers, mentioned, subgraphs, scope, outer, strict) = Default::default();
    let token = tokens.next()?;
    let mut parser = Parser {
        tokens,
        token,
        previous_end: 0,
        graph,
        numbers,
        mentioned,
        subgraphs,
        scope,
        outer,
        strict,
        meter,
        own_bytes: 0,
    };
    parser.head()?;
    while parser.token.kind != Kind::Mark('}') || !parser.outer.is_empty() || !parser.scope.chain.is_empty() {
        parser.step()?;
    }
    parser.advance()?;
    while parser.eat(';')? {}
    match parser.token.kind {
        Kind::End => {
            parser.meter.release(parser.own_bytes);
            Ok(parser.graph)
        }
        _ => Err(parser.expected("the end of the file").help("keep one graph in a file")),
    }
}

impl Parser<'_> {
    fn hold_while_parsing(&mut self, bytes: usize) -> Result<(), Diagnostic> {
        self.own_bytes += bytes;
        Ok(self.meter.hold(bytes)?)
    }

    fn advance(&mut self) -> Result<Token, Diagnostic> {
        admit_text(&self.tokens.text()[self.token.span.clone()], self.meter)?;
        self.previous_end = self.token.span.end;
        Ok(std::mem::replace(&mut self.token, self.tokens.next()?))
    }

    fn eat(&mut self, mark: char) -> Result<bool, Diagnostic> {
        Ok(self.token.kind == Kind::Mark(mark) && self.advance().map(|_| true)?)
    }

    fn expected(&self, what: &str) -> Diagnostic {
        Diagnostic::error(format!("DOT needs {what} here")).at(self.token.span.clone())
    }

    fn id(&mut self, what: &str) -> Result<Token, Diagnostic> {
        match self.token.kind {
            Kind::Word(_) | Kind::Quoted(_) | Kind::Html(_) => self.advance(),
            Kind::End => Err(self.expected(&format!("{what} or `}}`")).help("the file ends too soon")),
            _ => Err(self.expected(what).help("put text with spaces or punctuation in double quotes")),
        }
    }

    /// Reads the optional name and the brace that follow `digraph` or `subgraph`.
    fn open(&mut self) -> Result<(), Diagnostic> {
        if !self.eat('{')? {
            self.id("`{`")?;
            if !self.eat('{')? {
                return Err(self.expected("`{`"));
            }
        }
        Ok(())
    }

    fn head(&mut self) -> Result<(), Diagnostic> {
        if self.token.is_keyword("strict") {
            self.strict = Some(FxHashMap::default());
            self.advance()?;
        }
        if !self.token.is_keyword("digraph") {
            return Err(self
                .expected("`digraph`")
                .help("an automaton is a directed graph: `digraph { q0 -> q1 [label=a] }`"));
        }
        self.graph.span = self.advance()?.span;
        admit_text(&self.tokens.text()[self.token.span.clone()], self.meter)?;
        self.graph.name = shown(&self.token.kind);
        self.open()
    }

    fn attribute(&mut self, key: &Token, attributes: &mut Attributes) -> Result<(), Diagnostic> {
        let value = self.id("a value")?;
        let key = shown(&key.kind);
        if let Some(at) = KEYS.iter().position(|&known| known == key) {
            let text: Box<str> = shown(&value.kind).into();
            self.meter.hold(size_of::<(Box<str>, Span)>() + text.len())?;
            self.graph.values.0.push((text, value.span));
            attributes.0[at] = self.graph.values.0.len() as u32;
        }
        Ok(())
    }

    fn attributes(&mut self) -> Result<Attributes, Diagnostic> {
        let mut attributes = Attributes::default();
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.id("an attribute or `]`")?;
                if !self.eat('=')? {
                    return Err(self
                        .expected("`=`")
                        .help(r#"put a label with commas in double quotes: `label="a,b"`"#));
                }
                self.attribute(&key, &mut attributes)?;
                let _ = self.eat(',')? || self.eat(';')?;
            }
        }
        Ok(attributes)
    }

    /// Reads a statement that sets attributes, or one end of an edge.
    fn step(&mut self) -> Result<(), Diagnostic> {
        let starts_statement = self.scope.chain.is_empty();
        if starts_statement {
            self.scope.statement_start = self.token.span.start;
            if self.eat(';')? {
                return Ok(());
            }
            if self.eat('}')? {
                let inner = std::mem::replace(&mut self.scope, self.outer.pop().unwrap_or_default());
                return self.after_end(inner.first_mention, false);
            }
            if let Some(kind) = ["node", "edge", "graph"].iter().position(|word| self.token.is_keyword(word))
            {
                self.advance()?;
                let attributes = self.attributes()?;
                [&mut self.scope.node_defaults, &mut self.scope.edge_defaults, &mut self.graph.attributes]
                    [kind]
                    .update(&attributes);
                return Ok(());
            }
        }
        if self.token.is_keyword("subgraph") || self.token.kind == Kind::Mark('{') {
            if self.token.is_keyword("subgraph") {
                self.advance()?;
                admit_text(&self.tokens.text()[self.token.span.clone()], self.meter)?;
                self.hold_while_parsing(2 * size_of::<String>() + self.token.span.len())?;
                if self.token.kind != Kind::Mark('{') && !self.subgraphs.insert(shown(&self.token.kind)) {
                    let error = Diagnostic::error("Nerode cannot open a subgraph a second time")
                        .at(self.token.span.clone());
                    return Err(error.help("join the two, or rename one"));
                }
            }
            self.open()?;
            let (node_defaults, edge_defaults) = (self.scope.node_defaults, self.scope.edge_defaults);
            let inner = Scope {
                node_defaults,
                edge_defaults,
                first_mention: self.mentioned.len(),
                ..Scope::default()
            };
            self.outer.push(std::mem::replace(&mut self.scope, inner));
            self.meter.check(0, size_of_val(&self.outer[..]))?;
            return Ok(self.meter.limits().check(Limit::Nesting, self.outer.len())?);
        }
        let (mut id, first) = (self.id("a node")?, self.mentioned.len());
        if starts_statement && self.eat('=')? {
            let mut attributes = Attributes::default();
            self.attribute(&id, &mut attributes)?;
            self.graph.attributes.update(&attributes);
            return Ok(());
        }
        loop {
            self.mention(id)?;
            while self.eat(':')? {
                self.id("a port")?;
            }
            if !self.eat(',')? {
                return self.after_end(first, true);
            }
            id = self.id("a node")?;
        }
    }

    fn mention(&mut self, token: Token) -> Result<(), Diagnostic> {
        let id = shown(&token.kind);
        let number = self.numbers.get(&id).copied();
        self.mentioned.push(number.unwrap_or(self.graph.nodes.len() as u32));
        if number.is_none() {
            self.meter.hold(size_of::<Node>() + id.len())?;
            self.hold_while_parsing(size_of::<(String, u32)>() + id.len())?;
            self.numbers.insert(id.clone(), self.graph.nodes.len() as u32);
            self.graph.nodes.push(Node { id, span: token.span, attributes: self.scope.node_defaults });
        }
        self.hold_while_parsing(size_of::<u32>())
    }

    /// Goes on to the next end of an edge, or finishes the statement.
    fn after_end(&mut self, first_mention: usize, is_node_list: bool) -> Result<(), Diagnostic> {
        self.meter.hold(size_of::<Span>())?;
        self.scope.chain.push(first_mention..self.mentioned.len());
        match self.token.kind {
            Kind::Arrow => return self.advance().map(|_| ()),
            Kind::Line => return Err(self.expected("`->`").help("a transition has a direction")),
            _ => {}
        }
        let span = self.scope.statement_start..self.previous_end;
        let (own, chain) = (self.attributes()?, std::mem::take(&mut self.scope.chain));
        self.meter.release(size_of_val(&chain[..]));
        if chain.len() == 1 && is_node_list {
            self.mentioned[first_mention..]
                .iter()
                .for_each(|&node| self.graph.nodes[node as usize].attributes.update(&own));
        }
        let mut attributes = self.scope.edge_defaults;
        attributes.update(&own);
        for ends in chain.windows(2) {
            for &from in &self.mentioned[ends[0].clone()] {
                self.meter.spend(1 + 8 * ends[1].len());
                self.meter.check(0, 0)?;
                for &to in &self.mentioned[ends[1].clone()] {
                    let next = self.graph.arrows.len();
                    match self.strict.as_mut().map_or(next, |known| *known.entry((from, to)).or_insert(next))
                    {
                        earlier if earlier < next => self.graph.arrows[earlier].attributes.update(&own),
                        _ => {
                            self.meter.hold(size_of::<Arrow>())?;
                            self.graph.arrows.push(Arrow { from, to, span: span.clone(), attributes });
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
