//! Writing transition tables.

use std::borrow::Cow;

use nerode_automata::{ClassId, LimitError, Meter, StateId, SymbolSet};
use nerode_text::quoted;

use super::extras;
use crate::counting::admit_output;
use crate::label::{EMPTY_MOVE, label, parts, state_name};
use crate::{Automaton, admit_passes, arcs_of};

/// A cell wider than this does not widen its column: one long class would push all rows apart.
const MOST_WIDTH: usize = 40;
/// The widest padding, which is that of the names.
const SPACES: &str = match str::from_utf8(&[b' '; MOST_WIDTH + 3]) {
    Ok(spaces) => spaces,
    Err(_) => "",
};

struct Table<'a> {
    automaton: &'a Automaton,
    names: Vec<String>,
    is_start: Vec<bool>,
    /// Each column's class and heading.
    columns: Vec<(Option<ClassId>, String)>,
}

impl<'a> Table<'a> {
    fn new(automaton: &'a Automaton, meter: &mut Meter) -> Result<Self, LimitError> {
        admit_passes(automaton, meter)?;
        let (alphabet, states) = (automaton.alphabet(), 0..automaton.state_count());
        let parts_of = |class| {
            parts(alphabet.symbols(class), alphabet.universe()).into_iter().map(move |part| (part, class))
        };
        let mut sets: Vec<(SymbolSet, ClassId)> = alphabet.classes().flat_map(parts_of).collect();
        // The column for all other characters reads best at the end.
        let half = alphabet.universe().symbols().len() / 2;
        sets.sort_by_cached_key(|(set, _)| (set.len() > half.max(1), set.first()));
        let mut columns = Vec::with_capacity(sets.len());
        for (set, class) in sets {
            let word = label(&set, alphabet.universe(), |c| !c.is_alphanumeric() || "δΔ".contains(c), meter)?;
            let is_misleading = extras::of_heading(&word).is_some()
                || word.to_lowercase().contains("state") && !word.starts_with('"');
            columns.push((Some(class), if is_misleading { quoted(&word) } else { word }));
        }
        let has_empty_move =
            |state: usize| arcs_of(automaton, state).first().is_some_and(|arc| arc.0.is_none());
        if columns.is_empty() || (automaton.as_dfa().is_none() && states.clone().any(has_empty_move)) {
            columns.push((None, EMPTY_MOVE.to_owned()));
        }
        let mut is_start = vec![false; automaton.state_count()];
        automaton.starts().into_iter().for_each(|start| is_start[start] = true);
        meter.spend(automaton.state_count().saturating_mul(columns.len()));
        let names = automaton.spelled_names(meter, |name| row_name(name, automaton.as_dfa().is_some()))?;
        Ok(Self { automaton, names, is_start, columns })
    }

    /// Visits the cells of a row in order. A cell with no move is empty.
    fn cells(
        &self,
        state: usize,
        mut visit: impl FnMut(usize, &str) -> Result<(), LimitError>,
    ) -> Result<(), LimitError> {
        if let Some(dfa) = self.automaton.as_dfa() {
            let targets = self.columns.iter().map(|column| dfa.next(StateId::new(state), column.0?));
            return targets
                .enumerate()
                .try_for_each(|(column, to)| visit(column, to.map_or("", |to| &self.names[to.index()])));
        }
        let arcs = arcs_of(self.automaton, state);
        for (column, (class, _)) in self.columns.iter().enumerate() {
            match &arcs
                [arcs.partition_point(|arc| arc.0 < *class)..arcs.partition_point(|arc| arc.0 <= *class)]
            {
                [] => visit(column, "")?,
                [(_, to)] => visit(column, &self.names[*to])?,
                several => {
                    let names: Vec<&str> = several.iter().map(|arc| self.names[arc.1].as_str()).collect();
                    visit(column, &format!("{{{}}}", names.join(",")))?;
                }
            }
        }
        Ok(())
    }
}

/// In a DFA no cell has several targets, so the sets of the subset construction need no quotes.
fn row_name(name: Cow<'_, str>, is_dfa: bool) -> String {
    if !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return name.into_owned();
    }
    let members = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_dfa);
    let is_set = members.is_some_and(|members| members.split(',').all(|member| state_name(member) == member));
    if is_set { name.into_owned() } else { state_name(&name) }
}

pub(crate) fn write_aligned(automaton: &Automaton, meter: &mut Meter) -> Result<String, LimitError> {
    let table = Table::new(automaton, meter)?;
    let width = |text: &str| Some(text.chars().count()).filter(|&width| width <= MOST_WIDTH).unwrap_or(0);
    let name_width = table.names.iter().map(|name| width(name)).max().unwrap_or(0);
    let mut widths: Vec<usize> =
        table.columns.iter().map(|column| width(&column.1).max(name_width)).collect();
    if automaton.as_dfa().is_none() {
        for state in 0..table.names.len() {
            table.cells(state, |column, cell| {
                widths[column] = widths[column].max(width(cell));
                meter.spend(cell.len());
                meter.check(0, 0)
            })?;
        }
    }
    let push = |out: &mut String, text: &str, width: usize| {
        out.push_str(text);
        let length = if text.is_ascii() { text.len() } else { text.chars().count() };
        out.push_str(&SPACES[..2 + width.saturating_sub(length)]);
    };
    let end_line = |out: &mut String| {
        out.truncate(out.trim_end_matches(' ').len());
        out.push('\n');
    };
    let is_both = (0..table.names.len()).any(|state| table.is_start[state] && automaton.is_accepting(state));
    let markers = if is_both { ["    ", "  * ", " -> ", "->* "] } else { ["   ", " * ", "-> ", ""] };

    let mut out = markers[0].to_owned();
    push(&mut out, "", name_width + 1);
    table.columns.iter().zip(&widths).for_each(|(column, &width)| push(&mut out, &column.1, width));
    end_line(&mut out);
    for (state, name) in table.names.iter().enumerate() {
        out.push_str(
            markers[2 * usize::from(table.is_start[state]) + usize::from(automaton.is_accepting(state))],
        );
        push(&mut out, name, name_width + 1);
        table.cells(state, |column, cell| {
            push(&mut out, if cell.is_empty() { "-" } else { cell }, widths[column]);
            admit_output(&out, meter)
        })?;
        end_line(&mut out);
    }
    Ok(out)
}

/// No cell starts with `=`, `+`, `-` or `@`, so a spreadsheet takes none for a formula.
pub(crate) fn write_csv(automaton: &Automaton, meter: &mut Meter) -> Result<String, LimitError> {
    let table = Table::new(automaton, meter)?;
    let push = |out: &mut String, cell: &str, before: &str| match cell.contains(['"', ',', ';', '|']) {
        true => out.extend([before, "\"", &cell.replace('"', "\"\""), "\""]),
        false => out.extend([before, cell]),
    };
    let mut out = String::from("state");
    table.columns.iter().for_each(|column| push(&mut out, &column.1, ","));
    for (state, name) in table.names.iter().enumerate() {
        let marker = ["", "* ", "> ", ">* "]
            [2 * usize::from(table.is_start[state]) + usize::from(automaton.is_accepting(state))];
        push(&mut out, &format!("{marker}{name}"), "\n");
        table.cells(state, |_, cell| {
            push(&mut out, cell, ",");
            admit_output(&out, meter)
        })?;
    }
    Ok(out + "\n")
}
