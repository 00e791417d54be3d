//! The commands with dialects, as a user runs them.

use serde_json::{Value, json};

use crate::support::{Folder, fixture, nerode, nerode_with_input};

/// A command line with spaces between its arguments.
fn run(line: &str) -> crate::support::Run {
    nerode(line.split(' '))
}

#[test]
fn the_shared_cases_hold() {
    let cases: Vec<Value> = serde_json::from_str(&fixture("cases/dialects.json")).unwrap();
    for case in &cases {
        let text = |key: &str| case[key].as_str().unwrap();
        let flags = [
            &["--json", "--syntax", text("syntax")][..],
            if case["search"] == true { &["--search"] } else { &[] },
        ]
        .concat();
        let run = |command: &str, rest: &[&str]| nerode([&[command][..], &flags, rest].concat());
        if case["refused"] == true {
            assert!(run("info", &["-e", text("regex")]).expect(2).stderr.contains("┌─"), "{case}");
        } else if case["a"].is_string() {
            let answer = run("equiv", &["-e", text("a"), "-e", text("b")]).json();
            let length = answer["witness"].as_str().map(|witness| witness.chars().count());
            assert_eq!(
                (&answer["holds"], &json!(length)),
                (&case["expected"], &case["witness_length"]),
                "{case}"
            );
        } else {
            for (key, expected) in [("matches", true), ("rejects", false)] {
                let words = case[key].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
                let answer =
                    run("match", &["-e", text("regex"), "--"].into_iter().chain(words).collect::<Vec<_>>())
                        .json();
                assert!(
                    answer["words"].as_array().unwrap().iter().all(|it| it["matches"] == expected),
                    "{case}: {answer}"
                );
            }
        }
    }
}

