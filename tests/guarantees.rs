//! Limits, faults of the system, and self-tests.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};

use crate::support::{Folder, command, fixture, nerode, nerode_with_input, root, run};

#[test]
fn blow_ups_end_at_a_limit_that_can_be_raised() {
    let nested = format!("{}a{}", "(".repeat(200_000), ")".repeat(200_000));
    for (regex, flag) in [
        ("(a|b)*a(a|b){40}", "--max-states"),
        ("a{4294967295}", "--max-nfa-states"),
        ("((a{1000}){1000}){1000}", "--max-nfa-states"),
        (&nested, "--max-nesting"),
    ] {
        let folder = Folder::new();
        folder.write("x.re", regex);
        let run = folder.nerode(&["compile", "-f", "x.re", "--max-states", "50K"]).expect(3);
        assert!(run.stderr.contains(flag) && run.stderr.contains("x.re:1:"), "{}", run.stderr);
    }
}

#[test]
fn a_result_that_is_too_large_is_named() {
    let reversed = nerode(["op", "reverse", "[ab]{12}a[ab]*", "--max-states", "500"]).expect(3);
    assert!(reversed.stderr.contains("the result of `reverse`"), "{}", reversed.stderr);
    let endless = Folder::new().nerode(&["words", "a*", "--all", "-o", "all.txt"]).expect(3);
    assert!(endless.stderr.contains("infinite"), "{}", endless.stderr);
}

#[test]
fn a_file_and_its_decoded_text_must_fit_in_memory() {
    let folder = Folder::new();
    // Each Latin-1 byte takes two in UTF-8.
    for (byte, size) in [(b'a', 100_000), (0xE9, 50_000)] {
        let spec = [&b"rules = [{ name = 'A', text = 'a' }] # "[..], &vec![byte; size]].concat();
        folder.write("x.toml", spec);
        let run = folder.nerode(&["check", "x.toml", "--max-memory", "64K"]).expect(3);
        assert!(run.stderr.contains("--max-memory") && run.stderr.contains("in x.toml"), "{}", run.stderr);
    }
}

#[test]
fn a_lexer_s_picture_counts_against_the_limits() {
    let folder = Folder::new();
    // Few states and classes, but each edge has a label of kilobytes.
    let class: String = (0..1000).map(|n| char::from_u32(0x4E00 + 2 * n).unwrap()).collect();
    folder.write("x.toml", format!("rules = [{{ name = 'A', regex = '[{class}]{{2000}}' }}]"));
    folder.nerode(&["build", "x.toml", "--max-memory", "2M", "--style", "table"]).expect(0);
    let run = folder.nerode(&["build", "x.toml", "--max-memory", "2M", "--emit", "dot"]).expect(3);
    assert!(run.stderr.contains("--max-memory"), "{}", run.stderr);
}

#[test]
fn definitions_cannot_grow_without_bound() {
    let head = "rules = [{ name = 'A', regex = '(?&d60)' }]\n[define]\nd0 = 'a'\n";
    let doubling: String = (0..60).map(|n| format!("d{} = '(?&d{n})(?&d{n})'\n", n + 1)).collect();
    let run = nerode_with_input(["check", "-"], format!("{head}{doubling}")).expect(3);
    assert!(run.stderr.contains("--max-nfa-states"), "{}", run.stderr);
    nerode_with_input(["check", "-"], format!("{head}d60 = 'a(?&d60)'")).expect(2);
}

