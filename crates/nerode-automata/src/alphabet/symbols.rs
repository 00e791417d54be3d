//! Symbols and sets of them.

/// A Unicode scalar value, a byte, or from `0x110000` on a named symbol such as `coin`.
/// A [`Universe`](crate::Universe) says which.
pub type Symbol = u32;

/// A set of symbols, as sorted inclusive ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolSet {
    ranges: Vec<(Symbol, Symbol)>,
}

impl SymbolSet {
    /// The symbols in any of these inclusive ranges, which may come in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(first, last)| first <= last).collect();
        ranges.sort();
        ranges.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1.saturating_add(1);
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self { ranges }
    }

    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self { ranges: vec![(symbol, symbol)] }
    }

    /// The inclusive ranges, in order.
    pub fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.ranges
    }

    /// The symbols, in order.
    pub fn iter(&self) -> impl Iterator<Item = Symbol> + Clone + '_ {
        self.ranges.iter().flat_map(|&(first, last)| first..=last)
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|&(first, last)| (last - first) as usize + 1).sum()
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The smallest symbol.
    pub fn first(&self) -> Option<Symbol> {
        self.ranges.first().map(|range| range.0)
    }

    /// The smallest symbol that is not below `from`.
    pub(crate) fn first_from(&self, from: Symbol) -> Option<Symbol> {
        let at = self.ranges.partition_point(|range| range.1 < from);
        self.ranges.get(at).map(|range| range.0.max(from))
    }

    /// Whether the symbol is in the set.
    pub fn contains(&self, symbol: Symbol) -> bool {
        self.first_from(symbol) == Some(symbol)
    }

    /// The symbols in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.ranges.iter().chain(&other.ranges).copied())
    }

    /// The symbols in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut ranges = Vec::new();
        for &(first, last) in &self.ranges {
            let from = other.ranges.partition_point(|range| range.1 < first);
            let overlapping = other.ranges[from..].iter().take_while(|range| range.0 <= last);
            ranges.extend(overlapping.map(|range| (range.0.max(first), range.1.min(last))));
        }
        Self { ranges }
    }

    /// The symbols in this set and not in the other.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let mut gaps = Vec::with_capacity(other.ranges.len() + 1);
        let mut next = Some(0);
        for &(first, last) in &other.ranges {
            gaps.extend(next.filter(|&next| next < first).map(|next| (next, first - 1)));
            next = last.checked_add(1);
        }
        gaps.extend(next.map(|next| (next, Symbol::MAX)));
        self.intersection(&Self { ranges: gaps })
    }
}

impl FromIterator<Symbol> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = Symbol>>(symbols: I) -> Self {
        Self::from_ranges(symbols.into_iter().map(|symbol| (symbol, symbol)))
    }
}
