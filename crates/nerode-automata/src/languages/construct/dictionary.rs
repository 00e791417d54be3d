//! The minimal DFA of a list of words, without its trie (Daciuk, Mihov, Watson and Watson, 2000).
//!
//! In sorted order, the states on the previous word's path behind the common prefix can change no more.
//! Each is then looked up by its row in a register, so only one path is ever unminimised. The cost is
//! that of sorting, plus the total length.

use crate::{
    ClassId, Dfa, Edge, Interner, LimitError, Limits, Machine, Meter, StateId, Symbol, SymbolSet, Universe,
    dfa_of_machine, metered_alphabet,
};

/// What it costs to sort a word among a million.
const WORD_STEPS: usize = 40;
/// What a symbol of the current word takes: itself, and its unfinished state.
const SYMBOL_BYTES: usize = 24;

#[derive(Default)]
struct Builder {
    /// Finished states: whether each accepts, then pairs of a symbol and a target.
    register: Interner,
    /// The unfinished states in the same form, end to end. The last target of each is still unknown.
    open: Vec<u32>,
    /// Where each unfinished state begins.
    path: Vec<usize>,
}

impl Builder {
    fn begin_state(&mut self) {
        self.path.push(self.open.len());
        self.open.push(0);
    }

    /// Finishes all but the first `kept` states of the path. Returns the last that it finished.
    fn finish(&mut self, kept: usize) -> usize {
        let mut state = 0;
        for start in self.path.drain(kept..).rev() {
            state = self.register.intern(&self.open[start..]);
            self.open.truncate(start);
            self.open.push(state as u32);
        }
        state
    }
}

impl Dfa {
    /// The canonical minimal DFA of some words, in any order, read as characters or as bytes. Words with
    /// symbols outside the universe are left out.
    pub fn from_words<'a>(
        words: impl IntoIterator<Item = &'a str>,
        universe: &Universe,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let (mut builder, mut meter) = (Builder::default(), Meter::new(limits));
        let admit = |word: &'a str| {
            meter.spend(WORD_STEPS + word.len());
            meter.hold(size_of::<&str>())?;
            meter.check(0, SYMBOL_BYTES * word.len()).map(|()| word)
        };
        let mut words = words.into_iter().map(admit).collect::<Result<Vec<&str>, LimitError>>()?;
        words.sort_unstable();
        let (mut previous, mut word): (Vec<Symbol>, Vec<Symbol>) = Default::default();
        let is_limited = *universe != universe.all_unnamed();
        builder.begin_state();
        for text in words {
            word.clear();
            match universe.is_bytes() {
                true => word.extend(text.bytes().map(Symbol::from)),
                false => word.extend(text.chars().map(Symbol::from)),
            }
            if is_limited && !word.iter().all(|&symbol| universe.symbols().contains(symbol)) {
                continue;
            }
            let common = word.iter().zip(&previous).take_while(|pair| pair.0 == pair.1).count();
            builder.finish(common + 1);
            meter.check(builder.register.len() + word.len(), builder.register.bytes())?;
            for &symbol in &word[common..] {
                builder.open.push(symbol);
                builder.begin_state();
            }
            builder.open[builder.path[word.len()]] = 1;
            std::mem::swap(&mut word, &mut previous);
        }
        let start = StateId::new(builder.finish(0));
        // The machine is built from the register, and then numbered anew.
        meter.hold(2 * builder.register.bytes())?;
        of_register(&builder.register, start, universe, &mut meter)
    }
}

fn of_register(
    register: &Interner,
    start: StateId,
    universe: &Universe,
    meter: &mut Meter,
) -> Result<Dfa, LimitError> {
    let pairs = |state: usize| register.key(state)[1..].chunks_exact(2);
    let used: rustc_hash::FxHashSet<Symbol> =
        (0..register.len()).flat_map(pairs).map(|pair| pair[0]).collect();
    let alphabet =
        metered_alphabet(universe, &used.into_iter().map(SymbolSet::single).collect::<Vec<_>>(), meter)?;
    let mut machine = Machine { starts: vec![start], ..Machine::default() };
    for state in 0..register.len() {
        let edge =
            |pair: &[u32]| Edge::new(alphabet.class_of(pair[0]).unwrap_or(ClassId(0)), StateId(pair[1]));
        machine.push_state(register.key(state)[0], pairs(state).map(edge));
    }
    Ok(dfa_of_machine(alphabet, machine.quotient(StateId::index).0).with_merged_classes())
}
