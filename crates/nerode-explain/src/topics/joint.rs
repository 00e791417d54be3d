//! Equivalence by one table for the states of two machines.

use nerode_automata::{Limits, Meter, NfaBuilder, NfaStateId, RawBuilder, aligned, dfa_of_machine};
use nerode_formats::Automaton;
use nerode_text::{Error, plural};

use super::table::{cells, rounds};
use crate::Subject;
use crate::story::{Legend, Panel, Step, Story, Triangle, View};
use crate::subject::{dfa_of, names_of, two_dfas};
use crate::wording::{name, word};

/// Both DFAs over one alphabet as one complete DFA, with the two starts, and whether it needed a dead state.
fn side_by_side(sides: &[Automaton; 2], limits: &Limits) -> Result<(Automaton, [usize; 2], bool), Error> {
    let [left, right] = aligned(dfa_of(&sides[0]), dfa_of(&sides[1]), &mut Meter::new(limits))?;
    let mut machine = left.machine().clone();
    machine.append(right.machine());
    let starts = [0, 1].map(|side| machine.starts[side].index());
    machine.starts.truncate(1);
    let [mut names, others] = sides.each_ref().map(names_of);
    let prime = if others.iter().any(|other| names.contains(other)) { "'" } else { "" };
    names.extend(others.into_iter().map(|other| other + prime));
    let both = Automaton::from(dfa_of_machine(left.alphabet().clone(), machine)).with_names(names);
    let complete = both.completed(limits)?.into_owned();
    let has_dead = complete.state_count() > both.state_count();
    Ok((complete, starts, has_dead))
}

/// A DFA as an NFA with these starts.
fn with_starts(named: &Automaton, starts: [usize; 2]) -> Automaton {
    let dfa = dfa_of(named);
    let mut builder = NfaBuilder::new(dfa.alphabet().clone());
    let sets: Vec<_> = dfa.alphabet().classes().map(|class| builder.class_set([class])).collect();
    for state in dfa.states() {
        let from = builder.add_state(dfa.is_accepting(state));
        for edge in dfa.edges(state) {
            builder.add_move(from, sets[edge.class.index()], NfaStateId::new(edge.to.index()));
        }
    }
    starts.into_iter().for_each(|start| builder.add_start(NfaStateId::new(start)));
    Automaton::from(builder.build()).with_names(names_of(named))
}

pub(crate) fn tell(subjects: [&Subject; 2], limits: &Limits) -> Result<Story, Error> {
    let subject = format!("{}  and  {}", subjects[0].name, subjects[1].name);
    let mut story = Story::new("joint", "Equivalence by one table", subject, limits);
    story.legend(Legend { lit: "the two start states", ..Legend::USUAL });
    let sides = two_dfas(subjects, limits)?;
    story.admit(sides[0].state_count() + sides[1].state_count())?;
    let (both, starts, has_dead) = side_by_side(&sides, limits)?;
    let (figure, count) =
        (story.add_figure("Both DFAs as one", with_starts(&both, starts))?, both.state_count());
    story.figures[figure].can_run = false;
    if has_dead {
        story.figures[figure].picture.hide_edges_into(count - 1);
    }
    let [left, right] = starts.map(|start| name(&both, start));
    let text = format!(
        "Take the two DFAs as one, with {}. They accept the same language if their start states, {left} and {right}, are equivalent, and table filling finds all equivalent pairs.",
        plural(count, "state")
    );
    let dead = format!(
        "Missing transitions lead to an added state, {}, which never accepts; the picture leaves those arrows out.",
        name(&both, count - 1)
    );
    let view = View { lit: starts.to_vec(), ..View::of(figure) };
    let step = Step::new("Two machines as one", text, [view.clone()]);
    story.steps.push(Step {
        details: has_dead.then_some(dead).into_iter().collect(),
        prints_figures: vec![figure],
        ..step
    });

    let states: Vec<usize> = (0..count).collect();
    let (cells, panel) = (cells(&both, &states, figure, &mut story)?, Some(story.panels.len()));
    let round = rounds(&cells, &view, &mut story)?;
    let mark = cells.iter().find(|cell| cell.pair == starts).and_then(|cell| cell.mark.clone());
    let side = mark
        .as_ref()
        .map(|mark| if dfa_of(&both).accepts(&mark.suffix) { ["left", "right"] } else { ["right", "left"] });
    let (title, text) = match mark.as_ref().zip(side) {
        None => (
            "The languages are equal",
            format!("The pair of {left} and {right} is never marked, so no word tells the two starts apart."),
        ),
        Some((mark, [one, other])) => (
            "The languages differ",
            format!(
                "The pair of {left} and {right} is marked in round {}. Its suffix, {}, is a shortest word on which they differ: the {one} accepts it, and the {other} does not.",
                mark.round,
                word(both.alphabet(), &mark.suffix)
            ),
        ),
    };
    story.steps.push(Step { panel, round: Some((round, false)), ..Step::new(title, text, [view]) });
    story.add_panel(Panel::Triangle(Triangle { figure, states, cells, shows_suffixes: false }));
    story.fact("holds", mark.is_none());
    story.fact("witness", mark.map(|mark| both.alphabet().universe().spell(&mark.suffix)));
    story.fact("accepted_by", side.map(|side| side[0]));
    Ok(story)
}
