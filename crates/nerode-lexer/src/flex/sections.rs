//! The layout of a flex file: declarations, `%%`, rules.

use std::collections::BTreeSet;

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Span};

use super::action::{Action, steers, words};
use super::pattern::{Definitions, Pattern};
use super::{Cursor, hold_warnings};
use crate::spec::Names;

/// Macros through which flex runs code that no rule shows.
const HOOKS: [&str; 4] = ["YY_BREAK", "YY_USER_ACTION", "YY_USER_INIT", "YY_INPUT"];

/// An entry in a table of names, without its text.
const BYTES_PER_NAME: usize = 96;
/// A set of conditions is a tree, which takes so much for its root and for each member.
const BYTES_PER_SET: usize = 112;
const BYTES_PER_MEMBER: usize = 16;

pub(super) struct Rule<'a> {
    pub(super) span: Span,
    /// Empty for an `<<EOF>>` that names none, and so has them all.
    pub(super) conditions: BTreeSet<usize>,
    /// `None` for `<<EOF>>`.
    pub(super) pattern: Option<Pattern<'a>>,
    /// `None` for `|`, which means the next rule's.
    pub(super) action: Option<Action<'a>>,
}

#[derive(Default)]
pub(super) struct File<'a> {
    pub(super) text: &'a str,
    pub(super) is_caseless: bool,
    pub(super) conditions: Names,
    /// The conditions in which a rule that names none is active.
    inclusive: BTreeSet<usize>,
    pub(super) definitions: Definitions<'a>,
    /// The C macros that return, or change the condition or the input.
    pub(super) steering_macros: BTreeSet<&'a str>,
    pub(super) rules: Vec<Rule<'a>>,
    pub(super) warnings: Vec<Diagnostic>,
}

impl<'a> File<'a> {
    pub(super) fn read(text: &'a str, meter: &mut Meter) -> Result<Self, Diagnostic> {
        let (mut file, mut cursor) = (Self { text, ..Self::default() }, Cursor { text, at: 0 });
        file.definitions.text = text;
        file.inclusive.insert(file.conditions.add("INITIAL"));
        file.declarations(&mut cursor, meter)?;
        file.macros(Cursor { text: &text[..cursor.at], at: 0 }, meter)?;
        file.rules(&mut cursor, meter)?;
        Ok(file)
    }

    fn declarations(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), Diagnostic> {
        while !cursor.eat("%%") {
            let start = cursor.at;
            if cursor.peek().is_none() {
                return Err(cursor
                    .error(start, "the file has no rules")
                    .help("put `%%` on a line before them"));
            } else if cursor.sees("%{") {
                code_block(cursor)?;
                continue;
            } else if cursor.eat("%top") {
                Action::read(cursor, false, meter)?;
            } else if cursor.eat("%") {
                self.directive(cursor, meter)?;
            } else if cursor.blanks() | cursor.sees("/*") {
                if cursor.eat("/*") {
                    cursor.pass("*/", cursor.at - 2)?;
                }
            } else if !cursor.is_at_line_end() && !cursor.sees("#") {
                let name = cursor.name();
                cursor.blanks();
                if name.is_empty() || cursor.is_at_line_end() {
                    return Err(cursor
                        .error(start, "expected a definition")
                        .help("write a name and a pattern, or put `%%` before the rules"));
                }
                let at = cursor.at;
                meter.hold(BYTES_PER_NAME)?;
                self.definitions
                    .spans
                    .insert(name, at..at + cursor.line().trim_end_matches([' ', '\t']).len());
                continue;
            }
            cursor.line();
        }
        cursor.line();
        Ok(())
    }

