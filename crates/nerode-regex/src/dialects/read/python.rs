//! The `re` module of Python 3.11, on `str`.

use nerode_automata::{Symbol, SymbolSet};
use regex_syntax::hir::Look;

use super::super::unicode::{Folding, ranges};
use super::anchors::ASCII_WORD;
use super::classes::{Member, Members, control};
use super::tree::{Last, Role, Widths};
use super::{Outcome, Parser};
use crate::pattern::{EmptyTurn, Kind};

const NAME: &str = "Python";
const FLAGS: &str = "the flags are a, i, m, s, u and x";
/// What `str.isspace` takes.
const SPACE: &str = "\t\r\x1C \u{85}\u{85}\u{A0}\u{A0}\u{1680}\u{1680}\u{2000}\u{200A}\u{2028}\u{2029}\u{202F}\u{202F}\u{205F}\u{205F}\u{3000}\u{3000}";

pub(super) fn read(parser: &mut Parser<'_>) -> Outcome {
    parser.pattern.engine.empty_turn = EmptyTurn::EndsRepeat;
    let mut global_flags = String::new();
    parser.run(|parser, start, first| {
        match first {
            ' ' | '\t'..='\r' if parser.flags.verbose => {}
            '#' if parser.flags.verbose => _ = pass_comment(parser, '\n')?,
            '|' => parser.bar(),
            '(' => open(parser, start, &mut global_flags)?,
            ')' => parser.close(Widths::One, start)?,
            '[' => class(parser, start)?,
            '.' => parser.add_dot(ranges("\n\n"), start),
            '^' => parser.add_guard(if parser.flags.multi_line { Look::StartLF } else { Look::Start }, start),
            '$' if parser.flags.multi_line => parser.add_guard(Look::EndLF, start),
            '$' => {
                let node = parser.final_edge(ranges("\n\n"), start);
                parser.add_anchor(node, start);
            }
            '\\' => escape(parser, start)?,
            _ => match counts(parser, first) {
                Some(counts) => repeat(parser, counts, start)?,
                None => parser.add_alone(Member::One(first.into()), folding(parser), start),
            },
        }
        Ok(())
    })
}

fn folding(parser: &Parser<'_>) -> Folding {
    match (parser.flags.ignore_case, parser.flags.ascii) {
        (false, _) => Folding::None,
        (true, true) => Folding::Ascii,
        (true, false) => Folding::WithEveryI,
    }
}

/// Returns whether it found the end. A backslash hides the next character even here.
fn pass_comment(parser: &mut Parser<'_>, end: char) -> Outcome<bool> {
    loop {
        parser.take_while(|character| character != end && character != '\\');
        match parser.next() {
            Some('\\') => _ = parser.escaped(parser.at - 1)?,
            last => return Ok(last.is_some()),
        }
    }
}

fn counts(parser: &mut Parser<'_>, first: char) -> Option<(u32, Option<u32>)> {
    let without_least = |parser: &mut Parser<'_>| {
        let max = (first == '{' && parser.eat(",")).then(|| parser.decimal())?;
        parser.eat("}").then_some((0, max))
    };
    parser.counts(first).or_else(|| parser.attempt(without_least))
}

fn repeat(parser: &mut Parser<'_>, counts: (u32, Option<u32>), start: usize) -> Outcome {
    if counts.0 == u32::MAX || counts.1 == Some(u32::MAX) {
        return Err(parser.error(start, "this count is too large for Python", "leave out the upper bound"));
    }
    let is_lazy = parser.eat("?");
    let is_possessive = !is_lazy && parser.eat("+");
    let is_one_symbol = parser
        .frame
        .factors
        .last()
        .is_some_and(|&last| matches!(parser.pattern.node(last).kind, Kind::Set(_)));
    // In a possessive repeat, Python 3.11 does not undo a group of an alternative that fails.
    if let Some(&last) =
        parser.frame.factors.last().filter(|_| is_possessive && counts.1.is_none_or(|max| max > 1))
    {
        let inside = if let Kind::Capture(body, _) = parser.pattern.node(last).kind { body } else { last };
        if !parser.pattern.groups_in(inside, parser.meter).is_empty() {
            parser.pattern.engine.faulty_groups = Some(parser.span(parser.last.1));
        }
    }
    // Python also never goes back into a turn that is complete.
    if is_possessive && counts.0 > 1 && !is_one_symbol {
        parser.possess();
    }
    parser.repeat(counts, !is_lazy, &[Last::Anchor, Last::Repeat], start)?;
    if is_possessive {
        parser.possess();
    }
    Ok(())
}

