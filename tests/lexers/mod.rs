//! Lexers on every engine.

mod bulk;
mod checker;
mod engines;
mod interface;
mod large;
mod reference;
mod warnings;

use std::sync::LazyLock;

use fastrand::Rng;
use serde_json::Value;

use crate::support::fixture;
use engines::*;

/// A case of `fixtures/cases/lexer.json`. Its tokens are found in the input in order.
fn listed_case(listed: &Value) -> Case {
    let rules =
        toml::Table::from_iter([("rules".to_owned(), toml::Value::try_from(&listed["rules"]).unwrap())]);
    let mut case = Case::new(rules.to_string());
    let input = listed["input"].as_str().unwrap();
    let tokens = case.interpret(input.as_bytes());
    let named: Value = tokens
        .iter()
        .map(|&(kind, start, end)| Value::from(vec![case.lexer.kind_name(kind), &input[start..end]]))
        .collect();
    assert_eq!(named, listed["expected"], "{}", case.spec);
    if let Some(scale) = listed.get("scale") {
        let [prefix, unit, suffix] = ["prefix", "unit", "suffix"].map(|key| scale[key].as_str().unwrap());
        let count = scale["count"].as_u64().unwrap() as usize;
        let grown = format!("{prefix}{}{suffix}", unit.repeat(count));
        let growth = grown.len() - input.len();
        // Either each unit is a token, or the tokens stay and those that end after the units move.
        let expected = match listed["kind"].as_str().unwrap() {
            "quadratic" => {
                (0..count).map(|at| (tokens[0].0, at * unit.len(), (at + 1) * unit.len())).collect()
            }
            _ => {
                let moved = |at: usize| if at > prefix.len() { at + growth } else { at };
                tokens.iter().map(|&(kind, start, end)| (kind, moved(start), moved(end))).collect()
            }
        };
        case.samples.push((grown.into_bytes(), expected));
    }
    case.samples.push((input.into(), tokens));
    case
}

/// Inputs on which plain longest-match takes hours.
fn quadratic_cases() -> Vec<Case> {
    let length = 300_000;
    let singles =
        |kinds: &[usize]| (0..length).map(|at| (kinds[at % kinds.len()], at, at + 1)).collect::<Tokens>();
    let run = "{ name = 'Run', regex = 'u+w' }";
    [
        (format!("{{ name = 'U', text = 'u' }}, {run}"), "u", singles(&[0])),
        (format!("{{ name = 'U', text = 'u', followed_by = 'u{{0,3}}' }}, {run}"), "u", singles(&[0])),
        (r"{ name = 'Run', regex = '(uuu)+\b;' }".to_owned(), "u", singles(&[1])),
        (
            r"{ name = 'Comment', regex = '(?s)/\*.*?\*/' }, { name = 'Mark', regex = '[/*]' }".to_owned(),
            "/*x",
            singles(&[1, 1, 2]),
        ),
    ]
    .map(|(rules, unit, tokens)| Case {
        samples: vec![(unit.repeat(length / unit.len()).into_bytes(), tokens)],
        ..Case::new(format!("rules = [{rules}]"))
    })
    .into()
}

/// Real specs on text of their language, cut at every length so that each vector loop meets the end.
fn language_cases() -> Vec<Case> {
    let text = "if (a_long_identifier_of_more_than_two_blocks >= 0x1F) { /* é, and a comment that is long ** */ \
        \"a string, \\\" 語 in it, that is long too\"\n                    'c' 12345678901234567890.5e+ } // end \u{1F311}";
    let case = |path: &str| {
        let mut case = Case::new(fixture(path));
        let inputs = (0..text.len()).flat_map(|cut| [&text.as_bytes()[..cut], &text.as_bytes()[cut..]]);
        case.samples = inputs.map(|input| (input.to_vec(), case.interpret(input))).collect();
        case
    };
    ["specs/c.toml", "specs/json.toml", "languages/rust.toml", "languages/python.toml"].map(case).into()
}

static CORPUS: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let listed: Vec<Value> = serde_json::from_str(&fixture("cases/lexer.json")).unwrap();
    let mut rng = Rng::with_seed(10);
    let random = (0..40).map(|number| reference::random_case(&mut rng, number % 4 == 0, 40));
    let varied = listed.iter().map(listed_case).chain(language_cases()).chain(random).map(bulk::lengthened);
    varied.chain(quadratic_cases()).collect()
});

/// Every fourth case, for the compilers that take long.
fn sample() -> Vec<&'static Case> {
    CORPUS.iter().step_by(4).collect()
}

fn all() -> Vec<&'static Case> {
    CORPUS.iter().collect()
}

#[test]
fn the_interpreter_passes_the_corpus() {
    replay_on_interpreter(&CORPUS);
}

#[test]
fn random_specs_agree_with_a_brute_force_tokeniser() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..1000 {
        replay_on_interpreter(&[reference::random_case(&mut rng, false, 8)]);
    }
}

#[test]
fn fast_rust_passes_the_corpus_in_a_debug_build() {
    replay_on_rust(&all(), &fast(), &[]);
}

#[test]
fn table_rust_passes_the_corpus_in_a_debug_build() {
    replay_on_rust(&all(), &table(), &[]);
}

#[test]
fn fast_c_passes_the_corpus_under_sanitisers() {
    replay_on_c(&all(), &fast(), &[SANITISED, &["-DNERODE_WIDEST_VECTORS=0"]].concat());
    replay_on_c(&sample(), &fast(), SANITISED);
}

#[test]
fn table_c_passes_the_corpus_under_sanitisers() {
    replay_on_c(&all(), &table(), SANITISED);
}

#[test]
fn the_lanes_agree_at_every_seam() {
    let cases = bulk::cases();
    replay_on_rust(&cases.iter().collect::<Vec<_>>(), &fast(), &[]);
    replay_on_c(&cases.iter().collect::<Vec<_>>(), &fast(), &["-O0"]);
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_optimised_and_portable_code_passes_the_corpus() {
    replay_on_rust(&sample(), &fast(), &["-O"]);
    replay_on_rust(&sample(), &portable(), &[]);
    replay_on_c(&sample(), &fast(), &["-O2", "-DNERODE_WIDEST_VECTORS=1"]);
    replay_on_c(&sample(), &portable(), &["-O0"]);
}

#[test]
#[ignore = "runs for a minute"]
fn slow_each_width_of_vector_agrees_at_every_length_before_a_guard_page() {
    let mut cases = bulk::cases();
    cases.iter_mut().for_each(|case| case.samples.reverse());
    // Stepping by pairs, and by single bytes with skips and modes.
    let cases = [&cases[1], &cases[3]];
    for widest in ["0", "1", "2"] {
        let cases = &cases[..if widest == "0" { 1 } else { 2 }];
        replay_on_rust_with(
            cases,
            &fast(),
            &["-Copt-level=1"],
            &[("NERODE_WIDEST_VECTORS", widest), ("EVERY_LENGTH", widest)],
        );
        replay_on_c(
            cases,
            &fast(),
            &["-O1", &format!("-DNERODE_WIDEST_VECTORS={widest}"), &format!("-DEVERY_LENGTH={widest}")],
        );
    }
}
