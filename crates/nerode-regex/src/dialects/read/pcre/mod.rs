//! PCRE2 10.42 in UTF mode.

mod classes;
mod escapes;
mod groups;

use nerode_automata::SymbolSet;
use nerode_text::Diagnostic;
use regex_syntax::hir::Look;
use rustc_hash::FxHashMap;

use super::super::unicode::Folding;
use super::classes::Member;
use super::tree::Last;
use super::{Flags, Outcome, Parser};
use crate::pattern::{EmptyTurn, Kind};

const NAME: &str = "PCRE";
const LARGEST_COUNT: u32 = 65_535;

/// What a call needs to know of the groups, some of which may follow it.
#[derive(Default)]
struct Groups {
    /// Where the body of each begins, and the flags there.
    bodies: FxHashMap<u32, (usize, Flags)>,
    numbers: FxHashMap<String, u32>,
}

#[derive(Default)]
struct Reader {
    /// `(*UCP)`
    is_unicode: bool,
    line_end: char,
    /// `(*BSR_ANYCRLF)`
    has_few_breaks: bool,
    /// Whether it is between `\Q` and `\E`.
    is_quoting: bool,
    /// The groups so far, and on a second reading all of them.
    groups: Groups,
    knows_groups: bool,
    needs_groups: bool,
    /// The calls and the branch resets that are open.
    calls: Vec<groups::Call>,
    resets: Vec<groups::Reset>,
    /// Where the first call stands.
    first_call: Option<usize>,
}

pub(super) fn read(parser: &mut Parser<'_>) -> Outcome {
    let mut first = Reader::default();
    first.read(parser)?;
    if !first.needs_groups {
        return Ok(());
    }
    let groups = Groups { numbers: std::mem::take(&mut parser.group_numbers), ..first.groups };
    let mut again = Parser::new(parser.text, parser.offset, parser.unicode, parser.meter);
    Reader { groups, knows_groups: true, ..Reader::default() }.read(&mut again)?;
    (parser.pattern, parser.warnings) = (again.pattern, again.warnings);
    Ok(())
}

impl Reader {
    fn read(&mut self, parser: &mut Parser<'_>) -> Outcome {
        (parser.pattern.engine.empty_turn, self.line_end) = (EmptyTurn::EndsLoop, '\n');
        while parser.attempt(|parser| self.leading_option(parser)).is_some() {}
        parser.run(|parser, start, first| self.token(parser, start, first))?;
        match self.first_call.filter(|_| !parser.tests.is_empty()) {
            Some(start) => {
                parser.at = start + 2;
                Err(parser.error(
                    start,
                    "Nerode does not follow calls beside conditionals on groups",
                    "write the group out",
                ))
            }
            None => Ok(()),
        }
    }

    fn leading_option(&mut self, parser: &mut Parser<'_>) -> Option<()> {
        let option = parser.eat("(*").then(|| parser.take_until(")"))??;
        match option.trim_end_matches(|last: char| last.is_ascii_digit()) {
            _ if option == "UCP" => self.is_unicode = true,
            _ if ["UTF", "NO_AUTO_POSSESS", "NO_DOTSTAR_ANCHOR", "NO_JIT", "NO_START_OPT"]
                .contains(&option) => {}
            "LIMIT_DEPTH=" | "LIMIT_HEAP=" | "LIMIT_MATCH=" | "LIMIT_RECURSION="
                if !option.ends_with('=') => {}
            _ if option == "BSR_ANYCRLF" || option == "BSR_UNICODE" => {
                self.has_few_breaks = option == "BSR_ANYCRLF"
            }
            _ => {
                self.line_end =
                    [("LF", '\n'), ("CR", '\r'), ("NUL", '\0')].into_iter().find(|it| it.0 == option)?.1
            }
        }
        Some(())
    }

    fn line_ends(&self) -> SymbolSet {
        SymbolSet::single(self.line_end.into())
    }

