//! Which symbols exist, and how strings of them are written.

use crate::{Symbol, SymbolSet};

/// All the symbols that strings may use: characters or bytes, and perhaps named symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Universe {
    symbols: SymbolSet,
    bytes: bool,
    /// Sorted, so that equal universes number them alike.
    names: Vec<String>,
}

impl Universe {
    /// The number of the first named symbol, just past the characters.
    pub const FIRST_NAMED: Symbol = 0x11_0000;

    /// All Unicode scalar values.
    pub fn unicode() -> Self {
        let symbols = SymbolSet::from_ranges([(0, 0xD7FF), (0xE000, 0x10_FFFF)]);
        Self { symbols, bytes: false, names: Vec::new() }
    }

    /// The 256 bytes.
    pub fn bytes() -> Self {
        Self { symbols: SymbolSet::from_ranges([(0, 255)]), bytes: true, names: Vec::new() }
    }

    /// The characters of a string.
    pub fn of_chars(chars: &str) -> Self {
        Self::unicode().restricted(&chars.chars().map(Symbol::from).collect())
    }

    /// This universe cut down to the characters or bytes in a set, with no named symbols.
    #[must_use]
    pub fn restricted(&self, set: &SymbolSet) -> Self {
        Self { symbols: self.unnamed().intersection(set), bytes: self.bytes, names: Vec::new() }
    }

    /// This universe with more named symbols. Named symbols are numbered anew.
    #[must_use]
    pub fn with_names(&self, names: impl IntoIterator<Item = String>) -> Self {
        let mut names: Vec<String> = self.names.iter().cloned().chain(names).collect();
        names.sort();
        names.dedup();
        let named = (Self::FIRST_NAMED, Self::FIRST_NAMED + names.len() as Symbol - 1);
        Self { symbols: self.unnamed().union(&SymbolSet::from_ranges([named])), bytes: self.bytes, names }
    }

    /// The symbols of both. Beside characters, a byte counts as the character with its number.
    #[must_use]
    // Inline, so that a lexer's build does not compile a sort of strings.
    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        let symbols = self.unnamed().union(&other.unnamed());
        let bytes = (self.bytes || other.bytes) && symbols.first_from(256).is_none();
        Self { symbols, bytes, names: self.names.clone() }.with_names(other.names.iter().cloned())
    }

    /// Every symbol.
    pub fn symbols(&self) -> &SymbolSet {
        &self.symbols
    }

    /// The characters or bytes, without the named symbols.
    pub fn unnamed(&self) -> SymbolSet {
        self.symbols.intersection(&SymbolSet::from_ranges([(0, Self::FIRST_NAMED - 1)]))
    }

    /// Whether symbols are bytes rather than characters.
    pub fn is_bytes(&self) -> bool {
        self.bytes
    }

    /// The named symbols, in order.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The name of a named symbol.
    pub fn name(&self, symbol: Symbol) -> Option<&str> {
        self.names.get(symbol.checked_sub(Self::FIRST_NAMED)? as usize).map(String::as_str)
    }

    /// The symbol with this name.
    pub fn named(&self, name: &str) -> Option<Symbol> {
        let at = self.names.binary_search_by(|known| known.as_str().cmp(name)).ok()?;
        Some(Self::FIRST_NAMED + at as Symbol)
    }

    /// This universe with other symbols, which may be surrogates, and the same names.
    pub(crate) fn with_symbols(&self, symbols: SymbolSet) -> Self {
        Self { symbols, ..self.clone() }
    }

    /// All characters or all bytes, whichever this universe's symbols are.
    pub(crate) fn all_unnamed(&self) -> Self {
        if self.bytes { Self::bytes() } else { Self::unicode() }
    }

    /// A set of this universe as a set of another, which may number its names differently or lack some.
    pub(crate) fn translate(&self, set: &SymbolSet, other: &Self) -> SymbolSet {
        if self.names.is_empty() || self.names == other.names {
            return set.clone();
        }
        let named = set.intersection(&SymbolSet::from_ranges([(Self::FIRST_NAMED, Symbol::MAX)]));
        set.difference(&named)
            .union(&named.iter().filter_map(|symbol| other.named(self.name(symbol)?)).collect())
    }

    /// A string as text. Named symbols get spaces between them, and a byte is the character with its
    /// number.
    pub fn spell(&self, word: &[Symbol]) -> String {
        let spaced = word.iter().any(|&symbol| symbol >= Self::FIRST_NAMED)
            || (!self.names.is_empty() && !self.symbols.contains(u32::from(' ')));
        let mut text = String::new();
        for (at, &symbol) in word.iter().enumerate() {
            if spaced && at > 0 {
                text.push(' ');
            }
            match self.name(symbol) {
                Some(name) => text.push_str(name),
                None => text.push(char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER)),
            }
        }
        text
    }

    /// The string that a text stands for: its characters, its UTF-8 bytes, or where there are named
    /// symbols, the symbols between its spaces. The result may hold symbols outside the universe.
    pub fn read(&self, text: &str) -> Vec<Symbol> {
        let unnamed = |text: &str| -> Vec<Symbol> {
            if self.bytes {
                text.bytes().map(Symbol::from).collect()
            } else {
                text.chars().map(Symbol::from).collect()
            }
        };
        if self.names.is_empty() {
            return unnamed(text);
        }
        let parts: Vec<&str> = text.split(' ').filter(|part| !part.is_empty()).collect();
        let (mut word, mut at) = (Vec::new(), 0);
        let most_parts = self.names.iter().map(|name| name.split(' ').count()).max().unwrap_or(1);
        while at < parts.len() {
            // A name may itself hold spaces: take the longest that fits.
            let mut ends = (at + 1..=parts.len().min(at + most_parts)).rev();
            match ends.find_map(|end| Some((self.named(&parts[at..end].join(" "))?, end))) {
                Some((symbol, end)) => (word.push(symbol), at = end),
                None => (word.extend(unnamed(parts[at])), at += 1),
            };
        }
        let is_plain_text =
            self.symbols.contains(u32::from(' ')) && word.iter().all(|&s| s < Self::FIRST_NAMED);
        if is_plain_text { unnamed(text) } else { word }
    }
}
