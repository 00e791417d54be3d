//! Unicode's classes and cases, as far as an engine's version of the standard has them.
//!
//! The data is regex-syntax's. An older version is that data without the characters that came later.

use std::sync::LazyLock;

use nerode_automata::{Symbol, SymbolSet};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};
use rustc_hash::FxHashMap;

use crate::symbols::{built_in, characters, symbols};

/// A major version of Unicode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Unicode {
    V14 = 14,
    V15 = 15,
    V16 = 16,
}

/// Which characters an engine takes for each other when it ignores case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Folding {
    None,
    Ascii,
    /// Unicode's simple case folding.
    Simple,
    /// The same, with the dotted and dotless `i` as forms of `i`.
    WithEveryI,
    /// The same upper case, if that is one unit of UTF-16 and does not cross into ASCII.
    Upper,
}

static NEWER: [LazyLock<SymbolSet>; 2] = [
    LazyLock::new(|| built_in(r"[\p{Age=16.0}--\p{Age=14.0}]")),
    LazyLock::new(|| built_in(r"[\p{Age=16.0}--\p{Age=15.0}]")),
];
static NONE_NEWER: LazyLock<SymbolSet> = LazyLock::new(SymbolSet::default);
/// No version has assigned it, so a class with it is one that takes all unassigned characters.
const UNASSIGNED: Symbol = 0x378;
/// Old characters that only version 15.1 paired with another.
const PAIRED_LATE: [Symbol; 6] = [0x390, 0x3B0, 0x1FD3, 0x1FE3, 0xFB05, 0xFB06];
const EVERY_I: [Symbol; 4] = [0x49, 0x69, 0x130, 0x131];

/// Characters in order, each with all its cases.
type Cases = Vec<(Symbol, SymbolSet)>;

fn cased() -> impl Iterator<Item = char> {
    let set = built_in(r"[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]");
    set.iter().filter_map(char::from_u32).collect::<Vec<_>>().into_iter()
}

static SIMPLE: LazyLock<Cases> = LazyLock::new(|| {
    let cases = |letter: char| {
        let mut class = ClassUnicode::new([ClassUnicodeRange::new(letter, letter)]);
        class.case_fold_simple();
        (letter.into(), characters(&class))
    };
    cased().map(cases).collect()
});

static UPPER: LazyLock<Cases> = LazyLock::new(|| {
    let upper = |letter: char| match letter.to_uppercase().collect::<Vec<_>>()[..] {
        [upper] if upper.is_ascii() == letter.is_ascii() && upper.len_utf16() == 1 => upper,
        _ => letter,
    };
    let (narrow, mut groups) =
        (|| cased().filter(|it| it.len_utf16() == 1), FxHashMap::<char, Vec<Symbol>>::default());
    narrow().for_each(|letter| groups.entry(upper(letter)).or_default().push(letter.into()));
    narrow().map(|letter| (letter.into(), groups[&upper(letter)].iter().copied().collect())).collect()
});

/// The set of some ranges, each given as its first and last character.
pub(super) fn ranges(ends: &str) -> SymbolSet {
    let ends: Vec<Symbol> = ends.chars().map(Symbol::from).collect();
    SymbolSet::from_ranges(ends.as_chunks().0.iter().map(|&[first, last]| (first, last)))
}

/// A class such as `[:alpha:]` within ASCII.
pub(super) fn posix_class(name: &str) -> Option<SymbolSet> {
    let is_known = regex_syntax::ast::ClassAsciiKind::from_name(name).is_some();
    is_known.then(|| built_in(&format!("[[:{name}:]]")))
}

/// The short names of the general categories.
pub(super) const CATEGORIES: &str =
    "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Cs Co Cn";

/// The properties that are true or false of a character, each with its other names, as ECMAScript lists them.
pub(super) const BINARY_PROPERTIES: &str = "ASCII Any Assigned ASCII_Hex_Digit AHex Alphabetic Alpha Bidi_Control Bidi_C \
    Bidi_Mirrored Bidi_M Case_Ignorable CI Cased Changes_When_Casefolded CWCF Changes_When_Casemapped CWCM \
    Changes_When_Lowercased CWL Changes_When_Titlecased CWT Changes_When_Uppercased CWU Dash \
    Default_Ignorable_Code_Point DI Deprecated Dep Diacritic Dia Emoji Emoji_Component EComp Emoji_Modifier EMod \
    Emoji_Modifier_Base EBase Emoji_Presentation EPres Extended_Pictographic ExtPict Extender Ext Grapheme_Base Gr_Base \
    Grapheme_Extend Gr_Ext Hex_Digit Hex IDS_Binary_Operator IDSB IDS_Trinary_Operator IDST ID_Continue IDC ID_Start IDS \
    Ideographic Ideo Join_Control Join_C Logical_Order_Exception LOE Lowercase Lower Math Noncharacter_Code_Point NChar \
    Pattern_Syntax Pat_Syn Pattern_White_Space Pat_WS Quotation_Mark QMark Radical Regional_Indicator RI \
    Sentence_Terminal STerm Soft_Dotted SD Terminal_Punctuation Term Unified_Ideograph UIdeo Uppercase Upper \
    Variation_Selector VS White_Space WSpace space XID_Continue XIDC XID_Start XIDS";

pub(super) fn is_among(name: &str, names: &str) -> bool {
    names.split_whitespace().any(|known| known == name)
}

impl Unicode {
    /// The characters that later versions have added.
    pub(super) fn newer(self) -> &'static SymbolSet {
        NEWER.get(self as usize - Self::V14 as usize).unwrap_or(&NONE_NEWER)
    }

    /// The class that regex-syntax calls `\p{query}`.
    pub(super) fn class(self, query: &str) -> Option<SymbolSet> {
        if matches!(query, "gc=Cs" | "gc=cs" | "gc=Surrogate") {
            return Some(SymbolSet::default());
        }
        let is_plain = query.chars().all(|letter| letter.is_ascii_alphanumeric() || "_=".contains(letter));
        let set = symbols(
            regex_syntax::parse(&format!(r"\p{{{query}}}")).ok().filter(|_| is_plain)?.kind(),
            false,
        )?;
        Some(if set.contains(UNASSIGNED) { set.union(self.newer()) } else { set.difference(self.newer()) })
    }

    /// A set with the other cases of its characters.
    pub(super) fn folded(self, set: &SymbolSet, folding: Folding) -> SymbolSet {
        let unpaired: &[Symbol] =
            if folding == Folding::Simple && self < Self::V16 { &PAIRED_LATE } else { &[] };
        let is_known = |symbol: Symbol| !self.newer().contains(symbol) && !unpaired.contains(&symbol);
        let mut others: Vec<Symbol> = Vec::new();
        match folding {
            Folding::None => return set.clone(),
            Folding::Ascii => {
                others.extend(set.intersection(&ranges("AZaz")).iter().map(|letter| letter ^ 0x20))
            }
            _ => {
                let table: &Cases = if folding == Folding::Upper { &UPPER } else { &SIMPLE };
                for &(first, last) in set.ranges() {
                    let within = table[table.partition_point(|entry| entry.0 < first)..].iter();
                    let known = within.take_while(|entry| entry.0 <= last).filter(|entry| is_known(entry.0));
                    others.extend(
                        known
                            .flat_map(|entry| entry.1.iter())
                            .filter(|&it| !set.contains(it) && is_known(it)),
                    );
                }
            }
        }
        if folding == Folding::WithEveryI && EVERY_I.iter().any(|&letter| set.contains(letter)) {
            others.extend(EVERY_I);
        }
        set.union(&others.into_iter().collect())
    }
}
