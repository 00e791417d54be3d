//! From a DOT graph to an automaton, by the conventions that people draw with.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{self, Arrow, Attributes, Graph, Key, Node, Values};
use crate::ReadOptions;
use crate::draft::{Draft, Marking};
use crate::label::parse_label;

pub(crate) const MARKING: Marking = Marking {
    start: "draw an arrow to it from an invisible node, as in `start [shape=point]; start -> q0`",
    accepting: "give each accepting state `shape=doublecircle`",
};

fn is_invisible(attributes: &Attributes, values: &Values) -> bool {
    values.text(attributes, Key::Style).contains("invis")
}

fn is_start_word(text: &str) -> bool {
    let word = text.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase();
    ["start", "init", "initial", "begin"].contains(&word.as_str())
}

fn is_accepting(node: &Node, values: &Values) -> bool {
    let is_double = values.text(&node.attributes, Key::Shape).to_lowercase().starts_with("double");
    values.text(&node.attributes, Key::Peripheries).parse::<u32>().map_or(is_double, |rings| rings > 1)
}

/// For each node, whether it is no state but only the tail of a start arrow, or padding.
fn tails(graph: &Graph) -> Vec<bool> {
    let values = &graph.values;
    let is_unseen = |node: &Node| {
        let shape = values.text(&node.attributes, Key::Shape).to_lowercase();
        is_invisible(&node.attributes, values)
            || ["none", "point", "plain", "plaintext"].contains(&shape.as_str())
    };
    let is_blank = |node: &Node| {
        values.get(&node.attributes, Key::Label).map_or(&*node.id, |label| label.0).trim().is_empty()
    };
    let may_be_tail = |node: &Node| {
        is_unseen(node) || (!is_accepting(node, values) && (is_blank(node) || is_start_word(&node.id)))
    };
    let mut tails: Vec<bool> = graph.nodes.iter().map(may_be_tail).collect();
    for arrow in graph.arrows.iter().filter(|arrow| !is_invisible(&arrow.attributes, values)) {
        let label = values.text(&arrow.attributes, Key::Label).trim();
        tails[arrow.from as usize] &=
            label.is_empty() || (is_start_word(label) && is_unseen(&graph.nodes[arrow.from as usize]));
        tails[arrow.to as usize] = false;
    }
    tails
}

/// A transition goes where its head is drawn.
fn follow_arrowheads(graph: &mut Graph, meter: &mut Meter) -> Result<(), LimitError> {
    for at in 0..graph.arrows.len() {
        let arrow = &graph.arrows[at];
        let turned = Arrow { from: arrow.to, to: arrow.from, ..arrow.clone() };
        match graph.values.text(&arrow.attributes, Key::Dir) {
            "back" => graph.arrows[at] = turned,
            "both" => meter.hold(size_of::<Arrow>()).map(|()| graph.arrows.push(turned))?,
            _ => {}
        }
    }
    Ok(())
}

/// Counts looking at every node's and edge's attributes. One long default is read again for each.
fn spend_on_attributes(graph: &Graph, meter: &mut Meter) -> Result<(), LimitError> {
    let nodes = graph.nodes.iter().map(|node| &node.attributes);
    for attributes in nodes.chain(graph.arrows.iter().map(|arrow| &arrow.attributes)) {
        meter.spend(16 + graph.values.length(attributes));
    }
    meter.check(0, 0)
}

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let mut graph = graph::parse(source.text(), meter)?;
    follow_arrowheads(&mut graph, meter)?;
    spend_on_attributes(&graph, meter)?;
    let (tails, values) = (tails(&graph), &graph.values);
    let nodes = || graph.nodes.iter().enumerate().filter(|&(number, _)| !tails[number]);
    let label = |node: &Node| match values.text(&node.attributes, Key::Label).trim() {
        "" | r"\N" => node.id.clone(),
        label => label.replace('\n', " "),
    };
    // Labels are what people see, but only IDs are sure to differ. `--start` may name either.
    meter.spend(options.starts.len().saturating_mul(graph.nodes.len()));
    // Only labels that differ are kept, and each of those has a value or an ID of its own.
    meter.check(0, graph.nodes.len() * 2 * size_of::<String>())?;
    let mut labels = FxHashSet::default();
    let uses_labels = nodes().all(|(_, node)| labels.insert(label(node)))
        && options
            .starts
            .iter()
            .all(|start| labels.contains(start) || nodes().all(|(_, node)| node.id != *start));

    drop(labels);

    let mut draft = Draft::new(meter);
    draft.first_state = graph.span.clone();
    let mut states = vec![0; graph.nodes.len()];
    for (number, node) in nodes() {
        let name = if uses_labels { label(node) } else { node.id.clone() };
        states[number] = draft.add_state(name, is_accepting(node, values), node.span.clone())?;
        draft.starts.extend(
            values.text(&node.attributes, Key::Root).eq_ignore_ascii_case("true").then_some(states[number]),
        );
    }
    if let Some((text, span)) = values.get(&graph.attributes, Key::Alphabet) {
        atoms(text, span, &mut draft)?;
    }
    let mut known: FxHashMap<&str, Vec<u32>> = FxHashMap::default();
    for arrow in graph.arrows.iter().filter(|arrow| !is_invisible(&arrow.attributes, values)) {
        let (from, to) = (states[arrow.from as usize], states[arrow.to as usize]);
        let filled = |key: Key| values.get(&arrow.attributes, key).filter(|label| !label.0.is_empty());
        match filled(Key::Label).or_else(|| filled(Key::ExternalLabel)) {
            _ if tails[arrow.from as usize] => draft.add_start(to)?,
            None => draft.error(unlabelled(arrow))?,
            Some((text, span)) => {
                if !known.contains_key(text) {
                    draft.meter.hold(size_of::<(&str, Vec<u32>)>())?;
                    known.insert(text, atoms(text, span, &mut draft)?);
                }
                known[text].iter().try_for_each(|&atom| draft.add_transition(from, atom, to))?;
            }
        }
    }
    Ok(draft)
}

fn unlabelled(arrow: &Arrow) -> Diagnostic {
    Diagnostic::error("this edge has no label").at(arrow.span.clone()).help(
        r#"add `[label="a"]`, or `[label="ε"]` for an empty move; a start arrow comes from a node with `shape=point`"#,
    )
}

fn atoms(label: &str, span: &Span, draft: &mut Draft) -> Result<Vec<u32>, LimitError> {
    match parse_label(label, draft.meter) {
        Ok(atoms) => draft.numbered(atoms),
        Err(error) => draft.error(error.at(span.clone())).map(|()| Vec::new()),
    }
}
