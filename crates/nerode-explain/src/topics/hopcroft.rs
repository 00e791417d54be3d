//! Hopcroft's splitters, and each split that they make.

use nerode_automata::{Algorithm, StateId, Step as Event};
use nerode_formats::Automaton;
use nerode_text::Error;
use serde_json::{Value, json};

use super::stage::Stage;
use crate::story::{Legend, Step, Story, View, indices};
use crate::wording::set;

pub(super) fn tell(given: Automaton, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend {
        lit: "the states that move into the splitter",
        ringed: "the splitter",
        ..Legend::USUAL
    });
    let (stage, limits) = (Stage::open(&given, story)?, story.limits);
    let (dfa, named, labels) = (stage.dfa(), &stage.named, story.figures[stage.figure].labels.clone());
    let names = |states: &[usize]| -> Value { states.iter().map(|&state| named.name(state)).collect() };
    let (mut blocks, mut splitter, mut facts) = (Vec::new(), Vec::new(), Vec::new());
    // The step of a splitter that has not split anything yet.
    let mut idle: Option<Step> = None;
    let partition = dfa.partition_with_steps(Algorithm::Hopcroft, &limits, |event| match event {
        Event::Blocks(first) => {
            blocks = stage.first_partition(first, story);
            let remark = " Every block then waits its turn as a splitter: a block splits if, on some symbol, only some of its states enter the splitter. The picture shows the splitter dashed.";
            story.steps.last_mut().into_iter().for_each(|step| step.text.push_str(remark));
        }
        Event::Splitter(members) => {
            splitter = indices(members);
            let text = "On each symbol, either all states of a block enter it or none does. Nothing splits.";
            let view = View { ringed: stage.placed(&splitter), ..stage.view(&blocks) };
            story.steps.extend(idle.replace(Step::new(format!("Splitter {}", set(named, &splitter)), text, [view])));
        }
        Event::Split { class, entering, others, .. } => {
            let (entering, others, symbol) = (indices(entering), indices(others), &labels[class.index()]);
            let (old, new) = (blocks[entering[0]], blocks.iter().max().map_or(1, |last| last + 1));
            let smaller = if entering.len() <= others.len() { &entering } else { &others };
            smaller.iter().for_each(|&state| blocks[state] = new);
            let text = format!(
                "On {symbol}, the splitter is entered from {} but not from {}, so block {old} splits. Only the smaller part, {}, joins the queue, as block {new}: that is what keeps the cost at n log n.",
                set(named, &entering), set(named, &others), set(named, smaller)
            );
            let edge = |&state: &usize| Some((stage.places[state], stage.places[dfa.next(StateId::new(state), class)?.index()]));
            let (ringed, lit, lit_edges) = (stage.placed(&splitter), stage.placed(&entering), entering.iter().filter_map(edge).collect());
            let step = Step::new(format!("Splitter {}, on {symbol}", set(named, &splitter)), text, [View { ringed, lit, lit_edges, ..stage.view(&blocks) }]);
            story.steps.push(Step { details: stage.block_lines(&blocks), ..step });
            facts.push(json!({ "splitter": names(&splitter), "symbol": symbol, "entering": names(&entering), "others": names(&others) }));
            idle = None;
        }
        _ => {}
    })?;
    story.steps.extend(idle);
    story.fact("splits", facts);
    let text = "No splitter is waiting, or no block is left that could split. The states of each block are equivalent.";
    story.steps.push(Step {
        details: stage.block_lines(&blocks),
        ..Step::new("The partition is stable", text, [stage.view(&blocks)])
    });
    stage.close(&partition, &blocks, story)
}
