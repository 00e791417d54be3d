//! The enums and macros that tell the C run time about one spec.

use nerode_runtime::layout::*;

use super::super::Plan;
use super::super::code::wrapped;
use super::super::docs;
use super::super::tables::{TABLES, bits_for, constant_name, purpose};
use crate::spec::Spec;

pub(super) const INCLUDES: &str = "#include <stddef.h>\n#include <stdint.h>\n";

fn define(name: &str, value: impl std::fmt::Display, purpose: &str) -> String {
    format!("#define $_{name} {value} /* {purpose} */\n")
}

/// The run time's numbers under their own names, with their own documentation.
macro_rules! shared {
    ($($name:ident),*) => {
        [$((stringify!($name), $name as usize)),*].map(|(name, value)| define(name, value, purpose(&format!("pub const {name}:")))).concat()
    };
}

fn enumeration<'a>(
    tag: &str,
    group: &str,
    names: impl Iterator<Item = &'a str>,
    docs: &[Vec<&str>],
) -> String {
    let constant = |(number, name): (usize, &str)| {
        let comments = docs.get(number).map(|own| docs::in_c(own)).unwrap_or_default();
        comments
            .iter()
            .map(|line| format!("    {line}\n"))
            .chain([format!("    $_{group}_{name} = {number}")])
            .collect()
    };
    let constants: Vec<String> = names.enumerate().map(constant).collect();
    format!("enum {tag}{{\n{}\n}};\n", constants.join(",\n"))
}

/// What the header needs.
pub(in crate::emit) fn public(spec: &Spec, plan: &Plan<'_>) -> String {
    let scanner = plan.scanner;
    let mut text = format!(
        "{INCLUDES}\n/* The kinds of token. The last is for input that no rule matches, and for a change of mode that failed. */\n{}",
        enumeration("$_kind ", "TOKEN", spec.kind_names(), &spec.kind_docs())
    );
    text += &define("KIND_COUNT", scanner.kind_count, "The number of kinds.");
    if scanner.has_modes() {
        text += &format!(
            "\n/* The modes. */\n{}",
            enumeration("", "MODE", spec.modes.iter().map(String::as_str), &[])
        );
        text += &format!("typedef uint{}_t $_mode_number;\n", bits_for(scanner.mode_count));
    }
    let behind = LONGEST_CHARACTER * scanner.shape.look_behind;
    text += &define("LOOK_BEHIND_BYTES", behind, "The most bytes before a token on which it can depend.");
    text += "\n/* What the types below have room for. */\n";
    text += &define("HAS_MODES", u8::from(scanner.has_modes()), "Whether there are modes.");
    text += &define("HAS_END", u8::from(scanner.shape.has_end), purpose("pub has_end:"));
    text += &define("STACK_DEPTH", scanner.stack_depth(), "How many modes can be saved.");
    text += &define("RUNAWAY_STATES", scanner.shape.runaway_states, purpose("pub runaway_states:"));
    text += &define(
        "SUITS_LANES",
        u8::from(plan.lanes.is_some()),
        "Whether there are lanes, where the target allows.",
    );
    if plan.lanes.is_some() {
        text += &shared!(BLOCK, CHUNK, CELLS_AT_ONCE);
    }
    text
}

/// What stands in for the header in a hosted scanner, whose driver keeps the mode.
#[cfg(feature = "hosted")]
pub(super) fn hosted(plan: &Plan<'_>) -> String {
    let unused = ["HAS_MODES", "STACK_DEPTH", "HAS_END"]
        .map(|name| define(name, 0, "The driver sees to this."))
        .concat();
    let runaways =
        define("RUNAWAY_STATES", plan.scanner.shape.runaway_states, purpose("pub runaway_states:"));
    format!("\n{unused}{runaways}")
}

