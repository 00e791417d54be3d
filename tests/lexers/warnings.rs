//! Generated code compiles without a warning, wherever it is put.

use nerode::lexer::{CodeOptions, Style};

use super::engines::{Case, write_c, write_rust};
use super::{all, sample};
use crate::support::{Folder, fixture};

const BASELINE: &[&str] = &["cc", "-std=c99", "-DNERODE_WIDEST_VECTORS=0"];

pub fn styles() -> [CodeOptions; 3] {
    [
        CodeOptions::default(),
        CodeOptions::default().portable(true),
        CodeOptions::default().style(Style::Table),
    ]
}

pub fn awkward_cases() -> Vec<Case> {
    let names = [
        "type", "EOF", "NULL", "name", "Token", "Lexer", "Some", "None", "int", "gen", "ERROR", "SKIP", "_x",
        "fmt",
    ];
    let rules: String =
        names.iter().map(|name| format!("{{ name = '{name}', text = '{name}$@\\' }},")).collect();
    [
        format!("derive = ['PartialOrd', 'Ord', 'Debug']\nattributes = ['repr(u8)', '#[doc = \"]\"]']\nrules = [{rules}]"),
        "rules = [{ name = 'Nothing', regex = '[a&&b]' }]".to_owned(),
        "input = 'bytes'\nrules = [{ name = 'All', regex = '(?s).+', skip = true }, { name = 'One', regex = '(?s).' }]".to_owned(),
        "input = 'bytes'\nrules = [{ name = 'Two', regex = '(?s)..' }]".to_owned(),
        "rules = [{ name = 'Pop', text = ')', pop = true }, { name = 'In', text = 'x', modes = ['IN_STRING', 'type'] }]".to_owned(),
    ]
    .map(Case::new)
    .into()
}

const EDITIONS: [&str; 2] = ["--edition=2021", "--edition=2024"];

fn check_rust(compiler: &str, editions: &[&str], cases: &[&Case]) {
    for (number, options) in styles().iter().enumerate() {
        let folder = Folder::new();
        let modules = write_rust(&folder, cases, options);
        let no_unsafe = if number > 0 { "#![forbid(unsafe_code)]" } else { "" };
        let included = "/// One.\npub mod included { include!(\"lexer0.rs\"); }";
        folder.write("lib.rs", format!("//! Lexers.\n#![no_std]\n#![deny(missing_docs, unsafe_code, unreachable_pub, unused_results)]\n{no_unsafe}\n{modules}{included}"));
        for &edition in editions {
            folder
                .run(compiler, &[edition, "--crate-type=lib", "--emit=metadata", "-Dwarnings", "lib.rs"])
                .expect(0);
        }
    }
}

/// Each file is compiled by itself: compilers keep quiet about an unused constant in a file that is included.
fn compile_c(folder: &Folder, compilers: &[&[&str]], files: &[String]) {
    let strict = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wcast-qual -Wcast-align -Wunused-const-variable -Werror -c";
    for compiler in compilers {
        let flags = compiler[1..].iter().copied().chain(strict.split(' '));
        folder.run(compiler[0], &flags.chain(files.iter().map(String::as_str)).collect::<Vec<_>>()).expect(0);
    }
}

pub fn check_c(compilers: &[&[&str]], cases: &[&Case]) {
    for options in styles() {
        let folder = Folder::new();
        write_c(&folder, cases, &options);
        compile_c(
            &folder,
            compilers,
            &(0..cases.len()).map(|number| format!("lexer{number}.c")).collect::<Vec<_>>(),
        );
    }
}

/// The other C that the command writes: matchers, a self-test, and a lexer in one text with its header.
fn check_other_c(compilers: &[&[&str]]) {
    let folder = Folder::new();
    folder.write("json.toml", fixture("languages/json.toml"));
    folder.nerode(&["build", "json.toml", "--self-test", "-o", "json.c"]).expect(0);
    let mut files = vec!["json_test.c".to_owned()];
    files.push(
        folder.write("whole.c", folder.nerode(&["build", "json.toml", "--emit", "c"]).expect(0).stdout),
    );
    for (number, regex) in
        [&["a+"][..], &[r"\w+"], &[""], &["[a&&b]"], &["(?s).*"], &[".", "--bytes"]].into_iter().enumerate()
    {
        files.push(format!("matcher{number}.c"));
        folder.nerode(&[&["compile", "-o", &files[files.len() - 1]], regex].concat()).expect(0);
    }
    compile_c(&folder, compilers, &files);
}

#[test]
fn awkward_names_and_degenerate_lexers_compile() {
    check_rust("rustc", &EDITIONS, &awkward_cases().iter().collect::<Vec<_>>());
    check_c(&[&["cc", "-std=c99", "-O2"], BASELINE], &awkward_cases().iter().collect::<Vec<_>>());
}

#[test]
fn real_lexers_matchers_and_self_tests_compile_as_c_by_themselves() {
    let cases = ["json", "python"].map(|name| Case::new(fixture(&format!("languages/{name}.toml"))));
    check_c(&[&["cc", "-std=c99"], BASELINE], &cases.each_ref());
    check_other_c(&[&["cc", "-std=c99"]]);
}

#[test]
#[ignore = "needs clippy"]
fn tools_clippy_has_no_warning() {
    check_rust("clippy-driver", &EDITIONS, &awkward_cases().iter().collect::<Vec<_>>());
    // The corpus takes two minutes an edition, and its other tests compile it in the earlier one.
    check_rust("clippy-driver", &EDITIONS[1..], &all());
}

#[test]
#[ignore = "needs clang, g++ and the C library for AArch64"]
fn tools_no_c_or_cpp_compiler_has_a_warning() {
    let compilers: [&[&str]; 4] =
        [&["gcc", "-std=c99"], &["clang", "-std=c99"], &["g++", "-x", "c++"], &["clang++", "-x", "c++"]];
    check_c(&compilers, &awkward_cases().iter().collect::<Vec<_>>());
    check_c(&compilers, &sample());
    check_other_c(&compilers);
    // What goes unused depends on the lexer, so the quickest compiler sees them all, with vectors and without.
    let quick = |flag: &'static str| ["clang", "-std=c99", "-fsyntax-only", flag];
    let targets =
        ["-DNERODE_WIDEST_VECTORS=2", "-DNERODE_WIDEST_VECTORS=0", "--target=aarch64-linux-gnu"].map(quick);
    check_c(&targets.each_ref().map(|compiler| &compiler[..]), &all());
}
