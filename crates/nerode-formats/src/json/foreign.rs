//! The JSON of other tools and of hand-written programs: automata-lib, noam, XState and their like.
//!
//! They agree on no key, but on few shapes, so keys are known by their usual names.

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Span, quoted};

use super::keys::{
    ACCEPTING, ALPHABET, BEYOND, EMPTY_LABEL, EMPTY_MOVES, FROM, HARMLESS, LABEL, NAME, START, STATES, TO,
    TRANSITIONS, is_among, member,
};
use super::value::{Object, Value};
use crate::ReadOptions;
use crate::draft::Draft;
use crate::label::{Atom, EMPTY_MOVE, Edges, is_empty_move, is_empty_set, is_short, parse_label};
use crate::roster::Roster;

/// The items of a list, nothing for null, or else the value itself.
fn each(value: Value<'_>) -> impl Iterator<Item = Value<'_>> {
    value.items().into_iter().flatten().chain((!"[n".contains(value.opener())).then_some(value))
}

struct Reader<'m> {
    draft: Draft<'m>,
    roster: Roster,
    edges: Edges,
    /// The alphabet in its order, for a matrix.
    symbols: Vec<String>,
    /// What the file calls an empty move.
    empty: Option<String>,
}

pub(super) fn read<'m>(
    mut file: Object<'_>,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    if member(&file, TRANSITIONS).or(member(&file, STATES)).is_none() {
        let is_machine = |key: &str| is_among(key, "dfa nfa fsm fa automaton machine");
        match file.members.iter().find(|member| is_machine(&member.0) && member.2.opener() == '{') {
            Some(inner) => file = inner.2.object(meter)?,
            None => {
                let help = r#"an automaton has keys such as "states", "transitions", "initial_state" and "final_states""#;
                file.required("transitions").map_err(|error| error.help(help))?;
            }
        }
    }
    let mut reader = Reader {
        draft: Draft::new(meter),
        roster: Roster::default(),
        edges: Edges::default(),
        symbols: Vec::new(),
        empty: None,
    };
    reader.only_reads(&file)?;
    reader.draft.first_state = file.members.first().map_or(0..0, |member| member.1.clone());
    reader.empty = member(&file, EMPTY_LABEL).and_then(|label| label.get("", reader.draft.meter).ok());
    member(&file, ALPHABET).map(|alphabet| reader.alphabet(alphabet)).transpose()?;
    member(&file, STATES).map(|states| reader.states(states)).transpose()?;
    member(&file, TRANSITIONS).map(|transitions| reader.transitions(transitions)).transpose()?;
    if let Some(moves) = member(&file, EMPTY_MOVES) {
        for (name, place, targets) in reader.object(moves)?.members {
            let from = reader.roster.state(&name, &place, &mut reader.draft)?;
            from.map(|from| reader.moves(from, "", &place, targets)).transpose()?;
        }
    }
    reader.left_out(&file, &[STATES, ALPHABET, START, ACCEPTING, TRANSITIONS, EMPTY_MOVES])?;
    for start in member(&file, START).into_iter().flat_map(each) {
        reader.state(start)?.into_iter().try_for_each(|state| reader.draft.add_start(state))?;
    }
    for accepting in member(&file, ACCEPTING).into_iter().flat_map(each) {
        reader.state(accepting)?.into_iter().for_each(|state| reader.draft.accepting[state as usize] = true);
    }
    let Reader { mut draft, edges, .. } = reader;
    edges.finish(options, &mut draft).map(|()| draft)
}

