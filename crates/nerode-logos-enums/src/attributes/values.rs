//! The values in attributes.

use proc_macro::{Span, TokenTree};

use super::Trees;
use crate::mistakes::Mistakes;
use crate::tokens::{Cursor, Grammar, is_punct};

/// A string or a byte string.
pub(crate) struct Text {
    pub(crate) bytes: Vec<u8>,
    pub(crate) is_byte_string: bool,
    pub(crate) span: Span,
}

pub(crate) struct Callback {
    /// What stands between the bars of a closure. Any other callback is an expression for a function.
    pub(crate) parameter: Option<Trees>,
    pub(crate) has_type: bool,
    /// The closure's return type and body, or that expression.
    pub(crate) rest: Trees,
    pub(crate) span: Span,
}

/// The next token's text, if it is a literal or a word.
fn literal(cursor: &mut Cursor) -> String {
    match cursor.peek(0) {
        Some(TokenTree::Literal(_) | TokenTree::Ident(_)) => {
            cursor.take().map(|it| it.to_string()).unwrap_or_default()
        }
        _ => String::new(),
    }
}

pub(super) fn text(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<Text> {
    let (span, literal) = (cursor.span(), literal(cursor));
    let (bytes, is_byte_string) =
        match (litrs::StringLit::parse(&*literal), litrs::ByteStringLit::parse(&*literal)) {
            (Ok(text), _) => (text.value().into(), false),
            (_, Ok(bytes)) => (bytes.value().into(), true),
            _ => return mistakes.add(span, "a string belongs here", r#"write it out as "…", r"…" or b"…""#),
        };
    Some(Text { bytes, is_byte_string, span })
}

pub(super) fn number(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<usize> {
    let (span, literal) = (cursor.span(), literal(cursor));
    literal
        .parse()
        .ok()
        .or_else(|| mistakes.add(span, "a number belongs here", "write it in digits, without a sign"))
}

pub(super) fn flag(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<bool> {
    let (span, literal) = (cursor.span(), literal(cursor));
    literal
        .parse()
        .ok()
        .or_else(|| mistakes.add(span, "this is neither on nor off", "write `true` or `false`"))
}

/// A type or a path.
pub(super) fn trees(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<Trees> {
    let (span, trees) = (cursor.span(), cursor.until_comma(Grammar::Type));
    match trees.first() {
        None | Some(TokenTree::Literal(_)) => {
            mistakes.add(span, "a type or path belongs here", "write it without quotes")
        }
        _ => Some(trees),
    }
}

pub(super) fn callback(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<Callback> {
    let (span, mut parameter) = (cursor.span(), None);
    if cursor.word().is_some_and(|word| word == "move") {
        cursor.take();
    }
    if cursor.pass('|') {
        let trees = parameter.insert(Vec::new());
        while !cursor.is_over() && !cursor.pass('|') {
            trees.extend(cursor.take());
        }
    }
    // After a return type comes a block, which hides its commas.
    let has_type = is_punct(cursor.peek(0), '-') && is_punct(cursor.peek(1), '>');
    let rest = cursor.until_comma(if has_type { Grammar::Type } else { Grammar::Expression });
    let is_literal = parameter.is_none() && matches!(rest[..], [TokenTree::Literal(_)]);
    if rest.is_empty() || is_literal || parameter.as_ref().is_some_and(Vec::is_empty) {
        return mistakes.add(
            span,
            "a callback belongs here",
            "name a function, or write a closure such as `|lex| lex.slice()`",
        );
    }
    Some(Callback { parameter, has_type, rest, span })
}

/// Reads the `=` after a name.
pub(super) fn equals(cursor: &mut Cursor, name: &str, mistakes: &mut Mistakes) -> Option<()> {
    let missing =
        || mistakes.add(cursor.span(), &format!("`{name}` needs a value"), &format!("write `{name} = …`"));
    is_punct(cursor.peek(0), '=').then_some(()).or_else(missing)?;
    cursor.take().map(drop)
}

/// Reads a list to its end, going on after the next comma where an entry has a mistake.
pub(super) fn list(cursor: &mut Cursor, entry: &mut dyn FnMut(&mut Cursor) -> Option<()>) -> Option<()> {
    let mut outcome = Some(());
    while !cursor.is_over() {
        if !cursor.pass(',') && entry(cursor).is_none() {
            cursor.until_comma(Grammar::Expression);
            outcome = None;
        }
    }
    outcome
}

/// Reports a name that is none of those known.
pub(super) fn unknown(name: &str, span: Span, known: &[&str], mistakes: &mut Mistakes) -> Option<()> {
    let help = match nerode_text::closest(name, known.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("write {}", nerode_text::list(known.iter().map(|name| format!("`{name}`")), "or")),
    };
    let message = if name.is_empty() {
        "a name belongs here".to_owned()
    } else {
        format!("`{name}` means nothing here")
    };
    mistakes.add(span, &message, &help)
}
