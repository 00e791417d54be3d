//! The grades as a table, as CSV and as JSON.

use nerode::{Diagnostic, Side, Witness};
use nerode_text::{advice_of, list, place_of, plural, quoted_word, visible};
use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use super::{Row, Verdict};

pub const CSV_HEADER: &str = "file,verdict,witness,fault,deterministic,minimal,states,notes";
/// A message may quote a whole line of a file.
const MOST_CHARACTERS: usize = 300;

/// A diagnostic on one line.
pub fn brief(diagnostic: &Diagnostic) -> String {
    let place = place_of(diagnostic).map(|(_, line, _)| format!("line {line}: ")).unwrap_or_default();
    let advice =
        advice_of(diagnostic).next().map(|advice| format!(" ({})", advice.trim_start_matches("help: ")));
    let text = visible(&format!("{place}{}{}", diagnostic.message(), advice.unwrap_or_default()));
    text.char_indices().nth(MOST_CHARACTERS).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

impl Row {
    fn verdict(&self) -> &'static str {
        match self.verdict {
            Verdict::Right => "right",
            Verdict::Wrong(..) => "wrong",
            Verdict::Unreadable(_) => "unreadable",
            Verdict::Undecided(_) => "undecided",
        }
    }

    /// The string on which the answer is wrong, and what the answer does with it.
    fn fault(&self) -> Option<(&Witness, &'static str)> {
        let Verdict::Wrong(side, witness) = &self.verdict else { return None };
        Some((witness, if *side == Side::Left { "wrongly rejected" } else { "wrongly accepted" }))
    }

    fn notes(&self) -> Vec<String> {
        let reason = match &self.verdict {
            Verdict::Unreadable(error) | Verdict::Undecided(error) => error.diagnostics().first().map(brief),
            _ => None,
        };
        reason.into_iter().chain(self.notes.iter().cloned()).collect()
    }

    /// The cells after the file's name. A string has quotes, so that `007` stays text and `""` can be seen.
    fn cells(&self) -> [String; 6] {
        let yes = |is: bool| if is { "yes" } else { "no" }.to_owned();
        [
            Some(self.verdict().to_owned()),
            self.fault().map(|fault| quoted_word(fault.0.symbols(), fault.0.universe())),
            self.fault().map(|fault| fault.1.to_owned()),
            self.shape.map(|shape| yes(shape.is_deterministic)),
            self.shape.map(|shape| yes(shape.is_minimal)),
            self.shape.map(|shape| shape.states.to_string()),
        ]
        .map(Option::unwrap_or_default)
    }
}

pub fn summary(rows: &[Row]) -> String {
    let count = |verdict: &str| {
        Some(rows.iter().filter(|row| row.verdict() == verdict).count())
            .filter(|&it| it > 0)
            .map(|it| format!("{it} {verdict}"))
    };
    let counts = ["right", "wrong", "unreadable", "undecided"].into_iter().filter_map(count);
    format!("{}: {}", plural(rows.len(), "answer"), list(counts, "and"))
}

pub fn table(rows: &[Row]) -> Vec<String> {
    let header: Vec<String> = CSV_HEADER.split(',').take(7).map(String::from).collect();
    let cells = |row: &Row| [visible(&row.file.to_string_lossy())].into_iter().chain(row.cells()).collect();
    let lines: Vec<Vec<String>> = [header].into_iter().chain(rows.iter().map(cells)).collect();
    let widths: Vec<usize> =
        (0..7).map(|at| lines.iter().map(|line| line[at].width()).max().unwrap_or(0)).collect();
    let aligned = |line: &Vec<String>| {
        let padded = line
            .iter()
            .zip(&widths)
            .map(|(cell, width)| cell.clone() + &" ".repeat(2 + width - cell.width()));
        padded.collect::<String>().trim_end().to_owned()
    };
    let notes = [Vec::new()].into_iter().chain(rows.iter().map(Row::notes));
    let with_notes = |(line, notes): (&Vec<String>, Vec<String>)| {
        [aligned(line)].into_iter().chain(notes.into_iter().map(|note| format!("    {note}")))
    };
    lines.iter().zip(notes).flat_map(with_notes).chain([summary(rows)]).collect()
}

pub fn csv(rows: &[Row]) -> String {
    let field = |cell: String| match cell.contains([',', ';', '"']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell,
    };
    let line = |row: &Row| {
        // After `./`, a spreadsheet takes no name for a formula, a number or a date, and it is still the file's name.
        let name = visible(&row.file.to_string_lossy());
        let is_text = name.starts_with(char::is_alphabetic) || row.file.has_root() || name.starts_with("./");
        let name = if is_text { name } else { format!("./{name}") };
        let notes = row.notes().join("; ");
        let notes = if notes.starts_with(['=', '+', '-', '@']) { format!("note: {notes}") } else { notes };
        [name].into_iter().chain(row.cells()).chain([notes]).map(field).collect::<Vec<_>>().join(",") + "\n"
    };
    format!("{CSV_HEADER}\n{}", rows.iter().map(line).collect::<String>())
}

pub fn json(rows: &[Row], meaning: &str) -> Value {
    let answer = |row: &Row| {
        let side = if let Verdict::Wrong(side, _) = row.verdict {
            Some(["model", "answer"][side as usize])
        } else {
            None
        };
        json!({
            "file": row.file.to_string_lossy(),
            "verdict": row.verdict(),
            "witness": row.fault().map(|fault| fault.0.to_string()),
            "accepted_by": side,
            "deterministic": row.shape.map(|shape| shape.is_deterministic),
            "minimal": row.shape.map(|shape| shape.is_minimal),
            "states": row.shape.map(|shape| shape.states),
            "notes": row.notes(),
        })
    };
    json!({ "answers": rows.iter().map(answer).collect::<Value>(), "meaning": meaning })
}
