//! The settings in `#[logos(…)]`.

use proc_macro::{Group, Ident, TokenTree};

use super::values::{self, Callback};
use super::{Declaration, Rule, Trees, set_once};
use crate::mistakes::Mistakes;
use crate::tokens::{Cursor, Grammar, is_punct};

const SETTINGS: [&str; 9] =
    ["skip", "subpattern", "extras", "error", "utf8", "type", "lifetime", "crate", "export_dir"];

impl Declaration<'_> {
    pub(super) fn read_settings(&mut self, cursor: &mut Cursor, mistakes: &mut Mistakes) {
        values::list(cursor, &mut |cursor| self.read_setting(cursor, mistakes));
    }

    fn read_setting(&mut self, cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<()> {
        let (span, name) = (cursor.span(), cursor.word().unwrap_or_default());
        cursor.take();
        match &*name {
            "skip" => self.rules.push(match cursor.group() {
                Some(list) => Rule::read(&list, true, None, mistakes)?,
                None if cursor.pass('=') => {
                    return mistakes.add(span, "`skip` takes no `=`", r#"write `skip "…"`"#);
                }
                None => {
                    let text = values::text(cursor, mistakes)?;
                    // logos passes over whatever follows, and nothing that it compiles may fail here.
                    if cursor.word().is_none_or(|next| !SETTINGS.contains(&&*next)) {
                        cursor.until_comma(Grammar::Expression);
                    }
                    Rule::new(text, true, None)
                }
            }),
            "subpattern" => {
                self.subpatterns.push((defined(cursor, &name, mistakes)?, values::text(cursor, mistakes)?))
            }
            "type" => self.types.push((defined(cursor, &name, mistakes)?, values::trees(cursor, mistakes)?)),
            "error" if matches!(cursor.peek(0), Some(TokenTree::Group(_))) => {
                set_once(&mut self.error, error(&cursor.group()?, mistakes)?, &name, span, mistakes)
            }
            "source" => {
                let help = "remove this for `str`, or write `utf8 = false` for `[u8]`";
                return mistakes.add(span, "a source is `str` or `[u8]`", help);
            }
            other if !SETTINGS.contains(&other) => return values::unknown(other, span, &SETTINGS, mistakes),
            name => {
                values::equals(cursor, name, mistakes)?;
                match name {
                    "extras" => {
                        set_once(&mut self.extras, values::trees(cursor, mistakes)?, name, span, mistakes)
                    }
                    "error" => set_once(
                        &mut self.error,
                        (values::trees(cursor, mistakes)?, None),
                        name,
                        span,
                        mistakes,
                    ),
                    "utf8" => set_once(&mut self.utf8, values::flag(cursor, mistakes)?, name, span, mistakes),
                    "lifetime" => {
                        set_once(&mut self.lifetime, lifetime(cursor, mistakes)?, name, span, mistakes)
                    }
                    "crate" => self.crate_path = Some(values::trees(cursor, mistakes)?),
                    _ => self.export_dir = Some(values::text(cursor, mistakes)?),
                }
            }
        }
        Some(())
    }
}

/// Reads the name and `=` of a definition.
fn defined(cursor: &mut Cursor, setting: &str, mistakes: &mut Mistakes) -> Option<Ident> {
    let Some(name) = cursor.ident() else {
        return mistakes.add(
            cursor.span(),
            &format!("`{setting}` needs a name"),
            &format!("write `{setting} name = …`"),
        );
    };
    values::equals(cursor, &format!("{setting} {name}"), mistakes).map(|()| name)
}

fn lifetime(cursor: &mut Cursor, mistakes: &mut Mistakes) -> Option<Option<Ident>> {
    let span = cursor.span();
    match (cursor.pass('\''), cursor.ident()) {
        (true, name @ Some(_)) => Some(name),
        (false, Some(word)) if word.to_string() == "none" => Some(None),
        _ => mistakes.add(span, "a lifetime belongs here", "write one of the enum's, or `none`"),
    }
}

fn error(list: &Group, mistakes: &mut Mistakes) -> Option<(Trees, Option<Callback>)> {
    let mut cursor = Cursor::inside(list);
    let (error_type, mut callback) = (values::trees(&mut cursor, mistakes)?, None);
    values::list(&mut cursor, &mut |cursor| {
        let span = cursor.span();
        if let Some(name) = cursor.word().filter(|_| is_punct(cursor.peek(1), '=')) {
            if name != "callback" {
                return values::unknown(&name, span, &["callback"], mistakes);
            }
            cursor.take();
            cursor.take();
        }
        set_once(&mut callback, values::callback(cursor, mistakes)?, "callback", span, mistakes);
        Some(())
    });
    Some((error_type, callback))
}
