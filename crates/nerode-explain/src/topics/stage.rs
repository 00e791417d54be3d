//! How every minimisation begins and ends: a complete, reachable DFA, and then its merged machine.

use nerode_automata::{Dfa, Edge, Machine, Partition, StateId, dfa_of_machine, merge_states};
use nerode_formats::Automaton;
use nerode_text::{Error, list, plural};
use serde_json::Value;

use crate::story::{Step, Story, View, indices};
use crate::subject::dfa_of;
use crate::wording::{name, set};

pub(super) struct Stage {
    pub(super) figure: usize,
    /// The reachable states in their old order, and a dead state if one is needed.
    pub(super) named: Automaton,
    /// For each of those, its number in the figure.
    pub(super) places: Vec<usize>,
    unreachable: Vec<usize>,
    has_new_dead: bool,
}

impl Stage {
    /// Draws a DFA, without telling anything.
    pub(super) fn new(given: &Automaton, title: &str, story: &mut Story) -> Result<Self, Error> {
        story.admit(given.state_count())?;
        let dfa = dfa_of(given);
        let is_full = |&state: &StateId| dfa.edges(state).len() == dfa.alphabet().class_count();
        let reachable = dfa.machine().reachable(&[dfa.start()]);
        let drawn = if reachable.iter().all(is_full) {
            given.clone()
        } else {
            given.completed(&story.limits)?.into_owned()
        };
        let (whole, has_new_dead) = (dfa_of(&drawn), drawn.state_count() > given.state_count());
        let mut places = indices(&whole.machine().reachable(&[whole.start()]));
        places.sort_unstable();
        let own = |state: StateId| StateId::new(places.partition_point(|&place| place < state.index()));
        let mut machine = Machine { starts: vec![own(whole.start())], ..Machine::default() };
        for state in places.iter().map(|&place| StateId::new(place)) {
            machine.push_state(
                whole.machine().label(state),
                whole.edges(state).iter().map(|edge| Edge::new(edge.class, own(edge.to))),
            );
        }
        let names = places.iter().map(|&place| drawn.name(place).into_owned()).collect();
        let named = Automaton::from(dfa_of_machine(whole.alphabet().clone(), machine)).with_names(names);
        let unreachable =
            (0..drawn.state_count()).filter(|state| places.binary_search(state).is_err()).collect();
        let figure = story.add_figure(title, drawn)?;
        if has_new_dead {
            story.figures[figure].picture.hide_edges_into(given.state_count());
        }
        Ok(Self { figure, named, places, unreachable, has_new_dead })
    }

    /// Draws a DFA, and tells how it is made ready.
    pub(super) fn open(given: &Automaton, story: &mut Story) -> Result<Self, Error> {
        let stage = Self::new(given, "The DFA", story)?;
        let text = format!(
            "The DFA has {}. Two states are equivalent if they accept the same strings. Merging all equivalent states gives the minimal DFA.",
            plural(given.state_count(), "state")
        );
        let details = stage.dead_remark().into_iter().collect();
        story.steps.push(Step {
            details,
            prints_figures: vec![stage.figure],
            ..Step::new("The DFA to minimise", text, [View::of(stage.figure)])
        });
        if let Some(text) = stage.unreachable_remark(story) {
            story.steps.push(Step::new("Unreachable states go", text, [stage.view(&[])]));
        }
        let drawn = &story.figures[stage.figure].automaton;
        let unreachable: Value = stage.unreachable.iter().map(|&state| drawn.name(state)).collect();
        story.fact("unreachable", unreachable);
        Ok(stage)
    }

    pub(super) fn dead_remark(&self) -> Option<String> {
        let hint = if self.dfa().alphabet().universe().symbols().len() > 128 {
            " With --alphabet, you can leave out the characters that you do not use."
        } else {
            ""
        };
        let dead = name(&self.named, self.places.len() - 1);
        self.has_new_dead.then(|| format!("Some transitions are missing. They lead to an added state, {dead}, which never accepts; the picture leaves those arrows out.{hint}"))
    }

    pub(super) fn unreachable_remark(&self, story: &Story) -> Option<String> {
        let names = self.unreachable.iter().map(|&state| name(&story.figures[self.figure].automaton, state));
        let they = if self.unreachable.len() == 1 { "it" } else { "they" };
        (!self.unreachable.is_empty())
            .then(|| format!("No word leads from the start to {}, so {they} can go.", list(names, "or")))
    }

