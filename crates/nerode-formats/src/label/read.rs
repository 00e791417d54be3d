//! Reading labels as people write them: `a`, `a, b`, `{a,b}`, `a+b`, `a-zA-Z`, `[^a]`, `ε`, `coin`.

use std::borrow::Cow;

use nerode_automata::{Limit, Meter, Symbol, SymbolSet};
use nerode_regex::{Dialect, Pattern, parse_class};
use nerode_text::{Diagnostic, Error, Excerpt, quoted};

use super::{Atom, is_empty_move};

/// Two bytes of a label can be an alternative, which is a slice and then an atom.
const BYTES_PER_BYTE: usize = 48;
const STEPS_PER_BYTE: usize = 32;

/// The length of the quoted string or the brackets that `text` starts with, if they close.
pub(crate) fn group_end(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (open, close) = match bytes.first()? {
        b'"' => (None, b'"'),
        b'[' => (Some(b'['), b']'),
        b'{' => (Some(b'{'), b'}'),
        b'(' => (Some(b'('), b')'),
        _ => return None,
    };
    let (mut depth, mut at, mut is_quoted) = (1, 1, false);
    while let Some(&byte) = bytes.get(at) {
        at += 1 + usize::from(byte == b'\\');
        is_quoted ^= byte == b'"' && close == b'}';
        if !is_quoted {
            depth = depth + usize::from(Some(byte) == open) - usize::from(byte == close);
        }
        if depth == 0 {
            return Some(at);
        }
    }
    None
}

/// The value of a string in double quotes with Rust's escapes, if `text` is exactly that.
pub(crate) fn unquoted(text: &str) -> Option<String> {
    let inside = text.strip_prefix('"')?.strip_suffix('"').filter(|_| group_end(text) == Some(text.len()))?;
    let (mut value, mut rest) = (String::new(), inside.chars());
    while let Some(character) = rest.next() {
        value.push(match character {
            '\\' => match rest.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'u' => {
                    let (digits, after) = rest.as_str().strip_prefix('{')?.split_once('}')?;
                    rest = after.chars();
                    char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
                }
                escaped @ ('"' | '\\') => escaped,
                _ => return None,
            },
            plain => plain,
        });
    }
    Some(value)
}

/// The trimmed parts between the separators that are outside quotes and square brackets.
pub(crate) fn split_list(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut parts, mut start, mut at) = (Vec::new(), 0, 0);
    // After one bracket that never closes, looking for more would take quadratic time.
    let (mut may_group, mut may_quote) = (true, true);
    while let Some(character) = text[at..].chars().next() {
        let rest = &text[at..];
        let opens =
            may_group && "\"[".contains(character) && !rest.starts_with("[, ") && !rest.starts_with("\", ");
        // A quote before a comma is the symbol itself, unless another closes it.
        let is_doubtful = may_group && may_quote && rest.starts_with("\", ") && !rest.starts_with("\", \",");
        let group = if opens || is_doubtful { group_end(rest) } else { None };
        may_quote &= !is_doubtful || group.is_some();
        may_group &= !opens || group.is_some();
        if is_separator(character) {
            parts.push(text[start..at].trim());
            start = at + character.len_utf8();
        }
        at += group.unwrap_or(character.len_utf8());
    }
    parts.push(text[start..].trim());
    parts
}

fn is_single(text: &str) -> bool {
    text.chars().nth(1).is_none() && !text.is_empty()
}

/// Whether a text is surely one character, some ranges or an empty move, and so no word.
pub(crate) fn is_short(text: &str) -> bool {
    let is_group = text.starts_with(['[', '"']) && group_end(text) == Some(text.len());
    letter(text).is_some() || is_group || is_empty_move(text) || ranges(text).is_some()
}

/// The character of `a` or `'a'`.
fn letter(text: &str) -> Option<char> {
    let bare = text
        .strip_prefix(['\'', '‘', '“'])
        .and_then(|rest| rest.strip_suffix(['\'', '’', '”']))
        .filter(|it| is_single(it));
    bare.unwrap_or(text).chars().next().filter(|_| bare.is_some() || is_single(text))
}

