//! The product construction, one cell of its table at a time.

use nerode_automata::{ClassId, Limit, Limits, StateId, StatePair, product_pairs};
use nerode_formats::Automaton;
use nerode_text::{Error, list, plural};
use serde_json::{Value, json};

use crate::story::{Legend, Panel, Step, Story, View, too_large};
use crate::subject::{dfa_of, two_dfas};
use crate::wording::{columns, marked_name, name};
use crate::{Product, Subject};

impl Product {
    /// Its name, when a pair accepts, and the same as a function.
    fn rule(self) -> (&'static str, &'static str, fn(bool, bool) -> bool) {
        match self {
            Self::Intersection => ("intersection", "both of its states do", |left, right| left && right),
            Self::Union => ("union", "one of its states does, or both do", |left, right| left || right),
            Self::Difference => {
                ("difference", "its left state does and its right does not", |left, right| left && !right)
            }
            Self::Xor => {
                ("symmetric difference", "exactly one of its states does", |left, right| left != right)
            }
        }
    }
}

pub(crate) fn tell(subjects: [&Subject; 2], product: Product, limits: &Limits) -> Result<Story, Error> {
    let subject = format!("{}  and  {}", subjects[0].name, subjects[1].name);
    let (mut story, (operation, rule, accepts)) =
        (Story::new("product", "The product construction", subject, limits), product.rule());
    story.legend(Legend { lit: "where the move leads", ..Legend::USUAL });
    let sides = two_dfas(subjects, limits)?;
    let figures = [
        story.add_figure("The left DFA", sides[0].clone())?,
        story.add_figure("The right DFA", sides[1].clone())?,
    ];
    // Both are small enough to be told, so the pairs are few enough to be counted.
    let (dfa, pairs) = product_pairs(sides.each_ref().map(dfa_of), accepts, limits)?;
    limits.check(Limit::ExplainStates, pairs.len()).map_err(too_large)?;
    let part = |side: usize, state: Option<StateId>| {
        state.map_or("∅".to_owned(), |state| name(&sides[side], state.index()))
    };
    let named = Automaton::from(dfa.clone()).with_names(
        pairs.iter().map(|pair| format!("({},{})", part(0, pair[0]), part(1, pair[1]))).collect(),
    );
    let figure = story.add_figure(&format!("The product, for the {operation}"), named.clone())?;
    let (labels, classes) = (story.figures[figure].labels.clone(), columns(dfa.alphabet()));
    let views = |from: Option<usize>, to: usize| {
        let view = |figure: usize, from: Option<usize>, to: Option<usize>| View {
            ringed: from.into_iter().collect(),
            lit: to.into_iter().collect(),
            lit_edges: from.zip(to).into_iter().collect(),
            ..View::of(figure)
        };
        let own = |state: usize, side: usize| pairs[state][side].map(StateId::index);
        let side = |side: usize| view(figures[side], from.and_then(|from| own(from, side)), own(to, side));
        [side(0), side(1), view(figure, from, Some(to))]
    };

    let text = format!(
        "One DFA for the {operation} runs both machines at once. Each of its states is a pair: where the left is, and where the right is."
    );
    story.steps.push(Step {
        prints_figures: figures.to_vec(),
        ..Step::new("Two machines", text, figures.map(View::of))
    });
    let (panel, mut found, mut filled) = (Some(story.panels.len()), vec![story.steps.len()], Vec::new());
    let text = format!(
        "It starts in the pair of the two start states, {}. Only pairs that a word reaches are built.",
        name(&named, 0)
    );
    story.steps.push(Step { panel, ..Step::new("The start pair", text, views(None, 0)) });
    for (state, edge) in dfa.states().flat_map(|state| dfa.edges(state).iter().map(move |edge| (state, edge)))
    {
        let (from, to, step) = (state.index(), edge.to.index(), story.steps.len());
        let text = format!(
            "That is the pair {}, which is {}.",
            name(&named, to),
            if to == found.len() { "new" } else { "known" }
        );
        found.extend((to == found.len()).then_some(step));
        filled.push((state, edge.class, step));
        story.figures[figure].edge_steps.push((from, to, step));
        let goes = |side: usize| match (pairs[from][side], pairs[to][side]) {
            (None, _) => "has already rejected".to_owned(),
            (own, None) => format!("has no move from {}, and rejects: ∅", part(side, own)),
            (own, next) => format!("goes from {} to {}", part(side, own), part(side, next)),
        };
        let details = vec![format!("the left {}", goes(0)), format!("the right {}", goes(1))];
        let title = format!("From {} on {}", name(&named, from), labels[edge.class.index()]);
        story.steps.push(Step { details, panel, ..Step::new(title, text, views(Some(from), to)) });
        story.count()?;
    }
    story.figures[figure].state_steps = found.iter().copied().enumerate().collect();

    let row = |state: StateId| {
        let cell = |&class: &ClassId| {
            let at = filled.binary_search_by_key(&(state, class), |cell| (cell.0, cell.1)).ok();
            at.zip(dfa.next(state, class))
                .map_or(("-".to_owned(), 0), |(at, to)| (name(&named, to.index()), filled[at].2))
        };
        let head = (marked_name(&named, state.index()), found[state.index()]);
        [head].into_iter().chain(classes.iter().map(cell)).collect()
    };
    let header =
        ["Pair".to_owned()].into_iter().chain(classes.iter().map(|class| labels[class.index()].clone()));
    story.add_panel(Panel::Grid { header: header.collect(), rows: dfa.states().map(row).collect() });
    let accepting: Vec<String> =
        (0..pairs.len()).filter(|&it| named.is_accepting(it)).map(|it| name(&named, it)).collect();
    let text = format!(
        "No new pair appears, so the product has {}. A pair accepts if {rule}: {}.{}",
        plural(pairs.len(), "state"),
        if accepting.is_empty() { "here, none".to_owned() } else { list(accepting, "and") },
        if dfa.is_complete() {
            ""
        } else {
            " Moves after which no word could be accepted, as a machine has rejected, are left out."
        }
    );
    let views = [figures[0], figures[1], figure].map(View::of);
    story.steps.push(Step { panel, prints_panel: true, ..Step::new("The product", text, views) });
    let fact = |(state, pair): (usize, &StatePair)| {
        let [left, right] = [0, 1].map(|side| pair[side].map(|own| sides[side].name(own.index())));
        json!({ "left": left, "right": right, "accepting": named.is_accepting(state) })
    };
    story.fact("operation", operation);
    story.fact("pairs", pairs.iter().enumerate().map(fact).collect::<Value>());
    Ok(story)
}
