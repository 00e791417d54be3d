//! Writing JFLAP files, laid out in columns by distance from the start.

use std::fmt::Write;

use nerode_automata::{LimitError, Meter, Symbol, SymbolSet, Universe};
use nerode_text::{Diagnostic, Error, is_visible, quoted, visible};

use super::ALPHABET;
use crate::counting::{admit_output, admit_text};
use crate::flat::{Flat, cannot_hold};
use crate::label::{edge_label, is_empty_move};
use crate::{Automaton, admit_passes, arc_count};

/// JFLAP stacks the labels of an edge, so more than this are of no use in it.
const MOST_LABELS: usize = 256;
/// Shorter runs are written symbol by symbol, because JFLAP's conversions do not know ranges.
const SHORTEST_RANGE: Symbol = 6;

fn in_xml(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

fn escaped(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        let _ = match character {
            '<' | '>' | '&' | '"' | '\t' | '\n' | '\r' => write!(out, "&#{};", u32::from(character)),
            _ if in_xml(character) && !is_visible(character) => write!(out, "&#{};", u32::from(character)),
            _ if in_xml(character) => write!(out, "{character}"),
            _ => write!(out, "{}", visible(&character.to_string())),
        };
    }
    out
}

/// The states that empty moves lead to from a state, which comes first.
fn closure(flat: &Flat<'_>, state: usize, meter: &mut Meter) -> Result<Vec<usize>, LimitError> {
    let (mut states, mut seen, mut done) = (vec![state], rustc_hash::FxHashSet::from_iter([state]), 0);
    while let Some(&from) = states.get(done) {
        flat.try_for_each_arc(from, |(class, to)| {
            states.extend((class.is_none() && seen.insert(to)).then_some(to));
            meter.spend(8);
            meter.check(0, 0)
        })?;
        done += 1;
    }
    Ok(states)
}

/// The labels for a set. A range holds only characters of one UTF-16 unit.
fn labels(set: &SymbolSet, universe: &Universe, meter: &mut Meter) -> Result<Vec<String>, Diagnostic> {
    meter.spend(32 + 8 * set.ranges().len());
    let mut labels = Vec::new();
    for &(first, last) in set.ranges() {
        let ends = char::from_u32(first).zip(char::from_u32(last));
        if let Some((first, last)) = ends.filter(|_| last - first + 1 >= SHORTEST_RANGE && last <= 0xFFFF) {
            labels.push(format!("[{first}-{last}]"));
            continue;
        }
        for symbol in (first..=last).take(MOST_LABELS + 1) {
            let text = universe.spell(&[symbol]);
            admit_text(&text, meter)?;
            let needs_range = universe.name(symbol).is_none()
                && (text == "[" || text.trim().is_empty() || is_empty_move(&text));
            labels.push(if needs_range { format!("[{text}-{text}]") } else { text });
        }
        if labels.len() > MOST_LABELS {
            break;
        }
    }
    if labels.len() > MOST_LABELS {
        return Err(cannot_hold("a JFLAP file", set, universe, meter));
    }
    let is_word = |label: &str| universe.named(label).is_some();
    let clashes = |label: &&String| is_word(label) && (label.contains('[') || label.chars().count() < 2);
    match labels.iter().find(|label| !label.chars().all(in_xml) || clashes(label)) {
        Some(label) => {
            Err(Diagnostic::error(format!("a JFLAP file cannot hold the label {}", quoted(label)))
                .help("leave such symbols out with `--alphabet`, or choose `--emit json`"))
        }
        None => Ok(labels),
    }
}

/// Each state's column and its place in it, centred on the tallest.
fn positions(flat: &Flat<'_>) -> Vec<(usize, usize)> {
    let mut places: Vec<Option<(usize, usize)>> = vec![None; flat.state_count()];
    let (mut heights, mut queue) = (Vec::<usize>::new(), std::collections::VecDeque::new());
    for root in std::iter::once(flat.start()).chain(0..flat.state_count()) {
        queue.push_back((root, 0));
        while let Some((state, column)) = queue.pop_front() {
            if places[state].is_none() {
                heights.resize(heights.len().max(column + 1), 0);
                places[state] = Some((column, heights[column]));
                heights[column] += 1;
                queue.extend(flat.arcs(state).iter().map(|arc| (arc.1, column + 1)));
            }
        }
    }
    let tallest = heights.iter().copied().max().unwrap_or(0);
    // JFLAP draws straight edges: a zigzag keeps those that skip a column clear of the states between.
    let position = |(column, row): (usize, usize)| {
        (
            80 + 150 * column + 30 * (row % 2),
            90 + 60 * (tallest - heights[column]) + 120 * row + [0, 70, 20][column % 3],
        )
    };
    places.into_iter().flatten().map(position).collect()
}

pub(crate) fn write(automaton: &Automaton, meter: &mut Meter) -> Result<String, Error> {
    admit_passes(automaton, meter)?;
    // Each state has a position, and each transition may wait in the queue that finds them.
    meter.hold(arc_count(automaton).saturating_mul(16).saturating_add(48 * automaton.state_count()))?;
    let (flat, alphabet) = (Flat::new(automaton), automaton.alphabet());
    let universe = alphabet.universe();
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n",
    );
    let symbols = edge_label(universe.symbols(), universe, meter)?;
    admit_text(&symbols, meter)?;
    let _ = writeln!(out, "\t<{ALPHABET}>{}</{ALPHABET}>\n\t<automaton>", escaped(&symbols));
    for (state, (x, y)) in positions(&flat).into_iter().enumerate() {
        admit_text(&flat.name(state), meter)?;
        let _ = writeln!(
            out,
            "\t\t<state id=\"{state}\" name=\"{}\">\n\t\t\t<x>{x}.0</x>\n\t\t\t<y>{y}.0</y>",
            escaped(&flat.name(state))
        );
        out.push_str(if state == flat.start() { "\t\t\t<initial/>\n" } else { "" });
        out.push_str(if flat.is_accepting(state) { "\t\t\t<final/>\n" } else { "" });
        out.push_str("\t\t</state>\n");
        admit_output(&out, meter)?;
    }
    for from in 0..flat.state_count() {
        let mut arcs = flat.arcs(from);
        arcs.sort_by_key(|arc| arc.1);
        for parallel in arcs.chunk_by(|a, b| a.1 == b.1) {
            let labels =
                labels(&alphabet.symbols_of(parallel.iter().filter_map(|arc| arc.0)), universe, meter)?;
            let to = parallel[0].1;
            let mut transition = |read: &str, to: usize, meter: &mut Meter| {
                let _ = writeln!(
                    out,
                    "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t{read}\n\t\t</transition>"
                );
                admit_output(&out, meter)
            };
            if parallel[0].0.is_none() {
                transition("<read/>", to, meter)?;
            }
            for label in labels {
                // JFLAP follows no empty move after a range, so a range must lead to their ends itself.
                let targets = if label.starts_with('[') { closure(&flat, to, meter)? } else { vec![to] };
                let read = format!("<read>{}</read>", escaped(&label));
                targets.into_iter().try_for_each(|to| transition(&read, to, meter))?;
            }
        }
    }
    Ok(out + "\t</automaton>\n</structure>\n")
}
