//! One file for each topic.

mod classes;
pub(crate) mod equiv;
mod hopcroft;
mod moore;
pub(crate) mod pump;
mod stage;
mod subset;
mod table;
mod thompson;

use nerode_automata::Limits;
use nerode_text::{Diagnostic, Error};

use crate::story::Story;
use crate::subject::Form;
use crate::{Subject, Topic};

pub(crate) fn tell(topic: Topic, subject: &Subject, limits: &Limits) -> Result<Story, Error> {
    let (name, title) = match topic {
        Topic::Thompson => ("thompson", "Thompson's construction"),
        Topic::Subset => ("subset", "The subset construction"),
        Topic::Table => ("table", "Minimisation by table filling"),
        Topic::Moore => ("moore", "Moore's minimisation"),
        Topic::Hopcroft => ("hopcroft", "Hopcroft's minimisation"),
        Topic::Classes => ("classes", "The Myhill-Nerode classes"),
        Topic::All => ("all", "The way to the minimal DFA"),
        Topic::Pump => return pump::tell(subject, None, limits),
    };
    let mut story = Story::new(name, title, subject.name.clone(), limits);
    match (topic, &subject.form) {
        (Topic::Thompson | Topic::All, Form::Regex(regex)) => thompson::tell(regex, &mut story)?,
        (Topic::Thompson, _) => {
            let error =
                Diagnostic::error("Thompson's construction starts from a regex, and this is an automaton");
            return Err(error
                .help("explain `subset` instead, or get a regex with `compile --emit regex`")
                .into());
        }
        _ => {}
    }
    if topic == Topic::Subset || (topic == Topic::All && subject.automaton(limits)?.as_dfa().is_none()) {
        subset::tell(subject.automaton(limits)?, &mut story)?;
    }
    match topic {
        Topic::Table => table::tell(subject.dfa(limits)?, &mut story)?,
        Topic::Moore | Topic::All => moore::tell(subject.dfa(limits)?, &mut story)?,
        Topic::Hopcroft => hopcroft::tell(subject.dfa(limits)?, &mut story)?,
        Topic::Classes => classes::tell(&subject.minimal(limits)?, &mut story)?,
        _ => {}
    }
    Ok(story)
}
