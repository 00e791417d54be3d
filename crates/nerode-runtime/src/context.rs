//! Dividing a match into its token and a trailing context whose length is not fixed.

use super::input::*;
use super::layout::NO_MATCH;
use super::machine::Machine;
use super::scan::Span;

/// A run of the context's machine: its state, and the token's end at which it began.
pub type Run = (usize, usize);

/// The end of the longest token after which its context runs to the end of the match.
///
/// The token's machine starts at `row` of the entries, and the context's at the next. `runs`
/// has room for one more than the context's states.
pub fn split(
    machine: impl Machine,
    row: usize,
    input: &[u8],
    span: Span,
    runs: &mut [Run],
) -> usize {
    let (mut at, mut count) = (span.start, 0);
    let mut token = entry(machine, row, input, at);
    while at < span.end {
        let (class, width) = read(machine, input, at);
        (token, at) = (machine.step(token, class), at + width);
        for run in &mut runs[..count] {
            run.0 = machine.step(run.0, class);
        }
        // The context starts anew wherever the token could end.
        if action_at(machine, token, input, at) != NO_MATCH {
            runs[count] = (entry(machine, row + 1, input, at), at);
            count += 1;
        }
        count = merge(&mut runs[..count]);
    }
    let matches = |run: &&Run| action_at(machine, run.0, input, span.end) != NO_MATCH;
    let ends = runs[..count].iter().filter(matches).map(|run| run.1);
    ends.max().unwrap_or(span.end)
}

/// Drops the dead runs, and of two in one state the earlier. Returns how many are left.
#[inline]
fn merge(runs: &mut [Run]) -> usize {
    let mut kept = 0;
    for index in 0..runs.len() {
        let run = runs[index];
        match runs[..kept].iter_mut().find(|other| other.0 == run.0) {
            Some(other) => other.1 = other.1.max(run.1),
            None if run.0 == 0 => {}
            None => (runs[kept], kept) = (run, kept + 1),
        }
    }
    kept
}
