//! `--emit regex` and `--emit-syntax`.

use nerode::formats::{Automaton, Format, WriteOptions};
use nerode::{Diagnostic, Limits, Nfa, Regex, Syntax};
use nerode_automata::nfa_union;
use nerode_regex::{
    HALVES_NOTE, Style, Target, as_written, has_assertions, has_word_within_word, reads_halves, reads_utf16,
    search_for_words, syntax_of, syntax_title, unicode_note, write_regex,
};
use nerode_text::with_help;

use crate::hints::cheap;
use crate::language::Language;
use crate::reading::Reading;
use crate::session::{Outcome, Session};

/// PCRE compiles a regex into at most 64 KiB, and a small class takes about six times its text there.
const SURELY_SMALL: usize = 10_000;
/// Nobody reads more than a few lines of a regex.
const READABLE: usize = 400;

/// Where an automaton comes from, as far as a regex for it should know.
#[derive(Clone, Copy, Default)]
pub struct Origin<'a> {
    pub reading: Option<&'a Reading>,
    /// A regex with the same language.
    pub model: Option<(&'a Regex, Style)>,
    /// The languages whose union it is, or is the search for.
    pub united: &'a [Language],
}

impl<'a> From<&'a Reading> for Origin<'a> {
    fn from(reading: &'a Reading) -> Self {
        Self { reading: Some(reading), ..Self::default() }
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
        let words = self.words(automaton, is_search, &session.limits);
        let model = words.as_ref().map(|words| (words, Style::Faithful)).or(self.model);
        let counts_halves = syntax != Syntax::JavaScript && model.is_some_and(|model| reads_halves(model.0));
        let text = write_regex(&automaton.to_nfa(), model, target, &session.limits).map_err(|error| {
            if counts_halves && error.limit().is_some() { with_help(error, HALVES_NOTE) } else { error }
        })?;
        self.add_notes(&text, target, session);
        Ok(text + "\n")
    }

    /// For a search whose operands are lists of words, a regex that finds each word whole.
    fn words(self, automaton: &Automaton, is_search: bool, limits: &Limits) -> Option<Regex> {
        let written = |language: &Language| match language.regex() {
            Some(regex) => as_written(regex).ok().filter(|it| !has_assertions(it))?.nfa().ok(),
            None => language.stored().map(Automaton::to_nfa),
        };
        if !is_search || self.united.is_empty() {
            return None;
        }
        let nfas: Vec<Nfa> = self.united.iter().map(written).collect::<Option<_>>()?;
        let words = nfa_union(&nfas.iter().collect::<Vec<_>>(), limits).ok()?;
        // Regexes keep their structure, unless that would find a part of a word.
        let is_needed =
            self.model.is_none() || has_word_within_word(&words.determinize(&cheap(limits)).ok()?.minimize());
        is_needed.then(|| search_for_words(&words, automaton.alphabet().universe(), limits))?
    }

    fn add_notes(self, text: &str, Target { syntax, has_newest_unicode, .. }: Target, session: &Session) {
        let model = self.model.map(|model| model.0);
        let texts = model.map(|regex| (regex.text(), syntax_of(regex))).into_iter().chain([(text, syntax)]);
        let notes =
            texts.filter(|_| has_newest_unicode).filter_map(|(text, syntax)| unicode_note(text, syntax));
        notes.take(1).for_each(|note| session.note(note));
        if model.is_some_and(reads_utf16) && syntax != Syntax::JavaScript && text.contains("FFFF") {
            session.note(HALVES_NOTE.to_owned());
        }
        if text.len() > READABLE
            && model.is_some_and(|it| it.text().len() < READABLE / 2 && has_assertions(it))
            && matches!(syntax, Syntax::Regex | Syntax::Go)
        {
            session.note("this syntax is written without look-around; `--emit-syntax pcre` or `python` may be far shorter".to_owned());
        }
        if text.len() > SURELY_SMALL && !matches!(syntax, Syntax::Regex | Syntax::Textbook | Syntax::Python) {
            let warning =
                Diagnostic::warning(format!("this regex may be too large for {}", syntax_title(syntax)));
            session.report([&warning.help("try it there, or generate a matcher with `--emit c`")]);
        }
    }
}
