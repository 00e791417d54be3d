//! A lexer's rules, as every front end gives them.

#[cfg(feature = "specs")]
mod builder;
mod code;
#[cfg(feature = "specs")]
mod document;
#[cfg(feature = "specs")]
pub(crate) mod names;
#[cfg(feature = "specs")]
mod read;
#[cfg(feature = "specs")]
mod rule;

use nerode_automata::{LimitError, Universe};
use nerode_regex::Pattern;
use nerode_text::{Diagnostic, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

#[cfg(feature = "specs")]
pub use builder::{RuleBuilder, SpecBuilder};
#[cfg(feature = "specs")]
pub(crate) use names::{mode_variant, rust_identifier};

pub use code::Code;

/// The kind of unmatched input, which comes after those of the spec.
pub(crate) const ERROR_KIND: &str = "Error";

/// Names, numbered in order of first appearance.
#[derive(Debug, Default)]
pub(crate) struct Names {
    names: Vec<String>,
    numbers: FxHashMap<String, usize>,
}

impl Names {
    pub(crate) fn add(&mut self, name: &str) -> usize {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }

    #[cfg(any(feature = "hosted", feature = "ranked"))]
    pub(crate) fn numbered(stem: &str, numbers: std::ops::Range<usize>) -> Self {
        let mut names = Self::default();
        numbers.for_each(|number| _ = names.add(&format!("{stem}{number}")));
        names
    }

    pub(crate) fn number(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }
}

impl std::ops::Deref for Names {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.names
    }
}

#[derive(Debug)]
pub(crate) struct Spec {
    pub(crate) source: Source,
    pub(crate) bytes: bool,
    /// `None` if the spec does not say.
    pub(crate) skips_bom: Option<bool>,
    pub(crate) merges_errors: bool,
    /// Whether an action stands for all the rules that match, and not for the first one's kind.
    pub(crate) lists_matches: bool,
    pub(crate) max_depth: usize,
    pub(crate) rules: Vec<Rule>,
    /// Without `Error`, which comes after them.
    pub(crate) kinds: Names,
    /// The first is `main`.
    pub(crate) modes: Names,
    pub(crate) derives: Vec<String>,
    pub(crate) attributes: Vec<String>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) kind: usize,
    pub(crate) name_span: Span,
    /// That of a rule with `at_end` matches nothing.
    pub(crate) pattern: Pattern,
    pub(crate) at_end: bool,
    pub(crate) doc: Option<String>,
    pub(crate) except: Option<Pattern>,
    pub(crate) followed_by: Option<Pattern>,
    pub(crate) skip: bool,
    pub(crate) modes: Vec<usize>,
    pub(crate) change: ModeChange,
    pub(crate) allowed: Vec<Code>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ModeChange {
    Stay,
    Pop,
    Push(usize),
    Switch(usize),
}

impl Rule {
    /// One that only yields a kind.
    #[cfg(any(feature = "hosted", feature = "ranked"))]
    pub(crate) fn plain(pattern: Pattern, kind: usize, modes: Vec<usize>) -> Self {
        let (name_span, change) = (pattern.span(), ModeChange::Stay);
        let (at_end, doc, except, followed_by, skip, allowed) = Default::default();
        Self { kind, name_span, pattern, at_end, doc, except, followed_by, skip, modes, change, allowed }
    }

    pub(crate) fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        [&self.pattern].into_iter().chain(&self.except).chain(&self.followed_by)
    }
}

impl Spec {
    /// One with no settings.
    pub(crate) fn plain(source: Source, bytes: bool, rules: Vec<Rule>, kinds: Names, modes: Names) -> Self {
        let (skips_bom, merges_errors, lists_matches, max_depth, derives, attributes, warnings) =
            Default::default();
        Self {
            source,
            bytes,
            skips_bom,
            merges_errors,
            lists_matches,
            max_depth,
            rules,
            kinds,
            modes,
            derives,
            attributes,
            warnings,
        }
    }

    /// The names of all kinds, in the order of their numbers.
    pub fn kind_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.kinds.iter().map(String::as_str).chain([ERROR_KIND])
    }

    pub(crate) fn universe(&self) -> Universe {
        if self.bytes { Universe::bytes() } else { Universe::unicode() }
    }

    pub(crate) fn rule_name(&self, rule: usize) -> &str {
        self.kinds.get(self.rules[rule].kind).map_or(ERROR_KIND, String::as_str)
    }

    /// For each mode, the first rule that matches at the end of the input.
    pub(crate) fn end_rules(&self) -> Vec<Option<usize>> {
        let mut firsts = vec![None; self.modes.len()];
        for (number, rule) in self.rules.iter().enumerate().filter(|(_, rule)| rule.at_end) {
            rule.modes.iter().for_each(|&mode| _ = firsts[mode].get_or_insert(number));
        }
        firsts
    }

    /// For each kind, what its rules say of it, each text once.
    pub(crate) fn kind_docs(&self) -> Vec<Vec<&str>> {
        let (mut docs, mut seen) = (vec![Vec::new(); self.kinds.len() + 1], FxHashSet::default());
        for rule in &self.rules {
            docs[rule.kind].extend(rule.doc.as_deref().filter(|&doc| seen.insert((rule.kind, doc))));
        }
        docs
    }

    /// A limit's error, where no one rule is the cause.
    pub(crate) fn blame(&self, error: LimitError, cause: &str) -> Diagnostic {
        Diagnostic::from(error).note(format!("the cause is {cause}, in {}", self.source.name()))
    }
}
