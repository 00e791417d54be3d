//! A regex as a language: the first stage of the pipeline.

use nerode_automata::{Dfa, LimitError, Limits, Meter, Nfa, SymbolSet, Universe};
use nerode_text::{Diagnostic, Error, Excerpt, Source, Span};

use crate::resolve::{Ending, resolve};
use crate::{Context, Dialect, Pattern};

/// A notation for regexes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// That of the `regex` crate.
    #[default]
    Regex,
    /// That of courses: `+` for union, `ε` or `λ`, `∅`, and spaces ignored. The letters that are used
    /// are the default alphabet.
    Textbook,
}

/// How to read a regex, and what it stands for.
#[derive(Clone, Debug, Default)]
pub struct RegexOptions {
    bytes: bool,
    search: bool,
    syntax: Syntax,
    alphabet: Option<Universe>,
    limits: Limits,
}

impl RegexOptions {
    /// Makes the symbols bytes, with `(?-u)` as the default. Otherwise they are Unicode characters.
    #[must_use]
    pub fn bytes(mut self, yes: bool) -> Self {
        self.bytes = yes;
        self
    }

    /// Makes the regex stand for the strings that contain a match, not those that it matches whole.
    #[must_use]
    pub fn search(mut self, yes: bool) -> Self {
        self.search = yes;
        self
    }

    /// Chooses the notation.
    #[must_use]
    pub fn syntax(mut self, syntax: Syntax) -> Self {
        self.syntax = syntax;
        self
    }

    /// Allows only these symbols.
    #[must_use]
    pub fn alphabet(mut self, universe: Universe) -> Self {
        self.alphabet = Some(universe);
        self
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }
}

/// A parsed regex.
#[derive(Clone, Debug)]
pub struct Regex {
    source: Source,
    pub(crate) span: Span,
    pub(crate) pattern: Pattern,
    pub(crate) universe: Universe,
    pub(crate) limits: Limits,
    warnings: Vec<Diagnostic>,
}

impl Regex {
    /// Parses a regex that stands for the whole strings that it matches, over all of Unicode.
    pub fn new(regex: &str) -> Result<Self, Error> {
        Self::with_options(regex, &RegexOptions::default())
    }

    /// Parses a regex.
    pub fn with_options(regex: &str, options: &RegexOptions) -> Result<Self, Error> {
        Self::from_source(&Source::new("regex", regex), 0..regex.len(), options)
    }

    /// Parses the regex that is a part of a source, so that errors point into the source.
    pub fn from_source(source: &Source, span: Span, options: &RegexOptions) -> Result<Self, Error> {
        let excerpt = Excerpt::new(&source.text()[span.clone()], span.start);
        let mut diagnostics = Vec::new();
        let dialect = Dialect { bytes: options.bytes, ..Dialect::default() };
        let mut meter = Meter::new(&options.limits);
        let pattern = match options.syntax {
            Syntax::Regex => Pattern::parse(&excerpt, dialect, &mut meter, &mut diagnostics),
            Syntax::Textbook => Pattern::parse_textbook(&excerpt, options.bytes, &mut meter)
                .map_err(|error| diagnostics.push(error))
                .ok(),
        };
        let Some(pattern) = pattern else { return Err(Error::new(diagnostics, source)) };
        let universe = match (&options.alphabet, options.bytes, options.syntax) {
            (Some(universe), ..) => universe.clone(),
            (_, true, _) => Universe::bytes(),
            (_, _, Syntax::Regex) => Universe::unicode(),
            (_, _, Syntax::Textbook) => {
                Universe::unicode().restricted(&pattern.sets.iter().flat_map(SymbolSet::iter).collect())
            }
        };
        if options.alphabet.is_some() {
            diagnostics.extend(pattern.first_set_outside(universe.symbols()).map(|span| {
                Diagnostic::warning("this is not in the alphabet, so it matches nothing")
                    .at(span)
                    .help("add it to the alphabet")
            }));
        }
        let warnings = diagnostics.into_iter().map(|warning| warning.in_source(source)).collect();
        let regex = Self {
            source: source.clone(),
            span,
            pattern,
            universe: universe.clone(),
            limits: options.limits,
            warnings,
        };
        Ok(if options.search { as_search(regex, &universe) } else { regex })
    }

    /// The regex as it was written.
    pub fn text(&self) -> &str {
        &self.source.text()[self.span.clone()]
    }

    /// What is legal in the regex but probably not meant.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The symbols that its strings are made of.
    pub fn universe(&self) -> &Universe {
        &self.universe
    }

    /// Its Thompson NFA, with assertions resolved into states.
    pub fn nfa(&self) -> Result<Nfa, Error> {
        let mut meter = Meter::new(&self.limits);
        Context::new(&self.universe, &[&self.pattern], &mut meter)
            .and_then(|mut context| resolve(&self.pattern, &mut context, Ending::Input, &mut meter))
            .map_err(|error| blame_regex(self, error))
    }

    /// Its canonical minimal DFA: the whole pipeline in one call.
    pub fn minimal_dfa(&self) -> Result<Dfa, Error> {
        let dfa = self.nfa()?.determinize(&self.limits).map_err(|error| blame_regex(self, error))?;
        Ok(dfa.minimize())
    }
}

/// The regex for the strings over its own universe and another that contain a match of it.
#[must_use]
pub fn as_search(mut regex: Regex, universe: &Universe) -> Regex {
    if regex.universe != *universe {
        regex.pattern.sets.iter_mut().for_each(|set| *set = set.intersection(regex.universe.symbols()));
    }
    regex.universe = regex.universe.union(universe);
    regex.pattern.surround(regex.universe.symbols());
    regex
}

/// A limit's error, pointing at the part of the regex that most likely caused it.
pub fn blame_regex(regex: &Regex, error: LimitError) -> Error {
    Diagnostic::from(error)
        .label(regex.pattern.likely_culprit(), "the likely cause")
        .in_source(&regex.source)
        .into()
}

/// Whether some of these bytes of the source stand for symbols, and are not spacing or a comment.
pub fn reads_literally(regex: &Regex, span: Span) -> bool {
    regex.pattern.set_spans().any(|set| set.start < span.end && span.start < set.end)
}
