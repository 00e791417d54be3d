//! What a picture shows, before any format: named nodes, and one labelled edge for each pair.

use std::sync;

use nerode_automata::{Alphabet, ClassId, LimitError, Limits, Machine, Meter, Rows, StateId};
use rustc_hash::FxHashMap;

use crate::automaton::Arc;
use crate::label::{EMPTY_MOVE, edge_label};
use crate::{Automaton, admit_passes, arcs_of};

/// An automaton ready to be drawn.
#[derive(Clone, Debug, Default)]
pub struct Picture {
    pub(crate) nodes: Vec<Node>,
    /// Each start node, with the text on its arrow.
    pub(crate) starts: Vec<(usize, String)>,
    pub(crate) edges: Vec<Link>,
    /// The label of the whole alphabet, where the format can keep it.
    pub(crate) alphabet: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) is_accepting: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// Shared, since a long one may be on every edge.
    pub(crate) label: sync::Arc<str>,
}

impl Picture {
    /// The picture of an automaton. Unless `show_dead`, it leaves out the states that cannot reach
    /// acceptance, except start states.
    pub fn new(automaton: &Automaton, show_dead: bool) -> Self {
        Meter::unlimited(|meter| Self::counted(automaton, show_dead, meter))
    }

    /// The same, within limits. The picture counts as held.
    pub fn counted(automaton: &Automaton, show_dead: bool, meter: &mut Meter) -> Result<Self, LimitError> {
        admit_passes(automaton, meter)?;
        let (count, starts) = (automaton.state_count(), automaton.starts());
        meter.hold(
            count * (size_of::<Node>() + size_of::<usize>()) + starts.len() * size_of::<(usize, String)>(),
        )?;
        let is_alive = if show_dead { vec![true; count] } else { productive(automaton, meter)? };
        let mut is_shown = is_alive.clone();
        starts.iter().for_each(|&start| is_shown[start] = true);

        let (mut picture, mut numbers) = (Self::default(), vec![0; count]);
        for state in (0..count).filter(|&state| is_shown[state]) {
            numbers[state] = picture.nodes.len();
            let name = automaton.name(state).into_owned();
            meter.hold(name.len())?;
            picture.nodes.push(Node { name, is_accepting: automaton.is_accepting(state) });
        }
        let mut labels = Labels { alphabet: automaton.alphabet(), known: FxHashMap::default() };
        for state in (0..count).filter(|&state| is_alive[state]) {
            let kept = arcs_of(automaton, state)
                .into_iter()
                .filter(|arc| is_alive[arc.1])
                .map(|(class, to)| (class, numbers[to]));
            labels.add_links(&mut picture.edges, numbers[state], kept.collect(), meter)?;
        }
        picture.starts = starts.into_iter().map(|start| (numbers[start], String::new())).collect();
        let universe = automaton.alphabet().universe();
        picture.alphabet = Some(edge_label(universe.symbols(), universe, meter)?);
        Ok(picture)
    }

    /// The picture of a lexer's machine from some named entry points. A state with a caption accepts.
    pub fn of_machine(
        alphabet: &Alphabet,
        machine: &Machine,
        entries: &[(StateId, &str)],
        captions: &[String],
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let meter = &mut Meter::new(limits);
        let order = machine.reachable(&entries.iter().map(|entry| entry.0).collect::<Vec<_>>());
        let mut numbers = vec![0; machine.state_count()];
        order.iter().enumerate().for_each(|(number, state)| numbers[state.index()] = number);
        let (mut picture, mut labels) = (Self::default(), Labels { alphabet, known: FxHashMap::default() });
        for (number, &state) in order.iter().enumerate() {
            let caption = &captions[state.index()];
            let name = if caption.is_empty() { format!("q{number}") } else { caption.clone() };
            meter.hold(size_of::<Node>() + name.len())?;
            picture.nodes.push(Node { name, is_accepting: !caption.is_empty() });
            let arcs = machine.row(state).iter().map(|edge| (Some(edge.class), numbers[edge.to.index()]));
            labels.add_links(&mut picture.edges, number, arcs.collect(), meter)?;
        }
        picture.starts =
            entries.iter().map(|&(state, mode)| (numbers[state.index()], mode.to_owned())).collect();
        Ok(picture)
    }
}

