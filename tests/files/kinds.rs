//! Each kind of file that people bring, in the many ways that they write it.

use nerode::formats::{Automaton, Format, ReadOptions};
use nerode::{Error, Source};
use serde_json::Value;

use super::{assert_language, difference};
use crate::support::{Folder, fixture, nerode, nerode_with_input};

fn read(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Automaton, Error> {
    let (source, options) = (Source::decode(name, bytes.into())?, ReadOptions::default());
    Automaton::read(&source, Format::detect(&source, &options)?, &options)
}

/// A text as Windows and old editors save it.
fn saved(text: &str) -> [Vec<u8>; 5] {
    let windows = text.replace('\n', "\r\n");
    let utf16 = format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    [
        text.into(),
        format!("\u{feff}{windows}").into(),
        utf16,
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
    ]
}

#[track_caller]
fn assert_all(name: &str, files: &[(&str, &str)]) {
    let mut faults = Vec::new();
    for (text, language) in files {
        let expected = nerode::Regex::new(language).unwrap().nfa().unwrap();
        let fault = |bytes| match read(name, bytes) {
            Ok(automaton) => {
                difference(&automaton.to_nfa(), &expected).map(|word| format!("differs on {word:?}"))
            }
            Err(error) => Some(error.to_string()),
        };
        faults.extend(saved(text).into_iter().find_map(fault).map(|fault| format!("{text}\n=> {fault}\n")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[track_caller]
fn assert_said(status: i32, files: &[(&str, &str)]) {
    for (text, expected) in files {
        let run = nerode_with_input(["info", "-f", "-"], text);
        assert!(run.status == status && run.stderr.contains(expected), "{text}\n{run:?}");
    }
}

#[test]
fn the_shared_files_mean_what_their_authors_meant() {
    let cases: Vec<Value> = serde_json::from_str(&fixture("cases/files/expected.json")).unwrap();
    for case in &cases {
        let (name, language) = (case["file"].as_str().unwrap(), case["language"].as_str().unwrap());
        let path = format!("fixtures/cases/files/{name}");
        if name == "edge-list.txt" {
            let refusal = nerode(["info", "-f", &path]).expect(2).stderr;
            assert!(refusal.contains("edge list") && refusal.contains("--from tuple"), "{refusal}");
            nerode(["equiv", "-f", &path, language, "--from", "tuple"]).expect(0);
        } else {
            nerode(["equiv", "-f", &path, language]).expect(0);
            assert_all(name, &[(&fixture(&format!("cases/files/{name}")), language)]);
        }
    }
    assert_eq!(cases.len(), 25);
}

fn drawn(labels: &[&str]) -> String {
    let edge = |(at, label): (usize, &&str)| format!("q{at} -> q{} [label=\"{label}\"]\n", at + 1);
    let edges: String = labels.iter().enumerate().map(edge).collect();
    format!("digraph {{\ns [shape=point]\ns -> q0\nq{} [shape=doublecircle]\n{edges}}}\n", labels.len())
}

#[test]
fn labels_on_edges() {
    let cases: [(&[&str], &str); 31] = [
        (&["a-z0-9_", "A-Z a-z", "0-9a-fA-F"], "[a-z0-9_][A-Za-z][0-9a-fA-F]"),
        (&["0,1,...,9", "a, …, z", "a..f"], "[0-9][a-z][a-f]"),
        (&["[0..9]", "'a'-'c'", "1 to 3", "x...z"], "[0-9][a-c][1-3][x-z]"),
        (&["['a', 'b']", "[a b]", "[a-c|0-9]", "a U b"], "[ab]{2}[a-c0-9][ab]"),
        (&["0∣1", "0，1", "+ - * /"], "[01]{2}[-+*/]"),
        (&["c", "ab|ba", "0 U 11"], "c(ab|ba)(0|11)"),
        (&["{a, b}", "{0-9}", "[x,y]", "{c}"], "[ab][0-9][xy]c"),
        (&["a + b + ε", "a ∪ b", "0 or 1"], "[ab]?[ab][01]"),
        (&["a", "Σ", "b"], "a[ab]b"),
        (&["a,b,c", "Σ - {a}", "Σ \\\\ b", "¬c"], "[abc][bc][ac][ab]"),
        (&["0", "1", "Σ*"], "01[01]*"),
        (&["&Sigma;", "x", "&epsilon;"], "xx"),
        (&["&uuml;,&szlig;", "&#x41;", "&euro;"], "[üß]A€"),
        (&["$\\\\varepsilon$", "$a$", "$\\\\{0,1\\\\}$"], "a[01]"),
        (&["a, ∅"], "a"),
        (&["a", "{}"], r"[^\s\S]"),
        (&["φ"], r"[^\s\S]"),
        (&["α", "φ", "[Σ]", "[∅]"], "αφΣ∅"),
        (&["(a+b)*", "ab"], "[ab]*ab"),
        (&["0+10*1"], "0|10*1"),
        (&["ab+ba"], "ab|ba"),
        (&["a*b ∪ ε"], "a*b|"),
        (&["(a|b)+", "a+b"], "[ab]+[ab]"),
        (&["[0-9]+", "(e|ε)"], "[0-9]+e?"),
        (&["a+", "b?"], "a+b?"),
        (&["a{2,3}"], "aaa?"),
        (&["[a-c][0-9]"], "[a-c][0-9]"),
        (&["a", "b", "ab"], "abab"),
        (&["0", "1", "01, 10"], "01(01|10)"),
        (&["+", "*", "(, )", "+, -"], r"\+\*[()][+-]"),
        (&["{, }", "$, a"], "[{}][$a]"),
    ];
    let files = cases.map(|(labels, language)| (drawn(labels), language));
    assert_all("a.dot", &files.each_ref().map(|(text, language)| (text.as_str(), *language)));
    for words in [
        &["coin", "push"][..],
        &["e-mail", "log-in"],
        &["ready?", "Ctrl+C", "open(file)"],
        &["1", "5", "15"],
        &["SYN+ACK", "ACK", "req?", "ack!"],
        &["<", "=", "<=", "*", "**"],
    ] {
        let automaton = read("a.dot", drawn(words)).unwrap();
        assert!(
            automaton.to_nfa().accepts(&automaton.alphabet().universe().read(&words.join(" "))),
            "{words:?}"
        );
    }
    assert_said(
        0,
        &[(&drawn(&["a", "other"]), "\"other\" is read as one symbol"), (&drawn(&["a", "Σ"]), "--alphabet")],
    );
    assert_said(
        2,
        &[
            (&drawn(&["Σ"]), "--alphabet"),
            (&drawn(&["p", "¬p"]), "--alphabet"),
            (&drawn(&["0-9+"]), "square brackets"),
            (&drawn(&["a.*|b"]), "any symbol"),
        ],
    );
    nerode_with_input(["equiv", "-f", "-", "a[abc]", "--alphabet", "abc"], drawn(&["a", "Σ"])).expect(0);
}

#[test]
fn headings_and_marks_of_tables() {
    let ends_in_1 = [
        "State,Input = 0,Input = 1\n->A,A,B\n*B,A,B\n",
        "State  Input 0  Input 1\n->A  A  B\n*B  A  B\n",
        "Present State  x = 0  x = 1\n->A  A  B\n*B  A  B\n",
        "q  δ(q, 0)  δ(q, 1)\n->A  A  B\n*B  A  B\n",
        "Present state;Next state for input 0;Next state (1)\n->A;A;B\n*B;A;B\n",
        "δ\ton 0\ton '1'\n->A\tA\tB\n*B\tA\tB\n",
        "State,Next state,\n,0,1\n->A,A,B\n*B,A,B\n",
        "state,\"Input\n0\",\"Input\n1\"\n\"A\n(start)\",A,B\n\"B\n(final)\",A,B\n",
        "| $\\delta$ | $0$ | $1$ |\n|-|-|-|\n| $\\rightarrow q_{0}$ | $q_0$ | $\\{q_1\\}$ |\n| $q_1^*$ | $q_0$ | $q_1$ |\n",
        "| | 0 | 1 |\n|-|-|-|\n| &rarr; q<sub>0</sub> | q0 | **q1** |\n| $\\ast$ q<sub>1</sub> | _q0_ | *q1* |\n",
        "| | `0` | `1` |\n|-|-|-|\n| *p*<br>(start) | *p* | *q* |\n| \\**q* | *p* | *q* |\n",
        "\\begin{tabular}{r|cc}\n & 0 & 1 \\\\ \\hline\n$\\to p$ & $p$ & $q$ \\\\\n$\\star q$ & $p$ & $q$ \\\\\n\\end{tabular}\n",
        "        $0$  $1$\n$\\to p$  $p$  $q$\n$*q$  $p$  $q$\n",
        "     0  1\np (start)  p  q\nq (accepting state)  p  q\n",
        "     0  1\nstart p  p  q\nfinal q  p  q\n",
        "state,0,1\n(initial) p,p,q\nq [final],p,q\n",
        "state,0,1\nStart: p,p,q\nAccept: q,p,q\n",
        "state,0,1\n\"p (start, non-accepting)\",p,q\nq (F),p,q\n",
        ",state,0,1\nstart,p,p,q\naccept,q,p,q\n",
        "state,type,0,1\np,start,p,q\nq,final,p,q\n",
        "| | 0 | 1 |\n|-|-|-|\n| Start → p | p | q |\n| Final → q | p | q |\n",
        "| | 0 | 1 |\n|-|-|-|\n| ➡️ {p, r} | {r,p} | q |\n| $\\boxed{q}$ | {p,r} | q |\n",
        "state,0,1,F\n->0,0,1,0\n1,0,1,1\n",
        "state,0,1,Accepting,ε-closure\n->p,p,q,x,p\nq,p,q,✓,q\n",
        "| Current State | Input | Next State |\n|-|-|-|\n| →p | 0 | p |\n| p | 1 | q |\n| *q | 0 | p |\n| q | 1 | q |\n",
        "from,to,symbol\n->p,p,0\np,*q,1\nq,p,0\nq,q,1\n",
        "start: 0\naccept: 1\n0 0 0\n0 1 1\n1 0 0\n1 1 1\n",
        "start: p\naccept: q\np p 0\np q 1\nq p 0\nq q 1\n",
        "p = initial state\nF = {q}\n**Transitions (δ):**\nδ(p,0) = p (stay)\nδ(p,1) = q\nq -> p (0)\nq -> q [1]\n",
        "M = ({0,1}, {p,q}, δ, p, {q})\nδ(p,x) = p for all x in Σ\nδ(p,1) = q\n",
        "|State|Input '0'|Input \"1\"|\n|-|-|-|\n|→p|p|q|\n|*q|p|q|\n",
        "1;0;state\nq;p;p (start)\nq;p;q (accept)\n",
        "Symbols: 0 1\n->p p q\n*q p q\n",
        "The start state is marked.\n\n| | 0 | 1 |\n|-|-|-|\n| ->p | p | q |\n| *q | p | q |\n\nAccepting: words that end in 1\n",
        "state,0,1\n-x,x,y\n+y,x,y\n",
        "   0  1\n-> (p)  p  ((q))\n((q))  (p)  q\n",
        "state,0,1,start,is_final\n0,0,1,1,0\n1,0,1,0,1\n",
        "state,0,1,Accepting?\n->0,0,1,0\n*1,0,1,1\n",
        "state,accepting,0,1\n->p,FALSE,p,q\nq,TRUE,p,q\n",
        "  0 1\nA A B\nB A B\nStart: A\nFinal states: B\n",
        "M = ({A,B}, {0,1}, δ, A, {B}) where δ is:\n\n  0 1\nA A B\nB A B\n",
        "Q = {A, B}\nΣ = {0, 1}\nq0 = A\nF = {B}\n\n| δ | 0 | 1 |\n|-|-|-|\n| A | A | B |\n| B | A | B |\n",
        "state,0,1\n->start,start,end\n*end,start,end\n",
    ];
    assert_all("table", &ends_in_1.map(|text| (text, "[01]*1")));
    assert_all(
        "table",
        &[("state,a\n->p,\"p\nq\"\n*q,\n", "a+"), ("state,a+b,ε-moves\n->p,p,q\n*q,,\n", "[ab]*")],
    );
    assert_all(
        "table",
        &[("state,F,T\n->0,0,1\n*1,1,1\n", "F*T[FT]*"), ("state,a,∈\n->p,p,q\n*q,,\n", "a*")],
    );
    assert_eq!(read("table", "  digraph\n-> p {p,q}\n* q -\n").unwrap().state_count(), 2);
    let switch = read("table", "state,start,accept\n->0,1,1\n*1,1,1\n").unwrap();
    assert_eq!(switch.alphabet().universe().names(), ["accept", "start"]);
}

#[test]
fn definitions_as_text() {
    let odd = [
        "Q = {p, q}; Σ = {a}; q0 = p; F = {q}\nδ(p,a) = q, δ(q,a) = p\n",
        "M = ({p,q}, {a}, δ, p, {q})\nwhere\nδ(p, a) = {q}\nδ(q, a) = {p}\nδ(q, ε) = ∅\n",
        "M = ({p,q}, {a}, {(p,a,q), (q,a,p)}, p, {q}) with δ as listed",
        "A = (S, Σ, s0, T, δ)\nS = {s0, s1}\nΣ = {a}\nT = {s1}\nδ: S × Σ → S\nδ = {\n ((s0,a), s1),\n ((s1,a), s0)\n}\n",
        "Exercise 2\n\nStates: p, q\nAlphabet: a\nStart state: p\nAccept states: q\nTransitions:\n  p, a -> q\n  q, a -> p\n",
        "states:\np\nq\nstart:\np\nfinal:\nq\ntransitions:\np a q\nq a p\n",
        "- $Q = \\{q_0, q_1\\}$\n- $\\Sigma = \\{a\\}$\n- $q_0$ is the start state\n- $F = \\{q_1\\}$\n- $\\delta(q_0, a) = q_1$\n- $\\delta(q_1, a) = q_0$\n",
        "Q = {q₀, q₁}\nThe start state is q0.\nF = {q₁}\nδ(q₀,a) = q₁\nδ(q₁,a) = q₀\n",
        "start = p\nF = {q}\np --a--> q\nq -> p : a\n",
        "start = p\nF = {q}\np: a -> q\nq: a -> p\n",
        "Q = {{1},{1,2}}\nstart = {1}\nF = {{1,2}}\nδ({1},a) = {1,2}\nδ({1,2},a) = {1}\n",
        "\"Q = {p, q}\",,\nstart = p,,\nF = {q},,\n\"δ(p,a) = q\",,\n\"δ(q,a) = p\",,\n",
        "p a q\nq a p\nq\n",
        "#states\ns0\ns1\n#initial\ns0\n#accepting\ns1\n#alphabet\na\n#transitions\ns0:a>s1\ns1:a>s0\n",
    ];
    assert_all("a.txt", &odd.map(|text| (text, "a(aa)*")));
    let noam = "#states\nstart\nf\n#initial\nstart\n#accepting\nf\n#alphabet\na\nb\n#transitions\nstart:a>start,f\nstart:$>f\nf:b>f\n";
    assert_all("a.txt", &[(noam, "a*b*"), ("start = p\nF = {q}\nδ(p,a) = δ(p,b) = q or r\n", "[ab]")]);
    let head = "Q = {p, q}\nΣ = {a}\nstart = p\nF = {q}\nδ(p,a) = q\n";
    let faulty = [
        ("δ(q,a) = r", "\"r\" is not among"),
        ("δ(q,b) = p", "not in the alphabet"),
        ("δ(q) = p", "no transition"),
        ("δ(q,a = p", "never closed"),
    ];
    faulty.iter().for_each(|(line, said)| assert_said(2, &[(&format!("{head}{line}\n"), said)]));
}

#[test]
fn the_json_of_other_tools() {
    let files = [
        r#"{"states":["p","q"],"input_symbols":["a","b"],"transitions":{"p":{"a":["p"],"":["q"]},"q":{"b":["q"]}},"initial_state":"p","final_states":["q"],"allow_partial":true}"#,
        r#"{"states":[0,1],"alphabet":["a","b"],"initialState":0,"acceptingStates":[1],"transitions":[{"fromState":0,"symbol":"a","toStates":[0]},{"fromState":0,"symbol":"$","toStates":[1]},{"fromState":1,"symbol":"b","toStates":[1]}]}"#,
        r#"{"Q":["p","q"],"Sigma":"ab","q0":"p","F":["q"],"delta":{"p,a":"p","(p, ε)":"q","q,b":"q"}}"#,
        r#"{"start":"p","accept":"q","transitions":[["p","p","a"],["p","q",null],["q","q","b"]]}"#,
        r#"{"type":"NFA","nfa":{"transitions":{"p":{"a":["p"],"λ":["q"]},"q":{"b":["q"]}},"startState":"p","acceptStates":["q"]}}"#,
        r#"{"initial":"p","states":{"p":{"type":"final","on":{"a":"p","b":{"target":"q"}}},"q":{"type":"final","on":{"b":"q"}}}}"#,
        r#"{"nodes":[{"id":1,"initial":true,"final":true},{"id":2,"final":true}],"edges":[{"source":1,"target":1,"label":"a"},{"source":1,"target":2,"label":"b"},{"source":2,"target":2,"label":"b"}]}"#,
        r#"{"alphabet":["a","b","eps"],"states":["p","q"],"initial_states":["p"],"accepting_states":["q"],"transitions":[["p","a","p"],["p","eps","q"],["q","b","q"]]}"#,
        r#"{"start":"p","accept":["q"],"transitions":{"p":{"a":"p"},"q":{"b":"q"}},"epsilon_transitions":{"p":["q"]}}"#,
        r#"{"eps":"*","start":"p","accept":["q"],"transitions":{"p":{"a":"p, q","*":"q"},"q":{"b":"q"}}}"#,
        r#"{"states":[0,1,2],"letters":["a","b"],"start":0,"final":[0,1],"t_func":[[0,1],[2,1],[2,2]]}"#,
    ];
    assert_all("a.json", &files.map(|text| (text, "a*b*")));
    assert_said(
        2,
        &[
            (r#"{"states":["p"],"stack_symbols":["Z"],"transitions":{}}"#, "more than read"),
            (r#"{"name": "x"}"#, "final_states"),
            (r#"{"states":[0],"start":0,"arrows":[[0,"a",0]]}"#, "\"arrows\" is unknown"),
        ],
    );
    let listed = r#"{"format":"nerode-automaton","version":1,"alphabet":["ε"],"states":["p"],"start":["p"],"accepting":["p"],"transitions":[["p","ε","p"]]}"#;
    assert_said(0, &[(listed, "write `null`")]);
}

#[test]
fn lists_of_words_and_numbers() {
    assert_said(2, &[("%PDF-1.5\n1 0 obj\n", "is a PDF"), ("PK\x03\x04word/\n", "office document")]);
    assert_all(
        "a.txt",
        &[
            ("if\nelse\nnaïve\n", "if|else|naïve"),
            ("80\n443\n8080\n", "80|443|8080"),
            ("0 1 a\n1 2 λ\n2\n", "a"),
        ],
    );
    assert_all("a.att", &[("0\t1\ta\ta\n1\t2\tε\tε\n2\t2\tb\tb\n0\n2\n", "|ab*")]);
    assert_said(0, &[("80\n443\n", "--from words"), ("0\t1\tε\tε\n1\n", "read as a symbol")]);
    assert_said(
        2,
        &[
            ("ice cream\nsorbet\nfrozen yoghurt cake\n", "--from words"),
            ("0 1 1\n1 0 2\n1\n", "--labels words"),
        ],
    );
    nerode_with_input(["equiv", "-f", "-", "--labels", "words", "1(21)*"], "0 1 1\n1 0 2\n1\n").expect(0);
    nerode_with_input(["equiv", "-f", "-", "--from", "att", r"\x01"], "0 1 1\n1\n").expect(0);
}

#[test]
fn jflap_regexes_and_other_machines() {
    let regex = |text: &str| format!("<structure><type>re</type><expression>{text}</expression></structure>");
    assert_all("a.jff", &[(&regex("(0+1)*.(λ+U)"), r"[01]*\.U?"), (&regex("a+ø"), "a")]);
    assert_all("a.jflap", &[(r#"<structure type="regex"><exp>a*+b</exp></structure>"#, "a*|b")]);
    assert_said(
        2,
        &[
            (&regex("(a+"), "JFLAP has `+`"),
            (&fixture("cases/files/version-8.jflap").replace("\"fsa\"", "\"pda\""), "pushdown"),
        ],
    );
    nerode(["explain", "thompson", "-f", "fixtures/cases/files/expression.jff"]).expect(0);
}

#[test]
fn textbook_marks_are_no_letters() {
    let pairs = [
        ("(a + ɛ)(b + ∈)", "a?b?"),
        ("a + φ + Φb", "a"),
        ("a U b U (c)U(d)", "[abcd]"),
        ("UP + AU", "UP|AU"),
        ("(ab)² a^3 b^{10}", "ababaaab{10}"),
        ("a ∣ b • c", "a|bc"),
        ("(a+b)*a ∩ b(a+b)* + c", "b[ab]*a|c"),
        ("c((aa)* ∩ (aaa)* ∩ a⁺)d", "c(a{6})+d"),
        (r"(a \cup \epsilon)^{*} \∩ [φ]", "a*∩φ"),
    ];
    for (textbook, regex) in pairs {
        nerode(["equiv", "--syntax", "textbook,regex", textbook, regex]).expect(0);
    }
    nerode(["equiv", "--syntax", "textbook", "--alphabet", "01", "∑*1Σ", "(0+1)*1(0+1)"]).expect(0);
    for (textbook, said) in [("∑*1", "--alphabet"), ("aⁿ", "not part of"), ("a ∩", "both sides")] {
        assert!(nerode(["info", "--syntax", "textbook", textbook]).expect(2).stderr.contains(said));
    }
    for textbook in ["(0U1)*", "(a+eps)b"] {
        assert!(nerode(["info", "--syntax", "textbook", textbook]).expect(0).stderr.contains("letter"));
    }
    let letters = "ε+φ∈²∩|Σ∅U•";
    for flags in [["--emit-syntax", "textbook"], ["--emit", "regex"]] {
        let folder = Folder::new();
        let saved = folder.write("a.json", nerode(["compile", letters, "--json"]).stdout);
        let written =
            nerode(["compile", "-f", &saved, "--syntax", "textbook", flags[0], flags[1]]).expect(0).stdout;
        nerode(["equiv", "--syntax", "textbook,regex", written.trim_end(), letters]).expect(0);
    }
}

#[test]
fn marks_that_the_first_release_wrote_bare_are_still_letters() {
    let original = read("marks.json", fixture("releases/0.1/marks.json")).unwrap();
    let universe = original.alphabet().universe();
    assert!(original.to_nfa().accepts(&universe.read("{ Σ + ab Σ ∅ ε φ any")));
    for extension in ["dot", "jff", "csv", "table", "att"] {
        let name = format!("releases/0.1/marks.{extension}");
        assert_eq!(
            difference(&read(&name, fixture(&name)).unwrap().to_nfa(), &original.to_nfa()),
            None,
            "{name}"
        );
    }
    assert_language(&read("a.dot", fixture("releases/0.1/marks-lexer.dot")).unwrap(), "Σ∅", "a lexer");
}

#[test]
fn accepting_states_can_be_replaced() {
    let six = "fixtures/automata/six-states.txt";
    nerode_with_input(
        ["equiv", "-f", "-", "--accept", "p", "--accept", "r", "|aa"],
        "  a\n>p q\n*q r\n r -\n",
    )
    .expect(0);
    assert!(nerode(["info", "-f", six, "--accept", "Q9"]).expect(2).stderr.contains("--accept"));
}

#[test]
fn no_name_acts_on_the_terminal_and_no_text_poses_as_a_picture() {
    let table = "state,a\n\"> \"\"p\\u{202e}\\u{9b}\\u{7f}\\u{1b}\"\"\",q\n*q,q\n";
    for flags in [
        &["compile", "--stage", "nfa", "--emit", "json"][..],
        &["compile", "--stage", "nfa", "--emit", "jff"],
        &["minimize", "--json"],
        &["explain", "table", "--json"],
    ] {
        let run = nerode_with_input([flags, &["-f", "-"]].concat(), table).expect(0);
        assert!(run.stdout.contains("202e") || run.stdout.contains("&#8238;"), "{run:?}");
        assert!(
            !(run.stdout + &run.stderr).contains(['\u{202e}', '\u{9b}', '\u{7f}', '\u{1b}']),
            "{flags:?}"
        );
    }
    let folder = Folder::new();
    for name in ["x.png", "x.PDF"] {
        assert!(folder.nerode(&["compile", "a", "-o", name]).expect(2).stderr.contains("dot -T"));
        assert!(!std::path::Path::new(&folder.path(name)).exists());
    }
}
