//! What a callback may return.

use crate::{Lexer, Logos};

/// Drops the match, when a callback returns it.
pub struct Skip;

/// A callback's choice between a token and none.
pub enum Filter<T> {
    /// The variant's data, which is `()` if it has none.
    Emit(T),
    /// Drops the match.
    Skip,
}

/// A [`Filter`] that can also fail.
pub enum FilterResult<T, E> {
    /// The variant's data, which is `()` if it has none.
    Emit(T),
    /// Drops the match.
    Skip,
    /// What converts into the lexer's error.
    Error(E),
}

/// The callback that drops every match.
#[inline(always)]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// What becomes of a match.
pub enum Verdict<'s, Token: Logos<'s>> {
    /// It is this item.
    Item(Result<Token, Token::Error>),
    /// It is an error, as if no rule had matched it.
    Unmatched,
    /// It is dropped.
    Skip,
}

/// What the callback of a variant with `Data` may return. That of a unit variant has `()`.
#[diagnostic::on_unimplemented(
    message = "a callback of this variant cannot return `{Self}`",
    label = "the variant holds `{Data}`",
    note = "return the data, or an `Option`, `Result`, `Filter` or `FilterResult` of it",
    note = "for a variant without data, `bool`, `Skip` and a whole token will also do"
)]
pub trait Returned<'s, Data, Token: Logos<'s>> {
    /// The verdict, given the variant.
    fn verdict(self, variant: impl FnOnce(Data) -> Token) -> Verdict<'s, Token>;
}

/// What the callback of `#[logos(skip(…))]` may return.
#[diagnostic::on_unimplemented(
    message = "the callback of a `skip` cannot return `{Self}`",
    note = "return `()`, `Skip`, or a `Result` of one of them"
)]
pub trait ReturnedBySkip<'s, Token: Logos<'s>> {
    /// The verdict.
    fn verdict(self) -> Verdict<'s, Token>;
}

/// Each line has a type that is returned, the variant's data, and the verdict. `E` is an error, and `T` any data.
macro_rules! returned {
    ($(<$($T:ident)? $(; $E:ident)?> $type:ty, $data:ty: |$value:pat_param, $variant:pat_param| $verdict:expr;)*) => {$(
        impl<'s, Token: Logos<'s>, $($T,)? $($E: Into<Token::Error>)?> Returned<'s, $data, Token> for $type {
            #[inline(always)]
            fn verdict(self, $variant: impl FnOnce($data) -> Token) -> Verdict<'s, Token> {
                let $value = self;
                $verdict
            }
        }
    )*};
}

returned! {
    <T> T, T: |data, variant| Verdict::Item(Ok(variant(data)));
    <T> Option<T>, T: |data, variant| data.map_or(Verdict::Unmatched, |data| Verdict::Item(Ok(variant(data))));
    <T; E> Result<T, E>, T: |data, variant| Verdict::Item(data.map(variant).map_err(E::into));
    <T> Filter<T>, T: |data, variant| data.choose(variant);
    <T; E> FilterResult<T, E>, T: |data, variant| data.choose(variant);
    <> bool, (): |is_token, variant| if is_token { Verdict::Item(Ok(variant(()))) } else { Verdict::Unmatched };
    <> Skip, (): |_, _| Verdict::Skip;
    <; E> Result<Skip, E>, (): |skip, _| ReturnedBySkip::verdict(skip);
    <> Token, (): |token, _| Verdict::Item(Ok(token));
    <; E> Result<Token, E>, (): |token, _| Verdict::Item(token.map_err(E::into));
    <> Filter<Token>, (): |token, _| token.choose(|token| token);
    <; E> FilterResult<Token, E>, (): |token, _| token.choose(|token| token);
}

impl<T> Filter<T> {
    #[inline(always)]
    fn choose<'s, Token: Logos<'s>>(self, variant: impl FnOnce(T) -> Token) -> Verdict<'s, Token> {
        match self {
            Self::Emit(data) => Verdict::Item(Ok(variant(data))),
            Self::Skip => Verdict::Skip,
        }
    }
}

impl<T, E> FilterResult<T, E> {
    #[inline(always)]
    fn choose<'s, Token: Logos<'s>>(self, variant: impl FnOnce(T) -> Token) -> Verdict<'s, Token>
    where
        E: Into<Token::Error>,
    {
        match self {
            Self::Emit(data) => Verdict::Item(Ok(variant(data))),
            Self::Skip => Verdict::Skip,
            Self::Error(error) => Verdict::Item(Err(error.into())),
        }
    }
}

macro_rules! returned_by_skip {
    ($($type:ty),*) => {$(
        impl<'s, Token: Logos<'s>> ReturnedBySkip<'s, Token> for $type {
            #[inline(always)]
            fn verdict(self) -> Verdict<'s, Token> {
                Verdict::Skip
            }
        }

        impl<'s, Token: Logos<'s>, E: Into<Token::Error>> ReturnedBySkip<'s, Token> for Result<$type, E> {
            #[inline(always)]
            fn verdict(self) -> Verdict<'s, Token> {
                self.map_or_else(|error| Verdict::Item(Err(error.into())), |_| Verdict::Skip)
            }
        }
    )*};
}

returned_by_skip!((), Skip);
