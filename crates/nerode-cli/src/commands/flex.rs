//! `nerode flex`, which has flex's command line and exit statuses, and not those of the other commands.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use nerode::Limit;
use nerode_flex::{Arguments, FlexScanner, Options, USAGE};

use crate::session::{Answer, Outcome, Session};

/// The programs for which a link to this one stands in.
const LINKS: [&str; 3] = ["flex", "lex", "flex++"];

#[derive(clap::Args)]
pub struct Args {
    /// Flex's flags, and the files to read as one
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<OsString>,
    #[arg(skip)]
    link: Option<&'static str>,
}

impl Args {
    /// If a command line is flex's, its arguments, and a command line with only Nerode's limits.
    pub fn take(mut line: impl Iterator<Item = OsString>) -> Option<(Self, Vec<OsString>)> {
        let program = PathBuf::from(line.next()?);
        let link = LINKS.into_iter().find(|&link| program.file_stem().is_some_and(|name| name == link));
        if link.is_none() && line.next()? != "flex" {
            return None;
        }
        let (mut arguments, mut limits) = (Vec::new(), vec!["nerode".into()]);
        while let Some(argument) = line.next() {
            let flag = argument.to_str().filter(|flag| flag.starts_with("--max-"));
            match flag.map(|flag| flag.contains('=')) {
                Some(has_value) => {
                    limits.extend([argument].into_iter().chain(line.by_ref().take(usize::from(!has_value))))
                }
                None => arguments.push(argument),
            }
        }
        limits.push("flex".into());
        Some((Self { arguments, link }, limits))
    }

    /// Flex ends with 1 on every error.
    pub fn status(self, session: &mut Session) -> ExitCode {
        let outcome = self.run(session).and_then(|_| session.finish());
        ExitCode::from(u8::from(outcome.inspect_err(|error| session.report(error.diagnostics())).is_err()))
    }

    pub fn run(self, session: &mut Session) -> Outcome {
        let mut options = Options::default();
        if self.link == Some("flex++") {
            options.switch("c++")?;
        }
        if std::env::var_os("POSIXLY_CORRECT").is_some() {
            options.switch("posix-compat")?;
        }
        let texts: Vec<String> =
            self.arguments.iter().map(|text| text.to_string_lossy().into_owned()).collect();
        match Arguments::parse(&texts, options)? {
            Arguments::Help => session.line(format!(
                "Generates a scanner in C or C++ from a flex file\n\nUsage: nerode flex [OPTIONS] [FILE]...\n\n{USAGE}"
            ))?,
            // CMake looks for the program's own name, and others for the only number.
            Arguments::Version => session.line(format!("{} 2.6.4 (Nerode)", self.link.unwrap_or("flex")))?,
            Arguments::ClassHeader(text) => session.print(text)?,
            Arguments::Generate(options, numbers) => {
                let paths: Vec<&Path> = numbers.iter().map(|&number| Path::new(&self.arguments[number])).collect();
                generate(if paths.is_empty() { vec![Path::new("-")] } else { paths }, options, session)?;
            }
        }
        Ok(Answer::Yes)
    }
}

fn generate(paths: Vec<&Path>, options: Options, session: &mut Session) -> Outcome<()> {
    let sources = paths.into_iter().map(|path| session.read(path)).collect::<Outcome<Vec<_>>>()?;
    session.stage("compiling the rules");
    let scanner = FlexScanner::new(&sources, options, &session.limits)?;
    session.report(&scanner.remarks);
    let files: Vec<_> = scanner.files.into_iter().map(|(name, bytes)| (PathBuf::from(name), bytes)).collect();
    session.limits.check(Limit::OutputSize, scanner.printed.len())?;
    session.write_files(&files)?;
    session.send(&scanner.printed)
}
