//! A regex as a language: the first stage of the pipeline.

use nerode_automata::{Dfa, LimitError, Limits, Meter, Nfa, SymbolSet, Universe};
use nerode_text::{Diagnostic, Error, Excerpt, Source, Span};

use crate::pattern::NodeId;
use crate::resolve::{Ending, resolve};
use crate::{Context, Dialect, Pattern};

/// A notation for regexes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// That of the `regex` crate, with look-around and atomic groups.
    #[default]
    Regex,
    /// That of courses: `+` for union, `ε` or `λ`, `∅`, and spaces ignored. The letters that are used
    /// are the default alphabet.
    Textbook,
    /// `RegExp` of ECMAScript 2024: a literal such as `/a+/iu`, or else its source. It needs the feature `dialects`.
    #[cfg(feature = "dialects")]
    JavaScript,
    /// `re` of Python 3.11, on `str`. It needs the feature `dialects`.
    #[cfg(feature = "dialects")]
    Python,
    /// PCRE2 10.42 in UTF mode. It needs the feature `dialects`.
    #[cfg(feature = "dialects")]
    Pcre,
    /// Go's `regexp`. It needs the feature `dialects`.
    #[cfg(feature = "dialects")]
    Go,
}

/// How to read a regex, and what it stands for.
#[derive(Clone, Debug, Default)]
pub struct RegexOptions {
    bytes: bool,
    pub(crate) search: bool,
    pub(crate) syntax: Syntax,
    pub(crate) has_newest_unicode: bool,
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
    pub(crate) source: Source,
    pub(crate) span: Span,
    pub(crate) pattern: Box<Pattern>,
    /// What the text says, without what a search puts around it.
    pub(crate) written: NodeId,
    pub(crate) universe: Universe,
    pub(crate) options: Box<RegexOptions>,
    pub(crate) limits: Limits,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl TryFrom<&str> for Regex {
    type Error = Error;

    fn try_from(regex: &str) -> Result<Self, Error> {
        Self::new(regex)
    }
}

impl TryFrom<(Syntax, &str)> for Regex {
    type Error = Error;

    fn try_from((syntax, regex): (Syntax, &str)) -> Result<Self, Error> {
        Self::with_options(regex, &RegexOptions::default().syntax(syntax))
    }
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
            Syntax::Textbook => {
                Pattern::parse_textbook(&excerpt, (options.bytes, options.alphabet.as_ref()), &mut meter)
                    .map_err(|error| diagnostics.push(error))
                    .ok()
            }
            #[cfg(feature = "dialects")]
            _ if options.bytes => {
                let error = Diagnostic::error("this dialect reads characters, and not bytes");
                return Err(error.help("leave out `--bytes`, or use the default syntax").into());
            }
            #[cfg(feature = "dialects")]
            dialect => {
                let unicode = if options.has_newest_unicode {
                    crate::dialects::Unicode::V16
                } else {
                    dialect.unicode()
                };
                let read = crate::dialects::read(dialect, (&excerpt.text, span.start), unicode, &mut meter);
                let (pattern, warnings) = read.map_err(|error| error.in_source(source))?;
                diagnostics = warnings;
                Some(pattern)
            }
        };
        let Some(pattern) = pattern else { return Err(Error::new(diagnostics, source)) };
        let universe = match (&options.alphabet, options.bytes, options.syntax) {
            (Some(universe), ..) => universe.clone(),
            (_, true, _) => Universe::bytes(),
            (_, _, Syntax::Textbook) => {
                Universe::unicode().restricted(&pattern.sets.iter().flat_map(SymbolSet::iter).collect())
            }
            _ => Universe::unicode(),
        };
        if options.alphabet.is_some() {
            diagnostics.extend(pattern.first_set_outside(pattern.symbols_of(&universe).symbols()).map(
                |span| {
                    Diagnostic::warning("this is not in the alphabet, so it matches nothing")
                        .at(span)
                        .help("add it to the alphabet")
                },
            ));
        }
        let warnings = diagnostics.into_iter().map(|warning| warning.in_source(source)).collect();
        let regex = Self {
            source: source.clone(),
            span,
            written: pattern.root(),
            pattern: Box::new(pattern),
            options: Box::new(options.clone()),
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
        let nfa = Context::new(&self.pattern.symbols_of(&self.universe), &[&self.pattern], &mut meter)
            .and_then(|mut context| resolve(&self.pattern, &mut context, Ending::Input, &mut meter));
        #[cfg(feature = "languages")]
        let nfa = nfa.and_then(|nfa| match self.pattern.engine.is_utf16 {
            true => nerode_automata::nfa_of_utf16(&nfa, &self.universe, &mut meter),
            false => Ok(nfa),
        });
        nfa.map_err(|error| blame_regex(self, error))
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
        let own = regex.pattern.symbols_of(&regex.universe);
        regex.pattern.sets.iter_mut().for_each(|set| *set = set.intersection(own.symbols()));
    }
    regex.universe = regex.universe.union(universe);
    regex.pattern.surround(regex.pattern.symbols_of(&regex.universe).symbols());
    regex
}

/// The regex as its text says, without what [`as_search`] has put around it.
pub fn as_written(regex: &Regex) -> Result<Regex, Error> {
    Regex::from_source(&regex.source, regex.span.clone(), &regex.options.clone().search(false))
}

/// The notation that a regex is in.
pub fn syntax_of(regex: &Regex) -> Syntax {
    regex.options.syntax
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
