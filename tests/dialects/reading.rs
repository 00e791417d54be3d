//! Each dialect reads what its engine reads, and in the same way.

use fastrand::Rng;
use nerode::{Regex, Syntax};
use nerode_regex::{first_match, parse_class};

use super::engines::{Job, ask, trimmed};
use super::random::{Parts, all_strings, scraps, tricky_strings};
use super::{DIALECTS, accepts, assert_no_faults, both_meanings, is_refused_by_name};
use crate::support::seeds;

/// Python's answers on these are wrong, and may be a crash.
pub fn has_faulty_groups(regex: &Regex) -> bool {
    let refusal = || regex.same_captures(&Regex::new("").unwrap()).err();
    regex.text().contains('+')
        && nerode_regex::syntax_of(regex) == Syntax::Python
        && refusal().is_some_and(|error| error.to_string().contains("Python gets wrong"))
}

/// Where Nerode and an engine disagree, and how many regexes both read. Groups count only if asked.
pub fn disagreements(syntax: Syntax, jobs: &[Job], counts_groups: bool) -> (Vec<String>, usize) {
    let (mut faults, mut read) = (Vec::new(), 0);
    for ((regex, texts), results) in jobs.iter().zip(ask(syntax, jobs)) {
        let fault = match (both_meanings(regex, syntax), results) {
            (Ok(_), None) => Some("only the engine rejects it".to_owned()),
            (Err(error), Some(_)) if !is_refused_by_name(&error) => {
                Some(error.diagnostics()[0].message().to_owned())
            }
            (Err(_), _) => None,
            (Ok(regexes), _) if has_faulty_groups(&regexes[0]) => None,
            (Ok(regexes), Some(results)) => {
                read += 1;
                let nfas = regexes.each_ref().map(|regex| regex.nfa().unwrap());
                texts.iter().zip(results).find_map(|(text, (is_whole, found))| {
                    let kept = |found: nerode_regex::Found| {
                        found.map(|spans| spans[..if counts_groups { spans.len() } else { 1 }].to_vec())
                    };
                    let ours = (
                        nfas.each_ref().map(|nfa| accepts(nfa, text)),
                        kept(trimmed(first_match(&regexes[0], text).unwrap())),
                    );
                    let theirs = ([is_whole, found.is_some()], kept(found));
                    (ours != theirs).then(|| format!("on {text:?}, {ours:?} and not {theirs:?}"))
                })
            }
        };
        faults.extend(fault.map(|fault| format!("{syntax:?} {regex}   {fault}")));
    }
    (faults, read)
}

