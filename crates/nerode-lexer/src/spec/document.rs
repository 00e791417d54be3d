//! Typed access to a TOML document, with a diagnostic for every value of the wrong shape.

use std::ops::RangeInclusive;

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Excerpt, Severity, Source, Span, closest, list};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

pub(super) type Table<'a> = DeTable<'a>;
type Value<'a> = Spanned<DeValue<'a>>;

/// Nobody reads more errors than this, and each takes far more memory than the text that causes it.
const MOST_ERRORS: usize = 1000;

/// Keys that people bring from other tools, and ours for them.
const SYNONYMS: [(&str, &str); 15] = [
    ("pattern", "regex"),
    ("token", "text"),
    ("literal", "text"),
    ("kind", "name"),
    ("ignore", "skip"),
    ("case_insensitive", "ignore_case"),
    ("lookahead", "followed_by"),
    ("state", "modes"),
    ("states", "modes"),
    ("begin", "switch"),
    ("tokens", "rules"),
    ("definitions", "define"),
    ("eof", "at_end"),
    ("description", "doc"),
    ("comment", "doc"),
];

/// The TOML parser cannot be stopped, so its memory is counted first, from the text. Any mark may be a token and
/// an event, and some begin a table.
fn parser_bytes(byte: u8) -> usize {
    match byte {
        b'{' | b'[' | b'.' => 384,
        b'=' | b',' | b'\\' => 128,
        _ if byte.is_ascii_alphanumeric() || !byte.is_ascii() => 8,
        _ => 48,
    }
}

pub(super) fn parse<'s>(source: &'s Source, meter: &mut Meter) -> Result<Table<'s>, Vec<Diagnostic>> {
    let bytes = source.text().bytes().map(parser_bytes).fold(0, usize::saturating_add);
    // The parser's time goes with its allocations.
    meter.spend(bytes / 8);
    meter
        .check(0, bytes)
        .map_err(|error| vec![Diagnostic::from(error).note(format!("in {}", source.name()))])?;
    let (table, errors) = DeTable::parse_recoverable(source.text());
    let mut diagnostics = Vec::new();
    for error in errors.into_iter().take(MOST_ERRORS) {
        let diagnostic = Diagnostic::error(error.message()).at(error.span().unwrap_or(0..0));
        if !error.message().contains("escape") {
            // After a fault in the structure, further errors are mostly its echoes.
            let line = source
                .text()
                .get(..error.span().map_or(0, |span| span.start))
                .and_then(|before| before.lines().last());
            diagnostics.push(diagnostic.help(
                match line.is_some_and(|line| line.matches('\'').count() >= 2 && line.ends_with('\'')) {
                    true => "a regex with a single quote in it goes between three: '''[^']'''",
                    false => {
                        r#"a spec is a TOML file; a rule looks like `{ name = "Word", regex = '\w+' },`"#
                    }
                },
            ));
            break;
        }
        diagnostics
            .push(diagnostic.help("put a regex in single quotes, where a backslash is just a backslash"));
    }
    if diagnostics.is_empty() { Ok(table.into_inner()) } else { Err(diagnostics) }
}

pub(super) struct Reader<'s> {
    pub(super) source: &'s Source,
    pub(super) meter: Meter,
    pub(super) diagnostics: Vec<Diagnostic>,
}

impl<'s> Reader<'s> {
    pub(super) fn new(source: &'s Source, meter: Meter) -> Self {
        Self { source, meter, diagnostics: source.encoding_warning().into_iter().collect() }
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        // Past the limit, one error is still kept, so that a faulty spec never passes.
        let is_first_error = || diagnostic.severity() == Severity::Error && !self.has_errors();
        if self.diagnostics.len() < MOST_ERRORS || is_first_error() {
            self.diagnostics.push(diagnostic);
        }
    }

    pub(super) fn has_errors(&self) -> bool {
        self.diagnostics.iter().rev().any(|diagnostic| diagnostic.severity() == Severity::Error)
    }

