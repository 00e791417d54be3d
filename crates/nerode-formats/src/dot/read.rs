//! From a DOT graph to an automaton, by the conventions that people draw with.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source};
use rustc_hash::FxHashSet;

use super::graph::{self, Arrow, Attributes, Graph, Key, Node, Values};
use super::toolkits::{Toolkit, is_bold};
use crate::ReadOptions;
use crate::draft::{Draft, Marking};
use crate::label::{Edges, parse_label};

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
    if let Some(toolkit) = Toolkit::of(&graph) {
        let mut draft = Draft::new(meter);
        draft.first_state = graph.span.clone();
        return toolkit.read(&graph, options, &mut draft).map(|()| draft);
    }
    let (tails, values) = (tails(&graph), &graph.values);
    let nodes = || graph.nodes.iter().enumerate().filter(|&(number, _)| !tails[number]);
    let label = |node: &Node| match values.text(&node.attributes, Key::Label).trim() {
        "" | r"\N" => node.id.clone(),
        label => label.replace('\n', " "),
    };
    // Labels are what people see, but only IDs are sure to differ. `--start` and `--accept` may name either.
    meter.spend((options.starts.len() + options.accepting.len()).saturating_mul(graph.nodes.len()));
    // Only labels that differ are kept, and each of those has a value or an ID of its own.
    meter.check(0, graph.nodes.len() * 2 * size_of::<String>())?;
    let mut labels = FxHashSet::default();
    let uses_labels = nodes().all(|(_, node)| labels.insert(label(node)))
        && options
            .starts
            .iter()
            .chain(&options.accepting)
            .all(|name| labels.contains(name) || nodes().all(|(_, node)| node.id != *name));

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
    let mut edges = Edges::default();
    edges.is_literal = is_our_lexer(&graph);
    if let Some((text, span)) = values.get(&graph.attributes, Key::Alphabet) {
        edges.declare(parse_label(text, draft.meter).map_err(|error| error.at(span.clone()))?, &mut draft)?;
    }
    for arrow in graph.arrows.iter().filter(|arrow| !is_invisible(&arrow.attributes, values)) {
        let (from, to) = (states[arrow.from as usize], states[arrow.to as usize]);
        let filled = |key: Key| values.get(&arrow.attributes, key).filter(|label| !label.0.is_empty());
        match filled(Key::Label).or_else(|| filled(Key::ExternalLabel)) {
            _ if tails[arrow.from as usize] => draft.add_start(to)?,
            None => draft.error(unlabelled(arrow))?,
            Some(label) => edges.add(from, label, to, &mut draft)?,
        }
    }
    if draft.starts.is_empty()
        && options.starts.is_empty()
        && let [(number, node)] = nodes().filter(|it| is_bold(it.1, &graph)).take(2).collect::<Vec<_>>()[..]
    {
        draft
            .warn(Diagnostic::information("this bold state is taken for the start").at(node.span.clone()))?;
        draft.add_start(states[number])?;
    }
    edges.finish(options, &mut draft).map(|()| draft)
}

/// A lexer's picture names no alphabet, and release 0.1 wrote the letters `Σ` and `∅` bare in it.
fn is_our_lexer(graph: &Graph) -> bool {
    let is_numbered =
        |id: &str, prefix: &str| id.strip_prefix(prefix).is_some_and(|it| it.parse::<u32>().is_ok());
    let is_tail = |node: &Node| {
        is_numbered(&node.id, "start") && graph.values.text(&node.attributes, Key::Shape) == "none"
    };
    graph.name.is_empty()
        && graph.values.get(&graph.attributes, Key::Alphabet).is_none()
        && graph.nodes.iter().any(is_tail)
        && graph.nodes.iter().all(|node| is_numbered(&node.id, "n") || is_tail(node))
}

fn unlabelled(arrow: &Arrow) -> Diagnostic {
    Diagnostic::error("this edge has no label").at(arrow.span.clone()).help(
        r#"add `[label="a"]`, or `[label="ε"]` for an empty move; a start arrow comes from a node with `shape=point`"#,
    )
}