fn word(parser: &mut Parser<'_>) -> SymbolSet {
    let unicode = (!parser.flags.ascii).then(|| parser.named("gc=L gc=N")).flatten();
    unicode.unwrap_or_default().union(&ranges(ASCII_WORD))
}

fn escape(parser: &mut Parser<'_>, start: usize) -> Outcome {
    match parser.escaped(start)? {
        'A' => parser.add_guard(Look::Start, start),
        'Z' => parser.add_guard(Look::End, start),
        letter @ ('b' | 'B') => {
            let word = word(parser);
            let mut node = parser.boundary(&word, letter == 'B', start);
            if letter == 'B' {
                // It does not hold in the empty string.
                let edges = [Look::Start, Look::End].map(|look| parser.guard(look, start));
                let empty = parser.pattern.push_joined(Kind::Concat, &edges, parser.span(start));
                let both = [node, parser.look(empty, false, true, start)];
                node = parser.pattern.push_joined(Kind::Concat, &both, parser.span(start));
            }
            parser.add_anchor(node, start);
        }
        digit @ '1'..='9' if digit > '7' || parser.attempt(|it| it.number(8, 2..=2)).is_none() => {
            parser.number(10, 0..=1);
            return Err(parser.back_reference(start));
        }
        _ => {
            parser.at = start + 1;
            let member = member_escape(parser, start)?;
            parser.add_alone(member, folding(parser), start);
        }
    }
    Ok(())
}

/// An escape for a character or a class, after its backslash.
fn member_escape(parser: &mut Parser<'_>, start: usize) -> Outcome<Member> {
    if let Some(value) = parser.number(8, 1..=3) {
        return (value <= 0o377)
            .then_some(Member::One(value))
            .ok_or_else(|| parser.bad_number(start, r"\377"));
    }
    let letter = parser.escaped(start)?;
    let hex = |parser: &mut Parser<'_>, digits: usize, example: &str| {
        let value = parser.number(16, digits..=digits).filter(|&value| value <= char::MAX.into());
        value.map(Member::One).ok_or_else(|| parser.bad_number(start, example))
    };
    let class = match letter {
        'x' => return hex(parser, 2, r"\xE9"),
        'u' => return hex(parser, 4, r"\u20AC"),
        'U' => return hex(parser, 8, r"\U0001F600"),
        'N' => return named_character(parser, start).map(Member::One),
        'd' | 'D' if parser.flags.ascii => ranges("09"),
        'd' | 'D' => parser.named("gc=Nd").unwrap_or_default(),
        's' | 'S' => ranges(if parser.flags.ascii { "\t\r  " } else { SPACE }),
        'w' | 'W' => word(parser),
        _ => {
            let itself = (!letter.is_ascii_alphanumeric()).then_some(letter.into());
            return control(letter, "abtnvfr")
                .or(itself)
                .map(Member::One)
                .ok_or_else(|| parser.unknown_escape(start, NAME));
        }
    };
    Ok(Member::Class(parser.negated_if(letter.is_ascii_uppercase(), class)))
}

fn named_character(parser: &mut Parser<'_>, start: usize) -> Outcome<Symbol> {
    let name = parser.eat("{").then(|| parser.take_until("}")).flatten();
    let found =
        name.filter(|name| name.is_ascii() && !name.contains('_')).and_then(unicode_names2::character);
    let known = found
        .map(Symbol::from)
        .filter(|&it| parser.named("gc=Cn").is_some_and(|unassigned| !unassigned.contains(it)));
    known.ok_or_else(|| parser.error(start, "no character has this name", r"write it as in `\N{EM DASH}`"))
}

