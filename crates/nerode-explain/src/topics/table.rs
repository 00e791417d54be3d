//! Table filling, round by round.

use nerode_automata::{Algorithm, Mark, PairTable, StateId};
use nerode_formats::Automaton;
use nerode_text::{Error, plural};
use serde_json::{Value, json};

use super::stage::{Stage, blocks_of};
use crate::cost;
use crate::story::{Cell, Panel, Step, Story, Triangle, View};
use crate::subject::dfa_of;
use crate::wording::{name, word};

/// The cells of a complete DFA, whose states have these numbers in the figure.
pub(super) fn cells(
    named: &Automaton,
    places: &[usize],
    figure: usize,
    story: &mut Story,
) -> Result<Vec<Cell>, Error> {
    let (table, labels) =
        (PairTable::new(dfa_of(named), &story.limits)?, story.figures[figure].labels.clone());
    let (widest_name, widest_symbol) = (cost::widest_name(named), cost::widest_symbol(named.alphabet()));
    let reason = |pair: [usize; 2], mark: &Option<Mark>| {
        let [p, q] = pair.map(|state| name(named, state));
        match mark {
            None => format!("no string tells {p} and {q} apart"),
            Some(Mark { reason: None, .. }) if named.is_accepting(pair[0]) => {
                format!("{p} accepts and {q} does not")
            }
            Some(Mark { reason: None, .. }) => format!("{q} accepts and {p} does not"),
            Some(Mark { reason: Some((class, targets)), round, .. }) => {
                let [r, s] = targets.map(|state| name(named, state.index()));
                format!(
                    "on {}, {p} and {q} go to {r} and {s}, marked in round {}",
                    labels[class.index()],
                    round - 1
                )
            }
        }
    };
    let cell = |[column, row]: [usize; 2]| {
        let mark = table.mark(StateId::new(row), StateId::new(column));
        // The page and the facts each have an object for a cell, with up to four names and each symbol of its suffix.
        let suffix = mark.as_ref().map_or(0, |mark| mark.suffix.len());
        story.hold(
            cost::of_texts(16, 0) + cost::of_texts(4, widest_name) + cost::of_texts(suffix, widest_symbol),
        )?;
        Ok(Cell { pair: [places[column], places[row]], reason: reason([row, column], &mark), mark })
    };
    (0..places.len()).flat_map(|row| (0..row).map(move |column| [column, row])).map(cell).collect()
}

pub(super) fn tell(given: Automaton, story: &mut Story) -> Result<(), Error> {
    let stage = Stage::open(&given, story)?;
    let cells = cells(&stage.named, &stage.places, stage.figure, story)?;
    let (panel, round) = (Some(story.panels.len()), rounds(&cells, &stage.view(&[]), story)?);
    let partition = stage.dfa().partition(Algorithm::Table, &story.limits)?;
    let blocks = blocks_of(&partition, stage.dfa());
    let step = Step::new(
        "Unmarked pairs are equivalent",
        "No suffix tells an unmarked pair apart. Those pairs group the states into blocks.",
        [stage.view(&blocks)],
    );
    story.steps.push(Step {
        details: stage.block_lines(&blocks),
        panel,
        round: Some((round, false)),
        ..step
    });
    story.add_panel(Panel::Triangle(Triangle {
        figure: stage.figure,
        states: stage.places.clone(),
        cells,
        shows_suffixes: false,
    }));
    stage.close(&partition, &blocks, story)
}

/// Tells each round of a table that will be the story's next panel. Returns the last, which marks nothing.
pub(super) fn rounds(cells: &[Cell], view: &View, story: &mut Story) -> Result<usize, Error> {
    let panel = Some(story.panels.len());
    let text = "The table has a cell for each pair of states. A pair is marked once we know a suffix that one of the two accepts and the other does not.";
    story.steps.push(Step {
        panel,
        round: Some((0, false)),
        ..Step::new("The empty table", text, [view.clone()])
    });

    let (drawn, mut marks) = (story.figures[view.figure].automaton.clone(), Vec::new());
    let alphabet = drawn.alphabet();
    let mut round = 0;
    loop {
        round += 1;
        story.spend(2 * cells.len())?;
        let marked = cells
            .iter()
            .filter_map(|cell| Some((cell, cell.mark.as_ref().filter(|mark| mark.round == round)?)));
        let details: Vec<String> = marked
            .clone()
            .map(|(cell, mark)| format!("{}; suffix {}", cell.reason, word(alphabet, &mark.suffix)))
            .collect();
        marks.extend(marked.map(|(cell, mark)| {
            json!({ "pair": cell.pair.map(|state| drawn.name(state)), "round": round, "suffix": alphabet.universe().spell(&mark.suffix), "reason": cell.reason })
        }));
        let text = match round {
            1 => {
                "Mark each pair of an accepting and a rejecting state. The empty suffix, ε, tells them apart."
                    .to_owned()
            }
            _ => format!(
                "Mark each pair that some symbol takes to a pair marked in an earlier round. That symbol and then the other pair's suffix tell them apart: {} in all.",
                plural(round - 1, "symbol")
            ),
        };
        let is_last = details.is_empty();
        let details = if is_last {
            vec!["There is no such pair, so no later round would find one either.".to_owned()]
        } else {
            details
        };
        let step = Step::new(format!("Round {round}"), text, [view.clone()]);
        story.steps.push(Step { details, panel, round: Some((round, true)), prints_panel: !is_last, ..step });
        if is_last {
            break;
        }
    }
    story.fact("marks", Value::from(marks));
    Ok(round)
}
