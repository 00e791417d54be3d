//! `Language` and `assert_equiv`, against the commands whose names they have.

use nerode::{Language, Limit, Limits, RegexOptions, assert_equiv};

use crate::support::nerode;

fn language(regex: &str) -> Language {
    Language::new(regex).unwrap()
}

/// It is enough that this compiles.
#[allow(unused_imports)]
mod the_released_names_stay_at_the_root {
    use nerode::{
        Algorithm, Alphabet, Audit, BigUint, Builder, Change, ClassId, Classes, ClassifierError, Dfa,
        Diagnostic, Edge, Editor, Error, Homomorphism, IncrementalMinimizer, Limit, LimitError, Limits, Mark,
        Method, Move, Nfa, NfaBuilder, NfaStateId, PairTable, Partition, Regex, RegexOptions, SetId,
        Severity, Side, Source, StateId, Step, Symbol, SymbolSet, Syntax, Universe, Verdict, Witness, Words,
        build, to_regex,
    };
}

#[test]
fn comparisons_answer_as_the_commands_do() {
    for (left, right) in [("a+", "aa*"), ("a+", "a*"), ("ab?", "a"), ("a", "b")] {
        let (a, b) = (language(left), language(right));
        for (command, answer) in
            [("equiv", a.equiv(&b)), ("subset", a.subset(&b)), ("overlap", a.overlap(&b))]
        {
            let (answer, json) = (answer.unwrap(), nerode([command, left, right, "--json"]).json());
            assert_eq!(json["holds"], answer.holds());
            assert_eq!(json["witness"].as_str(), answer.witness().map(ToString::to_string).as_deref());
        }
    }
    assert_eq!(
        language("a^").subset(&language("b")).unwrap().to_string(),
        "the left is within the right, because the left is empty"
    );
}

#[test]
fn operations_and_counts_are_those_of_the_commands() {
    let (left, right) = ("ab*", "[ab]{2}c?");
    let (a, b) = (language(left), language(right));
    let binary = [
        ("union", a.union(&b)),
        ("intersect", a.intersect(&b)),
        ("difference", a.difference(&b)),
        ("xor", a.xor(&b)),
        ("concat", a.concat(&b)),
    ];
    let unary = [("complement", a.complement()), ("reverse", Ok(a.reverse())), ("star", Ok(a.star()))];
    for (count, (name, result)) in
        binary.into_iter().map(|it| (2, it)).chain(unary.into_iter().map(|it| (1, it)))
    {
        let printed =
            nerode([&["op", name, "--emit", "regex"], &[left, right][..count]].concat()).expect(0).stdout;
        assert_equiv(&result.unwrap().to_regex().unwrap(), printed.trim_end());
    }
    assert_eq!((a.count().unwrap(), b.count().unwrap()), (None, Some(8u8.into())));
    assert_eq!(
        (b.count_of_length(3).unwrap(), a.words(2).unwrap()),
        (4u8.into(), vec!["a".to_owned(), "ab".to_owned()])
    );
    assert!(Language::search(left).unwrap().matches("-a-") && !a.matches("-a-"));
}

#[test]
fn a_language_keeps_its_limits() {
    let options = RegexOptions::default().limits(Limits::default().with(Limit::States, 20));
    let large = Language::with_options("[ab]*a[ab]{6}", &options).unwrap().reverse().reverse();
    assert_eq!(large.count().unwrap_err().limit(), Some(Limit::States));
    assert_eq!(large.limits(Limits::default()).minimal_dfa().unwrap().live_states(), 128);
}

#[test]
fn a_failed_assertion_prints_its_witness_or_its_cause() {
    for (left, right, expected) in [
        ("x(ab)+y", "xab+y", "only the right has \"xabby\"\n  left: x(ab)+y\n right: xab+y"),
        ("/^a+$/", "/^b+$/", "both are empty; in the left, the slashes"),
        ("a", "(", "unclosed group"),
    ] {
        let panic = std::panic::catch_unwind(|| assert_equiv(left, right)).unwrap_err();
        let message = panic.downcast_ref::<String>().unwrap();
        assert!(message.contains(expected), "{message}");
    }
}
