//! What generated C costs to compile, and how much of it a program that only calls `_next` links.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::best_times;
use crate::contenders::{CONTENDERS, object_size};
use crate::options::Options;
use crate::spec::Spec;
use crate::{files, launcher, process, table};

/// Each with the unit that holds its lexer.
const SCANNERS: [(&str, &str); 2] = [("nerode c next", "lexer.c"), ("re2c sentinel -b", "scan.c")];

pub fn run(options: &Options) -> Result<()> {
    let mut rows = Vec::new();
    for name in ["c.toml", "sql.toml"].into_iter().filter(|name| options.inputs.admits(name)) {
        let (spec, mut units) =
            (Spec::read(&files::in_repository(&format!("fixtures/specs/{name}")))?, Vec::new());
        for (scanner, unit) in SCANNERS {
            let contender = CONTENDERS.iter().find(|it| it.name == scanner).context("no such contender")?;
            units.push(contender.build(&spec, options)?.with_file_name(unit));
        }
        let object = files::cache("code")?.join("unit.o");
        let times = best_times(options.rounds.min(2), &units, |unit| {
            Ok(launcher::measure(Command::new("cc").args(["-O2", "-c"]).arg(unit).arg("-o").arg(&object))?
                .seconds)
        })?;
        let sizes = [linked_size(&units[0])?, linked_size(&units[1])?];
        let [own, peer] = [times[0], times[1]].map(|seconds| format!("{seconds:.1} s"));
        let ratio = table::ratio(Some(sizes[0] as f64), Some(sizes[1] as f64));
        rows.push(vec![name.into(), own, peer, sizes[0].to_string(), sizes[1].to_string(), ratio]);
    }
    let header = ["Spec", "cc -O2", "re2c -b", "Bytes linked", "re2c -b", "to re2c"];
    table::print("Compiling generated C, and linking `_next` alone", &header, &rows);
    Ok(())
}

/// The code and data that the worker's `scan` needs, once the linker has dropped the rest.
fn linked_size(unit: &Path) -> Result<u64> {
    let mut units = vec![unit.to_owned(), unit.with_file_name("scan.c")];
    units.dedup();
    let linked = files::cache("code")?.join("linked.o");
    let flags =
        ["-O2", "-ffunction-sections", "-fdata-sections", "-r", "-Wl,--gc-sections,--entry=scan", "-o"];
    process::run(Command::new("cc").args(flags).arg(&linked).args(units))?;
    object_size(&linked)
}
