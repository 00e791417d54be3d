//! The stages from a spec to generated code.

use nerode::lexer::{CodeOptions, Lexer};
use nerode::{Error, Limit, Limits, Source};

use crate::languages::each;
use crate::{grows, within};

fn rules(count: usize, rule: impl Fn(usize) -> String) -> Source {
    let rules: String = (0..count).map(|at| format!("{{ name = 'R{at}', {} }},\n", rule(at))).collect();
    Source::new("spec", format!("rules = [{rules}{{ name = 'Word', regex = '\\w+' }}]"))
}

/// Only a limit counts as a failure, so that specs with faults can grow too.
fn compile(source: &Source, limits: &Limits) -> Result<(), Error> {
    match Lexer::from_source(source, limits) {
        Err(error) if error.limit().is_some() => Err(error),
        _ => Ok(()),
    }
}

#[test]
fn reading_toml() {
    for (before, unit) in [
        ("a = [", "1,"),
        ("a = [", "{},"),
        ("a = [", "{b.c.d=1},"),
        ("", "\n"),
        ("", "[[a]]\nb=1\n"),
        ("a = \"", r"\q"),
        ("a = '", "b"),
        ("", "="),
    ] {
        grows(4, |count| Source::new("spec", before.to_owned() + &unit.repeat(count)), compile);
    }
}

#[test]
fn compiling_many_rules() {
    let shapes: [fn(usize) -> String; 10] = [
        |at| format!("text = 'k{at}'"),
        |at| format!(r"regex = '\w{at}'"),
        |at| format!("text = '{}'", each(at + 1, String::from).chars().last().unwrap()),
        |at| format!("regex = '[a-z]*{at:b}'"),
        |at| format!("text = 'a', modes = ['m{at}', '*']"),
        |_| "regex = 'a{300}'".to_owned(),
        |at| format!("regex = '(?<=x{at})a'"),
        |at| format!("regex = 'a(?!x{at})'"),
        |at| format!("regex = 'a(?=.{{{at}}}b)'"),
        |at| format!("regex = 'k{at}', followed_by = '[a-z]{{1,9}}'"),
    ];
    for shape in shapes {
        grows(4, |count| rules(count, shape), Lexer::from_source);
    }
}

#[test]
fn compiling_one_large_rule() {
    let shapes: [fn(usize) -> String; 9] = [
        |count| format!("regex = '(?<=a.{{{}}})b'", count.ilog2()),
        |count| format!("regex = '(?:(?!a.{{{}}}b).)+'", count.ilog2()),
        |count| format!("regex = 'a(?={})'", each(count, |letter| format!("{letter}{letter}|")) + "a"),
        |count| {
            format!("regex = '{}a*?'", each(count.ilog2() as usize, |letter| format!("(?:(?=.{letter})|)")))
        },
        |count| format!("regex = 'a(?=[ab]{{{count}}})(?<![ab]{{{count}}})'"),
        |count| format!("regex = '({})x*?'", each(count, |letter| format!("[a-{letter}]b|"))),
        |count| format!("regex = '{}a*?'", each(count, |letter| format!("[a-{letter}]"))),
        |count| format!("regex = '[ab]*a[ab]{{{}}}'", count.ilog2()),
        |count| format!("regex = '[ab]{{1,{count}}}', followed_by = 'b[ab]{{1,{count}}}', except = '(aaa)*'"),
    ];
    for shape in shapes {
        grows(4, |count| rules(1, |_| shape(count)), Lexer::from_source);
    }
}

#[test]
fn definitions_under_many_flags() {
    let uses: String = (0..64)
        .map(|bits| {
            "imsRUx"
                .chars()
                .enumerate()
                .filter(|(at, _)| bits >> at & 1 != 0)
                .map(|flag| flag.1)
                .collect::<String>()
        })
        .map(|flags| format!("(?{flags}:(?&d)){{0}}"))
        .collect();
    let spec = |count: usize| {
        format!("rules = [{{ name = 'A', regex = 'a{uses}' }}]\n[define]\nd = '{}'", "a".repeat(count))
    };
    grows(4, |count| Source::new("spec", spec(count)), Lexer::from_source);
}

#[test]
fn checking_and_generating() {
    let shapes: [fn(usize) -> String; 4] = [
        |at| format!("regex = 'a(?=x{at})'"),
        |_| "text = 'a'".to_owned(),
        |at| format!("text = 'k{}'", at * 7919),
        |at| format!("regex = 'a{{{}}}'", at + 1),
    ];
    for (shape, count) in
        shapes.into_iter().flat_map(|shape| [30, 100, 300, 1000].map(|count| (shape, count)))
    {
        // The smallest limit under which it compiles leaves the later stages the least room.
        let source = rules(count, shape);
        let compiled = |mebibytes: u64| {
            Lexer::from_source(&source, &Limits::default().with(Limit::Memory, mebibytes << 20))
        };
        let (mebibytes, lexer) =
            (0..8).find_map(|power| Some((1 << power, compiled(1 << power).ok()?))).unwrap();
        let outcomes = [
            within(mebibytes, |_| lexer.check()).map(drop),
            within(mebibytes, |_| lexer.notes()).map(drop),
            within(mebibytes, |_| lexer.overlaps()).map(drop),
            within(mebibytes, |_| nerode_lexer::gaps_within_limits(&lexer)).map(drop),
            within(mebibytes, |_| Ok::<_, Error>(lexer.to_rust(&CodeOptions::default()))).map(drop),
            within(mebibytes, |_| lexer.to_c("c", &CodeOptions::default())).map(drop),
            within(mebibytes, |_| lexer.rust_self_test()).map(drop),
        ];
        assert!(
            outcomes.iter().filter_map(|outcome| outcome.as_ref().err()).all(|error| error.limit().is_some())
        );
    }
}
