//! A translation means to its engine what the regex means to its own.

use fastrand::Rng;
use nerode::{Language, Regex, Syntax};

use super::engines::{Job, ask};
use super::random::{Parts, all_strings, tricky_strings};
use super::{DIALECTS, assert_no_faults, both_meanings};
use crate::support::seeds;

/// Translates each regex in both meanings, and asks both engines. Returns the faults, and how many reached a limit.
pub fn mistranslations(from: Syntax, to: Syntax, jobs: &[Job]) -> (Vec<String>, usize) {
    let (mut copies, mut expected, mut faults, mut too_large) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for ((regex, texts), results) in jobs.iter().zip(ask(from, jobs)) {
        let (Ok(regexes), Some(results)) = (both_meanings(regex, from), results) else { continue };
        for (is_search, read) in [false, true].into_iter().zip(regexes) {
            match read.translate(to) {
                // The command warns that an engine may not take these.
                Ok(copy) if to != Syntax::Python && copy.len() > 10_000 && copy.len() > 2 * regex.len() => {
                    too_large += 1
                }
                Ok(copy) => {
                    let verdicts =
                        results.iter().map(|(whole, found)| if is_search { found.is_some() } else { *whole });
                    expected.push((regex, is_search, verdicts.collect::<Vec<_>>()));
                    copies.push((copy, texts.clone()));
                }
                Err(error) if error.limit().is_some() => too_large += 1,
                Err(error) => {
                    faults.push(format!("{from:?} {regex} to {to:?}: {}", error.diagnostics()[0].message()))
                }
            }
        }
    }
    assert!(copies.len() > jobs.len() / 2, "only {} translations", copies.len());
    for (((copy, texts), results), (regex, is_search, expected)) in
        copies.iter().zip(ask(to, &copies)).zip(expected)
    {
        let verdict =
            |(whole, found): &(bool, nerode_regex::Found)| if is_search { found.is_some() } else { *whole };
        let wrong = results.map_or(Some("rejected"), |it| {
            (0..texts.len()).find(|&at| verdict(&it[at]) != expected[at]).map(|at| &*texts[at])
        });
        faults.extend(
            wrong.map(|text| {
                format!("{from:?} {regex} as {to:?} {copy:.300} (search: {is_search}): {text:?}")
            }),
        );
    }
    (faults, too_large)
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn translations_agree_with_all_engines() {
    let (all, mut faults) = ([&DIALECTS[..], &[Syntax::Regex]].concat(), Vec::new());
    for (pair, (&from, &to)) in (0..).zip(all.iter().flat_map(|from| all.iter().map(move |to| (from, to)))) {
        let job = |seed: u64| {
            let random = &mut Rng::with_seed(seed + 1000 * pair);
            let parts = Parts::rich(from);
            (
                super::random::one_of(random, &parts.flags).replace('…', &parts.tokens(random, 1).concat()),
                tricky_strings(random),
            )
        };
        let jobs: Vec<Job> = seeds(16).map(job).collect();
        let (found, too_large) = mistranslations(from, to, &jobs);
        assert!(too_large <= jobs.len() / 10, "{too_large} from {from:?} to {to:?} reach a limit");
        faults.extend(found);
    }
    assert_no_faults(faults);
}

#[test]
fn the_regex_for_a_list_finds_each_word_whole() {
    let all = all_strings("abc", 4);
    for seed in seeds(200) {
        let random = &mut Rng::with_seed(seed);
        let words: Vec<String> = (0..random.usize(2..12))
            .map(|_| all[random.usize(1..all.len()) >> random.usize(..3)].clone())
            .collect();
        let regex = Language::new(&words.join("|")).unwrap().to_regex().unwrap();
        let engine = regex_automata::meta::Regex::new(&regex).unwrap();
        for word in &words {
            assert_eq!(
                engine.find(word).map(|found| found.range()),
                Some(0..word.len()),
                "{regex} on {word}"
            );
        }
    }
}

#[test]
fn a_translation_keeps_its_structure() {
    use Syntax::{Go, JavaScript, Pcre, Python};
    for (from, regex, to, expected) in [
        (Python, r"(?P<n>[\w.]+?)\s*$", JavaScript, r"/(?<n>[\p{L}\p{N}._]+?)[\p{White_Space}\x1C-\x1F]*$/u"),
        (JavaScript, r"/(\d+)-[a-f]/i", Go, r"(?i)(\d+)-[a-f]"),
        (JavaScript, r"/\uD83D[\uDE00-\uDE02]+\/[^/]*/", Pcre, r"[\x{1F600}-\x{1F602}]/[^/]*"),
        (Go, r"\p{Greek}\PL", JavaScript, r"/\p{Script=Greek}\P{L}/u"),
        (Pcre, r"a++b", JavaScript, r"/a+(?!a)b/"),
        (Pcre, r"(?:ab)*+c", Python, r"(?:ab)*+c"),
        (Python, r"a{2500}", Go, r"a{1000}a{1000}a{500}"),
        (Python, r"(<)?a(?(1)>)", Pcre, r"(<)?a(?(1)>|)"),
        (JavaScript, r"/.*(?<=^|,)a/su", Python, r"(?s).*(?:(?<=^)|(?<=,))a"),
        (Syntax::Regex, r"(a|b)+c?", Syntax::Textbook, r"(a+b)(a+b)*(c+ε)"),
    ] {
        assert_eq!(Regex::try_from((from, regex)).unwrap().translate(to).unwrap(), expected);
    }
}
