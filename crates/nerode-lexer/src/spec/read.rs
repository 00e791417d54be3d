//! The TOML spec, read into rules with parsed patterns. Every error is collected, not just the first.

use nerode_automata::{Limit, Limits, Meter};
use nerode_regex::{Definitions, Dialect, Pattern};
use nerode_text::{Diagnostic, Error, Source, closest};

use super::document::{self, Reader, Table};
use super::{Names, Rule, Spec, names, rule};

const KEYS: [&str; 11] = [
    "input",
    "rules",
    "define",
    "kinds",
    "bom",
    "errors",
    "max_depth",
    "derive",
    "attributes",
    "allow",
    "$schema",
];
const DEFAULT_DEPTH: usize = 64;
const MOST_DEPTH: usize = 65_535;

impl Spec {
    pub(crate) fn parse(source: &Source, limits: &Limits) -> Result<Self, Error> {
        let mut meter = Meter::new(limits);
        let top = document::parse(source, &mut meter).map_err(|errors| Error::new(errors, source))?;
        let mut reader = Reader::new(source, meter);
        reader.check_keys(&top, &KEYS);
        let bytes = is_second(&mut reader, &top, "input", ["utf8", "bytes"], "a kind of input");
        let skips_bom =
            is_second(&mut reader, &top, "bom", ["keep", "skip"], "a way to treat a byte order mark");
        let merges_errors =
            is_second(&mut reader, &top, "errors", ["each", "merge"], "a way to report errors");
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
        names::read_kinds(&mut reader, &top, &mut kinds);
        rules.iter_mut().for_each(|rule: &mut Rule| rule.kind = rule.kind.min(kinds.len()));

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
            skips_bom: top.contains_key("bom").then_some(skips_bom),
            merges_errors,
            max_depth,
            derives,
            attributes,
            warnings,
            ..Self::plain(source.clone(), bytes, rules, kinds, modes)
        })
    }
}

/// Whether a key has the second of its two values. The first is the default.
fn is_second(reader: &mut Reader<'_>, top: &Table<'_>, key: &str, values: [&str; 2], what: &str) -> bool {
    let Some(value) = reader.string(top, key) else { return false };
    if !values.contains(&value.text.as_str()) {
        let error = Diagnostic::error(format!("`{}` is not {what}", value.text)).at(value.span());
        reader.report(error.help(format!("write \"{}\" or \"{}\"", values[0], values[1])));
    }
    closest(&value.text, values) == Some(values[1])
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
