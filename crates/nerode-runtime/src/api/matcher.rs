//! Whether an input is in a language.

use super::input::read;
use super::layout::*;
use super::machine::Machine;
use super::scanner::Spec;

/// Whether the whole input is in the language.
pub fn is_match(input: impl AsRef<[u8]>) -> bool {
    let (input, mut state, mut at) = (input.as_ref(), Spec.table(Table::Entry, 0), 0);
    while at < input.len() && state != 0 {
        let (class, width) = read(Spec, input, at);
        (state, at) = (Spec.step(state, class), at + width);
    }
    Spec.action(state, EDGE) != NO_MATCH
}
