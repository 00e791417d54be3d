//! What an enum's attributes say.

mod rule;
mod settings;
mod values;

use proc_macro::{Ident, Span, TokenTree};

pub(crate) use rule::Rule;
pub(crate) use values::{Callback, Text};

use crate::item::{Enum, Fields, Variant};
use crate::mistakes::Mistakes;
use crate::tokens::Cursor;

/// The tokens of a type or a path.
pub(crate) type Trees = Vec<TokenTree>;

#[derive(Default)]
pub(crate) struct Declaration<'a> {
    pub(crate) rules: Vec<Rule<'a>>,
    pub(crate) subpatterns: Vec<(Ident, Text)>,
    pub(crate) types: Vec<(Ident, Trees)>,
    pub(crate) extras: Option<Trees>,
    pub(crate) error: Option<(Trees, Option<Callback>)>,
    pub(crate) crate_path: Option<Trees>,
    utf8: Option<bool>,
    /// The name of the source's lifetime, or `None` inside for a new one.
    pub(crate) lifetime: Option<Option<Ident>>,
    export_dir: Option<Text>,
}

impl<'a> Declaration<'a> {
    pub(crate) fn read(item: &'a Enum, mistakes: &mut Mistakes) -> Self {
        let mut declaration = Self::default();
        for attribute in &item.attributes {
            let mut cursor = Cursor::inside(attribute);
            if name(&mut cursor) == "logos" {
                match cursor.group() {
                    Some(list) => declaration.read_settings(&mut Cursor::inside(&list), mistakes),
                    None => mistakes.report(
                        attribute.span(),
                        "`logos` needs settings",
                        r#"write `#[logos(skip " ")]`"#,
                    ),
                }
            }
        }
        item.variants.iter().for_each(|variant| declaration.read_variant(variant, mistakes));
        declaration
    }

    fn read_variant(&mut self, variant: &'a Variant, mistakes: &mut Mistakes) {
        let first = self.rules.len();
        for attribute in &variant.attributes {
            let mut cursor = Cursor::inside(attribute);
            match &*name(&mut cursor) {
                name @ ("token" | "regex") => match cursor.group() {
                    Some(list) => {
                        self.rules.extend(Rule::read(&list, name == "regex", Some(variant), mistakes))
                    }
                    None => {
                        let help = format!("write `#[{name}(\"…\")]`");
                        mistakes.report(
                            attribute.span(),
                            &format!("`{name}` needs a string in brackets"),
                            &help,
                        );
                    }
                },
                "error" if cursor.is_over() => mistakes.report(
                    attribute.span(),
                    "no variant stands for errors: unmatched input is an `Err`",
                    "remove this, and give errors a type with `#[logos(error = …)]`",
                ),
                _ => {}
            }
        }
        if let (Fields::Other(span), true) = (variant.fields, self.rules.len() > first) {
            self.rules.truncate(first);
            let message = "a variant with a pattern has no data or one unnamed field";
            mistakes.report(span, message, "put its data in one tuple or struct");
        }
    }

    pub(crate) fn reads_bytes(&self) -> bool {
        self.utf8 == Some(false)
    }

    #[cfg(feature = "debug")]
    pub(crate) fn export_dir(&self) -> Option<&Text> {
        self.export_dir.as_ref()
    }
}

/// Reads the first word of an attribute. A longer path is another macro's.
fn name(cursor: &mut Cursor) -> String {
    let name = cursor.ident().filter(|_| !cursor.pass(':'));
    name.as_ref().map(Ident::to_string).unwrap_or_default()
}

/// Gives a setting its value, unless it has one.
fn set_once<T>(setting: &mut Option<T>, value: T, name: &str, span: Span, mistakes: &mut Mistakes) {
    match setting {
        Some(_) => mistakes.report(span, &format!("`{name}` is given twice"), "remove one"),
        None => *setting = Some(value),
    }
}
