//! The parts of an enum that the macro needs. The compiler has checked its syntax.

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use crate::mistakes::Mistakes;
use crate::tokens::{Cursor, Grammar};

pub(crate) struct Enum {
    pub(crate) name: Ident,
    /// The brackets of each attribute.
    pub(crate) attributes: Vec<Group>,
    /// Their names.
    pub(crate) lifetimes: Vec<Ident>,
    pub(crate) types: Vec<Ident>,
    pub(crate) variants: Vec<Variant>,
}

pub(crate) struct Variant {
    pub(crate) name: Ident,
    pub(crate) attributes: Vec<Group>,
    pub(crate) fields: Fields,
}

#[derive(Clone, Copy)]
pub(crate) enum Fields {
    None,
    One,
    /// Any others, which no rule can fill.
    Other(Span),
}

fn attributes(cursor: &mut Cursor) -> Vec<Group> {
    let mut attributes = Vec::new();
    while cursor.pass('#') {
        attributes.extend(cursor.group());
    }
    attributes
}

impl Enum {
    pub(crate) fn read(input: TokenStream, mistakes: &mut Mistakes) -> Option<Self> {
        let mut cursor = Cursor::new(input, Span::call_site());
        let attributes = attributes(&mut cursor);
        loop {
            let (word, span) = (cursor.word(), cursor.take()?.span());
            match word.as_deref() {
                Some("enum") => break,
                Some("struct" | "union") => {
                    let help = "make an enum with a variant for each kind of token";
                    return mistakes.add(span, "`Logos` can be derived only for an enum", help);
                }
                _ => {}
            }
        }
        let mut item = Self {
            name: cursor.ident()?,
            attributes,
            lifetimes: Vec::new(),
            types: Vec::new(),
            variants: Vec::new(),
        };
        if cursor.pass('<') {
            item.read_parameters(&mut cursor, mistakes)?;
        }
        let Some(TokenTree::Group(body)) = std::iter::from_fn(|| cursor.take()).last() else { return None };
        let mut cursor = Cursor::inside(&body);
        while !cursor.is_over() {
            item.variants.push(Variant::read(&mut cursor)?);
        }
        Some(item)
    }

    fn read_parameters(&mut self, cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<()> {
        while !cursor.pass('>') {
            attributes(cursor);
            if cursor.word().is_some_and(|word| word == "const") {
                return mistakes.add(
                    cursor.span(),
                    "an enum of tokens cannot have a const parameter",
                    "use a constant",
                );
            }
            let list = if cursor.pass('\'') { &mut self.lifetimes } else { &mut self.types };
            list.push(cursor.ident()?);
            cursor.until_comma(Grammar::Type);
            cursor.pass(',');
        }
        Some(())
    }
}

impl Variant {
    fn read(cursor: &mut Cursor) -> Option<Self> {
        let attributes = attributes(cursor);
        let name = cursor.ident()?;
        let fields = cursor.group().map_or(Fields::None, |fields| {
            let mut inside = Cursor::inside(&fields);
            let has_first = !inside.until_comma(Grammar::Type).is_empty();
            inside.pass(',');
            let is_one = has_first && inside.is_over() && fields.delimiter() == Delimiter::Parenthesis;
            if is_one { Fields::One } else { Fields::Other(fields.span()) }
        });
        cursor.until_comma(Grammar::Expression);
        cursor.pass(',');
        Some(Self { name, attributes, fields })
    }
}
