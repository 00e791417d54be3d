//! regex-syntax's AST, with the [`groups`] that it does not know.

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Excerpt, Span};
use regex_syntax::ast::{self, Ast};

use super::errors;
use super::groups::{self, Opening};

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
    /// Those of each `(?&name)`, look-around and atomic group, in order.
    openings: Vec<Opening>,
    /// Where the characters of `(?&name)` stand, but not as a group.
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
        let at_limit = |error| Diagnostic::from(error).label(regex.span(), "while parsing this");
        let (bytes, text) = (reserve(&regex.text, meter).map_err(at_limit)?, regex.text.as_str());
        let limits = *meter.limits();
        let mut parse = |openings: &mut Vec<Opening>| loop {
            let mut builder = ast::parse::ParserBuilder::new();
            let mut parser =
                builder.nest_limit(limits.get(Limit::Nesting) as u32).ignore_whitespace(verbose).build();
            match parser.parse(&groups::disguised(text, openings)) {
                Err(error) => {
                    let missed = groups::missed_opening(&error, text, in_lexer);
                    let opening = missed.ok_or_else(|| errors::syntax(&error, regex, in_lexer, &limits))?;
                    openings.insert(openings.partition_point(|it| it.start < opening.start), opening);
                    meter.spend(CHARACTER_STEPS.saturating_mul(text.len()));
                    meter.check(0, 0).map_err(at_limit)?;
                }
                Ok(ast) => return Ok::<_, Diagnostic>(ast),
            }
        };
        let (mut openings, mut others) = (groups::likely_openings(text, in_lexer), Vec::new());
        let ast = parse(&mut openings).and_then(|ast| {
            // The same characters inside a class, a comment or after a backslash open nothing.
            let starts = if openings.is_empty() { Vec::new() } else { groups::starts(&ast) };
            (openings, others) = openings.iter().partition(|it| starts.binary_search(&it.start).is_ok());
            if others.is_empty() { Ok(ast) } else { parse(&mut openings) }
        });
        let ast = ast.inspect_err(|_| meter.release(bytes))?;
        let lookalikes = others.iter().filter(|it| it.name(text).is_some()).map(|it| it.start).collect();
        Ok(Self { regex: regex.clone(), ast, openings, lookalikes, bytes })
    }

    pub(super) fn locate(&self, span: &ast::Span) -> Span {
        self.regex.locate(span.start.offset..span.end.offset)
    }

    /// The name and place of each `(?&name)`.
    pub(super) fn references(&self) -> impl Iterator<Item = (&str, Span)> {
        self.openings.iter().filter_map(|opening| {
            let name = opening.name(&self.regex.text)?;
            Some((name, self.regex.locate(opening.start..opening.end + name.len() + 1)))
        })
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

    /// How a group opens, if it is one that regex-syntax does not know.
    pub(super) fn opening(&self, group: &ast::Group) -> Option<Opening> {
        let at = self.openings.binary_search_by_key(&group.span.start.offset, |opening| opening.start);
        at.ok().map(|at| self.openings[at])
    }
}
