//! Errors, warnings and notes as data.

use std::fmt;

use nerode_automata::{Limit, LimitError, sort_by_rank};

use crate::parts::{Parts, Severity};
use crate::{Source, Span};

/// A message about a place in a source. It displays with `file:line:column` and a caret.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(pub(crate) Box<Parts>);

#[doc(hidden)]
impl Diagnostic {
    fn new(severity: Severity, message: String) -> Self {
        let (code, labels, notes, source, limit) = Default::default();
        Self(Box::new(Parts { severity, code, message, labels, notes, source, limit }))
    }

    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message.into())
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message.into())
    }

    pub fn information(message: impl Into<String>) -> Self {
        Self::new(Severity::Note, message.into())
    }

    pub fn with_code(mut self, code: &'static str) -> Self {
        self.0.code = Some(code);
        self
    }

    pub fn at(self, span: Span) -> Self {
        self.label(span, "")
    }

    pub fn label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.0.labels.push((span, text.into()));
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.0.notes.push(text.into());
        self
    }

    pub fn help(self, text: impl AsRef<str>) -> Self {
        self.note(format!("help: {}", text.as_ref()))
    }

    /// Says which source the spans refer to, unless that is known.
    pub fn in_source(mut self, source: &Source) -> Self {
        self.0.source.get_or_insert_with(|| source.clone());
        self
    }
}

impl Diagnostic {
    /// How serious it is.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// The first line, without place or severity.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the source that it points at.
    pub fn span(&self) -> Option<Span> {
        self.0.labels.first().map(|label| label.0.clone())
    }

    /// The text for a terminal, with or without ANSI colours.
    #[cfg(feature = "files")]
    pub fn render(&self, colour: bool) -> String {
        crate::render::render(&self.0, colour)
    }
}

#[cfg(feature = "files")]
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl From<LimitError> for Diagnostic {
    fn from(error: LimitError) -> Self {
        let limit = error.limit();
        let help = format!(
            "raise it with `--max-{}`, or in Rust with `Limits::with(Limit::{limit:?}, …)`",
            limit.name()
        );
        let mut diagnostic = Self::error(error.to_string()).help(help);
        diagnostic.0.limit = Some(limit);
        diagnostic
    }
}

/// One or more errors. Both `Display` and `Debug` print them rendered, so that `unwrap` and `?` in a
/// build script show the place.
#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(not(feature = "files"), derive(Debug))]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
}

impl Error {
    /// Orders diagnostics by place and drops repeats.
    #[doc(hidden)]
    pub fn new(mut diagnostics: Vec<Diagnostic>, source: &Source) -> Self {
        sort_by_rank(&mut diagnostics, |diagnostic| diagnostic.span().map_or(0, |span| span.start + 1));
        diagnostics.dedup();
        Self { diagnostics: diagnostics.into_iter().map(|diagnostic| diagnostic.in_source(source)).collect() }
    }

    /// The errors, and any warnings found along with them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The limit that was reached, if the input has no other fault.
    pub fn limit(&self) -> Option<Limit> {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.severity() == Severity::Error);
        errors.map(|diagnostic| diagnostic.0.limit).reduce(|first, next| next.and(first))?
    }
}

/// Names the file in each limit that points at no place in it.
#[must_use]
pub fn naming_source(mut error: Error, source: &Source) -> Error {
    for Diagnostic(parts) in &mut error.diagnostics {
        if parts.limit.is_some() && parts.labels.is_empty() {
            parts.notes.push(format!("in {}", source.name()));
        }
    }
    error
}

/// Adds advice to the last diagnostic.
#[must_use]
pub fn with_help(mut error: Error, text: &str) -> Error {
    let last = error.diagnostics.pop().map(|last| last.help(text));
    error.diagnostics.extend(last);
    error
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostics: vec![diagnostic] }
    }
}

impl From<LimitError> for Error {
    fn from(error: LimitError) -> Self {
        Diagnostic::from(error).into()
    }
}

#[cfg(feature = "files")]
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rendered: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&rendered.join("\n\n"))
    }
}

#[cfg(feature = "files")]
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

#[cfg(feature = "files")]
impl std::error::Error for Error {}
