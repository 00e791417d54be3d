//! The names of the kinds, from what the actions return.

use std::collections::BTreeSet;

use nerode_lexer::is_reserved_kind;

use super::action::{Action, Returns};

const PUNCTUATION: &str = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const PUNCTUATION_NAMES: &str = "Bang Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen Star \
    Plus Comma Minus Dot Slash Colon Semicolon Less Equals Greater Question At LeftBracket Backslash \
    RightBracket Caret Underscore Backtick LeftBrace Bar RightBrace Tilde";

/// The names that the file itself uses.
pub(super) struct Kinds<'a>(BTreeSet<&'a str>);

fn given_name<'a>(action: &Action<'a>) -> Option<&'a str> {
    match action.returns? {
        Returns::Name(name) | Returns::Other(Some(name)) => Some(name),
        _ => None,
    }
}

/// The name of a character as it stands in C's quotes.
fn of_character(text: &[u8]) -> Option<String> {
    let byte = match *text {
        [byte] | [b'\\', byte @ (b'\\' | b'\'' | b'"' | b'?')] => byte,
        [b'\\', letter] => b"abtnvfr".iter().position(|&known| known == letter)? as u8 + 7,
        _ => return None,
    };
    let name = PUNCTUATION.find(char::from(byte)).and_then(|at| PUNCTUATION_NAMES.split_whitespace().nth(at));
    Some(name.or((byte == b'\n').then_some("Newline")).map_or(format!("Character{byte}"), str::to_owned))
}

impl<'a> Kinds<'a> {
    pub(super) fn new(actions: &[Action<'a>]) -> Self {
        Self(actions.iter().filter_map(given_name).collect())
    }

    /// A name that is made up here differs from all of the file's.
    pub(super) fn name(&self, action: &Action, literal: Option<&[u8]>, line: usize) -> String {
        let made_up = match (given_name(action), action.returns, literal) {
            (Some(name), ..) if is_reserved_kind(name) => Some(format!("{name}_")),
            (Some(name), ..) => return name.to_owned(),
            (_, None, _) => Some("Skip".to_owned()),
            (_, Some(Returns::Character(text)), _) => of_character(text.as_bytes()),
            (_, Some(Returns::FirstCharacter), Some([first, ..])) => of_character(&[*first]),
            (_, Some(Returns::FirstCharacter), _) => Some("Character".to_owned()),
            _ => None,
        };
        let mut name = made_up.unwrap_or_else(|| format!("Line{line}"));
        while self.0.contains(name.as_str()) {
            name.push('_');
        }
        name
    }
}
