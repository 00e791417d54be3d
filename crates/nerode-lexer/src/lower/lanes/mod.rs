//! The automaton of the lanes engine, the same in every language.
//!
//! It reads bytes, and never stops: where the lexer's automaton has no move, it takes a start state's move instead.
//! The states that such a restart enters are copies, so a row of states shows where tokens begin, and the state before
//! each beginning gives the kind.
//!
//! Skipped white space is a *gap*, whose states are not first, and count its bytes.
//!
//! The invariant: from any *first* state to the next, less a gap, a known kind is that of the true token at that place,
//! in that state's mode. All that needs more, such as a roll-back or an error, ends in an unknown kind, and is read again by
//! the ordinary scanner. So do the states that the table has no room for.

mod grid;
mod quotes;
mod rules;
mod utf8;

use std::collections::VecDeque;

use nerode_runtime::layout::{Fact, LANE_STATES};
use rustc_hash::FxHashMap;

use super::{Obstacle, Scanner};
pub(crate) use grid::Grid;
use grid::Row;
use quotes::Quote;
use rules::{Place, Role, Rules, State};

/// So many states fill the rows, even if most of them are within characters. Their numbers fit sixteen bits.
const MOST_MET: usize = 8 * LANE_STATES;
/// The rows within characters. These hold the usual scripts for names, and keep a large class from filling the table.
const MOST_WIDE_ROWS: usize = 256;
/// Each mode has its own copy of the states that it shares, so later modes would find no room.
const MOST_MODES: usize = 32;
/// With longer tokens than this on average, in tenths of a byte, direct code is faster.
const BREAK_EVEN: usize = 200;
/// The same where a processor predicts the tokens, as in a data format.
const REGULAR_BREAK_EVEN: usize = 45;
/// And that where the visitor runs inside the direct code.
const INLINED_BREAK_EVEN: usize = 35;

/// The tables that the run time's `LaneTables` describes.
#[derive(Debug)]
pub(crate) struct Lanes {
    pub(crate) grid: Grid,
    pub(crate) starts: Vec<u32>,
    /// The byte, length and state of each quote that spans lines.
    pub(crate) quotes: Vec<[u32; 3]>,
    pub(crate) has_gaps: bool,
    /// Whether there was no room for some states that plain ASCII reaches.
    pub(crate) is_partial: bool,
}

/// The states, numbered as they are met, and the rows of those that have room.
#[derive(Default)]
struct Search {
    numbers: FxHashMap<State, u16>,
    states: Vec<State>,
    /// The states without a row, the most useful first: those in ASCII, then some within longer characters.
    waiting: [VecDeque<usize>; 3],
    rows: Vec<(usize, Vec<u16>)>,
}

impl Search {
    fn number(&mut self, state: State) -> u16 {
        if self.states.len() >= MOST_MET {
            return self.numbers.get(&state).copied().unwrap_or_else(|| self.numbers[&state.lost()]);
        }
        *self.numbers.entry(state).or_insert_with(|| {
            let rank = match state.place {
                Place::Within(within) => 1 + usize::from(within.is_one_of_many()),
                _ => 0,
            };
            self.waiting[rank].push_back(self.states.len());
            self.states.push(state);
            (self.states.len() - 1) as u16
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
        while search.rows.len() < LANE_STATES {
            let ranks = if wide_rows < MOST_WIDE_ROWS { 3 } else { 1 };
            let Some(number) = search.waiting[..ranks].iter_mut().find_map(VecDeque::pop_front) else {
                break;
            };
            wide_rows += usize::from(matches!(search.states[number].place, Place::Within(_)));
            let (state, sequel) = (search.states[number], rules.sequel(search.states[number]));
            let restarts: &Vec<u16> = restarts.entry(sequel).or_insert_with(|| {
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

    /// The row of each state. One that has none is lost.
    fn row_numbers(&self) -> Vec<u16> {
        let mut numbers = vec![None; self.states.len()];
        self.rows.iter().zip(0..).for_each(|(&(state, _), row)| numbers[state] = Some(row));
        let lost = |state: &State| numbers[usize::from(self.numbers[&state.lost()])];
        self.states
            .iter()
            .zip(&numbers)
            .map(|(state, row)| row.or_else(|| lost(state)).unwrap_or(0))
            .collect()
    }
}

impl Lanes {
    pub(crate) fn new(scanner: &Scanner, has_keywords: bool) -> Result<Self, Obstacle> {
        // Looking words up after the lanes would be no faster than direct code.
        let is_mostly_keywords = has_keywords && scanner.machine.state_count() > LANE_STATES;
        if is_mostly_keywords || scanner.last_action() >= u16::MAX.into() {
            return Err(Obstacle::TooLargeForLanes);
        }
        let (modes, mut rules) = (scanner.mode_count.min(MOST_MODES), Rules::new(scanner));
        let mut search = Search::run(&mut rules, modes);

        let (numbers, skip) = (search.row_numbers(), scanner.skip_action());
        let found = std::mem::take(&mut search.rows);
        let row = |(number, mut next): (usize, Vec<u16>)| {
            let (state, kind) = (search.states[number], rules.kind(search.states[number]));
            next.iter_mut().for_each(|next| *next = numbers[usize::from(*next)]);
            let facts = [kind, state.gap as u32, state.mode as u32];
            Row { is_first: state.role == Role::First, next, facts }
        };
        let rows: Vec<Row> = found.into_iter().map(row).collect();
        if rows.iter().all(|row| row.facts[Fact::Kind as usize] > skip) {
            return Err(if search.is_partial() {
                Obstacle::TooLargeForLanes
            } else {
                Obstacle::NoPlainToken
            });
        }
        let grid = Grid::new(&rows);
        let value = |state: State| grid.states[usize::from(numbers[usize::from(search.numbers[&state])])];
        let quote =
            |it: &Quote| [it.byte.into(), it.length as u32, value(State::inside(it.inside, Role::Later))];
        Ok(Self {
            starts: (0..modes).map(|mode| value(State::new(Place::Lost, Role::Later, mode))).collect(),
            quotes: rules.quotes.iter().filter(|quote| quote.spans_lines).map(quote).collect(),
            grid,
            has_gaps: rows.iter().any(|row| row.facts[Fact::Gap as usize] > 0),
            is_partial: search.is_partial(),
        })
    }

    /// The length of tokens, in tenths of a byte, up to which the lanes beat direct code: as a rule, and where their
    /// order is regular.
    pub(crate) fn break_even(&self, scanner: &Scanner, is_inlined: bool) -> [usize; 2] {
        let regular = if is_inlined { INLINED_BREAK_EVEN } else { REGULAR_BREAK_EVEN };
        [if scanner.is_data_format() { regular } else { BREAK_EVEN }, regular]
            // Direct code also pays for a gap, of which there is about one to two tokens.
            .map(|length| if self.has_gaps { length * 3 / 2 } else { length })
    }

    /// In a data format with strings, tokens are seldom short enough for the lanes to beat inlined direct code.
    pub(crate) fn lose_to_inlined_code(scanner: &Scanner) -> bool {
        scanner.is_data_format() && !quotes::quotes(scanner).is_empty()
    }
}
