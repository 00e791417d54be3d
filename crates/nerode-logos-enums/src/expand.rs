//! The code that the macro gives.
//!
//! It allows no lint, since a crate may forbid any. The compiler and Clippy pass over it because it is a macro's.

use proc_macro::Delimiter::{self, Brace, Parenthesis};
use proc_macro::{Group, Span, TokenStream, TokenTree};

use crate::attributes::{Callback, Declaration, Rule, Trees};
use crate::compile::Compiled;
use crate::generics::Header;
use crate::item::{Fields, Variant};
use crate::tokens::{code, code_at, group, is_punct, joined, stream};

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
    // Text takes the macro's edition, in which `gen` is a keyword.
    let lifetime = header.source_lifetime.to_string().replace("'gen", "'r#gen");
    let items = [
        // Callbacks may call the methods of both traits without importing them.
        joined(&[code("use"), path, code("as __logos; use __logos::{Logos, internal::LexerInternal as _};")]),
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
        "type Source = {source}; fn lex(__lexer: &mut {lexer}) -> ::core::option::Option<{item}> {{ __logos::internal::lex(__lexer) }}"
    );
    if let Some(condition) = compiled.scanner.lanes_condition {
        rest += &format!(
            "{condition} #[inline] fn nerode_visit(__lexer: {lexer}, __visit: impl ::core::ops::FnMut({item}, __logos::Span)) \
             {{ __logos::internal::in_bulk(__lexer, __visit); }}"
        );
    }
    let error = declaration.error.as_ref().map(|error| &error.0);
    joined(&[associated("Extras", declaration.extras.as_ref()), associated("Error", error), code(&rest)])
}

fn details(declaration: &Declaration<'_>, compiled: &Compiled<'_>, lifetime: &str) -> TokenStream {
    let (scanner, lexer) = (&compiled.scanner, format!("lex: &mut __logos::Lexer<{lifetime}, Self>"));
    let mut items = code(&format!(
        "type NerodeScanner = nerode_scanner::Spec; type NerodeStates = [::core::primitive::u32; {}]; \
         const NERODE_SCANNER: nerode_scanner::Spec = nerode_scanner::Spec; \
         const NERODE_FIRST_BYTES: &'static [::core::primitive::u64] = &{:?}; \
         {INLINE} fn nerode_item(__kind: ::core::primitive::usize, {lexer}, __is_skipped: &mut ::core::primitive::bool) \
         -> __logos::internal::Item<{lifetime}, Self>",
        scanner.failure_words, scanner.first_bytes,
    ));
    items.extend(judgement(compiled));
    if let Some((_, Some(callback))) = &declaration.error {
        // The body stands in the function itself, so `return` gives the error as it is.
        let value = match &callback.parameter {
            Some(parameter) if parameter.len() == 1 && !callback.has_type => {
                let arm = [stream(parameter), code("=>"), group(Parenthesis, &[body(callback)])];
                joined(&[code("match lex"), group(Brace, &arm)])
            }
            _ => call(callback),
        };
        items.extend([
            code(&format!("fn nerode_unmatched({lexer}) -> <Self as __logos::Logos<{lifetime}>>::Error")),
            group(Brace, &[at(callback.span, "::core::convert::Into::into", &[value])]),
        ]);
    }
    items
}

/// The body of `Derived::nerode_item`. Plain kinds have a `match` of their own, which compiles to arithmetic.
fn judgement(compiled: &Compiled<'_>) -> TokenStream {
    let (plain, others) = compiled.kinds.split_at(compiled.plain_kinds);
    let (mut arms, mut statements) = (Vec::new(), Vec::new());
    for (number, variant) in plain.iter().filter_map(|rule| rule.variant).enumerate() {
        let pattern = if number + 1 == plain.len() { "_".to_owned() } else { number.to_string() };
        arms.extend([code(&format!("{pattern} =>")), constructor(variant), code(",")]);
    }
    if !plain.is_empty() {
        let token =
            at(Span::call_site(), "::core::result::Result::Ok", &[code("match __kind"), group(Brace, &arms)]);
        let item = at(Span::call_site(), "return ::core::option::Option::Some", &[token]);
        statements.extend([code(&format!("if __kind < {}", plain.len())), group(Brace, &[item])]);
    }
    let mut arms = Vec::new();
    for (number, rule) in others.iter().enumerate() {
        arms.extend([code(&format!("{} =>", plain.len() + number)), settled(verdict(rule)), code(",")]);
    }
    arms.extend([code("_ =>"), settled(code("__logos::internal::Verdict::Unmatched"))]);
    group(Brace, &[joined(&statements), code("match __kind"), group(Brace, &arms)])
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
    if rule.callback.is_none() {
        let token = at(
            span,
            "::core::result::Result::Ok",
            &[constructor(variant), group_at(span, Parenthesis, value)],
        );
        return at(span, "__logos::internal::Verdict::Item", &[token]);
    }
    let parameter = if matches!(variant.fields, Fields::None) { ", |()|" } else { "," };
    at(span, "__logos::internal::Returned::verdict", &[value, code(parameter), constructor(variant)])
}

/// The name is raw, since it may be a keyword in the macro's edition and not in the user's.
fn constructor(variant: &Variant) -> TokenStream {
    code(&format!("Self::r#{}", variant.name.to_string().trim_start_matches("r#")))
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
    let parameter = match callback.parameter.as_deref() {
        None => {
            return joined(&[
                stream(&callback.rest),
                group_at(callback.span, Parenthesis, code("&mut *lex")),
            ]);
        }
        // As under logos, a closure that does not name the lexer finds it as `lex`.
        Some([blank]) if blank.to_string() == "_" => code("lex"),
        Some(parameter) => stream(parameter),
    };
    at(callback.span, "__logos::internal::call", &[code("lex, |"), parameter, code("|"), body(callback)])
}

/// What follows a closure's parameter. logos lets that be several statements.
fn body(callback: &Callback) -> TokenStream {
    match &callback.rest[..] {
        // logos takes any brackets for a block. Those of the macro are never called needless.
        [TokenTree::Group(only)] => {
            let has = |separator| only.stream().into_iter().any(|tree| is_punct(Some(&tree), separator));
            let is_list = has(',') || (only.delimiter() == Delimiter::Bracket && has(';'));
            group_at(only.span(), if is_list { only.delimiter() } else { Brace }, only.stream())
        }
        trees if trees.iter().any(|tree| is_punct(Some(tree), ';')) => {
            group_at(callback.span, Brace, stream(trees))
        }
        trees => stream(trees),
    }
}
