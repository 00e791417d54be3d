//! What is wrong with an enum. All of it is reported at once.

use proc_macro::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

use crate::tokens::code_at;

#[derive(Default)]
pub(crate) struct Mistakes(Vec<(Span, String)>);

impl Mistakes {
    /// Notes a mistake and what to do about it. The result is for a caller that cannot go on.
    pub(crate) fn add<T>(&mut self, span: Span, message: &str, help: &str) -> Option<T> {
        self.0.push((span, format!("{message}\nhelp: {help}")));
        None
    }

    pub(crate) fn report(&mut self, span: Span, message: &str, help: &str) {
        self.add::<()>(span, message, help);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A `compile_error!` for each, in the order of the source.
    pub(crate) fn into_errors(mut self) -> TokenStream {
        nerode_automata::sort_by_rank(&mut self.0, |mistake| mistake.0.line());
        let mut errors = TokenStream::new();
        for (span, message) in self.0 {
            let mut arguments =
                Group::new(Delimiter::Brace, TokenTree::from(Literal::string(&message)).into());
            arguments.set_span(span);
            errors.extend([code_at("compile_error!", span), TokenTree::from(arguments).into()]);
        }
        errors
    }
}
