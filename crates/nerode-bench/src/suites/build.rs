//! What a lexer costs in a user's Cargo build.

use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};

use super::best_times;
use crate::contenders::logos_source;
use crate::files::{cache, in_repository, update};
use crate::options::Options;
use crate::process::{self, cargo};
use crate::spec::Spec;
use crate::{packages, table};

const BUILD_SCRIPT: &str = r#"fn main() { nerode::build(std::env::var("SPEC").unwrap()).unwrap(); }"#;
const WITH_NERODE: &str = r#"include!(concat!(env!("OUT_DIR"), "/c.rs")); fn main() { println!("{}", Lexer::new("int x;").count()); }"#;
const WITH_LOGOS: &str = r#"fn main() { println!("{}", <Kind as logos::Logos>::lexer(b"int x;").count()); }"#;

pub(super) fn package(name: &str, dependency: &str, files: &[(&str, &str)]) -> Result<PathBuf> {
    let folder = cache(&format!("builds/{name}"))?;
    let manifest = format!(
        "[package]\nname = 'user-{name}'\nedition = '2024'\n[[bin]]\nname = 'user-{name}'\npath = 'main.rs'\n[workspace]\n{dependency}\n"
    );
    files
        .iter()
        .chain([&("Cargo.toml", &*manifest)])
        .try_for_each(|(name, text)| update(&folder.join(name), text))?;
    process::run(cargo().current_dir(&folder).arg("fetch"))?;
    Ok(folder)
}

pub(super) fn seconds(command: &mut Command) -> Result<f64> {
    let start = Instant::now();
    process::run(command).map(|_| start.elapsed().as_secs_f64())
}

pub fn run(options: &Options) -> Result<()> {
    let spec = in_repository("fixtures/specs/c.toml");
    let nerode = format!("[build-dependencies]\nnerode = {{ path = {:?} }}", in_repository("crates/nerode"));
    let logos = format!("[dependencies]\nlogos = '={}'", packages::LOGOS);
    let folders = [
        package("nerode", &nerode, &[("build.rs", BUILD_SCRIPT), ("main.rs", WITH_NERODE)])?,
        package("logos", &logos, &[("main.rs", &(logos_source(&Spec::read(&spec)?) + WITH_LOGOS))])?,
    ];
    let times = best_times(options.rounds, &folders, |folder| {
        eprintln!("building in {}", folder.display());
        process::run(cargo().current_dir(folder).args(["clean", "--target-dir", "target"]))?;
        seconds(
            cargo()
                .current_dir(folder)
                .args(["build", "--offline", "--target-dir", "target"])
                .env("SPEC", &spec),
        )
    })?;
    let row = vec![
        "the C lexer".into(),
        table::milliseconds(times[0]),
        table::milliseconds(times[1]),
        table::ratio(Some(times[1]), Some(times[0])),
    ];
    table::print("A clean debug build", &["Crate", "nerode", "logos", "Speed-up"], &[row]);

    let builds =
        std::fs::read_dir(folders[0].join("target/debug/build"))?.flatten().map(|entry| entry.path());
    let mut scripts = builds
        .filter(|path| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("user-")));
    let script = scripts
        .find_map(|path| Some(path.join("build-script-build")).filter(|path| path.exists()))
        .context("no build script")?;
    let names = ["rust", "python", "sql"];
    let times = best_times(options.rounds, &names, |name| {
        seconds(
            Command::new(&script)
                .env("SPEC", in_repository(&format!("fixtures/languages/{name}.toml")))
                .env("OUT_DIR", cache("builds/out")?),
        )
    })?;
    let rows: Vec<_> = names
        .iter()
        .zip(times)
        .map(|(name, time)| vec![format!("{name}.toml"), table::milliseconds(time)])
        .collect();
    table::print("Generating in an unoptimised build script", &["Spec", "Time"], &rows);
    Ok(())
}
