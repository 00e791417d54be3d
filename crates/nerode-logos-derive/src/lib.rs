//! The derive macro of `nerode-logos`. Its work is in a library, which Cargo can start before its dependencies are done.
//!
//! It is a part of Nerode: depend on `nerode-logos`, which exports it.

use proc_macro::TokenStream;

#[doc = include_str!("attributes.md")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, end, extras))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    nerode_logos_enums::derive(input)
}
