//! `RegExp` of ECMAScript 2024, with Annex B.

mod escapes;
mod sets;

use nerode_automata::{Symbol, Universe, utf16_units, utf16_universe};
use regex_syntax::hir::Look;

use super::super::unicode::{Folding, ranges};
use super::classes::{Member, Members};
use super::tree::{Last, Role, Widths};
use super::{Outcome, Parser};
use crate::pattern::{EmptyTurn, Kind};

const NAME: &str = "JavaScript";
const LINE_ENDS: &str = "\n\n\r\r\u{2028}\u{2029}";

struct Reader {
    /// The flag `u` or `v`.
    is_unicode: bool,
    /// The flag `v`.
    has_sets: bool,
    folding: Folding,
    /// How many groups the whole regex has, and whether one has a name. Both change what an escape means.
    groups: u32,
    has_names: bool,
    /// The second unit of a character in the regex, of which only the first has been taken.
    second_unit: Option<Symbol>,
}

/// The body and the flags of a text that has the form of a literal.
pub(in crate::dialects) fn literal_parts(text: &str) -> Option<(&str, &str)> {
    let (inside, mut is_in_class) = (text.strip_prefix('/')?, false);
    let mut characters = inside.char_indices();
    let end = loop {
        match characters.next()? {
            (_, '\\') => _ = characters.next(),
            (_, bracket @ ('[' | ']')) => is_in_class = bracket == '[',
            (at, '/') if !is_in_class => break at,
            _ => {}
        }
    };
    let (body, flags) = (&inside[..end], &inside[end + 1..]);
    (!body.is_empty() && flags.chars().all(|flag| flag.is_ascii_alphabetic())).then_some((body, flags))
}

pub(super) fn read(parser: &mut Parser<'_>) -> Outcome {
    let flags = literal_flags(parser)?;
    let is_unicode = flags.contains(['u', 'v']);
    let folding = match (flags.contains('i'), is_unicode) {
        (false, _) => Folding::None,
        (true, true) => Folding::Simple,
        (true, false) => Folding::Upper,
    };
    let mut reader = Reader {
        is_unicode,
        has_sets: flags.contains('v'),
        folding,
        groups: 0,
        has_names: false,
        second_unit: None,
    };
    reader.count_groups(parser.rest());
    [parser.flags.ignore_case, parser.flags.multi_line, parser.flags.dot_all] =
        ['i', 'm', 's'].map(|it| flags.contains(it));
    let engine = &mut parser.pattern.engine;
    (engine.empty_turn, engine.is_utf16) = (EmptyTurn::Fails, !is_unicode);
    (engine.forgets_groups, engine.reads_behind_backwards) = (true, true);
    if !is_unicode {
        parser.all = utf16_universe(&Universe::unicode()).symbols().clone();
    }
    let first = parser.at;
    parser.run(|parser, start, first| reader.token(parser, start, first))?;
    if flags.contains('y') {
        let root = parser.pattern.root();
        parser.at = first;
        let both = [parser.guard(Look::Start, first), root];
        parser.pattern.push_joined(Kind::Concat, &both, parser.pattern.node(root).span.clone());
    }
    Ok(())
}

/// The flags of a literal. The parser is left with its body.
fn literal_flags<'a>(parser: &mut Parser<'a>) -> Outcome<&'a str> {
    let Some((body, flags)) = literal_parts(parser.text) else { return Ok("") };
    let is_valid =
        flags.char_indices().all(|(at, flag)| "dgimsuvy".contains(flag) && !flags[..at].contains(flag));
    if !is_valid || (flags.contains('u') && flags.contains('v')) {
        parser.at = parser.text.len();
        let help = r"take d, g, i, m, s, y and one of u and v, each once; if the regex starts with a slash, write `\/`";
        return Err(parser.error(body.len() + 2, "these are not the flags of a literal", help));
    }
    (parser.text, parser.at) = (&parser.text[..=body.len()], 1);
    Ok(flags)
}

