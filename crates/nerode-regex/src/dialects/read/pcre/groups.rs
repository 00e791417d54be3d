//! PCRE's groups. A call that is not recursive is read as a copy of its group, in which nothing captures.

use nerode_automata::SymbolSet;

use super::super::tree::{Last, Role, Widths};
use super::super::{Flags, Outcome, Parser};
use super::{NAME, Reader};
use crate::pattern::Kind;

const LONGEST_NAME: usize = 32;

pub(super) struct Call {
    group: u32,
    /// How many groups are open around its copy.
    depth: usize,
    /// The place and the count of groups to go on with.
    after: (usize, u32),
    start: usize,
}

/// A `(?|…)`, in each alternative of which the groups have the same numbers.
pub(super) struct Reset {
    depth: usize,
    first: u32,
    most: u32,
}

fn name<'a>(parser: &mut Parser<'a>, end: &str, start: usize) -> Outcome<&'a str> {
    let name = parser.take_while(|letter| letter.is_alphanumeric() || letter == '_');
    let is_valid = name.starts_with(|first: char| !first.is_numeric()) && name.len() <= LONGEST_NAME;
    (is_valid && parser.eat(end)).then_some(name).ok_or_else(|| parser.bad_name(start))
}

fn recursion(parser: &Parser<'_>, start: usize) -> nerode_text::Diagnostic {
    let message = "recursion is not regular: no finite automaton can match a group that calls itself";
    parser.error(start, message, "write out the nesting as deep as you need it")
}

impl Reader {
    pub(super) fn bar(&mut self, parser: &mut Parser<'_>) {
        if let Some(reset) = self.resets.last_mut().filter(|reset| reset.depth == parser.outer.len()) {
            reset.most = reset.most.max(std::mem::replace(&mut parser.groups, reset.first));
        }
        parser.bar();
    }

    pub(super) fn close(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        let depth = parser.outer.len();
        if let Some(reset) = self.resets.pop_if(|reset| reset.depth == depth) {
            parser.groups = parser.groups.max(reset.most);
        }
        parser.close(Widths::OneForEachAlternative, start)?;
        if let Some(call) = self.calls.pop_if(|call| call.depth == depth) {
            ((parser.at, parser.groups), parser.last.1) = (call.after, call.start);
        }
        Ok(())
    }

    fn open_capture(&mut self, parser: &mut Parser<'_>, name: Option<&str>, start: usize) -> Outcome {
        if !self.calls.is_empty() {
            parser.groups += 1;
            return parser.open(Role::Plain, start);
        }
        let earlier =
            parser.pattern.engine.group_names.get(parser.groups as usize).and_then(Option::as_deref);
        if name.zip(earlier).is_some_and(|(name, earlier)| name != earlier) {
            return Err(parser.error(start, "groups with one number must have one name", "rename it"));
        }
        self.groups.bodies.entry(parser.groups + 1).or_insert((parser.at, parser.flags));
        parser.open_capture(name, start)
    }

    /// The group that a number, a signed number or a name means. `None` on a first reading, when it may be unknown.
    fn group(&mut self, parser: &mut Parser<'_>, end: &str, start: usize) -> Outcome<Option<u32>> {
        let sign = ["+", "-"].into_iter().find(|sign| parser.eat(sign));
        let number = match (sign, parser.attempt(|parser| parser.decimal().filter(|_| parser.eat(end)))) {
            (None, None) => self.groups.numbers.get(name(parser, end, start)?).copied(),
            (None, Some(0)) => return Err(recursion(parser, start)),
            (None, number) => number,
            (Some("+"), Some(steps @ 1..)) => parser.groups.checked_add(steps),
            (_, Some(steps @ 1..)) => (parser.groups + 1).checked_sub(steps),
            _ => None,
        };
        self.needs_groups = true;
        match number.filter(|number| self.groups.bodies.contains_key(number)) {
            None if self.knows_groups => {
                Err(parser.error(start, "there is no such group", "name one that the regex has"))
            }
            number => Ok(number.filter(|_| self.knows_groups)),
        }
    }

    pub(super) fn call(&mut self, parser: &mut Parser<'_>, end: &str, start: usize) -> Outcome {
        self.first_call.get_or_insert(start);
        let Some(group) = self.group(parser, end, start)? else {
            let node = parser.pattern.push(Kind::Empty, parser.span(start));
            parser.add(node, Last::Atom, start);
            return Ok(());
        };
        if parser.is_open(group) || self.calls.iter().any(|call| call.group == group) {
            return Err(recursion(parser, start));
        }
        parser.open(Role::Plain, start)?;
        self.calls.push(Call { group, depth: parser.outer.len(), after: (parser.at, parser.groups), start });
        let (body, flags) = self.groups.bodies[&group];
        (parser.at, parser.groups, parser.flags) =
            (body, group, Flags { looks_behind: parser.flags.looks_behind, ..flags });
        Ok(())
    }

