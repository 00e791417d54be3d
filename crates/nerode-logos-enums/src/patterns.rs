//! A rule's string as regex-syntax reads it, with its default priority.

use std::convert::Infallible;
use std::fmt::Write;

use nerode_automata::{Limit, Limits};
use nerode_text::{closest, visible};
use proc_macro::Ident;
use regex_syntax::ast::ErrorKind;
use regex_syntax::hir::{self, Dot, Hir, HirKind};

use crate::attributes::{Rule, Text};
use crate::mistakes::Mistakes;

/// The characters that an error shows on each side of its place in a regex.
const MARGIN: usize = 40;

/// Reads the patterns of one enum.
pub(crate) struct Reader<'a> {
    /// Each subpattern's name, and the group that stands for it unless it has a mistake.
    groups: Vec<(String, Option<String>)>,
    reads_bytes: bool,
    limits: &'a Limits,
}

/// A string as a regex, or as the regex for itself.
pub(crate) fn regex_text(text: &Text, is_regex: bool) -> String {
    let mut regex = String::new();
    let add = |regex: &mut String, part: &str| match is_regex {
        true => regex.push_str(part),
        false => regex_syntax::escape_into(part, regex),
    };
    match text.is_byte_string {
        false => add(&mut regex, &String::from_utf8_lossy(&text.bytes)),
        true => text.bytes.iter().for_each(|&byte| match byte.is_ascii() {
            true => add(&mut regex, char::from(byte).encode_utf8(&mut [0; 4])),
            false => _ = write!(regex, "\\x{byte:02X}"),
        }),
    }
    regex
}

impl<'a> Reader<'a> {
    pub(crate) fn new(
        subpatterns: &[(Ident, Text)],
        reads_bytes: bool,
        limits: &'a Limits,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut reader = Self { groups: Vec::new(), reads_bytes, limits };
        for (name, text) in subpatterns {
            if reader.groups.iter().any(|group| group.0 == name.to_string()) {
                mistakes.report(name.span(), &format!("`subpattern {name}` is given twice"), "rename one");
            }
            let group = reader.expand(text, mistakes).and_then(|regex| {
                let group = format!("(?{}u:{regex})", if text.is_byte_string { "-" } else { "" });
                // It need only be a regex in its group, but its own text makes the better message.
                let is_regex = parser(text, false).parse(&group).is_ok();
                (is_regex || parse(&regex, text, false, mistakes).is_some()).then_some(group)
            });
            reader.groups.push((name.to_string(), group));
        }
        reader
    }

    /// A regex with its subpatterns written out. That happens to its text, even in a class.
    pub(crate) fn expand(&self, text: &Text, mistakes: &mut Mistakes) -> Option<String> {
        let regex = regex_text(text, true);
        let mut pieces = regex.split("(?&");
        let (mut expanded, mut is_whole) = (pieces.next().unwrap_or_default().to_owned(), true);
        for piece in pieces {
            let is_name =
                |name: &str| !name.is_empty() && name.chars().all(|it| it.is_alphanumeric() || it == '_');
            let Some((name, rest)) = piece.split_once(')').filter(|parts| is_name(parts.0)) else {
                expanded.extend(["(?&", piece]);
                continue;
            };
            match self.groups.iter().find(|group| group.0 == name) {
                Some((_, Some(group))) => expanded.extend([group, rest]),
                Some(_) => is_whole = false,
                None => {
                    let help = match closest(name, self.groups.iter().map(|group| &*group.0)) {
                        Some(near) => format!("did you mean `(?&{near})`?"),
                        None => format!(
                            "add `#[logos(subpattern {name} = \"…\")]`, before any subpattern that uses it"
                        ),
                    };
                    mistakes.report(text.span, &format!("there is no subpattern `{name}`"), &help);
                    is_whole = false;
                }
            }
            if self.limits.check(Limit::RegexSize, expanded.len()).is_err() {
                return mistakes.add(
                    text.span,
                    "this is too long with its subpatterns written out",
                    "nest them less deeply",
                );
            }
        }
        is_whole.then_some(expanded)
    }

