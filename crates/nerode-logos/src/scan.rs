//! The next token, by the run time's search and with logos's errors.

use nerode_runtime::driver::{Memory, OneMode};
use nerode_runtime::failures::States;
use nerode_runtime::input::{entry, read};
use nerode_runtime::layout::NO_MATCH;
use nerode_runtime::machine::{Machine, Match};
use nerode_runtime::scan::Scan;

use crate::callbacks::Verdict;
use crate::failed::Failed;
use crate::{Lexer, Logos};

/// What the derive says of an enum. A lexer trusts it: on `str`, the scanner must read UTF-8.
pub trait Derived<'s>: Logos<'s, Source: AsRef<[u8]>> {
    /// The type of `SCANNER`.
    type Scanner: Machine;
    /// A set of that scanner's failed states.
    type States: States + AsMut<[u32]>;

    /// The automaton.
    const SCANNER: Self::Scanner;
    /// For each class, a bit for each byte from `0xC0` on that starts one of its characters.
    const FIRST_BYTES: &'static [u64];

    /// What becomes of the current token, given the number of its kind. Past the kinds, it is unmatched.
    fn judge(kind: usize, lexer: &mut Lexer<'s, Self>) -> Verdict<'s, Self>;

    /// The error for the current token, if nothing else has given one.
    #[inline]
    fn unmatched(_: &mut Lexer<'s, Self>) -> Self::Error {
        Self::Error::default()
    }
}

/// The item for the current token, given its action, unless it is skipped.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn item<'s, Token: Derived<'s>>(
    action: usize,
    lexer: &mut Lexer<'s, Token>,
) -> Option<Result<Token, Token::Error>> {
    match Token::judge(action - 1, lexer) {
        Verdict::Item(item) => Some(item),
        Verdict::Unmatched => Some(Err(Token::unmatched(lexer))),
        Verdict::Skip => None,
    }
}

/// [`Logos::lex`].
#[inline(always)]
pub fn lex<'s, Token: Derived<'s>>(lexer: &mut Lexer<'s, Token>) -> Option<Result<Token, Token::Error>> {
    let scanner = Token::SCANNER;
    loop {
        // A callback may have replaced the whole lexer.
        let (input, start) = (lexer.source.as_ref(), lexer.end);
        lexer.start = start;
        if start >= input.len() {
            return None;
        }
        let mut found = (NO_MATCH, start);
        if scanner.shape().runaway_states == 0 || lexer.failed.is_empty() {
            found = Memory { modes: OneMode, failures: () }.direct(scanner, input, start);
        }
        if found.0 == NO_MATCH || (found.1 == input.len() && lexer.is_partial) {
            found = by_tables::<Token>(&mut lexer.failed, input, start, !lexer.is_partial);
            if found.0 == NO_MATCH {
                return None;
            }
        }
        lexer.end = found.1;
        if found.0 != scanner.shape().skip
            && let Some(item) = item(found.0, lexer)
        {
            return Some(item);
        }
    }
}

/// The match at a place, or `NO_MATCH` if it takes more input to tell.
#[cold]
#[inline(never)]
fn by_tables<'s, Token: Derived<'s>>(failed: &mut Failed, input: &[u8], start: usize, is_whole: bool) -> Match {
    let scanner = Token::SCANNER;
    let found = failed.lend::<Token::States, _>(|failures| {
        Scan::new(scanner, failures, 0, input, start).finish(scanner, failures, 0, (input, is_whole), start)
    });
    match found {
        Some((action, _)) if action == scanner.shape().error => {
            (action, end_of_error(scanner, Token::FIRST_BYTES, input, start))
        }
        found => found.unwrap_or((NO_MATCH, start)),
    }
}

/// An error covers all the bytes with which some token could start, or else one, and the rest of the last character.
/// It is read again here, since the search may have stopped at a known failure. Nothing else will read it.
fn end_of_error(scanner: impl Machine, first_bytes: &[u64], input: &[u8], start: usize) -> usize {
    let (mut state, mut at) = (entry(scanner, 0, input, start), start);
    while at < input.len() {
        let (class, width) = read(scanner, input, at);
        let next = scanner.step(state, class);
        if next == 0 {
            let goes_on = |class: usize| first_bytes[class] >> (input[at] & 63) & 1 != 0 && scanner.step(state, class) != 0;
            let is_begun = width > 1 && (0..first_bytes.len()).any(goes_on);
            return if at == start || is_begun { at + width } else { at };
        }
        (state, at) = (next, at + width);
    }
    at
}
