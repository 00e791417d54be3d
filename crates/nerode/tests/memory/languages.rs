//! The stages from a regex to a minimal DFA, and what is done with languages.

use nerode::{Regex, RegexOptions};

use crate::{grows, stops};

#[test]
fn the_subset_construction() {
    let nfa = Regex::new("[ab]*a[ab]{30}").unwrap().nfa().unwrap();
    stops(4, |limits| nfa.determinize(limits));
}

#[test]
fn repeats() {
    grows(
        4,
        |count| format!("a{{{count}}}"),
        |regex, limits| Regex::with_options(regex, &RegexOptions::default().limits(*limits))?.nfa(),
    );
}
