//! The enums of a spec's kinds and modes.

use super::super::code::Code;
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
    code.line("#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]\npub enum TokenKind {");
    for name in spec.kinds.iter() {
        code.line(format!("/// A match of a rule named `{name}`.\n{},", rust_identifier(name)));
    }
    code.line("/// Input that no rule matches, or a token whose change of mode failed.\nError,\n}");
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
