//! Rust and C from the lowered form.
//!
//! A generator writes only what depends on the spec: constants, tables and direct code. Beside them it copies the
//! parts of `nerode-runtime` that the spec needs.

#[cfg(feature = "specs")]
mod c;
mod code;
#[cfg(feature = "specs")]
mod docs;
#[cfg(feature = "specs")]
mod files;
mod names;
#[cfg(feature = "specs")]
mod readable;
mod rust;
#[cfg(all(test, feature = "specs"))]
mod sample;
mod tables;

use nerode_runtime::layout::Shape;
use nerode_text::{Diagnostic, visible};

#[cfg(feature = "hosted")]
pub(crate) use c::hosted::hosted as hosted_c;
#[cfg(feature = "hosted")]
pub use c::hosted::{HostedCode, TableHome, array_in_c};
use names::Names;
#[cfg(feature = "ranked")]
pub use rust::linked::LinkedScanner;
#[cfg(feature = "specs")]
pub use {
    c::CFiles,
    files::{Matcher, matcher_c, matcher_rust, rust_with_warnings},
};
#[cfg(feature = "interpreter")]
pub(crate) use {c::self_test as c_self_test, rust::file::self_test as rust_self_test, tables::Array};

use crate::Lexer;
use crate::lower::{Direct, Keywords, Lanes, Obstacle, Scanner, View};

/// The shape of a generated scanner. Both give the same tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// Direct code with vector loops.
    #[default]
    Fast,
    /// Compressed tables and a small driver, with no `unsafe`.
    Table,
}

/// How to generate code.
#[derive(Clone, Debug, Default)]
pub struct CodeOptions {
    style: Style,
    portable: bool,
    reader: bool,
    /// Whether the input is known to be UTF-8.
    is_valid: bool,
    /// Whether code that may do anything runs after each token, so that lanes are of no use.
    is_hosted: bool,
}

impl CodeOptions {
    /// Chooses the style.
    #[must_use]
    pub fn style(mut self, style: Style) -> Self {
        self.style = style;
        self
    }

    /// Leaves out the vector code, and with it all `unsafe`. Otherwise it is used where the target has it.
    #[must_use]
    pub fn portable(mut self, yes: bool) -> Self {
        self.portable = yes;
        self
    }

    /// Adds `Reader`, the adapter for `std::io::Read`, to Rust. The file then needs `std`.
    #[must_use]
    pub fn reader(mut self, yes: bool) -> Self {
        self.reader = yes;
        self
    }
}

/// What a generator prints. Either of the fast style's engines is left out if the lexer is too large for it.
struct Plan<'a> {
    scanner: &'a Scanner,
    /// The first line, which also marks a file as one that Nerode may replace.
    banner: String,
    keywords: Option<Keywords>,
    direct: Option<Direct>,
    lanes: Option<Lanes>,
    is_portable: bool,
    has_skips: bool,
    /// Why an engine that the options ask for is left out.
    obstacles: Vec<Obstacle>,
}

impl<'a> Plan<'a> {
    /// `is_inlined` says whether bulk scanning would run its caller's code inside direct code, as in Rust.
    fn of_lexer(lexer: &'a Lexer, options: &CodeOptions, is_inlined: bool) -> Self {
        let (scanner, is_fast) = (&lexer.scanner, options.style == Style::Fast);
        let name = lexer.spec.source.name().rsplit(['/', '\\']).next().unwrap_or_default();
        // These could end a comment in C, or continue one.
        let name = visible(name).replace(['*', '?', '\\'], "_");
        let keywords = is_fast.then(|| Keywords::new(scanner)).flatten();
        let view = View { scanner, keywords: keywords.as_ref() };
        let direct = is_fast.then(|| Direct::new(view, !options.portable, options.is_valid)).transpose();
        let wants_lanes = is_fast
            && !options.is_hosted
            && !(is_inlined && direct.is_ok() && Lanes::lose_to_inlined_code(scanner));
        let lanes = wants_lanes.then(|| Lanes::new(scanner, keywords.is_some())).transpose();
        let is_partial = matches!(&lanes, Ok(Some(lanes)) if lanes.is_partial);
        let obstacles = direct.as_ref().err().into_iter().chain(lanes.as_ref().err()).copied();
        Self {
            scanner,
            banner: banner(&format!(" from {name}. Edit that file, not this one.")),
            obstacles: obstacles.chain(is_partial.then_some(Obstacle::TooLargeForLanes)).collect(),
            keywords,
            direct: direct.unwrap_or_default(),
            lanes: lanes.unwrap_or_default(),
            is_portable: options.portable,
            has_skips: lexer.spec.rules.iter().any(|rule| rule.skip),
        }
    }

    fn of_matcher(scanner: &'a Scanner) -> Self {
        let banner = banner(". Do not edit.");
        Self {
            scanner,
            banner,
            keywords: None,
            direct: None,
            lanes: None,
            is_portable: true,
            has_skips: false,
            obstacles: Vec::new(),
        }
    }

    fn warnings(&self) -> Vec<Diagnostic> {
        self.obstacles.iter().map(|obstacle| obstacle.warning()).collect()
    }

    fn shape(&self) -> Shape {
        let shape = self.keywords.as_ref().map_or(self.scanner.shape, |keywords| keywords.shape);
        Shape { has_direct: self.direct.is_some(), ..shape }
    }

    /// In Rust, it also notes that the end has had its token.
    fn has_mode_stack(&self) -> bool {
        self.scanner.has_modes() || self.scanner.shape.has_end
    }

    fn has_vector_runs(&self) -> bool {
        self.direct.iter().flat_map(|direct| &direct.runs).any(|run| run.vector.is_some())
    }
}

fn banner(rest: &str) -> String {
    format!("Generated by Nerode {}{rest}", env!("CARGO_PKG_VERSION"))
}

/// What [`RankedLexer::scanner`](crate::RankedLexer::scanner) gives.
#[cfg(feature = "ranked")]
pub(crate) fn linked_rust(lexer: &Lexer, portable: bool) -> LinkedScanner {
    let options = CodeOptions { portable, is_valid: true, ..CodeOptions::default() };
    rust::linked::module(&Plan::of_lexer(lexer, &options, true))
}
