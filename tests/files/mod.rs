//! Automata as files.

mod kinds;
mod peers;
mod reading;
pub mod round_trips;

use nerode::formats::{Automaton, Format, ReadOptions};
use nerode::{Error, Limits, Nfa, Regex, Source};

fn read_as(text: &str, format: Format) -> Result<Automaton, Error> {
    Automaton::read(&Source::new("file", text), format, &ReadOptions::default())
}

fn difference(left: &Nfa, right: &Nfa) -> Option<String> {
    left.distinguish(right, &Limits::default()).unwrap().map(|(_, witness)| witness.to_string())
}

#[track_caller]
fn assert_language(automaton: &Automaton, regex: &str, context: &str) {
    assert_eq!(
        difference(&automaton.to_nfa(), &Regex::new(regex).unwrap().nfa().unwrap()),
        None,
        "{context}"
    );
}
