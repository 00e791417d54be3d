//! The automaton of the lanes engine, the same in every language.
//!
//! It reads bytes, and never stops: where the lexer's automaton has no move, it takes a start state's move instead.
//! The states that such a restart enters are copies, so a row of states shows where tokens begin, and the state before
//! each beginning gives the kind.
//!
//! The invariant: from any *first* state to the next, a known kind is that of the true token at that place, in that
//! state's mode. All that needs more, such as a roll-back or an error, ends in an unknown kind, and is read again by
//! the ordinary scanner. So do the states that the table has no room for.

mod quotes;
mod rules;
mod utf8;

use std::collections::VecDeque;

use nerode_automata::Interner;
use nerode_runtime::layout::{FIRST_BIT, KIND_SHIFT, LANE_KINDS, PIECE, ROW_SCALE, UNKNOWN_KIND};
use rustc_hash::FxHashMap;

use super::{Keywords, Obstacle, Scanner, View};
use quotes::Quote;
use rules::{Place, Role, Rules, State};

/// The pieces from one row to the next. With nine cache lines, and not eight, the rows' letters spread over all sets.
const ROW_PIECES: usize = 18;
const ROW_STEP: usize = ROW_PIECES * PIECE / ROW_SCALE;
/// A state is its row's number times `ROW_STEP`, in sixteen bits.
const MOST_ROWS: usize = (1 << 16) / ROW_STEP;
/// The rows within characters. These hold the usual scripts for names, and keep a large class from filling the table.
const MOST_WIDE_ROWS: usize = 256;
/// With more states than this, the rows of keywords miss the cache so often that a hash is faster.
const MOST_STATES_WITH_KEYWORDS: usize = 600;
/// Each mode has its own copy of the states that it shares, so later modes would find no room.
const MOST_MODES: usize = 32;
/// With longer tokens than this on average, in tenths of a byte, direct code is faster.
const BREAK_EVEN: usize = 240;
/// The same for a data format, where the order of tokens is easier to predict. It holds only in Rust,
/// which runs the visitor inside the direct code.
const DATA_BREAK_EVEN: usize = 80;

const _: () = assert!(ROW_STEP.is_multiple_of(2 * FIRST_BIT) && ROW_STEP >> KIND_SHIFT > 0);

/// The tables that the run time's `LaneTables` describes.
#[derive(Debug)]
pub(crate) struct Lanes {
    /// Rows are much alike, so they are written as the numbers of their pieces.
    pub(crate) rows: Vec<u32>,
    pub(crate) pieces: Vec<u32>,
    pub(crate) kinds: Vec<u32>,
    pub(crate) modes: Vec<u32>,
    pub(crate) starts: Vec<u32>,
    /// The byte, length and state of each quote that spans lines.
    pub(crate) quotes: Vec<[u32; 3]>,
    pub(crate) has_words: bool,
    /// Whether there was no room for some states that plain ASCII reaches.
    pub(crate) is_partial: bool,
}

/// The states, numbered as they are met, and the rows of those that have room.
#[derive(Default)]
struct Search {
    numbers: FxHashMap<State, usize>,
    states: Vec<State>,
    /// The states without a row, the most useful first: those in ASCII, then some within longer characters.
    waiting: [VecDeque<usize>; 3],
    rows: Vec<(usize, Vec<usize>)>,
}

impl Search {
    fn number(&mut self, state: State) -> usize {
        *self.numbers.entry(state).or_insert_with(|| {
            let rank = match state.place {
                Place::Within(within) => 1 + usize::from(within.is_one_of_many()),
                _ => 0,
            };
            self.waiting[rank].push_back(self.states.len());
            self.states.push(state);
            self.states.len() - 1
        })
    }

