//! Writing code line by line.

/// Lines of code at a changing depth.
#[derive(Debug, Default)]
pub(super) struct Code {
    pub(super) text: String,
    depth: usize,
}

impl Code {
    /// Adds lines. Braces at their ends set the depth.
    pub(super) fn line(&mut self, lines: impl AsRef<str>) {
        for line in lines.as_ref().split('\n') {
            self.depth -= usize::from(line.starts_with('}'));
            self.verbatim(line);
            self.depth += usize::from(line.ends_with('{') && !line.starts_with("//"));
        }
    }

    /// Adds text that has its own layout, at the current depth.
    pub(super) fn verbatim(&mut self, text: &str) {
        for line in text.strip_suffix('\n').unwrap_or(text).split('\n') {
            self.text.extend(std::iter::repeat_n("    ", if line.is_empty() { 0 } else { self.depth }));
            self.text.extend([line, "\n"]);
        }
    }

    /// The column at which the next line starts.
    pub(super) fn column(&self) -> usize {
        4 * self.depth
    }
}

/// A line of a list ends once it is this long.
const LIST_WIDTH: usize = 80;

/// Items with a separator between them, on as many lines as they need. Each line but the first begins with `indent`.
pub(super) fn wrapped(
    items: impl IntoIterator<Item = impl std::fmt::Display>,
    separator: &str,
    indent: &str,
) -> String {
    use std::fmt::Write;
    let (mut text, mut line_start) = (String::new(), 0);
    for item in items {
        if text.len() - line_start > LIST_WIDTH {
            text.extend([separator.trim_end(), "\n", indent]);
            line_start = text.len();
        } else if !text.is_empty() {
            text.push_str(separator);
        }
        let _ = write!(text, "{item}");
    }
    text
}

/// A byte as a character in quotes after `prefix`, if it is plain, and otherwise in hexadecimal. `$` is not plain,
/// because it stands for the prefix in C.
pub(super) fn byte_literal(byte: u8, prefix: &str) -> String {
    match byte {
        b' '..=b'~' if !b"'\\$".contains(&byte) => format!("{prefix}'{}'", char::from(byte)),
        _ => format!("0x{byte:02X}"),
    }
}
