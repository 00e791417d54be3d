//! One run of the command: its input files, its result and its diagnostics.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

#[cfg(not(unix))]
use nerode::files::replace;
use nerode::{Diagnostic, Error, Limit, Limits, Severity, Source, files};
use nerode_text::inert_json;
use serde_json::Value;

use crate::limits::LimitFlags;
use crate::progress::Progress;
use crate::remarks::Remarks;
#[cfg(unix)]
use crate::signals::replace;

/// Results go to a pipe in pieces of this size.
const BUFFER: usize = 1 << 16;

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Options {
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
    /// Write the result to a file, replacing it whole; its extension sets the default --emit
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Let the output replace an input, or a file beside it that Nerode did not write
    #[arg(long, global = true, hide_short_help = true)]
    force: bool,
    #[command(flatten)]
    limits: LimitFlags,
}

pub enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

pub type Outcome<T = Answer> = Result<T, Error>;

pub struct Session {
    pub json: bool,
    pub limits: Limits,
    output: Option<PathBuf>,
    force: bool,
    inputs: Vec<PathBuf>,
    /// The part of the result that has not been written. For a file, that is all of it.
    pending: String,
    /// The files to replace at the end.
    files: Vec<(PathBuf, String)>,
    /// Those of them that the user did not name.
    unnamed: Vec<PathBuf>,
    /// Whether standard output still has a reader.
    is_heard: bool,
    remarks: RefCell<Remarks>,
    /// Anything else that goes to the terminal ends it.
    progress: Cell<Option<Progress>>,
}

impl Session {
    pub fn new(options: Options) -> Self {
        let Options { json, output, force, limits } = options;
        let (inputs, pending, files, unnamed, remarks, progress) = Default::default();
        Self {
            json,
            limits: limits.limits(),
            output: output.filter(|path| path != Path::new("-")),
            force,
            inputs,
            pending,
            files,
            unnamed,
            is_heard: true,
            remarks,
            progress,
        }
    }

    /// Refuses a name for the output that promises what text cannot be.
    pub fn check_output(&self) -> Outcome<()> {
        let extension =
            self.output().and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase();
        let help = match extension.as_str() {
            _ if self.force => return Ok(()),
            "png" | "pdf" | "jpg" | "jpeg" | "gif" | "bmp" | "webp" | "tif" | "tiff" | "eps" | "ps" => {
                format!("write `.svg` or `.tex`, or pipe `--emit dot` into Graphviz's `dot -T{extension}`")
            }
            "xlsx" | "xls" | "ods" => "write `.csv`, which a spreadsheet opens".to_owned(),
            "docx" | "doc" | "odt" | "pptx" => "write `.svg` or `.csv`, and insert that".to_owned(),
            _ => return Ok(()),
        };
        Err(Diagnostic::error(format!("Nerode cannot write a .{extension} file")).help(help).into())
    }

