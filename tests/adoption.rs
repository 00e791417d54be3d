//! The docs' commands, help, schemas, `build --check`, and files of earlier releases.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::support::{Folder, fixture, nerode, root};

/// Whether `actual` is `shown`, where a line of `...` stands for any lines.
fn agrees(shown: &[&str], actual: &[&str]) -> bool {
    match shown {
        [] => actual.is_empty(),
        [first, rest @ ..] if first.trim() == "..." => {
            (0..=actual.len()).any(|at| agrees(rest, &actual[at..]))
        }
        [first, rest @ ..] => {
            actual.first().is_some_and(|line| line.trim_end() == first.trim_end())
                && agrees(rest, &actual[1..])
        }
    }
}

#[cfg(unix)]
#[test]
fn the_commands_in_the_docs_print_what_is_shown() {
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let (mut count, mut wrong) = (0, Vec::new());
    for page in pages.filter(|page| page.extension() == Some("md".as_ref())).chain([root().join("README.md")])
    {
        let (text, folder) = (fs::read_to_string(&page).unwrap(), Folder::new());
        for name in ["fixtures", "crates"] {
            std::os::unix::fs::symlink(root().join(name), folder.path(name)).unwrap();
        }
        let mut check = |line: &str, shown: Option<Vec<&str>>| {
            let script = format!("nerode() {{ \"$0\" \"$@\"; }}; exec 2>&1; {line}");
            let run = folder.run("bash", &["-c", &script, env!("CARGO_BIN_EXE_nerode")]);
            let actual: Vec<&str> = run.stdout.trim_end().lines().collect();
            if !shown.map_or(run.status <= 1, |shown| agrees(&shown, &actual)) {
                wrong.push(format!("{}: {line}\n{}", page.display(), run.stdout));
            }
            count += 1;
        };
        for block in text.split("```").skip(1).step_by(2) {
            if block.starts_with("sh\n") {
                block.lines().filter(|line| line.starts_with("nerode ")).for_each(|line| check(line, None));
            }
            for example in block.strip_prefix("console").unwrap_or_default().trim_end().split("\n$ ").skip(1)
            {
                let mut lines = example.trim_end().lines();
                check(lines.next().unwrap(), Some(lines.collect()));
            }
        }
    }
    assert!(count > 30 && wrong.is_empty(), "of {count}:\n{}", wrong.join("\n"));
}

#[test]
fn every_subcommand_has_an_example_a_completion_and_a_section_of_the_manual() {
    let help = nerode(["--help"]).expect(0).stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names: Vec<&str> = listed
        .filter_map(|line| line[2..].split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(names.contains(&"import"));
    let (manual, completions) =
        (nerode(["man"]).expect(0).stdout, nerode(["completions", "bash"]).expect(0).stdout);
    for name in names {
        assert!(
            nerode([name, "--help"]).expect(0).stdout.contains(&format!("Example:\n  nerode {name} ")),
            "{name}"
        );
        assert!(manual.contains(&format!(".SH \"NERODE {}\"", name.to_uppercase())), "{name}");
        assert!(completions.contains(&format!("nerode,{name})")), "{name}");
    }
}

#[test]
fn the_schema_of_specs_has_the_documented_keys_and_findings() {
    let read = |path: &str| fs::read_to_string(root().join(path)).unwrap();
    let (schema, page): (Value, _) =
        (serde_json::from_str(&read("docs/schemas/spec.json")).unwrap(), read("docs/spec.md"));
    let documented = |heading: &str| -> BTreeSet<&str> {
        let section = page.split(heading).nth(1).unwrap().split("\n##").next().unwrap();
        let cells = section.lines().filter_map(|line| line.strip_prefix("| ")?.split(" |").next());
        cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
    };
    let keys =
        |object: &Value| object["properties"].as_object().unwrap().keys().cloned().collect::<BTreeSet<_>>();
    assert!(keys(&schema).iter().eq(documented("## Top-level keys")));
    assert!(keys(&schema["definitions"]["rule"]).iter().eq(documented("## Rule keys")));
    let codes = schema["definitions"]["finding"]["enum"].as_array().unwrap();
    assert_eq!(
        codes.iter().map(|code| code.as_str().unwrap()).collect::<BTreeSet<_>>(),
        documented("## Findings")
    );
}

#[test]
fn check_finds_stale_files_and_writes_nothing() {
    let folder = Folder::new();
    folder.write("json.toml", fixture("languages/json.toml"));
    folder.nerode(&["build", "json.toml", "--check"]).expect(2);
    for (output, changed) in [("json.rs", "json.rs"), ("json.c", "json.h")] {
        let check = || folder.nerode(&["build", "json.toml", "-o", output, "--check"]);
        check().expect(1);
        folder.nerode(&["build", "json.toml", "-o", output]).expect(0);
        folder.write(changed, folder.read(changed).replace('\n', "\r\n"));
        check().expect(0);
        folder.write(changed, "old");
        assert!(check().expect(1).stderr.contains(changed));
        assert_eq!(folder.read(changed), "old");
    }
}

#[test]
fn the_files_of_release_0_1_open_whole() {
    let path = |name: &str| format!("fixtures/releases/0.1/{name}");
    let tokens = nerode(["lex", &path("spec.toml"), &path("input.txt")]).expect(1).stdout;
    assert_eq!(tokens, fixture("releases/0.1/tokens.txt"));
    nerode(["equiv", "-f", &path("automaton.json"), "-f", "fixtures/automata/six-states.txt"]).expect(0);
    let table = |file: &str| nerode(["minimize", file]).expect(0).stdout;
    assert_eq!(table(&path("automaton.json")), table("fixtures/automata/six-states.txt").to_lowercase());
    for claim in ["equal", "different", "minimal"] {
        nerode(["verify", &path(&format!("{claim}.certificate.json"))]).expect(0);
    }
}

#[test]
fn a_file_opens_wherever_it_says_that_its_schema_is() {
    let folder = Folder::new();
    for place in ["schemas", "docs/schemas"] {
        let spec = format!("'$schema' = '{place}/spec.json'\nrules = [{{ name = 'A', text = 'a' }}]");
        nerode(["check", &folder.write("spec.toml", spec)]).expect(0);
        let head = format!(r#"{{ "$schema": "{place}/automaton.json","#);
        let file = folder.write("a.json", fixture("releases/0.1/automaton.json").replacen('{', &head, 1));
        nerode(["equiv", "-f", &file, "-f", "fixtures/automata/six-states.txt"]).expect(0);
    }
}
