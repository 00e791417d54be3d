//! The lifetimes and type arguments of the implementation.

use proc_macro::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

use crate::attributes::Declaration;
use crate::item::Enum;
use crate::mistakes::Mistakes;
use crate::tokens::{code, is_punct, joined, stream};

pub(crate) struct Header {
    /// Those that `impl` declares, without their brackets.
    pub(crate) lifetimes: TokenStream,
    pub(crate) source_lifetime: TokenStream,
    /// The enum with its arguments.
    pub(crate) token_type: TokenStream,
}

fn lifetime(name: &Ident) -> TokenStream {
    let mut quote = Punct::new('\'', Spacing::Joint);
    quote.set_span(name.span());
    stream(&[quote.into(), name.clone().into()])
}

fn is_same(a: &Ident, b: &Ident) -> bool {
    a.to_string() == b.to_string()
}

/// `None` if a mistake leaves the enum without arguments.
pub(crate) fn header(item: &Enum, declaration: &Declaration<'_>, mistakes: &mut Mistakes) -> Option<Header> {
    let mut source = Ident::new("s", Span::call_site());
    let (mut arguments, mut is_complete) = (item.lifetimes.clone(), true);
    match &declaration.lifetime {
        None if arguments.len() > 1 => {
            let help = format!(
                "choose one, as in `#[logos(lifetime = '{})]`, or write `lifetime = none`",
                arguments[0]
            );
            mistakes.report(arguments[1].span(), "it is not clear which lifetime is the source's", &help);
            is_complete = false;
        }
        None => arguments.fill(source.clone()),
        Some(Some(name)) => match arguments.iter().find(|own| is_same(own, name)) {
            Some(own) => source = own.clone(),
            None => {
                let message = format!("`{}` has no lifetime `'{name}`", item.name);
                mistakes.report(name.span(), &message, "name one of its own, or write `lifetime = none`");
                is_complete = false;
            }
        },
        Some(None) => {
            while arguments.iter().any(|own| is_same(own, &source)) {
                source = Ident::new(&format!("{source}_"), Span::call_site());
            }
        }
    }
    let listed = |names: &[Ident]| {
        names.iter().map(|name| joined(&[lifetime(name), code(",")])).collect::<TokenStream>()
    };
    let mut lifetimes = listed(&arguments);
    if !arguments.iter().any(|own| is_same(own, &source)) {
        lifetimes.extend(lifetime(&source));
    }
    let types = type_arguments(item, declaration, &source, mistakes).filter(|_| is_complete)?;
    let token_type =
        joined(&[stream(&[item.name.clone().into()]), code("<"), listed(&arguments), types, code(">")]);
    Some(Header { lifetimes, source_lifetime: lifetime(&source), token_type })
}

fn type_arguments(
    item: &Enum,
    declaration: &Declaration<'_>,
    source: &Ident,
    mistakes: &mut Mistakes,
) -> Option<TokenStream> {
    for (at, (name, _)) in declaration.types.iter().enumerate() {
        if !item.types.iter().any(|own| is_same(own, name)) {
            mistakes.report(
                name.span(),
                &format!("`{}` has no type parameter `{name}`", item.name),
                "remove this",
            );
        } else if declaration.types[..at].iter().any(|earlier| is_same(&earlier.0, name)) {
            mistakes.report(name.span(), &format!("`type {name}` is given twice"), "remove one");
        }
    }
    let (mut arguments, mut is_complete) = (TokenStream::new(), true);
    for name in &item.types {
        match declaration.types.iter().find(|given| is_same(&given.0, name)) {
            Some((_, value)) if declaration.lifetime.is_none() => arguments.extend(borrowing(value, source)),
            Some((_, value)) => arguments.extend(stream(value)),
            None => {
                let help = format!("add `#[logos(type {name} = …)]`");
                mistakes.report(name.span(), &format!("the lexer needs a type for `{name}`"), &help);
                is_complete = false;
            }
        }
        arguments.extend(code(","));
    }
    is_complete.then_some(arguments)
}

/// A type in which all that borrows, borrows from the source. Bounds and the arguments of functions stay as they are.
fn borrowing(value: &[TokenTree], source: &Ident) -> TokenStream {
    let (mut rest, mut done) = (Vec::from(value).into_iter(), Vec::<TokenTree>::new());
    let mut outer: Vec<(std::vec::IntoIter<TokenTree>, Vec<TokenTree>, Delimiter)> = Vec::new();
    loop {
        let is_named = is_punct(rest.as_slice().get(1), '\'');
        let is_call = matches!(done.last(), Some(TokenTree::Ident(word))
            if !is_punct(done.iter().nth_back(1), '\'') && word.to_string() != "mut");
        match rest.next() {
            Some(TokenTree::Group(group)) if !is_call => {
                let inside = Vec::from_iter(group.stream()).into_iter();
                outer.push((
                    std::mem::replace(&mut rest, inside),
                    std::mem::take(&mut done),
                    group.delimiter(),
                ));
            }
            Some(tree) if is_punct(Some(&tree), '&') && !is_named => {
                done.push(Punct::new('&', Spacing::Alone).into());
                done.extend(lifetime(source));
            }
            Some(tree) if is_punct(Some(&tree), '\'') && !is_punct(done.last(), '+') => {
                rest.next();
                done.extend(lifetime(source));
            }
            Some(tree) => done.push(tree),
            None => {
                let (inside, Some(around)) = (stream(&done), outer.pop()) else { return stream(&done) };
                (rest, done) = (around.0, around.1);
                done.push(Group::new(around.2, inside).into());
            }
        }
    }
}
