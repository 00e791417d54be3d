//! Go's `regexp`, as from version 1.22.

use nerode_automata::SymbolSet;
use regex_syntax::hir::Look;
use unicode_script::Script;

use super::super::unicode::{CATEGORIES, Folding, is_among, posix_class, ranges};
use super::anchors::ASCII_WORD;
use super::classes::{Member, Members, control};
use super::tree::{Last, Role, Widths};
use super::{Outcome, Parser};
use crate::pattern::Kind;

const NAME: &str = "Go";
/// The most copies that counted repeats may make of anything, also one inside another.
const MOST_COPIES: u32 = 1000;

pub(super) fn read(parser: &mut Parser<'_>) -> Outcome {
    parser.flags.duplicate_names = true;
    parser.run(|parser, start, first| {
        match first {
            '|' => parser.bar(),
            '(' => open(parser, start)?,
            ')' => parser.close(Widths::Any, start)?,
            '[' => class(parser, start)?,
            '.' => parser.add_dot(ranges("\n\n"), start),
            '^' => parser.add_guard(if parser.flags.multi_line { Look::StartLF } else { Look::Start }, start),
            '$' => parser.add_guard(if parser.flags.multi_line { Look::EndLF } else { Look::End }, start),
            '\\' => escape(parser, start)?,
            _ => match parser.attempt(|parser| {
                parser.counts(first).filter(|_| !has_leading_zero(&parser.text[start..parser.at]))
            }) {
                Some(counts) => {
                    let greedy = parser.eat("?") == parser.flags.ungreedy;
                    parser.repeat(counts, greedy, &[Last::Repeat], start)?;
                }
                None => parser.add_alone(Member::One(first.into()), folding(parser), start),
            },
        }
        Ok(())
    })?;
    check_copies(parser)
}

fn has_leading_zero(counts: &str) -> bool {
    counts.split(['{', ',', '}']).any(|count| count.len() > 1 && count.starts_with('0'))
}

fn check_copies(parser: &Parser<'_>) -> Outcome {
    let (pattern, mut copies) = (&parser.pattern, Vec::<u32>::new());
    for id in pattern.ids() {
        let inside = pattern.parts(id).iter().map(|part| copies[part.index()]).max().unwrap_or(1);
        let own = match pattern.node(id).kind {
            Kind::Repeat(repeat) if repeat.max == Some(0) => 1,
            Kind::Repeat(repeat) => inside.saturating_mul(repeat.max.unwrap_or(repeat.min).max(1)),
            _ => inside,
        };
        if own > MOST_COPIES {
            let error =
                nerode_text::Diagnostic::error(format!("Go repeats nothing more than {MOST_COPIES} times"));
            return Err(error.at(pattern.node(id).span.clone()).help("write several repeats in a row"));
        }
        copies.push(own);
    }
    Ok(())
}

fn folding(parser: &Parser<'_>) -> Folding {
    if parser.flags.ignore_case { Folding::Simple } else { Folding::None }
}

/// Stands for a token that adds nothing, after which a repeat may follow a repeat.
fn add_nothing(parser: &mut Parser<'_>) {
    if parser.last.0 == Last::Repeat {
        parser.last.0 = Last::Atom;
    }
}

fn escape(parser: &mut Parser<'_>, start: usize) -> Outcome {
    match parser.escaped(start)? {
        'A' => parser.add_guard(Look::Start, start),
        'z' => parser.add_guard(Look::End, start),
        'b' => parser.add_guard(Look::WordAscii, start),
        'B' => parser.add_guard(Look::WordAsciiNegate, start),
        'Q' => {
            add_nothing(parser);
            while let (at, Some(character)) =
                (parser.at, (!parser.eat(r"\E")).then(|| parser.next()).flatten())
            {
                parser.add_alone(Member::One(character.into()), folding(parser), at);
                parser.count(super::TOKEN_STEPS, 0)?;
            }
        }
        _ => {
            parser.at = start + 1;
            let member = member_escape(parser, start)?;
            parser.add_alone(member, folding(parser), start);
        }
    }
    Ok(())
}

/// Every named class takes the other cases of its characters, before it is negated.
fn named_class(parser: &mut Parser<'_>, set: &SymbolSet, is_negated: bool) -> Member {
    let set = parser.folded(set, folding(parser));
    Member::Class(parser.negated_if(is_negated, set))
}

