//! JavaScript's escapes. Without the flags `u` and `v`, one that means nothing else is its letter.

use nerode_automata::{Symbol, SymbolSet, utf16_pairs};
use unicode_script::Script;

use super::super::anchors::ASCII_WORD;
use super::super::classes::{Member, control};
use super::super::{Outcome, Parser};
use super::{NAME, Reader};
use crate::dialects::unicode::{BINARY_PROPERTIES, CATEGORIES, is_among, ranges};

const SPACE: &str = "\t\r  \u{A0}\u{A0}\u{1680}\u{1680}\u{2000}\u{200A}\u{2028}\u{2029}\u{202F}\u{202F}\u{205F}\u{205F}\u{3000}\u{3000}\u{FEFF}\u{FEFF}";
const LONG_CATEGORIES: &str = "LC Cased_Letter Close_Punctuation Connector_Punctuation Control cntrl Currency_Symbol \
    Dash_Punctuation Decimal_Number digit Enclosing_Mark Final_Punctuation Format Initial_Punctuation Letter Letter_Number \
    Line_Separator Lowercase_Letter Mark Combining_Mark Math_Symbol Modifier_Letter Modifier_Symbol Nonspacing_Mark Number \
    Open_Punctuation Other Other_Letter Other_Number Other_Punctuation Other_Symbol Paragraph_Separator Private_Use \
    Punctuation punct Separator Space_Separator Spacing_Mark Surrogate Symbol Titlecase_Letter Unassigned Uppercase_Letter";
/// Properties that JavaScript has, and regex-syntax has no data for.
const WITHOUT_DATA: &str = "Changes_When_NFKC_Casefolded CWKCF Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji \
    RGI_Modifier_Sequence RGI_Emoji_Modifier_Sequence RGI_Emoji_Flag_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence";

impl Reader {
    fn word(&self, parser: &mut Parser<'_>) -> SymbolSet {
        parser.folded(&ranges(ASCII_WORD), self.folding)
    }

    pub(super) fn escape(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        if let Some(letter) = ["b", "B"].into_iter().find(|letter| parser.eat(letter)) {
            let word = self.word(parser);
            let node = parser.boundary(&word, letter == "B", start);
            parser.add_anchor(node, start);
            return Ok(());
        }
        let is_reference = |number: &u32| self.is_unicode || *number <= self.groups;
        if (!parser.sees("0") && parser.attempt(|parser| parser.decimal().filter(is_reference)).is_some())
            || ((self.is_unicode || self.has_names) && parser.eat("k<") && parser.take_until(">").is_some())
        {
            return Err(parser.back_reference(start));
        }
        parser.at = start + 1;
        let member = self.member_escape(parser, false, start)?;
        parser.add_alone(member, self.folding, start);
        Ok(())
    }

    /// An escape for a character or a class, after its backslash.
    pub(super) fn member_escape(
        &mut self,
        parser: &mut Parser<'_>,
        is_in_class: bool,
        start: usize,
    ) -> Outcome<Member> {
        let most_digits = if parser.rest().starts_with(['0', '1', '2', '3']) { 3 } else { 2 };
        if let Some(value) = (!self.is_unicode).then(|| parser.number(8, 1..=most_digits)).flatten() {
            return Ok(Member::One(value));
        }
        let letter = parser.escaped(start)?;
        let class = match letter {
            'd' | 'D' => ranges("09"),
            's' | 'S' => ranges(SPACE),
            'w' | 'W' => self.word(parser),
            'p' | 'P' if self.is_unicode => property(parser, start)?,
            _ => return self.character_escape(parser, letter, is_in_class, start),
        };
        // With `v` a class gets its other cases before it is negated, and with `u` only afterwards.
        let class = if self.has_sets { parser.folded(&class, self.folding) } else { class };
        let class = parser.negated_if(letter.is_ascii_uppercase(), class);
        Ok(Member::Class(if matches!(letter, 'p' | 'P') {
            parser.folded(&class, self.folding)
        } else {
            class
        }))
    }

