//! A teacher's commands: setting exercises, explaining them, drawing them for TeX and grading the answers.

use std::collections::BTreeSet;

use fastrand::Rng;
use nerode::explain::{Explanation, Product, Subject, Topic};
use nerode::formats::{Automaton, Format, WriteOptions};
use nerode::{Dfa, Limits, Regex, Symbol, Universe};
use serde_json::{Value, json};

use crate::files::round_trips::awkward_automaton;
use crate::support::{Folder, nerode};

fn words(letters: &str, longest: usize) -> Vec<Vec<Symbol>> {
    let mut all = vec![Vec::new()];
    for at in 0.. {
        let Some(word) = all.get(at).filter(|word| word.len() < longest).cloned() else { break };
        all.extend(letters.chars().map(|letter| [&word[..], &[letter.into()]].concat()));
    }
    all
}

/// The states that differ on some short word, counted without any minimiser.
fn distinct_states(dfa: &Dfa, letters: &str) -> usize {
    let words = words(letters, dfa.state_count());
    let future = |state| {
        words
            .iter()
            .map(|word| dfa.run(state, word).is_some_and(|end| dfa.is_accepting(end)))
            .collect::<Vec<_>>()
    };
    dfa.states().map(future).collect::<BTreeSet<_>>().len()
}

fn random_dfa(states: usize, seed: u64) -> Dfa {
    Dfa::random(states, &Universe::of_chars("ab"), seed, &Limits::default()).unwrap()
}

fn facts(explanation: Result<Explanation, nerode::Error>) -> Value {
    explanation.unwrap().to_json().parse().unwrap()
}

#[test]
fn exactly_the_redundant_states_merge() {
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let (states, letters) = (rng.usize(1..8), ["a", "ab", "abc"][rng.usize(..3)]);
        let redundant = rng.usize(..states);
        let dfa =
            Dfa::random_redundant(states, redundant, &Universe::of_chars(letters), seed, &Limits::default())
                .unwrap();
        let reached: BTreeSet<_> =
            words(letters, states).iter().map(|word| dfa.run(dfa.start(), word)).collect();
        assert!(dfa.is_complete() && (dfa.state_count(), reached.len()) == (states, states), "seed {seed}");
        assert_eq!(
            [distinct_states(&dfa, letters), dfa.minimize().live_states()],
            [states - redundant; 2],
            "seed {seed}"
        );
    }
    insta::assert_snapshot!(
        nerode(["random", "--states", "6", "--redundant", "2", "--seed", "11"]).expect(0).stdout
    );
    nerode(["random", "--states", "3", "--redundant", "3"]).expect(2);
}

#[test]
fn the_new_topics_agree_with_running_the_machines() {
    let (limits, short) = (&Limits::default(), words("ab", 8));
    for seed in 0..60 {
        let dfas = [random_dfa(1 + seed as usize % 4, seed), random_dfa(1 + seed as usize % 3, seed + 1)];
        let [left, right] = dfas.clone().map(|dfa| Subject::from(Automaton::from(dfa)));
        let differs = short.iter().find(|word| dfas[0].accepts(word) != dfas[1].accepts(word));
        let joint = facts(Explanation::of_joint_table(&left, &right, limits));
        assert_eq!(joint["witness"].as_str().map(str::len), differs.map(Vec::len), "seed {seed}");
        assert_eq!(joint["holds"], differs.is_none());

        let pair = |word: &Vec<Symbol>| {
            let [left, right] =
                dfas.each_ref().map(|dfa| format!("q{}", dfa.run(dfa.start(), word).unwrap().index()));
            json!({ "left": left, "right": right, "accepting": dfas[0].accepts(word) && !dfas[1].accepts(word) }).to_string()
        };
        let product = facts(Explanation::of_product(&left, &right, Product::Difference, limits));
        let told: BTreeSet<String> =
            product["pairs"].as_array().unwrap().iter().map(Value::to_string).collect();
        assert_eq!(told, words("ab", 11).iter().map(pair).collect(), "seed {seed}");

        let sizes = facts(Explanation::new(Topic::Brzozowski, &left, limits))["sizes"].clone();
        assert_eq!(sizes[2], dfas[0].minimize().state_count(), "seed {seed}");
    }
    let regex = Subject::from(Regex::new("a+").unwrap());
    assert_eq!(
        facts(Explanation::of_joint_table(&regex, &Regex::new("aa*").unwrap().into(), limits))["holds"],
        true
    );
}