    pub(super) fn dfa(&self) -> &Dfa {
        dfa_of(&self.named)
    }

    pub(super) fn placed(&self, states: &[usize]) -> Vec<usize> {
        states.iter().map(|&state| self.places[state]).collect()
    }

    /// The figure with each state in its block.
    pub(super) fn view(&self, blocks: &[usize]) -> View {
        View {
            faded: self.unreachable.clone(),
            blocks: self.places.iter().copied().zip(blocks.iter().copied()).collect(),
            ..View::of(self.figure)
        }
    }

    /// The members of each block that has any, with its number.
    pub(super) fn members(blocks: &[usize]) -> Vec<(usize, Vec<usize>)> {
        let mut members = vec![Vec::new(); blocks.len() + 1];
        blocks.iter().enumerate().for_each(|(state, &block)| members[block].push(state));
        members.into_iter().enumerate().filter(|block| !block.1.is_empty()).collect()
    }

    pub(super) fn block_lines(&self, blocks: &[usize]) -> Vec<String> {
        Self::members(blocks)
            .iter()
            .map(|(block, members)| format!("block {block} = {}", set(&self.named, members)))
            .collect()
    }

    pub(super) fn block_names(&self, blocks: &[usize]) -> Value {
        Self::members(blocks)
            .iter()
            .map(|block| block.1.iter().map(|&state| self.named.name(state)).collect::<Value>())
            .collect()
    }

    /// Tells the first partition, which an algorithm reported as these labels.
    pub(super) fn first_partition(&self, labels: &[u32], story: &mut Story) -> Vec<usize> {
        let blocks: Vec<usize> = labels.iter().map(|&label| 1 + usize::from(label != labels[0])).collect();
        let text = match blocks.contains(&2) {
            true => {
                "The empty string tells accepting states from the others, so they start in different blocks."
            }
            false => "All states agree on the empty string, so they start in one block.",
        };
        story.steps.push(Step {
            details: self.block_lines(&blocks),
            ..Step::new("The first partition", text, [self.view(&blocks)])
        });
        blocks
    }

    /// Draws the merged machine with each state in its block.
    pub(super) fn merged(
        &self,
        partition: &Partition,
        blocks: &[usize],
        keep_dead: bool,
        title: &str,
        story: &mut Story,
    ) -> Result<View, Error> {
        let members = merge_states(partition, self.dfa(), keep_dead).1;
        let figure = story.add_figure(title, self.named.quotient(partition, keep_dead))?;
        Ok(View {
            blocks: members.iter().map(|members| blocks[members[0].index()]).enumerate().collect(),
            ..View::of(figure)
        })
    }

    pub(super) fn merges(&self, partition: &Partition) -> Vec<String> {
        let merged = partition.classes().filter(|class| class.len() > 1);
        merged
            .map(|class| {
                format!("{} merge", list(class.iter().map(|state| name(&self.named, state.index())), "and"))
            })
            .collect()
    }

    pub(super) fn close(
        &self,
        partition: &Partition,
        blocks: &[usize],
        story: &mut Story,
    ) -> Result<(), Error> {
        let merged = self.merged(partition, blocks, !self.has_new_dead, "The minimal DFA", story)?;
        let (count, details) = (merged.blocks.len(), self.merges(partition));
        let dropped =
            if count < partition.classes().len() { " The dead block is left out again." } else { "" };
        let text = match details.is_empty() {
            true => format!(
                "No two states are equivalent, so nothing merges.{dropped} The minimal DFA has {}.",
                plural(count, "state")
            ),
            false => format!(
                "Each block becomes one state, and moves as its members do.{dropped} The minimal DFA has {}.",
                plural(count, "state")
            ),
        };
        story.fact("classes", self.block_names(blocks));
        story.steps.push(Step {
            details,
            prints_figures: vec![merged.figure],
            ..Step::new("The minimal DFA", text, [self.view(blocks), merged])
        });
        Ok(())
    }
}

/// Each state's class, from 1.
pub(super) fn blocks_of(partition: &Partition, dfa: &Dfa) -> Vec<usize> {
    dfa.states().filter_map(|state| Some(partition.class_of(state)? + 1)).collect()
}
