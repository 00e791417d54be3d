//! The stages of a lexer, in order, behind one type.

#[cfg(feature = "interpreter")]
use nerode_automata::{Alphabet, Machine, StateId, sort_by_rank};
use nerode_automata::{Limits, Meter, Symbol};
#[cfg(feature = "specs")]
use nerode_text::Source;
use nerode_text::{Diagnostic, Error, quoted_word};

use crate::automata::Automata;
use crate::lower::Scanner;
use crate::spec::{ERROR_KIND, Spec};

#[cfg(feature = "interpreter")]
type Drawing<'a> = (&'a Alphabet, Machine, Vec<(StateId, &'a str)>, Vec<String>);

/// The warning on an input that starts with a byte order mark, if the spec does not say what to do with one.
pub fn bom_warning(lexer: &Lexer, input: &[u8]) -> Option<Diagnostic> {
    let warning = || {
        Diagnostic::warning("the input starts with a byte order mark, U+FEFF, which the rules see as text")
            .help(r#"add `bom = "skip"` at the top of the spec, or `bom = "keep"` if this is meant"#)
    };
    (lexer.spec.skips_bom.is_none() && input.starts_with(&nerode_runtime::layout::BOM)).then(warning)
}

/// A compiled lexer spec. It can tokenise, be checked, and be written out as Rust or C.
#[derive(Debug)]
pub struct Lexer {
    pub(crate) spec: Spec,
    pub(crate) automata: Automata,
    pub(crate) scanner: Scanner,
    pub(crate) limits: Limits,
}

impl Lexer {
    /// Compiles a spec in TOML, under the default limits.
    #[cfg(feature = "specs")]
    pub fn new(spec: &str) -> Result<Self, Error> {
        Self::from_source(&Source::new("spec", spec), &Limits::default())
    }

    /// Compiles a spec. The error holds all of its faults.
    #[cfg(feature = "specs")]
    pub fn from_source(source: &Source, limits: &Limits) -> Result<Self, Error> {
        Self::of_spec(Spec::parse(source, limits)?, limits)
    }

    pub(crate) fn of_spec(spec: Spec, limits: &Limits) -> Result<Self, Error> {
        let automata = Automata::new(&spec, limits)?;
        let scanner = Scanner::of_lexer(&spec, &automata, &mut Meter::new(limits))
            .map_err(|error| spec.blame(error, "the lexer's tables"))?;
        Ok(Self { spec, automata, scanner, limits: *limits })
    }

    pub(crate) fn quoted(&self, word: &[Symbol]) -> String {
        quoted_word(word, self.automata.context.alphabet().universe())
    }

    /// What is legal in the spec's text but probably not meant. See also [`check`](Self::check).
    #[cfg(feature = "specs")]
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.spec.warnings
    }

    /// The number of kinds of token. The last is `Error`.
    pub fn kind_count(&self) -> usize {
        self.spec.kinds.len() + 1
    }

    /// The name of a kind.
    pub fn kind_name(&self, kind: usize) -> &str {
        self.spec.kinds.get(kind).map_or(ERROR_KIND, String::as_str)
    }

    /// The names of the modes. The first is `main`.
    pub fn modes(&self) -> &[String] {
        &self.spec.modes
    }

    /// The minimal machine, the entry points of each mode, and the kinds that each state yields.
    #[doc(hidden)]
    #[cfg(feature = "interpreter")]
    pub fn picture(&self) -> Result<Drawing<'_>, Error> {
        let scanner = &self.scanner;
        let machine = scanner.linked().written_out(&mut Meter::new(&self.limits))?;
        let modes = self.modes().iter().flat_map(|mode| std::iter::repeat_n(mode.as_str(), scanner.befores));
        let mut entries: Vec<(StateId, &str)> = scanner.machine.starts.iter().copied().zip(modes).collect();
        sort_by_rank(&mut entries, |entry| entry.0.index());
        entries.dedup();
        let caption = |state: StateId| {
            let mut names: Vec<&str> = scanner
                .actions_of(state)
                .filter(|&action| action != 0)
                .map(|action| self.action_name(action))
                .collect();
            names.sort_unstable();
            names.dedup();
            names.join(" or ")
        };
        Ok((&scanner.alphabet, machine, entries, scanner.machine.states().map(caption).collect()))
    }

    fn action_name(&self, action: u32) -> &str {
        match self.scanner.effect(action).map_or(action, |effect| effect.then) {
            plain if plain == self.scanner.skip_action() => "(skip)",
            plain => self.kind_name(plain as usize - 1),
        }
    }
}
