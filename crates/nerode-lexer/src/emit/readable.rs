//! Names for direct code that people read: each state has its rule's, and the text that leads to it.

use std::cell::RefCell;

use nerode_automata::{Meter, Paths, StateId, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Names;
use crate::Lexer;

/// How much of a rule's name is in the name of a state, and in that of an action.
const STATE_LETTERS: usize = 12;
const ACTION_LETTERS: usize = 16;
/// A longer text is shown by its two ends.
const MOST_SHOWN: usize = 40;

fn shortened(name: &str, letters: usize) -> String {
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    let name = words.join("_");
    name[..name.len().min(letters)].trim_end_matches('_').to_owned()
}

/// A text in quotes that is safe in a comment of either language: it is ASCII, and has no `$` or trigraph.
fn quoted(word: &[Symbol]) -> String {
    let mut text = String::new();
    for (at, &symbol) in word.iter().enumerate() {
        match char::from_u32(symbol) {
            _ if word.len() > MOST_SHOWN && at == MOST_SHOWN / 2 => text.push_str("\" ... \""),
            _ if at > MOST_SHOWN / 2 && at + MOST_SHOWN / 2 < word.len() => {}
            Some('?') if text.ends_with('?') => text.push_str(r"\x3F"),
            Some('\'') => text.push('\''),
            Some(plain @ ('\t' | '\n' | '\r' | ' '..='#' | '%'..='~')) => text.extend(plain.escape_default()),
            _ if symbol <= 0xFF => text += &format!(r"\x{symbol:02X}"),
            _ => text += &format!(r"\u{{{symbol:X}}}"),
        }
    }
    format!("\"{text}\"")
}

fn action_names(lexer: &Lexer) -> Vec<String> {
    let (scanner, mut taken) = (&lexer.scanner, FxHashSet::default());
    let name = |action: u32| {
        let plain = scanner.effect(action).map_or(action, |effect| effect.then);
        let stem = match plain {
            0 => "GIVE_UP".to_owned(),
            _ if plain == scanner.skip_action() => "SKIP_TOKEN".to_owned(),
            _ => format!(
                "YIELD_{}",
                shortened(lexer.kind_name(plain as usize - 1), ACTION_LETTERS).to_uppercase()
            ),
        };
        let (mut name, mut number) = (stem.clone(), action);
        while !taken.insert(name.clone()) {
            name = format!("{stem}_{number}");
            number += scanner.last_action();
        }
        name
    };
    (0..=scanner.last_action()).map(name).chain(["LOOK_UP_WORD".to_owned()]).collect()
}

impl Names {
    pub(super) fn new(lexer: &Lexer) -> Self {
        let (scanner, automata) = (&lexer.scanner, &lexer.automata);
        let graph = Meter::unlimited(|meter| scanner.graph(meter));
        let starts = scanner.entries();
        let paths = Paths::new(&graph, &scanner.alphabet, starts);

        // The same text leads to a state of the joint machine, which still knows its rules.
        let mut twins: FxHashMap<StateId, (StateId, usize)> = FxHashMap::default();
        for (number, &start) in starts.iter().enumerate().rev() {
            twins.insert(start, (automata.joint.starts[number], number / scanner.befores));
        }
        let (mut rules, mut named) = (FxHashMap::default(), Vec::new());
        for &state in paths.reached() {
            let Some((from, symbol)) = paths.last_step(state) else { continue };
            let class = automata.context.alphabet().class_of(symbol).unwrap_or_default();
            let twin = automata.linked().next(twins[&from].0, class).unwrap_or_default();
            twins.insert(state, (twin, twins[&from].1));
            let label = automata.joint.label(twin);
            if let Some((rule, _)) = automata.matches(label).next() {
                rules.insert(state, rule);
                named.push(state);
            }
        }
        // A state without a match is named after the nearest one ahead.
        let (incoming, mut done) = (graph.reversed_edges(), 0);
        while let Some(&state) = named.get(done) {
            done += 1;
            for edge in &incoming[state.index()] {
                if !rules.contains_key(&edge.to) {
                    rules.insert(edge.to, rules[&state]);
                    named.push(edge.to);
                }
            }
        }

        let describe = |(number, &state): (usize, &StateId)| {
            let (word, mode) = (paths.word(state), &lexer.spec.modes[twins[&state].1]);
            let rule = rules.get(&state).filter(|_| !word.is_empty());
            let owner = shortened(rule.map_or(mode, |&rule| lexer.spec.rule_name(rule)), STATE_LETTERS);
            let place = if word.is_empty() {
                "At the start of a token".to_owned()
            } else {
                format!("After {}", quoted(&word))
            };
            let mode = if scanner.mode_count > 1 { format!(", in the mode {mode}") } else { String::new() };
            (
                state.index(),
                (
                    format!("in_{}_{number}", owner.to_lowercase()).replace("__", "_"),
                    format!("{place}{mode}."),
                ),
            )
        };
        let states = paths.reached().iter().enumerate().map(describe).collect();
        Self { states, actions: action_names(lexer), used: RefCell::default() }
    }
}
