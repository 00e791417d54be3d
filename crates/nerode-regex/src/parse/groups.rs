//! The groups that regex-syntax does not know: `(?&name)`, look-around and atomic groups.
//!
//! Each is handed to its parser as a plain group whose opening has the same length, so every span stays true.

use std::convert::Infallible;

use regex_syntax::ast::{self, Ast};

/// A place where the text opens such a group, unless it is inside a class or a comment, or follows a backslash.
#[derive(Clone, Copy, Debug)]
pub(super) struct Opening {
    /// Where its bracket is.
    pub(super) start: usize,
    /// Where it ends, after `?&`, `?>`, `?=`, `?!`, `?<=` or `?<!`.
    pub(super) end: usize,
}

impl Opening {
    /// What follows its question mark.
    pub(super) fn mark(self, text: &str) -> &str {
        text[self.start..self.end].rsplit('?').next().unwrap_or_default()
    }

    /// The name of the definition that it inserts, if it is of that sort.
    pub(super) fn name(self, text: &str) -> Option<&str> {
        let rest = text[self.start..].strip_prefix("(?&")?;
        let end = rest.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '-')?;
        (end > 0 && rest[end..].starts_with(')')).then(|| &rest[..end])
    }
}

/// The openings that can be hidden without harm wherever they stand, in order. The parser reports any others.
pub(super) fn likely_openings(text: &str, in_lexer: bool) -> Vec<Opening> {
    let opening = |(start, _): (usize, &str)| {
        let mark =
            ["&", ">", "=", "!", "<=", "<!"].into_iter().find(|mark| text[start + 2..].starts_with(mark))?;
        let opening = Opening { start, end: start + 2 + mark.len() };
        let is_likely = match mark {
            ">" if in_lexer => false,
            "&" => in_lexer && opening.name(text).is_some(),
            // In a class, the last character would begin a range.
            _ => !text[opening.end..].trim_start().starts_with('-'),
        };
        is_likely.then_some(opening)
    };
    text.match_indices("(?").filter_map(opening).collect()
}

/// The opening at which the parser has stopped, if that is its error.
pub(super) fn missed_opening(error: &ast::Error, text: &str, in_lexer: bool) -> Option<Opening> {
    let (start, end) = (error.span().start.offset, error.span().end.offset);
    match error.kind() {
        ast::ErrorKind::UnsupportedLookAround => Some(Opening { start, end }),
        ast::ErrorKind::FlagUnrecognized if !in_lexer && text[..end].ends_with("(?>") => {
            Some(Opening { start: end - 3, end })
        }
        _ => None,
    }
}

/// The text with plain groups in their places. The flag that fills one out means nothing to the parser.
pub(super) fn disguised(text: &str, openings: &[Opening]) -> String {
    let mut result = text.to_owned();
    for opening in openings {
        let length = opening.mark(text).len();
        result.replace_range(opening.end - length..opening.end, &"U:"[2 - length..]);
    }
    result
}

/// Where each group of a tree starts, in order.
pub(super) fn starts(ast: &Ast) -> Vec<usize> {
    let Ok(starts) = ast::visit(ast, GroupStarts(Vec::new()));
    starts
}

struct GroupStarts(Vec<usize>);

impl ast::Visitor for GroupStarts {
    type Output = Vec<usize>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<usize>, Infallible> {
        Ok(self.0)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = ast {
            self.0.push(group.span.start.offset);
        }
        Ok(())
    }
}
