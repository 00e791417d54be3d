//! What a spec can say of a rule's C code.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Span};

use crate::hold_warnings;
use crate::read::Cursor;
use crate::read::code::{is_word, token};

/// What changes the scanning itself, and what to do instead.
const UNSUPPORTED: [(&str, &str); 8] = [
    ("yyless", "put what is given back into `followed_by`"),
    ("yymore", "match the whole token in one rule, or join the tokens in the caller"),
    ("REJECT", "use `except`, or decide in the caller"),
    ("unput", "put what is given back into `followed_by`"),
    ("input", "use a mode, or let the caller `advance`"),
    ("yyinput", "use a mode, or let the caller `advance`"),
    ("yyterminate", "stop in the caller"),
    ("yy_set_bol", "use a mode"),
];
const CONTROL: [&str; 6] = ["if", "else", "switch", "while", "for", "do"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effect<'a> {
    Switch(&'a str),
    Push(&'a str),
    Pop,
}

#[derive(Clone, Copy)]
pub(super) enum Returns<'a> {
    Name(&'a str),
    /// A character constant, without its quotes.
    Character(&'a str),
    /// The token's own first character.
    FirstCharacter,
    /// Anything else, with the last constant in it, as in `return token(PLUS);`.
    Other(Option<&'a str>),
}

#[derive(Default)]
pub(super) struct Action<'a> {
    pub(super) span: Span,
    pub(super) returns: Option<Returns<'a>>,
    pub(super) effect: Option<(Effect<'a>, Span)>,
    /// Whether it does more than return and change the condition.
    pub(super) has_other_code: bool,
    /// Whether it has surely returned, so that the rest never runs.
    has_returned: bool,
    /// Whether it runs at the end of the input, where stopping is what happens anyway.
    is_at_end: bool,
    pub(super) warnings: Vec<Diagnostic>,
}

/// Whether an identifier affects which tokens come.
pub(super) fn steers(word: &str) -> bool {
    ["return", "BEGIN", "yy_push_state", "yy_pop_state"].contains(&word)
        || UNSUPPORTED.iter().any(|(name, _)| *name == word)
}

impl<'a> Action<'a> {
    /// Whether it changes the condition, and then lets the scanner go on.
    pub(super) fn goes_on_elsewhere(&self) -> bool {
        self.effect.is_some() && !self.has_returned
    }

    pub(super) fn read(
        mut cursor: Cursor<'a>,
        is_at_end: bool,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let (start, text) = (cursor.at, cursor.text);
        let (mut action, mut statement) = (Self { is_at_end, ..Self::default() }, Vec::new());
        // The depth at which a condition or a loop began, while it lasts.
        let (mut depth, mut parentheses, mut open_ifs, mut guard) = (0, 0, 0, None);
        while let Some(span) = token(&mut cursor)? {
            let word = &text[span.clone()];
            parentheses += i32::from(word == "(") - i32::from(word == ")");
            match word {
                "\n" => {}
                "#" => {
                    cursor.blanks();
                    let directive = cursor.name();
                    open_ifs += i32::from(directive.starts_with("if")) - i32::from(directive == "endif");
                    cursor.run(|byte| byte != b'\n');
                }
                "{" | "%{" | "}" | "%}" | ";" if word != ";" || parentheses <= 0 => {
                    action.statement(
                        &std::mem::take(&mut statement),
                        guard.is_some() || open_ifs > 0,
                        meter,
                    )?;
                    depth += i32::from(word.ends_with('{')) - i32::from(word.ends_with('}'));
                    guard = guard.filter(|&guard| depth > guard);
                }
                _ => {
                    guard = guard.or(CONTROL.contains(&word).then_some(depth));
                    statement.push((word, span));
                    meter.spend(32);
                    meter.check(0, size_of_val(&statement[..]))?;
                }
            }
        }
        action.statement(&statement, guard.is_some(), meter)?;
        action.span = start..text.len();
        Ok(action)
    }

    fn warn(&mut self, span: &Span, what: &str, help: &str) {
        self.warnings
            .push(Diagnostic::warning(format!("{what} is not carried over")).at(span.clone()).help(help));
    }

    fn statement(
        &mut self,
        tokens: &[(&'a str, Span)],
        is_conditional: bool,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        if self.has_returned {
            return Ok(());
        }
        let mut words = tokens.iter().map(|token| token.0).filter(|word| !matches!(*word, "(" | ")"));
        let stops = matches!(
            [words.next(), words.next(), words.next()],
            [Some("yyterminate"), None, _] | [Some("return"), Some("0" | "YY_NULL"), None]
        );
        if stops && self.is_at_end && !is_conditional {
            self.has_returned = true;
            return Ok(());
        }
        let (mut is_understood, mut counted) = (tokens.is_empty(), self.warnings.len());
        for (at, (word, span)) in tokens.iter().enumerate() {
            hold_warnings(self.warnings.len() - std::mem::replace(&mut counted, self.warnings.len()), meter)?;
            let operands = || {
                let words =
                    tokens[at + 1..].iter().map(|token| token.0).filter(|word| !matches!(*word, "(" | ")"));
                words.take(16).collect::<Vec<_>>()
            };
            let is_call = tokens.get(at + 1).is_some_and(|token| token.0 == "(") || *word == "REJECT";
            if let Some((_, help)) = UNSUPPORTED.iter().find(|(name, _)| name == word && is_call) {
                self.warn(span, &format!("`{word}`"), help);
            }
            let effect = match *word {
                "BEGIN" => Some(Effect::Switch(if let [name] = operands()[..] { name } else { "" })),
                "yy_push_state" => Some(Effect::Push(operands().first().copied().unwrap_or_default())),
                "yy_pop_state" => Some(Effect::Pop),
                "return" => None,
                _ => continue,
            };
            // After a return that depends on a condition, so does everything.
            is_understood = at == 0 && !is_conditional && (effect.is_none() || self.returns.is_none());
            match effect {
                _ if !is_understood => {
                    let help = "split the rule by its patterns, or decide in the caller";
                    self.warn(span, &format!("the condition on this `{word}`"), help)
                }
                Some(_) if self.effect.is_some() => {
                    self.warn(span, "a second change of condition", "change the mode in the caller")
                }
                Some(effect) => self.effect = Some((effect, span.clone())),
                None => {}
            }
            if effect.is_none() {
                (self.returns, self.has_returned) = (Some(returned(&operands())), is_understood);
                if let Some(Returns::Other(_)) = self.returns {
                    is_understood = false;
                    self.warn(
                        span,
                        "this computed value",
                        "check the rule's name, and compute in the caller",
                    );
                }
            }
        }
        self.has_other_code |= !is_understood;
        hold_warnings(self.warnings.len() - counted, meter)
    }
}

/// Such a name is no token's. Other names with `YY` are, such as Bison's `YYEOF`.
fn belongs_to_scanner(name: &str) -> bool {
    name.starts_with("yy") || name.starts_with("YY_") || name == "YYSTATE" || name == "INITIAL"
}

fn returned<'a>(operands: &[&'a str]) -> Returns<'a> {
    match *operands {
        ["yytext", "[", "0", "]"] | ["*", "yytext"] => Returns::FirstCharacter,
        [constant] if constant.starts_with('\'') => {
            constant[1..].strip_suffix('\'').map_or(Returns::Other(None), Returns::Character)
        }
        [name] | [.., "::", name] if is_word(name) && !belongs_to_scanner(name) => Returns::Name(name),
        _ => Returns::Other(operands.iter().copied().rfind(|word| {
            is_word(word)
                && word.starts_with(char::is_uppercase)
                && !word.contains(char::is_lowercase)
                && *word != "NULL"
                && !belongs_to_scanner(word)
        })),
    }
}
