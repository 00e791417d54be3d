//! Nerode compiles regular expressions to minimal DFAs, and lexer specs to fast Rust or C.
//!
//! # Generate a lexer
//!
//! In `build.rs`, this writes `$OUT_DIR/json.rs`. [`Builder`] has options, and takes a spec that is built in code.
//!
//! ```no_run
//! nerode::build("src/json.toml").unwrap();
//! ```
//!
//! # Compare regexes
//!
//! With the feature `languages`, a test takes one line, and a failure prints a shortest string that tells the two apart.
//!
#![cfg_attr(feature = "languages", doc = "```")]
#![cfg_attr(not(feature = "languages"), doc = "```ignore")]
//! nerode::assert_equiv("(ab)*a", "a(ba)*");
//!
//! let [old, new] = ["x(ab)+y", "xab+y"].map(|regex| nerode::Language::new(regex).unwrap());
//! assert_eq!(old.equiv(&new)?.to_string(), r#"not equal: only the right has "xabby""#);
//! assert_eq!(old.intersect(&new)?.words(9)?, ["xaby"]);
//! # Ok::<(), nerode::Error>(())
//! ```
//!
//! # Study automata
//!
//! With the same feature, each stage is a value. `formats` reads and draws them, and `explain` shows each step.
//!
#![cfg_attr(feature = "languages", doc = "```")]
#![cfg_attr(not(feature = "languages"), doc = "```ignore")]
//! use nerode::{errors::Limits, languages::Regex};
//!
//! let nfa = Regex::new("(a|b)*abb")?.nfa()?;
//! let dfa = nfa.determinize(&Limits::default())?.minimize();
//! assert_eq!(dfa.live_states(), 4);
//! # Ok::<(), nerode::Error>(())
//! ```
//!
//! # Features
//!
//! With none, the crate has what a build script needs, and so compiles quickly. An item that needs one is marked with it.
//!
//! | Feature | Adds |
//! |---|---|
//! | `languages` | regexes, automata and all algorithms on them |
//! | `dialects` | `languages`, and reading and writing the regexes of JavaScript, Python, PCRE and Go |
//! | `interpreter` | tokenising with a [`lexer::Lexer`], its notes, overlaps and gaps, and self-tests |
//! | `flex` | turning flex files into specs |
//! | `formats` | `languages`, automaton files, pictures and certificates |
//! | `explain` | `formats`, and algorithms step by step |
//! | `petgraph` | `languages`, and automata as graphs of petgraph 0.8 |
//!
//! The items of `alphabet`, `automata`, `errors`, `languages` and `minimize` can also be named from the root, as in
//! `nerode::Dfa`. Only what this crate documents is stable. The `nerode-*` crates behind it are its parts.

/// Items that need a feature, and say so. rustdoc's own way to do that needs a nightly compiler.
macro_rules! with_feature {
    ($feature:literal: $($item:item)*) => {$(
        #[cfg(feature = $feature)]
        #[doc = concat!("<span class=\"stab portability\">feature <code>", $feature, "</code></span>")]
        $item
    )*};
}

mod build;
#[doc(hidden)]
pub mod files;
/// <span class="stab portability">feature <code>petgraph</code></span>
#[cfg(feature = "petgraph")]
pub mod graph;

pub use build::{Builder, build};
#[doc(hidden)]
pub use errors::{Diagnostic, Limit, LimitError, Limits, Severity, Source};
pub use nerode_text::Error;
#[cfg(feature = "languages")]
#[doc(hidden)]
pub use {alphabet::*, automata::*, languages::*, minimize::*};

with_feature! { "languages":
    pub use nerode_regex::{Language, assert_equiv, assert_same_captures, assert_same_matches};
}

/// What goes wrong, where in a text, and the limits that stop work which would take too long.
pub mod errors {
    pub use nerode_automata::{Limit, LimitError, Limits};
    pub use nerode_text::{Diagnostic, Error, Severity, Source};
}

/// Lexers: compile a spec, then tokenise with it, check it, or generate code from it.
///
#[cfg_attr(feature = "interpreter", doc = include_str!("interpreter.md"))]
pub mod lexer {
    pub use nerode_lexer::{CFiles, Code, CodeOptions, Finding, Lexer, RuleBuilder, SpecBuilder, Style};
    with_feature! { "flex":
        pub use nerode_flex::FlexImport;
    }
    with_feature! { "interpreter":
        pub use nerode_lexer::{Attempt, Gap, LexerState, Location, Overlap, Stream, Token, Tokens};
    }
    with_feature! { "languages":
        pub use nerode_lexer::{matcher_c, matcher_rust};
    }
}

with_feature! { "languages":
    /// Regexes as sets of strings: reading, comparing, auditing and listing them.
    pub mod languages {
        with_feature! { "languages":
            pub use nerode_automata::{Audit, BigUint, Method, Side, Verdict, Witness, Words};
            pub use nerode_regex::{Answer, Language, MatchAnswer, Regex, RegexOptions, Syntax, to_regex};
        }
    }

    /// NFAs and DFAs: building, changing and running them.
    pub mod automata {
        with_feature! { "languages":
            pub use nerode_automata::{Change, ClassifierError, Dfa, Edge, Editor, Homomorphism, StateId};
            pub use nerode_automata::{Move, Nfa, NfaBuilder, NfaStateId, SetId};
        }
    }

    /// Symbols, and the classes of them that an automaton tells apart.
    pub mod alphabet {
        with_feature! { "languages":
            pub use nerode_automata::{Alphabet, ClassId, Symbol, SymbolSet, Universe};
        }
    }

    /// The algorithms that minimise a DFA, their steps, and the classes of states that they find.
    pub mod minimize {
        with_feature! { "languages":
            pub use nerode_automata::{Algorithm, Classes, IncrementalMinimizer, Mark, PairTable, Partition, Step};
        }
    }
}

with_feature! { "formats":
    /// Automaton files, pictures and certificates.
    pub mod formats {
        #[doc(hidden)]
        pub use nerode_formats::{Picture, read_regex};
        with_feature! { "formats":
            pub use nerode_certificates::{Certificate, Claim};
            pub use nerode_formats::{AttLabels, Automaton, Format, Labels, ReadOptions, WriteOptions};
        }
    }
}

with_feature! { "explain":
    /// Algorithms step by step, as text, JSON or an interactive page.
    pub mod explain {
        with_feature! { "explain":
            pub use nerode_explain::{Explanation, Product, Subject, Topic};
        }
    }
}
