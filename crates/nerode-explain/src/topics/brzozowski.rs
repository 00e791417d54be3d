//! Brzozowski's minimisation: reverse and determinise, twice.

use nerode_automata::{Dfa, StateId};
use nerode_formats::Automaton;
use nerode_text::{Error, plural};
use serde_json::Value;

use crate::Subject;
use crate::story::{Legend, Panel, Step, Story, View};
use crate::subject::{Form, dfa_of, names_of, subsets};
use crate::wording::{columns, marked_name, name, set};

pub(super) fn tell(subject: &Subject, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend { lit: "the new start states", ..Legend::USUAL });
    let given = match subject.form {
        Form::Regex(_) => subject.dfa(&story.limits)?,
        Form::Automaton(_) => subject.automaton(&story.limits)?,
    };
    let figure = story.add_figure("The automaton", given.clone())?;
    let text = format!(
        "The automaton has {}. This method compares no states. It reverses the machine and makes it deterministic, and then does both again.",
        plural(given.state_count(), "state")
    );
    story.steps.push(Step {
        prints_figures: vec![figure],
        ..Step::new("The automaton to minimise", text, [View::of(figure)])
    });
    let (figure, backwards) = turn(&given, figure, false, story)?;
    let (figure, minimal) = turn(&backwards, figure, true, story)?;
    let text = format!(
        "In the middle DFA, each word leads to one state, and every state is reached. So in its reverse, every state accepts some word, and no two accept the same one. Different sets of them therefore accept different words: no two states of the result are equivalent. The minimal DFA has {}, and no dead one unless the language is empty.",
        plural(minimal.state_count(), "state")
    );
    story.steps.push(Step {
        prints_figures: vec![figure],
        ..Step::new("Why it is minimal", text, [View::of(figure)])
    });
    story.fact("sizes", [given, backwards, minimal].iter().map(Automaton::state_count).collect::<Value>());
    Ok(())
}

/// Reverses a drawn automaton and determinises that. Returns the new DFA and its figure.
fn turn(
    given: &Automaton,
    figure: usize,
    is_last: bool,
    story: &mut Story,
) -> Result<(usize, Automaton), Error> {
    let reversed = Automaton::from(given.to_nfa().reverse()).with_names(names_of(given));
    let (again, reads) =
        if is_last { (" again", "the original language") } else { ("", "each word backwards") };
    let turned = story.add_figure(&format!("Reversed{again}"), reversed.clone())?;
    let text = format!(
        "Turn every arrow round. The accepting states, {}, become the starts, and what was a start accepts. This NFA accepts {reads}.",
        set(&reversed, &reversed.starts())
    );
    let views = [View::of(figure), View { lit: reversed.starts(), ..View::of(turned) }];
    story.steps.push(Step::new(format!("Reverse{again}"), text, views));

    let (mut named, sets) = subsets(&reversed, &story.limits)?;
    if is_last {
        named = dfa_of(&named).clone().into();
    }
    let title = if is_last { "The minimal DFA" } else { "The middle DFA" };
    let (made, dfa): (usize, &Dfa) = (story.add_figure(title, named.clone())?, dfa_of(&named));
    let (labels, classes) = (&story.figures[made].labels, columns(dfa.alphabet()));
    let members =
        |state: StateId| sets[state.index()].iter().map(|member| member.index()).collect::<Vec<_>>();
    let row = |state: StateId| {
        let targets = classes
            .iter()
            .map(|&class| dfa.next(state, class).map_or("∅".to_owned(), |to| name(&named, to.index())));
        [marked_name(&named, state.index()), set(&reversed, &members(state))]
            .into_iter()
            .chain(targets)
            .collect()
    };
    let header = ["State", "Set"]
        .map(String::from)
        .into_iter()
        .chain(classes.iter().map(|class| labels[class.index()].clone()));
    let panel = story.add_panel(Panel::grid(header.collect(), dfa.states().map(row)));
    let text = format!(
        "The subset construction starts from the set of all starts, and reaches {}.",
        plural(dfa.state_count(), "set")
    );
    let step = Step::new(format!("Determinise{again}"), text, [View::of(turned), View::of(made)]);
    story.steps.push(Step { panel, prints_panel: true, ..step });
    story.count()?;
    Ok((made, named))
}