/// What only the source needs.
pub(in crate::emit) fn private(plan: &Plan<'_>) -> String {
    let (scanner, shape) = (plan.scanner, plan.shape());
    let mut text = "\n/* An action is 0 for no match, 1 + k to yield kind k, or SKIP. Those past SKIP have an effect first. */\n".to_owned();
    text += &shared!(
        NO_MATCH,
        EDGE,
        LONGEST_CHARACTER,
        LEAF_BITS,
        MIDDLE_BITS,
        STAY,
        SWITCH,
        PUSH,
        POP,
        MOST_RANGES,
        LONGEST_HEAD
    );
    text += &define(
        "BOM",
        format!("0x{:X}ul", u32::from_le_bytes([BOM[0], BOM[1], BOM[2], 0])),
        "A byte order mark, from the lowest byte.",
    );
    text += &define("BOM_LENGTH", BOM.len(), "Its bytes.");
    text += "\n/* What this lexer uses. */\n";
    // Reading the fields from their debugging form means that a new one cannot be forgotten here.
    for (field, value) in
        format!("{shape:#?}").lines().filter_map(|line| line.trim().trim_end_matches(',').split_once(": "))
    {
        // A decimal number that is too large for a signed type needs this suffix.
        let value = if field == "key_factor" { format!("{value}u") } else { value.to_owned() };
        if field != "runaway_states" && field != "has_end" {
            text += &define(
                &field.to_uppercase(),
                value.replace("true", "1").replace("false", "0"),
                purpose(&format!("pub {field}:")),
            );
        }
    }
    text += &define(
        "HAS_EFFECTS",
        u8::from(shape.last_action > shape.skip),
        "Whether a rule has a context or changes the mode.",
    );
    text += &define("HAS_SKIPS", u8::from(plan.has_skips), "Whether a rule skips its tokens.");
    text +=
        &define("HAS_VECTOR_RUNS", u8::from(plan.has_vector_runs()), "Whether direct code has vector loops.");
    text += &define("NUMBER_OF_MODES", scanner.mode_count, "With `main`.");
    text +=
        &define("CONTEXT_RUNS", scanner.context_runs(), "The most runs in a search for a trailing context.");
    if plan.keywords.is_some() {
        text += &shared!(KEY_BYTES, CASE_BIT);
    }
    if let Some(lanes) = &plan.lanes {
        text += &shared!(
            LANES,
            LANE_STEPS,
            STRIDE,
            OVERLAP,
            LEAST_BLOCK,
            PREAMBLE,
            PROBE,
            MOST_PAUSE,
            DETOUR_COST,
            LONGEST_PERIOD
        );
        let (grid, [kind, gap, mode]) = (&lanes.grid, lanes.grid.facts);
        text += &define(
            "LANE_SCALE",
            grid.scale(),
            "The entries from one state of the lanes to the next number.",
        );
        text += &define("LANE_FIRSTS", grid.firsts, "The states below this begin a token.");
        text += &define("KIND_COLUMN", kind, "The kind of a token that ends in each state.");
        text += &define("GAP_COLUMN", gap, "The bytes of skipped white space that end there.");
        text += &define("HAS_GAPS", u8::from(lanes.has_gaps), "Whether there ever are any.");
        text += &define("MODE_COLUMN", mode, "Each state's mode.");
        text +=
            &define("HAS_LANE_VECTORS", u8::from(!plan.is_portable), "Whether the lanes may use vectors.");
        text += &define("LANE_MODES", lanes.starts.len(), "How many modes the lanes know.");
        text += &define("LANE_QUOTES", lanes.quotes.len(), "How many quotes they can count.");
        let [usual, regular] = lanes.break_even(scanner, false);
        text += &define("BREAK_EVEN", usual, "The longest tokens that pay, in tenths of a byte.");
        text += &define("REGULAR_BREAK_EVEN", regular, "The same where their order is regular.");
    }
    let names = TABLES.iter().map(|&table| constant_name(table)).chain(["NAME_START".to_owned()]);
    text + &format!(
        "\nenum $_table_name {{\n    {}\n}};\n",
        wrapped(names.map(|name| format!("$_TABLE_{name}")), ", ", "    ")
    )
}
