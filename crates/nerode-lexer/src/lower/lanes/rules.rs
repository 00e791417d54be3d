//! The states of the lanes, and where each byte takes them.

use nerode_runtime::layout::Table;
use nerode_runtime::machine::Machine;
use rustc_hash::FxHashMap;

use super::MOST_MODES;
use super::quotes::{Quote, quotes};
use super::utf8::{Decoder, Outcome, Step, Within};
use crate::lower::Scanner;
use crate::spec::ModeChange;

/// The outcome of a character that ends the token. Any other is a state and a neighbour, or `UNDECIDED`.
const ENDS: Outcome = 0;
const UNDECIDED: Outcome = Outcome::MAX;

/// The most bytes of a gap, each of which takes a row. Indentation is seldom deeper.
const LONGEST_GAP: usize = 48;
/// The rows that the gaps of all modes may take.
const GAP_ROWS: usize = 4 * LONGEST_GAP;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Place {
    /// In a state of the scanner. If a token can end there, the neighbour says which entry follows.
    At {
        state: usize,
        neighbour: usize,
    },
    Within(Within),
    /// In a token that only the ordinary scanner can read, or before the lane's first byte.
    Lost,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Role {
    First,
    Later,
    /// In a token whose start is a guess.
    Guessed,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub(super) place: Place,
    pub(super) role: Role,
    pub(super) mode: usize,
    /// The bytes of skipped white space up to here.
    pub(super) gap: usize,
    /// The inside of the quoted token that the last byte has closed.
    closed: Option<usize>,
}

impl State {
    pub(super) fn new(place: Place, role: Role, mode: usize) -> Self {
        Self { place, role, mode, gap: 0, closed: None }
    }

    /// Between two quotes of the main mode.
    pub(super) fn inside(state: usize, role: Role) -> Self {
        Self::new(Place::At { state, neighbour: 0 }, role, 0)
    }

    /// What stands in for it if it gets no row.
    pub(super) fn lost(self) -> Self {
        Self::new(Place::Lost, if self.role == Role::First { Role::First } else { Role::Later }, self.mode)
    }

    /// What the next byte leads to if it stays in the token.
    fn then(self, place: Place) -> Self {
        Self::new(place, if self.role == Role::Guessed { self.role } else { Role::Later }, self.mode)
    }
}

/// Where the bytes outside ASCII lead, or `None` for one that ends the token.
type WideRow = Vec<Option<Place>>;

pub(super) struct Rules<'a> {
    scanner: &'a Scanner,
    pub(super) quotes: Vec<Quote>,
    decoder: Decoder<'a>,
    wide_rows: FxHashMap<usize, WideRow>,
    /// For each neighbour, the first after which every mode starts alike.
    alike: Vec<usize>,
    /// For each mode, the one that most likely returns after a `pop`.
    outer: Vec<usize>,
}

impl<'a> Rules<'a> {
    pub(super) fn new(scanner: &'a Scanner) -> Self {
        let (modes, mut firsts) = (scanner.mode_count.min(MOST_MODES), FxHashMap::default());
        let entries = |neighbour: usize| {
            Vec::from_iter((0..modes).map(|mode| scanner.entries_after(mode, Some(neighbour))))
        };
        let alike =
            (0..scanner.shape.neighbours).map(|own| *firsts.entry(entries(own)).or_insert(own)).collect();
        let mut outer = vec![0; scanner.mode_count];
        for (mode, row) in scanner.entries().chunks(scanner.befores).enumerate().take(modes).rev() {
            let actions =
                scanner.machine.reachable(row).into_iter().flat_map(|state| scanner.actions_of(state));
            for effect in actions.filter_map(|action| scanner.effect(action)) {
                match effect.change {
                    ModeChange::Push(inner) if inner != mode => outer[inner] = mode,
                    _ => {}
                }
            }
        }
        let decoder = Decoder::new(&scanner.alphabet);
        Self { scanner, quotes: quotes(scanner), decoder, wide_rows: FxHashMap::default(), alike, outer }
    }

    /// The kind of a token that ends in a state, as the run time's `Fact::Kind` describes it.
    pub(super) fn kind(&self, state: State) -> u32 {
        let skip = self.scanner.skip_action();
        match self.action(state) {
            0 => self.scanner.last_action() + 1,
            action if action <= skip => action - 1,
            effect => effect,
        }
    }

    fn action(&self, state: State) -> u32 {
        match (state.place, state.role) {
            (_, Role::Guessed) | (Place::Within(_) | Place::Lost, _) => 0,
            (Place::At { state, .. }, _) => self.scanner.settled_action(state, false),
        }
    }

    /// The mode in which the next token starts, and the neighbour before it if that is known.
    pub(super) fn sequel(&self, state: State) -> (usize, Option<usize>) {
        let mode = match self.scanner.effect(self.action(state)).map(|effect| effect.change) {
            Some(ModeChange::Push(mode) | ModeChange::Switch(mode)) => mode,
            Some(ModeChange::Pop) => self.outer[state.mode],
            _ => state.mode,
        };
        let neighbour = match state.place {
            Place::At { state, neighbour } if self.scanner.machine.labels[state] != 0 => Some(neighbour),
            _ => None,
        };
        (if mode < MOST_MODES { mode } else { 0 }, neighbour)
    }

