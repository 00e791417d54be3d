//! Moving through the text of a flex file.

use nerode_text::{Diagnostic, byte_of_guessed};

/// A place in the file.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) text: &'a str,
    pub(crate) at: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    pub(crate) fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    pub(crate) fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text.as_bytes())
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// The run of bytes that pass a test, which must treat all non-ASCII bytes alike.
    pub(crate) fn run(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        self.at += self.rest().iter().take_while(|&&byte| test(byte)).count();
        self.text.get(start..self.at).unwrap_or_default()
    }

    pub(crate) fn blanks(&mut self) -> bool {
        !self.run(|byte| byte == b' ' || byte == b'\t').is_empty()
    }

    pub(crate) fn name(&mut self) -> &'a str {
        let is_name = self.peek().is_some_and(|byte| byte.is_ascii_alphabetic() || byte == b'_');
        self.run(|byte| is_name && (byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-'))
    }

    pub(crate) fn is_at_line_end(&self) -> bool {
        matches!(self.peek(), None | Some(b'\n' | b'\r'))
    }

    /// The rest of the line. The cursor moves to the next one.
    pub(crate) fn line(&mut self) -> &'a str {
        let line = self.run(|byte| byte != b'\n' && byte != b'\r');
        self.eat("\r");
        self.eat("\n");
        line
    }

    /// Moves past the `end` of something that opened at `start`.
    pub(crate) fn pass(&mut self, end: &str, start: usize) -> Result<(), Diagnostic> {
        let found = self.rest().windows(end.len()).position(|window| window == end.as_bytes());
        self.at += found.ok_or_else(|| self.unclosed(start, end))? + end.len();
        Ok(())
    }

    pub(crate) fn unclosed(&self, start: usize, end: &str) -> Diagnostic {
        self.error(start, "this is never closed").help(format!("add `{end}`"))
    }

    /// An error at the character that holds the byte `at`.
    pub(crate) fn error(&self, at: usize, message: impl Into<String>) -> Diagnostic {
        let start = (0..=at).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        let length = self.text[start..].chars().next().map_or(0, char::len_utf8);
        Diagnostic::error(message).at(start..start + length)
    }

    /// One byte, escaped or not, unless the line ends. With `is_one_byte`, each character was one byte in the file.
    pub(crate) fn character(&mut self, is_one_byte: bool) -> Option<u8> {
        let is_escaped = self.eat("\\");
        let (byte, rest) = (self.peek().filter(|&byte| byte != b'\n')?, self.rest());
        if is_one_byte && !byte.is_ascii() {
            let character = self.text[self.at..].chars().next()?;
            self.at += character.len_utf8();
            return Some(byte_of_guessed(character));
        }
        let number = |digits: &[u8], radix: u32, most: usize| {
            let values = digits.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
            values.fold((0, 0), |(value, length), digit| (value * radix + digit, length + 1))
        };
        let (value, length) = match (is_escaped, byte, number(&rest[1..], 16, 2)) {
            (true, b'0'..=b'7', _) => number(rest, 8, 3),
            (true, b'x', (value, length)) => (value, length + 1),
            _ => {
                let control = b"abtnvfr".iter().position(|&letter| is_escaped && letter == byte);
                (control.map_or(byte.into(), |at| 7 + at as u32), 1)
            }
        };
        self.at += length;
        Some(value as u8)
    }
}
