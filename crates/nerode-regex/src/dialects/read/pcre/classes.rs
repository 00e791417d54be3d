//! PCRE's classes. Named ones stay as they are when case is ignored.

use nerode_automata::SymbolSet;

use super::super::anchors::ASCII_WORD;
use super::super::classes::{Member, Members};
use super::super::tree::Last;
use super::super::{Outcome, Parser};
use super::{NAME, Reader, folding};
use crate::dialects::unicode::{BINARY_PROPERTIES, CATEGORIES, posix_class, ranges};

pub(super) const VERTICAL_SPACE: &str = "\n\r\u{85}\u{85}\u{2028}\u{2029}";
const HORIZONTAL_SPACE: &str = "\t\t  \u{A0}\u{A0}\u{1680}\u{1680}\u{180E}\u{180E}\u{2000}\u{200A}\u{202F}\u{202F}\u{205F}\u{205F}\u{3000}\u{3000}";

fn unicode_space() -> SymbolSet {
    ranges(HORIZONTAL_SPACE).union(&ranges(VERTICAL_SPACE))
}

/// After `[`, the inside of `[:…:]`, `[.….]` or `[=…=]` with its first mark.
fn posix_item<'a>(parser: &mut Parser<'a>) -> Option<&'a str> {
    let rest = parser.rest();
    let mark = parser.next().filter(|mark| ":.=".contains(*mark))?;
    loop {
        parser.meter.spend(4);
        match (parser.next()?, parser.peek()?) {
            ('\\', ']' | '\\') => _ = parser.next(),
            (']', _) => return None,
            ('[', next) if next == mark => return None,
            (last, ']') if last == mark => {
                parser.next();
                return Some(&rest[..rest.len() - parser.rest().len() - 2]);
            }
            _ => {}
        }
    }
}

impl Reader {
    pub(super) fn word(&self, parser: &mut Parser<'_>) -> SymbolSet {
        self.is_unicode
            .then(|| parser.named("gc=L gc=N"))
            .flatten()
            .unwrap_or_default()
            .union(&ranges(ASCII_WORD))
    }

    pub(super) fn class_of_letter(&self, parser: &mut Parser<'_>, letter: char) -> Option<SymbolSet> {
        match letter {
            'd' if self.is_unicode => parser.named("gc=Nd"),
            'd' => Some(ranges("09")),
            's' => Some(if self.is_unicode { unicode_space() } else { ranges("\t\r  ") }),
            'w' => Some(self.word(parser)),
            'h' => Some(ranges(HORIZONTAL_SPACE)),
            'v' => Some(ranges(VERTICAL_SPACE)),
            _ => None,
        }
    }

    /// In a name, case, spaces, hyphens and underscores mean nothing.
    pub(super) fn property(
        &self,
        parser: &mut Parser<'_>,
        is_negated: bool,
        start: usize,
    ) -> Outcome<SymbolSet> {
        let name = match parser.next() {
            Some('{') => parser.take_until("}").unwrap_or_default(),
            _ => &parser.text[start + 2..parser.at],
        };
        let (name, is_negated) =
            name.strip_prefix('^').map_or((name, is_negated), |name| (name, !is_negated));
        let loose = |name: &str| name.replace([' ', '-', '_'], "").to_ascii_lowercase();
        let name = loose(name);
        let is_in = |names: &str| names.split_whitespace().any(|known| loose(known) == name);
        parser.meter.spend(10_000);
        let set = match name.split_once([':', '=']).unwrap_or(("", &name)) {
            ("bc" | "bidiclass", _) => {
                return Err(parser.error(
                    start,
                    "Nerode has no data for this Unicode property",
                    "list its members",
                ));
            }
            ("sc" | "script", script) => parser.named(&format!("sc={script}")),
            ("scx" | "scriptextensions", script) => parser.named(&format!("scx={script} sc={script}")),
            _ => match name.as_str() {
                "l&" | "lc" => parser.named("gc=LC"),
                "xan" => parser.named("gc=L gc=N"),
                "xwd" => parser.named("gc=L gc=N").map(|set| set.union(&ranges("__"))),
                "xsp" | "xps" => Some(unicode_space()),
                "xuc" => Some(ranges("$$@@``\u{A0}\u{10FFFF}")),
                _ if is_in(CATEGORIES) => parser.named(&format!("gc={name}")),
                _ if name != "assigned"
                    && (is_in(BINARY_PROPERTIES)
                        || is_in("Grapheme_Link Gr_Link Prepended_Concatenation_Mark PCM")) =>
                {
                    parser.named(&name)
                }
                _ => parser.named(&format!("scx={name} sc={name}")),
            },
        };
        let set =
            set.ok_or_else(|| parser.unknown_property(start, NAME, r"`\pL`, `\p{Lu}` or `\p{Greek}`"))?;
        Ok(parser.negated_if(is_negated, set))
    }

