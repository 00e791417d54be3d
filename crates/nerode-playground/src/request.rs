//! What the page asks, and the limits under which it is answered.

use nerode::{Limit, Limits, Syntax};
use serde_json::Value;

const SYNTAXES: [(&str, Syntax); 6] = [
    ("regex", Syntax::Regex),
    ("textbook", Syntax::Textbook),
    ("javascript", Syntax::JavaScript),
    ("python", Syntax::Python),
    ("pcre", Syntax::Pcre),
    ("go", Syntax::Go),
];

/// A phone has little memory for a tab, and nobody who types waits for more than a few seconds.
pub(crate) fn limits() -> Limits {
    let chosen = [
        (Limit::States, 200_000),
        (Limit::Memory, 96 << 20),
        (Limit::Steps, 250_000_000),
        (Limit::NfaStates, 1_000_000),
        (Limit::RegexSize, 100_000),
        (Limit::FileSize, 2 << 20),
        (Limit::OutputSize, 16 << 20),
    ];
    chosen.into_iter().fold(Limits::default(), |limits, (limit, most)| limits.with(limit, most))
}

/// The limits for what is said beside the answer, which must not hold it up.
pub(crate) fn cheap() -> Limits {
    limits().with(Limit::Steps, 3_000_000)
}

pub(crate) struct Request(pub(crate) Value);

impl Request {
    pub(crate) fn text(&self, key: &str) -> &str {
        self.0[key].as_str().unwrap_or_default()
    }

    pub(crate) fn syntax(&self, key: &str) -> Syntax {
        SYNTAXES.iter().find(|known| known.0 == self.text(key)).map_or(Syntax::Regex, |known| known.1)
    }
}
