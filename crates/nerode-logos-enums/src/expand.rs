//! The code that the macro gives.
//!
//! It allows no lint, since a crate may forbid any. The compiler and Clippy pass over it because it is a macro's.

use proc_macro::Delimiter::{self, Brace, Parenthesis};
use proc_macro::{Group, Span, TokenStream, TokenTree};

use crate::attributes::{Callback, Declaration, Rule, Trees};
use crate::compile::Compiled;
use crate::generics::Header;
use crate::item::Fields;
use crate::tokens::{code, code_at, group, joined, stream};

/// In a debug build, inlining only costs time and stack.
const INLINE: &str = "#[cfg_attr(not(debug_assertions), inline(always))]";

pub(crate) fn implementation(
    declaration: &Declaration<'_>,
    header: Option<Header>,
    compiled: &Compiled<'_>,
) -> TokenStream {
    let Some(header) = header else { return TokenStream::new() };
    let path = declaration.crate_path.as_deref().map_or_else(|| code("::logos"), stream);
    let implement = |name: &str, items: TokenStream| {
        let Header { lifetimes, source_lifetime, token_type } = &header;
        let name = joined(&[code(name), code("<"), source_lifetime.clone(), code(">")]);
        joined(&[
            code("impl<"),
            lifetimes.clone(),
            code(">"),
            name,
            code("for"),
            token_type.clone(),
            group(Brace, &[items]),
        ])
    };
    let lifetime = header.source_lifetime.to_string();
    let items = [
        // Callbacks may call the methods of both traits without importing them.
        joined(&[
            code("use"),
            path,
            code("as __logos; use __logos::{Logos as _, internal::LexerInternal as _};"),
        ]),
        code(&format!("__logos::internal::scanner!({{ {} }});", compiled.scanner.items)),
        implement("__logos::Logos", interface(declaration, compiled, &lifetime)),
        implement("__logos::internal::Derived", details(declaration, compiled, &lifetime)),
    ];
    joined(&[code("const _: () ="), group(Brace, &items), code(";")])
}

fn interface(declaration: &Declaration<'_>, compiled: &Compiled<'_>, lifetime: &str) -> TokenStream {
    let associated = |name: &str, value: Option<&Trees>| {
        joined(&[
            code(&format!("type {name} =")),
            value.map_or_else(|| code("()"), |value| stream(value)),
            code(";"),
        ])
    };
    let source = if declaration.reads_bytes() { "[::core::primitive::u8]" } else { "::core::primitive::str" };
    let lexer = format!("__logos::Lexer<{lifetime}, Self>");
    let item = format!("::core::result::Result<Self, <Self as __logos::Logos<{lifetime}>>::Error>");
    let mut rest = format!(
        "type Source = {source}; fn lex(lexer: &mut {lexer}) -> ::core::option::Option<{item}> {{ __logos::internal::lex(lexer) }}"
    );
    if let Some(condition) = compiled.scanner.lanes_condition {
        rest += &format!(
            "{condition} #[inline] fn nerode_visit(lexer: {lexer}, visit: impl ::core::ops::FnMut({item}, __logos::Span)) \
             {{ __logos::internal::in_bulk(lexer, visit); }}"
        );
    }
    let error = declaration.error.as_ref().map(|error| &error.0);
    joined(&[associated("Extras", declaration.extras.as_ref()), associated("Error", error), code(&rest)])
}

fn details(declaration: &Declaration<'_>, compiled: &Compiled<'_>, lifetime: &str) -> TokenStream {
    let (scanner, lexer) = (&compiled.scanner, format!("lex: &mut __logos::Lexer<{lifetime}, Self>"));
    let mut items = code(&format!(
        "type Scanner = nerode_scanner::Spec; type States = [::core::primitive::u32; {}]; \
         const SCANNER: Self::Scanner = nerode_scanner::Spec; \
         const FIRST_BYTES: &'static [::core::primitive::u64] = &{:?}; \
         {INLINE} fn item(__kind: ::core::primitive::usize, {lexer}, __is_skipped: &mut ::core::primitive::bool) \
         -> __logos::internal::Item<{lifetime}, Self>",
        scanner.failure_words, scanner.first_bytes,
    ));
    items.extend(judgement(compiled));
    if let Some((_, Some(callback))) = &declaration.error {
        // The body stands in the function itself, so `return` gives the error as it is.
        let value = match &callback.parameter {
            Some(_) if !callback.has_type => body(callback),
            _ => call(callback),
        };
        items.extend([
            code(&format!("fn unmatched({lexer}) -> <Self as __logos::Logos<{lifetime}>>::Error")),
            group(Brace, &[at(callback.span, "::core::convert::Into::into", &[value])]),
        ]);
    }
    items
}

