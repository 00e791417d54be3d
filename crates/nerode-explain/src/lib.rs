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