#[test]
fn nonregular_prefixes_are_distinguished_and_only_a_proof_is_called_one() {
    fn runs(word: &str) -> Vec<(u8, usize)> {
        word.as_bytes().chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect()
    }
    type Language = (&'static str, fn(&str) -> bool);
    let languages: [Language; 9] = [
        ("aⁿbⁿ", |word| matches!(runs(word)[..], [(b'a', n), (b'b', m)] if n == m)),
        ("{0^n 1^(2n) : n >= 0}", |word| matches!(runs(word)[..], [(b'0', n), (b'1', m)] if 2 * n == m)),
        (
            "a^m b^n c a^n",
            |word| matches!(runs(word)[..], [(b'a', _), (b'b', n), (b'c', 1), (b'a', m)] if n == m),
        ),
        ("palindromes", |word| word == word.chars().rev().collect::<String>()),
        ("brackets", |word| (0..9).fold(word.to_owned(), |rest, _| rest.replace("()", "")).is_empty()),
        ("equal", |word| 2 * word.matches('a').count() == word.len()),
        ("copies", |word| word == word[..word.len() / 2].repeat(2)),
        ("squares", |word| (0..9).any(|root| root * root == word.len())),
        ("primes", |word| [2, 3, 5, 7, 11, 13, 17, 19, 23].contains(&word.len())),
    ];
    for (name, contains) in languages {
        let told = nerode(["explain", "nonregular", name, "--json"]).expect(0).json();
        assert_eq!(told["separators"].as_array().unwrap().len(), 10);
        for separator in told["separators"].as_array().unwrap() {
            let word = |side: usize| {
                let prefix = &told["prefixes"][separator["pair"][side].as_u64().unwrap() as usize];
                format!("{}{}", prefix.as_str().unwrap(), separator["suffix"].as_str().unwrap())
            };
            assert_ne!(contains(&word(0)), contains(&word(1)), "{name}: {separator}");
        }
        assert_eq!(
            [told["proved"] == true, told["steps"].to_string().contains("this proves")],
            [name != "primes"; 2]
        );
    }
    for (name, said) in
        [("a^n b^m", "is regular"), ("a*b*", "explain classes"), ("{a^n b^n : n < 5}", "conditions")]
    {
        assert!(nerode(["explain", "nonregular", name]).expect(2).stderr.contains(said), "{name}");
    }
}

#[test]
fn one_bad_answer_never_stops_the_rest() {
    let folder = Folder::new();
    std::fs::create_dir_all(folder.path("work/zoe")).unwrap();
    let answers = [
        (".DS_Store", "\0\0"),
        ("=sum(1), \"x\".txt", "  a b\n>p q p\n*q q p\n"),
        ("big.re", "[ab]*a[ab]{40}|[ab]*b[ab]{40}a|[ab]{0,40}a|[ab]{99999999}"),
        ("broken.jff", "<structure>"),
        ("empty.txt", ""),
        ("guess.csv", "state,a,b\n>p,\"p,q\",p\n*q,,\n"),
        ("long.txt", "  a b\n>p q p\n*q r p\n*r r p\n"),
        ("narrow.re", "b*a"),
        ("zoe/wide.txt", "  a b\n>p q p\n*q q q\n"),
    ];
    answers.iter().for_each(|(name, text)| drop(folder.write(&format!("work/{name}"), text)));
    let graded =
        folder.nerode(&["grade", "[ab]*a", "--answers", "work", "missing", "--json"]).expect(1).json();
    let row = |it: &Value| {
        json!([it["verdict"], it["witness"], it["accepted_by"], it["deterministic"], it["minimal"]])
    };
    let expected = json!([
        ["right", null, null, true, true],
        ["undecided", null, null, null, null],
        ["unreadable", null, null, null, null],
        ["unreadable", null, null, null, null],
        ["right", null, null, false, false],
        ["right", null, null, true, false],
        ["wrong", "aa", "model", null, null],
        ["wrong", "ab", "answer", true, true],
        ["unreadable", null, null, null, null],
    ]);
    assert_eq!(graded["answers"].as_array().unwrap().iter().map(row).collect::<Value>(), expected);

    let script = "import csv; print([row[:3] for row in csv.reader(open('work/all.csv'))][1::7])";
    for _ in 0..2 {
        let mut grade =
            crate::support::command(["grade", "[ab]*a", "-o", "all.csv", "--answers", answers[1].0, "."]);
        crate::support::run(grade.current_dir(folder.path("work"))).expect(1);
        let rows = folder.run("python3", &["-c", script]).expect(0).stdout;
        assert_eq!(rows.trim(), r#"[['./=sum(1), "x".txt', 'right', ''], ['./narrow.re', 'wrong', '"aa"']]"#);
    }
    folder.nerode(&["grade", "-f", "work/long.txt", "--answers", "work/guess.csv"]).expect(0);
    folder.nerode(&["grade", "a", "--answers", "work", "-o", "work/guess.csv"]).expect(2);
    folder.write("book.re", "(a + b)* a");
    folder.nerode(&["grade", "[ab]*a", "--syntax", "regex,textbook", "--answers", "book.re"]).expect(0);
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_every_name_and_label() {
    let tikz = |automaton: Automaton| {
        automaton.write(Format::Tikz, &WriteOptions::default().show_dead(true)).unwrap()
    };
    let names = [
        "\\end{tikzpicture}",
        "%#$&_^~",
        "a]b;c",
        "!`?`<<--",
        "Ünïcödé ß 漢 😀 \u{202e}",
        "{q0,q1}",
        "α1",
        &"long ".repeat(40),
    ];
    let named = Automaton::from(random_dfa(names.len(), 1)).with_names(names.map(String::from).to_vec());
    let regexes = [r"\w+[^a]\p{Greek}[\x00-\x1F]", "a{299}", r"(?:[\w--\d]\d){140}", "[ -@]|[A-~]b"]
        .map(|it| Regex::new(it).unwrap().minimal_dfa().unwrap().into());
    let awkward = (0..40).map(|seed| awkward_automaton(&mut Rng::with_seed(seed)));
    let pictures: Vec<String> = [named].into_iter().chain(regexes).chain(awkward).map(tikz).collect();
    let folder = Folder::new();
    let preamble = r"\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}";
    folder.write("all.tex", format!("{preamble}\n{}\\end{{document}}\n", pictures.join("\\newpage\n")));
    let log =
        folder.run("pdflatex", &["-halt-on-error", "-interaction=nonstopmode", "all.tex"]).expect(0).stdout;
    assert!(log.contains(&format!("({} pages", pictures.len())), "{log}");
    assert!(!folder.read("all.log").contains("Missing character"), "{}", folder.read("all.log"));
}
