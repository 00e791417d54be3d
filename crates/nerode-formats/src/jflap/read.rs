//! Reading JFLAP files.

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, quoted};
use roxmltree::{Document, Node};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{ALPHABET, label};
use crate::ReadOptions;
use crate::counting::admit_text;
use crate::draft::{Draft, Marking};
use crate::label::{Atom, parse_label};

pub(crate) const MARKING: Marking = Marking {
    start: "in JFLAP, right-click a state and choose Initial, which adds `<initial/>`",
    accepting: "in JFLAP, right-click a state and choose Final",
};

/// The XML parser recurses, and a JFLAP file is five levels deep.
const MOST_DEPTH: usize = 64;
/// It also compares each attribute with those before it.
const MOST_ATTRIBUTES: usize = 200;

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn content(node: Node<'_, '_>, meter: &mut Meter) -> Result<String, LimitError> {
    let text: String = node.children().filter(Node::is_text).filter_map(|text| text.text()).collect();
    admit_text(&text, meter).map(|()| text)
}

/// Counts the XML parser's tree and its work, before it starts.
fn admit_tree(text: &str, meter: &mut Meter) -> Result<(), LimitError> {
    let count = |wanted: u8| text.bytes().filter(|&byte| byte == wanted).count();
    let (tags, attributes, namespaces) = (count(b'<'), count(b'='), text.matches("xmlns").count());
    meter.spend(text.len().saturating_add(tags.saturating_mul(32)));
    meter.spend(attributes.saturating_mul(attributes.min(MOST_ATTRIBUTES)) / 4);
    // A name is looked up among all namespaces in scope, and an element that adds one compares them in pairs.
    let in_scope = namespaces.min(MOST_DEPTH * MOST_ATTRIBUTES);
    meter.spend(
        in_scope.saturating_mul(in_scope.saturating_mul(namespaces).saturating_add(tags + attributes)),
    );
    meter.hold(in_scope.saturating_mul(namespaces).saturating_mul(2))?;
    // A tag brings up to two nodes of 72 bytes, but half of all tags only close an element. Text is
    // copied where it has an entity or a carriage return.
    meter.hold(tags.saturating_mul(112).saturating_add(attributes.saturating_mul(72)))?;
    meter.hold(if text.contains(['&', '\r']) { text.len() } else { 0 })
}

/// Fails where elements may be nested too deeply. It errs on the deep side.
fn check_depth(text: &str) -> Result<(), Diagnostic> {
    let (mut depth, mut at) = (0usize, 0);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")]
            .into_iter()
            .find(|it| rest.starts_with(it.0));
        if let Some((opener, closer)) = skipped {
            at = rest[opener.len()..].find(closer).map_or(text.len(), |end| start + opener.len() + end);
            continue;
        }
        let mut quote = None;
        let closes = |byte: u8| {
            if b"\"'".contains(&byte) && quote.is_none_or(|open| open == byte) {
                quote = quote.xor(Some(byte));
            }
            byte == b'>' && quote.is_none()
        };
        let Some(end) = rest.bytes().position(closes) else { break };
        if rest[..end].matches(['"', '\'']).count() > 2 * MOST_ATTRIBUTES {
            return Err(Diagnostic::error("this element has too many attributes for a JFLAP file")
                .at(start..start + 1));
        }
        depth = if rest.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!rest[..end].ends_with('/'))
        };
        if depth > MOST_DEPTH {
            return Err(
                Diagnostic::error("elements are nested too deeply for a JFLAP file").at(start..start + 1)
            );
        }
        at = start + end;
    }
    Ok(())
}

