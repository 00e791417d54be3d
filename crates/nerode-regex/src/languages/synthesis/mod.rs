//! From an automaton back to a regex that a person can read.
//!
//! State elimination runs on the minimal DFA and on the minimal DFA of the reverse language, which is
//! far smaller for "ends with" languages. The shorter result depends on the language alone. Only where
//! the given NFA yields something much shorter still is that taken. The result is parsed again and
//! proved equal before it is returned.

mod eliminate;
mod print;
mod terms;
mod words;

use nerode_automata::{Limit, LimitError, Limits, Meter, Nfa};
use nerode_text::{Diagnostic, Error};

pub use words::has_word_within_word;

use super::finds_its_strings_whole;
use crate::{Regex, RegexOptions, Syntax};

/// A regex for an automaton's language, proved equal to it.
///
/// For [`Syntax::Textbook`] it uses only `|`, `*` and parentheses, and so means the same in both
/// notations. In any other, the regex for a list of words finds each of them whole in a search.
/// A regex can be exponentially longer than its automaton: see [`Limit::RegexSize`].
pub fn to_regex(nfa: &Nfa, syntax: Syntax, limits: &Limits) -> Result<String, Error> {
    #[cfg(feature = "dialects")]
    if !matches!(syntax, Syntax::Regex | Syntax::Textbook) {
        return crate::write_regex(
            nfa,
            None,
            crate::Target { syntax, is_search: false, has_newest_unicode: false },
            limits,
        );
    }
    let universe = nfa.alphabet().universe();
    if let Some(name) = universe.names().first() {
        let error = Diagnostic::error(format!("a regex has only characters, and `{name}` is a named symbol"));
        return Err(error.help("give each symbol a character with `nerode op map`").into());
    }
    let attempt = |nfa: &Nfa, limits: &Limits| eliminate::regex_of(nfa, syntax, limits);
    let share = |parts: u64| limits.with(Limit::Steps, limits.get(Limit::Steps) / parts);
    let shorter_than = |best: &Result<String, LimitError>| match best {
        Ok(text) => {
            share(8).with(Limit::RegexSize, (2 * text.len() as u64 + 64).min(limits.get(Limit::RegexSize)))
        }
        Err(_) => share(4),
    };

    let minimal = nfa.determinize(&share(2)).map(|dfa| dfa.minimize());
    let forwards = minimal.as_ref().map(|dfa| dfa.to_nfa()).map_err(|&error| error);
    let mut best = forwards.as_ref().map_err(|&error| error).and_then(|dfa| attempt(dfa, &share(4)));
    let most_states = forwards.as_ref().map_or(100_000, |dfa| 16 * dfa.state_count() as u64 + 1000);
    let backwards =
        forwards.as_ref().unwrap_or(nfa).reverse().determinize(&share(16).with(Limit::States, most_states));
    let backwards =
        backwards.and_then(|dfa| attempt(&dfa.minimize().to_nfa().reverse(), &shorter_than(&best)));
    best = better(best, backwards, |length| length);
    let given = attempt(nfa, &shorter_than(&best));
    let mut text = better(best, given, |length| length * 3 / 2 + 8)?;

    let options = RegexOptions::default().bytes(universe.is_bytes()).limits(*limits);
    if let Some(dfa) = minimal.ok().filter(|dfa| syntax == Syntax::Regex && has_word_within_word(dfa))
        && finds_its_strings_whole(&Regex::with_options(&text, &options)?, &mut Meter::new(&share(32)))
            != Ok(true)
    {
        text = words::regex_of_words(&dfa, limits).unwrap_or(text);
    }
    let difference = Regex::with_options(&text, &options)?.nfa()?.distinguish(nfa, limits)?;
    assert!(difference.is_none(), "the regex made from an automaton differs from it");
    Ok(text)
}

/// The challenger, if it is shorter even with a handicap.
fn better(
    best: Result<String, LimitError>,
    challenger: Result<String, LimitError>,
    handicap: fn(usize) -> usize,
) -> Result<String, LimitError> {
    match (&best, &challenger) {
        (Ok(old), Ok(new)) if handicap(effort(new)) < effort(old) => challenger,
        (Err(_), Ok(_)) => challenger,
        _ => best,
    }
}

/// How hard a regex is to read: a group costs more than its two characters.
pub(crate) fn effort(regex: &str) -> usize {
    regex.len() + 2 * regex.matches('(').count() - 2 * regex.matches("(?:").count()
}
