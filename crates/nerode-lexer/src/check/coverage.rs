//! What is no mistake but worth knowing: where rules overlap, and what no rule matches.

use nerode_automata::{Meter, Paths, StateId, Symbol};
use nerode_regex::Neighbour;
use nerode_text::Error;
use rustc_hash::FxHashSet;

use super::reachability::without_matches;
use crate::Lexer;

/// About what an overlap takes, with its names and its entry in the set of pairs.
const OVERLAP_BYTES: usize = 256;

/// Two rules that match the same string.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlap {
    /// The name of the earlier rule, which wins the tie.
    pub first: String,
    /// The name of the later rule.
    pub second: String,
    /// A shortest string that both match.
    pub example: String,
}

/// An input that starts with an `Error` token.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The mode.
    pub mode: String,
    /// A shortest input of which no rule in that mode matches any prefix.
    pub example: String,
}

impl Lexer {
    /// Every pair of rules that match the same string in some mode, in the order of the rules.
    pub fn overlaps(&self) -> Result<Vec<Overlap>, Error> {
        let automata = &self.automata;
        let mut meter = Meter::new(&self.limits);
        let outline = automata.outline(&mut meter)?.machine;
        let paths = Paths::new(&outline, automata.context.alphabet(), &outline.starts);
        let (mut labels, mut pairs, mut found) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
        for &state in paths.reached().iter().filter(|&&state| labels.insert(automata.joint.label(state))) {
            let mut matches = automata.matches(automata.joint.label(state));
            while let Some((first, allowed)) = matches.next() {
                let others = matches
                    .clone()
                    .filter(|&(second, also)| allowed & also != 0 && pairs.insert((first, second)));
                found.extend(others.map(|(second, _)| (first, second, state)));
                meter.spend(4 * matches.size_hint().0);
                meter.check(0, OVERLAP_BYTES * found.len())?;
            }
        }
        found.sort_unstable();
        let name = |rule: usize| self.spec.rule_name(rule).to_owned();
        let overlap = |(first, second, state)| {
            let overlap =
                Overlap { first: name(first), second: name(second), example: self.spell(&paths.word(state)) };
            meter.hold(overlap.first.len() + overlap.second.len() + overlap.example.len())?;
            Ok(overlap)
        };
        found.into_iter().map(overlap).collect()
    }

    /// For each mode in which some input matches no rule, the shortest such input.
    pub fn gaps(&self) -> Vec<Gap> {
        let (automata, alphabet) = (&self.automata, self.automata.context.alphabet());
        let unmatched = without_matches(automata, &Meter::unlimited(|meter| automata.outline(meter)).machine);
        let fails =
            |state: StateId, after: Neighbour| automata.winner(unmatched.label(state), after).is_none();
        let gap = |(mode, name): (usize, &String)| {
            let paths = Paths::new(&unmatched, alphabet, &automata.starts(mode)[..1]);
            // The input's last character leads to no state, or to one without a match at the end.
            let last = |state: StateId| {
                let classes =
                    alphabet.classes().filter(|&class| fails(state, automata.context.neighbour(class)));
                let classes = classes.filter(|&class| {
                    automata.linked().next(state, class).is_none_or(|next| fails(next, Neighbour::Edge))
                });
                alphabet.best_example(classes)
            };
            let word = paths
                .reached()
                .iter()
                .find_map(|&state| last(state).map(|last| [paths.word(state), vec![last]].concat()))?;
            Some(Gap { mode: name.clone(), example: self.spell(&word) })
        };
        self.modes().iter().enumerate().filter_map(gap).collect()
    }

    fn spell(&self, word: &[Symbol]) -> String {
        self.automata.context.alphabet().universe().spell(word)
    }
}
