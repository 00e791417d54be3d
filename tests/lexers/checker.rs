//! `nerode check`.

use nerode::lexer::{Finding, Lexer};

use crate::support::Folder;

/// Each finding as `code rule example`.
fn findings(rules: &str) -> Vec<String> {
    described(Lexer::new(&format!("rules = [{rules}]")).unwrap().check().unwrap())
}

fn notes(rules: &str) -> Vec<String> {
    described(Lexer::new(&format!("rules = [{rules}]")).unwrap().notes().unwrap())
}

fn described(found: Vec<Finding>) -> Vec<String> {
    found
        .iter()
        .map(|it| format!("{} {} {}", it.code.name(), it.rule, it.example.as_deref().unwrap_or("-")))
        .collect()
}

fn of_regex(regex: &str) -> Vec<String> {
    findings(&format!("{{ name = 'R', regex = {} }}", toml::Value::from(regex)))
}

#[test]
fn a_rule_that_never_wins_is_found() {
    assert_eq!(
        findings("{ name = 'Id', regex = '[a-z]+' }, { name = 'If', text = 'if' }"),
        ["unreachable-rule If if"]
    );
    assert_eq!(
        findings("{ name = 'A', text = 'a' }, { name = 'B', text = 'b' }, { name = 'C', regex = '[ab]' }"),
        ["unreachable-rule C a"]
    );
    assert_eq!(
        findings(r"{ name = 'A', regex = 'a\B' }, { name = 'B', regex = 'a\w' }"),
        ["unreachable-rule A a"]
    );
    assert_eq!(findings(r"{ name = 'A', regex = 'a\bb' }"), ["unreachable-rule A -"]);
    assert!(
        findings(
            r"{ name = 'A', regex = 'a\B' }, { name = 'B', regex = 'a\w\w' }, { name = 'C', regex = 'a' }"
        )
        .is_empty()
    );
    assert!(
        findings("{ name = 'Id', regex = '[a-z]+', except = 'if' }, { name = 'If', text = 'if' }").is_empty()
    );
    assert!(
        findings("{ name = 'A', text = 'a' }, { name = 'B', text = 'a', allow = ['unreachable-rule'] }")
            .is_empty()
    );
}

#[test]
fn look_around_and_the_end_count_when_rules_compete() {
    let of = |regexes: &[&str]| {
        let rule = |(number, regex)| format!("{{ name = 'R{number}', regex = '{regex}' }},");
        findings(&regexes.iter().enumerate().map(rule).collect::<String>())
    };
    assert_eq!(of(&["a(?=bc)", "abc"]), ["unreachable-rule R0 a"]);
    assert_eq!(of(&["a(?=bc)", "abcd"]), [""; 0]);
    assert_eq!(of(&["a(?=b.)", "a(?=bc)"]), ["unreachable-rule R1 a"]);
    assert_eq!(of(&["a(?=bc)", "a(?=b.)"]), [""; 0]);
    assert_eq!(of(&["(?<!xy)a", "(?<=y)a", "a"]), ["unreachable-rule R2 a"]);
    assert_eq!(of(&["a(?=.b)(?=.c)"]), ["unreachable-rule R0 -"]);
    assert_eq!(of(&["[ab]*a(?=[ab]{40}x)"]), [""; 0]);
    let ends = "{ name = 'A', at_end = true }, { name = 'B', at_end = true }";
    assert_eq!(findings(ends), ["unreachable-rule B "]);

    let lexer =
        Lexer::new(r"rules = [{ name = 'A', regex = '(?s).(?!bc)' }, { name = 'B', regex = '[^a](?=bc)' }]")
            .unwrap();
    assert_eq!((lexer.gaps()[0].example.as_str(), lexer.overlaps().unwrap().len()), ("abc", 0));
}

#[test]
fn a_rule_that_loses_strings_to_no_part_of_itself_gets_a_note() {
    let (name, number) =
        (r"{ name = 'Name', regex = '[a-z0-9_]+' }", "{ name = 'Number', regex = '[0-9]+|#' }");
    assert_eq!(notes(&format!("{name}, {number}")), ["partly-shadowed Number 0"]);
    assert_eq!(notes(&format!("{number}, {name}")), ["partly-shadowed Name 0"]);
    for quiet in [
        format!(r"{{ name = 'Do', regex = 'do\b|x*' }}, {{ name = 'Call', regex = '[a-z]+(?=\()' }}, {name}"),
        format!("{name}, {{ name = 'Never', regex = '[0-9]+' }}"),
        format!("{name}, {{ name = 'Number', regex = '[0-9]+|#', modes = 'other' }}"),
        format!("{name}, {{ name = 'Number', regex = '[0-9]+|#', allow = 'partly-shadowed' }}"),
    ] {
        assert_eq!(notes(&quiet), [""; 0], "{quiet}");
    }
}

#[test]
fn modes_without_an_exit_and_named_groups_get_notes() {
    let with = |rules: &str| notes(&format!("{{ name = 'In', text = '<', push = 'm' }}, {rules}"));
    assert_eq!(
        with("{ name = 'A', text = 'a', modes = 'm', switch = 'm' }"),
        ["mode-without-exit In <", "mode-without-exit A a"]
    );
    let inner = "{ name = 'A', text = 'a', modes = 'm', push = 'n' }, { name = 'B', text = 'b', modes = 'n', pop = true }";
    assert_eq!(with(inner), ["mode-without-exit In <"]);
    for exit in ["pop = true", "switch = 'main'", "push = 'main'"] {
        assert_eq!(with(&format!("{{ name = 'A', text = 'a', modes = 'm', {exit} }}")), [""; 0]);
    }
    assert_eq!(
        notes("{ name = 'A', text = 'a', followed_by = '(?<x>b)' }, { name = 'B', regex = '(b)(?<=b)' }"),
        ["ignored-capture A -"]
    );
}

