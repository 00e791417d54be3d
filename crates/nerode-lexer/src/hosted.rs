//! A front end for a scanner that has a driver of its own, as flex's does, and needs only the longest match.

use nerode_automata::{LimitError, Limits, Meter, NO_LABEL, Paths};
use nerode_regex::Pattern;
use nerode_text::{Error, Source};
use rustc_hash::FxHashMap;

use crate::automata::contest::Contest;
use crate::spec::{Names, Rule, Spec};
use crate::{HostedCode, Lexer, TableHome, emit};

/// A rule of a [`HostedLexer`].
#[derive(Debug)]
pub struct HostedRule {
    /// What it matches, on bytes and without assertions.
    pub pattern: Pattern,
    /// The modes in which it does, in order.
    pub modes: Vec<usize>,
}

/// What becomes of a rule. Examples are in quotes.
#[derive(Debug)]
pub enum Outcome {
    /// It is the first to match some text.
    Wins {
        /// A shortest such text.
        example: String,
        /// The mode of that.
        mode: usize,
    },
    /// Earlier rules take all that it matches.
    Loses {
        /// One of them.
        rival: usize,
        /// A shortest text that this one takes.
        example: String,
    },
    /// It matches no text, or only the empty one.
    MatchesNothing,
}

/// A lexer on bytes whose action for rule `r` is `r + 1`, or else the number of one of its [lists](Self::lists).
#[derive(Debug)]
pub struct HostedLexer(Lexer);

impl HostedLexer {
    /// Compiles at least one rule. With `lists_matches`, an action tells all the rules that match.
    pub fn new(
        source: &Source,
        rules: Vec<HostedRule>,
        modes: usize,
        lists_matches: bool,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let kinds = Names::numbered("", 1..rules.len() + 1);
        let rules =
            rules.into_iter().enumerate().map(|(kind, rule)| Rule::plain(rule.pattern, kind, rule.modes));
        let spec =
            Spec::plain(source.clone(), true, rules.collect(), kinds, Names::numbered("mode", 0..modes));
        Lexer::of_spec(Spec { lists_matches, ..spec }, limits).map(Self)
    }

    /// The sets of rules that match the same text, each in order. The first is empty.
    pub fn lists(&self) -> impl Iterator<Item = Vec<usize>> {
        let automata = &self.0.automata;
        (0..automata.label_count()).map(|label| automata.matches(label as _).map(|(rule, _)| rule).collect())
    }

    /// What becomes of each rule.
    pub fn outcomes(&self) -> Result<Vec<Outcome>, LimitError> {
        let (lexer, joint) = (&self.0, &self.0.automata.joint);
        let contest = Contest::new(lexer, &mut Meter::new(&lexer.limits))?;
        let example = |state| lexer.quoted(&contest.paths.word(state));
        let mut modes: FxHashMap<_, _> =
            joint.starts.iter().copied().enumerate().rev().map(|(mode, start)| (start, mode)).collect();
        let mut wins = vec![None; lexer.spec.rules.len()];
        for &state in contest.paths.reached() {
            if let Some((from, _)) = contest.paths.last_step(state) {
                modes.insert(state, modes[&from]);
            }
            for &(rule, _) in &contest.firsts[joint.label(state) as usize] {
                wins[rule].get_or_insert(state);
            }
        }
        let outcome = |(win, losses): (Option<_>, &Vec<_>)| match (win, losses.first()) {
            (Some(state), _) => Outcome::Wins { example: example(state), mode: modes[&state] },
            (None, Some(&(rival, state))) => Outcome::Loses { rival, example: example(state) },
            (None, None) => Outcome::MatchesNothing,
        };
        Ok(wins.into_iter().zip(&contest.losses).map(outcome).collect())
    }

    /// For each state in which a token has begun and nothing matches, a shortest text that leads there, in quotes.
    pub fn unfinished_texts(&self) -> Result<Vec<String>, LimitError> {
        let (scanner, meter) = (&self.0.scanner, &mut Meter::new(&self.0.limits));
        let graph = scanner.graph(meter)?;
        let (paths, mut texts) = (Paths::new(&graph, &scanner.alphabet, &graph.starts), Vec::new());
        for &state in paths.reached().iter().filter(|&&state| graph.label(state) == NO_LABEL) {
            let word = paths.word(state);
            meter.hold(16 * word.len())?;
            texts.extend((!word.is_empty()).then(|| self.0.quoted(&word)));
        }
        Ok(texts)
    }

    /// The automaton and the search for the longest match as C, under the prefix `yyn`.
    pub fn c(&self, home: TableHome) -> HostedCode {
        emit::hosted_c(&self.0, home)
    }
}
