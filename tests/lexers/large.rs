//! Lexers with thousands of rules, deep stacks and long streams.

use std::collections::HashMap;

use fastrand::Rng;
use nerode::lexer::Lexer;
use nerode::{Limit, Limits, Source};

use super::engines::*;
use crate::support::Folder;

fn ideograph(number: usize) -> char {
    char::from_u32(0x4E00 + number as u32).unwrap()
}

/// Keywords of three characters out of as many, then a rule for other words.
fn keywords(count: usize, word: &str) -> (Vec<String>, String) {
    let keyword = |at: usize| [at, at * 7 + 1, at * 13 + 5].map(|at| ideograph(at % count)).iter().collect();
    let keywords: Vec<String> = (0..count).map(keyword).collect();
    let rules =
        keywords.iter().enumerate().map(|(at, text)| format!("{{ name = 'K{at}', text = '{text}' }},\n"));
    let spec = format!("rules = [{}{{ name = 'Word', regex = '{word}' }}]", rules.collect::<String>());
    (keywords, spec)
}

/// Words between spaces, with the tokens that a look-up gives.
fn sample(keywords: &[String]) -> (Vec<u8>, Tokens) {
    let kinds: HashMap<&str, usize> = keywords.iter().map(String::as_str).zip(0..).collect();
    let (mut rng, mut text, mut tokens) = (Rng::with_seed(15), String::new(), Vec::new());
    for keyword in keywords {
        let other = ideograph(rng.usize(..keywords.len()));
        for word in [
            keyword.clone(),
            keyword[..6].to_owned(),
            format!("{keyword}{other}"),
            format!("{}{other}", &keyword[..3]),
        ] {
            let (start, end) = (text.len(), text.len() + word.len());
            tokens.push((*kinds.get(word.as_str()).unwrap_or(&keywords.len()), start, end));
            tokens.push((keywords.len() + 1, end, end + 1));
            text += &(word + " ");
        }
    }
    (text.into_bytes(), tokens)
}

#[test]
fn keywords_over_many_characters_fit_beside_a_broad_rule() {
    let limits = Limits::default().with(Limit::Memory, 64 << 20).with(Limit::Steps, 100_000_000);
    // The last has no character that is not in some keyword.
    for word in [r"\w+", r"\S+\b", r"[\u4E00-\u750F]+"] {
        let (keywords, spec) = keywords(10_000, word);
        let lexer = Lexer::from_source(&Source::new("spec", &spec), &limits).unwrap();
        assert!(lexer.check().unwrap().is_empty());
        assert_eq!((lexer.overlaps().unwrap().len(), lexer.gaps().len()), (10_000, 1));
        let (input, tokens) = sample(&keywords);
        assert!(Case { spec, lexer, samples: Vec::new() }.interpret(&input) == tokens, "{word}");
    }
}

#[test]
fn generated_code_reads_borrowed_rows() {
    // With 640 keywords the rows are too many to write out, and the states still few enough for direct code.
    let (keywords, spec) = keywords(640, r"\w+");
    let case = Case { samples: vec![sample(&keywords)], ..Case::new(spec) };
    replay_on_c(&[&case], &fast(), &["-O0"]);
    replay_on_rust(&[&case], &table(), &[]);
}

#[test]
fn self_tests_of_ten_thousand_rules_are_within_the_limits() {
    let rules: String =
        (0..10_000).map(|n| format!("{{ name = 'K{n}', text = 'k{n}', ignore_case = true }},\n")).collect();
    for spec in [format!("rules = [{rules}]"), keywords(10_000, r"\w+").1] {
        let folder = Folder::new();
        folder.write("many.toml", spec);
        folder
            .nerode(&["build", "many.toml", "--self-test", "-o", "many.c", "--max-steps", "300M"])
            .expect(0);
        folder.run("cc", &["many.c", "many_test.c", "-o", "many"]).expect(0);
        assert!(folder.run(&folder.path("many"), &[]).expect(0).stdout.contains("cases passed"));
    }
}

const DEEP: &str = r#"max_depth = 65535
rules = [
  { name = "Open", text = "(", push = "main" },
  { name = "Close", text = ")", pop = true },
  { name = "Dot", text = "." },
  { name = "Dots", text = "..." },
]"#;

#[cfg(target_os = "linux")]
#[test]
fn falling_back_does_not_copy_the_mode_stack() {
    let folder = Folder::new();
    folder.write("deep.rs", Lexer::new(DEEP).unwrap().to_rust(&fast()));
    folder.write("main.rs", include_str!("../drivers/copies.rs"));
    folder.run("rustc", &["--edition=2024", "main.rs", "-Clink-arg=-Wl,--wrap=memcpy"]).expect(0);
    let copied: usize = folder.run(&folder.path("main"), &[]).expect(0).stdout.trim().parse().unwrap();
    // Making each of the three lexers copies its stack a few times. Each of the 30,000 fall-backs would, too.
    assert!((1..200).contains(&(copied / 65_535)), "{copied} bytes were copied");
}

#[test]
fn a_c_stream_stops_where_its_offsets_would_wrap() {
    let folder = Folder::new();
    folder.write("deep.c", Lexer::new(DEEP).unwrap().to_c("deep", &fast()).unwrap().combined());
    folder.write("main.c", include_str!("../drivers/offsets.c"));
    folder.run("cc", &["-Wall", "-Werror", "main.c", "-o", "main"]).expect(0);
    folder.run(&folder.path("main"), &[]).expect(0);
}

#[test]
fn a_fall_back_to_a_slower_engine_is_reported_with_its_cause() {
    let folder = Folder::new();
    let rule = |keys: &str| format!("rules = [{{ name = 'A', {keys} }}]");
    let mut rng = fastrand::Rng::with_seed(13);
    let words: Vec<String> = (0..900).map(|_| (0..8).map(|_| rng.alphabetic()).collect()).collect();
    for (spec, causes) in [
        (rule("regex = 'a{1900}'"), &[][..]),
        (rule("regex = 'a{2100}'"), &["2101 states"]),
        (rule(&format!("regex = '{}'", words.join("|"))), &[" states", "too large for the lanes"]),
        (rule("text = 'a', followed_by = 'b'"), &["depends on its context"]),
    ] {
        folder.write("x.toml", spec);
        for output in ["x.rs", "x.c"] {
            let said = folder.nerode(&["build", "x.toml", "-o", output]).expect(0).stderr;
            assert_eq!(said.matches("warning").count(), causes.len(), "{said}");
            assert!(causes.iter().all(|cause| said.contains(cause)), "{said}");
            assert_eq!(folder.nerode(&["build", "x.toml", "-o", output, "--style", "table"]).stderr, "");
        }
    }
}
