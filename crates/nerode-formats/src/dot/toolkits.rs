//! The DOT of OpenFst's `fstdraw` and foma's `print dot`, which has the labels of AT&T text and no start arrow.

use nerode_text::{Diagnostic, Span, quoted};
use rustc_hash::FxHashMap;

use super::graph::{Graph, Key, Node};
use crate::ReadOptions;
use crate::att::{ANY_OTHER, EMPTY_MOVES, label_atoms};
use crate::counting::admit_text;
use crate::draft::Draft;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Toolkit {
    OpenFst,
    Foma,
}

pub(super) fn is_bold(node: &Node, graph: &Graph) -> bool {
    graph.values.text(&node.attributes, Key::Style).contains("bold")
}

impl Toolkit {
    /// The toolkit that wrote a graph, by the marks that it always leaves.
    pub(super) fn of(graph: &Graph) -> Option<Self> {
        let style = |node: &Node| graph.values.text(&node.attributes, Key::Style);
        let all_have = |styles: &[&str]| {
            let is_numbered = |node: &Node| node.id.parse::<u32>().is_ok();
            graph.nodes.iter().all(|node| is_numbered(node) && styles.contains(&style(node)))
        };
        let mut labels = graph.arrows.iter().map(|arrow| graph.values.text(&arrow.attributes, Key::Label));
        match graph.name.as_str() {
            "FST" if all_have(&["bold", "solid"]) => Some(Self::OpenFst),
            "A" if all_have(&["filled"]) && labels.all(|label| label.ends_with([' ', '\n'])) => {
                Some(Self::Foma)
            }
            _ => None,
        }
    }

    pub(super) fn read(
        self,
        graph: &Graph,
        options: &ReadOptions,
        draft: &mut Draft,
    ) -> Result<(), Diagnostic> {
        for node in &graph.nodes {
            if let Some((label, place)) = graph.values.get(&node.attributes, Key::Label) {
                without_weight(label).map_err(|error| error.at(place.clone()))?;
            }
            let is_accepting = graph.values.text(&node.attributes, Key::Shape) == "doublecircle";
            let state = draft.add_state(node.id.clone(), is_accepting, node.span.clone())?;
            let is_start = if self == Self::Foma { node.id == "0" } else { is_bold(node, graph) };
            draft.starts.extend(is_start.then_some(state));
        }
        let (mut labels, mut numbers) = (Vec::<(&str, Span)>::new(), FxHashMap::default());
        for arrow in &graph.arrows {
            let (text, place) = graph.values.get(&arrow.attributes, Key::Label).unwrap_or(("", &arrow.span));
            admit_text(text, draft.meter)?;
            let symbols =
                if self == Self::Foma { foma_symbols(text) } else { openfst_symbol(text).map(|it| vec![it]) };
            for symbol in symbols.map_err(|error| error.at(place.clone()))? {
                if !numbers.contains_key(symbol) {
                    draft.meter.hold(128 + symbol.len())?;
                    numbers.insert(symbol, labels.len() as u32);
                    labels.push((symbol, place.clone()));
                }
                draft.add_transition(arrow.from, numbers[symbol], arrow.to)?;
            }
        }
        let options =
            if self == Self::Foma { &options.clone().labels(crate::Labels::Words) } else { options };
        let atoms = label_atoms(&labels, false, options, draft)?;
        draft.transitions.iter_mut().for_each(|step| step.atom = atoms[step.atom as usize]);
        Ok(())
    }
}

fn transducer(label: &str) -> Diagnostic {
    Diagnostic::error(format!("this is a transducer: {} writes something else than it reads", quoted(label)))
        .help("keep one side, as `fstproject` or foma's `upper-side net` does")
}

fn without_weight(label: &str) -> Result<&str, Diagnostic> {
    match label
        .rsplit_once('/')
        .filter(|it| !it.0.is_empty())
        .map(|(rest, weight)| (rest, weight.parse::<f64>()))
    {
        Some((rest, Ok(0.0))) => Ok(rest),
        Some((_, Ok(weight))) => {
            Err(Diagnostic::error(format!("this is a weighted automaton: {weight} is a weight"))
                .help("remove the weights, as `fstmap --map_type=rmweight` does"))
        }
        _ => Ok(label),
    }
}

fn openfst_symbol(label: &str) -> Result<&str, Diagnostic> {
    let label = without_weight(label)?;
    let half = label.len() / 2;
    match label.get(..half).zip(label.get(half..).and_then(|rest| rest.strip_prefix(':'))) {
        _ if label.is_empty() => Err(Diagnostic::error("this edge has no label").help("give it a symbol")),
        Some((input, output)) if half > 0 && input == output => Ok(input),
        _ if label.len() > 1 && label.contains(':') => Err(transducer(label)),
        _ => Ok(label),
    }
}

/// foma puts a space or a line break after each symbol, and quotes those that are its own marks.
fn foma_symbols(label: &str) -> Result<Vec<&str>, Diagnostic> {
    let (mut symbols, mut rest) = (Vec::new(), label);
    while let Some(first) = rest.chars().next().map(char::len_utf8) {
        let length = rest[first..].find([' ', '\n']).map_or(rest.len(), |at| first + at);
        symbols.push(match &rest[..length] {
            "0" => EMPTY_MOVES[0],
            "@" => ANY_OTHER,
            "\"0\"" => "0",
            "\"?\"" => "?",
            pair if pair == "?" || (pair.starts_with('<') && pair.ends_with('>') && pair.contains(':')) => {
                return Err(transducer(pair));
            }
            symbol => symbol,
        });
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    Ok(symbols)
}