    /// The states that start a token, for each byte.
    pub(super) fn restarts(&mut self, (mode, neighbour): (usize, Option<usize>)) -> Vec<State> {
        let scanner = self.scanner;
        let places = self.places(&scanner.entries_after(mode, neighbour));
        // In a data format, a letter that starts no token shows that the lane began inside a string.
        let string =
            self.quotes.first().filter(|_| mode == 0 && scanner.is_data_format()).map(|quote| quote.inside);
        let restart = |(place, byte): (Option<Place>, u8)| match (place, string) {
            (None, Some(inside)) if byte.is_ascii_alphabetic() => State::inside(inside, Role::Guessed),
            (Some(place), _) if byte.is_ascii_whitespace() && self.is_skipped(place, mode) => {
                State { gap: 1, ..State::new(place, Role::Later, mode) }
            }
            _ => State::new(place.unwrap_or(Place::Lost), Role::First, mode),
        };
        places.into_iter().zip(0..=u8::MAX).map(restart).collect()
    }

    /// The next state for each byte, unless that ends the token.
    pub(super) fn successors(&mut self, from: State) -> Vec<Option<State>> {
        let is_later = |byte: u8| self.scanner.shape.is_utf8 && byte & 0xC0 == 0x80;
        let places: Vec<Option<Place>> = match from.place {
            Place::Lost => (0..=u8::MAX).map(|byte| is_later(byte).then_some(Place::Lost)).collect(),
            Place::Within(within) => {
                let later: Vec<bool> = (0..=u8::MAX).map(is_later).collect();
                let mut next = |byte: u8| {
                    place_after(self.decoder.next(within, byte), self.alike.len()).unwrap_or(Place::Lost)
                };
                (0..=u8::MAX).map(|byte| later[usize::from(byte)].then(|| next(byte))).collect()
            }
            Place::At { state, .. } => self.places(&[state]),
        };
        if from.gap > 0 {
            return self.widen_gap(from, places);
        }
        let mut row: Vec<Option<State>> = places.into_iter().map(|place| Some(from.then(place?))).collect();
        for quote in self.quotes.iter().filter(|_| from.mode == 0) {
            if let (Place::At { state, .. }, Some(next)) = (from.place, &mut row[usize::from(quote.byte)]) {
                next.closed = next.closed.or((state == quote.closing).then_some(quote.inside));
            }
        }
        // A letter seldom follows a closing quote, so that quote more likely opened a string.
        if let Some(inside) = from.closed {
            let letters = (0..=u8::MAX).filter(u8::is_ascii_alphabetic);
            letters.for_each(|letter| row[usize::from(letter)] = Some(State::inside(inside, Role::Guessed)));
        }
        row
    }

    /// Whether a token that ended at a place could be a part of a gap.
    fn is_skipped(&self, place: Place, mode: usize) -> bool {
        self.action(State::new(place, Role::Later, mode)) == self.scanner.skip_action()
    }

    /// The successors in a gap, which goes on through one skipped token or several.
    fn widen_gap(&mut self, from: State, places: Vec<Option<Place>>) -> Vec<Option<State>> {
        let longest = (GAP_ROWS / self.scanner.mode_count.min(MOST_MODES)).min(LONGEST_GAP);
        let restarts = self.restarts(self.sequel(from));
        let next = |(place, restart): (Option<Place>, State)| {
            let place = place.or((restart.gap > 0).then_some(restart.place))?;
            let is_gap = from.gap < longest && self.is_skipped(place, from.mode);
            Some(if is_gap { State { place, gap: from.gap + 1, ..from } } else { from.lost() })
        };
        places.into_iter().zip(restarts).map(next).collect()
    }

    /// Where each byte leads from all of some states.
    fn places(&mut self, states: &[usize]) -> Vec<Option<Place>> {
        let (scanner, alike) = (self.scanner, &self.alike);
        let count = alike.len();
        let outcome = |class: usize| match scanner.step(states[0], class) {
            first if states[1..].iter().any(|&state| scanner.step(state, class) != first) => UNDECIDED,
            to if scanner.machine.labels[to] == 0 => (to * count) as Outcome,
            to => (to * count + alike[scanner.neighbours[class]]) as Outcome,
        };
        let narrow = scanner.tables[Table::Class].iter();
        let mut places: Vec<Option<Place>> =
            narrow.map(|&class| place_of(outcome(class as usize), count)).collect();
        if scanner.shape.is_utf8 {
            let number = self.decoder.number(outcome);
            let first_bytes = || {
                (0x80..=u8::MAX)
                    .map(|byte| match byte {
                        0xC2..=0xF4 => place_after(self.decoder.first(number, byte), count),
                        _ => None,
                    })
                    .collect()
            };
            places.extend_from_slice(self.wide_rows.entry(number).or_insert_with(first_bytes));
        }
        places
    }
}

fn place_of(outcome: Outcome, neighbours: usize) -> Option<Place> {
    match outcome {
        ENDS => None,
        UNDECIDED => Some(Place::Lost),
        _ => {
            Some(Place::At { state: outcome as usize / neighbours, neighbour: outcome as usize % neighbours })
        }
    }
}

/// The place after a byte of a longer character, unless it shows that the character ends the token.
fn place_after(step: Step, neighbours: usize) -> Option<Place> {
    match step {
        Step::Done(outcome) => place_of(outcome, neighbours),
        Step::Within(within) => match within.outcome() {
            Some(outcome @ (ENDS | UNDECIDED)) => place_of(outcome, neighbours),
            _ => Some(Place::Within(within)),
        },
        Step::Unknown => Some(Place::Lost),
    }
}