    /// Reports the keys that are not `known`. Returns the known keys that they seem to mean.
    pub(super) fn check_keys(&mut self, table: &Table<'_>, known: &[&'static str]) -> Vec<&'static str> {
        let mut meant = Vec::new();
        for key in table.keys().filter(|key| !known.contains(&key.get_ref().as_ref())) {
            let name: &str = key.get_ref();
            let synonym =
                SYNONYMS.iter().find(|pair| pair.0 == name && known.contains(&pair.1)).map(|pair| pair.1);
            let near = synonym.or_else(|| closest(name, known.iter().copied()));
            let help = match near {
                Some(near) => format!("did you mean `{near}`?"),
                None if name == "priority" => {
                    "the longest match wins, then the earlier rule: move the rule instead".to_owned()
                }
                None => format!(
                    "the keys here are {}",
                    list(
                        known.iter().filter(|key| !key.starts_with('$')).map(|key| format!("`{key}`")),
                        "and"
                    )
                ),
            };
            meant.extend(near);
            self.report(Diagnostic::error(format!("unknown key `{name}`")).at(key.span()).help(help));
        }
        meant
    }

    fn expect<T>(&mut self, found: Option<T>, value: &Value<'_>, key: &str, wanted: &str) -> Option<T> {
        if found.is_none() {
            self.report(Diagnostic::error(format!("`{key}` must be {wanted}")).at(value.span()));
        }
        found
    }

    pub(super) fn string(&mut self, table: &Table<'_>, key: &str) -> Option<Excerpt> {
        let value = table.get(key)?;
        self.expect(self.excerpt(value), value, key, "a string in quotes")
    }

    pub(super) fn flag(&mut self, table: &Table<'_>, key: &str) -> bool {
        let read = |value: &Value<'_>| {
            self.expect(value.get_ref().as_bool(), value, key, "`true` or `false`, without quotes")
        };
        table.get(key).and_then(read).unwrap_or(false)
    }

    pub(super) fn integer(
        &mut self,
        table: &Table<'_>,
        key: &str,
        range: RangeInclusive<usize>,
    ) -> Option<usize> {
        let value = table.get(key)?;
        let number = value
            .get_ref()
            .as_integer()
            .and_then(|number| usize::from_str_radix(number.as_str(), number.radix()).ok());
        let wanted = format!("a whole number from {} to {}", range.start(), range.end());
        self.expect(number.filter(|number| range.contains(number)), value, key, &wanted)
    }

    /// A list of strings. One string stands for a list of one.
    pub(super) fn strings(&mut self, table: &Table<'_>, key: &str) -> Option<Vec<Excerpt>> {
        let value = table.get(key)?;
        let items = value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| items);
        Some(
            items
                .iter()
                .filter_map(|item| self.expect(self.excerpt(item), item, key, "a list of strings"))
                .collect(),
        )
    }

    pub(super) fn table<'t, 'a>(&mut self, table: &'t Table<'a>, key: &str) -> Option<&'t Table<'a>> {
        let value = table.get(key)?;
        self.expect(value.get_ref().as_table(), value, key, &format!("a table, headed `[{key}]`"))
    }

    pub(super) fn tables<'t, 'a>(&mut self, table: &'t Table<'a>, key: &str) -> Vec<(&'t Table<'a>, Span)> {
        let wanted = format!("a list of tables: `{key} = [{{ … }}, {{ … }}]`, or `[[{key}]]` before each");
        let items =
            table.get(key).and_then(|value| self.expect(value.get_ref().as_array(), value, key, &wanted));
        let read = |item: &'t Value<'a>| {
            Some((self.expect(item.get_ref().as_table(), item, key, &wanted)?, item.span()))
        };
        items.into_iter().flatten().filter_map(read).collect()
    }

    /// A string's value, aligned with its spelling so that errors can point inside it. A line break in
    /// it is a line feed, however the file was saved.
    fn excerpt(&self, value: &Value<'_>) -> Option<Excerpt> {
        let mut decoded = value.get_ref().as_str()?.chars().peekable();
        let spelling = &self.source.text()[value.span()];
        let quotes = if spelling.starts_with("'''") || spelling.starts_with("\"\"\"") { 3 } else { 1 };
        let mut rest = spelling.get(quotes..spelling.len().checked_sub(quotes)?)?;
        if quotes == 3 {
            rest = rest.strip_prefix('\n').or(rest.strip_prefix("\r\n")).unwrap_or(rest);
        }
        let place = |rest: &str| value.span().end - quotes - rest.len();
        let mut excerpt = Excerpt::new("", place(rest));
        while let Some(next) = rest.chars().next() {
            let escape = rest.strip_prefix('\\').filter(|_| spelling.starts_with('"'));
            if let Some(after) = escape.filter(|after| after.starts_with([' ', '\t', '\r', '\n'])) {
                rest = after.trim_start_matches([' ', '\t', '\r', '\n']);
            } else if let Some(after) = escape {
                excerpt.text.extend(decoded.next());
                let digits =
                    [('x', 2), ('u', 4), ('U', 8)].into_iter().find(|pair| after.starts_with(pair.0));
                rest = after.get(1 + digits.map_or(0, |pair| pair.1)..)?;
            } else if next == '\r' {
                decoded.next_if_eq(&'\r');
                rest = &rest[1..];
            } else {
                excerpt.text.extend(decoded.next());
                rest = &rest[next.len_utf8()..];
                continue;
            }
            excerpt.anchor(excerpt.text.len(), place(rest));
        }
        Some(excerpt)
    }
}
