//! Throughput of generated scanners on real files, whole and in small pieces.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::best_times;
use crate::contenders::{
    CONTENDERS, Contender, End, FLEX_DEFAULT, Generator, LOGOS, NERODE_C_TABLE, object_size,
};
use crate::files::{in_repository, read, update};
use crate::options::Options;
use crate::reference::Reference;
use crate::spec::Spec;
use crate::workload::Workload;
use crate::{chart, packages, table};

const PIECE_BYTES: usize = 100;

struct Input {
    name: String,
    /// Gives one file, or several that are each scanned by themselves.
    load: Box<dyn Fn() -> Result<Vec<Vec<u8>>>>,
    /// A count known from outside, which guards against a mistake that all translations share.
    tokens: Option<u64>,
}

struct Worker {
    contender: &'static Contender,
    program: PathBuf,
}

fn specs_and_inputs(options: &Options) -> Vec<(PathBuf, Vec<Input>)> {
    let files = |name: &str, load: fn() -> Result<Vec<Vec<u8>>>| Input {
        name: name.into(),
        load: Box::new(load),
        tokens: None,
    };
    let file = |name: &str, load: fn() -> Result<Vec<u8>>| Input {
        name: name.into(),
        load: Box::new(move || Ok(vec![load()?])),
        tokens: None,
    };
    if let Some(spec) = &options.spec {
        let inputs = options.input_files.iter().cloned().map(|path| {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            Input { name, load: Box::new(move || Ok(vec![read(&path)?])), tokens: None }
        });
        return vec![(spec.clone(), inputs.collect())];
    }
    let c = vec![
        Input { tokens: Some(1_763_303), ..file("sqlite3.c", packages::sqlite_source) },
        files("Linux headers", packages::linux_headers),
    ];
    let python = vec![
        file("Python's library in one file", || Ok(packages::python_files()?.concat())),
        files("Python's library", packages::python_files),
    ];
    let json = vec![
        file("minified data.json", packages::browser_data),
        file("indented data.json", || indent(&packages::browser_data()?)),
        file("iso_639-3.json", packages::language_codes),
    ];
    vec![
        (in_repository("fixtures/specs/c.toml"), c),
        (in_repository("crates/nerode-bench/specs/python.toml"), python),
        (
            in_repository("crates/nerode-bench/specs/javascript.toml"),
            vec![file("typescript.js", packages::typescript_source)],
        ),
        (
            in_repository("fixtures/specs/sql.toml"),
            vec![
                file("PostgreSQL's scripts in one file", || Ok(packages::postgresql_files()?.concat())),
                files("PostgreSQL's scripts", packages::postgresql_files),
            ],
        ),
        (in_repository("fixtures/specs/json.toml"), json),
    ]
}

fn indent(json: &[u8]) -> Result<Vec<u8>> {
    Ok(serde_json::to_vec_pretty(&serde_json::from_slice::<serde_json::Value>(json)?)?)
}

pub fn run(options: &Options) -> Result<()> {
    let contenders: Vec<_> = CONTENDERS.iter().filter(|c| options.contenders.admits(c.name)).collect();
    ensure!(!contenders.is_empty(), "--contenders leaves nothing to run in `scan`");
    let (mut ran, mut groups) = (false, Vec::new());
    for (path, inputs) in specs_and_inputs(options) {
        let spec = Spec::read(&path)?;
        let (workloads, has_zero) = workloads(&spec, &inputs, options)?;
        if workloads.is_empty() {
            continue;
        }
        let mut workers = Vec::new();
        for &contender in &contenders {
            if has_zero && matches!(contender.generator, Generator::Re2c(End::Sentinel, _)) {
                println!("`{}` is left out: an input holds a zero byte.\n", contender.name);
            } else {
                workers.push(Worker { contender, program: contender.build(&spec, options)? });
            }
        }
        for workload in &workloads {
            let times =
                best_times(options.rounds, &workers, |w| workload.time(w.contender.name, &w.program))?;
            let bars = print_speeds(workload, &workers, times);
            groups.extend(workload.name.strip_suffix(" whole").map(|name| (name.to_owned(), bars)));
        }
        print_sizes(&spec, &workers)?;
        ran = true;
    }
    ensure!(ran, "--inputs leaves nothing to run in `scan`");
    options.chart.iter().try_for_each(|path| update(path, chart::svg(&groups)))
}

