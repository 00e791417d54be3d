//! The parts of a spec that end up in generated code as code: names, derives and attributes.

use nerode_text::{Diagnostic, Excerpt};

use super::document::{Reader, Table};
use super::{ERROR_KIND, Names};

const RUST_KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return static struct trait \
    true try type typeof unsafe unsized use virtual where while yield";
const BUILT_IN_DERIVES: [&str; 6] = ["Clone", "Copy", "Debug", "PartialEq", "Eq", "Hash"];

/// A rule's name as a Rust identifier.
pub(crate) fn rust_identifier(name: &str) -> String {
    let is_keyword =
        name.starts_with(char::is_lowercase) && RUST_KEYWORDS.split(' ').any(|keyword| keyword == name);
    if is_keyword { format!("r#{name}") } else { name.to_owned() }
}

/// A mode's name as a Rust variant: `raw_string` is `RawString`.
pub fn mode_variant(name: &str) -> String {
    name.split('_')
        .filter(|part| !part.is_empty())
        .map(|part| part[..1].to_uppercase() + &part[1..])
        .collect()
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

fn not_an_identifier(name: &Excerpt, what: &str) -> Diagnostic {
    let error = Diagnostic::error(format!("`{}` cannot be the name of a {what} in Rust and C", name.text));
    error.at(name.span()).help("use ASCII letters, digits and `_`, and start with a letter")
}

/// Whether a name is taken by the kind of unmatched input, or cannot be a Rust variant even as a raw identifier.
pub fn is_reserved_kind(name: &str) -> bool {
    matches!(name, ERROR_KIND | "Self" | "self" | "super" | "crate" | "_")
}

pub(super) fn check_kind(name: &Excerpt) -> Result<(), Diagnostic> {
    let (message, help) = match name.text.as_str() {
        ERROR_KIND => return Ok(()),
        reserved if is_reserved_kind(reserved) => (
            format!("Rust does not allow an enum variant named `{reserved}`"),
            "choose another name, such as `KwSelf`",
        ),
        other if is_identifier(other) => return Ok(()),
        _ => return Err(not_an_identifier(name, "token")),
    };
    Err(Diagnostic::error(message).at(name.span()).help(help))
}

/// Adds the kinds that no rule yields.
pub(super) fn read_kinds(reader: &mut Reader<'_>, top: &Table<'_>, kinds: &mut Names) {
    let of_rules = kinds.len();
    for name in reader.strings(top, "kinds").unwrap_or_default() {
        let cause = match kinds.number(&name.text) {
            _ if name.text == ERROR_KIND => "is always the last kind",
            Some(number) if number < of_rules => "is the name of a rule, and so a kind already",
            Some(_) => "stands here twice",
            None => {
                kinds.add(&name.text);
                check_kind(&name).err().into_iter().for_each(|error| reader.report(error));
                continue;
            }
        };
        reader.report(
            Diagnostic::error(format!("`{}` {cause}", name.text))
                .at(name.span())
                .help("remove it from `kinds`"),
        );
    }
}

/// Checks a new mode's name against the variants of those before it.
pub(super) fn check_mode(name: &Excerpt, variants: &mut Names) -> Result<(), Diagnostic> {
    let variant = if is_identifier(&name.text) { mode_variant(&name.text) } else { String::new() };
    if !is_identifier(&variant) || variant == "Self" {
        return Err(not_an_identifier(name, "mode"));
    }
    if variants.len() != variants.add(&variant) {
        let error =
            Diagnostic::error(format!("this mode and another would both be `Mode::{variant}` in Rust"));
        return Err(error.at(name.span()).help("spell them alike if they are one mode, or else rename one"));
    }
    Ok(())
}

/// The extra derives and attributes of `TokenKind`.
pub(super) fn read_decorations(reader: &mut Reader<'_>, top: &Table<'_>) -> (Vec<String>, Vec<Excerpt>) {
    let mut derives = Names::default();
    for derive in reader.strings(top, "derive").unwrap_or_default() {
        if !derive.text.trim_start_matches("::").split("::").all(is_identifier) {
            let error = Diagnostic::error("this is not the path of a derive macro").at(derive.span());
            reader
                .report(error.help(
                    "write one path a string, as in `derive = [\"PartialOrd\", \"serde::Serialize\"]`",
                ));
        } else if !derive.text.rsplit("::").next().is_some_and(|name| BUILT_IN_DERIVES.contains(&name)) {
            derives.add(&derive.text);
        }
    }
    let mut attributes = Vec::new();
    for attribute in reader.strings(top, "attributes").unwrap_or_default() {
        let text = attribute.text.trim();
        let inner = text.strip_prefix("#[").and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
        if is_one_attribute(inner) {
            attributes.push(Excerpt::new(inner, attribute.span().start));
        } else {
            let error = Diagnostic::error("this is not one Rust attribute").at(attribute.span());
            reader.report(error.help("write one a string, as in `attributes = [\"repr(u8)\"]`"));
        }
    }
    (derives.names, attributes)
}

/// A warning if an attribute gives the enum a type with too few values. It is no error, since C has no such limit.
pub(super) fn check_representation(attribute: &Excerpt, kinds: usize) -> Option<Diagnostic> {
    let types = attribute.text.strip_prefix("repr")?.split(|c: char| !c.is_ascii_alphanumeric());
    let sizes = [("i8", 1 << 7), ("u8", 1 << 8), ("i16", 1 << 15), ("u16", 1 << 16)];
    let (name, most) =
        sizes.into_iter().find(|&(name, most)| kinds > most && types.clone().any(|it| it == name))?;
    let message = format!(
        "`{name}` has room for {most} kinds, and with `Error` there are {kinds}, so the Rust will not compile"
    );
    let wider = if kinds > 1 << 16 { "u32" } else { "u16" };
    Some(Diagnostic::warning(message).at(attribute.span()).help(format!("write `repr({wider})`")))
}

/// Whether the text stays inside `#[…]`: its brackets and quotes pair up, and it opens no comment.
fn is_one_attribute(text: &str) -> bool {
    let (mut open, mut characters) = (Vec::new(), text.chars());
    while let Some(character) = characters.next() {
        match character {
            '"' => loop {
                match characters.next() {
                    Some('\\') => drop(characters.next()),
                    Some('"') => break,
                    Some(_) => {}
                    None => return false,
                }
            },
            '(' => open.push(')'),
            '[' => open.push(']'),
            '{' => open.push('}'),
            ')' | ']' | '}' if open.pop() != Some(character) => return false,
            '/' | '#' | '\'' => return false,
            _ => {}
        }
    }
    open.is_empty() && text.starts_with(|c: char| c.is_ascii_alphabetic() || c == ':')
}
