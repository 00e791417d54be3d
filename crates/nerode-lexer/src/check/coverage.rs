//! What is no mistake but worth knowing: where rules overlap, and what no rule matches.

use nerode_automata::{ClassId, Meter, NO_LABEL, Paths, StateId, Symbol};
use nerode_regex::ALWAYS;
use nerode_text::Error;
use rustc_hash::FxHashSet;

use super::contest::Contest;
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

/// These need the feature `interpreter`.
impl Lexer {
    /// Every pair of rules that match the same string in some mode, in the order of the rules.
    pub fn overlaps(&self) -> Result<Vec<Overlap>, Error> {
        let (automata, mut context) = (&self.automata, self.automata.context.clone());
        let mut meter = Meter::new(&self.limits);
        let outline = automata.outline(&mut meter)?.machine;
        let paths = Paths::new(&outline, automata.context.alphabet(), &outline.starts);
        let (mut labels, mut pairs, mut found) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
        for &state in paths.reached().iter().filter(|&&state| labels.insert(automata.joint.label(state))) {
            let mut matches = automata.matches(automata.joint.label(state));
            while let Some((first, allowed)) = matches.next() {
                for (second, also) in matches.clone() {
                    let both = context.conditions().and(allowed, also, &mut meter)?;
                    if !pairs.contains(&(first, second)) && context.is_possible(both, &mut meter)? {
                        pairs.insert((first, second));
                        found.push((first, second, state));
                    }
                }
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
        let starts: Vec<_> = (0..self.modes().len()).map(|mode| (automata.starts(mode)[0], ALWAYS)).collect();
        let stopping = |state: Option<StateId>, kind: usize| {
            let stops = |&class: &ClassId| {
                automata.context.kind(class) == kind
                    && state.is_none_or(|state| automata.linked().next(state, class).is_none())
            };
            Some(alphabet.class_of(alphabet.best_example(alphabet.classes().filter(stops))?)?.index())
        };
        let failures =
            Meter::unlimited(|meter| Contest::new(self, meter)?.failures(&starts, true, &stopping, meter));
        let gap = |(mode, name): (usize, &String)| {
            let paths = Paths::new(&failures, alphabet, &failures.starts[mode..=mode]);
            let word = paths.word(paths.nearest(|state| failures.label(state) != NO_LABEL)?);
            Some(Gap { mode: name.clone(), example: self.spell(&word) })
        };
        self.modes().iter().enumerate().filter_map(gap).collect()
    }

    fn spell(&self, word: &[Symbol]) -> String {
        self.automata.context.alphabet().universe().spell(word)
    }
}
