//! How the lanes read characters of several bytes.

use nerode_automata::{Alphabet, Interner, Symbol, SymbolSet};
use rustc_hash::FxHashMap;

/// What a character does, in the caller's numbers.
pub(super) type Outcome = u32;

/// A place inside a character.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Within {
    rest: Rest,
    /// How many bytes remain, and the range of the next.
    remaining: u8,
    next: (u8, u8),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Rest {
    /// The bytes so far decide the outcome.
    Decided(Outcome),
    /// The outcomes have this number, and the bytes so far these bits.
    Open(usize, Symbol),
}

pub(super) enum Step {
    Within(Within),
    Done(Outcome),
    /// It is not valid, or not worth the states.
    Unknown,
}

impl Within {
    pub(super) fn outcome(self) -> Option<Outcome> {
        if let Rest::Decided(outcome) = self.rest { Some(outcome) } else { None }
    }

    /// Whether it is in a character of three bytes that is not decided yet. There are hundreds of such places.
    pub(super) fn is_one_of_many(self) -> bool {
        matches!(self.rest, Rest::Open(_, bits) if bits >= 0x800 || self.remaining > 1)
    }
}

pub(super) struct Decoder<'a> {
    alphabet: &'a Alphabet,
    /// The classes that have a character outside ASCII.
    wide_classes: Vec<usize>,
    /// Lists of an outcome for each class.
    outcomes: Interner,
    classes: FxHashMap<(Symbol, Symbol), Vec<usize>>,
}

impl<'a> Decoder<'a> {
    pub(super) fn new(alphabet: &'a Alphabet) -> Self {
        let wide = alphabet.classes_of(&SymbolSet::from_ranges([(0x80, char::MAX as Symbol)]));
        let wide_classes = wide.iter().map(|class| class.index()).collect();
        Self { alphabet, wide_classes, outcomes: Interner::default(), classes: FxHashMap::default() }
    }

    /// The number for the outcomes of all classes. The states of keywords share one with the names' state.
    pub(super) fn number(&mut self, mut outcome: impl FnMut(usize) -> Outcome) -> usize {
        let mut outcomes = vec![0; self.alphabet.class_count()];
        self.wide_classes.iter().for_each(|&class| outcomes[class] = outcome(class));
        self.outcomes.intern(&outcomes)
    }

    /// Reads a character's first byte, which is not ASCII.
    pub(super) fn first(&mut self, outcomes: usize, byte: u8) -> Step {
        let (remaining, next) = match byte {
            0xC2..=0xDF => (1, (0x80, 0xBF)),
            0xE0 => (2, (0xA0, 0xBF)),
            0xED => (2, (0x80, 0x9F)),
            0xE1..=0xEF => (2, (0x80, 0xBF)),
            0xF0 => (3, (0x90, 0xBF)),
            0xF1..=0xF3 => (3, (0x80, 0xBF)),
            0xF4 => (3, (0x80, 0x8F)),
            _ => return Step::Unknown,
        };
        let bits = (Symbol::from(byte) & 0x3F >> remaining) << (6 * remaining);
        match self.narrowed(outcomes, bits, remaining, next) {
            // Few texts have names with characters of four bytes.
            Rest::Open(..) if remaining == 3 => Step::Unknown,
            rest => Step::Within(Within { rest, remaining, next }),
        }
    }

    /// Reads a later byte.
    pub(super) fn next(&mut self, within: Within, byte: u8) -> Step {
        const ANY: (u8, u8) = (0x80, 0xBF);
        if !(within.next.0..=within.next.1).contains(&byte) {
            return Step::Unknown;
        }
        let remaining = within.remaining - 1;
        let rest = match within.rest {
            Rest::Open(outcomes, bits) => {
                self.narrowed(outcomes, bits | Symbol::from(byte & 0x3F) << (6 * remaining), remaining, ANY)
            }
            decided => decided,
        };
        match rest {
            Rest::Decided(outcome) if remaining == 0 => Step::Done(outcome),
            _ => Step::Within(Within { rest, remaining, next: ANY }),
        }
    }

    fn narrowed(&mut self, outcomes: usize, bits: Symbol, remaining: u8, next: (u8, u8)) -> Rest {
        let range = match remaining.checked_sub(1).map(|after| 6 * after) {
            Some(shift) => {
                let start = |byte: u8| bits | Symbol::from(byte & 0x3F) << shift;
                (start(next.0), start(next.1) + (1 << shift) - 1)
            }
            None => (bits, bits),
        };
        let classes = self.classes.entry(range).or_insert_with(|| {
            self.alphabet
                .classes_of(&SymbolSet::from_ranges([range]))
                .iter()
                .map(|class| class.index())
                .collect()
        });
        let of = self.outcomes.key(outcomes);
        match classes.iter().all(|&class| of[class] == of[classes[0]]) {
            true => Rest::Decided(of[classes[0]]),
            false => Rest::Open(outcomes, bits),
        }
    }
}
