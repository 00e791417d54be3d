//! The same matches and groups.

use fastrand::Rng;
use nerode::{Regex, Syntax};
use nerode_regex::{Found, match_difference};

use super::engines::{Job, ask, trimmed};
use super::random::{Parts, all_strings, one_of};
use super::reading::has_faulty_groups;
use super::{assert_no_faults, is_refused_by_name};
use crate::support::seeds;

/// A small change, which may or may not matter.
fn rewritten(random: &mut Rng, parts: &Parts, tokens: &[String]) -> String {
    let (mut tokens, at) = (tokens.to_vec(), random.usize(..tokens.len()));
    let is_in = |list: &str| list.split(' ').any(|it| it == tokens[at]);
    tokens[at] = match &*tokens[at] {
        "*" if random.bool() => "{0,}?".into(),
        "+" if random.bool() && is_atom(&tokens[at - 1]) => format!("{}*", tokens[at - 1]),
        _ if is_in(&parts.repeats) => one_of(random, &parts.repeats).into(),
        _ if is_in(&parts.groups) => one_of(random, &parts.groups).into(),
        atom if is_atom(atom) => {
            one_of(random, "(?:…|…) (?:…|…b) (?:…b|…) (?:…{1}) (?:…|) (?:…(?:|))").replace('…', atom)
        }
        other => other.into(),
    };
    tokens.concat()
}

fn is_atom(token: &str) -> bool {
    ["a", "b", "[ab]", "[^a]"].contains(&token)
}

/// Returns the faults, and how many answers were yes and no.
fn check(syntaxes: [Syntax; 2], pairs: &[[String; 2]], texts: &[String]) -> (Vec<String>, [usize; 2]) {
    let (mut faults, mut counts, mut asked) = (Vec::new(), [0; 2], Vec::new());
    for (pair, counts_groups) in pairs.iter().flat_map(|pair| [(pair, false), (pair, true)]) {
        let [Ok(left), Ok(right)] = [0, 1].map(|side| Regex::try_from((syntaxes[side], &*pair[side]))) else {
            continue;
        };
        if has_faulty_groups(&left) || has_faulty_groups(&right) {
            continue;
        }
        match if counts_groups { left.same_captures(&right) } else { left.same_matches(&right) } {
            Ok(answer) => asked.push((pair, counts_groups, answer)),
            Err(error) => assert!(is_refused_by_name(&error), "{pair:?}: {error}"),
        }
    }
    let [left, right] = [0, 1].map(|side| {
        let texts = |answer: &nerode::MatchAnswer| texts.iter().cloned().chain(answer.witness()).collect();
        ask(
            syntaxes[side],
            &asked.iter().map(|(pair, _, answer)| (pair[side].clone(), texts(answer))).collect::<Vec<Job>>(),
        )
    });
    for (((pair, counts_groups, answer), left), right) in asked.iter().zip(left).zip(right) {
        let (left, right) = (left.unwrap(), right.unwrap());
        let part = |found: &Found| {
            found.clone().map(|spans| if *counts_groups { spans } else { spans[..1].to_vec() })
        };
        let first = (0..texts.len()).find(|&at| part(&left[at].1) != part(&right[at].1)).map(|at| &texts[at]);
        let is_right = match match_difference(answer) {
            None => first.is_none(),
            Some(it) => {
                first.is_none_or(|text| it.word.len() <= text.chars().count())
                    && it.found.clone().map(|it| part(&trimmed(it)))
                        == [&left, &right].map(|side| part(&side[texts.len()].1))
            }
        };
        counts[usize::from(answer.holds())] += 1;
        faults.extend((!is_right).then(|| {
            format!("{syntaxes:?} {}   {}   {answer}; the engines differ on {first:?}", pair[0], pair[1])
        }));
    }
    (faults, counts)
}

fn agree(syntaxes: [Syntax; 2], count: u64) -> Vec<String> {
    let parts = Parts::small(if syntaxes[0] == syntaxes[1] { syntaxes[0] } else { syntaxes[1] });
    let pair = |seed| {
        let random = &mut Rng::with_seed(seed);
        let tokens = parts.tokens(random, 2);
        [
            tokens.concat(),
            if syntaxes[0] != syntaxes[1] && random.bool() {
                tokens.concat()
            } else {
                rewritten(random, &parts, &tokens)
            },
        ]
    };
    let texts = [all_strings("ab-", 3), all_strings("ab", 5).split_off(15), all_strings("a\n😀", 2)].concat();
    let mut texts = texts;
    texts.sort_by_key(|text| text.chars().count());
    let (faults, counts) = check(syntaxes, &seeds(count).map(pair).collect::<Vec<_>>(), &texts);
    assert!(counts.iter().all(|&each| each > seeds(count).count() / 20), "{syntaxes:?}: {counts:?}");
    faults
}

#[test]
fn answers_agree_with_the_regex_crate_and_python() {
    let pairs = [[Syntax::Regex; 2], [Syntax::Python; 2], [Syntax::Python, Syntax::Regex]];
    assert_no_faults(pairs.into_iter().flat_map(|pair| agree(pair, 150)).collect());
}

#[test]
#[ignore = "needs node, libpcre2 and Go"]
fn answers_agree_with_the_other_engines() {
    use Syntax::{Go, JavaScript, Pcre, Python};
    let pairs = [[JavaScript; 2], [Pcre; 2], [Go; 2], [Python, JavaScript], [Pcre, Python], [JavaScript, Go]];
    assert_no_faults(pairs.into_iter().flat_map(|pair| agree(pair, 200)).collect());
}

#[test]
fn an_assertion_fails_with_the_string() {
    nerode::assert_same_captures((Syntax::Python, "(a+)(?=(b))"), (Syntax::JavaScript, "/(aa*)(?=(b))/"));
    nerode::assert_same_matches("(a*)(a*)", "(a*?)(a*)");
    let failure =
        std::panic::catch_unwind(|| nerode::assert_same_captures("(a*)(a*)", "(a*?)(a*)")).unwrap_err();
    let expected = r#"in "a", group 1 is "a" at 0..1 on the left and "" at 0..0 on the right"#;
    assert!(failure.downcast_ref::<String>().unwrap().contains(expected), "{failure:?}");
}
