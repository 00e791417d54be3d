//! What the derive macro of `nerode-logos` does: an enum becomes rules with priorities, and those a scanner.
//!
//! It is a part of Nerode: depend on `nerode-logos`.

extern crate proc_macro;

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

/// The implementation of `Logos` for an enum, and an error for each of its mistakes. Only a macro can call this.
pub fn derive(input: TokenStream) -> TokenStream {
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