/// The workloads that the filter admits, and whether any holds a zero byte.
fn workloads(spec: &Spec, inputs: &[Input], options: &Options) -> Result<(Vec<Workload>, bool)> {
    let mut reference = Reference::new(spec)?;
    let (mut workloads, mut has_zero) = (Vec::new(), false);
    for input in inputs {
        let (whole, in_pieces) = (format!("{} whole", input.name), format!("{} in pieces", input.name));
        if !options.inputs.admits(&whole) && !options.inputs.admits(&in_pieces) {
            continue;
        }
        let texts = (input.load)()?;
        ensure!(texts.iter().any(|text| !text.is_empty()), "{} is empty", input.name);
        has_zero |= texts.iter().any(|text| text.contains(&0));
        if options.inputs.admits(&whole) {
            let workload = Workload::scanned(
                &whole,
                &texts.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                &mut reference,
            )?;
            let found = workload.expected.count;
            let known = input.tokens.unwrap_or(found);
            ensure!(found == known, "{} has {found} tokens, not {known}", input.name);
            workloads.push(workload);
        }
        if options.inputs.admits(&in_pieces) {
            let pieces = texts.iter().map(|text| cut(text, &mut reference)).collect::<Result<Vec<_>>>()?;
            workloads.push(Workload::scanned(&in_pieces, &pieces.concat(), &mut reference)?);
        }
    }
    Ok((workloads, has_zero))
}

/// Ends each piece with the first token that makes it long enough.
fn cut<'a>(text: &'a [u8], reference: &mut Reference) -> Result<Vec<&'a [u8]>> {
    let (mut pieces, mut from) = (Vec::new(), 0);
    reference.scan(text, |_, _, end| {
        if end - from >= PIECE_BYTES {
            pieces.push(&text[from..end]);
            from = end;
        }
    })?;
    pieces.push(&text[from..]);
    Ok(pieces)
}

/// Returns the speeds that belong in a chart.
fn print_speeds(workload: &Workload, workers: &[Worker], times: Vec<f64>) -> Vec<(&'static str, f64)> {
    let is_re2c = |contender: &Contender| matches!(contender.generator, Generator::Re2c(..));
    let results: Vec<_> = workers.iter().map(|worker| worker.contender).zip(times).collect();
    let best = |wanted: &dyn Fn(&Contender) -> bool| {
        results.iter().filter(|(contender, _)| wanted(contender)).map(|&(_, time)| time).reduce(f64::min)
    };
    let re2c = best(&is_re2c);
    let peers = [
        best(&|contender| contender.name == LOGOS),
        best(&|contender| contender.name == LOGOS || is_re2c(contender)),
        best(&|contender| contender.name == FLEX_DEFAULT),
    ];
    let (mut rows, mut bars) = (Vec::new(), Vec::new());
    for &(contender, time) in &results {
        if !is_re2c(contender) || Some(time) == re2c {
            let mut row = vec![contender.name.into(), format!("{:.0}", workload.bytes as f64 / time / 1e6)];
            row.extend(peers.map(|peer| table::ratio(peer, Some(time))));
            rows.push(row);
            let is_minor = ["table", "next", "-Cf"].iter().any(|part| contender.name.contains(part));
            bars.extend((!is_minor).then_some((contender.name, workload.bytes as f64 / time / 1e6)));
        }
    }
    let size = table::megabytes(workload.bytes as f64);
    let title = format!("Scanning {}: {size}, {} tokens", workload.name, workload.expected.count);
    table::print(&title, &["Scanner", "MB/s", "to logos", "to best of logos, re2c", "to flex"], &rows);
    bars
}

fn print_sizes(spec: &Spec, workers: &[Worker]) -> Result<()> {
    let mut sizes = Vec::new();
    for Worker { contender, program } in workers {
        if contender.name == NERODE_C_TABLE || contender.name == FLEX_DEFAULT {
            sizes.push((contender.name, object_size(&program.with_file_name("lexer.o"))? as f64));
        }
    }
    let flex = sizes.iter().find(|&&(name, _)| name == FLEX_DEFAULT).map(|&(_, size)| size);
    let row =
        |&(name, size): &(&str, f64)| vec![name.into(), size.to_string(), table::ratio(Some(size), flex)];
    if !sizes.is_empty() {
        let rows: Vec<_> = sizes.iter().map(row).collect();
        table::print(&format!("Object size for {}", spec.name), &["Scanner", "Bytes", "to flex"], &rows);
    }
    Ok(())
}
