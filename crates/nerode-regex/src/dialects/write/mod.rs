//! Writing a language as a regex that some engine reads the same way.
//!
//! The printer keeps a regex's tree, and where the target lacks a construct, it guesses at a replacement. Each text is
//! then read back as the target's engine would, and used only if it is proved equal. If none is, the regex is made from
//! the automaton.

mod combine;
mod compounds;
mod looks;
mod notation;
mod print;
mod sets;

use nerode_automata::{
    ASTRAL, Limit, Limits, Meter, Nfa, SURROGATES, SymbolSet, Universe, reads_beyond_ascii,
};
use nerode_text::{Diagnostic, Error};

pub use combine::{Combination, combined};
use notation::Notation;
use print::{Guesses, Printer};

use super::{mixes_unicode, syntax_title, with_newest_unicode};
use crate::languages::{effort, finds_its_strings_whole, has_word_within_word};
use crate::pattern::Shapes;
use crate::{Regex, RegexOptions, Syntax, to_regex};

/// What to write.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// The engine.
    pub syntax: Syntax,
    /// Whether the regex is one to search with, and not one for whole strings.
    pub is_search: bool,
    /// Whether the engine is taken to have the newest Unicode.
    pub has_newest_unicode: bool,
}

/// What matters most in a regex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// That it is like its model.
    Faithful,
    /// That it is short.
    Short,
}

impl Regex {
    /// The regex in another syntax, with its own structure as far as that syntax can say it, and proved equal. It is
    /// one to search with if this one has the option `search`. JavaScript comes as a literal.
    ///
    /// Between syntaxes with different versions of Unicode, both are taken to have the newest.
    ///
    /// ```
    /// # use nerode_regex::{Regex, Syntax};
    /// let regex = Regex::try_from((Syntax::Python, r"(?P<year>\d{4})"))?;
    /// assert_eq!(regex.translate(Syntax::JavaScript)?, r"/(?<year>\p{Nd}{4})/u");
    /// # Ok::<(), nerode_text::Error>(())
    /// ```
    pub fn translate(&self, syntax: Syntax) -> Result<String, Error> {
        let has_newest_unicode = mixes_unicode([self.options.syntax, syntax]);
        let options = with_newest_unicode((*self.options).clone(), has_newest_unicode);
        let model = Self::from_source(&self.source, self.span.clone(), &options)?;
        let target = Target { syntax, is_search: options.search, has_newest_unicode };
        write_regex(&model.nfa()?, Some((&model, Style::Faithful)), target, &self.limits)
    }
}

/// If a language is a list of words, a search that finds each of them whole.
pub fn search_for_words(words: &Nfa, universe: &Universe, limits: &Limits) -> Option<Regex> {
    let small = limits.with(Limit::Steps, limits.get(Limit::Steps) / 8);
    let dfa = words
        .determinize(&small)
        .ok()
        .map(|dfa| dfa.minimize())
        .filter(|dfa| dfa.is_finite() && !dfa.is_empty())?;
    let options = RegexOptions::default().limits(*limits).alphabet(universe.clone()).search(true);
    let text = to_regex(&dfa.to_nfa(), Syntax::Regex, &small).ok().filter(|_| !universe.is_bytes())?;
    let mut regex = Regex::with_options(&text, &options).ok()?;
    regex.pattern.engine.group_names.clear();
    Some(regex)
}

/// A regex for an automaton's language. A model is a regex with the same language.
pub fn write_regex(
    nfa: &Nfa,
    model: Option<(&Regex, Style)>,
    target: Target,
    limits: &Limits,
) -> Result<String, Error> {
    let universe = nfa.alphabet().universe();
    if universe.is_bytes() && target.syntax != Syntax::Regex && reads_beyond_ascii(nfa) {
        let message = format!(
            "a regex in {} has characters, and this language has other bytes than ASCII",
            syntax_title(target.syntax)
        );
        return Err(Diagnostic::error(message)
            .help("leave out `--bytes`, or write the default syntax")
            .into());
    } else if target.is_search && target.syntax == Syntax::Textbook {
        return write_regex(nfa, model, Target { is_search: false, ..target }, limits);
    }
    let model = model.filter(|_| !universe.is_bytes() && universe.names().is_empty());
    let kept =
        model.and_then(|(regex, style)| Some((regex, style, rewritten(regex, nfa, target, limits).ok()??)));
    let Some((regex, style, kept)) = kept else { return from_automaton(nfa, target, limits) };
    if style == Style::Faithful {
        return Ok(kept);
    }
    // There is an answer, so a better one is worth only a little time.
    let small = limits.with(Limit::Steps, limits.get(Limit::Steps) / 8);
    let is_word_list = || nfa.determinize(&small).is_ok_and(|dfa| has_word_within_word(&dfa.minimize()));
    let misses_words =
        || is_word_list() && finds_its_strings_whole(regex, &mut Meter::new(&small)) != Ok(true);
    Ok(from_automaton(nfa, target, &small)
        .ok()
        .filter(|made| effort(made) <= effort(&kept) || misses_words())
        .unwrap_or(kept))
}

