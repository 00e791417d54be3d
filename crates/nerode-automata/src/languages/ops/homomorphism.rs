//! Homomorphisms: each symbol stands for a string.

use std::collections::BTreeMap;

use crate::{
    Alphabet, Dfa, Edge, Limit, LimitError, Limits, Machine, Meter, Nfa, NfaBuilder, RawBuilder, Symbol,
    SymbolSet, Universe, dfa_of_machine, metered_alphabet, metered_classes,
};

/// A string for each of some symbols. Both are given as text: a symbol longer than one character is a
/// named symbol, and strings are read as [`Universe::read`] does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Homomorphism {
    images: BTreeMap<String, String>,
}

impl<S: Into<String>, T: Into<String>> FromIterator<(S, T)> for Homomorphism {
    fn from_iter<I: IntoIterator<Item = (S, T)>>(pairs: I) -> Self {
        Self { images: pairs.into_iter().map(|(symbol, image)| (symbol.into(), image.into())).collect() }
    }
}

fn symbol_in(universe: &Universe, text: &str) -> Option<Symbol> {
    let unnamed =
        || Some(universe.all_unnamed().read(text)).filter(|word| word.len() == 1).map(|word| word[0]);
    universe.named(text).or_else(unnamed)
}

impl Nfa {
    /// The image of the language. A symbol that the homomorphism does not mention stands for itself.
    pub fn map(&self, homomorphism: &Homomorphism, limits: &Limits) -> Result<Self, LimitError> {
        let old = self.alphabet().universe();
        let image = |(symbol, image): (&String, &String)| Some((symbol_in(old, symbol)?, old.read(image)));
        let images: BTreeMap<Symbol, Vec<Symbol>> = homomorphism.images.iter().filter_map(image).collect();
        let mapped: SymbolSet = images.keys().copied().collect();
        let kept =
            if old.unnamed() == old.all_unnamed().unnamed() { old.unnamed() } else { SymbolSet::default() };
        let symbols = old
            .symbols()
            .difference(&mapped)
            .union(&kept)
            .union(&images.values().flatten().copied().collect());
        let new = old
            .all_unnamed()
            .restricted(&symbols)
            .with_names(symbols.iter().filter_map(|symbol| Some(old.name(symbol)?.to_owned())));

        let symbols_of = |set| self.alphabet().symbols_of(self.classes(set).iter().copied());
        let (mut meter, mut unmapped) = (Meter::new(limits), Vec::new());
        for set in self.sets() {
            let symbols = symbols_of(set);
            meter.spend(8 * (self.classes(set).len() + mapped.ranges().len()));
            // It is kept in two parts: the symbols that are replaced, and the others.
            meter.hold(2 * (size_of_val(symbols.ranges()) + size_of_val(mapped.ranges())))?;
            unmapped.push(old.translate(&symbols.difference(&mapped), &new));
        }
        let single = |&symbol: &Symbol| old.translate(&SymbolSet::single(symbol), &new);
        let paths: BTreeMap<Symbol, Vec<SymbolSet>> =
            images.iter().map(|(&symbol, word)| (symbol, word.iter().map(single).collect())).collect();
        let alphabet = metered_alphabet(&new, unmapped.iter().chain(paths.values().flatten()), &mut meter)?;
        let mut builder = NfaBuilder::new(alphabet.clone());
        let number = |set| {
            let set = builder.class_set(metered_classes(&alphabet, set, &mut meter)?);
            meter.check(0, builder.bytes()).map(|()| set)
        };
        let unmapped = unmapped.iter().map(number).collect::<Result<Vec<_>, LimitError>>()?;
        let replaced: Vec<SymbolSet> = self.sets().map(|set| symbols_of(set).intersection(&mapped)).collect();

        let states: Vec<_> = self.states().map(|state| builder.add_state(self.is_accepting(state))).collect();
        self.starts().iter().for_each(|&start| builder.add_start(start));
        for from in states {
            self.empty_moves(from).iter().for_each(|&to| builder.add_empty_move(from, to));
            for step in self.moves(from) {
                builder.add_move(from, unmapped[step.on.index()], step.to);
                for symbol in replaced[step.on.index()].iter() {
                    let end = paths[&symbol].iter().fold(from, |at, set| {
                        let (on, next) = (builder.set(set), builder.add_state(false));
                        builder.add_move(at, on, next);
                        next
                    });
                    builder.add_empty_move(end, step.to);
                    limits.check(Limit::NfaStates, end.index())?;
                    meter.check(0, builder.bytes())?;
                }
            }
        }
        Ok(builder.build())
    }
}

impl Dfa {
    /// The inverse image: the strings of the homomorphism's symbols whose images are in the language.
    pub fn unmap(&self, homomorphism: &Homomorphism, limits: &Limits) -> Result<Self, LimitError> {
        let (old, images) = (self.alphabet.universe(), &homomorphism.images);
        let everything = old.all_unnamed();
        let characters = images.keys().filter_map(|text| symbol_in(&everything, text)).collect();
        let new = everything
            .restricted(&characters)
            .with_names(images.keys().filter(|text| symbol_in(&everything, text).is_none()).cloned());
        let images: BTreeMap<Symbol, Vec<Symbol>> = images
            .iter()
            .filter_map(|(text, image)| Some((symbol_in(&new, text)?, old.read(image))))
            .collect();
        let alphabet =
            Alphabet::new(&new, &images.keys().map(|&symbol| SymbolSet::single(symbol)).collect::<Vec<_>>());
        let mut machine = Machine { starts: self.machine.starts.clone(), ..Machine::default() };
        let mut meter = Meter::new(limits);
        for state in self.states() {
            let edges = alphabet
                .classes()
                .zip(images.values())
                .filter_map(|(class, word)| Some(Edge::new(class, self.run(state, word)?)));
            machine.push_state(self.machine.label(state), edges);
            meter.spend(images.values().map(|word| 4 * word.len()).sum());
            meter.check(0, machine.bytes())?;
        }
        Ok(dfa_of_machine(alphabet, machine))
    }
}
