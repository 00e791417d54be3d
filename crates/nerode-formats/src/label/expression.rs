//! Labels that are whole regexes, as in the elimination of states.

use nerode_automata::{Limits, Nfa, SymbolSet, Universe};
use nerode_regex::{Regex, RegexOptions, Syntax, class_syntax};
use nerode_text::{Diagnostic, Error, Span, quoted};

use super::{Atom, SIGMAS, group_end, is_empty_move, is_empty_set, is_mark};
use crate::draft::Draft;

/// Whether some letters in a row are a string of symbols, as `abba` is, and no word, as `ACK` or `ready` is.
pub(super) fn is_string(run: &str, letters: &SymbolSet) -> bool {
    let is_usual = |letter: char| "abcd012xyz".contains(letter) || letters.contains(letter.into());
    run.chars().count() < 2 || run.chars().all(is_usual)
}

/// The characters outside classes, quotes and escapes, each with the text after it.
fn bare(text: &str) -> impl Iterator<Item = (Option<char>, &str, &str)> {
    let (mut rest, mut may_group) = (text, true);
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let length = match first {
            '[' | '"' if may_group => group_end(rest).or_else(|| {
                may_group = false;
                None
            }),
            '\\' => rest[1..].chars().next().map(|escaped| 1 + escaped.len_utf8()),
            _ => None,
        };
        let own;
        (own, rest) = rest.split_at(length.unwrap_or(first.len_utf8()));
        Some((length.is_none().then_some(first), own, rest))
    })
}

fn has(text: &str, marks: &str) -> bool {
    bare(text).any(|(character, ..)| character.is_some_and(|character| marks.contains(character)))
}

/// Whether a label that is no list of symbols is a regex. `letters` are those that the file uses alone.
pub(super) fn is_regex(text: &str, letters: &SymbolSet) -> bool {
    let is_spelt = text.split(|c: char| !c.is_alphanumeric()).all(|run| is_string(run, letters));
    let chooses =
        (has(text, "|") && !letters.is_empty() && text.contains(char::is_alphabetic)) || text.contains(" U ");
    let groups = has(text, "(") && (has(text, "|+?") || text.starts_with('('));
    let joins_classes = text.starts_with(['[', '\\']) && bare(text).count() > 1 && !has(text, ",| {");
    let counts =
        bare(text).skip(1).any(|it| it.0 == Some('{') && it.2.starts_with(|c: char| c.is_ascii_digit()));
    let operates =
        has(text, "*∗∪·") || groups || joins_classes || (is_spelt && (has(text, "+?⁺") || counts || chooses));
    operates
        && text.contains(|c: char| c.is_alphanumeric() || "[\\.∑".contains(c))
        && !text.contains("++")
        && !has(text, "/→=")
        && !text.contains("->")
}

/// Whether a label is in the usual syntax, where `+` repeats. Whoever writes `|` has no other union.
pub(super) fn shows_usual_syntax(text: &str) -> bool {
    let ends_side = |rest: &str| rest.trim_start().chars().next().is_none_or(|next| ")+".contains(next));
    let repeats = !text.contains("^+") && bare(text).any(|it| it.0 == Some('+') && ends_side(it.2));
    repeats || has(text, "|?") || bare(text).any(|it| it.0.is_none()) || (has(text, "{") && !has(text, "^"))
}

/// The NFA of a label. `sigma` is what `Σ` stands for.
pub(super) fn nfa(text: &str, is_usual: bool, sigma: &SymbolSet, limits: &Limits) -> Result<Nfa, Diagnostic> {
    let refusal = |reason: &str| {
        Diagnostic::error(format!("the label {} looks like a regex, but {reason}", quoted(text)))
            .help("if it is the name of one symbol, put it in double quotes")
    };
    let is_range = |it: (Option<char>, &str, &str)| {
        it.0.is_some_and(char::is_alphanumeric)
            && it.2.strip_prefix('-').is_some_and(|end| end.starts_with(char::is_alphanumeric))
    };
    if bare(text).any(is_range) {
        return Err(refusal("has a range outside square brackets"));
    } else if has(text, ",") && has(text, "(") && !has(text, "{") {
        return Err(refusal("has a comma, which may be a choice or a symbol; write `|` or `[,]`"));
    } else if text.contains("(?") {
        return Err(refusal("an edge cannot look around or set flags"));
    }
    let mut options = RegexOptions::default().limits(*limits);
    let is_listed = !has(text, "{");
    let spelled = |(character, own, _): (Option<char>, &str, &str)| match character {
        Some(',') if is_listed => "|".to_owned(),
        Some('\n') => "|".to_owned(),
        _ if !is_usual => own.to_owned(),
        Some(' ' | '·') => String::new(),
        Some('∪') => "|".to_owned(),
        Some('∗') => "*".to_owned(),
        Some('.' | '^' | '$') => format!("\\{own}"),
        Some(_) if is_empty_move(own) => "()".to_owned(),
        Some(_) if is_empty_set(own) => r"[^\s\S]".to_owned(),
        Some(_) if SIGMAS.contains(&own) => class_syntax(sigma, false),
        _ => own.to_owned(),
    };
    if is_usual && has(text, ".") {
        return Err(refusal(r"its `.` may be a dot or any symbol; write `\.` or `Σ`"));
    } else if !is_usual {
        options = options.syntax(Syntax::Textbook).alphabet(Universe::unicode().restricted(sigma));
    }
    let regex =
        Regex::with_options(&bare(&text.replace(" U ", "∪")).map(spelled).collect::<String>(), &options);
    regex.and_then(|regex| regex.nfa()).map_err(|error: Error| match &error.diagnostics()[0] {
        limit if error.limit().is_some() => limit.clone(),
        fault => refusal(fault.message()),
    })
}

/// The letters that a label names one by one.
pub(super) fn letters(text: &str) -> impl Iterator<Item = char> {
    let letters = bare(text).filter(|it| !is_mark(it.1)).filter_map(|it| it.0);
    letters.filter(|&c| !c.is_whitespace() && !"()|+*?{}^∗∪·⁺,".contains(c))
}

/// Puts a copy of an NFA between two states.
pub(crate) fn insert(
    nfa: &Nfa,
    [from, to]: [u32; 2],
    place: &Span,
    draft: &mut Draft,
) -> Result<(), Diagnostic> {
    let (first, empty) = (draft.accepting.len() as u32, draft.atom(Atom::Empty)?);
    for _ in nfa.states() {
        draft.add_state(format!("step{}", draft.accepting.len()), false, place.clone())?;
    }
    let own = |state: nerode_automata::NfaStateId| first + state.index() as u32;
    nfa.starts().iter().try_for_each(|&start| draft.add_transition(from, empty, own(start)))?;
    for state in nfa.states() {
        for step in nfa.moves(state) {
            let symbols = nfa.alphabet().symbols_of(nfa.classes(step.on).iter().copied());
            let atom = draft.atom(Atom::Characters(symbols))?;
            draft.add_transition(own(state), atom, own(step.to))?;
        }
        let mut ends =
            nfa.empty_moves(state).iter().copied().map(own).chain(nfa.is_accepting(state).then_some(to));
        ends.try_for_each(|end| draft.add_transition(own(state), empty, end))?;
    }
    Ok(())
}
