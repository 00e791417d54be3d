//! Regex to minimal DFA, against regex-automata.

use fastrand::Rng;
use nerode::{Limits, Regex, RegexOptions, Side, SymbolSet, Universe};
use nerode_automata::determinize_with;
use nerode_regex::{class_syntax, parse_class};

use crate::support::regexes::*;

fn agree(regex: &str, search: bool, texts: &[String]) {
    let parsed = Regex::with_options(regex, &RegexOptions::default().search(search)).unwrap();
    let (nfa, dfa, mut expected) =
        (parsed.nfa().unwrap(), parsed.minimal_dfa().unwrap(), oracle(regex, search));
    for text in texts {
        let (word, expected) = (symbols(text), expected(text));
        assert_eq!(
            [nfa.accepts(&word), dfa.accepts(&word)],
            [expected; 2],
            "{regex} on {text:?}, search {search}"
        );
    }
}

#[test]
fn every_small_regex_agrees_on_every_short_string() {
    let mut by_size: Vec<Vec<String>> = vec![["a", "b", "", "[^a]", r"\b", "$"].map(String::from).into()];
    for size in 1..5 {
        let mut regexes: Vec<String> = by_size[size - 1]
            .iter()
            .flat_map(|body| ["*", "+", "?", "{2}"].map(|op| format!("(?:{body}){op}")))
            .collect();
        for left in 0..size - 1 {
            for (a, b) in
                by_size[left].iter().flat_map(|a| by_size[size - 2 - left].iter().map(move |b| (a, b)))
            {
                regexes.extend([format!("{a}{b}"), format!("(?:{a}|{b})")]);
            }
        }
        by_size.push(regexes);
    }
    let texts = all_strings(&['a', 'b', ' '], 4);
    assert_eq!((by_size.concat().len(), texts.len()), (11_622, 121));
    by_size.concat().iter().for_each(|regex| agree(regex, false, &texts));
}

#[test]
fn every_pair_of_assertions_agrees_between_all_neighbours() {
    let texts = all_strings(&['a', 'é', ' ', '\n', '\r'], 3);
    for (first, second) in ASSERTIONS.iter().flat_map(|first| ASSERTIONS.map(|second| (first, second))) {
        agree(&format!("(?s).?{first}{second}.?"), false, &texts);
        agree(&format!("(?s){first}.{second}"), true, &texts);
    }
}

#[test]
fn random_regexes_agree() {
    let mut rng = Rng::with_seed(2);
    for round in 0..2000 {
        let regex = random_regex(&mut rng, 5, Features { assertions: true, lazy: true });
        agree(&regex, round % 2 == 0, &(0..60).map(|_| random_text(&mut rng, 8)).collect::<Vec<_>>());
    }
}

#[test]
fn pruning_and_bit_sets_change_no_language() {
    use nerode_automata::{Meter, Pruning};
    let mut rng = Rng::with_seed(3);
    for round in 0..2000 {
        let regex = random_regex(&mut rng, 6, Features { assertions: round % 3 == 0, lazy: false });
        let nfa = Regex::with_options(&regex, &RegexOptions::default().search(round % 2 == 0))
            .unwrap()
            .nfa()
            .unwrap();
        let minimal = |pruning| {
            determinize_with(&nfa, pruning, &mut Meter::new(&Limits::default())).unwrap().minimize()
        };
        assert_eq!(minimal(Pruning::Off), minimal(Pruning::Always), "{regex}");
    }
}

#[test]
fn flags_last_to_the_end_of_their_group() {
    let texts = all_strings(&['a', 'A', 'k', 'K', 'K', '\n', '#'], 3);
    for regex in [
        "a(?i)a|k",
        "(a(?i)a|k)a",
        "(?i)a(?-i:k)k",
        "(?x) a [a k] \\# # comment\n",
        "(?s).(?-s).",
        "(?i-u)k",
        "(?U)a+k",
    ] {
        agree(regex, false, &texts);
    }
}

#[test]
fn a_witness_is_shortest_and_on_the_right_side() {
    let (mut rng, texts) = (Rng::with_seed(4), all_strings(&CHARACTERS, 3));
    let mut equal = 0;
    for round in 0..1500 {
        let features = Features { assertions: round % 2 == 0, lazy: false };
        let shared = random_regex(&mut rng, 3, features);
        let [a, b] = [(); 2].map(|()| format!("{shared}{}", random_regex(&mut rng, 2, features)));
        let [left, right] = [&a, &b].map(|regex| Regex::new(regex).unwrap());
        let found = left.nfa().unwrap().distinguish(&right.nfa().unwrap(), &Limits::default()).unwrap();
        assert_eq!(found.is_none(), left.minimal_dfa().unwrap() == right.minimal_dfa().unwrap(), "{a} {b}");
        let Some((side, witness)) = found else {
            equal += 1;
            continue;
        };
        let (mut in_a, mut in_b, witness) = (oracle(&a, false), oracle(&b, false), witness.to_string());
        assert_eq!((in_a(&witness), in_b(&witness)), (side == Side::Left, side == Side::Right), "{a} {b}");
        let shorter = texts.iter().take_while(|text| text.chars().count() < witness.chars().count());
        assert!(shorter.into_iter().all(|text| in_a(text) == in_b(text)), "{a} {b} {witness:?}");
    }
    assert!(equal > 50);
}

#[test]
fn classes_are_written_as_people_write_them() {
    let same = [
        r"[a-z]",
        r"\w",
        r"\W",
        r#"[^"]"#,
        r"\d",
        r"\S",
        r"\p{L}",
        r"\p{XID_Start}",
        r"[\w--\d]",
        r"[\w+\-.]",
        r"[\s\S]",
        r"\n",
        r"[^\s,]",
    ];
    for class in same {
        assert_eq!(class_syntax(&parse_class(class, false).unwrap(), false), class);
    }
}

#[test]
fn written_classes_read_back() {
    let mut rng = Rng::with_seed(5);
    let named = [r"\w", r"\s", r"\p{Greek}", r"[^\d]", r"[\[\]\\^\-&~:]", "[a&&b]"]
        .map(|class| parse_class(class, false).unwrap());
    for round in 0..200 {
        let mut range = || (rng.u32(0..0x90) << (rng.u8(0..3) * 6), rng.u32(0..4));
        let few =
            SymbolSet::from_ranges([range(), range(), range()].map(|(first, more)| (first, first + more)));
        let base = &named[round % named.len()];
        let set = if round % 5 < 3 { base.union(&few) } else { base.difference(&few) }
            .intersection(Universe::unicode().symbols());
        assert_eq!(
            parse_class(&class_syntax(&set, false), false),
            Some(set.clone()),
            "{}",
            class_syntax(&set, false)
        );
        let bytes = set.intersection(Universe::bytes().symbols());
        assert_eq!(parse_class(&class_syntax(&bytes, true), true), Some(bytes));
    }
}
