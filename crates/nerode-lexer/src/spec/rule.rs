//! One rule of a spec.

use nerode_automata::sort_by_rank;
use nerode_regex::{Dialect, Pattern};
use nerode_text::{Diagnostic, Excerpt, Span, closest, list};

use super::document::{Reader, Table};
use super::{ERROR_KIND, ModeChange, Names, Rule, names};
use crate::Code;

const KEYS: [&str; 14] = [
    "name",
    "regex",
    "text",
    "at_end",
    "skip",
    "ignore_case",
    "followed_by",
    "except",
    "modes",
    "push",
    "pop",
    "switch",
    "doc",
    "allow",
];
const EVERY_MODE: &str = "*";
/// Comparing every misspelt name with every mode would take quadratic time.
const MOST_SUGGESTED: usize = 100;

/// What all rules of a spec are read with.
pub(super) struct Shared<'a> {
    pub(super) dialect: Dialect<'a>,
    pub(super) modes: &'a Names,
    pub(super) allowed: &'a [Code],
}

pub(super) fn read_mode_names(reader: &mut Reader<'_>, rules: &[(&Table<'_>, Span)]) -> Names {
    let (mut modes, mut variants) = (Names::default(), Names::default());
    modes.add("main");
    variants.add("Main");
    for (table, _) in rules {
        for mode in reader.strings(table, "modes").unwrap_or_default() {
            if mode.text != EVERY_MODE && modes.len() == modes.add(&mode.text) {
                reader.diagnostics.extend(names::check_mode(&mode, &mut variants).err());
            }
        }
    }
    modes
}

pub(super) fn read_allowed(reader: &mut Reader<'_>, table: &Table<'_>) -> Vec<Code> {
    let names = reader.strings(table, "allow").unwrap_or_default();
    let read = |name: Excerpt| {
        let code = Code::ALL.into_iter().find(|code| code.name() == name.text);
        if code.is_none() {
            let error =
                Diagnostic::error(format!("`{}` is not the code of a finding", name.text)).at(name.span());
            reader.report(error.help(format!("the codes are {}", list(Code::ALL.map(Code::name), "and"))));
        }
        code
    };
    let named: Vec<Code> = names.into_iter().filter_map(read).collect();
    Code::ALL.into_iter().filter(|code| named.contains(code)).collect()
}

