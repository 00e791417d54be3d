//! Notes and warnings: they come where a request may be misread, in text and JSON, and nowhere else.

use serde_json::Value;

use crate::support::{Folder, nerode};

/// All that a command says, which must have each of the parts both as text and as JSON.
#[track_caller]
fn says(folder: &Folder, args: &[&str], parts: &[&str]) {
    let text = folder.nerode(args);
    let run = folder.nerode(&[args, &["--json"]].concat());
    let json = run.json();
    assert!(text.status <= 1 && text.status == run.status, "{args:?}: {text:?}");
    let remarks = json["notes"]
        .as_array()
        .into_iter()
        .flatten()
        .chain(json["warnings"].as_array().into_iter().flatten().map(|warning| &warning["message"]));
    let remarks: String = remarks.filter_map(Value::as_str).collect();
    for part in parts {
        assert!(format!("{}{}", text.stdout, text.stderr).contains(part), "{args:?}: {part}: {text:?}");
        assert!(remarks.contains(part), "{args:?}: {part}: {json}");
    }
}

#[track_caller]
fn is_quiet(folder: &Folder, args: &[&str]) {
    let run = folder.nerode(args);
    assert!(run.status <= 1 && run.stderr.is_empty() && !run.stdout.contains("note:"), "{args:?}: {run:?}");
}

/// A use of each command on languages.
fn uses(regex: &str) -> Vec<Vec<&str>> {
    let mut uses =
        vec![vec!["match", regex, "a"], vec!["op", "star", regex], vec!["op", "union", "a", regex]];
    uses.extend(["compile", "info", "words", "classes", "edit"].map(|command| vec![command, regex]));
    uses.extend(["equiv", "subset", "overlap"].map(|command| vec![command, regex, "a"]));
    uses.extend([vec!["words", regex, "--count"], vec!["explain", "equiv", "a", regex]]);
    uses
}

#[test]
fn every_answer_on_an_empty_language_says_so() {
    let folder = Folder::new();
    uses("/^a+$/").iter().for_each(|args| says(&folder, args, &["is empty", "`/…/` literal"]));
    says(&folder, &["equiv", "/^a+$/", "/^b+$/i"], &["both languages are empty"]);
    folder.nerode(&["equiv", "a$b", "a^b", "--certificate", "proof.json"]).expect(0);
    says(&folder, &["verify", "proof.json"], &["automaton 1 is empty", "automaton 2 is empty"]);
    says(&folder, &["verify", "proof.json", "a$b", "a^b"], &["regex 1 is empty: the anchor `$`"]);
    says(&folder, &["words", "(?s).*", "--outside"], &["no string is outside"]);
    folder.write("list.txt", "a\nprice: $5\n");
    let findings = folder.nerode(&["audit", "list.txt", "--json"]).expect(1).json()["findings"].clone();
    assert!(findings[0]["cause"].as_str().unwrap().contains(r"write `\$`"));
}

