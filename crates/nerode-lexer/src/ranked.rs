//! A front end for rules that come as patterns with priorities, as those of a logos enum do.

use nerode_automata::{LimitError, Limits, Meter};
use nerode_regex::Pattern;
use nerode_text::{Error, Source};

use crate::automata::contest::Contest;
use crate::spec::{Names, Rule, Spec};
use crate::{Lexer, LinkedScanner, emit};

/// A rule of a [`RankedLexer`].
#[derive(Debug)]
pub struct RankedRule {
    /// What it matches.
    pub pattern: Pattern,
    /// Of two rules that match as much, the higher wins.
    pub priority: usize,
    /// The number of the kind that it yields, unless it skips.
    pub kind: Option<usize>,
}

/// What is wrong with a rule. Rules are named by their places in the list, and examples are in quotes.
#[derive(Debug)]
pub enum Conflict {
    /// Nothing decides between it and another.
    Tie {
        /// That other.
        rival: usize,
        /// A shortest string that both match, and no higher rule.
        example: String,
    },
    /// It has strings, and loses them all.
    NeverWins {
        /// A rule that takes some, unless a longer match always follows.
        rival: Option<usize>,
        /// A shortest of them.
        example: String,
    },
}

/// A lexer with one mode, whose rules are ordered by their priorities.
#[derive(Debug)]
pub struct RankedLexer {
    lexer: Lexer,
    priorities: Vec<usize>,
}

impl RankedLexer {
    /// Compiles rules whose priorities descend, and whose kinds are below `kinds`. An error has a pattern's span.
    pub fn new(
        mut rules: Vec<RankedRule>,
        kinds: usize,
        bytes: bool,
        limits: &Limits,
    ) -> Result<Self, Error> {
        if rules.is_empty() {
            rules.push(RankedRule { pattern: Pattern::nothing(0..0), priority: 0, kind: None });
        }
        let (mut priorities, mut ordered, mut modes) = (Vec::new(), Vec::new(), Names::default());
        for RankedRule { pattern, priority, kind } in rules {
            priorities.push(priority);
            ordered
                .push(Rule { skip: kind.is_none(), ..Rule::plain(pattern, kind.unwrap_or(kinds), vec![0]) });
        }
        modes.add("main");
        let spec = Spec::plain(
            Source::new("the rules", ""),
            bytes,
            ordered,
            Names::numbered("Kind", 0..kinds),
            modes,
        );
        Ok(Self { lexer: Lexer::of_spec(spec, limits)?, priorities })
    }

    /// A quick test that is true wherever there is a tie, and seldom otherwise.
    pub fn may_have_tie(&self) -> bool {
        let automata = &self.lexer.automata;
        (0..automata.label_count()).any(|label| {
            let (mut previous, mut is_settled) = (None, false);
            for (rule, condition) in automata.matches(label as _) {
                if previous == Some(self.priorities[rule]) {
                    return true;
                } else if is_settled {
                    break;
                }
                (previous, is_settled) = (Some(self.priorities[rule]), condition == nerode_regex::ALWAYS);
            }
            false
        })
    }

    /// Each tie, once for both of its rules, and each other rule that never wins.
    pub fn conflicts(&self) -> Result<Vec<(usize, Conflict)>, LimitError> {
        let mut meter = Meter::new(&self.lexer.limits);
        let (mut contest, mut conflicts) = (Contest::new(&self.lexer, &mut meter)?, Vec::new());
        let mut is_done = vec![false; self.priorities.len()];
        for winners in contest.winners(&mut meter)? {
            winners.iter().for_each(|&rule| is_done[rule] = true);
        }
        let example = |state| self.lexer.quoted(&contest.paths.word(state));
        for (rule, losses) in contest.losses.iter().enumerate() {
            for &(rival, state) in losses {
                if self.priorities[rival] == self.priorities[rule] {
                    conflicts.push((rival, Conflict::Tie { rival: rule, example: example(state) }));
                    conflicts.push((rule, Conflict::Tie { rival, example: example(state) }));
                    is_done[rule] = true;
                }
            }
            if let (false, Some(state)) = (is_done[rule], contest.nearest[rule]) {
                let rival = losses.first().map(|loss| loss.0);
                conflicts.push((rule, Conflict::NeverWins { rival, example: example(state) }));
            }
        }
        Ok(conflicts)
    }

    /// The scanner as Rust. Unless the rules read bytes, it takes its input for valid UTF-8.
    pub fn scanner(&self, portable: bool) -> LinkedScanner {
        emit::linked_rust(&self.lexer, portable)
    }
}
