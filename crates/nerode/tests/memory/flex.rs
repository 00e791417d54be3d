//! Importing and compiling flex files.

use nerode::lexer::FlexImport;
use nerode::{Limit, Source};
use nerode_flex::{FlexScanner, Options};

use crate::files::{MEBIBYTES, Shape, each, or_fault, shapes_grow, takes_too_many_steps};
use crate::within;

#[test]
fn flex_files_are_imported_and_compiled_within_the_limit() {
    let shapes: [Shape; 12] = [
        ("rules", |n| format!("%%\n{}", "a\n".repeat(n))),
        ("lines", |n| format!("%%\na\n%%{}", "\n".repeat(n))),
        ("definitions", |n| format!("{}%%\na", each(n, |at| format!("d{at} a\n")))),
        ("conditions times rules", |n| {
            format!("%s{}\n%%\n{}", each(n, |at| format!(" c{at}")), "a\n".repeat(n))
        }),
        ("one statement", |n| format!("%%\na {}", ",".repeat(n))),
        ("warnings", |n| format!("%%\na {}", "REJECT;".repeat(n))),
        ("macros", |n| format!("%{{\n#define m return\n%}}\n%%\na {}", "m;".repeat(n))),
        ("loose code", |n| format!("%%\n{}a", " a\n".repeat(n))),
        ("groups", |n| format!("%%\n{}", "(".repeat(n))),
        ("a string", |n| format!("%%\n\"{}\"", "\u{1}".repeat(n))),
        ("a long name for many rules", |n| format!("%%\n{}a return {};", "a |\n".repeat(n), "N".repeat(n))),
        ("an anchored definition in many rules", |n| {
            format!("d ^{}\n%%\n{}", "a".repeat(n), "{d}\n".repeat(n))
        }),
    ];
    shapes_grow(&shapes, |source, limits| {
        // One regex has a limit of its own, which would end some shapes first.
        or_fault(FlexImport::new(source, &limits.with(Limit::RegexSize, u64::MAX)))
    });
    let for_scanners: [Shape; 4] = [
        ("rules that REJECT", |n| format!("%%\n{}", each(n, |at| format!("[ab]*{at:b} REJECT;\n")))),
        ("searched contexts", |n| format!("%%\n{}", each(n, |at| format!("{at}a+/a+b ;\n")))),
        ("ends", |n| format!("%x{}\n%%\n{}", each(n, |at| format!(" c{at}")), "<<EOF>> ;\n".repeat(n))),
        ("indented actions", |n| format!("%%\n{}", format!("a{}b;\n", " ".repeat(999)).repeat(n))),
    ];
    shapes_grow(&[&shapes[..], &for_scanners].concat(), |source, limits| {
        let limits = limits.with(Limit::RegexSize, u64::MAX);
        or_fault(FlexScanner::new(std::slice::from_ref(source), Options::default(), &limits))
    });
}

#[test]
fn flex_definitions_that_double_are_not_written_out() {
    let doubling = each(60, |at| format!("d{} {{d{at}}}{{d{at}}}\n", at + 1));
    let source = Source::new("scan.l", format!("d0 a\n{doubling}%%\n{{d60}} return A;\n"));
    let import = within(MEBIBYTES, |limits| FlexImport::new(&source, limits)).unwrap();
    assert!(import.spec().len() < 3 * source.text().len());
    assert_eq!(import.warnings()[0].message(), "the spec does not compile within the limits");
}

#[test]
fn importing_counts_its_steps() {
    let files = [
        format!("%x{}\n%%\n<{}>a", each(1_000, |at| format!(" c{at}")), "*".repeat(1_000)),
        format!("d (?#{})a$\n%%\n{}", "x".repeat(10_000), "{d}\n".repeat(100)),
        format!("%%\na{}", "*".repeat(20_000)),
    ];
    for text in files {
        takes_too_many_steps(&text[..10], |limits| FlexImport::new(&Source::new("scan.l", &text), limits));
    }
}
