//! A spec's `doc` as comments. It stays text: nothing in it can end a comment, or become a link, a tag or a test.

use nerode_text::visible;

/// The lines of some texts, without their indentation, and with one empty line between paragraphs.
fn lines(texts: &[&str]) -> Vec<String> {
    let lines = texts.iter().flat_map(|text| text.trim().split(['\n', '\u{2028}', '\u{2029}']).chain([""]));
    let mut lines: Vec<String> = lines.map(|line| visible(line.replace('\t', " ").trim())).collect();
    lines.dedup_by(|a, b| a.is_empty() && b.is_empty());
    lines.pop();
    lines
}

/// A line in Markdown. Code between single backticks stays code.
fn markdown(line: &str) -> String {
    let has_code = line.matches('`').count().is_multiple_of(2) && !line.contains("``");
    let first_mark = line.find(|character: char| !character.is_ascii_digit());
    let (mut text, mut is_code) = (String::new(), false);
    for (at, character) in line.char_indices() {
        let next = line[at + character.len_utf8()..].chars().next();
        let is_between_words =
            || line[..at].ends_with(char::is_alphanumeric) && next.is_some_and(char::is_alphanumeric);
        is_code ^= has_code && character == '`';
        let acts = match character {
            '`' => !has_code,
            '\\' | '[' | '*' | '~' | '|' => true,
            '<' | '&' => next.is_some_and(|next| next != ' ' && next != '='),
            '_' => !is_between_words(),
            '#' | '>' | '+' | '-' | '=' => at == 0,
            '.' | ')' => at > 0 && Some(at) == first_mark,
            _ => false,
        };
        text.extend((acts && !is_code).then_some('\\'));
        text.push(character);
    }
    text
}

/// Lines of Rust's documentation.
pub(super) fn in_rust(texts: &[&str]) -> Vec<String> {
    lines(texts).iter().map(|line| format!("/// {}", markdown(line)).trim_end().to_owned()).collect()
}

/// What stands for a `$` in a comment while that sign stands for the prefix. No visible text has it.
pub(super) const DOLLAR: &str = "\u{1}";

/// Lines of comments in C.
pub(super) fn in_c(texts: &[&str]) -> Vec<String> {
    // Two question marks may begin a trigraph, and a row of them takes two passes.
    let breaks = [("*/", "* /"), ("/*", "/ *"), ("??", "? ?"), ("??", "? ?"), ("$", DOLLAR)];
    let comment = |line: String| {
        format!("/* {} */", breaks.iter().fold(line, |line, (old, new)| line.replace(old, new)))
    };
    lines(texts).into_iter().filter(|line| !line.is_empty()).map(comment).collect()
}
