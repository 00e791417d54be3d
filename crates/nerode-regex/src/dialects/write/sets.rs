//! A set of symbols in a notation: as its author wrote it, by a name, or as few names and ranges.

use std::sync::OnceLock;

use nerode_automata::{Limits, Meter, SURROGATES, Symbol, SymbolSet, Universe, utf16_universe};
use nerode_text::is_visible;

use super::Target;
use super::notation::Notation;
use crate::dialects::unicode::{CATEGORIES, Folding, Unicode, ranges};
use crate::{Syntax, class_syntax};

/// Textbook notation lists the letters of a set.
const MOST_LISTED: usize = 64;
/// A set with fewer ranges, or whose complement has, is read more easily without names.
const FEWEST_RANGES_NAMED: usize = 5;
/// A longer class may be shorter with `--`.
const SHORT_ENOUGH: usize = 60;
const MOST_NAMES: usize = 8;
const PROPERTIES: &str = "Alphabetic White_Space Lowercase Uppercase ID_Start ID_Continue XID_Start XID_Continue Emoji \
    Latin Greek Cyrillic Han Hiragana Katakana Hangul Arabic Hebrew Devanagari Thai";
/// From here on, scripts may run from right to left, and would turn a range round on the screen.
const FIRST_ESCAPED_IN_CLASS: Symbol = 0x590;

/// Texts of classes, with their symbols.
type Names = Vec<(String, SymbolSet)>;

/// The usual names of each syntax, with and without its switch and the newest Unicode.
static NAMES: [[[OnceLock<Names>; 2]; 2]; 6] = [const { [const { [const { OnceLock::new() }; 2] }; 2] }; 6];

impl Notation {
    pub(super) fn everything(&self) -> SymbolSet {
        if self.is_utf16() { utf16_universe(&Universe::unicode()) } else { Universe::unicode() }
            .symbols()
            .clone()
    }

    /// The text of a set, which its author wrote as `own`. There is none if a flag would add to it.
    pub(super) fn spell(&mut self, set: &SymbolSet, own: &str, meter: &mut Meter) -> Option<String> {
        let key = (set.clone(), own.to_owned());
        meter.spend(32 + 2 * set.ranges().len());
        if !self.spelled.contains_key(&key) {
            let text =
                if self.is(&[Syntax::Textbook]) { letters(set) } else { self.best_text(set, own, meter) };
            // The next check reports this.
            let _ = meter.hold(2 * (size_of_val(set.ranges()) + own.len() + 128));
            self.spelled.insert(key.clone(), text);
        }
        self.spelled[&key].clone()
    }

    fn best_text(&mut self, set: &SymbolSet, own: &str, meter: &mut Meter) -> Option<String> {
        let is_class = own.starts_with('[')
            || own == "."
            || (own.starts_with('\\') && own[1..].starts_with(|it| "dDhHpPsSwW".contains(it)));
        // A Python of the future may read `[[` and `--` in another way, and warns of that.
        let is_kept = (is_class || (own.chars().count() == 1 && own.starts_with(char::is_alphabetic)))
            && own.chars().all(is_visible)
            && !(self.is(&[Syntax::Python])
                && ["[[", "--", "&&", "~~", "||"].iter().any(|pair| own.contains(pair)));
        let is_plain = set.len() > 1 && !self.flags.contains('i');
        let usual =
            [".", r"\d", r"\s", r"\w", r"\D", r"\S", r"\W"].into_iter().filter(|_| is_plain || set.len() > 3);
        for text in is_kept.then_some(own).into_iter().chain(usual) {
            if self.class(text, meter) == Some(set) {
                return Some(text.to_owned());
            }
        }
        if !self.flags.contains('i') {
            return Some(self.written_out(set, own, meter));
        }
        // The flag brings back the other cases of a small letter, and takes them from a class that is negated.
        let small = set.intersection(&ranges("az"));
        let without_others = set.difference(&Unicode::V16.folded(&small, Folding::Simple)).union(&small);
        [&without_others, set].into_iter().find_map(|shown| {
            let text = self.written_out(shown, own, meter);
            (self.class(&text, meter) == Some(set)).then_some(text)
        })
    }

    fn written_out(&mut self, set: &SymbolSet, own: &str, meter: &mut Meter) -> String {
        let others = self.everything().difference(set);
        if let (1, Some(only)) = (set.len(), set.first()) {
            return self.symbol(only, false);
        } else if set.is_empty() || others.is_empty() {
            return if set.is_empty() { r"[^\s\S]" } else { r"[\s\S]" }.to_owned();
        }
        let is_large = set.ranges().len().min(others.ranges().len()) >= FEWEST_RANGES_NAMED;
        let mentioned =
            own.split('{').skip(1).filter_map(|rest| rest.split_once('}')?.0.rsplit(['=', ':', '^']).next());
        let mentioned = self.names(mentioned.take(MOST_NAMES), meter);
        let usual: &[_] = if is_large { self.usual_names() } else { &[] };
        let names: Vec<_> = usual.iter().chain(&mentioned).collect();
        if let Some((name, _)) = names.iter().find(|name| name.1 == *set) {
            return name.clone();
        }
        let texts = [
            format!("[{}]", self.members(set, &others, &names, meter)),
            format!("[^{}]", self.members(&others, set, &names, meter)),
        ];
        let with_operators =
            (is_large && self.is(&[Syntax::Regex]) && texts.iter().all(|text| text.len() > SHORT_ENOUGH))
                .then(|| class_syntax(set, false));
        texts.into_iter().chain(with_operators).min_by_key(String::len).unwrap_or_default()
    }

