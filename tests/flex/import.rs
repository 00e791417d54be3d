//! `nerode import`, against flex itself.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Folder, fixture, nerode, nerode_with_input, run_with_input};

/// Flex's tokens, as lines of a name and a length. Unmatched input is an `Error`.
fn compile_with_flex(folder: &Folder, file: &str) {
    let returns = file.split("return ").skip(1);
    let names: BTreeSet<&str> =
        returns.map(|rest| rest[..rest.find(';').unwrap()].trim_matches(['(', ')'])).collect();
    let names: Vec<&str> = names.into_iter().collect();
    let driver = format!(
        r#"enum {{ NONE, {} }};
        static const char *names[] = {{ "", "{}" }};
        #define ECHO printf("Error %d\n", (int)yyleng)
        #include "lex.yy.c"
        #undef main
        int main(void) {{ for (int kind; (kind = yylex());) printf("%s %d\n", names[kind], (int)yyleng); }}"#,
        names.join(", "),
        names.join("\", \"")
    );
    folder.write("scan.l", file);
    folder.write("driver.c", driver);
    folder.run("flex", &["scan.l"]).expect(0);
    folder.run("cc", &["driver.c", "-o", "scan"]).expect(0);
}

#[test]
#[ignore = "needs flex"]
fn imported_specs_give_the_tokens_of_flex() {
    let cases = [
        (
            "patterns",
            "ab|c|a|b|k|m|1|12|x|y|..|.|#|\n|\n|if|in|end|z|;|AB|\t|SEl|seL|qr s|~|_|]|-|  |\"'''|a$b^|é",
        ),
        ("conditions", "!|/*|*/|*|@|\"|a|A|KEY|key|Go|word| |\n|é"),
    ];
    for (name, pieces) in cases {
        let (folder, pieces) = (Folder::new(), pieces.split('|').collect::<Vec<_>>());
        compile_with_flex(&folder, &fixture(&format!("flex/{name}.l")));
        folder.nerode(&["import", "scan.l", "-o", "scan.toml"]).expect(0);
        let mut seen = BTreeSet::new();
        for seed in 0..25 {
            let mut random = fastrand::Rng::with_seed(seed);
            let input: String = (0..800).map(|_| *random.choice(&pieces).unwrap()).collect();
            let expected =
                run_with_input(&mut std::process::Command::new(folder.path("scan")), input.as_bytes());
            let lexed = nerode_with_input(["lex", &folder.path("scan.toml"), "--json"], &input);
            let line = |line: &str| {
                let token: Value = serde_json::from_str(line).unwrap();
                let kind = token["kind"].as_str().unwrap().to_owned();
                let length = token["end"].as_u64().unwrap() - token["start"].as_u64().unwrap();
                seen.insert(kind.clone());
                format!("{kind} {length}\n")
            };
            assert_eq!(
                lexed.stdout.lines().map(line).collect::<String>(),
                expected.expect(0).stdout,
                "{input:?}"
            );
        }
        let spec = folder.read("scan.toml");
        let kinds = spec.split("name = \"").skip(1).map(|rest| &rest[..rest.find('"').unwrap()]);
        assert_eq!(
            kinds.filter(|kind| !seen.contains(*kind) && *kind != "Skip").collect::<Vec<_>>(),
            [""; 0]
        );
    }
}

#[test]
fn what_cannot_be_carried_over_is_reported_with_its_line() {
    let answer = nerode(["import", "fixtures/flex/unsupported.l", "--json"]).expect(0).json();
    let lines =
        answer["warnings"].as_array().unwrap().iter().map(|warning| warning["line"].as_u64().unwrap());
    assert_eq!(lines.collect::<BTreeSet<_>>(), [3, 4, 5, 6, 8, 9].into());
    let run = nerode(["import", "fixtures/flex/unsupported.l"]);
    insta::assert_snapshot!(run.stdout + &run.stderr);
}

#[test]
fn the_end_of_the_file_becomes_at_end() {
    let file = "%x A B C\n%%\na BEGIN(A);\n<A>b BEGIN(B);\n<B>c BEGIN(C);\n<C>d ;\n<A><<EOF>> { yyterminate(); }\n\
        <B><<EOF>> { BEGIN(INITIAL); return OPEN; }\n<<EOF>> return END;\n";
    let run = nerode_with_input(["import", "-"], file).expect(0);
    let lexer = nerode::lexer::Lexer::new(&run.stdout).unwrap();
    let last = |input: &str| lexer.tokens(input.as_bytes()).last().map(|token| lexer.kind_name(token.kind));
    assert_eq!(["", "a", "ab", "abc"].map(last), [Some("END"), None, Some("OPEN"), Some("END")]);
    assert_eq!(run.stderr, "");
    let onward = nerode_with_input(["import", "-"], file.replace(" return OPEN;", "")).expect(0).stderr;
    assert!(onward.contains("flex goes on to the new condition's"), "{onward}");
}

