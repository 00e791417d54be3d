//! A flex pattern in the syntax of the `regex` crate, on bytes.

use nerode_automata::{Limit, Meter};
use nerode_text::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::Cursor;

/// The named patterns of a file, as places in its text.
#[derive(Default)]
pub(super) struct Definitions<'a> {
    pub(super) text: &'a str,
    pub(super) spans: FxHashMap<&'a str, Span>,
}

#[derive(Default)]
pub(super) struct Pattern<'a> {
    pub(super) regex: String,
    pub(super) followed_by: Option<String>,
    /// The one string that it matches, if it is written as such.
    pub(super) literal: Option<Vec<u8>>,
    /// The definitions that it refers to.
    pub(super) uses: Vec<&'a str>,
}

struct Group {
    /// Where it opens in the file, and in the regex.
    source: usize,
    start: usize,
    ignores_space: bool,
}

struct Translator<'a> {
    cursor: Cursor<'a>,
    /// The places to return to after definitions that are read in place.
    callers: Vec<Cursor<'a>>,
    pattern: Pattern<'a>,
    /// The part of the regex that is being written: the token, or after `/` its context.
    out: String,
    token: Option<String>,
    groups: Vec<Group>,
    /// Where the last item begins in `out`, and whether a repeat of it needs parentheses.
    item: Option<(usize, bool)>,
    has_alternatives: bool,
    /// The work since it was last counted, beyond reading each byte of the file once.
    steps: usize,
}

impl<'a> Pattern<'a> {
    /// Reads up to the white space that ends the pattern, which then counts as held.
    pub(super) fn read(
        cursor: &mut Cursor<'a>,
        defined: &Definitions<'a>,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let mut this = Translator {
            cursor: *cursor,
            callers: Vec::new(),
            pattern: Self { literal: Some(Vec::new()), ..Self::default() },
            out: String::new(),
            token: None,
            groups: Vec::new(),
            item: None,
            has_alternatives: false,
            steps: 0,
        };
        let (mut is_anchored, mut definitions) = (false, 0);
        while !this.is_at_end() {
            let at = this.cursor.at;
            if this.out.is_empty() && this.token.is_none() && !is_anchored && this.cursor.eat("^") {
                (is_anchored, this.pattern.literal) = (true, None);
            } else if let Some(name) = this.reference()? {
                definitions += this.insert(name, at, defined)?;
                meter.limits().check(Limit::Nesting, definitions).map_err(|error| {
                    Diagnostic::from(error).at(at..at + name.len() + 2).note("does it refer to itself?")
                })?;
            } else {
                this.step(meter)?;
            }
            meter.limits().check(Limit::RegexSize, this.out.len())?;
            meter.spend(32 + std::mem::take(&mut this.steps));
            meter.check(0, this.bytes())?;
        }
        meter.hold(this.bytes())?;
        if let Some(group) = this.groups.last() {
            return Err(cursor.unclosed(group.source, ")"));
        }
        cursor.at = this.cursor.at;
        let mut pattern = this.pattern;
        (pattern.regex, pattern.followed_by) = match this.token {
            Some(token) => (token, Some(this.out)),
            None => (this.out, None),
        };
        if is_anchored {
            let (open, close) = if this.has_alternatives { ("(", ")") } else { ("", "") };
            pattern.regex = format!("(?m)^{open}{}{close}", pattern.regex);
        }
        Ok(pattern)
    }
}

impl<'a> Translator<'a> {
    /// The regex is no shorter than the literal, and is copied into the spec.
    fn bytes(&self) -> usize {
        let regex = self.out.len() + self.token.as_ref().map_or(0, String::len);
        3 * regex
            + size_of_val(&self.groups[..])
            + size_of_val(&self.callers[..])
            + size_of_val(&self.pattern.uses[..])
    }

    /// Also passes whatever means nothing before the next item.
    fn is_at_end(&mut self) -> bool {
        loop {
            let ignores_space = self.groups.last().is_some_and(|group| group.ignores_space);
            let mut ahead = self.cursor;
            let is_ignored = (ahead.eat("(?#") && ahead.pass(")", 0).is_ok())
                || (ignores_space && ahead.eat("/*") && ahead.pass("*/", 0).is_ok())
                || (ignores_space && !ahead.run(|byte| byte.is_ascii_whitespace()).is_empty());
            if is_ignored {
                self.cursor = ahead;
            } else if let Some(caller) = self.callers.pop_if(|_| self.cursor.peek().is_none()) {
                self.cursor = caller;
            } else {
                return self.cursor.peek().is_none_or(|byte| b" \t\r\n".contains(&byte));
            }
        }
    }

