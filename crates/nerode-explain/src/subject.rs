//! What is explained.

use nerode_automata::{Dfa, Limit, Limits, NfaStateId, Rows, textbook_subsets};
use nerode_formats::{Automaton, automaton_bytes, in_one_unit};
use nerode_regex::Regex;
use nerode_text::Error;

use crate::story::too_large;

/// A regex or an automaton to explain. Make it with `From`.
#[derive(Clone, Debug)]
pub struct Subject {
    pub(crate) name: String,
    pub(crate) form: Form,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Regex(Regex),
    Automaton(Automaton),
}

impl From<Regex> for Subject {
    fn from(regex: Regex) -> Self {
        Self { name: regex.text().to_owned(), form: Form::Regex(regex) }
    }
}

impl From<Automaton> for Subject {
    fn from(automaton: Automaton) -> Self {
        Self { name: "an automaton".to_owned(), form: Form::Automaton(automaton) }
    }
}

impl Subject {
    /// Gives it the name that stands under the title.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    pub(crate) fn automaton(&self, limits: &Limits) -> Result<Automaton, Error> {
        Ok(match &self.form {
            Form::Regex(regex) => regex.nfa()?.into(),
            Form::Automaton(automaton) => admit_copy(automaton, limits).map(|()| automaton.clone())?,
        })
    }

    /// The user's DFA, or that of the subset construction.
    pub(crate) fn dfa(&self, limits: &Limits) -> Result<Automaton, Error> {
        let automaton = self.automaton(limits)?;
        Ok(if automaton.as_dfa().is_some() { automaton } else { subsets(&automaton, limits)?.0 })
    }

    pub(crate) fn minimal(&self, limits: &Limits) -> Result<Dfa, Error> {
        match &self.form {
            Form::Regex(regex) => regex.minimal_dfa(),
            Form::Automaton(automaton) => {
                admit_copy(automaton, limits)?;
                Ok(automaton.to_nfa().determinize(limits)?.minimize())
            }
        }
    }
}

/// The DFAs of two subjects over one kind of symbol. That of a regex is minimal, and its states are `p0`… or `q0`….
pub(crate) fn two_dfas(subjects: [&Subject; 2], limits: &Limits) -> Result<[Automaton; 2], Error> {
    let automata = in_one_unit(vec![subjects[0].automaton(limits)?, subjects[1].automaton(limits)?], limits)?;
    let dfa = |side: usize| -> Result<Automaton, Error> {
        let own = Subject::from(automata[side].clone());
        let Form::Regex(_) = subjects[side].form else { return own.dfa(limits) };
        let minimal = own.minimal(limits)?;
        limits.check(Limit::ExplainStates, minimal.state_count()).map_err(too_large)?;
        let names = (0..minimal.state_count()).map(|state| format!("{}{state}", ["p", "q"][side])).collect();
        Ok(Automaton::from(minimal).with_names(names))
    };
    Ok([dfa(0)?, dfa(1)?])
}

/// A topic copies its automaton a few times before it has a figure to count.
fn admit_copy(automaton: &Automaton, limits: &Limits) -> Result<(), Error> {
    limits.check(Limit::Memory, automaton_bytes(automaton).saturating_mul(4)).map_err(too_large)
}

/// The subset construction, with states named `A`, `B` and so on, and their sets.
pub(crate) fn subsets(
    automaton: &Automaton,
    limits: &Limits,
) -> Result<(Automaton, Rows<NfaStateId>), Error> {
    let most = limits.get(Limit::ExplainStates);
    let (dfa, sets) =
        textbook_subsets(&automaton.to_nfa(), &limits.with(Limit::States, most)).map_err(|error| {
            too_large(
                limits
                    .check(Limit::ExplainStates, usize::MAX)
                    .err()
                    .filter(|_| error.limit() == Limit::States)
                    .unwrap_or(error),
            )
        })?;
    let name = |state: usize| {
        format!(
            "{}{}",
            char::from(b'A' + (state % 26) as u8),
            if state < 26 { String::new() } else { (state / 26 + 1).to_string() }
        )
    };
    Ok((Automaton::from(dfa).with_names((0..sets.len()).map(name).collect()), sets))
}

/// The names of an automaton's states, to give to another.
pub(crate) fn names_of(automaton: &Automaton) -> Vec<String> {
    (0..automaton.state_count()).map(|state| automaton.name(state).into_owned()).collect()
}

pub(crate) fn dfa_of(automaton: &Automaton) -> &Dfa {
    automaton.as_dfa().expect("the automaton has been determinised")
}
