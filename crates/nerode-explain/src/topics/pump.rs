//! The pumping lemma, on the minimal DFA.

use nerode_automata::{Alphabet, Dfa, Edge, Limits, Machine, StateId, Symbol, dfa_of_machine};
use nerode_text::{Diagnostic, Error, plural, quoted};
use serde_json::Value;

use crate::story::{Legend, Panel, Step, Story, View};
use crate::wording::word;
use crate::{Subject, cost};

/// The states that a word passes through, as far as it gets.
pub(super) fn path(dfa: &Dfa, word: &[Symbol]) -> Vec<usize> {
    let mut symbols = word.iter();
    std::iter::successors(Some(dfa.start()), |&state| dfa.run(state, &[*symbols.next()?]))
        .map(StateId::index)
        .collect()
}

/// All words of at least a length.
fn long_words(alphabet: &Alphabet, length: usize) -> Dfa {
    let mut machine = Machine { starts: vec![StateId::new(0)], ..Machine::default() };
    for state in 0..=length {
        machine.push_state(
            (state == length).into(),
            alphabet.classes().map(|class| Edge::new(class, StateId::new(length.min(state + 1)))),
        );
    }
    dfa_of_machine(alphabet.clone(), machine)
}

pub(crate) fn tell(subject: &Subject, chosen: Option<&str>, limits: &Limits) -> Result<Story, Error> {
    let (mut story, dfa) =
        (Story::new("pump", "The pumping lemma", subject.name.clone(), limits), subject.minimal(limits)?);
    story.legend(Legend {
        lit: "the path of this part of the word",
        ringed: "the first state that is visited twice",
        ..Legend::USUAL
    });
    let (figure, constant) = (story.add_figure("The minimal DFA", dfa.clone().into())?, dfa.state_count());
    // The word is at most twice as long as the constant, unless it is chosen. It is shown whole, in parts and pumped.
    let spelled = 2 * constant * cost::widest_symbol(dfa.alphabet());
    story.hold(spelled.saturating_add(chosen.map_or(0, str::len).saturating_mul(8)).saturating_mul(16))?;
    let text = format!(
        "The minimal DFA has {}, not counting a dead one, so p = {constant} is a pumping constant. A word of p or more symbols visits at least p + 1 states, so it visits one twice.",
        plural(dfa.live_states(), "state")
    );
    story.steps.push(Step {
        prints_figures: vec![figure],
        ..Step::new("The pumping constant", text, [View::of(figure)])
    });
    story.fact("constant", constant);
    story.fact("finite", dfa.is_finite());
    let Some(shortest) = dfa.intersection(&long_words(dfa.alphabet(), constant), limits)?.shortest_word()
    else {
        let why = dfa.longest_word().map_or("The language is empty".to_owned(), |longest| {
            format!(
                "The language is finite: the DFA has no loop, and a longest word is {}, with {}",
                word(dfa.alphabet(), &longest),
                plural(longest.len(), "symbol")
            )
        });
        let text = format!(
            "{why}. No word has p symbols, so the lemma asks nothing. If one could be pumped, there would be infinitely many."
        );
        story.steps.push(Step::new("Nothing to pump", text, [View::of(figure)]));
        story.fact("word", Value::Null);
        return Ok(story);
    };
    let symbols = chosen.map_or(shortest.clone(), |text| dfa.alphabet().universe().read(text));
    let states = path(&dfa, &symbols);
    let repeat = (0..states.len())
        .find_map(|end| Some((states[..end].iter().position(|&state| state == states[end])?, end)));
    let Some((start, end)) = repeat.filter(|_| dfa.accepts(&symbols)) else {
        let fault = if dfa.accepts(&symbols) { "visits no state twice" } else { "is not in the language" };
        let help = format!(
            "choose a member with at least {}, such as {}",
            plural(constant, "symbol"),
            word(dfa.alphabet(), &shortest)
        );
        return Err(Diagnostic::error(format!(
            "{} {fault}, so it cannot be pumped",
            quoted(chosen.unwrap_or_default())
        ))
        .help(help)
        .into());
    };
    split(&dfa, &symbols, start..end, figure, &mut story);
    Ok(story)
}

fn split(dfa: &Dfa, symbols: &[Symbol], looped: std::ops::Range<usize>, figure: usize, story: &mut Story) {
    let (alphabet, states) = (dfa.alphabet(), path(dfa, symbols));
    let (spell, shown) =
        (|word: &[Symbol]| alphabet.universe().spell(word), |symbols: &[Symbol]| word(alphabet, symbols));
    let (x, y, z, hub) =
        (&symbols[..looped.start], &symbols[looped.clone()], &symbols[looped.end..], states[looped.start]);
    let view = |states: &[usize]| View {
        lit: states.to_vec(),
        ringed: vec![hub],
        lit_edges: states.windows(2).map(|pair| (pair[0], pair[1])).collect(),
        ..View::of(figure)
    };
    let route = |states: &[usize]| {
        vec![states.iter().map(|state| format!("q{state}")).collect::<Vec<_>>().join(" → ")]
    };
    let parts = [
        (
            format!("The word {}", shown(symbols)),
            format!("It is in the language, and the first state that it visits twice is q{hub}."),
            0..symbols.len(),
        ),
        (
            format!("x = {}", shown(x)),
            format!("The part before the first visit leads from the start to q{hub}."),
            0..looped.start,
        ),
        (
            format!("y = {}", shown(y)),
            format!(
                "The loop leads from q{hub} back to q{hub}. It is not empty, and it ends within the first p symbols."
            ),
            looped.clone(),
        ),
        (
            format!("z = {}", shown(z)),
            format!("The rest leads from q{hub} to acceptance."),
            looped.end..symbols.len(),
        ),
    ];
    for (title, text, part) in parts {
        let (states, span) = (
            &states[part.start..=part.end],
            spell(&symbols[..part.start]).len()..spell(&symbols[..part.end]).len(),
        );
        story.steps.push(Step {
            details: route(states),
            excerpt: Some((spell(symbols), span)),
            ..Step::new(title, text, [view(states)])
        });
    }
    let pumped: Vec<Vec<Symbol>> = (0..4).map(|times| [x, &y.repeat(times), z].concat()).collect();
    let row = |(times, word): (usize, &Vec<Symbol>)| {
        vec![times.to_string(), shown(word), if dfa.accepts(word) { "yes" } else { "no" }.to_owned()]
    };
    let panel = story.add_panel(Panel::grid(
        ["i", "x yⁱ z", "In the language"].map(String::from).to_vec(),
        pumped.iter().enumerate().map(row),
    ));
    let text = format!(
        "In q{hub}, the DFA cannot tell how often it has gone round the loop. So x yⁱ z is in the language for every i, even 0."
    );
    story.steps.push(Step {
        panel,
        prints_panel: true,
        ..Step::new("Pumping", text, [view(&states[looped.start..=looped.end])])
    });
    [("word", symbols), ("x", x), ("y", y), ("z", z)]
        .into_iter()
        .for_each(|(key, word)| story.fact(key, spell(word)));
    story.fact("pumped", pumped.iter().map(|word| spell(word)).collect::<Value>());
}
