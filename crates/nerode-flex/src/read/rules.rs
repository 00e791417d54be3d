//! The second section: rules, their scopes, and the code among them.

use std::collections::BTreeSet;

use nerode_automata::{Limit, LimitError, Meter};
use nerode_text::{Diagnostic, Span};

use super::{Cursor, File, Pattern, Rule, code};

/// A set of conditions is a tree, which takes so much for its root and for each member.
const BYTES_PER_SET: usize = 112;
const BYTES_PER_MEMBER: usize = 16;

impl<'a> File<'a> {
    pub(super) fn rules(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), Diagnostic> {
        let mut scopes: Vec<(usize, BTreeSet<usize>)> = Vec::new();
        let mut size = 0;
        while cursor.peek().is_some() && !cursor.sees("%%") {
            let is_prologue = self.rules.is_empty() && size == 0;
            let (line_start, is_indented) = (cursor.at, cursor.blanks());
            let start = cursor.at;
            if cursor.sees("%{") {
                let span = code::block(cursor, true)?;
                self.add_loose_code(span, meter)?;
                continue;
            } else if is_indented && (is_prologue || cursor.sees("/*") || cursor.sees("//")) {
                if cursor.eat("/*") {
                    cursor.pass("*/", start)?;
                }
                if is_prologue {
                    cursor.line();
                } else {
                    code::action(cursor)?;
                }
                self.add_loose_code(line_start..cursor.at, meter)?;
                continue;
            } else if !scopes.is_empty() && cursor.eat("}") {
                scopes.pop();
                cursor.blanks();
                if cursor.eat("/*") {
                    cursor.pass("*/", cursor.at - 2)?;
                }
            } else if !cursor.is_at_line_end() {
                let mut conditions = self.condition_list(cursor, meter)?;
                conditions.extend(scopes.last().into_iter().flat_map(|scope| &scope.1));
                let members = 1 + conditions.len().max(self.inclusive.len());
                size += BYTES_PER_MEMBER * members;
                meter.limits().check(Limit::OutputSize, size)?;
                meter.spend(64 * members);
                meter.hold(size_of::<Rule>() + BYTES_PER_SET + BYTES_PER_MEMBER * members)?;
                let mut ahead = *cursor;
                if cursor.at > start && ahead.eat("{") && (ahead.name().is_empty() || !ahead.sees("}")) {
                    scopes.push((cursor.at, conditions));
                    cursor.eat("{");
                    // As in flex, what follows a blank here is code, which never runs.
                    if cursor.blanks() || cursor.sees("/*") {
                        code::action(cursor)?;
                    }
                    continue;
                }
                let rule = self.rule(cursor, start, conditions, meter)?;
                self.rules.push(rule);
            }
            cursor.line();
        }
        if let Some(last) = self.rules.last().filter(|rule| rule.action.is_none()) {
            let error = Diagnostic::error("`|` needs a rule after it").at(last.span.clone());
            return Err(error.help("give this rule an action"));
        }
        scopes.last().map_or(Ok(()), |scope| Err(cursor.unclosed(scope.0, "}")))
    }

    fn add_loose_code(&mut self, span: Span, meter: &mut Meter) -> Result<(), LimitError> {
        match self.loose_code.last_mut() {
            Some((_, last)) if self.text[last.end..span.start].trim_start().is_empty() => last.end = span.end,
            _ => self.loose_code.push((self.rules.len(), span)),
        }
        meter.hold(size_of::<(usize, Span)>())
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
            conditions.insert(self.condition_numbers.get(name).copied().ok_or_else(|| {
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
        let action = (!cursor.eat("|")).then(|| code::action(cursor)).transpose()?;
        if action.is_none() && cursor.blanks() && cursor.eat("/*") {
            cursor.pass("*/", cursor.at - 2)?;
        }
        let conditions =
            if conditions.is_empty() && pattern.is_some() { self.inclusive.clone() } else { conditions };
        Ok(Rule { span, conditions, pattern, action })
    }
}
