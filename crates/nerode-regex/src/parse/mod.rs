//! Regex text to a [`Pattern`].
//!
//! regex-syntax parses the text. Each leaf is translated under the flags in force, and the tree above the
//! leaves is taken from the AST, because regex-syntax's HIR has no spans.

mod advice;
mod class;
mod definitions;
mod errors;
mod groups;
mod leaf;
mod textbook;
mod tree;

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Excerpt, Span};
use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange};
use rustc_hash::FxHashMap;

pub use definitions::Definitions;
use leaf::{Flags, Leaves};
pub(crate) use textbook::{NOTHING, is_textbook_mark};
use tree::Tree;

use crate::Pattern;
use crate::pattern::{Around, Assertion, Children, EmptyTurn, Kind, NodeId, Repeat};

/// What a task of the walk costs, with its look-up of a leaf.
const TASK_STEPS: usize = 8;
/// About what a diagnostic takes with its texts.
const DIAGNOSTIC_BYTES: usize = 512;

/// How to read a regex.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dialect<'a> {
    /// Whether symbols are bytes, with `(?-u)` as the default.
    pub bytes: bool,
    /// Whether `(?i)` is the default.
    pub ignore_case: bool,
    /// The definitions, if the regex belongs to a lexer.
    pub definitions: Option<&'a Definitions>,
}

impl Pattern {
    /// Parses a regex. Errors and warnings go to `diagnostics`, with spans in the excerpt's source.
    /// The meter goes on holding the pattern, so that many patterns can share a limit.
    pub fn parse(
        regex: &Excerpt,
        dialect: Dialect<'_>,
        meter: &mut Meter,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let tree = Tree::parse(regex, dialect.definitions.is_some(), false, meter)
            .map_err(|error| diagnostics.push(error))
            .ok()?;
        let mut walk = Walk {
            pattern: Self::default(),
            leaves: Leaves::new(dialect.bytes, dialect.definitions.is_some()),
            flags: Flags::new(dialect),
            definitions: dialect.definitions,
            inserted: FxHashMap::default(),
            tasks: vec![Task::Visit(&tree, &tree.ast)],
            done: Vec::new(),
            diagnostics: Vec::new(),
            meter,
            failed: false,
        };
        let outcome = walk.run();
        let Walk { pattern, diagnostics: found, failed, .. } = walk;
        meter.release(tree.bytes);
        let outcome = outcome.and(meter.hold(pattern.bytes() + DIAGNOSTIC_BYTES * found.len()));
        if let Err(error) = outcome {
            diagnostics.push(Diagnostic::from(error).label(regex.span(), "while parsing this"));
            return None;
        }
        diagnostics.extend(found);
        let pattern = (!failed).then_some(pattern)?;
        pattern.check_size(meter.limits()).map_err(|error| diagnostics.push(error)).ok()?;
        Some(pattern)
    }

    /// The pattern that matches exactly a text.
    pub fn literal(
        text: &Excerpt,
        dialect: Dialect<'_>,
        meter: &mut Meter,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let mut regex = Excerpt::new("", text.span().start);
        for (at, character) in text.text.char_indices() {
            regex_syntax::escape_into(character.encode_utf8(&mut [0; 4]), &mut regex.text);
            let end = text.locate(at..at + character.len_utf8()).end;
            if regex.span().end != end {
                regex.anchor(regex.text.len(), end);
            }
        }
        Self::parse(&regex, dialect, meter, diagnostics)
    }
}

enum Task<'a> {
    Visit(&'a Tree, &'a Ast),
    /// Visits these in turn.
    VisitEach(&'a Tree, &'a [Ast]),
    /// Joins the last so many finished nodes.
    Join(fn(Children) -> Kind, usize, Span),
    Repeat {
        min: u32,
        max: Option<u32>,
        greedy: bool,
        span: Span,
    },
    /// Makes the last finished node the body of a look-around.
    Around {
        is_behind: bool,
        is_negated: bool,
        span: Span,
    },
    /// Puts the last finished node in a group with a number, or else in an atomic one.
    Wrap(Option<u32>, Span),
    /// Ends a group, which may be the use of a definition, and restores the flags outside it.
    Close(Flags, Option<&'a str>, Span),
}

struct Walk<'a, 'd> {
    pattern: Pattern,
    leaves: Leaves<'a>,
    flags: Flags,
    definitions: Option<&'a Definitions>,
    inserted: FxHashMap<(&'a str, Flags), NodeId>,
    tasks: Vec<Task<'a>>,
    done: Vec<NodeId>,
    diagnostics: Vec<Diagnostic>,
    meter: &'d mut Meter,
    failed: bool,
}

impl<'a> Walk<'a, '_> {
    fn run(&mut self) -> Result<(), LimitError> {
        while let Some(task) = self.tasks.pop() {
            self.perform(task);
            self.meter.spend(TASK_STEPS);
            let own = self.leaves.bytes() + DIAGNOSTIC_BYTES * self.diagnostics.len();
            self.meter.check(0, self.pattern.bytes() + own)?;
        }
        Ok(())
    }

    fn finish(&mut self, kind: Kind, span: Span) {
        self.done.push(self.pattern.push(kind, span));
    }

    /// Goes on after an error, to find the others too.
    fn fail(&mut self, error: Option<Diagnostic>, span: Span) {
        self.diagnostics.extend(error);
        self.failed = true;
        self.finish(Kind::Empty, span);
    }

