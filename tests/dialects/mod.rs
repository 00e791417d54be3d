//! The dialects, matches and groups, against the real engines.

mod commands;
mod engines;
mod matches;
mod random;
mod reading;
mod real;
mod writing;

use nerode::{Nfa, Regex, RegexOptions, Syntax};

const DIALECTS: [Syntax; 4] = [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Go];

/// The regex for whole strings, and for a search.
fn both_meanings(regex: &str, syntax: Syntax) -> Result<[Regex; 2], nerode::Error> {
    let [whole, search] = [false, true]
        .map(|yes| Regex::with_options(regex, &RegexOptions::default().syntax(syntax).search(yes)));
    Ok([whole?, search?])
}

fn accepts(nfa: &Nfa, text: &str) -> bool {
    nfa.accepts(&text.chars().map(u32::from).collect::<Vec<_>>())
}

/// Whether a regex is refused for what it is, and not as a mistake.
fn is_refused_by_name(error: &nerode::Error) -> bool {
    let message = error.diagnostics()[0].message();
    ["not regular", "Nerode ", "a callout", "a byte"].iter().any(|reason| message.contains(reason))
}

#[track_caller]
fn assert_no_faults(mut faults: Vec<String>) {
    faults.sort_by_key(String::len);
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(25)].join("\n"));
}
