//! Two machines minimised side by side, then matched state for state or told apart by a word.

use nerode_automata::{Algorithm, Limits, Side, StateId, Witness};
use nerode_formats::{Automaton, in_one_unit};
use nerode_text::{Error, plural, quoted_word};
use serde_json::Value;

use super::stage::{Stage, blocks_of};
use crate::story::{Legend, Panel, Step, Story, View, indices};
use crate::subject::dfa_of;
use crate::wording::name;
use crate::{Subject, cost};

const SIDES: [&str; 2] = ["left", "right"];

pub(crate) fn tell(subjects: [&Subject; 2], limits: &Limits) -> Result<Story, Error> {
    let mut story = Story::new(
        "equiv",
        "Are they the same language?",
        format!("{}  and  {}", subjects[0].name, subjects[1].name),
        limits,
    );
    story.legend(Legend {
        lit: "where the word has led",
        blocks: "equivalent states of one machine",
        ..Legend::USUAL
    });
    let (mut stages, mut coloured, mut merged, mut details) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let automata = in_one_unit(vec![subjects[0].automaton(limits)?, subjects[1].automaton(limits)?], limits)?;
    for (side, automaton) in SIDES.into_iter().zip(automata) {
        let stage =
            Stage::new(&Subject::from(automaton).dfa(limits)?, &format!("The {side} DFA"), &mut story)?;
        let partition = stage.dfa().partition(Algorithm::Fastest, limits)?;
        let blocks = blocks_of(&partition, stage.dfa());
        let merges = Some(stage.merges(&partition))
            .filter(|merges| !merges.is_empty())
            .unwrap_or(vec!["no states merge".to_owned()]);
        details.extend(
            stage.unreachable_remark(&story).into_iter().chain(merges).map(|line| format!("{side}: {line}")),
        );
        coloured.push(stage.view(&blocks));
        merged.push(stage.merged(
            &partition,
            &blocks,
            false,
            &format!("The {side} DFA, minimised"),
            &mut story,
        )?);
        stages.push(stage);
    }
    let text = "A language has only one minimal DFA, but for the names of its states. So minimise both, and see whether the results are the same.";
    let given: Vec<usize> = stages.iter().map(|stage| stage.figure).collect();
    let step =
        Step::new("Two machines", text, given.iter().map(|&figure| View::of(figure)).collect::<Vec<_>>());
    story.steps.push(Step {
        details: stages.iter().find_map(Stage::dead_remark).into_iter().collect(),
        prints_figures: given,
        ..step
    });
    story.steps.push(Step {
        details,
        ..Step::new(
            "Equivalent states",
            "In each machine on its own, group the states that accept the same strings.",
            coloured,
        )
    });

    let figures = [merged[0].figure, merged[1].figure];
    let machines = figures.map(|figure| story.figures[figure].automaton.clone());
    let [left, right] = machines.each_ref().map(|machine| plural(machine.state_count(), "state"));
    let text = format!(
        "With each block as one state, and dead states left out, the left has {left} and the right has {right}."
    );
    story
        .steps
        .push(Step { prints_figures: figures.to_vec(), ..Step::new("Both are minimal", text, merged) });
    let difference = machines[0].to_nfa().distinguish(&machines[1].to_nfa(), limits)?;
    story.fact("holds", difference.is_none());

    // Each state, or each symbol of the witness, gets a step and a row with the word that leads there.
    let length = difference.as_ref().map_or(machines[0].state_count(), |found| found.1.symbols().len());
    let symbol = machines.iter().map(|machine| cost::widest_symbol(machine.alphabet())).fold(0, usize::max);
    story.make_room(length.saturating_mul(length).saturating_mul(2 * symbol))?;
    story.fact("witness", difference.as_ref().map(|found| found.1.to_string()));
    story.fact("accepted_by", difference.as_ref().map(|found| SIDES[found.0 as usize]));
    match difference {
        Some((side, witness)) => run_witness(side, &witness, &machines, figures, &mut story),
        None => match_states(&machines, figures, &mut story),
    }
    Ok(story)
}