#[test]
fn a_difference_names_its_construct_and_can_be_pasted() {
    for (line, expected) in [
        (r"python,javascript \d+ /\d+/", r"`\d` matches U+0660 in Python, and not in JavaScript"),
        (r"python,go \d+ [0-9]+", r"`\d` matches U+0660 in Python, and not in Go"),
        (r"javascript,pcre /k/i (?i)k", "`k` matches U+212A in PCRE, and not in JavaScript"),
        (r"javascript,go /[^a]/ [^a]", "without the flag `u`, JavaScript sees U+10000 as two characters"),
        (r"python,go --search \bx \bx", r#"here `\b` holds before "x" in Go, and not in Python"#),
        (r"python,go x{,2} x{,2}", "`x{,2}` means one thing in Python, and another in Go"),
        (r"python,javascript . /./u", r#"only left:  "\r""#),
        (r"python,pcre \x85|a a", r#""\u0085" in Python, "\x{85}" in PCRE"#),
    ] {
        let shown = run(&format!("equiv --syntax {line}")).expect(1).stdout;
        assert!(shown.contains(expected), "{line}: {shown}");
    }
}

#[test]
fn each_dialect_has_its_own_unicode_until_two_meet() {
    // This digit came with version 15.
    for (syntax, status) in [("python", 1), ("go", 0), ("regex", 0)] {
        nerode(["match", "--syntax", syntax, if syntax == "go" { r"\p{Nd}" } else { r"\d" }, "\u{11F50}"])
            .expect(status);
    }
    assert!(
        run(r"equiv --syntax python,javascript \d /\p{Nd}/u")
            .expect(0)
            .stdout
            .contains("Python has Unicode 14")
    );
    assert!(!run("equiv --syntax python,javascript a /a/").expect(0).stdout.contains("Unicode"));
}

#[test]
fn a_search_for_words_finds_each_whole() {
    let searched = ["--search", "--emit-syntax", "python"];
    assert_eq!(nerode([&["op", "union", "c", "cpp", "r"][..], &searched].concat()).stdout, "c(?:pp)?|r\n");
    let listed = [&["compile", "-f", "-", "--from", "words"][..], &searched].concat();
    assert_eq!(crate::support::nerode_with_input(listed, "c\ncpp\nr\n").stdout, "c(?:pp)?|r\n");
}

#[test]
fn advice_fits_the_dialect() {
    let cases: [(&[&str], &str); 10] = [
        (&["compile", "--syntax", "python", r"r'\d+'"], "between the quotes"),
        (&["equiv", "--syntax", "python", r"a\z", "b"], r"is `\Z`"),
        (&["equiv", "--syntax", "python", r"\p{L}", "b"], "pass `--syntax pcre` or `--syntax go`"),
        (&["equiv", "--syntax", "javascript", "(?P<n>a)", "b"], "`(?<name>…)`"),
        (&["compile", "--syntax", "pcre", r"/\d+px/i"], "leave out delimiters"),
        (&["compile", "--syntax", "javascript", r"/\d+/g;"], "after its flags"),
        (&["compile", "--syntax", "pcre", "foo(?=bar)"], "pass `--search`"),
        (
            &["equiv", "--syntax", "python,javascript", "--matches", "(?:|a)*", "/(?:|a)*/"],
            "can read nothing",
        ),
        (
            &["equiv", "--syntax", "python,javascript", "--captures", "(?:(a)|b)+", "/(?:(a)|b)+/"],
            "empties the groups",
        ),
        (&["explain", "thompson", "--syntax", "pcre", "(?>a|ab)c"], "no atomic groups"),
    ];
    for (args, expected) in cases {
        let run = nerode(args);
        assert!((run.stdout.clone() + &run.stderr).contains(expected), "{args:?}: {run:?}");
    }
    let ported = nerode(["equiv", "--syntax", "python,javascript", r"ab\Z", "/ac$/"]).expect(1).stdout;
    assert!(!ported.contains("note"), "{ported}");
}

#[test]
fn a_newcomer_is_told_the_flag() {
    for (line, status, expected) in [
        ("info /ab+/g", 0, "pass `--syntax javascript`"),
        (r"info /\cA{,/i", 2, "pass `--syntax javascript`\n"),
        (r"info a\Z", 2, "pass `--syntax python` or `--syntax pcre`"),
        (r"info \Qa\E", 2, "pass `--syntax pcre` or `--syntax go`"),
        ("info a++", 0, "`--syntax pcre`"),
        ("equiv --syntax go,go,go a a", 2, "3 values for 2 operands"),
        ("info --syntax go --bytes a", 2, "leave out `--bytes`"),
        ("compile a --emit dot --emit-syntax go", 2, "only with `--emit regex`"),
        ("compile .+ --emit-syntax textbook", 2, "`--alphabet`"),
        ("info --syntax pcre (a(?1)?)", 2, "recursion is not regular"),
        ("compile --syntax javascript /a.{2}/ --emit-syntax go", 0, "the flag `u`"),
        ("compile --syntax javascript /[^a]{0,30}/ --emit-syntax pcre", 0, "may be too large"),
        ("equiv --captures --syntax python (?:(a)|b)*+ a", 2, "Python gets wrong"),
        ("equiv --matches --syntax textbook a a", 2, "no engine"),
        ("equiv --captures (?<=(a))b (?<=(a|a))b", 2, "the groups in a look-behind"),
    ] {
        let said = run(line).expect(status).stderr;
        assert!(said.contains(expected), "{line}: {said}");
    }
    assert_eq!(run("info /usr/bin/").expect(0).stderr, "");
}

#[test]
fn results_keep_their_operands_structure() {
    let words = ["one", "two", "six", "ten", "red", "blue", "cat", "dog", "fox", "gnu"]
        .map(|word| format!(".*{word}.*"));
    assert!(run(&format!("op union {} --emit regex", words.join(" "))).expect(0).stdout.len() < 60);
    for (line, expected) in [
        ("op intersect .*foo.* .*bar.* --emit regex", ".*(foo.*bar|bar.*foo).*"),
        (r"op difference \w+ if|else|while --syntax python --emit regex", r"(?!(?:if|else|while)\Z)\w+"),
        ("op union --search foo ba[rz]+ --emit-syntax javascript", "/foo|ba[rz]+/"),
        ("op concat a$ ^b --syntax go --emit regex", "ab"),
        ("compile --search a+b --syntax go --emit regex", r"[\s\S]*a+b[\s\S]*"),
        (
            r"compile --search \bcat\b --syntax python --emit-syntax go",
            r"(?:^|[^\p{L}\p{N}_])cat(?:[^\p{L}\p{N}_]|$)",
        ),
        ("compile --search ^a+$ --syntax python --emit-syntax go", r"^a+\n?$"),
        ("compile c|cpp|r --emit regex", "c(pp)?|r"),
        (r"compile [^\s\S] --emit-syntax textbook", "∅"),
    ] {
        assert_eq!(run(line).expect(0).stdout.trim_end(), expected, "{line}");
    }
}

#[test]
fn files_of_patterns_take_dialects() {
    let folder = Folder::new();
    folder.write("word.re", "(?x) a+  # some\r\n b++\r\n");
    folder.nerode(&["equiv", "--syntax", "python,go", "-f", "word.re", "a+b+"]).expect(0);
    let audit =
        nerode_with_input(["audit", "-", "--syntax", "javascript", "--json"], "/[a-z]+/i\r\n/ABC/\r\n")
            .expect(1);
    assert_eq!(audit.json()["findings"][0]["by"], json!([1]));
}

#[test]
fn an_unordered_audit_finds_what_can_go_together() {
    let lines = ["ad", "a[a-z]", "a[a-m]|b", "a[n-z]|c", "b|a[a-m]", "x", "x|y", r"[^\s\S]"];
    let answer =
        nerode_with_input(["audit", "-", "--unordered", "--json"], lines.join("\n")).expect(1).json();
    let found: Vec<Value> = answer["findings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["line"], it["code"], it["by"]]))
        .collect();
    let expected = json!([
        [1, "shadowed", [3, 4]],
        [2, "shadowed", [3, 4]],
        [5, "equal", [3]],
        [6, "shadowed", [7]],
        [8, "empty", []]
    ]);
    assert_eq!(json!(found), expected);
    let kept = [3, 4, 7].map(|line| lines[line - 1]);
    nerode::assert_equiv(&lines.join("|"), &kept.join("|"));
    nerode_with_input(["audit", "-", "--unordered"], kept.join("\n")).expect(0);
}

#[test]
fn the_json_of_matches_counts_characters() {
    for (line, left, right) in [
        ("--captures --syntax javascript,python (a*)* (a*)*", json!([[0, 0], null]), json!([[0, 0], [0, 0]])),
        ("--matches é(b) é(b)c", json!([[0, 2], [1, 2]]), json!(null)),
        ("--matches --syntax javascript /./ /./u", json!([[0, 0.5]]), json!([[0, 1]])),
        ("--captures (a) a", json!([[0, 1], [0, 1]]), json!([[0, 1]])),
    ] {
        let answer = run(&format!("equiv --json {line}")).expect(1).json();
        assert_eq!([&answer["left"], &answer["right"]], [&left, &right], "{line}");
    }
    run("equiv --matches (a) a").expect(0);
    assert_eq!(run("equiv a|ab ab|a --json").expect(0).json()["notes"].as_array().unwrap().len(), 1);
}
