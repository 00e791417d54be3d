//! Rust and C from the lowered form.
//!
//! Both styles share the tables and the driver, which can do everything. The fast style adds direct
//! code for the common case, and hands a token to the driver when it meets anything else.

mod c;
mod direct;
mod lanes;
mod rust;
mod tables;
mod template;

use nerode_automata::{Dfa, Meter};
use nerode_text::{Diagnostic, Error, visible};

pub use c::CFiles;
use direct::Direct;
use lanes::Lanes;
pub(crate) use template::Template;
#[cfg(feature = "interpreter")]
pub(crate) use {c::declarations as c_declarations, rust::declarations as rust_declarations, tables::Table};

use crate::Lexer;
use crate::lower::{Scanner, Split, WideClasses};
use crate::spec::ModeChange;

/// The shape of a generated scanner. Both give the same tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// Direct code with vector loops.
    #[default]
    Fast,
    /// Compressed tables and a small driver, with no `unsafe`.
    Table,
}

/// How to generate code.
#[derive(Clone, Debug, Default)]
pub struct CodeOptions {
    style: Style,
    portable: bool,
    reader: bool,
}

impl CodeOptions {
    /// Chooses the style.
    #[must_use]
    pub fn style(mut self, style: Style) -> Self {
        self.style = style;
        self
    }

    /// Leaves out the vector code, and with it all `unsafe`. Otherwise it is used where the target has it.
    #[must_use]
    pub fn portable(mut self, yes: bool) -> Self {
        self.portable = yes;
        self
    }

    /// Adds `Reader`, the adapter for `std::io::Read`, to Rust. The file then needs `std`.
    #[must_use]
    pub fn reader(mut self, yes: bool) -> Self {
        self.reader = yes;
        self
    }
}

impl Lexer {
    /// The lexer as one Rust file with no dependencies, for `include!` or `mod`.
    pub fn to_rust(&self, options: &CodeOptions) -> String {
        let (template, plans) = self.template(options);
        rust::lexer(self, template, &plans)
    }

    /// The lexer as C99 that is also C++, with names that begin with `prefix`.
    pub fn to_c(&self, prefix: &str, options: &CodeOptions) -> Result<CFiles, Error> {
        let (template, plans) = self.template(options);
        c::lexer(self, prefix, template, &plans)
    }

    fn template(&self, options: &CodeOptions) -> (Template, Plans) {
        let scanner = &self.scanner;
        let is_fast = options.style == Style::Fast;
        let (direct, lanes) = if is_fast {
            (Direct::new(scanner), (!options.portable).then(|| Lanes::new(scanner)).flatten())
        } else {
            (None, None)
        };
        let mut template = input_template(scanner);
        let has_effect = |wanted: fn(Split, ModeChange) -> bool| {
            scanner.effects.iter().any(|effect| wanted(effect.split, effect.change))
        };
        let has_stack = has_effect(|_, change| matches!(change, ModeChange::Push(_) | ModeChange::Pop));

        let searches = has_effect(|split, _| matches!(split, Split::Search(_)));
        let (has_runs, has_wide_runs) = direct
            .as_ref()
            .map_or((false, false), |direct| (!direct.runs.is_empty(), direct.has_wide_runs()));
        template.flags([
            ("direct", direct.is_some()),
            ("sets", direct.as_ref().is_some_and(|direct| !direct.sets.is_empty())),
            ("runs", has_runs),
            ("wide_runs", has_wide_runs),
            ("vectors", !options.portable && direct.as_ref().is_some_and(Direct::has_vector_runs)),
            ("reader", options.reader),
            ("failures", scanner.runaway_states > 0),
            ("effects", !scanner.effects.is_empty()),
            ("modes", has_modes(scanner)),
            ("stack", has_stack),
            ("fixed_context", has_effect(|split, _| matches!(split, Split::Fixed(1..)))),
            ("searched_context", searches),
            ("ahead", scanner.looks_ahead()),
            ("behind", scanner.looks_behind()),
            ("skips", self.spec.rules.iter().any(|rule| rule.skip)),
        ]);
        let name = self.spec.source.name().rsplit(['/', '\\']).next().unwrap_or_default();
        template.set("spec", visible(name).replace(['*', '?', '\\'], "_"));
        for (name, value) in [
            ("error", scanner.error_action() as usize),
            ("skip", scanner.skip_action() as usize),
            ("last_action", scanner.last_action() as usize),
            ("first_final", scanner.first_final_state),
            ("runaway_states", scanner.runaway_states),
            ("failure_words", scanner.runaway_states / 32 + 1),
            ("patience", scanner.patience()),
            ("context_runs", scanner.context_states + 1),
            ("max_depth", scanner.max_depth),
            ("mode_count", scanner.mode_count),
        ] {
            template.set(name, value);
        }
        Lanes::describe(lanes.as_ref(), scanner, &mut template);
        (template, Plans { direct, lanes })
    }
}

/// The fast style's engines. Either is left out if the lexer is too large for it.
struct Plans {
    direct: Option<Direct>,
    lanes: Option<Lanes>,
}

pub(crate) fn has_modes(scanner: &Scanner) -> bool {
    scanner.mode_count > 1
        || scanner.effects.iter().any(|effect| matches!(effect.change, ModeChange::Push(_) | ModeChange::Pop))
}

/// What the code that reads input and steps needs to know.
fn input_template(scanner: &Scanner) -> Template {
    let (mut template, wide) = (Template::default(), &scanner.classes.wide);
    template.flags([("utf8", !scanner.is_bytes()), ("trie", wide.end > 0)]);
    template.set("version", env!("CARGO_PKG_VERSION"));
    template.set("no_class", scanner.alphabet.class_count());
    template.set("wide_end", format!("0x{:X}", wide.end));
    template.set("wide_rest", wide.rest);
    template.set("leaf_bits", WideClasses::LEAF_BITS);
    template.set("middle_bits", WideClasses::MIDDLE_BITS);
    template
}

fn matcher_parts(dfa: &Dfa) -> Result<(Scanner, Template), Error> {
    if let Some(name) = dfa.alphabet().universe().names().first() {
        let error =
            Diagnostic::error(format!("a matcher reads characters or bytes, and `{name}` is a named symbol"));
        return Err(error.help("give each symbol a character with `nerode op map`").into());
    }
    let scanner = Meter::unlimited(|meter| Scanner::of_language(dfa, meter));
    let mut template = input_template(&scanner);
    template.set("start", scanner.machine.starts[0]);
    Ok((scanner, template))
}

/// A Rust file with `is_match`, which says whether a whole input is in the DFA's language.
pub fn matcher_rust(dfa: &Dfa) -> Result<String, Error> {
    matcher_parts(dfa).map(|(scanner, template)| rust::matcher(&scanner, template))
}

/// C with `PREFIX_is_match`, which says whether a whole input is in the DFA's language.
pub fn matcher_c(dfa: &Dfa, prefix: &str) -> Result<CFiles, Error> {
    matcher_parts(dfa).and_then(|(scanner, template)| c::matcher(&scanner, prefix, template))
}
