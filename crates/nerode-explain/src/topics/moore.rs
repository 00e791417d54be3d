//! Moore's rounds, each with its table of profiles.

use nerode_automata::{Algorithm, ClassId, StateId};
use nerode_formats::Automaton;
use nerode_text::{Error, list};
use serde_json::Value;

use super::stage::Stage;
use crate::story::{Legend, Panel, Step, Story};
use crate::wording::{columns, name, set};

/// Numbers a finer partition so that the first part of each block keeps its number, and so its colour.
fn renumbered(old: &[usize], finer: &[u32]) -> Vec<usize> {
    let (mut blocks, mut count): (Vec<usize>, _) = (Vec::new(), old.iter().copied().max().unwrap_or(0));
    for state in 0..old.len() {
        blocks.push(match finer[..state].iter().position(|&block| block == finer[state]) {
            Some(earlier) => blocks[earlier],
            None if !old[..state].contains(&old[state]) => old[state],
            None => {
                count += 1;
                count
            }
        });
    }
    blocks
}

pub(super) fn tell(given: Automaton, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend { lit: "in a block that has just split", ..Legend::USUAL });
    let (stage, mut rounds) = (Stage::open(&given, story)?, Vec::new());
    let (dfa, named, classes) = (stage.dfa(), &stage.named, columns(given.alphabet()));
    let partition = dfa.partition_with_steps(Algorithm::Moore, &story.limits, |step| {
        if let nerode_automata::Step::Blocks(blocks) = step {
            rounds.push(blocks.to_vec());
        }
    })?;
    let mut blocks = stage.first_partition(&rounds[0], story);
    let mut facts = vec![stage.block_names(&blocks)];
    for (round, finer) in rounds.iter().enumerate().skip(1) {
        story.spend(blocks.len() * blocks.len())?;
        let finer = renumbered(&blocks, finer);
        let row = |state: usize| {
            let target = |&class: &ClassId| {
                dfa.next(StateId::new(state), class)
                    .map(|to| format!("{} ({})", blocks[to.index()], name(named, to.index())))
            };
            let profile = classes.iter().filter_map(target);
            [name(named, state), blocks[state].to_string()]
                .into_iter()
                .chain(profile)
                .chain([finer[state].to_string()])
                .collect()
        };
        let moves =
            classes.iter().map(|&class| format!("on {}", story.figures[stage.figure].labels[class.index()]));
        let header = ["State".to_owned(), "Block".to_owned()]
            .into_iter()
            .chain(moves)
            .chain(["New block".to_owned()])
            .collect();
        let panel = story.add_panel(Panel::grid(
            header,
            Stage::members(&blocks).into_iter().flat_map(|block| block.1).map(row),
        ));
        let (mut details, mut lit, finer_blocks) = (Vec::new(), Vec::new(), Stage::members(&finer));
        for (block, members) in Stage::members(&blocks) {
            let parts: Vec<_> = finer_blocks.iter().filter(|part| members.contains(&part.1[0])).collect();
            if parts.len() > 1 {
                details.push(format!(
                    "block {block} splits into {}",
                    list(parts.iter().map(|part| set(named, &part.1)), "and")
                ));
                lit.extend(stage.placed(&members));
            }
        }
        let text = match details.is_empty() {
            true => {
                "Within each block, all states have the same profile. Nothing splits, now or later: the states of a block are equivalent."
            }
            false => {
                "A state's profile lists the block that it enters on each symbol. States stay together only if their profiles are the same."
            }
        };
        let view = crate::story::View { lit, ..stage.view(&finer) };
        story.steps.push(Step {
            details,
            panel,
            prints_panel: true,
            ..Step::new(format!("Round {round}"), text, [view])
        });
        facts.push(stage.block_names(&finer));
        blocks = finer;
        story.count()?;
    }
    story.fact("partitions", Value::from(facts));
    stage.close(&partition, &blocks, story)
}
