//! From a flex file to a spec.

mod action;
mod kinds;
mod losses;
mod write;

use nerode_automata::{Limits, Meter};
use nerode_lexer::Lexer;
use nerode_text::{Diagnostic, Error, Source, naming_source};

use crate::Options;
use crate::read::{Definitions, File, with_line_feeds};

/// A flex file as a spec, and what the spec lacks.
///
/// ```
/// # use nerode_flex::FlexImport;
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
        let meter = &mut Meter::new(limits);
        let text = with_line_feeds(source, meter).map_err(|error| fail(error.into()))?;
        let file =
            File::read(Definitions::by_name(&text, source), Options::default(), meter).map_err(fail)?;
        let (spec, mut warnings) = write::spec(file, source, meter).map_err(fail)?;
        drop(text);
        warnings.sort_by_key(|warning| warning.span().map(|span| span.start));
        let mut warnings: Vec<_> = warnings.into_iter().map(|one| one.in_source(source)).collect();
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