#[test]
fn an_empty_language_comes_with_its_likely_cause() {
    let folder = Folder::new();
    folder.write("none.csv", "state,a\n->p,p\n");
    folder.write("apart.csv", "state,a,b\n->p,p,q\n*q,q,q\n");
    let cases: [(&[&str], &str); 12] = [
        (&["^x$y$"], "`$` cannot hold with text after it"),
        (&["^(a|b)^c", "--search"], "`^` cannot hold with text before it"),
        (&[r"a\Ab"], r"`\A` cannot hold"),
        (&["/users/$id/"], "the anchor `$`"),
        (&["/^a/g", "--search"], "literal"),
        (&[r#"r"^a$""#], "the quotes"),
        (&[r"a\bb"], r"such as `\b`"),
        (&["d?(a|b)c", "--alphabet", "ab"], "`c` is not in the alphabet"),
        (&["x[a&&b]"], "`[a&&b]` matches no symbol"),
        (&["a∅", "--syntax", "textbook"], "`∅` matches no symbol"),
        (&["-f", "none.csv"], "no accepting state"),
        (&["-f", "apart.csv", "--alphabet", "a"], "no path"),
    ];
    for (operand, cause) in cases {
        says(&folder, &[&["subset"], operand, &["a"]].concat(), &["the left language is empty", cause]);
    }
    for regex in ["^b$", "/a/", "a|[a&&b]", "a$b|c", "(?m)a$\n^b", ""] {
        uses(regex).iter().for_each(|args| is_quiet(&folder, args));
    }
}

#[test]
fn warnings_are_in_every_command_s_json() {
    let folder = Folder::new();
    folder.write("list.txt", "b\nca{2}+\n");
    folder.write("one.re", "a{2}+");
    folder.write("spec.toml", "rules = [{ name = 'A', regex = 'a++' }]");
    folder.write("input.txt", "a");
    let others = [
        vec!["audit", "list.txt"],
        vec!["minimize", "one.re"],
        vec!["check", "spec.toml"],
        vec!["lex", "spec.toml", "input.txt"],
        vec!["build", "spec.toml", "-o", "a.rs", "--check"],
        vec!["words", "a++", "--sample", "1"],
        vec!["classes", "a++", "--separate", "a", ""],
    ];
    uses("a++").iter().chain(&others).for_each(|args| says(&folder, args, &["possessive"]));
    let warning = folder.nerode(&["audit", "list.txt", "--json"]).json()["warnings"][0].clone();
    assert_eq!(
        (&warning["source"], &warning["line"], &warning["column"]),
        (&"list.txt".into(), &2.into(), &6.into())
    );

    folder.write("saved.json", nerode(["compile", "(0+1)*a++", "--json"]).expect(0).stdout);
    folder.nerode(&["equiv", "-f", "saved.json", "(0+1)*a+"]).expect(0);
    assert_eq!(nerode(["info", "a+", "--json"]).json().get("warnings"), None);
}

#[test]
fn verify_gives_the_reader_s_warnings_and_the_alphabet() {
    let folder = Folder::new();
    folder.write("even.csv", "state,a,b,coin\n->*p,q,p,p\nq,p,q,q\n");
    folder.nerode(&["minimize", "even.csv", "--certificate", "proof.json"]).expect(0);
    let line = folder.nerode(&["verify", "proof.json"]).expect(0).stdout;
    assert!(line.contains(r#"over its alphabet, [ab] and "coin","#), "{line}");
    assert_eq!(folder.nerode(&["verify", "proof.json", "--json"]).json()["alphabet"], r#"[ab] and "coin""#);

    folder.nerode(&["equiv", "a€", "a€", "--alphabet", "a€", "--certificate", "proof.json"]).expect(0);
    let forged = folder.read("proof.json").replace(r#""alphabet""#, r#""bytes": true, "alphabet""#);
    folder.write("proof.json", forged);
    says(&folder, &["verify", "proof.json"], &["the moves on € are left out"]);
}

#[test]
fn an_alphabet_that_looks_like_a_class_gets_a_warning() {
    let folder = Folder::new();
    folder.write("list.txt", "a\n");
    for text in ["a-z", "0-9a-f", "[ab]", r"\d", r"\p{Greek}", "α-ω", "a,b", "0, 1", "{a,b}", "a..z", "+,-,a"]
    {
        for args in [&["info", "()"][..], &["random", "--states", "2"], &["audit", "list.txt"]] {
            says(&folder, &[args, &["--alphabet", text]].concat(), &["reads", "--alphabet-class"]);
        }
    }
    says(
        &folder,
        &["equiv", "[a-m]+", "[a-c]+", "--alphabet", "a-z"],
        &[r#"3 characters, "-", "a" and "z""#],
    );
    for text in ["ab", "+-*/", "01-", "-01", "0123456789,.", "[]", "[()]", "ab,", "01-ab", r"ab\"] {
        is_quiet(&folder, &["info", "()", "--alphabet", text]);
    }
}

#[test]
fn an_alphabet_can_be_a_class() {
    let answer =
        nerode(["equiv", "[a-m]+", "[a-c]+", "--alphabet-class", "[a-z]", "--json"]).expect(1).json();
    assert_eq!(answer["witness"], "d");
    let count = |args: &[&str]| {
        nerode([&["info", "(?s).", "--json"], args].concat()).expect(0).json()["count"].clone()
    };
    assert_eq!(count(&["--alphabet-class", "[a-z0-9]"]), "36");
    assert_eq!(count(&["--alphabet-class", r"[^\x00-\x7F]", "--bytes"]), "128");
    let random = |flag, value| nerode(["random", "--states", "4", flag, value]).expect(0).stdout;
    assert_eq!(random("--alphabet-class", "[a-c]"), random("--alphabet", "abc"));
    for bad in ["a-z", "[a-z]+", "[a-", "", "[a&&b]"] {
        assert!(
            nerode(["info", "a", "--alphabet-class", bad]).expect(2).stderr.contains("--alphabet-class:1:")
        );
    }
    nerode(["info", "a", "--alphabet-class", "[ab]", "--alphabet", "ab"]).expect(2);
}

#[test]
fn default_lengths_widen_only_when_they_hold_too_few_strings() {
    let draw = |args: &[&str]| nerode([&["words", "--raw", "--sample"], args].concat()).expect(0).stdout;
    for (count, regex) in [("4", r"(https://[a-z]+\.com)?"), ("1", "([a-z]{30})*"), ("3", "a|b|[a-z]{40,}")] {
        assert!(draw(&[count, regex]).lines().all(|word| word.len() > 12), "{regex}");
    }
    for regex in ["a*", "[ab]*", "x|y|z|w|a{20,}"] {
        let last = if regex.starts_with('x') { "11" } else { "10" };
        assert_eq!(draw(&["4", regex]), draw(&["4", regex, "--max-length", last]));
    }
    assert_eq!(draw(&["2", "(a{20})*", "--max-length", "10"]), "\n\n");
    assert!(nerode(["words", "(a{20})*", "--count"]).expect(0).stdout.contains("20\t1\n"));
}

#[test]
fn samples_and_counts_say_when_a_class_follows_unicode() {
    let folder = Folder::new();
    for job in [&["words", "--sample", "2"][..], &["words", "--count"], &["info"]] {
        for regex in [r"\d{2}", r"[\w.]", r"a\s", "(?i)k"] {
            says(&folder, &[job, &[regex]].concat(), &["follow Unicode"]);
        }
        let plain: [&[&str]; 8] = [
            &["[0-9]"],
            &[r"(?-u:\d)é"],
            &[r"\d", "--bytes"],
            &[r"\d", "--alphabet", "01"],
            &["."],
            &[r"\p{Greek}"],
            &["(?i)a"],
            &[r"[\\dé]"],
        ];
        plain.iter().for_each(|operand| is_quiet(&folder, &[job, operand].concat()));
    }
}

#[test]
fn search_says_when_it_changes_a_file() {
    let folder = Folder::new();
    folder.nerode(&["compile", "--search", "abb$", "-o", "a.json"]).expect(0);
    for job in [&["equiv"][..], &["subset"], &["overlap"], &["op", "xor"], &["explain", "equiv"], &["match"]]
    {
        says(
            &folder,
            &[job, &["--search", "-f", "a.json", "abb$"]].concat(),
            &["file a.json too", "compile --search"],
        );
    }
    says(&folder, &["equiv", "-f", "a.json", "abb$"], &["saved with `--search`"]);
    folder.nerode(&["compile", "--search", "^ab", "--alphabet", "ab", "-o", "a.csv"]).expect(0);
    says(&folder, &["equiv", "--search", "-f", "a.csv", "ab", "--alphabet", "ab"], &["file a.csv too"]);

    folder.nerode(&["compile", "--search", "(a|a)bb$", "-o", "b.json"]).expect(0);
    folder.nerode(&["equiv", "-f", "a.json", "-f", "b.json"]).expect(0);
    folder.nerode(&["compile", "--search", "abb", "-o", "anywhere.json"]).expect(0);
    folder.write("pets.words", "cat\ndog\n");
    is_quiet(&folder, &["equiv", "--search", "-f", "anywhere.json", "abc"]);
    is_quiet(&folder, &["equiv", "--search", "-f", "pets.words", "cat|dog"]);
    is_quiet(&folder, &["match", "--search", "-f", "pets.words", "a cat"]);
}

#[test]
fn textbook_notation_is_noticed_by_what_it_uses() {
    let folder = Folder::new();
    for (regex, sign) in
        [("(0+1)*01", "`+`"), ("(a|ε)b", "`ε`"), ("a + b", "`+`"), ("(0+10)*", "`+`"), ("a∪b", "`∪`")]
    {
        uses(regex).iter().for_each(|args| says(&folder, args, &["--syntax textbook", sign]));
    }
    assert!(!nerode(["equiv", "(a|ε)b", "a?b"]).expect(1).stdout.contains("`+`"));
    says(&folder, &["equiv", "a b", "ab"], &["a space"]);
    for regex in
        ["a+b", "(go+gle)", "(ab+c)", r"(\d+a)*", "(a+b|c)*", "καλημέρα|γεια", "λx", "α|ε", r"1 \+ 1"]
    {
        is_quiet(&folder, &["compile", regex]);
    }
    is_quiet(&folder, &["compile", "(0+1)*01", "--syntax", "textbook"]);
}
