//! Automata over bytes beside languages of characters.

use fastrand::Rng;
use nerode::formats::Certificate;
use nerode::{Audit, Dfa, Limit, Limits, Method, Nfa, Regex, RegexOptions, Source, Universe, Verdict};

use crate::support::Folder;
use crate::support::regexes::{Features, random_regex};

fn characters(regex: &str) -> Nfa {
    Regex::new(regex).unwrap().nfa().unwrap()
}

fn bytes(regex: &str) -> Nfa {
    Regex::with_options(regex, &RegexOptions::default().bytes(true)).unwrap().nfa().unwrap()
}

fn minimal(nfa: &Nfa) -> Dfa {
    nfa.determinize(&Limits::default()).unwrap().minimize()
}

#[test]
fn characters_that_meet_bytes_are_their_utf_8() {
    // Under `(?u)`, the parser spells characters out as bytes in a way of its own.
    let mut rng = Rng::with_seed(31);
    let mut regexes: Vec<String> = (0..40).map(|_| random_regex(&mut rng, 3, Features::default())).collect();
    regexes.extend(
        [r"\w+", "(?s).", r"[\x7F\x80\u07FF\u0800\uFFFF\x{10000}\x{10FFFF}]", r"\p{Han}*a"].map(String::from),
    );
    for _ in 0..40 {
        let mut ends =
            [0x100, 0x1000, 0x11_0000].map(|end| u32::from(char::from_u32(rng.u32(..end)).unwrap_or('a')));
        ends.sort_unstable();
        regexes
            .push(format!(r"[\x{{{:X}}}-\x{{{:X}}}]|[\x{{{1:X}}}-\x{{{:X}}}]a", ends[0], ends[1], ends[2]));
    }
    for regex in regexes {
        let (text, raw) = (characters(&format!("{regex}|é")), bytes(&format!("(?u){regex}|é")));
        assert_eq!(text.distinguish(&raw, &Limits::default()), Ok(None), "{regex}");
    }
}

#[test]
fn no_operation_of_the_library_takes_a_byte_for_a_character() {
    let (byte, letter, limits) = (bytes(r"\xE9"), characters("é"), &Limits::default());
    for method in [Method::Lazy, Method::Minimize, Method::Table] {
        let (_, witness) = letter.distinguish_by(&byte, method, limits).unwrap().unwrap();
        assert!(witness.universe().is_bytes() && witness.symbols() == [0xE9]);
    }
    assert_eq!(letter.word_outside(&byte, limits).unwrap().unwrap().symbols(), [0xC3, 0xA9]);
    assert_eq!(byte.common_word(&letter, limits), Ok(None));
    assert!(minimal(&byte.concat(&letter)) == minimal(&bytes(r"\xE9\xC3\xA9")));
    assert!(minimal(&letter.containing(&Universe::bytes())) == minimal(&bytes("(?s).*é.*")));
    assert!(
        minimal(&byte).union(&minimal(&letter), limits).unwrap().minimize() == minimal(&bytes(r"\xE9|é"))
    );
    assert_eq!(minimal(&byte).isomorphism(&minimal(&letter)), None);

    let mut audit = Audit::new(limits);
    let verdicts = [letter.clone(), byte.clone(), bytes("é")].map(|nfa| audit.add(nfa));
    assert!(matches!(verdicts, [Verdict::Wins(_), Verdict::Wins(_), Verdict::Equal(0)]), "{verdicts:?}");

    let small = limits.with(Limit::NfaStates, 1000);
    assert_eq!(characters(r"\w{50}").distinguish(&byte, &small).unwrap_err().limit(), Limit::NfaStates);
    // Bytes within ASCII are characters, so the witness stays one.
    assert_eq!(characters("a|é").word_outside(&bytes("a"), limits).unwrap().unwrap().to_string(), "é");
}

#[test]
fn a_certificate_cannot_take_a_byte_for_a_character() {
    let limits = &Limits::default();
    let prove =
        |left: Nfa, right: Nfa| Certificate::of_comparison(&left.into(), &right.into(), limits).unwrap();
    for (certificate, claim) in
        [(prove(bytes(r"\xE9"), characters("é")), "different"), (prove(characters("é"), bytes("é")), "equal")]
    {
        assert_eq!((certificate.claim().name(), certificate.flaw(limits).unwrap()), (claim, None));
    }
    let forged =
        prove(bytes(r"\xE9"), bytes(r"\xE9")).write(limits).unwrap().replacen(r#""bytes": true,"#, "", 1);
    let flaw = Certificate::read(&Source::new("proof", forged), limits).unwrap().flaw(limits).unwrap();
    assert!(flaw.unwrap().contains("bytes"));
}

#[test]
fn no_command_takes_a_byte_for_a_character() {
    let folder = Folder::new();
    folder.nerode(&["compile", "--bytes", r"\xE9", "-o", "byte.json"]).expect(0);
    folder.nerode(&["compile", "--bytes", "é", "-o", "pair.json"]).expect(0);
    for command in ["equiv", "subset", "overlap"] {
        for flags in [&[][..], &["--search"], &["--alphabet", "é"], &["--bytes"]] {
            let run = |file| folder.nerode(&[&[command, "é", "-f", file], flags].concat());
            run("pair.json").expect(0);
            // One string can contain both.
            run("byte.json").expect(i32::from(command != "overlap" || flags != ["--search"]));
        }
    }
    let run =
        folder.nerode(&["equiv", "-f", "byte.json", "é", "--certificate", "proof.json", "--json"]).expect(1);
    assert!(run.stderr.contains("UTF-8") && run.json()["witness_bytes"] == serde_json::json!([0xE9]));
    folder.nerode(&["verify", "proof.json", "-f", "byte.json", "é"]).expect(0);
    assert_eq!(folder.nerode(&["explain", "equiv", "-f", "byte.json", "é", "--json"]).json()["holds"], false);
    let joined = folder.nerode(&["op", "concat", "-f", "byte.json", "é", "--emit", "regex"]).expect(0);
    assert_eq!(joined.stdout, "\\xE9\\xC3\\xA9\n");
}

#[test]
fn a_file_keeps_its_kind_of_symbol_under_the_flag_for_bytes() {
    let folder = Folder::new();
    for file in ["a.json", "a.csv", "a.dot", "a.table", "a.jff", "a.att"] {
        let saved = folder
            .nerode(&["compile", "--bytes", r"\xE9[a-c]", "--alphabet-class", r"[a-c\xE9]", "-o", file])
            .expect(0);
        assert_eq!(saved.stderr.contains("--bytes"), file != "a.json");
        folder.nerode(&["equiv", "--bytes", "-f", file, r"\xE9[a-c]"]).expect(0);
        // JFLAP's and AT&T's formats write the byte and the character alike.
        for letter in ["€", "é"].into_iter().take(if ["a.jff", "a.att"].contains(&file) { 1 } else { 2 }) {
            folder.nerode(&["compile", letter, "--alphabet", letter, "-o", file]).expect(0);
            folder.nerode(&["equiv", "--bytes", "-f", file, letter]).expect(0);
        }
    }
}
