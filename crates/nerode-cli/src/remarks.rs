//! What is said beside a result, as the keys `notes` and `warnings` of its JSON.

use nerode::{Diagnostic, Severity};
use nerode_text::{advice_of, place_of};
use serde_json::{Value, json};

#[derive(Default)]
pub struct Remarks {
    pub notes: Vec<String>,
    pub warnings: Vec<Diagnostic>,
}

impl Remarks {
    /// The keys that have something to say.
    pub fn members(&self) -> impl Iterator<Item = (&'static str, Value)> + use<> {
        let notes = (!self.notes.is_empty()).then(|| ("notes", self.notes.clone().into()));
        let warnings =
            (!self.warnings.is_empty()).then(|| ("warnings", self.warnings.iter().map(describe).collect()));
        notes.into_iter().chain(warnings)
    }
}

pub fn describe(diagnostic: &Diagnostic) -> Value {
    let (place, advice) = (place_of(diagnostic), advice_of(diagnostic).collect::<Vec<_>>());
    json!({
        "severity": match diagnostic.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
            _ => "note",
        },
        "message": diagnostic.message(),
        "help": (!advice.is_empty()).then(|| advice.join("; ")),
        "source": place.map(|place| place.0),
        "line": place.map(|place| place.1),
        "column": place.map(|place| place.2),
    })
}
