//! Files as people write them, and what is said about faulty ones.

use nerode::formats::{Automaton, Format, Labels, ReadOptions};
use nerode::{Dfa, Limits, Regex, Source, Universe};
use serde_json::{Value, json};

use super::{assert_language, read_as};
use crate::support::{Folder, fixture, nerode, nerode_with_input};

fn guessed(bytes: impl Into<Vec<u8>>) -> Automaton {
    let source = Source::decode("file", bytes.into()).unwrap();
    Automaton::read(&source, Format::guess(&source), &ReadOptions::default()).unwrap()
}

fn jflap(labels: &[&str]) -> String {
    let transition =
        |label: &&str| format!("<transition><from>0</from><to>1</to><read>{label}</read></transition>");
    let transitions: String = labels.iter().map(transition).collect();
    format!(
        r#"<structure><type>fa</type><state id="0"><initial/></state><state id="1"><final/></state>{transitions}</structure>"#
    )
}

#[test]
fn one_table_in_many_ordinary_forms() {
    let forms = [
        "     0  é\n-> p  p  {p,q}\n * q  -  -\n",
        "Exercise 3, part b\n\nδ\t0\té\r\n→p\tp\tp,q\r\n\r\n*q\t∅\t∅\r\n",
        "\u{feff}state;0;é\n>p;p;\"{p,q}\"\n;;\n*q;;\n",
        "state,0,é\r->p,p,{p,q}\r*q,,\r",
        "# Title\n\n| State | 0 | é |\n|---|:-:|---|\n| → **p** | p | {p, q} |\n| \\*q | – | – |\n\nSome prose.\n",
        "é,0,state\n\"p,q\",p,> p\n,,* q\n",
        "state,0,e\u{301},Remarks\n> é,e\u{301},\"é,q\",fine\n* q,,,the end\n",
        "state,0,é,start,accepting\np,p,p q,yes,no\nq,,,no,yes\n",
    ];
    forms.iter().for_each(|form| assert_language(&guessed(*form), "[0é]*é", form));
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(forms[1].encode_utf16()).flat_map(u16::to_le_bytes).collect();
    assert_language(&guessed(utf16), "[0é]*é", "UTF-16");
    assert_language(&guessed(b"state;0;\xE9\r\n>p;p;{p,q}\r\n*q;;\r\n"), "[0é]*é", "Windows-1252");
    assert_language(
        &guessed("  [^a] a ε\n> p p - q\n> r - q -\n* q - - -"),
        "[^a]*|a",
        "classes and two starts",
    );
}

#[test]
fn jflap_labels_mean_what_jflap_says_unless_asked() {
    let file = jflap(&["ab", "", "[0-9]", "x,y", "λ"]);
    let standard = read_as(&file, Format::Jflap).unwrap();
    assert_language(&standard, "ab||[0-9]|x,y|λ", "standard");
    assert_eq!(
        standard.warnings().iter().filter(|warning| warning.to_string().contains("--labels lists")).count(),
        2
    );
    let lists = Automaton::read(
        &Source::new("file", file),
        Format::Jflap,
        &ReadOptions::default().labels(Labels::Lists),
    );
    assert_language(&lists.unwrap(), "ab||[0-9xy]", "lists");
}

#[test]
fn a_written_range_does_not_rely_on_empty_moves_after_it() {
    let written = nerode(["compile", "[0-9]+|x", "--stage", "nfa", "--emit", "jff"]).expect(0).stdout;
    // In state 3 the digit has been read, and empty moves lead on to 2, 4 and 7.
    assert_eq!(written.matches("<read>[0-9]</read>").count(), 4);
}

