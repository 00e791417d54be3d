//! Other people's files, and other tools' reading of ours.

use fastrand::Rng;
use nerode::formats::{Format, WriteOptions};

use super::round_trips::awkward_automaton;
use crate::support::regexes::{Features, random_regex};
use crate::support::{Folder, data, nerode};

#[test]
#[ignore = "needs Graphviz"]
fn tools_graphviz_accepts_our_dot() {
    let folder = Folder::new();
    let dot = |seed| {
        awkward_automaton(&mut Rng::with_seed(seed))
            .write(Format::Dot, &WriteOptions::default().show_dead(true))
            .unwrap()
    };
    let more = [
        nerode(["compile", r"\w+\p{Lu}[\w--\p{Greek}]", "--emit", "dot"]),
        nerode(["build", "fixtures/specs/json.toml", "--emit", "dot"]),
    ];
    folder
        .write("all.dot", (0..300).map(dot).chain(more.map(|run| run.expect(0).stdout)).collect::<String>());
    let drawn = folder.run("dot", &["-Tplain", "all.dot"]).expect(0);
    assert_eq!(drawn.stdout.lines().filter(|line| *line == "stop").count(), 302, "{}", drawn.stderr);
}

#[test]
#[ignore = "needs OpenFst and foma"]
fn tools_openfst_and_foma_read_our_text_and_we_read_theirs() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(8));
    let mut compared = 0;
    while compared < 40 {
        let regex = random_regex(&mut rng, 3, Features { assertions: false, lazy: false });
        let language = ["-e", &regex, "--alphabet", "abc0é"];
        let run = |command: &str, flags: &[&str]| {
            folder.nerode(&[&[command], &language[..], flags].concat()).expect(0)
        };
        let live = run("info", &["--json"]).json()["live_states"].as_u64().unwrap();

        if live == 0 {
            continue;
        }
        compared += 1;
        run("compile", &["--stage", "nfa", "-o", "numbers.att"]);
        run("compile", &["--stage", "nfa", "-o", "symbols.att", "--save-symbols", "table"]);
        let minimal = "fstrmepsilon | fstdeterminize | fstminimize | fstprint";
        let script = format!(
            "set -e -o pipefail
             fstcompile numbers.att | {minimal} > four.att
             fstcompile --isymbols=table --osymbols=table symbols.att | {minimal} --acceptor > three.att
             foma -q -e 'read att symbols.att' -e 'determinize net' -e 'minimize net' -e 'write att foma.att' -s
             foma -q -e 'read att symbols.att' -e 'print dot > foma.dot' -s
             fstcompile numbers.att | fstdraw > numbers.dot
             fstcompile --isymbols=table --osymbols=table symbols.att | fstdraw --isymbols=table --acceptor > symbols.dot"
        );
        folder.run("bash", &["-c", &script]).expect(0);
        ["foma.dot", "numbers.dot", "symbols.dot"]
            .into_iter()
            .for_each(|file| drop(run("equiv", &["-f", file])));
        for file in [
            &["-f", "four.att"][..],
            &["-f", "three.att", "--symbols", "table"],
            &["-f", "foma.att", "--labels", "words"],
        ] {
            run("equiv", file);
            let theirs = folder.nerode(&[&["compile", "--stage", "dfa", "--json"], file].concat()).json();
            assert_eq!(theirs["states"].as_array().unwrap().len() as u64, live, "{regex} {file:?}");
        }
    }
}

#[test]
#[ignore = "needs the data folder"]
fn data_files_are_read_or_refused_for_a_true_cause() {
    let refusals = [
        ("michaelmgonzalez-Logger.jff", "no start state"),
        ("automatalib-nfa2.dot", "no start state"),
        ("pysimple-dfa_minimization_test_03.dot", "no state at all"),
        ("openfst-fst.txt", "weighted transducer"),
    ];
    let path = |name: &str| data().join(name).to_str().unwrap().to_owned();
    let mut count = 0;
    for entry in ["jflap", "dot", "att"].iter().flat_map(|folder| std::fs::read_dir(path(folder)).unwrap()) {
        let file = entry.unwrap().path().to_str().unwrap().to_owned();
        let run = nerode(["info", "-f", &file]);
        match refusals.iter().find(|refusal| file.ends_with(refusal.0)) {
            Some((_, cause)) => assert!(run.expect(2).stderr.contains(cause), "{file}"),
            None => count += usize::from(run.expect(0).stdout.contains("live states")),
        }
        if let Some(stem) = file.strip_suffix(".dfa") {
            nerode(["equiv", "-f", &file, "-f", &format!("{stem}.regex")]).expect(0);
        }
    }
    assert!(count >= 40, "only {count} files");
    // Model-labelled, from the files' transitions.
    let languages = [
        ("jflap/opendsa-ABStarOrC.jff", "ab*|c"),
        ("jflap/opendsa-ABStarOrCDFA.jff", "ab*|c"),
        ("jflap/opendsa-ABStarOrCMinDFA.jff", "ab*|c"),
        ("jflap/opendsa-lambdaRE.jff", ""),
        ("jflap/opendsa-phiRE.jff", r"[^\s\S]"),
        ("dot/automatalib-dfa.dot", "ab(cab)*"),
    ];
    languages.iter().for_each(|(file, regex)| drop(nerode(["equiv", "-f", &path(file), regex]).expect(0)));
    nerode(["equiv", "-f", &path("jflap/opendsa-NFA2DFA2a.jff"), "-f", &path("jflap/opendsa-NFA2DFA2b.jff")])
        .expect(0);
}
