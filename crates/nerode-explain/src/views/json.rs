//! A story as JSON: a summary for programs, and all of it for the page. `page/story.d.ts` types the latter.

use nerode_automata::Universe;
use nerode_formats::arcs_of;
use nerode_text::visible;
use serde_json::{Value, json};

use crate::story::{Cell, Figure, Legend, Panel, Step, Story, View};
use crate::wording::{bare_word, name};

fn words(step: &Step) -> Value {
    json!({ "title": step.title, "text": step.text, "details": step.details })
}

pub(crate) fn summary(story: &Story) -> Value {
    let mut summary = json!({ "topic": story.topic });
    story.facts.iter().for_each(|(key, value)| summary[key] = value.clone());
    summary["steps"] = story.steps.iter().map(words).collect();
    summary
}

pub(crate) fn for_page(story: &Story) -> Value {
    json!({
        "figures": story.figures.iter().map(figure).collect::<Value>(),
        "panels": story.panels.iter().map(|it| panel(it, story)).collect::<Value>(),
        "legends": story.legends.iter().map(legend).collect::<Value>(),
        "steps": story.steps.iter().map(step).collect::<Value>(),
    })
}

fn legend(&(from, Legend { lit, ringed, blocks }): &(usize, Legend)) -> Value {
    json!({ "from": from, "lit": lit, "ringed": ringed, "blocks": blocks })
}

fn figure(figure: &Figure) -> Value {
    let (automaton, alphabet) = (&figure.automaton, figure.automaton.alphabet());
    let state = |state: usize| {
        let arcs: Vec<_> =
            arcs_of(automaton, state).iter().map(|arc| (arc.0.map(|class| class.index()), arc.1)).collect();
        json!({ "name": name(automaton, state), "accepting": automaton.is_accepting(state), "arcs": arcs })
    };
    json!({
        "title": figure.title,
        "canRun": figure.can_run,
        "states": (0..automaton.state_count()).map(state).collect::<Value>(),
        "starts": automaton.starts(),
        "ranges": alphabet.ranges().iter().map(|range| json!([range.0, range.1, range.2.index()])).collect::<Value>(),
        "labels": figure.labels,
        "symbolNames": alphabet.universe().names(),
        "firstNamed": Universe::FIRST_NAMED,
        "bytes": alphabet.universe().is_bytes(),
        "stateSteps": figure.state_steps,
        "edgeSteps": figure.edge_steps,
    })
}

fn panel(panel: &Panel, story: &Story) -> Value {
    let triangle = match panel {
        Panel::Grid { header, rows } => return json!({ "kind": "grid", "header": header, "rows": rows }),
        Panel::Triangle(triangle) => triangle,
    };
    let alphabet = story.figures[triangle.figure].automaton.alphabet();
    let cell = |cell: &Cell| {
        let (round, suffix) = cell.mark.as_ref().map_or((0, &[][..]), |mark| (mark.round, &mark.suffix));
        let symbols: Value = suffix.iter().map(|&symbol| alphabet.universe().spell(&[symbol])).collect();
        json!({ "pair": cell.pair, "round": round, "reason": cell.reason, "suffix": symbols, "shown": bare_word(alphabet, suffix) })
    };
    let cells: Value = triangle.cells.iter().map(cell).collect();
    json!({ "kind": "triangle", "figure": triangle.figure, "states": triangle.states, "cells": cells, "showsSuffixes": triangle.shows_suffixes })
}

fn step(step: &Step) -> Value {
    let view = |view: &View| {
        let View { figure, lit, ringed, lit_edges, faded, blocks } = view;
        json!({ "figure": figure, "lit": lit, "ringed": ringed, "litEdges": lit_edges, "faded": faded, "blocks": blocks })
    };
    let mut json = words(step);
    json["views"] = step.views.iter().map(view).collect();
    json["panel"] = step.panel.into();
    (json["round"], json["isMarking"]) =
        step.round.map_or((0.into(), false.into()), |round| (round.0.into(), round.1.into()));
    json["excerpt"] = json!(step.excerpt.as_ref().map(|(text, span)| {
        [0..span.start, span.clone(), span.end..text.len()]
            .map(|part| visible(text.get(part).unwrap_or_default()))
    }));
    json
}
