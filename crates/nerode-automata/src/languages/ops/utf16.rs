//! Automata over the code units of UTF-16, as automata over characters.

use rustc_hash::FxHashMap;

use crate::store::bits::Marks;
use crate::{
    Alphabet, ClassId, LimitError, Meter, Move, Nfa, NfaBuilder, RawBuilder, SetId, Symbol, SymbolSet,
    Universe, metered_alphabet,
};

/// The characters that take two units.
pub const ASTRAL: (Symbol, Symbol) = (0x1_0000, 0x10_FFFF);
/// The units that stand only in pairs.
pub const SURROGATES: (Symbol, Symbol) = (0xD800, 0xDFFF);
const FIRST_LOW: Symbol = 0xDC00;

/// The unit of a symbol, and any second one.
pub fn utf16_units(symbol: Symbol) -> (Symbol, Option<Symbol>) {
    match (ASTRAL.0..=ASTRAL.1).contains(&symbol).then(|| symbol - ASTRAL.0) {
        Some(offset) => (SURROGATES.0 + (offset >> 10), Some(FIRST_LOW + (offset & 0x3FF))),
        None => (symbol, None),
    }
}

/// The characters whose first unit is in one set, and whose second is in another.
pub fn utf16_pairs(firsts: &SymbolSet, seconds: &SymbolSet) -> SymbolSet {
    let highs = firsts.intersection(&SymbolSet::from_ranges([(SURROGATES.0, FIRST_LOW - 1)]));
    let lows = seconds.intersection(&SymbolSet::from_ranges([(FIRST_LOW, SURROGATES.1)]));
    SymbolSet::from_ranges(highs.iter().flat_map(|high| {
        let character = move |low: Symbol| ASTRAL.0 + ((high - SURROGATES.0) << 10) + (low - FIRST_LOW);
        lows.ranges().iter().map(move |&(first, last)| (character(first), character(last)))
    }))
}

/// The units that the strings of a universe are made of.
pub fn utf16_universe(universe: &Universe) -> Universe {
    let narrow = universe.symbols().difference(&SymbolSet::from_ranges([ASTRAL]));
    let surrogates = SymbolSet::from_ranges((narrow != *universe.symbols()).then_some(SURROGATES));
    universe.with_symbols(narrow.union(&surrogates))
}

/// The sets of characters that an alphabet of units tells apart.
pub fn utf16_sets(units: &Alphabet, meter: &mut Meter) -> Result<Vec<SymbolSet>, LimitError> {
    let (any, mut sets, mut bytes) = (SymbolSet::from_ranges([SURROGATES]), Vec::new(), 0);
    for class in units.classes().map(|class| units.symbols(class)) {
        for set in [class.clone(), utf16_pairs(class, &any), utf16_pairs(&any, class)] {
            meter.spend(8 * set.ranges().len());
            bytes += size_of_val(set.ranges());
            sets.extend((!set.is_empty()).then_some(set));
        }
        meter.check(0, bytes)?;
    }
    Ok(sets)
}

/// The strings over a universe whose UTF-16 an automaton over [`utf16_universe`] accepts. States keep their numbers.
pub fn nfa_of_utf16(nfa: &Nfa, universe: &Universe, meter: &mut Meter) -> Result<Nfa, LimitError> {
    let alphabet = metered_alphabet(universe, &utf16_sets(nfa.alphabet(), meter)?, meter)?;
    let class_of = |unit: Symbol| nfa.alphabet().class_of(unit).unwrap_or_default();
    let units =
        alphabet.classes().map(|class| utf16_units(alphabet.symbols(class).first().unwrap_or_default()));
    let units: Vec<(ClassId, Option<ClassId>)> =
        units.map(|(first, second)| (class_of(first), second.map(class_of))).collect();
    let has = |set: SetId, class: ClassId| nfa.classes(set).binary_search(&class).is_ok();
    meter.spend(4 * units.len() * nfa.set_count());
    meter.check(0, 0)?;
    let begins_pair: Vec<bool> =
        nfa.sets().map(|set| units.iter().any(|unit| unit.1.is_some() && has(set, unit.0))).collect();

    let (mut builder, mut seen) = (NfaBuilder::new(alphabet), Marks::new(nfa.state_count()));
    let mut sets: FxHashMap<(SetId, Option<SetId>), SetId> = FxHashMap::default();
    nfa.starts().iter().for_each(|&start| builder.add_start(start));
    for state in nfa.states() {
        builder.add_state(nfa.is_accepting(state));
        nfa.empty_moves(state).iter().for_each(|&to| builder.add_empty_move(state, to));
        for first in nfa.moves(state) {
            let mut seconds: Vec<Option<&Move>> = vec![None];
            if begins_pair[first.on.index()] {
                nfa.close(&mut vec![first.to], &mut seen, |between| {
                    meter.spend(8);
                    seconds.extend(nfa.moves(between).iter().map(Some));
                });
            }
            for second in seconds {
                let on = *sets.entry((first.on, second.map(|it| it.on))).or_insert_with(|| {
                    meter.spend(8 * units.len());
                    let fits = |(_, unit): &(usize, &(ClassId, Option<ClassId>))| match (unit.1, second) {
                        (Some(low), Some(second)) => has(first.on, unit.0) && has(second.on, low),
                        (low, second) => low.is_none() && second.is_none() && has(first.on, unit.0),
                    };
                    builder.class_set(units.iter().enumerate().filter(fits).map(|it| ClassId::new(it.0)))
                });
                builder.add_move(state, on, second.unwrap_or(first).to);
                meter.spend(8);
            }
            meter.check(0, 2 * builder.bytes() + 32 * sets.len())?;
        }
    }
    Ok(builder.build())
}
