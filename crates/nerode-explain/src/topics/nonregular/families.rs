//! The languages that courses name.

use super::{Family, PREFIXES};

pub(super) const NAMES: &str = "`palindromes`, `brackets`, `equal`, `copies`, `squares` or `primes`";

/// A word for each number.
type Series = fn(usize) -> String;

fn family(
    description: &str,
    contains: fn(&str) -> bool,
    (prefix, suffix): (Series, Series),
    proof: &str,
) -> Family {
    Family {
        description: description.to_owned(),
        contains: Box::new(contains),
        prefixes: (0..PREFIXES).map(prefix).collect(),
        suffixes: (0..PREFIXES).map(suffix).collect(),
        proof: Some(proof.to_owned()),
    }
}

fn is_balanced(word: &str) -> bool {
    word.chars().try_fold(
        0usize,
        |depth, bracket| if bracket == '(' { Some(depth + 1) } else { depth.checked_sub(1) },
    ) == Some(0)
}

/// Runs of `a`, and the shortest suffixes that tell them apart, by search.
fn searched(description: &str, contains: fn(&str) -> bool) -> Family {
    let mut lengths = std::collections::BTreeSet::new();
    for (earlier, later) in (0..PREFIXES).flat_map(|later| (0..later).map(move |earlier| (earlier, later))) {
        let differs =
            |more: &usize| contains(&"a".repeat(earlier + more)) != contains(&"a".repeat(later + more));
        lengths.extend((0..4 * PREFIXES).find(differs));
    }
    let runs = |length: usize| "a".repeat(length);
    Family {
        suffixes: lengths.into_iter().map(runs).collect(),
        proof: None,
        ..family(description, contains, (runs, runs), "")
    }
}

pub(super) fn named(name: &str) -> Option<Family> {
    let a_run = |count: usize| "a".repeat(count);
    Some(match name.to_lowercase().replace([' ', '-', '_'], "").as_str() {
        "palindromes" | "palindrome" => family(
            "the words over a and b that read the same backwards",
            |word| word.chars().eq(word.chars().rev()),
            (a_run, |count| format!("b{}", "a".repeat(count))),
            "Take the prefixes aⁱ for all i. For i ≠ j, the suffix baⁱ makes aⁱbaⁱ, which is a palindrome, and aʲbaⁱ, which is not.",
        ),
        "brackets"
        | "balanced"
        | "balancedbrackets"
        | "parentheses"
        | "balancedparentheses"
        | "parens"
        | "dyck" => family(
            "the words in which every bracket is closed, and none is closed before it is opened",
            is_balanced,
            (|count| "(".repeat(count), |count| ")".repeat(count)),
            "Take i opening brackets, for all i. For i ≠ j, a suffix of i closing brackets balances i opening ones, and not j.",
        ),
        "equal" => family(
            "the words with as many a's as b's",
            |word| word.matches('a').count() == word.matches('b').count(),
            (a_run, |count| "b".repeat(count)),
            "Take the prefixes aⁱ for all i. For i ≠ j, the suffix bⁱ makes the counts equal after aⁱ, and not after aʲ.",
        ),
        "copies" | "ww" => family(
            "the words ww over a and b: some word, and the same again",
            |word| word[..word.len() / 2] == word[word.len() / 2..],
            (a_run, |count| format!("b{}b", "a".repeat(count))),
            "Take the prefixes aⁱ for all i. For i ≠ j, the suffix baⁱb makes aⁱb twice, and aʲbaⁱb, whose halves would each have to end in their one b, and so to be aʲb and aⁱb.",
        ),
        "squares" => family(
            "the runs of a whose length is a square",
            |word| word.len().isqrt().pow(2) == word.len(),
            (|count| "a".repeat(count * count), |count| "a".repeat(2 * count + 1)),
            "Take the prefixes of length i² for all i. For i < j, 2i + 1 more letters make the square (i + 1)² of the first. The second falls short of the next square, which is 2j + 1 away.",
        ),
        "primes" => searched("the runs of a whose length is a prime", |word| {
            word.len() > 1 && (2..word.len()).all(|factor| word.len() % factor != 0)
        }),
        _ => return None,
    })
}
