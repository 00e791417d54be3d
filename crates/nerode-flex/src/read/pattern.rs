//! A flex pattern in the syntax of the `regex` crate, on bytes.

use nerode_automata::{Limit, Meter};
use nerode_regex::Dialect;
use nerode_text::{Diagnostic, Excerpt, Severity, Source, Span, is_guessed};
use rustc_hash::FxHashMap;

use super::Cursor;
use super::class::Class;

/// The named patterns of a file, as places in its text, and how its patterns are read.
#[derive(Default)]
pub(crate) struct Definitions<'a> {
    pub(crate) text: &'a str,
    pub(crate) spans: FxHashMap<&'a str, Span>,
    /// Whether all are read in place, so that no regex refers to one.
    pub(crate) are_written_out: bool,
    /// Whether each character of the text was one byte in the file.
    pub(super) is_one_byte: bool,
    pub(super) is_caseless: bool,
    /// As in AT&T lex: no parentheses go round a definition, and `ab{2}` is `abab`.
    pub(super) are_bare: bool,
    pub(super) counts_sequences: bool,
}

impl<'a> Definitions<'a> {
    pub(crate) fn written_out(text: &'a str, source: &Source) -> Self {
        Self { text, are_written_out: true, is_one_byte: is_guessed(source), ..Self::default() }
    }

    pub(crate) fn by_name(text: &'a str, source: &Source) -> Self {
        Self { are_written_out: false, ..Self::written_out(text, source) }
    }
}

#[derive(Default)]
pub(crate) struct Pattern<'a> {
    /// Where it starts in the file.
    pub(crate) start: usize,
    pub(crate) regex: String,
    pub(crate) followed_by: Option<String>,
    /// Whether it starts with `^`, which is not in the regex, and has `|` outside parentheses.
    pub(crate) is_anchored: bool,
    pub(crate) has_alternatives: bool,
    /// The one string that it matches, if it is written as such.
    pub(crate) literal: Option<Vec<u8>>,
    /// The definitions that it refers to. The fields below leave those out.
    pub(crate) uses: Vec<&'a str>,
    /// Of the token and of its context, if they have no repeat or alternative.
    pub(crate) lengths: (Option<usize>, Option<usize>),
    /// Whether it may match a line feed.
    pub(crate) spans_lines: bool,
}

/// The flags of a group.
#[derive(Clone, Copy, Default)]
struct Flags {
    is_caseless: bool,
    ignores_space: bool,
    dot_matches_all: bool,
}

struct Group {
    /// Where it opens in the file, and in the regex.
    source: usize,
    start: usize,
    /// What held outside it.
    flags: Flags,
    sequence: usize,
}

