//! The stages from a regex to a minimal DFA, and what is done with languages.

use nerode::{
    Algorithm, Audit, Classes, Dfa, Editor, Error, Homomorphism, Limits, Method, Nfa, Regex, RegexOptions,
    Syntax, Universe, Verdict, to_regex,
};

use crate::{grows, stops, within};

fn parse(regex: &str, limits: &Limits) -> Result<Regex, Error> {
    Regex::with_options(regex, &RegexOptions::default().limits(*limits))
}

fn nfa(regex: &str) -> Nfa {
    Regex::new(regex).unwrap().nfa().unwrap()
}

fn minimal(regex: &str) -> Dfa {
    Regex::new(regex).unwrap().minimal_dfa().unwrap()
}

/// Text for each of so many characters, none of them next to another.
pub fn each(count: usize, text: impl Fn(char) -> String) -> String {
    (0..count as u32).map(|at| text(char::from_u32(0x1_0000 + 2 * at).unwrap())).collect()
}

#[test]
fn parsing() {
    for unit in ["a", "é", "a|", "()", "a*", "a++", r"\b", "[a]", "(?i)", r"\p{Klingon}"] {
        grows(
            4,
            |count| unit.repeat(count),
            |regex, limits| match parse(regex, limits) {
                Err(error) if error.limit().is_some() => Err(error),
                _ => Ok(()),
            },
        );
    }
    let shapes: [fn(usize) -> String; 5] = [
        |count| format!("[{}]", "a".repeat(count)),
        |count| format!("[{}]", r"\w".repeat(count)),
        |count| each(count, |letter| format!(r"[\W{letter}]")),
        |count| format!("{}a{}", "(".repeat(count), ")".repeat(count)),
        |count| format!("{}a{}", "[".repeat(count), "]".repeat(count)),
    ];
    for shape in shapes {
        grows(1, shape, |regex, limits| parse(regex, limits));
    }
    let with = |options: RegexOptions| {
        move |regex: &String, limits: &Limits| Regex::with_options(regex, &options.clone().limits(*limits))
    };
    grows(
        4,
        |count| each(count, |letter| format!(r"(?u:[\W{letter}])")),
        with(RegexOptions::default().bytes(true)),
    );
    for unit in ["a", "(a+b)*"] {
        grows(4, |count| unit.repeat(count), with(RegexOptions::default().syntax(Syntax::Textbook)));
    }
}

#[test]
fn the_whole_pipeline() {
    let shapes: [fn(usize) -> String; 8] = [
        |count| format!("a{{{count}}}"),
        |count| format!(r"(\b.){{{count}}}"),
        |count| format!("(a?){{{count}}}"),
        |count| format!("[ab]*a[ab]{{{}}}", count.ilog2()),
        |count| format!("(?s).*a.{{0,{count}}}b.*"),
        |count| each(count, |letter| format!("[^{letter}]")),
        |count| each(count, |letter| format!("[a-{letter}]b|")),
        |count| format!("({}).{{9}}", each(count, |letter| format!("{letter}|"))),
    ];
    for shape in shapes {
        grows(4, shape, |regex, limits| parse(regex, limits)?.minimal_dfa());
    }
}

#[test]
fn operands_with_different_classes() {
    // Each has a few thousand transitions, but millions over the alphabet of both.
    let wide = nfa(&each(2000, |letter| format!("{letter}{letter}|")));
    let long = minimal(".{2000}");
    let many_sets = nfa(&each(300, |letter| format!("[^{letter}]")));
    let finer = nfa(&each(20_000, |letter| format!("{letter}|")));
    let wide_dfa = wide.determinize(&Limits::default()).unwrap().minimize();
    stops(4, |limits| long.union(&wide_dfa, limits));
    stops(4, |limits| long.to_nfa().distinguish_by(&wide, Method::Minimize, limits));
    stops(4, |limits| long.to_nfa().distinguish_by(&wide, Method::Table, limits));
    stops(4, |limits| many_sets.distinguish(&finer, limits));
    stops(4, |limits| many_sets.common_word(&finer, limits));
    stops(4, |limits| Nfa::concat_all(&[&many_sets, &finer], limits));
    let images: Homomorphism = each(5000, String::from).chars().map(|letter| (letter, "a")).collect();
    stops(4, |limits| many_sets.map(&images, limits));
    stops(4, |limits| long.unmap(&images, limits));
}

#[test]
fn searches_and_products() {
    let cycles = |count: usize| [count, count + 1].map(|length| nfa(&format!("(a{{{length}}})+")));
    grows(4, cycles, |[left, right], limits| left.common_word(right, limits));
    grows(4, cycles, |[left, right], limits| {
        left.concat(&nfa("b")).word_outside(&right.concat(&nfa("a*b")).star().concat(&nfa(".*")), limits)
    });
    let dfas = |count: usize| [count, count + 1].map(|length| minimal(&format!("(a{{{length}}})+")));
    grows(4, dfas, |[left, right], limits| left.intersection(right, limits).map(|both| both.minimize()));
}

#[test]
fn an_audit() {
    let pattern = nfa("[a-z]{500}");
    stops(1, |limits| {
        let mut audit = Audit::new(limits);
        (0..1000).try_for_each(|_| match audit.add(pattern.clone()) {
            Verdict::Undecided(error) => Err(error),
            _ => Ok(()),
        })
    });
}

#[test]
fn minimisers_and_editors() {
    let random =
        |states: usize| Dfa::random(states, &Universe::of_chars("abcd"), 1, &Limits::default()).unwrap();
    for algorithm in
        [Algorithm::Fastest, Algorithm::Hopcroft, Algorithm::Moore, Algorithm::Table, Algorithm::Incremental]
    {
        grows(1, random, |dfa, limits| dfa.partition(algorithm, limits));
    }
    let dfa = random(100);
    stops(4, |limits| dfa.partition(Algorithm::Brzozowski, limits));
    grows(1, random, Editor::new);
    grows(1, random, Classes::new);
    grows(1, random, Dfa::complement);
    grows(1, |states| states, |&states, limits| Dfa::random(states, &Universe::of_chars("ab"), 1, limits));
    grows(
        1,
        |count| each(count, |letter| format!("{letter}{letter} ")),
        |words, limits| Dfa::from_words(words.split(' '), &Universe::unicode(), limits),
    );
}

#[test]
fn counting_and_the_way_back_to_a_regex() {
    let chain = |count: usize| minimal(&format!(r"\w{{{count}}}"));
    grows(1, chain, Dfa::count);
    grows(1, chain, |dfa, limits| dfa.words(limits).sample(0..=dfa.state_count()));
    grows(1, chain, |dfa, limits| dfa.words(limits).next().unwrap());
    let dfa = Dfa::random(3000, &Universe::of_chars("abcd"), 1, &Limits::default()).unwrap().to_nfa();
    assert!(within(1, |limits| to_regex(&dfa, Syntax::Regex, limits)).unwrap_err().limit().is_some());
}