#[test]
fn large_but_plain_jobs_work() {
    assert_eq!(nerode(["info", "a{200000}", "--json"]).expect(0).json()["count"], "1");
    let rules: String = (0..10_000).map(|n| format!("{{ name = 'K{n}', text = 'k{n}' }},\n")).collect();
    let folder = Folder::new();
    let spec = folder.write("many.toml", format!("rules = [{rules}]"));
    assert!(nerode_with_input(["lex", &spec], "k9999").expect(0).stdout.contains("K9999"));
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs Linux's /dev/full and /proc")]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    folder.write("out.rs", "old");
    folder.write("json.toml", fixture("languages/json.toml"));
    // A limit on the size of files stands for a disk that fills part of the way.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" build json.toml -o out.rs";
    let failed = folder.run("sh", &["-c", script, env!("CARGO_BIN_EXE_nerode")]).expect(2);
    assert!(failed.stderr.contains("cannot write out.rs"), "{}", failed.stderr);
    assert_eq!(folder.read("out.rs"), "old");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
    for place in ["/dev/full", "/proc/out.rs", "missing/out.rs"] {
        assert!(
            folder.nerode(&["build", "json.toml", "-o", place]).expect(2).stderr.contains("cannot write")
        );
    }
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_and_an_interrupt_end_the_command_quietly() {
    let mut child =
        command(["words", "[a-z]*", "--all"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");

    let folder = Folder::new();
    let old = folder.write("out.txt", "old");
    let mut lex = command(["lex", "fixtures/languages/json.toml", "-o", &old]);
    let mut child = lex.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // More than a pipe holds, so the command is at work when this returns.
    std::io::Write::write_all(child.stdin.as_mut().unwrap(), &b"[1]".repeat(50_000)).unwrap();
    folder.run("sh", &["-c", &format!("kill -INT {0}; sleep 0.2; kill {0}; true", child.id())]).expect(0);
    let output = child.wait_with_output().unwrap();
    assert!(!output.status.success() && output.stderr.is_empty(), "{output:?}");
    assert_eq!(folder.read("out.txt"), "old");
}

#[test]
fn self_tests_pass_and_catch_a_changed_lexer() {
    let spec = root().join("crates/nerode-fuzz/seeds/spec/features.toml");
    let modes = std::fs::read_to_string(spec).unwrap();
    let small = |repeat: &str| {
        format!(
            "rules = [{{ name = 'A', regex = '[1-9]{repeat}\\.é' }}, {{ name = 'B', regex = '[1-9]|[0.]' }}]"
        )
    };
    for (tested, built, status) in [(modes.clone(), modes, 0), (small("+"), small(""), 1)] {
        let folder = Folder::new();
        folder.write("tested.toml", tested);
        folder.write("built.toml", built);
        for output in ["scan.c", "scan.rs"] {
            folder.nerode(&["build", "tested.toml", "--self-test", "-o", output]).expect(0);
        }
        let whole = folder.read("scan.rs");
        let test = &whole[whole.find("#[cfg(test)]").unwrap()..];
        folder.write("scan.rs", folder.nerode(&["build", "built.toml"]).expect(0).stdout + test);
        folder.nerode(&["build", "built.toml", "-o", "scan.c"]).expect(0);

        folder.run("cc", &["-Wall", "-Wextra", "-Werror", "scan.c", "scan_test.c", "-o", "in_c"]).expect(0);
        run(&mut Command::new(folder.path("in_c"))).expect(status);
        folder
            .run("rustc", &["--edition=2024", "-Dwarnings", "--test", "scan.rs", "-o", "in_rust"])
            .expect(0);
        run(&mut Command::new(folder.path("in_rust"))).expect(101 * status);
    }
}

#[test]
fn every_guarantee_names_a_test_that_exists() {
    let (mut pending, mut sources) = (vec![root().join("tests"), root().join("crates")], String::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() && !path.ends_with("target") && !path.ends_with("node_modules") {
            pending.extend(std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            sources += &std::fs::read_to_string(path).unwrap();
        }
    }
    let page = std::fs::read_to_string(root().join("docs/guarantees.md")).unwrap();
    let tables = page.split("| Guarantee | Tests |\n|---|---|\n").skip(1);
    let rows: Vec<&str> = tables.flat_map(|table| table.lines().take_while(|row| !row.is_empty())).collect();
    assert!(rows.len() > 20);
    for row in rows {
        let names: Vec<&str> = row.rsplit('|').nth(1).unwrap().split('`').skip(1).step_by(2).collect();
        assert!(!names.is_empty(), "{row}");
        names.iter().for_each(|name| assert!(sources.contains(&format!("fn {name}() {{")), "no test {name}"));
    }
}

#[test]
fn the_docs_give_every_limit_with_the_default_that_the_help_prints() {
    // In `2,500,000` a comma groups digits, and in `1200M, growing` it ends the value.
    let value = |text: &str| text.split([' ', ']', '\n']).next().unwrap().replace(',', "");
    let help = nerode(["--help"]).expect(0).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    let in_help: BTreeMap<&str, String> = (help.split("--max-").skip(1))
        .map(|entry| (entry.split(' ').next().unwrap(), value(entry.split("[default: ").nth(1).unwrap())))
        .collect();
    let page = std::fs::read_to_string(root().join("docs/guarantees.md")).unwrap();
    let in_docs: BTreeMap<&str, String> = (page.lines().filter_map(|line| line.strip_prefix("| `--max-")))
        .map(|row| (row.split('`').next().unwrap(), value(row.split(" | ").nth(2).unwrap())))
        .collect();
    assert!(in_help.contains_key("states"));
    assert_eq!(in_docs, in_help);
}
