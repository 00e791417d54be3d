//! Every reader of automata and certificates. What is read must survive every writer.
#![no_main]

use nerode::Source;
use nerode::formats::{Automaton, Certificate, Format, Labels, ReadOptions, WriteOptions};
use nerode_fuzz::{limits, or_render};

const FORMATS: [Format; 6] =
    [Format::Table, Format::Csv, Format::Dot, Format::Jflap, Format::Att, Format::Json];

/// Whatever is no other format is a table, and finding a table's layout is the slowest reading. This is
/// still enough for more rows than that looks at.
const LONGEST_TABLE: usize = 320;

fn check(data: &[u8]) -> Option<()> {
    // The length makes the choices, so that an input stays a plain file and each runs only one reader.
    let mut choices = data.len();
    let mut choose = |count: usize| (choices % count, choices /= count).0;
    let source = or_render(Source::decode("file", data.to_vec()))?;
    if source.text().contains("\"claim\"") {
        let certificate = or_render(Certificate::read(&source, &limits()))?;
        return or_render(certificate.flaw(&limits())).map(drop);
    }
    let format = FORMATS[choose(FORMATS.len())];
    let options = ReadOptions::default().labels([Labels::Standard, Labels::Lists, Labels::Words][choose(3)]);
    let (options, given) = match choose(8) {
        7 => (options, Format::Tuple),
        4 => (options, Format::Words),
        5 => (options.bytes(true), Format::guess(&source)),
        6 => {
            let (text, table) = source.text().split_once("\n\n")?;
            let options = options.att_symbols(Source::new("symbols", table)).limits(limits());
            return or_render(Automaton::read(&Source::new("file", text), Format::Att, &options)).map(drop);
        }
        _ => (options, Format::guess(&source)),
    };
    // The target `regex` has the regexes.
    let given = if given == Format::Regex { Format::Table } else { given };
    if given == Format::Table && data.len() > LONGEST_TABLE {
        return None;
    }
    let automaton = or_render(Automaton::read(&source, given, &options.limits(limits())))?;
    automaton.warnings().iter().for_each(|warning| drop(warning.to_string()));

    if data.len().is_multiple_of(61) {
        or_render(automaton.write(Format::Tikz, &WriteOptions::default().limits(limits())));
    }
    let text = or_render(automaton.write(format, &WriteOptions::default().limits(limits())))?;
    let options = ReadOptions::default().bytes(automaton.alphabet().universe().is_bytes());
    let written = Source::new("written", &text);
    let back = Automaton::read(&written, Format::guess(&written), &options);
    let back = back.unwrap_or_else(|error| panic!("{error}\n{text}"));
    let difference = or_render(automaton.to_nfa().distinguish(&back.to_nfa(), &limits()))?;
    assert!(difference.is_none(), "{difference:?}\n{text}");
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    check(data);
});