#[test]
fn what_may_be_misread_is_said() {
    let cases = [
        ("0\t0\t@_IDENTITY_SYMBOL_@\n0\n", "does not mention"),
        ("0\t1\t@P.A.B@\n1\n", "flag diacritic"),
        ("digraph { subgraph F { a } subgraph F { b } }", "second time"),
        ("state,a,Σ\n>*p,p,p\n", "read as one symbol"),
        ("state;0,...\n>*p;p\n", "is no symbol"),
        ("  a b\n> A A B\n B B A\nFinal: A C\n", "\"C\" has no row"),
        ("State 0 1 Output\n->A B A 0\n*B B A 2\n", "\"0\" has no row"),
    ];
    for (file, expected) in cases {
        let said = nerode_with_input(["info", "-f", "-"], file).stderr;
        assert!(said.contains(expected), "{file}\n{said}");
    }
    assert_language(&guessed("0\t1\t97 97\n1\n"), "a", "tabs and spaces");
}

#[test]
fn dot_as_people_write_it() {
    let forms = [
        r#"digraph { node [shape=doublecircle]; b; node [shape=circle]; "" [shape=none]; "" -> a; a -> a [label="0,1"]; a -> b [label=1] }"#,
        r#"strict digraph G { s [style=invis] edge [label="1"] s -> a [label=""]; a -> b; a -> a [label=<0, 1>]; { node [peripheries=2] c } b [shape="doublecircle"] }"#,
        "// comment\nDIGRAPH { init [shape=point] init -> a:n /* x */ a -> {a b} [label=1] a -> a [label=0] b [peripheries=2] }",
    ];
    forms.iter().for_each(|form| assert_language(&guessed(*form), "[01]*1", form));
    let turned = r#"digraph { s [shape=point] s -> p; q [shape=doublecircle] q -> p [xlabel="&alpha;", dir=back] q -> r [label=b, dir=both] }"#;
    assert_language(&guessed(turned), "α(bb)*", "arrowheads");
}

#[test]
fn att_labels_are_code_points_symbols_or_in_a_table() {
    assert_language(&guessed("7 4000000000 97\n4000000000 7 0\n4000000000\n"), "a+", "three columns");
    assert_language(&guessed("0\t1\ta\ta\n1\t0\t@0@\t@0@\n1\n"), "a+", "foma");
    let options = ReadOptions::default().att_symbols(Source::new("symbols", "<eps> 0\na 1\n"));
    let numbered = Automaton::read(&Source::new("file", "0 1 1 1\n1 0 0 0\n1 0\n"), Format::Att, &options);
    assert_language(&numbered.unwrap(), "a+", "a symbol table");
}

#[test]
fn a_word_list_gives_the_dfa_of_its_alternation() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let word = |rng: &mut fastrand::Rng| {
            (0..rng.usize(0..6)).map(|_| rng.choice(['a', 'b', 'é']).unwrap()).collect::<String>()
        };
        let words: Vec<String> = (0..rng.usize(1..30)).map(|_| word(&mut rng)).collect();
        let built =
            Dfa::from_words(words.iter().map(String::as_str), &Universe::unicode(), &Limits::default());
        assert!(built.unwrap() == Regex::new(&words.join("|")).unwrap().minimal_dfa().unwrap(), "{words:?}");
    }
    assert_language(&read_as("b\r\n\r\na.\r\n", Format::Words).unwrap(), r"b|a\.", "words are not regexes");
}

