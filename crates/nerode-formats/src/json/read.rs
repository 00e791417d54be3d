//! Reading automaton JSON.

use nerode_automata::{SymbolSet, Universe};
use nerode_text::{Diagnostic, Source, Span, quoted};
use rustc_hash::FxHashMap;

use super::value::{Object, Value};
use super::{FORMAT, VERSION};
use crate::draft::{Draft, Marking};
use crate::label::Atom;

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

#[derive(Default)]
struct Reader {
    draft: Draft,
    states: FxHashMap<String, (u32, Span)>,
    labels: FxHashMap<String, u32>,
}

pub(crate) fn read(source: &Source) -> Result<Draft, Diagnostic> {
    read_value(Value::parse(source)?)
}

pub(crate) fn read_value(value: Value<'_>) -> Result<Draft, Diagnostic> {
    let file = value.object()?;
    file.check_head(FORMAT, VERSION, &KEYS)?;
    let mut reader = Reader::default();
    reader.draft.first_state = file.required("states")?.span();
    reader.read_alphabet(&file)?;
    for state in file.required("states")?.items()? {
        let name: String = state.get("a state's name, as a string")?;
        let number = reader.draft.add_state(name.clone(), false, state.span());
        if let Some((_, first)) = reader.states.insert(name.clone(), (number, state.span())) {
            let error = Diagnostic::error(format!("the state {} is defined twice", quoted(&name)));
            reader.draft.error(error.at(state.span()).label(first, "the first").help("rename one"));
        }
    }
    for start in items(&file, "start")? {
        let state = reader.state(start)?;
        reader.draft.starts.extend(state);
    }
    for accepting in items(&file, "accepting")? {
        reader.state(accepting)?.into_iter().for_each(|state| reader.draft.accepting[state as usize] = true);
    }
    for transition in file.required("transitions")?.items()? {
        let [from, label, to] = transition.items().unwrap_or_default()[..] else {
            return Err(
                transition.must_be(r#"a list of a state, a label and a state, such as ["q0", "a", "q1"]"#)
            );
        };
        if let (Some(from), atom, Some(to)) = (reader.state(from)?, reader.label(label)?, reader.state(to)?) {
            reader.draft.add_transition(from, atom, to);
        }
    }
    Ok(reader.draft)
}

fn items<'a>(file: &Object<'a>, key: &str) -> Result<Vec<Value<'a>>, Diagnostic> {
    file.optional(key).map_or(Ok(Vec::new()), Value::items)
}

impl Reader {
    fn read_alphabet(&mut self, file: &Object<'_>) -> Result<(), Diagnostic> {
        self.draft.is_bytes = file.optional("bytes").map_or(Ok(false), |bytes| bytes.get("true or false"))?;
        let largest = if self.draft.is_bytes { 0xFF } else { Universe::FIRST_NAMED - 1 };
        let range = |range: Value<'_>| {
            let what = format!("a first and a last number from 0 to {largest}, such as [48, 57]");
            let (first, last) = range.get(&what)?;
            if first <= last && last <= largest { Ok((first, last)) } else { Err(range.must_be(&what)) }
        };
        for (name, _, ranges) in
            file.optional("sets").map(Value::object).transpose()?.into_iter().flat_map(|sets| sets.members)
        {
            let ranges: Vec<(u32, u32)> = ranges.items()?.into_iter().map(range).collect::<Result<_, _>>()?;
            self.labels.insert(name, self.draft.atom(Atom::Characters(SymbolSet::from_ranges(ranges))));
        }
        items(file, "alphabet")?.into_iter().try_for_each(|label| self.label(label).map(|_| ()))
    }

    fn label(&mut self, label: Value<'_>) -> Result<u32, Diagnostic> {
        let text: Option<String> = label.get("a label: a string, or null for an empty move")?;
        Ok(*self
            .labels
            .entry(text.unwrap_or_default())
            .or_insert_with_key(|text| self.draft.atom(Atom::literal(text))))
    }

    /// A state's number. An unknown name is recorded as an error, and reading goes on.
    fn state(&mut self, value: Value<'_>) -> Result<Option<u32>, Diagnostic> {
        let name: String = value.get("a state's name, as a string")?;
        let state = self.states.get(&name).map(|state| state.0);
        if state.is_none() && !self.draft.is_hopeless() {
            let message = format!("there is no state {}", quoted(&name));
            self.draft
                .error(self.draft.unknown_state(&name, message, r#"add it to "states""#).at(value.span()));
        }
        Ok(state)
    }
}
