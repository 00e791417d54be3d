//! `nerode build`

use std::path::PathBuf;

use nerode::formats::Picture;
use nerode::lexer::{self, CodeOptions};
use nerode::{Diagnostic, files};

use crate::emit::{Emit, c_prefix};
use crate::session::{Answer, Outcome, Session};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    Rust,
    C,
    Dot,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Style {
    /// Direct code with vector loops
    Fast,
    /// Compressed tables and a small driver, with no unsafe
    Table,
}

#[derive(clap::Args)]
pub struct Args {
    /// The lexer spec, in TOML
    spec: PathBuf,
    /// What to generate [default: by the extension of -o, or else rust]
    #[arg(long, value_name = "FORMAT")]
    emit: Option<Target>,
    /// The shape of the scanner
    #[arg(long, default_value = "fast")]
    style: Style,
    /// Begin the names in C with this [default: the output file's stem]
    #[arg(long)]
    prefix: Option<String>,
    /// Leave out the vector code, and with it all unsafe
    #[arg(long)]
    portable: bool,
    /// Add Reader, the adapter for std::io::Read, to Rust
    #[arg(long)]
    reader: bool,
    /// Add a test of every transition: a test module in Rust, and NAME_test.c in C
    #[arg(long)]
    self_test: bool,
    /// Write nothing, and exit with 1 if the files at -o differ from what would be written
    #[arg(long)]
    check: bool,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        if self.check && session.output().is_none() {
            return Err(Diagnostic::error("`--check` needs a file to compare")
                .help("name it with `-o`")
                .into());
        }
        let lexer = super::load_lexer(&self.spec, session)?;
        session.report(&lexer.all_warnings());
        let style = match self.style {
            Style::Fast => lexer::Style::Fast,
            Style::Table => lexer::Style::Table,
        };
        let options = CodeOptions::default().style(style).portable(self.portable).reader(self.reader);
        let target = self.emit.unwrap_or(match Emit::of_output(session) {
            Some(Emit::C) => Target::C,
            Some(Emit::Dot) => Target::Dot,
            _ => Target::Rust,
        });
        session.stage("generating");
        match target {
            Target::Rust => {
                let (code, warnings) = nerode_lexer::rust_with_warnings(&lexer, &options);
                session.report(&warnings);
                let test = self.self_test.then(|| lexer.rust_self_test()).transpose()?;
                session.print(code + &test.unwrap_or_default())?;
            }
            Target::C => {
                let prefix = c_prefix(self.prefix.as_deref(), &self.spec, session);
                let (code, test) = (
                    lexer.to_c(&prefix, &options)?,
                    self.self_test.then(|| lexer.c_self_test(&prefix)).transpose()?,
                );
                session.report(code.warnings());
                match session.output() {
                    Some(path) => session.save_instead(files::c_files(&code, test, path)?),
                    None => session.print(code.combined() + &test.unwrap_or_default())?,
                }
            }
            Target::Dot => {
                let (alphabet, machine, entries, captions) = lexer.picture()?;
                let limits = &session.limits;
                let picture = Picture::of_machine(alphabet, &machine, &entries, &captions, limits)?;
                session.print(picture.to_dot(limits)?)?;
            }
        }
        if self.check { compare(session) } else { Ok(Answer::Yes) }
    }
}

/// Line ends do not count, because version control may change them.
fn compare(session: &mut Session) -> Outcome {
    let mut stale = Vec::new();
    for (path, text) in session.take_files() {
        if !path.exists() || !files::read(&path, &session.limits)?.text().lines().eq(text.lines()) {
            stale.push(path.display().to_string());
        }
    }
    for path in &stale {
        session.report([&Diagnostic::error(format!("{path} is stale or missing"))
            .help("run the same command without `--check`")]);
    }
    session.answer(&serde_json::json!({ "stale": stale }), [])?;
    Ok(stale.is_empty().into())
}
