//! Compiles a folder of sources into a worker, with the same default flags for everyone.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::worker_source;
use crate::files::{cache, is_stale, update};
use crate::process::{cargo, run};

/// The setting that rustc reads by itself, and that C takes as a macro.
pub fn widest_vectors() -> Option<String> {
    std::env::var("NERODE_WIDEST_VECTORS").ok()
}

/// Builds `lexer.rs` and `scan.rs` in Cargo's stock release profile.
pub fn rust_worker(folder: &Path, dependencies: &str) -> Result<PathBuf> {
    update(&folder.join("digest.rs"), worker_source!("digest.rs"))?;
    rust_program(folder, dependencies, worker_source!("main.rs"))
}

pub fn rust_program(folder: &Path, dependencies: &str, main: &str) -> Result<PathBuf> {
    let name = folder.file_name().context("a worker's folder has a name")?.to_string_lossy();
    // A worker uses only one of a lexer's entry points.
    let manifest = format!(
        "[package]\nname = '{name}'\nedition = '2024'\n[[bin]]\nname = '{name}'\npath = 'main.rs'\n\
         [workspace]\n[lints.rust]\ndead_code = 'allow'\n[dependencies]\n{dependencies}\n"
    );
    update(&folder.join("Cargo.toml"), manifest)?;
    update(&folder.join("main.rs"), main)?;
    let target = cache("cargo")?;
    run(cargo().current_dir(folder).args(["build", "--release", "--target-dir"]).arg(&target))?;
    Ok(target.join("release").join(&*name))
}

/// Builds `units`, each compiled on its own as in a user's build. `generate` runs first, if anything changed.
pub fn c_worker(folder: &Path, units: &[&str], generate: impl FnOnce() -> Result<()>) -> Result<PathBuf> {
    update(&folder.join("main.c"), worker_source!("main.c"))?;
    update(&folder.join("worker.h"), worker_source!("worker.h"))?;
    let worker = folder.join("worker");
    if is_stale(&worker)? {
        generate()?;
        let with = |extension| units.iter().chain(&["main"]).map(move |unit| format!("{unit}.{extension}"));
        let widest = widest_vectors().map(|level| format!("-DNERODE_WIDEST_VECTORS={level}"));
        run(Command::new("cc").current_dir(folder).args(["-O2", "-c"]).args(widest).args(with("c")))?;
        run(Command::new("cc").current_dir(folder).args(with("o")).args(["-o", "worker"]))?;
    }
    Ok(worker)
}

/// The bytes of code and data in an object file.
pub fn object_size(object: &Path) -> Result<u64> {
    let report = run(Command::new("size").arg(object))?;
    let figures = report.lines().nth(1).context("`size` printed no figures")?;
    figures.split_whitespace().take(2).map(|bytes| Ok(bytes.parse::<u64>()?)).sum()
}
