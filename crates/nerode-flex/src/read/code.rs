//! As much of C as it takes to see where code ends.

use nerode_text::{Diagnostic, Span};

use super::Cursor;

/// The next token of C, which may be a line feed. Comments are passed over.
pub(crate) fn token(cursor: &mut Cursor) -> Result<Option<Span>, Diagnostic> {
    token_within(cursor, true)
}

fn token_within(cursor: &mut Cursor, joins_lines: bool) -> Result<Option<Span>, Diagnostic> {
    loop {
        cursor.run(|byte| b" \t\r\x0B\x0C".contains(&byte));
        let start = cursor.at;
        let Some(first) = cursor.peek() else { return Ok(None) };
        if cursor.eat("/*") {
            cursor.pass("*/", start)?;
        } else if cursor.eat("//") {
            cursor.run(|byte| byte != b'\n');
        } else if !(joins_lines && (cursor.eat("\\\n") || cursor.eat("\\\r\n"))) {
            if cursor.run(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80).is_empty()
                && !["%{", "%}", "::"].iter().any(|pair| cursor.eat(pair))
            {
                cursor.at += 1;
                if first == b'"' || first == b'\'' {
                    pass_quoted(cursor, first);
                }
            }
            return Ok(Some(start..cursor.at));
        }
    }
}

fn pass_quoted(cursor: &mut Cursor, quote: u8) {
    while let Some(byte) = cursor.peek().filter(|&byte| byte != b'\n') {
        cursor.at += if byte == b'\\' { cursor.rest().len().min(2) } else { 1 };
        if byte == quote {
            return;
        }
    }
}

/// The identifiers in some code.
pub(crate) fn words(mut code: Cursor) -> impl Iterator<Item = Span> {
    let text = code.text;
    std::iter::from_fn(move || token(&mut code).ok()?).filter(move |span| is_word(&text[span.clone()]))
}

pub(crate) fn is_word(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') && token.is_ascii()
}

/// Reads an action: up to the first end of a line outside braces, or what is between `%{` and `%}`.
pub(super) fn action(cursor: &mut Cursor) -> Result<Span, Diagnostic> {
    let (start, text) = (cursor.at, cursor.text);
    if cursor.eat("%{") {
        cursor.pass("%}", start)?;
        return Ok(start + 2..cursor.at - 2);
    }
    let mut depth = 0_isize;
    // As in flex, a backslash does not carry an action to the next line.
    while let Some(span) = token_within(cursor, false)? {
        match &text[span.clone()] {
            "\n" if depth <= 0 => {
                cursor.at = span.start;
                break;
            }
            "{" | "%{" => depth += 1,
            "}" | "%}" => depth -= 1,
            _ => {}
        }
    }
    if depth > 0 {
        return Err(cursor.unclosed(start, "}"));
    }
    Ok(start..start + text[start..cursor.at].trim_end().len())
}

/// Reads `%{`, the line that begins with `%}`, and all between. Among the rules, `%}` may also end a line.
pub(super) fn block(cursor: &mut Cursor, is_among_rules: bool) -> Result<Span, Diagnostic> {
    let (start, first_line) = (cursor.at, cursor.line().trim_end());
    if first_line.ends_with("%}") {
        return Ok(start + 2..start + first_line.len() - 2);
    }
    // Among the definitions, flex drops the rest of the first line.
    let first = if is_among_rules { start + 2 } else { cursor.at };
    // There it also wants the end in the first column. An indented one serves if there is no such end.
    let mut marks = cursor.text[cursor.at..]
        .lines()
        .filter(|line| ["%}", "%{", "%%"].iter().any(|it| line.starts_with(it)));
    let ends_at_margin = !is_among_rules && marks.next().is_some_and(|line| line.starts_with("%}"));
    loop {
        cursor.peek().ok_or_else(|| cursor.unclosed(start, "%}"))?;
        let (at, line) = (cursor.at, cursor.line().trim_end());
        if (if ends_at_margin { line } else { line.trim_start() }).starts_with("%}") {
            return Ok(first..at);
        } else if is_among_rules && line.ends_with("%}") {
            return Ok(first..at + line.len() - 2);
        }
    }
}