    pub(super) fn open(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        if parser.sees("*") && !parser.sees("*)") {
            verb(parser, start)
        } else if !parser.eat("?") {
            if parser.flags.only_named_groups {
                parser.open(Role::Plain, start)
            } else {
                self.open_capture(parser, None, start)
            }
        } else if let Some(role) = parser.look_opening().or_else(|| parser.eat(">").then_some(Role::Atomic)) {
            parser.open(role, start)
        } else if parser.eat("*") || parser.eat("<*") {
            Err(parser.error(
                start,
                "Nerode does not follow look-around that is not atomic",
                "write `(?=…)` or `(?<=…)`",
            ))
        } else if let Some(opening) = ["P<", "<", "'"].into_iter().find(|opening| parser.eat(opening)) {
            let name = name(parser, if opening == "'" { "'" } else { ">" }, start)?;
            self.open_capture(parser, Some(name), start)
        } else if parser.eat("P=") {
            parser.take_until(")");
            Err(parser.back_reference(start))
        } else if parser.eat("R)") {
            Err(recursion(parser, start))
        } else if parser.eat("P>")
            || parser.eat("&")
            || parser.rest().trim_start_matches(['+', '-']).starts_with(|next: char| next.is_ascii_digit())
        {
            self.call(parser, ")", start)
        } else if parser.eat("|") {
            self.resets.push(Reset { depth: parser.outer.len() + 1, first: parser.groups, most: 0 });
            parser.open(Role::Plain, start)
        } else if parser.eat("(") {
            self.conditional(parser, start)
        } else if parser.eat("C") {
            parser.take_until(")");
            Err(parser.error(
                start,
                "a callout runs the program's code, which may decide anything",
                "remove it",
            ))
        } else {
            flags(parser, start)
        }
    }

    fn conditional(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        if ["?=", "?!", "?<=", "?<!", "*"].iter().any(|opening| parser.sees(opening)) {
            if parser.flags.looks_behind == Some(true) {
                return Err(parser.error(
                    start,
                    "Nerode does not follow a conditional in a look-behind",
                    "write out each case",
                ));
            }
            parser.at -= 1;
            return parser.open(Role::IfLook, start);
        } else if parser.eat("DEFINE)") {
            return parser.open(Role::Definitions, start);
        } else if parser.eat("R)") || parser.eat("R&") {
            return Err(recursion(parser, start));
        }
        let end =
            [("<", ">)"), ("'", "')")].into_iter().find(|ends| parser.eat(ends.0)).map_or(")", |ends| ends.1);
        if parser.flags.duplicate_names && parser.peek().is_some_and(char::is_alphabetic) {
            return Err(parser.error(
                start,
                "Nerode does not follow a conditional on a name under `(?J)`",
                "test a number",
            ));
        }
        match self.group(parser, end, start)? {
            Some(group) => parser.open_conditional(group, start),
            None => parser.open(Role::Plain, start),
        }
    }
}

/// What follows `(` and starts with `*`.
fn verb(parser: &mut Parser<'_>, start: usize) -> Outcome {
    let look = |is_behind, is_negated| Role::Look { is_behind, is_negated };
    parser.next();
    let role = match (
        parser.take_while(|letter| letter.is_ascii_alphabetic() || letter == '_'),
        parser.next(),
    ) {
        ("F" | "FAIL", Some(')')) => {
            let node = parser.set_node(SymbolSet::default(), start);
            parser.add_anchor(node, start);
            return Ok(());
        }
        ("atomic", Some(':')) => Role::Atomic,
        ("pla" | "positive_lookahead", Some(':')) => look(false, false),
        ("nla" | "negative_lookahead", Some(':')) => look(false, true),
        ("plb" | "positive_lookbehind", Some(':')) => look(true, false),
        ("nlb" | "negative_lookbehind", Some(':')) => look(true, true),
        _ => {
            let help = "it takes `(*FAIL)`, atomic groups, look-around, and at the start `(*UTF)`, `(*UCP)`, `(*LF)`, `(*CR)` and `(*NUL)`";
            return Err(parser.error(
                start,
                "Nerode does not follow this verb or option, which steers the engine itself",
                help,
            ));
        }
    };
    parser.open(role, start)
}

fn flags(parser: &mut Parser<'_>, start: usize) -> Outcome {
    let is_reset = parser.eat("^");
    let letters = |parser: &mut Parser<'_>| parser.take_while(|letter| "imnsxJU".contains(letter)).to_owned();
    let on = letters(parser);
    let off = if !is_reset && parser.eat("-") { letters(parser) } else { String::new() };
    match parser.next() {
        Some(':') => parser.open(Role::Plain, start)?,
        Some(')') => parser.last.0 = Last::Nothing,
        _ => return Err(parser.unknown_group(start, NAME, "the flags are i, m, n, s, x, xx, J and U")),
    }
    let flags = &mut parser.flags;
    flags.more_verbose =
        !off.contains('x') && (on.contains("xx") || (flags.more_verbose && !is_reset && !on.contains('x')));
    for (letter, flag) in [
        ('i', &mut flags.ignore_case),
        ('m', &mut flags.multi_line),
        ('n', &mut flags.only_named_groups),
        ('s', &mut flags.dot_all),
        ('x', &mut flags.verbose),
        ('J', &mut flags.duplicate_names),
        ('U', &mut flags.ungreedy),
    ] {
        *flag =
            ((*flag && !(is_reset && letter.is_lowercase())) || on.contains(letter)) && !off.contains(letter);
    }
    Ok(())
}
