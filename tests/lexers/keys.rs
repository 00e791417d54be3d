//! Look-around, `at_end`, `bom`, `errors`, `kinds` and `doc`, on cases that are worked out by hand.

use nerode::lexer::{Code, Lexer, RuleBuilder, SpecBuilder};
use serde_json::json;

use super::engines::{Case, fast, replay_on_interpreter, write_c};
use crate::support::{Folder, nerode_with_input};

const SPACE: &str = r"{ name = 'Space', regex = '\s', skip = true }";
const WORD: &str = "{ name = 'Word', regex = '[a-z]+' }";

/// `tokens` has `Kind:text` for each, with `|` between them. They are found in the input in order.
fn case(top: &str, rules: &str, samples: &[(&str, &str)]) -> Case {
    let mut case = Case::new(format!("{top}\nrules = [{rules}]"));
    for (input, tokens) in samples {
        let mut end = 0;
        let token = |token: &str| {
            let (name, text) = token.split_once(':').unwrap();
            let kind = (0..case.lexer.kind_count()).find(|&kind| case.lexer.kind_name(kind) == name).unwrap();
            let start = if text.is_empty() { input.len() } else { end + input[end..].find(text).unwrap() };
            end = start + text.len();
            (kind, start, end)
        };
        let tokens = tokens.split_terminator('|').map(token).collect();
        case.samples.push((input.as_bytes().to_vec(), tokens));
    }
    case
}

pub fn cases() -> Vec<Case> {
    vec![
        case(
            "",
            &format!(
                r"{{ name = 'Real', regex = '\d+\.(?!\.|\pL)\d*' }}, {{ name = 'Whole', regex = '\d+' }},
                  {{ name = 'Dots', regex = '\.\.?' }}, {{ name = 'Member', regex = '(?<=[^.]\.)[a-z]+' }},
                  {{ name = 'For', text = 'for' }}, {WORD}, {SPACE},
                  {{ name = 'Text', regex = '<(?:(?!%\}}>)(?s:.))*' }}, {{ name = 'Close', regex = '%(?=\}}>)' }}"
            ),
            &[
                ("7. 8..for 9.for 1.", "Real:7.|Whole:8|Dots:..|For:for|Whole:9|Dots:.|Member:for|Real:1."),
                (".for<é%}%%}>", "Dots:.|For:for|Text:<é%}%|Close:%|Error:}|Error:>"),
            ],
        ),
        case(
            "bom = 'skip'\nerrors = 'merge'",
            &format!(
                r"{{ name = 'First', regex = '\A#(?<!..)' }}, {WORD}, {SPACE}, {{ name = 'Error', regex = '`[a-z]*' }},
                  {{ name = 'Open', text = '(', modes = '*', push = 'list' }},
                  {{ name = 'Close', text = ')', modes = ['main', 'list'], pop = true }},
                  {{ name = 'Unclosed', at_end = true, modes = 'list' }}, {{ name = 'End', at_end = true, modes = '*' }}"
            ),
            &[
                ("", "End:"),
                ("\u{FEFF}", "End:"),
                ("\u{FEFF}##\u{FEFF}é a", "First:#|Error:#\u{FEFF}é|Word:a|End:"),
                ("?`a?) ? ?", "Error:?|Error:`a|Error:?|Error:)|Error:?|Error:?|End:"),
                ("(()a b", "Open:(|Open:(|Close:)|Error:a b|Unclosed:"),
            ],
        ),
    ]
}

/// A run of errors, at each place of which a scan runs to the end and fails.
pub fn long_error() -> Case {
    let mut case = Case::new("errors = 'merge'\nrules = [{ name = 'Run', regex = 'u+w' }]".to_owned());
    case.samples.push((vec![b'u'; 300_000], vec![(1, 0, 300_000)]));
    case
}

#[test]
fn the_cases_give_their_tokens() {
    replay_on_interpreter(&cases());
}

#[test]
fn look_around_is_found_wherever_it_opens_and_nowhere_else() {
    for (regex, input, end) in [
        (r"[(?!-/]+", "(?.=", 3),
        (r"\(?=a", "=a", 2),
        (r"(?x) a ( ?= b )  # (?!", "ab", 1),
        (r"a(?!-)[(?<=]", "a<", 2),
        (r"(?U)a(?<=a)b+?", "abbb", 4),
        (r".+(?<=#.{0,80})x", "a##bxy", 5),
        (r"(?=a??b)[ab]+|x", "abab", 4),
    ] {
        let lexer = Lexer::new(&format!("rules = [{{ name = 'A', regex = '{regex}' }}]")).unwrap();
        let token = lexer.tokens(input.as_bytes()).next().unwrap();
        assert_eq!((token.kind, token.end), (0, end), "{regex}");
    }
}

