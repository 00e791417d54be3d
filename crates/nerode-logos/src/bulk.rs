//! Bulk scanning for any enum.
//!
//! The lanes know nothing of callbacks, which may move the lexer or even replace it. So a token of theirs counts only
//! if the lexer stands where their last one ended. Otherwise it reads on by itself, until the two agree again.

use nerode_runtime::driver::{Memory, OneMode};
use nerode_runtime::failures::FailureSet;
use nerode_runtime::lane_blocks::LaneTables;
use nerode_runtime::lanes;
use nerode_runtime::machine::Machine;

use crate::scan::Derived;
use crate::{Lexer, Span};

/// The bytes after which it first asks whether the lanes pay. Each later stretch is twice as long, because the lanes
/// start each without their guesses.
const FIRST_STRETCH: usize = 16 << 10;
/// With fewer bytes than this for each token that the lanes have read in vain, they cost more than they save.
const LEAST_BYTES_A_MISS: usize = 128;

/// `Logos::nerode_visit`.
#[inline]
pub fn in_bulk<'s, Token, V>(lexer: Lexer<'s, Token>, visit: V)
where
    Token: Derived<'s, NerodeScanner: LaneTables<Kind = usize>>,
    V: FnMut(Result<Token, Token::Error>, Span),
{
    if !lexer.is_partial && lanes::suit::<Token::NerodeScanner>(&lexer.source.as_ref()[lexer.end..]) {
        Follower { source: lexer.source, lexer, visit, agrees: true, misses: 0 }.run();
    } else {
        lexer.visit_each(visit);
    }
}

/// A lexer that follows the lanes.
struct Follower<'s, Token: Derived<'s>, V> {
    lexer: Lexer<'s, Token>,
    visit: V,
    /// What the lanes read.
    source: &'s Token::Source,
    /// Whether the lexer stands where their last token has ended.
    agrees: bool,
    misses: usize,
}

impl<'s, Token, V> Follower<'s, Token, V>
where
    Token: Derived<'s, NerodeScanner: LaneTables<Kind = usize>>,
    V: FnMut(Result<Token, Token::Error>, Span),
{
    #[inline(never)]
    fn run(mut self) {
        let (input, mut stretch) = (self.source.as_ref(), FIRST_STRETCH);
        let mut memory = Memory { modes: OneMode, failures: FailureSet::<Token::NerodeStates>::NONE };
        while self.has_source() && lanes::suit::<Token::NerodeScanner>(&input[self.lexer.end..]) {
            let span = self.lexer.end..self.lexer.end.saturating_add(stretch).min(input.len());
            (self.agrees, self.misses) = (true, 0);
            let follower = &mut self;
            let mut follow = core::convert::identity(
                #[cfg_attr(not(debug_assertions), inline(always))]
                move |kind, start, end| follower.follow(kind + 1, start, end),
            );
            let reached = lanes::read(Token::NERODE_SCANNER, &mut memory, input, span.clone(), &mut follow);
            if self.agrees {
                (self.lexer.start, self.lexer.end) = (reached, reached);
            }
            if self.misses > (reached - span.start) / LEAST_BYTES_A_MISS {
                break;
            }
            stretch = stretch.saturating_mul(2);
        }
        self.lexer.visit_each(self.visit);
    }

    fn has_source(&self) -> bool {
        core::ptr::eq(self.lexer.source, self.source) && !self.lexer.is_partial
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow(&mut self, action: usize, start: usize, end: usize) {
        // An error of the lanes is one character, and the lexer's may be longer.
        if !self.agrees || action == Token::NERODE_SCANNER.shape().error {
            return self.catch_up(end);
        }
        let lexer = &mut self.lexer;
        (lexer.start, lexer.end) = (start, end);
        // Comparing with what was just read costs nothing where the compiler sees that no callback writes it.
        let before = (core::ptr::from_ref(lexer.source), lexer.is_partial, end);
        let mut is_skipped = false;
        let item = Token::nerode_item(action - 1, lexer, &mut is_skipped);
        if before != (core::ptr::from_ref(lexer.source), lexer.is_partial, lexer.end) {
            self.agrees = false;
        }
        if !is_skipped && let Some(item) = item {
            (self.visit)(item, lexer.span());
        }
    }

    #[cold]
    #[inline(never)]
    fn catch_up(&mut self, end: usize) {
        while self.lexer.end < end
            && self.has_source()
            && let Some(item) = Token::lex(&mut self.lexer)
        {
            (self.visit)(item, self.lexer.span());
        }
        (self.agrees, self.misses) = (self.lexer.end == end && self.has_source(), self.misses + 1);
    }
}
