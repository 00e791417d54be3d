//! Writing automaton JSON, with a line for each transition.

use std::fmt::Write;

use nerode_automata::{LimitError, Meter, SymbolSet};
use nerode_text::inert_json;
use serde_json::Value;

use super::{FORMAT, VERSION};
use crate::counting::{admit_output, admit_text};
use crate::label::{is_empty_move, label, parts};
use crate::{Automaton, admit_passes, arcs_of};

fn string(text: &str) -> String {
    inert_json(&Value::from(text).to_string()).into_owned()
}

fn list<'a>(items: impl Iterator<Item = &'a String>) -> String {
    format!("[{}]", items.map(String::as_str).collect::<Vec<_>>().join(", "))
}

pub(crate) fn write(automaton: &Automaton, meter: &mut Meter) -> Result<String, LimitError> {
    admit_passes(automaton, meter)?;
    let (alphabet, states) = (automaton.alphabet(), 0..automaton.state_count());
    let universe = alphabet.universe();
    let mut sets: Vec<String> = Vec::new();
    let mut label_of = |part: SymbolSet| -> Result<String, LimitError> {
        // As a set, the letter `ε` cannot be taken for an empty move.
        let is_mark = |symbol| char::from_u32(symbol).is_some_and(|c| is_empty_move(&c.to_string()));
        if let Some(only) = part.first().filter(|&only| part.len() == 1 && !is_mark(only)) {
            let symbol = universe.spell(&[only]);
            admit_text(&symbol, meter)?;
            let label = string(&symbol);
            return meter.hold(label.len()).map(|()| label);
        }
        let mut name = label(&part, universe, |_| false, meter)?;
        // Each range is written as two numbers, first on its own and then in the list.
        meter.hold(64 * part.ranges().len())?;
        while universe.named(&name).is_some() {
            name.push('\'');
        }
        let ranges: Vec<String> =
            part.ranges().iter().map(|(first, last)| format!("[{first}, {last}]")).collect();
        sets.push(format!("\n    {}: {}", string(&name), list(ranges.iter())));
        Ok(string(&name))
    };
    let labels: Vec<Vec<String>> = alphabet
        .classes()
        .map(|class| parts(alphabet.symbols(class), universe).into_iter().map(&mut label_of).collect())
        .collect::<Result<_, _>>()?;
    let names = automaton.spelled_names(meter, |name| string(&name))?;
    // Each name may stand in three lists.
    meter.check(0, names.iter().map(|name| 3 * (name.len() + 2)).sum())?;

    let mut out = format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n");
    out.push_str(if universe.is_bytes() { "  \"bytes\": true,\n" } else { "" });
    let _ = writeln!(out, "  \"alphabet\": {},", list(labels.iter().flatten()));
    if !sets.is_empty() {
        let _ = writeln!(out, "  \"sets\": {{{}\n  }},", sets.join(","));
    }
    let _ = writeln!(out, "  \"states\": {},", list(names.iter()));
    let _ = writeln!(out, "  \"start\": {},", list(automaton.starts().iter().map(|&state| &names[state])));
    let accepting = states.clone().filter(|&state| automaton.is_accepting(state));
    let _ =
        write!(out, "  \"accepting\": {},\n  \"transitions\": [", list(accepting.map(|state| &names[state])));
    let (empty, mut comma) = (["null".to_owned()], "");
    for from in states {
        for (class, to) in arcs_of(automaton, from) {
            for label in class.map_or(&empty[..], |class| &labels[class.index()]) {
                let _ = write!(
                    out,
                    "{}\n    [{}, {label}, {}]",
                    std::mem::replace(&mut comma, ","),
                    names[from],
                    names[to]
                );
                admit_output(&out, meter)?;
            }
        }
    }
    Ok(out + "\n  ]\n}\n")
}
