//! Which symbol to show when any of a class would do.

use crate::{Alphabet, ClassId, StateId, Symbol, SymbolSet, Universe};

/// Ranges in order of preference, each with the cost of showing one of its symbols.
const PREFERRED: [(Symbol, Symbol, u32); 7] = [
    (0x61, 0x7A, 0),
    (0x30, 0x39, 0),
    (0x41, 0x5A, 0),
    (Universe::FIRST_NAMED, Symbol::MAX, 0),
    (0x21, 0x7E, 1),
    (0x20, 0x20, 2),
    (0x09, 0x0A, 64),
];
const OTHER_LETTER: u32 = 16;
const OTHER_VISIBLE: u32 = 32;
const INVISIBLE: u32 = 256;

/// A class's most readable symbol. Lower is better, by the derived order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Example {
    pub(crate) cost: u32,
    rank: usize,
    pub(crate) symbol: Symbol,
}

fn example(set: &SymbolSet, bytes: bool) -> Example {
    let preferred = PREFERRED.iter().enumerate().find_map(|(rank, &(first, last, cost))| {
        set.first_from(first).filter(|&symbol| symbol <= last).map(|symbol| Example { cost, rank, symbol })
    });
    if let Some(example) = preferred.filter(|example| example.cost < OTHER_LETTER) {
        return example;
    }
    // Looking at the start of each range finds a visible character without visiting a million.
    let candidates = set.ranges().iter().flat_map(|&(first, last)| (first.max(0xA1)..=last).take(40));
    let mut best = preferred;
    for symbol in candidates.take(if bytes { 0 } else { 400 }) {
        let Some(character) = char::from_u32(symbol) else { continue };
        if character.escape_debug().len() == 1 && !character.is_whitespace() {
            if character.is_alphanumeric() && symbol >= 0xC0 {
                return Example { cost: OTHER_LETTER, rank: 0, symbol };
            }
            let visible = Example { cost: OTHER_VISIBLE, rank: 0, symbol };
            best = Some(best.map_or(visible, |best| best.min(visible)));
        }
    }
    best.unwrap_or(Example { cost: INVISIBLE, rank: 0, symbol: set.first().unwrap_or(0) })
}

impl Alphabet {
    /// The symbol of a class that a person reads most easily.
    pub fn example(&self, class: ClassId) -> Symbol {
        self.examples()[class.index()].symbol
    }

    /// The most readable symbol of some classes.
    #[doc(hidden)]
    pub fn best_example(&self, classes: impl Iterator<Item = ClassId>) -> Option<Symbol> {
        classes.map(|class| self.examples()[class.index()]).min().map(|example| example.symbol)
    }

    /// For each class, how many have a more readable symbol.
    #[doc(hidden)]
    pub fn readability_ranks(&self) -> Vec<usize> {
        // The search for paths sorts pairs of this type too, so build scripts compile one sort for both.
        let mut order: Vec<(Example, StateId)> =
            self.examples().iter().copied().zip((0..).map(StateId)).collect();
        order.sort_unstable();
        let mut ranks = vec![0; order.len()];
        order.iter().enumerate().for_each(|(rank, (_, class))| ranks[class.index()] = rank);
        ranks
    }

    /// The most readable symbol of every class.
    pub(crate) fn examples(&self) -> &[Example] {
        let find = |class| example(self.symbols(class), self.universe().is_bytes());
        self.example_cache().get_or_init(|| self.classes().map(find).collect())
    }
}
