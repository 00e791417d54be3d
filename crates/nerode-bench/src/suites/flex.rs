//! `nerode flex` against flex, on the same file, reading through `yyin`.

use std::process::Command;

use anyhow::Result;

use super::best_times;
use crate::contenders::flex_stream;
use crate::options::Options;
use crate::reference::Reference;
use crate::spec::Spec;
use crate::workload::Workload;
use crate::{files, packages, table};

const LAYOUTS: [&str; 3] = ["-Cem", "-Cf", "-CF"];

pub fn run(options: &Options) -> Result<()> {
    let spec = Spec::read(&files::in_repository("fixtures/specs/c.toml"))?;
    let (text, mut ours) = (packages::sqlite_source()?, Command::new(options.nerode()?));
    let workload = Workload::scanned("flex sqlite3.c", &[&text], &mut Reference::new(&spec)?)?;
    let mut workers = vec![("nerode flex".to_owned(), flex_stream("nerode", &spec, ours.arg("flex"))?)];
    for layout in LAYOUTS {
        let name = format!("flex {layout}");
        // The names of folders have no capitals.
        workers.push((
            name,
            flex_stream(&format!("flex {}", workers.len()), &spec, packages::flex()?.arg(layout))?,
        ));
    }
    let times = best_times(options.rounds, &workers, |(name, worker)| workload.time(name, worker))?;
    let best_peer = times[1..].iter().copied().reduce(f64::min);
    let row = |((name, _), &time): (&(String, _), &f64)| {
        vec![
            name.clone(),
            format!("{:.0}", text.len() as f64 / time / 1e6),
            table::ratio(best_peer, Some(time)),
        ]
    };
    let rows: Vec<_> = workers.iter().zip(&times).map(row).collect();
    table::print("In place of flex, on sqlite3.c", &["Generator", "MB/s", "to the fastest flex"], &rows);
    Ok(())
}