    fn perform(&mut self, task: Task<'a>) {
        match task {
            Task::Visit(tree, ast) => self.visit(tree, ast),
            Task::VisitEach(tree, asts) => {
                let Some((first, rest)) = asts.split_first() else { return };
                self.tasks.extend([Task::VisitEach(tree, rest), Task::Visit(tree, first)]);
            }
            Task::Join(kind, count, span) => {
                let first = self.done.len() - count;
                let kind = self.pattern.join(kind, &self.done[first..]);
                self.done.truncate(first);
                self.finish(kind, span);
            }
            Task::Repeat { min, max, greedy, span } => {
                let Some(body) = self.done.pop() else { return };
                if !greedy && max != Some(min) && !self.flags.is_in_look_around {
                    self.pattern.lazy_repeat.get_or_insert(span.clone());
                }
                self.finish(Kind::Repeat(Repeat { body, min, max, greedy }), span);
            }
            Task::Around { is_behind, is_negated, span } => {
                let Some(body) = self.done.pop() else { return };
                if self.definitions.is_some() && self.pattern.node(body).longest == u32::MAX {
                    return self.fail(Some(advice::unbounded_look_around(span.clone(), is_behind)), span);
                }
                let kind = self.pattern.assertion(Assertion::Around(Around { body, is_behind, is_negated }));
                self.finish(kind, span);
            }
            Task::Wrap(number, span) => {
                let Some(body) = self.done.pop() else { return };
                let body = self.pattern.push(self.pattern.node(body).kind, span.clone());
                self.finish(number.map_or(Kind::Atomic(body), |number| Kind::Capture(body, number)), span);
            }
            Task::Close(flags, definition, span) => {
                self.flags = flags;
                let Some(node) = self.done.pop() else { return };
                if let Some(name) = definition {
                    self.inserted.insert((name, flags), node);
                }
                self.finish(self.pattern.node(node).kind, span);
            }
        }
    }

    fn visit(&mut self, tree: &'a Tree, ast: &'a Ast) {
        let span = tree.locate(ast.span());
        if let Ast::ClassBracketed(class) = ast {
            self.diagnostics.extend(tree.misplaced_references(&class.span));
        }
        match ast {
            Ast::Empty(_) => self.finish(Kind::Empty, span),
            Ast::Flags(set) => {
                self.flags.apply(&set.flags);
                self.finish(Kind::Empty, span);
            }
            Ast::Concat(concat) => self.visit_all(tree, &concat.asts, Kind::Concat, span),
            Ast::Alternation(alternation) => self.visit_all(tree, &alternation.asts, Kind::Alternation, span),
            Ast::Repetition(repetition) => self.visit_repetition(tree, repetition, span),
            Ast::Group(group) => self.visit_group(tree, group, span),
            _ => match self.leaves.translate(tree, ast, self.flags, &mut self.pattern, self.meter) {
                Ok(kind) => self.finish(kind, span),
                Err(error) => self.fail(Some(error), span),
            },
        }
    }

    fn visit_group(&mut self, tree: &'a Tree, group: &'a ast::Group, span: Span) {
        let (opening, text) = (tree.opening(group), &tree.regex.text);
        if let Some(name) = opening.and_then(|opening| opening.name(text)) {
            return self.insert(name, span);
        }
        self.tasks.push(Task::Close(self.flags, None, span.clone()));
        match (opening.map(|opening| opening.mark(text)), &group.kind) {
            (Some(">"), _) => {
                // The crate has no atomic groups, so with them loops are those of the engines that have.
                self.pattern.engine.empty_turn = EmptyTurn::EndsLoop;
                self.tasks.push(Task::Wrap(None, span));
            }
            (Some(mark), _) => {
                self.tasks.push(Task::Around {
                    is_behind: mark.starts_with('<'),
                    is_negated: mark.ends_with('!'),
                    span,
                });
                self.flags.is_in_look_around = true;
            }
            (_, GroupKind::NonCapturing(flags)) => self.flags.apply(flags),
            (_, GroupKind::CaptureName { name, .. }) => {
                self.pattern.named_group.get_or_insert(tree.locate(&name.span));
                self.begin_capture(Some(&name.name), span);
            }
            (_, GroupKind::CaptureIndex(_)) => self.begin_capture(None, span),
        }
        self.tasks.push(Task::Visit(tree, &group.ast));
    }

    fn begin_capture(&mut self, name: Option<&str>, span: Span) {
        if self.definitions.is_none() {
            self.pattern.engine.group_names.push(name.map(str::to_owned));
            self.tasks.push(Task::Wrap(Some(self.pattern.engine.group_names.len() as u32), span));
        }
    }

    fn visit_all(&mut self, tree: &'a Tree, asts: &'a [Ast], kind: fn(Children) -> Kind, span: Span) {
        self.tasks.extend([Task::Join(kind, asts.len(), span), Task::VisitEach(tree, asts)]);
    }

    fn visit_repetition(&mut self, tree: &'a Tree, repetition: &'a ast::Repetition, span: Span) {
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        if repetition.op.kind == RepetitionKind::OneOrMore && matches!(*repetition.ast, Ast::Repetition(_)) {
            self.diagnostics
                .push(advice::possessive(tree.locate(&repetition.op.span), self.definitions.is_some()));
        }
        let greedy = repetition.greedy != self.flags.swap_greed;
        self.tasks.extend([Task::Repeat { min, max, greedy, span }, Task::Visit(tree, &repetition.ast)]);
    }

    fn insert(&mut self, name: &'a str, span: Span) {
        if let Some(&node) = self.inserted.get(&(name, self.flags)) {
            return self.finish(self.pattern.node(node).kind, span);
        }
        let definition = self.definitions.map_or(Err(None), |definitions| definitions.get(name, &span));
        match definition.and_then(|definition| definition.tree(self.flags.verbose).map_err(Some)) {
            Ok(tree) => {
                self.tasks.extend([Task::Close(self.flags, Some(name), span), Task::Visit(tree, &tree.ast)])
            }
            Err(error) => self.fail(error, span),
        }
    }
}