    /// What a rule matches, and its priority.
    pub(crate) fn read(&self, rule: &Rule<'_>, mistakes: &mut Mistakes) -> Option<(Hir, usize)> {
        let text = &rule.text;
        let tree = match (rule.is_regex, rule.ignores_case) {
            (false, false) => Hir::literal(&*text.bytes),
            (false, true) => parse(&regex_text(text, false), text, true, mistakes)?,
            (true, _) => parse(&self.expand(text, mistakes)?, text, rule.ignores_case, mistakes)?,
        };
        let (properties, owner) = (tree.properties(), rule.owner());
        if rule.is_regex && rule.allows_greedy != Some(true) && has_greedy_dot(&tree) {
            mistakes.report(
                text.span,
                &format!("{owner} repeats `.` or a class like it, and so runs on to the end of the line or of the input"),
                "if that is meant, add `allow_greedy = true`. If not, leave what ends the token out of the class",
            );
        }
        let Ok(shortest) =
            if rule.is_regex { hir::visit(&tree, Shortest(Vec::new())) } else { Ok(text.bytes.len()) };
        let (fault, help) = if shortest == 0 {
            (
                "can match the empty string, which is never a token",
                "make it need a character, as with `+` for `*`",
            )
        } else if !self.reads_bytes && !properties.is_utf8() {
            (
                "can match bytes that are not UTF-8, and the source is `str`",
                "add `#[logos(utf8 = false)]` to read `[u8]`",
            )
        } else if self.reads_bytes && properties.look_set().contains_word_unicode() {
            (
                "has a Unicode word boundary, and the source is `[u8]`",
                r"write `(?-u:\b)` for an ASCII boundary",
            )
        } else {
            return Some((tree, rule.priority.unwrap_or(shortest.saturating_mul(2))));
        };
        mistakes.add(text.span, &format!("{owner} {fault}"), help)
    }
}

fn parser(text: &Text, ignores_case: bool) -> regex_syntax::Parser {
    regex_syntax::ParserBuilder::new()
        .utf8(false)
        .unicode(!text.is_byte_string)
        .case_insensitive(ignores_case)
        .build()
}

fn parse(regex: &str, text: &Text, ignores_case: bool, mistakes: &mut Mistakes) -> Option<Hir> {
    const ESCAPE: &str = "a backslash makes the character after it literal, and `#[token]` a whole string";
    let (fault, place, help) = match parser(text, ignores_case).parse(regex) {
        Ok(tree) => return Some(tree),
        Err(regex_syntax::Error::Parse(error)) => {
            let help = match error.kind() {
                ErrorKind::UnsupportedLookAround => "test `lex.remainder()` in a callback",
                ErrorKind::UnsupportedBackreference => {
                    "match the opening, and `lex.bump` over the rest in a callback"
                }
                _ => ESCAPE,
            };
            (error.kind().to_string(), *error.span(), help)
        }
        Err(regex_syntax::Error::Translate(error)) => (
            error.kind().to_string(),
            *error.span(),
            "the `regex` crate lists the classes, and in a byte string they need `(?u)`",
        ),
        Err(error) => return mistakes.add(text.span, &visible(&error.to_string()), ESCAPE),
    };
    let (before, rest) = regex.split_at(place.start.offset);
    let before = visible(&before[before.char_indices().nth_back(MARGIN).map_or(0, |first| first.0)..]);
    let rest = visible(&rest[..rest.char_indices().nth(MARGIN).map_or(rest.len(), |last| last.0)]);
    let message =
        format!("this is no regex: {fault}\n    {before}{rest}\n    {}^", " ".repeat(before.chars().count()));
    mistakes.add(text.span, &message, help)
}

/// Whether any `.` is repeated greedily and without bound, other than inside another repeat.
fn has_greedy_dot(tree: &Hir) -> bool {
    use Dot::*;
    let dots = [AnyChar, AnyCharExceptLF, AnyCharExceptCRLF, AnyByte, AnyByteExceptLF, AnyByteExceptCRLF];
    let mut pending = vec![tree];
    while let Some(tree) = pending.pop() {
        match tree.kind() {
            HirKind::Repetition(repeat) => {
                if repeat.greedy
                    && repeat.max.is_none()
                    && dots.iter().any(|&dot| *repeat.sub == Hir::dot(dot))
                {
                    return true;
                }
            }
            other => pending.extend(other.subs()),
        }
    }
    false
}

/// Counts the characters of a shortest match. A literal that is not UTF-8 counts in bytes.
struct Shortest(Vec<usize>);

impl hir::Visitor for Shortest {
    type Output = usize;
    type Err = Infallible;

    fn finish(self) -> Result<usize, Infallible> {
        Ok(self.0[0])
    }

    fn visit_post(&mut self, tree: &Hir) -> Result<(), Infallible> {
        let parts = self.0.split_off(self.0.len() - tree.kind().subs().len()).into_iter();
        self.0.push(match tree.kind() {
            HirKind::Literal(literal) => {
                str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
            }
            HirKind::Class(_) => 1,
            HirKind::Alternation(_) => parts.min().unwrap_or(0),
            HirKind::Repetition(repeat) => parts.fold(repeat.min as usize, usize::saturating_mul),
            _ => parts.fold(0, usize::saturating_add),
        });
        Ok(())
    }
}
