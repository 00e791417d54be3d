//! The Myhill-Nerode classes, and the suffixes that keep them apart.

use nerode_automata::{Classes, Dfa, StateId};
use nerode_formats::Automaton;
use nerode_text::{Error, plural};
use serde_json::{Value, json};

use super::pump::path;
use super::table::cells;
use crate::cost;
use crate::story::{Cell, Legend, Panel, Step, Story, Triangle, View};
use crate::wording::{bare_word, name, word};

pub(super) fn tell(minimal: &Dfa, story: &mut Story) -> Result<(), Error> {
    story.legend(Legend { lit: "this class, and the path of its shortest word", ..Legend::USUAL });
    story.admit(minimal.state_count())?;
    let classes = Classes::new(minimal, &story.limits)?;
    let (dfa, alphabet) = (classes.dfa(), classes.dfa().alphabet());
    let words: Vec<_> = dfa.states().map(|class| classes.representative(class)).collect();
    story.hold(cost::of_texts(words.iter().map(Vec::len).sum(), cost::widest_symbol(alphabet)))?;
    let named = Automaton::from(dfa.clone())
        .with_names(words.iter().map(|word| format!("[{}]", bare_word(alphabet, word))).collect());
    let (figure, count) = (story.add_figure("The classes, as a DFA", named.clone())?, dfa.state_count());
    let mut text = "Two words are in one class if no suffix takes just one of them into the language. Then a machine need not remember which of them it has read: each class is one state.".to_owned();
    if count > minimal.state_count() && count > 3 {
        story.figures[figure].picture.hide_edges_into(count - 1);
        text.push_str(" The picture leaves out the arrows into the dead class.");
    }
    story.steps.push(Step::new("Words with the same future", text, [View::of(figure)]));

    let (productive, first_step) = (dfa.machine().productive(), story.steps.len());
    let kind = |class: usize| match (named.is_accepting(class), productive[class]) {
        (true, _) => "in the language",
        (_, true) => "not in the language, but some suffix leads into it",
        _ => "dead: no suffix leads into the language",
    };
    let row = |class: usize| {
        [name(&named, class), word(alphabet, &words[class]), kind(class).to_owned()]
            .map(|cell| (cell, first_step + class))
            .to_vec()
    };
    let header = ["Class", "Shortest word", "Its words are"].map(String::from).to_vec();
    let panel = story.add_panel(Panel::Grid { header, rows: (0..count).map(row).collect() });
    for (class, shortest) in words.iter().enumerate() {
        let lit_edges = path(dfa, shortest).windows(2).map(|pair| (pair[0], pair[1])).collect();
        let text =
            format!("Its shortest word is {}. Its words are {}.", word(alphabet, shortest), kind(class));
        let view = View { lit: vec![class], lit_edges, ..View::of(figure) };
        story
            .steps
            .push(Step { panel, ..Step::new(format!("The class {}", name(&named, class)), text, [view]) });
    }

    let states: Vec<usize> = (0..count).collect();
    let (mut cells, mut facts) = (cells(&named, &states, figure, story)?, Vec::new());
    for Cell { pair, mark, reason } in &mut cells {
        let suffix = mark.as_ref().map_or(&[][..], |mark| &mark.suffix);
        let mut whole = pair.map(|class| [&words[class][..], suffix].concat());
        whole.sort_by_key(|word| !dfa.accepts(word));
        let [p, q] = pair.map(|class| name(&named, class));
        *reason = format!(
            "{p} and {q} differ: {} is in the language and {} is not",
            word(alphabet, &whole[0]),
            word(alphabet, &whole[1])
        );
        facts.push(json!({ "pair": pair, "suffix": alphabet.universe().spell(suffix) }));
    }
    let details = cells.iter().filter(|_| count <= 6).map(|cell| cell.reason.clone()).collect();
    let panel = story.add_panel(Panel::Triangle(Triangle { figure, states, cells, shows_suffixes: true }));
    let step = Step::new(
        "What separates them",
        "Each cell holds a shortest suffix that takes the words of just one of its two classes into the language.",
        [View::of(figure)],
    );
    story.steps.push(Step { details, panel, round: Some((count, false)), prints_panel: true, ..step });
    let text = format!(
        "Words of different classes must lead to different states, so every complete DFA for this language has at least {}. This one has exactly that many: it is minimal.",
        plural(count, "state")
    );
    story.steps.push(Step {
        prints_figures: vec![figure],
        ..Step::new("No DFA is smaller", text, [View::of(figure)])
    });
    let fact = |class: StateId| json!({ "representative": alphabet.universe().spell(&words[class.index()]), "accepting": dfa.is_accepting(class) });
    story.fact("classes", dfa.states().map(fact).collect::<Value>());
    story.fact("separators", facts);
    Ok(())
}
