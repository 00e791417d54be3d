//! A spec as automata: a minimal machine for each rule, and one that runs them all side by side.

pub(crate) mod contest;
mod joint;
mod linked;

use nerode_automata::{Interner, Label, LimitError, Limits, Machine, Meter, NO_LABEL, StateId};
use nerode_regex::{Condition, Context, Pattern, TokenDfa};
use nerode_text::{Diagnostic, Error};

pub(crate) use linked::{Linked, Outline};

use crate::spec::{Rule, Spec};

#[derive(Debug)]
pub(crate) struct RuleDfa {
    /// The token itself.
    pub(crate) token: TokenDfa,
    /// The trailing context, and the token with it.
    pub(crate) context: Option<(TokenDfa, TokenDfa)>,
}

impl RuleDfa {
    /// Only a spec can say more than a pattern.
    #[cfg(not(feature = "specs"))]
    fn new(rule: &Rule, context: &mut Context, meter: &mut Meter) -> Result<Self, LimitError> {
        Ok(Self { token: TokenDfa::all_matches(&rule.pattern, context, meter)?, context: None })
    }

    #[cfg(feature = "specs")]
    fn new(rule: &Rule, context: &mut Context, meter: &mut Meter) -> Result<Self, LimitError> {
        let mut token = match rule.pattern.lazy_repeat() {
            Some(_) => TokenDfa::first_match(&rule.pattern, context, meter)?,
            None => TokenDfa::all_matches(&rule.pattern, context, meter)?,
        };
        if let Some(except) = &rule.except {
            token = token.without(&TokenDfa::all_matches(except, context, meter)?, context, meter)?;
        }
        let Some(tail) = &rule.followed_by else { return Ok(Self { token, context: None }) };
        let tail = TokenDfa::all_matches(tail, context, meter)?;
        let whole = token.then(&tail, context, meter)?;
        Ok(Self { token, context: Some((tail, whole)) })
    }

    fn bytes(&self) -> usize {
        let context = self.context.iter().flat_map(|(tail, whole)| [tail, whole]);
        size_of::<Self>() + context.chain([&self.token]).map(|dfa| dfa.machine().bytes()).sum::<usize>()
    }

    /// What competes on length.
    pub(crate) fn whole(&self) -> &Machine {
        self.context.as_ref().map_or(&self.token, |context| &context.1).machine()
    }
}

#[derive(Debug)]
pub(crate) struct Automata {
    pub(crate) context: Context,
    pub(crate) rules: Vec<RuleDfa>,
    /// Has an entry point for each mode and each of the context's `befores`, and none of them accepts.
    /// A label is the number of a list in `matches`. Its rows may be [`linked`].
    pub(crate) joint: Machine,
    /// Lists of rules, each followed by the condition under which it matches.
    matches: Interner,
}

impl Automata {
    pub(crate) fn new(spec: &Spec, limits: &Limits) -> Result<Self, Error> {
        let mut meter = Meter::new(limits);
        let patterns: Vec<&Pattern> = spec.rules.iter().flat_map(Rule::patterns).collect();
        let mut context = Context::of_tokens(&spec.universe(), &patterns, &mut meter).map_err(
            |(error, place)| match place {
                Some(place) => Diagnostic::from(error)
                    .label(place, "in a look-around of this rule")
                    .in_source(&spec.source),
                None => spec.blame(error, "the classes of characters and the look-behind in all rules"),
            },
        )?;
        let blame = |error: LimitError, rule: usize, role: &str| {
            let text = format!("in the rule `{}`{role}", spec.rule_name(rule));
            Diagnostic::from(error)
                .label(spec.rules[rule].pattern.likely_culprit(), text)
                .in_source(&spec.source)
        };
        let mut rules = Vec::new();
        for (number, rule) in spec.rules.iter().enumerate() {
            let dfa =
                RuleDfa::new(rule, &mut context, &mut meter).map_err(|error| blame(error, number, ""))?;
            meter.hold(dfa.bytes()).map_err(|error| blame(error, number, ", with those before it"))?;
            rules.push(dfa);
        }

        let (mut joint, matches) = joint::build(spec, &rules, context.alphabet().class_count(), &mut meter)
            .map_err(|error| {
            let largest = (0..rules.len()).max_by_key(|&rule| rules[rule].whole().state_count());
            blame(
                error,
                largest.unwrap_or_default(),
                ", the largest of those that multiply each other's states",
            )
        })?;
        // A token is never empty, so an entry point that accepts is replaced by a copy that does not.
        for at in 0..joint.starts.len() {
            let start = joint.starts[at];
            if joint.label(start) != NO_LABEL {
                joint.starts[at] = StateId::new(joint.state_count());
                let edges = joint.row(start).to_vec();
                joint.push_state(NO_LABEL, edges);
                meter
                    .check(0, joint.bytes())
                    .map_err(|error| spec.blame(error, "the start states of all modes"))?;
            }
        }
        Ok(Self { context, rules, joint, matches })
    }

    pub(crate) fn linked(&self) -> Linked<'_> {
        Linked { machine: &self.joint, alphabet: self.context.alphabet() }
    }

    pub(crate) fn outline(&self, meter: &mut Meter) -> Result<Outline, LimitError> {
        self.linked().outline(self.context.class_kinds(), meter)
    }

    /// The entry points of a mode.
    pub(crate) fn starts(&self, mode: usize) -> &[StateId] {
        let count = self.context.befores().state_count();
        &self.joint.starts[mode * count..][..count]
    }

    pub(crate) fn label_count(&self) -> usize {
        self.matches.len()
    }

    /// The rules that may match at a state with this label, in order, each with the condition under which it does.
    pub(crate) fn matches(&self, label: Label) -> impl Iterator<Item = (usize, Condition)> + Clone {
        self.matches
            .key(label as usize)
            .as_chunks()
            .0
            .iter()
            .map(|&[rule, condition]| (rule as usize, condition))
    }
}
