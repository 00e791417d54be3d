//! What the parts of a story take, in the story and in the largest of its views.
//!
//! The views cannot fail, so a story is counted as it is told, and one that exists can be shown.

use nerode_automata::Alphabet;
use nerode_formats::{Automaton, arc_count};
use nerode_text::visible;

use crate::story::{Panel, Step, Story, View};

/// A text is in the story, in a tree of JSON, in that tree's text and twice on the page, perhaps escaped.
pub(crate) const COPIES: usize = 6;
/// A value in a tree of JSON, with its text.
pub(crate) const VALUE: usize = 96;

/// The longest that one symbol of an alphabet is in a sentence.
pub(crate) fn widest_symbol(alphabet: &Alphabet) -> usize {
    alphabet
        .universe()
        .names()
        .iter()
        .map(|name| 1 + visible(name).len())
        .fold(r"\u{10FFFF}".len(), usize::max)
}

/// The longest that one state's name is in a sentence.
pub(crate) fn widest_name(automaton: &Automaton) -> usize {
    (0..automaton.state_count()).map(|state| visible(&automaton.name(state)).len()).max().unwrap_or(0)
}

/// So many values, each with a text of this length.
pub(crate) fn of_texts(count: usize, length: usize) -> usize {
    count.saturating_mul(length.saturating_mul(COPIES).saturating_add(VALUE))
}

pub(crate) fn of_step(step: &Step) -> usize {
    let texts = [&step.title, &step.text]
        .into_iter()
        .chain(&step.details)
        .chain(step.excerpt.as_ref().map(|it| &it.0));
    // A pair is three values, and a step or a view an object of up to eight.
    let values = |view: &View| {
        16 + view.lit.len()
            + view.ringed.len()
            + view.faded.len()
            + 3 * (view.lit_edges.len() + view.blocks.len())
    };
    let values = 16 + step.views.iter().map(values).sum::<usize>();
    texts.map(|text| of_texts(1, text.len())).fold(values * VALUE, usize::saturating_add)
}

pub(crate) fn of_panel(panel: &Panel) -> usize {
    match panel {
        Panel::Grid { header, rows } => {
            let cells = header.iter().chain(rows.iter().flatten().map(|cell| &cell.0));
            cells.map(|cell| 2 * VALUE + of_texts(1, cell.len())).fold(0, usize::saturating_add)
        }
        // Its cells are counted as they are made.
        Panel::Triangle(_) => 0,
    }
}

/// The tables that the terminal shows at a step, in which a cell is as wide as the widest of its column.
pub(crate) fn of_printing(step: &Step, story: &Story) -> usize {
    let figure = |&figure: &usize| {
        let (automaton, labels) = (&story.figures[figure].automaton, &story.figures[figure].labels);
        let cells =
            automaton.state_count().saturating_mul(labels.len() + 2).saturating_add(arc_count(automaton));
        cells.saturating_mul(COPIES * (2 + widest_name(automaton)))
    };
    let panel = match step.panel.filter(|_| step.prints_panel).map(|panel| &story.panels[panel]) {
        None => 0,
        Some(Panel::Grid { header, rows }) => {
            let width = |column: usize| {
                rows.iter().map(|row| row[column].0.len()).fold(header[column].len(), usize::max)
            };
            (0..header.len())
                .map(|column| 2 + width(column))
                .sum::<usize>()
                .saturating_mul(COPIES * (1 + rows.len()))
        }
        Some(Panel::Triangle(triangle)) => {
            let name = widest_name(&story.figures[triangle.figure].automaton);
            // A suffix is shorter than its cell's reason, and a round has a few digits.
            let suffixes =
                triangle.cells.iter().filter(|_| triangle.shows_suffixes).map(|cell| cell.reason.len());
            triangle.cells.len().saturating_mul(COPIES * (4 + suffixes.fold(name, usize::max)))
        }
    };
    step.prints_figures.iter().map(figure).fold(panel, usize::saturating_add)
}
