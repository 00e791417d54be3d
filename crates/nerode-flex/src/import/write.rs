//! The rules of a flex file as TOML.

use std::collections::{BTreeMap, BTreeSet};

use nerode_automata::{Limit, Meter};
use nerode_lexer::mode_variant;
use nerode_text::{Diagnostic, Source, line_at, list, visible};

use super::action::{Action, Effect};
use super::kinds::Kinds;
use super::losses;
use crate::hold_warnings;
use crate::read::code::words;
use crate::read::{Cursor, File, Pattern, Rule};

/// Flex's stack of conditions has no bound.
const STACK_DEPTH: usize = 1024;
/// The characters of an action that a comment in the spec quotes.
const MOST_QUOTED: usize = 100;
const HEADING: &str = "# Input that no rule matches, which flex echoes, is an Error token.\n";
pub(super) fn spec(
    mut file: File,
    source: &Source,
    meter: &mut Meter,
) -> Result<(String, Vec<Diagnostic>), Diagnostic> {
    let steering_macros = losses::steering_macros(&mut file, meter)?;
    losses::report_loose_code(&mut file, meter)?;
    losses::report_contexts(&mut file, meter)?;
    let (mut warnings, mut actions) = (std::mem::take(&mut file.warnings), Vec::new());
    warnings.extend(file.faults.iter().filter_map(|fault| {
        let warning = Diagnostic::warning(fault.message()).at(fault.span()?);
        Some(warning.note("flex refuses the file for this; the spec is made without it"))
    }));
    for (rule, code) in file.rules.iter().filter_map(|rule| Some((rule, rule.action.as_ref()?))) {
        meter.hold(2 * size_of::<Action>())?;
        actions.push(Action::read(file.cursor(code), rule.pattern.is_none(), meter)?);
    }
    let kinds = Kinds::new(&actions);
    let (modes, mut body, mut lines_with_code, mut has_stack) =
        (Modes::new(&file), String::new(), Vec::new(), false);
    for (group, action) in file.rules.split_inclusive(|rule| rule.action.is_some()).zip(&actions) {
        let unknown = |rule: &&Rule| rule.conditions.iter().any(|number| !modes.names.contains_key(number));
        hold_warnings(group.iter().filter(unknown).count(), meter)?;
        warnings.extend(group.iter().filter(unknown).map(|rule| {
            Diagnostic::warning("`<<EOF>>` is not carried over into a condition that has no other rule")
                .at(rule.span.clone())
                .help("give the condition a rule with a pattern, and import the file again")
        }));
        if let Some(rule) = group.iter().find(|rule| rule.pattern.is_none() && action.goes_on_elsewhere()) {
            hold_warnings(1, meter)?;
            let warning =
                Diagnostic::warning("flex goes on to the new condition's `<<EOF>>`, and a spec stops here");
            warnings.push(
                warning
                    .at(rule.span.clone())
                    .help("if that one returns a token, give this rule its name in place of `skip`"),
            );
        }
        let line = line_at(source, action.span.start);
        warnings.extend(action.warnings.iter().cloned());
        let code = words(Cursor { text: &file.text[..action.span.end], at: action.span.start });
        for word in code.filter(|word| steering_macros.contains(&file.text[word.clone()])) {
            hold_warnings(1, meter)?;
            let warning =
                Diagnostic::warning("this macro steers the scanner, and is not carried over").at(word);
            warnings.push(warning.help("write it out in the action, and import the file again"));
        }
        let effect = modes.effect(action).or_else(|warning| {
            warnings.push(warning);
            hold_warnings(1, meter).map(|()| None)
        })?;
        has_stack |= matches!(action.effect, Some((Effect::Push(_), _)));
        if action.has_other_code || !action.warnings.is_empty() {
            let code = file.text[action.span.clone()]
                .split_whitespace()
                .flat_map(|word| " ".chars().chain(word.chars()));
            let code: String = code.skip(1).take(MOST_QUOTED + 1).collect();
            let (code, more) =
                code.char_indices().nth(MOST_QUOTED).map_or((&*code, ""), |(at, _)| (&code[..at], " …"));
            body += &format!("  # line {line}: {}{more}\n", visible(code));
            lines_with_code.push((line, action.span.clone()));
        }
        for rule in group {
            let is_active = |number: &usize| rule.conditions.is_empty() || rule.conditions.contains(number);
            let conditions: BTreeSet<usize> = match rule.pattern {
                Some(_) => rule.conditions.clone(),
                None => modes.names.keys().copied().filter(is_active).collect(),
            };
            if conditions.is_empty() {
                continue;
            }
            let literal = rule.pattern.as_ref().and_then(|pattern| pattern.literal.as_deref());
            let mut keys = vec![format!("name = \"{}\"", kinds.name(action, literal, line))];
            keys.extend(
                rule.pattern
                    .as_ref()
                    .map_or_else(|| vec!["at_end = true".to_owned()], |it| pattern_keys(it, &file)),
            );
            keys.extend(modes.key(&conditions).into_iter().chain(effect.clone()));
            keys.extend(action.returns.is_none().then(|| "skip = true".to_owned()));
            let entry = format!("  {{ {} }},\n", keys.join(", "));
            body += &entry;
            meter.limits().check(Limit::OutputSize, body.len())?;
            meter.spend(entry.len());
            // The spec is copied once to join its parts, and once to be compiled.
            meter.check(0, 2 * body.len())?;
        }
    }
    if modes.names.is_empty() {
        let error = Diagnostic::error("the file has no rule with a pattern").at(0..0);
        return Err(error.help("add one after the first `%%`"));
    }
    if modes.main != 0 {
        let message =
            format!("`INITIAL` has no rules, so lexing starts in `{}`", file.conditions[modes.main]);
        warnings.push(
            Diagnostic::warning(message).at(file.rules[0].span.clone()).help("the spec calls it `main`"),
        );
    }
    if let Some((_, first)) = lines_with_code.first() {
        let noun = if lines_with_code.len() == 1 { "line" } else { "lines" };
        warnings.push(
            Diagnostic::warning("C code in actions is not carried over")
                .at(first.clone())
                .note(format!("see {noun} {}", list(lines_with_code.iter().map(|one| one.0), "and")))
                .help(
                    "the spec quotes it in comments; do its work in the caller, and remove `skip` if need be",
                ),
        );
    }
    let depth = if has_stack { format!("max_depth = {STACK_DEPTH}\n") } else { String::new() };
    Ok((
        format!("{HEADING}input = \"bytes\"\n{depth}\nrules = [\n{body}]\n{}", definitions(&file, meter)?),
        warnings,
    ))
}

