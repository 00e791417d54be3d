//! `^`, `\b` and the like. Each of the 18 depends only on what kind of neighbour stands on either side.

use std::sync::LazyLock;

use nerode_automata::{Symbol, SymbolSet};
use regex_syntax::hir::Look;

/// What stands next to a position, as far as these can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Neighbour {
    /// The start or end of the input.
    Edge,
    /// `\n`
    LineFeed,
    /// `\r`
    CarriageReturn,
    /// `[0-9A-Za-z_]`
    AsciiWord,
    /// Any other character of `\w`.
    UnicodeWord,
    /// Anything else, an invalid byte too.
    Other,
}

/// A set of [`Neighbour`]s, one bit each.
pub(crate) type NeighbourSet = u32;

static UNICODE_WORD: LazyLock<SymbolSet> = LazyLock::new(|| crate::symbols::built_in(r"\w"));

fn ascii_word() -> SymbolSet {
    SymbolSet::from_ranges([(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)])
}

impl Neighbour {
    /// Every kind, in the order of their numbers.
    pub(crate) const ALL: [Self; 6] =
        [Self::Edge, Self::LineFeed, Self::CarriageReturn, Self::AsciiWord, Self::UnicodeWord, Self::Other];

    /// The set of every kind.
    const ANY: NeighbourSet = 0b11_1111;

    /// The set of this kind alone.
    pub(crate) const fn bit(self) -> NeighbourSet {
        1 << self as u32
    }

    pub(crate) fn of(symbol: Symbol, bytes: bool) -> Self {
        match char::from_u32(symbol) {
            Some('\n') => Self::LineFeed,
            Some('\r') => Self::CarriageReturn,
            Some('0'..='9' | 'A'..='Z' | 'a'..='z' | '_') => Self::AsciiWord,
            Some(other) if !bytes && regex_syntax::is_word_character(other) => Self::UnicodeWord,
            _ => Self::Other,
        }
    }
}

/// An assertion as a truth table over the neighbours before and after.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Guard(u64);

impl Guard {
    pub(crate) fn new(look: Look) -> Self {
        let pairs = Neighbour::ALL.into_iter().flat_map(|before| Neighbour::ALL.map(|after| (before, after)));
        Self(
            pairs.enumerate().fold(0, |table, (bit, (before, after))| {
                table | u64::from(holds(look, before, after)) << bit
            }),
        )
    }

    /// The neighbours after the position with which the assertion holds.
    pub(crate) fn allowed_after(self, before: Neighbour) -> NeighbourSet {
        (self.0 >> (6 * before as u32)) as NeighbourSet & Neighbour::ANY
    }

    fn tells_apart(self, a: Neighbour, b: Neighbour) -> bool {
        let differs_after = |before| {
            (self.allowed_after(before) & a.bit() == 0) != (self.allowed_after(before) & b.bit() == 0)
        };
        self.allowed_after(a) != self.allowed_after(b) || Neighbour::ALL.into_iter().any(differs_after)
    }

    pub(crate) fn needs_unicode(self) -> bool {
        self.tells_apart(Neighbour::UnicodeWord, Neighbour::Other)
    }

    /// The sets that the alphabet must respect, so that one symbol can speak for its class.
    pub(crate) fn sets(self) -> Vec<SymbolSet> {
        let mut sets = Vec::new();
        for (kind, symbol) in [(Neighbour::LineFeed, 0x0A), (Neighbour::CarriageReturn, 0x0D)] {
            sets.extend(self.tells_apart(kind, Neighbour::Other).then(|| SymbolSet::single(symbol)));
        }
        if self.needs_unicode() {
            sets.push(UNICODE_WORD.clone());
        } else if self.tells_apart(Neighbour::AsciiWord, Neighbour::Other) {
            sets.push(ascii_word());
        }
        sets
    }
}

fn holds(look: Look, before: Neighbour, after: Neighbour) -> bool {
    use Neighbour::{AsciiWord, CarriageReturn, Edge, LineFeed, UnicodeWord};
    let ascii = (before == AsciiWord, after == AsciiWord);
    let unicode = (ascii.0 || before == UnicodeWord, ascii.1 || after == UnicodeWord);
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => {
            matches!(before, Edge | LineFeed) || (before == CarriageReturn && after != LineFeed)
        }
        Look::EndCRLF => {
            matches!(after, Edge | CarriageReturn) || (after == LineFeed && before != CarriageReturn)
        }
        Look::WordAscii => ascii.0 != ascii.1,
        Look::WordAsciiNegate => ascii.0 == ascii.1,
        Look::WordUnicode => unicode.0 != unicode.1,
        Look::WordUnicodeNegate => unicode.0 == unicode.1,
        Look::WordStartAscii => ascii == (false, true),
        Look::WordEndAscii => ascii == (true, false),
        Look::WordStartUnicode => unicode == (false, true),
        Look::WordEndUnicode => unicode == (true, false),
        Look::WordStartHalfAscii => !ascii.0,
        Look::WordEndHalfAscii => !ascii.1,
        Look::WordStartHalfUnicode => !unicode.0,
        Look::WordEndHalfUnicode => !unicode.1,
    }
}
