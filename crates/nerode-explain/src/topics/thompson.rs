//! Thompson's NFA, from the smallest pieces of the regex to the whole.

use nerode_regex::{PieceKind, Regex, reads_halves, thompson_pieces, thompson_size};
use nerode_text::{Error, plural, visible};
use serde_json::{Value, json};

use crate::story::{Legend, Step, Story, View};

pub(super) fn tell(regex: &Regex, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend { lit: "the piece that this step adds", ..Legend::USUAL });
    story.admit(thompson_size(regex))?;
    let (nfa, pieces) = thompson_pieces(regex);
    let (count, text) = (nfa.state_count(), regex.text());
    let figure = story.add_figure("Thompson's NFA", nfa.into())?;
    let (mut is_shown, mut facts) = (vec![false; count], Vec::new());
    for piece in &pieces {
        let (first, last, step) = (piece.first, piece.last, story.steps.len());
        let part = text.get(piece.span.clone()).unwrap_or(text);
        let (title, sentence) = describe(piece.kind, &format!("q{first}"), &format!("q{last}"));
        let drawn = &mut story.figures[figure];
        let lit: Vec<usize> = [first, last].into_iter().chain(piece.inner.clone()).collect();
        drawn.state_steps.extend(
            lit.iter()
                .filter(|&&state| !std::mem::replace(&mut is_shown[state], true))
                .map(|&state| (state, step)),
        );
        drawn.edge_steps.extend(piece.edges.iter().map(|&(from, to)| (from, to, step)));
        if piece.kind == PieceKind::Assertion {
            drawn.picture.relabel(first, last, part);
            drawn.can_run = false;
        }
        let label = |&(from, to): &(usize, usize)| {
            format!(
                "q{from} → q{to} on {}",
                drawn.picture.label(from, to).unwrap_or("nothing in the alphabet")
            )
        };
        let (details, view) = (
            piece.edges.iter().map(label).collect(),
            View { lit, lit_edges: piece.edges.clone(), ..View::of(figure) },
        );
        let step = Step::new(
            format!("{title}: {}", if part.is_empty() { "ε".to_owned() } else { visible(part) }),
            sentence,
            [view],
        );
        story.steps.push(Step { details, excerpt: Some((text.to_owned(), piece.span.clone())), ..step });
        facts.push(json!({ "kind": title.to_lowercase(), "regex": part, "first": format!("q{first}"), "last": format!("q{last}") }));
        story.count()?;
    }
    story.fact("pieces", Value::from(facts));
    let assertions =
        if story.figures[figure].can_run { "" } else { " The table shows an assertion as an empty move." };
    let text = format!(
        "The NFA has {}. It starts in q0 and accepts in q{}. Each piece added only a few states, so its size is linear in the regex with its repeats written out.{assertions}",
        plural(count, "state"),
        count - 1
    );
    let halves = "JavaScript reads a character above U+FFFF as two halves. This NFA leaves those out, and the next stage has them.";
    let details = reads_halves(regex).then(|| halves.to_owned()).into_iter().collect();
    story.steps.push(Step {
        details,
        prints_figures: vec![figure],
        ..Step::new("The NFA", text, [View::of(figure)])
    });
    Ok(())
}

fn describe(kind: PieceKind, first: &str, last: &str) -> (&'static str, String) {
    match kind {
        PieceKind::Empty => {
            ("Empty string", format!("An empty move leads from {first} to {last}, reading nothing."))
        }
        PieceKind::Symbol => ("Symbol", format!("One move from {first} to {last} reads it.")),
        PieceKind::Assertion => (
            "Assertion",
            format!(
                "The move from {first} to {last} reads nothing, and is open only where the assertion holds."
            ),
        ),
        PieceKind::Concat => (
            "Concatenation",
            format!(
                "Each part ends in the state where the next begins, so together they lead from {first} to {last}."
            ),
        ),
        PieceKind::Union => (
            "Union",
            format!(
                "From {first}, an empty move enters each alternative. From the end of each, one leads to {last}."
            ),
        ),
        PieceKind::Star => (
            "Star",
            format!(
                "From {first}, enter the body or skip to {last}. From the body's end, go round again or leave."
            ),
        ),
        PieceKind::Plus => (
            "Plus",
            format!(
                "From {first}, the body must be entered. From its end, go round again or leave for {last}."
            ),
        ),
        PieceKind::Optional => {
            ("Option", format!("From {first}, pass through the body once or skip to {last}."))
        }
        PieceKind::Counted => (
            "Repeat",
            format!(
                "The body is copied for each repeat. Where no more are needed, an empty move can leave for {last}."
            ),
        ),
    }
}
