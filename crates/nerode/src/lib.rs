//! Nerode compiles regular expressions to minimal DFAs, and lexer specs to fast Rust or C.
//!
//! # A lexer from `build.rs`
//!
//! ```no_run
//! nerode::build("src/json.toml").unwrap(); // writes $OUT_DIR/json.rs
//! ```
//!
#![cfg_attr(feature = "languages", doc = include_str!("languages.md"))]
//!
//! # Features
//!
//! With none, the crate has what a build script needs, and so compiles quickly.
//!
//! | Feature | Adds |
//! |---|---|
//! | `languages` | regexes, automata and all algorithms on them |
//! | `interpreter` | tokenising with a [`lexer::Lexer`], its overlaps and gaps, and self-tests |
//! | `flex` | turning flex files into specs |
//! | `formats` | `languages`, automaton files, pictures and certificates |
//! | `explain` | `formats`, and algorithms step by step |
//! | `petgraph` | `languages`, and automata as graphs of petgraph 0.8 |
//!
//! Only what this crate documents is stable. The `nerode-*` crates behind it are its parts.

mod build;
#[doc(hidden)]
pub mod files;
#[cfg(feature = "petgraph")]
pub mod graph;

pub use build::{Builder, build};
#[cfg(feature = "languages")]
pub use nerode_automata::{
    Algorithm, Alphabet, Audit, BigUint, Change, ClassId, Classes, ClassifierError, Dfa, Edge, Editor,
    Homomorphism, IncrementalMinimizer, Mark, Method, Move, Nfa, NfaBuilder, NfaStateId, PairTable,
    Partition, SetId, Side, StateId, Step, Symbol, SymbolSet, Universe, Verdict, Witness, Words,
};
pub use nerode_automata::{Limit, LimitError, Limits};
#[cfg(feature = "languages")]
pub use nerode_regex::{Regex, RegexOptions, Syntax, to_regex};
pub use nerode_text::{Diagnostic, Error, Severity, Source};

/// Lexers: compile a spec, then tokenise with it, check it, or generate code from it.
///
#[cfg_attr(feature = "interpreter", doc = include_str!("interpreter.md"))]
pub mod lexer {
    #[cfg(feature = "flex")]
    pub use nerode_lexer::FlexImport;
    #[cfg(feature = "interpreter")]
    pub use nerode_lexer::{Attempt, Gap, Location, Overlap, Stream, Token, Tokens};
    pub use nerode_lexer::{CFiles, Code, CodeOptions, Finding, Lexer, Style};
    #[cfg(feature = "languages")]
    pub use nerode_lexer::{matcher_c, matcher_rust};
}

/// Automaton files, pictures and certificates. Needs the feature `formats`.
#[cfg(feature = "formats")]
pub mod formats {
    pub use nerode_certificates::{Certificate, Claim};
    pub use nerode_formats::{AttLabels, Automaton, Format, Labels, ReadOptions, WriteOptions};
    #[doc(hidden)]
    pub use nerode_formats::{Picture, read_regex};
}

/// Algorithms step by step, as text, JSON or an interactive page. Needs the feature `explain`.
#[cfg(feature = "explain")]
pub mod explain {
    pub use nerode_explain::{Explanation, Subject, Topic};
}
