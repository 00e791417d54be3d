//! Every reader of automata and certificates. What is read must survive every writer.
#![no_main]

use nerode::Source;
use nerode::formats::{Automaton, Certificate, Format, Labels, ReadOptions, WriteOptions};
use nerode_fuzz::{limits, or_render};

const FORMATS: [Format; 6] =
    [Format::Table, Format::Csv, Format::Dot, Format::Jflap, Format::Att, Format::Json];

fn check(data: &[u8]) -> Option<()> {
    let source = or_render(Source::decode("file", data.to_vec()))?;
    if let Some(certificate) = or_render(Certificate::read(&source, &limits())) {
        or_render(certificate.flaw(&limits()));
    }
    let options = ReadOptions::default().limits(limits());
    or_render(Automaton::read(&source, Format::Words, &options));
    let reading = [Labels::Standard, Labels::Lists, Labels::Words][data.len() % 3];
    let automaton =
        or_render(Automaton::read(&source, Format::guess(&source), &options.clone().labels(reading)))?;
    automaton.warnings().iter().for_each(|warning| drop(warning.to_string()));
    let format = FORMATS[data.len() / 3 % FORMATS.len()];
    let text = or_render(automaton.write(format, &WriteOptions::default().limits(limits())))?;
    let back = Automaton::read(&Source::new("written", &text), format, &ReadOptions::default());
    let back = back.unwrap_or_else(|error| panic!("{error}\n{text}"));
    let difference = or_render(automaton.to_nfa().distinguish(&back.to_nfa(), &limits()))?;
    assert!(difference.is_none(), "{difference:?}\n{text}");
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    check(data);
});
