//! The text that Graphviz would show for a label.

use super::tokens::Kind;
use crate::markup::without_entities;

pub(super) fn shown(kind: &Kind) -> String {
    match kind {
        Kind::Word(word) => word.clone(),
        Kind::Quoted(text) => without_entities(&without_escapes(text)),
        Kind::Html(html) => without_entities(without_tags(html).trim()),
        _ => String::new(),
    }
}

/// An escape that Graphviz does not know keeps its backslash, since `\d` is meant as a class.
fn without_escapes(text: &str) -> String {
    let (mut out, mut rest) = (String::new(), text.chars());
    while let Some(character) = rest.next() {
        match if character == '\\' { rest.next() } else { None } {
            Some('n' | 'l' | 'r') => out.push('\n'),
            Some('\\') | None => out.push(character),
            Some(other) => out.extend([character, other]),
        }
    }
    out
}

fn without_tags(html: &str) -> String {
    let html = html.replace("<sup>+</sup>", "⁺").replace("<SUP>+</SUP>", "⁺");
    let mut pieces = html.split('<');
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for (tag, text) in pieces.filter_map(|piece| piece.split_once('>')) {
        out.extend([
            if ["br", "/td"].iter().any(|end| tag.to_lowercase().starts_with(end)) { "\n" } else { "" },
            text,
        ]);
    }
    out
}
