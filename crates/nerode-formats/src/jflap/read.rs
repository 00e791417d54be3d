//! Reading JFLAP files.

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, quoted};
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::xml::{self, child, content, part};
use super::{ALPHABET, label};
use crate::ReadOptions;
use crate::counting::admit_text;
use crate::draft::{Draft, Marking};
use crate::label::{Atom, parse_label};

pub(crate) const MARKING: Marking = Marking {
    start: "in JFLAP, right-click a state and choose Initial, which adds `<initial/>`",
    accepting: "in JFLAP, right-click a state and choose Final",
};

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let document = xml::parse(source, meter)?;
    let mut reader = Reader {
        source,
        options,
        draft: Draft::new(meter),
        words: FxHashSet::default(),
        after_ranges: Vec::new(),
        before_empty_moves: FxHashSet::default(),
    };
    let root = document.root_element();
    let version_8 = part(root, "fsa");
    if version_8.is_none() {
        reader.check_type(root)?;
    }
    reader.draft.first_state = reader.place(root);
    if let Some(alphabet) = child(root, ALPHABET) {
        let label = content(alphabet, reader.draft.meter)?;
        for atom in
            parse_label(&label, reader.draft.meter).map_err(|error| error.at(reader.place(alphabet)))?
        {
            reader.words.extend(atom.name().map(str::to_owned));
            reader.draft.atom(atom)?;
        }
    }
    // Version 4 has no `<automaton>`, and version 8 has a part for each set.
    let elements = |set: &str, name: &'static str| {
        let parent = version_8.map_or(Some(child(root, "automaton").unwrap_or(root)), |fsa| part(fsa, set));
        parent.into_iter().flat_map(|parent| parent.children()).filter(move |node| node.has_tag_name(name))
    };
    let mut states = FxHashMap::default();
    elements("state_set", "state").try_for_each(|node| reader.state(node, &mut states))?;
    if version_8.is_some() {
        for symbol in elements("input_alph", "symbol") {
            let text = content(symbol, reader.draft.meter)?;
            reader.draft.atom(Atom::literal(&text))?;
            reader.words.extend(Some(text).filter(|text| text.chars().count() > 1 && !text.starts_with('[')));
        }
        for start in elements("start_state", "state") {
            let state = reader.reference(start, &states)?;
            reader.draft.add_start(state)?;
        }
        for accepting in elements("final_states", "state") {
            let state = reader.reference(accepting, &states)?;
            reader.draft.accepting[state as usize] = true;
        }
    }
    let mut warned = FxHashSet::default();
    for node in elements("transition_set", if version_8.is_some() { "fsa_trans" } else { "transition" }) {
        if let Err(error) = reader.transition(node, &states, &mut warned) {
            reader.draft.error(error)?;
        }
    }
    if let Some((_, place)) =
        reader.after_ranges.iter().find(|(state, _)| reader.before_empty_moves.contains(state))
        && child(root, ALPHABET).is_none()
    {
        let warning = Diagnostic::warning("JFLAP follows no empty move after this range, and Nerode does");
        reader.draft.warn(warning.at(place.clone()))?;
    }
    reader.draft.names.make_distinct();
    Ok(reader.draft)
}

struct Reader<'a, 'm> {
    source: &'a Source,
    options: &'a ReadOptions,
    draft: Draft<'m>,
    /// The labels that the file declares to be one symbol.
    words: FxHashSet<String>,
    after_ranges: Vec<(u32, Span)>,
    before_empty_moves: FxHashSet<u32>,
}

impl Reader<'_, '_> {
    fn place(&self, node: Node<'_, '_>) -> Span {
        xml::place(node, self.source)
    }

    fn check_type(&mut self, root: Node<'_, '_>) -> Result<(), Diagnostic> {
        let is_wrapper = |kind: &str| kind == "editor_panel" || kind.ends_with("transition_graph");
        let typed =
            root.descendants().find(|node| node.attribute("type").is_some_and(|kind| !is_wrapper(kind)));
        let Some(node) = child(root, "type").or(typed).filter(|_| root.has_tag_name("structure")) else {
            let error = Diagnostic::error("this is not a JFLAP file").at(self.place(root));
            return Err(error.help("one begins with `<structure><type>fa</type>`"));
        };
        let text = content(node, self.draft.meter)?;
        let what = match node.attribute("type").unwrap_or(text.trim()) {
            "fa" => return Ok(()),
            "pda" => "a pushdown automaton".to_owned(),
            "turing" | "turingbb" | "block_tm" => "a Turing machine".to_owned(),
            "mealy" | "mealy_machine" => "a Mealy machine".to_owned(),
            "moore" | "moore_machine" => "a Moore machine".to_owned(),
            "grammar" => "a grammar".to_owned(),
            "lsystem" => "an L-system".to_owned(),
            "re" | "regex" => "a regular expression without its text".to_owned(),
            other => format!("of the type {}", quoted(other)),
        };
        Err(Diagnostic::error(format!("this JFLAP file is {what}, not a finite automaton"))
            .at(self.place(node))
            .help("Nerode reads what JFLAP's Finite Automaton and Regular Expression editors save"))
    }

