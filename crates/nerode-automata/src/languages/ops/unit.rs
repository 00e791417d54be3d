//! Where an automaton over bytes meets one over characters, a character stands for its bytes in UTF-8.
//!
//! Both number their symbols from 0, so without this the byte `\xE9` would pass for the character `é`.

use std::borrow::Cow;
use std::convert::Infallible;

use crate::{Limit, LimitError, Limits, Nfa, SymbolSet, Universe};

/// What one symbol of an automaton is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A byte.
    Byte,
    /// A Unicode scalar value.
    Character,
}

pub(super) fn beyond_ascii() -> SymbolSet {
    SymbolSet::from_ranges([(0x80, Universe::FIRST_NAMED - 1)])
}

impl Unit {
    /// The unit of a universe's symbols.
    pub fn of(universe: &Universe) -> Self {
        if universe.is_bytes() { Self::Byte } else { Self::Character }
    }

    /// Whether some of these universes have bytes and others characters.
    pub fn is_mixed<'a>(universes: impl IntoIterator<Item = &'a Universe>) -> bool {
        let mut units = universes.into_iter().map(Self::of);
        units.next().is_some_and(|first| units.any(|unit| unit != first))
    }

    /// The unit to bring automata to before they are compared or combined, unless they already fit.
    /// Within ASCII, bytes are characters, so only an automaton that reads other bytes needs any encoding.
    pub fn shared(nfas: &[&Nfa]) -> Option<Self> {
        if !Self::is_mixed(nfas.iter().map(|nfa| nfa.alphabet().universe())) {
            return None;
        }
        let needs = |&unit: &Self| {
            nfas.iter().any(|nfa| Self::of(nfa.alphabet().universe()) == unit && reads_beyond_ascii(nfa))
        };
        [Self::Byte, Self::Character].into_iter().find(needs)
    }

    /// Two automata in their [shared](Self::shared) unit.
    pub(crate) fn align<'a>(nfas: [&'a Nfa; 2], limits: &Limits) -> Result<[Cow<'a, Nfa>; 2], LimitError> {
        let unit = Self::shared(&nfas);
        Ok([in_unit(nfas[0], unit, limits)?, in_unit(nfas[1], unit, limits)?])
    }

    /// [`align`](Self::align), for the operations that take no limits. The growth is linear.
    pub(super) fn align_freely(nfas: [&Nfa; 2]) -> [Cow<'_, Nfa>; 2] {
        let unit = Self::shared(&nfas);
        nfas.map(|nfa| {
            let Ok(converted) = nfa.convert(unit, |_, _| Ok::<(), Infallible>(()));
            converted
        })
    }
}

impl Nfa {
    fn convert<E>(
        &self,
        unit: Option<Unit>,
        check: impl Fn(usize, usize) -> Result<(), E>,
    ) -> Result<Cow<'_, Self>, E> {
        let own = self.alphabet().universe();
        Ok(match unit.filter(|&unit| unit != Unit::of(own)) {
            None => Cow::Borrowed(self),
            Some(Unit::Byte) => Cow::Owned(self.encode(check)?),
            Some(Unit::Character) => {
                let ascii = Universe::unicode().restricted(&own.unnamed().difference(&beyond_ascii()));
                Cow::Owned(self.with_universe(&ascii.with_names(own.names().iter().cloned())))
            }
        })
    }
}

/// Whether an NFA has a move on a byte or a character outside ASCII.
pub fn reads_beyond_ascii(nfa: &Nfa) -> bool {
    let wide = nfa.alphabet().classes_of(&beyond_ascii());
    let is_wide: Vec<bool> = nfa
        .sets()
        .map(|set| nfa.classes(set).iter().any(|class| wide.binary_search(class).is_ok()))
        .collect();
    nfa.states().flat_map(|state| nfa.moves(state)).any(|step| is_wide[step.on.index()])
}

/// The same language in the unit that [`Unit::shared`] chose.
pub fn in_unit<'a>(nfa: &'a Nfa, unit: Option<Unit>, limits: &Limits) -> Result<Cow<'a, Nfa>, LimitError> {
    nfa.convert(unit, |states, bytes| {
        limits.check(Limit::NfaStates, states)?;
        limits.check(Limit::Memory, bytes)
    })
}
