//! Literals, classes and assertions under a set of flags.

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Span};
use regex_syntax::ast::{self, Ast, Flag};
use regex_syntax::hir::{self, Class, HirKind, translate::TranslatorBuilder};
use rustc_hash::FxHashMap;

use super::class::{self, Failure};
use super::{Dialect, Tree, errors};
use crate::Pattern;
use crate::look::Guard;
use crate::pattern::{Assertion, Kind};

/// What setting up regex-syntax's translator costs, and then each byte of a leaf.
const TRANSLATION_STEPS: (usize, usize) = (100, 50);
/// An entry of `Leaves::known`, in a table that is at least half full.
const KNOWN_BYTES: usize = 2 * size_of::<((&str, Flags), Kind)>();

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags {
    ignore_case: bool,
    multi_line: bool,
    dot_matches_new_line: bool,
    crlf: bool,
    unicode: bool,
    pub(super) swap_greed: bool,
    pub(super) verbose: bool,
    pub(super) is_in_look_around: bool,
}

impl Flags {
    pub(super) fn new(dialect: Dialect<'_>) -> Self {
        Self { ignore_case: dialect.ignore_case, unicode: !dialect.bytes, ..Self::default() }
    }

    pub(super) fn apply(&mut self, flags: &ast::Flags) {
        for (flag, value) in [
            (Flag::CaseInsensitive, &mut self.ignore_case),
            (Flag::MultiLine, &mut self.multi_line),
            (Flag::DotMatchesNewLine, &mut self.dot_matches_new_line),
            (Flag::CRLF, &mut self.crlf),
            (Flag::Unicode, &mut self.unicode),
            (Flag::SwapGreed, &mut self.swap_greed),
            (Flag::IgnoreWhitespace, &mut self.verbose),
        ] {
            *value = flags.flag_state(flag).unwrap_or(*value);
        }
    }
}

pub(super) struct Leaves<'a> {
    bytes: bool,
    in_lexer: bool,
    /// Translating `\w` is slow, and a regex repeats its leaves.
    known: FxHashMap<(&'a str, Flags), Kind>,
}

impl<'a> Leaves<'a> {
    pub(super) fn new(bytes: bool, in_lexer: bool) -> Self {
        Self { bytes, in_lexer, known: FxHashMap::default() }
    }

    pub(super) fn bytes(&self) -> usize {
        KNOWN_BYTES * self.known.len()
    }

    pub(super) fn translate(
        &mut self,
        tree: &'a Tree,
        ast: &Ast,
        flags: Flags,
        pattern: &mut Pattern,
        meter: &mut Meter,
    ) -> Result<Kind, Diagnostic> {
        let text = &tree.regex.text[ast.span().start.offset..ast.span().end.offset];
        if let Some(&kind) = self.known.get(&(text, flags)) {
            return Ok(kind);
        }
        let flags_on = [flags.ignore_case, flags.multi_line, flags.dot_matches_new_line];
        pattern.engine.used_flags.iter_mut().zip(flags_on).for_each(|(used, is_on)| *used |= is_on);
        meter.spend(TRANSLATION_STEPS.0 + TRANSLATION_STEPS.1 * text.len());
        let span = tree.locate(ast.span());
        let explain = |error: &hir::Error| errors::translation(error, &tree.regex, self.in_lexer);
        let kind = if flags.unicode
            && matches!(ast, Ast::ClassBracketed(_) | Ast::ClassPerl(_) | Ast::ClassUnicode(_))
        {
            let set = class::evaluate(ast, flags.ignore_case, meter).map_err(|failure| match failure {
                Failure::Translation(error) => explain(&error),
                Failure::Limit(error) => Diagnostic::from(error).at(span.clone()),
            })?;
            pattern.character(set, self.bytes, &span)
        } else {
            let mut translator = TranslatorBuilder::new()
                .utf8(!self.bytes)
                .unicode(flags.unicode)
                .case_insensitive(flags.ignore_case)
                .multi_line(flags.multi_line)
                .dot_matches_new_line(flags.dot_matches_new_line)
                .crlf(flags.crlf)
                .build();
            self.translated(
                translator.translate("", ast).map_err(|error| explain(&error))?.kind(),
                text,
                span,
                pattern,
            )?
        };
        self.known.insert((text, flags), kind);
        Ok(kind)
    }

    fn translated(
        &self,
        leaf: &HirKind,
        text: &str,
        span: Span,
        pattern: &mut Pattern,
    ) -> Result<Kind, Diagnostic> {
        let symbols = || crate::symbols::symbols(leaf, self.bytes).unwrap_or_default();
        Ok(match leaf {
            HirKind::Look(look) if self.bytes && Guard::new(*look).needs_unicode() => {
                let error =
                    Diagnostic::error("a Unicode word boundary needs characters, and the input is bytes");
                return Err(error.at(span).help(format!(
                    "write `(?-u:{text})` for an ASCII boundary, or read the input as UTF-8"
                )));
            }
            HirKind::Look(look) => pattern.assertion(Assertion::Guard(Guard::new(*look))),
            HirKind::Literal(literal) if self.bytes => {
                pattern.sequence(&mut literal.0.iter().map(|&byte| (byte.into(), byte.into())), &span)
            }
            HirKind::Class(Class::Unicode(_)) => pattern.character(symbols(), self.bytes, &span),
            _ => pattern.set(symbols()),
        })
    }
}
