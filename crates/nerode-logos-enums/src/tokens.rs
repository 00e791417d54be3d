//! Reading and writing Rust's tokens.

use proc_macro::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

/// The tokens of a text that the macro has written.
pub(crate) fn code(text: &str) -> TokenStream {
    text.parse().expect("the macro writes whole tokens")
}

/// The same for a text without brackets, as if it stood at a place.
pub(crate) fn code_at(text: &str, span: Span) -> TokenStream {
    let mut trees = Vec::from_iter(code(text));
    trees.iter_mut().for_each(|tree| tree.set_span(span));
    stream(&trees)
}

pub(crate) fn stream(trees: &[TokenTree]) -> TokenStream {
    trees.iter().cloned().collect()
}

pub(crate) fn group(delimiter: Delimiter, parts: &[TokenStream]) -> TokenStream {
    TokenTree::from(Group::new(delimiter, joined(parts))).into()
}

pub(crate) fn joined(parts: &[TokenStream]) -> TokenStream {
    parts.iter().cloned().collect()
}

pub(crate) fn is_punct(tree: Option<&TokenTree>, character: char) -> bool {
    matches!(tree, Some(TokenTree::Punct(punct)) if punct.as_char() == character)
}

/// Where `<` is a bracket.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grammar {
    /// Everywhere.
    Type,
    /// Only after `::`, and inside such a one.
    Expression,
}

/// A place in a list of tokens.
pub(crate) struct Cursor {
    trees: Vec<TokenTree>,
    /// For each token, whether it is a part of something that `macro_rules!` has parsed, and so separates nothing.
    is_inner: Vec<bool>,
    at: usize,
    /// What to point at after the last token.
    end: Span,
}

impl Cursor {
    /// Invisible groups are opened, so that it does not matter whether another macro has written the tokens.
    pub(crate) fn new(tokens: TokenStream, end: Span) -> Self {
        let mut cursor = Self { trees: Vec::new(), is_inner: Vec::new(), at: 0, end };
        let mut open = vec![tokens.into_iter()];
        while let Some(rest) = open.last_mut() {
            match rest.next() {
                None => drop(open.pop()),
                Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
                    open.push(group.stream().into_iter())
                }
                Some(tree) => {
                    cursor.trees.push(tree);
                    cursor.is_inner.push(open.len() > 1);
                }
            }
        }
        cursor
    }

    pub(crate) fn inside(group: &Group) -> Self {
        Self::new(group.stream(), group.span_close())
    }

    pub(crate) fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.trees.get(self.at + ahead)
    }

    pub(crate) fn is_over(&self) -> bool {
        self.peek(0).is_none()
    }

    pub(crate) fn span(&self) -> Span {
        self.peek(0).map_or(self.end, TokenTree::span)
    }

    pub(crate) fn take(&mut self) -> Option<TokenTree> {
        let tree = self.peek(0).cloned()?;
        self.at += 1;
        Some(tree)
    }

    /// Passes over a character, if it comes next.
    pub(crate) fn pass(&mut self, character: char) -> bool {
        let is_next = is_punct(self.peek(0), character);
        self.at += usize::from(is_next);
        is_next
    }

    /// The next token's text, if it is a word.
    pub(crate) fn word(&self) -> Option<String> {
        if let Some(TokenTree::Ident(word)) = self.peek(0) { Some(word.to_string()) } else { None }
    }

    pub(crate) fn ident(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(ident)) = self.peek(0).cloned() else { return None };
        self.at += 1;
        Some(ident)
    }

    pub(crate) fn group(&mut self) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.peek(0).cloned() else { return None };
        self.at += 1;
        Some(group)
    }

    /// The tokens before the next comma that is in no brackets, or before a `>` that closes none of a type's.
    pub(crate) fn until_comma(&mut self, grammar: Grammar) -> Vec<TokenTree> {
        let (start, mut depth, mut before) = (self.at, 0, ' ');
        while let Some(tree) = self.peek(0) {
            let TokenTree::Punct(punct) = tree else {
                (self.at, before) = (self.at + 1, ' ');
                continue;
            };
            match punct.as_char() {
                ',' if depth == 0 && !self.is_inner[self.at] => break,
                '<' if grammar == Grammar::Type || depth > 0 || before == ':' => depth += 1,
                '>' if before == '-' => {}
                '>' if depth > 0 => depth -= 1,
                '>' if grammar == Grammar::Type => break,
                _ => {}
            }
            let is_joined = punct.spacing() == Spacing::Joint || punct.as_char() == ':';
            (self.at, before) = (self.at + 1, if is_joined { punct.as_char() } else { ' ' });
        }
        self.trees[start..self.at].to_vec()
    }
}
