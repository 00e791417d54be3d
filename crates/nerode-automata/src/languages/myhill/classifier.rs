//! From a function that sorts words into finitely many classes, to the minimal DFA.

use std::collections::VecDeque;
use std::fmt;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::{
    Alphabet, Dfa, Edge, Limit, LimitError, Limits, Machine, Meter, StateId, Symbol, SymbolSet, Universe,
    dfa_of_machine,
};

/// How many of the shortest words are checked, besides those that the construction meets.
const SHORT_WORDS: usize = 10_000;

/// Why a classifier gives no DFA.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ClassifierError {
    /// Two words share a value, and no longer do with one symbol added.
    #[non_exhaustive]
    NotRightCongruence {
        /// The two words.
        words: [String; 2],
        /// The same words with the symbol.
        extended: [String; 2],
    },
    /// Two words share a value, and only one is in the language.
    #[non_exhaustive]
    NotRefining {
        /// The word in the language.
        member: String,
        /// The word outside it.
        other: String,
    },
    /// It has too many values, perhaps infinitely many.
    Limit(LimitError),
}

impl fmt::Display for ClassifierError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotRightCongruence { words: [u, v], extended: [ua, va] } => {
                write!(
                    f,
                    "the classifier is no right congruence: {u:?} and {v:?} share a value, but {ua:?} and {va:?} do not"
                )
            }
            Self::NotRefining { member, other } => {
                write!(
                    f,
                    "the classifier does not refine the language: {member:?} and {other:?} share a value, but only the first is a member"
                )
            }
            Self::Limit(error) => write!(f, "the classifier may have infinitely many values: {error}"),
        }
    }
}

impl std::error::Error for ClassifierError {}

impl From<LimitError> for ClassifierError {
    fn from(error: LimitError) -> Self {
        Self::Limit(error)
    }
}

impl Dfa {
    /// The minimal DFA of a language, from a membership test and a classifier: a function from words to
    /// finitely many values, such that words with one value are alike in membership and keep sharing a
    /// value when a symbol is added. Words are written as by [`Universe::spell`].
    ///
    /// No finite test proves that of a function. It is checked on the 10,000 shortest words, and on each
    /// value's first word with up to two symbols added: O(k² n) calls for k symbols and n values.
    ///
    /// ```
    /// # use nerode_automata::*;
    /// let remainder = |word: &str| word.bytes().fold(0, |value, digit| (2 * value + digit - b'0') % 6);
    /// let is_multiple = |word: &str| remainder(word) == 0;
    /// let dfa = Dfa::from_classifier(&Universe::of_chars("01"), remainder, is_multiple, &Limits::default())?;
    /// assert_eq!(dfa.live_states(), 4);
    /// # Ok::<(), ClassifierError>(())
    /// ```
    pub fn from_classifier<V: Eq + Hash>(
        universe: &Universe,
        mut classify: impl FnMut(&str) -> V,
        mut is_member: impl FnMut(&str) -> bool,
        limits: &Limits,
    ) -> Result<Self, ClassifierError> {
        limits.check(Limit::Memory, 100 * universe.symbols().len())?;
        let symbols: Vec<Symbol> = universe.symbols().iter().collect();
        let alphabet = Alphabet::new(
            universe,
            &symbols.iter().map(|&symbol| SymbolSet::single(symbol)).collect::<Vec<_>>(),
        );
        let extended = |word: &[Symbol], symbol: Symbol| [word, &[symbol]].concat();
        let (mut meter, mut bytes) = (Meter::new(limits), 0);

        let mut states = FxHashMap::from_iter([(classify(""), StateId(0))]);
        let (mut firsts, mut machine) =
            (vec![Vec::new()], Machine { starts: vec![StateId(0)], ..Machine::default() });
        while let Some(first) = firsts.get(machine.state_count()).cloned() {
            for (class, &symbol) in alphabet.classes().zip(&symbols) {
                let word = extended(&first, symbol);
                meter.spend(50 + word.len());
                let to = *states.entry(classify(&universe.spell(&word))).or_insert_with(|| {
                    bytes += 64 + size_of_val(&word[..]);
                    firsts.push(word);
                    StateId::new(firsts.len() - 1)
                });
                machine.edges.push(Edge::new(class, to));
            }
            machine.push_state(is_member(&universe.spell(&first)).into(), []);
            meter.check(firsts.len(), bytes + machine.bytes())?;
        }

        // Checks a word that is known to have the value of a state, and then its extensions.
        let mut check = |word: &[Symbol], state: StateId| {
            let first = &firsts[state.index()];
            let mut words = [universe.spell(first), universe.spell(word)];
            if is_member(&words[1]) != (machine.label(state) == 1) {
                words.rotate_left(usize::from(machine.label(state) == 0));
                let [member, other] = words;
                return Err(ClassifierError::NotRefining { member, other });
            }
            for (edge, &symbol) in machine.row(state).iter().zip(&symbols) {
                let text = universe.spell(&extended(word, symbol));
                if states.get(&classify(&text)) != Some(&edge.to) {
                    return Err(ClassifierError::NotRightCongruence {
                        words,
                        extended: [universe.spell(&extended(first, symbol)), text],
                    });
                }
            }
            meter.spend(symbols.len() * (50 + word.len()));
            Ok(meter.check(0, 0)?)
        };
        let successors = |word: &[Symbol], state: StateId| -> Vec<(Vec<Symbol>, StateId)> {
            machine
                .row(state)
                .iter()
                .zip(&symbols)
                .map(|(edge, &symbol)| (extended(word, symbol), edge.to))
                .collect()
        };
        let (mut short, mut count) = (VecDeque::from([(Vec::new(), StateId(0))]), 1);
        while let Some((word, state)) = short.pop_front() {
            check(&word, state)?;
            count += symbols.len();
            if count <= SHORT_WORDS {
                short.extend(successors(&word, state));
            }
        }
        for (state, first) in machine.states().zip(&firsts) {
            successors(first, state).iter().try_for_each(|(word, to)| check(word, *to))?;
        }
        Ok(dfa_of_machine(alphabet, machine).minimize())
    }
}
