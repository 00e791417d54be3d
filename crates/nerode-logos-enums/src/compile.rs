//! From an enum's rules, through Nerode's pipeline, to a scanner.

use nerode_automata::{Limit, Limits, Meter, sort_by_rank};
use nerode_lexer::{Conflict, LinkedScanner, RankedLexer, RankedRule};
use nerode_regex::Pattern;
use nerode_text::{Diagnostic, quoted_bytes};
use proc_macro::Span;

use crate::attributes::{Declaration, Rule};
use crate::item::Fields;
use crate::mistakes::Mistakes;
use crate::patterns::Reader;

/// A macro runs unoptimised, so the usual limit would take minutes to reach. No compiler takes code for this many.
const MOST_STATES: u64 = 200_000;

pub(crate) struct Compiled<'a> {
    /// The rules without mistakes, each with its priority, highest first.
    #[cfg(feature = "debug")]
    pub(crate) ranked: Vec<(&'a Rule<'a>, usize)>,
    /// A rule for each kind of the scanner. A variant's rules without a callback share one.
    pub(crate) kinds: Vec<&'a Rule<'a>>,
    /// How many of those, at the front, yield a variant without data and call nothing.
    pub(crate) plain_kinds: usize,
    pub(crate) scanner: LinkedScanner,
}

pub(crate) fn limits() -> Limits {
    Limits::default().with(Limit::States, MOST_STATES)
}

fn is_plain(rule: &Rule<'_>) -> bool {
    rule.callback.is_none() && rule.variant.is_some_and(|variant| matches!(variant.fields, Fields::None))
}

/// A rule for each kind, and each rule's kind. In the variants' order, a plain kind is mostly its variant's number.
fn kinds<'a>(rules: &'a [Rule<'a>]) -> (Vec<&'a Rule<'a>>, Vec<Option<usize>>) {
    let (mut kinds, mut numbers) = (Vec::<&Rule<'_>>::new(), vec![None; rules.len()]);
    for takes_plain in [true, false] {
        for (rule, number) in rules.iter().zip(&mut numbers) {
            if is_plain(rule) == takes_plain && (rule.variant.is_some() || rule.callback.is_some()) {
                let owner = |rule: &Rule<'_>| {
                    rule.variant.filter(|_| rule.callback.is_none()).map(std::ptr::from_ref)
                };
                if owner(rule).is_none() || kinds.last().is_none_or(|last| owner(last) != owner(rule)) {
                    kinds.push(rule);
                }
                *number = Some(kinds.len() - 1);
            }
        }
    }
    (kinds, numbers)
}

pub(crate) fn compile<'a>(declaration: &'a Declaration<'a>, mistakes: &mut Mistakes) -> Compiled<'a> {
    let (rules, bytes, limits) = (&declaration.rules, declaration.reads_bytes(), limits());
    let (reader, mut meter) =
        (Reader::new(&declaration.subpatterns, bytes, &limits, mistakes), Meter::new(&limits));
    let ((kinds, numbers), mut patterns) = (kinds(rules), Vec::new());
    for (number, rule) in rules.iter().enumerate() {
        let Some((tree, priority)) = reader.read(rule, mistakes) else { continue };
        // A rule's number serves as its place in diagnostics.
        match Pattern::of_hir(&tree, bytes, number..number + 1, &mut meter) {
            Ok(pattern) => patterns.push(RankedRule { pattern, priority, kind: numbers[number] }),
            Err(error) => report_limit(&error, rules, mistakes),
        }
    }
    sort_by_rank(&mut patterns, |rule| usize::MAX - rule.priority);
    let ranked: Vec<_> =
        patterns.iter().map(|rule| (&rules[rule.pattern.span().start], rule.priority)).collect();

    let lexer = RankedLexer::new(patterns, kinds.len(), bytes, &limits).unwrap_or_else(|error| {
        error.diagnostics().iter().for_each(|error| report_limit(error, rules, mistakes));
        RankedLexer::new(Vec::new(), kinds.len(), bytes, &limits)
            .expect("a lexer without rules is within the limits")
    });
    if lexer.may_have_tie() || !mistakes.is_empty() {
        match lexer.conflicts() {
            Ok(conflicts) => report_conflicts(&conflicts, &ranked, mistakes),
            Err(error) => report_limit(&error.into(), rules, mistakes),
        }
    }
    Compiled {
        #[cfg(feature = "debug")]
        ranked,
        plain_kinds: kinds.iter().take_while(|rule| is_plain(rule)).count(),
        kinds,
        scanner: lexer.scanner(cfg!(feature = "forbid_unsafe")),
    }
}

fn report_limit(error: &Diagnostic, rules: &[Rule<'_>], mistakes: &mut Mistakes) {
    mistakes.report(
        error.span().and_then(|span| rules.get(span.start)).map_or(Span::call_site(), |rule| rule.text.span),
        &format!("the lexer is too large: {}", error.message()),
        "counted repeats are the usual cause: match with `+`, and count in a callback",
    );
}

/// A rule that never wins does not stop a build, so it is only reported where something else does.
fn report_conflicts(conflicts: &[(usize, Conflict)], ranked: &[(&Rule<'_>, usize)], mistakes: &mut Mistakes) {
    let fails =
        !mistakes.is_empty() || conflicts.iter().any(|conflict| matches!(conflict.1, Conflict::Tie { .. }));
    let described = |rule: usize| {
        let rule = ranked[rule].0;
        format!("{} ({} on line {})", rule.owner(), quoted_bytes(&rule.text.bytes), rule.text.span.line())
    };
    for &(rule, ref conflict) in conflicts.iter().filter(|_| fails) {
        let (rule, priority) = ranked[rule];
        let raise =
            |above: usize| format!("if this one should win, add `priority = {}`", above.saturating_add(1));
        let (fault, help) = match *conflict {
            Conflict::Tie { rival, ref example } => (
                format!("ties with {}: both match {example} with priority {priority}", described(rival)),
                raise(priority),
            ),
            Conflict::NeverWins { rival: Some(rival), ref example } => (
                format!(
                    "can never win by this pattern: {example}, for example, goes to {}",
                    described(rival)
                ),
                raise(ranked[rival].1) + ". This alone does not stop the build",
            ),
            Conflict::NeverWins { rival: None, ref example } => (
                format!(
                    "can never win by this pattern: after {example}, for example, a longer match always follows"
                ),
                "loosen its assertion, or remove it. This alone does not stop the build".to_owned(),
            ),
        };
        mistakes.report(rule.text.span, &format!("{} {fault}", rule.owner()), &help);
    }
}
