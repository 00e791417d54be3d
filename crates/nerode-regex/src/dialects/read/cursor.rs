//! Moving through the text, and the errors that all dialects have.

use nerode_text::{Diagnostic, Span};

use super::{Outcome, Parser};

impl<'a> Parser<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn next(&mut self) -> Option<char> {
        self.peek().inspect(|character| self.at += character.len_utf8())
    }

    pub(super) fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let is_there = self.sees(text);
        self.at += if is_there { text.len() } else { 0 };
        is_there
    }

    pub(super) fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !is_wanted(character)).unwrap_or(rest.len());
        self.meter.spend(length);
        self.at += length;
        &rest[..length]
    }

    /// The text up to a mark, if there is one. The mark is passed too.
    pub(super) fn take_until(&mut self, mark: &str) -> Option<&'a str> {
        let taken = self.rest().split_once(mark).map(|parts| parts.0);
        self.meter.spend(taken.unwrap_or(self.rest()).len() / 8);
        taken.inspect(|taken| self.at += taken.len() + mark.len())
    }

    /// A number with some count of digits. One that is too large is the largest. Without one, nothing is passed.
    pub(super) fn number(&mut self, radix: u32, counts: std::ops::RangeInclusive<usize>) -> Option<u32> {
        let digits = self.rest().chars().take(*counts.end()).map_while(|digit| digit.to_digit(radix));
        let (count, value) = digits.fold((0, 0u32), |(count, value), digit| {
            (count + 1, value.saturating_mul(radix).saturating_add(digit))
        });
        self.meter.spend(count);
        counts.contains(&count).then_some(value).inspect(|_| self.at += count)
    }

    pub(super) fn decimal(&mut self) -> Option<u32> {
        self.number(10, 1..=usize::MAX)
    }

    /// What a reader finds. If it finds nothing, nothing is passed.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        self.at = if found.is_some() { self.at } else { start };
        found
    }

    /// The counts of the repeat that begins with a character, if one does.
    pub(super) fn counts(&mut self, first: char) -> Option<(u32, Option<u32>)> {
        match first {
            '*' => Some((0, None)),
            '+' => Some((1, None)),
            '?' => Some((0, Some(1))),
            '{' => self.attempt(|parser| {
                let min = parser.decimal()?;
                let max = if parser.eat(",") { parser.decimal() } else { Some(min) };
                parser.eat("}").then_some((min, max))
            }),
            _ => None,
        }
    }

    /// The character after a backslash.
    pub(super) fn escaped(&mut self, start: usize) -> Outcome<char> {
        self.next().ok_or_else(|| self.error(start, "a backslash ends the regex", r"write `\\` to match one"))
    }

    /// From a place in the text to here, in the source.
    pub(super) fn span(&self, start: usize) -> Span {
        self.offset + start.min(self.at)..self.offset + self.at
    }

    pub(super) fn error(&self, start: usize, message: impl Into<String>, help: &str) -> Diagnostic {
        Diagnostic::error(message).at(self.span(start)).help(help)
    }

    pub(super) fn back_reference(&self, start: usize) -> Diagnostic {
        let help = "write out each case, as in `\"[^\"]*\"|'[^']*'`";
        self.error(start, "a back-reference is not regular: no finite automaton can match it", help)
    }

    pub(super) fn unknown_escape(&self, start: usize, dialect: &str) -> Diagnostic {
        let help = match (self.text.get(start + 1..).and_then(|rest| rest.chars().next()), dialect) {
            (Some('p' | 'P'), "Python") => {
                "`re` has no Unicode classes; `--emit-syntax python` writes one out from another syntax"
            }
            (Some('z'), "Python") => r"the end of the string is `\Z`",
            (Some('Z'), "Go") => r"the end of the string is `\z`",
            (Some('A' | 'z' | 'Z'), "JavaScript") => "the ends of the string are `^` and `$`",
            (Some('u' | 'U'), "PCRE" | "Go") => r"write a code point as `\x{41}`",
            (Some(letter), _) if letter.is_ascii_alphanumeric() => r"write `\\` to match a backslash",
            _ => r"drop the backslash, or write `\\` to match one",
        };
        self.error(start, format!("{dialect} has no such escape here"), help)
    }

    pub(super) fn bad_number(&self, start: usize, example: &str) -> Diagnostic {
        self.error(
            start,
            "this escape does not give the number of a character",
            &format!("write it as in `{example}`"),
        )
    }

    pub(super) fn bad_name(&self, start: usize) -> Diagnostic {
        self.error(
            start,
            "this is no name for a group",
            "use letters, digits and `_`, and begin with a letter",
        )
    }

    pub(super) fn unknown_group(&self, start: usize, dialect: &str, flags: &str) -> Diagnostic {
        let starts = |opening: &str| self.text.get(start..).is_some_and(|group| group.starts_with(opening));
        let help = match dialect {
            "Python" if starts("(?<") => "a named group is `(?P<name>…)`".to_owned(),
            "JavaScript" if starts("(?P<") => "a named group is `(?<name>…)`".to_owned(),
            _ => format!("a group that does not capture is `(?:…)`; {flags}"),
        };
        self.error(start, format!("{dialect} has no such group or flag"), &help)
    }

    pub(super) fn unknown_property(&self, start: usize, dialect: &str, examples: &str) -> Diagnostic {
        self.error(
            start,
            format!("{dialect} has no such Unicode class"),
            &format!("write one such as {examples}"),
        )
    }

    pub(super) fn unclosed_class(&self, start: usize) -> Diagnostic {
        let error =
            Diagnostic::error("this class is never closed").at(self.offset + start..self.offset + start + 1);
        error.help(r"close it with `]`, or write `\[` for the character itself")
    }

    pub(super) fn bad_range(&self, start: usize) -> Diagnostic {
        let help = r"put the smaller character first, or write `\-` for a hyphen";
        self.error(start, "a range must go from one character up to another", help)
    }
}
