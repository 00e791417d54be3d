//! The formats, and the way to each one's reader and writer.

use std::path::Path;

use nerode_automata::{Meter, Universe};
use nerode_regex::{RegexOptions, to_regex};
use nerode_text::{Diagnostic, Error, Source, naming_source};

use crate::counting::{admit_output, reading_meter};
use crate::{Automaton, Picture, ReadOptions, WriteOptions, att, dot, jflap, json, lines, table};

/// A kind of file that holds a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A transition table, written with spaces and read with any separator.
    Table,
    /// A transition table, written with commas and read with any separator.
    Csv,
    /// Graphviz DOT.
    Dot,
    /// JFLAP's `.jff`.
    Jflap,
    /// The AT&T text of OpenFst and foma.
    Att,
    /// Nerode's own JSON.
    Json,
    /// One regex.
    Regex,
    /// One word a line. It is only read.
    Words,
    /// A picture. It is only written.
    Svg,
    /// A Mermaid flowchart. It is only written.
    Mermaid,
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Format {
    /// The format that a path's extension stands for.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        Some(match extension(path.as_ref()).as_str() {
            "table" | "tbl" | "tsv" | "md" => Self::Table,
            "csv" => Self::Csv,
            "dot" | "gv" => Self::Dot,
            "jff" => Self::Jflap,
            "att" => Self::Att,
            "json" => Self::Json,
            "re" | "regex" => Self::Regex,
            "words" => Self::Words,
            "svg" => Self::Svg,
            "mmd" | "mermaid" => Self::Mermaid,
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
            None if att::looks_like(source)
                && (!is_one_line || text.contains('\t') || (is_named_like_att && text == "0")) =>
            {
                Self::Att
            }
            None if (is_one_line && !text.is_empty()) || text.starts_with("(?") => Self::Regex,
            None => Self::Table,
        }
    }
}

impl Automaton {
    /// Reads an automaton. It is a DFA if it has one start state, no empty move and no choice.
    ///
    /// ```
    /// use nerode_formats::{Automaton, Format, ReadOptions};
    /// use nerode_text::Source;
    ///
    /// let source = Source::new("even.txt", "state,a\n->*even,odd\nodd,even\n");
    /// let automaton = Automaton::read(&source, Format::guess(&source), &ReadOptions::default())?;
    /// assert_eq!(automaton.name(1), "odd");
    /// # Ok::<(), nerode_text::Error>(())
    /// ```
    pub fn read(source: &Source, format: Format, options: &ReadOptions) -> Result<Self, Error> {
        Self::read_as(source, format, options).map_err(|error| naming_source(error, source))
    }

    fn read_as(source: &Source, format: Format, options: &ReadOptions) -> Result<Self, Error> {
        let meter = &mut reading_meter(source.text(), &options.limits)?;
        let (draft, marking) = match format {
            Format::Table | Format::Csv => (table::read(source, meter), table::MARKING),
            Format::Dot => (dot::read(source, options, meter), dot::MARKING),
            Format::Jflap => (jflap::read(source, options, meter), jflap::MARKING),
            Format::Att => (att::read(source, options, meter), att::MARKING),
            Format::Json => (json::read(source, meter), json::MARKING),
            Format::Words => return Ok(lines::read_words(source, options)?.with_warnings_in(source)),
            Format::Regex => return Self::read_regex(source, options),
            Format::Svg | Format::Mermaid => {
                let error =
                    Diagnostic::error(format!("{} is a picture, which cannot be read back", source.name()));
                return Err(error.help("save the automaton as a table, DOT or JSON").into());
            }
        };
        let read = draft
            .map_err(|error| vec![error])
            .and_then(|draft| draft.finish_in_unit((source, format), &marking, options));
        Ok(read.map_err(|errors| Error::new(errors, source))?.with_warnings_in(source))
    }

    fn read_regex(source: &Source, options: &ReadOptions) -> Result<Self, Error> {
        let plain = RegexOptions::default().bytes(options.bytes).limits(options.limits);
        let with_alphabet = |alphabet: &Universe| plain.clone().alphabet(alphabet.clone());
        let (regex, warnings) =
            lines::read_regex(source, &options.alphabet.as_ref().map_or(plain.clone(), with_alphabet))?;
        Ok(Self { warnings, ..regex.nfa()?.into() })
    }

    fn with_warnings_in(mut self, source: &Source) -> Self {
        let own = self.warnings.into_iter().map(|warning| warning.in_source(source));
        self.warnings = source.encoding_warning().into_iter().chain(own).collect();
        self
    }

    /// The automaton in a format. What can be read at all reads back as the same language.
    pub fn write(&self, format: Format, options: &WriteOptions) -> Result<String, Error> {
        let meter = &mut Meter::new(&options.limits);
        let picture = |meter: &mut Meter| Picture::counted(self, options.show_dead, meter);
        let text = match format {
            Format::Table => table::write_aligned(self, meter)?,
            Format::Csv => table::write_csv(self, meter)?,
            Format::Dot => picture(meter)?.to_counted_dot(meter)?,
            Format::Svg => picture(meter)?.to_svg(&options.limits)?,
            Format::Mermaid => picture(meter)?.to_mermaid(&options.limits)?,
            Format::Jflap => jflap::write(self, meter)?,
            Format::Att => att::write(self, options.att_labels, meter)?,
            Format::Json => json::write(self, meter)?,
            Format::Regex => {
                meter.check(0, self.nfa_bytes())?;
                to_regex(&self.to_nfa(), options.syntax, &options.limits)? + "\n"
            }
            Format::Words => {
                return Err(Diagnostic::error("a word list can only be read")
                    .help("list words with `Dfa::words`")
                    .into());
            }
        };
        admit_output(&text, meter)?;
        Ok(text)
    }

    /// The symbol table that OpenFst needs for text written with [`SymbolsWithTable`](crate::AttLabels::SymbolsWithTable).
    pub fn att_symbol_table(&self) -> Result<String, Error> {
        att::symbol_table(self)
    }
}
