//! nerode-logos against logos, on the same source files.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use toml::{Table, Value};

use super::best_times;
use super::build::{package, seconds};
use crate::files::{in_repository, read, slug, update};
use crate::options::Options;
use crate::process::{self, cargo};
use crate::workload::Workload;
use crate::{packages, table};

const ITERATOR: &str = "for token in Token::lexer(text).spanned() { add(token); }";
const FOR_EACH: &str = "Token::lexer(text).spanned().for_each(&mut add);";
/// With a second caller, as in a parser, the compiler no longer inlines the lexer.
const BY_CALLS: &str = "let mut lexer = Token::lexer(text); std::hint::black_box(Token::lexer(&text[..1]).next()); \
    while let Some(token) = lexer.next() { add((token, lexer.span())); }";

/// logos takes a minute for each release build of SQL.
const MOST_BUILDS: usize = 3;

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

    fn package(&self, is_ours: bool, (name, code): (&str, &str)) -> Result<PathBuf> {
        let scan = include_str!("../../workers/derive.rs").replace("// LOOP", code);
        let files = [
            ("main.rs", include_str!("../../workers/main.rs")),
            ("digest.rs", include_str!("../../workers/digest.rs")),
            ("scan.rs", &scan),
            ("lexer.rs", &self.lexer()?),
        ];
        let (side, source) = match is_ours {
            true => (
                "nerode",
                format!("{{ package = 'nerode-logos', path = {:?} }}", in_repository("crates/nerode-logos")),
            ),
            false => ("logos", format!("'={}'", packages::LOGOS)),
        };
        package(
            &slug(&format!("{side} {} {name}", self.name)),
            &format!("[dependencies]\nlogos = {source}"),
            &files,
        )
    }

    /// The package with logos, and that with Nerode.
    fn packages(&self, visit: (&str, &str)) -> Result<[PathBuf; 2]> {
        Ok([self.package(false, visit)?, self.package(true, visit)?])
    }

    fn scan(&self, options: &Options) -> Result<Vec<Vec<String>>> {
        let text = String::from_utf8_lossy(&(self.input)()?).into_owned();
        let [peer, ours] = self.packages(("the iterator", ITERATOR))?;
        let [called_peer, called] = self.packages(("two callers", BY_CALLS))?;
        let folders = [peer, ours, self.package(true, ("for_each", FOR_EACH))?, called_peer, called];
        let programs =
            folders.iter().map(|folder| Ok(build_release(folder)?.1)).collect::<Result<Vec<_>>>()?;
        let workload =
            Workload::by_worker(&format!("derive {}", self.name), &[text.as_bytes()], &programs[0])?;
        let times = best_times(options.rounds, &programs, |program| workload.time("nerode-logos", program))?;
        let speed = |time: f64| format!("{:.0} MB/s", text.len() as f64 / time / 1e6);
        let rows =
            [("the iterator", 0, 1), ("the iterator, called from two places", 3, 4), ("for_each", 0, 2)];
        Ok(rows
            .map(|(work, peer, ours)| {
                row(format!("{}: {work}", self.name), &[times[peer], times[ours]], &speed)
            })
            .into())
    }
}

/// The packages share a target folder, for their dependencies. Cargo tells them apart there by name alone.
fn build_release(folder: &Path) -> Result<(f64, PathBuf)> {
    eprintln!("building in {}", folder.display());
    let (target, name) =
        (folder.with_file_name("release"), folder.file_name().context("a package has a name")?);
    let time = seconds(
        cargo().current_dir(folder).args(["build", "--release", "--offline", "--target-dir"]).arg(&target),
    )?;
    Ok((time, target.join(format!("release/user-{}", name.display()))))
}

fn rebuild(folder: &Path) -> Result<f64> {
    let lexer = folder.join("lexer.rs");
    update(&lexer, [read(&lexer)?, b"\n".into()].concat())?;
    Ok(build_release(folder)?.0)
}

fn build_clean(folder: &Path) -> Result<f64> {
    process::run(cargo().current_dir(folder).args(["clean", "--target-dir", "target"]))?;
    seconds(cargo().current_dir(folder).args(["build", "--offline", "--target-dir", "target"]))
}

fn row(work: String, times: &[f64], show: &dyn Fn(f64) -> String) -> Vec<String> {
    vec![work, show(times[1]), show(times[0]), table::ratio(Some(times[0]), Some(times[1]))]
}

pub fn run(options: &Options) -> Result<()> {
    let mut rows = Vec::new();
    for language in LANGUAGES.iter().filter(|language| options.inputs.admits(language.name)) {
        if options.contenders.admits("scan") {
            rows.extend(language.scan(options)?);
        }
        let folders = language.packages(("the iterator", ITERATOR))?;
        let builds: [(_, fn(&Path) -> _); 2] =
            [("a release rebuild", rebuild), ("a clean debug build", build_clean)];
        for (work, build) in builds.into_iter().filter(|build| options.contenders.admits(build.0)) {
            let times = best_times(options.rounds.min(MOST_BUILDS), &folders, |folder| build(folder))?;
            rows.push(row(format!("{}: {work}", language.name), &times, &table::milliseconds));
        }
    }
    table::print("In place of logos", &["Work", "nerode-logos", "logos", "Speed-up"], &rows);
    Ok(())
}