#[test]
fn notes_fail_neither_a_check_nor_a_build() {
    let folder = Folder::new();
    let spec = folder.write("spec.toml", "rules = [{ name = 'Hex', regex = '#(?P<digits>[0-9]+)' }]");
    assert!(folder.nerode(&["check", "spec.toml"]).expect(0).stderr.contains("note[ignored-capture]"));
    let json = folder.nerode(&["check", "spec.toml", "--json"]).expect(0).json();
    assert_eq!([&json["notes"][0]["code"], &json["notes"][0]["rule"]], ["ignored-capture", "Hex"]);
    nerode::Builder::new(spec).output(folder.path("a.rs")).deny_findings(true).build().unwrap();
}

#[test]
fn a_mode_that_only_a_losing_rule_leads_to_is_found() {
    let rules = "{ name = 'A', text = 'a' }, { name = 'B', text = 'a', push = 'm' }, { name = 'C', text = 'c', modes = ['m'], push = 'm' }";
    assert_eq!(findings(rules), ["unreachable-rule B a", "unreachable-mode C -"]);
    assert!(findings(&rules.replace("'B', text = 'a'", "'B', text = 'b'")).is_empty());
}

#[test]
fn empty_matches_and_unbounded_context_are_found() {
    assert_eq!(of_regex("a*"), ["empty-match R "]);
    assert_eq!(findings(r"{ name = 'F', regex = 'f', followed_by = ' *\(' }"), ["slow-context F f("]);
    assert!(findings(r"{ name = 'F', regex = 'f+', followed_by = ' {0,9}\(|[a&&b]*' }").is_empty());
}

#[test]
fn runaway_tokens_are_found() {
    assert_eq!(of_regex(r"(?s)/\*.*\*/"), ["runaway-token R /**/*/"]);
    assert_eq!(of_regex(r"/\*([^*]|\*[^/])*\*/"), ["runaway-token R /***/*/"]);
    for regex in [
        r#"".*""#,
        "<.+>",
        "(?s)<!--.*-->",
        r#"(?i)b?".*"|'[^']*'"#,
        r#"(?s)""".*""""#,
        r"\{[\w {}]*\}",
        r"(?s)=begin.*=end",
        r"\[\[.*\]\]",
    ] {
        assert!(of_regex(regex).first().is_some_and(|found| found.starts_with("runaway-token")), "{regex}");
    }
}

#[test]
fn ordinary_rules_raise_nothing() {
    for regex in [
        "//.*",
        r"#.*\n",
        r"\p{XID_Start}\p{XID_Continue}*",
        r#""([^"\\]|\\.)*"[a-z]*"#,
        r#""(\\.|[^"])*""#,
        r#""""([^"\\]|\\.|"[^"]|""[^"])*""""#,
        r#"(?s)"""("{0,2}([^"\\]|\\.))*""""{0,2}"#,
        r#"(?s)"""(\\.|[^\\])*?""""#,
        "'([^']|'')*'",
        "('[^']*')+",
        r"/\*([^*]|\*+[^*/])*\*+/",
        r"(?s)/\*.*?\*/",
        r"__\w+__",
        r"(#.*\n)+",
        r#"<([^>"']|"[^"]*"|'[^']*')*>"#,
        r"0x[0-9a-f]+f",
        r"/([a-z]+/)+",
        r"\S+@\S+\.com",
        r"/([^/\\\[]|\\.|\[[^\]]*\])+/",
    ] {
        assert_eq!(of_regex(regex), [""; 0], "{regex}");
    }
}

#[test]
fn hidden_alternatives_are_found() {
    assert_eq!(of_regex("<|<=|'.*?'"), ["hidden-alternative R <="]);
    assert_eq!(of_regex("'.*?'(u|ul)"), ["hidden-alternative R ''ul"]);
    assert_eq!(of_regex("'.*?'|<|<=|."), ["hidden-alternative R <="]);
    assert!(of_regex("<=|<|'.*?'").is_empty() && of_regex("<|<=").is_empty());
}

#[test]
fn check_prints_findings_overlaps_and_gaps() {
    let folder = Folder::new();
    let spec = r#"rules = [
  { name = "Lower", regex = '[a-z]+' },
  { name = "Upper", regex = '[A-Z]+' },
  { name = "Yes", regex = 'y|Y' },
  { name = "Comment", regex = '(?s)/\*.*\*/' },
]"#;
    folder.write("spec.toml", spec);
    let run = folder.nerode(&["check", "spec.toml", "--overlaps", "--gaps"]).expect(1);
    insta::assert_snapshot!(run.stderr + &run.stdout);
    let json = folder.nerode(&["check", "spec.toml", "--json"]).expect(1).json();
    assert_eq!(
        [&json["findings"][0]["code"], &json["findings"][0]["rule"], &json["findings"][0]["example"]],
        ["unreachable-rule", "Yes", "y"]
    );
    assert!(folder.nerode(&["build", "spec.toml"]).expect(0).stderr.contains("warning[runaway-token]"));
}
