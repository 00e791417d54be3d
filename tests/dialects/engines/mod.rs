//! The real engines.
//!
//! A runner reads a JSON list of jobs, `[regex, texts]`. For each it writes null if its engine rejects the regex, or
//! else for each text `[whether it matches whole, the spans of a search]`. Positions are in halves of a character.

use std::process::Command;
use std::sync::LazyLock;

use nerode::Syntax;
use nerode_regex::Found;
use regex_automata::meta;
use serde_json::json;

use crate::support::{root, run, run_with_input};

pub type Job = (String, Vec<String>);
pub type Results = Option<Vec<(bool, Found)>>;

fn script(name: &str) -> std::path::PathBuf {
    root().join("tests/dialects/engines").join(name)
}

static GO: LazyLock<String> = LazyLock::new(|| {
    let program = format!("{}/regexp-in-go", env!("CARGO_TARGET_TMPDIR"));
    let cache = format!("{program}-cache");
    run(Command::new("go").env("GOCACHE", cache).args(["build", "-o", &program]).arg(script("run.go")))
        .expect(0);
    program
});

fn in_rust((regex, texts): &Job) -> Results {
    let (first, whole) =
        (meta::Regex::new(regex).ok()?, meta::Regex::new(&format!(r"\A(?:{regex})\z")).ok()?);
    let run = |text: &String| {
        let (mut found, halves) = (first.create_captures(), |at: usize| 2 * text[..at].chars().count());
        first.captures(text, &mut found);
        let spans = found.iter().map(|span| span.map(|span| [halves(span.start), halves(span.end)]));
        (whole.is_match(text), found.is_match().then(|| spans.collect()))
    };
    Some(texts.iter().map(run).collect())
}

/// Groups at the end that take no part are left out.
pub fn trimmed(mut found: Found) -> Found {
    while found.as_mut().is_some_and(|spans| spans.pop_if(|last| last.is_none()).is_some()) {}
    found
}

pub fn ask(syntax: Syntax, jobs: &[Job]) -> Vec<Results> {
    let outside = |command: &mut Command| {
        let answer = run_with_input(command, json!(jobs).to_string().as_bytes()).expect(0);
        serde_json::from_str(&answer.stdout).unwrap()
    };
    let results: Vec<Results> = match syntax {
        Syntax::JavaScript => outside(Command::new("node").arg(script("run.js"))),
        Syntax::Python => outside(Command::new("python3").arg(script("run.py")).arg("re")),
        Syntax::Pcre => outside(Command::new("python3").arg(script("run.py")).arg("pcre")),
        Syntax::Go => outside(&mut Command::new(&*GO)),
        _ => jobs.iter().map(in_rust).collect(),
    };
    assert_eq!(results.len(), jobs.len());
    let trim =
        |each: Vec<(bool, Found)>| each.into_iter().map(|(whole, found)| (whole, trimmed(found))).collect();
    results.into_iter().map(|each| each.map(trim)).collect()
}
