//! The three machines of the pipeline, side by side.

use nerode_automata::{Algorithm, Limit, Limits, StateId};
use nerode_formats::Automaton;
use nerode_text::{Error, plural};

use crate::Subject;
use crate::story::{Step, Story, View};
use crate::subject::{Form, dfa_of};

const TITLES: [&str; 3] = ["NFA", "DFA", "minimal DFA"];

pub(crate) fn automaton(subject: &Subject, stage: usize, limits: &Limits) -> Result<Automaton, Error> {
    let given = subject.automaton(limits)?;
    if stage == 0 {
        return Ok(given);
    }
    let named = match subject.dfa(limits) {
        Err(error) if error.limit() == Some(Limit::ExplainStates) => {
            given.to_nfa().determinize(limits)?.into()
        }
        named => named?,
    };
    let dfa = dfa_of(&named);
    Ok(match (stage, &subject.form) {
        (1, _) => named,
        (_, Form::Regex(_)) => dfa.minimize().into(),
        _ => {
            let partition = dfa.partition(Algorithm::Fastest, limits)?;
            let is_full = |&state: &StateId| dfa.edges(state).len() == dfa.alphabet().class_count();
            named.quotient(&partition, partition.classes().flatten().all(is_full))
        }
    })
}

pub(crate) fn tell(subject: &Subject, limits: &Limits) -> Result<Story, Error> {
    let mut story = Story::new("stages", "The machines of a language", subject.name.clone(), limits);
    let (mut views, mut details) = (Vec::new(), Vec::new());
    for (stage, title) in TITLES.into_iter().enumerate() {
        let machine = automaton(subject, stage, limits).map_err(|error| match &subject.form {
            // This error points at the part of the regex that is the likely cause.
            Form::Regex(regex) => regex.minimal_dfa().err().unwrap_or(error),
            Form::Automaton(_) => error,
        })?;
        if stage == 0 && machine.as_dfa().is_some() {
            continue;
        }
        let (size, is_drawn) =
            (plural(machine.state_count(), "state"), story.admit(machine.state_count()).is_ok());
        details.push(format!(
            "The {title} has {size}{}.",
            if is_drawn { "" } else { ", which is too many to draw" }
        ));
        if is_drawn {
            views.push(View::of(story.add_figure(&format!("The {title}"), machine)?));
        }
    }
    let text =
        "They all accept the same strings. Where a state has no move on a symbol, the string is rejected.";
    story.steps.push(Step { details, ..Step::new("One language, several machines", text, views) });
    Ok(story)
}
