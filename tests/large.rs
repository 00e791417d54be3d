//! Work that must stay cheap however large it is. Steps stand in for time.

use fastrand::Rng;
use nerode::{BigUint, Limit, Limits, Regex, RegexOptions};

use crate::support::{Folder, nerode};

#[test]
fn parsing_counts_its_steps() {
    let limits = Limits::default().with(Limit::Steps, 1_000_000);
    let parse = |text: &str| Regex::with_options(text, &RegexOptions::default().limits(limits)).map(drop);
    let distinct = |form: fn(u32) -> String| (0..2500).map(form).collect::<String>();
    for costly in [
        format!("(?i){}", distinct(|at| format!(r"[\x{{{at:X}}}-\x{{10FFFF}}]"))),
        format!("(?i){}a{}", "[^".repeat(2500), "]".repeat(2500)),
        distinct(|at| format!(r"[\p{{Age=16.0}}\x{{{at:X}}}]")),
        distinct(|at| format!("(?<n{at}>a)")),
        "a".repeat(100_000),
    ] {
        assert_eq!(parse(&costly).unwrap_err().limit(), Some(Limit::Steps), "{}", &costly[..40]);
    }
    parse(&format!("(?i){}", r"[ -\x{10FFFF}]".repeat(1000))).unwrap();
}

#[test]
fn long_counts_are_exact_and_cheap() {
    let limits = Limits::default().with(Limit::Steps, 100_000_000);
    let count =
        |regex: &str| Regex::new(regex).unwrap().minimal_dfa().unwrap().count(&limits).unwrap().unwrap();
    let letters = count(r"\w");
    assert_eq!(count(r"\w{200000}"), letters.pow(200_000));
    assert_eq!(count(r"\w{0,100000}") * (&letters - 1u8), letters.pow(100_001) - 1u8);
    assert_eq!(count(r"(\w|-\w\w|=[+-]){30000}"), (&letters + &letters * &letters + 2u8).pow(30_000));
}

#[test]
fn counts_that_are_cut_agree_with_counts_by_length() {
    let (mut rng, limits) = (Rng::with_seed(14), Limits::default());
    for _ in 0..20 {
        let parts = ["[^a]{90}", "(b[^b]{30}|a[^c]{20}){1,3}c", "([^b]|b[^a]{20}){12}", "[^c]{150}c?"];
        let regex: String = (0..7).map(|_| format!("a{}", rng.choice(parts).unwrap())).collect();
        let dfa = Regex::new(&regex).unwrap().minimal_dfa().unwrap();
        let mut words = dfa.words(&limits);
        let lengths = 0..=dfa.longest_word().unwrap().len();
        let total: BigUint = lengths.map(|length| words.count_of_length(length).unwrap()).sum();
        assert!(total.bits() > 4096, "{regex} is too small to be cut");
        assert_eq!(dfa.count(&limits).unwrap(), Some(total), "{regex}");
    }
}

#[test]
fn listing_needs_no_exact_counts() {
    let listed =
        nerode(["words", "[a-z]{100000}", "-n", "2", "--raw", "--max-memory", "32M"]).expect(0).stdout;
    assert_eq!(listed, format!("{0}a\n{0}b\n", "a".repeat(99_999)));
}

#[test]
fn equal_rules_are_checked_in_steps_that_grow_with_their_number() {
    let folder = Folder::new();
    let rules = |regex: &str| format!("{{ name = 'A', regex = '{regex}' }},\n").repeat(10_000);
    folder.write("equal.toml", format!("rules = [{}{}]", rules(r"ab(?-u:\b)"), rules("ab")));
    let found = folder.nerode(&["check", "equal.toml", "--json", "--max-steps", "40M"]).expect(1).json();
    assert_eq!(found["findings"].as_array().unwrap().len(), 19_998);
}