fn from_automaton(nfa: &Nfa, target: Target, limits: &Limits) -> Result<String, Error> {
    let is_textbook = target.syntax == Syntax::Textbook;
    let text = to_regex(nfa, if is_textbook { Syntax::Textbook } else { Syntax::Regex }, limits)?;
    if target.syntax == Syntax::Regex && !target.is_search {
        return Ok(text);
    } else if target.syntax == Syntax::Regex && nfa.alphabet().universe().is_bytes() {
        return Ok(format!("^(?:{text})$"));
    }
    let mut made = Regex::with_options(&text, &RegexOptions::default().limits(*limits))?;
    made.pattern.engine.group_names.clear();
    // The automaton has been proved equal to this, which may have other symbols than the target.
    rewritten(&made, &made.nfa()?, target, limits)?.ok_or_else(|| {
        let help = match is_textbook {
            true => "textbook notation lists every letter: name a small alphabet with `--alphabet`",
            false => "write the default syntax",
        };
        Diagnostic::error(format!("this language cannot be written in {}", syntax_title(target.syntax)))
            .help(help)
            .into()
    })
}

/// The shortest text with a regex's structure that has its language, if there is one.
fn rewritten(regex: &Regex, nfa: &Nfa, target: Target, limits: &Limits) -> Result<Option<String>, Error> {
    let (meter, mut texts) = (&mut Meter::new(limits), Vec::new());
    let (mut shapes, engine) = (Shapes::default(), &regex.pattern.engine);
    let own_shapes = shapes.of(&regex.pattern, meter)?;
    for mut notations in Notation::all(target, engine.used_flags, &mut shapes, meter)? {
        for guesses in Guesses::all(engine.is_utf16 && !notations[0].is_utf16()) {
            let mut printed = Vec::new();
            for notation in &mut notations {
                let text = Printer::print(regex, &own_shapes, notation, guesses, meter)?;
                // The author's own flags are worth their characters.
                printed.extend(text.map(|text| (text.len().saturating_sub(5 * notation.flags.len()), text)));
            }
            texts.extend(printed.into_iter().min().filter(|text| !texts.contains(text)));
        }
    }
    texts.sort_by_key(|text| text.0);
    let options = RegexOptions::default().syntax(target.syntax).search(target.is_search).limits(*limits);
    let (options, mut limit) = (with_newest_unicode(options, target.has_newest_unicode), None);
    for (_, text) in texts {
        match Regex::with_options(&text, &options).and_then(|copy| is_equal(regex, nfa, &copy, meter)) {
            Ok(true) => return Ok(Some(text)),
            Err(error) if error.limit().is_some() => limit = Some(error),
            _ => {}
        }
    }
    limit.map_or(Ok(None), Err)
}

fn is_equal(regex: &Regex, nfa: &Nfa, copy: &Regex, meter: &mut Meter) -> Result<bool, Error> {
    let (own, other, wide) = (&regex.pattern, &copy.pattern, SymbolSet::from_ranges([SURROGATES, ASTRAL]));
    let is_narrow = || own.sets.iter().all(|set| set.intersection(&wide).is_empty());
    let reads_alike = regex.universe == Universe::unicode()
        && (own.engine.is_utf16 == other.engine.is_utf16 || is_narrow())
        && (own.engine.empty_turn == other.engine.empty_turn || !own.engine.is_ordered);
    if reads_alike && Shapes::are_equal([&**own, other], false, meter)? {
        return Ok(true);
    }
    // Several texts may have to be tried.
    let share = meter.limits().with(Limit::Steps, meter.limits().get(Limit::Steps) / 4);
    Ok(copy.nfa()?.distinguish(nfa, &share)?.is_none())
}
