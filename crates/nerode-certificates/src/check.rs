//! The checker. It calls none of Nerode's algorithms: it only reads the automata's states and transitions.
//!
//! Languages are equal by induction on strings: the start is linked, linked states agree on acceptance,
//! and every symbol takes a link to a link.
//!
//! States are distinct by induction on splits. A split cuts a run of the order in two, and has a suffix
//! that all states on one side accept and none on the other: the empty one, or a symbol that takes the
//! two sides into the two sides of an earlier split, and then that one's suffix.

use std::collections::{BTreeSet, HashSet};

use nerode_automata::{ClassId, LimitError, Limits, Meter, Universe};
use nerode_formats::{Automaton, admit_passes, arc_count, arcs_of};

use crate::{Certificate, Claim, Link, Split};

pub(super) enum Stop {
    Flaw(String),
    Limit(LimitError),
}

macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        if !$condition {
            return Err(Stop::Flaw(format!($($message)*)));
        }
    };
}

pub(super) fn check(certificate: &Certificate, limits: &Limits) -> Result<(), Stop> {
    let Certificate { claim, automata, dfa, links, order, splits, witness, .. } = certificate;
    let meter = &mut Meter::new(limits);
    automata.iter().chain(dfa).try_for_each(|automaton| admit(automaton, meter)).map_err(Stop::Limit)?;
    let graphs: Vec<Graph> = automata.iter().map(Graph::new).collect();
    require!(
        graphs.len() == if *claim == Claim::Minimal { 1 } else { 2 },
        "the number of automata does not fit the claim"
    );
    if *claim == Claim::Different {
        if !witness.iter().all(|symbol| symbol.is_ascii()) {
            check_units(graphs.iter())?;
        }
        require!(
            graphs[0].accepts(witness, meter)? != graphs[1].accepts(witness, meter)?,
            "both automata treat the witness alike"
        );
        return Ok(());
    }
    let Some(dfa) = dfa.as_ref().filter(|dfa| dfa.as_dfa().is_some()).map(Graph::new) else {
        return Err(Stop::Flaw("the DFA is missing, or is not deterministic".to_owned()));
    };
    check_units(graphs.iter().chain([&dfa]))?;
    require!(links.len() == graphs.len(), "each automaton needs its links");
    graphs.iter().zip(links).try_for_each(|(graph, links)| check_links(graph, &dfa, links, meter))?;
    if *claim == Claim::Minimal && dfa.arcs.len() > 1 {
        check_minimal(&dfa, order, splits, meter)
    } else {
        Ok(())
    }
}

/// Counts an automaton as a graph, and the sets and tables of its states that a check keeps.
fn admit(automaton: &Automaton, meter: &mut Meter) -> Result<(), LimitError> {
    admit_passes(automaton, meter)?;
    meter.hold(arc_count(automaton).saturating_mul(24).saturating_add(80 * automaton.state_count()))
}

/// Symbols are compared by number, and outside ASCII a byte is not the character with its number.
fn check_units<'a>(mut graphs: impl Iterator<Item = &'a Graph<'a>> + Clone) -> Result<(), Stop> {
    let units: HashSet<bool> =
        graphs.clone().map(|graph| graph.automaton.alphabet().universe().is_bytes()).collect();
    let leaves_ascii = |graph: &Graph<'_>| {
        let is_wide = |&(first, last): &(u32, u32)| last > 0x7F && first < Universe::FIRST_NAMED;
        let read: HashSet<ClassId> = graph.arcs.iter().flatten().filter_map(|arc| arc.0).collect();
        read.into_iter().any(|class| graph.automaton.alphabet().symbols(class).ranges().iter().any(is_wide))
    };
    require!(units.len() == 1 || !graphs.all(leaves_ascii), "it takes bytes outside ASCII for characters");
    Ok(())
}

struct Graph<'a> {
    automaton: &'a Automaton,
    /// For each state, its sorted transitions. An empty move has no class.
    arcs: Vec<Vec<(Option<ClassId>, usize)>>,
}

