//! A story for the terminal.

use nerode_automata::{Limit, Limits};
use nerode_formats::{Format, WriteOptions};
use nerode_text::visible;
use unicode_width::UnicodeWidthStr;

use crate::story::{Panel, Step, Story, Triangle};
use crate::wording::{bare_word, name};

const WIDTH: usize = 96;

pub(crate) fn render(story: &Story) -> String {
    let mut out = format!("{}: {}\n", story.title, visible(&story.subject));
    for (number, step) in (1..).zip(&story.steps) {
        out.push_str(&format!("\n{number}. {}\n", step.title));
        for line in body(story, step) {
            out.push_str(format!("   {line}").trim_end());
            out.push('\n');
        }
    }
    out
}

fn body(story: &Story, step: &Step) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some((text, span)) =
        step.excerpt.as_ref().filter(|(text, span)| span.len() < text.len() && !span.is_empty())
    {
        let width = |end: usize| visible(text.get(..end).unwrap_or(text)).width();
        lines.extend([
            visible(text),
            " ".repeat(width(span.start))
                + &"^".repeat(width(span.end).saturating_sub(width(span.start)).max(1)),
        ]);
    }
    lines.extend(wrapped(&step.text, ""));
    lines.extend(step.details.iter().flat_map(|detail| wrapped(&format!("- {detail}"), "  ")));
    for figure in step.prints_figures.iter().map(|&figure| &story.figures[figure]) {
        // The story has counted this table, and a limit here would only leave it out.
        let limits = [Limit::Memory, Limit::Steps, Limit::OutputSize]
            .into_iter()
            .fold(Limits::default(), |limits, limit| limits.with(limit, u64::MAX));
        let table = figure
            .automaton
            .write(Format::Table, &WriteOptions::default().limits(limits))
            .unwrap_or_default();
        lines.push(String::new());
        lines.extend((step.prints_figures.len() > 1).then(|| format!("{}:", figure.title)));
        lines.extend(table.lines().map(String::from));
    }
    if let Some(panel) = step.panel.filter(|_| step.prints_panel) {
        lines.push(String::new());
        lines.extend(aligned(match &story.panels[panel] {
            Panel::Grid { header, rows } => [header.clone()]
                .into_iter()
                .chain(rows.iter().map(|row| row.iter().map(|cell| cell.0.clone()).collect()))
                .collect(),
            Panel::Triangle(triangle) => {
                triangle_rows(triangle, step.round.map_or(0, |round| round.0), story)
            }
        }));
    }
    lines
}

fn wrapped(text: &str, indent: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.width() + word.width() < WIDTH => line.extend([" ", word]),
            Some(_) => lines.push(format!("{indent}{word}")),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

fn triangle_rows(triangle: &Triangle, round: usize, story: &Story) -> Vec<Vec<String>> {
    let automaton = &story.figures[triangle.figure].automaton;
    let mut cells =
        triangle.cells.iter().map(|cell| match cell.mark.as_ref().filter(|mark| mark.round <= round) {
            Some(mark) if triangle.shows_suffixes => bare_word(automaton.alphabet(), &mark.suffix),
            Some(mark) => format!("x{}", mark.round),
            None => ".".to_owned(),
        });
    let names: Vec<String> = triangle.states.iter().map(|&state| name(automaton, state)).collect();
    let rows = (1..names.len())
        .map(|row| [names[row].clone()].into_iter().chain(cells.by_ref().take(row)).collect());
    rows.chain([[&[String::new()], &names[..names.len() - 1]].concat()]).collect()
}

fn aligned(rows: Vec<Vec<String>>) -> Vec<String> {
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let pad = |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(2 + width - cell.width());
    rows.iter().map(|row| row.iter().zip(&widths).map(pad).collect()).collect()
}
