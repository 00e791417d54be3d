//! From operands to languages.

use std::ffi::OsStr;

use nerode::formats::{Format, ReadOptions};
use nerode::{Diagnostic, Error, Limits, Regex, RegexOptions, Source, Syntax};
use nerode_formats::{Contents, read_contents};
use nerode_text::plural;

use crate::hints;
use crate::language::Language;
use crate::operands::{Operand, Operands};
use crate::reading::{FileFlags, Reading};
use crate::session::{Outcome, Session};

#[derive(clap::Args)]
pub struct LanguageArgs {
    #[command(flatten)]
    pub operands: Operands,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub files: FileFlags,
}

impl LanguageArgs {
    /// Loads exactly `N` languages, and notes what may be wrong with them.
    pub fn load<const N: usize>(&self, session: &mut Session) -> Outcome<[Language; N]> {
        self.load_without_notes(session).inspect(|languages| self.add_notes(languages, session))
    }

    pub fn load_all(&self, session: &mut Session) -> Outcome<Vec<Language>> {
        self.read_all(session).inspect(|languages| self.add_notes(languages, session))
    }

    /// For a command whose notes depend on its answer.
    pub fn load_without_notes<const N: usize>(&self, session: &mut Session) -> Outcome<[Language; N]> {
        let given = self.operands.0.len();
        let wrong_count = || {
            let verb = if given == 1 { "was" } else { "were" };
            let error = Diagnostic::error(format!(
                "this command takes {}, and {given} {verb} given",
                plural(N, "language")
            ));
            error.help("give each as a regex in quotes, as `-e REGEX` or as `-f FILE`").into()
        };
        if given != N {
            return Err(wrong_count());
        }
        self.read_all(session)?.try_into().map_err(|_| wrong_count())
    }

    fn add_notes(&self, languages: &[Language], session: &Session) {
        let notes = hints::on_operands(languages, &session.limits);
        notes.into_iter().for_each(|note| session.note(note));
        session.stage("building automata");
    }

    fn read_all(&self, session: &mut Session) -> Outcome<Vec<Language>> {
        let alphabet = self.reading.alphabet(session)?;
        let options = self.reading.regex_options(alphabet.as_ref(), &session.limits);
        let file_options = self.files.options(&self.reading, alphabet, session)?;
        let mut languages = Vec::new();
        for ((number, operand), syntax) in
            (1..).zip(&self.operands.0).zip(self.reading.syntaxes(self.operands.0.len())?)
        {
            let options = options.clone().syntax(syntax);
            languages.push(match operand {
                Operand::Positional(text) | Operand::Regex(text) => {
                    let name = if self.operands.0.len() == 1 {
                        "regex".to_owned()
                    } else {
                        format!("regex {number}")
                    };
                    if matches!(operand, Operand::Positional(_))
                        && Format::of_path(text).is_some()
                        && std::path::Path::new(text).is_file()
                    {
                        let warning = Diagnostic::warning(format!("`{}` is read as a regex", text.display()));
                        session.report([&warning
                            .help("put `-f` before it to read the file, or `-e` if you mean the regex")]);
                    }
                    let source = Source::new(&name, as_text(text)?);
                    let regex = Regex::from_source(&source, 0..text.len(), &options)
                        .map_err(|error| hints::with_dialects(error, source.text(), syntax))?;
                    session.report(regex.warnings());
                    Language::of_regex(regex, &name, &session.limits)
                }
                Operand::File(path) => {
                    let source = session.read(path)?;
                    let (language, warnings) = read_file(
                        &source,
                        self.files.format(),
                        (&options, syntax),
                        &file_options,
                        &session.limits,
                    )?;
                    session.report(&warnings);
                    language
                }
            });
        }
        session.stage("building automata");
        Language::bring_together(languages, self.reading.search, session)
    }
}

/// The language of a file, and the remarks about it.
pub fn read_file(
    source: &Source,
    format: Option<Format>,
    (regex, syntax): (&RegexOptions, Syntax),
    file: &ReadOptions,
    limits: &Limits,
) -> Result<(Language, Vec<Diagnostic>), Error> {
    let hinted = |error| match format.unwrap_or_else(|| Format::guess(source)) {
        Format::Regex => hints::with_dialects(error, source.text().trim(), syntax),
        _ => error,
    };
    Ok(match read_contents(source, format, regex, file).map_err(hinted)? {
        (Contents::Regex(regex), warnings) => (Language::of_regex(regex, source.name(), limits), warnings),
        (Contents::Automaton(automaton), warnings) => {
            (Language::of_file(automaton, source.name(), limits), warnings)
        }
    })
}

pub fn as_text(argument: &OsStr) -> Result<&str, Diagnostic> {
    let error = || {
        Diagnostic::error(format!("`{}` is not UTF-8", argument.display()))
            .help(r"for raw bytes, pass `--bytes`, and in a regex write `\xFF`")
    };
    argument.to_str().ok_or_else(error)
}
