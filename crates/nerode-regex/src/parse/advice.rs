//! What to write in place of other engines' syntax.
//!
//! Advice either keeps the meaning that the text has in those engines, or says how the meaning changes.

use nerode_text::{Diagnostic, Span};

/// For a backslash and the character after it, with the text that follows them.
pub(super) fn escape(escape: &str, rest: &str) -> String {
    let advice = match escape {
        r"\c" => match rest.chars().next().filter(char::is_ascii_alphabetic) {
            Some(letter) => {
                return format!(
                    r"write `\x{:02X}` for the control character `\c{letter}`",
                    letter as u8 % 32
                );
            }
            None => r"write a control character in hexadecimal, as in `\x1B`",
        },
        r"\Z" => {
            r"`\z` is the end of the input, like Python's `\Z`; PCRE's also holds before a last line feed"
        }
        r"\h" => {
            r"write `[\t\p{Zs}\x{180E}]` for PCRE's horizontal space, or `[0-9A-Fa-f]` for Ruby's hex digit"
        }
        r"\H" => r"write `[^\t\p{Zs}\x{180E}]` for PCRE's meaning, or `[^0-9A-Fa-f]` for Ruby's",
        r"\V" => r"write `[^\n-\r\x85\x{2028}\x{2029}]` for anything but a vertical space",
        r"\N" if rest.starts_with('{') && rest[1..].starts_with(char::is_alphabetic) => {
            r"write the character itself, or its number, as in `\x{2013}`"
        }
        r"\N" => r"write `[^\n]` for anything but a line feed",
        r"\R" => {
            r"`(?:\r\n|[\n-\r\x85\x{2028}\x{2029}])` is a line break, but unlike `\R` it may split a `\r\n`"
        }
        r"\e" => r"write `\x1B` for the escape character",
        r"\o" => r"write the character's number in hexadecimal, as in `\x{FF}` for `\o{377}`",
        r"\Q" | r"\E" => {
            r"in place of `\Q…\E`, put a backslash before each of `\.+*?()|[]{}^$#` and each space"
        }
        _ if escape.is_ascii() => {
            "where another engine gives this a meaning, the letter alone is not the same; for a backslash itself, write `\\\\`"
        }
        _ => r"drop the backslash, or write `\\` to match one",
    };
    advice.to_owned()
}

/// The length of the octal escape that a text starts with, and what to write for it. Without a leading zero
/// it needs three digits, or engines take it for a back-reference.
pub(super) fn octal(text: &str) -> Option<(usize, String)> {
    let text = text.strip_prefix('\\')?;
    let digits = text.bytes().take(3).take_while(|digit| (b'0'..=b'7').contains(digit)).count();
    let value = u8::from_str_radix(&text[..digits], 8).ok()?;
    (digits == 3 || text.starts_with('0'))
        .then(|| (1 + digits, format!(r"write `\x{value:02X}`, which is the same character")))
}

pub(super) const ATOMIC_GROUP: &str = "a plain group can match more, because it gives back what an atomic one \
    keeps; say what may not follow instead, as in `a+(?!a)`";

/// The error on a look-around in a lexer that may read any number of symbols.
pub(super) fn unbounded_look_around(place: Span, is_behind: bool) -> Diagnostic {
    let (what, instead) = match is_behind {
        true => (
            "look-behind",
            "let the rule before it test for this one with `followed_by`, and change the mode",
        ),
        false => (
            "look-ahead",
            "move it from the end of the rule to `followed_by`, whose length counts when rules compete",
        ),
    };
    Diagnostic::error(format!("this {what} has no bound, so lexing could not stay linear"))
        .at(place)
        .help(format!("bound its repeats, as with `{{0,8}}` for `*`, or {instead}"))
}

/// The warning on a `+` right after a repeat.
pub(super) fn possessive(plus: Span, in_lexer: bool) -> Diagnostic {
    let instead =
        if in_lexer { "" } else { "; for a possessive one, write `(?>a+)` or pass `--syntax pcre`" };
    Diagnostic::warning("this `+` repeats the repeat before it, and is not possessive as in PCRE")
        .at(plus)
        .note("without the `+` it is not possessive either, and can match more than in PCRE: `a++a` matches nothing there")
        .help(format!("to repeat a repeat, put the inner one in a group{instead}"))
}