fn agree(count: u64, least_read: f64, job: impl Fn(&mut Rng, Syntax) -> Job) {
    let mut faults = Vec::new();
    for syntax in DIALECTS {
        let jobs: Vec<Job> = seeds(count).map(|seed| job(&mut Rng::with_seed(seed), syntax)).collect();
        let (found, read) = disagreements(syntax, &jobs, true);
        assert!(read as f64 > least_read * jobs.len() as f64, "{syntax:?} reads only {read}");
        faults.extend(found);
    }
    assert_no_faults(faults);
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn random_regexes_agree_with_their_engines() {
    agree(600, 0.5, |random, syntax| (Parts::rich(syntax).regex(random), tricky_strings(random)));
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn the_order_of_trying_is_the_engine_s() {
    agree(600, 0.5, |random, syntax| (Parts::small(syntax).regex(random), all_strings("ab", 5)));
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn odd_syntax_is_taken_or_rejected_as_by_the_engines() {
    agree(3000, 0.1, |random, syntax| {
        let regex = scraps(random, syntax);
        let singles = (0..128).map(char::from).chain("éÉα😀Ā".chars()).map(String::from);
        let mut texts: Vec<String> = singles.chain([regex.replace('\\', ""), regex.clone()]).collect();
        // Its own strings show most of what it means.
        let dfa = Regex::try_from((syntax, &*regex)).and_then(|regex| regex.minimal_dfa());
        let word = dfa.ok().and_then(|dfa| dfa.shortest_word()).filter(|word| word.len() < 50);
        texts.extend(word.map(|word| word.into_iter().filter_map(char::from_u32).collect()));
        (regex, texts)
    });
}

/// The characters of a class that all the engines' versions of Unicode have, and to which they give one category.
fn settled(class: &str) -> Vec<char> {
    let set = parse_class(
        &format!(r"[{class}&&\p{{Age=13.0}}--[\u0295\u1734\U0001171E\U00016FE2\U00016FE3]]"),
        false,
    )
    .unwrap();
    set.iter().filter_map(char::from_u32).collect()
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn classes_have_the_engines_characters() {
    let edges = r"\pL \p{Lu} \p{Ll} \pM \p{Nd} \pN \pP \pS \pZ \p{Cf} \p{Cc}".split(' ').flat_map(|class| {
        let set = parse_class(class, false).unwrap();
        set.ranges().iter().flat_map(|&(first, last)| [first, last]).collect::<Vec<_>>()
    });
    let edges: nerode::SymbolSet = edges.chain(0..0x250).collect();
    let texts: Vec<String> =
        settled(r"\p{Any}").into_iter().filter(|&it| edges.contains(it.into())).map(String::from).collect();
    let posix = "alnum alpha blank cntrl digit graph lower print punct space upper word xdigit".split(' ');
    let posix: String = posix.map(|name| format!("[[:{name}:]] (*UCP)[[:{name}:]] ")).collect();
    let classes = [
        r"\s /\w/iu /\W/iu /\b.\b/iu /[^\W]/iv /\p{L}/u /\P{Lu}/iu /\P{Lu}/iv /[^\p{Ll}]/iu /\p{sc=Greek}/u /\p{Assigned}/u /[\u0100-\u2200]/i",
        r"\s \w \d (?a)\s (?i)[^\W] (?i)[a-z] (?i)[\u0100-\u2200] (?i)[^\u0100-\u2200] (?ai)[a-\u2200]",
        &format!(
            r"\s \h \v (*UCP)\s (*UCP)\w (*UCP)\d \p{{Xan}} \p{{Xuc}} \p{{L&}} (?i)\p{{Lu}} \p{{sc:Greek}} (?i)[\x{{100}}-\x{{2200}}] {posix}"
        ),
        r"\s (?i)\w (?i)\W (?i)[[:upper:]] \pC \pL (?i)\p{Lu} (?i)\P{Lu} (?i)\pL \p{Greek} (?i)\p{Greek} (?i)\pM (?i)\p{So}",
    ];
    let faults = DIALECTS.into_iter().zip(classes).flat_map(|(syntax, classes)| {
        let jobs: Vec<Job> =
            classes.split_whitespace().map(|class| (class.to_owned(), texts.clone())).collect();
        let (faults, read) = disagreements(syntax, &jobs, false);
        assert_eq!(read, jobs.len(), "{faults:?}");
        faults
    });
    assert_no_faults(faults.collect());
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn every_letter_has_the_engines_cases() {
    let letters = settled(r"[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]");
    let key = |letter: &char| letter.to_uppercase().flat_map(char::to_lowercase).next();
    let mut sorted = letters.clone();
    sorted.sort_by_cached_key(key);
    let forms = [(0, "/…/i"), (0, "/…/iu"), (1, "(?i)…"), (2, "(?i)…"), (3, "(?i)…")];
    let faults = forms.into_iter().flat_map(|(dialect, form)| {
        let families = sorted.chunk_by(|a, b| key(a) == key(b));
        let jobs = families.flat_map(|family| {
            family.iter().map(|letter| {
                (form.replace('…', &letter.to_string()), family.iter().map(char::to_string).collect())
            })
        });
        disagreements(DIALECTS[dialect], &jobs.collect::<Vec<Job>>(), false).0
    });
    assert_no_faults(faults.collect());
}
