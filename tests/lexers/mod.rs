//! Lexers on every engine.

mod bulk;
mod checker;
mod editing;
mod engines;
mod interface;
mod keys;
mod keywords;
mod large;
mod reference;
mod review;
mod targets;
mod vectors;
mod warnings;

use std::sync::LazyLock;

use fastrand::Rng;
use serde_json::Value;

use crate::support::fixture;
use engines::*;
use reference::Scope;
use vectors::Width;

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
        (
            r"{ name = 'U', regex = '(?<!w.)u(?!uw)' }, { name = 'Run', regex = '(u(?=uu|.?w))+w' }"
                .to_owned(),
            "u",
            singles(&[0]),
        ),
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

/// Loops that only two bytes in a row can end, with those bytes at every place in a vector.
fn closing_pair_cases() -> Vec<Case> {
    let rules = r#"rules = [
        { name = "Comment", regex = '(?s)/\*.*?\*/' },
        { name = "Quoted", regex = '""([^"\\]|"[^"\\]|"?\\.)*""' },
        { name = "Text", regex = '<([^{]|\{[^{])*\{?' },
    ]"#;
    let case = |input: &str| {
        let (mut case, mut rng) = (Case::new(format!("input = '{input}'\n{rules}")), Rng::with_seed(12));
        for opening in ["/*", "\"\"", "<"].repeat(40) {
            let pieces = ["*", "*", "/", "\"", "{", "\\", "é", "a", "a", "aa", "aaaaa"];
            let text: String = (0..40).map(|_| rng.choice(pieces).unwrap()).collect();
            let text = [opening, &text].concat().into_bytes();
            case.samples.push((text.clone(), case.interpret(&text)));
        }
        case
    };
    ["utf8", "bytes"].map(case).into()
}

static CORPUS: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let listed: Vec<Value> = serde_json::from_str(&fixture("cases/lexer.json")).unwrap();
    let mut rng = Rng::with_seed(10);
    let scopes = [Scope::Plain, Scope::Usual, Scope::Everything, Scope::Usual, Scope::Everything];
    let random = (0..40).map(|number| reference::random_case(&mut rng, scopes[number % 5], 40));
    let varied = listed
        .iter()
        .map(listed_case)
        .chain(language_cases())
        .chain(keys::cases())
        .chain(random)
        .map(bulk::lengthened);
    varied.chain(quadratic_cases()).chain([keys::long_error()]).chain(closing_pair_cases()).collect()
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
        replay_on_interpreter(&[reference::random_case(&mut rng, Scope::Usual, 8)]);
    }
}

#[test]
fn random_specs_with_look_around_agree_with_a_naive_matcher() {
    let mut rng = Rng::with_seed(14);
    for _ in 0..300 {
        replay_on_interpreter(&[reference::random_case(&mut rng, Scope::Everything, 8)]);
    }
}

