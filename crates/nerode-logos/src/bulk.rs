//! Bulk scanning for any enum.
//!
//! The lanes know nothing of callbacks, which may move the lexer or even replace it. So a token of theirs counts only
//! if the lexer stands where their last one ended. Otherwise it reads on by itself, until the two agree again.

use nerode_runtime::driver::{Memory, OneMode};
use nerode_runtime::failures::FailureSet;
use nerode_runtime::lane_blocks::LaneTables;
use nerode_runtime::lanes;
use nerode_runtime::layout::LEAST_BLOCK;
use nerode_runtime::machine::Machine;

use crate::scan::{Derived, item};
use crate::{Lexer, Span};

/// The bytes after which it first asks whether the lanes pay. Each later stretch is twice as long, because the lanes
/// start each without their guesses.
const FIRST_STRETCH: usize = 16 << 10;
/// With fewer bytes than this for each token that the lanes have read in vain, they cost more than they save.
const LEAST_BYTES_A_MISS: usize = 128;

/// `Logos::nerode_in_bulk`.
#[inline]
pub fn in_bulk<'s, Token>(lexer: &mut Lexer<'s, Token>, visit: &mut impl FnMut(Result<Token, Token::Error>, Span))
where
    Token: Derived<'s, Scanner: LaneTables<Kind = usize>>,
{
    let (source, scanner) = (lexer.source, Token::SCANNER);
    let is_same = |lexer: &Lexer<'s, Token>| core::ptr::eq(lexer.source, source) && !lexer.is_partial;
    let (input, mut stretch) = (source.as_ref(), FIRST_STRETCH);
    let mut memory = Memory { modes: OneMode, failures: FailureSet::<Token::States>::NONE };
    while is_same(lexer) && lanes::suit::<Token::Scanner>(&input[lexer.end..]) {
        let (first, mut agreed, mut misses) = (lexer.end, lexer.end, 0);
        let mut on_token = |kind: usize, start: usize, end: usize| {
            if lexer.end == agreed && is_same(lexer) && kind + 1 != scanner.shape().error {
                (lexer.start, lexer.end) = (start, end);
                if let Some(item) = item(kind + 1, lexer) {
                    visit(item, lexer.span());
                }
            } else {
                misses += 1;
                catch_up(lexer, end, &is_same, visit);
            }
            agreed = end;
        };
        let until = first.saturating_add(stretch).min(input.len());
        let reached = lanes::read(scanner, &mut memory, input, first..until, &mut on_token);
        if lexer.end == agreed && is_same(lexer) {
            (lexer.start, lexer.end) = (reached, reached);
        }
        if misses > (reached - first + LEAST_BLOCK) / LEAST_BYTES_A_MISS {
            return;
        }
        stretch = stretch.saturating_mul(2);
    }
}

#[cold]
#[inline(never)]
fn catch_up<'s, Token: Derived<'s>>(
    lexer: &mut Lexer<'s, Token>,
    end: usize,
    is_same: &impl Fn(&Lexer<'s, Token>) -> bool,
    visit: &mut impl FnMut(Result<Token, Token::Error>, Span),
) {
    while lexer.end < end
        && is_same(lexer)
        && let Some(item) = Token::lex(lexer)
    {
        visit(item, lexer.span());
    }
}
