//! A JFLAP file as a tree, within the limits.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, span_of};
use roxmltree::{Document, Node};

use crate::counting::admit_text;

/// The XML parser recurses, and a JFLAP file is under ten levels deep.
const MOST_DEPTH: usize = 64;
/// It also compares each attribute with those before it.
const MOST_ATTRIBUTES: usize = 200;

pub(super) fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

pub(super) fn content(node: Node<'_, '_>, meter: &mut Meter) -> Result<String, LimitError> {
    let text: String = node.children().filter(Node::is_text).filter_map(|text| text.text()).collect();
    admit_text(&text, meter).map(|()| text)
}

/// Counts the XML parser's tree and its work, before it starts.
fn admit_tree(text: &str, meter: &mut Meter) -> Result<(), LimitError> {
    let count = |wanted: u8| text.bytes().filter(|&byte| byte == wanted).count();
    let (tags, attributes, namespaces) = (count(b'<'), count(b'='), text.matches("xmlns").count());
    meter.spend(text.len().saturating_add(tags.saturating_mul(32)));
    meter.spend(attributes.saturating_mul(attributes.min(MOST_ATTRIBUTES)) / 4);
    // A name is looked up among all namespaces in scope, and an element that adds one compares them in pairs.
    let in_scope = namespaces.min(MOST_DEPTH * MOST_ATTRIBUTES);
    meter.spend(
        in_scope.saturating_mul(in_scope.saturating_mul(namespaces).saturating_add(tags + attributes)),
    );
    meter.hold(in_scope.saturating_mul(namespaces).saturating_mul(2))?;
    // A tag brings up to two nodes of 72 bytes, but half of all tags only close an element. Text is
    // copied where it has an entity or a carriage return.
    meter.hold(tags.saturating_mul(112).saturating_add(attributes.saturating_mul(72)))?;
    meter.hold(if text.contains(['&', '\r']) { text.len() } else { 0 })
}

/// Fails where elements may be nested too deeply. It errs on the deep side.
fn check_depth(text: &str) -> Result<(), Diagnostic> {
    let (mut depth, mut at) = (0usize, 0);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")]
            .into_iter()
            .find(|it| rest.starts_with(it.0));
        if let Some((opener, closer)) = skipped {
            at = rest[opener.len()..].find(closer).map_or(text.len(), |end| start + opener.len() + end);
            continue;
        }
        let mut quote = None;
        let closes = |byte: u8| {
            if b"\"'".contains(&byte) && quote.is_none_or(|open| open == byte) {
                quote = quote.xor(Some(byte));
            }
            byte == b'>' && quote.is_none()
        };
        let Some(end) = rest.bytes().position(closes) else { break };
        if rest[..end].matches(['"', '\'']).count() > 2 * MOST_ATTRIBUTES {
            return Err(Diagnostic::error("this element has too many attributes for a JFLAP file")
                .at(start..start + 1));
        }
        depth = if rest.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!rest[..end].ends_with('/'))
        };
        if depth > MOST_DEPTH {
            return Err(
                Diagnostic::error("elements are nested too deeply for a JFLAP file").at(start..start + 1)
            );
        }
        at = start + end;
    }
    Ok(())
}

fn xml_error(error: &roxmltree::Error, text: &str, offset: usize) -> Diagnostic {
    use roxmltree::Error::{DtdDetected, UnclosedRootNode, UnexpectedEndOfStream};
    let line: usize = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
    let column =
        text[line..].char_indices().nth(error.pos().col as usize - 1).map_or(text.len() - line, |it| it.0);
    let message = error.to_string();
    let (at, message) = match error {
        DtdDetected => {
            (text.find("<!DOCTYPE").unwrap_or(0), "a JFLAP file has no DOCTYPE and defines no entities")
        }
        UnclosedRootNode | UnexpectedEndOfStream => (text.trim_end().len(), "the file ends too soon"),
        _ => (line + column, message.rsplit_once(" at ").map_or(message.as_str(), |parts| parts.0)),
    };
    Diagnostic::error(format!("this XML cannot be read: {message}"))
        .at(offset + at..offset + at)
        .help("mend it, or save it again from JFLAP")
}

pub(super) fn parse<'a>(source: &'a Source, meter: &mut Meter) -> Result<Document<'a>, Diagnostic> {
    let text = source.text().trim_start();
    check_depth(source.text())?;
    admit_tree(text, meter)?;
    Document::parse(text).map_err(|error| xml_error(&error, text, source.text().len() - text.len()))
}

/// The first line of an element.
pub(super) fn place(node: Node<'_, '_>, source: &Source) -> Span {
    let element = &node.document().input_text()[node.range()];
    span_of(source, element.split(['\n', '\r']).next().unwrap_or(element))
}

/// The part of a version 8 file that has this type.
pub(super) fn part<'a>(root: Node<'a, 'a>, kind: &str) -> Option<Node<'a, 'a>> {
    root.descendants().find(|node| node.attribute("type") == Some(kind))
}
