//! `--emit`: an automaton as a file, a picture or code.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use nerode::formats::{AttLabels, Automaton, Format, WriteOptions};
use nerode::{Dfa, Diagnostic, Syntax, files};
use nerode_automata::reads_beyond_ascii;
use nerode_lexer::Matcher;
use serde_json::{Value, json};

pub use crate::emit_regex::Origin;
use crate::reading::Notation;
use crate::session::{Outcome, Session};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Emit {
    Table,
    Csv,
    Dot,
    Svg,
    Mermaid,
    Tikz,
    Json,
    Jff,
    Att,
    Regex,
    Rust,
    C,
}

const FORMATS: [(Emit, Format); 10] = [
    (Emit::Table, Format::Table),
    (Emit::Csv, Format::Csv),
    (Emit::Dot, Format::Dot),
    (Emit::Svg, Format::Svg),
    (Emit::Mermaid, Format::Mermaid),
    (Emit::Tikz, Format::Tikz),
    (Emit::Json, Format::Json),
    (Emit::Jff, Format::Jflap),
    (Emit::Att, Format::Att),
    (Emit::Regex, Format::Regex),
];

impl Emit {
    /// What the extension of `-o` asks for.
    pub fn of_output(session: &Session) -> Option<Self> {
        let path = session.output()?;
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "rs" => Some(Self::Rust),
            "c" | "h" | "cc" | "cpp" => Some(Self::C),
            _ => FORMATS.iter().find(|pair| Some(pair.1) == Format::of_path(path)).map(|pair| pair.0),
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Writing automata")]
pub struct EmitArgs {
    /// The format; rust and c give a matcher [default: table]
    #[arg(long, value_name = "FORMAT")]
    emit: Option<Emit>,
    /// Write a regex in this notation; with --search, one to search with [default: the first operand's]
    #[arg(long, value_name = "SYNTAX")]
    emit_syntax: Option<Notation>,
    /// Add the dead state where a transition is missing, and show it in pictures
    #[arg(long)]
    complete: bool,
    /// In pictures, keep the states that cannot reach acceptance
    #[arg(long, hide_short_help = true)]
    show_dead: bool,
    /// Write AT&T labels as symbols, which foma needs, and not as code points
    #[arg(long, hide_short_help = true)]
    att_symbols: bool,
    /// Do so, and save the symbol table that OpenFst then needs
    #[arg(long, value_name = "FILE", hide_short_help = true)]
    save_symbols: Option<PathBuf>,
    /// Begin the names in C with this [default: the output file's stem]
    #[arg(long, hide_short_help = true)]
    prefix: Option<String>,
}

impl EmitArgs {
    /// The syntax that has been chosen for the result.
    pub fn syntax(&self) -> Option<Syntax> {
        self.emit_syntax.map(Syntax::from)
    }

    pub fn format(&self, session: &Session) -> Emit {
        self.emit
            .or(self.emit_syntax.map(|_| Emit::Regex))
            .or(Emit::of_output(session))
            .unwrap_or(if session.json { Emit::Json } else { Emit::Table })
    }

    pub fn write_dfa(&self, dfa: Dfa, origin: Origin<'_>, session: &mut Session) -> Outcome<()> {
        self.write(&dfa.into(), json!({}), origin, session)
    }

    /// With `--json`, prints the automaton's JSON with the `extra` keys. Another format then goes to its
    /// file, or under the key `output`.
    pub fn write(
        &self,
        automaton: &Automaton,
        mut extra: Value,
        origin: Origin<'_>,
        session: &mut Session,
    ) -> Outcome<()> {
        if self.emit_syntax.is_some() && self.format(session) != Emit::Regex {
            return Err(Diagnostic::error("`--emit-syntax` goes only with `--emit regex`")
                .help("remove one of them")
                .into());
        }
        let is_named = |extension| {
            session.output().and_then(Path::extension).is_some_and(|it| it.eq_ignore_ascii_case(extension))
        };
        if self.emit.is_none() && is_named("jflap") {
            let error = Diagnostic::error("the files of JFLAP 8 can only be read");
            return Err(error.help("write a `.jff` file, which is the format of JFLAP 7").into());
        }
        session.stage("writing");
        let automaton =
            if self.complete { automaton.completed(&session.limits)? } else { Cow::Borrowed(automaton) };
        let options = WriteOptions::default()
            .show_dead(self.complete || self.show_dead)
            .att_labels(match (&self.save_symbols, self.att_symbols) {
                (Some(_), _) => AttLabels::SymbolsWithTable,
                (None, true) => AttLabels::Symbols,
                (None, false) => AttLabels::CodePoints,
            })
            .limits(session.limits);
        if let Some(path) = &self.save_symbols {
            session.save(path, automaton.att_symbol_table()?);
        }
        if !session.json || self.format(session) != Emit::Json {
            let Some(text) = self.render(&automaton, origin, &options, session)? else {
                return self.summarise(&automaton, &extra, &options, session);
            };
            match (session.json, session.output()) {
                (false, _) => return session.print(text),
                (true, Some(path)) => session.save_instead(vec![(path.to_owned(), text)]),
                (true, None) => extra["output"] = text.into(),
            }
        }
        self.summarise(&automaton, &extra, &options, session)
    }

    fn summarise(
        &self,
        automaton: &Automaton,
        extra: &Value,
        options: &WriteOptions,
        session: &mut Session,
    ) -> Outcome<()> {
        if !session.json {
            return Ok(());
        }
        let whole = automaton.write(Format::Json, options)?;
        let extra = session.with_remarks(extra.clone());
        let members =
            extra.as_object().into_iter().flatten().map(|(key, value)| format!(",\n  \"{key}\": {value}"));
        session.print(format!("{}{}\n}}\n", whole.trim_end_matches(['\n', '}']), members.collect::<String>()))
    }

    /// The text, unless it is C and has been saved as two files.
    fn render(
        &self,
        automaton: &Automaton,
        origin: Origin<'_>,
        options: &WriteOptions,
        session: &mut Session,
    ) -> Outcome<Option<String>> {
        let emit = self.format(session);
        if let Some((_, format)) = FORMATS.iter().find(|pair| pair.0 == emit) {
            if session.output().is_some() && forgets_bytes(automaton, emit) {
                let note = Diagnostic::information("this format does not record that the symbols are bytes");
                session.report([&note.help("read the file back with `--bytes`, or save it as JSON")]);
            }
            return Ok(Some(match emit {
                Emit::Regex => origin.regex(automaton, self.syntax(), session)?,
                _ => automaton.write(*format, options)?,
            }));
        }
        let minimal = match automaton.as_dfa() {
            Some(dfa) => dfa.minimize(),
            None => automaton.to_nfa().determinize(&session.limits)?.minimize(),
        };
        let matcher = Matcher::new(&minimal, &session.limits)?;
        if emit == Emit::Rust {
            return Ok(Some(matcher.to_rust()));
        }
        let code = matcher.to_c(&c_prefix(self.prefix.as_deref(), Path::new("regex"), session))?;
        let Some(path) = session.output() else { return Ok(Some(code.combined())) };
        session.save_instead(files::c_files(&code, None, path)?);
        Ok(None)
    }
}

/// Whether the automaton, read back with no flag, would be another language.
fn forgets_bytes(automaton: &Automaton, emit: Emit) -> bool {
    automaton.alphabet().universe().is_bytes()
        && !matches!(emit, Emit::Json | Emit::Svg | Emit::Mermaid | Emit::Tikz)
        && reads_beyond_ascii(&automaton.to_nfa())
}

pub fn c_prefix(chosen: Option<&str>, input: &Path, session: &Session) -> String {
    chosen.map_or_else(|| files::c_prefix(session.output().unwrap_or(input)), str::to_owned)
}
