//! What is no mistake but worth knowing: where rules overlap, and what no rule matches.

use nerode_automata::{ClassId, Explorer, LimitError, Meter, NO_LABEL, Paths, StateId, Symbol};
use nerode_regex::ALWAYS;
use nerode_text::Error;
use rustc_hash::FxHashSet;

use crate::Lexer;
use crate::automata::contest::{Contest, Place, Step};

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

/// [`Lexer::gaps`], within the lexer's limits.
pub fn gaps_within_limits(lexer: &Lexer) -> Result<Vec<Gap>, Error> {
    Ok(lexer
        .metered_gaps(&mut Meter::new(&lexer.limits))
        .map_err(|error| lexer.spec.blame(error, "the search for gaps"))?)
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
        Meter::unlimited(|meter| self.metered_gaps(meter))
    }

    fn metered_gaps(&self, meter: &mut Meter) -> Result<Vec<Gap>, LimitError> {
        let (mut contest, mut gaps) = (Contest::new(self, meter)?, Vec::new());
        for (mode, name) in self.modes().iter().enumerate() {
            let word = self.shortest_gap(self.automata.starts(mode)[0], &mut contest, meter)?;
            gaps.extend(word.map(|word| Gap { mode: name.clone(), example: self.spell(&word) }));
        }
        Ok(gaps)
    }

    fn shortest_gap(
        &self,
        start: StateId,
        contest: &mut Contest,
        meter: &mut Meter,
    ) -> Result<Option<Vec<Symbol>>, LimitError> {
        let (automata, alphabet) = (&self.automata, self.automata.context.alphabet());
        // A key is a state plus one or else 0, a condition, and whether a symbol has been read.
        let key = |(state, condition): Place, has_read: bool| {
            [state.map_or(0, |it| it.index() as u32 + 1), condition, has_read.into()]
        };
        let (mut explorer, mut is_found) = (Explorer::default(), false);
        explorer.start(&key((Some(start), ALWAYS), false), meter)?;
        let explored = explorer.run(meter, &mut |from, explorer, meter| {
            let state = (from[0] as usize).checked_sub(1).map(StateId::new);
            let (may_end, steps) = contest.steps((state, from[1]), meter)?;
            is_found |= may_end && from[2] == 1;
            for (step, to) in steps.into_iter().filter(|_| !is_found) {
                let class = match step {
                    Step::On(class) => Some(class),
                    Step::Off(kind) => {
                        let stops = |&class: &ClassId| {
                            automata.context.kind(class) == kind
                                && state.is_none_or(|state| automata.linked().next(state, class).is_none())
                        };
                        meter.spend(4 * alphabet.class_count());
                        alphabet
                            .best_example(alphabet.classes().filter(stops))
                            .and_then(|symbol| alphabet.class_of(symbol))
                    }
                };
                class
                    .into_iter()
                    .try_for_each(|class| explorer.edge(class.index(), &key(to, true), meter))?;
            }
            Ok(u32::from(may_end) * from[2])
        })?;
        let (machine, paths) =
            (&explored.machine, Paths::new(&explored.machine, alphabet, &explored.machine.starts));
        Ok(paths.nearest(|state| machine.label(state) != NO_LABEL).map(|state| paths.word(state)))
    }

    fn spell(&self, word: &[Symbol]) -> String {
        self.automata.context.alphabet().universe().spell(word)
    }
}