impl Picture {
    /// The text on the edge between two nodes.
    pub fn label(&self, from: usize, to: usize) -> Option<&str> {
        self.edges.iter().find(|link| (link.from, link.to) == (from, to)).map(|link| &*link.label)
    }

    /// Replaces the text on the edge between two nodes.
    pub fn relabel(&mut self, from: usize, to: usize, label: &str) {
        self.edges
            .iter_mut()
            .filter(|link| (link.from, link.to) == (from, to))
            .for_each(|link| link.label = nerode_text::visible(label).into());
    }

    /// Leaves out every edge that enters a node.
    pub fn hide_edges_into(&mut self, node: usize) {
        self.edges.retain(|link| link.to != node);
    }
}

fn productive(automaton: &Automaton, meter: &mut Meter) -> Result<Vec<bool>, LimitError> {
    let (count, mut targets) = (automaton.state_count(), Rows::default());
    for state in 0..count {
        let mut row: Vec<u32> = arcs_of(automaton, state).iter().map(|arc| arc.1 as u32).collect();
        row.sort_unstable();
        row.dedup();
        targets.push_row(row);
        // The same edges are kept turned round, and may all be pending.
        meter.check(0, 3 * targets.bytes())?;
    }
    let sources = Rows::group(
        count,
        (0..count).flat_map(|from| targets[from].iter().map(move |&to| (to as usize, from as u32))),
    );
    let mut is_productive = vec![false; count];
    let mut pending: Vec<usize> = (0..count).filter(|&state| automaton.is_accepting(state)).collect();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_productive[state], true) {
            pending.extend(sources[state].iter().map(|&source| source as usize));
        }
    }
    Ok(is_productive)
}

struct Labels<'a> {
    alphabet: &'a Alphabet,
    /// Finding the best name for a large class is slow, and edges repeat their labels.
    known: FxHashMap<Vec<Option<ClassId>>, sync::Arc<str>>,
}

impl Labels<'_> {
    fn add_links(
        &mut self,
        links: &mut Vec<Link>,
        from: usize,
        mut arcs: Vec<Arc>,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        meter.spend(16 * arcs.len());
        arcs.sort_by_key(|arc| arc.1);
        for parallel in arcs.chunk_by(|a, b| a.1 == b.1) {
            let label = self.label(parallel.iter().map(|arc| arc.0).collect(), meter)?;
            meter.hold(size_of::<Link>())?;
            links.push(Link { from, to: parallel[0].1, label });
        }
        Ok(())
    }

    fn label(
        &mut self,
        classes: Vec<Option<ClassId>>,
        meter: &mut Meter,
    ) -> Result<sync::Arc<str>, LimitError> {
        if let Some(label) = self.known.get(&classes) {
            return Ok(label.clone());
        }
        meter.spend(
            classes.iter().flatten().map(|&class| 8 * self.alphabet.symbols(class).ranges().len()).sum(),
        );
        meter.hold(size_of::<(Vec<ClassId>, sync::Arc<str>)>() + size_of_val(&classes[..]))?;
        let symbols = self.alphabet.symbols_of(classes.iter().flatten().copied());
        let symbols = edge_label(&symbols, self.alphabet.universe(), meter)?;
        let label = match (classes[0], symbols.is_empty()) {
            (Some(_), _) => symbols,
            (None, true) => EMPTY_MOVE.to_owned(),
            (None, false) => format!("{EMPTY_MOVE}, {symbols}"),
        };
        Ok(self.known.entry(classes).or_insert(label.into()).clone())
    }
}
