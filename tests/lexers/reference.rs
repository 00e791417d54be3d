//! Random specs, and a brute-force tokeniser for them that asks regex-automata about every substring. That
//! knows no look-around, so rules which have it get a naive matcher.

use fastrand::Rng;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input, MatchKind};

use super::engines::{Case, Tokens};
use crate::support::regexes::{Features, pike_vm, random_regex, random_text};
use crate::support::trees::{Allowed, INVALID, Tree};

const MAX_DEPTH: usize = 2;

const BOM: &[u8] = "\u{FEFF}".as_bytes();

enum Pattern {
    Engine(Box<PikeVM>),
    /// A tree, whether it reads bytes, and whether only its first match counts.
    Naive(Tree, bool, bool),
}

/// What a random spec may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// No modes, assertions or context.
    Plain,
    Usual,
    /// Look-around, and the keys that deal with errors and with the two ends of the input.
    Everything,
}

struct Rule {
    kind: usize,
    /// `None` for `at_end`.
    regex: Option<Pattern>,
    is_lazy: bool,
    except: Option<Pattern>,
    followed_by: Option<Pattern>,
    skip: bool,
    modes: &'static [usize],
    change: (&'static str, usize),
}

struct Reference {
    rules: Vec<Rule>,
    bytes: bool,
    skips_bom: bool,
    merges_errors: bool,
    error: usize,
}

/// The end of the first or the longest match that ends by `end`.
fn find(pattern: &Pattern, text: &[u8], start: usize, end: usize) -> Option<usize> {
    match pattern {
        Pattern::Engine(vm) => {
            let input = Input::new(text).span(start..end).anchored(Anchored::Yes);
            vm.find(&mut vm.create_cache(), input).map(|found| found.end())
        }
        Pattern::Naive(tree, bytes, is_first) => {
            let mut ends = tree.ends(text, *bytes, start).into_iter().filter(|&found| found <= end);
            if *is_first { ends.next() } else { ends.max() }
        }
    }
}

impl Rule {
    /// The end of the longest match, and of its longest token.
    fn longest(&self, text: &[u8], start: usize, ends: &[usize]) -> Option<(usize, usize)> {
        let matches = |vm: &Pattern, start, end| find(vm, text, start, end) == Some(end);
        let regex = self.regex.as_ref()?;
        let reach = find(regex, text, start, *ends.last()?).filter(|&end| end > start)?;
        if self.is_lazy {
            return Some((reach, reach));
        }
        let is_token = |&&end: &&usize| {
            end <= reach
                && matches(regex, start, end)
                && !self.except.as_ref().is_some_and(|vm| matches(vm, start, end))
        };
        let mut tokens = ends.iter().rev().filter(is_token);
        match &self.followed_by {
            Some(vm) => tokens.filter_map(|&end| Some((find(vm, text, end, *ends.last()?)?, end))).max(),
            None => tokens.next().map(|&end| (end, end)),
        }
    }
}

impl Reference {
    fn tokens(&self, input: &[u8]) -> Tokens {
        let skipped = if self.skips_bom && input.starts_with(BOM) { BOM.len() } else { 0 };
        let tokens = self.tokens_of_text(&input[skipped..]).into_iter();
        tokens.map(|(kind, start, end)| (kind, skipped + start, skipped + end)).collect()
    }

    /// The kind that a rule yields, once it has changed the mode.
    fn apply(&self, rule: &Rule, mode: &mut usize, stack: &mut Vec<usize>) -> Option<usize> {
        let next = match rule.change {
            ("push", _) if stack.len() == MAX_DEPTH => None,
            ("push", to) => (stack.push(*mode), Some(to)).1,
            ("pop", _) => stack.pop(),
            ("switch", to) => Some(to),
            _ => Some(*mode),
        };
        *mode = next.unwrap_or(*mode);
        if next.is_some() { Some(rule.kind).filter(|_| !rule.skip) } else { Some(self.error) }
    }

    fn tokens_of_text(&self, input: &[u8]) -> Tokens {
        // To assertions, an invalid byte is like any other that is no word character.
        let (mut text, mut ends, mut invalid) = (Vec::new(), Vec::new(), Vec::new());
        for chunk in input.utf8_chunks() {
            ends.extend(
                chunk.valid().char_indices().map(|(at, character)| text.len() + at + character.len_utf8()),
            );
            text.extend(chunk.valid().bytes());
            for _ in chunk.invalid() {
                invalid.push(text.len());
                text.push(INVALID);
                ends.push(text.len());
            }
        }
        if self.bytes {
            (text, ends, invalid) = (input.to_vec(), (1..=input.len()).collect(), Vec::new());
        }
        let (mut tokens, mut start, mut mode, mut stack) = (Tokens::new(), 0, 0, Vec::new());
        let mut was_unmatched = false;
        while start < input.len() {
            let limit = invalid.iter().copied().find(|&at| at >= start).unwrap_or(input.len());
            let first = ends.partition_point(|&end| end <= start);
            let reachable = &ends[first..ends.partition_point(|&end| end <= limit)];
            let active = self.rules.iter().enumerate().filter(|(_, rule)| rule.modes.contains(&mode));
            let matches =
                active.filter_map(|(number, rule)| Some((number, rule.longest(&text, start, reachable)?)));
            let winner = matches.min_by_key(|&(number, (end, _))| (std::cmp::Reverse(end), number));
            let end = winner.map_or(ends[first], |(_, (_, end))| end);
            match winner {
                Some((number, _)) => tokens.extend(
                    self.apply(&self.rules[number], &mut mode, &mut stack).map(|kind| (kind, start, end)),
                ),
                None if was_unmatched && self.merges_errors => tokens.last_mut().unwrap().2 = end,
                None => tokens.push((self.error, start, end)),
            }
            (start, was_unmatched) = (end, winner.is_none());
        }
        let last = self.rules.iter().find(|rule| rule.regex.is_none() && rule.modes.contains(&mode));
        tokens.extend(
            last.and_then(|rule| self.apply(rule, &mut mode, &mut stack)).map(|kind| (kind, start, start)),
        );
        tokens
    }
}

/// A regex, whether it is lazy, and its matcher.
fn random_pattern(
    rng: &mut Rng,
    depth: usize,
    features: Features,
    bytes: bool,
    scope: Scope,
) -> (String, bool, Pattern) {
    if scope == Scope::Everything {
        let tree =
            Tree::random(rng, depth, Allowed { lazy: features.lazy, endless: true, endless_around: false });
        let is_lazy = tree.is_lazy();
        return (tree.text(), is_lazy, Pattern::Naive(tree, bytes, is_lazy));
    }
    let regex = random_regex(rng, depth, features);
    let is_lazy = ["*?", "+?", "??", "}?"].iter().any(|repeat| regex.contains(repeat));
    let vm = pike_vm(&regex, bytes, if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All });
    (regex, is_lazy, Pattern::Engine(Box::new(vm)))
}

