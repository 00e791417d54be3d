//! Adding and removing words while a DFA stays minimal (Carrasco and Forcada, 2002).
//!
//! Every state is in a register under its row. An edit copies the states on the word's path, from the
//! last to the first, and keeps a copy only if the register lacks its row. All other states accept what
//! they did. Counting references finds exactly the states that fall out of use, even with cycles: a state
//! on a cycle has infinitely many ways in, and an edit diverts only the prefixes of one word.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    Alphabet, Dfa, Edge, Limit, LimitError, Limits, Machine, StateId, Symbol, SymbolSet, Universe,
    dfa_of_machine,
};

/// Whether a state accepts, then a first symbol, a last symbol and a target for each longest range.
type Row = Arc<[u32]>;

/// A minimal DFA that words can be added to and removed from.
///
/// An edit costs the word's length times the size of a state's row, however many states there are.
///
/// ```
/// # use nerode_automata::*;
/// let (universe, limits) = (Universe::unicode(), Limits::default());
/// let mut editor = Editor::new(&Dfa::from_words(["tap", "top"], &universe, &limits)?, &limits)?;
/// editor.add(&universe.read("taps"))?;
/// editor.remove(&universe.read("top"))?;
/// assert_eq!(editor.to_dfa(), Dfa::from_words(["tap", "taps"], &universe, &limits)?);
/// # Ok::<(), LimitError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Editor {
    universe: Universe,
    limits: Limits,
    /// Each state's row and how often it is referred to. Those with no reference are in `free`.
    states: Vec<(Row, u32)>,
    free: Vec<u32>,
    register: FxHashMap<Row, u32>,
    start: Option<u32>,
    row_words: usize,
}

fn ranges(row: &[u32]) -> &[[u32; 3]] {
    row[1..].as_chunks().0
}

fn push_range(row: &mut Vec<u32>, [first, last, to]: [u32; 3]) {
    match &mut row[1..] {
        [.., end, target] if *end + 1 == first && *target == to => *end = last,
        _ => row.extend([first, last, to]),
    }
}

impl Editor {
    /// An editor for the language of a DFA, which it minimises once.
    pub fn new(dfa: &Dfa, limits: &Limits) -> Result<Self, LimitError> {
        dfa.check_minimizable(limits)?;
        let dfa = dfa.minimize();
        let (states, free, register, start, row_words) = Default::default();
        let mut editor = Self {
            universe: dfa.alphabet.universe().clone(),
            limits: *limits,
            states,
            free,
            register,
            start,
            row_words,
        };
        if dfa.is_empty() {
            return Ok(editor);
        }
        for state in dfa.states() {
            let ranges_of = |edge: &Edge| {
                let to = edge.to.0;
                dfa.alphabet.symbols(edge.class).ranges().iter().map(move |&(first, last)| [first, last, to])
            };
            let mut sorted: Vec<[u32; 3]> = dfa.edges(state).iter().flat_map(ranges_of).collect();
            sorted.sort_unstable();
            let mut row = vec![dfa.machine.label(state)];
            sorted.into_iter().for_each(|range| push_range(&mut row, range));
            editor.insert(&row);
            editor.check(0)?;
        }
        editor
            .register
            .keys()
            .flat_map(|row| ranges(row))
            .for_each(|range| editor.states[range[2] as usize].1 += 1);
        editor.start = Some(dfa.start().0);
        editor.states[dfa.start().index()].1 += 1;
        Ok(editor)
    }

    /// Adds a word, and returns whether it is new. Characters that the universe lacks join it.
    pub fn add(&mut self, word: &[Symbol]) -> Result<bool, LimitError> {
        if !word.iter().all(|&symbol| self.universe.symbols().contains(symbol)) {
            let added = Universe::unicode().restricted(&word.iter().copied().collect());
            let wider = self.universe.union(&added);
            if !word.iter().all(|&symbol| wider.symbols().contains(symbol)) {
                return Ok(false);
            }
            self.universe = wider;
        }
        self.set(word, true)
    }

    /// Removes a word, and returns whether it was there.
    pub fn remove(&mut self, word: &[Symbol]) -> Result<bool, LimitError> {
        self.set(word, false)
    }

    /// The number of live states.
    pub fn live_states(&self) -> usize {
        self.register.len()
    }

    fn check(&self, more_states: usize) -> Result<(), LimitError> {
        self.limits.check(Limit::States, self.live_states() + more_states)?;
        self.limits.check(Limit::Memory, 4 * self.row_words + 64 * self.live_states())
    }

