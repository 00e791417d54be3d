//! The theorem of Myhill and Nerode (1957, 1958): the states of the minimal complete DFA are the classes
//! of strings that no suffix tells apart.

mod classifier;

pub use classifier::ClassifierError;

use crate::{Dfa, LimitError, Limits, Meter, Paths, StateId, Symbol, aligned, reads_beyond_ascii};

/// The Nerode classes of a language. Each is a state of its minimal complete DFA.
///
/// ```
/// # use nerode_automata::*;
/// let (universe, limits) = (Universe::of_chars("ab"), Limits::default());
/// let classes = Classes::new(&Dfa::from_words(["ab"], &universe, &limits)?, &limits)?;
/// let shortest: Vec<String> = classes.dfa().states().map(|class| universe.spell(&classes.representative(class))).collect();
/// assert_eq!(shortest, ["", "a", "ab", "b"]);
/// assert_eq!(classes.separate(StateId::new(1), StateId::new(3), &limits)?, Some(universe.read("b")));
/// # Ok::<(), LimitError>(())
/// ```
#[derive(Debug)]
pub struct Classes {
    dfa: Dfa,
    paths: Paths,
}

impl Classes {
    /// The classes of a DFA's language, in O(m log n + k n).
    pub fn new(dfa: &Dfa, limits: &Limits) -> Result<Self, LimitError> {
        dfa.check_minimizable(limits)?;
        let dfa = dfa.minimize().completed(limits)?;
        Ok(Self { paths: Paths::new(&dfa.machine, &dfa.alphabet, &[dfa.start()]), dfa })
    }

    /// The minimal complete DFA. The class of a string is the state that it leads to.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// A shortest string of a class, and among those a readable one.
    pub fn representative(&self, class: StateId) -> Vec<Symbol> {
        self.paths.word(class)
    }

    /// A shortest suffix that takes the strings of exactly one of two classes into the language, or
    /// `None` if they are the same class. The cost is O(k n²) at worst.
    pub fn separate(
        &self,
        first: StateId,
        second: StateId,
        limits: &Limits,
    ) -> Result<Option<Vec<Symbol>>, LimitError> {
        crate::languages::compare::first_difference([&self.dfa; 2], [first, second], limits)
    }
}

impl Dfa {
    /// For each state of this DFA, the state of the other that plays its part, if the two are the same
    /// but for their states' numbers and have no unreachable state. The cost is linear.
    pub fn isomorphism(&self, other: &Self) -> Option<Vec<StateId>> {
        let is_mixed = crate::Unit::is_mixed([self, other].map(|dfa| dfa.alphabet.universe()));
        if is_mixed && reads_beyond_ascii(&self.to_nfa()) {
            return None;
        }
        // Numbering breadth-first is canonical.
        let [ours, theirs] = Meter::unlimited(|meter| aligned(self, other, meter))
            .map(|dfa| dfa.machine.quotient(StateId::index));
        let is_whole = ours.1.len() == self.state_count() && theirs.1.len() == other.state_count();
        (is_whole && ours.0 == theirs.0).then(|| {
            let mut images = vec![StateId(0); self.state_count()];
            ours.1.iter().zip(theirs.1).for_each(|(state, image)| images[state.index()] = image);
            images
        })
    }
}
