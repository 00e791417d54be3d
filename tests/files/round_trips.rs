//! What is written reads back as the same language.

use fastrand::Rng;
use nerode::formats::{Automaton, Format, ReadOptions, WriteOptions};
use nerode::{Limits, Regex, Source};
use serde_json::{Value, json};

use super::{difference, read_as};
use crate::support::nerode;

#[rustfmt::skip]
const NAMES: [&str; 46] = [
    "q0", "q1", "0", "1", "a", "two words", " ", "", "-", "∅", "*", "->", "> x", "{q0,q1}", "{q0}", "a,b", "a;b", "a|b", "\"", "\"q0\"",
    "\\", "\\N", "=1+1", "@x", "+1", "<b>&amp;", "]]>", "state", "start", "node", "é", "e\u{301}", "漢", "\n", "\t", "#", "// x", "q*", "ε", "\u{1b}[0m",
    "((q))", "q (start)", "final", "$x$", "_q_", "F = x",
];
#[rustfmt::skip]
const LABELS: [&str; 60] = [
    "a", "b", "0", "1", "9", ",", ";", "|", " ", "\t", "\n", "\"", "'", "\\", "[", "]", "{", "}", "(", "-", "*", ">", "<", "&", "=", "#", "/", "`",
    "ε", "λ", "δ", "∅", "é", "😀", "\u{a0}", "coin", "two words", "a,b", "0-9", "eps", "12", "=SUM(A1)", "[x]", "a/b", "state", "notes", "final", "\\d",
    "Σ", "∑", "φ", "…", "$", "+", "ab", "a+b", "a..z", "is_final", "type", "Input 0",
];

pub fn awkward_automaton(rng: &mut Rng) -> Automaton {
    let (states, labels, is_dfa) = (rng.usize(1..6), rng.usize(0..5), rng.bool());
    let (states, labels) = (rng.choose_multiple(NAMES, states), rng.choose_multiple(LABELS, labels));
    let mut transitions = Vec::new();
    for from in &states {
        for label in labels.iter().map(Some).chain((!is_dfa).then_some(None)) {
            let count = if is_dfa { usize::from(rng.u8(0..4) > 0) } else { rng.usize(0..3) };
            transitions.extend(rng.choose_multiple(&states, count).iter().map(|to| json!([from, label, to])));
        }
    }
    let (starts, accepting) = (if is_dfa { 1 } else { rng.usize(1..3) }, rng.usize(0..4));
    let file = json!({
        "format": "nerode-automaton", "version": 1, "alphabet": labels, "states": states, "transitions": transitions,
        "start": rng.choose_multiple(&states, starts), "accepting": rng.choose_multiple(&states, accepting),
    });
    read_as(&file.to_string(), Format::Json).unwrap()
}

fn names(automaton: &Automaton) -> Vec<String> {
    (0..automaton.state_count()).map(|state| automaton.name(state).into_owned()).collect()
}

#[test]
fn awkward_names_and_labels_survive_every_format() {
    let mut refused = 0;
    for seed in 0..3_000 {
        let automaton = awkward_automaton(&mut Rng::with_seed(seed));
        for format in [Format::Table, Format::Csv, Format::Dot, Format::Jflap, Format::Att, Format::Json] {
            let Ok(text) = automaton.write(format, &WriteOptions::default()).inspect_err(|error| {
                assert!(
                    matches!(format, Format::Jflap | Format::Att)
                        && error.to_string().contains("cannot hold"),
                    "{error}"
                );
                refused += 1;
            }) else {
                continue;
            };
            let source = Source::new("file", &text);
            let back = Automaton::read(&source, Format::guess(&source), &ReadOptions::default());
            let back = back.unwrap_or_else(|error| panic!("seed {seed}, {format:?}: {error}\n{text}"));
            assert_eq!(difference(&automaton.to_nfa(), &back.to_nfa()), None, "seed {seed}\n{text}");
            if matches!(format, Format::Table | Format::Csv | Format::Json) {
                assert_eq!(names(&back), names(&automaton), "seed {seed}\n{text}");
            }
            if format != Format::Att {
                assert_eq!(
                    back.alphabet().universe(),
                    automaton.alphabet().universe(),
                    "seed {seed}\n{text}"
                );
            }
            if format == Format::Csv {
                let mut is_quoted = false;
                let mut cells = text.split(|c| {
                    is_quoted ^= c == '"';
                    !is_quoted && ",\n".contains(c)
                });
                assert!(
                    !cells
                        .any(|cell| cell.strip_prefix('"').unwrap_or(cell).starts_with(['=', '+', '-', '@'])),
                    "{text}"
                );
            }
        }
    }
    assert!(refused < 400, "{refused} of 6,000 were refused");
}

#[test]
fn large_classes_survive_or_are_refused_with_advice() {
    let dfa = Regex::new(r#"\w+[^a,"\]]\d?"#).unwrap().minimal_dfa().unwrap();
    for format in [Format::Table, Format::Csv, Format::Dot, Format::Json, Format::Regex] {
        let text = Automaton::from(dfa.clone()).write(format, &WriteOptions::default()).unwrap();
        let back = read_as(&text, format).unwrap().to_nfa().determinize(&Limits::default()).unwrap();
        assert!(back.minimize() == dfa, "{text}");
    }
    for format in ["jff", "att"] {
        assert!(nerode(["compile", r"\w", "--emit", format]).expect(2).stderr.contains("--alphabet"));
        nerode(["compile", r"\w", "--emit", format, "--alphabet", "ab-"]).expect(0);
    }
}

#[test]
fn the_schema_names_every_key_that_is_written() {
    let schema: Value = serde_json::from_str(include_str!("../../docs/schemas/automaton.json")).unwrap();
    let written = nerode(["minimize", "-e", r"[a-z]+\xFF", "--bytes", "--json", "--emit", "dot"]).expect(0);
    assert!(written.json().as_object().unwrap().keys().all(|key| schema["properties"].get(key).is_some()));
    assert!(read_as(&written.stdout, Format::Json).unwrap().alphabet().universe().is_bytes());
}

#[test]
fn a_dash_in_brackets_is_a_class_and_not_a_range() {
    for dash in ["-", "–", "…", "..", " - "] {
        let table = format!("state,[{dash}]\n-> s,t\n* t,-\n");
        let read =
            Automaton::read(&Source::new("table", table), Format::Csv, &ReadOptions::default()).unwrap();
        let class = Regex::new(&format!("[{dash}]")).unwrap().nfa().unwrap();
        assert!(read.to_nfa().distinguish(&class, &Limits::default()).unwrap().is_none(), "{dash}");
    }
}
