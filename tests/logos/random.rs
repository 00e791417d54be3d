//! Random enums, which logos and Nerode must both refuse, or both read alike.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{PEER, cargo, ours, package};

const LETTERS: [&str; 10] = ["a", "b", "k", "A", " ", "\n", "é", "è", "語", "\u{212A}"];
const CLASSES: [&str; 9] = ["[ab]", "[^a]", "[a-k]", ".", "[^\\n ]", "(?i:k)", "[é-ж]", "(?&part)", "[a&&b]"];
const BYTE_CLASSES: [&str; 4] = ["(?-u:[^a])", r"(?-u:\xC3)", r"(?-u:[\x80-\xBF])", r"(?-u:\xFF)"];
/// logos takes these anywhere but at the start.
const ASSERTIONS: [&str; 7] =
    ["$", "(?m:$)", "(?m:^)", r"(?-u:\b)", r"(?-u:\B)", r"(?-u:\b{end})", "(?mR:$)"];

#[derive(Clone, Copy)]
struct Sort {
    is_bytes: bool,
    has_assertions: bool,
}

fn pick(rng: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[rng.usize(..choices.len())]
}

fn word(rng: &mut Rng, most: usize) -> String {
    let variety = [2, 3, 6, 10][rng.usize(..4)];
    (0..rng.usize(1..=most)).map(|_| pick(rng, &LETTERS[..variety])).collect()
}

fn regex(rng: &mut Rng, depth: usize, sort: Sort) -> String {
    let part = |rng: &mut Rng| regex(rng, depth - 1, sort);
    match rng.u8(..if depth == 0 { 4 } else { 11 }) {
        0 | 1 => word(rng, 2),
        2 if sort.is_bytes => pick(rng, &BYTE_CLASSES).to_owned(),
        2 | 3 => pick(rng, &CLASSES).to_owned(),
        4 if sort.has_assertions => word(rng, 2) + pick(rng, &ASSERTIONS),
        4..=6 => part(rng) + &part(rng),
        7 => format!("({}|{})", part(rng), part(rng)),
        8 => format!("{}(?:{}){}", part(rng), part(rng), pick(rng, &["*", "?", "*?", "{0,2}"])),
        _ => format!("(?:{}){}", part(rng), pick(rng, &["+", "+", "+?", "{2}", "{2,}", "*"])),
    }
}

/// An enum on one line, without its derive.
fn random_enum(rng: &mut Rng, sort: Sort) -> String {
    let (mut settings, mut variants) =
        (format!("utf8 = {}, subpattern part = {:?}", !sort.is_bytes, word(rng, 2) + "|b"), String::new());
    // Some have enough keywords to look them up.
    let keywords = if rng.u8(..8) == 0 {
        BTreeSet::from_iter((0..25).map(|_| word(rng, 6).to_lowercase()))
    } else {
        BTreeSet::new()
    };
    for (number, keyword) in keywords.iter().enumerate() {
        variants += &format!(
            "#[token({keyword:?}, priority = {}{})] K{number}, ",
            50 + number,
            pick(rng, &["", ", ignore(case)"])
        );
    }
    if !keywords.is_empty() {
        variants += "#[regex(\"[a-zA-Z]+\", priority = 40)] Name, ";
    }
    for number in 0..rng.usize(1..7) {
        let is_regex = rng.u8(..3) > 0;
        let text = if is_regex { regex(rng, 3, sort) } else { word(rng, 3) };
        let mut arguments = if rng.u8(..8) == 0 {
            format!("b\"{}\"", text.as_bytes().escape_ascii())
        } else {
            format!("{text:?}")
        };
        let is_skip = is_regex && rng.u8(..6) == 0;
        arguments += if is_skip {
            ""
        } else {
            pick(rng, &["", "", "", "", ", |lex| lex.span().end % 3 > 0", ", ours_or_peer::skip"])
        };
        if rng.u8(..3) == 0 {
            arguments += &format!(", priority = {}", rng.u8(..9));
        }
        // In a `skip`, logos takes `ignore(case)` and does not heed it.
        let flags = ["", ", allow_greedy = true", ", allow_greedy = true", ", ignore(case)"];
        arguments += pick(rng, &flags[..4 - usize::from(is_skip)]);
        match is_skip {
            true => settings += &format!(")] #[logos(skip({arguments})"),
            false => {
                variants +=
                    &format!("#[{}({arguments})] V{number}, ", if is_regex { "regex" } else { "token" })
            }
        }
    }
    format!("#[logos({settings})] pub enum Token {{ {variants} }}")
}

