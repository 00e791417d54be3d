//! The formats, and the way to each one's reader and writer.

use nerode_automata::Meter;
use nerode_regex::{RegexOptions, to_regex};
use nerode_text::{Diagnostic, Error, Source, naming_source};

use crate::counting::{admit_output, reading_meter};
use crate::{Automaton, Picture, ReadOptions, WriteOptions, att, dot, jflap, json, lines, table, tuple};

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
    /// JFLAP's `.jff`. The `.jflap` of version 8, and files that hold a regex, are read too.
    Jflap,
    /// The AT&T text of OpenFst and foma.
    Att,
    /// Nerode's own JSON. That of automata-lib and similar tools is read too.
    Json,
    /// One regex.
    Regex,
    /// One word a line. It is only read.
    Words,
    /// A picture. It is only written.
    Svg,
    /// A Mermaid flowchart. It is only written.
    Mermaid,
    /// A 5-tuple as text, or a list of transitions. It is only read.
    Tuple,
    /// A `tikzpicture` for TikZ's `automata` library. It is only written.
    Tikz,
}

fn regex_options(options: &ReadOptions) -> RegexOptions {
    let plain = RegexOptions::default().bytes(options.bytes).limits(options.limits);
    options.alphabet.iter().cloned().fold(plain, RegexOptions::alphabet)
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
            Format::Table | Format::Csv => (table::read(source, options, meter), table::MARKING),
            Format::Dot => (dot::read(source, options, meter), dot::MARKING),
            Format::Jflap => match jflap::regex(source, &regex_options(options), &mut meter.clone())? {
                Some((regex, warnings)) => return Ok(Self { warnings, ..regex.nfa()?.into() }),
                None => (jflap::read(source, options, meter), jflap::MARKING),
            },
            Format::Tuple => (tuple::read(source, options, meter), tuple::MARKING),
            Format::Att => (att::read(source, options, meter), att::MARKING),
            Format::Json => (json::read(source, options, meter), json::MARKING),
            Format::Words => return Ok(lines::read_words(source, options)?.with_warnings_in(source)),
            Format::Regex => return Self::read_regex(source, options),
            Format::Svg | Format::Mermaid | Format::Tikz => {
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
        let (regex, warnings) = lines::read_regex(source, &regex_options(options))?;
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
            Format::Tikz => picture(meter)?.to_tikz(&options.limits)?,
            Format::Tuple => {
                return Err(Diagnostic::error("a 5-tuple can only be read").help("write a table").into());
            }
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
