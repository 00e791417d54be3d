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
///
/// Callbacks see its items, so their names keep out of the way.
pub trait Derived<'s>: Logos<'s, Source: AsRef<[u8]>> {
    /// The type of `NERODE_SCANNER`.
    type NerodeScanner: Machine;
    /// A set of that scanner's failed states.
    type NerodeStates: States + AsMut<[u32]>;

    /// The automaton.
    const NERODE_SCANNER: Self::NerodeScanner;
    /// For each class, a bit for each byte from `0xC0` on that starts one of its characters.
    const NERODE_FIRST_BYTES: &'static [u64];

    /// The item for the current token, given the number of its kind. Past the kinds, it is unmatched.
    ///
    /// If there is none, it also sets `is_skipped`. A compiler sees through that flag, and not through the option.
    fn nerode_item(kind: usize, lexer: &mut Lexer<'s, Self>, is_skipped: &mut bool) -> Item<'s, Self>;

    /// The error for the current token, if nothing else has given one.
    #[inline]
    fn nerode_unmatched(_: &mut Lexer<'s, Self>) -> Self::Error {
        Self::Error::default()
    }
}

/// What a lexer gives for a token, unless it gives nothing.
pub type Item<'s, Token> = Option<Result<Token, <Token as Logos<'s>>::Error>>;

/// What `Derived::nerode_item` gives for a verdict.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn settle<'s, Token: Derived<'s>>(
    verdict: Verdict<'s, Token>,
    lexer: &mut Lexer<'s, Token>,
    is_skipped: &mut bool,
) -> Item<'s, Token> {
    match verdict {
        Verdict::Item(item) => Some(item),
        Verdict::Unmatched => Some(Err(Token::nerode_unmatched(lexer))),
        Verdict::Skip => {
            *is_skipped = true;
            None
        }
    }
}

/// [`Logos::lex`].
#[inline(always)]
pub fn lex<'s, Token: Derived<'s>>(lexer: &mut Lexer<'s, Token>) -> Item<'s, Token> {
    loop {
        let (action, mut is_skipped) = (advance(lexer)?, false);
        let item = Token::nerode_item(action - 1, lexer, &mut is_skipped);
        if !is_skipped {
            return item;
        }
    }
}

/// Moves a lexer to the next match that no rule skips by itself, and returns its action.
#[inline(always)]
fn advance<'s, Token: Derived<'s>>(lexer: &mut Lexer<'s, Token>) -> Option<usize> {
    let (scanner, input, mut start) = (Token::NERODE_SCANNER, lexer.source.as_ref(), lexer.end);
    while start < input.len() {
        let (mut action, mut end) = (NO_MATCH, start);
        if scanner.shape().runaway_states == 0 || lexer.failed.is_empty() {
            (action, end) = Memory { modes: OneMode, failures: () }.direct(scanner, input, start);
        }
        if action == NO_MATCH || (end == input.len() && lexer.is_partial) {
            (action, end) = by_tables::<Token>(&mut lexer.failed, input, start, !lexer.is_partial);
            if action == NO_MATCH {
                break;
            }
        }
        if action != scanner.shape().skip {
            (lexer.start, lexer.end) = (start, end);
            return Some(action);
        }
        start = end;
    }
    (lexer.start, lexer.end) = (start, start);
    None
}

/// The match at a place, or `NO_MATCH` if it takes more input to tell.
#[cold]
#[inline(never)]
fn by_tables<'s, Token: Derived<'s>>(
    failed: &mut Failed,
    input: &[u8],
    start: usize,
    is_whole: bool,
) -> Match {
    let scanner = Token::NERODE_SCANNER;
    let found = failed.lend::<Token::NerodeStates, _>(|failures| {
        Scan::new(scanner, failures, 0, input, start).finish(scanner, failures, 0, (input, is_whole), start)
    });
    match found {
        Some((action, _)) if action == scanner.shape().error => {
            (action, end_of_error(scanner, Token::NERODE_FIRST_BYTES, input, start))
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
            let goes_on = |class: usize| {
                first_bytes[class] >> (input[at] & 63) & 1 != 0 && scanner.step(state, class) != 0
            };
            let is_begun = width > 1 && (0..first_bytes.len()).any(goes_on);
            return if at == start || is_begun { at + width } else { at };
        }
        (state, at) = (next, at + width);
    }
    at
}