    fn row(&self, state: Option<u32>) -> &[u32] {
        state.map_or(&[0], |state| &self.states[state as usize].0)
    }

    fn set(&mut self, word: &[Symbol], accepts: bool) -> Result<bool, LimitError> {
        let mut path = Vec::with_capacity(word.len());
        let last = word.iter().fold(self.start, |state, &symbol| {
            path.push(state);
            let ranges = ranges(self.row(state));
            ranges
                .get(ranges.partition_point(|range| range[1] < symbol))
                .filter(|range| range[0] <= symbol)
                .map(|range| range[2])
        });
        if (self.row(last)[0] == 1) == accepts {
            return Ok(false);
        }
        self.check(word.len())?;
        let mut row = Vec::with_capacity(128);
        row.extend_from_slice(self.row(last));
        row[0] = accepts.into();
        let mut copy = self.intern(&row);
        for (&state, &symbol) in path.iter().zip(word).rev() {
            let (old, ranges) = (self.row(state), ranges(self.row(state)));
            let (before, after) = ranges.split_at(ranges.partition_point(|range| range[1] < symbol));
            row.clear();
            row.extend_from_slice(&old[..1 + 3 * before.len()]);
            after
                .first()
                .filter(|range| range[0] < symbol)
                .iter()
                .for_each(|range| row.extend([range[0], symbol - 1, range[2]]));
            copy.iter().for_each(|&to| push_range(&mut row, [symbol, symbol, to]));
            for &[first, last, to] in after.iter().filter(|range| range[1] > symbol) {
                push_range(&mut row, [first.max(symbol + 1), last, to]);
            }
            copy = self.intern(&row);
        }
        copy.iter().for_each(|&start| self.states[start as usize].1 += 1);
        row.clear();
        row.extend(std::mem::replace(&mut self.start, copy));
        self.release(row);
        Ok(true)
    }

    /// The state with this row, or `None` if it is dead.
    fn intern(&mut self, row: &[u32]) -> Option<u32> {
        (row != [0]).then(|| {
            self.register.get(row).copied().unwrap_or_else(|| {
                ranges(row).iter().for_each(|range| self.states[range[2] as usize].1 += 1);
                self.insert(row)
            })
        })
    }

    fn insert(&mut self, row: &[u32]) -> u32 {
        let (state, row) = (self.free.pop().unwrap_or(self.states.len() as u32), Row::from(row));
        self.row_words += row.len();
        self.register.insert(row.clone(), state);
        match self.states.get_mut(state as usize) {
            Some(slot) => slot.0 = row,
            None => self.states.push((row, 0)),
        }
        state
    }

    /// Drops one reference to each of these states.
    fn release(&mut self, mut pending: Vec<u32>) {
        while let Some(state) = pending.pop() {
            let (row, references) = &mut self.states[state as usize];
            *references -= 1;
            if *references == 0 {
                pending.extend(ranges(row).iter().map(|range| range[2]));
                self.row_words -= row.len();
                self.register.remove(&**row);
                self.free.push(state);
            }
        }
    }

    /// The canonical minimal DFA as it stands, in time linear in its size.
    pub fn to_dfa(&self) -> Dfa {
        let used: FxHashSet<(Symbol, Symbol)> =
            self.register.keys().flat_map(|row| ranges(row)).map(|range| (range[0], range[1])).collect();
        let sets: Vec<SymbolSet> = used.iter().map(|&range| SymbolSet::from_ranges([range])).collect();
        let alphabet = Alphabet::new(&self.universe, &sets);
        let classes: FxHashMap<_, _> =
            used.into_iter().zip(sets.iter().map(|set| alphabet.classes_of(set))).collect();
        let dead = self.states.len() as u32;
        let mut machine = Machine { starts: vec![StateId(self.start.unwrap_or(dead))], ..Machine::default() };
        let mut edges = Vec::new();
        for state in 0..=dead {
            let row =
                self.row(Some(state).filter(|&state| state < dead && self.states[state as usize].1 > 0));
            for &[first, last, to] in ranges(row) {
                edges.extend(classes[&(first, last)].iter().map(|&class| Edge::new(class, StateId(to))));
            }
            edges.sort_unstable_by_key(|edge| edge.class);
            machine.push_state(row[0], edges.drain(..));
        }
        dfa_of_machine(alphabet, machine.quotient(StateId::index).0).with_merged_classes()
    }
}