fn module(side: &str, number: usize, text: &str) -> String {
    let text = text.replace("ours_or_peer", side);
    format!("mod {side}_{number} {{ #[derive({side}::Logos, Debug)] #[logos(crate = {side})] {text} }}\n")
}

/// Rust for some inputs, of which the last is long enough for the lanes.
fn inputs(rng: &mut Rng, is_bytes: bool) -> String {
    let mut input = |words: usize| {
        let mut bytes = Vec::new();
        for _ in 0..words {
            bytes.extend(word(rng, 5).bytes());
            bytes.extend((is_bytes && rng.u8(..4) == 0).then(|| [0xFF, 0xC3, 0xA9, 0xE8][rng.usize(..4)]));
        }
        if is_bytes {
            format!("b\"{}\"", bytes.escape_ascii())
        } else {
            format!("{:?}", String::from_utf8(bytes).unwrap())
        }
    };
    (0..300).map(|number| number % 5).chain([900]).map(|words| input(words) + ",").collect()
}

#[test]
#[ignore = "builds logos"]
fn random_enums_give_the_tokens_of_logos() {
    let seed = std::env::var("NERODE_SEED").map_or(17, |seed| seed.parse().unwrap());
    let mut rng = Rng::with_seed(seed);
    let sorts: Vec<Sort> =
        (0..120).map(|number| Sort { is_bytes: number % 3 == 0, has_assertions: number % 4 == 0 }).collect();
    let enums: Vec<String> = sorts.iter().map(|&sort| random_enum(&mut rng, sort)).collect();
    let both =
        |number: usize| module("peer", number, &enums[number]) + &module("ours", number, &enums[number]);
    let source: String = (0..enums.len()).map(both).collect();
    let folder = package(
        "random-user",
        2024,
        &format!("peer = {PEER}\nours = {}", ours("")),
        ("main.rs", &(source + "fn main() {}")),
    );

    let errors = cargo(&folder, &["check", "--message-format=short"]).expect(101).stderr;
    let line_of = |error: &str| error.strip_prefix("src/main.rs:")?.split(':').next()?.parse::<usize>().ok();
    let refused: BTreeSet<usize> =
        errors.lines().filter(|line| line.contains(": error")).filter_map(line_of).collect();
    let (mut source, mut calls) = (include_str!("compare.rs").to_owned(), String::new());
    for (number, sort) in sorts.iter().enumerate() {
        let [by_peer, by_ours] = [1, 2].map(|line| refused.contains(&(2 * number + line)));
        assert!(
            by_peer == by_ours || (by_peer && sort.has_assertions),
            "logos refuses: {by_peer}\n{}",
            enums[number]
        );
        if !by_peer {
            let (inputs, types) = (
                if sort.is_bytes { "BYTES" } else { "TEXTS" },
                format!("_, peer_{number}::Token, ours_{number}::Token"),
            );
            calls += &format!("+ compare::<{types}>({number}, {}, {inputs})\n", sort.has_assertions);
            source += &both(number);
        }
    }
    assert!(calls.lines().count() > enums.len() / 3);
    source += &format!(
        "const TEXTS: &[&str] = &[{}];\nconst BYTES: &[&[u8]] = &[{}];\n",
        inputs(&mut rng, false),
        inputs(&mut rng, true)
    );
    folder.write(
        "src/main.rs",
        format!(
            "#![allow(warnings)]\n{}\nfn main() {{ print!(\"{{}}\", 0 {calls}); }}",
            source.replacen("//!", "//", 1)
        ),
    );
    let outcome = cargo(&folder, &["run"]);
    let failed =
        outcome.stderr.split("enum ").nth(1).and_then(|rest| rest.split(':').next()?.parse::<usize>().ok());
    assert!(outcome.status == 0, "{}\n{:.1500}", failed.map_or("", |number| &enums[number]), outcome.stderr);
    assert!(outcome.stdout.parse::<usize>().unwrap() > 100_000);
}
