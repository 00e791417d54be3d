//! The TOML spec, read into rules with parsed patterns. Every error is collected, not just the first.

mod document;
pub(crate) mod names;
mod rule;

use nerode_automata::{Limit, LimitError, Limits, Meter, Universe};
use nerode_regex::{Definitions, Dialect, Pattern};
use nerode_text::{Diagnostic, Error, Source, Span, closest};

use document::{Reader, Table};
pub(crate) use names::{ERROR_KIND, Names, mode_variant, rust_identifier};

use crate::Code;

const KEYS: [&str; 8] = ["input", "rules", "define", "max_depth", "derive", "attributes", "allow", "$schema"];
const DEFAULT_DEPTH: usize = 64;
const MOST_DEPTH: usize = 65_535;

#[derive(Debug)]
pub(crate) struct Spec {
    pub(crate) source: Source,
    pub(crate) bytes: bool,
    pub(crate) max_depth: usize,
    pub(crate) rules: Vec<Rule>,
    /// Without `Error`, which comes after them.
    pub(crate) kinds: Names,
    /// The first is `main`.
    pub(crate) modes: Names,
    pub(crate) derives: Vec<String>,
    pub(crate) attributes: Vec<String>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) kind: usize,
    pub(crate) name_span: Span,
    pub(crate) pattern: Pattern,
    pub(crate) except: Option<Pattern>,
    pub(crate) followed_by: Option<Pattern>,
    pub(crate) skip: bool,
    pub(crate) modes: Vec<usize>,
    pub(crate) change: ModeChange,
    pub(crate) allowed: Vec<Code>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ModeChange {
    Stay,
    Pop,
    Push(usize),
    Switch(usize),
}

impl Rule {
    pub(crate) fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        [&self.pattern].into_iter().chain(&self.except).chain(&self.followed_by)
    }
}

impl Spec {
    /// The names of all kinds, in the order of their numbers.
    pub fn kind_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.kinds.iter().map(String::as_str).chain([ERROR_KIND])
    }

    pub(crate) fn universe(&self) -> Universe {
        if self.bytes { Universe::bytes() } else { Universe::unicode() }
    }

    pub(crate) fn rule_name(&self, rule: usize) -> &str {
        &self.kinds[self.rules[rule].kind]
    }

    /// A limit's error, where no one rule is the cause.
    pub(crate) fn blame(&self, error: LimitError, cause: &str) -> Diagnostic {
        Diagnostic::from(error).note(format!("the cause is {cause}, in {}", self.source.name()))
    }

    pub(crate) fn parse(source: &Source, limits: &Limits) -> Result<Self, Error> {
        let mut meter = Meter::new(limits);
        let top = document::parse(source, &mut meter).map_err(|errors| Error::new(errors, source))?;
        let mut reader = Reader::new(source, meter);
        reader.check_keys(&top, &KEYS);
        let bytes = read_input(&mut reader, &top);
        let max_depth = reader.integer(&top, "max_depth", 1..=MOST_DEPTH).unwrap_or(DEFAULT_DEPTH);
        let allowed = rule::read_allowed(&mut reader, &top);
        let (derives, attributes) = names::read_decorations(&mut reader, &top);
        let definitions = read_definitions(&mut reader, &top);
        let dialect = Dialect { bytes, ignore_case: false, definitions: Some(&definitions) };

        let tables = reader.tables(&top, "rules");
        if tables.is_empty() && !reader.has_errors() {
            let help = "add `rules = [{ name = \"Word\", regex = '\\w+' }]`";
            reader.report(Diagnostic::error("the spec has no rules").at(0..0).help(help));
        }
        let modes = rule::read_mode_names(&mut reader, &tables);
        let (mut kinds, mut rules, mut nfa_states) = (Names::default(), Vec::new(), 0usize);
        for (table, span) in tables {
            // Whatever reached a limit has said so, and every later rule would say it again.
            if reader.meter.check(0, 0).is_err() {
                break;
            }
            let shared = rule::Shared { dialect, modes: &modes, allowed: &allowed };
            let Some(rule) = rule::read(&mut reader, table, span, &shared, &mut kinds) else { continue };
            nfa_states += rule.patterns().map(Pattern::state_count).sum::<usize>();
            let bytes = size_of::<Rule>() + size_of_val(&rule.modes[..]);
            if let Err(error) = limits.check(Limit::NfaStates, nfa_states).and(reader.meter.hold(bytes)) {
                reader.report(Diagnostic::from(error).label(rule.pattern.span(), "with the rules before it"));
                break;
            }
            rules.push(rule);
        }
        if !rules.iter().any(|rule| rule.modes.contains(&0)) && !reader.has_errors() {
            let error = Diagnostic::error("no rule belongs to the mode `main`, where lexing starts");
            reader.report(
                error
                    .at(rules[0].name_span.clone())
                    .help("leave `modes` out of a rule, or add \"main\" to it"),
            );
        }

        let too_narrow =
            attributes.iter().filter_map(|attribute| names::check_representation(attribute, kinds.len() + 1));
        reader.diagnostics.extend(too_narrow);
        let attributes = attributes.into_iter().map(|attribute| attribute.text).collect();

        let has_errors = reader.has_errors();
        let report = Error::new(reader.diagnostics, source);
        if has_errors {
            return Err(report);
        }
        let warnings = report.diagnostics().to_vec();
        Ok(Self {
            source: source.clone(),
            bytes,
            max_depth,
            rules,
            kinds,
            modes,
            derives,
            attributes,
            warnings,
        })
    }
}

fn read_input(reader: &mut Reader<'_>, top: &Table<'_>) -> bool {
    let Some(input) = reader.string(top, "input") else { return false };
    if !["utf8", "bytes"].contains(&input.text.as_str()) {
        let error = Diagnostic::error(format!("`{}` is not a kind of input", input.text)).at(input.span());
        reader.report(error.help("write \"utf8\" or \"bytes\""));
    }
    closest(&input.text, ["utf8", "bytes"]) == Some("bytes")
}

fn read_definitions(reader: &mut Reader<'_>, top: &Table<'_>) -> Definitions {
    let mut regexes = Vec::new();
    let Some(table) = reader.table(top, "define") else { return Definitions::default() };
    for (key, value) in table {
        let name: &str = key.get_ref();
        if name == "rules" && value.get_ref().is_array() {
            let error =
                Diagnostic::error("`rules` stands under `[define]`, so TOML takes it for a definition");
            reader.report(
                error.at(key.span()).help("move `[define]` and its definitions to the end of the file"),
            );
        } else if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-') {
            reader.report(
                Diagnostic::error("`(?&…)` cannot use this name")
                    .at(key.span())
                    .help("use letters, digits, `_` and `-`"),
            );
        } else {
            regexes.push((name.to_owned(), reader.string(table, name)));
        }
    }
    Definitions::new(regexes, &mut reader.meter, &mut reader.diagnostics)
}
