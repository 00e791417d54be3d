//! Whole files, for lexers and for matchers.

use nerode_automata::{Dfa, LimitError, Limits, Meter};
use nerode_text::{Diagnostic, Error};

use super::c::{self, CFiles};
use super::rust::file as rust;
use super::{CodeOptions, Plan};
use crate::Lexer;
use crate::lower::Scanner;

impl Lexer {
    /// The lexer as one Rust file with no dependencies, for `include!` or `mod`.
    pub fn to_rust(&self, options: &CodeOptions) -> String {
        rust_with_warnings(self, options).0
    }

    /// The lexer as C99 that is also C++, with names that begin with `prefix`.
    pub fn to_c(&self, prefix: &str, options: &CodeOptions) -> Result<CFiles, Error> {
        c::lexer(self, &Plan::of_lexer(self, options, false), prefix)
    }
}

/// What [`Lexer::to_rust`] gives, and a warning for each engine that the lexer has to do without.
pub fn rust_with_warnings(lexer: &Lexer, options: &CodeOptions) -> (String, Vec<Diagnostic>) {
    let plan = Plan::of_lexer(lexer, options, true);
    (rust::lexer(lexer, &plan, options.reader), plan.warnings())
}

/// A matcher in either language, within limits.
#[derive(Debug)]
pub struct Matcher(Scanner);

impl Matcher {
    /// Builds the tables.
    pub fn new(dfa: &Dfa, limits: &Limits) -> Result<Self, Error> {
        Self::with(dfa, || Scanner::of_language(dfa, &mut Meter::new(limits)))
    }

    fn unlimited(dfa: &Dfa) -> Result<Self, Error> {
        Self::with(dfa, || Ok(Meter::unlimited(|meter| Scanner::of_language(dfa, meter))))
    }

    fn with(dfa: &Dfa, lower: impl FnOnce() -> Result<Scanner, LimitError>) -> Result<Self, Error> {
        if let Some(name) = dfa.alphabet().universe().names().first() {
            let error = Diagnostic::error(format!(
                "a matcher reads characters or bytes, and `{name}` is a named symbol"
            ));
            return Err(error.help("give each symbol a character with `nerode op map`").into());
        }
        Ok(Self(lower()?))
    }

    /// What [`matcher_rust`] gives.
    pub fn to_rust(&self) -> String {
        rust::matcher(&Plan::of_matcher(&self.0))
    }

    /// What [`matcher_c`] gives.
    pub fn to_c(&self, prefix: &str) -> Result<CFiles, Error> {
        c::matcher(&Plan::of_matcher(&self.0), prefix)
    }
}

/// A Rust file with `is_match`, which says whether a whole input is in the DFA's language.
pub fn matcher_rust(dfa: &Dfa) -> Result<String, Error> {
    Ok(Matcher::unlimited(dfa)?.to_rust())
}

/// C with `PREFIX_is_match`, which says whether a whole input is in the DFA's language.
pub fn matcher_c(dfa: &Dfa, prefix: &str) -> Result<CFiles, Error> {
    Matcher::unlimited(dfa)?.to_c(prefix)
}
