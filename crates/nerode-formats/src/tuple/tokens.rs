//! The words and marks of a definition.

use nerode_automata::{LimitError, Meter};

use crate::label::group_end;
use crate::markup::plain;

/// A byte can be a token, and then a name in an item and in a move.
const BYTES_PER_BYTE: usize = 160;
const STEPS_PER_BYTE: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Word(String),
    /// A brace, a parenthesis or a comma.
    Mark(char),
    /// `=` or `:`
    Is(char),
    Arrow,
}

impl Token {
    pub(super) fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// How much deeper in brackets the next token is.
    pub(super) fn nesting(&self) -> isize {
        match self {
            Self::Mark('{' | '(') => 1,
            Self::Mark('}' | ')') => -1,
            _ => 0,
        }
    }
}

/// The length of the arrow that a text starts with.
fn arrow(text: &str) -> Option<usize> {
    let shaft = text.bytes().take(4).take_while(|byte| b"-=".contains(byte)).count();
    let drawn = text.chars().next().filter(|&c| "→↦⟶⇒".contains(c)).map(char::len_utf8);
    drawn.or((shaft > 0 && text[shaft..].starts_with('>')).then_some(shaft + 1))
}

/// The tokens of a line, without a comment, a bullet or a full stop. In noam's files, `>` is an arrow.
pub(crate) fn tokens(line: &str, is_noam: bool, meter: &mut Meter) -> Result<Vec<Token>, LimitError> {
    meter.spend(16 + line.len().saturating_mul(STEPS_PER_BYTE));
    meter.check(0, line.len().saturating_mul(BYTES_PER_BYTE))?;
    let line = line.split(" //").next().unwrap_or(line).trim().trim_end_matches(r"\\");
    let line = line.replace("&=", "=").replace("**", "").replace('`', "");
    let line = if is_noam { line.into() } else { plain(&line) };
    let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(". ");
    let bulleted = ["- ", "* ", "• ", r"\item "].iter().find_map(|bullet| line.strip_prefix(bullet));
    let mut rest = numbered.or(bulleted).unwrap_or(&line).trim();
    rest = rest
        .strip_suffix('.')
        .filter(|it| it.ends_with(|c: char| c.is_alphanumeric() || "})".contains(c)))
        .unwrap_or(rest);
    let ends_word = |text: &str| {
        text.starts_with(|c: char| c.is_whitespace() || "{}()⟨⟩,;=:".contains(c) || (is_noam && c == '>'))
            || arrow(text).is_some()
    };
    let (mut tokens, mut may_group) = (Vec::new(), true);
    while let Some(first) = rest.chars().next() {
        let (token, length) = match (first, arrow(rest)) {
            (_, Some(length)) => (Token::Arrow, length),
            ('>', _) if is_noam => (Token::Arrow, 1),
            (':', _) if rest.starts_with(":=") => (Token::Is('='), 2),
            ('=' | ':', _) => (Token::Is(first), 1),
            ('{' | '}' | '(' | ')' | ',', _) => (Token::Mark(first), 1),
            (';', _) => (Token::Mark(','), 1),
            ('⟨' | '⟩', _) => (Token::Mark(if first == '⟨' { '(' } else { ')' }), first.len_utf8()),
            _ => {
                let mut group = None;
                if may_group && "[\"".contains(first) {
                    group = group_end(rest);
                    // After one bracket that never closes, looking for more would take quadratic time.
                    may_group = group.is_some();
                }
                let quote =
                    rest.char_indices().nth(2).filter(|it| first == '\'' && it.1 == '\'').map(|it| it.0 + 1);
                let end = || {
                    rest.char_indices()
                        .skip(1)
                        .find(|it| ends_word(&rest[it.0..]))
                        .map_or(rest.len(), |it| it.0)
                };
                let length = group.or(quote).unwrap_or_else(end);
                (Token::Word(rest[..length].to_owned()), length)
            }
        };
        tokens.push(token);
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// A name, or a set of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Name(String),
    Set(Vec<String>),
}

impl Item {
    /// Its text. A set may itself be a state's name, as in the subset construction.
    pub(crate) fn text(&self) -> String {
        match self {
            Self::Name(name) => name.clone(),
            Self::Set(names) => format!("{{{}}}", names.join(",")),
        }
    }

    pub(crate) fn members(&self) -> &[String] {
        match self {
            Self::Name(name) => std::slice::from_ref(name),
            Self::Set(names) => names,
        }
    }
}

/// The names and sets among some tokens. Parentheses and commas only group, and are passed over.
pub(super) fn items(tokens: &[Token]) -> Vec<Item> {
    let (mut items, mut set, mut inner, mut depth) = (Vec::new(), Vec::new(), Vec::new(), 0usize);
    for token in tokens {
        match (token, depth) {
            (Token::Word(word), 0) => items.push(Item::Name(word.clone())),
            (Token::Word(word), 1) => set.push(word.clone()),
            (Token::Word(word), _) => inner.push(word.clone()),
            (Token::Mark('{'), _) => depth += 1,
            (Token::Mark('}'), 1..) => {
                depth -= 1;
                match depth {
                    0 => items.push(Item::Set(std::mem::take(&mut set))),
                    1 => set.push(Item::Set(std::mem::take(&mut inner)).text()),
                    _ => {}
                }
            }
            _ => {}
        }
    }
    items
}

/// The tokens outside all brackets, with their places. A closing bracket that leads back out is among them.
pub(super) fn outermost(tokens: &[Token]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0;
    tokens.iter().enumerate().filter(move |(_, token)| {
        depth += token.nesting();
        depth <= 0
    })
}
