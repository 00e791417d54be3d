//! `--emit regex` and `--emit-syntax`.

use nerode::formats::{Automaton, Format, WriteOptions};
use nerode::{Diagnostic, Regex, Syntax};
use nerode_regex::{Style, Target, reads_utf16, syntax_of, syntax_title, unicode_note, write_regex};

use crate::reading::Reading;
use crate::session::{Outcome, Session};

/// PCRE compiles a regex into at most 64 KiB, and a small class takes about six times its text there.
const SURELY_SMALL: usize = 10_000;

/// Where an automaton comes from, as far as a regex for it should know.
#[derive(Clone, Copy, Default)]
pub struct Origin<'a> {
    pub reading: Option<&'a Reading>,
    /// A regex with the same language.
    pub model: Option<(&'a Regex, Style)>,
}

impl<'a> From<&'a Reading> for Origin<'a> {
    fn from(reading: &'a Reading) -> Self {
        Self { reading: Some(reading), model: None }
    }
}

impl Origin<'_> {
    /// A regex for an automaton, as a line. `chosen` is the value of `--emit-syntax`.
    pub fn regex(self, automaton: &Automaton, chosen: Option<Syntax>, session: &Session) -> Outcome<String> {
        let syntax = chosen.or(self.reading.map(Reading::syntax)).unwrap_or_default();
        // That form means the same in the default syntax.
        if syntax == Syntax::Textbook && chosen.is_none() {
            return automaton
                .write(Format::Regex, &WriteOptions::default().syntax(syntax).limits(session.limits));
        }
        let is_search = chosen.is_some() && self.reading.is_some_and(|reading| reading.search);
        let target = Target {
            syntax,
            is_search,
            has_newest_unicode: self.reading.is_some_and(Reading::mixes_unicode),
        };
        let text = write_regex(&automaton.to_nfa(), self.model, target, &session.limits)?;
        self.add_notes(&text, target, session);
        Ok(text + "\n")
    }

    fn add_notes(self, text: &str, Target { syntax, has_newest_unicode, .. }: Target, session: &Session) {
        let model = self.model.map(|model| model.0);
        let texts = model.map(|regex| (regex.text(), syntax_of(regex))).into_iter().chain([(text, syntax)]);
        let notes =
            texts.filter(|_| has_newest_unicode).filter_map(|(text, syntax)| unicode_note(text, syntax));
        notes.take(1).for_each(|note| session.note(note));
        if model.is_some_and(reads_utf16) && syntax != Syntax::JavaScript && text.contains("FFFF") {
            session.note("JavaScript counts a character above U+FFFF as two here; with the flag `u` the result is simpler".to_owned());
        }
        if text.len() > SURELY_SMALL && !matches!(syntax, Syntax::Regex | Syntax::Textbook) {
            let warning =
                Diagnostic::warning(format!("this regex may be too large for {}", syntax_title(syntax)));
            session.report([&warning.help("try it there, or generate a matcher with `--emit c`")]);
        }
    }
}
