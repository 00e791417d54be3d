//! The module `tables`.

use super::super::Plan;
use super::super::code::wrapped;
use super::numbers::{list, of_engines, of_machine, vector_runs};
use crate::spec::{Spec, mode_variant, rust_identifier};

/// Compilers turn a `match` from numbers to kinds into one comparison, but take quadratic time to see that.
const MOST_MATCHED_KINDS: usize = 512;

fn modes(spec: &Spec) -> String {
    let modes = spec.modes.iter().map(|name| format!("Mode::{}", mode_variant(name)));
    format!("\nuse super::Mode;\n{}", list("The modes, by their numbers.", "MODES", "Mode", modes.collect()))
}

fn kinds(spec: &Spec) -> String {
    let names = || spec.kind_names();
    let variants: Vec<String> = names().map(|name| format!("TokenKind::{}", rust_identifier(name))).collect();
    let body = if spec.kinds.len() <= MOST_MATCHED_KINDS {
        let arms = variants.iter().enumerate().map(|(number, variant)| format!("{number} => {variant}"));
        format!(
            "Some(match number {{\n        {},\n        _ => return None,\n    }})",
            wrapped(arms, ", ", "        ")
        )
    } else {
        "TOKEN_KINDS.get(number).copied()".to_owned()
    };
    let table = list("All kinds, in the order of their numbers.", "TOKEN_KINDS", "TokenKind", variants);
    let names =
        list("The name of each kind.", "NAMES", "&str", names().map(|name| format!("\"{name}\"")).collect());
    format!(
        "\npub(super) use super::TokenKind;\n\n/// The kind with a number.\n#[inline(always)]\n\
         pub fn kind(number: usize) -> Option<TokenKind> {{\n    {body}\n}}\n{table}{names}"
    )
}

pub(in crate::emit) fn of_matcher(plan: &Plan<'_>) -> String {
    "//! The automaton as data.\n".to_owned() + &of_machine(plan)
}

pub(in crate::emit) fn of_lexer(spec: &Spec, plan: &Plan<'_>) -> String {
    let mut text = of_matcher(plan) + &vector_runs(plan) + &kinds(spec);
    if plan.scanner.has_modes() {
        text += &modes(spec);
    }
    text + &of_engines(plan)
}

#[cfg(feature = "interpreter")]
pub(super) fn of_self_test(lexer: &crate::Lexer, cases: &[super::super::Array<'_>]) -> String {
    let (list, entering) = match lexer.scanner.has_modes() {
        true => (modes(&lexer.spec), "    lexer.set_mode(MODES[mode]);\n"),
        false => (String::new(), ""),
    };
    let mut text = format!(
        "use super::Lexer;\n\npub fn lexer_in(mode: usize, input: &[u8]) -> Lexer<'_> {{\n    \
         let mut lexer = Lexer::from_bytes(input);\n{entering}    lexer\n}}\n{list}"
    );
    cases.iter().for_each(|array| text += &super::numbers::numbers(array, array.bits()));
    text
}
