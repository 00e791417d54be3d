//! Nerode compiles regular expressions to minimal DFAs, and lexer specs to fast Rust or C.
//!
//! # A lexer from `build.rs`
//!
//! ```no_run
//! nerode::build("src/json.toml").unwrap(); // writes $OUT_DIR/json.rs
//! ```
//!
//! # The pipeline, stage by stage
//!
#![cfg_attr(feature = "languages", doc = "```")]
#![cfg_attr(not(feature = "languages"), doc = "```ignore")]
//! use nerode::{Limits, Regex};
//!
//! let nfa = Regex::new("(a|b)*abb")?.nfa()?;
//! let dfa = nfa.determinize(&Limits::default())?.minimize();
//! assert_eq!(dfa.live_states(), 4);
//! # Ok::<(), nerode::Error>(())
//! ```
//!
//! # Are two regexes equal?
//!
#![cfg_attr(feature = "languages", doc = "```")]
#![cfg_attr(not(feature = "languages"), doc = "```ignore")]
//! use nerode::{Limits, Regex, Side};
//!
//! let (old, new) = (Regex::new("x(ab)+y")?.nfa()?, Regex::new("xab+y")?.nfa()?);
//! let (side, witness) = old.distinguish(&new, &Limits::default())?.expect("they differ");
//! assert_eq!((side, witness.to_string().as_str()), (Side::Right, "xabby"));
//! # Ok::<(), nerode::Error>(())
//! ```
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
//!
//! Only what this crate documents is stable. The `nerode-*` crates behind it are its parts.

mod build;
#[doc(hidden)]
pub mod files;

pub use build::{Builder, build};
#[cfg(feature = "languages")]
#[doc(hidden)]
pub use nerode_automata::Unit;
#[cfg(feature = "languages")]
pub use nerode_automata::{
    Algorithm, Alphabet, Audit, BigUint, Change, ClassId, Classes, ClassifierError, Dfa, Edge, Editor,
    Homomorphism, IncrementalMinimizer, Mark, Method, Move, Nfa, NfaBuilder, NfaStateId, PairTable,
    Partition, SetId, Side, StateId, Step, Symbol, SymbolSet, Universe, Verdict, Witness, Words,
};
pub use nerode_automata::{Limit, LimitError, Limits};
#[cfg(feature = "languages")]
pub use nerode_regex::{Regex, RegexOptions, Syntax, to_regex};
#[cfg(feature = "languages")]
#[doc(hidden)]
pub use nerode_regex::{class_syntax, parse_class};
pub use nerode_text::{Diagnostic, Error, Severity, Source};

/// Lexers: compile a spec, then tokenise with it, check it, or generate code from it.
///
#[cfg_attr(feature = "interpreter", doc = "```")]
#[cfg_attr(not(feature = "interpreter"), doc = "```ignore")]
/// use nerode::lexer::Lexer;
///
/// let lexer = Lexer::new(r#"rules = [
///     { name = "Number", regex = '[0-9]+' },
///     { name = "Space", regex = '\s+', skip = true },
/// ]"#)?;
/// let kinds: Vec<&str> = lexer.tokens(b"12 ?").map(|token| lexer.kind_name(token.kind)).collect();
/// assert_eq!(kinds, ["Number", "Error"]);
/// # Ok::<(), nerode::Error>(())
/// ```
pub mod lexer {
    #[cfg(feature = "flex")]
    pub use nerode_lexer::FlexImport;
    #[cfg(feature = "interpreter")]
    pub use nerode_lexer::{Attempt, Gap, Location, Overlap, Stream, Token, Tokens};
    pub use nerode_lexer::{CFiles, Code, CodeOptions, Finding, Lexer, Style};
    #[cfg(feature = "languages")]
    pub use nerode_lexer::{matcher_c, matcher_rust};
}

/// Automaton files and pictures. Needs the feature `formats`.
#[cfg(feature = "formats")]
pub mod formats {
    pub use nerode_formats::{
        AttLabels, Automaton, Certificate, Claim, Format, Labels, ReadOptions, WriteOptions,
    };
    #[doc(hidden)]
    pub use nerode_formats::{Picture, read_regex};
}

/// Algorithms step by step, as text, JSON or an interactive page. Needs the feature `explain`.
#[cfg(feature = "explain")]
pub mod explain {
    pub use nerode_explain::{Explanation, Subject, Topic};
}
