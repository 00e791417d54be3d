//! The command line.

use std::cell::OnceCell;
use std::path::{Path, PathBuf, absolute};

use anyhow::{Result, bail, ensure};
use lexopt::prelude::*;

use crate::packages;

const USAGE: &str = "\
Usage: nerode-bench [OPTIONS] [scan] [modes] [code] [compile] [large] [build] [derive] [flex] [hostile] [minimize] [linear]

With no suite named, all of them run.

  --contenders A,B  only the contenders whose name contains A or B
  --inputs A,B      only the inputs or regexes whose name contains A or B
  --rounds N        take the best of N rounds (default 5)
  --spec FILE       scan with this spec instead of the built-in ones
  --input FILE      a file for --spec to scan; may be repeated
  --chart FILE      also draw the speeds of `scan`, as SVG
  --nerode FILE     measure this command instead of building it";

/// Parts of names. An empty filter admits every name.
#[derive(Default)]
pub struct Filter(Vec<String>);

impl Filter {
    pub fn admits(&self, name: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|part| name.contains(part))
    }

    fn add(&mut self, list: &str) {
        self.0.extend(list.split(',').map(String::from));
    }
}

#[derive(Default)]
pub struct Options {
    pub suites: Vec<String>,
    pub contenders: Filter,
    pub inputs: Filter,
    pub rounds: usize,
    pub spec: Option<PathBuf>,
    pub chart: Option<PathBuf>,
    pub input_files: Vec<PathBuf>,
    nerode: OnceCell<PathBuf>,
}

impl Options {
    /// Takes the names of the suites that there are.
    pub fn parse(arguments: Vec<String>, suites: &[&str]) -> Result<Self> {
        let mut options = Self { rounds: 5, ..Self::default() };
        let mut parser = lexopt::Parser::from_args(arguments);
        while let Some(argument) = parser.next()? {
            match argument {
                Long("contenders") => options.contenders.add(&parser.value()?.string()?),
                Long("inputs") => options.inputs.add(&parser.value()?.string()?),
                Long("rounds") => options.rounds = parser.value()?.parse()?,
                Long("spec") => options.spec = Some(absolute(parser.value()?)?),
                Long("input") => options.input_files.push(absolute(parser.value()?)?),
                Long("chart") => options.chart = Some(absolute(parser.value()?)?),
                Long("nerode") => options.nerode = absolute(parser.value()?)?.into(),
                Long("help") | Short('h') => {
                    println!("{USAGE}");
                    return Ok(Self::default());
                }
                Value(name) => {
                    let name = name.string()?;
                    ensure!(suites.contains(&name.as_str()), "no suite `{name}`\n\n{USAGE}");
                    options.suites.push(name);
                }
                _ => bail!("{}\n\n{USAGE}", argument.unexpected()),
            }
        }
        ensure!(options.rounds > 0, "--rounds must be at least 1");
        ensure!(options.spec.is_none() == options.input_files.is_empty(), "--spec and --input go together");
        if options.suites.is_empty() {
            let all = if options.spec.is_some() { &["scan"] } else { suites };
            options.suites = all.iter().map(|&name| name.to_owned()).collect();
        }
        Ok(options)
    }

    /// The `nerode` command, built on first use so that a run of the peers alone does not wait for it.
    pub fn nerode(&self) -> Result<&Path> {
        if let Some(path) = self.nerode.get() {
            return Ok(path);
        }
        let path = packages::nerode()?;
        Ok(self.nerode.get_or_init(|| path))
    }
}