    fn reference(&mut self) -> Result<Option<&'a str>, Diagnostic> {
        let mut ahead = self.cursor;
        let name = if ahead.eat("{") { ahead.name() } else { "" };
        if name.is_empty() {
            return Ok(None);
        } else if !ahead.eat("}") {
            return Err(ahead.unclosed(self.cursor.at, "}"));
        }
        self.cursor = ahead;
        Ok(Some(name))
    }

    /// Refers to a definition. Flex puts no parentheses round one with an anchor, so such a one is read in
    /// place, and counts 1.
    fn insert(&mut self, name: &'a str, at: usize, defined: &Definitions<'a>) -> Result<usize, Diagnostic> {
        let span = defined.spans.get(name).ok_or_else(|| {
            Diagnostic::error(format!("there is no definition `{name}`"))
                .at(at..self.cursor.at)
                .help("define it above the first `%%`")
        })?;
        let (text, body) = (&defined.text[..span.end], &defined.text[span.clone()]);
        self.pattern.literal = None;
        if body.starts_with('^') || body.ends_with('$') {
            self.callers.push(std::mem::replace(&mut self.cursor, Cursor { text, at: span.start }));
            self.steps += 8 * body.len();
            return Ok(1);
        }
        self.pattern.uses.push(name);
        self.push_item(&format!("(?&{name})"), false);
        Ok(0)
    }

    fn push_item(&mut self, text: &str, is_compound: bool) {
        self.item = Some((self.out.len(), is_compound));
        self.out += text;
    }

    fn step(&mut self, meter: &Meter) -> Result<(), Diagnostic> {
        let (at, byte) = (self.cursor.at, self.cursor.rest()[0]);
        self.cursor.at += 1;
        let is_line_end = byte == b'$' && self.is_at_end();
        if is_line_end || b"()|/*+?{.[".contains(&byte) {
            self.pattern.literal = None;
        }
        match byte {
            b'(' => self.open(at),
            b')' => {
                let group = self.groups.pop().ok_or_else(|| {
                    self.cursor.error(at, "this closes nothing").help("for the character, write `\\)`")
                })?;
                self.item = Some((group.start, false));
                self.out.push(')');
            }
            b'|' => {
                self.has_alternatives |= self.groups.is_empty();
                self.item = None;
                self.out.push('|');
            }
            _ if byte == b'/' || is_line_end => {
                if self.token.is_some() || !self.groups.is_empty() {
                    return Err(self
                        .cursor
                        .error(at, "trailing context can stand only once, and outside parentheses")
                        .help("for the character itself, put a backslash before it"));
                }
                (self.token, self.item) = (Some(std::mem::take(&mut self.out)), None);
                self.out += if is_line_end { "\\n" } else { "" };
            }
            b'*' | b'+' | b'?' | b'{' => self.repeat(byte, at)?,
            b'.' => self.push_item(".", false),
            b'[' => self.classes(at, meter)?,
            b'"' => {
                let mut bytes = Vec::new();
                while !self.cursor.eat("\"") {
                    bytes.push(self.character().ok_or_else(|| self.cursor.unclosed(at, "\""))?);
                    // An escape takes four bytes, in the item and then in the regex.
                    meter.check(0, 8 * bytes.len())?;
                }
                self.push_literal(&bytes);
            }
            _ => {
                self.cursor.at = at;
                let missing = self.cursor.error(at, "a character must follow").help("write `\\\\`");
                let byte = self.character().ok_or(missing)?;
                self.push_literal(&[byte]);
            }
        }
        Ok(())
    }

    fn push_literal(&mut self, bytes: &[u8]) {
        self.pattern.literal.iter_mut().for_each(|literal| literal.extend(bytes));
        let text: String = bytes.iter().map(|&byte| escaped(byte, b"\\.+*?()|[]{}^$")).collect();
        self.push_item(&text, bytes.len() != 1);
    }

    fn open(&mut self, source: usize) {
        let mut ignores_space = self.groups.last().is_some_and(|group| group.ignores_space);
        let (start, mut ahead) = (self.out.len(), self.cursor);
        let flags = if ahead.eat("?") { ahead.run(|byte| b"isx-".contains(&byte)) } else { "" };
        self.out.push('(');
        if ahead.at > self.cursor.at && ahead.eat(":") {
            let (on, off) = flags.split_once('-').unwrap_or((flags, ""));
            ignores_space = (ignores_space || on.contains('x')) && !off.contains('x');
            let on: String = "is".chars().filter(|&flag| on.contains(flag) && !off.contains(flag)).collect();
            let off: String = "is".chars().filter(|&flag| off.contains(flag)).collect();
            self.out += &format!("?{on}{}{off}:", if off.is_empty() { "" } else { "-" });
            self.cursor = ahead;
        }
        self.groups.push(Group { source, start, ignores_space });
        self.item = None;
    }

    /// Flex has no lazy repeats: `a+?` is `(a+)?`.
    fn repeat(&mut self, operator: u8, at: usize) -> Result<(), Diagnostic> {
        let (start, is_compound) = self.item.ok_or_else(|| {
            self.cursor
                .error(at, "there is nothing to repeat")
                .help("for the character, put a backslash before it")
        })?;
        if is_compound {
            self.steps += (self.out.len() - start) / 32;
            self.out.insert(start, '(');
            self.out.push(')');
        }
        self.out.push(operator.into());
        if operator == b'{' {
            self.out += self.cursor.run(|byte| byte.is_ascii_digit() || byte == b',');
            self.cursor.eat("}").then_some(()).ok_or_else(|| self.cursor.unclosed(at, "}"))?;
            self.out.push('}');
        }
        self.item = Some((start, true));
        Ok(())
    }

    /// A class, and any that `{-}` and `{+}` join to it.
    fn classes(&mut self, at: usize, meter: &Meter) -> Result<(), Diagnostic> {
        let (mut text, mut joins) = (self.class(at, meter)?, 0);
        while let Some(join) = ["{-}[", "{+}["].into_iter().position(|join| self.cursor.eat(join)) {
            text += &format!("{}{}]", ["--", ""][join], self.class(self.cursor.at - 1, meter)?);
            joins += 1;
            meter.check(0, 3 * text.len())?;
        }
        self.push_item(&("[".repeat(joins) + &text), false);
        Ok(())
    }

    fn class(&mut self, start: usize, meter: &Meter) -> Result<String, Diagnostic> {
        let mut text = String::from(if self.cursor.eat("^") { "[^" } else { "[" });
        let first = self.cursor.at;
        while self.cursor.at == first || !self.cursor.eat("]") {
            meter.check(0, 3 * text.len())?;
            let mut ahead = self.cursor;
            let name = if ahead.eat("[:") {
                ahead.run(|byte| byte.is_ascii_alphabetic() || byte == b'^')
            } else {
                ""
            };
            if !name.is_empty() && ahead.eat(":]") {
                text += &format!("[:{}:]", name.to_ascii_lowercase());
                self.cursor = ahead;
                continue;
            }
            text += &self.class_member(start)?;
            if !self.cursor.sees("-]") && self.cursor.eat("-") {
                text += &format!("-{}", self.class_member(start)?);
            }
        }
        Ok(text + "]")
    }

    fn class_member(&mut self, start: usize) -> Result<String, Diagnostic> {
        Ok(escaped(self.character().ok_or_else(|| self.cursor.unclosed(start, "]"))?, b"\\[]^-&~"))
    }

    /// One byte, escaped or not, unless the line ends.
    fn character(&mut self) -> Option<u8> {
        let is_escaped = self.cursor.eat("\\");
        let (byte, rest) = (self.cursor.peek().filter(|&byte| byte != b'\n')?, self.cursor.rest());
        let number = |digits: &[u8], radix: u32, most: usize| {
            let values = digits.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
            values.fold((0, 0), |(value, length), digit| (value * radix + digit, length + 1))
        };
        let (value, length) = match (is_escaped, byte, number(&rest[1..], 16, 2)) {
            (true, b'0'..=b'7', _) => number(rest, 8, 3),
            (true, b'x', (value, length @ 1..)) => (value, length + 1),
            _ => {
                let control = b"abtnvfr".iter().position(|&letter| is_escaped && letter == byte);
                (control.map_or(byte.into(), |at| 7 + at as u32), 1)
            }
        };
        self.cursor.at += length;
        Some(value as u8)
    }
}

fn escaped(byte: u8, special: &[u8]) -> String {
    match byte {
        _ if special.contains(&byte) => format!("\\{}", char::from(byte)),
        b'\t' | b'\n' | b'\r' => byte.escape_ascii().to_string(),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\x{byte:02X}"),
    }
}
