//! The flags that say how to read operands.

use std::path::PathBuf;

use nerode::formats::{Format, Labels, ReadOptions};
use nerode::{Diagnostic, Limits, RegexOptions, Syntax, Universe};
use nerode_regex::{mixes_unicode, with_newest_unicode};
use nerode_text::plural;

use crate::alphabet::AlphabetFlags;
use crate::session::{Outcome, Session};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Notation {
    /// That of the regex crate
    Regex,
    /// That of courses: + for union, ε or λ, ∅, spaces ignored
    Textbook,
    /// RegExp of ECMAScript 2024: a literal such as /a+/i, or its source
    #[value(alias = "js")]
    Javascript,
    /// re of Python 3.11
    Python,
    /// PCRE2 in UTF mode
    Pcre,
    /// Go's regexp, and RE2
    Go,
}

impl From<Notation> for Syntax {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Regex => Self::Regex,
            Notation::Textbook => Self::Textbook,
            Notation::Javascript => Self::JavaScript,
            Notation::Python => Self::Python,
            Notation::Pcre => Self::Pcre,
            Notation::Go => Self::Go,
        }
    }
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Reading languages")]
#[group(skip)]
pub struct Reading {
    /// Mean the strings that contain a match, not those that match whole
    #[arg(long)]
    pub search: bool,
    /// Take the 256 bytes as the alphabet, with (?-u) as the default
    #[arg(long)]
    bytes: bool,
    #[command(flatten)]
    pub alphabet: AlphabetFlags,
    /// The notation of regexes, or with commas that of each operand
    #[arg(long, default_value = "regex", value_delimiter = ',')]
    syntax: Vec<Notation>,
    /// That of the result, if the command writes a regex.
    #[arg(skip)]
    pub output_syntax: Option<Syntax>,
}

impl Reading {
    /// The value of the key `meaning`.
    pub fn meaning(&self) -> &'static str {
        if self.search { "search" } else { "whole" }
    }

    pub fn meaning_in_words(&self) -> &'static str {
        if self.search { "strings that contain a match" } else { "whole strings" }
    }

    /// That of the first operand.
    pub fn syntax(&self) -> Syntax {
        self.syntax[0].into()
    }

    /// That of each of so many operands.
    pub fn syntaxes(&self, count: usize) -> Result<impl Iterator<Item = Syntax>, Diagnostic> {
        if self.syntax.len() > 1 && self.syntax.len() != count {
            let message =
                format!("`--syntax` has {} values for {}", self.syntax.len(), plural(count, "operand"));
            return Err(Diagnostic::error(message)
                .help("give one for all, or one for each; `--emit-syntax` is for the result"));
        }
        Ok(self.syntax.iter().map(|&notation| notation.into()).cycle())
    }

    /// For a command with one operand and many files, the syntax of those.
    pub fn take_second_syntax(&mut self) -> Result<Syntax, Diagnostic> {
        let second = self.syntaxes(2)?.nth(1).unwrap_or_default();
        self.syntax.truncate(1);
        self.output_syntax = Some(second);
        Ok(second)
    }

    pub fn mixes_unicode(&self) -> bool {
        mixes_unicode(self.syntax.iter().map(|&notation| notation.into()).chain(self.output_syntax))
    }

    pub fn alphabet(&self, session: &Session) -> Outcome<Option<Universe>> {
        self.alphabet.read(self.bytes, session)
    }

    /// `--search` is left for later, when all the operands' symbols are known.
    pub fn regex_options(&self, alphabet: Option<&Universe>, limits: &Limits) -> RegexOptions {
        let options = RegexOptions::default().bytes(self.bytes).syntax(self.syntax()).limits(*limits);
        alphabet
            .cloned()
            .into_iter()
            .fold(with_newest_unicode(options, self.mixes_unicode()), RegexOptions::alphabet)
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Input {
    Table,
    Csv,
    #[value(alias = "gv")]
    Dot,
    #[value(alias = "jflap")]
    Jff,
    Att,
    Json,
    #[value(alias = "re")]
    Regex,
    Words,
    #[value(alias = "edges")]
    Tuple,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum LabelReading {
    /// As the format's own tools do
    Standard,
    /// In JFLAP, 0,1 is a choice and λ an empty move; in AT&T text, digits are symbols
    Lists,
    /// As lists, and in JFLAP a word is one symbol
    Words,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Reading files")]
pub struct FileFlags {
    /// The format of files [default: by extension and content]
    #[arg(long, value_name = "FORMAT")]
    from: Option<Input>,
    /// Start in this state, whatever the file marks; repeat it for several
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    start: Vec<String>,
    /// Accept in this state and no other, whatever the file marks; repeat it for several
    #[arg(id = "accepting", long = "accept", value_name = "NAME", allow_hyphen_values = true)]
    accept: Vec<String>,
    /// How to take the labels of JFLAP and AT&T files
    #[arg(long, default_value = "standard", hide_short_help = true)]
    labels: LabelReading,
    /// The symbol table of AT&T text
    #[arg(long, value_name = "FILE", alias = "isymbols", hide_short_help = true)]
    symbols: Option<PathBuf>,
}

impl FileFlags {
    /// The flags that hold for any file, and not for one.
    pub fn general(&self) -> Self {
        Self { from: None, start: Vec::new(), accept: Vec::new(), ..self.clone() }
    }

    pub fn format(&self) -> Option<Format> {
        Some(match self.from? {
            Input::Table => Format::Table,
            Input::Csv => Format::Csv,
            Input::Dot => Format::Dot,
            Input::Jff => Format::Jflap,
            Input::Att => Format::Att,
            Input::Json => Format::Json,
            Input::Regex => Format::Regex,
            Input::Words => Format::Words,
            Input::Tuple => Format::Tuple,
        })
    }

    pub fn options(
        &self,
        reading: &Reading,
        alphabet: Option<Universe>,
        session: &mut Session,
    ) -> Outcome<ReadOptions> {
        let labels = match self.labels {
            LabelReading::Standard => Labels::Standard,
            LabelReading::Lists => Labels::Lists,
            LabelReading::Words => Labels::Words,
        };
        let options = ReadOptions::default().labels(labels).bytes(reading.bytes).limits(session.limits);
        let options = self.start.iter().fold(options, ReadOptions::start);
        let options = self.accept.iter().fold(options, ReadOptions::accept);
        let options = alphabet.into_iter().fold(options, ReadOptions::alphabet);
        let symbols = self.symbols.as_ref().map(|path| session.read(path)).transpose()?;
        Ok(symbols.into_iter().fold(options, ReadOptions::att_symbols))
    }
}
