//! The module `scanner`, which tells the run time about one spec.

use nerode_runtime::sources::rust::LANES_CONDITION;

use super::super::code::Code;
use super::super::tables::bits_for;
use super::super::{Names, Plan};
use super::direct;
use super::machine::{add_lanes, add_machine};
use crate::Lexer;

fn open(modules: &[(&str, bool)]) -> Code {
    let mut code = Code::default();
    code.line("//! The automaton, as the run time sees it.\n");
    modules
        .iter()
        .filter(|module| module.1)
        .for_each(|module| code.line(format!("use super::{}::*;", module.0)));
    code.line(
        "\n/// The spec that this file was made from.\n#[derive(Clone, Copy, Debug)]\npub struct Spec;\n",
    );
    code
}

pub(super) fn of_matcher(plan: &Plan<'_>) -> String {
    let mut code = open(&[("layout", true), ("machine", true), ("tables", true)]);
    add_machine(&mut code, plan, None);
    code.text
}

pub(in crate::emit) fn of_lexer(lexer: &Lexer, plan: &Plan<'_>) -> String {
    let scanner = plan.scanner;
    let mut code = open(&[
        ("context", scanner.context_runs() > 0),
        ("driver", true),
        ("failures", scanner.shape.runaway_states > 0),
        ("keywords", plan.keywords.is_some()),
        ("layout", true),
        ("machine", true),
        ("modes", plan.has_mode_stack()),
        ("runs", plan.direct.is_some()),
        ("tables", true),
    ]);
    let direct = plan.direct.as_ref().map(|direct| (direct, Names::new(lexer)));
    add_machine(&mut code, plan, direct.as_ref());
    add_memory(&mut code, plan);
    add_bulk(&mut code, plan);
    if let Some((direct, names)) = &direct {
        direct::add_functions(&mut code, direct, names);
    }
    code.text
}

fn add_memory(code: &mut Code, plan: &Plan<'_>) {
    let (scanner, nothing) = (plan.scanner, |unit: &str| (unit.to_owned(), unit.to_owned()));
    let (number, depth) = (format!("u{}", bits_for(scanner.mode_count)), scanner.stack_depth());
    let modes =
        (format!("ModeStack<{number}, [{number}; {depth}]>"), format!("ModeStack::new([0; {depth}])"));
    let modes = if plan.has_mode_stack() { modes } else { nothing("OneMode") };
    let failures = match scanner.shape.runaway_states {
        0 => nothing("()"),
        states => (format!("FailureSet<[u32; {}]>", states / 32 + 1), "FailureSet::NONE".to_owned()),
    };
    code.line(format!("\npub type LexerModes = {};\npub type LexerFailures = {};", modes.0, failures.0));
    code.line("pub type LexerMemory = Memory<LexerModes, LexerFailures>;\n");
    code.line("#[inline]\npub fn new_memory() -> LexerMemory {");
    code.line(format!("Memory {{\nmodes: {},\nfailures: {},\n}}\n}}", modes.1, failures.1));
}

fn add_bulk(code: &mut Code, plan: &Plan<'_>) {
    code.line("\n/// Whether the lanes are the faster way through an input.\n#[inline]");
    code.line("pub fn suits_lanes(input: &[u8]) -> bool {");
    if plan.lanes.is_some() {
        code.verbatim(LANES_CONDITION);
        code.line("if super::lanes::suit::<Spec>(input) {\nreturn true;\n}");
    }
    code.line("false\n}\n\n/// Visits every token of such an input, from a place.\n#[inline]");
    let signature = "pub fn in_lanes(\n    mut memory: LexerMemory,\n    input: &[u8],\n    start: usize,\n    \
        visit: &mut impl FnMut(TokenKind, usize, usize),";
    code.verbatim(signature);
    code.line(") {");
    let Some(lanes) = &plan.lanes else { return code.line("}") };
    code.verbatim(LANES_CONDITION);
    code.line("super::lanes::for_each(Spec, &mut memory, input, start, visit);\n}\n");
    add_lanes(code, lanes, plan, "TokenKind");
}
