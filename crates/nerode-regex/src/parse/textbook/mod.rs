//! Regexes as courses write them: `(0 + 1)* 1 + ε`.

mod intersection;
mod tokens;

use nerode_automata::{Meter, SymbolSet, Universe};
use nerode_text::{Diagnostic, Excerpt, Span};

use intersection::without_intersections;
pub(crate) use tokens::is_textbook_mark;
use tokens::{Mark, Token, tokens};

use crate::Pattern;
use crate::pattern::{Kind, NodeId, Repeat};

/// The empty language as both notations can write it.
pub(crate) const NOTHING: &str = r"[^\s\S]";

/// What it costs to take a token and look up its set.
const TOKEN_STEPS: usize = 24;

/// An open parenthesis, or the whole regex.
#[derive(Default)]
struct Group {
    start: usize,
    choices: Vec<NodeId>,
    factors: Vec<NodeId>,
}

struct Parser<'a> {
    regex: &'a Excerpt,
    alphabet: Option<&'a Universe>,
    pattern: Pattern,
    group: Group,
    outer: Vec<Group>,
}

impl Pattern {
    /// Parses textbook notation. With `bytes`, a letter stands for its UTF-8 bytes.
    pub(crate) fn parse_textbook(
        regex: &Excerpt,
        (bytes, alphabet): (bool, Option<&Universe>),
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let mut parser =
            Parser { regex, alphabet, pattern: Self::default(), group: Group::default(), outer: Vec::new() };
        let at = regex.text.len();
        let tokens =
            tokens(&regex.text, meter).and_then(|tokens| without_intersections(tokens, alphabet, meter));
        for Token { kind, span } in tokens.map_err(|(error, span)| error.at(regex.locate(span)))? {
            parser.take(kind, span, bytes)?;
            meter.spend(TOKEN_STEPS);
            meter
                .check(0, parser.pattern.bytes() + size_of_val(&parser.outer[..]))
                .map_err(|error| Diagnostic::from(error).label(regex.span(), "while parsing this"))?;
        }
        if !parser.outer.is_empty() {
            return Err(parser.error(
                "this parenthesis is never closed",
                parser.group.start..parser.group.start + 1,
                "add `)`",
            ));
        }
        parser.close(at..at)?;
        parser.pattern.check_size(meter.limits())?;
        Ok(parser.pattern)
    }
}

impl Parser<'_> {
    fn error(&self, message: &str, span: Span, help: &str) -> Diagnostic {
        Diagnostic::error(message).at(self.regex.locate(span)).help(help)
    }

    fn add(&mut self, kind: Kind, span: Span) {
        self.group.factors.push(self.pattern.push(kind, span));
    }

    fn take(&mut self, token: Mark, span: Span, bytes: bool) -> Result<(), Diagnostic> {
        let place = self.regex.locate(span.clone());
        match token {
            Mark::Open => self
                .outer
                .push(std::mem::replace(&mut self.group, Group { start: span.start, ..Group::default() })),
            Mark::Close => {
                let outer = self.outer.pop().ok_or_else(|| {
                    self.error("this parenthesis closes nothing", span.clone(), "remove it, or add `(`")
                })?;
                let node = self.close(span)?;
                self.group = outer;
                self.group.factors.push(node);
            }
            Mark::Union => self.end_choice(span)?,
            Mark::Repeat(min, max) => {
                let body = self.group.factors.pop().ok_or_else(|| {
                    self.error("there is nothing to repeat", span, "put a letter or group before it")
                })?;
                let repeat = Repeat { body, min, max, greedy: true };
                self.add(Kind::Repeat(repeat), self.pattern.node(body).span.start..place.end);
            }
            Mark::Empty => self.add(Kind::Empty, place),
            Mark::Nothing => {
                let kind = self.pattern.set(SymbolSet::default());
                self.add(kind, place);
            }
            Mark::Intersection => {
                return Err(self.error("`∩` needs the feature `languages`", span, "turn that feature on"));
            }
            Mark::Sigma => {
                let help = "name it, as in `--alphabet 01`, or write `\\Σ` for the letter";
                let alphabet = self.alphabet.ok_or_else(|| {
                    self.error("`Σ` stands for the alphabet, and none is given", span, help)
                })?;
                let kind = self.pattern.set(alphabet.unnamed());
                self.add(kind, place);
            }
            Mark::Letter(letter) => {
                let symbols: Vec<u32> = if bytes {
                    letter.to_string().bytes().map(u32::from).collect()
                } else {
                    vec![letter.into()]
                };
                let mut nodes = Vec::new();
                for symbol in symbols {
                    let kind = self.pattern.set(SymbolSet::single(symbol));
                    nodes.push(self.pattern.push(kind, place.clone()));
                }
                let kind = self.pattern.join(Kind::Concat, &nodes);
                self.add(kind, place);
            }
        }
        Ok(())
    }

    /// Ends one side of a union, at an operator or the end of a group.
    fn end_choice(&mut self, at: Span) -> Result<(), Diagnostic> {
        let factors = std::mem::take(&mut self.group.factors);
        let (Some(&first), Some(&last)) = (factors.first(), factors.last()) else {
            return Err(self.error(
                "a union needs a regex on both sides",
                at,
                "here `+` is union; write `ε` for the empty string, and `aa*` for one or more",
            ));
        };
        let kind = self.pattern.join(Kind::Concat, &factors);
        self.group.choices.push(
            self.pattern.push(kind, self.pattern.node(first).span.start..self.pattern.node(last).span.end),
        );
        Ok(())
    }

    fn close(&mut self, at: Span) -> Result<NodeId, Diagnostic> {
        if !self.group.choices.is_empty() || !self.group.factors.is_empty() {
            self.end_choice(at.clone())?;
        }
        let kind = self.pattern.join(Kind::Alternation, &self.group.choices);
        Ok(self.pattern.push(kind, self.regex.locate(self.group.start..at.end)))
    }
}