/// A random spec with the reference's tokens for some inputs.
pub fn random_case(rng: &mut Rng, scope: Scope, samples: usize) -> Case {
    let (plain, has_all) = (scope == Scope::Plain, scope == Scope::Everything);
    let (bytes, has_modes, assertions) =
        (rng.u8(0..4) == 0, !plain && rng.u8(0..3) == 0, !plain && rng.bool());
    let (skips_bom, merges_errors) = (has_all && rng.bool(), has_all && rng.bool());
    let mut spec = format!(
        "input = '{}'\nbom = '{}'\nerrors = '{}'\nmax_depth = {MAX_DEPTH}\nrules = [\n",
        if bytes { "bytes" } else { "utf8" },
        if skips_bom { "skip" } else { "keep" },
        if merges_errors { "merge" } else { "each" }
    );
    let (mut rules, mut kinds) = (Vec::new(), 0);
    for number in 0..rng.usize(2..7) {
        let (lazy, at_end) = (rng.u8(0..4) == 0, has_all && rng.u8(0..6) == 0);
        let (text, is_lazy, regex) = random_pattern(rng, 4, Features { assertions, lazy }, bytes, scope);
        let (name, kind) = if has_all && rng.u8(0..8) == 0 {
            ("Error".to_owned(), usize::MAX)
        } else {
            (format!("R{number}"), kinds)
        };
        kinds += usize::from(kind == kinds);
        spec += &format!(
            "  {{ name = '{name}', {}",
            if at_end { "at_end = true".to_owned() } else { format!("regex = '{text}'") }
        );
        let mut extra = |key: &str, is_wanted: bool| {
            (!is_lazy && !at_end && is_wanted && rng.u8(0..4) == 0).then(|| {
                let (text, _, pattern) =
                    random_pattern(rng, 2, Features { assertions, lazy: false }, bytes, scope);
                spec += &format!(", {key} = '{text}'");
                pattern
            })
        };
        let (except, followed_by) = (extra("except", true), extra("followed_by", !plain));
        let (skip, names) = (rng.u8(0..6) == 0, ["main", "inner"]);
        let modes: &[usize] = if !has_modes {
            &[0]
        } else if number == 0 {
            &[0, 1]
        } else {
            [&[0][..], &[1], &[0, 1]][rng.usize(0..3)]
        };
        let change = if has_modes {
            (["push", "pop", "switch", "", ""][rng.usize(0..5)], rng.usize(0..2))
        } else {
            ("", 0)
        };
        spec += &match change {
            ("", _) => String::new(),
            ("pop", _) => ", pop = true".to_owned(),
            (key, to) => format!(", {key} = '{}'", names[to]),
        };
        spec += &format!(
            ", skip = {skip}, modes = {:?} }},\n",
            modes.iter().map(|&mode| names[mode]).collect::<Vec<_>>()
        );
        rules.push(Rule {
            kind,
            regex: (!at_end).then_some(regex),
            is_lazy,
            except,
            followed_by,
            skip,
            modes,
            change,
        });
    }
    rules.iter_mut().for_each(|rule| rule.kind = rule.kind.min(kinds));
    let (mut case, reference) =
        (Case::new(spec + "]\n"), Reference { rules, bytes, skips_bom, merges_errors, error: kinds });
    for sample in 0..samples {
        let mut input = random_input(rng, sample % 4 == 0);
        if has_all && rng.u8(0..4) == 0 {
            let at = [0, 0, rng.usize(..=input.len())][rng.usize(0..3)];
            input.splice(at..at, BOM[..rng.usize(2..6).min(3)].iter().copied());
        }
        // The naive matcher is slow.
        input.truncate(if has_all { 56 } else { 120 });
        let tokens = reference.tokens(&input);
        case.samples.push((input, tokens));
    }
    case
}

/// Text with some broken UTF-8. Long ones repeat a unit, which makes scans run far and fail.
pub fn random_input(rng: &mut Rng, long: bool) -> Vec<u8> {
    let mut input = random_text(rng, 8).into_bytes();
    if long {
        input
            .extend(random_text(rng, 3).repeat(rng.usize(20..70)).bytes().chain(random_text(rng, 4).bytes()));
    }
    if rng.u8(0..5) == 0 {
        let broken: [&[u8]; 7] =
            [b"\xFF", b"\xC3", b"\xE8\xAA", b"\xA9", b"\xED\xA0\x80", b"\xE0\x80\x80", b"\xF4\x90\x80\x80"];
        let at = rng.usize(0..=input.len());
        input.splice(at..at, broken[rng.usize(0..7)].iter().copied());
    }
    input
}
