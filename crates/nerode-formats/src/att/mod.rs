//! AT&T text, as OpenFst and foma use it: a line for each transition and each accepting state.

mod labels;
mod read;
mod shape;
mod write;

pub(crate) use labels::atoms as label_atoms;
pub(crate) use read::{MARKING, looks_like, read};
pub(crate) use shape::{doubt, is_list_of_numbers};
pub(crate) use write::{symbol_table, write};

/// foma's spelling of the empty move comes first, and is the one that we write.
pub(crate) const EMPTY_MOVES: [&str; 5] = ["@0@", "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>", "<e>"];
/// HFST's spellings of the characters that divide columns.
const ESCAPES: [(&str, &str); 2] = [("@_SPACE_@", " "), ("@_TAB_@", "\t")];
/// foma's label for any symbol that the file does not mention.
pub(crate) const ANY_OTHER: &str = "@_IDENTITY_SYMBOL_@";
/// foma's label for a change from one such symbol to another.
const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";

fn number(text: &str) -> Option<u32> {
    let digit = |value: u32, byte: u8| value.checked_mul(10)?.checked_add(char::from(byte).to_digit(10)?);
    text.bytes().try_fold(0, digit).filter(|_| !text.is_empty())
}

/// The first six columns of a line, and how many of them there are. Between tabs, a space is a symbol.
fn columns(line: &str) -> ([&str; 6], usize) {
    let (mut columns, mut count, mut start) = ([""; 6], 0, 0);
    let is_numeric = line.bytes().all(|byte| b"0123456789 \t".contains(&byte))
        && line.split('\t').all(|column| column != " ");
    let is_tabbed = line.bytes().find(|byte| !byte.is_ascii_digit()) == Some(b'\t') && !is_numeric;
    for (at, byte) in line.bytes().enumerate().chain([(line.len(), b'\t')]) {
        if byte == b'\t' || (byte == b' ' && !is_tabbed) {
            let column = &line[start..at];
            let is_space = column == " " && (count == 2 || (count == 3 && columns[2] == " "));
            let column = if is_space { column } else { column.trim_ascii() };
            if !column.is_empty() && count < columns.len() {
                columns[count] = column;
                count += 1;
            }
            start = at + 1;
        }
    }
    (columns, count)
}
