//! What every topic makes and every view reads: figures, tables and the steps that light them.

use nerode_automata::{Limit, LimitError, Limits, Mark, Meter, StateId};
use nerode_formats::{Automaton, Picture, arc_count, automaton_bytes};
use nerode_text::{Diagnostic, Error, Span};
use serde_json::{Map, Value};

use crate::{cost, wording};

#[derive(Debug)]
pub(crate) struct Story {
    pub(crate) topic: &'static str,
    pub(crate) title: &'static str,
    pub(crate) subject: String,
    pub(crate) figures: Vec<Figure>,
    pub(crate) panels: Vec<Panel>,
    pub(crate) steps: Vec<Step>,
    /// Each legend, with the first step that it is for.
    pub(crate) legends: Vec<(usize, Legend)>,
    /// The topic's results, for programs.
    pub(crate) facts: Map<String, Value>,
    pub(crate) limits: Limits,
    meter: Meter,
    /// How many of the steps and of the panels the meter has counted.
    counted: (usize, usize),
}

/// What a topic means by the ways in which a state can be drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Legend {
    pub(crate) lit: &'static str,
    pub(crate) ringed: &'static str,
    pub(crate) blocks: &'static str,
}

impl Legend {
    pub(crate) const USUAL: Self = Self {
        lit: "what this step is about",
        ringed: "where the move begins",
        blocks: "a block of states that are not told apart so far",
    };
}

/// An automaton that is drawn once and then only lit.
#[derive(Debug)]
pub(crate) struct Figure {
    pub(crate) title: String,
    pub(crate) automaton: Automaton,
    pub(crate) picture: Picture,
    /// How each class stands in a sentence.
    pub(crate) labels: Vec<String>,
    /// Whether a typed word can run through it.
    pub(crate) can_run: bool,
    /// The step at which each state and each edge appears. Those not listed are always there.
    pub(crate) state_steps: Vec<(usize, usize)>,
    pub(crate) edge_steps: Vec<(usize, usize, usize)>,
}

#[derive(Debug)]
pub(crate) enum Panel {
    /// Each cell appears at its step.
    Grid {
        header: Vec<String>,
        rows: Vec<Vec<(String, usize)>>,
    },
    Triangle(Triangle),
}

/// All pairs of some states of a figure.
#[derive(Debug)]
pub(crate) struct Triangle {
    pub(crate) figure: usize,
    pub(crate) states: Vec<usize>,
    /// Row by row, from the second state against the first.
    pub(crate) cells: Vec<Cell>,
    /// Whether a cell shows its suffix, and not its round.
    pub(crate) shows_suffixes: bool,
}

#[derive(Debug)]
pub(crate) struct Cell {
    /// In the figure's numbers, the earlier state first.
    pub(crate) pair: [usize; 2],
    pub(crate) mark: Option<Mark>,
    pub(crate) reason: String,
}

#[derive(Debug, Default)]
pub(crate) struct Step {
    pub(crate) title: String,
    pub(crate) text: String,
    pub(crate) details: Vec<String>,
    pub(crate) views: Vec<View>,
    pub(crate) panel: Option<usize>,
    /// The last round that a triangle shows, and whether this step is the one that marks it.
    pub(crate) round: Option<(usize, bool)>,
    /// A text with one part lit.
    pub(crate) excerpt: Option<(String, Span)>,
    /// What the terminal shows here, since it cannot keep everything in sight.
    pub(crate) prints_panel: bool,
    pub(crate) prints_figures: Vec<usize>,
}

/// How a figure looks at one step.
#[derive(Clone, Debug, Default)]
pub(crate) struct View {
    pub(crate) figure: usize,
    pub(crate) lit: Vec<usize>,
    /// The states that the lit ones are judged by: a splitter, or where a move comes from.
    pub(crate) ringed: Vec<usize>,
    pub(crate) lit_edges: Vec<(usize, usize)>,
    pub(crate) faded: Vec<usize>,
    /// States with their block, from 1.
    pub(crate) blocks: Vec<(usize, usize)>,
}

impl View {
    pub(crate) fn of(figure: usize) -> Self {
        Self { figure, ..Self::default() }
    }
}

impl Step {
    pub(crate) fn new(
        title: impl Into<String>,
        text: impl Into<String>,
        views: impl Into<Vec<View>>,
    ) -> Self {
        Self { title: title.into(), text: text.into(), views: views.into(), ..Self::default() }
    }
}