struct Translator<'a, 'd> {
    defined: &'d Definitions<'a>,
    cursor: Cursor<'a>,
    /// The places to return to after definitions that are read in place, and whether a group ends there.
    callers: Vec<(Cursor<'a>, bool)>,
    pattern: Pattern<'a>,
    /// The part of the regex that is being written: the token, or after `/` its context.
    out: String,
    token: Option<String>,
    groups: Vec<Group>,
    /// Where the last item begins in `out`, and whether a repeat of it needs parentheses.
    item: Option<(usize, bool)>,
    /// Where the current alternative begins in `out`.
    sequence: usize,
    flags: Flags,
    /// That of `out`, while it is fixed.
    length: Option<usize>,
    /// The work since it was last counted, beyond reading each byte of the file once.
    steps: usize,
}

impl<'a> Pattern<'a> {
    /// Reads up to the white space that ends the pattern, which then counts as held.
    pub(crate) fn read(
        cursor: &mut Cursor<'a>,
        defined: &Definitions<'a>,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let mut this = Translator {
            defined,
            cursor: *cursor,
            callers: Vec::new(),
            pattern: Self { start: cursor.at, literal: Some(Vec::new()), ..Self::default() },
            out: String::new(),
            token: None,
            groups: Vec::new(),
            item: None,
            sequence: 0,
            flags: Flags { is_caseless: defined.is_caseless, ..Flags::default() },
            length: Some(0),
            steps: 0,
        };
        while !this.is_at_end() {
            let at = this.cursor.at;
            if this.out.is_empty()
                && this.token.is_none()
                && !this.pattern.is_anchored
                && this.cursor.eat("^")
            {
                (this.pattern.is_anchored, this.pattern.literal) = (true, None);
            } else if let Some(name) = this.reference()? {
                this.insert(name, at)?;
                meter.limits().check(Limit::Nesting, this.callers.len()).map_err(|error| {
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
        if !this.callers.is_empty() {
            return Err(cursor
                .error(this.cursor.at, "white space ends the pattern inside this definition")
                .help("quote it, or move any comment to a line of its own"));
        } else if let Some(group) = this.groups.last() {
            return Err(cursor.unclosed(group.source, ")"));
        }
        cursor.at = this.cursor.at;
        let mut pattern = this.pattern;
        match this.token {
            Some(token) => {
                (pattern.regex, pattern.followed_by, pattern.lengths.1) = (token, Some(this.out), this.length)
            }
            None => pattern.regex = this.out,
        }
        Ok(pattern)
    }
}

/// Parses a regex without references. Whatever is said about it points at `span`.
pub(crate) fn compiled(
    regex: &str,
    span: &Span,
    ignore_case: bool,
    meter: &mut Meter,
) -> Result<nerode_regex::Pattern, Diagnostic> {
    meter.check(0, 2 * size_of::<(usize, usize)>() * regex.len())?;
    let (mut excerpt, mut diagnostics) = (Excerpt::new(regex, span.start), Vec::new());
    (1..=regex.len())
        .for_each(|at| excerpt.anchor(at, if at == regex.len() { span.end } else { span.start }));
    let dialect = Dialect { bytes: true, ignore_case, definitions: None };
    nerode_regex::Pattern::parse(&excerpt, dialect, meter, &mut diagnostics).ok_or_else(|| {
        let error = diagnostics.into_iter().find(|found| found.severity() == Severity::Error);
        error.expect("a regex that fails has an error")
    })
}

impl<'a> Translator<'a, '_> {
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
            let ignores_space = self.flags.ignores_space;
            let mut ahead = self.cursor;
            let is_ignored = (ahead.eat("(?#") && ahead.pass(")", 0).is_ok())
                || (ignores_space && ahead.eat("/*") && ahead.pass("*/", 0).is_ok())
                || (ignores_space && !ahead.run(|byte| byte.is_ascii_whitespace()).is_empty());
            if is_ignored {
                self.cursor = ahead;
            } else if let Some((caller, closes)) = self.callers.pop_if(|_| self.cursor.peek().is_none()) {
                self.cursor = caller;
                if closes {
                    self.close();
                }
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

    /// Refers to a definition, or reads it in place where its surroundings bear on it.
    fn insert(&mut self, name: &'a str, at: usize) -> Result<(), Diagnostic> {
        let defined = self.defined;
        let span = defined.spans.get(name).ok_or_else(|| {
            Diagnostic::error(format!("there is no definition `{name}`"))
                .at(at..self.cursor.at)
                .help("define it above the first `%%`")
        })?;
        let (text, body) = (&defined.text[..span.end], &defined.text[span.clone()]);
        self.pattern.literal = None;
        self.steps += 8 * body.len();
        // Flex puts no parentheses round one with an anchor, or at the end of a trailing context.
        let ends_context = self.token.is_some()
            && !self.flags.ignores_space
            && self.cursor.peek().is_some_and(|byte| byte.is_ascii_whitespace())
            && (defined.are_written_out || (!self.out.is_empty() && body.contains('|')));
        let is_bare = defined.are_bare || body.starts_with('^') || body.ends_with('$') || ends_context;
        let has_own_flags = self.flags.ignores_space || self.flags.is_caseless != defined.is_caseless;
        if is_bare || has_own_flags || defined.are_written_out {
            if !is_bare {
                self.open(at);
            }
            self.callers
                .push((std::mem::replace(&mut self.cursor, Cursor { text, at: span.start }), !is_bare));
        } else {
            self.pattern.uses.push(name);
            self.push_item(&format!("(?&{name})"), false);
        }
        Ok(())
    }

    /// Notes an item of so many bytes.
    fn count(&mut self, bytes: usize, spans_lines: bool) {
        self.length = self.length.map(|length| length + bytes);
        self.pattern.spans_lines |= spans_lines;
    }

    fn push_item(&mut self, text: &str, is_compound: bool) {
        self.item = Some((self.out.len(), is_compound));
        self.out += text;
    }

    fn step(&mut self, meter: &mut Meter) -> Result<(), Diagnostic> {
        let (at, byte) = (self.cursor.at, self.cursor.rest()[0]);
        self.cursor.at += 1;
        let is_line_end = byte == b'$' && self.is_at_end();
        if is_line_end || b"()|/*+?{.[".contains(&byte) {
            self.pattern.literal = None;
        }
        if b"|*+?{".contains(&byte) {
            self.length = None;
        }
        match byte {
            b'(' => {
                self.open(at);
                self.read_flags();
            }
            b')' => {
                self.close().ok_or_else(|| {
                    self.cursor.error(at, "this closes nothing").help("for the character, write `\\)`")
                })?;
            }
            b'|' => {
                self.pattern.has_alternatives |= self.groups.is_empty() && self.token.is_none();
                self.item = None;
                self.out.push('|');
                self.sequence = self.out.len();
            }
            _ if byte == b'/' || is_line_end => {
                if self.token.is_some() || !self.groups.is_empty() {
                    return Err(self
                        .cursor
                        .error(at, "trailing context can stand only once, and outside parentheses")
                        .help("for the character itself, put a backslash before it"));
                }
                (self.token, self.item) = (Some(std::mem::take(&mut self.out)), None);
                (self.pattern.lengths.0, self.sequence) = (self.length.replace(usize::from(is_line_end)), 0);
                self.out += if is_line_end { "\\n" } else { "" };
            }
            b'*' | b'+' | b'?' | b'{' => self.repeat(byte, at)?,
            b'.' => {
                self.push_item(".", false);
                self.count(1, self.flags.dot_matches_all);
            }
            b'[' => {
                let class = Class::read(&mut self.cursor, self.flags.is_caseless, self.defined, meter)?;
                self.push_item(&class.regex, false);
                self.count(1, class.members[usize::from(b'\n')]);
            }
            b'"' => {
                let mut bytes = Vec::new();
                while !self.cursor.eat("\"") {
                    bytes.push(
                        self.cursor
                            .character(self.defined.is_one_byte)
                            .ok_or_else(|| self.cursor.unclosed(at, "\""))?,
                    );
                    // An escape takes four bytes, in the item and then in the regex.
                    meter.check(0, 8 * bytes.len())?;
                }
                self.push_literal(&bytes);
            }
            _ => {
                self.cursor.at = at;
                let missing = self.cursor.error(at, "a character must follow").help("write `\\\\`");
                let byte = self.cursor.character(self.defined.is_one_byte).ok_or(missing)?;
                self.push_literal(&[byte]);
            }
        }
        Ok(())
    }

    fn push_literal(&mut self, bytes: &[u8]) {
        self.pattern.literal.iter_mut().for_each(|literal| literal.extend(bytes));
        let text: String = bytes.iter().map(|&byte| escaped(byte, b"\\.+*?()|[]{}^$")).collect();
        self.push_item(&text, bytes.len() != 1);
        self.count(bytes.len(), bytes.contains(&b'\n'));
    }

    fn open(&mut self, source: usize) {
        self.groups.push(Group { source, start: self.out.len(), flags: self.flags, sequence: self.sequence });
        self.out.push('(');
        (self.item, self.sequence) = (None, self.out.len());
    }

    /// Reads the `?i-s:` with which a group may start.
    fn read_flags(&mut self) {
        let mut ahead = self.cursor;
        let flags = if ahead.eat("?") { ahead.run(|byte| b"isx-".contains(&byte)) } else { return };
        if !ahead.eat(":") {
            return;
        }
        let (on, off) = flags.split_once('-').unwrap_or((flags, ""));
        let Flags { is_caseless, ignores_space, dot_matches_all } = &mut self.flags;
        for (letter, flag) in [('i', is_caseless), ('x', ignores_space), ('s', dot_matches_all)] {
            *flag = (*flag || on.contains(letter)) && !off.contains(letter);
        }
        let on: String = "is".chars().filter(|&flag| on.contains(flag) && !off.contains(flag)).collect();
        let off: String = "is".chars().filter(|&flag| off.contains(flag)).collect();
        self.out += &format!("?{on}{}{off}:", if off.is_empty() { "" } else { "-" });
        (self.cursor, self.sequence) = (ahead, self.out.len());
    }

    fn close(&mut self) -> Option<()> {
        let group = self.groups.pop()?;
        (self.item, self.flags, self.sequence) = (Some((group.start, false)), group.flags, group.sequence);
        self.out.push(')');
        Some(())
    }

    /// Flex has no lazy repeats: `a+?` is `(a+)?`.
    fn repeat(&mut self, operator: u8, at: usize) -> Result<(), Diagnostic> {
        let (start, is_compound) = self.item.ok_or_else(|| {
            self.cursor
                .error(at, "there is nothing to repeat")
                .help("for the character, put a backslash before it")
        })?;
        let takes_sequence = operator == b'{' && self.defined.counts_sequences && self.sequence < start;
        let start = if takes_sequence { self.sequence } else { start };
        if is_compound || takes_sequence {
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
}

pub(super) fn escaped(byte: u8, special: &[u8]) -> String {
    match byte {
        _ if special.contains(&byte) => format!("\\{}", char::from(byte)),
        b'\t' | b'\n' | b'\r' => byte.escape_ascii().to_string(),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\x{byte:02X}"),
    }
}
