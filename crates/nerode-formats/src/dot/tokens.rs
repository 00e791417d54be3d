//! The tokens of the DOT language.

use nerode_text::{Diagnostic, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A word or a number, which may be a keyword.
    Word(String),
    /// A string without its quotes. Only `\"` and a broken line are undone, as in Graphviz.
    Quoted(String),
    Html(String),
    Arrow,
    Line,
    Mark(char),
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
}

impl Token {
    pub(super) fn is_keyword(&self, keyword: &str) -> bool {
        matches!(&self.kind, Kind::Word(word) if word.eq_ignore_ascii_case(keyword))
    }
}

#[derive(Clone)]
pub(super) struct Tokens<'a> {
    text: &'a str,
    at: usize,
}

pub(crate) fn starts_a_graph(text: &str) -> bool {
    // A token is a copy, and one of another format can be as long as the file.
    let mut tokens = Tokens::new(text);
    let may_start = |rest: &str| {
        ["strict", "digraph", "graph"]
            .iter()
            .any(|word| rest.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word)))
    };
    if tokens.skip_space().is_err() || !may_start(tokens.rest()) {
        return false;
    }
    let head: Vec<Token> = (0..4).map_while(|_| tokens.next().ok()).collect();
    head.first().is_some_and(|first| ["strict", "digraph", "graph"].iter().any(|word| first.is_keyword(word)))
        && head
            .iter()
            .take_while(|token| token.kind != Kind::Arrow)
            .any(|token| token.kind == Kind::Mark('{'))
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn unclosed(&self, what: &str, closer: &str) -> Diagnostic {
        Diagnostic::error(format!("this {what} never ends"))
            .at(self.at..self.at + 1)
            .help(format!("close it with `{closer}`"))
    }

    fn skip_space(&mut self) -> Result<(), Diagnostic> {
        loop {
            self.at = self.text.len() - self.rest().trim_start().len();
            let rest = self.rest();
            self.at += match rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                [b'/', b'*', ..] => rest[2..].find("*/").ok_or_else(|| self.unclosed("comment", "*/"))? + 4,
                _ => return Ok(()),
            };
        }
    }

    pub(super) fn text(&self) -> &'a str {
        self.text
    }

    pub(super) fn next(&mut self) -> Result<Token, Diagnostic> {
        self.skip_space()?;
        let (start, rest) = (self.at, self.rest());
        let is_word =
            |c: char| c.is_ascii_alphanumeric() || "_.".contains(c) || !(c.is_ascii() || c.is_whitespace());
        let (kind, length) = match rest.chars().next() {
            None => (Kind::End, 0),
            Some('"') => (Kind::Quoted(self.strings()?), 0),
            Some('<') => self.html()?,
            Some('-') if rest.starts_with("->") => (Kind::Arrow, 2),
            Some('-') if rest.starts_with("--") => (Kind::Line, 2),
            Some(first) if is_word(first) || first == '-' => {
                let length =
                    rest.char_indices().skip(1).find(|&(_, c)| !is_word(c)).map_or(rest.len(), |end| end.0);
                (Kind::Word(rest[..length].to_owned()), length)
            }
            Some(mark) => (Kind::Mark(mark), mark.len_utf8()),
        };
        self.at += length;
        Ok(Token { kind, span: start..self.at })
    }

    /// A string, and those that `+` joins to it.
    fn strings(&mut self) -> Result<String, Diagnostic> {
        let mut value = String::new();
        loop {
            let mut rest = self.rest()[1..].chars();
            loop {
                match rest.next().ok_or_else(|| self.unclosed("string", "\""))? {
                    '"' => break,
                    '\\' => match rest.next() {
                        Some('"') => value.push('"'),
                        Some('\r') => {
                            rest = rest.as_str().strip_prefix('\n').unwrap_or(rest.as_str()).chars()
                        }
                        Some('\n') | None => {}
                        Some(other) => value.extend(['\\', other]),
                    },
                    plain => value.push(plain),
                }
            }
            self.at = self.text.len() - rest.as_str().len();
            let joined = self.rest().trim_start().strip_prefix('+').map(str::trim_start);
            let Some(next) = joined.filter(|next| next.starts_with('"')) else { return Ok(value) };
            self.at = self.text.len() - next.len();
        }
    }

    fn html(&self) -> Result<(Kind, usize), Diagnostic> {
        let mut depth = 0;
        let closes = |byte: u8| {
            depth += i64::from(byte == b'<') - i64::from(byte == b'>');
            depth == 0
        };
        let end = self.rest().bytes().position(closes).ok_or_else(|| self.unclosed("HTML label", ">"))?;
        Ok((Kind::Html(self.rest()[1..end].to_owned()), end + 1))
    }
}
