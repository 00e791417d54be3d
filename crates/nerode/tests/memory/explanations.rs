//! Explanations and their views.

use nerode::explain::{Explanation, Subject, Topic};
use nerode::formats::{Automaton, Format};
use nerode::{Error, Regex};

use crate::files::{MEBIBYTES, Shape, cycle, each, read, takes_too_many_steps};
use crate::{grows, stops};

fn show(explanation: Result<Explanation, Error>) -> Result<(), Error> {
    let explanation = explanation?;
    assert!(!explanation.to_text().is_empty() && !explanation.to_json().is_empty());
    explanation.to_html().map(drop)
}

#[test]
fn explanations_and_their_views_stay_within_the_limit() {
    let shapes: [Shape<Automaton>; 3] = [
        ("long names", |n| cycle(12, n, 1)),
        ("symbols", |n| cycle(4, 0, n)),
        ("a long symbol", |n| {
            read(&(each(12, |at| format!("{at} {} {}\n", (at + 1) % 12, "s".repeat(n))) + "0\n"), Format::Att)
        }),
    ];
    for (name, shape) in shapes {
        let subject = |size: usize| Subject::from(shape(size));
        for topic in [Topic::Subset, Topic::Table, Topic::Moore, Topic::Hopcroft, Topic::Classes, Topic::Pump]
        {
            println!("{name}, {topic:?}");
            grows(MEBIBYTES, subject, |subject, limits| show(Explanation::new(topic, subject, limits)));
        }
        let other = Subject::from(cycle(11, 0, 1));
        grows(MEBIBYTES, subject, |subject, limits| {
            show(Explanation::of_equivalence(subject, subject, limits))
        });
        grows(MEBIBYTES, subject, |subject, limits| {
            show(Explanation::of_equivalence(subject, &other, limits))
        });
    }
    let regex = |text: &str| Subject::from(Regex::new(text).unwrap());
    for topic in [Topic::Table, Topic::Moore, Topic::Hopcroft, Topic::Classes] {
        let chain = regex("a{95}");
        stops(MEBIBYTES, |limits| show(Explanation::new(topic, &chain, limits)));
    }
    let commented = |size: usize| regex(&format!("(?x){}#{}", "a".repeat(20), "x".repeat(size)));
    grows(MEBIBYTES, commented, |subject, limits| show(Explanation::new(Topic::Thompson, subject, limits)));
    let star = regex("a*");
    grows(
        MEBIBYTES,
        |size| "a".repeat(size),
        |word, limits| show(Explanation::of_pumping(&star, word, limits)),
    );
}

#[test]
fn explaining_counts_its_steps() {
    let chain = Subject::from(Regex::new("a{95}").unwrap());
    takes_too_many_steps("a chain", |limits| Explanation::new(Topic::Table, &chain, limits));
}
