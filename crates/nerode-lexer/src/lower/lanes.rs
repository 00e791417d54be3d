//! The automaton of the lanes engine, the same in every language.
//!
//! It reads bytes, and never stops: where the lexer's automaton has no move, it takes the start state's
//! move instead. The states that such a restart enters are copies, numbered first, so a row of states
//! shows where tokens begin, and the state before each beginning gives the action.
//!
//! The invariant: from any *first* state to the next, a non-zero action is the true token at that place in
//! the main mode. All that needs more (roll-back, errors, effects, assertions that look behind, characters
//! whose first byte does not decide their class) ends in action 0, and is read again by the ordinary scanner.

use nerode_automata::{Interner, StateId, SymbolSet};
use nerode_regex::Neighbour;
use nerode_runtime::layout::{LANE, LANES, NEIGHBOURS, Table};
use nerode_runtime::machine::Machine;
use rustc_hash::FxHashMap;

use super::{Obstacle, Scanner};

/// With longer tokens than this on average, in tenths of a byte, direct code is faster.
const BREAK_EVEN: usize = 240;
/// The same for a data format, where the order of tokens is easier to predict. It holds only in Rust,
/// which runs the visitor inside the direct code.
const DATA_BREAK_EVEN: usize = 55;
/// Past this, the table misses the cache too often to pay, and takes long to compile.
const MOST_ENTRIES: usize = 1 << 18;

#[derive(Debug)]
pub(crate) struct Lanes {
    /// The class of each byte, from 1.
    pub(crate) classes: Vec<u32>,
    /// A row for each state: its action less one, in 16 bits, and its successor on each class. A state is
    /// the offset of its row, divided by `scale` so that it fits in 16 bits.
    pub(crate) next: Vec<u32>,
    pub(crate) scale: usize,
    /// The entries in a row.
    pub(crate) width: usize,
    /// How many states, from the first, begin a token.
    first_states: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    At(usize),
    /// Within a character that leads to a state: how many bytes remain, and the range of the next.
    Within(usize, u8, (u8, u8)),
    /// In a token that only the ordinary scanner can read.
    Lost,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    First,
    Later,
    /// In a token whose start is a guess.
    Guessed,
}

/// What the automaton can tell of a byte.
#[derive(Clone, PartialEq)]
enum Byte {
    Narrow {
        class: usize,
        is_letter: bool,
    },
    /// It starts characters of these classes, with this many bytes to come and this range for the next.
    Lead(Vec<usize>, u8, (u8, u8)),
    /// The lowest of the continuation bytes that every range treats alike.
    Continuation(u8),
    Invalid,
}

fn describe(scanner: &Scanner, byte: u8) -> Byte {
    if let Some(&class) = scanner.tables[Table::Class].get(usize::from(byte)) {
        return Byte::Narrow { class: class as usize, is_letter: byte.is_ascii_alphabetic() };
    }
    let (rest, second) = match byte {
        0x80..=0xBF => return Byte::Continuation((byte & 0xF0).min(0xA0)),
        0xC2..=0xDF => (1, (0x80, 0xBF)),
        0xE0 => (2, (0xA0, 0xBF)),
        0xED => (2, (0x80, 0x9F)),
        0xE1..=0xEF => (2, (0x80, 0xBF)),
        0xF0 => (3, (0x90, 0xBF)),
        0xF1..=0xF3 => (3, (0x80, 0xBF)),
        0xF4 => (3, (0x80, 0x8F)),
        _ => return Byte::Invalid,
    };
    let start =
        |second: u8| ((u32::from(byte) & 0x3F >> rest) << 6 | u32::from(second & 0x3F)) << (6 * (rest - 1));
    let characters =
        SymbolSet::from_ranges([(start(second.0), start(second.1) + (1 << (6 * (rest - 1))) - 1)]);
    Byte::Lead(
        scanner.alphabet.classes_of(&characters).iter().map(|class| class.index()).collect(),
        rest,
        second,
    )
}