fn xml_error(error: &roxmltree::Error, text: &str, offset: usize) -> Diagnostic {
    use roxmltree::Error::{DtdDetected, UnclosedRootNode, UnexpectedEndOfStream};
    let line: usize = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
    let column =
        text[line..].char_indices().nth(error.pos().col as usize - 1).map_or(text.len() - line, |it| it.0);
    let message = error.to_string();
    let (at, message) = match error {
        DtdDetected => {
            (text.find("<!DOCTYPE").unwrap_or(0), "a JFLAP file has no DOCTYPE and defines no entities")
        }
        UnclosedRootNode | UnexpectedEndOfStream => (text.trim_end().len(), "the file ends too soon"),
        _ => (line + column, message.rsplit_once(" at ").map_or(message.as_str(), |parts| parts.0)),
    };
    Diagnostic::error(format!("this XML cannot be read: {message}"))
        .at(offset + at..offset + at)
        .help("mend it, or save it again from JFLAP")
}

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let text = source.text().trim_start();
    let offset = source.text().len() - text.len();
    check_depth(source.text())?;
    admit_tree(text, meter)?;
    let document = Document::parse(text).map_err(|error| xml_error(&error, text, offset))?;
    let mut reader = Reader {
        text,
        offset,
        options,
        draft: Draft::new(meter),
        words: FxHashSet::default(),
        after_ranges: Vec::new(),
        before_empty_moves: FxHashSet::default(),
    };
    let root = document.root_element();
    reader.check_type(root)?;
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
    // Version 4 has no `<automaton>`.
    let elements = |name: &'static str| {
        child(root, "automaton").unwrap_or(root).children().filter(move |node| node.has_tag_name(name))
    };
    let mut states = FxHashMap::default();
    elements("state").try_for_each(|node| reader.state(node, &mut states))?;
    let mut warned = FxHashSet::default();
    for node in elements("transition") {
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
    text: &'a str,
    offset: usize,
    options: &'a ReadOptions,
    draft: Draft<'m>,
    /// The labels that the file declares to be one symbol.
    words: FxHashSet<String>,
    after_ranges: Vec<(u32, Span)>,
    before_empty_moves: FxHashSet<u32>,
}

impl Reader<'_, '_> {
    /// The first line of an element.
    fn place(&self, node: Node<'_, '_>) -> Span {
        let element = &self.text[node.range()];
        let start = self.offset + node.range().start;
        start..start + element.find(['\n', '\r']).unwrap_or(element.len())
    }

    fn check_type(&mut self, root: Node<'_, '_>) -> Result<(), Diagnostic> {
        let Some(node) = child(root, "type").filter(|_| root.has_tag_name("structure")) else {
            let error = Diagnostic::error("this is not a JFLAP file").at(self.place(root));
            return Err(error.help("one begins with `<structure><type>fa</type>`"));
        };
        let what = match content(node, self.draft.meter)?.trim() {
            "fa" => return Ok(()),
            "pda" => "a pushdown automaton".to_owned(),
            "turing" | "turingbb" => "a Turing machine".to_owned(),
            "mealy" => "a Mealy machine".to_owned(),
            "moore" => "a Moore machine".to_owned(),
            "grammar" => "a grammar".to_owned(),
            "lsystem" => "an L-system".to_owned(),
            "re" => "a regular expression".to_owned(),
            other => format!("of the type {}", quoted(other)),
        };
        Err(Diagnostic::error(format!("this JFLAP file is {what}, not a finite automaton"))
            .at(self.place(node))
            .help("Nerode reads what JFLAP's Finite Automaton editor saves"))
    }

    fn state(
        &mut self,
        node: Node<'_, '_>,
        states: &mut FxHashMap<String, (u32, Span)>,
    ) -> Result<(), LimitError> {
        let place = self.place(node);
        let Some(id) = node.attribute("id").map(str::trim) else {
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
            let id = content(element, self.draft.meter)?;
            states.get(id.trim()).map(|state| state.0).ok_or_else(|| {
                let error = Diagnostic::error(format!("no state has the id {}", quoted(id.trim())));
                error.at(self.place(element)).help("add the state, or remove the transition")
            })
        };
        let (from, to) = (end("from")?, end("to")?);
        let place = self.place(child(node, "read").unwrap_or(node));
        let text =
            child(node, "read").map(|read| content(read, self.draft.meter)).transpose()?.unwrap_or_default();
        self.after_ranges.extend(text.contains('[').then(|| (to, place.clone())));
        self.before_empty_moves.extend(text.is_empty().then_some(from));
        let (paths, warning) = match self.words.contains(&text) {
            true => (vec![vec![Atom::Named(text.clone())]], None),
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
