//! Why a token won: each rule run by itself.

use nerode_automata::{Meter, StateId};
use nerode_regex::{ALWAYS, Condition, NEVER};
use nerode_runtime::input::{decode, step_back, text_start};
use nerode_text::line_at;

use crate::Lexer;

/// How one rule fared at a place in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attempt {
    /// The rule's number in the spec, from 0.
    pub rule: usize,
    /// The line of the spec on which it is named.
    pub line: usize,
    /// The kind that it yields.
    pub kind: usize,
    /// The bytes of its longest match, with any trailing context, or 0 if it has none.
    pub matched: usize,
    /// Whether it would have matched more, had its last assertion held.
    pub is_refused: bool,
    /// The bytes that it read before it stopped.
    pub read: Vec<u8>,
}

pub(super) fn attempts(lexer: &Lexer, input: &[u8], start: usize, mode: usize) -> Vec<Attempt> {
    let context = &lexer.automata.context;
    let read = |at: usize| {
        let (symbol, width) = match *input.get(at)? {
            byte if lexer.spec.bytes || byte.is_ascii() => (u32::from(byte), 1),
            _ => decode(&input[at..])?,
        };
        Some((context.alphabet().class_of(symbol)?, width))
    };
    let (edge, invalid) = (context.kinds().edge(), context.kinds().invalid().unwrap_or_default());
    let kind = |at: usize| read(at).map_or((invalid, 1), |(class, width)| (context.kind(class), width));
    let mut conditions = None;
    let mut holds = |mut condition: Condition, mut at: usize| {
        while condition > ALWAYS {
            let (kind, width) = if at < input.len() { kind(at) } else { (edge, 0) };
            let conditions = conditions.get_or_insert_with(|| context.copy_conditions());
            (condition, at) =
                (Meter::unlimited(|meter| conditions.after(condition, kind, meter)), at + width);
        }
        condition == ALWAYS
    };
    let first = text_start(&lexer.scanner, input);
    let mut at = (0..context.memory())
        .fold(start, |at, _| if at > first { step_back(&lexer.scanner, input, at) } else { at });
    let mut before = StateId::default();
    while at < start {
        let (kind, width) = kind(at);
        (before, at) = (context.befores().row(before)[kind].to, at + width);
    }

    let mut attempts = Vec::new();
    for (number, rule) in lexer.spec.rules.iter().enumerate().filter(|(_, rule)| rule.modes.contains(&mode)) {
        let machine = lexer.automata.rules[number].whole();
        let (mut state, mut at, mut matched) = (machine.starts[before.index()], start, 0);
        let mut is_refused = false;
        while let Some((next, width)) =
            read(at).and_then(|(class, width)| Some((machine.next(state, class)?, width)))
        {
            (state, at) = (next, at + width);
            if holds(machine.label(state), at) {
                (matched, is_refused) = (at - start, false);
            } else {
                is_refused |= machine.label(state) != NEVER;
            }
        }
        if at > start || (rule.at_end && start == input.len()) {
            attempts.push(Attempt {
                rule: number,
                line: line_at(&lexer.spec.source, rule.name_span.start),
                kind: rule.kind,
                matched,
                is_refused,
                read: input[start..at].to_vec(),
            });
        }
    }
    attempts.sort_by_key(|attempt| std::cmp::Reverse(attempt.matched));
    attempts
}