impl Reader {
    fn count_groups(&mut self, text: &str) {
        let (mut characters, mut depth) = (text.chars(), 0usize);
        while let Some(character) = characters.next() {
            let rest = characters.as_str();
            match character {
                '\\' => _ = characters.next(),
                '[' if depth == 0 || self.has_sets => depth += 1,
                ']' => depth = depth.saturating_sub(1),
                '(' if depth == 0 => {
                    let has_name = rest.strip_prefix("?<").is_some_and(|rest| !rest.starts_with(['=', '!']));
                    self.groups += u32::from(has_name || !rest.starts_with('?'));
                    self.has_names |= has_name;
                }
                _ => {}
            }
        }
    }

    /// A character of the regex as a member, or else its first unit.
    fn itself(&mut self, character: char) -> Member {
        let first;
        (first, self.second_unit) =
            if self.is_unicode { (character.into(), None) } else { utf16_units(character.into()) };
        Member::One(first)
    }

    fn token(&mut self, parser: &mut Parser<'_>, start: usize, first: char) -> Outcome {
        match first {
            '|' => parser.bar(),
            '(' => self.open(parser, start)?,
            ')' => parser.close(Widths::Any, start)?,
            '[' if self.has_sets => self.set_class(parser, start)?,
            '[' => self.class(parser, start)?,
            '.' => parser.add_dot(ranges(LINE_ENDS), start),
            '^' | '$' if parser.flags.multi_line => {
                let node = parser.line_edge(&ranges(LINE_ENDS), first == '^', start);
                parser.add_anchor(node, start);
            }
            '^' => parser.add_guard(Look::Start, start),
            '$' => parser.add_guard(Look::End, start),
            '\\' => self.escape(parser, start)?,
            _ => match parser.counts(first) {
                Some(counts) => {
                    let refused = [Last::Anchor, Last::Repeat, Last::LookBehind, Last::LookAhead];
                    let greedy = !parser.eat("?");
                    parser.repeat(counts, greedy, &refused[..3 + usize::from(self.is_unicode)], start)?;
                }
                None if self.is_unicode && "{}]".contains(first) => {
                    let message = "with the flag `u` or `v`, this bracket cannot stand for itself";
                    return Err(parser.error(start, message, "put a backslash before it"));
                }
                None => {
                    let member = self.itself(first);
                    parser.add_alone(member, self.folding, start);
                }
            },
        }
        if let Some(unit) = self.second_unit.take() {
            parser.add_alone(Member::One(unit), self.folding, start);
        }
        Ok(())
    }

    fn open(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        if !parser.eat("?") {
            parser.open_capture(None, start)
        } else if let Some(role) = parser.look_opening().or_else(|| parser.eat(":").then_some(Role::Plain)) {
            parser.open(role, start)
        } else if parser.eat("<") {
            let name = escapes::group_name(parser).ok_or_else(|| parser.bad_name(start))?;
            parser.open_capture(Some(&name), start)
        } else {
            parser.next();
            Err(parser.unknown_group(start, NAME, "flags follow a literal, as in `/…/i`"))
        }
    }

    fn class(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        let (is_negated, mut members) = (parser.eat("^"), Members::default());
        while self.second_unit.is_some() || !parser.eat("]") {
            let (at, first) = (parser.at, self.member(parser, start)?);
            let last = (self.second_unit.is_none() && parser.eat_hyphen())
                .then(|| self.member(parser, start))
                .transpose()?;
            let has_class = matches!(first, Member::Class(_)) || matches!(last, Some(Member::Class(_)));
            match last {
                Some(last) if has_class && !self.is_unicode => {
                    for member in [first, Member::One('-'.into()), last] {
                        parser.add_member(&mut members, member, None, at)?;
                    }
                }
                last => parser.add_member(&mut members, first, last, at)?,
            }
        }
        parser.add_class(members, self.folding, is_negated, start);
        Ok(())
    }

    fn member(&mut self, parser: &mut Parser<'_>, class_start: usize) -> Outcome<Member> {
        if let Some(unit) = self.second_unit.take() {
            return Ok(Member::One(unit));
        }
        match parser.next() {
            Some('\\') => self.member_escape(parser, true, parser.at - 1),
            Some(character) => Ok(self.itself(character)),
            None => Err(parser.unclosed_class(class_start)),
        }
    }
}
