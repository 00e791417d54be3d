//! Character classes against plain sets of code points, and advice on other engines' syntax against its meaning.

use fastrand::Rng;
use nerode::lexer::Lexer;
use nerode::{Regex, RegexOptions};

use crate::support::nerode;

/// The edges of the surrogate gap and of Unicode, and letters with two and three cases.
const POINTS: [char; 14] = [
    '\0',
    'A',
    'K',
    'a',
    'k',
    '\u{212A}',
    '\u{D7FE}',
    '\u{D7FF}',
    '\u{E000}',
    '\u{E001}',
    '\u{F8FF}',
    '\u{FFFF}',
    '\u{10000}',
    '\u{10FFFF}',
];
const CASES: [&[usize]; 2] = [&[1, 3], &[2, 4, 5]];

/// Which of the points a class has.
type Members = [bool; POINTS.len()];

fn finished(mut members: Members, ignore_case: bool, negated: bool) -> Members {
    for cases in CASES.iter().filter(|_| ignore_case) {
        let has_any = cases.iter().any(|&at| members[at]);
        cases.iter().for_each(|&at| members[at] = has_any);
    }
    members.map(|has| has != negated)
}

fn random_items(rng: &mut Rng, depth: usize, ignore_case: bool) -> (String, Members) {
    let (mut text, mut members) = (String::new(), Members::default());
    for _ in 0..rng.usize(1..4) {
        let (first, negated) = (rng.usize(..POINTS.len()), rng.bool());
        let named = |name: &str, has: fn(char) -> bool| {
            (
                format!(r"\{}{{{name}}}", if negated { 'P' } else { 'p' }),
                finished(POINTS.map(has), ignore_case, negated),
            )
        };
        let (item, own) = match rng.usize(..8) {
            0 | 1 if depth > 0 => random_class(rng, depth - 1, ignore_case),
            2 => named("Co", |point| ('\u{E000}'..='\u{F8FF}').contains(&point)),
            3 => named("Lu", char::is_uppercase),
            _ => {
                let last = if rng.bool() { first } else { rng.usize(first..POINTS.len()) };
                let [from, to] = [first, last].map(|at| u32::from(POINTS[at]));
                (
                    format!(r"\x{{{from:X}}}-\x{{{to:X}}}"),
                    std::array::from_fn(|at| (first..=last).contains(&at)),
                )
            }
        };
        text += &item;
        members = std::array::from_fn(|at| members[at] || own[at]);
    }
    (text, finished(members, ignore_case, false))
}

fn random_class(rng: &mut Rng, depth: usize, ignore_case: bool) -> (String, Members) {
    let (mut text, mut members) = random_items(rng, depth, ignore_case);
    for _ in 0..rng.usize(..3) {
        let ((right, other), operator) = (random_items(rng, depth, ignore_case), rng.usize(..3));
        text = format!("{text}{}{right}", ["&&", "--", "~~"][operator]);
        members = std::array::from_fn(|at| {
            [members[at] && other[at], members[at] && !other[at], members[at] != other[at]][operator]
        });
    }
    let negated = rng.bool();
    (format!("[{}{text}]", if negated { "^" } else { "" }), finished(members, false, negated))
}

#[test]
fn classes_agree_with_plain_sets_of_code_points() {
    let mut rng = Rng::with_seed(13);
    for round in 0..1500 {
        let ignore_case = round % 3 == 0;
        let (class, members) = random_class(&mut rng, 2, ignore_case);
        let text = format!("(?u{}){class}", if ignore_case { "i" } else { "" });
        let dfa = Regex::new(&text).unwrap().minimal_dfa().unwrap();
        assert_eq!(POINTS.map(|point| dfa.accepts(&[point.into()])), members, "{text}");
        if round % 10 == 0 {
            let nfa =
                Regex::with_options(&text, &RegexOptions::default().bytes(true)).unwrap().nfa().unwrap();
            let has = |point: char| nfa.accepts(&nfa.alphabet().universe().read(&point.to_string()));
            assert_eq!(POINTS.map(has), members, "{text} on bytes");
        }
    }
}

#[test]
fn a_class_across_the_surrogates_is_written_so_that_the_regex_crate_reads_it() {
    nerode(["overlap", r"[\uD7FF\uE000]", r"[^\uD7FF\uE000]"]).expect(1);
    let written = nerode(["compile", r"[^\uD7FF\uE000]", "--emit", "regex"]).expect(0).stdout;
    let theirs = regex_automata::meta::Regex::new(written.trim()).unwrap();
    assert_eq!(
        POINTS.map(|point| theirs.is_match(&point.to_string())),
        POINTS.map(|p| !"\u{D7FF}\u{E000}".contains(p))
    );
}

#[test]
fn flags_reach_definitions() {
    for (rule, definitions, matched, unmatched) in [
        (r"(?x) (?&d) \. (?&d)", "d = '[0-9] +'", "12.34", "1 .2 "),
        ("(?x:(?&d))=(?&d)", "d = 'a b'", "ab=a b", "ab=ab"),
        ("(?x)(?&e)", "d = 'a b'\ne = '(?&d) (?-x:(?&d)) # a comment with ('", "aba b", "abab"),
        ("(?x)a(?&d)b", "d = '[ ]'", "a b", "ab"),
        ("(?is)(?&d)", "d = 'a.'", "A\n", "b\n"),
    ] {
        let lexer =
            Lexer::new(&format!("rules = [{{ name = 'A', regex = '{rule}' }}]\n[define]\n{definitions}"))
                .unwrap();
        let is_whole = |text: &str| lexer.tokens(text.as_bytes()).map(|token| token.kind).eq([0]);
        assert!(is_whole(matched) && !is_whole(unmatched), "{rule}");
    }
    let error = Lexer::new("rules = [{ name = 'A', regex = '(?&d)' }]\n[define]\nd = 'a # ('").unwrap_err();
    assert!(error.to_string().contains("unclosed group"), "{error}");
}

#[test]
fn advice_keeps_the_meaning_or_says_that_it_does_not() {
    for (foreign, matched, unmatched) in [
        (r"\cA", "\u{1}", "c"),
        (r"\cz", "\u{1A}", "z"),
        (r"\012", "\n", "\0"),
        (r"\101", "A", "1"),
        (r"\0", "\0", "0"),
        (r"[\b]", "\u{8}", "b"),
        (r"\h", "\u{A0}", "\n"),
        (r"\N", "N", "\n"),
        (r"\V", " ", "\u{B}"),
    ] {
        let error = Regex::new(foreign).unwrap_err().to_string();
        let advised = error
            .split("help: write `")
            .nth(1)
            .unwrap_or_else(|| panic!("{error}"))
            .split('`')
            .next()
            .unwrap();
        nerode(["match", "-e", advised, "--", unmatched.trim_matches('\0')]).expect(1);
        let nfa = Regex::new(advised).unwrap().nfa().unwrap();
        assert!(nfa.accepts(&nfa.alphabet().universe().read(matched)), "{foreign} as {advised}");
    }
    for (foreign, caveat) in [(r"a\K", "not the same"), (r"\R", "unlike"), ("a++a", "can match more")] {
        let said = nerode(["info", foreign]).stderr;
        assert!(said.contains(caveat) && !said.contains("drop the"), "{said}");
    }
}
