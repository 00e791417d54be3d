//! The derive macro of `nerode-logos`: an enum becomes rules with priorities, and those a scanner.
//!
//! It is a part of Nerode: depend on `nerode-logos`, which exports it.

mod attributes;
mod compile;
#[cfg(feature = "debug")]
mod debug;
mod expand;
mod generics;
mod item;
mod mistakes;
mod patterns;
mod tokens;

use proc_macro::TokenStream;

use attributes::Declaration;
use item::Enum;
use mistakes::Mistakes;

#[doc = include_str!("attributes.md")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, end, extras))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    let mut mistakes = Mistakes::default();
    let Some(item) = Enum::read(input, &mut mistakes) else { return mistakes.into_errors() };
    let declaration = Declaration::read(&item, &mut mistakes);
    let header = generics::header(&item, &declaration, &mut mistakes);
    let compiled = compile::compile(&declaration, &mut mistakes);
    #[cfg(feature = "debug")]
    debug::report(&item, &declaration, &compiled, &mut mistakes);
    // The rules that are right still make a lexer, so that the compiler checks their callbacks and reports nothing else.
    let mut output = expand::implementation(&declaration, header, &compiled);
    output.extend(mistakes.into_errors());
    output
}