fn match_states(machines: &[Automaton; 2], figures: [usize; 2], story: &mut Story) {
    story.legend(Legend {
        lit: "the pair that is matched now",
        blocks: "a state and its match in the other machine",
        ..Legend::USUAL
    });
    let images = dfa_of(&machines[0])
        .isomorphism(dfa_of(&machines[1]))
        .expect("equal languages have isomorphic minimal DFAs");
    let pairs: Vec<[usize; 2]> =
        indices(&images).into_iter().enumerate().map(|(state, image)| [state, image]).collect();
    let names = |pair: &[usize; 2]| [0, 1].map(|side| name(&machines[side], pair[side]));
    let first_step = story.steps.len();
    let rows = pairs
        .iter()
        .zip(first_step..)
        .map(|(pair, step)| names(pair).map(|name| (name, step)).to_vec())
        .collect();
    let panel = story.add_panel(Panel::Grid { header: vec!["Left".to_owned(), "Right".to_owned()], rows });
    let views = |count: usize, lit: Option<&[usize; 2]>| {
        [0, 1].map(|side| View {
            blocks: pairs[..count].iter().map(|pair| pair[side]).zip(1..).collect(),
            lit: lit.iter().map(|pair| pair[side]).collect(),
            ..View::of(figures[side])
        })
    };
    let paths = nerode_automata::Paths::new(
        dfa_of(&machines[0]).machine(),
        machines[0].alphabet(),
        &[StateId::new(0)],
    );
    for (number, pair) in pairs.iter().enumerate() {
        let ([left, right], word) =
            (names(pair), crate::wording::word(machines[0].alphabet(), &paths.word(StateId::new(number))));
        let text = format!(
            "The word {word} leads to {left} on the left and to {right} on the right. {}.",
            if machines[0].is_accepting(number) { "Both accept" } else { "Neither accepts" }
        );
        story.steps.push(Step {
            panel,
            ..Step::new(format!("{left} matches {right}"), text, views(number + 1, Some(pair)))
        });
    }
    let text = "Matched states agree on acceptance, and on every symbol they move to matched states. This is an isomorphism, so the two accept exactly the same strings.";
    story.steps.push(Step {
        panel,
        prints_panel: true,
        ..Step::new("The languages are equal", text, views(pairs.len(), None))
    });
    story.fact(
        "isomorphism",
        pairs
            .iter()
            .map(|pair| [0, 1].map(|side| machines[side].name(pair[side])).to_vec())
            .collect::<Value>(),
    );
}

fn run_witness(
    side: Side,
    witness: &Witness,
    machines: &[Automaton; 2],
    figures: [usize; 2],
    story: &mut Story,
) {
    let (symbols, universe) = (witness.symbols(), witness.universe());
    let shown =
        |length: usize| if length == 0 { "ε".to_owned() } else { quoted_word(&symbols[..length], universe) };
    let state_after = |side: usize, length: usize| {
        let (dfa, own) = (dfa_of(&machines[side]), machines[side].alphabet().universe());
        let word = symbols[..length]
            .iter()
            .map(|&symbol| universe.name(symbol).map_or(Some(symbol), |name| own.named(name)));
        dfa.run(dfa.start(), &word.collect::<Option<Vec<_>>>()?).map(StateId::index)
    };
    let names = |length: usize| {
        [0, 1].map(|side| {
            state_after(side, length).map_or("a dead end".to_owned(), |state| name(&machines[side], state))
        })
    };
    let views = |length: usize| {
        [0, 1].map(|side| {
            let (before, now) = (
                length.checked_sub(1).and_then(|length| state_after(side, length)),
                state_after(side, length),
            );
            View {
                lit: now.into_iter().collect(),
                lit_edges: before.zip(now).into_iter().collect(),
                ..View::of(figures[side])
            }
        })
    };
    let first_step = story.steps.len();
    let row = |length: usize| {
        [shown(length)].into_iter().chain(names(length)).map(|cell| (cell, first_step + length)).collect()
    };
    let panel = story.add_panel(Panel::Grid {
        header: ["Read", "Left", "Right"].map(String::from).to_vec(),
        rows: (0..=symbols.len()).map(row).collect(),
    });
    for length in 0..=symbols.len() {
        let [left, right] = names(length);
        let (title, opening) = match length {
            0 => (
                "They do not match".to_owned(),
                format!(
                    "A shortest word that tells them apart is {}. At the start, the",
                    shown(symbols.len())
                ),
            ),
            _ => (format!("After {}", shown(length)), "The".to_owned()),
        };
        let span = universe.spell(&symbols[..length.saturating_sub(1)]).len()
            ..universe.spell(&symbols[..length]).len();
        let step =
            Step::new(title, format!("{opening} left is in {left} and the right in {right}."), views(length));
        story.steps.push(Step {
            panel,
            excerpt: Some((witness.to_string(), span)).filter(|_| length > 0),
            ..step
        });
    }
    let text = format!(
        "The {} accepts {} and the {} does not.",
        SIDES[side as usize],
        shown(symbols.len()),
        SIDES[1 - side as usize]
    );
    story.steps.push(Step {
        panel,
        prints_panel: true,
        ..Step::new("The languages differ", text, views(symbols.len()))
    });
}
