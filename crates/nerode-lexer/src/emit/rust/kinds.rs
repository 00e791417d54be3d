//! The enums of a spec's kinds and modes.

use super::super::code::Code;
use super::super::docs;
use crate::spec::{Spec, mode_variant, rust_identifier};

const DERIVES: [&str; 6] = ["Clone", "Copy", "Debug", "PartialEq", "Eq", "Hash"];
/// The longest list that rustfmt keeps between `#[derive(` and `)]`, and the longest that it gives one line of its own.
const DERIVE_WIDTHS: [usize; 2] = [85, 96];

fn derive(more: &[String]) -> String {
    let names: Vec<&str> = DERIVES.into_iter().chain(more.iter().map(String::as_str)).collect();
    match names.join(", ") {
        list if list.len() <= DERIVE_WIDTHS[0] => format!("#[derive({list})]"),
        list if list.len() <= DERIVE_WIDTHS[1] => format!("#[derive(\n    {list},\n)]"),
        _ => format!("#[derive(\n    {},\n)]", names.join(",\n    ")),
    }
}

pub(in crate::emit) fn token_kind(spec: &Spec) -> String {
    let mut code = Code::default();
    code.line("/// The kind of a token.");
    code.line(derive(&spec.derives));
    spec.attributes.iter().for_each(|attribute| code.verbatim(&format!("#[{attribute}]")));
    code.line("#[allow(dead_code, non_camel_case_types, unreachable_pub)]");
    if spec.rules.iter().any(|rule| rule.doc.is_some()) {
        code.line("#[allow(rustdoc::bare_urls, clippy::doc_markdown)]");
    }
    code.line("#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]\npub enum TokenKind {");
    let of_rules =
        spec.rules.iter().map(|rule| rule.kind + 1).filter(|&count| count <= spec.kinds.len()).max();
    for (kind, (name, own)) in spec.kind_names().zip(spec.kind_docs()).enumerate() {
        let usual = match kind {
            _ if kind == spec.kinds.len() => {
                Some("Input that no rule matches, or a token whose change of mode failed.".to_owned())
            }
            _ if !own.is_empty() => None,
            _ if Some(kind) < of_rules => Some(format!("A match of a rule named `{name}`.")),
            _ => Some("A kind that no rule yields.".to_owned()),
        };
        let texts: Vec<&str> = usual.as_deref().into_iter().chain(own).collect();
        docs::in_rust(&texts).iter().for_each(|line| code.verbatim(line));
        code.line(format!("{},", rust_identifier(name)));
    }
    code.line("}");
    code.text
}

pub(in crate::emit) fn mode(spec: &Spec) -> String {
    let mut code = Code::default();
    code.line("/// A set of rules that are active together.");
    code.line(derive(&[]));
    code.line("#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]\npub enum Mode {");
    spec.modes.iter().for_each(|name| code.line(format!("/// The mode `{name}`.\n{},", mode_variant(name))));
    code.line("}");
    code.text
}
