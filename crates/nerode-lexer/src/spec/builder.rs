//! A spec that is put together in code. It is written out as TOML, and then read as any other.

use std::fmt::{self, Write};

use nerode_automata::Limits;
use nerode_text::{Error, Source, is_visible};

use crate::Lexer;

/// A string in TOML. Single quotes keep a regex as it is, so that an error in it is easy to read.
fn string(text: &str) -> String {
    if text.chars().all(|character| character != '\'' && is_visible(character)) {
        return format!("'{text}'");
    }
    let mut quoted = String::from('"');
    for character in text.chars() {
        let _ = match character {
            '"' | '\\' => write!(quoted, "\\{character}"),
            _ if is_visible(character) => write!(quoted, "{character}"),
            _ => write!(quoted, "\\U{:08X}", u32::from(character)),
        };
    }
    quoted + "\""
}

fn strings(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    format!("[{}]", texts.into_iter().map(|text| string(text.as_ref())).collect::<Vec<_>>().join(", "))
}

/// Keys and their values in TOML. A later value replaces an earlier one.
#[derive(Clone, Debug, Default)]
struct Keys(Vec<(&'static str, String)>);

impl Keys {
    fn set(&mut self, key: &'static str, value: String) {
        self.0.retain(|entry| entry.0 != key);
        self.0.push((key, value));
    }

    fn entries(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|(key, value)| format!("{key} = {value}"))
    }
}

/// Methods that each set the key of their name.
macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) = $value:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(mut self, $($argument: $type)?) -> Self {
            self.keys.set(stringify!($name), $value);
            self
        }
    )*};
}

/// One rule of a [`SpecBuilder`]. Each method sets the key of its name.
#[derive(Clone, Debug)]
#[must_use]
pub struct RuleBuilder {
    keys: Keys,
}

impl RuleBuilder {
    fn new(name: &str, key: &'static str, value: String) -> Self {
        Self { keys: Keys(vec![("name", string(name)), (key, value)]) }
    }

    /// A rule that matches a regex.
    pub fn regex(name: impl AsRef<str>, regex: impl AsRef<str>) -> Self {
        Self::new(name.as_ref(), "regex", string(regex.as_ref()))
    }

    /// A rule that matches a fixed string.
    pub fn text(name: impl AsRef<str>, text: impl AsRef<str>) -> Self {
        Self::new(name.as_ref(), "text", string(text.as_ref()))
    }

    /// A rule that gives an empty token where the input ends.
    pub fn at_end(name: impl AsRef<str>) -> Self {
        Self::new(name.as_ref(), "at_end", true.to_string())
    }

    setters! {
        /// Drops the token.
        skip() = true.to_string();
        /// Folds case in all its patterns.
        ignore_case() = true.to_string();
        /// Adds a regex that must match after the token.
        followed_by(regex: impl AsRef<str>) = string(regex.as_ref());
        /// Takes away the strings of a regex.
        except(regex: impl AsRef<str>) = string(regex.as_ref());
        /// Makes it active in these modes, and not in `main` alone. `"*"` stands for all.
        modes(modes: impl IntoIterator<Item = impl AsRef<str>>) = strings(modes);
        /// Saves the current mode, and enters another.
        push(mode: impl AsRef<str>) = string(mode.as_ref());
        /// Returns to the saved mode.
        pop() = true.to_string();
        /// Replaces the current mode.
        switch(mode: impl AsRef<str>) = string(mode.as_ref());
        /// Describes its kind in the generated enum.
        doc(text: impl AsRef<str>) = string(text.as_ref());
        /// Silences findings and notes on it.
        allow(codes: impl IntoIterator<Item = crate::Code>) = strings(codes.into_iter().map(crate::Code::name));
    }
}

/// A spec that is built in code, as from a list of keywords. It prints as TOML, and errors point into that text.
///
/// ```
/// # use nerode_lexer::{RuleBuilder, SpecBuilder};
/// let keywords = ["Select", "From"].map(|word| RuleBuilder::text(word, word).ignore_case());
/// let spec = SpecBuilder::new()
///     .rules(keywords)
///     .rule(RuleBuilder::regex("Name", r"[a-zA-Z_]\w*"))
///     .rule(RuleBuilder::regex("Space", r"\s+").skip());
/// assert_eq!(spec.compile()?.kind_name(1), "From");
/// # Ok::<(), nerode_text::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SpecBuilder {
    keys: Keys,
    rules: Vec<RuleBuilder>,
    definitions: Vec<String>,
}

impl SpecBuilder {
    /// A spec without rules.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a rule after the others.
    pub fn rule(self, rule: RuleBuilder) -> Self {
        self.rules([rule])
    }

    /// Adds rules after the others.
    pub fn rules(mut self, rules: impl IntoIterator<Item = RuleBuilder>) -> Self {
        self.rules.extend(rules);
        self
    }

    /// Names a regex for `(?&name)`.
    pub fn define(mut self, name: impl AsRef<str>, regex: impl AsRef<str>) -> Self {
        self.definitions.push(format!("{} = {}", string(name.as_ref()), string(regex.as_ref())));
        self
    }

    fn with(mut self, key: &'static str, value: &str) -> Self {
        self.keys.set(key, string(value));
        self
    }

    /// Makes rules match bytes, and not characters: `input = "bytes"`.
    pub fn bytes(self) -> Self {
        self.with("input", "bytes")
    }

    /// Passes over a byte order mark at the start: `bom = "skip"`.
    pub fn skip_bom(self) -> Self {
        self.with("bom", "skip")
    }

    /// Makes one token of each run of characters at which no rule matches: `errors = "merge"`.
    pub fn merge_errors(self) -> Self {
        self.with("errors", "merge")
    }

    setters! {
        /// Sets the kinds that no rule yields.
        kinds(names: impl IntoIterator<Item = impl AsRef<str>>) = strings(names);
        /// Sets the size of the mode stack.
        max_depth(depth: usize) = depth.to_string();
        /// Sets more derives for Rust's `TokenKind`.
        derive(paths: impl IntoIterator<Item = impl AsRef<str>>) = strings(paths);
        /// Sets the attributes of `TokenKind`, such as `repr(u8)`.
        attributes(attributes: impl IntoIterator<Item = impl AsRef<str>>) = strings(attributes);
        /// Silences findings and notes on every rule.
        allow(codes: impl IntoIterator<Item = crate::Code>) = strings(codes.into_iter().map(crate::Code::name));
    }

    /// Compiles it, under the default limits.
    pub fn compile(&self) -> Result<Lexer, Error> {
        Lexer::from_source(&Source::new("spec", self.to_string()), &Limits::default())
    }
}

impl fmt::Display for SpecBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.keys.entries().try_for_each(|entry| writeln!(f, "{entry}"))?;
        writeln!(f, "rules = [")?;
        for rule in &self.rules {
            writeln!(f, "  {{ {} }},", rule.keys.entries().collect::<Vec<_>>().join(", "))?;
        }
        writeln!(f, "]{}", if self.definitions.is_empty() { "" } else { "\n\n[define]" })?;
        self.definitions.iter().try_for_each(|definition| writeln!(f, "{definition}"))
    }
}
