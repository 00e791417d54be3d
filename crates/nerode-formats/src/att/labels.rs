//! What the labels of an AT&T file stand for. That depends on all of them, and on a symbol table.

use nerode_automata::{SymbolSet, Universe};
use nerode_text::{Diagnostic, Source, Span, numbered_lines, quoted};
use rustc_hash::FxHashMap;

use super::{ANY_OTHER, EMPTY_MOVES, ESCAPES, columns, number};
use crate::counting::admit_text;
use crate::draft::Draft;
use crate::label::{Atom, is_empty_move, is_greek_letter};
use crate::{Labels, ReadOptions};

fn symbol(text: &str) -> Atom {
    match EMPTY_MOVES.contains(&text) {
        true => Atom::Empty,
        false => Atom::literal(
            &ESCAPES.iter().fold(text.to_owned(), |text, (escape, value)| text.replace(escape, value)),
        ),
    }
}

/// Whether people write this for an empty move, though the format does not.
pub(super) fn is_bare_mark(label: &str) -> bool {
    is_empty_move(label) && !EMPTY_MOVES.contains(&label)
}

/// The atoms of labels that are symbols. Release 0.1 wrote the letter `ε` bare, so in a file like those it stays one.
fn as_symbols(
    labels: &[(&str, Span)],
    may_be_ours: bool,
    draft: &mut Draft,
) -> Result<Vec<Atom>, Diagnostic> {
    let has_own_mark = labels.iter().any(|label| EMPTY_MOVES.contains(&label.0));
    let is_letter = has_own_mark || may_be_ours || labels.iter().any(|label| is_greek_letter(label.0));
    if let Some((mark, span)) = labels.iter().find(|label| is_bare_mark(label.0) && !has_own_mark) {
        let remark = match is_letter {
            true => Diagnostic::warning(format!("`{mark}` is read as a symbol, and not as an empty move")),
            false => Diagnostic::information(format!("`{mark}` is read as an empty move")),
        };
        draft.warn(remark.at(span.clone()).help("AT&T text writes an empty move as `@0@` or `<eps>`"))?;
    }
    Ok(labels
        .iter()
        .map(|it| if !is_letter && is_bare_mark(it.0) { Atom::Empty } else { symbol(it.0) })
        .collect())
}

/// The atom of each distinct label, which comes with the place of its first use.
pub(crate) fn atoms(
    labels: &[(&str, Span)],
    may_be_ours: bool,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<Vec<u32>, Diagnostic> {
    let is_flag =
        |label: &str| matches!(label.as_bytes(), [b'@', kind, b'.', .., b'@'] if b"PNRDCUE".contains(kind));
    if let Some((label, span)) = labels.iter().find(|label| is_flag(label.0)) {
        let error = Diagnostic::error(format!("{} is a flag diacritic, which is no symbol", quoted(label)));
        return Err(error.at(span.clone()).help("run `eliminate flags` in foma first"));
    }
    let mut atoms = match &options.symbols {
        Some(table) => by_table(labels, table, draft)?,
        None if options.labels == Labels::Standard
            && labels.iter().all(|label| number(label.0).is_some()) =>
        {
            as_code_points(labels, draft)?
        }
        None => {
            if let Some((digits, span)) =
                labels.iter().find(|label| number(label.0).is_some() && options.labels == Labels::Standard)
            {
                let note = format!(
                    "other labels are not numbers, so this is the symbol {}, as in foma",
                    quoted(digits)
                );
                draft.warn(
                    Diagnostic::information(note)
                        .at(span.clone())
                        .help("write an empty move as `@0@` or `<eps>`"),
                )?;
            }
            as_symbols(labels, may_be_ours, draft)?
        }
    };
    if let Some(any) = atoms.iter().position(|atom| atom.name() == Some(ANY_OTHER)) {
        let warning = Diagnostic::warning("this stands for every character that the file does not mention");
        draft.warn(
            warning
                .at(labels[any].1.clone())
                .help("foma leaves out the symbols that are on no arc; name them with `--symbols`"),
        )?;
        let mentioned: SymbolSet = atoms
            .iter()
            .chain(draft.atoms())
            .filter_map(Atom::characters)
            .flat_map(SymbolSet::iter)
            .collect();
        atoms[any] = Atom::Characters(Universe::unicode().symbols().difference(&mentioned));
    }
    Ok(draft.numbered(atoms)?)
}

fn as_code_points(labels: &[(&str, Span)], draft: &mut Draft) -> Result<Vec<Atom>, Diagnostic> {
    let other_readings =
        "pass `--symbols FILE` with its symbol table, or `--labels words` if the digits are the symbols";
    let are_controls = labels.iter().all(|label| number(label.0) < Some(32));
    let is_doubtful = |code: u32| (1..9).contains(&code) || are_controls;
    if let Some((digits, span)) = labels.iter().find(|label| number(label.0).is_some_and(is_doubtful)) {
        let note = format!("the label {digits} is read as a code point, which is no printable character");
        draft.warn(Diagnostic::information(note).at(span.clone()).help(other_readings))?;
    }
    let atom = |(digits, span): &(&str, Span)| match number(digits).and_then(char::from_u32) {
        Some('\0') => Ok(Atom::Empty),
        Some(character) => Ok(Atom::range(character, character)),
        None => Err(Diagnostic::error(format!("no character has the code point {digits}"))
            .at(span.clone())
            .help(other_readings)),
    };
    labels.iter().map(atom).collect()
}

/// Labels are the table's names, as `fstcompile` takes them, or failing that its numbers.
fn by_table(labels: &[(&str, Span)], table: &Source, draft: &mut Draft) -> Result<Vec<Atom>, Diagnostic> {
    let (mut by_name, mut by_number) = (FxHashMap::default(), FxHashMap::default());
    for (_, line) in numbered_lines(table) {
        let text = &table.text()[line.clone()];
        admit_text(text, draft.meter)?;
        let (name, id) = match (columns(text), text.rsplit_once('\t')) {
            ((_, 0), _) => continue,
            (([name, id, ..], 2), _) | (_, Some((name, id))) => (name, id.trim()),
            _ => ("", ""),
        };
        let Some(value) = number(id).filter(|_| !name.is_empty()) else {
            let error = Diagnostic::error("this line of the symbol table is not a symbol and its number");
            return Err(error.at(line).help("write it as in `coin 1`").in_source(table));
        };
        let atom = if value == 0 { Atom::Empty } else { symbol(name) };
        if name != ANY_OTHER {
            draft.atom(atom.clone())?;
        }
        draft.meter.hold(2 * (size_of::<(&str, Atom)>() + name.len()))?;
        by_name.insert(name, atom.clone());
        by_number.insert(id, atom);
    }
    let are_numbers = labels.iter().all(|label| number(label.0).is_some())
        && labels.iter().any(|label| !by_name.contains_key(label.0));
    let atom = |(label, span): &(&str, Span)| {
        let empty = (are_numbers && *label == "0").then_some(&Atom::Empty);
        (if are_numbers { &by_number } else { &by_name }).get(label).or(empty).cloned().ok_or_else(|| {
            Diagnostic::error(format!("{} is not in the symbol table", quoted(label)))
                .at(span.clone())
                .help(format!("add it to {}", table.name()))
        })
    };
    labels.iter().map(atom).collect()
}
