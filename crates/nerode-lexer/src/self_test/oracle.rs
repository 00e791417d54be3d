//! The tokens that a spec's rules mean, by running each rule's NFA on its own.

use nerode_automata::{LimitError, Meter, Symbol};
use nerode_regex::{Simulator, Text};

use super::prefixes::Prefixes;
use crate::spec::{ModeChange, Spec};

pub(super) struct Oracle<'a> {
    spec: &'a Spec,
    /// For each rule: its pattern, its exception and its trailing context.
    rules: Vec<(Simulator<'a>, Option<Simulator<'a>>, Option<Simulator<'a>>)>,
    prefixes: Prefixes,
    ends: Vec<Option<usize>>,
    /// How many texts it has read.
    count: usize,
    bytes_per_symbol: usize,
}

impl<'a> Oracle<'a> {
    pub(super) fn new(spec: &'a Spec, meter: &mut Meter) -> Result<Self, LimitError> {
        let mut rules = Vec::new();
        for rule in &spec.rules {
            let own = Simulator::new(&rule.pattern, rule.pattern.lazy_repeat().is_some(), meter)?;
            let mut plain = |pattern: &'a Option<_>| {
                pattern.as_ref().map(|pattern| Simulator::new(pattern, false, meter)).transpose()
            };
            rules.push((own, plain(&rule.except)?, plain(&rule.followed_by)?));
        }
        let simulators =
            rules.iter().flat_map(|(own, except, context)| [own].into_iter().chain(except).chain(context));
        Ok(Self {
            bytes_per_symbol: simulators.map(Simulator::bytes_per_symbol).sum(),
            spec,
            rules,
            ends: spec.end_rules(),
            count: 0,
            prefixes: Prefixes::new(spec.rules.iter().map(|rule| &rule.pattern)),
        })
    }

    /// The end of a rule's longest match, and of its longest token.
    fn longest(
        &mut self,
        rule: usize,
        text: &[Symbol],
        start: usize,
        meter: &mut Meter,
    ) -> Option<(usize, usize)> {
        let text = Text { symbols: text, is_bytes: self.spec.bytes, number: self.count };
        let (own, except, context) = &mut self.rules[rule];
        let mut ends = own.ends(text, start, meter);
        let excepted = except.as_mut().map(|except| except.ends(text, start, meter)).unwrap_or_default();
        ends.retain(|end| *end > start && excepted.binary_search(end).is_err());
        let with_context = |&end: &usize| {
            Some((context.as_mut().map_or(Some(end), |context| context.ends(text, end, meter).pop())?, end))
        };
        ends.iter().filter_map(with_context).max()
    }

    /// The kind, start and end of each token, counted in symbols.
    pub(super) fn tokens(
        &mut self,
        text: &[Symbol],
        mut start: usize,
        mut mode: usize,
        meter: &mut Meter,
    ) -> Result<Vec<[usize; 3]>, LimitError> {
        let (spec, mut tokens, mut stack) = (self.spec, Vec::<[usize; 3]>::new(), Vec::new());
        let (error, mut is_in_run) = (spec.kinds.len(), false);
        let mut token = |rule: usize, mode: &mut usize, start: usize, end: usize| {
            let next = match spec.rules[rule].change {
                ModeChange::Stay => Some(*mode),
                ModeChange::Switch(next) => Some(next),
                ModeChange::Pop => stack.pop(),
                ModeChange::Push(_) if stack.len() == spec.max_depth => None,
                ModeChange::Push(next) => {
                    stack.push(*mode);
                    Some(next)
                }
            };
            let Some(next) = next else { return Some([error, start, end]) };
            *mode = next;
            (!spec.rules[rule].skip).then_some([spec.rules[rule].kind, start, end])
        };
        self.count += 1;
        meter.check(0, self.bytes_per_symbol.saturating_mul(text.len()))?;
        while start < text.len() {
            let candidates = self.prefixes.candidates(&text[start..]);
            meter.spend(24 * (1 + candidates.len()));
            let active =
                candidates.into_iter().filter(|&rule| spec.rules[rule].modes.binary_search(&mode).is_ok());
            let matches = active.filter_map(|rule| Some((self.longest(rule, text, start, meter)?, rule)));
            let winner = matches.min_by_key(|&((whole, _), rule)| (std::cmp::Reverse(whole), rule));
            let end = winner.map_or(start + 1, |((_, end), _)| end);
            match (winner, tokens.last_mut()) {
                (Some((_, rule)), _) => tokens.extend(token(rule, &mut mode, start, end)),
                (None, Some([.., last_end])) if is_in_run => *last_end = end,
                (None, _) => tokens.push([error, start, end]),
            }
            (start, is_in_run) = (end, spec.merges_errors && winner.is_none());
            meter.check(0, 0)?;
        }
        tokens.extend(self.ends[mode].and_then(|rule| token(rule, &mut mode, start, start)));
        Ok(tokens)
    }
}
