//! What a spec loses, outside the actions.

use std::collections::BTreeSet;

use nerode_automata::{LimitError, Meter};
use nerode_text::Diagnostic;

use super::action::steers;
use crate::context::Surprises;
use crate::hold_warnings;
use crate::read::code::words;
use crate::read::{Cursor, File, Pattern};

/// Macros through which flex runs code that no rule shows.
const HOOKS: [&str; 4] = ["YY_BREAK", "YY_USER_ACTION", "YY_USER_INIT", "YY_INPUT"];
/// An entry in a set of names.
const BYTES_PER_NAME: usize = 96;

/// Reports the hooks, and returns the other C macros that return, or change the condition or the input.
pub(super) fn steering_macros<'a>(
    file: &mut File<'a>,
    meter: &mut Meter,
) -> Result<BTreeSet<&'a str>, LimitError> {
    let mut macros = BTreeSet::new();
    for span in file.top.iter().chain(&file.prologue) {
        let mut code = file.cursor(span);
        while code.peek().is_some() {
            code.blanks();
            let is_macro = code.eat("#") && (code.blanks(), code.eat("define")).1 && code.blanks();
            let (at, name) = (code.at, code.name());
            while code.line().ends_with('\\') {}
            let mut body = words(file.cursor(&(at..code.at))).map(|span| &code.text[span]);
            if is_macro && HOOKS.contains(&name) {
                hold_warnings(1, meter)?;
                let warning = Diagnostic::warning(format!("`{name}` is not carried over"));
                file.warnings.push(warning.at(at..at + name.len()).help("do its work in the caller"));
            } else if is_macro && body.any(|word| steers(word) || macros.contains(word)) {
                meter.hold(BYTES_PER_NAME)?;
                macros.insert(name);
            }
        }
    }
    Ok(macros)
}

/// Reports code outside any rule, unless it is only a comment.
pub(super) fn report_loose_code(file: &mut File, meter: &mut Meter) -> Result<(), LimitError> {
    for (_, code) in &file.loose_code {
        let Some(span) = words(file.cursor(code)).next() else { continue };
        let warning = Diagnostic::warning("code between the rules is not carried over").at(span);
        file.warnings.push(warning.help("do its work in the program that calls the lexer"));
        hold_warnings(1, meter)?;
    }
    Ok(())
}

/// Reports trailing context that gives other tokens in a spec.
pub(super) fn report_contexts(file: &mut File, meter: &mut Meter) -> Result<(), Diagnostic> {
    file.definitions.are_written_out = true;
    for number in 0..file.rules.len() {
        let Some(start) =
            file.rules[number].pattern.as_ref().filter(|it| it.followed_by.is_some()).map(|it| it.start)
        else {
            continue;
        };
        let (span, is_caseless) = (file.rules[number].span.clone(), file.options.has("caseless"));
        let whole = Pattern::read(&mut Cursor { text: file.text, at: start }, &file.definitions, meter)?;
        let regexes = [&whole.regex, whole.followed_by.as_deref().unwrap_or_default()];
        let Surprises { may_be_empty, overlap } = Surprises::of(regexes, &span, is_caseless, meter)?;
        file.rules[number].pattern.iter_mut().for_each(|pattern| pattern.lengths = whole.lengths);
        hold_warnings(2, meter)?;
        if may_be_empty {
            let warning = Diagnostic::warning(
                "flex runs this rule on an empty token too, and a spec has no empty tokens",
            );
            file.warnings
                .push(warning.at(span.clone()).help("change the mode in the rule before, or in the caller"));
        }
        if let Some(example) = overlap.filter(|_| file.searches_for_end(number)) {
            let warning = Diagnostic::warning(
                "flex lets this token take text that its context needs, and a spec does not",
            );
            let note = format!("the end of {example} also begins the context");
            file.warnings.push(warning.at(span).note(note).help("check which of the two you want"));
        }
    }
    file.definitions.are_written_out = false;
    Ok(())
}
