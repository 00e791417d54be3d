//! Reading labels as people write them: `a`, `a, b`, `0-9`, `[^a]`, `ε`, `coin`.

use nerode_automata::{Limit, Meter};
use nerode_regex::{Dialect, Pattern, parse_class};
use nerode_text::{Diagnostic, Error, Excerpt, quoted};

use super::{Atom, is_empty_move};

/// Two bytes of a label can be an alternative, which is a slice and then an atom.
const BYTES_PER_BYTE: usize = 32;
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

/// The alternatives that a label lists.
pub(crate) fn parse_label(text: &str, meter: &mut Meter) -> Result<Vec<Atom>, Diagnostic> {
    meter.spend(text.len().saturating_mul(STEPS_PER_BYTE));
    let mut bytes = text.len().saturating_mul(BYTES_PER_BYTE);
    meter.check(0, bytes)?;
    let is_single = |text: &str| text.chars().count() == 1;
    let text = if is_single(text) { text } else { text.trim() };
    if is_single(text) {
        return Ok(vec![parse_atom(text, meter)?]);
    }
    let (mut atoms, has_lines) = (Vec::new(), text.contains('\n'));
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
            let choices = split_list(part, |c| c == '|');
            let letters = split_list(part, |c| c == ' ');
            let pieces = match () {
                () if choices.len() > 1 && !choices.contains(&"") => choices,
                () if letters.iter().all(|letter| is_single(letter) && !"-/".contains(letter)) => letters,
                () => vec![part],
            };
            for piece in pieces {
                let atom = parse_atom(piece, meter)?;
                bytes += atom.bytes();
                meter.check(0, bytes)?;
                atoms.push(atom);
            }
        }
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

fn parse_atom(text: &str, meter: &mut Meter) -> Result<Atom, Diagnostic> {
    if is_empty_move(text) {
        return Ok(Atom::Empty);
    }
    if let Some(value) = unquoted(text) {
        return Ok(Atom::literal(&value));
    }
    let is_mealy = |(input, output): (&str, &str)| !input.is_empty() && !output.is_empty();
    match text.chars().take(6).collect::<Vec<char>>()[..] {
        [only] | ['\'', only, '\''] => Ok(Atom::range(only, only)),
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
        _ => Ok(Atom::Named(text.to_owned())),
    }
}