    /// Notes the C macros that take part in scanning.
    fn macros(&mut self, mut code: Cursor<'a>, meter: &mut Meter) -> Result<(), LimitError> {
        while code.peek().is_some() {
            code.blanks();
            let is_macro = code.eat("#") && (code.blanks(), code.eat("define")).1 && code.blanks();
            let (at, name) = (code.at, code.name());
            while code.line().ends_with('\\') {}
            let mut body = words(Cursor { text: &code.text[..code.at], at }).map(|span| &code.text[span]);
            if is_macro && HOOKS.contains(&name) {
                hold_warnings(1, meter)?;
                let warning = Diagnostic::warning(format!("`{name}` is not carried over"));
                self.warnings.push(warning.at(at..at + name.len()).help("do its work in the caller"));
            } else if is_macro && body.any(|word| steers(word) || self.steering_macros.contains(word)) {
                meter.hold(BYTES_PER_NAME)?;
                self.steering_macros.insert(name);
            }
        }
        Ok(())
    }

    fn directive(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), LimitError> {
        self.stray_character(*cursor, meter)?;
        let kind = cursor.name().to_ascii_lowercase();
        while cursor.blanks() && !cursor.sees("/*") {
            let at = cursor.at;
            let word = cursor.run(|byte| !byte.is_ascii_whitespace());
            let (conditions, warnings) = (self.conditions.len(), self.warnings.len());
            match (kind.as_str(), word) {
                (_, "") => {}
                ("option", "caseless" | "case-insensitive" | "nocaseful" | "nocase-sensitive") => {
                    self.is_caseless = true
                }
                ("option", "caseful" | "case-sensitive" | "nocaseless" | "nocase-insensitive") => {
                    self.is_caseless = false
                }
                ("option", "lex-compat" | "posix-compat") => self.warnings.push(
                    Diagnostic::warning(format!("`{word}` is not carried over"))
                        .at(at..cursor.at)
                        .help("check counted repeats and definitions, which are read in flex's usual way"),
                ),
                _ if kind.starts_with('s') => _ = self.inclusive.insert(self.conditions.add(word)),
                _ if kind.starts_with('x') => _ = self.conditions.add(word),
                _ => {}
            }
            // A condition has its name in this table, and later as a mode and as a variant.
            meter.hold((self.conditions.len() - conditions) * 3 * (BYTES_PER_NAME + word.len()))?;
            hold_warnings(self.warnings.len() - warnings, meter)?;
        }
        Ok(())
    }

    /// Reports a character in a directive that hides the words beside it, such as a pasted no-break space.
    fn stray_character(&mut self, mut cursor: Cursor, meter: &mut Meter) -> Result<(), LimitError> {
        let (start, line, mut is_quoted) = (cursor.at, cursor.line(), false);
        let mut characters = line.split("/*").next().unwrap_or(line).char_indices();
        let stray = characters.find(|&(_, it)| {
            is_quoted ^= it == '"';
            !is_quoted && !it.is_ascii_graphic() && !it.is_ascii_whitespace()
        });
        let Some((at, stray)) = stray else { return Ok(()) };
        let message = format!("U+{:04X} hides the words beside it, and flex refuses it", u32::from(stray));
        let warning = Diagnostic::warning(message).at(start + at..start + at + stray.len_utf8());
        self.warnings.push(warning.help("remove it, or write a plain space"));
        hold_warnings(1, meter)
    }

