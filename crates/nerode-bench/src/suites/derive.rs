//! nerode-logos against logos, on the same source files.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use toml::{Table, Value};

use super::best_times;
use super::build::{package, seconds};
use crate::files::{in_repository, read, update};
use crate::options::Options;
use crate::process::{self, cargo};
use crate::workload::Workload;
use crate::{packages, table};

const LOOPS: [(&str, &str); 2] = [
    ("the iterator", "for token in Token::lexer(text).spanned() { add(token); }"),
    ("for_each", "Token::lexer(text).spanned().for_each(&mut add);"),
];

struct Language {
    name: &'static str,
    /// The enum, without the spec's fixed strings.
    source: &'static str,
    input: fn() -> Result<Vec<u8>>,
}

const LANGUAGES: [Language; 2] = [
    Language { name: "c", source: include_str!("../../workers/derive_c.rs"), input: packages::sqlite_source },
    Language {
        name: "sql",
        source: include_str!("../../workers/derive_sql.rs"),
        input: || Ok(packages::postgresql_files()?.concat()),
    },
];

impl Language {
    fn lexer(&self) -> Result<String> {
        let spec = String::from_utf8(read(&in_repository(&format!("fixtures/specs/{}.toml", self.name)))?)?;
        let (spec, mut variants) = (spec.parse::<Table>()?, String::new());
        for rule in spec["rules"].as_array().context("a spec has rules")? {
            if let Some(text) = rule.get("text").and_then(Value::as_str) {
                let case = if rule.get("ignore_case").is_some() { ", ignore(case)" } else { "" };
                let name = rule["name"].as_str().context("a rule has a name")?;
                variants += &format!("    #[token({text:?}{case})]\n    {name},\n");
            }
        }
        Ok(self.source.replace("    // FIXED\n", &variants))
    }

    /// The package with logos, and that with Nerode.
    fn packages(&self, (name, code): (&str, &str)) -> Result<[PathBuf; 2]> {
        let scan = include_str!("../../workers/derive.rs").replace("// LOOP", code);
        let files = [
            ("main.rs", include_str!("../../workers/main.rs")),
            ("digest.rs", include_str!("../../workers/digest.rs")),
            ("scan.rs", &scan),
            ("lexer.rs", &self.lexer()?),
        ];
        let with = |side: &str, source: String| {
            let name = crate::files::slug(&format!("{side} {} {name}", self.name));
            package(&name, &format!("[dependencies]\nlogos = {source}"), &files)
        };
        let ours = format!("{{ package = 'nerode-logos', path = {:?} }}", in_repository("crates/nerode-logos"));
        Ok([with("logos", format!("'={}'", packages::LOGOS))?, with("nerode", ours)?])
    }
}

/// The loops of one side share their dependencies, so each program is copied out of the way.
fn build_release(folder: &Path) -> Result<(f64, PathBuf)> {
    let (target, program) = (folder.with_file_name("release"), folder.join("worker"));
    let time = seconds(cargo().current_dir(folder).args(["build", "--release", "--offline", "--target-dir"]).arg(&target))?;
    std::fs::copy(target.join("release/user"), &program)?;
    Ok((time, program))
}

fn rebuild(folder: &Path) -> Result<(f64, PathBuf)> {
    let lexer = folder.join("lexer.rs");
    update(&lexer, [read(&lexer)?, b"\n".into()].concat())?;
    build_release(folder)
}

fn row(work: String, times: &[f64], show: &dyn Fn(f64) -> String) -> Vec<String> {
    vec![work, show(times[1]), show(times[0]), table::ratio(Some(times[0]), Some(times[1]))]
}

pub fn run(options: &Options) -> Result<()> {
    let mut rows = Vec::new();
    for language in LANGUAGES.iter().filter(|language| options.inputs.admits(language.name)) {
        let text = String::from_utf8_lossy(&(language.input)()?).into_owned();
        for visit in LOOPS {
            let (folders, work) = (language.packages(visit)?, format!("{}, {}", language.name, visit.0));
            eprintln!("building {work}");
            let programs = [rebuild(&folders[0])?.1, rebuild(&folders[1])?.1];
            if options.contenders.admits("scan") {
                let workload = Workload::by_worker(&work, &[text.as_bytes()], &programs[0])?;
                let times = best_times(5 * options.rounds, &programs, |program| workload.time("nerode-logos", program))?;
                rows.push(row(work.clone(), &times, &|time| format!("{:.0} MB/s", text.len() as f64 / time / 1e6)));
            }
            if options.contenders.admits("rebuild") {
                let times = best_times(options.rounds, &folders, |folder| Ok(rebuild(folder)?.0))?;
                rows.push(row(format!("{work}: a release build after an edit"), &times, &table::milliseconds));
            }
        }
        if options.contenders.admits("clean") {
            let times = best_times(options.rounds, &language.packages(LOOPS[0])?, |folder| {
                process::run(cargo().current_dir(folder).args(["clean", "--target-dir", "target"]))?;
                seconds(cargo().current_dir(folder).args(["build", "--offline", "--target-dir", "target"]))
            })?;
            rows.push(row(format!("{}: a clean debug build", language.name), &times, &table::milliseconds));
        }
    }
    table::print("In place of logos", &["Work", "nerode-logos", "logos", "Speed-up"], &rows);
    Ok(())
}