#[test]
fn line_ends_do_not_matter() {
    for name in ["patterns", "conditions"] {
        let file = fixture(&format!("flex/{name}.l"));
        let import = |text: &str| nerode_with_input(["import", "-"], text).expect(0).stdout;
        assert_eq!(import(&file), import(&file.replace('\n', "\r\n")));
        assert_eq!(import(&file), import(&file.replace('\n', "\r")));
    }
}

#[test]
fn a_broken_file_is_refused_at_its_fault() {
    for (file, status, expected) in [
        ("a b\n", 2, "no rules"),
        ("%%\n{x} ;\n", 2, "no definition `x`"),
        ("%%\n<S>a ;\n", 2, "no start condition `S`"),
        ("%%\na { \"}\"\n", 2, "add `}`"),
        ("%%\n[a ;\n", 2, "add `]`"),
        ("%%\n(a/b) ;\n", 2, "trailing context"),
        ("%%\na |\n", 2, "needs a rule after it"),
        ("x {x}a\n%%\n{x} ;\n", 2, "x"),
        ("x {x}$\n%%\n{x} ;\n", 3, "refer to itself"),
    ] {
        let run = nerode_with_input(["import", "-"], file).expect(status);
        assert!(run.stderr.contains(expected) && run.stderr.contains("┌─"), "{file}: {}", run.stderr);
    }
}

#[test]
fn macros_and_a_missing_start_are_reported() {
    let file =
        "%{\n#define GO BEGIN(S)\n#define YY_BREAK\n// YY_INPUT\n%}\n%x S\n%%\n<S>a GO; return make(p, A);\n";
    let run = nerode_with_input(["import", "-"], file).expect(0);
    assert!(run.stdout.contains(r#"{ name = "A", text = "a" }"#), "{}", run.stdout);
    for expected in ["this macro steers", "`YY_BREAK` is not", "starts in `S`"] {
        assert!(run.stderr.contains(expected) && !run.stderr.contains("YY_INPUT"), "{}", run.stderr);
    }
}

#[test]
fn a_character_that_hides_an_option_is_reported() {
    let import = |line: &str| {
        nerode_with_input(["import", "-"], format!("{line}\n%%\na return A;\n")).expect(0).stderr
    };
    for (line, named) in [
        ("%option noyywrap\u{A0}caseless", "U+00A0"),
        ("%option\u{2003}caseless", "U+2003"),
        ("%option \u{200B}caseless", "U+200B"),
        ("%option\0caseless", "U+0000"),
    ] {
        assert!(import(line).contains(named), "{line:?}");
    }
    assert!(!import("%option outfile=\"é.c\"\tcaseless /* ü */").contains("U+"));
    assert!(import("%option caseles").contains("flex refuses the file"));
}

#[test]
fn nothing_changes_the_tokens_in_silence() {
    let import = |file: &[u8]| nerode_with_input(["import", "-"], file).expect(0);
    let kinds = |file: &[u8], input: &[u8]| {
        let lexer = nerode::lexer::Lexer::new(&import(file).stdout).unwrap();
        lexer.tokens(input).map(|token| lexer.kind_name(token.kind)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(kinds(b"%%\n[a\xE4\xF6]+ return WORD;\n", b"\xE4a\xF6\xC3"), "WORD Error");
    assert_eq!(kinds(b"%%\n\\+ return '+';\nplus return Plus;\n", b"+plus"), "Plus_ Plus");
    assert_eq!(kinds(b"%%\na return f(WORD, YY_START);\nb return YY_START;\n", b"ab"), "WORD Line3");
    assert_eq!(kinds(b"D a b\n%%\n(?x:{D} c) return ABC;\n", b"abc"), "ABC");
    assert_eq!(kinds(b"%option caseless\n%%\n[X-b] return IN;\n", b"xXbB"), "Error IN IN Error");
    assert_eq!(kinds(b"%option posix-compat\n%%\nab{2} return TWICE;\n", b"abab"), "TWICE");
    assert!(import(b"%x S\n%%\na BEGIN(S);\n<S>\"\"/. BEGIN(0);\n").stderr.contains("on an empty token"));
    assert!(import(b"X x*\n%%\nz{X}/xy* return Z;\n").stderr.contains("the end of \"zx\""));
}
