//! The steps of an algorithm as a story, and its views: text, JSON and an interactive page.
//!
//! Topics hold no algorithm. They listen to the real ones, and put what they hear into words.
//!
//! It is a part of Nerode: depend on the `nerode` crate with its feature `explain`.

mod cost;
mod story;
mod subject;
mod topics;
mod views;
mod wording;

pub use subject::Subject;

use nerode_automata::Limits;
use nerode_text::Error;

use story::Story;

/// What can be explained about one language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// Thompson's NFA, piece by piece. It needs a regex.
    Thompson,
    /// The subset construction.
    Subset,
    /// Minimisation by table filling.
    Table,
    /// Minimisation by Moore's rounds.
    Moore,
    /// Minimisation by Hopcroft's splitters.
    Hopcroft,
    /// The Myhill-Nerode classes.
    Classes,
    /// The pumping lemma, on a shortest word that is long enough.
    Pump,
    /// The whole way to the minimal DFA.
    All,
    /// Minimisation by reversing and determinising, twice.
    Brzozowski,
}

/// Which strings the product of two automata accepts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Product {
    /// Those of both.
    #[default]
    Intersection,
    /// Those of either.
    Union,
    /// Those of the left and not the right.
    Difference,
    /// Those of exactly one.
    Xor,
}

/// An explanation for a page of one's own: the data for its script, and the markup of its pictures.
pub fn page_parts(explanation: &Explanation) -> Result<(serde_json::Value, String), Error> {
    Ok((views::json::for_page(&explanation.0), views::html::figures(&explanation.0)?))
}

/// The NFA, the DFA and the minimal DFA of a subject as one step, without those that are too large to draw.
pub fn stages(subject: &Subject, limits: &Limits) -> Result<Explanation, Error> {
    topics::stages::tell(subject, limits).and_then(Story::finished).map(Explanation)
}

/// The automaton at a stage of the pipeline, from 0 to 2, with the names that [`stages`] shows.
pub fn at_stage(
    subject: &Subject,
    stage: usize,
    limits: &Limits,
) -> Result<nerode_formats::Automaton, Error> {
    topics::stages::automaton(subject, stage, limits)
}

/// An algorithm's run on one input, step by step.
///
/// ```
/// use nerode_automata::Limits;
/// use nerode_explain::{Explanation, Topic};
/// use nerode_regex::Regex;
///
/// let explanation = Explanation::new(Topic::Subset, &Regex::new("a*b")?.into(), &Limits::default())?;
/// assert!(explanation.to_text().contains("closure"));
/// let page = explanation.to_html()?;
/// # Ok::<(), nerode_text::Error>(())
/// ```
#[derive(Debug)]
pub struct Explanation(Story);

impl Explanation {
    /// Explains a topic on a regex or an automaton.
    pub fn new(topic: Topic, subject: &Subject, limits: &Limits) -> Result<Self, Error> {
        topics::tell(topic, subject, limits).and_then(Story::finished).map(Self)
    }

    /// Explains whether two languages are equal, by minimising both.
    pub fn of_equivalence(left: &Subject, right: &Subject, limits: &Limits) -> Result<Self, Error> {
        topics::equiv::tell([left, right], limits).and_then(Story::finished).map(Self)
    }

    /// Explains whether two languages are equal, by filling one table for the states of both.
    pub fn of_joint_table(left: &Subject, right: &Subject, limits: &Limits) -> Result<Self, Error> {
        topics::joint::tell([left, right], limits).and_then(Story::finished).map(Self)
    }

    /// Explains the product construction.
    pub fn of_product(
        left: &Subject,
        right: &Subject,
        product: Product,
        limits: &Limits,
    ) -> Result<Self, Error> {
        topics::product::tell([left, right], product, limits).and_then(Story::finished).map(Self)
    }

    /// Explains why a language is not regular. It is a pattern such as `a^n b^n`, or one of `palindromes`, `brackets`,
    /// `equal`, `copies`, `squares` and `primes`.
    pub fn of_nonregular(language: &str, limits: &Limits) -> Result<Self, Error> {
        topics::nonregular::tell(language, limits).and_then(Story::finished).map(Self)
    }

    /// Explains the pumping lemma on a word of the language.
    pub fn of_pumping(subject: &Subject, word: &str, limits: &Limits) -> Result<Self, Error> {
        topics::pump::tell(subject, Some(word), limits).and_then(Story::finished).map(Self)
    }

    /// The steps as text for a terminal.
    pub fn to_text(&self) -> String {
        views::text::render(&self.0)
    }

    /// The steps and the topic's results as one JSON object.
    pub fn to_json(&self) -> String {
        views::json::summary(&self.0).to_string()
    }

    /// One interactive page that needs no other file and no network.
    pub fn to_html(&self) -> Result<String, Error> {
        views::html::render(&self.0)
    }
}