/// An escape for a character or a class, after its backslash.
fn member_escape(parser: &mut Parser<'_>, start: usize) -> Outcome<Member> {
    if let Some(value) = parser.number(8, if parser.sees("0") { 1..=3 } else { 2..=3 }) {
        return Ok(Member::One(value));
    }
    let letter = parser.escaped(start)?;
    let class = match letter {
        '1'..='9' => return Err(parser.back_reference(start)),
        'x' => {
            let value = match parser.eat("{") {
                true => parser
                    .number(16, 1..=usize::MAX)
                    .filter(|&value| value <= char::MAX.into() && parser.eat("}")),
                false => parser.number(16, 2..=2),
            };
            return value.map(Member::One).ok_or_else(|| parser.bad_number(start, r"\x{20AC}"));
        }
        'p' | 'P' => return property(parser, letter == 'P', start),
        'd' | 'D' => "09",
        's' | 'S' => "\t\n\x0C\r  ",
        'w' | 'W' => ASCII_WORD,
        _ => {
            let itself = (letter.is_ascii() && !letter.is_ascii_alphabetic()).then_some(letter.into());
            return control(letter, "atnvfr")
                .or(itself)
                .map(Member::One)
                .ok_or_else(|| parser.unknown_escape(start, NAME));
        }
    };
    Ok(named_class(parser, &ranges(class), letter.is_ascii_uppercase()))
}

fn property(parser: &mut Parser<'_>, is_negated: bool, start: usize) -> Outcome<Member> {
    let name = match parser.next() {
        Some('{') => parser.take_until("}").unwrap_or_default(),
        _ => &parser.text[start + 2..parser.at],
    };
    let (name, is_negated) = name.strip_prefix('^').map_or((name, is_negated), |name| (name, !is_negated));
    let set = match name {
        "Any" => Some(parser.all.clone()),
        // Go has no class of the unassigned characters.
        "C" => parser.named("gc=Cc gc=Cf gc=Co"),
        _ if name != "Cn" && is_among(name, CATEGORIES) => parser.named(&format!("gc={name}")),
        _ => Script::from_full_name(name)
            .and_then(|_| parser.named(&format!("sc={name}")))
            .filter(|set| !set.is_empty()),
    };
    let set = set.ok_or_else(|| parser.unknown_property(start, NAME, r"`\pL`, `\p{Lu}` or `\p{Greek}`"))?;
    Ok(named_class(parser, &set, is_negated))
}

fn class(parser: &mut Parser<'_>, start: usize) -> Outcome {
    let (is_negated, mut members) = (parser.eat("^"), Members::default());
    let member = |parser: &mut Parser<'_>| parser.member(start, member_escape);
    loop {
        let at = parser.at;
        let first = match parser.attempt(|parser| parser.eat("[:").then(|| parser.take_until(":]"))?) {
            Some(name) => {
                let set = posix_class(name.strip_prefix('^').unwrap_or(name));
                let set = set.ok_or_else(|| {
                    parser.error(at, "there is no such class", "write one such as `[:alpha:]`")
                })?;
                named_class(parser, &set, name.starts_with('^'))
            }
            None => member(parser)?,
        };
        let last =
            (matches!(first, Member::One(_)) && parser.eat_hyphen()).then(|| member(parser)).transpose()?;
        parser.add_member(&mut members, first, last, at)?;
        if parser.eat("]") {
            parser.add_class(members, folding(parser), is_negated, start);
            return Ok(());
        }
    }
}

fn open(parser: &mut Parser<'_>, start: usize) -> Outcome {
    if !parser.eat("?") {
        return parser.open_capture(None, start);
    } else if parser.look_opening().is_some() || parser.eat(">") {
        let help = "`nerode compile --syntax pcre --search --emit-syntax go` writes a regex without it";
        return Err(parser.error(start, "Go has no look-around and no atomic groups", help));
    } else if parser.eat("P<") || parser.eat("<") {
        let name = parser.take_while(|letter| letter.is_ascii_alphanumeric() || letter == '_');
        return if !name.is_empty() && parser.eat(">") {
            parser.open_capture(Some(name), start)
        } else {
            Err(parser.bad_name(start))
        };
    }
    let letters = |parser: &mut Parser<'_>| parser.take_while(|letter| "imsU".contains(letter)).to_owned();
    let (on, off) = (letters(parser), parser.eat("-").then(|| letters(parser)));
    match parser.next().filter(|_| off.as_ref().is_none_or(|off| !off.is_empty())) {
        Some(':') => parser.open(Role::Plain, start)?,
        Some(')') => add_nothing(parser),
        _ => return Err(parser.unknown_group(start, NAME, "the flags are i, m, s and U")),
    }
    let flags = &mut parser.flags;
    for (letter, flag) in [
        ('i', &mut flags.ignore_case),
        ('m', &mut flags.multi_line),
        ('s', &mut flags.dot_all),
        ('U', &mut flags.ungreedy),
    ] {
        *flag = (*flag || on.contains(letter)) && !off.as_ref().is_some_and(|off| off.contains(letter));
    }
    Ok(())
}
