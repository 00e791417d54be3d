//! Reading transition tables.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, plural, quoted};
use rustc_hash::FxHashMap;

use super::cells::{Cell, Separator};
use super::extras::{Extra, Extras};
use super::headings;
use super::layout::{self, Layout};
use super::lines::{self, is_remark};
use super::moves::{Moves, symbol_column};
use super::row::{Row, key, targets};
use crate::ReadOptions;
use crate::counting::BYTES_PER_NAME;
use crate::draft::{Draft, Marking};
use crate::label::{parse_label, state_name, unquoted};
use crate::tuple::{Declarations, Part};

pub(crate) const MARKING: Marking = Marking {
    start: "put `->` before the name of the start state",
    accepting: "put `*` before the name of each accepting state",
};

type States = FxHashMap<String, (u32, Span)>;

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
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
    // In a table that we wrote, `symbol` and `to` may be symbols, whose cells are states.
    let (mut names, mut is_of_moves) = (rustc_hash::FxHashSet::default(), symbol_column(&columns));
    for &line in if is_of_moves.is_some() { &body[..] } else { &[] } {
        draft.meter.hold(BYTES_PER_NAME + line.len())?;
        names.insert(key(&row(line, draft.meter)?.name.text).into_owned());
    }
    is_of_moves = is_of_moves.filter(|_| names.len() < body.len());
    if let Some(column) = is_of_moves {
        let mut moves = Moves::default();
        for &line in &body {
            match row(line, draft.meter)? {
                row if row.fits(2) => moves.add(&row, column, &mut draft)?,
                row => draft.error(wrong_length(&row, line, &columns, separator))?,
            }
        }
        declare(&declarations, |name| moves.roster.find(name), &mut draft)?;
        return moves.edges.finish(options, &mut draft).map(|()| draft);
    }
    for &line in &body {
        define_state(&row(line, draft.meter)?, &mut states, &mut draft)?;
    }
    let mut extras = Extras::new(&columns, &draft);
    for &line in if extras.is_empty() { &[] } else { &body[..] } {
        extras.check(&row(line, draft.meter)?, |cell| names_a_state(cell, &states));
    }
    let atoms = read_header(&columns, &extras.columns, &mut draft)?;
    for &line in &body {
        let row = row(line, draft.meter)?;
        let Some(&(from, _)) = states.get(&*key(&row.name.text)).filter(|_| !draft.is_hopeless()) else {
            continue;
        };
        if !row.fits(columns.len()) {
            draft.error(wrong_length(&row, line, &columns, separator))?;
            continue;
        }
        for ((cell, atoms), extra) in row.cells.iter().zip(&atoms).zip(&extras.columns) {
            if let Some(marks) = extra.and_then(|extra| extras.marks(extra, &cell.text)) {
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
    declare(&declarations, |name| states.get(&*key(name)).map(|state| state.0), &mut draft)?;
    Ok(draft)
}

/// Marks the states that sentences around the table name.
fn declare(
    declarations: &Declarations,
    find: impl Fn(&str) -> Option<u32>,
    draft: &mut Draft,
) -> Result<(), LimitError> {
    for (part, is_marked) in
        [(Part::Start, !draft.starts.is_empty()), (Part::Accepting, draft.accepting.contains(&true))]
    {
        // Beside marks, the sentence may be about them, and a tuple's `q0` only its word for the start.
        let items = declarations.of(part);
        let names_states = || items.iter().flat_map(|item| item.0.members()).all(|name| find(name).is_some());
        if is_marked && (part == Part::Start || !names_states()) {
            continue;
        }
        for (item, place) in items {
            let whole = [item.text()];
            for name in if find(&whole[0]).is_some() { &whole } else { item.members() } {
                match find(name) {
                    Some(state) if part == Part::Start => draft.add_start(state)?,
                    Some(state) => draft.accepting[state as usize] = true,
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
    let is_numbered = |word: &str| {
        let rest = ["input", "on", "in", "next"].iter().find_map(|start| word.strip_prefix(start));
        rest.is_some_and(|rest| {
            rest.strip_prefix('_').map_or(rest.len() == 1 && rest != "e", |rest| rest.len() == 1)
        })
    };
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
        let is_phrase =
            is_word && (symbol.contains([' ', '=', '+', 'ε', '(']) || is_numbered(&symbol.to_lowercase()));
        let may_be_mark = symbol == "Σ" || (["e", "E"].contains(&symbol) && !has_neighbours_of_e);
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
