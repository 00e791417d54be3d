//! A whole file: the interface, then the scanner, then the tables. All but the tables is as rustfmt would have it.

use nerode_runtime::sources::{Module, rust::*};

use super::super::Plan;
use super::super::code::Code;
use super::{kinds, scanner, tables};
use crate::Lexer;

const ALLOWED_LINTS: &str = "\
// A program seldom uses all of the interface, and the scanner's shape follows the automaton.
#[allow(dead_code, unreachable_pub, unreachable_patterns)]
#[allow(unused_imports, unused_mut, unused_unsafe, unused_variables)]
#[allow(clippy::pedantic, clippy::nursery, clippy::needless_return)]
#[allow(clippy::manual_range_patterns, clippy::match_overlapping_arm)]";

/// The compiler shows this line when it refuses it, so the advice stands on it.
const ALLOWED_UNSAFE: &str =
    "#[allow(unsafe_code)] // If your crate forbids this, generate with `--portable` or `portable(true)`.";

fn add_module(code: &mut Code, name: &str, text: &str) {
    code.line(format!("\nmod {name} {{"));
    code.verbatim(text);
    code.line("}");
}

/// Adds the modules whose condition holds.
fn copy(code: &mut Code, modules: &[(Module, bool)]) {
    modules.iter().filter(|module| module.1).for_each(|&((name, text), _)| add_module(code, name, text));
}

fn add_tables(code: &mut Code, name: &str, text: &str) {
    code.line(format!("\n#[rustfmt::skip]\nmod {name} {{"));
    code.verbatim(text);
    code.line("}");
}

/// Opens the one module that a file adds beside its public items. These come by a glob, so a user's own go first.
fn open(code: &mut Code, has_unsafe: bool, interface: &[(Module, bool)]) {
    code.line("#[allow(unreachable_pub, unused_imports)]\npub use self::nerode_generated::*;\n");
    code.line(ALLOWED_LINTS);
    if has_unsafe {
        code.line(ALLOWED_UNSAFE);
    }
    code.line("mod nerode_generated {");
    interface
        .iter()
        .filter(|module| module.1)
        .for_each(|((name, _), _)| code.line(format!("pub use self::{name}::*;")));
}

pub(in crate::emit) fn lexer(lexer: &Lexer, plan: &Plan<'_>, has_reader: bool) -> String {
    let (scanner, mut code) = (plan.scanner, Code::default());
    let (has_modes, has_lanes) = (scanner.has_modes(), plan.lanes.is_some());
    let has_lane_vectors = has_lanes && !plan.is_portable;
    code.line(format!("// {}\n", plan.banner));
    code.verbatim(&(kinds::token_kind(&lexer.spec) + "\n"));
    let (token, whole, reader, stream) = ((TOKEN, true), (LEXER, true), (READER, has_reader), (STREAM, true));
    let editing = (EDITING, true);
    open(&mut code, has_lane_vectors || plan.has_vector_runs(), &[editing, whole, reader, stream, token]);
    code.line("\nuse super::TokenKind;");
    if has_modes {
        code.verbatim(&format!("\n{}", kinds::mode(&lexer.spec)));
    }
    copy(
        &mut code,
        &[
            token,
            whole,
            stream,
            reader,
            editing,
            (MODE_ACCESS, has_modes),
            (STACK_ACCESS, scanner.stack_depth() > 0),
        ],
    );
    add_module(&mut code, "scanner", &scanner::of_lexer(lexer, plan));
    copy(
        &mut code,
        &[
            (DRIVER, true),
            (SCAN, true),
            (PIECES, true),
            (MODES, plan.has_mode_stack()),
            (CONTEXT, scanner.context_runs() > 0),
            (FAILURES, scanner.shape.runaway_states > 0),
            (RUNS, plan.direct.is_some()),
            (VECTOR_RUNS, plan.has_vector_runs()),
            (KEYWORDS, plan.keywords.is_some()),
            (LANES, has_lanes),
            (LANE_BLOCKS, has_lanes),
            (LANE_TOKENS, has_lanes),
            (LANE_GRID, has_lanes),
            (LANE_PORTABLE, has_lanes),
            (LANE_VECTORS, has_lane_vectors),
            (LANE_X86, has_lane_vectors),
        ],
    );
    close(code, &tables::of_lexer(&lexer.spec, plan))
}

pub(in crate::emit) fn matcher(plan: &Plan<'_>) -> String {
    let mut code = Code::default();
    code.line(format!("// {}\n", plan.banner));
    open(&mut code, false, &[(MATCHER, true)]);
    copy(&mut code, &[(MATCHER, true)]);
    add_module(&mut code, "scanner", &scanner::of_matcher(plan));
    close(code, &tables::of_matcher(plan))
}

fn close(mut code: Code, tables: &str) -> String {
    copy(&mut code, &[(INPUT, true), (MACHINE, true), (LAYOUT, true)]);
    add_tables(&mut code, "tables", tables);
    code.line("}");
    code.text
}

#[cfg(feature = "interpreter")]
pub(crate) fn self_test(lexer: &Lexer, cases: &[crate::emit::Array<'_>]) -> String {
    let mut code = Code::default();
    code.line("\n#[cfg(test)]\n#[allow(unreachable_pub, unused_mut, unused_variables)]");
    code.line("#[allow(clippy::pedantic, clippy::nursery, clippy::unnecessary_cast)]");
    code.line("mod nerode_self_test {\nuse super::*;");
    copy(&mut code, &[(SELF_TEST, true)]);
    add_tables(&mut code, "cases", &tables::of_self_test(lexer, cases));
    code.line("}");
    code.text
}
