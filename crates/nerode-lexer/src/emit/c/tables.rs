//! The tables in C, with the functions through which the code above them reads them.

use super::super::Plan;
use super::super::code::wrapped;
use super::super::tables::Array;
use crate::lower::Lanes;
use crate::spec::Spec;

pub(super) fn declaration(array: &Array<'_>) -> String {
    let Array { name, purpose, values } = array;
    let (bits, list) = (array.bits(), wrapped(values.iter(), ", ", "    "));
    format!("\n/* {purpose} */\nstatic const uint{bits}_t $_{name}[{}] = {{\n    {list}\n}};\n", values.len())
}

fn with_reader(arrays: &[Array<'_>]) -> String {
    let mut text: String = arrays.iter().map(declaration).collect();
    text += "\n$_INLINE size_t $_table(enum $_table_name table, size_t at) {\n";
    // A switch could become a call to the compiler's library, where it is not optimised away.
    text.extend(
        arrays
            .iter()
            .map(|Array { name, .. }| format!("    if (table == $_TABLE_{name}) return $_{name}[at];\n")),
    );
    text + "    return 0;\n}\n"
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

    let (Some(lanes), Some([classes, rows])) = (&plan.lanes, plan.lane_tables()) else { return text };
    let places = |bits: u32| (0..8).filter(move |bit| bits >> bit & 1 != 0).chain([0; 8]).take(8);
    let places: Vec<u32> = (0..256).flat_map(places).collect();
    text.extend([
        "\n#if $_HAS_LANES".to_owned(),
        declaration(&classes),
        declaration(&Array::new(
            "BIT_PLACES",
            "Eight entries for each byte: the places of its set bits.",
            places,
        )),
        if lanes.steps_in_pairs() { pairs(lanes) } else { declaration(&rows) },
        getter("const uint8_t *$_lane_classes(void)", "$_LANE_CLASS"),
        getter("const uint8_t *$_bit_places(void)", "$_BIT_PLACES"),
        getter("size_t $_lane_entry(size_t at)", "$_LANE_NEXT[at]"),
    ]);
    text + "#endif\n"
}

/// The lanes' table for two classes at once. The entries with one middle state are the same in every row, so a macro
/// stands for them.
fn pairs(lanes: &Lanes) -> String {
    let (width, mut out) = (lanes.width, "\n/* The same for two classes at once. */\n".to_owned());
    let rows = || lanes.next.chunks(width);
    for (state, row) in rows()
        .enumerate()
        .filter(|&(state, _)| rows().any(|row| row[1..].contains(&((state * width) as u32))))
    {
        let pair = |&next: &u32| format!("0x{:X}", ((next as usize) << 16 | (state * width)) * width);
        out += &format!(
            "#define $_VIA_{state} 0, {}\n",
            wrapped(row[1..].iter().map(pair), ", ", "    ").replace('\n', " \\\n")
        );
    }
    out += &format!("#define $_KIND_IS(kind) kind{}\n", ", 0".repeat(width - 1));
    out += &format!("static const uint32_t $_LANE_NEXT[{}] = {{\n", lanes.next.len() * width);
    for row in rows() {
        let middles = row[1..].iter().map(|&middle| format!("$_VIA_{}", middle as usize / width));
        out += &format!(
            "    {},\n",
            wrapped([format!("$_KIND_IS({})", row[0])].into_iter().chain(middles), ", ", "    ")
        );
    }
    out + "};\n"
}