impl Panel {
    pub(crate) fn grid(header: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> Self {
        Self::Grid { header, rows: rows.map(|row| row.into_iter().map(|cell| (cell, 0)).collect()).collect() }
    }
}

impl Story {
    pub(crate) fn new(topic: &'static str, title: &'static str, subject: String, limits: &Limits) -> Self {
        let (figures, panels, steps, facts) = Default::default();
        Self {
            topic,
            title,
            subject,
            figures,
            panels,
            steps,
            legends: vec![(0, Legend::USUAL)],
            facts,
            limits: *limits,
            meter: Meter::new(limits),
            counted: (0, 0),
        }
    }

    /// Refuses a machine that nobody could follow.
    pub(crate) fn admit(&self, states: usize) -> Result<(), Error> {
        self.limits.check(Limit::ExplainStates, states).map_err(too_large)
    }

    /// Counts bytes that the story or a view of it will hold, and the work of writing them.
    pub(crate) fn hold(&mut self, bytes: usize) -> Result<(), Error> {
        self.meter.spend(bytes / 8);
        self.meter.hold(bytes).map_err(too_large)
    }

    /// Makes sure of room for what is about to be told, before it can be counted.
    pub(crate) fn make_room(&self, bytes: usize) -> Result<(), Error> {
        self.meter.check(0, bytes).map_err(too_large)
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.meter.spend(steps);
        self.make_room(0)
    }

    /// Counts the steps and panels that are new since the last call.
    pub(crate) fn count(&mut self) -> Result<(), Error> {
        let (steps, panels) = std::mem::replace(&mut self.counted, (self.steps.len(), self.panels.len()));
        let bytes = self.steps[steps..]
            .iter()
            .map(cost::of_step)
            .chain(self.panels[panels..].iter().map(cost::of_panel));
        self.hold(bytes.fold(0, usize::saturating_add))
    }

    /// The story, once all of it is counted.
    pub(crate) fn finished(mut self) -> Result<Self, Error> {
        self.count()?;
        self.hold(cost::of_texts(1, self.subject.len()))?;
        for step in 0..self.steps.len() {
            self.hold(cost::of_printing(&self.steps[step], &self))?;
        }
        Ok(self)
    }

    pub(crate) fn add_figure(&mut self, title: &str, automaton: Automaton) -> Result<usize, Error> {
        self.admit(automaton.state_count())?;
        // Each step may name every state on every class.
        let cells =
            automaton.state_count().saturating_pow(2).saturating_mul(automaton.alphabet().class_count());
        self.limits.check(Limit::OutputSize, cells.saturating_mul(64)).map_err(too_large)?;
        let (alphabet, states) = (automaton.alphabet(), automaton.state_count());
        self.hold(automaton_bytes(&automaton).saturating_mul(cost::COPIES))?;
        // The page has three values for each transition and four for each range.
        self.hold(cost::of_texts(
            arc_count(&automaton).saturating_mul(3).saturating_add(4 * alphabet.ranges().len()),
            0,
        ))?;
        // Between two counts, a topic may tell a step for each state or a row for each class, and name every state in it.
        let named = states.saturating_mul(states.max(alphabet.class_count()));
        self.make_room(named.saturating_mul(cost::VALUE + 2 * cost::widest_name(&automaton)))?;
        let picture = Picture::counted(&automaton, true, &mut self.meter).map_err(too_large)?;
        let labels = alphabet.classes().map(|class| wording::label(alphabet, class, &mut self.meter));
        let labels = labels.collect::<Result<_, _>>().map_err(too_large)?;
        let (state_steps, edge_steps) = Default::default();
        self.figures.push(Figure {
            title: title.to_owned(),
            automaton,
            picture,
            labels,
            can_run: true,
            state_steps,
            edge_steps,
        });
        Ok(self.figures.len() - 1)
    }

    pub(crate) fn add_panel(&mut self, panel: Panel) -> Option<usize> {
        self.panels.push(panel);
        Some(self.panels.len() - 1)
    }

    /// Sets the legend of the steps to come.
    pub(crate) fn legend(&mut self, legend: Legend) {
        self.legends.push((self.steps.len(), legend));
    }

    pub(crate) fn fact(&mut self, key: &str, value: impl Into<Value>) {
        self.facts.insert(key.to_owned(), value.into());
    }
}

pub(crate) fn too_large(error: LimitError) -> Error {
    Diagnostic::from(error)
        .help("for the result without its steps, use `compile`, `minimize`, `classes` or `equiv`")
        .into()
}

pub(crate) fn indices(states: &[StateId]) -> Vec<usize> {
    states.iter().map(|state| state.index()).collect()
}
