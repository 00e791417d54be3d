//! Languages with infinitely many Myhill-Nerode classes, shown by prefixes that are pairwise distinguished.
//!
//! Every cell of the table is asked of the language. Only an argument in words can speak for all prefixes.

mod families;
mod powers;

use nerode_automata::{Alphabet, Limits, NfaBuilder, NfaStateId, Symbol, SymbolSet, Universe};
use nerode_formats::Automaton;
use nerode_text::{Diagnostic, Error, quoted};
use serde_json::{Value, json};

use crate::story::{Legend, Panel, Step, Story, View};

/// So many prefixes show the pattern, and their table fits a screen.
const PREFIXES: usize = 5;

/// A language, and prefixes with suffixes that tell them apart.
struct Family {
    description: String,
    contains: Box<dyn Fn(&str) -> bool>,
    prefixes: Vec<String>,
    suffixes: Vec<String>,
    /// Why the prefixes go on for ever, if that is known.
    proof: Option<String>,
}

fn shown(word: &str) -> String {
    if word.is_empty() { "ε".to_owned() } else { quoted(word) }
}

/// The tree of the prefixes, as the beginning of a DFA, and the path of each in it.
fn tree(family: &Family) -> (Automaton, Vec<Vec<usize>>) {
    let letters = family.prefixes.concat();
    let sets: Vec<SymbolSet> = letters.chars().map(|letter| SymbolSet::single(letter.into())).collect();
    let mut builder = NfaBuilder::new(Alphabet::new(&Universe::of_chars(&letters), &sets));
    let (mut words, mut paths) = (vec![String::new()], Vec::new());
    let root = builder.add_state((family.contains)(""));
    builder.add_start(root);
    for prefix in &family.prefixes {
        let mut path = vec![0];
        for (at, letter) in prefix.char_indices() {
            let word = &prefix[..at + letter.len_utf8()];
            path.push(words.iter().position(|known| known == word).unwrap_or_else(|| {
                let (on, to) = (
                    builder.set(&SymbolSet::single(Symbol::from(letter))),
                    builder.add_state((family.contains)(word)),
                );
                builder.add_move(NfaStateId::new(path[path.len() - 1]), on, to);
                words.push(word.to_owned());
                words.len() - 1
            }));
        }
        paths.push(path);
    }
    words[0] = "ε".to_owned();
    (Automaton::from(builder.build()).with_names(words), paths)
}

pub(crate) fn tell(language: &str, limits: &Limits) -> Result<Story, Error> {
    let family = families::named(language).map_or_else(|| powers::family(language), Ok)?;
    let mut story = Story::new("nonregular", "A language that is not regular", language.to_owned(), limits);
    story.legend(Legend {
        lit: "the path of this prefix",
        blocks: "a prefix that needs a state of its own",
        ..Legend::USUAL
    });
    let (automaton, paths) = tree(&family);
    let figure = story.add_figure("How a DFA for it would begin", automaton)?;
    story.figures[figure].can_run = false;
    let Family { description, contains, prefixes, suffixes, proof } = &family;
    let view = |count: usize, lit: &[usize]| View {
        blocks: paths[..count].iter().filter_map(|path| path.last().copied()).zip(1..).collect(),
        lit: lit.last().copied().into_iter().collect(),
        lit_edges: lit.windows(2).map(|pair| (pair[0], pair[1])).collect(),
        ..View::of(figure)
    };
    let text = format!(
        "The language has {description}. A suffix distinguishes two prefixes if it takes just one of them into the language. A DFA must then be in different states after the two, or it would answer alike for both."
    );
    story.steps.push(Step::new("Prefixes that must be kept apart", text, [view(0, &[])]));

    let holds = |prefix: usize, suffix: usize| contains(&format!("{}{}", prefixes[prefix], suffixes[suffix]));
    let row = |prefix: usize| {
        let cells =
            (0..suffixes.len()).map(|suffix| if holds(prefix, suffix) { "in" } else { "out" }.to_owned());
        [shown(&prefixes[prefix])].into_iter().chain(cells).map(|cell| (cell, 1 + prefix)).collect()
    };
    let header =
        ["Prefix".to_owned()].into_iter().chain(suffixes.iter().map(|suffix| format!("+ {}", shown(suffix))));
    let panel = story
        .add_panel(Panel::Grid { header: header.collect(), rows: (0..prefixes.len()).map(row).collect() });
    let mut separators = Vec::new();
    for (later, prefix) in prefixes.iter().enumerate() {
        let mut details = Vec::new();
        for earlier in 0..later {
            let suffix = (0..suffixes.len()).find(|&suffix| holds(earlier, suffix) != holds(later, suffix));
            let suffix = suffix
                .ok_or_else(|| Diagnostic::error("no suffix was found that tells the prefixes apart"))?;
            let mut pair = [earlier, later];
            pair.sort_by_key(|&prefix| !holds(prefix, suffix));
            let [member, other] =
                pair.map(|prefix| shown(&format!("{}{}", prefixes[prefix], suffixes[suffix])));
            details.push(format!(
                "from {}, by {}: {member} is in the language, and {other} is not",
                shown(&prefixes[earlier]),
                shown(&suffixes[suffix])
            ));
            separators.push(json!({ "pair": [earlier, later], "suffix": suffixes[suffix] }));
        }
        let text = match later {
            0 => "It needs a state. Its row shows which of the suffixes take it into the language.",
            _ => {
                "Its row differs from each row above, so it is distinguished from those prefixes, and needs a state of its own."
            }
        };
        let step = Step::new(format!("The prefix {}", shown(prefix)), text, [view(later + 1, &paths[later])]);
        story.steps.push(Step { details, panel, ..step });
    }
    let count = prefixes.len();
    let text = format!(
        "The table proves that every DFA for the language has at least {count} states. That no DFA exists, it does not prove: a regular language may need many states. A table of any size is only evidence for that."
    );
    story.steps.push(Step {
        panel,
        prints_panel: true,
        ..Step::new("So far, only evidence", text, [view(count, &[])])
    });
    let (title, text) = match proof {
        Some(proof) => ("The proof", format!(
            "{proof} So infinitely many prefixes are pairwise distinguished, and each needs its own state. A DFA has finitely many: this proves that the language is not regular."
        )),
        None => ("No proof here", "These prefixes were found by a search, which can only ever find finitely many. A proof must give infinitely many prefixes, and for any two of them a suffix. That is left to you.".to_owned()),
    };
    story.steps.push(Step { panel, ..Step::new(title, text, [view(count, &[])]) });
    story.fact("prefixes", prefixes.clone());
    story.fact("separators", Value::from(separators));
    story.fact("proved", proof.is_some());
    Ok(story)
}
