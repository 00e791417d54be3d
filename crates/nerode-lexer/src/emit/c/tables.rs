//! The tables in C, with the functions through which the code above them reads them.

use nerode_runtime::layout::PIECE;

use super::super::Plan;
use super::super::code::wrapped;
use super::super::tables::{Array, lane_tables};
use crate::lower::{Grid, Lanes};
use crate::spec::Spec;

pub(super) fn declaration(array: &Array<'_>) -> String {
    declaration_with(array, array.bits())
}

fn declaration_with(array: &Array<'_>, bits: u32) -> String {
    let Array { name, purpose, values } = array;
    let list = wrapped(values.iter(), ", ", "    ");
    format!("\n/* {purpose} */\nstatic const uint{bits}_t $_{name}[{}] = {{\n    {list}\n}};\n", values.len())
}

/// The function `table`, given how to write an entry of each array.
fn reader(arrays: &[Array<'_>], mut entry: impl FnMut(&Array<'_>) -> String) -> String {
    // A switch could become a call to the compiler's library, where it is not optimised away.
    let tests: String = arrays
        .iter()
        .map(|array| format!("    if (table == $_TABLE_{}) return {};\n", array.name, entry(array)))
        .collect();
    format!("\n$_INLINE size_t $_table(enum $_table_name table, size_t at) {{\n{tests}    return 0;\n}}\n")
}

pub(super) fn with_reader(arrays: &[Array<'_>]) -> String {
    arrays.iter().map(declaration).collect::<String>()
        + &reader(arrays, |array| format!("$_{}[at]", array.name))
}

/// The reader of arrays that are loaded, end to end, while the program runs.
#[cfg(feature = "hosted")]
pub(super) fn stored(arrays: &[Array<'_>]) -> String {
    let mut end = 0;
    let entry = |array: &Array<'_>| {
        end += array.values.len();
        format!("$_stored[{} + at]", end - array.values.len())
    };
    format!("\nstatic uint32_t *$_stored;\n{}", reader(arrays, entry))
}

pub(super) fn keys(plan: &Plan<'_>) -> String {
    let Some(keywords) = &plan.keywords else { return String::new() };
    let halves = keywords.table.keys.as_flattened();
    let list = wrapped(halves.iter().map(|half| format!("0x{half:X}u")), ", ", "    ");
    format!("\nstatic const uint64_t $_KEYS[{}] = {{\n    {list}\n}};\n", halves.len())
        + &getter("const uint64_t *$_keys(void)", "$_KEYS")
}

fn getter(signature: &str, value: &str) -> String {
    format!("\n$_INLINE {signature} {{\n    return {value};\n}}\n")
}

pub(super) fn of_matcher(plan: &Plan<'_>) -> String {
    with_reader(&plan.tables().into_iter().map(|table| table.1).collect::<Vec<_>>())
}

pub(in crate::emit) fn of_lexer(spec: &Spec, plan: &Plan<'_>) -> String {
    let kinds = || spec.kind_names();
    let starts: Vec<u32> =
        kinds().scan(0, |next, name| Some(std::mem::replace(next, *next + name.len() as u32 + 1))).collect();
    let starts = Array::new("NAME_START", "Where the name of each kind starts.", starts);
    let mut text =
        with_reader(&plan.tables().into_iter().map(|table| table.1).chain([starts]).collect::<Vec<_>>());

    // C99 limits the length of a string, and not that of an array.
    let letters =
        kinds().flat_map(|name| name.chars().map(|letter| format!("'{letter}'")).chain(["0".to_owned()]));
    text += &format!("\nstatic const char $_NAMES[] = {{\n    {}\n}};\n", wrapped(letters, ",", "    "));
    text += &getter("const char *$_names(void)", "$_NAMES");

    text += &keys(plan);
    plan.lanes.iter().for_each(|lanes| text += &format!("\n#if $_HAS_LANES{}#endif\n", of_lanes(lanes)));
    text
}

fn of_lanes(lanes: &Lanes) -> String {
    let members = |bits: u32| (0..8).filter(move |bit| bits >> bit & 1 != 0);
    let places: Vec<u32> = (0..256).flat_map(|bits| members(bits).chain([0; 8]).take(8)).collect();
    let counts: Vec<u32> = (0..256).map(u32::count_ones).collect();
    let [columns, starts] = lane_tables(lanes);
    let quotes = "The byte, length and state of each quote that the lanes can count.";
    let mut text = grid(&lanes.grid) + &getter("const uint16_t *$_lane_table(void)", "$_LANE_TABLE");
    for (array, bits) in [
        (columns, 32),
        (starts, 16),
        (Array::new("LANE_QUOTE", quotes, lanes.quotes.concat()), 16),
        (Array::new("PLACE", "For each set of eight cells, the places of its members.", places), 16),
        (Array::new("COUNT", "Their number.", counts), 8),
    ] {
        let signature = format!("const uint{bits}_t *$_{}s(void)", array.name.to_lowercase());
        text += &match array.values.is_empty() {
            true => getter(&signature, "NULL"),
            false => declaration_with(&array, bits) + &getter(&signature, &format!("$_{}", array.name)),
        };
    }
    text
}

/// A macro stands for each piece.
fn grid(grid: &Grid) -> String {
    let mut text = "\n/* The table of the lanes, in pieces. */\n".to_owned();
    for (number, piece) in grid.pieces.chunks(PIECE).enumerate() {
        text += &format!(
            "#define $_P{number} {}\n",
            piece.iter().map(u32::to_string).collect::<Vec<_>>().join(",")
        );
    }
    let pieces = wrapped(grid.numbers.iter().map(|piece| format!("$_P{piece}")), ",", "    ");
    text + &format!(
        "static const uint16_t $_LANE_TABLE[{}] $_ALIGNED = {{\n    {pieces}\n}};\n",
        grid.numbers.len() * PIECE
    )
}