/// The definitions that the rules use, directly or not, in the file's order.
fn definitions(file: &File, meter: &mut Meter) -> Result<String, Diagnostic> {
    let mut pending: Vec<&str> =
        file.rules.iter().flat_map(|rule| &rule.pattern).flat_map(|pattern| pattern.uses.clone()).collect();
    let mut lines = BTreeMap::new();
    while let Some(name) = pending.pop() {
        let span = &file.definitions.spans[name];
        if lines.contains_key(&span.start) {
            continue;
        }
        let mut cursor = Cursor { text: &file.text[..span.end], at: span.start };
        let pattern = Pattern::read(&mut cursor, &file.definitions, meter)?;
        if cursor.peek().is_some() || pattern.followed_by.is_some() {
            return Err(Diagnostic::error(format!(
                "`{name}` cannot stand in parentheses, as a definition must"
            ))
            .at(span.clone())
            .help("quote its spaces and slashes, and move any comment or trailing context out of it"));
        }
        meter.hold(2 * size_of::<(usize, String)>() + name.len())?;
        lines.insert(span.start, format!("{name} = {}\n", toml(&pattern.regex)));
        pending.extend(pattern.uses);
    }
    let heading = if lines.is_empty() { "" } else { "\n[define]\n" };
    Ok(heading.to_owned() + &lines.into_values().collect::<String>())
}

