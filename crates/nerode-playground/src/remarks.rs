//! Errors, warnings and notes for the page, with their places in its fields.

use nerode::{Diagnostic, Error, Severity};
use nerode_text::{advice_of, visible};
use serde_json::{Value, json};

/// The command's flags, and what the page has in their place.
const CONTROLS: [(&str, &str); 21] = [
    ("pass `--syntax javascript`", "choose JavaScript"),
    ("pass `--syntax python`", "choose Python"),
    ("pass `--syntax pcre`", "choose PCRE"),
    ("pass `--syntax go`", "choose Go"),
    ("pass `--syntax textbook`", "choose Textbook"),
    ("`--syntax python`", "Python"),
    ("`--syntax pcre`", "PCRE"),
    ("`--syntax go`", "Go"),
    ("pass `--search`", "compare them as a search"),
    ("`nerode compile --syntax pcre --search --emit-syntax go`", "choosing PCRE and translating into Go"),
    ("as in `--alphabet 01`", "in the field Alphabet"),
    ("with `--alphabet`", "in the field Alphabet"),
    ("`--from` names another format", "Read as has the other formats"),
    ("pass `--from tuple`", "read it as a 5-tuple"),
    ("pass `--from att`", "read it as AT&T text"),
    ("pass `--labels words`", "read it as AT&T with digits as symbols"),
    ("pass `--labels lists`", "choose JFLAP with 0,1 a choice"),
    (", or pass `--start NAME`", ""),
    (", or pass `--accept NAME`", ""),
    ("pass `--from words` to say so, or name another format", "Read as has the other formats"),
    ("`--from words`", "Word list"),
];

fn for_page(text: &str) -> String {
    CONTROLS.iter().fold(visible(text), |text, (flag, control)| text.replace(flag, control))
}

/// For each byte of a text and for its end, the offset in JavaScript's units.
pub(crate) fn offsets(text: &str) -> Vec<usize> {
    let (mut offsets, mut units) = (Vec::with_capacity(text.len() + 1), 0);
    for character in text.chars() {
        offsets.extend(std::iter::repeat_n(units, character.len_utf8()));
        units += character.len_utf16();
    }
    offsets.push(units);
    offsets
}

/// A remark with no place.
pub(crate) fn plain(severity: &str, message: &str) -> Value {
    json!({ "severity": severity, "message": for_page(message), "advice": [], "field": null, "span": null })
}

/// Remarks on the text of a field.
pub(crate) fn on<'a>(
    field: &str,
    text: &str,
    diagnostics: impl IntoIterator<Item = &'a Diagnostic>,
) -> Vec<Value> {
    let offsets = offsets(text);
    let remark = |diagnostic: &Diagnostic| {
        let severity = match diagnostic.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
            _ => "note",
        };
        let advice = |advice: &str| match advice.contains("`--max-") {
            true => "the `nerode` command has higher limits, and can raise them".to_owned(),
            false => for_page(advice),
        };
        let mut remark = plain(severity, diagnostic.message());
        remark["advice"] = advice_of(diagnostic).map(advice).collect();
        remark["field"] = field.into();
        remark["span"] = json!(
            diagnostic.span().and_then(|span| Some([*offsets.get(span.start)?, *offsets.get(span.end)?]))
        );
        remark
    };
    diagnostics.into_iter().map(remark).collect()
}

/// The result of a step, or else the remarks with its errors.
pub(crate) fn or_remarks<T>(
    result: Result<T, impl Into<Error>>,
    field: &str,
    text: &str,
) -> Result<T, Vec<Value>> {
    result.map_err(|error| on(field, text, error.into().diagnostics()))
}

/// A reply, with the remarks that were gathered on the way to it or that stand in its place.
pub(crate) fn reply(answer: impl FnOnce(&mut Vec<Value>) -> Result<Value, Vec<Value>>) -> Value {
    let mut remarks = Vec::new();
    let result = answer(&mut remarks).map_err(|errors| drop(remarks.splice(..0, errors))).ok();
    json!({ "result": result, "remarks": remarks })
}
