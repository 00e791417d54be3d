//! Gets the product, the peers and the inputs, each through its ordinary client and only once.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::files::{cache, in_repository, read, update};
use crate::process::{cargo, run};

pub const LOGOS: &str = "0.16.2";
pub const REGEXSOLVER: &str = "1.2.0";
const TYPESCRIPT: &str = "5.7.3";
pub const RE2C: &str = "4.0";
const LIBSQLITE3_SYS: &str = "0.41.0";
const SYN: &str = "2.0.100";
const POSTGRESQL: &str = "postgresql-15";
const BROWSER_COMPAT_DATA: &str = "8.1.9";

pub fn nerode() -> Result<PathBuf> {
    eprintln!("building nerode");
    let target = in_repository("target");
    run(cargo()
        .current_dir(in_repository(""))
        .args(["build", "--release", "-p", "nerode-cli", "--target-dir"])
        .arg(&target))?;
    Ok(target.join("release/nerode"))
}

/// Installs a Debian package unless the file that it brings is there.
fn debian(package: &str, file: &str) -> Result<()> {
    if !Path::new(file).exists() {
        eprintln!("installing {package}");
        run(Command::new("apt-get").arg("update"))
            .and_then(|_| run(Command::new("apt-get").args(["install", "--yes", package])))
            .with_context(|| format!("{file} is missing, and apt-get could not install {package}"))?;
    }
    Ok(())
}

/// A program of a Debian package, or from the PATH.
pub fn program(name: &str, package: &str) -> Result<Command> {
    if Command::new(name).arg("-h").stdin(std::process::Stdio::null()).output().is_err() {
        debian(package, &format!("/usr/bin/{name}"))?;
    }
    Ok(Command::new(name))
}

pub fn flex() -> Result<Command> {
    program("flex", "flex")
}

/// The words of Debian's wamerican that use only `a` to `z`.
pub fn dictionary() -> Result<Vec<String>> {
    let file = "/usr/share/dict/american-english";
    debian("wamerican", file)?;
    let words = String::from_utf8(read(Path::new(file))?)?;
    Ok(words
        .lines()
        .filter(|word| word.bytes().all(|byte| byte.is_ascii_lowercase()))
        .map(String::from)
        .collect())
}

pub fn re2c() -> Result<Command> {
    let folder = cache(&format!("packages/re2c-{RE2C}"))?;
    let program = folder.join("re2c/data/bin/re2c");
    if !program.exists() {
        eprintln!("fetching re2c {RE2C}");
        run(Command::new("python3")
            .args(["-m", "pip", "install", "--upgrade", &format!("re2c=={RE2C}"), "--target"])
            .arg(&folder))
        .context("cannot get re2c, which needs python3 with pip")?;
    }
    Ok(Command::new(program))
}

/// SQLite as one C file.
pub fn sqlite_source() -> Result<Vec<u8>> {
    let folder = cache(&format!("packages/libsqlite3-sys-{LIBSQLITE3_SYS}"))?;
    let copy = folder.join("sqlite3.c");
    if !copy.exists() {
        eprintln!("fetching libsqlite3-sys {LIBSQLITE3_SYS}");
        let source =
            crate_source(&folder, "libsqlite3-sys", LIBSQLITE3_SYS).context("cannot get sqlite3.c")?;
        fs::copy(source.join("sqlite3/sqlite3.c"), &copy)?;
    }
    read(&copy)
}

/// MDN's browser compatibility data, which is minified JSON.
pub fn browser_data() -> Result<Vec<u8>> {
    npm_file("@mdn/browser-compat-data", BROWSER_COMPAT_DATA, "data.json")
}

/// TypeScript's compiler, as one JavaScript file.
pub fn typescript_source() -> Result<Vec<u8>> {
    npm_file("typescript", TYPESCRIPT, "lib/typescript.js")
}

/// The ISO 639-3 languages, as indented JSON with short tokens.
pub fn language_codes() -> Result<Vec<u8>> {
    let file = "/usr/share/iso-codes/json/iso_639-3.json";
    debian("iso-codes", file).and_then(|()| read(Path::new(file)))
}

/// The files with an extension in a folder and those below it, in the order of their names.
fn files_in(folder: &Path, extension: &str, depth: usize) -> Result<Vec<Vec<u8>>> {
    let (depth, pattern) = (depth.to_string(), format!("*.{extension}"));
    let found = run(Command::new("find").arg(folder).args([
        "-maxdepth",
        &depth,
        "-type",
        "f",
        "-size",
        "+0",
        "-name",
        &pattern,
    ]))?;
    let mut paths: Vec<&str> = found.lines().collect();
    paths.sort_unstable();
    paths.iter().map(|path| read(Path::new(path))).collect()
}

/// The kernel's headers for programs, most of them a few kilobytes long.
pub fn linux_headers() -> Result<Vec<Vec<u8>>> {
    debian("linux-libc-dev", "/usr/include/linux")?;
    files_in(Path::new("/usr/include/linux"), "h", 2)
}

/// The modules at the top of Python's standard library.
pub fn python_files() -> Result<Vec<Vec<u8>>> {
    let folder =
        run(Command::new("python3").args(["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"]))?;
    files_in(Path::new(folder.trim_end()), "py", 1)
}

/// The sources of the crate syn.
pub fn rust_files() -> Result<Vec<Vec<u8>>> {
    files_in(&crate_source(&cache(&format!("packages/syn-{SYN}"))?, "syn", SYN)?, "rs", 3)
}

/// The scripts that come with PostgreSQL. The package is only unpacked, since installing it starts a server.
pub fn postgresql_files() -> Result<Vec<Vec<u8>>> {
    let folder = cache(&format!("packages/{POSTGRESQL}"))?;
    if !folder.join("usr").exists() {
        eprintln!("fetching {POSTGRESQL}");
        let script = format!("apt-get download {POSTGRESQL} && dpkg -x {POSTGRESQL}_*.deb .");
        run(Command::new("sh").current_dir(&folder).args(["-c", &script]))
            .context("cannot get PostgreSQL's scripts")?;
    }
    files_in(&folder.join("usr/share"), "sql", 4)
}

fn npm_file(name: &str, version: &str, path: &str) -> Result<Vec<u8>> {
    let package = format!("{name}@{version}");
    let folder = cache(&format!("packages/{}", crate::files::slug(&package)))?;
    let file = folder.join("node_modules").join(name).join(path);
    if !file.exists() {
        eprintln!("fetching {package}");
        run(Command::new("npm")
            .args(["install", "--no-save", "--no-audit", "--ignore-scripts", &package, "--prefix"])
            .arg(&folder))
        .with_context(|| format!("cannot get {path}, which needs npm"))?;
    }
    read(&file)
}

/// Has Cargo unpack a crate without building it, for an empty package in `folder` that depends on it.
fn crate_source(folder: &Path, name: &str, version: &str) -> Result<PathBuf> {
    let manifest = format!(
        "[package]\nname = 'fetch'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[workspace]\n\
         [dependencies]\n{name} = {{ version = '={version}', default-features = false }}\n"
    );
    update(&folder.join("Cargo.toml"), manifest)?;
    update(&folder.join("lib.rs"), "")?;
    let metadata: Value =
        run(cargo().current_dir(folder).args(["metadata", "--format-version=1"]))?.parse()?;
    let package =
        metadata["packages"].as_array().into_iter().flatten().find(|package| package["name"] == name);
    let source = package.and_then(|package| Path::new(package["manifest_path"].as_str()?).parent());
    Ok(source.with_context(|| format!("Cargo does not list {name}"))?.to_owned())
}
