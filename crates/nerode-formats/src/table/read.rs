//! Reading transition tables.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, plural, quoted};
use rustc_hash::FxHashMap;

use super::cells::{Cell, Separator};
use super::extras::{self, Extra};
use super::headings;
use super::layout::{self, Layout};
use super::lines::{self, is_remark};
use super::row::{Row, key, targets};
use crate::draft::{Draft, Marking};
use crate::label::{parse_label, state_name, unquoted};
use crate::tuple::{Declarations, Part};

pub(crate) const MARKING: Marking = Marking {
    start: "put `->` before the name of the start state",
    accepting: "put `*` before the name of each accepting state",
};

type States = FxHashMap<String, (u32, Span)>;

pub(crate) fn read<'m>(source: &Source, meter: &'m mut Meter) -> Result<Draft<'m>, Diagnostic> {
    let (text, (lines, declarations)) = (source.text(), lines::filled(source, meter)?);
    let Layout { reading, header, columns } = layout::find(text, &lines, meter)?.ok_or_else(|| {
        Diagnostic::error("there is no transition table here")
            .at(lines.first().cloned().unwrap_or_default())
            .help("write a line of symbols, and below it a row for each state, such as `-> q0  q1  q0`")
    })?;
    let (separator, row) =
        (reading.separator, |line: &Span, meter: &mut Meter| Row::new(reading, text, line, meter));
    let mut draft = Draft::new(meter);
    let (remarks, body): (Vec<&Span>, Vec<&Span>) =
        lines[header + 1..].iter().partition(|&line| is_remark(&text[line.clone()], separator));
    for line in lines[..header].iter().chain(remarks) {
        let passed = row(line, draft.meter)?;
        let is_filled = passed.cells.iter().take(columns.len()).all(|cell| !cell.text.is_empty());
        let lists_states = text[line.clone()].replace(' ', "").contains("F={");
        if passed.marks.is_start || lists_states || (passed.fits(columns.len()) && is_filled) {
            draft.warn(
                Diagnostic::information("this line is taken for a title or a remark, not for a row")
                    .at(line.clone()),
            )?;
        }
    }
    let mut states = States::default();
    for &line in &body {
        define_state(&row(line, draft.meter)?, &mut states, &mut draft)?;
    }
    declare(&declarations, &states, &mut draft)?;
    let mut extras: Vec<Option<Extra>> = columns.iter().map(|cell| extras::of_heading(&cell.text)).collect();
    let (has_start, has_accepting) = (!draft.starts.is_empty(), draft.accepting.contains(&true));
    for &line in if extras.iter().any(Option::is_some) { &body[..] } else { &[] } {
        let row = row(line, draft.meter)?;
        for (cell, extra) in row.cells.iter().zip(&mut extras) {
            // States may be called 0 and 1. Where the rows have marks, a column that says otherwise is a symbol.
            let is_state = names_a_state(&cell.text, &states);
            *extra = extra.filter(|&extra| {
                extra.marks(&cell.text).is_some_and(|marks| match extra {
                    Extra::Remark | Extra::Kind => !is_state,
                    Extra::Start => !has_start || (!is_state && marks.is_start == row.marks.is_start),
                    Extra::Accepting => !has_accepting || marks.is_accepting == row.marks.is_accepting,
                })
            });
        }
    }
    let atoms = read_header(&columns, &extras, &mut draft)?;
    for &line in &body {
        let row = row(line, draft.meter)?;
        let Some(&(from, _)) = states.get(&*key(&row.name.text)).filter(|_| !draft.is_hopeless()) else {
            continue;
        };
        if !row.fits(columns.len()) {
            draft.error(wrong_length(&row, line, &columns, separator))?;
            continue;
        }
        for ((cell, atoms), extra) in row.cells.iter().zip(&atoms).zip(&extras) {
            if let Some(marks) = extra.and_then(|extra| extra.marks(&cell.text)) {
                if marks.is_start {
                    draft.add_start(from)?;
                }
                draft.accepting[from as usize] |= marks.is_accepting;
                continue;
            }
            for name in targets(&cell.text, |name| states.contains_key(name)) {
                match states.get(&*key(name)).or_else(|| states.get(&state_name(name))) {
                    Some(&(to, _)) => {
                        atoms.iter().try_for_each(|&atom| draft.add_transition(from, atom, to))?
                    }
                    None => no_row(name, cell, text, &mut draft)?,
                }
            }
        }
    }
    Ok(draft)
}

/// Marks the states that sentences around the table name.
fn declare(declarations: &Declarations, states: &States, draft: &mut Draft) -> Result<(), LimitError> {
    for part in [Part::Start, Part::Accepting] {
        // A tuple's `q0` may be only its word for the start, which a row then marks.
        for (item, place) in declarations
            .of(part)
            .into_iter()
            .filter(|_| part != Part::Start || draft.starts.is_empty())
            .collect::<Vec<_>>()
        {
            let whole = [item.text()];
            for name in if states.contains_key(&*key(&whole[0])) { &whole } else { item.members() } {
                match states.get(&*key(name)) {
                    Some(&(state, _)) if part == Part::Start => draft.add_start(state)?,
                    Some(&(state, _)) => draft.accepting[state as usize] = true,
                    None if draft.is_hopeless() => {}
                    None => {
                        let message = format!("the state {} has no row", quoted(name));
                        let error = draft.unknown_state(
                            name,
                            message,
                            "add a row for it, or begin a remark with `# `",
                        )?;
                        draft.error(error.at(place.clone()))?;
                    }
                }
            }
        }
    }
    Ok(())
}