impl<'a> Graph<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        Self {
            automaton,
            arcs: (0..automaton.state_count()).map(|state| arcs_of(automaton, state)).collect(),
        }
    }

    /// The class of a symbol, which is a name or one character.
    fn class(&self, symbol: &str) -> Option<ClassId> {
        let character = || symbol.parse::<char>().ok().map(u32::from);
        self.automaton
            .alphabet()
            .class_of(character().or(self.automaton.alphabet().universe().named(symbol))?)
    }

    fn targets(&self, state: usize, on: Option<ClassId>) -> impl Iterator<Item = usize> {
        let arcs = &self.arcs[state][self.arcs[state].partition_point(|arc| arc.0 < on)..];
        arcs.iter().take_while(move |arc| arc.0 == on).map(|arc| arc.1)
    }

    /// These states and all that empty moves lead to, in order.
    fn closure(&self, mut pending: Vec<usize>, meter: &mut Meter) -> Result<Vec<usize>, Stop> {
        let mut closure = BTreeSet::new();
        while let Some(state) = pending.pop() {
            meter.spend(6);
            if closure.insert(state) {
                pending.extend(self.targets(state, None));
            }
        }
        meter.check(0, 0).map_err(Stop::Limit)?;
        Ok(closure.into_iter().collect())
    }

    fn step(&self, set: &[usize], on: Option<ClassId>, meter: &mut Meter) -> Result<Vec<usize>, Stop> {
        meter.spend(4 + 2 * set.len());
        self.closure(
            set.iter().filter(|_| on.is_some()).flat_map(|&state| self.targets(state, on)).collect(),
            meter,
        )
    }

    fn has_accepting(&self, set: &[usize]) -> bool {
        set.iter().any(|&state| self.automaton.is_accepting(state))
    }

    fn accepts(&self, word: &[String], meter: &mut Meter) -> Result<bool, Stop> {
        let start = self.closure(self.automaton.starts(), meter)?;
        Ok(self.has_accepting(
            &word.iter().try_fold(start, |set, symbol| self.step(&set, self.class(symbol), meter))?,
        ))
    }
}