    fn character_escape(
        &mut self,
        parser: &mut Parser<'_>,
        letter: char,
        is_in_class: bool,
        start: usize,
    ) -> Outcome<Member> {
        let is_control = |next: &char| {
            next.is_ascii_alphabetic()
                || (is_in_class && !self.is_unicode && (next.is_ascii_digit() || *next == '_'))
        };
        let symbol = match letter {
            'c' => {
                parser.attempt(|parser| parser.next().filter(is_control)).map(|next| Symbol::from(next) % 32)
            }
            'x' => parser.number(16, 2..=2),
            'u' if self.is_unicode => unicode_escape(parser),
            'u' => parser.number(16, 4..=4),
            '0' => parser.peek().is_none_or(|next| !next.is_ascii_digit()).then_some(0),
            _ => control(letter, "btnvfr"),
        };
        let is_syntax = r"^$\.*+?()[]{}|/".contains(letter)
            || (is_in_class && (letter == '-' || (self.has_sets && "&!#%,:;<=>@`~".contains(letter))));
        match symbol {
            Some(symbol) => Ok(Member::One(symbol)),
            None if (self.is_unicode && !is_syntax) || (letter == 'k' && self.has_names) => {
                Err(parser.unknown_escape(start, NAME))
            }
            None if letter == 'c' => {
                parser.at -= 1;
                Ok(Member::One('\\'.into()))
            }
            None => Ok(self.itself(letter)),
        }
    }
}

/// What follows `\u` where braces and pairs count.
fn unicode_escape(parser: &mut Parser<'_>) -> Option<Symbol> {
    if parser.eat("{") {
        return parser
            .number(16, 1..=usize::MAX)
            .filter(|&value| value <= char::MAX.into() && parser.eat("}"));
    }
    let first = parser.number(16, 4..=4)?;
    let pair = parser.attempt(|parser| {
        let second = parser.eat(r"\u").then(|| parser.number(16, 4..=4))??;
        utf16_pairs(&SymbolSet::single(first), &SymbolSet::single(second)).first()
    });
    pair.or(Some(first))
}

/// A group's name, and the bracket after it.
pub(super) fn group_name(parser: &mut Parser<'_>) -> Option<String> {
    let mut name = String::new();
    while name.is_empty() || !parser.eat(">") {
        let character =
            if parser.eat(r"\u") { char::from_u32(unicode_escape(parser)?)? } else { parser.next()? };
        let (query, others) =
            if name.is_empty() { ("ID_Start", "$_") } else { ("ID_Continue", "$\u{200C}\u{200D}") };
        let is_valid = character.is_ascii_alphabetic()
            || others.contains(character)
            || parser.named(query)?.contains(character.into());
        name.push(is_valid.then_some(character)?);
    }
    Some(name)
}

/// Names must be spelled exactly.
fn property(parser: &mut Parser<'_>, start: usize) -> Outcome<SymbolSet> {
    let text = parser.eat("{").then(|| parser.take_until("}")).flatten().unwrap_or_default();
    if is_among(text, WITHOUT_DATA) {
        return Err(parser.error(start, "Nerode has no data for this Unicode property", "list its members"));
    }
    let is_category = |name: &str| is_among(name, CATEGORIES) || is_among(name, LONG_CATEGORIES);
    let is_script = |name: &str| {
        Script::from_full_name(name).or(Script::from_short_name(name)).is_some()
            || matches!(name, "Qaac" | "Qaai")
    };
    let query = match text.split_once('=').unwrap_or(("", text)) {
        ("", _) if is_among(text, BINARY_PROPERTIES) => Some(text.to_owned()),
        ("" | "gc" | "General_Category", name) if is_category(name) && !text.starts_with('=') => {
            Some(format!("gc={name}"))
        }
        ("sc" | "Script" | "scx" | "Script_Extensions", name) if is_script(name) => Some(text.to_owned()),
        _ => None,
    };
    let set = query.and_then(|query| parser.named(&query));
    set.ok_or_else(|| {
        parser.unknown_property(start, NAME, r"`\p{Lu}`, `\p{Alphabetic}` or `\p{Script=Greek}`")
    })
}
