//! The skeleton, and how its files become one scanner.
//!
//! They are C but for four things, which are settled here so that the result has only what it uses:
//! `#include "file"`, `#if` on flags that start with `WITH_`, `INSERT(part)`, and a few words in capitals.

macro_rules! files {
    ($($name:literal),* $(,)?) => { [$(($name, include_str!(concat!("../../skeleton/", $name)))),*] };
}

const FILES: [(&str, &str); 21] = files!(
    "scanner.c",
    "header.h",
    "types.h",
    "buffer_interface.h",
    "scanner_interface.h",
    "search.h",
    "stored_tables.h",
    "actions.h",
    "state.h",
    "globals.c",
    "guts.h",
    "defaults.h",
    "yylex.c",
    "input.c",
    "buffers.c",
    "strings.c",
    "conditions.c",
    "lifetime.c",
    "class.cc",
    "memory.c",
    "epilogue.h",
);

pub(super) enum Line {
    Text(&'static str),
    Insert(&'static str),
}

/// An `#if` that is open.
enum Branch {
    /// It is the C compiler's.
    Kept,
    /// Whether its lines are wanted now, and whether some have been.
    Ours { is_on: bool, is_done: bool },
}

fn lines_of(name: &str) -> std::str::Lines<'static> {
    FILES.iter().find(|file| file.0 == name).expect("the skeleton includes only its own files").1.lines()
}

/// The lines of a file of the skeleton. `has` takes a flag without its `WITH_`.
pub(super) fn lines(name: &str, has: impl Fn(&str) -> bool) -> Vec<Line> {
    let holds = |condition: &str| {
        let flag = |flag: &str| {
            has(flag.trim_start_matches('!').trim_start_matches("WITH_")) != flag.starts_with('!')
        };
        condition.split(" || ").any(|all| all.split(" && ").all(flag))
    };
    let (mut files, mut open, mut lines) = (vec![lines_of(name)], Vec::new(), Vec::new());
    while let Some(file) = files.last_mut() {
        let Some(line) = file.next() else {
            files.pop();
            continue;
        };
        let (directive, rest) = line.split_once(' ').unwrap_or((line, ""));
        match (directive, open.last_mut()) {
            ("#if", _) if rest.contains("WITH_") => {
                open.push(Branch::Ours { is_on: holds(rest), is_done: holds(rest) })
            }
            ("#elif" | "#else", Some(Branch::Ours { is_on, is_done })) => {
                *is_on = !*is_done && (rest.is_empty() || holds(rest));
                *is_done |= *is_on;
            }
            ("#endif", Some(Branch::Ours { .. })) => drop(open.pop()),
            _ => {
                if directive.starts_with("#if") {
                    open.push(Branch::Kept);
                } else if directive == "#endif" {
                    open.pop();
                }
                if open.iter().any(|branch| matches!(branch, Branch::Ours { is_on: false, .. })) {
                    continue;
                } else if let Some(name) = line.strip_prefix("#include \"") {
                    files.push(lines_of(name.trim_end_matches('"')));
                } else {
                    let part = line.strip_prefix("INSERT(").map(|part| part.trim_end_matches(')'));
                    lines.push(part.map_or(Line::Text(line), Line::Insert));
                }
            }
        }
    }
    lines
}