    fn rules(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), Diagnostic> {
        let mut scopes: Vec<(usize, BTreeSet<usize>)> = Vec::new();
        let mut size = 0;
        while cursor.peek().is_some() && !cursor.sees("%%") {
            let is_prologue = self.rules.is_empty() && scopes.is_empty();
            let is_indented = cursor.blanks();
            let start = cursor.at;
            if cursor.sees("%{") {
                code_block(cursor)?;
                self.loose_code(Cursor { at: start + 2, text: &cursor.text[..cursor.at] }, meter)?;
                continue;
            } else if is_indented && (is_prologue || cursor.sees("/*")) {
                if cursor.eat("/*") {
                    cursor.pass("*/", start)?;
                }
                cursor.line();
                self.loose_code(Cursor { at: start, text: &cursor.text[..cursor.at] }, meter)?;
                continue;
            } else if !scopes.is_empty() && cursor.eat("}") {
                scopes.pop();
            } else if !cursor.is_at_line_end() {
                let mut conditions = self.condition_list(cursor, meter)?;
                conditions.extend(scopes.last().into_iter().flat_map(|scope| &scope.1));
                let members = 1 + conditions.len().max(self.inclusive.len());
                size += BYTES_PER_MEMBER * members;
                meter.limits().check(Limit::OutputSize, size)?;
                meter.spend(64 * members);
                meter.hold(size_of::<Rule>() + BYTES_PER_SET + BYTES_PER_MEMBER * members)?;
                let mut ahead = *cursor;
                if cursor.at > start && ahead.eat("{") && ahead.name().is_empty() {
                    scopes.push((cursor.at, conditions));
                } else {
                    let rule = self.rule(cursor, start, conditions, meter)?;
                    self.rules.push(rule);
                }
            }
            cursor.line();
        }
        scopes.last().map_or(Ok(()), |scope| Err(cursor.unclosed(scope.0, "}")))
    }

    /// Reports code outside any rule, unless it is only a comment.
    fn loose_code(&mut self, code: Cursor, meter: &mut Meter) -> Result<(), LimitError> {
        let Some(span) = words(code).next() else { return Ok(()) };
        let warning = Diagnostic::warning("code between the rules is not carried over").at(span);
        self.warnings.push(warning.help("do its work in the program that calls the lexer"));
        hold_warnings(1, meter)
    }

    fn condition_list(&self, cursor: &mut Cursor, meter: &mut Meter) -> Result<BTreeSet<usize>, Diagnostic> {
        let (start, mut conditions) = (cursor.at, BTreeSet::new());
        if cursor.sees("<<EOF>>") || !cursor.eat("<") {
            return Ok(conditions);
        }
        loop {
            cursor.run(|byte| byte.is_ascii_whitespace() || byte == b',' || byte == b'\\');
            let at = cursor.at;
            if cursor.eat(">") {
                cursor.run(|byte| byte.is_ascii_whitespace());
                return Ok(conditions);
            } else if cursor.eat("*") {
                meter.spend(16 * self.conditions.len());
                meter.check(0, 0)?;
                conditions.extend(0..self.conditions.len());
                continue;
            }
            let name = cursor.name();
            conditions.insert(self.conditions.number(name).ok_or_else(|| {
                match name {
                    "" => cursor.unclosed(start, ">"),
                    _ => Diagnostic::error(format!("there is no start condition `{name}`"))
                        .at(at..cursor.at)
                        .help("declare it with `%s` or `%x`"),
                }
            })?);
        }
    }

    fn rule(
        &self,
        cursor: &mut Cursor<'a>,
        start: usize,
        conditions: BTreeSet<usize>,
        meter: &mut Meter,
    ) -> Result<Rule<'a>, Diagnostic> {
        let pattern =
            (!cursor.eat("<<EOF>>")).then(|| Pattern::read(cursor, &self.definitions, meter)).transpose()?;
        let span = start..cursor.at;
        cursor.blanks();
        let action =
            (!cursor.eat("|")).then(|| Action::read(cursor, pattern.is_none(), meter)).transpose()?;
        let conditions =
            if conditions.is_empty() && pattern.is_some() { self.inclusive.clone() } else { conditions };
        Ok(Rule { span, conditions, pattern, action })
    }
}

/// Passes `%{`, the line that begins with `%}`, and all between.
fn code_block(cursor: &mut Cursor) -> Result<(), Diagnostic> {
    let start = cursor.at;
    let mut is_closed = cursor.line().trim_end().ends_with("%}");
    while !is_closed {
        cursor.peek().ok_or_else(|| cursor.unclosed(start, "%}"))?;
        is_closed = cursor.line().trim_start().starts_with("%}");
    }
    Ok(())
}
