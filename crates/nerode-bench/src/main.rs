//! Measures Nerode and its peers side by side, checks that their results are equal, and prints Markdown.

mod chart;
mod contenders;
mod dense_dfa;
mod files;
mod launcher;
mod options;
mod packages;
mod process;
mod reference;
mod spec;
mod suites;
mod table;
mod workload;

use std::process::ExitCode;

use anyhow::Result;

use suites::SUITES;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first() {
        // The benchmark also serves as two of its own child processes.
        Some((role, rest)) if role == launcher::ROLE => launcher::serve(rest),
        Some((role, rest)) if role == dense_dfa::ROLE => dense_dfa::serve(rest),
        _ => {
            let options = options::Options::parse(arguments, &SUITES.each_ref().map(|suite| suite.name))?;
            let mut named =
                options.suites.iter().filter_map(|name| SUITES.iter().find(|suite| suite.name == name));
            named.try_for_each(|suite| (suite.run)(&options))
        }
    }
}