/// The characters of `'a'..'z'` or `1 to 9`.
fn one_range(text: &str) -> Option<SymbolSet> {
    let ends = |mark: &str| {
        text.split_once(mark).and_then(|(first, last)| letter(first.trim()).zip(letter(last.trim())))
    };
    let (first, last) = ["...", "..=", "..", " to ", "~", "-"].into_iter().find_map(ends)?;
    (first < last && first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric())
        .then(|| SymbolSet::from_ranges([(first.into(), last.into())]))
}

/// The characters of `a-zA-Z_`. Letters beside a lone range would make it a word, as in `e-mail`.
fn ranges(text: &str) -> Option<SymbolSet> {
    if let Some(range) = one_range(text) {
        return Some(range);
    }
    let kind = |c: char| (c.is_numeric(), c.is_lowercase(), c.is_uppercase());
    let (characters, mut ranges, mut others) = (text.chars().collect::<Vec<_>>(), Vec::new(), Vec::new());
    let mut rest = &characters[..];
    while let [first, after @ ..] = rest {
        rest = match after {
            ['-' | '–' | '…', last, after @ ..] | ['.', '.', last, after @ ..]
                if first.is_alphanumeric() && first < last && kind(*first) == kind(*last) =>
            {
                ranges.push((Symbol::from(*first), Symbol::from(*last)));
                after
            }
            _ => {
                others.push(*first);
                after
            }
        };
    }
    let has_digits = ranges == [('0'.into(), '9'.into())];
    let is_word = others.iter().any(char::is_ascii_alphanumeric) && (ranges.len() < 2 && !has_digits);
    let is_more =
        others.iter().any(|&c| " ,|()[]{}\\".contains(c)) || matches!(others[..], ['*' | '+' | '?']);
    let others = others.into_iter().map(|other| (other.into(), other.into()));
    (!ranges.is_empty() && !is_word && !is_more)
        .then(|| SymbolSet::from_ranges(ranges.into_iter().chain(others)))
}

/// The inside of `{a, b}`, and of `[a, b]`, `[a b]` and `[0..9]`, whose marks nobody means as symbols.
fn without_brackets(text: &str) -> &str {
    if !text.starts_with(['{', '[']) || group_end(text) != Some(text.len()) {
        return text;
    }
    let inside = text[1..text.len() - 1].trim();
    let is_plain =
        |item: &str| item.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '\'') && is_short(item);
    let lists = |mark: char| {
        inside.contains(mark) && inside.split(mark).map(str::trim).all(is_plain) && !inside.starts_with("',")
    };
    let is_list = [',', ' ', '|'].into_iter().any(lists)
        && (inside.starts_with(char::is_alphanumeric) || inside.ends_with('\''))
        || (inside.len() > 2 && inside.starts_with('\'') && letter(inside).is_some())
        || (inside.contains("..") && one_range(inside).is_some());
    if is_list || (text.starts_with('{') && !inside.starts_with(',')) { inside } else { text }
}

/// The sides of `a|b`, `a+b`, `a or b` or `a b`.
fn sides(part: &str) -> Vec<&str> {
    let choices = split_list(part, |c| c == '|' || c == '∣');
    if choices.len() > 1 && !choices.contains(&"") {
        return choices;
    }
    let is_side = |side: &&str| {
        is_short(side) && (!["-", "/", "\\"].contains(side) || !part.contains(char::is_alphanumeric))
    };
    let joined = || split_list(part, |c| "+∪∨，、".contains(c));
    let is_union = part.contains(" U ") && part.split(' ').skip(1).step_by(2).all(|word| word == "U");
    let spaced = || {
        split_list(part, |c| c == ' ')
            .into_iter()
            .enumerate()
            .filter(|&(at, word)| word != "or" && !(is_union && at % 2 == 1))
            .map(|it| it.1)
            .collect()
    };
    let found = [joined(), spaced()].into_iter().find(|sides| sides.len() > 1 && sides.iter().all(is_side));
    found.unwrap_or_else(|| vec![part])
}