struct Rules<'a> {
    scanner: &'a Scanner,
    entries: Vec<usize>,
    /// The inside of a string, if the lexer has one that the same byte opens and closes.
    string: Option<usize>,
}

impl Rules<'_> {
    /// Where a byte leads from all of some states, or `None` if it ends the token.
    fn step(&self, states: &[usize], byte: &Byte) -> Option<Place> {
        let classes = match byte {
            Byte::Narrow { class, .. } => std::slice::from_ref(class),
            Byte::Lead(classes, ..) => classes,
            Byte::Continuation(_) | Byte::Invalid => return None,
        };
        let to = self.scanner.step(states[0], classes[0]);
        match *byte {
            _ if states
                .iter()
                .any(|&state| classes.iter().any(|&class| self.scanner.step(state, class) != to)) =>
            {
                Some(Place::Lost)
            }
            _ if to == 0 => None,
            Byte::Lead(_, rest, second) => Some(Place::Within(to, rest, second)),
            _ => Some(Place::At(to)),
        }
    }

    /// The state that starts a token. A letter that starts none shows that the lane began inside a string,
    /// and unless it goes on there, it takes every later closing quote for an opening one.
    fn restart(&self, byte: &Byte) -> (Place, Role) {
        match (self.step(&self.entries, byte), byte, self.string) {
            (None, Byte::Narrow { is_letter: true, .. }, Some(string)) => (Place::At(string), Role::Guessed),
            (place, ..) => (place.unwrap_or(Place::Lost), Role::First),
        }
    }

    /// The next state, unless the token has ended.
    fn go_on(&self, (place, role): (Place, Role), byte: &Byte) -> Option<(Place, Role)> {
        let place = match (place, byte) {
            (Place::At(state), _) => self.step(&[state], byte)?,
            (Place::Within(to, rest, (low, high)), Byte::Continuation(byte))
                if (low..=high).contains(byte) =>
            {
                match rest {
                    1 => Place::At(to),
                    _ => Place::Within(to, rest - 1, (0x80, 0xBF)),
                }
            }
            (Place::Lost, Byte::Continuation(_)) => Place::Lost,
            _ => return None,
        };
        Some((place, if role == Role::Guessed { role } else { Role::Later }))
    }

    /// The action of a token that ends in a state, if it is plain and the same whatever ends it.
    fn action(&self, (place, role): (Place, Role)) -> u32 {
        let (Place::At(state), Role::First | Role::Later) = (place, role) else { return 0 };
        let scanner = self.scanner;
        let action = scanner.machine.label(StateId::new(state));
        let ends =
            scanner.neighbours.iter().enumerate().filter(|&(class, _)| scanner.step(state, class) == 0);
        let mut actions =
            ends.map(|(_, &after): (usize, &Neighbour)| scanner.action(state, after as usize) as u32);
        let action = if action <= scanner.last_action() {
            Some(action)
        } else {
            actions.next().filter(|&first| actions.all(|other| other == first))
        };
        action.filter(|&action| action <= scanner.skip_action()).unwrap_or(0)
    }
}

/// A state that a quote enters, and that letters keep and the same quote leaves.
fn string_state(scanner: &Scanner, entry: usize) -> Option<usize> {
    let step = |state: usize, byte: u8| scanner.step_on(state, byte);
    let inside = |quote: u8| {
        let state = step(step(entry, quote), b'a');
        let is_closed = scanner.machine.labels[step(state, quote)] != 0;
        (scanner.machine.labels[state] == 0 && is_closed && step(state, b'a') == state).then_some(state)
    };
    (0..128).find_map(inside)
}