#[test]
fn faults_are_pointed_at() {
    let files = [
        ("no-start.txt", "   a\n p  q\n*q  q\n".to_owned()),
        ("faults.txt", "      a   b\n-> q0  q1  q22\n * q1  q0\n   q2  -   -\n   q2  -   -\n".to_owned()),
        ("stack.jff", jflap(&[]).replace(">fa<", ">pda<")),
        ("weighted.att", "0 1 97 97 0.5\n1\n".to_owned()),
        ("transducer.att", "0 1 a b\n1\n".to_owned()),
        ("unlabelled.dot", "digraph {\n  s [shape=point]\n  s -> a\n  a -> b\n}\n".to_owned()),
        ("newer.json", r#"{"format": "nerode-automaton", "version": 99}"#.to_owned()),
        ("two.re", "a+\nb+\n".to_owned()),
    ];
    let folder = Folder::new();
    let message = |(name, text): (&str, String)| {
        folder.write(name, text);
        folder.nerode(&["info", "-f", name]).expect(2).stderr
    };
    insta::assert_snapshot!(files.map(message).concat());
    folder.nerode(&["match", "-f", "no-start.txt", "--start", "p", "aa"]).expect(0);
    assert!(
        nerode_with_input(["info", "-f", "-"], "  a\n> p p\n").expect(0).stderr.contains("no state accepts")
    );
}

#[test]
fn minimize_keeps_names_and_completeness() {
    let six = nerode(["minimize", "fixtures/automata/six-states.txt", "--json"]).expect(0).json();
    assert_eq!(six["classes"], json!([["Q0"], ["Q1", "Q2"], ["Q3", "Q4"], ["Q5"]]));
    assert_eq!(six["states"], json!(["Q0", "Q1_Q2", "Q3_Q4", "Q5"]));
    let table = "  a b\n> s t x\n* t y x\n  x x y\n  y y y\n  u s s\n";
    let states = |flags: &[&str]| {
        nerode_with_input([&["minimize", "-", "--json"], flags].concat(), table).json()["states"].clone()
    };
    assert_eq!([states(&[]), states(&["--trim"])], [json!(["s", "t", "x_y"]), json!(["s", "t"])]);
    let told = nerode_with_input(["minimize", "-"], table).expect(0).stderr;
    assert!(told.contains("merged: x and y") && told.contains("unreachable: u"), "{told}");
    let subsets = nerode(["minimize", "fixtures/automata/third-from-last.txt"]).expect(0).stdout;
    assert!(subsets.contains(" * {q0,q3} "), "{subsets}");
}

#[test]
fn every_command_takes_a_file() {
    let [first, second] =
        ["fixtures/automata/ends-with-ab-unreachable.txt", "fixtures/automata/ends-with-ab-duplicated.csv"];
    nerode(["equiv", "-f", first, "-f", second]).expect(0);
    assert_eq!(
        nerode(["compile", "-f", first]).stdout,
        nerode(["compile", "[ab]*ab", "--alphabet", "ab"]).stdout
    );
    nerode(["match", "--search", "-f", second, "aba"]).expect(0);
    let turnstile = "fixtures/automata/turnstile.dot";
    nerode(["match", "-f", turnstile, "coin coin push"]).expect(0);
    assert_eq!(nerode(["subset", "-f", turnstile, "", "--json"]).expect(1).json()["witness"], "push");
    assert!(
        nerode(["compile", "[ab]*a[ab]{9}", "--emit", "svg"])
            .expect(3)
            .stderr
            .contains("--max-picture-states")
    );
}

#[test]
fn automata_that_broke_other_libraries() {
    let cases: Vec<Value> = serde_json::from_str(&fixture("cases/languages.json")).unwrap();
    let cases: Vec<&Value> = cases.iter().filter(|case| case.get("automaton").is_some()).collect();
    assert!(cases.len() >= 3);
    for case in cases {
        let (given, name) = (&case["automaton"], |state: &Value| state.to_string());
        let steps = given["transitions"].as_array().unwrap();
        let accepting: Vec<String> = given["accept"].as_array().unwrap().iter().map(name).collect();
        let mut states: std::collections::BTreeSet<String> =
            steps.iter().flat_map(|step| [name(&step[0]), name(&step[2])]).collect();
        states.extend(accepting.iter().cloned().chain([name(&given["start"])]));
        let transitions: Value =
            steps.iter().map(|step| json!([name(&step[0]), step[1], name(&step[2])])).collect();
        let file = json!({
            "format": "nerode-automaton", "version": 1, "states": states, "start": [name(&given["start"])],
            "accepting": accepting, "transitions": transitions,
        });
        let automaton = read_as(&file.to_string(), Format::Json).unwrap();
        assert_language(&automaton, case["a"].as_str().unwrap(), &case.to_string());
        assert_eq!(automaton.as_dfa().unwrap().minimize().live_states(), case["expected"], "{case}");
    }
}