    /// Passes one thing that means nothing, if one comes next.
    fn pass_filler(&self, parser: &mut Parser<'_>) -> Outcome<bool> {
        let is_space = |next| {
            matches!(next, ' ' | '\t'..='\r' | '\u{85}' | '\u{200E}' | '\u{200F}' | '\u{2028}' | '\u{2029}')
        };
        let start = parser.at;
        if parser.eat("(?#") {
            parser
                .take_until(")")
                .ok_or_else(|| parser.error(start, "this comment is never closed", "add `)`"))?;
        } else if parser.flags.verbose && parser.eat("#") {
            parser.take_while(|next| next != self.line_end);
            parser.next();
        } else if !parser.eat(r"\E") && !parser.eat(r"\Q\E") && parser.flags.verbose {
            parser.take_while(is_space);
        }
        Ok(parser.at > start)
    }

    fn token(&mut self, parser: &mut Parser<'_>, start: usize, first: char) -> Outcome {
        if self.is_quoting {
            self.is_quoting = !(first == '\\' && parser.eat("E"));
            if self.is_quoting {
                parser.add_alone(Member::One(first.into()), folding(parser), start);
            }
            return Ok(());
        }
        parser.at = start;
        if self.pass_filler(parser)? {
            return Ok(());
        }
        parser.next();
        match first {
            '|' => self.bar(parser),
            '(' => self.open(parser, start)?,
            ')' => self.close(parser, start)?,
            '[' => self.class(parser, start)?,
            '.' => parser.add_dot(self.line_ends(), start),
            '^' if parser.flags.multi_line => self.add_line_start(parser, start),
            '^' => parser.add_guard(Look::Start, start),
            '$' => {
                let node = match parser.flags.multi_line {
                    true => parser.line_edge(&self.line_ends(), false, start),
                    false => parser.final_edge(self.line_ends(), start),
                };
                parser.add_anchor(node, start);
            }
            '\\' => self.escape(parser, start)?,
            _ => match parser.counts(first) {
                Some(counts) => self.repeat(parser, counts, start)?,
                None => {
                    if first == '{'
                        && parser.sees(",")
                        && parser.rest()[1..].starts_with(|next: char| next.is_ascii_digit())
                    {
                        let warning = Diagnostic::warning(
                            "PCRE 10.42 reads this as text, and later versions as a repeat",
                        );
                        parser.warnings.push(warning.at(parser.span(start)).help(r"write `{0,` or `\{,`"));
                    }
                    parser.add_alone(Member::One(first.into()), folding(parser), start);
                }
            },
        }
        Ok(())
    }

    /// No line starts after a line end that is the last character.
    fn add_line_start(&self, parser: &mut Parser<'_>, start: usize) {
        let (line_end, end) = (parser.set_node(self.line_ends(), start), parser.guard(Look::End, start));
        let sides = [parser.look(line_end, true, false, start), parser.look(end, false, true, start)];
        let cases = [
            parser.guard(Look::Start, start),
            parser.pattern.push_joined(Kind::Concat, &sides, parser.span(start)),
        ];
        let node = parser.pattern.push_joined(Kind::Alternation, &cases, parser.span(start));
        parser.add_anchor(node, start);
    }

    fn repeat(&self, parser: &mut Parser<'_>, (min, max): (u32, Option<u32>), start: usize) -> Outcome {
        if min.max(max.unwrap_or(0)) > LARGEST_COUNT {
            return Err(parser.error(
                start,
                format!("PCRE has no count above {LARGEST_COUNT}"),
                "write several repeats in a row",
            ));
        } else if parser.flags.looks_behind == Some(true)
            && max != Some(min)
            && parser.last.0 != Last::LookAhead
        {
            return Err(parser.varying_look_behind(start));
        }
        let end = parser.at;
        while self.pass_filler(parser)? {}
        let sign = ["?", "+"].into_iter().find(|sign| parser.eat(sign));
        parser.at = if sign.is_some() { parser.at } else { end };
        let greedy = sign == Some("+") || sign.is_some() == parser.flags.ungreedy;
        parser.repeat((min, max), greedy, &[Last::Anchor, Last::Repeat], start)?;
        if sign == Some("+") {
            parser.possess();
        }
        Ok(())
    }
}

fn folding(parser: &Parser<'_>) -> Folding {
    if parser.flags.ignore_case { Folding::Simple } else { Folding::None }
}
