//! Tokens with their spans.

use core::ops::{Deref, DerefMut};

use crate::{Lexer, Logos, Span};

/// What [`Lexer::spanned`] gives. It also has the lexer's methods and extras.
pub struct SpannedIter<'source, Token: Logos<'source>>(pub(crate) Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.0.next()?;
        Some((token, self.0.span()))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, mut f: F) -> B {
        self.0.fold_all(init, |value, token, span| f(value, (token, span)))
    }

    #[inline]
    fn for_each<F: FnMut(Self::Item)>(self, mut f: F) {
        Token::nerode_visit(self.0, move |token, span| f((token, span)));
    }
}

impl<'source, Token> Clone for SpannedIter<'source, Token>
where
    Token: Logos<'source> + Clone,
    Token::Extras: Clone,
{
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'source, Token: Logos<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, Token: Logos<'source>> DerefMut for SpannedIter<'source, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