pub(super) fn read(
    reader: &mut Reader<'_>,
    table: &Table<'_>,
    span: Span,
    shared: &Shared<'_>,
    kinds: &mut Names,
) -> Option<Rule> {
    let misspelt = reader.check_keys(table, &KEYS);
    let lacks = |key: &str| !table.contains_key(key) && !misspelt.contains(&key);
    if lacks("name") {
        reader.report(
            Diagnostic::error("this rule has no `name`")
                .at(span.clone())
                .help("add one, as in `name = \"Word\"`"),
        );
    }
    let at_end = reader.flag(table, "at_end");
    let patterns =
        ["regex", "text", "followed_by", "except"].into_iter().filter_map(|key| Some((key, table.get(key)?)));
    for (key, value) in patterns.filter(|_| at_end) {
        let error = Diagnostic::error(format!("a rule with `at_end` has no `{key}`")).at(value.span());
        reader
            .report(error.help(r"remove one; to match text at the end of the input, end a regex with `\z`"));
    }
    if lacks("regex") && lacks("text") && !at_end && !misspelt.contains(&"at_end") {
        let help = "add `regex = '…'`, or `text = \"…\"` for a fixed string";
        reader
            .report(Diagnostic::error("this rule does not say what it matches").at(span.clone()).help(help));
    }
    let name = reader.string(table, "name");
    reader.diagnostics.extend(name.as_ref().and_then(|name| names::check_kind(name).err()));

    let dialect = Dialect { ignore_case: reader.flag(table, "ignore_case"), ..shared.dialect };
    let [regex, except, followed_by] = ["regex", "except", "followed_by"].map(|key| {
        let regex = reader.string(table, key)?;
        if let Some(at) = regex.text.find('\u{8}') {
            let warning = Diagnostic::warning(r"in double quotes, TOML reads `\b` as a backspace")
                .at(regex.locate(at..at + 1));
            reader.report(warning.help("put the regex in single quotes to get a word boundary"));
        }
        Pattern::parse(&regex, dialect, &mut reader.meter, &mut reader.diagnostics)
    });
    let text = reader
        .string(table, "text")
        .and_then(|text| Pattern::literal(&text, dialect, &mut reader.meter, &mut reader.diagnostics));
    if let (true, Some(text)) = (table.contains_key("regex"), table.get("text")) {
        reader.report(
            Diagnostic::error("a rule has `regex` or `text`, not both")
                .at(text.span())
                .help("make two rules; they may share a name"),
        );
    }
    let patterns = [&regex, &except, &followed_by].into_iter().flatten();
    let lazy = patterns.filter_map(Pattern::lazy_repeat).next();
    if let (Some(lazy), Some(key)) =
        (lazy, ["followed_by", "except"].into_iter().find(|&key| table.contains_key(key)))
    {
        let error = Diagnostic::error(format!("a lazy repeat cannot be combined with `{key}`")).at(lazy);
        let error = table
            .get(key)
            .into_iter()
            .fold(error, |error, value| error.label(value.span(), format!("`{key}`")));
        reader.report(error.help("say what the repeat may not cross, as in `\"[^\"]*\"` for `\".*?\"`"));
    }

    let skip = reader.flag(table, "skip");
    let modes = read_modes(reader, table, shared.modes);
    let change = read_change(reader, table, span, shared.modes);
    let allowed = [read_allowed(reader, table), shared.allowed.to_vec()].concat();
    let (doc, name) = (reader.string(table, "doc").map(|doc| doc.text), name?);
    let pattern = regex.or(text).or_else(|| at_end.then(|| Pattern::nothing(name.span())))?;
    Some(Rule {
        // The number of `Error` is not known before the last kind is.
        kind: if name.text == ERROR_KIND { usize::MAX } else { kinds.add(&name.text) },
        at_end,
        doc: doc.filter(|doc| !doc.trim().is_empty()),
        name_span: name.span(),
        pattern,
        except,
        followed_by,
        skip,
        modes,
        change,
        allowed,
    })
}

fn read_modes(reader: &mut Reader<'_>, table: &Table<'_>, known: &Names) -> Vec<usize> {
    let Some(names) = reader.strings(table, "modes") else { return vec![0] };
    if let Some(empty) =
        table.get("modes").filter(|value| value.get_ref().as_array().is_some_and(|items| items.is_empty()))
    {
        reader.report(
            Diagnostic::error("this rule belongs to no mode")
                .at(empty.span())
                .help("name a mode, or leave `modes` out for `main`"),
        );
    }
    if names.iter().any(|name| name.text == EVERY_MODE) {
        return (0..known.len()).collect();
    }
    let mut modes: Vec<usize> = names.iter().filter_map(|name| known.number(&name.text)).collect();
    sort_by_rank(&mut modes, |&mode| mode);
    modes.dedup();
    modes
}

fn read_change(reader: &mut Reader<'_>, table: &Table<'_>, span: Span, known: &Names) -> ModeChange {
    let mut target = |key: &str| {
        let name = reader.string(table, key)?;
        if known.number(&name.text).is_none() {
            let help = match closest(&name.text, known.iter().take(MOST_SUGGESTED).map(String::as_str)) {
                Some(near) => format!("did you mean \"{near}\"?"),
                None => format!("give its rules `modes = [\"{}\"]`", name.text),
            };
            reader.report(
                Diagnostic::error(format!("no rule belongs to the mode `{}`", name.text))
                    .at(name.span())
                    .help(help),
            );
        }
        known.number(&name.text)
    };
    let (push, switch) = (target("push").map(ModeChange::Push), target("switch").map(ModeChange::Switch));
    let changes: Vec<ModeChange> =
        [push, switch, reader.flag(table, "pop").then_some(ModeChange::Pop)].into_iter().flatten().collect();
    if changes.len() > 1 {
        let error = Diagnostic::error("a rule has at most one of `push`, `pop` and `switch`").at(span);
        reader.report(error.help("`switch` replaces the current mode, as a pop and then a push would"));
    }
    changes.first().copied().unwrap_or(ModeChange::Stay)
}
