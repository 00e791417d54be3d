//! Why a token won: each rule run by itself.

use nerode_regex::Neighbour;
use nerode_runtime::input::{decode, step_back};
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
    let after = |at: usize| match read(at) {
        Some((class, _)) => context.neighbour(class),
        None if at == input.len() => Neighbour::Edge,
        None => Neighbour::Other,
    };
    let before = start.checked_sub(1).map_or(Neighbour::Edge, |_| {
        let at = step_back(&lexer.scanner, input, start);
        if read(at).is_some_and(|(_, width)| at + width == start) { after(at) } else { Neighbour::Other }
    });

    let mut attempts = Vec::new();
    for (number, rule) in lexer.spec.rules.iter().enumerate().filter(|(_, rule)| rule.modes.contains(&mode)) {
        let machine = lexer.automata.rules[number].whole();
        let (mut state, mut at, mut matched) = (machine.starts[before as usize], start, 0);
        while let Some((next, width)) =
            read(at).and_then(|(class, width)| Some((machine.next(state, class)?, width)))
        {
            (state, at) = (next, at + width);
            if machine.label(state) & after(at).bit() != 0 {
                matched = at - start;
            }
        }
        if at > start {
            attempts.push(Attempt {
                rule: number,
                line: line_at(&lexer.spec.source, rule.name_span.start),
                kind: rule.kind,
                matched,
                read: input[start..at].to_vec(),
            });
        }
    }
    attempts.sort_by_key(|attempt| std::cmp::Reverse(attempt.matched));
    attempts
}
