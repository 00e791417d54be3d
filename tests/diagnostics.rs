//! What bad input is told.

use crate::support::{Folder, nerode};

fn spec_errors(spec: &str) -> String {
    let folder = Folder::new();
    folder.write("spec.toml", spec);
    folder.nerode(&["build", "spec.toml"]).expect(2).stderr
}

#[test]
fn all_of_a_spec_s_errors_come_at_once() {
    insta::assert_snapshot!(spec_errors(
        r#"input = "byte"
rules = [
  { name = "Ahead", regex = 'if(?!\s*\w)' },
  { name = "Back", regex = "(\"|')é\\w*\\1" },
  { name = "Atomic", regex = '(?>a+)b' },
  { name = "Typo", regx = 'a', skip = "yes" },
  { name = "Self", regex = 'a++(?&digts)' },
  { name = "Self", text = "x", push = "strng" },
  { name = "Lazy", regex = 'a*?', except = 'b', modes = ["string"] },
  { text = "y", regex = '(?u)\p{Klingon}' },
]

[define]
digits = '''(?x)
    [0-9]+
    [z-a]'''
ping = '(?&pong)'
pong = 'x(?&ping)'
"#
    ));
}

#[test]
fn toml_s_own_errors_say_what_to_write() {
    insta::assert_snapshot!(
        spec_errors("rules = [{ name = \"A\", regex = \"\\d+\" }]")
            + &spec_errors("")
            + &spec_errors("[[rules]\n")
    );
}

#[test]
fn a_regex_s_errors_point_into_it() {
    let long = format!("{}\x1b[2J(?>é){}", "a".repeat(500), "b".repeat(500));
    let all: String =
        ["*", r"a\Z", r"(?-u)\xFF", &long].map(|regex| nerode(["info", regex]).expect(2).stderr).concat();
    insta::assert_snapshot!(all + &nerode(["info", "a++"]).expect(0).stderr);
}

#[test]
fn a_limit_names_itself_and_its_cause() {
    let states = nerode(["info", "x|(a|b)*a(a|b){12}", "--max-states", "1000"]).expect(3);
    insta::assert_snapshot!(states.stderr + &nerode(["info", "b((a{1000}){1000}){1000}c"]).expect(3).stderr);
}

#[test]
fn a_definition_s_use_is_only_text_inside_a_class() {
    let lexer = nerode::lexer::Lexer::new(
        "rules = [{ name = 'A', regex = '[(?&x)](?&x){2}', ignore_case = true }]\ndefine.x = 'a|b'",
    )
    .unwrap();
    assert_eq!(lexer.tokens(b"&aB:aa").map(|token| token.end).collect::<Vec<_>>(), [3, 4, 5, 6]);
}