/// The classes, in each of two automata, of every symbol. Characters change class only at the ends of ranges.
fn letters(graphs: [&Graph<'_>; 2]) -> BTreeSet<[Option<ClassId>; 2]> {
    let alphabets = graphs.map(|graph| graph.automaton.alphabet());
    let ends =
        alphabets.iter().flat_map(|alphabet| alphabet.ranges()).flat_map(|range| [range.0, range.1 + 1]);
    let names = alphabets.iter().flat_map(|alphabet| alphabet.universe().names()).cloned();
    let symbols = ends.filter_map(char::from_u32).map(String::from).chain(names);
    symbols.map(|symbol| graphs.map(|graph| graph.class(&symbol))).collect()
}

fn check_links(graph: &Graph<'_>, dfa: &Graph<'_>, links: &[Link], meter: &mut Meter) -> Result<(), Stop> {
    meter.hold(2 * size_of::<&Link>() * links.len()).map_err(Stop::Limit)?;
    let nowhere = (Vec::new(), None);
    let known: HashSet<&Link> = links.iter().chain([&nowhere]).collect();
    let start = (graph.closure(graph.automaton.starts(), meter)?, Some(dfa.automaton.starts()[0]));
    require!(known.contains(&start), "the start states are not linked");
    let letters = letters([graph, dfa]);
    for (number, (set, state)) in links.iter().enumerate() {
        let exist = set.iter().all(|&state| state < graph.arcs.len())
            && state.is_none_or(|state| state < dfa.arcs.len());
        require!(exist, "link {number} has a state that does not exist");
        require!(
            graph.has_accepting(set) == dfa.has_accepting(state.as_slice()),
            "in link {number}, only one side accepts"
        );
        for &[ours, theirs] in &letters {
            let next = (graph.step(set, ours, meter)?, dfa.step(state.as_slice(), theirs, meter)?.pop());
            require!(
                known.contains(&next),
                "link {number} leads to {:?} and {:?}, which are not linked",
                next.0,
                next.1.as_slice()
            );
        }
    }
    Ok(())
}

fn check_minimal(dfa: &Graph<'_>, order: &[usize], splits: &[Split], meter: &mut Meter) -> Result<(), Stop> {
    // Every split is undone once for each class.
    meter.spend(dfa.arcs.len().saturating_mul(16 + 4 * dfa.automaton.alphabet().class_count()));
    meter.check(0, 0).map_err(Stop::Limit)?;
    let mut is_reached = vec![false; dfa.arcs.len()];
    let mut pending = dfa.automaton.starts();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_reached[state], true) {
            pending.extend(dfa.arcs[state].iter().map(|arc| arc.1));
        }
    }
    require!(!is_reached.contains(&false), "a state of the DFA is unreachable");

    let (dead, classes) = (dfa.arcs.len(), dfa.automaton.alphabet().class_count());
    let count = dead + usize::from(dfa.arcs.iter().any(|arcs| arcs.len() < classes));
    let mut places = vec![usize::MAX; count];
    order
        .iter()
        .enumerate()
        .filter(|entry| *entry.1 < count)
        .for_each(|(place, &state)| places[state] = place);
    require!(
        order.len() == count && !places.contains(&usize::MAX),
        "the order does not have every state once"
    );

    // For each split, its run's start, its cut and its run's end.
    let (mut cuts, mut runs) = (BTreeSet::from([0, count]), Vec::new());
    for &(cut, _) in splits {
        require!(cut < count && !cuts.contains(&cut), "the cut {cut} divides no run");
        runs.extend(
            cuts.range(..cut)
                .next_back()
                .zip(cuts.range(cut..).next())
                .map(|(&start, &end)| [start, cut, end]),
        );
        cuts.insert(cut);
    }
    require!(cuts.len() == count + 1, "some states are not separated");

    let accepts = |place: usize| order[place] != dead && dfa.automaton.is_accepting(order[place]);
    let mut by_class = vec![Vec::new(); classes];
    for (number, (_, reason)) in splits.iter().enumerate() {
        let [start, cut, end] = runs[number];
        match reason.as_ref().map(|(symbol, earlier)| (dfa.class(symbol), *earlier)) {
            None => require!(
                (start..end).all(|place| (accepts(place) == accepts(start)) == (place < cut)),
                "acceptance does not make split {number}"
            ),
            Some((Some(class), earlier)) if earlier < number => {
                by_class[class.index()].push((number, earlier))
            }
            Some(_) => {
                return Err(Stop::Flaw(format!(
                    "split {number} needs a symbol of the DFA and an earlier split"
                )));
            }
        }
    }
    for (class, mut waiting) in dfa.automaton.alphabet().classes().zip(by_class) {
        // Undoing the splits from the last, `spans` has at each run's start the first and last place that it moves to.
        let target = |state: usize| {
            if state == dead { dead } else { dfa.targets(state, Some(class)).next().unwrap_or(dead) }
        };
        let mut spans: Vec<(usize, usize)> =
            order.iter().map(|&state| places[target(state)]).map(|place| (place, place)).collect();
        for (number, &[start, cut, _]) in runs.iter().enumerate().rev() {
            let (left, right) = (spans[start], spans[cut]);
            if let Some((_, earlier)) = waiting.pop_if(|split| split.0 == number) {
                let ([from, middle, to], low, high) = (runs[earlier], left.min(right), left.max(right));
                require!(
                    from <= low.0 && low.1 < middle && middle <= high.0 && high.1 < to,
                    "its suffix does not make split {number}"
                );
            }
            spans[start] = (left.0.min(right.0), left.1.max(right.1));
        }
    }
    Ok(())
}
