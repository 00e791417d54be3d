//! The place in a source, and the iterator over its tokens.

use core::fmt;

use crate::failed::Failed;
use crate::{Logos, Source, SpannedIter};

/// Bytes of a source.
pub type Span = core::ops::Range<usize>;

/// The tokens of a source. Between two of them, and in a callback, it stands on the last that it has read.
///
/// `for_each`, `fold` and what is built on them, such as `count`, read a long source in bulk.
pub struct Lexer<'source, Token: Logos<'source>> {
    pub(crate) source: &'source Token::Source,
    /// Both are boundaries of the source, and in order.
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) is_partial: bool,
    pub(crate) failed: Failed,
    /// The caller's own state, which callbacks can change.
    pub extras: Token::Extras,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// A lexer at the start of a source.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// The same, with extras that need not be the default.
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, start: 0, end: 0, is_partial: false, failed: Failed::new(), extras }
    }

    /// A lexer for an input that goes on after this source. It stops before the first token that more input could
    /// change, and its [`span`](Self::span) is then empty and at that token's start.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// The same, with extras that need not be the default.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { is_partial: true, ..Self::with_extras(source, extras) }
    }

    /// All of the source.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// The iterator that gives each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter(self)
    }

    /// Where the current token stands.
    #[inline]
    pub fn span(&self) -> Span {
        self.start..self.end
    }

    /// The current token's part of the source.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.span())
    }

    /// All that follows the current token.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.end..self.source.len())
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[allow(unsafe_code)]
    #[inline(always)]
    fn part(&self, span: Span) -> <Token::Source as Source>::Slice<'source> {
        // SAFETY: scanners stop at boundaries, and every other way to move a lexer checks.
        unsafe { self.source.slice_unchecked(span) }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline(always)]
    fn part(&self, span: Span) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice(span).expect("a lexer stands on boundaries")
    }

    /// Goes on from the same place with another enum, converting the extras.
    #[inline]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// Like [`morph`](Self::morph), with these extras.
    #[inline]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// Like [`morph`](Self::morph), with a function that converts the extras.
    #[inline]
    pub fn morph_map_extras<Token2, F>(self, f: F) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        let Self { source, start, end, is_partial, extras, .. } = self;
        Lexer { source, start, end, is_partial, failed: Failed::new(), extras: f(extras) }
    }

    /// Like [`morph`](Self::morph), with the default extras.
    #[inline]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token2::Extras: Default,
    {
        self.morph_map_extras(|_| Default::default())
    }

    /// Adds the next `n` bytes to the current token.
    ///
    /// # Panics
    /// If the token would end past the source or inside a character. The lexer then stays where it was.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        match self.end.checked_add(n) {
            Some(end) if self.source.is_boundary(end) => self.end = end,
            _ => refuse_bump(n, self.end, self.source.len()),
        }
    }

    #[inline]
    pub(crate) fn visit_each(mut self, mut visit: impl FnMut(Result<Token, Token::Error>, Span)) {
        while let Some(token) = Token::lex(&mut self) {
            visit(token, self.span());
        }
    }

    #[inline]
    pub(crate) fn fold_all<B>(
        self,
        init: B,
        mut f: impl FnMut(B, Result<Token, Token::Error>, Span) -> B,
    ) -> B {
        let mut value = Some(init);
        Token::nerode_visit(self, |token, span| value = value.take().map(|value| f(value, token, span)));
        value.expect("each visit puts it back")
    }
}

#[cold]
#[track_caller]
fn refuse_bump(n: usize, from: usize, length: usize) -> ! {
    let place = if n > length - from { "past the end of the source" } else { "inside a character" };
    // Tests of bad bumps match on the first words.
    panic!("Invalid Lexer bump: {n} bytes from offset {from} end {place}")
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Token::lex(self)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, mut f: F) -> B {
        self.fold_all(init, |value, token, _| f(value, token))
    }

    #[inline]
    fn for_each<F: FnMut(Self::Item)>(self, mut f: F) {
        Token::nerode_visit(self, move |token, _| f(token));
    }
}

impl<'source, Token> Clone for Lexer<'source, Token>
where
    Token: Logos<'source> + Clone,
    Token::Extras: Clone,
{
    #[inline]
    fn clone(&self) -> Self {
        Self { failed: self.failed.clone(), extras: self.extras.clone(), ..*self }
    }
}

impl<'source, Token> fmt::Debug for Lexer<'source, Token>
where
    Token: Logos<'source>,
    Token::Source: fmt::Debug,
    Token::Extras: fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.source)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