fn class(parser: &mut Parser<'_>, start: usize) -> Outcome {
    let (is_negated, mut members) = (parser.eat("^"), Members::default());
    let member = |parser: &mut Parser<'_>| parser.member(start, member_escape);
    loop {
        let (at, first) = (parser.at, member(parser)?);
        let last = parser.eat_hyphen().then(|| member(parser)).transpose()?;
        parser.add_member(&mut members, first, last, at)?;
        if parser.eat("]") {
            parser.add_class(members, folding(parser), is_negated, start);
            return Ok(());
        }
    }
}

fn name<'a>(parser: &mut Parser<'a>, end: &str, start: usize) -> Outcome<&'a str> {
    let name = parser.take_until(end).unwrap_or_default();
    let mut fits =
        |character: char, query: &str| parser.named(query).is_some_and(|set| set.contains(character.into()));
    let is_valid = name.chars().next().is_some_and(|first| first == '_' || fits(first, "XID_Start"))
        && name.chars().all(|next| next.is_ascii_alphanumeric() || fits(next, "XID_Continue"));
    is_valid.then_some(name).ok_or_else(|| parser.bad_name(start))
}

fn open(parser: &mut Parser<'_>, start: usize, global_flags: &mut String) -> Outcome {
    if !parser.eat("?") {
        parser.open_capture(None, start)
    } else if parser.eat("P<") {
        let name = name(parser, ">", start)?;
        parser.open_capture(Some(name), start)
    } else if parser.eat("P=") {
        parser.take_until(")");
        Err(parser.back_reference(start))
    } else if parser.eat("#") {
        let is_closed = pass_comment(parser, ')')?;
        is_closed.then_some(()).ok_or_else(|| parser.error(start, "this comment is never closed", "add `)`"))
    } else if parser.eat("(") {
        let group = match parser.attempt(|parser| parser.decimal().filter(|_| parser.eat(")"))) {
            Some(number) => number,
            None => {
                name(parser, ")", start).map(|name| parser.group_numbers.get(name).copied().unwrap_or(0))?
            }
        };
        parser.open_conditional(group, start)
    } else if let Some(role) = parser.look_opening().or_else(|| parser.eat(">").then_some(Role::Atomic)) {
        parser.open(role, start)
    } else {
        flags(parser, start, global_flags)
    }
}

fn flags(parser: &mut Parser<'_>, start: usize, global_flags: &mut String) -> Outcome {
    let on = parser.take_while(|letter| "aimsux".contains(letter));
    let off = parser.eat("-").then(|| parser.take_while(|letter| "imsx".contains(letter)));
    let is_global = match parser.next() {
        Some(':') if off.is_none_or(|off| !off.is_empty() && !off.contains(|letter| on.contains(letter))) => {
            false
        }
        Some(')') if off.is_none() && !on.is_empty() => true,
        _ => return Err(parser.unknown_group(start, NAME, FLAGS)),
    };
    if !is_global {
        parser.open(Role::Plain, start)?;
    } else if parser.outer.is_empty() && parser.frame.choices.is_empty() && parser.frame.factors.is_empty() {
        global_flags.extend(on.chars().filter(|&letter| !global_flags.contains(letter)).collect::<Vec<_>>());
    } else {
        let help = "move them there, or give them a group, as in `(?i:…)`";
        return Err(parser.error(
            start,
            "in Python, flags for the whole regex must stand at its start",
            help,
        ));
    }
    if [on, global_flags].iter().any(|letters| letters.contains('a') && letters.contains('u')) {
        return Err(parser.error(start, "the flags `a` and `u` exclude each other", "remove one"));
    }
    let flags = &mut parser.flags;
    for (letter, flag) in [
        ('i', &mut flags.ignore_case),
        ('m', &mut flags.multi_line),
        ('s', &mut flags.dot_all),
        ('x', &mut flags.verbose),
    ] {
        *flag = (*flag || on.contains(letter)) && !off.is_some_and(|off| off.contains(letter));
    }
    flags.ascii = (flags.ascii || on.contains('a')) && !on.contains('u');
    Ok(())
}