    pub fn output(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    /// False once the reader of standard output has left. The rest of the result is then dropped, but the
    /// command goes on as far as its files and its exit status need.
    pub fn is_heard(&self) -> bool {
        self.is_heard
    }

    /// Names the work that begins, in case it takes long.
    pub fn stage(&self, name: &'static str) {
        self.progress.take();
        self.progress.set(Some(Progress::show(name)));
    }

    pub fn end_stage(&self) {
        self.progress.take();
    }

    /// Notes an input, so that the output does not replace it.
    pub fn protect(&mut self, path: &Path) -> Outcome<()> {
        if path == Path::new("-") && self.inputs.iter().any(|input| input == path) {
            return Err(Diagnostic::error("standard input can be read only once")
                .help("give one of the two as a file")
                .into());
        }
        self.inputs.push(path.to_owned());
        Ok(())
    }

    /// Reads a text file, or standard input for `-`.
    pub fn read(&mut self, path: &Path) -> Outcome<Source> {
        self.protect(path)?;
        self.end_stage();
        let source = match path == Path::new("-") {
            true => files::read_from(io::stdin().lock(), Path::new("<stdin>"), 0, &self.limits)?,
            false => files::read(path, &self.limits)?,
        };
        self.stage("reading");
        Ok(source)
    }

    /// Adds to the result.
    pub fn print(&mut self, text: impl AsRef<str> + Into<String>) -> Outcome<()> {
        if self.json
            && let Cow::Owned(inert) = inert_json(text.as_ref())
        {
            self.pending.push_str(&inert);
        } else if self.pending.capacity() == 0 {
            self.pending = text.into()
        } else {
            self.pending.push_str(text.as_ref())
        }
        if self.pending.len() < BUFFER {
            return Ok(());
        }
        self.limits.check(Limit::OutputSize, self.pending.len())?;
        self.flush()
    }

    pub fn line(&mut self, text: impl AsRef<str> + Into<String>) -> Outcome<()> {
        self.print(text)?;
        self.print("\n")
    }

    /// Prints the JSON object or the lines of text, whichever was asked for.
    pub fn answer(&mut self, json: &Value, lines: impl IntoIterator<Item = String>) -> Outcome<()> {
        if self.json {
            self.line(self.with_remarks(json.clone()).to_string())
        } else {
            lines.into_iter().try_for_each(|line| self.line(line))
        }
    }

    /// An object with the notes and warnings so far, unless it has its own.
    pub fn with_remarks(&self, mut object: Value) -> Value {
        for (key, value) in self.remarks.borrow().members() {
            if object.get(key).is_none() {
                object[key] = value;
            }
        }
        object
    }

    /// The same as members to put before the closing brace of an object that is printed in pieces.
    pub fn remarks_as_members(&self) -> String {
        self.remarks.borrow().members().map(|(key, value)| format!(",\"{key}\":{value}")).collect()
    }

    /// The message of each warning so far.
    pub fn warning_messages(&self) -> Vec<String> {
        self.remarks.borrow().warnings.iter().map(|warning| warning.message().to_owned()).collect()
    }

    /// Sends what there is of the result to standard output, unless it is meant for a file.
    pub fn flush(&mut self) -> Outcome<()> {
        if self.output.is_some() || self.pending.is_empty() {
            return Ok(());
        }
        let text = std::mem::take(&mut self.pending);
        let sent = self.send(text.as_bytes());
        self.pending = text;
        self.pending.clear();
        sent
    }

    /// Writes to standard output, if it still has a reader.
    pub fn send(&mut self, bytes: &[u8]) -> Outcome<()> {
        self.end_stage();
        let mut stdout = io::stdout().lock();
        let written = stdout.write_all(if self.is_heard { bytes } else { &[] }).and_then(|()| stdout.flush());
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                return Err(files::failure("write to", Path::new("standard output"), &error));
            }
            written => self.is_heard &= written.is_ok(),
        }
        Ok(())
    }

    /// Adds a file to those that are written at the end.
    pub fn save(&mut self, path: &Path, text: String) {
        self.files.push((path.to_owned(), text));
    }

    /// Makes these files the result, in place of the one that `-o` names.
    pub fn save_instead(&mut self, files: Vec<(PathBuf, String)>) {
        let named = self.output.take();
        self.unnamed
            .extend(files.iter().map(|file| file.0.clone()).filter(|path| Some(path) != named.as_ref()));
        self.files.extend(files);
    }

    /// The files that would be written, which now will not be.
    pub fn take_files(&mut self) -> Vec<(PathBuf, String)> {
        if let Some(path) = self.output.take() {
            self.files.push((path, std::mem::take(&mut self.pending)));
        }
        std::mem::take(&mut self.files)
    }

    pub fn finish(&mut self) -> Outcome<()> {
        let results = self.take_files();
        self.write_files(&results)?;
        self.flush()
    }

    /// Replaces all of these files, or none.
    pub fn write_files(&self, results: &[(PathBuf, impl AsRef<[u8]>)]) -> Outcome<()> {
        for (number, (path, text)) in results.iter().enumerate() {
            let is_same = |other: &PathBuf| {
                std::path::absolute(other).ok() == std::path::absolute(path).ok()
                    || files::is_same_file(other, path)
            };
            if results[..number].iter().any(|other| is_same(&other.0)) {
                return Err(Diagnostic::error(format!("two results would both go to {}", path.display()))
                    .help("give each its own file")
                    .into());
            }
            self.limits.check(Limit::OutputSize, text.as_ref().len())?;
            if !self.force && self.inputs.iter().any(|input| files::is_same_file(input, path)) {
                let error =
                    Diagnostic::error(format!("the output would replace the input {}", path.display()));
                return Err(error.help("choose another file, or pass `--force`").into());
            }
            if !self.force && self.unnamed.contains(path) {
                files::check_unnamed(path).map_err(|error| {
                    error.help("choose another name with `-o`, move the file, or pass `--force`")
                })?;
            }
        }
        self.end_stage();
        replace(results)
    }

    /// Shows diagnostics on standard error, and keeps all but errors for the JSON.
    pub fn report<'a>(&self, diagnostics: impl IntoIterator<Item = &'a Diagnostic>) {
        for diagnostic in diagnostics {
            self.show(diagnostic);
            if diagnostic.severity() != Severity::Error {
                self.remarks.borrow_mut().warnings.push(diagnostic.clone());
            }
        }
    }

    /// Shows a remark on the result on standard error, and keeps it for the JSON.
    pub fn note(&self, text: String) {
        self.show(&Diagnostic::information(&text));
        self.remarks.borrow_mut().notes.push(text);
    }

    /// If this fails, there is nowhere left to say so.
    fn show(&self, diagnostic: &Diagnostic) {
        let wants_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let colour = wants_colour
            && io::stderr().is_terminal()
            && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        self.end_stage();
        let text = diagnostic.render(colour);
        let gap = if text.contains('\n') { "\n" } else { "" };
        let _ = writeln!(io::stderr(), "{text}{gap}");
    }
}
