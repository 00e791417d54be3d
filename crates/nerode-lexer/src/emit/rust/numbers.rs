//! The automaton and its engines as data.

use super::super::Plan;
use super::super::code::{byte_literal, wrapped};
use super::super::tables::{Array, lane_tables};

fn declaration(purpose: &str, name: &str, item: &str, count: usize, values: String) -> String {
    let values = if count == 0 { values } else { format!("\n    {values},\n") };
    format!("\n/// {purpose}\npub static {name}: [{item}; {count}] = [{values}];\n")
}

pub(super) fn numbers(array: &Array<'_>, bits: u32) -> String {
    let values = wrapped(array.values.iter(), ", ", "    ");
    declaration(array.purpose, &array.name, &format!("u{bits}"), array.values.len(), values)
}

pub(super) fn list(purpose: &str, name: &str, item: &str, values: Vec<String>) -> String {
    declaration(purpose, name, item, values.len(), wrapped(&values, ", ", "    "))
}

pub(super) fn vector_runs(plan: &Plan<'_>) -> String {
    let mut text = String::new();
    for (number, run) in plan.direct.iter().flat_map(|direct| direct.runs.iter().enumerate()) {
        let Some((ranges, inside)) = &run.vector else { continue };
        let range = |&(first, last): &(u8, u8)| {
            format!("({}, {})", byte_literal(first, "b"), byte_literal(last, "b"))
        };
        let (set, head, list) = (run.set, run.head, ranges.iter().map(range).collect::<Vec<_>>().join(", "));
        text += &format!(
            "pub const RUN_{number}: VectorRun<{}> = VectorRun {{\n    set: {set}, head: {head}, inside: {inside}, \
             ranges: [{list}], pair: {:?},\n}};\n",
            ranges.len(),
            run.pair
        );
    }
    if text.is_empty() { text } else { format!("\nuse super::vector_runs::VectorRun;\n\n{text}") }
}

pub(super) fn of_machine(plan: &Plan<'_>) -> String {
    let mut text = String::new();
    plan.tables().iter().for_each(|(_, array)| text += &numbers(array, array.bits()));
    text
}

/// What the keywords' look-up and the lanes need.
pub(super) fn of_engines(plan: &Plan<'_>) -> String {
    let mut text = String::new();
    if let Some(keywords) = &plan.keywords {
        let keys = keywords.table.keys.iter().map(|[low, high]| format!("[0x{low:X}, 0x{high:X}]"));
        text += &list("The key of each slot's keyword.", "KEYS", "[u64; 2]", keys.collect());
    }
    if let Some(lanes) = &plan.lanes {
        let ([columns, starts], grid) = (lane_tables(lanes), &lanes.grid);
        let table =
            Array::new("LANE_TABLE", "The table of the lanes, as the numbers of its pieces.", &grid.numbers);
        let pieces = Array::new("LANE_PIECE", "Those pieces.", &grid.pieces);
        text.extend([starts, table, pieces].iter().map(|array| numbers(array, 16)));
        text += &numbers(&columns, 32);
        text += &format!(
            "\n/// The column of each fact.\npub const LANE_FACT: [usize; {}] = {:?};\n",
            grid.facts.len(),
            grid.facts
        );
        text += &format!(
            "/// The states below this begin a token.\npub const LANE_FIRSTS: u16 = {};\n",
            grid.firsts
        );
        let quote = |&[byte, length, state]: &[u32; 3]| {
            format!("({}, {length}, {state})", byte_literal(byte as u8, "b"))
        };
        let quotes = lanes.quotes.iter().map(quote).collect();
        text += &list("The quotes that the lanes can count.", "LANE_QUOTE", "(u8, usize, u16)", quotes);
    }
    text
}