    /// Gives rows to the states that can be reached, breadth first, and none to those that come too late.
    fn run(rules: &mut Rules<'_>, modes: usize) -> Self {
        let (mut search, mut restarts, mut wide_rows) = (Self::default(), FxHashMap::default(), 0);
        for (mode, role) in (0..modes).flat_map(|mode| [(mode, Role::Later), (mode, Role::First)]) {
            search.number(State::new(Place::Lost, role, mode));
        }
        for quote in &rules.quotes {
            search.number(State::inside(quote.inside, Role::Later));
        }
        while search.rows.len() < MOST_ROWS {
            let ranks = if wide_rows < MOST_WIDE_ROWS { 3 } else { 1 };
            let Some(number) = search.waiting[..ranks].iter_mut().find_map(VecDeque::pop_front) else {
                break;
            };
            wide_rows += usize::from(matches!(search.states[number].place, Place::Within(_)));
            let (state, sequel) = (search.states[number], rules.sequel(search.states[number]));
            let restarts: &Vec<usize> = restarts.entry(sequel).or_insert_with(|| {
                rules.restarts(sequel).into_iter().map(|first| search.number(first)).collect()
            });
            let (mut row, mut last) = (restarts.clone(), None);
            for (entry, next) in row.iter_mut().zip(rules.successors(state)) {
                let Some(next) = next else { continue };
                // Neighbouring bytes mostly agree, which saves an unoptimised build script much hashing.
                *entry = last
                    .filter(|&(known, _)| known == next)
                    .map_or_else(|| search.number(next), |last| last.1);
                last = Some((next, *entry));
            }
            search.rows.push((number, row));
        }
        search
    }

    fn is_partial(&self) -> bool {
        !self.waiting[0].is_empty()
    }

    /// What stands for each state in the tables. One without a row is lost.
    fn values(&self) -> Vec<u32> {
        let mut values = vec![None; self.states.len()];
        for (row, &(number, _)) in self.rows.iter().enumerate() {
            values[number] =
                Some(row * ROW_STEP + usize::from(self.states[number].role == Role::First) * FIRST_BIT);
        }
        let lost = |state: &State| {
            let role = if state.role == Role::First { Role::First } else { Role::Later };
            values[self.numbers[&State::new(Place::Lost, role, state.mode)]]
        };
        self.states
            .iter()
            .zip(&values)
            .map(|(state, value)| value.or_else(|| lost(state)).unwrap_or(0) as u32)
            .collect()
    }
}

impl Lanes {
    pub(crate) fn new(scanner: &Scanner, keywords: Option<&Keywords>) -> Result<Self, Obstacle> {
        let modes = scanner.mode_count.min(MOST_MODES);
        let attempt = |keywords| {
            let mut rules = Rules::new(View { scanner, keywords });
            (Search::run(&mut rules, modes), rules)
        };
        let has_words = keywords.is_some() && scanner.machine.state_count() > MOST_STATES_WITH_KEYWORDS;
        let (mut found, mut has_words) = (attempt(keywords.filter(|_| has_words)), has_words);
        if found.0.is_partial() && keywords.is_some() && !has_words {
            (found, has_words) = (attempt(keywords), true);
        }
        let (search, rules) = found;

        let values = search.values();
        let value = |state: State| values[search.numbers[&state]];
        let (mut kinds, mut row_modes) = (vec![UNKNOWN_KIND as u32; LANE_KINDS], vec![0; LANE_KINDS]);
        let (mut pieces, mut rows) = (Interner::default(), vec![0; search.rows.len() * ROW_PIECES]);
        for (number, row) in &search.rows {
            let (state, own) = (search.states[*number], values[*number] as usize);
            (kinds[own >> KIND_SHIFT], row_modes[own >> KIND_SHIFT]) = (rules.kind(state), state.mode as u32);
            let row: Vec<u32> = row.iter().map(|&next| values[next]).collect();
            for (number, piece) in rows[own * ROW_SCALE / PIECE..].iter_mut().zip(row.chunks(PIECE)) {
                *number = pieces.intern(piece) as u32;
            }
        }
        if kinds.iter().all(|&kind| kind > scanner.skip_action()) {
            return Err(if search.is_partial() {
                Obstacle::TooLargeForLanes
            } else {
                Obstacle::NoPlainToken
            });
        }
        let quote =
            |it: &Quote| [it.byte.into(), it.length as u32, value(State::inside(it.inside, Role::Later))];
        Ok(Self {
            rows,
            pieces: (0..pieces.len()).flat_map(|piece| pieces.key(piece)).copied().collect(),
            kinds,
            modes: if modes > 1 { row_modes } else { Vec::new() },
            starts: (0..modes).map(|mode| value(State::new(Place::Lost, Role::Later, mode))).collect(),
            quotes: rules.quotes.iter().filter(|quote| quote.spans_lines).map(quote).collect(),
            has_words,
            is_partial: search.is_partial(),
        })
    }

    /// The length of tokens, in tenths of a byte, up to which the lanes beat direct code.
    pub(crate) fn break_even(is_predictable: bool) -> usize {
        if is_predictable { DATA_BREAK_EVEN } else { BREAK_EVEN }
    }
}
