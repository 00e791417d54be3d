//! From a flex file to a spec.

mod action;
mod pattern;
mod sections;
mod write;

use nerode_automata::{LimitError, Limits, Meter};
use nerode_text::{Diagnostic, Error, Source, naming_source};

use crate::Lexer;

/// A warning with its texts, in the list where it is found and in that of the whole file.
const BYTES_PER_WARNING: usize = 600;

/// Counts warnings, which a few bytes of a file are enough to cause.
fn hold_warnings(count: usize, meter: &mut Meter) -> Result<(), LimitError> {
    meter.spend(count.saturating_mul(BYTES_PER_WARNING / 4));
    meter.hold(count.saturating_mul(BYTES_PER_WARNING))
}

/// A flex file as a spec, and what the spec lacks.
///
/// ```
/// # use nerode_lexer::FlexImport;
/// # use nerode_automata::Limits;
/// # use nerode_text::{Error, Source};
/// let source = Source::new("scan.l", "%%\n[[:digit:]]+  return NUMBER;\n");
/// let import = FlexImport::new(&source, &Limits::default())?;
/// assert!(import.spec().contains("name = \"NUMBER\""));
/// assert!(import.warnings().is_empty());
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FlexImport {
    spec: String,
    warnings: Vec<Diagnostic>,
}

impl FlexImport {
    /// Translates a flex file, and makes sure that the result compiles.
    pub fn new(source: &Source, limits: &Limits) -> Result<Self, Error> {
        let fail = |error| naming_source(Error::new(vec![error], source), source);
        // Carriage returns alone end the lines of old files. The change moves nothing.
        let (text, meter) = (source.text(), &mut Meter::new(limits));
        meter.spend(text.len().saturating_mul(8));
        meter.hold(text.len()).map_err(|error| fail(error.into()))?;
        let text = if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") };
        let file = sections::File::read(&text, meter).map_err(fail)?;
        let (spec, mut warnings) = write::spec(file, source, meter).map_err(fail)?;
        drop(text);
        warnings.sort_by_key(|warning| warning.span().map(|span| span.start));
        let mut warnings: Vec<_> =
            source.encoding_warning().into_iter().chain(warnings).map(|one| one.in_source(source)).collect();
        match Lexer::from_source(&Source::new(format!("{}, as a spec", source.name()), &spec), limits) {
            Err(error) if error.limit().is_none() => return Err(error),
            Err(error) => warnings.push(
                Diagnostic::warning("the spec does not compile within the limits")
                    .note(error.diagnostics()[0].message())
                    .help("run `nerode check` on it to see the cause"),
            ),
            Ok(_) => {}
        }
        Ok(Self { spec, warnings })
    }

    /// The spec, in TOML.
    pub fn spec(&self) -> &str {
        &self.spec
    }

    /// Whatever could not be carried over, each with its place.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

/// A place in the file.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text.as_bytes())
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// The run of bytes that pass a test, which must treat all non-ASCII bytes alike.
    fn run(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        self.at += self.rest().iter().take_while(|&&byte| test(byte)).count();
        self.text.get(start..self.at).unwrap_or_default()
    }

    fn blanks(&mut self) -> bool {
        !self.run(|byte| byte == b' ' || byte == b'\t').is_empty()
    }

    fn name(&mut self) -> &'a str {
        let is_name = self.peek().is_some_and(|byte| byte.is_ascii_alphabetic() || byte == b'_');
        self.run(|byte| is_name && (byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-'))
    }

    fn is_at_line_end(&self) -> bool {
        matches!(self.peek(), None | Some(b'\n' | b'\r'))
    }

    /// The rest of the line. The cursor moves to the next one.
    fn line(&mut self) -> &'a str {
        let line = self.run(|byte| byte != b'\n' && byte != b'\r');
        self.eat("\r");
        self.eat("\n");
        line
    }

    /// Moves past the `end` of something that opened at `start`.
    fn pass(&mut self, end: &str, start: usize) -> Result<(), Diagnostic> {
        let found = self.rest().windows(end.len()).position(|window| window == end.as_bytes());
        self.at += found.ok_or_else(|| self.unclosed(start, end))? + end.len();
        Ok(())
    }

    fn unclosed(&self, start: usize, end: &str) -> Diagnostic {
        self.error(start, "this is never closed").help(format!("add `{end}`"))
    }

    /// An error at the character that holds the byte `at`.
    fn error(&self, at: usize, message: impl Into<String>) -> Diagnostic {
        let start = (0..=at).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        let length = self.text[start..].chars().next().map_or(0, char::len_utf8);
        Diagnostic::error(message).at(start..start + length)
    }
}