struct Modes<'a> {
    file: &'a File<'a>,
    /// `INITIAL`, unless that has no rules.
    main: usize,
    /// The name of each condition that has rules. A spec has no other modes.
    names: BTreeMap<usize, String>,
    /// Whether `"*"` covers them all, which it does only if each is named somewhere.
    has_wildcard: bool,
}

impl<'a> Modes<'a> {
    fn new(file: &'a File<'a>) -> Self {
        let sets = || file.rules.iter().filter(|rule| rule.pattern.is_some()).map(|rule| &rule.conditions);
        let used: BTreeSet<usize> = sets().flatten().copied().collect();
        let main = used.first().copied().unwrap_or(0);
        let named: BTreeSet<usize> =
            sets().filter(|&set| *set != used).flatten().copied().chain([main]).collect();
        let mut taken = BTreeSet::from(["Self".to_owned(), String::new()]);
        let names = used.iter().map(|&number| {
            let stem =
                if number == main { "main".to_owned() } else { file.conditions[number].replace('-', "_") };
            let is_taken = !stem.is_ascii() || !taken.insert(mode_variant(&stem));
            (number, if is_taken { format!("mode_{number}") } else { stem })
        });
        Self { file, main, names: names.collect(), has_wildcard: named == used }
    }

    fn key(&self, conditions: &BTreeSet<usize>) -> Option<String> {
        let names: Vec<_> = conditions.iter().map(|number| format!("{:?}", self.names[number])).collect();
        if conditions.iter().eq(&[self.main]) {
            None
        } else if self.has_wildcard && names.len() == self.names.len() {
            Some("modes = [\"*\"]".to_owned())
        } else {
            Some(format!("modes = [{}]", names.join(", ")))
        }
    }

    fn effect(&self, action: &Action) -> Result<Option<String>, Diagnostic> {
        let (key, name, span) = match &action.effect {
            None => return Ok(None),
            Some((Effect::Pop, _)) => return Ok(Some("pop = true".to_owned())),
            Some((Effect::Push(name), span)) => ("push", *name, span),
            Some((Effect::Switch(name), span)) => ("switch", *name, span),
        };
        let number = self.file.condition_numbers.get(name).copied().or_else(|| name.parse().ok());
        let mode = number.and_then(|number| self.names.get(&number)).ok_or_else(|| {
            Diagnostic::warning("this change of condition is not carried over")
                .at(span.clone())
                .note("its target is computed, or has no rules")
                .help("to return to an earlier mode, use `push` and `pop`")
        })?;
        Ok(Some(format!("{key} = {mode:?}")))
    }
}

fn pattern_keys(pattern: &Pattern, file: &File) -> Vec<String> {
    let regex = match (pattern.is_anchored, pattern.has_alternatives) {
        (false, _) => pattern.regex.clone(),
        (true, false) => format!("(?m)^{}", pattern.regex),
        (true, true) => format!("(?m)^({})", pattern.regex),
    };
    let mut keys = vec![text_key(pattern).unwrap_or_else(|| format!("regex = {}", toml(&regex)))];
    keys.extend(pattern.followed_by.iter().map(|context| format!("followed_by = {}", toml(context))));
    let has_letters = pattern.literal.as_ref().is_none_or(|text| text.iter().any(u8::is_ascii_alphabetic));
    keys.extend((file.options.has("caseless") && has_letters).then(|| "ignore_case = true".to_owned()));
    keys
}

fn text_key(pattern: &Pattern) -> Option<String> {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r');
    let text = pattern.literal.as_ref().filter(|text| !text.is_empty() && text.iter().all(is_plain))?;
    Some(format!("text = {:?}", String::from_utf8_lossy(text)))
}

/// A regex of printable ASCII as a literal string.
fn toml(regex: &str) -> String {
    match regex.contains('\'') {
        true => format!("'''{}'''", regex.replace("'''", "''\\x27")),
        false => format!("'{regex}'"),
    }
}
