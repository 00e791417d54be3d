//! JSON values that know their place in the file, and are parsed only when asked for.

use nerode_automata::Meter;

use nerode_text::{Diagnostic, Source, Span, closest, list, quoted, span_of};
use serde_core::de::Deserialize;
use serde_json::value::RawValue;

use crate::counting::{BYTES_PER_NAME, admit_text};

/// A value in a JSON file.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    source: &'a Source,
    text: &'a str,
}

/// An object in a JSON file.
pub struct Object<'a> {
    whole: Value<'a>,
    /// Each key, where it stands, and its value.
    pub(crate) members: Vec<(String, Span, Value<'a>)>,
}

impl<'a> Value<'a> {
    /// The one value that a file holds.
    pub fn parse(source: &'a Source, meter: &mut Meter) -> Result<Self, Diagnostic> {
        let text = source.text();
        // Each level of lists is scanned once more, and the parser keeps a byte for each open bracket.
        meter.spend(text.len());
        meter.check(0, text.bytes().filter(|byte| b"[{".contains(byte)).count())?;
        let raw: &RawValue = serde_json::from_str(text).map_err(|error| {
            let line: usize =
                text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let near = (line + error.column().saturating_sub(1)).min(text.len());
            let at = (0..=near).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            let message = error.to_string();
            Diagnostic::error(format!(
                "this is not valid JSON: {}",
                message.split(" at line").next().unwrap_or_default()
            ))
            .at(at..at)
            .help("JSON has double quotes, no comments, and commas only between items")
        })?;
        Ok(Self { source, text: raw.get() })
    }

    /// Its first line.
    pub(crate) fn span(self) -> Span {
        span_of(self.source, self.text.split(['\n', '\r']).next().unwrap_or(self.text))
    }

    /// Its first character, which tells its kind.
    pub(crate) fn opener(self) -> char {
        self.text.chars().next().unwrap_or(' ')
    }

    /// A string's value, or the text of a number.
    pub(crate) fn scalar(self, what: &str, meter: &mut Meter) -> Result<String, Diagnostic> {
        if self.opener().is_ascii_digit() || self.opener() == '-' {
            return admit_text(self.text, meter).map(|()| self.text.to_owned()).map_err(Diagnostic::from);
        }
        self.get(what, meter)
    }

    /// The error for a value of the wrong kind.
    pub fn must_be(self, what: &str) -> Diagnostic {
        Diagnostic::error(format!("this must be {what}")).at(self.span())
    }

    /// A string, a number or the like.
    pub fn get<T: Deserialize<'a>>(self, what: &str, meter: &mut Meter) -> Result<T, Diagnostic> {
        admit_text(self.text, meter)?;
        serde_json::from_str(self.text).map_err(|_| self.must_be(what))
    }

    /// The values between the brackets, keys included, one at a time. The text is known to be valid.
    fn parts(self, opener: char, what: &str) -> Result<impl Iterator<Item = Self> + use<'a>, Diagnostic> {
        let mut rest = self.text.strip_prefix(opener).ok_or_else(|| self.must_be(what))?;
        Ok(std::iter::from_fn(move || {
            rest = rest.trim_start_matches([' ', '\t', '\n', '\r', ',', ':']);
            if rest.starts_with([']', '}']) {
                return None;
            }
            let text = <&RawValue>::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok()?.get();
            rest = &rest[text.len()..];
            Some(Self { text, ..self })
        }))
    }

    /// The items, if it is a list.
    pub fn items(self) -> Result<impl Iterator<Item = Self> + use<'a>, Diagnostic> {
        self.parts('[', "a list")
    }

    /// The members, if it is an object.
    pub fn object(self, meter: &mut Meter) -> Result<Object<'a>, Diagnostic> {
        let (mut members, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        let mut parts = self.parts('{', "an object")?;
        while let Some((key, value)) = parts.next().zip(parts.next()) {
            let name: String = key.get("a string", meter)?;
            meter.hold(BYTES_PER_NAME + 2 * name.len())?;
            if !seen.insert(name.clone()) {
                return Err(Diagnostic::error(format!("the key {} is given twice", quoted(&name)))
                    .at(key.span())
                    .help("keep one"));
            }
            members.push((name, key.span(), value));
        }
        Ok(Object { whole: self, members })
    }
}

impl<'a> Object<'a> {
    /// The value of a key, if it is there.
    pub fn optional(&self, key: &str) -> Option<Value<'a>> {
        self.members.iter().find(|member| member.0 == key).map(|member| member.2)
    }

    /// The value of a key, or an error that it is missing.
    pub fn required(&self, key: &str) -> Result<Value<'a>, Diagnostic> {
        self.optional(key)
            .ok_or_else(|| Diagnostic::error(format!("the key \"{key}\" is missing")).at(self.whole.span()))
    }

    /// A list of numbers, strings and such lists, which counts as held.
    pub fn or_empty<T: Deserialize<'a>>(
        &self,
        key: &str,
        what: &str,
        meter: &mut Meter,
    ) -> Result<Vec<T>, Diagnostic> {
        let Some(value) = self.optional(key) else { return Ok(Vec::new()) };
        // An item takes at least a word, and a list or a string three.
        let bytes = |byte: u8| match byte {
            b',' => 8,
            b'[' => 24,
            b'"' => 12,
            _ => 1,
        };
        meter.spend(value.text.len().saturating_mul(2));
        meter.hold(value.text.bytes().map(bytes).fold(0, usize::saturating_add))?;
        serde_json::from_str(value.text).map_err(|_| value.must_be(what))
    }

    /// Checks the keys `format` and `version`, and that no key is unknown.
    pub fn check_head(
        &self,
        format: &str,
        newest: u32,
        keys: &[&str],
        meter: &mut Meter,
    ) -> Result<(), Diagnostic> {
        let help = format!("such a file begins with {{\"format\": \"{format}\", \"version\": {newest},");
        let (name, version) =
            (self.required("format").map_err(|error| error.help(&help))?, self.required("version"));
        if name.get::<String>("a string", meter)? != format {
            return Err(name.must_be(&quoted(format)));
        }
        let version = version.map_err(|error| error.help(&help))?;
        if !(1..=newest).contains(&version.get("a whole number", meter)?) {
            let error = Diagnostic::error(format!(
                "this Nerode reads the format up to version {newest}, and not {}",
                version.text
            ));
            return Err(error.at(version.span()).help("install a newer Nerode"));
        }
        let is_known = |key: &str| keys.contains(&key) || ["format", "version", "$schema"].contains(&key);
        let Some((key, span, _)) = self.members.iter().find(|member| !is_known(&member.0)) else {
            return Ok(());
        };
        let help = match closest(key, keys.iter().copied()) {
            Some(near) => format!("did you mean \"{near}\"?"),
            None => format!("the keys are {}", list(keys, "and")),
        };
        Err(Diagnostic::error(format!("the key {} is unknown", quoted(key))).at(span.clone()).help(help))
    }
}
