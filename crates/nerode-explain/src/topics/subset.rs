//! The subset construction, one cell of its table at a time.

use nerode_automata::{ClassId, StateId};
use nerode_formats::{Automaton, arcs_of};
use nerode_text::{Error, list, plural};
use serde_json::{Value, json};

use crate::story::{Legend, Panel, Step, Story, View};
use crate::subject::{dfa_of, subsets};
use crate::wording::{columns, marked_name, name, set};

/// The transitions of some states on a class, or their empty moves.
fn arcs(all: &[Vec<(Option<ClassId>, usize)>], states: &[usize], on: Option<ClassId>) -> Vec<(usize, usize)> {
    let of_state = |&from: &usize| {
        let rest = &all[from][all[from].partition_point(|arc| arc.0 < on)..];
        rest.iter().take_while(move |arc| arc.0 == on).map(move |arc| (from, arc.1))
    };
    states.iter().flat_map(of_state).collect()
}

pub(super) fn tell(nfa: Automaton, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend { lit: "the set that is reached", ringed: "the set that moves", ..Legend::USUAL });
    let from_figure = story.add_figure("The NFA", nfa.clone())?;
    let (named, sets) = subsets(&nfa, &story.limits)?;
    let figure = story.add_figure("The DFA", named.clone())?;
    let (dfa, labels, classes) =
        (dfa_of(&named), story.figures[figure].labels.clone(), columns(nfa.alphabet()));
    let all: Vec<_> = (0..nfa.state_count()).map(|state| arcs_of(&nfa, state)).collect();
    let members =
        |state: StateId| -> Vec<usize> { sets[state.index()].iter().map(|member| member.index()).collect() };
    let (panel, start) = (Some(story.panels.len()), members(dfa.start()));

    // The step at which each state is found, and those at which its cells are filled.
    let (mut found, mut filled) = (vec![story.steps.len()], Vec::new());
    let text = format!(
        "Each state of the DFA stands for all the states that the NFA could be in. Before it reads anything, that is the closure of {}: all that empty moves reach from there. In the next steps, the set that moves is dashed and the set that it reaches is bold.",
        set(&nfa, &nfa.starts())
    );
    let views = [
        View { lit: start.clone(), lit_edges: arcs(&all, &start, None), ..View::of(from_figure) },
        View { lit: vec![0], ..View::of(figure) },
    ];
    let details = vec![format!("A = closure({}) = {}", set(&nfa, &nfa.starts()), set(&nfa, &start))];
    let prints_figures = if story.steps.is_empty() { vec![from_figure] } else { Vec::new() };
    story.steps.push(Step { details, panel, prints_figures, ..Step::new("The start set", text, views) });
    for (state, edge) in dfa.states().flat_map(|state| dfa.edges(state).iter().map(move |edge| (state, edge)))
    {
        let (from, to, step) = (state.index(), edge.to.index(), story.steps.len());
        let (moves, closure) = (arcs(&all, &members(state), Some(edge.class)), members(edge.to));
        let mut moved: Vec<usize> = moves.iter().map(|arc| arc.1).collect();
        moved.sort_unstable();
        moved.dedup();
        let (source, target, symbol) = (name(&named, from), name(&named, to), &labels[edge.class.index()]);
        let text = match to == found.len() {
            true => format!("This set is new, so it becomes the state {target}."),
            false => format!("This set is already the state {target}."),
        };
        found.extend((to == found.len()).then_some(step));
        filled.push((state, edge.class, step));
        story.figures[figure].edge_steps.push((from, to, step));
        let details = vec![
            format!("move({source}, {symbol}) = {}", set(&nfa, &moved)),
            format!("closure({}) = {}", set(&nfa, &moved), set(&nfa, &closure)),
        ];
        let lit_edges = [moves, arcs(&all, &closure, None)].concat();
        let views = [
            View { ringed: members(state), lit: closure, lit_edges, ..View::of(from_figure) },
            View { ringed: vec![from], lit: vec![to], lit_edges: vec![(from, to)], ..View::of(figure) },
        ];
        story.steps.push(Step {
            details,
            panel,
            ..Step::new(format!("From {source} on {symbol}"), text, views)
        });
        story.count()?;
    }
    story.figures[figure].state_steps = found.iter().copied().enumerate().collect();

    let row = |state: StateId| {
        let since = found[state.index()];
        let cell = |&class: &ClassId| match filled
            .binary_search_by_key(&(state, class), |cell| (cell.0, cell.1))
            .ok()
            .zip(dfa.next(state, class))
        {
            Some((at, to)) => (name(&named, to.index()), filled[at].2),
            None => ("∅".to_owned(), 0),
        };
        let head = [(marked_name(&named, state.index()), since), (set(&nfa, &members(state)), since)];
        head.into_iter().chain(classes.iter().map(cell)).collect()
    };
    let header = ["State".to_owned(), "NFA states".to_owned()]
        .into_iter()
        .chain(classes.iter().map(|&class| labels[class.index()].clone()));
    story.add_panel(Panel::Grid { header: header.collect(), rows: dfa.states().map(row).collect() });
    let accepting: Vec<String> = dfa
        .states()
        .filter(|&state| dfa.is_accepting(state))
        .map(|state| name(&named, state.index()))
        .collect();
    let text = format!(
        "No new set appears, so the DFA has {}. A set accepts if one of its members does: {}.{}",
        plural(dfa.state_count(), "state"),
        if accepting.is_empty() { "here, none".to_owned() } else { list(accepting, "and") },
        if dfa.is_complete() {
            ""
        } else {
            " Where no member can move, the set is ∅, and the word is rejected."
        }
    );
    story.steps.push(Step {
        panel,
        prints_panel: true,
        ..Step::new("The DFA", text, [View::of(from_figure), View::of(figure)])
    });
    let fact = |state: StateId| json!({ "name": named.name(state.index()), "members": members(state).iter().map(|&member| nfa.name(member)).collect::<Vec<_>>() });
    story.fact("sets", dfa.states().map(fact).collect::<Value>());
    Ok(())
}