impl Lanes {
    pub(crate) fn new(scanner: &Scanner) -> Result<Self, Obstacle> {
        let mut entries: Vec<usize> =
            scanner.machine.starts[..NEIGHBOURS].iter().map(|start| start.index()).collect();
        entries.dedup();
        let rules = Rules {
            scanner,
            string: string_state(scanner, entries[0]).filter(|_| scanner.is_data_format()),
            entries,
        };
        let mut bytes = Vec::new();
        let kinds: Vec<usize> =
            (0..=255).map(|byte| super::direct::number_in(&mut bytes, describe(scanner, byte))).collect();
        let restarts: Vec<(Place, Role)> = bytes.iter().map(|byte| rules.restart(byte)).collect();

        let (mut states, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number = |state: (Place, Role), states: &mut Vec<(Place, Role)>| {
            *numbers.entry(state).or_insert_with(|| {
                states.push(state);
                states.len() as u32 - 1
            })
        };
        // Every lane begins in state 0, from which a byte starts a token.
        for &state in
            [(Place::Lost, Role::First)].iter().chain(&restarts).filter(|state| state.1 == Role::First)
        {
            number(state, &mut states);
        }
        let first_states = states.len();

        let restarts: Vec<u32> = restarts.into_iter().map(|state| number(state, &mut states)).collect();
        let mut columns = vec![Vec::new(); bytes.len()];
        while let Some(&state) = states.get(columns[0].len()) {
            for ((column, byte), &restart) in columns.iter_mut().zip(&bytes).zip(&restarts) {
                column.push(rules.go_on(state, byte).map_or(restart, |next| number(next, &mut states)));
            }
            if states.len() * (bytes.len() + 4) > MOST_ENTRIES {
                return Err(Obstacle::TooLargeForLanes);
            }
        }

        let actions: Vec<u32> = states.iter().map(|&state| rules.action(state)).collect();
        if actions.iter().all(|&action| action == 0) {
            return Err(Obstacle::NoPlainToken);
        }
        Self::packed(&kinds, &columns, &actions, first_states).ok_or(Obstacle::TooLargeForLanes)
    }

    fn packed(kinds: &[usize], columns: &[Vec<u32>], actions: &[u32], first_states: usize) -> Option<Self> {
        let mut distinct = Interner::default();
        let classes: Vec<u32> = columns.iter().map(|column| distinct.intern(column) as u32 + 1).collect();
        let width = |scale: usize| (distinct.len() + 1).div_ceil(scale);
        let scale = [1, 2, 4].into_iter().find(|&scale| width(scale) * actions.len() < 1 << 16)?;
        let mut next = Vec::new();
        for (state, action) in actions.iter().enumerate() {
            next.push(action.wrapping_sub(1) & 0xFFFF);
            next.extend((0..distinct.len()).map(|class| distinct.key(class)[state] * width(scale) as u32));
            next.resize((state + 1) * width(scale) * scale, 0);
        }
        // Generated code reads actions and the first states as signed, and classes as bytes.
        let fits = first_states * width(scale) < 1 << 15
            && distinct.len() < 256
            && actions.iter().all(|&action| action < 1 << 15);
        fits.then(|| Self {
            classes: kinds.iter().map(|&kind| classes[kind]).collect(),
            next,
            scale,
            width: width(scale) * scale,
            first_states,
        })
    }

    /// Whether the automaton is small enough to step on two bytes at once. A state is then `width` times its offset.
    pub(crate) fn steps_in_pairs(&self) -> bool {
        self.next.len() * self.width < 1 << 16 && self.first_states * self.width * self.width < 1 << 15
    }

    /// The number below which a state begins a token.
    pub(crate) fn first_states(&self) -> usize {
        self.first_states
            * if self.steps_in_pairs() { self.width * self.width } else { self.width / self.scale }
    }

    /// How many tokens a block must give for the lanes to beat direct code.
    pub(crate) fn block_cost(is_predictable: bool) -> usize {
        10 * LANES * LANE / if is_predictable { DATA_BREAK_EVEN } else { BREAK_EVEN }
    }
}
