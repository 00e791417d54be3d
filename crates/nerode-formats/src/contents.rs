//! A file in any format, as a regex or an automaton.

use nerode_regex::{Regex, RegexOptions};
use nerode_text::{Diagnostic, Error, Source, with_help};

use crate::counting::reading_meter;
use crate::{Automaton, Format, ReadOptions, jflap, read_regex};

/// What a file holds.
pub enum Contents {
    /// A regex, which has more to say than its automaton.
    Regex(Regex),
    /// An automaton.
    Automaton(Automaton),
}

/// What a file is that a student hands in, and that is no text.
fn binary_kind(text: &str) -> Option<&'static str> {
    let head: String = text.chars().take(12).collect();
    let kinds = [
        ("%PDF-", "a PDF"),
        ("PK\x03\x04", "an archive or an office document"),
        ("PNG\r\n\x1A", "a picture"),
        ("JFIF\0", "a picture"),
        ("Exif\0", "a picture"),
    ];
    kinds.into_iter().find(|kind| head.contains(kind.0)).map(|kind| kind.1)
}

/// Reads a file in the chosen format, or else in the one that it seems to have. It comes with all remarks about it.
pub fn read_contents(
    source: &Source,
    chosen: Option<Format>,
    regex: &RegexOptions,
    options: &ReadOptions,
) -> Result<(Contents, Vec<Diagnostic>), Error> {
    if let Some(kind) = binary_kind(source.text()).filter(|_| chosen.is_none()) {
        let error = Diagnostic::error(format!("{} is {kind}, which cannot be read", source.name()));
        return Err(error.help("save the automaton as text, CSV or a JFLAP file").into());
    }
    let format = chosen.map_or_else(|| Format::detect(source, options), Ok)?;
    let is_guess = chosen.or(Format::of_path(source.name())).is_none();
    let explained = |error: Error| match format {
        Format::Regex if is_guess => {
            with_help(error, "the file is read as a regex; `--from` names another format")
        }
        Format::Att if is_guess => {
            with_help(error, "the file is read as AT&T text; `--from` names another format")
        }
        Format::Tuple if chosen.is_none() => {
            with_help(error, "the file is read as a 5-tuple; `--from` names another format")
        }
        Format::Table if is_guess => with_help(
            error,
            "the file is read as a table; `--from` names another format, and `--from words` takes each line for a word",
        ),
        _ => error,
    };
    let as_regex = match format {
        Format::Regex => Some(read_regex(source, regex).map_err(explained)?),
        Format::Jflap => match reading_meter(source.text(), &options.limits) {
            Ok(mut meter) => jflap::regex(source, regex, &mut meter)?,
            Err(_) => None,
        },
        _ => None,
    };
    if let Some((regex, warnings)) = as_regex {
        return Ok((Contents::Regex(regex), warnings));
    }
    let automaton = Automaton::read(source, format, options).map_err(explained)?;
    let mut warnings = automaton.warnings().to_vec();
    if format == Format::Words && is_guess {
        let note =
            Diagnostic::information(format!("{} is read as a list of words, one a line", source.name()));
        warnings.push(note.help("pass `--from words` to say so, or name another format"));
    }
    Ok((Contents::Automaton(automaton), warnings))
}