/// The body of `Derived::item`. Plain kinds have a `match` of their own, which compiles to arithmetic.
fn judgement(compiled: &Compiled<'_>) -> TokenStream {
    let (plain, others) = compiled.kinds.split_at(compiled.plain_kinds);
    let mut arms = Vec::new();
    for (number, rule) in plain.iter().enumerate() {
        let pattern = if number + 1 == plain.len() { "_".to_owned() } else { number.to_string() };
        arms.push(format!(
            "{pattern} => Self::{},",
            rule.variant.map(|it| it.name.to_string()).unwrap_or_default()
        ));
    }
    let mut statements = TokenStream::new();
    if !plain.is_empty() {
        statements = code(&format!(
            "if __kind < {} {{ return ::core::option::Option::Some(::core::result::Result::Ok(match __kind {{ {} }})); }}",
            plain.len(),
            arms.concat()
        ));
    }
    let mut arms = Vec::new();
    for (number, rule) in others.iter().enumerate() {
        arms.extend([code(&format!("{} =>", plain.len() + number)), settled(verdict(rule)), code(",")]);
    }
    arms.extend([code("_ =>"), settled(code("__logos::internal::Verdict::Unmatched"))]);
    group(Brace, &[statements, code("match __kind"), group(Brace, &arms)])
}

fn settled(verdict: TokenStream) -> TokenStream {
    at(Span::call_site(), "__logos::internal::settle", &[verdict, code(", lex, __is_skipped")])
}

fn verdict(rule: &Rule<'_>) -> TokenStream {
    let span = rule.callback.as_ref().map_or(rule.text.span, |callback| callback.span);
    let value =
        rule.callback.as_ref().map_or_else(|| at(span, "__logos::Lexer::slice", &[code("lex")]), call);
    let Some(variant) = rule.variant else {
        return at(span, "__logos::internal::ReturnedBySkip::verdict", &[value]);
    };
    let name = format!("Self::{}", variant.name);
    if rule.callback.is_none() {
        let token = at(span, "::core::result::Result::Ok", &[at(span, &name, &[value])]);
        return at(span, "__logos::internal::Verdict::Item", &[token]);
    }
    let constructor =
        if matches!(variant.fields, Fields::None) { format!(", |()| {name}") } else { format!(", {name}") };
    at(span, "__logos::internal::Returned::verdict", &[value, code(&constructor)])
}

/// A call of a function, whose errors point at a place. It still counts as the macro's.
fn at(span: Span, function: &str, arguments: &[TokenStream]) -> TokenStream {
    joined(&[
        code_at(function, Span::call_site().located_at(span)),
        group_at(span, Parenthesis, joined(arguments)),
    ])
}

fn group_at(span: Span, delimiter: Delimiter, inside: TokenStream) -> TokenStream {
    let mut group = Group::new(delimiter, inside);
    group.set_span(Span::call_site().located_at(span));
    TokenTree::from(group).into()
}

fn call(callback: &Callback) -> TokenStream {
    let Callback { parameter, has_type, rest, span } = callback;
    let closure = match parameter {
        None => return joined(&[stream(rest), group_at(*span, Parenthesis, code("lex"))]),
        Some(parameter) if *has_type => joined(&[code("|"), stream(parameter), code("|"), stream(rest)]),
        Some(_) => joined(&[code("|lex|"), body(callback)]),
    };
    at(*span, "__logos::internal::call", &[code("lex,"), closure])
}

/// A closure's body, after its parameter has been bound. As under logos, `lex` is the lexer there unless it is hidden.
fn body(callback: &Callback) -> TokenStream {
    let body = match &callback.rest[..] {
        // Brackets that are the macro's are never called needless.
        [TokenTree::Group(only)] => group_at(only.span(), only.delimiter(), only.stream()),
        trees => stream(trees),
    };
    let parameter = stream(callback.parameter.as_deref().unwrap_or_default());
    group_at(callback.span, Brace, joined(&[code("let"), parameter, code("= lex;"), body]))
}
