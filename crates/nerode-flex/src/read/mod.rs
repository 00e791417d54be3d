//! The reader of flex files. Its patterns come out in the syntax of the `regex` crate, and its code as places.

mod class;
pub(crate) mod code;
mod cursor;
mod declarations;
mod pattern;
mod rules;

use std::collections::BTreeSet;

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span};
use rustc_hash::FxHashMap;

pub(crate) use cursor::Cursor;
pub(crate) use pattern::{Definitions, Pattern, compiled};

use crate::{Options, hold_warnings};

pub(crate) struct Rule<'a> {
    pub(crate) span: Span,
    /// Empty for an `<<EOF>>` that names none, and so has them all.
    pub(crate) conditions: BTreeSet<usize>,
    /// `None` for `<<EOF>>`.
    pub(crate) pattern: Option<Pattern<'a>>,
    /// `None` for `|`, which means the next rule's.
    pub(crate) action: Option<Span>,
}

#[derive(Default)]
pub(crate) struct File<'a> {
    pub(crate) text: &'a str,
    pub(crate) options: Options,
    pub(crate) conditions: Vec<&'a str>,
    pub(crate) condition_numbers: FxHashMap<&'a str, usize>,
    /// The conditions in which a rule that names none is active.
    inclusive: BTreeSet<usize>,
    pub(crate) definitions: Definitions<'a>,
    pub(crate) rules: Vec<Rule<'a>>,
    /// The code in `%top`, and the other code among the definitions.
    pub(crate) top: Vec<Span>,
    pub(crate) prologue: Vec<Span>,
    /// The code among the rules, each piece with the number of the rule after it.
    pub(crate) loose_code: Vec<(usize, Span)>,
    pub(crate) epilogue: Span,
    /// For each `#line`, where the next line starts, its number, and any name of a file.
    pub(crate) origins: Vec<(usize, usize, Option<&'a str>)>,
    /// What flex refuses, though the rules can still be read.
    pub(crate) faults: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// A file's text with line feeds. Carriage returns alone end the lines of old files; the change moves nothing.
pub(crate) fn with_line_feeds(source: &Source, meter: &mut Meter) -> Result<String, LimitError> {
    let text = source.text();
    meter.spend(text.len().saturating_mul(8));
    meter.hold(text.len())?;
    Ok(if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") })
}

impl<'a> File<'a> {
    /// `definitions` has the text, and says how to read patterns.
    pub(crate) fn read(
        definitions: Definitions<'a>,
        options: Options,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let text = definitions.text;
        let (mut file, mut cursor) =
            (Self { text, options, definitions, ..Self::default() }, Cursor { text, at: 0 });
        file.add_condition("INITIAL", true);
        file.declarations(&mut cursor, meter)?;
        file.definitions.is_caseless = file.options.has("caseless");
        file.definitions.are_bare = file.options.has("lex-compat");
        file.definitions.counts_sequences = file.definitions.are_bare || file.options.has("posix-compat");
        file.rules(&mut cursor, meter)?;
        cursor.line();
        file.epilogue = cursor.at..text.len();
        Ok(file)
    }

    /// Returns whether it is new.
    fn add_condition(&mut self, name: &'a str, is_inclusive: bool) -> bool {
        let count = self.conditions.len();
        let number = *self.condition_numbers.entry(name).or_insert(count);
        self.conditions.extend((number == count).then_some(name));
        self.inclusive.extend(is_inclusive.then_some(number));
        number == count
    }

    fn add_fault(&mut self, fault: Diagnostic, meter: &mut Meter) -> Result<(), LimitError> {
        self.faults.push(fault);
        hold_warnings(1, meter)
    }

    pub(crate) fn cursor(&self, span: &Span) -> Cursor<'a> {
        Cursor { text: &self.text[..span.end], at: span.start }
    }

    /// Whether flex finds the end of a rule's token by a search, because no length tells.
    pub(crate) fn searches_for_end(&self, number: usize) -> bool {
        let follows_bar = number > 0 && self.rules[number - 1].action.is_none();
        self.rules[number].pattern.as_ref().is_some_and(|pattern| {
            let (head, tail) = pattern.lengths;
            let is_fixed = head.is_some_and(|length| length > 0) || tail.is_some();
            pattern.followed_by.is_some() && (!is_fixed || follows_bar || self.definitions.are_bare)
        })
    }
}
