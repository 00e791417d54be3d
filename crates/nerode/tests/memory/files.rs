//! Files and what is made of them: readers, writers, pictures and certificates.
//!
//! Each shape is a file that grows in one direction. Steps are tested here too, on the same shapes.

use nerode::formats::{Automaton, Certificate, Format, Labels, ReadOptions, WriteOptions};
use nerode::lexer::FlexImport;
use nerode::{Error, Limit, Limits, Regex, Source};
use nerode_text::decode_within;

use crate::{grows, stops, within};

pub type Shape<T = String> = (&'static str, fn(usize) -> T);

/// Large enough that the constant beside the multiple hides little.
pub const MEBIBYTES: u64 = 2;
/// From this number on, a `letter` is in no class of Unicode.
const PRIVATE_USE: usize = 460_000;
const WRITTEN: [Format; 6] =
    [Format::Table, Format::Csv, Format::Dot, Format::Jflap, Format::Att, Format::Json];

pub fn each(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

/// A different character for each number, none next to another.
fn letter(number: usize) -> char {
    char::from_u32(0x1_0000 + 2 * (number % 500_000) as u32).unwrap()
}

/// Keeps only an error that is a limit, since a faulty file must stay within the limits too.
pub fn or_fault<T>(result: Result<T, Error>) -> Result<(), Error> {
    result.err().filter(|error| error.to_string().contains("the limit of")).map_or(Ok(()), Err)
}

pub fn read(text: &str, format: Format) -> Automaton {
    Automaton::read(&Source::new("file", text), format, &ReadOptions::default()).unwrap()
}

pub fn shapes_grow(shapes: &[Shape], stage: impl Fn(&Source, &Limits) -> Result<(), Error>) {
    for (name, shape) in shapes {
        println!("{name}");
        grows(MEBIBYTES, |size| Source::new("file", shape(size)), &stage);
    }
}

fn reading_grows(format: Format, options: &ReadOptions, shapes: &[Shape]) {
    shapes_grow(shapes, |source, limits| {
        or_fault(Automaton::read(source, format, &options.clone().limits(*limits)))
    });
}

/// Checks that a stage which is quick at first ends at the step limit, with memory to spare.
#[track_caller]
pub fn takes_too_many_steps<T>(name: &str, stage: impl FnOnce(&Limits) -> Result<T, Error>) {
    let error = stage(&Limits::default().with(Limit::Steps, 2_000_000)).err();
    assert_eq!(error.as_ref().and_then(Error::limit), Some(Limit::Steps), "{name}: {error:?}");
}

#[test]
fn decoding_counts_the_text_that_it_makes() {
    let encodings: [(&[u8], &[u8]); 4] =
        [(b"", b"a"), (b"", b"\x80"), (b"\xFF\xFE", b"\x9E\x8A"), (b"\xFF\xFE\0\0", b"a\0\0\0")];
    for (mark, unit) in encodings {
        let bytes = |size: usize| [mark, &unit.repeat(size)].concat();
        grows(MEBIBYTES, bytes, |bytes, limits| decode_within("file", bytes.clone(), limits));
    }
    stops(MEBIBYTES, |limits| decode_within("file", vec![0x80; 1 << 20], limits));
}

#[test]
fn tables_are_read_within_the_limit() {
    let shapes: [Shape; 12] = [
        ("rows", |n| format!("a b\n->{}", each(n, |at| format!("q{at} q0 q{at}\n")))),
        ("short lines", |n| "a\n".repeat(n)),
        ("empty cells", |n| format!("state,a\n->q,q{}", ",".repeat(n))),
        ("wide rows", |n| format!("a b\n{}", format!("->q{}\n", " q".repeat(n)).repeat(50))),
        ("Markdown", |n| format!("|state|a|\n|->q{}|\n", "|q1".repeat(n))),
        ("columns", |n| format!("state{}\n->q{}\n", each(n, |at| format!(",s{at}")), ",q".repeat(n))),
        ("targets", |n| format!("a\n->q {{q{}}}\n", ",q".repeat(n))),
        ("symbols times targets", |n| {
            format!("state;{}a\n->q;{{q{}}}\n", each(n, |at| format!("s{at},")), ",q".repeat(n))
        }),
        ("large classes", |n| {
            format!(
                "state{}\n->q{}\n",
                each(n, |at| format!(r";[\w{}]", letter(at + PRIVATE_USE))),
                ";q".repeat(n)
            )
        }),
        ("one long class", |n| format!("state;[{}]\n->q;q\n", "a".repeat(n))),
        ("an invisible name", |n| format!("a\n->q {}\n", "\u{1}".repeat(n))),
        ("invisible names", |n| format!("a\n->q q\n{}", format!("{} q\n", "\u{1}".repeat(n)).repeat(30))),
    ];
    reading_grows(Format::Table, &ReadOptions::default(), &shapes);
}

#[test]
fn definitions_and_other_json_are_read_within_the_limit() {
    let shapes: [Shape; 7] = [
        ("moves", |n| each(n, |at| format!("δ(q{at},a) = q0\n"))),
        ("one line", |n| format!("δ = {{{}}}", "(p,a,q),".repeat(n))),
        ("states", |n| format!("Q = {{{}}}", each(n, |at| format!("q{at},")))),
        ("declarations", |n| "F = p, ".repeat(n)),
        ("sources times targets", |n| format!("{}{{{}}}", "δ(p,a) = ".repeat(n), "q,".repeat(n))),
        ("regexes", |n| each(n, |at| format!("p -> q : a*b{at}\n"))),
        ("prose", |n| "a b c d\n".repeat(n)),
    ];
    reading_grows(Format::Tuple, &ReadOptions::default(), &shapes);
    let shapes: [Shape; 3] = [
        ("rows", |n| {
            format!(r#"{{"delta":{{{}"p":{{}}}}}}"#, each(n, |at| format!(r#""q{at}":{{"a":"p"}},"#)))
        }),
        ("triples", |n| format!(r#"{{"delta":[{}[0,1,0]]}}"#, "[0,1,0],".repeat(n))),
        ("objects", |n| format!(r#"{{"states":[{}0]}}"#, each(n, |at| format!(r#"{{"id":{at}}},"#)))),
    ];
    reading_grows(Format::Json, &ReadOptions::default(), &shapes);
    let copies: Shape =
        ("a regex on each edge", |n| dot(format!("edge [label=\"a{{99}}\"]; q0 -> {}", dot_nodes(n))));
    reading_grows(Format::Dot, &ReadOptions::default(), &[copies]);
}

fn dot(body: String) -> String {
    format!("digraph {{ s [shape=point]; s -> q0; edge [label=a]; {body} }}")
}

fn dot_nodes(count: usize) -> String {
    format!("{{{}}}", each(count, |at| format!("q{at} ")))
}

#[test]
fn dot_is_read_within_the_limit() {
    let shapes: [Shape; 11] = [
        ("nodes", |n| dot(dot_nodes(n))),
        ("mentions", |n| dot("a ".repeat(n))),
        ("a chain", |n| dot("a->".repeat(n) + "a")),
        ("all pairs", |n| dot(format!("{0} -> {0} [dir=both]", dot_nodes(n)))),
        ("all pairs, strictly", |n| format!("strict {}", dot(format!("{0} -> {0}", dot_nodes(n))))),
        ("attributes", |n| dot("a[dir=a]".repeat(n))),
        ("subgraphs", |n| dot(each(n, |at| format!("subgraph s{at}{{}}")))),
        ("labels", |n| dot(each(n, |at| format!("a->a[label={}]", letter(at))))),
        ("a list of classes", |n| dot(format!("a->a[label=\"{}a\"]", r"\w,".repeat(n)))),
        ("a list on many edges", |n| dot(format!("a->{}[label=\"{}a\"]", dot_nodes(n), "a,".repeat(n)))),
        ("nested ranges", |n| dot(each(n, |at| format!("a->a[label=\"a-{}\"]", letter(at))))),
    ];
    reading_grows(Format::Dot, &ReadOptions::default(), &shapes);
}

fn jflap(body: String) -> String {
    format!("<structure><type>fa</type><state id='0'><initial/></state>{body}</structure>")
}

fn jflap_loop(label: String) -> String {
    jflap(format!("<transition><from>0</from><to>0</to><read>{label}</read></transition>"))
}

#[test]
fn jflap_is_read_within_the_limit() {
    let shapes: [Shape; 8] = [
        ("states", |n| jflap(each(n, |at| format!("<state id='s{at}' name='q'/>")))),
        ("elements", |n| jflap("<a/>x".repeat(n))),
        ("attributes", |n| jflap(format!("<a {}/>", each(150, |at| format!("a{at}='' "))).repeat(n / 16))),
        ("equals signs", |n| jflap("=".repeat(n))),
        ("entities", |n| jflap("a&lt;".repeat(n))),
        ("a long word", |n| jflap_loop("a".repeat(n))),
        ("a long list", |n| jflap_loop("a,".repeat(n) + "a")),
        ("an alphabet", |n| {
            jflap(format!("<nerode-alphabet>{}a</nerode-alphabet>", each(n, |at| format!("s{at},"))))
        }),
    ];
    for labels in [Labels::Standard, Labels::Lists] {
        reading_grows(Format::Jflap, &ReadOptions::default().labels(labels), &shapes);
    }
}

#[test]
fn att_text_and_symbol_tables_are_read_within_the_limit() {
    let shapes: [Shape; 7] = [
        ("transitions", |n| "0 0 a\n".repeat(n)),
        ("a chain", |n| each(n, |at| format!("{at} {} a\n", at + 1))),
        ("sparse states", |n| each(n, |at| format!("{} 0 a\n", at * 100))),
        ("accepting states", |n| "0\n".repeat(n)),
        ("symbols", |n| each(n, |at| format!("0 0 s{at}\n"))),
        ("spellings of a weight", |n| each(n, |at| format!("0 0 a a 0e{at}\n"))),
        ("an invisible state", |n| "\u{1}".repeat(n)),
    ];
    reading_grows(Format::Att, &ReadOptions::default(), &shapes);
    let tables: [Shape; 2] = [
        ("names", |n| each(n, |at| format!("s{at} {at}\n"))),
        ("numbers", |n| each(n, |at| format!("a {at}\n"))),
    ];
    shapes_grow(&tables, |table, limits| {
        let options = ReadOptions::default().att_symbols(table.clone()).limits(*limits);
        or_fault(Automaton::read(&Source::new("file", "0 0 1\n"), Format::Att, &options))
    });
}

fn json(states: &str, transitions: &str, rest: &str) -> String {
    format!(
        r#"{{"format":"nerode-automaton","version":1,"states":["q"{states}],"start":["q"],"transitions":[{transitions}]{rest}}}"#
    )
}

#[test]
fn json_is_read_within_the_limit() {
    let shapes: [Shape; 8] = [
        ("states", |n| json(&each(n, |at| format!(",\"{at}\"")), "", "")),
        ("numbers for states", |n| json(&",0".repeat(n), "", "")),
        ("transitions", |n| json("", &(r#"["q","","q"],"#.repeat(n) + r#"["q","a","q"]"#), "")),
        ("a long transition", |n| json("", &format!("[0{}]", ",0".repeat(n)), "")),
        ("keys", |n| json("", "", &each(n, |at| format!(",\"{at}\":0")))),
        ("symbols", |n| {
            json("", "", &format!(",\"alphabet\":[{}\"a\"]", each(n, |at| format!("\"{}\",", letter(at)))))
        }),
        ("ranges", |n| {
            json(
                "",
                "",
                &format!(",\"sets\":{{\"s\":[{}[0,0]]}}", each(n, |at| format!("[{0},{0}],", 2 * at))),
            )
        }),
        ("nesting", |n| "[".repeat(n)),
    ];
    reading_grows(Format::Json, &ReadOptions::default(), &shapes);
}

#[test]
fn word_lists_and_the_lines_of_a_regex_file_are_read_within_the_limit() {
    let shapes: [Shape; 4] = [
        ("one word again", |n| "a\n".repeat(n)),
        ("one long word", |n| "a".repeat(n)),
        ("unlike words", |n| {
            each(n, |at| format!("{:x}\n", (at as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)))
        }),
        ("letters", |n| each(n, |at| format!("{}\n", letter(at)))),
    ];
    reading_grows(Format::Words, &ReadOptions::default(), &shapes);
    reading_grows(
        Format::Regex,
        &ReadOptions::default(),
        &[("lines", |n| format!("(?x)\n{}", "#\n".repeat(n)))],
    );
}

fn certificate(automata: usize, rest: String) -> String {
    let automata = vec![json("", "", ""); automata].join(",");
    format!(
        r#"{{"format":"nerode-certificate","version":1,"claim":"different","automata":[{automata}]{rest}}}"#
    )
}

#[test]
fn certificates_are_read_within_the_limit() {
    let shapes: [Shape; 5] = [
        ("automata", |n| certificate(n, String::new())),
        ("lists of links", |n| certificate(2, format!(",\"links\":[{}[]]", "[],".repeat(n)))),
        ("links", |n| certificate(2, format!(",\"links\":[[{}[[],0]]]", "[[0],0],".repeat(n)))),
        ("an order", |n| certificate(2, format!(",\"order\":[{}0]", "0,".repeat(n)))),
        ("a witness", |n| certificate(2, format!(",\"witness\":[{}\"a\"]", "\"a\",".repeat(n)))),
    ];
    shapes_grow(&shapes, |source, limits| or_fault(Certificate::read(source, limits)));
}

#[test]
fn reading_counts_its_steps() {
    let files = [
        (Format::Table, format!("a\n->{}", each(2_000, |at| format!("{0}{at} x{0}\n", "q".repeat(60))))),
        (Format::Table, format!("state;[{}]\n->q;q\n", r"\w".repeat(5_000))),
        (Format::Dot, dot(format!("node [shape=\"{}\"]; {}", "a".repeat(10_000), dot_nodes(1_000)))),
        (Format::Dot, format!("strict {}", dot(format!("{{{0}}} -> {{{0}}}", "a ".repeat(2_000))))),
        (Format::Dot, dot(format!("a->a[label=\"{}a\"]", r"\w,".repeat(500)))),
        (
            Format::Jflap,
            jflap(format!(
                "<a {}>{}</a>",
                each(150, |at| format!("xmlns:a{at}='u' ")),
                "<b xmlns:b='u'/>".repeat(500)
            )),
        ),
        (Format::Att, "0 0 a\n".repeat(500_000)),
        (Format::Json, json("", &(r#"["q","a","q"],"#.repeat(100_000) + r#"["q","a","q"]"#), "")),
        (Format::Words, "a\n".repeat(500_000)),
    ];
    for (format, text) in files {
        takes_too_many_steps(&text[..20], |limits| {
            Automaton::read(&Source::new("file", &text), format, &ReadOptions::default().limits(*limits))
        });
    }
}

#[test]
fn a_limit_names_the_file() {
    let limits = Limits::default().with(Limit::Memory, 100);
    let source = Source::new("small.txt", "%%\na b\n->q q q\n");
    let options = ReadOptions::default().limits(limits);
    let long = Source::new("small.txt", certificate(2, String::new()));
    let errors = [
        Automaton::read(&source, Format::Table, &options).err(),
        Certificate::read(&long, &limits).err(),
        FlexImport::new(&source, &limits).err(),
    ];
    errors.into_iter().for_each(|error| assert!(error.unwrap().to_string().contains("in small.txt")));
}

#[test]
fn a_very_large_file_gets_the_step_limit_for_each_part() {
    // Passing over a comment takes half a step a byte.
    let options = ReadOptions::default().limits(Limits::default().with(Limit::Steps, 20 << 20));
    let limit = |mebibytes: usize| {
        let source = Source::new("file", dot(format!("/*{}*/", " ".repeat(mebibytes << 20))));
        Automaton::read(&source, Format::Dot, &options).err().and_then(|error| error.limit())
    };
    assert_eq!([limit(60), limit(70)], [Some(Limit::Steps), None]);
}

/// A cycle with names of a length, on which each state reads some symbols.
pub fn cycle(states: usize, name_length: usize, symbols: usize) -> Automaton {
    let line =
        |at: usize| format!("{} {} {}\n", at / symbols, (at / symbols + 1) % states, letter(at % symbols));
    let names = (0..states).map(|state| format!("{state}{}", "\u{1}".repeat(name_length))).collect();
    read(&(each(states * symbols, line) + "0\n"), Format::Att).with_names(names)
}

/// An NFA in which each of some moves reads all of as many classes.
fn wide_moves(count: usize) -> Automaton {
    let letters = each(count, |at| format!("q0->q0[label={}]", letter(at)));
    let all = format!("q0->{}[label=\"{}-{}\"]", dot_nodes(count), letter(0), letter(count));
    read(&dot(format!("node [shape=doublecircle] {letters} {all}")), Format::Dot)
}

#[test]
fn writers_stay_within_the_limit() {
    let shapes: [Shape<Automaton>; 5] = [
        ("states", |n| cycle(16 * n, 0, 1)),
        ("symbols", |n| cycle(1, 0, 16 * n)),
        ("long names in every cell", |n| cycle(n, n, 4)),
        ("moves times classes", wide_moves),
        ("a long symbol in every row", |n| {
            read(
                &format!("state {}\n->{}", "s".repeat(n), each(n, |at| format!("*q{at} q0\n"))),
                Format::Table,
            )
        }),
    ];
    for (name, shape) in shapes {
        for size in [4, 16, 64, 256, 1_024, 2_048] {
            let automaton = shape(size);
            for format in WRITTEN.into_iter().chain([Format::Mermaid]) {
                println!("{name}, {format:?}, {size}");
                let written = within(MEBIBYTES, |limits| {
                    automaton.write(format, &WriteOptions::default().limits(*limits))
                });
                assert!(written.is_ok() || size > 4, "{written:?}");
            }
        }
    }
}

#[test]
fn pictures_stay_within_the_limit() {
    let draw = |automaton: &Automaton, limits: &Limits| {
        automaton.write(Format::Svg, &WriteOptions::default().limits(*limits))
    };
    grows(MEBIBYTES, |size| cycle(3, size, 1), draw);
    let dense = |size: usize| {
        read(&each(size, |at| format!("{} {} s{at}\n{0}\n", at / 3, at * at % (size / 3))), Format::Att)
    };
    grows(MEBIBYTES, dense, draw);
}

#[test]
fn writing_counts_its_steps() {
    let many = cycle(200_000, 0, 2);
    for format in WRITTEN {
        takes_too_many_steps("states", |limits| many.write(format, &WriteOptions::default().limits(*limits)));
    }
    let scattered = |class: usize| each(20, |at| letter(20 * class + at).to_string());
    let classes =
        read(&dot(each(100, |at| format!("q0->q{at}[label=\"[{}]\"]", scattered(at)))), Format::Dot);
    for format in [Format::Table, Format::Dot, Format::Json] {
        let options = WriteOptions::default().show_dead(true);
        takes_too_many_steps("classes", |limits| classes.write(format, &options.limits(*limits)));
    }
}

#[test]
fn the_names_of_sets_stay_within_the_limit() {
    let nfa = Automaton::from(Regex::new("[ab]*a[ab]{7}").unwrap().nfa().unwrap());
    let names = |length: usize| {
        (0..nfa.state_count()).map(|state| format!("{state}{}", "x".repeat(length))).collect()
    };
    for (length, first) in [(1, '{'), (10_000, 'q')] {
        let named = nfa.clone().with_names(names(length));
        assert!(within(MEBIBYTES, |limits| named.determinize(limits)).unwrap().name(0).starts_with(first));
    }
}

#[test]
fn certificates_are_made_written_and_checked_within_the_limit() {
    let prove =
        |automaton: &Automaton, limits: &Limits| Certificate::of_minimization(automaton, automaton, limits);
    grows(MEBIBYTES, |size| cycle(size, 0, 1), prove);
    let proof = |size: usize| prove(&cycle(size, 0, 1), &Limits::default()).unwrap();
    grows(MEBIBYTES, proof, Certificate::write);
    grows(MEBIBYTES, proof, Certificate::flaw);
    let wide = |size: usize| {
        Certificate::of_comparison(&wide_moves(size), &cycle(1, 0, 1), &Limits::default()).unwrap()
    };
    grows(MEBIBYTES, wide, Certificate::flaw);
}
