//! The delimiters that open and close alike. A lane that starts between two takes every later one the wrong way round.

use nerode_runtime::layout::LONGEST_QUOTE;

use crate::lower::Scanner;

#[derive(Clone, Copy, Debug)]
pub(super) struct Quote {
    /// The delimiter is this byte, so many times.
    pub(super) byte: u8,
    pub(super) length: usize,
    /// The state between the delimiters.
    pub(super) inside: usize,
    /// The state from which the byte closes the token.
    pub(super) closing: usize,
    /// Whether a line may end inside. If not, a wrong guess ends with its line.
    pub(super) spans_lines: bool,
}

/// The quotes of the main mode: each enters a state without a match that letters keep, and leaves it with a match.
pub(super) fn quotes(scanner: &Scanner) -> Vec<Quote> {
    let run =
        |state: usize, text: &[u8]| text.iter().fold(state, |state, &byte| scanner.step_on(state, byte));
    let matches = |state: usize| scanner.machine.labels[state] != 0;
    let mut quotes: Vec<Quote> = Vec::new();
    for byte in (0..128).filter(u8::is_ascii_punctuation) {
        for length in 1..=LONGEST_QUOTE {
            let delimiter = &[byte; LONGEST_QUOTE][..length];
            let inside = run(run(scanner.machine.starts[0].index(), delimiter), b"aa");
            let is_quote = !matches(inside) && run(inside, b"a") == inside && matches(run(inside, delimiter));
            // Where a doubled quote stands for itself, three open the same token as one.
            if is_quote && quotes.iter().all(|other| other.inside != inside) {
                let (closing, spans_lines) = (run(inside, &delimiter[1..]), run(inside, b"\na") == inside);
                quotes.push(Quote { byte, length, inside, closing, spans_lines });
            }
        }
    }
    quotes
}
