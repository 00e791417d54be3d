//! The scanners that compete. Each is built into a worker: a program that times it on a workload.

mod byte_regex;
mod compilers;
mod flex;
mod logos;
mod nerode;
mod re2c;

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::files;
use crate::options::Options;
use crate::spec::Spec;
pub use compilers::object_size;
pub use flex::stream as flex_stream;
pub use logos::source as logos_source;
pub use re2c::End;

/// The text of a file in `workers/`.
macro_rules! worker_source {
    ($name:literal) => {
        include_str!(concat!("../../workers/", $name))
    };
}
use worker_source;

pub struct Contender {
    pub name: &'static str,
    pub generator: Generator,
}

pub enum Generator {
    NerodeRust { style: &'static str, scan: &'static str },
    NerodeC { style: &'static str, scan: &'static str },
    Logos,
    Re2c(End, &'static [&'static str]),
    Flex(&'static [&'static str]),
}

pub const LOGOS: &str = "logos";
pub const FLEX_DEFAULT: &str = "flex default";
pub const NERODE_C_TABLE: &str = "nerode c table";

pub const CONTENDERS: &[Contender] = {
    use Generator::*;
    const fn entry(name: &'static str, generator: Generator) -> Contender {
        Contender { name, generator }
    }
    let (iterator, for_each) = (worker_source!("nerode_iterator.rs"), worker_source!("nerode_for_each.rs"));
    let (next, fill) = (worker_source!("nerode_next.c"), worker_source!("nerode_fill.c"));
    &[
        entry("nerode rust iterator", NerodeRust { style: "fast", scan: iterator }),
        entry("nerode rust for_each_token", NerodeRust { style: "fast", scan: for_each }),
        entry("nerode rust table", NerodeRust { style: "table", scan: iterator }),
        entry("nerode c next", NerodeC { style: "fast", scan: next }),
        entry("nerode c fill", NerodeC { style: "fast", scan: fill }),
        entry(NERODE_C_TABLE, NerodeC { style: "table", scan: next }),
        entry(LOGOS, Logos),
        entry("re2c sentinel", Re2c(End::Sentinel, &[])),
        entry("re2c sentinel -s", Re2c(End::Sentinel, &["-s"])),
        entry("re2c sentinel -b", Re2c(End::Sentinel, &["-b"])),
        entry("re2c sentinel -g", Re2c(End::Sentinel, &["-g"])),
        // re2c refuses -b and -g together with a checked end.
        entry("re2c checked", Re2c(End::Checked, &[])),
        entry("re2c checked -s", Re2c(End::Checked, &["-s"])),
        entry(FLEX_DEFAULT, Flex(&[])),
        entry("flex -Cf", Flex(&["-Cf"])),
    ]
};

impl Contender {
    pub fn is_nerode(&self) -> bool {
        matches!(self.generator, Generator::NerodeRust { .. } | Generator::NerodeC { .. })
    }

    /// Builds the worker, unless its sources are unchanged, and returns its path.
    pub fn build(&self, spec: &Spec, options: &Options) -> Result<PathBuf> {
        eprintln!("preparing {} for {}", self.name, spec.name);
        let widest = compilers::widest_vectors().filter(|_| self.is_nerode()).unwrap_or_default();
        let folder = files::cache(&format!(
            "workers/{}",
            files::slug(&format!("{} {}{widest}", self.name, spec.name))
        ))?;
        match self.generator {
            Generator::NerodeRust { style, scan } => {
                nerode::rust(&folder, spec, options.nerode()?, style, scan)
            }
            Generator::NerodeC { style, scan } => nerode::c(&folder, spec, options.nerode()?, style, scan),
            Generator::Logos => logos::build(&folder, spec),
            Generator::Re2c(end, flags) => re2c::build(&folder, spec, end, flags),
            Generator::Flex(flags) => flex::build(&folder, spec, flags),
        }
        .with_context(|| format!("cannot build {} for {}", self.name, spec.name))
    }
}

pub fn regexsolver() -> Result<PathBuf> {
    let dependency = format!("regexsolver = '={}'", crate::packages::REGEXSOLVER);
    compilers::rust_program(
        &files::cache("workers/regexsolver-worker")?,
        &dependency,
        worker_source!("regexsolver.rs"),
    )
}