    fn posix_class(&self, parser: &mut Parser<'_>, name: &str) -> Option<SymbolSet> {
        let name = if parser.flags.ignore_case && !self.is_unicode && matches!(name, "lower" | "upper") {
            "alpha"
        } else {
            name
        };
        let mut without =
            |queries: &str, others: &str| Some(parser.named(queries)?.difference(&ranges(others)));
        match name {
            _ if !self.is_unicode => posix_class(name),
            "alnum" => without("gc=L gc=N", ""),
            "alpha" => without("gc=L", ""),
            "cntrl" => without("gc=Cc", ""),
            "lower" => without("gc=Ll", ""),
            "upper" => without("gc=Lu", ""),
            "graph" => {
                without("gc=L gc=M gc=N gc=P gc=S gc=Cf", "\u{61C}\u{61C}\u{180E}\u{180E}\u{2066}\u{2069}")
            }
            "print" => without("gc=L gc=M gc=N gc=P gc=S gc=Cf gc=Zs", "\u{61C}\u{61C}\u{2066}\u{2069}"),
            "punct" => Some(without("gc=P", "")?.union(&posix_class(name)?)),
            "blank" => self.class_of_letter(parser, 'h'),
            "digit" | "space" | "word" => self.class_of_letter(parser, name.chars().next()?),
            _ => posix_class(name),
        }
    }

    /// Passes what means nothing in a class, and the marks that begin and end quoting.
    fn pass_in_class(&mut self, parser: &mut Parser<'_>) {
        loop {
            if parser.eat(r"\E") {
                self.is_quoting = false;
            } else if !self.is_quoting && parser.eat(r"\Q") {
                self.is_quoting = true;
            } else if self.is_quoting
                || !parser.flags.more_verbose
                || parser.take_while(|next| " \t".contains(next)).is_empty()
            {
                return;
            }
        }
    }

    pub(super) fn class(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        if let Some(edge) = ["[:<:]]", "[:>:]]"].into_iter().find(|edge| parser.eat(edge)) {
            // It is `\b` and a look at one side, and a repeat takes only the look.
            let word = self.word(parser);
            let (boundary, body) = (parser.boundary(&word, false, start), parser.set_node(word, start));
            parser.add_anchor(boundary, start);
            let look = parser.look(body, edge.contains('>'), false, start);
            parser.add(look, Last::Atom, start);
            return Ok(());
        } else if parser.attempt(posix_item).is_some() {
            return Err(parser.error(
                start,
                "a POSIX class stands only inside brackets",
                "write it as in `[[:alpha:]]`",
            ));
        }
        self.pass_in_class(parser);
        let (is_negated, mut members) = (!self.is_quoting && parser.eat("^"), Members::default());
        loop {
            self.pass_in_class(parser);
            let (at, first, mut last) = (parser.at, self.member(parser, start)?, None);
            if matches!(first, Member::Class(_)) && parser.eat_hyphen() {
                return Err(parser.bad_range(at));
            }
            self.pass_in_class(parser);
            if matches!(first, Member::One(_)) && !self.is_quoting && parser.eat("-") {
                self.pass_in_class(parser);
                match !self.is_quoting && parser.sees("]") {
                    true => parser.add_member(&mut members, Member::One('-'.into()), None, at)?,
                    false => last = Some(self.member(parser, start)?),
                }
            }
            parser.add_member(&mut members, first, last, at)?;
            self.pass_in_class(parser);
            if !self.is_quoting && parser.eat("]") {
                parser.add_class(members, folding(parser), is_negated, start);
                return Ok(());
            }
        }
    }

    fn member(&self, parser: &mut Parser<'_>, class_start: usize) -> Outcome<Member> {
        let start = parser.at;
        let character = parser.next().ok_or_else(|| parser.unclosed_class(class_start))?;
        if self.is_quoting {
            Ok(Member::One(character.into()))
        } else if character == '\\' {
            self.member_escape(parser, start)
        } else if let Some(item) = (character == '[').then(|| parser.attempt(posix_item)).flatten() {
            let set = item
                .strip_prefix(":^")
                .or(item.strip_prefix(':'))
                .and_then(|name| self.posix_class(parser, name));
            let set = set.ok_or_else(|| {
                parser.error(start, "there is no such class", "write one such as `[:alpha:]`")
            })?;
            Ok(Member::Class(parser.negated_if(item.starts_with(":^"), set)))
        } else {
            Ok(Member::One(character.into()))
        }
    }
}
