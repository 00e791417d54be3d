//! Takes the keywords out of the automaton that direct code runs.
//!
//! They are found in the automaton, so it does not matter how a spec writes them. A *name* state loops on letters. A
//! *keyword* state is on no cycle, and moves as the name state does, but may go to keyword states where that one
//! loops. Direct code has one *word* state in place of them all, and looks the text up when it ends.

mod perfect;
mod words;

use nerode_automata::{Machine as Graph, Meter, StateId};
use nerode_runtime::layout::{Shape, Table};
use nerode_runtime::machine::Machine;

use super::Scanner;
pub(crate) use perfect::PerfectHash;
use words::{Trouble, Walk};

/// With fewer keyword states, their branches cost less than a hash of every name.
const LEAST_STATES: usize = 40;
/// The search compares every state with the name state on every class, so this bounds its time.
const MOST_COMPARISONS: usize = 1 << 26;
/// How often the search starts again, with words that a look-up would get wrong left in the automaton.
const MOST_ROUNDS: usize = 6;

#[derive(Debug)]
pub(crate) struct Keywords {
    name: usize,
    /// The name state itself, unless some names must not be looked up, as in a mode without keywords.
    pub(crate) word: usize,
    is_keyword: Vec<bool>,
    leads_to_keyword: Vec<bool>,
    /// The classes on which some keyword state moves otherwise than the name state.
    is_in_keyword: Vec<bool>,
    /// The scanner's, with the numbers of the hash.
    pub(crate) shape: Shape,
    pub(crate) table: PerfectHash,
}

/// The classes of the characters that are one byte long, each once.
fn narrow_classes(scanner: &Scanner) -> Vec<usize> {
    let mut is_new = vec![true; scanner.shape.no_class + 1];
    let classes = scanner.tables[Table::Class].iter().map(|&class| class as usize);
    classes.filter(|&class| std::mem::take(&mut is_new[class])).collect()
}

/// The states that such characters lead to, and the one with a loop that has the most ways in.
fn narrow_states(scanner: &Scanner, entries: &[usize]) -> (Vec<bool>, Option<usize>) {
    let (classes, count) = (narrow_classes(scanner), scanner.machine.state_count());
    let (mut ways_in, mut loops, mut pending) = (vec![0; count], Vec::new(), entries.to_vec());
    while let Some(state) = pending.pop() {
        for to in classes.iter().map(|&class| scanner.step(state, class)).filter(|&to| to != 0) {
            pending.extend((ways_in[to] == 0).then_some(to));
            loops.extend((to == state && loops.last() != Some(&to)).then_some(to));
            ways_in[to] += 1;
        }
    }
    let names = loops.into_iter().filter(|&state| scanner.settled_action(state, true) != 0);
    (ways_in.iter().map(|&count| count > 0).collect(), names.max_by_key(|&state| ways_in[state]))
}