#[test]
fn a_misused_key_is_refused_with_advice() {
    for (top, rule, expected) in [
        ("", r"name = 'A', regex = 'a(?=\s*\()'", "`followed_by`"),
        ("", r"name = 'A', regex = '(?<!b+)a'", "look-behind has no bound"),
        ("", r"name = 'A', regex = 'a', except = '(?=(?!b*c))a'", "look-ahead has no bound"),
        ("", "name = 'A', at_end = true, text = 'a'", "has no `text`"),
        ("", "name = 'A', at_end = false", "does not say what it matches"),
        ("", "name = 'A', eof = true", "did you mean `at_end`"),
        ("bom = 'strip'", "name = 'A', text = 'a'", "\"keep\" or \"skip\""),
        ("errors = true", "name = 'A', text = 'a'", "must be a string"),
        ("kinds = ['A']", "name = 'A', text = 'a'", "a kind already"),
        ("kinds = ['B', 'B']", "name = 'A', text = 'a'", "twice"),
        ("kinds = ['Error']", "name = 'A', text = 'a'", "always the last"),
        ("kinds = ['a b']", "name = 'A', text = 'a'", "cannot be the name"),
    ] {
        let error = Lexer::new(&format!("{top}\nrules = [{{ {rule} }}]")).unwrap_err();
        assert!(error.diagnostics().len() == 1 && error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn kinds_follow_those_of_the_rules_and_error_stays_last() {
    let lexer =
        Lexer::new(&format!("kinds = ['Tree', 'Leaf']\nrules = [{{ name = 'Error', text = '?' }}, {WORD}]"))
            .unwrap();
    let names: Vec<&str> = (0..lexer.kind_count()).map(|kind| lexer.kind_name(kind)).collect();
    assert_eq!(names, ["Word", "Tree", "Leaf", "Error"]);
    assert_eq!(lexer.tokens(b"?").next().unwrap().kind, 3);
}

#[test]
fn lex_names_a_byte_order_mark_and_explains_the_new_rules() {
    let folder = Folder::new();
    let lex = |top: &str, flag: &str, input: &str| {
        let rules = format!(
            "{WORD}, {{ name = 'Ask', regex = '[?](?=a)' }}, {{ name = 'Error', text = '?' }}, {{ name = 'End', at_end = true }}"
        );
        nerode_with_input(["lex", flag, &folder.write("a.toml", format!("{top}\nrules = [{rules}]"))], input)
    };
    let named = lex("", "--json", "\u{FEFF}a").expect(1);
    assert!(named.stderr.contains("bom = \"skip\"") && named.stdout.contains("byte order mark"));
    assert_eq!(lex("bom = 'keep'", "--json", "\u{FEFF}a").expect(1).stderr, "");
    let skipped = lex("bom = 'skip'", "--json", "\u{FEFF}a").expect(0).stdout;
    let first: serde_json::Value = serde_json::from_str(skipped.lines().next().unwrap()).unwrap();
    assert_eq!(first, json!({ "kind": "Word", "start": 3, "end": 4, "line": 1, "column": 1, "text": "a" }));
    let why = lex("", "--why", "?").expect(1).stdout;
    assert!(why.contains("Ask (line 2) reads \"?\", but what follows fails an assertion"), "{why}");
    assert!(
        why.contains("wins: it is the only match") && why.contains("the input ends here, and End"),
        "{why}"
    );
}

const HOSTILE_DOC: &str = "Costs $1: `a<b>` */ #error /* ??/ ???/\n\n```\npanic!()\n```\n\n    panic!()\n\
    - [link] <b>x</b>\nlazy http://example.com \u{202E}\r\0 {\n} \\";

#[test]
fn a_doc_reaches_the_enums_as_text() {
    let rules = [RuleBuilder::text("A", "a").doc(HOSTILE_DOC), RuleBuilder::text("A", "b").doc("Or a `b`.")];
    let case = Case::new(SpecBuilder::new().rules(rules).kinds(["Tree"]).to_string());
    let (folder, code) = (Folder::new(), case.lexer.to_rust(&fast()));
    assert!(code.contains("/// Costs $1: `a<b>`") && code.contains("///\n    /// Or a `b`.\n    A,"));
    folder.write("lib.rs", code);
    folder.run("rustdoc", &["--edition=2024", "-Dwarnings", "lib.rs"]).expect(0);
    let page = folder.read("doc/lib/enum.TokenKind.html");
    for text in ["<code>a&lt;b&gt;</code> */ #error /* ??/", "- [link] &lt;b&gt;x&lt;/b&gt;", "```"] {
        assert!(page.contains(text), "{text}");
    }
    assert!(
        folder
            .run("rustdoc", &["--edition=2024", "--test", "lib.rs"])
            .expect(0)
            .stdout
            .contains("running 0 tests")
    );
    write_c(&folder, &[&case], &fast());
    assert!(folder.read("lexer0.h").contains("/* Costs $1:"));
    folder
        .run("cc", &["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only", "lexer0.c"])
        .expect(0);
}

#[test]
fn a_spec_that_is_built_in_code_has_every_key_and_any_text() {
    let odd = "'\"\\\n\0\u{202E}é''' #";
    let spec = SpecBuilder::new().skip_bom().merge_errors().max_depth(3).max_depth(1).kinds(["Tree"]);
    let spec = spec
        .derive(["PartialOrd"])
        .attributes(["repr(u8)"])
        .allow([Code::EmptyMatch])
        .define("letter", "[a-z]");
    let spec = spec.rules([
        RuleBuilder::text("Odd", odd).doc(odd).push("inner"),
        RuleBuilder::regex("Call", "(?&letter)*").ignore_case().except("if").followed_by(r"\("),
        RuleBuilder::text("Space", " ").modes(["*"]).skip().allow([Code::PartlyShadowed]),
        RuleBuilder::text("Back", "<").modes(["inner"]).pop(),
        RuleBuilder::text("Over", "(").switch("inner"),
        RuleBuilder::at_end("End").modes(["inner"]),
    ]);
    let (lexer, input) = (spec.compile().unwrap(), format!("\u{FEFF}{odd} <??aB("));
    let kinds: Vec<&str> = lexer.tokens(input.as_bytes()).map(|token| lexer.kind_name(token.kind)).collect();
    assert_eq!(kinds, ["Odd", "Back", "Error", "Call", "Over", "End"]);
    assert!(lexer.check().unwrap().is_empty());
    let error = SpecBuilder::new().bytes().rule(RuleBuilder::regex("Bad", r"(?u:\b)")).compile().unwrap_err();
    assert!(error.to_string().contains(r"{ name = 'Bad', regex = '(?u:\b)' }"), "{error}");
}
