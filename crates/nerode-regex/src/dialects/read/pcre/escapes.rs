//! PCRE's escapes.

use nerode_automata::{Symbol, SymbolSet};
use regex_syntax::hir::Look;

use super::super::classes::{Member, control};
use super::super::tree::Last;
use super::super::{Outcome, Parser};
use super::classes::VERTICAL_SPACE;
use super::{NAME, Reader, folding};
use crate::dialects::unicode::ranges;
use crate::pattern::Kind;

impl Reader {
    pub(super) fn escape(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        match parser.escaped(start)? {
            'Q' => self.is_quoting = true,
            // A search begins at the start of the string.
            'A' | 'G' => parser.add_guard(Look::Start, start),
            'z' => parser.add_guard(Look::End, start),
            'Z' => {
                let node = parser.final_edge(self.line_ends(), start);
                parser.add_anchor(node, start);
            }
            letter @ ('b' | 'B') => {
                let word = self.word(parser);
                let node = parser.boundary(&word, letter == 'B', start);
                parser.add_anchor(node, start);
            }
            'K' if parser.flags.looks_behind.is_none() => {
                let node = parser.pattern.push(Kind::Restart, parser.span(start));
                parser.add_anchor(node, start);
            }
            'K' => {
                return Err(parser.error(
                    start,
                    r"Nerode does not follow `\K` inside a look-around",
                    "move it out",
                ));
            }
            'N' if !parser.sees("{")
                || parser.rest()[1..].starts_with(|next: char| next.is_ascii_digit()) =>
            {
                parser.add_set(parser.all.difference(&self.line_ends()), start);
            }
            'R' => self.add_line_break(parser, start),
            'X' => {
                let message =
                    "Nerode does not follow PCRE's rules for graphemes, which change between its versions";
                return Err(parser.error(start, message, r"`(?>\PM\pM*)` takes a character with its marks"));
            }
            'C' => {
                return Err(parser.error(
                    start,
                    "this matches a byte, which may be a part of a character",
                    "write `(?s:.)`",
                ));
            }
            'g' if parser.sees("<") || parser.sees("'") => {
                let end = if parser.next() == Some('<') { ">" } else { "'" };
                self.call(parser, end, start)?;
            }
            'g' | 'k' => {
                parser.take_while(|next| next.is_ascii_alphanumeric() || "{}<>'-_".contains(next));
                return Err(parser.back_reference(start));
            }
            digit => {
                parser.at = start + 1;
                // From 10, it is octal unless so many groups have opened.
                let groups = parser.groups;
                let is_reference =
                    |&number: &u32| digit != '0' && (number < 10 || digit > '7' || number <= groups);
                if parser.attempt(|parser| parser.decimal().filter(is_reference)).is_some() {
                    return Err(parser.back_reference(start));
                }
                let member = self.member_escape(parser, start)?;
                parser.add_alone(member, folding(parser), start);
            }
        }
        Ok(())
    }

    /// It never splits a carriage return from its line feed.
    fn add_line_break(&self, parser: &mut Parser<'_>, start: usize) {
        let others =
            ranges(if self.has_few_breaks { "\n\n\r\r" } else { VERTICAL_SPACE }).difference(&ranges("\r\r"));
        let [carriage_return, line_feed, others] =
            [ranges("\r\r"), ranges("\n\n"), others].map(|set| parser.set_node(set, start));
        let no_line_feed = parser.look(line_feed, false, true, start);
        let [both, alone] = [line_feed, no_line_feed].map(|next| {
            parser.pattern.push_joined(Kind::Concat, &[carriage_return, next], parser.span(start))
        });
        let node = parser.pattern.push_joined(Kind::Alternation, &[both, alone, others], parser.span(start));
        parser.add(node, Last::Atom, start);
    }

    /// An escape for a character or a class, after its backslash.
    pub(super) fn member_escape(&self, parser: &mut Parser<'_>, start: usize) -> Outcome<Member> {
        if let Some(value) = parser.number(8, 1..=3) {
            return Ok(Member::One(value));
        }
        let letter = parser.escaped(start)?;
        let braced = |parser: &mut Parser<'_>, radix: u32| {
            let value = parser
                .number(radix, 1..=usize::MAX)
                .filter(|&value| char::from_u32(value).is_some() && parser.eat("}"));
            value.ok_or_else(|| parser.bad_number(start, r"\x{20AC}"))
        };
        let symbol = match letter {
            'x' if parser.eat("{") => Some(braced(parser, 16)?),
            'x' => parser.number(16, 0..=2),
            'o' if parser.eat("{") => Some(braced(parser, 8)?),
            'N' if parser.eat("{U+") => Some(braced(parser, 16)?),
            'c' => parser
                .next()
                .filter(|next| matches!(next, ' '..='~'))
                .map(|next| Symbol::from(next.to_ascii_uppercase()) ^ 0x40),
            'p' | 'P' => return self.property(parser, letter == 'P', start).map(Member::Class),
            // Outside a class, this one has been taken as a reference.
            'g' => Some(letter.into()),
            _ if letter.is_ascii_alphabetic() => control(letter, "abtnfre"),
            _ => Some(letter.into()),
        };
        let class = |parser: &mut Parser<'_>| -> Option<SymbolSet> {
            let set = self.class_of_letter(parser, letter.to_ascii_lowercase())?;
            Some(parser.negated_if(letter.is_ascii_uppercase(), set))
        };
        symbol
            .map(Member::One)
            .or_else(|| class(parser).map(Member::Class))
            .ok_or_else(|| parser.unknown_escape(start, NAME))
    }
}
