//! The module `scanner`, which tells the run time about one spec.

use nerode_runtime::sources::rust::LANES_CONDITION;

use super::super::code::Code;
use super::super::tables::bits_for;
use super::super::{Names, Plan};
use super::direct::{self, INLINE};
use crate::Lexer;
use crate::lower::Lanes;

fn open(plan: &Plan<'_>, modules: &[(&str, bool)]) -> Code {
    let mut code = Code::default();
    code.line("//! The automaton, as the run time sees it.\n");
    modules
        .iter()
        .filter(|module| module.1)
        .for_each(|module| code.line(format!("use super::{}::*;", module.0)));
    code.line(
        "\n/// The spec that this file was made from.\n#[derive(Clone, Copy, Debug)]\npub struct Spec;\n",
    );
    code.verbatim(&format!("pub const SHAPE: Shape = {:#?};\n\n", plan.shape()));
    code.line("impl Machine for Spec {\n#[inline(always)]\nfn shape(&self) -> &Shape {\n&SHAPE\n}\n");
    code.line(format!("{INLINE}\nfn table(self, table: Table, at: usize) -> usize {{\nmatch table {{"));
    plan.tables()
        .iter()
        .for_each(|(table, array)| code.line(format!("Table::{table:?} => {}[at] as usize,", array.name)));
    code.line("_ => 0,\n}\n}");
    code
}

pub(super) fn of_matcher(plan: &Plan<'_>) -> String {
    let mut code = open(plan, &[("layout", true), ("machine", true), ("tables", true)]);
    code.line("}");
    code.text
}

pub(in crate::emit) fn of_lexer(lexer: &Lexer, plan: &Plan<'_>) -> String {
    let scanner = plan.scanner;
    let mut code = open(
        plan,
        &[
            ("context", scanner.context_runs() > 0),
            ("driver", true),
            ("failures", scanner.shape.runaway_states > 0),
            ("keywords", plan.keywords.is_some()),
            ("layout", true),
            ("machine", true),
            ("modes", plan.has_mode_stack()),
            ("runs", plan.direct.is_some()),
            ("tables", true),
        ],
    );
    if scanner.context_runs() > 0 {
        code.line("\nfn split(self, row: usize, input: &[u8], start: usize, end: usize) -> usize {");
        code.line(format!(
            "split(self, row, input, start..end, &mut [(0, 0); {}])\n}}",
            scanner.context_runs()
        ));
    }
    if plan.keywords.is_some() {
        code.line(format!(
            "\n{INLINE}\nfn look_up(self, input: &[u8], start: usize, end: usize) -> usize {{"
        ));
        code.line("look_up(self, &KEYS, input, start, end)\n}");
    }
    let direct = plan.direct.as_ref().map(|direct| (direct, Names::new(lexer)));
    if let Some((direct, names)) = &direct {
        direct::add_entry(&mut code, direct, names);
    }
    code.line("}");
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
    add_lanes(code, lanes, plan);
}

fn add_lanes(code: &mut Code, lanes: &Lanes, plan: &Plan<'_>) {
    let kernel = if plan.is_portable { "lane_portable::Portable" } else { "lane_vectors::Vectors" };
    code.verbatim(LANES_CONDITION);
    code.line("impl super::lane_grid::HasGrid for Spec {");
    code.line("const GRID: super::lane_grid::Grid = ENTRIES.grid(&LANE_COLUMN, LANE_FACT, LANE_FIRSTS);");
    code.line(format!("const HAS_GAPS: bool = {};\n}}\n", lanes.has_gaps));
    code.verbatim(LANES_CONDITION);
    code.verbatim(&format!(
        "static ENTRIES: super::lane_grid::Entries<{}> =\n    super::lane_grid::Entries::new(&LANE_TABLE, &LANE_PIECE);\n\n",
        lanes.grid.numbers.len()
    ));
    code.verbatim(LANES_CONDITION);
    code.line("impl super::lane_blocks::LaneTables for Spec {\ntype Kind = TokenKind;");
    code.line(format!("type Kernel = super::{kernel}<Self>;"));
    code.line("const STARTS: &'static [u16] = &LANE_START;\nconst QUOTES: &'static [(u8, usize, u16)] = &LANE_QUOTE;");
    code.line(format!("const BREAK_EVEN: [usize; 2] = {:?};", lanes.break_even(plan.scanner, true)));
    let skipped = plan.has_skips.then_some(plan.scanner.skip_action() - 1);
    code.line(format!("const SKIPPED: Option<usize> = {skipped:?};\n"));
    code.line("#[inline(always)]\nfn kind(number: usize) -> Option<Self::Kind> {\nkind(number)\n}\n}");
}
