//! Classes of bytes in brackets.

use std::array::from_fn;

use nerode_automata::Meter;
use nerode_text::Diagnostic;

use super::pattern::escaped;
use super::{Cursor, Definitions};

const SPECIAL: &[u8] = b"\\[]^-&~";

pub(super) struct Class {
    pub(super) regex: String,
    /// What it matches in flex.
    pub(super) members: [bool; 256],
    /// Whether ignoring case would give the regex other members.
    is_ambiguous: bool,
}

fn named(name: &str) -> Option<fn(&u8) -> bool> {
    Some(match name {
        "alnum" => u8::is_ascii_alphanumeric,
        "alpha" => u8::is_ascii_alphabetic,
        "blank" => |byte| b" \t".contains(byte),
        "cntrl" => u8::is_ascii_control,
        "digit" => u8::is_ascii_digit,
        "graph" => u8::is_ascii_graphic,
        "lower" => u8::is_ascii_lowercase,
        "print" => |byte| (b' '..=b'~').contains(byte),
        "punct" => u8::is_ascii_punctuation,
        "space" => |byte| b" \t\n\x0B\x0C\r".contains(byte),
        "upper" => u8::is_ascii_uppercase,
        "xdigit" => u8::is_ascii_hexdigit,
        _ => return None,
    })
}

fn other_case(byte: u8) -> u8 {
    if byte.is_ascii_alphabetic() { byte ^ b'a' ^ b'A' } else { byte }
}

impl Class {
    /// Reads what follows `[`, with any classes that `{-}` and `{+}` join to it.
    pub(super) fn read(
        cursor: &mut Cursor,
        is_caseless: bool,
        file: &Definitions,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let (mut class, mut joins) = (Self::single(cursor, is_caseless, file, meter)?, 0);
        while let Some(join) = ["{-}[", "{+}["].into_iter().position(|join| cursor.eat(join)) {
            let other = Self::single(cursor, is_caseless, file, meter)?;
            class.regex += &format!("{}{}]", ["--", ""][join], other.regex);
            class.members = from_fn(|byte| if other.members[byte] { join == 1 } else { class.members[byte] });
            class.is_ambiguous |= other.is_ambiguous;
            joins += 1;
            meter.check(0, 3 * class.regex.len())?;
        }
        class.regex.insert_str(0, &"[".repeat(joins));
        if class.is_ambiguous {
            let members: String = (0..=255)
                .filter(|&byte| class.members[usize::from(byte)])
                .map(|byte| escaped(byte, SPECIAL))
                .collect();
            class.regex = format!("(?-i:[{}])", if members.is_empty() { r"^\x00-\xFF" } else { &members });
        }
        Ok(class)
    }

    fn single(
        cursor: &mut Cursor,
        is_caseless: bool,
        file: &Definitions,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let (start, is_negated) = (cursor.at - 1, cursor.eat("^"));
        let regex = String::from(if is_negated { "[^" } else { "[" });
        let (mut class, first) = (Self { regex, members: [false; 256], is_ambiguous: false }, cursor.at);
        while cursor.at == first || !cursor.eat("]") {
            meter.spend(64);
            meter.check(0, 3 * class.regex.len())?;
            if !class.add_named(cursor, is_caseless)? {
                class.add_range(cursor, start, is_caseless, file)?;
            }
        }
        let members = class.members;
        class.is_ambiguous |= is_caseless
            && (0..=255).any(|byte| members[usize::from(byte)] != members[usize::from(other_case(byte))]);
        class.members = members.map(|is_in| is_in != is_negated);
        class.regex.push(']');
        Ok(class)
    }

    /// Adds a member such as `[:alpha:]`, and returns whether there was one.
    fn add_named(&mut self, cursor: &mut Cursor, is_caseless: bool) -> Result<bool, Diagnostic> {
        let mut ahead = *cursor;
        let (is_open, is_negated) = (ahead.eat("[:"), ahead.eat("^"));
        let name = ahead.run(|byte| is_open && byte.is_ascii_alphabetic()).to_ascii_lowercase();
        if name.is_empty() || !ahead.eat(":]") {
            return Ok(false);
        }
        let test = named(&name).ok_or_else(|| {
            Diagnostic::error(format!("there is no class `{name}`")).at(cursor.at..ahead.at).help(
                "the classes are alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper and xdigit",
            )
        })?;
        *cursor = ahead;
        self.regex += &format!("[:{}{name}:]", if is_negated { "^" } else { "" });
        // Without case, flex takes the opposite of one case for nothing at all.
        let is_dropped = is_caseless && is_negated && (name == "lower" || name == "upper");
        self.is_ambiguous |= is_dropped;
        for byte in (0..=255).filter(|_| !is_dropped) {
            self.members[usize::from(byte)] |=
                (test(&byte) || (is_caseless && test(&other_case(byte)))) != is_negated;
        }
        Ok(true)
    }

    fn add_range(
        &mut self,
        cursor: &mut Cursor,
        start: usize,
        is_caseless: bool,
        file: &Definitions,
    ) -> Result<(), Diagnostic> {
        let at = cursor.at;
        let member = |cursor: &mut Cursor| {
            cursor.character(file.is_one_byte).ok_or_else(|| cursor.unclosed(start, "]"))
        };
        let first = member(cursor)?;
        self.regex += &escaped(first, SPECIAL);
        let mut last = first;
        if !cursor.sees("-]") && cursor.eat("-") {
            last = member(cursor)?;
            self.regex += &format!("-{}", escaped(last, SPECIAL));
        }
        if first > last {
            return Err(cursor.error(at, "this range runs backwards").help("swap its ends, or write `\\-`"));
        }
        // Flex adds the other case only for a range from a letter to a letter.
        let has_twin = is_caseless && first.is_ascii_alphabetic() && last.is_ascii_alphabetic();
        let twin = (other_case(first)..=other_case(last)).filter(|_| has_twin);
        (first..=last).chain(twin).for_each(|byte| self.members[usize::from(byte)] = true);
        Ok(())
    }
}
