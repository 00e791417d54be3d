//! Writing AT&T text, in the four columns that OpenFst and foma both read by default.

use nerode_automata::{Limit, Limits, Meter, Symbol, Universe};
use nerode_text::{Diagnostic, Error, quoted};

use super::labels::is_bare_mark;
use super::{ANY_OTHER, EMPTY_MOVES, ESCAPES, UNKNOWN, number};
use crate::counting::{admit_output, admit_text};
use crate::flat::{Flat, cannot_hold};
use crate::{AttLabels, Automaton, admit_passes};

/// Every symbol of a class takes a line in every state that reads it.
const LARGEST_CLASS: usize = 4_096;

/// foma needs a space as it is, and OpenFst, which reads with a table, needs it escaped.
fn spelled(symbol: Symbol, universe: &Universe, has_table: bool) -> Result<String, Diagnostic> {
    let text = universe.spell(&[symbol]);
    let is_reserved = EMPTY_MOVES.contains(&&*text)
        || [ANY_OTHER, UNKNOWN].contains(&&*text)
        || (text.len() > 2 && text.starts_with('@') && text.ends_with('@'));
    if is_reserved
        || text.contains(['\0', '\n', '\r', '\x0C'])
        || ESCAPES.iter().any(|escape| text.contains(escape.0))
    {
        let error =
            Diagnostic::error(format!("AT&T text with symbols cannot hold the symbol {}", quoted(&text)));
        return Err(error.help("leave it out with `--alphabet`, or choose `--emit json`"));
    }
    if text == " " && !has_table {
        return Ok(text);
    }
    Ok(ESCAPES.iter().fold(text, |text, (escape, value)| text.replace(value, escape)))
}

fn code_point(symbol: Symbol) -> Result<String, Diagnostic> {
    match symbol {
        0 => Err(Diagnostic::error(
            "AT&T text cannot hold the character U+0000, because the label 0 is the empty move",
        )
        .help("leave it out with `--alphabet`, or choose `--emit json`")),
        _ => Ok(symbol.to_string()),
    }
}

/// The labels of each class. A class that no state reads has none.
fn labels(
    automaton: &Automaton,
    as_symbols: bool,
    has_table: bool,
    meter: &mut Meter,
) -> Result<Vec<Vec<String>>, Diagnostic> {
    admit_passes(automaton, meter)?;
    let (flat, alphabet) = (Flat::new(automaton), automaton.alphabet());
    let mut is_read = vec![false; alphabet.class_count()];
    for state in 0..flat.state_count() {
        flat.try_for_each_arc(state, |(class, _)| {
            class.into_iter().for_each(|class| is_read[class.index()] = true);
            Ok(())
        })?;
    }
    let universe = alphabet.universe();
    let label = |symbol: Symbol, meter: &mut Meter| {
        admit_text(universe.name(symbol).unwrap_or_default(), meter)?;
        let label = if as_symbols { spelled(symbol, universe, has_table) } else { code_point(symbol) }?;
        // It is kept on its own, and twice in the ending of a line.
        meter.hold(2 * size_of::<String>() + 3 * label.len())?;
        Ok(label)
    };
    let labels = |class| match alphabet.symbols(class) {
        _ if !is_read[class.index()] => Ok(Vec::new()),
        set if set.len() > LARGEST_CLASS => Err(cannot_hold("AT&T text", set, universe, meter)),
        set => set.iter().map(|symbol| label(symbol, meter)).collect(),
    };
    alphabet.classes().map(labels).collect()
}

pub(crate) fn symbol_table(automaton: &Automaton) -> Result<String, Error> {
    // The table is no larger than the labels of the text that it goes with, which the caller's limits admitted.
    let generous = Limits::default().with(Limit::Memory, u64::MAX).with(Limit::Steps, u64::MAX);
    let labels = labels(automaton, true, true, &mut Meter::new(&generous))?;
    let symbols = std::iter::once(EMPTY_MOVES[0]).chain(labels.iter().flatten().map(String::as_str));
    Ok(symbols.enumerate().map(|(number, symbol)| format!("{symbol}\t{number}\n")).collect())
}

pub(crate) fn write(automaton: &Automaton, spelling: AttLabels, meter: &mut Meter) -> Result<String, Error> {
    let as_symbols = spelling != AttLabels::CodePoints || !automaton.alphabet().universe().names().is_empty();
    let labels = labels(automaton, as_symbols, spelling == AttLabels::SymbolsWithTable, meter)?;
    let ending = |label: &str| format!("\t{label}\t{label}\n");
    let endings: Vec<Vec<String>> =
        labels.iter().map(|class| class.iter().map(|label| ending(label)).collect()).collect();
    let empty = [ending(if as_symbols { EMPTY_MOVES[0] } else { "0" })];
    let flat = Flat::new(automaton);
    // foma starts in state 0, so that and the start state change places.
    let renumbered = |state: usize| {
        if state == flat.start() {
            0
        } else if state == 0 {
            flat.start()
        } else {
            state
        }
    };
    let (mut out, mut digits) = (String::new(), itoa::Buffer::new());
    let is_idle = flat.arcs(flat.start()).is_empty();
    // An empty loop changes no language. It names a start that has no other line, and shows that digits and `ε` are symbols.
    let looks_numeric = as_symbols
        && spelling != AttLabels::SymbolsWithTable
        && labels.iter().flatten().all(|label| number(label).is_some());
    let has_mark = labels.iter().flatten().any(|label| is_bare_mark(label));
    if looks_numeric || has_mark || (is_idle && !flat.is_accepting(flat.start())) {
        out.extend(["0\t0", &empty[0]]);
    }
    for from in 0..flat.state_count() {
        flat.try_for_each_arc(renumbered(from), |(class, to)| {
            for ending in class.map_or(&empty[..], |class| &endings[class.index()]) {
                out.push_str(digits.format(from));
                out.push('\t');
                out.push_str(digits.format(renumbered(to)));
                out.push_str(ending);
                admit_output(&out, meter)?;
            }
            Ok(())
        })?;
        if flat.is_accepting(renumbered(from)) {
            out.push_str(digits.format(from));
            // With its weight, a lone `0` cannot be taken for a regex.
            out.push_str(if is_idle && from == 0 { "\t0\n" } else { "\n" });
        }
        admit_output(&out, meter)?;
    }
    Ok(out)
}
