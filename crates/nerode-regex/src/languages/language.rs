//! A set of strings, with the questions and operations that the commands have.

use std::fmt;

use nerode_automata::{BigUint, Dfa, Limit, LimitError, Limits, Nfa, Side, Witness};
use nerode_text::{Error, quoted_word, visible};

use super::{cause_of_emptiness, to_regex};
use crate::{Regex, RegexOptions, Syntax};

/// A set of strings, to compare, combine and count. Its methods have the names of the commands.
///
/// ```
/// # use nerode_regex::Language;
/// let (names, keywords) = (Language::new("[a-z]{2}")?, Language::new("if|do")?);
/// assert!(keywords.subset(&names)?.holds());
/// let free = names.difference(&keywords)?;
/// assert_eq!(free.count()?, Some(674u32.into()));
/// assert_eq!(free.equiv(&names)?.to_string(), r#"not equal: only the right has "do""#);
/// # Ok::<(), nerode_text::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    nfa: Nfa,
    limits: Limits,
}

/// What a comparison of two [`Language`]s has found. It prints as a sentence.
#[derive(Clone, Debug)]
#[must_use]
pub struct Answer {
    holds: bool,
    witness: Option<Witness>,
    verdict: &'static str,
    is_empty: [bool; 2],
}

impl Answer {
    /// Whether the answer is yes.
    pub fn holds(&self) -> bool {
        self.holds
    }

    /// A shortest string that shows it: one that only one side has, or for `overlap` one that both have.
    pub fn witness(&self) -> Option<&Witness> {
        self.witness.as_ref()
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.witness, self.is_empty) {
            (Some(it), _) => write!(f, "{} {}", self.verdict, quoted_word(it.symbols(), it.universe())),
            (_, [false, false]) => f.write_str(self.verdict),
            (_, [true, true]) => write!(f, "{}, because both are empty", self.verdict),
            (_, [left, _]) => {
                write!(f, "{}, because the {} is empty", self.verdict, if left { "left" } else { "right" })
            }
        }
    }
}

impl From<Nfa> for Language {
    fn from(nfa: Nfa) -> Self {
        Self { nfa, limits: Limits::default() }
    }
}

impl From<Dfa> for Language {
    fn from(dfa: Dfa) -> Self {
        dfa.to_nfa().into()
    }
}

type Product = fn(&Dfa, &Dfa, &Limits) -> Result<Dfa, LimitError>;

impl Language {
    /// The strings that a regex matches whole.
    pub fn new(regex: &str) -> Result<Self, Error> {
        Self::with_options(regex, &RegexOptions::default())
    }

    /// The strings that contain a match of a regex.
    pub fn search(regex: &str) -> Result<Self, Error> {
        Self::with_options(regex, &RegexOptions::default().search(true))
    }

    /// The language of a regex. The options' limits hold for all that is done with it.
    pub fn with_options(regex: &str, options: &RegexOptions) -> Result<Self, Error> {
        let regex = Regex::with_options(regex, options)?;
        Ok(Self { nfa: regex.nfa()?, limits: regex.limits })
    }

    /// Replaces the limits. An operation on two languages has those of the first.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// An NFA for it.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// Its canonical minimal DFA.
    pub fn minimal_dfa(&self) -> Result<Dfa, Error> {
        Ok(self.nfa.determinize(&self.limits)?.minimize())
    }

    /// A regex that matches its strings whole.
    pub fn to_regex(&self) -> Result<String, Error> {
        to_regex(&self.nfa, Syntax::Regex, &self.limits)
    }

    fn answer(&self, other: &Self, holds: bool, verdict: &'static str, witness: Option<Witness>) -> Answer {
        Answer { holds, witness, verdict, is_empty: [self.is_empty(), other.is_empty()] }
    }

    /// Whether both have the same strings.
    pub fn equiv(&self, other: &Self) -> Result<Answer, Error> {
        let (side, witness) = self.nfa.distinguish(&other.nfa, &self.limits)?.unzip();
        let verdict = match side {
            None => "equal",
            Some(Side::Left) => "not equal: only the left has",
            Some(Side::Right) => "not equal: only the right has",
        };
        Ok(self.answer(other, side.is_none(), verdict, witness))
    }

