//! Reading automaton JSON.

use nerode_automata::{Meter, SymbolSet, Universe};
use nerode_text::{Diagnostic, Source, Span, quoted};
use rustc_hash::FxHashMap;

use super::value::{Object, Value};
use super::{FORMAT, VERSION, foreign};
use crate::draft::{Draft, Marking};
use crate::label::{Atom, is_empty_move, is_greek_letter};
use crate::{Automaton, ReadOptions};

pub(crate) const MARKING: Marking = Marking {
    start: r#"add `"start": ["q0"]`"#,
    accepting: r#"list the accepting states under "accepting""#,
};

/// The last six are what `--json` adds.
const KEYS: [&str; 14] = [
    "states",
    "start",
    "accepting",
    "transitions",
    "alphabet",
    "sets",
    "bytes",
    "comment",
    "classes",
    "unreachable",
    "minimal",
    "output",
    "notes",
    "warnings",
];

struct Reader<'m> {
    draft: Draft<'m>,
    states: FxHashMap<String, (u32, Span)>,
    labels: FxHashMap<String, u32>,
}

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let file = Value::parse(source, meter)?.object(meter)?;
    match ["format", "sets", "bytes"].iter().any(|key| file.optional(key).is_some()) {
        true => read_own(&file, meter),
        false => foreign::read(file, options, meter),
    }
}

/// Reads an automaton that stands inside another JSON file. The meter gets its steps and none of its memory,
/// since of all that reading holds only the result stays.
pub fn read_nested(
    value: Value<'_>,
    options: &ReadOptions,
    meter: &mut Meter,
) -> Result<Automaton, Vec<Diagnostic>> {
    let mut own = meter.clone();
    let file = value.object(&mut own).map_err(|error| vec![error])?;
    let automaton = read_own(&file, &mut own).map_err(|error| vec![error])?.finish(&MARKING, options)?;
    meter.spend((own.steps() - meter.steps()) as usize);
    Ok(automaton)
}

fn read_own<'m>(file: &Object<'_>, meter: &'m mut Meter) -> Result<Draft<'m>, Diagnostic> {
    file.check_head(FORMAT, VERSION, &KEYS, meter)?;
    let mut reader =
        Reader { draft: Draft::new(meter), states: FxHashMap::default(), labels: FxHashMap::default() };
    reader.draft.first_state = file.required("states")?.span();
    reader.read_alphabet(file)?;
    for state in file.required("states")?.items()? {
        let name: String = state.get("a state's name, as a string", reader.draft.meter)?;
        let number = reader.draft.add_state(name.clone(), false, state.span())?;
        if let Some((_, first)) = reader.states.insert(name.clone(), (number, state.span())) {
            let error = Diagnostic::error(format!("the state {} is defined twice", quoted(&name)));
            reader.draft.error(error.at(state.span()).label(first, "the first").help("rename one"))?;
        }
    }
    for start in items(file, "start")? {
        reader.state(start)?.into_iter().try_for_each(|state| reader.draft.add_start(state))?;
    }
    for accepting in items(file, "accepting")? {
        reader.state(accepting)?.into_iter().for_each(|state| reader.draft.accepting[state as usize] = true);
    }
    for transition in file.required("transitions")?.items()? {
        let mut parts = transition.items().into_iter().flatten();
        let [Some(from), Some(label), Some(to), None] = [(); 4].map(|()| parts.next()) else {
            return Err(
                transition.must_be(r#"a list of a state, a label and a state, such as ["q0", "a", "q1"]"#)
            );
        };
        if let (Some(from), atom, Some(to)) =
            (reader.state(from)?, reader.label(label, false)?, reader.state(to)?)
        {
            reader.draft.add_transition(from, atom, to)?;
        }
    }
    Ok(reader.draft)
}

fn items<'a>(file: &Object<'a>, key: &str) -> Result<impl Iterator<Item = Value<'a>> + use<'a>, Diagnostic> {
    Ok(file.optional(key).map(Value::items).transpose()?.into_iter().flatten())
}

impl Reader<'_> {
    fn read_alphabet(&mut self, file: &Object<'_>) -> Result<(), Diagnostic> {
        self.draft.is_bytes =
            file.optional("bytes").map_or(Ok(false), |bytes| bytes.get("true or false", self.draft.meter))?;
        let largest = if self.draft.is_bytes { 0xFF } else { Universe::FIRST_NAMED - 1 };
        let what = format!("a first and a last number from 0 to {largest}, such as [48, 57]");
        let sets = file.optional("sets").map(|sets| sets.object(self.draft.meter)).transpose()?;
        for (name, _, list) in sets.into_iter().flat_map(|sets| sets.members) {
            let mut ranges: Vec<(u32, u32)> = Vec::new();
            for range in list.items()? {
                let (first, last) = range.get(&what, self.draft.meter)?;
                if first > last || last > largest {
                    return Err(range.must_be(&what));
                }
                self.draft.meter.hold(size_of::<(u32, u32)>())?;
                ranges.push((first, last));
            }
            self.labels.insert(name, self.draft.atom(Atom::Characters(SymbolSet::from_ranges(ranges)))?);
        }
        items(file, "alphabet")?.try_for_each(|label| self.label(label, true).map(|_| ()))
    }

    /// `ε` is a letter only if the alphabet lists it, as it did in what release 0.1 wrote.
    fn mark(&mut self, text: &str, label: Value<'_>, is_listed: bool) -> Result<Atom, Diagnostic> {
        let remark = match is_listed {
            true => Diagnostic::warning(format!(
                "`{text}` is in the alphabet, so it is a symbol and no empty move"
            )),
            false => Diagnostic::information(format!("`{text}` is read as an empty move")),
        };
        if !is_listed || !self.labels.keys().any(|other| is_greek_letter(other)) {
            let help = "write `null` for an empty move, and list only symbols in the alphabet";
            self.draft.warn(remark.at(label.span()).help(help))?;
        }
        Ok(if is_listed { Atom::literal(text) } else { Atom::Empty })
    }

    fn label(&mut self, label: Value<'_>, is_listed: bool) -> Result<u32, Diagnostic> {
        let text: Option<String> =
            label.get("a label: a string, or null for an empty move", self.draft.meter)?;
        let text = text.unwrap_or_default();
        if let Some(&atom) = self.labels.get(&text) {
            return Ok(atom);
        }
        // Many spellings can be one atom, so this entry counts apart from it.
        self.draft.meter.hold(size_of::<(String, u32)>() + text.len())?;
        let atom =
            if is_empty_move(&text) { self.mark(&text, label, is_listed)? } else { Atom::literal(&text) };
        let atom = self.draft.atom(atom)?;
        self.labels.insert(text, atom);
        Ok(atom)
    }

    /// A state's number. An unknown name is recorded as an error, and reading goes on.
    fn state(&mut self, value: Value<'_>) -> Result<Option<u32>, Diagnostic> {
        let name: String = value.get("a state's name, as a string", self.draft.meter)?;
        let state = self.states.get(&name).map(|state| state.0);
        if state.is_none() && !self.draft.is_hopeless() {
            let message = format!("there is no state {}", quoted(&name));
            let error = self.draft.unknown_state(&name, message, r#"add it to "states""#)?;
            self.draft.error(error.at(value.span()))?;
        }
        Ok(state)
    }
}
