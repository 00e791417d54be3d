//! The bulk scanners against their own iterators, on inputs that are bad for lanes.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::best_times;
use crate::contenders::CONTENDERS;
use crate::options::Options;
use crate::reference::Reference;
use crate::spec::Spec;
use crate::workload::Workload;
use crate::{files, table};

const SIZE: usize = 4_000_000;
const SCANNERS: [&str; 4] =
    ["nerode rust iterator", "nerode rust for_each_token", "nerode c next", "nerode c fill"];

/// The iterator and the bulk scanner, in Rust and then in C.
pub struct Pairs(Vec<(&'static str, PathBuf)>);

impl Pairs {
    pub fn build(spec: &Spec, options: &Options) -> Result<Self> {
        let contenders = CONTENDERS.iter().filter(|contender| SCANNERS.contains(&contender.name));
        contenders.map(|it| Ok((it.name, it.build(spec, options)?))).collect::<Result<_>>().map(Self)
    }

    pub fn first(&self) -> &Path {
        &self.0[0].1
    }

    /// The workload's name, and the speed of bulk scanning to the iterator's in each language.
    pub fn row(&self, workload: &Workload, options: &Options) -> Result<Vec<String>> {
        let times = best_times(options.rounds, &self.0, |(name, worker)| workload.time(name, worker))?;
        let ratios = times.chunks(2).map(|pair| table::ratio(Some(pair[0]), Some(pair[1])));
        Ok([workload.name.clone()].into_iter().chain(ratios).collect())
    }
}

pub fn run(options: &Options) -> Result<()> {
    let spec = Spec::read(&files::in_repository("fixtures/specs/c.toml"))?;
    let pairs = Pairs::build(&spec, options)?;
    let units = [
        ("one-byte tokens", ";".to_owned()),
        ("errors", "@".to_owned()),
        ("roll-backs", "..1e+ ".to_owned()),
        ("long strings", format!("\"{}\"", "x".repeat(20_000))),
        ("code in comments", format!("/* {} */", "a = b; ".repeat(150))),
        ("strings that hide their quotes", "\" \"".to_owned()),
        ("regular 8-byte names", "abcdefgh ".to_owned()),
        ("regular calls", "if (a) f(b, 1);\n".to_owned()),
        ("regular 16-byte names", "abcdefghijklmnop ".to_owned()),
        ("regular 40-byte names", format!("{} ", "x".repeat(40))),
    ];
    let (mut reference, mut rows) = (Reference::new(&spec)?, Vec::new());
    for (name, unit) in units.iter().filter(|unit| options.inputs.admits(unit.0)) {
        let workload = Workload::scanned(name, &[unit.repeat(SIZE / unit.len()).as_bytes()], &mut reference)?;
        rows.push(pairs.row(&workload, options)?);
    }
    table::print("Bulk speed to the iterator's, under c.toml", &["Input", "Rust", "C"], &rows);
    Ok(())
}
