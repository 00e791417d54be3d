//! The expected tokens come from the rules' NFAs, before any optimisation.

use super::cases::*;
use super::*;

fn check(
    input: &[u8],
    mode: usize,
    start: usize,
    expected: impl Iterator<Item = [usize; 3]> + Clone,
) {
    let parts = |token: Token| [token.kind as usize, token.start, token.end];
    let shown = input[..input.len().min(80)].escape_ascii();
    let mut lexer = lexer_in(mode, input);
    lexer.advance(start);
    assert!(
        lexer.map(parts).eq(expected.clone()),
        "Lexer on \"{shown}\""
    );
    if (mode, start) == (0, 0) {
        let (mut rest, mut agrees) = (expected, true);
        for_each_token(input, |token| agrees &= rest.next() == Some(parts(token)));
        assert!(agrees && rest.next().is_none(), "in bulk on \"{shown}\"");
    }
}

#[test]
fn every_transition_gives_the_tokens_of_the_rules() {
    let (mut inputs, mut tokens) = (&TEST_INPUTS[..], &TEST_TOKENS[..]);
    for case in TEST_CASES.chunks(4) {
        let [mode, start, length, count] = [0, 1, 2, 3].map(|at| case[at] as usize);
        let (input, expected);
        (input, inputs) = inputs.split_at(length);
        (expected, tokens) = tokens.split_at(3 * count);
        let expected = expected.chunks(3);
        check(
            input,
            mode,
            start,
            expected.map(|token| [0, 1, 2].map(|at| token[at] as usize)),
        );
    }
}
