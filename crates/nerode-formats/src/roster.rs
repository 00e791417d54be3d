//! The states of a file that names them wherever it uses them, and may list them too.

use nerode_automata::LimitError;
use nerode_text::{Span, on_the_line, quoted};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::counting::admit_text;
use crate::draft::Draft;

#[derive(Default)]
pub(crate) struct Roster {
    numbers: FxHashMap<String, u32>,
    /// Whether the file has listed its states, so that any other name is a mistake.
    pub(crate) is_closed: bool,
}

/// `q₀` and `q0` are one state, and so are the two ways to write an accent.
fn key(name: &str) -> String {
    on_the_line(name).nfc().collect()
}

impl Roster {
    pub(crate) fn find(&self, name: &str) -> Option<u32> {
        self.numbers.get(&key(name)).copied()
    }

    /// A state's number. An unknown name is recorded as an error, and reading goes on.
    pub(crate) fn state(
        &mut self,
        name: &str,
        place: &Span,
        draft: &mut Draft,
    ) -> Result<Option<u32>, LimitError> {
        admit_text(name, draft.meter)?;
        let known = self.find(name);
        if known.is_none() && !self.is_closed {
            let state = draft.add_state(name.to_owned(), false, place.clone())?;
            self.numbers.insert(key(name), state);
            return Ok(Some(state));
        } else if known.is_none() && !draft.is_hopeless() {
            let message = format!("{} is not among the states", quoted(name));
            let error = draft.unknown_state(name, message, "add it to them")?;
            draft.error(error.at(place.clone()))?;
        }
        Ok(known)
    }
}
