//! Which format a file is in.

use std::path::Path;

use nerode_text::{Error, Source};

use crate::label::is_empty_move;
use crate::{Format, Labels, ReadOptions, att, dot, tuple};

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Whether each line is one word, with nothing that a table or a regex would have.
fn is_list_of_words(text: &str) -> bool {
    let is_letter = |c: char| {
        c.is_alphanumeric() || "'’-_\r\n".contains(c) || unicode_normalization::char::is_combining_mark(c)
    };
    // `ε` would be a letter in a list of words.
    let has_empty_word = || text.split(['\r', '\n']).any(|word| !word.is_ascii() && is_empty_move(word));
    !text.is_empty() && text.chars().all(is_letter) && !has_empty_word()
}

impl Format {
    /// The format that a path's extension stands for.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        Some(match extension(path.as_ref()).as_str() {
            "table" | "tbl" | "tsv" | "md" => Self::Table,
            "csv" => Self::Csv,
            "dot" | "gv" => Self::Dot,
            "jff" | "jflap" => Self::Jflap,
            "att" => Self::Att,
            "json" => Self::Json,
            "re" | "regex" => Self::Regex,
            "words" => Self::Words,
            "svg" => Self::Svg,
            "mmd" | "mermaid" => Self::Mermaid,
            "tex" | "tikz" => Self::Tikz,
            _ => return None,
        })
    }

    /// The format of a file, by its name or else by its content. A single line is a regex.
    pub fn guess(source: &Source) -> Self {
        let text = source.text().trim();
        let is_one_line = !text.contains(['\n', '\r']);
        let is_named_like_att =
            ["txt", "dfa", "nfa", "fsa", "fst"].contains(&extension(Path::new(source.name())).as_str());
        match Self::of_path(source.name()) {
            Some(Self::Table | Self::Csv) if tuple::looks_like(source) => Self::Tuple,
            Some(Self::Tikz) if !text.contains("tikzpicture") => {
                if tuple::looks_like(source) {
                    Self::Tuple
                } else {
                    Self::Table
                }
            }
            Some(format) => format,
            None if text.starts_with('<') && text.contains("<svg") => Self::Svg,
            None if text.starts_with("<?xml") || (text.starts_with('<') && text.contains("<structure")) => {
                Self::Jflap
            }
            None if text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) => {
                Self::Json
            }
            None if dot::starts_a_graph(text) => Self::Dot,
            None if text.starts_with("flowchart ") => Self::Mermaid,
            None if text.contains(r"\begin{tikzpicture}") => Self::Tikz,
            None if att::looks_like(source) && att::is_list_of_numbers(source) => Self::Words,
            None if att::looks_like(source)
                && (!is_one_line || text.contains('\t') || (is_named_like_att && text == "0")) =>
            {
                Self::Att
            }
            None if text.starts_with("(?") => Self::Regex,
            None if (!is_one_line || text.contains('δ')) && tuple::looks_like(source) => Self::Tuple,
            None if is_one_line && !text.is_empty() => Self::Regex,
            None if is_list_of_words(text) => Self::Words,
            None => Self::Table,
        }
    }

    /// [`guess`](Self::guess), but an error where the file could as well be in another format and the options do
    /// not tell.
    pub fn detect(source: &Source, options: &ReadOptions) -> Result<Self, Error> {
        let format = Self::guess(source);
        let is_told = Self::of_path(source.name()).is_some()
            || options.labels != Labels::Standard
            || options.symbols.is_some();
        match (format == Self::Att && !is_told).then(|| att::doubt(source)).flatten() {
            Some(error) => Err(error.in_source(source).into()),
            None => Ok(format),
        }
    }
}