    fn state(
        &mut self,
        node: Node<'_, '_>,
        states: &mut FxHashMap<String, (u32, Span)>,
    ) -> Result<(), LimitError> {
        let place = self.place(node);
        let Some(id) = node.attribute("id").or_else(|| child(node, "id")?.text()).map(str::trim) else {
            return self.draft.error(
                Diagnostic::error("this state has no `id`").at(place).help("give it a number of its own"),
            );
        };
        node.attributes().try_for_each(|attribute| admit_text(attribute.value(), self.draft.meter))?;
        self.draft.meter.hold(id.len())?;
        let inner_name = child(node, "name").map(|name| content(name, self.draft.meter)).transpose()?;
        let name = node.attribute("name").map(str::to_owned).or(inner_name);
        let name = name.filter(|name| !name.is_empty()).unwrap_or_else(|| format!("q{id}"));
        if child(node, "initial").is_some() && !self.draft.starts.is_empty() {
            let warning = Diagnostic::warning(
                "this is a second initial state: JFLAP keeps one, and Nerode starts in all",
            );
            self.draft.warn(warning.at(place.clone()).help("choose one with `--start`"))?;
        }
        let state = self.draft.add_state(name, child(node, "final").is_some(), place.clone())?;
        self.draft.starts.extend(child(node, "initial").map(|_| state));
        if let Some((_, first)) = states.insert(id.to_owned(), (state, place.clone())) {
            let error = Diagnostic::error(format!("the state with the id {} is defined twice", quoted(id)));
            self.draft.error(error.at(place).label(first, "the first").help("give each state its own id"))?;
        }
        Ok(())
    }

    /// The state whose id is in an element.
    fn reference(
        &mut self,
        node: Node<'_, '_>,
        states: &FxHashMap<String, (u32, Span)>,
    ) -> Result<u32, Diagnostic> {
        let id = content(child(node, "id").unwrap_or(node), self.draft.meter)?;
        states.get(id.trim()).map(|state| state.0).ok_or_else(|| {
            let error = Diagnostic::error(format!("no state has the id {}", quoted(id.trim())));
            error.at(self.place(node)).help("add the state, or remove what refers to it")
        })
    }

    fn transition(
        &mut self,
        node: Node<'_, '_>,
        states: &FxHashMap<String, (u32, Span)>,
        warned: &mut FxHashSet<String>,
    ) -> Result<(), Diagnostic> {
        let mut end = |name: &str| {
            let element = child(node, name).ok_or_else(|| {
                Diagnostic::error(format!("this transition has no `<{name}>`"))
                    .at(self.place(node))
                    .help("add one, with a state's id")
            })?;
            self.reference(element, states)
        };
        let (from, to) = (end("from")?, end("to")?);
        let read = child(node, "read").or(child(node, "input"));
        let place = self.place(read.unwrap_or(node));
        let text = read.map(|read| content(read, self.draft.meter)).transpose()?.unwrap_or_default();
        self.after_ranges.extend(text.contains('[').then(|| (to, place.clone())));
        self.before_empty_moves.extend(text.is_empty().then_some(from));
        let (paths, warning) = match self.words.contains(&text) {
            true => (vec![vec![Atom::Named(text.clone())]], None),
            // Version 8 puts spaces between the symbols of a string.
            false if node.has_tag_name("fsa_trans") && text.trim().contains(' ') && !text.contains(',') => {
                self.draft.meter.check(0, text.len().saturating_mul(64))?;
                (vec![text.split_whitespace().map(Atom::literal).collect()], None)
            }
            false => label::paths(&text, self.options.labels, self.draft.meter)
                .map_err(|error| error.at(place.clone()))?,
        };
        if let Some(warning) = warning.filter(|_| warned.insert(text)) {
            self.draft.warn(warning.at(place.clone()))?;
        }
        for path in paths {
            let (mut at, steps) = (from, path.len());
            for (step, atom) in (1..).zip(path) {
                let next = match step == steps {
                    true => to,
                    false => self.draft.add_state(
                        format!("step{}", self.draft.accepting.len()),
                        false,
                        place.clone(),
                    )?,
                };
                let atom = self.draft.atom(atom)?;
                self.draft.add_transition(std::mem::replace(&mut at, next), atom, next)?;
            }
        }
        Ok(self.options.limits.check(Limit::NfaStates, self.draft.accepting.len())?)
    }
}