    /// Whether the other has all of its strings.
    pub fn subset(&self, other: &Self) -> Result<Answer, Error> {
        Ok(match self.nfa.word_outside(&other.nfa, &self.limits)? {
            None => self.answer(other, true, "the left is within the right", None),
            witness => {
                self.answer(other, false, "the left is not within the right: only the left has", witness)
            }
        })
    }

    /// Whether some string is in both.
    pub fn overlap(&self, other: &Self) -> Result<Answer, Error> {
        Ok(match self.nfa.common_word(&other.nfa, &self.limits)? {
            None => self.answer(other, false, "they do not overlap", None),
            witness => self.answer(other, true, "they overlap: both have", witness),
        })
    }

    fn with(&self, nfa: Nfa) -> Self {
        Self { nfa, limits: self.limits }
    }

    fn product(&self, other: &Self, product: Product) -> Result<Self, Error> {
        let other = other.nfa.determinize(&self.limits)?.minimize();
        Ok(self.with(product(&self.minimal_dfa()?, &other, &self.limits)?.minimize().to_nfa()))
    }

    /// The strings in either.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Dfa::union)
    }

    /// The strings in both.
    pub fn intersect(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Dfa::intersection)
    }

    /// Its strings that the other lacks.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Dfa::difference)
    }

    /// The strings in exactly one of the two.
    pub fn xor(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Dfa::symmetric_difference)
    }

    /// One of its strings, and then one of the other's.
    pub fn concat(&self, other: &Self) -> Result<Self, Error> {
        Ok(self.with(Nfa::concat_all(&[&self.nfa, &other.nfa], &self.limits)?))
    }

    /// The strings over its alphabet that it lacks.
    pub fn complement(&self) -> Result<Self, Error> {
        Ok(self.with(self.minimal_dfa()?.complement(&self.limits)?.to_nfa()))
    }

    /// Its strings backwards.
    #[must_use]
    pub fn reverse(&self) -> Self {
        self.with(self.nfa.reverse())
    }

    /// Any number of its strings in a row.
    #[must_use]
    pub fn star(&self) -> Self {
        self.with(self.nfa.star())
    }

    /// Whether it has a string.
    pub fn matches(&self, text: &str) -> bool {
        self.nfa.accepts(&self.nfa.alphabet().universe().read(text))
    }

    /// Whether it has no string.
    pub fn is_empty(&self) -> bool {
        self.nfa.is_empty()
    }

    /// The exact number of its strings, or `None` if they are infinitely many.
    pub fn count(&self) -> Result<Option<BigUint>, Error> {
        Ok(self.minimal_dfa()?.count(&self.limits)?)
    }

    /// The exact number of its strings with so many symbols.
    pub fn count_of_length(&self, length: usize) -> Result<BigUint, Error> {
        Ok(self.minimal_dfa()?.words(&self.limits).count_of_length(length)?)
    }

    /// At most so many of its strings, shortest first and then by code point.
    pub fn words(&self, most: usize) -> Result<Vec<String>, Error> {
        let (dfa, mut bytes) = (self.minimal_dfa()?, 0);
        let spell = |word: Result<Vec<_>, LimitError>| {
            let text = dfa.alphabet().universe().spell(&word?);
            bytes += size_of::<String>() + text.len();
            self.limits.check(Limit::Memory, bytes)?;
            Ok(text)
        };
        dfa.words(&self.limits).take(most).map(spell).collect()
    }
}

/// Checks in a test that two regexes match the same whole strings.
///
/// ```
/// # use nerode_regex::assert_equiv;
/// assert_equiv("(ab)*a", "a(ba)*");
/// ```
///
/// # Panics
/// With a shortest string that tells them apart. Also if one is no regex, at a limit, and if neither matches anything,
/// which is seldom what a test means: for that there is [`Language::is_empty`].
#[track_caller]
pub fn assert_equiv(left: &str, right: &str) {
    let answer = Language::new(left).and_then(|left| left.equiv(&Language::new(right)?));
    let fault = match answer {
        Ok(answer) if answer.is_empty == [true; 2] => {
            let cause = Regex::new(left).ok().and_then(|regex| cause_of_emptiness(&regex));
            answer.to_string() + &cause.map(|cause| format!("; in the left, {cause}")).unwrap_or_default()
        }
        Ok(answer) if answer.holds => return,
        Ok(answer) => answer.to_string(),
        Err(error) => error.to_string(),
    };
    panic!("{fault}\n  left: {}\n right: {}", visible(left), visible(right));
}
