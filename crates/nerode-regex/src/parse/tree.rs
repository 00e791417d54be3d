//! regex-syntax's AST, with `(?&name)` added.
//!
//! `(?&name)` is handed to the parser as `(?:name)`, which has the same length, so every span stays true.

use std::convert::Infallible;

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Excerpt, Span};
use regex_syntax::ast::{self, Ast};

use super::errors;

/// regex-syntax cannot be stopped, so its memory is counted first, from the text. This is about what a
/// literal takes in its tree. A bracket that is still open takes three times as much.
const CHARACTER_BYTES: usize = 128;
/// What it takes to parse a character, with the allocation of its node.
const CHARACTER_STEPS: usize = 32;

/// Counts the work of parsing a text, and holds the memory of its tree. Returns how much that is.
fn reserve(text: &str, meter: &mut Meter) -> Result<usize, LimitError> {
    let weight: usize = text.chars().map(|c| if c == '(' || c == '[' { 3 } else { 1 }).sum();
    // The parser keeps the names of groups in a sorted array, and moves half of it for each new one.
    let names = text.matches("(?<").count() + text.matches("(?P<").count();
    meter.spend(weight.saturating_mul(CHARACTER_STEPS).saturating_add(names.saturating_mul(names) / 2));
    let bytes = weight.saturating_mul(CHARACTER_BYTES);
    meter.hold(bytes).map(|()| bytes)
}

#[derive(Debug)]
pub(super) struct Tree {
    pub(super) regex: Excerpt,
    pub(super) ast: Ast,
    /// Where each `(?&name)` starts.
    references: Vec<usize>,
    /// Where the same characters stand, but not as a group.
    lookalikes: Vec<usize>,
    /// What the meter holds for it.
    pub(super) bytes: usize,
}

impl Tree {
    /// With `verbose`, the text is read as after `(?x)`.
    pub(super) fn parse(
        regex: &Excerpt,
        in_lexer: bool,
        verbose: bool,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let bytes = reserve(&regex.text, meter)
            .map_err(|error| Diagnostic::from(error).label(regex.span(), "while parsing this"))?;
        let limits = *meter.limits();
        let parse = |references: &[usize]| {
            let mut text = regex.text.clone();
            references.iter().for_each(|&at| text.replace_range(at + 2..at + 3, ":"));
            let mut builder = ast::parse::ParserBuilder::new();
            let mut parser =
                builder.nest_limit(limits.get(Limit::Nesting) as u32).ignore_whitespace(verbose).build();
            parser.parse(&text).map_err(|error| errors::syntax(&error, regex, in_lexer, &limits))
        };
        let candidates = regex.text.match_indices("(?&").map(|(at, _)| at);
        let mut references: Vec<usize> =
            candidates.filter(|&at| in_lexer && name_at(&regex.text, at).is_some()).collect();
        let (mut ast, mut lookalikes) =
            (parse(&references).inspect_err(|_| meter.release(bytes))?, Vec::new());
        if !references.is_empty() {
            // The same characters inside a class, a comment or after a backslash are no reference.
            let Ok(groups) = ast::visit(&ast, GroupStarts(Vec::new()));
            (references, lookalikes) = references.iter().partition(|at| groups.binary_search(at).is_ok());
            if !lookalikes.is_empty() {
                ast = parse(&references)?;
            }
        }
        Ok(Self { regex: regex.clone(), ast, references, lookalikes, bytes })
    }

    pub(super) fn locate(&self, span: &ast::Span) -> Span {
        self.regex.locate(span.start.offset..span.end.offset)
    }

    /// The name and place of each `(?&name)`.
    pub(super) fn references(&self) -> impl Iterator<Item = (&str, Span)> {
        let reference = |&at: &usize| {
            name_at(&self.regex.text, at).map(|name| (name, self.regex.locate(at..at + name.len() + 4)))
        };
        self.references.iter().filter_map(reference)
    }

    /// Warnings about each `(?&name)` that stands in a class.
    pub(super) fn misplaced_references(&self, class: &ast::Span) -> impl Iterator<Item = Diagnostic> {
        let [first, end] =
            [class.start, class.end].map(|edge| self.lookalikes.partition_point(|&at| at < edge.offset));
        self.lookalikes[first..end].iter().map(|&at| {
            let warning = Diagnostic::warning("inside a class, `(?&…)` is only its characters")
                .at(self.regex.locate(at..at + 3));
            warning.help("put the definition beside the class, as in `((?&digit)|_)`")
        })
    }

    /// The name of the definition that a group stands for.
    pub(super) fn reference(&self, group: &ast::Group) -> Option<&str> {
        name_at(&self.regex.text, group.span.start.offset)
    }
}

fn name_at(text: &str, at: usize) -> Option<&str> {
    let rest = text[at..].strip_prefix("(?&")?;
    let end = rest.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '-')?;
    (end > 0 && rest[end..].starts_with(')')).then(|| &rest[..end])
}

struct GroupStarts(Vec<usize>);

impl ast::Visitor for GroupStarts {
    type Output = Vec<usize>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<usize>, Infallible> {
        Ok(self.0)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = ast {
            self.0.push(group.span.start.offset);
        }
        Ok(())
    }
}