fn names_a_state(cell: &str, states: &States) -> bool {
    targets(cell, |name| states.contains_key(name)).iter().any(|name| states.contains_key(&*key(name)))
}

/// The labels of each column.
fn read_header(
    columns: &[Cell<'_>],
    extras: &[Option<Extra>],
    draft: &mut Draft,
) -> Result<Vec<Vec<u32>>, LimitError> {
    let has_neighbours_of_e = columns.iter().any(|other| ["d", "D", "f", "F"].contains(&&*other.text));
    let mut seen: FxHashMap<u32, Span> = FxHashMap::default();
    let mut read = |(cell, extra): (&Cell<'_>, &Option<Extra>)| {
        if extra.is_some() {
            let note =
                Diagnostic::information("this column is taken for marks or remarks, and not for a symbol");
            draft.warn(note.at(cell.span.clone()).help("if it is one, put its heading in double quotes"))?;
            return Ok(Vec::new());
        }
        let symbol = headings::symbol(&cell.text);
        let parsed = parse_label(symbol, draft.meter);
        let is_word = parsed.iter().flatten().any(|atom| atom.name().is_some()) && !symbol.starts_with('"');
        let is_phrase = is_word
            && (symbol.contains([' ', '=', '+', 'ε', '(']) || symbol.to_lowercase().starts_with("input"));
        let may_be_mark =
            ["∈", "Σ"].contains(&symbol) || (["e", "E"].contains(&symbol) && !has_neighbours_of_e);
        if is_phrase || may_be_mark {
            let note =
                Diagnostic::information(format!("the heading {} is read as one symbol", quoted(&cell.text)));
            draft.warn(
                note.at(cell.span.clone())
                    .help("head a column with its symbol alone, or with `ε` for empty moves"),
            )?;
        }
        let atoms = match parsed {
            Ok(atoms) if atoms.is_empty() => Err(Diagnostic::error("this column has no symbol")
                .help("head it with a symbol, or with `ε` for empty moves")),
            other => other,
        };
        let atoms = atoms.or_else(|error| draft.error(error.at(cell.span.clone())).map(|()| Vec::new()))?;
        let atoms = draft.numbered(atoms)?;
        if let Some(first) = atoms.iter().find_map(|&atom| seen.insert(atom, cell.span.clone())) {
            let error = Diagnostic::error("this symbol has two columns")
                .at(cell.span.clone())
                .label(first, "the first");
            draft.error(error.help("join them, and write several targets as `{q1,q2}`"))?;
        }
        Ok(atoms)
    };
    columns.iter().zip(extras).map(&mut read).collect()
}

fn define_state(row: &Row<'_>, states: &mut States, draft: &mut Draft) -> Result<(), LimitError> {
    let Cell { text, span } = &row.name;
    let name = unquoted(text).unwrap_or_else(|| text.to_string());
    if text.is_empty() || text == "-" {
        draft
            .error(Diagnostic::error("this row has no state name").at(span.clone()).help("begin it with one"))
    } else if text.ends_with(':')
        && ["final", "accept", "start", "initial"].iter().any(|word| text.to_lowercase().starts_with(word))
    {
        let error = Diagnostic::error("this line is not a row of the table").at(span.clone());
        draft.error(error.help("mark the rows instead, with `->` for the start and `*` for accepting states"))
    } else if let Some((_, first)) = states.get(&*key(text)) {
        let error = Diagnostic::error(format!("the state {} is defined twice", quoted(&name)));
        let error = error.at(span.clone()).label(first.clone(), "its first row");
        draft.error(error.help("rename one, or join the rows and write several targets as `{q1,q2}`"))
    } else {
        let state = draft.add_state(name, row.marks.is_accepting, span.clone())?;
        draft.starts.extend(row.marks.is_start.then_some(state));
        states.insert(key(text).into_owned(), (state, span.clone()));
        Ok(())
    }
}

fn wrong_length(row: &Row<'_>, line: &Span, columns: &[Cell<'_>], separator: Separator) -> Diagnostic {
    let (cells, symbols) = (plural(row.cells.len(), "cell"), plural(columns.len(), "symbol"));
    let error =
        Diagnostic::error(format!("this row has {cells} after its name, and the header has {symbols}"));
    match (row.cells.iter().skip(columns.len()).find(|cell| !cell.text.is_empty()), separator) {
        (None, _) => error.at(line.clone()).help("give it a cell for each symbol, with `-` for no move"),
        (Some(extra), Separator::Spaces) => error
            .at(extra.span.clone())
            .help("write several targets as `{q1,q2}`, and a name with spaces in double quotes"),
        (Some(extra), _) => error.at(extra.span.clone()).help("write several targets as `{q1,q2}`"),
    }
}

fn no_row(name: &str, cell: &Cell<'_>, text: &str, draft: &mut Draft) -> Result<(), LimitError> {
    if draft.is_hopeless() {
        return Ok(());
    }
    let found = text[cell.span.clone()].rfind(name).map(|at| cell.span.start + at);
    let place = found.map_or(cell.span.clone(), |start| start..start + name.len());
    let name = unquoted(name).unwrap_or_else(|| name.to_owned());
    let message = format!("the target {} has no row", quoted(&name));
    let error = draft.unknown_state(&name, message, "add a row for it, or write `-` for no move")?;
    draft.error(error.at(place))
}