impl Keywords {
    pub(crate) fn new(scanner: &Scanner) -> Option<Self> {
        let mut entries: Vec<usize> = scanner.entries().iter().map(|start| start.index()).collect();
        entries.dedup();
        let (mut is_candidate, name) = narrow_states(scanner, &entries);
        let (name, classes) = (name?, scanner.shape.no_class);
        entries.iter().chain([&name]).for_each(|&state| is_candidate[state] = false);
        let candidates = is_candidate.iter().filter(|&&is| is).count();
        if candidates < LEAST_STATES || candidates * classes > MOST_COMPARISONS {
            return None;
        }

        let graph = Meter::unlimited(|meter| scanner.graph(meter));
        let backwards =
            Graph { edges: graph.reversed_edges(), labels: graph.labels.clone(), starts: Vec::new() };
        let leaves_first = backwards.topological_order(|state| is_candidate[state.index()]);
        let mut shares_name = true;
        for _ in 0..MOST_ROUNDS {
            let (is_keyword, is_in_keyword) = keyword_states(scanner, name, &leaves_first, &is_candidate);
            let count = is_keyword.iter().filter(|&&is| is).count();
            let leads_to_keyword = graph.leads_to(|state| is_keyword[state.index()]);
            if count < LEAST_STATES || leads_to_keyword[name] {
                return None;
            }
            let walk =
                Walk { scanner, name, shares_name, is_keyword: &is_keyword, leads_on: &leads_to_keyword };
            let mut shape = walk.shape(&graph)?;
            match walk.words(&entries, shape.ignores_case, count) {
                Ok(words) => {
                    let word = if shares_name { name } else { is_keyword.iter().position(|&is| is)? };
                    let table = PerfectHash::new(&words, &mut shape)?;
                    return Some(Self {
                        name,
                        word,
                        is_keyword,
                        leads_to_keyword,
                        is_in_keyword,
                        shape,
                        table,
                    });
                }
                Err(Trouble::TooManyWords) => return None,
                Err(Trouble::Ambiguous(_)) if shares_name => shares_name = false,
                Err(Trouble::Ambiguous(states)) => {
                    states.iter().for_each(|&state| is_candidate[state] = false)
                }
            }
        }
        None
    }
}

/// Which candidates are keyword states, and the classes on which one moves in its own way.
fn keyword_states(
    scanner: &Scanner,
    name: usize,
    leaves_first: &[StateId],
    is_candidate: &[bool],
) -> (Vec<bool>, Vec<bool>) {
    let model: Vec<usize> = (0..scanner.shape.no_class).map(|class| scanner.step(name, class)).collect();
    let (mut is_keyword, mut is_in_keyword) = (vec![false; is_candidate.len()], vec![false; model.len()]);
    let mut is_narrow = vec![false; model.len() + 1];
    narrow_classes(scanner).into_iter().for_each(|class| is_narrow[class] = true);
    for state in leaves_first.iter().map(|state| state.index()).filter(|&state| is_candidate[state]) {
        let own: Vec<usize> =
            (0..model.len()).filter(|&class| scanner.step(state, class) != model[class]).collect();
        let is_settled = scanner.machine.labels[state] == 0 || scanner.settled_action(state, true) != 0;
        // Direct code leaves longer characters of keywords to the tables. So `ſ` may fold to `s` where no name has it.
        let is_usual = |class: usize| model[class] == name && is_keyword[scanner.step(state, class)];
        if is_settled && own.iter().all(|&class| is_usual(class) || !is_narrow[class]) {
            is_keyword[state] = true;
            own.iter().for_each(|&class| is_in_keyword[class] = true);
        }
    }
    (is_keyword, is_in_keyword)
}

/// The automaton of direct code: the scanner's, perhaps without its keywords.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) scanner: &'a Scanner,
    pub(crate) keywords: Option<&'a Keywords>,
}

impl View<'_> {
    pub(crate) fn has(self, state: usize) -> bool {
        self.keywords.is_none_or(|keywords| !keywords.is_keyword[state] || keywords.word == state)
    }

    pub(crate) fn is_word(self, state: usize) -> bool {
        self.keywords.is_some_and(|keywords| keywords.word == state)
    }

    /// Where a state goes on a character that is one byte long.
    pub(crate) fn step(self, state: usize, class: usize) -> usize {
        let to = self.scanner.step(state, class);
        match self.keywords {
            Some(it) if it.is_keyword[to] || (to == it.name && state == it.word) => it.word,
            _ => to,
        }
    }

    /// Where a state goes on a longer character. That is not known if it could be a part of a keyword.
    pub(crate) fn step_wide(self, state: usize, class: usize) -> Option<usize> {
        let to = self.scanner.step(state, class);
        let is_unknown = |it: &Keywords| {
            let is_start = || self.scanner.entries().iter().any(|entry| entry.index() == state);
            it.leads_to_keyword[to]
                || (it.is_in_keyword[class] && (state == it.word || (to != 0 && is_start())))
        };
        (!self.keywords.is_some_and(is_unknown)).then_some(to)
    }
}
