//! regex-syntax's errors, with advice on what to write instead.

use nerode_automata::{Limit, Limits};
use nerode_text::{Diagnostic, Excerpt};
use regex_syntax::{ast, hir};

use super::advice;

const NO_BACK_REFERENCE: (&str, &str) = (
    "back-references are not supported: no finite automaton can match them",
    "write out each case, as in `\"[^\"]*\"|'[^']*'`",
);
const NO_RECURSION: (&str, &str) = (
    "a group cannot be called",
    "write its regex out again; no finite automaton can match one that calls itself",
);

pub(super) fn syntax(error: &ast::Error, regex: &Excerpt, in_lexer: bool, limits: &Limits) -> Diagnostic {
    use ast::ErrorKind::*;
    let (text, mut span) = (&regex.text, error.span().start.offset..error.span().end.offset);
    if let (NestLimitExceeded(_), Err(limit)) = (error.kind(), limits.check(Limit::Nesting, usize::MAX)) {
        return Diagnostic::from(limit).at(regex.locate(span));
    }
    let group_start = text[..span.start].ends_with("(?").then(|| span.start - 2);
    let starts_braced_name = text[span.start..].trim_start_matches('{').starts_with(char::is_alphabetic);
    let own = error.kind().to_string();
    if let (UnsupportedBackreference, Some((length, help))) =
        (error.kind(), advice::octal(&text[span.start..]))
    {
        let place = regex.locate(span.start..span.start + length);
        return Diagnostic::error("octal escapes are not supported").at(place).help(help);
    }
    let escape_help = advice::escape(&text[span.clone()], &text[span.end..]);
    let (message, help): (&str, &str) = match (error.kind(), &text[span.clone()]) {
        (UnsupportedBackreference, _) | (EscapeUnrecognized, r"\k" | r"\g") => NO_BACK_REFERENCE,
        (FlagUnrecognized, flag) if group_start.is_some() => {
            span.start -= 2;
            match flag {
                ">" => ("a lexer has no atomic groups", advice::ATOMIC_GROUP),
                "P" if text[span.end..].starts_with('=') => NO_BACK_REFERENCE,
                "#" => ("comment groups are not supported", "remove the comment"),
                "&" if in_lexer => (
                    "this is not the use of a definition",
                    "write `(?&name)`, with letters, digits, `_` and `-`",
                ),
                "&" => {
                    ("definitions exist only in lexer specs", "write the definition's regex here, in a group")
                }
                "P" if text[span.end..].starts_with('>') => NO_RECURSION,
                _ if flag.starts_with(|c: char| c.is_ascii_digit()) => NO_RECURSION,
                "|" => {
                    ("branch reset groups are not supported", "groups capture nothing here, so write `(?:…)`")
                }
                "(" => ("conditional groups are not supported", "write out each case as an alternative"),
                _ => (&own, "the flags are i, m, s, R, U, u and x; a group that does not capture is `(?:…)`"),
            }
        }
        (EscapeUnrecognized, _) => (&own, &escape_help),
        (ClassEscapeInvalid, r"\b") => (&own, r"write `\x08` for a backspace"),
        (RepetitionMissing | RepetitionCountDecimalEmpty, _) if in_lexer && starts_braced_name => {
            (&own, r"to insert a definition, write `(?&name)`; for a brace itself, write `\{`")
        }
        (ClassUnclosed, _) if text.contains("(?x") && text[span.start..].contains('#') => {
            (&own, r"under `(?x)`, `#` starts a comment even inside a class: write `\#`")
        }
        (RepetitionMissing | RepetitionCountUnclosed | RepetitionCountDecimalEmpty | DecimalEmpty, _) => (
            &own,
            r"a repeat is `x*`, `x+`, `x?`, `x{2}`, `x{2,}` or `x{0,5}`; for the character itself, write `\*` or `\{`",
        ),
        (GroupUnclosed | GroupUnopened, _) => {
            (&own, r"pair the parenthesis, or write `\(` or `\)` for the character itself")
        }
        (ClassUnclosed, _) => {
            (&own, r"close it with `]`; write `\[` for the character itself, also inside a class")
        }
        (ClassRangeInvalid | ClassRangeLiteral, _) => {
            (&own, r"put the smaller character first, or write `\-` for a hyphen")
        }
        (DecimalInvalid, _) => (&own, "a count can be at most 4294967295"),
        _ => (&own, ""),
    };
    let diagnostic = Diagnostic::error(message).at(regex.locate(span));
    if help.is_empty() { diagnostic } else { diagnostic.help(help) }
}

pub(super) fn translation(error: &hir::Error, regex: &Excerpt, in_lexer: bool) -> Diagnostic {
    use hir::ErrorKind::*;
    let help = match error.kind() {
        InvalidUtf8 if in_lexer => "to match raw bytes, set `input = \"bytes\"` at the top of the spec",
        InvalidUtf8 => "to match raw bytes, pass `--bytes`",
        UnicodeNotAllowed => "Unicode is off here; put this part in `(?u:…)` to match its UTF-8 bytes",
        _ => r"name a general category, script or property, as in `\p{Lu}`, `\p{Greek}` or `\p{XID_Start}`",
    };
    let span = regex.locate(error.span().start.offset..error.span().end.offset);
    Diagnostic::error(error.kind().to_string()).at(span).help(help)
}
