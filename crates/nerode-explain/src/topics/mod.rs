//! One file for each topic.

mod brzozowski;
mod classes;
pub(crate) mod equiv;
mod hopcroft;
pub(crate) mod joint;
mod moore;
pub(crate) mod nonregular;
pub(crate) mod product;
pub(crate) mod pump;
mod stage;
pub(crate) mod stages;
mod subset;
mod table;
mod thompson;

use nerode_automata::Limits;
use nerode_regex::depends_on_order;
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
        Topic::Brzozowski => ("brzozowski", "Brzozowski's minimisation"),
        Topic::Pump => return pump::tell(subject, None, limits),
    };
    let mut story = Story::new(name, title, subject.name.clone(), limits);
    match (topic, &subject.form) {
        (Topic::Thompson | Topic::All, Form::Regex(regex)) if !depends_on_order(regex) => {
            thompson::tell(regex, &mut story)?
        }
        (Topic::Thompson, Form::Regex(_)) => {
            let error = Diagnostic::error(
                "Thompson's construction has no atomic groups, possessive repeats or conditionals",
            );
            return Err(error
                .help("explain `subset` instead, which starts from an NFA that has their meaning")
                .into());
        }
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
        Topic::Brzozowski => brzozowski::tell(subject, &mut story)?,
        Topic::Classes => classes::tell(&subject.minimal(limits)?, &mut story)?,
        _ => {}
    }
    Ok(story)
}
