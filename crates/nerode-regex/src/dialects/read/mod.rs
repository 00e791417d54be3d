//! The readers of the dialects. Each says what its next token is, and a shared [`Parser`] builds the pattern.

mod anchors;
mod classes;
mod cursor;
mod go;
mod javascript;
mod pcre;
mod python;
mod tree;

use nerode_automata::{Meter, SymbolSet, Universe};
use nerode_text::{Diagnostic, Span};
use rustc_hash::FxHashMap;

pub(super) use javascript::literal_parts;
use tree::{Frame, Last};

use super::Unicode;
use crate::{Pattern, Syntax};

type Outcome<T = ()> = Result<T, Diagnostic>;

/// What a token costs, with its node.
const TOKEN_STEPS: usize = 48;

#[derive(Clone, Copy, Default)]
struct Flags {
    ignore_case: bool,
    multi_line: bool,
    dot_all: bool,
    verbose: bool,
    /// White space is also ignored in classes.
    more_verbose: bool,
    ascii: bool,
    ungreedy: bool,
    only_named_groups: bool,
    duplicate_names: bool,
    /// Inside a look-around, whether the innermost looks behind.
    looks_behind: Option<bool>,
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// Where the text stands in its source.
    offset: usize,
    flags: Flags,
    unicode: Unicode,
    /// Every symbol.
    all: SymbolSet,
    named_classes: FxHashMap<String, Option<SymbolSet>>,
    pattern: Pattern,
    /// The innermost open group, and those around it.
    frame: Frame,
    outer: Vec<Frame>,
    /// What a repeat would apply to, and where that starts.
    last: (Last, usize),
    /// The number of the last group that has opened.
    groups: u32,
    group_numbers: FxHashMap<String, u32>,
    groups_in_looks: Vec<u32>,
    /// The groups that conditionals test.
    tests: Vec<(u32, Span)>,
    warnings: Vec<Diagnostic>,
    meter: &'a mut Meter,
}

/// Reads a regex in a dialect, which stands at an offset in its source. Returns it with its warnings.
pub(crate) fn read(
    syntax: Syntax,
    (text, offset): (&str, usize),
    unicode: Unicode,
    meter: &mut Meter,
) -> Outcome<(Pattern, Vec<Diagnostic>)> {
    let mut parser = Parser::new(text, offset, unicode, meter);
    match syntax {
        Syntax::JavaScript => javascript::read(&mut parser)?,
        Syntax::Python => python::read(&mut parser)?,
        Syntax::Pcre => pcre::read(&mut parser)?,
        _ => go::read(&mut parser)?,
    }
    parser.pattern.check_size(parser.meter.limits())?;
    Ok((parser.pattern, parser.warnings))
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, offset: usize, unicode: Unicode, meter: &'a mut Meter) -> Self {
        let (flags, named_classes, pattern, frame, outer, last) = Default::default();
        let (group_numbers, groups_in_looks, tests, warnings) = Default::default();
        let all = Universe::unicode().symbols().clone();
        Self {
            text,
            at: 0,
            offset,
            flags,
            unicode,
            all,
            named_classes,
            pattern,
            frame,
            outer,
            last,
            groups: 0,
            group_numbers,
            groups_in_looks,
            tests,
            warnings,
            meter,
        }
    }

    /// Takes all tokens. `token` gets where one starts, and its first character.
    fn run(&mut self, mut token: impl FnMut(&mut Self, usize, char) -> Outcome) -> Outcome {
        while let (start, Some(first)) = (self.at, self.next()) {
            token(self, start, first)?;
            let flags = [self.flags.ignore_case, self.flags.multi_line, self.flags.dot_all];
            self.pattern.engine.used_flags.iter_mut().zip(flags).for_each(|(used, is_on)| *used |= is_on);
            self.count(TOKEN_STEPS, 0)?;
        }
        self.finish()
    }

    /// Counts work, and memory beside that of the pattern.
    fn count(&mut self, steps: usize, bytes: usize) -> Outcome {
        const WARNING_BYTES: usize = 512;
        self.meter.spend(steps);
        let own = size_of_val(&self.outer[..])
            + WARNING_BYTES * self.warnings.len()
            + 96 * self.group_numbers.len();
        let whole = self.offset..self.offset + self.text.len();
        let checked = self.meter.check(0, self.pattern.bytes() + own + bytes);
        checked.map_err(|error| Diagnostic::from(error).label(whole, "while parsing this"))
    }
}