    fn usual_names(&self) -> &'static Names {
        let Target { syntax, has_newest_unicode, .. } = self.target;
        NAMES[syntax as usize][usize::from(self.is_switched)][usize::from(has_newest_unicode)].get_or_init(
            || {
                let words = CATEGORIES.split(' ').filter(|name| !["C", "Cn", "Cs"].contains(name));
                let mut plain = Self::plain(self.target, "", self.is_switched);
                plain.names(words.chain(PROPERTIES.split_whitespace()), &mut Meter::new(&Limits::default()))
            },
        )
    }

    /// The classes that this notation has for a letter or for some words, and their negations.
    fn names<'a>(&mut self, words: impl Iterator<Item = &'a str>, meter: &mut Meter) -> Names {
        let script = if self.is(&[Syntax::Pcre]) { "sc:" } else { "Script=" };
        let mut words =
            words.flat_map(|word| [format!(r"\p{{{word}}}"), format!(r"\p{{{script}{word}}}")]).peekable();
        let letters = words.peek().map(|_| [r"\d", r"\s", r"\w"].map(str::to_owned));
        let mut names = Vec::new();
        for name in letters.into_iter().flatten().chain(words) {
            let Some(set) = self.class(&name, meter).cloned() else { continue };
            let negation = format!(r"\{}{}", name[1..2].to_uppercase(), &name[2..]);
            meter.spend(16 * set.ranges().len());
            names.extend([(name, set.clone()), (negation, self.everything().difference(&set))]);
        }
        names
    }

    /// The inside of a class, which lacks some others. Names of its subsets are taken greedily while that shortens it.
    fn members(
        &self,
        set: &SymbolSet,
        others: &SymbolSet,
        names: &[&(String, SymbolSet)],
        meter: &mut Meter,
    ) -> String {
        let cost = |set: &SymbolSet| -> usize {
            set.ranges()
                .iter()
                .map(|&(first, last)| (1 + usize::from(last > first)) * if last < 0x7F { 2 } else { 7 })
                .sum()
        };
        let meets_others = |&(first, last): &(Symbol, Symbol)| {
            others
                .ranges()
                .get(others.ranges().partition_point(|range| range.1 < first))
                .is_some_and(|range| range.0 <= last)
        };
        let subsets: Vec<_> = names.iter().filter(|name| !name.1.ranges().iter().any(meets_others)).collect();
        // What is left of one of the set's ranges is written as one range.
        let left = |rest: &SymbolSet| {
            let home = |range: &(Symbol, Symbol)| set.ranges().partition_point(|own| own.1 < range.0);
            let parts = rest.ranges().chunk_by(|a, b| home(a) == home(b));
            SymbolSet::from_ranges(parts.map(|part| (part[0].0, part[part.len() - 1].1)))
        };
        let (mut text, mut rest) = (String::new(), set.clone());
        for _ in 0..MOST_NAMES {
            meter.spend(16 * subsets.len() * (rest.ranges().len() + 100));
            let options = subsets.iter().map(|(name, named)| (name, rest.difference(named)));
            let best = options
                .map(|(name, after)| (name.len() + cost(&left(&after)), name, after))
                .min_by_key(|it| it.0);
            let Some((_, name, after)) = best.filter(|best| best.0 < cost(&left(&rest))) else { break };
            text += name;
            rest = after;
        }
        let (rest, (first, last)) = (left(&rest), SURROGATES);
        let is_bridged = !self.is_utf16() && rest.contains(first - 1) && rest.contains(last + 1);
        for &(first, last) in rest.union(&SymbolSet::from_ranges(is_bridged.then_some(SURROGATES))).ranges() {
            text += &self.symbol(first, true);
            text += if last > first + 1 { "-" } else { "" };
            text.extend((last > first).then(|| self.symbol(last, true)));
        }
        text
    }

    fn symbol(&self, symbol: Symbol, is_in_class: bool) -> String {
        let special = if is_in_class { r"\[]^-" } else { r"\.+*?()|[]{}^$" };
        let is_shown = |character| is_visible(character) && (!is_in_class || symbol < FIRST_ESCAPED_IN_CLASS);
        match (char::from_u32(symbol), self.target.syntax) {
            (Some('/'), Syntax::JavaScript) => r"\/".to_owned(),
            (Some(character), _) if special.contains(character) => format!(r"\{character}"),
            (Some(character @ ('\n' | '\r' | '\t')), _) => character.escape_default().collect(),
            (Some(character), _) if is_shown(character) => character.into(),
            _ if symbol <= 0xFF => format!(r"\x{symbol:02X}"),
            (_, Syntax::JavaScript | Syntax::Python) if symbol <= 0xFFFF => format!(r"\u{symbol:04X}"),
            (_, Syntax::JavaScript) => format!(r"\u{{{symbol:X}}}"),
            (_, Syntax::Python) => format!(r"\U{symbol:08X}"),
            _ => format!(r"\x{{{symbol:X}}}"),
        }
    }
}

/// A set in textbook notation, without parentheses.
fn letters(set: &SymbolSet) -> Option<String> {
    let letter = |symbol: Symbol| {
        let letter = char::from_u32(symbol).filter(|&it| is_visible(it))?;
        let is_mark = (!letter.is_alphanumeric() && letter != '_') || crate::parse::is_textbook_mark(letter);
        Some(if is_mark { format!(r"\{letter}") } else { letter.into() })
    };
    let letters =
        (set.len() <= MOST_LISTED).then(|| set.iter().map(letter).collect::<Option<Vec<_>>>())??;
    Some(if letters.is_empty() { "∅".to_owned() } else { letters.join("+") })
}
