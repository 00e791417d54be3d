//! Notes on operands that may not mean what the user thinks.

use std::collections::BTreeSet;

use nerode::formats::Automaton;
use nerode::{Error, Limit, Limits, Nfa, NfaBuilder, Regex, Symbol, Syntax, Universe};
use nerode_regex::{
    as_search, cause_of_difference, cause_of_emptiness, dialect_hint, follows_unicode, literal_hint,
    syntax_of, textbook_hint, unicode_note,
};
use nerode_text::with_help;

use crate::language::Language;
use crate::reading::Reading;

/// The steps that a remark beside the result may cost: a few hundredths of a second.
const CHEAP_STEPS: u64 = 10_000_000;

pub const UNICODE: &str = r"`\d`, `\w`, `\s`, `\b` and `(?i)` follow Unicode, and `(?-u:\d)` does not";

/// The limits for remarks.
pub fn cheap(limits: &Limits) -> Limits {
    limits.with(Limit::Steps, limits.get(Limit::Steps).min(CHEAP_STEPS))
}

/// The notes that hold whatever the command makes of its operands.
pub fn on_operands(languages: &[Language], limits: &Limits) -> Vec<String> {
    let mut notes = Vec::new();
    for language in languages {
        let whose = if languages.len() > 1 { format!(" of {}", language.name) } else { String::new() };
        notes.extend(why_empty(language).map(|cause| format!("the language{whose} is empty: {cause}")));
        notes.extend(
            (language.is_search && is_saved_search(language, limits))
                .then(|| search_on_file(language, limits))
                .flatten(),
        );
    }
    notes.extend(on_syntax(languages));
    notes
}

pub fn why_empty(language: &Language) -> Option<String> {
    match language.regex() {
        Some(regex) => cause_of_emptiness(regex),
        None => language.stored().and_then(why_automaton_is_empty).map(str::to_owned),
    }
}

pub fn why_automaton_is_empty(automaton: &Automaton) -> Option<&'static str> {
    let is_empty = automaton.as_dfa().map_or_else(|| automaton.to_nfa().is_empty(), |dfa| dfa.is_empty());
    is_empty.then(|| match (0..automaton.state_count()).any(|state| automaton.is_accepting(state)) {
        true => "no path of moves within the alphabet leads from the start to an accepting state",
        false => "it has no accepting state",
    })
}

/// Advice for a regex that seems to be in another syntax than the one it is read in.
pub fn other_syntax(regex: &Regex) -> Option<String> {
    literal_hint(regex).or_else(|| textbook_hint(regex))
}

pub fn on_syntax(languages: &[Language]) -> Option<String> {
    // The cause of an empty language has said it.
    let is_told = |language: &&Language| {
        why_empty(language)
            .is_some_and(|cause| ["--syntax", "slashes", "quotes"].iter().any(|it| cause.contains(it)))
    };
    let hint = |language: &Language| other_syntax(language.regex()?).filter(|_| !is_told(&language));
    languages.iter().find_map(hint)
}

/// A regex's error, with the dialects that would take it if its own syntax does not.
pub fn with_dialects(error: Error, text: &str, syntax: Syntax) -> Error {
    let hint = error.limit().is_none().then(|| dialect_hint(text, syntax)).flatten();
    hint.iter().fold(error, |error, hint| with_help(error, hint))
}

pub fn has_default_syntax(languages: &[Language]) -> bool {
    languages
        .iter()
        .filter_map(Language::regex)
        .all(|regex| matches!(syntax_of(regex), Syntax::Regex | Syntax::Textbook))
}

/// The construct that makes two dialects differ on a string.
pub fn cause(languages: &[Language; 2], word: &[Symbol], is_on_left: bool) -> Option<String> {
    cause_of_difference([languages[0].regex()?, languages[1].regex()?], word, usize::from(!is_on_left))
        .filter(|_| !has_default_syntax(languages))
}

/// The note on an operand that has been read with a newer Unicode than its engine's.
pub fn unicode_versions(languages: &[Language], reading: &Reading) -> Option<String> {
    let regexes = languages.iter().filter_map(Language::regex).filter(|_| reading.mixes_unicode());
    regexes.into_iter().find_map(|regex| unicode_note(regex.text(), syntax_of(regex)))
}

/// The note for counts and samples, in which such characters far outnumber the others.
pub fn unicode(language: &Language) -> Option<String> {
    let reason = if has_default_syntax(std::slice::from_ref(language)) {
        format!("; {UNICODE}")
    } else {
        String::new()
    };
    follows_unicode(language.regex()?).then(|| format!("characters outside ASCII count too{reason}"))
}

/// Whether a file looks as if `--search` made it.
pub fn is_saved_search(language: &Language, limits: &Limits) -> bool {
    language
        .stored()
        .map(Automaton::to_nfa)
        .is_some_and(|nfa| has_open_state(&nfa) || has_open_end(&nfa, limits))
}

/// Whether some state goes on with every character or byte, which an automaton drawn by hand cannot do.
fn has_open_state(nfa: &Nfa) -> bool {
    let is_dead = |state| {
        !nfa.is_accepting(state)
            && nfa.empty_moves(state).is_empty()
            && nfa.moves(state).iter().all(|step| step.to == state)
    };
    let is_open = |state| {
        let onward = nfa.moves(state).iter().filter(|step| !is_dead(step.to));
        let classes: BTreeSet<_> = onward.flat_map(|step| nfa.classes(step.on)).collect();
        classes.len() == nfa.alphabet().class_count()
    };
    let symbols = nfa.alphabet().universe().symbols();
    [Universe::unicode(), Universe::bytes()].iter().any(|all| all.symbols() == symbols)
        && nfa.states().any(is_open)
}

/// Whether any symbol may go before every string of the language, or any after.
fn has_open_end(nfa: &Nfa, limits: &Limits) -> bool {
    let mut builder = NfaBuilder::new(nfa.alphabet().clone());
    let ([start, end], any) = (
        [false, true].map(|accepts| builder.add_state(accepts)),
        builder.set(nfa.alphabet().universe().symbols()),
    );
    builder.add_start(start);
    builder.add_move(start, any, end);
    let symbol = builder.build();
    [[&symbol, nfa], [nfa, &symbol]]
        .iter()
        .any(|[first, second]| first.concat(second).word_outside(nfa, &cheap(limits)) == Ok(None))
}

const HOW_TO_COMPARE: &str = "save the regex with `nerode compile --search REGEX -o FILE.json`, \
    and give both files without `--search`";

/// The note for a file whose language `--search` has widened.
pub fn search_on_file(language: &Language, limits: &Limits) -> Option<String> {
    let (stored, searched) = (language.stored()?.to_nfa(), language.nfa().ok()?);
    (searched.word_outside(&stored, &cheap(limits)) != Ok(None)).then(|| {
        format!(
            "`--search` applies to the file {} too, which then stands for the strings that contain one of its own; \
            to take it as it is, leave out `--search`, and to compare it with a search, {HOW_TO_COMPARE}",
            language.name
        )
    })
}

/// The note for a saved search beside a regex without `--search`. `holds` answers for the regex as a search.
pub fn search_left_out(
    file: &Language,
    other: &Language,
    limits: &Limits,
    holds: impl Fn(&Nfa) -> bool,
) -> Option<String> {
    let regex = other.regex().filter(|_| file.stored().is_some())?;
    (holds(&as_search(regex.clone(), regex.universe()).nfa().ok()?) && is_saved_search(file, limits)).then(|| {
        format!("{} seems to be saved with `--search`, and for the regex as a search the answer is yes; {HOW_TO_COMPARE}", file.name)
    })
}
