//! The arguments of `token`, `regex` and `skip`.

use proc_macro::{Group, TokenTree};

use super::set_once;
use super::values::{self, Callback, Text};
use crate::item::Variant;
use crate::mistakes::Mistakes;
use crate::tokens::{Cursor, is_punct};

const ARGUMENTS: [&str; 4] = ["priority", "callback", "ignore", "allow_greedy"];

pub(crate) struct Rule<'a> {
    /// A rule without one skips.
    pub(crate) variant: Option<&'a Variant>,
    pub(crate) text: Text,
    pub(crate) is_regex: bool,
    pub(crate) callback: Option<Callback>,
    pub(crate) priority: Option<usize>,
    pub(crate) ignores_case: bool,
    pub(crate) allows_greedy: Option<bool>,
}

impl<'a> Rule<'a> {
    pub(super) fn new(text: Text, is_regex: bool, variant: Option<&'a Variant>) -> Self {
        Self {
            variant,
            text,
            is_regex,
            callback: None,
            priority: None,
            ignores_case: false,
            allows_greedy: None,
        }
    }

    pub(super) fn read(
        list: &Group,
        is_regex: bool,
        variant: Option<&'a Variant>,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let mut cursor = Cursor::inside(list);
        let mut rule = Self::new(values::text(&mut cursor, mistakes)?, is_regex, variant);
        if !cursor.is_over() && !cursor.pass(',') {
            return mistakes.add(
                cursor.span(),
                "the string is followed by something else",
                "put a comma between them",
            );
        }
        values::list(&mut cursor, &mut |cursor| rule.read_argument(cursor, mistakes))?;
        Some(rule)
    }

    fn read_argument(&mut self, cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<()> {
        let (span, has_list) = (cursor.span(), matches!(cursor.peek(1), Some(TokenTree::Group(_))));
        let name =
            cursor.word().filter(|name| is_punct(cursor.peek(1), '=') || (has_list && name == "ignore"));
        if name.is_some() {
            cursor.take();
            cursor.pass('=');
        }
        match name.as_deref().unwrap_or("callback") {
            name @ "callback" => {
                set_once(&mut self.callback, values::callback(cursor, mistakes)?, name, span, mistakes)
            }
            name @ "priority" => {
                set_once(&mut self.priority, values::number(cursor, mistakes)?, name, span, mistakes)
            }
            name @ "allow_greedy" => {
                set_once(&mut self.allows_greedy, values::flag(cursor, mistakes)?, name, span, mistakes)
            }
            "ignore" => {
                let flags = cursor.group().map(|flags| flags.stream().to_string()).unwrap_or_default();
                if flags.is_empty() || flags.split_terminator(',').any(|flag| flag.trim() != "case") {
                    let help = "write `ignore(case)`, which in a byte string is for ASCII alone";
                    return mistakes.add(span, "only the case can be ignored", help);
                }
                self.ignores_case = true;
            }
            other => return values::unknown(other, span, &ARGUMENTS, mistakes),
        }
        Some(())
    }

    /// What a message calls it.
    pub(crate) fn owner(&self) -> String {
        self.variant.map_or("a `skip`".to_owned(), |variant| format!("`{}`", variant.name))
    }
}
