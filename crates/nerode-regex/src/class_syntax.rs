//! Sets of symbols as a person would write them: `[a-z]`, `\w`, `[^"]`, `[\w--\d]`.
//!
//! The text depends on the set alone, never on the regex that it came from, so that equal languages
//! print alike. Named classes are added and taken away greedily while that shortens the text.

use std::fmt::Write;
use std::sync::LazyLock;

use nerode_automata::{Limits, Meter, Symbol, SymbolSet, Universe};
use nerode_text::{Excerpt, is_visible};

use crate::{Dialect, Pattern};

type NamedClasses = Vec<(String, SymbolSet)>;

static COMMON: LazyLock<NamedClasses> = LazyLock::new(|| named([r"\d", r"\s", r"\w"].map(str::to_owned)));
static ALL: LazyLock<NamedClasses> = LazyLock::new(|| {
    let properties = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs C Cf Cn \
        XID_Start XID_Continue ID_Start ID_Continue Alphabetic Lowercase Uppercase Cased Math Emoji \
        Extended_Pictographic Latin Greek Cyrillic Han Hiragana Katakana Hangul Arabic Hebrew Devanagari Thai";
    COMMON.iter().cloned().chain(named(properties.split(' ').map(|name| format!(r"\p{{{name}}}")))).collect()
});

/// A text this short is not worth the search through all named classes.
const SHORT_ENOUGH: usize = 48;
const MOST_NAMES: usize = 4;
const SURROGATES: (Symbol, Symbol) = (0xD800, 0xDFFF);

fn named(names: impl IntoIterator<Item = String>) -> NamedClasses {
    names
        .into_iter()
        .filter_map(|name| Some((parse_class(&name, false)?, name)))
        .map(|(set, name)| (name, set))
        .collect()
}

/// The symbols that a regex for one symbol matches, such as `[^a]`, `\w` or `\n`.
pub fn parse_class(regex: &str, bytes: bool) -> Option<SymbolSet> {
    let (dialect, mut meter) = (Dialect { bytes, ..Dialect::default() }, Meter::new(&Limits::default()));
    Pattern::parse(&Excerpt::new(regex, 0), dialect, &mut meter, &mut Vec::new())?.single_symbol()
}

/// A regex for one symbol of a set of characters or bytes. It holds no white space. A set of bytes is
/// spelled out, so that it means the same numbers with Unicode on or off.
pub fn class_syntax(set: &SymbolSet, bytes: bool) -> String {
    if let (1, Some(only)) = (set.len(), set.first()) {
        return symbol_syntax(only, bytes, r"\.+*?()|[]{}^$");
    }
    if set.is_empty() {
        return r"[^\s\S]".to_owned();
    }
    if bytes {
        return format!("[{}]", ranges_syntax(set, true));
    }
    let others = Universe::unicode().symbols().difference(set);
    if others.is_empty() {
        return r"[\s\S]".to_owned();
    }
    let best = |names: &NamedClasses| {
        let (plain, negated) = (items_syntax(set, names), items_syntax(&others, names));
        let is_name = |text: &str| names.iter().any(|(name, _)| name == text);
        match (is_name(&plain), is_name(&negated)) {
            (true, _) => plain,
            (_, true) => format!(r"\{}{}", negated[1..2].to_uppercase(), &negated[2..]),
            _ if plain.len() <= negated.len() + 1 => format!("[{plain}]"),
            _ => format!("[^{negated}]"),
        }
    };
    if set.ranges().len().min(others.ranges().len()) < 6 {
        return best(&Vec::new());
    }
    Some(best(&COMMON)).filter(|text| text.len() <= SHORT_ENOUGH).unwrap_or_else(|| best(&ALL))
}

/// The inside of a class: names and ranges, and perhaps `--` and what is taken from them.
fn items_syntax(set: &SymbolSet, names: &NamedClasses) -> String {
    let mut best = Recipe::default();
    let mut best_cost = best.cost(set);
    for _ in 0..MOST_NAMES {
        // Taking a name away makes sense only where it shares nothing with the set.
        let options = names.iter().flat_map(|named| {
            let takes = !best.added.0.is_empty() && named.1.intersection(set).is_empty();
            [Some(best.with(named, false)), takes.then(|| best.with(named, true))]
        });
        let Some((cost, recipe)) =
            options.flatten().map(|recipe| (recipe.cost(set), recipe)).min_by_key(|option| option.0)
        else {
            break;
        };
        if cost >= best_cost {
            break;
        }
        (best, best_cost) = (recipe, cost);
    }
    let (missing, extra) = best.corrections(set);
    let added = best.added.0 + &ranges_syntax(&missing, false);
    let taken = best.taken.0 + &ranges_syntax(&extra, false);
    if taken.is_empty() { added } else { format!("{added}--{taken}") }
}

/// Named classes to add and to take away, each as text and symbols.
#[derive(Clone, Default)]
struct Recipe {
    added: (String, SymbolSet),
    taken: (String, SymbolSet),
}

impl Recipe {
    fn with(&self, (name, symbols): &(String, SymbolSet), take: bool) -> Self {
        let mut recipe = self.clone();
        let part = if take { &mut recipe.taken } else { &mut recipe.added };
        *part = (format!("{}{name}", part.0), part.1.union(symbols));
        recipe
    }

    /// The symbols still to add, and those still to take away.
    fn corrections(&self, set: &SymbolSet) -> (SymbolSet, SymbolSet) {
        (set.difference(&self.added.1), self.added.1.difference(&self.taken.1).difference(set))
    }

    /// About the length of the text.
    fn cost(&self, set: &SymbolSet) -> usize {
        let (missing, extra) = self.corrections(set);
        let range_cost = |&(first, last): &(Symbol, Symbol)| {
            (1 + usize::from(last > first)) * if last < 0x7F { 2 } else { 6 }
        };
        self.added.0.len()
            + self.taken.0.len()
            + missing.ranges().iter().chain(extra.ranges()).map(range_cost).sum::<usize>()
    }
}

fn ranges_syntax(set: &SymbolSet, bytes: bool) -> String {
    let mut text = String::new();
    // The `regex` crate misreads a negated class in which two ranges meet across the surrogates.
    let (first, last) = SURROGATES;
    let is_bridged = set.contains(first - 1) && set.contains(last + 1);
    for &(first, last) in set.union(&SymbolSet::from_ranges(is_bridged.then_some(SURROGATES))).ranges() {
        let [first_text, last_text] = [first, last].map(|symbol| symbol_syntax(symbol, bytes, r"\[]^-"));
        let _ = match last - first {
            0 => write!(text, "{first_text}"),
            1 => write!(text, "{first_text}{last_text}"),
            _ => write!(text, "{first_text}-{last_text}"),
        };
    }
    text
}

fn symbol_syntax(symbol: Symbol, bytes: bool, special: &str) -> String {
    match char::from_u32(symbol) {
        Some(character) if special.contains(character) => format!(r"\{character}"),
        Some(character @ ('\n' | '\r' | '\t')) => character.escape_default().collect(),
        Some(character) if character != ' ' && is_visible(character) && (character.is_ascii() || !bytes) => {
            character.into()
        }
        _ if symbol <= 0xFF => format!(r"\x{symbol:02X}"),
        _ => format!(r"\x{{{symbol:X}}}"),
    }
}