/// The texts of the alternatives that a label lists.
pub(super) fn alternatives<'a>(text: &'a str, meter: &mut Meter) -> Result<Vec<Cow<'a, str>>, Diagnostic> {
    meter.spend(text.len().saturating_mul(STEPS_PER_BYTE));
    meter.check(0, text.len().saturating_mul(BYTES_PER_BYTE))?;
    let text = if is_single(text) { text } else { without_brackets(text.trim()) };
    if is_single(text) {
        return Ok(vec![text.into()]);
    }
    let (mut found, has_lines) = (Vec::<Cow<str>>::new(), text.contains('\n'));
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let line = line.strip_suffix(',').filter(|rest| !rest.is_empty() && has_lines).unwrap_or(line);
        for part in if is_single(line) { vec![line] } else { split_list(line, |c| c == ',') } {
            if part.is_empty() {
                return Err(Diagnostic::error(format!(
                    "the label {} has a comma with nothing beside it",
                    quoted(text)
                ))
                .help("write the comma itself as `[,]`, and an empty move as `ε`"));
            }
            for side in sides(part) {
                let range = match &found[..] {
                    [.., first, dots] if ["...", "..", "…"].contains(&&**dots) => {
                        Some(format!("{first}-{side}"))
                    }
                    _ => None,
                };
                match range.filter(|range| range.len() == 3 && ranges(range).is_some()) {
                    Some(range) => drop(found.splice(found.len() - 2.., [range.into()])),
                    None => found.push(side.into()),
                }
            }
        }
    }
    Ok(found)
}

/// The alternatives that a label lists.
pub(crate) fn parse_label(text: &str, meter: &mut Meter) -> Result<Vec<Atom>, Diagnostic> {
    let (mut atoms, mut bytes) = (Vec::new(), text.len().saturating_mul(BYTES_PER_BYTE));
    for piece in alternatives(text, meter)? {
        let atom = parse_atom(&piece, meter)?;
        bytes += atom.bytes();
        meter.check(0, bytes)?;
        atoms.push(atom);
    }
    Ok(atoms)
}

/// Counts what parsing a class takes, since `parse_class` knows only the default limits.
fn admit_class(text: &str, meter: &mut Meter) -> Result<(), Diagnostic> {
    let (mut trial, mut faults) = (meter.clone(), Vec::new());
    Pattern::parse(&Excerpt::new(text, 0), Dialect::default(), &mut trial, &mut faults);
    meter.spend(2 * (trial.steps() - meter.steps()) as usize);
    meter.check(0, 0)?;
    let is_out_of_memory = faults.into_iter().any(|fault| Error::from(fault).limit() == Some(Limit::Memory));
    Ok(meter.check(0, if is_out_of_memory { usize::MAX } else { 0 })?)
}

pub(super) fn parse_atom(text: &str, meter: &mut Meter) -> Result<Atom, Diagnostic> {
    if is_empty_move(text) {
        return Ok(Atom::Empty);
    }
    if let Some(value) = unquoted(text) {
        return Ok(Atom::literal(&value));
    }
    let is_mealy = |(input, output): (&str, &str)| !input.is_empty() && !output.is_empty();
    match text.chars().take(6).collect::<Vec<char>>()[..] {
        [only] | ['\'', only, '\''] | ['‘', only, '’'] | ['“', only, '”'] => {
            Ok(Atom::range(only, only))
        }
        [first, '-' | '–' | '…', last] | [first, '.', '.', last] | [first, ' ', '-', ' ', last]
            if first < last && (first, last) != ('[', ']') =>
        {
            Ok(Atom::range(first, last))
        }
        ['.', '.', '.'] => Err(Diagnostic::error("`...` is no symbol").help("write a range as `0-9`")),
        ['[' | '\\', ..] => {
            admit_class(text, meter)?;
            parse_class(text, false).map(Atom::Characters).ok_or_else(|| {
                Diagnostic::error(format!("`{text}` is not a class of characters")).help(
                    "write a class as in a regex, such as `[a-z]`, or put a symbol's name in double quotes",
                )
            })
        }
        _ if ["/", "->", "→", ";"].iter().any(|mark| text.split_once(mark).is_some_and(is_mealy)) => Err(
            Diagnostic::error(format!("the label `{text}` belongs to a transducer or a pushdown automaton"))
                .help("a finite automaton only reads; if this is one symbol's name, put it in double quotes"),
        ),
        _ => Ok(ranges(text).map_or_else(|| Atom::Named(text.to_owned()), Atom::Characters)),
    }
}
