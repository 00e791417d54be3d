//! Generated code as a reviewer meets it, and the traps that Nerode names before a compiler does.

use nerode::lexer::{CodeOptions, Lexer};

use super::all;
use super::engines::{Case, fast, table};
use super::warnings::awkward_cases;
use crate::support::{Folder, fixture, root};

fn languages() -> Vec<Case> {
    ["c", "json", "python", "rust", "sql"]
        .map(|name| Case::new(fixture(&format!("languages/{name}.toml"))))
        .into()
}

/// Long names, keywords that branch at every letter, loops in loops, and derives of every length.
fn deep_cases() -> Vec<Case> {
    let name = "AVeryLongNameForAKindOfTokenThatGoesOnAndOn".repeat(3);
    let branching: String = (0..300)
        .map(|n| format!("{{ name = '{name}{n}', regex = '{n:09b}(é|[x-z]\\b|[!%=]+;)' }},"))
        .collect();
    let loops = format!("{{ name = '_{name}', regex = '(b(c(d(e(f|gh)*i)*j)*k|l[mo][nq])*p|é+r)*s\\b' }}");
    let derives = (30..64)
        .map(|length| format!("derive = ['{}']\nrules = [{{ name = 'A', text = 'a' }}]", "D".repeat(length)));
    derives.chain([format!("rules = [{branching}{loops}]")]).map(Case::new).collect()
}

#[test]
#[ignore = "needs rustfmt"]
fn tools_generated_rust_passes_rustfmt() {
    let (folder, own) = (Folder::new(), [languages(), deep_cases(), awkward_cases()]);
    let mut files = Vec::new();
    for (number, case) in own.iter().flatten().chain(all()).enumerate() {
        let options = [fast(), fast(), fast().portable(true), table()];
        let is_own = number < own.iter().map(Vec::len).sum();
        files.push(folder.write(
            &format!("lexer{number}.rs"),
            case.lexer.to_rust(&options[if is_own { 0 } else { number % 4 }]),
        ));
    }
    let tested = &own[0][1].lexer;
    files.push(folder.write("tested.rs", tested.to_rust(&table()) + &tested.rust_self_test().unwrap()));
    files.push(
        folder.write("matcher.rs", folder.nerode(&["compile", r"\w+", "--emit", "rust"]).expect(0).stdout),
    );
    for edition in ["--edition=2021", "--edition=2024"] {
        let files = files.iter().map(String::as_str);
        let run = folder.run("rustfmt", &["--check", edition].into_iter().chain(files).collect::<Vec<_>>());
        assert_eq!(
            run.status,
            0,
            "{}{}",
            run.stdout.lines().take(80).collect::<Vec<_>>().join("\n"),
            run.stderr
        );
    }
}

#[test]
fn generated_code_is_shallow_and_reads_from_the_top_down() {
    for case in languages().iter().chain(deep_cases().last()) {
        let code = case.lexer.to_rust(&CodeOptions::default());
        let places = ["pub enum TokenKind", "pub struct Lexer", "impl Machine for Spec", "#[rustfmt::skip]"];
        assert!(places.map(|text| code.find(text).unwrap()).is_sorted());
        let (scanner, tables) = code.split_once("#[rustfmt::skip]").unwrap();
        assert!(!tables.contains("rustfmt::skip") && tables.trim_start().starts_with("mod tables"));
        assert!(scanner.lines().all(|line| line.len() - line.trim_start().len() <= 48));
    }
    let lexer =
        Lexer::new("rules = [{ name = 'Loop', text = 'w*/$?' }, { name = 'Other', regex = 'w+' }]").unwrap();
    let c = lexer.to_c("c", &fast()).unwrap().combined();
    for code in [&lexer.to_rust(&fast()), &c] {
        assert!(code.contains(r#"// After "w*/\x24"."#) && code.contains("YIELD_LOOP"));
    }
    assert!(c.find("in_loop_").unwrap() < c.find("c_CLASS[128]").unwrap());
}

#[test]
fn the_c_run_time_compiles_by_itself_against_the_sample() {
    let (folder, sources) = (Folder::new(), root().join("crates/nerode-runtime/c"));
    let mut count = 0;
    for path in std::fs::read_dir(&sources).unwrap().map(|entry| entry.unwrap().path()) {
        let flags = "-std=c99 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror -x c -c";
        // A header that only defines macros would be an empty unit.
        let unit = folder.write("unit.c", format!("#include {path:?}\ntypedef int not_empty;"));
        folder
            .run(
                "cc",
                &flags
                    .split(' ')
                    .chain([unit.as_str(), "-o", &format!("{}.o", path.file_name().unwrap().display())])
                    .collect::<Vec<_>>(),
            )
            .expect(0);
        count += 1;
    }
    assert!(count > 10);
    folder.run("cc", &["lexer.c.o", "stream.c.o", "modes.c.o", "self_test.c.o", "-o", "sample"]).expect(0);
    assert_eq!(folder.run(&folder.path("sample"), &[]).expect(0).stdout, "1 cases passed\n");
}

#[test]
fn a_c_compiler_checks_a_switch_over_the_kinds() {
    let folder = Folder::new();
    folder.write(
        "ab.c",
        Lexer::new("rules = [{ name = 'A', text = 'a' }]").unwrap().to_c("ab", &table()).unwrap().header(),
    );
    for (cases, status) in [("case ab_TOKEN_A: case ab_TOKEN_Error:", 0), ("case ab_TOKEN_A:", 1)] {
        let function = format!(
            "int f(ab_token t) {{ int *kind = &t.kind; switch (ab_KIND_OF(t)) {{ {cases} return 1; }} return *kind; }}"
        );
        folder.write("main.c", format!("#include \"ab.c\"\n{function}"));
        folder.run("cc", &["-Wall", "-Werror", "-fsyntax-only", "main.c"]).expect(status);
    }
}

#[test]
fn traps_are_named_before_a_compiler_finds_them() {
    let folder = Folder::new();
    for (count, attribute, is_warned) in [
        (255, "repr(u8)", false),
        (256, "repr(u8)", true),
        (128, "#[repr( i8 )]", true),
        (256, "repr(u16)", false),
    ] {
        let rules: String = (0..count).map(|n| format!("{{ name = 'K{n}', text = 'k{n};' }},")).collect();
        let lexer = Lexer::new(&format!("attributes = ['{attribute}']\nrules = [{rules}]")).unwrap();
        assert_eq!(
            lexer.warnings().iter().any(|warning| warning.message().contains("kinds")),
            is_warned,
            "{attribute}"
        );
    }
    folder.write("json.toml", fixture("languages/json.toml"));
    assert!(
        folder
            .nerode(&["build", "json.toml", "-o", "sql_stream.c"])
            .expect(0)
            .stderr
            .contains("sql_stream_init")
    );
    assert_eq!(folder.nerode(&["build", "json.toml", "-o", "stream.c"]).expect(0).stderr, "");

    folder.nerode(&["build", "json.toml", "-o", "json.rs"]).expect(0);
    folder.write("lib.rs", "#![forbid(unsafe_code)]\nmod json;");
    let refusal =
        folder.run("rustc", &["--edition=2024", "--crate-type=lib", "--emit=metadata", "lib.rs"]).expect(1);
    assert!(refusal.stderr.lines().take(8).any(|line| line.contains("--portable")), "{}", refusal.stderr);
}