impl Reader<'_> {
    fn object<'a>(&mut self, value: Value<'a>) -> Result<Object<'a>, Diagnostic> {
        let object = value.object(self.draft.meter)?;
        self.draft.meter.spend(256 * object.members.len());
        Ok(object)
    }

    fn only_reads(&self, object: &Object<'_>) -> Result<(), Diagnostic> {
        let found =
            object.members.iter().find(|member| is_among(&member.0, BEYOND) && member.2.opener() != 'n');
        found.map_or(Ok(()), |(key, place, _)| {
            let error = Diagnostic::error(format!(
                "the key {} belongs to a machine that does more than read",
                quoted(key)
            ));
            Err(error
                .at(place.clone())
                .help("a finite automaton has no stack, tape, output or guard; remove the key"))
        })
    }

    /// Says which lists, objects and marks have not been read. Without any move, one of them must hold the moves.
    fn left_out(&mut self, object: &Object<'_>, known: &[&str]) -> Result<(), Diagnostic> {
        let is_unread = |member: &&(String, Span, Value<'_>)| {
            "[{t".contains(member.2.opener())
                && !known.iter().chain(&[HARMLESS]).any(|names| is_among(&member.0, names))
        };
        for (key, place, _) in object
            .members
            .iter()
            .filter(is_unread)
            .filter(|it| !is_short(&it.0) && !self.edges.declares(&it.0))
        {
            let help = r#"the usual keys are "states", "alphabet", "transitions", "start" and "accepting""#;
            match known.contains(&STATES) && self.edges.is_empty() {
                true => {
                    return Err(Diagnostic::error(format!(
                        "the file has no transitions, and the key {} is unknown",
                        quoted(key)
                    ))
                    .at(place.clone())
                    .help(help));
                }
                false => self.draft.warn(
                    Diagnostic::warning(format!("the key {} is left out", quoted(key)))
                        .at(place.clone())
                        .help(help),
                )?,
            }
        }
        Ok(())
    }

    fn alphabet(&mut self, alphabet: Value<'_>) -> Result<(), Diagnostic> {
        let mut atoms = Vec::new();
        for symbol in each(alphabet) {
            let text = symbol.scalar("a symbol", self.draft.meter)?;
            self.draft.meter.hold(2 * (size_of::<Atom>() + text.len()))?;
            self.symbols.push(text.clone());
            match alphabet.opener() {
                '[' if is_empty_move(&text) || self.empty.as_ref() == Some(&text) => {}
                '[' if text.len() < 3 || !is_short(&text) => atoms.push(Atom::literal(&text)),
                _ if text.contains(',') || is_short(&text) => {
                    atoms.extend(parse_label(&text, self.draft.meter)?)
                }
                _ => atoms.extend(text.chars().map(|letter| Atom::range(letter, letter))),
            }
        }
        Ok(self.edges.declare(atoms, &mut self.draft)?)
    }

    fn state(&mut self, value: Value<'_>) -> Result<Option<u32>, Diagnostic> {
        let name = value.scalar("a state's name", self.draft.meter)?;
        Ok(self.roster.state(&name, &value.span(), &mut self.draft)?)
    }

    /// A list of names or of objects, or an object with a member for each state.
    fn states(&mut self, states: Value<'_>) -> Result<(), Diagnostic> {
        let mut described = Vec::new();
        if states.opener() == '{' {
            for (name, place, value) in self.object(states)?.members {
                described
                    .extend(self.roster.state(&name, &place, &mut self.draft)?.map(|state| (state, value)));
            }
        }
        for value in states.items().into_iter().flatten() {
            if value.opener() == '{' {
                let name = member(&self.object(value)?, NAME)
                    .ok_or_else(|| value.must_be(r#"a state with a "name""#))?;
                described.extend(self.state(name)?.map(|state| (state, value)));
            } else {
                self.state(value)?;
            }
        }
        self.roster.is_closed = "[{".contains(states.opener());
        described.into_iter().try_for_each(|(state, value)| self.description(state, value))
    }

    fn description(&mut self, state: u32, value: Value<'_>) -> Result<(), Diagnostic> {
        let object = self.object(value)?;
        if let Some(inner) = member(&object, "states always after") {
            return Err(inner.must_be("left out: a finite automaton has no nested states and no timers"));
        }
        let kind = member(&object, "type").and_then(|kind| kind.get::<String>("", self.draft.meter).ok());
        let is = |names: &str| {
            member(&object, names).is_some_and(|flag| flag.opener() == 't')
                || kind.as_ref().is_some_and(|kind| is_among(kind, names))
        };
        self.draft.accepting[state as usize] |= is(ACCEPTING);
        self.draft.starts.extend(is(START).then_some(state));
        self.left_out(&object, &[START, ACCEPTING, TRANSITIONS])?;
        if let Some(row) = member(&object, TRANSITIONS) {
            return self.row(state, row);
        }
        // The moves may stand among the marks.
        for (label, place, targets) in object.members {
            if self.edges.declares(&label)
                || (is_short(&label) && !"tf".contains(targets.opener()) && !is_among(&label, "x y"))
            {
                self.moves(state, &label, &place, targets)?;
            }
        }
        Ok(())
    }

    /// A list of transitions, or an object whose keys are states, or a state and a symbol.
    fn transitions(&mut self, transitions: Value<'_>) -> Result<(), Diagnostic> {
        let is_row = |row: Value<'_>| row.items().is_ok_and(|cells| cells.count() == self.symbols.len());
        if transitions.opener() == '['
            && self.roster.is_closed
            && self.symbols.len() != 3
            && transitions.items()?.all(is_row)
        {
            let rows = transitions.items()?.count();
            if rows != 0 && rows != self.draft.accepting.len() {
                return Err(transitions.must_be("a matrix with a row for each state"));
            }
            return (0..).zip(transitions.items()?).try_for_each(|(from, row)| self.cells(from, row));
        } else if transitions.opener() != '{' {
            let is_turned = self.has_label_last(transitions)?;
            return transitions
                .items()?
                .try_for_each(|transition| self.transition(None, transition, is_turned));
        }
        let rows = self.object(transitions)?.members;
        // A name with a comma is one state if it has a row.
        for (key, place, _) in
            rows.iter().filter(|row| row.2.opener() == '{' && !self.roster.is_closed).collect::<Vec<_>>()
        {
            self.roster.state(key, place, &mut self.draft)?;
        }
        for (key, place, value) in rows {
            let is_state = self.roster.find(&key).is_some() || value.opener() == '{';
            let pair = key.trim_matches(['(', ')']).split_once([',', ':', '|']).filter(|_| !is_state);
            let bare = |text: &str| text.trim().trim_matches('\'').to_owned();
            let name = pair.map_or(key.clone(), |pair| bare(pair.0));
            match (self.roster.state(&name, &place, &mut self.draft)?, pair) {
                (Some(from), Some((_, label))) => self.moves(from, &bare(label), &place, value)?,
                (Some(from), None) => self.row(from, value)?,
                (None, _) => {}
            }
        }
        Ok(())
    }

    /// Whether the triples are `[from, to, symbol]`: then only the middle column has nothing but states.
    fn has_label_last(&mut self, transitions: Value<'_>) -> Result<bool, Diagnostic> {
        let mut columns: [Vec<String>; 3] = Default::default();
        for triple in transitions.items()?.filter_map(|triple| triple.items().ok()) {
            for (column, value) in columns.iter_mut().zip(triple) {
                let text = if value.opener() == 'n' {
                    Ok(String::new())
                } else {
                    value.scalar("", self.draft.meter)
                };
                self.draft.meter.hold(2 * size_of::<String>() + text.as_ref().map_or(0, String::len))?;
                column.extend(text);
            }
        }
        let sources: rustc_hash::FxHashSet<&String> = columns[0].iter().collect();
        let is_state = |name: &&String| sources.contains(name) || self.roster.find(name).is_some();
        let is_symbol = |name: &&String| self.edges.declares(name);
        let score = |states: usize, symbols: usize| {
            columns[states].iter().filter(is_state).count()
                + columns[symbols].iter().filter(is_symbol).count()
        };
        Ok(score(1, 2) > score(2, 1)
            && (self.roster.is_closed || !columns[2].iter().any(|name| is_state(&name))))
    }

    /// The moves of one state: an object from symbols to targets, or a list.
    fn row(&mut self, from: u32, row: Value<'_>) -> Result<(), Diagnostic> {
        if row.opener() == '[' && row.items()?.any(|item| !"[{".contains(item.opener())) {
            return self.cells(from, row);
        } else if row.opener() != '{' {
            return row.items()?.try_for_each(|transition| self.transition(Some(from), transition, false));
        }
        let members = self.object(row)?.members;
        members.into_iter().try_for_each(|(label, place, targets)| self.moves(from, &label, &place, targets))
    }

    /// A row of a matrix, with the targets in the order of the alphabet.
    fn cells(&mut self, from: u32, row: Value<'_>) -> Result<(), Diagnostic> {
        if row.items()?.count() != self.symbols.len() {
            return Err(row.must_be("a list with a target for each symbol of the alphabet"));
        }
        for (at, targets) in row.items()?.enumerate() {
            self.moves(from, &self.symbols[at].clone(), &targets.span(), targets)?;
        }
        Ok(())
    }

    fn transition(&mut self, from: Option<u32>, value: Value<'_>, is_turned: bool) -> Result<(), Diagnostic> {
        let mut parts: Vec<Value> = value.items().into_iter().flatten().take(4).collect();
        if value.opener() == '{' {
            let object = self.object(value)?;
            self.only_reads(&object)?;
            parts.extend(
                [FROM, LABEL, TO].into_iter().skip(from.iter().len()).filter_map(|it| member(&object, it)),
            );
        } else if is_turned && parts.len() == 3 {
            parts.swap(1, 2);
        }
        let (from, labels, targets) = match (from, &parts[..]) {
            (Some(from), &[labels, targets]) => (Some(from), labels, targets),
            (None, &[from, labels, targets]) => (self.state(from)?, labels, targets),
            _ => {
                return Err(value.must_be(
                    r#"a transition such as ["p", "a", "q"] or {"from": "p", "symbol": "a", "to": "q"}"#,
                ));
            }
        };
        for label in each(labels).chain((labels.opener() == 'n').then_some(labels)) {
            let text = if label.opener() == 'n' {
                String::new()
            } else {
                label.scalar("a symbol", self.draft.meter)?
            };
            from.into_iter().try_for_each(|from| self.moves(from, &text, &label.span(), targets))?;
        }
        Ok(())
    }

    fn moves(&mut self, from: u32, label: &str, place: &Span, targets: Value<'_>) -> Result<(), Diagnostic> {
        // noam writes `$` for an empty move, and others `#` or `&`.
        let is_mark = ["null", "None"].contains(&label)
            || (["$", "#", "&", "e"].contains(&label) && self.edges.has_alphabet());
        let is_foreign = is_mark && !self.edges.declares(label);
        if is_foreign {
            let note = Diagnostic::information(format!(
                "`{label}` is not in the alphabet, and is read as an empty move"
            ));
            self.draft.warn(note.at(place.clone()))?;
        }
        let label = if label.is_empty() || is_foreign || self.empty.as_deref() == Some(label) {
            EMPTY_MOVE
        } else {
            label
        };
        for mut target in each(targets) {
            if target.opener() == '{' {
                let object = self.object(target)?;
                self.only_reads(&object)?;
                target =
                    member(&object, TO).ok_or_else(|| target.must_be(r#"a state, or have a "target""#))?;
            }
            let name = target.scalar("a state's name", self.draft.meter)?;
            if (["", "-"].contains(&&*name) || is_empty_set(&name)) && self.roster.find(&name).is_none() {
                continue;
            }
            let is_list = self.roster.find(&name).is_none() && !name.starts_with(['{', '(', '[']);
            for name in name.split(|c| c == ',' && is_list).map(str::trim) {
                if let Some(to) = self.roster.state(name, &target.span(), &mut self.draft)? {
                    self.edges.add(from, (label, place), to, &mut self.draft)?;
                }
            }
        }
        Ok(())
    }
}
