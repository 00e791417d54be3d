//! Certificates: a claim about automata, with a proof that a small checker can follow.
//!
//! It is a part of Nerode: depend on the `nerode` crate with its feature `formats`.

mod check;
mod file;
mod prove;

use nerode_automata::Limits;
use nerode_formats::Automaton;
use nerode_text::{Diagnostic, Error};

/// What a certificate says of its automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Claim {
    /// Its two automata accept the same strings.
    Equal,
    /// Its two automata do not.
    Different,
    /// Its DFA accepts the same strings as its automaton, and no smaller DFA does. If the DFA is
    /// complete, that is among the complete ones over its alphabet.
    Minimal,
}

/// A set of an automaton's states, and the state of the DFA that accepts the same strings, if any does.
type Link = (Vec<usize>, Option<usize>);

/// A cut in the order of states, and unless it is by acceptance, a symbol and an earlier split.
type Split = (usize, Option<(String, usize)>);

/// A claim with its proof.
///
/// ```
/// use nerode_automata::Limits;
/// use nerode_certificates::{Certificate, Claim};
/// use nerode_regex::Regex;
/// use nerode_text::Source;
///
/// let (left, right, limits) = (Regex::new("(ab)*a")?.nfa()?, Regex::new("a(ba)*")?.nfa()?, Limits::default());
/// let text = Certificate::of_comparison(&left.into(), &right.into(), &limits)?.write(&limits)?;
/// let certificate = Certificate::read(&Source::new("proof.json", text), &limits)?;
/// assert_eq!((certificate.claim(), certificate.flaw(&limits)?), (Claim::Equal, None));
/// # Ok::<(), nerode_text::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Certificate {
    claim: Claim,
    automata: Vec<Automaton>,
    dfa: Option<Automaton>,
    /// For each automaton, a bisimulation between its sets of states and the DFA.
    links: Vec<Vec<Link>>,
    /// The DFA's states. If it is partial, the dead state is among them, with the next number.
    order: Vec<usize>,
    splits: Vec<Split>,
    witness: Vec<String>,
    warnings: Vec<Diagnostic>,
}

impl Certificate {
    fn new(claim: Claim, automata: Vec<Automaton>) -> Self {
        let (dfa, links, order, splits, witness, warnings) = Default::default();
        Self { claim, automata, dfa, links, order, splits, witness, warnings }
    }

    /// What it claims.
    pub fn claim(&self) -> Claim {
        self.claim
    }

    /// The automata that the claim is about: two, or the one that was minimised.
    pub fn automata(&self) -> &[Automaton] {
        &self.automata
    }

    /// The DFA that accepts what the automata do, unless the claim is that they differ.
    pub fn dfa(&self) -> Option<&Automaton> {
        self.dfa.as_ref()
    }

    /// What was legal in its file but perhaps not meant. The claim is about the automata as they were read.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Checks the proof. Returns what is wrong with it, or `None` if it proves the claim.
    pub fn flaw(&self, limits: &Limits) -> Result<Option<String>, Error> {
        match check::check(self, limits) {
            Ok(()) => Ok(None),
            Err(check::Stop::Flaw(flaw)) => Ok(Some(flaw)),
            Err(check::Stop::Limit(error)) => Err(error.into()),
        }
    }
}
