//! The dialects, priorities and translations.

use nerode::{Error, Limit, Limits, Regex, RegexOptions, Syntax};

use crate::grows;
use crate::languages::each;

type Shape = fn(usize) -> String;

fn read(syntax: Syntax, regex: &str, limits: &Limits) -> Result<Regex, Error> {
    let limits = limits.with(Limit::Nesting, u64::MAX).with(Limit::RegexSize, u64::MAX);
    Regex::with_options(regex, &RegexOptions::default().syntax(syntax).limits(limits))
}

#[test]
fn reading() {
    let shapes: [Shape; 6] = [
        |count| "a".repeat(count),
        |count| r"\b$".repeat(count),
        |count| format!("[{}]", r"\W".repeat(count)),
        |count| each(count, |letter| format!(r"[\W{letter}]a")),
        |count| format!("{}a{}", "(".repeat(count), ")".repeat(count)),
        |count| "(a)|".repeat(count),
    ];
    for syntax in [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Go] {
        shapes.iter().for_each(|shape| grows(1, shape, |regex, limits| read(syntax, regex, limits)));
    }
    let sets: [Shape; 2] = [
        |count| format!("/{}a{}/v", "[".repeat(count), "]".repeat(count)),
        |count| format!(r"/[\q{{{}}}]/v", each(count, |letter| format!("a{letter}|"))),
    ];
    sets.iter().for_each(|shape| grows(1, shape, |regex, limits| read(Syntax::JavaScript, regex, limits)));
    let doubling_calls = |count: usize| "(a)".to_owned() + &"((?-2)(?-2))".repeat(count.ilog2() as usize);
    grows(1, doubling_calls, |regex, limits| read(Syntax::Pcre, regex, limits));
}

#[test]
fn automata_with_priorities_and_units() {
    let shapes: [(Syntax, Shape); 5] = [
        (Syntax::Python, |count| format!("(?>(?:a|ab){{{count}}})")),
        (Syntax::Python, |count| format!("(?:a++b){{{count}}}")),
        (Syntax::Python, |count| format!("{}a{}", "(?>b|".repeat(count / 4), ")*".repeat(count / 4))),
        (Syntax::Python, |count| (1..=count.ilog2()).map(|at| format!("(a)?(?({at})b)")).collect()),
        (Syntax::JavaScript, |count| format!("(?:.?){{{count}}}")),
    ];
    for (syntax, shape) in shapes {
        grows(2, shape, |regex, limits| read(syntax, regex, limits)?.nfa());
    }
}

#[test]
fn comparing_matches() {
    let shapes: [Shape; 4] = [
        |count| format!("a.{{{}}}b", count.ilog2()),
        |count| format!("a{{{count}}}"),
        |count| "(a?)".repeat(count / 4),
        |count| "(?=(a*)b|(a*))".repeat(count.ilog2() as usize - 2),
    ];
    for shape in shapes {
        grows(2, shape, |regex, limits| {
            read(Syntax::Python, regex, limits)?.same_captures(&read(Syntax::Pcre, regex, limits)?)
        });
    }
}

#[test]
fn translating() {
    // The tables of names are made once, and do not grow.
    read(Syntax::Python, r"\w", &Limits::default()).unwrap().translate(Syntax::Go).unwrap();
    let shapes: [Shape; 2] =
        [|count| r"(a|b)\w".repeat(count / 4), |count| format!("(?!.*a.{{{}}}b).*", count.ilog2() - 3)];
    for shape in shapes {
        grows(2, shape, |regex, limits| read(Syntax::Python, regex, limits)?.translate(Syntax::Go));
    }
}
