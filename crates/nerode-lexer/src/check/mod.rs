//! Mistakes in a lexer, decided on its automata, each with a shortest example where there is one.

#[cfg(feature = "interpreter")]
mod coverage;
#[cfg(feature = "interpreter")]
mod notes;
mod reachability;
mod runaway;

use nerode_automata::{LimitError, Machine, Meter, NO_LABEL, Paths, Symbol, sort_by_rank};
use nerode_regex::TokenDfa;
use nerode_text::{Diagnostic, Error};

#[cfg(feature = "interpreter")]
pub use coverage::{Gap, Overlap, gaps_within_limits};

use crate::{Code, Lexer};

/// About what a finding takes, with the texts of its diagnostic.
const FINDING_BYTES: usize = 1024;

/// A likely mistake in a lexer, or a note on it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What kind of mistake.
    pub code: Code,
    /// The name of the rule. For a mode, that of its first rule.
    pub rule: String,
    /// An input that shows it.
    pub example: Option<String>,
    /// The warning to show.
    pub diagnostic: Diagnostic,
}

/// A finding before it is matched against what its rule allows.
struct Found {
    code: Code,
    rule: usize,
    example: Option<Vec<Symbol>>,
    diagnostic: Diagnostic,
}

impl Lexer {
    /// The likely mistakes that the spec does not allow, in the order of their rules.
    pub fn check(&self) -> Result<Vec<Finding>, Error> {
        let mut meter = Meter::new(&self.limits);
        let mut found = reachability::check(self, &mut meter)
            .map_err(|error| self.spec.blame(error, "the search for rules that never win"))?;
        for (number, rule) in self.spec.rules.iter().enumerate() {
            self.check_rule(number, &mut found, &mut meter).map_err(|error| {
                Diagnostic::from(error)
                    .label(rule.pattern.span(), "while checking this rule")
                    .in_source(&self.spec.source)
            })?;
        }
        Ok(self.findings(found))
    }

    fn findings(&self, mut found: Vec<Found>) -> Vec<Finding> {
        found.retain(|found| !self.spec.rules[found.rule].allowed.contains(&found.code));
        sort_by_rank(&mut found, |found| found.rule);
        let finish = |Found { code, rule, example, diagnostic }| Finding {
            code,
            rule: self.spec.rule_name(rule).to_owned(),
            example: example.map(|word: Vec<Symbol>| self.spec.universe().spell(&word)),
            diagnostic: diagnostic
                .with_code(code.name())
                .note(format!("if this is meant, add `allow = [\"{}\"]` to the rule", code.name()))
                .in_source(&self.spec.source),
        };
        found.into_iter().map(finish).collect()
    }

    fn check_rule(&self, number: usize, found: &mut Vec<Found>, meter: &mut Meter) -> Result<(), LimitError> {
        let (rule, before) = (&self.spec.rules[number], found.len());
        let own = [self.empty_match(number), runaway::check(self, number, meter)?, self.slow_context(number)];
        found.extend(own.into_iter().flatten());
        if rule.pattern.lazy_repeat().is_some() && !rule.allowed.contains(&Code::HiddenAlternative) {
            found.extend(self.hidden_alternative(number, meter)?);
        }
        meter.hold(FINDING_BYTES * (found.len() - before))
    }

    /// What a build shows: the warnings and the findings. A limit in the checker is no reason to fail it.
    #[doc(hidden)]
    pub fn all_warnings(&self) -> Vec<Diagnostic> {
        let findings: Vec<Diagnostic> = match self.check() {
            Ok(findings) => findings.into_iter().map(|finding| finding.diagnostic).collect(),
            Err(_) => vec![
                Diagnostic::warning("the spec was not checked, because that reached a limit")
                    .help("run `nerode check` to see which"),
            ],
        };
        self.warnings().iter().cloned().chain(findings).collect()
    }

    /// The shortest string that a machine matches in some context.
    fn shortest_match(&self, machine: &Machine) -> Option<Vec<Symbol>> {
        let paths = Paths::new(machine, self.automata.context.alphabet(), &machine.starts);
        paths.nearest(|state| machine.label(state) != NO_LABEL).map(|state| paths.word(state))
    }

    fn empty_match(&self, rule: usize) -> Option<Found> {
        let machine = self.automata.rules[rule].token.machine();
        machine.starts.iter().find(|&&start| machine.label(start) != NO_LABEL)?;
        let message = format!(
            "the rule `{}` also matches the empty string, which is never a token",
            self.spec.rule_name(rule)
        );
        let diagnostic = Diagnostic::warning(message)
            .at(self.spec.rules[rule].pattern.span())
            .help("make it need a character, as with `+` for `*`");
        Some(Found { code: Code::EmptyMatch, rule, example: Some(Vec::new()), diagnostic })
    }

    fn slow_context(&self, rule: usize) -> Option<Found> {
        let (tail, whole) = self.automata.rules[rule].context.as_ref()?;
        if tail.machine().topological_order(|_| true).len() == tail.machine().state_count() {
            return None;
        }
        let message = format!(
            "the context of `{}` has no bound, so lexing can take quadratic time",
            self.spec.rule_name(rule)
        );
        let diagnostic = Diagnostic::warning(message).at(self.spec.rules[rule].followed_by.as_ref()?.span());
        let diagnostic = diagnostic.help("bound its repeats, as with `{0,80}` for `*`");
        Some(Found {
            code: Code::SlowContext,
            rule,
            example: self.shortest_match(whole.machine()),
            diagnostic,
        })
    }

    /// An alternative is hidden if the rule would match more with that alternative in front.
    fn hidden_alternative(&self, rule: usize, meter: &mut Meter) -> Result<Option<Found>, LimitError> {
        let (mut hidden, mut context) = (Vec::new(), self.automata.context.clone());
        meter.spend(8 * context.class_kinds().len() + context.befores().bytes());
        for (span, variant) in self.spec.rules[rule].pattern.with_one_alternative_first() {
            let gained = TokenDfa::first_match(&variant, &mut context, meter)?.without(
                &self.automata.rules[rule].token,
                &mut context,
                meter,
            )?;
            hidden.extend(self.shortest_match(gained.machine()).map(|word| (word, span)));
        }
        Ok(hidden.into_iter().min_by_key(|(word, _)| word.len()).map(|(word, span)| {
            let message =
                format!("in `{}`, an earlier alternative hides a longer one", self.spec.rule_name(rule));
            let diagnostic = Diagnostic::warning(message)
                .label(span, format!("stops before the end of {}", self.quoted(&word)))
                .note("a rule with a lazy repeat takes the first alternative that matches, not the longest")
                .help("put the longer alternative first, or give the lazy part a rule of its own");
            Found { code: Code::HiddenAlternative, rule, example: Some(word), diagnostic }
        }))
    }
}
