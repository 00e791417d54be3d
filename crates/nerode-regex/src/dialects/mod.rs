//! The regexes of JavaScript, Python, PCRE and Go: reading them, writing them, and telling where they differ.

mod advice;
mod read;
mod unicode;
mod write;

pub use advice::{
    HALVES_NOTE, cause_in_engines, cause_of_difference, dialect_hint, is_literal, literal_hint,
    string_literal, unicode_note,
};
pub(crate) use read::read;
pub(crate) use unicode::Unicode;
pub use write::{Combination, Style, Target, combined, search_for_words, write_regex};

use crate::{Regex, RegexOptions, Syntax};

const DIALECTS: [Syntax; 4] = [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Go];

impl Syntax {
    pub(crate) fn unicode(self) -> Unicode {
        match self {
            Self::Python | Self::Pcre => Unicode::V14,
            Self::Go => Unicode::V15,
            _ => Unicode::V16,
        }
    }
}

/// What people call a syntax.
pub fn syntax_title(syntax: Syntax) -> &'static str {
    match syntax {
        Syntax::Regex => "Rust",
        Syntax::Textbook => "textbook notation",
        Syntax::JavaScript => "JavaScript",
        Syntax::Python => "Python",
        Syntax::Pcre => "PCRE",
        Syntax::Go => "Go",
    }
}

/// Whether a regex sees a string as UTF-16.
pub fn reads_utf16(regex: &Regex) -> bool {
    regex.pattern.engine.is_utf16
}

/// Whether some syntaxes follow different versions of Unicode.
pub fn mixes_unicode(syntaxes: impl IntoIterator<Item = Syntax>) -> bool {
    let mut versions = syntaxes.into_iter().filter(|&it| it != Syntax::Textbook).map(Syntax::unicode);
    versions.next().is_some_and(|first| versions.any(|other| other != first))
}

/// Options that give every dialect the newest version of Unicode. Across versions, no two dialects would have a class
/// of all letters or digits in common.
#[must_use]
pub fn with_newest_unicode(mut options: RegexOptions, yes: bool) -> RegexOptions {
    options.has_newest_unicode = yes;
    options
}