#[test]
fn fast_rust_passes_a_sample_in_a_debug_build() {
    vectors::report_missing();
    replay_on_rust(&sample(), &fast(), &[]);
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_fast_rust_passes_the_corpus_in_a_debug_build() {
    vectors::report_missing();
    replay_on_rust(&all(), &fast(), &[]);
}

#[test]
fn table_rust_passes_a_sample_in_a_debug_build() {
    replay_on_rust(&sample(), &table(), &[]);
}

#[test]
fn fast_c_passes_a_sample() {
    vectors::report_missing();
    replay_on_c(&sample(), &fast(), &["-O0"]);
}

#[test]
fn table_c_passes_a_sample_under_sanitisers() {
    replay_on_c(&sample(), &table(), SANITISED);
}

#[test]
#[ignore = "compiles for half a minute"]
fn slow_table_rust_passes_the_corpus_in_a_debug_build() {
    replay_on_rust(&all(), &table(), &[]);
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_fast_c_passes_the_corpus_under_sanitisers() {
    replay_on_c(&all(), &fast(), &[SANITISED, &["-DNERODE_WIDEST_VECTORS=0"]].concat());
    // AddressSanitizer cannot run under qemu-user.
    vectors::report_missing();
    replay_on_c(&sample(), &fast(), SANITISED);
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_table_c_passes_the_corpus_under_sanitisers() {
    replay_on_c(&all(), &table(), SANITISED);
}

/// Replays cases on Rust and C that use these vectors, wherever those can run.
fn replay_with_vectors(width: Width, cases: &[&Case], optimisation: &str, at_every_length: bool) {
    let Some(runner) = width.runner() else { return };
    let (widest, every_length) = (width.value(), u8::from(at_every_length).to_string());
    let settings = [("NERODE_WIDEST_VECTORS", widest.as_str()), ("EVERY_LENGTH", every_length.as_str())];
    replay_on_rust_with(cases, &fast(), &[&format!("-Copt-level={optimisation}")], &settings, runner);
    let [widest, every_length] = settings.map(|(name, value)| format!("-D{name}={value}"));
    replay_on_c_with(cases, &fast(), "cc", &[&format!("-O{optimisation}"), &widest, &every_length], runner);
}

#[test]
fn the_lanes_agree_at_every_seam_of_a_sample() {
    // A data format, a language, modes and gaps.
    let cases = bulk::cases();
    let cases = [&cases[0], &cases[1], &cases[7], &cases[8]];
    vectors::report_missing();
    replay_on_rust(&cases, &fast(), &[]);
    replay_on_c(&cases, &fast(), &["-O0"]);
}

#[test]
#[ignore = "compiles for a quarter of a minute"]
fn slow_the_portable_lanes_agree_at_every_seam() {
    let cases = bulk::cases();
    let cases = [&cases[0], &cases[1], &cases[5]];
    replay_on_rust(&cases, &portable(), &[]);
    replay_on_c(&cases, &portable(), &["-O0"]);
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_each_width_of_vector_agrees_at_every_seam() {
    let cases = bulk::cases();
    for width in Width::ALL {
        replay_with_vectors(width, &cases.iter().collect::<Vec<_>>(), "0", false);
    }
}

#[test]
#[ignore = "compiles for a minute"]
fn slow_optimised_and_portable_code_passes_the_corpus() {
    vectors::report_missing();
    replay_on_rust(&sample(), &fast(), &["-O"]);
    replay_on_rust(&sample(), &portable(), &[]);
    if let Some(runner) = Width::Avx2.runner() {
        replay_on_c_with(&sample(), &fast(), "cc", &["-O2", "-DNERODE_WIDEST_VECTORS=1"], runner);
    }
    replay_on_c(&sample(), &portable(), &["-O0"]);
}

#[test]
#[ignore = "runs for a minute"]
fn slow_each_width_of_vector_agrees_at_every_length_before_a_guard_page() {
    let mut cases = bulk::cases();
    cases.iter_mut().for_each(|case| case.samples.reverse());
    // A data format, and a language with skips, modes and keywords.
    let cases = [&cases[1], &cases[3]];
    for width in Width::ALL {
        replay_with_vectors(width, &cases, "1", true);
    }
}

/// On a processor that has every path, only an emulator shows that code takes none that is missing.
#[test]
#[ignore = "needs qemu-user"]
fn tools_older_processors_get_only_instructions_that_they_have() {
    if Width::Sse2.runner().is_some() {
        let cases = bulk::cases();
        // No AVX; AVX without AVX2; AVX2 without AVX-512.
        for model in ["qemu64", "SandyBridge", "Haswell"] {
            let runner = ["qemu-x86_64", "-cpu", model];
            replay_on_rust_with(&[&cases[0]], &fast(), &[], &[], &runner);
            replay_on_c_with(&[&cases[0]], &fast(), "cc", &["-O0"], &runner);
        }
    }
}
