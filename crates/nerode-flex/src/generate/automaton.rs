//! A file's rules as a lexer. The default rule comes last, and after it the tokens whose ends must be searched for.

use nerode_automata::{Limits, Meter};
use nerode_lexer::{HostedLexer, HostedRule, Outcome};
use nerode_text::{Diagnostic, Error, Source, Span};

use crate::context::Surprises;
use crate::hold_warnings;
use crate::read::{File, compiled};

/// Where a token ends in a match with trailing context.
pub(super) enum Split {
    /// So many bytes after its start.
    Head(usize),
    /// So many before its end.
    Tail(usize),
    /// After its longest start that matches in this row.
    Search(usize),
}

pub(super) struct Automaton {
    pub(super) lexer: HostedLexer,
    /// For each rule that has a pattern, its place in the file's list.
    pub(super) numbers: Vec<usize>,
    /// Each with the number of its action.
    pub(super) splits: Vec<(usize, Split)>,
    /// Whether each condition has a second row, for the start of a line.
    pub(super) has_anchors: bool,
    pub(super) warnings: Vec<Diagnostic>,
}

/// The rules as they are collected.
#[derive(Default)]
struct Draft {
    rules: Vec<HostedRule>,
    heads: Vec<HostedRule>,
    numbers: Vec<usize>,
    splits: Vec<(usize, Split)>,
    warnings: Vec<Diagnostic>,
}

impl Draft {
    fn new(file: &File, rows_each: usize, meter: &mut Meter) -> Result<Self, Diagnostic> {
        let (mut draft, is_caseless) = (Self::default(), file.options.has("caseless"));
        let rows = rows_each * file.conditions.len();
        for (number, rule) in file.rules.iter().enumerate() {
            let Some(pattern) = &rule.pattern else { continue };
            let own = |condition: &usize| {
                rows_each * condition + usize::from(pattern.is_anchored)..rows_each * (condition + 1)
            };
            let modes = rule.conditions.iter().flat_map(own).collect();
            let whole = pattern.followed_by.as_ref().map(|tail| format!("({})({tail})", pattern.regex));
            let whole = compiled(whole.as_ref().unwrap_or(&pattern.regex), &rule.span, is_caseless, meter)?;
            draft.rules.push(HostedRule { pattern: whole, modes });
            draft.numbers.push(number);
            let Some(tail) = &pattern.followed_by else { continue };
            let split = match pattern.lengths {
                (Some(length @ 1..), _) if !file.searches_for_end(number) => Split::Head(length),
                (_, Some(length)) if !file.searches_for_end(number) => Split::Tail(length),
                _ => {
                    let (row, head) =
                        (rows + draft.heads.len(), compiled(&pattern.regex, &rule.span, is_caseless, meter)?);
                    draft.heads.push(HostedRule { pattern: head, modes: vec![row] });
                    if file.options.has("warn") {
                        let overlap =
                            Surprises::of([&pattern.regex, tail], &rule.span, is_caseless, meter)?.overlap;
                        hold_warnings(1, meter)?;
                        draft.warnings.extend(overlap.map(|example| dangerous_context(&rule.span, &example)));
                    }
                    Split::Search(row)
                }
            };
            draft.splits.push((draft.rules.len(), split));
        }
        let end = file.epilogue.start;
        let any_byte = compiled("(?s:.)", &(end..end), false, meter)?;
        draft.rules.push(HostedRule { pattern: any_byte, modes: (0..rows).collect() });
        Ok(draft)
    }
}

fn dangerous_context(span: &Span, example: &str) -> Diagnostic {
    Diagnostic::warning("dangerous trailing context: the token can take text that its context needs")
        .at(span.clone())
        .note(format!(
            "as in flex, all of {example} is then the token, though its end also begins the context"
        ))
        .help("give the token or the context one length, or match both and call `yyless`")
}

impl Automaton {
    pub(super) fn new(
        file: &File,
        source: &Source,
        limits: &Limits,
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        let has_anchors = file.rules.iter().flat_map(|rule| &rule.pattern).any(|pattern| pattern.is_anchored);
        let rows_each = 1 + usize::from(has_anchors);
        let Draft { mut rules, heads, numbers, splits, warnings } =
            Draft::new(file, rows_each, meter).map_err(|error| error.in_source(source))?;
        let rows = rows_each * file.conditions.len() + heads.len();
        rules.extend(heads);
        let lexer = HostedLexer::new(source, rules, rows, file.options.has("reject"), limits)?;
        let mut automaton = Self { lexer, numbers, splits, has_anchors, warnings };
        if file.options.has("warn") {
            automaton.add_findings(file, rows_each, meter)?;
        }
        Ok(automaton)
    }

    /// Reports the rules that never run, and the default rule if it should not.
    fn add_findings(&mut self, file: &File, rows_each: usize, meter: &mut Meter) -> Result<(), Diagnostic> {
        let outcomes = self.lexer.outcomes()?;
        let span = |rule: usize| self.numbers.get(rule).map(|&number| file.rules[number].span.clone());
        for (rule, outcome) in outcomes.into_iter().enumerate().take(self.numbers.len() + 1) {
            let unmatched = Diagnostic::warning("rule cannot be matched");
            let warning = match (outcome, span(rule)) {
                (Outcome::Wins { example, mode }, None) if !file.options.has("default") => {
                    Diagnostic::warning("there is no default rule, but some input matches no other")
                        .at(file.rules.last().map_or(0..0, |last| last.span.clone()))
                        .note(format!(
                            "in {}, the scanner stops at {example}",
                            file.conditions[mode / rows_each]
                        ))
                        .help("add a last rule such as `<*>.|\\n`")
                }
                (Outcome::Loses { rival, example }, Some(own)) if !file.options.has("reject") => unmatched
                    .at(own.clone())
                    .label(span(rival).unwrap_or(own), format!("this takes {example}"))
                    .help("remove the rule, or move it above those that take its text"),
                (Outcome::MatchesNothing, Some(own)) => unmatched
                    .at(own)
                    .help("it matches no text of one byte or more: remove it, or give it trailing context"),
                _ => continue,
            };
            hold_warnings(1, meter)?;
            self.warnings.push(warning);
        }
        Ok(())
    }
}
