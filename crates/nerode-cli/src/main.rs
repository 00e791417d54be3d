//! The `nerode` command. It reads arguments and files and prints results; the library does the rest.

mod alphabet;
mod commands;
mod comparison;
mod emit;
mod emit_regex;
mod hints;
mod language;
mod limits;
mod loading;
mod operands;
mod progress;
mod reading;
mod remarks;
mod same_matches;
mod session;
#[cfg(unix)]
mod signals;
mod witness;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use session::{Answer, Options, Session};

const EXIT_STATUS: &str = "\
Exit status: 0 done or yes; 1 no, an Error token or a finding; 2 bad usage, input or I/O; 3 a limit was reached.";

/// Compiles regular expressions to minimal DFAs, fast lexers and exact answers.
#[derive(Parser)]
#[command(name = "nerode", version, after_help = EXIT_STATUS, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: Options,
}

fn main() -> ExitCode {
    if let Some((flex, limits)) = commands::flex::Args::take(std::env::args_os()) {
        return match Cli::try_parse_from(limits) {
            Ok(cli) => flex.status(&mut Session::new(cli.options)),
            Err(error) => error.print().map_or(ExitCode::FAILURE, |()| ExitCode::FAILURE),
        };
    }
    let Cli { command, options } = Cli::parse();
    let mut session = Session::new(options);
    let outcome = session.check_output().and_then(|()| command.run(&mut session));
    let outcome = outcome.and_then(|answer| session.finish().map(|()| answer));
    ExitCode::from(match outcome {
        Ok(Answer::Yes) => 0,
        Ok(Answer::No) => 1,
        Err(error) => {
            session.report(error.diagnostics());
            if error.limit().is_some() { 3 } else { 2 }
        }
    })
}
