//! The first section: definitions, directives and code.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Span};

use super::{Cursor, File, code};
use crate::hold_warnings;

/// An entry in a table of names, without its text.
const BYTES_PER_NAME: usize = 96;

impl<'a> File<'a> {
    pub(super) fn declarations(
        &mut self,
        cursor: &mut Cursor<'a>,
        meter: &mut Meter,
    ) -> Result<(), Diagnostic> {
        while !cursor.eat("%%") {
            let start = cursor.at;
            if cursor.peek().is_none() {
                return Err(cursor
                    .error(start, "the file has no rules")
                    .help("put `%%` on a line before them"));
            } else if cursor.sees("%{") {
                let span = code::block(cursor, false)?;
                self.add_code(span, meter)?;
                continue;
            } else if cursor.eat("%top") {
                let span = code::action(cursor)?;
                let block = &self.text[span.clone()];
                let inside = block.find('{').zip(block.rfind('}')).filter(|(open, close)| open < close);
                meter.hold(size_of::<Span>())?;
                self.top.extend(inside.map(|(open, close)| span.start + open + 1..span.start + close));
            } else if cursor.eat("%") {
                self.directive(cursor, meter)?;
            } else if cursor.blanks() | cursor.sees("/*") {
                if cursor.eat("/*") {
                    cursor.pass("*/", cursor.at - 2)?;
                }
                cursor.line();
                self.add_code(start..cursor.at, meter)?;
                continue;
            } else if cursor.eat("#") {
                self.origin(cursor, meter)?;
                continue;
            } else if !cursor.is_at_line_end() {
                self.definition(cursor, meter)?;
                continue;
            }
            cursor.line();
        }
        cursor.line();
        Ok(())
    }

    /// Lines in a row stay together, since a comment or a macro may go on from one to the next.
    fn add_code(&mut self, span: Span, meter: &mut Meter) -> Result<(), LimitError> {
        match self.prologue.last_mut() {
            Some(last) if self.text[last.end..span.start].trim_start().is_empty() => last.end = span.end,
            _ => self.prologue.push(span),
        }
        meter.hold(size_of::<Span>())
    }

    fn definition(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), Diagnostic> {
        let (start, name) = (cursor.at, cursor.name());
        cursor.blanks();
        if name.is_empty() || cursor.is_at_line_end() {
            return Err(cursor
                .error(start, "expected a definition")
                .help("write a name and a pattern, or put `%%` before the rules"));
        }
        let at = cursor.at;
        meter.hold(BYTES_PER_NAME)?;
        if self
            .definitions
            .spans
            .insert(name, at..at + cursor.line().trim_end_matches([' ', '\t']).len())
            .is_some()
        {
            let fault = Diagnostic::error(format!("`{name}` is defined twice")).at(start..start + name.len());
            self.add_fault(fault.help("remove one, or join them with `|`"), meter)?;
        }
        Ok(())
    }

    /// Reads a line after `#`, which flex takes only as `#line`.
    fn origin(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), LimitError> {
        let start = cursor.at - 1;
        cursor.blanks();
        let is_origin = cursor.eat("line") && cursor.blanks();
        let number = cursor.run(|byte| byte.is_ascii_digit()).parse::<u32>().ok().filter(|_| is_origin);
        let name = cursor.line().trim().strip_prefix('"').and_then(|name| name.strip_suffix('"'));
        let Some(number) = number else {
            let fault = cursor.error(start, "C's directives cannot stand here");
            return self.add_fault(fault.help("put this between `%{` and `%}`"), meter);
        };
        let name = name.or(self.origins.last().and_then(|origin| origin.2));
        self.origins.push((cursor.at, number as usize, name));
        meter.hold(BYTES_PER_NAME)
    }

    fn directive(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), LimitError> {
        self.stray_character(*cursor, meter)?;
        let (start, kind) = (cursor.at - 1, cursor.name().to_ascii_lowercase());
        match kind.trim_end_matches(|last: char| last.is_ascii_digit()) {
            "array" | "pointer" => self.options.force("array", kind == "array"),
            // AT&T lex had to be told the sizes of its tables.
            "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" => {}
            _ if kind == "option" || kind.starts_with(['s', 'x']) => {
                while (cursor.blanks(), !cursor.is_at_line_end() && !cursor.sees("/*")).1 {
                    if kind == "option" {
                        self.option(cursor, meter)?;
                    } else {
                        self.condition(cursor, kind.starts_with('s'), meter)?;
                    }
                }
            }
            _ => {
                let fault =
                    Diagnostic::error(format!("flex has no directive `%{kind}`")).at(start..cursor.at);
                self.add_fault(
                    fault.help("write `%option`, `%s`, `%x`, `%top`, `%array` or `%pointer`"),
                    meter,
                )?;
            }
        }
        Ok(())
    }

    fn condition(
        &mut self,
        cursor: &mut Cursor<'a>,
        is_inclusive: bool,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        let (at, name) = (cursor.at, cursor.run(|byte| !b" \t\r\n".contains(&byte)));
        // A condition has its name in this table, and later as a mode and as a variant.
        meter.hold(3 * (BYTES_PER_NAME + name.len()))?;
        let is_new = self.add_condition(name, is_inclusive);
        if (Cursor { text: name, at: 0 }).name() != name {
            let fault = Diagnostic::error("this is no name for a start condition").at(at..cursor.at);
            return self
                .add_fault(fault.help("use letters, digits and `_`, with spaces between names"), meter);
        } else if !is_new {
            let warning = Diagnostic::warning(format!("the start condition `{name}` is declared twice"));
            self.warnings.push(warning.at(at..cursor.at).help("remove one"));
            hold_warnings(1, meter)?;
        }
        Ok(())
    }

    fn option(&mut self, cursor: &mut Cursor<'a>, meter: &mut Meter) -> Result<(), LimitError> {
        let (start, name) = (cursor.at, cursor.run(|byte| !b" \t\r\n=".contains(&byte)).to_ascii_lowercase());
        let mut ahead = *cursor;
        ahead.blanks();
        let outcome =
            if ahead.eat("=") {
                ahead.blanks();
                let is_opened = ahead.eat("\"");
                let value =
                    ahead.run(|byte| !b"\"\r\n".contains(&byte) && (is_opened || !b" \t".contains(&byte)));
                let is_quoted = is_opened && ahead.eat("\"");
                *cursor = ahead;
                match is_quoted {
                    true => self.options.set(&name, value),
                    false => Err(Diagnostic::error("an option's value stands in quotes")
                        .help("write `name=\"value\"`")),
                }
            } else {
                self.options.switch(&name)
            };
        // A mistake is compared with every name.
        meter.spend(if outcome.is_err() { 2_000 * name.len() } else { 500 });
        meter.check(0, 0)?;
        outcome.or_else(|fault| self.add_fault(fault.at(start..cursor.at), meter))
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
}
