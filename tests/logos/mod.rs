//! nerode-logos in users' packages, with logos itself as the second opinion.

mod random;

use std::fs;
use std::process::Command;

use crate::support::{Folder, Run, nerode, root, run};

const PEER: &str = "{ package = 'logos', version = '=0.16.2' }";

fn ours(more: &str) -> String {
    format!("{{ package = 'nerode-logos', path = {:?}, {more} }}", root().join("crates/nerode-logos"))
}

/// A package with `lib.rs` or `main.rs`. All share a target folder, so each needs its own name.
fn package(user: &str, edition: u32, dependencies: &str, (name, source): (&str, &str)) -> Folder {
    let (folder, head) = (Folder::new(), format!("[package]\nname = '{user}'\nedition = '{edition}'"));
    folder.write("Cargo.toml", format!("{head}\n[workspace]\n[dependencies]\n{dependencies}\n"));
    fs::create_dir(folder.path("src")).unwrap();
    folder.write(&format!("src/{name}"), source);
    folder
}

fn cargo(folder: &Folder, arguments: &[&str]) -> Run {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(arguments).arg("-q").current_dir(folder.path(""));
    cargo.env("CARGO_TARGET_DIR", root().join("target/logos"));
    run(cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0"))
}

fn test_modules(names: &[&str]) -> String {
    let folder = root().join("crates/nerode-logos/tests/derived");
    names
        .iter()
        .map(|name| format!("#[cfg(test)] #[path = {:?}] mod {name};\n", folder.join(format!("{name}.rs"))))
        .collect()
}

#[test]
#[ignore = "builds logos"]
fn what_the_tests_expect_is_what_logos_does() {
    let folder =
        package("peer-user", 2024, &format!("logos = {PEER}"), ("lib.rs", &test_modules(&["as_in_logos"])));
    assert!(cargo(&folder, &["test", "--lib"]).expect(0).stdout.contains("12 passed"));
}

#[test]
#[ignore = "builds the derive"]
fn the_tests_also_pass_without_std_and_unsafe_on_the_oldest_dependencies() {
    let features = ours(
        "default-features = false, features = ['export_derive', 'forbid_unsafe', 'state_machine_codegen']",
    );
    let source = "#![cfg_attr(not(test), no_std)]\n#![forbid(unsafe_code)]\n".to_owned()
        + &test_modules(&["as_in_logos", "beyond_logos"])
        + "#[derive(logos::Logos)] pub enum Token { #[regex(\"[a-z]+\")] Name }";
    let oldest = "litrs = '=1.0.0'\nregex-syntax = '=0.8.0'\nrustc-hash = '=2.0.0'";
    let dependencies = format!("logos = {features}\nfastrand = '2'\n{oldest}");
    let folder = package("bare-user", 2024, &dependencies, ("lib.rs", &source));
    cargo(&folder, &["check"]).expect(0);
    assert!(cargo(&folder, &["test", "--lib"]).expect(0).stdout.contains("18 passed"));
}

#[test]
#[ignore = "builds the derive"]
fn derived_code_trips_no_lint_in_any_edition() {
    let source = include_str!("strict.rs");
    for edition in [2015, 2021, 2024] {
        let folder = package("strict-user", edition, &format!("logos = {}", ours("")), ("lib.rs", source));
        assert_eq!(cargo(&folder, &["clippy"]).expect(0).stderr, "", "in {edition}");
    }
}

#[test]
#[ignore = "builds the derive"]
fn all_of_an_enum_s_mistakes_come_at_once() {
    let folder = package(
        "mistaken-user",
        2024,
        &format!("logos = {}", ours("")),
        ("lib.rs", include_str!("mistakes.rs")),
    );
    let errors = cargo(&folder, &["check"]).expect(101).stderr;
    // The rest is the compiler's own wording.
    let is_ours =
        |line: &&str| line.starts_with("error: ") || line.starts_with("       ") || line.contains("--> src");
    let mut lines: Vec<&str> = errors.lines().filter(is_ours).collect();
    lines.pop();
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
#[ignore = "builds the derive"]
fn an_exported_spec_has_the_enum_s_tokens_findings_and_pictures() {
    let folder = package(
        "exporting-user",
        2024,
        &format!("logos = {}", ours("features = ['debug']")),
        ("main.rs", include_str!("exported.rs")),
    );
    let printed = cargo(&folder, &["run"]).expect(0);
    assert!(printed.stderr.contains("the rule `Shadowed` never wins"), "{}", printed.stderr);
    let mut lines = printed.stdout.lines();
    for name in ["text", "bytes"] {
        let (spec, input) =
            (folder.path(&format!("out/{name}.toml")), folder.write("input", lines.next().unwrap()));
        let listed = nerode(["lex", &spec, &input, "--json"]).expect(0).stdout;
        let shown = |line: &str| {
            let token: serde_json::Value = line.parse().unwrap();
            format!("{} {}..{};", token["kind"].as_str().unwrap(), token["start"], token["end"])
        };
        assert_eq!(listed.lines().map(shown).collect::<String>(), lines.next().unwrap());
        assert!(folder.read(&format!("out/{name}.mmd")).contains("Comment"));
        folder.run("dot", &["-Tsvg", &format!("out/{name}.dot")]).expect(0);
    }
}
