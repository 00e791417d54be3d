//! A spec as a flex file.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::compilers::{c_worker, widest_vectors};
use super::{byte_regex, worker_source};
use crate::files::{cache, slug, update};
use crate::packages;
use crate::process::run;
use crate::spec::Spec;

const FILES: [&str; 3] = ["--header-file=lexer.h", "--outfile=lexer.c", "lexer.l"];

/// The options and rules. Each action starts with some code.
fn rules(spec: &Spec, code: &str) -> String {
    let mut source =
        "%option 8bit batch never-interactive nodefault noinput nounput noyywrap\n%%\n".to_owned();
    for rule in spec.rules_with_fallback() {
        let action = if rule.skip { ";".into() } else { format!("return {};", rule.kind + 1) };
        source += &format!("{} {code}{action}\n", byte_regex::write(&rule.pattern, 0));
    }
    source
}

/// A worker that scans its buffer in place.
pub fn build(folder: &Path, spec: &Spec, flags: &[&str]) -> Result<PathBuf> {
    // The flags are in the file so that changing them rebuilds the worker.
    update(&folder.join("lexer.l"), format!("/* flex {} */\n{}", flags.join(" "), rules(spec, "")))?;
    update(&folder.join("scan.c"), worker_source!("flex.c"))?;
    c_worker(folder, &["lexer", "scan"], || {
        run(packages::flex()?.current_dir(folder).args(flags).args(FILES)).map(drop)
    })
}

/// A worker that reads a stream, from flex or a program that stands in for it.
pub fn stream(name: &str, spec: &Spec, generator: &mut Command) -> Result<PathBuf> {
    let folder = cache(&format!(
        "workers/{}",
        slug(&format!("stream {name} {}", widest_vectors().unwrap_or_default()))
    ))?;
    update(
        &folder.join("lexer.l"),
        format!(" extern size_t offset;\n{}", rules(spec, "offset += yyleng; ")),
    )?;
    update(&folder.join("scan.c"), worker_source!("flex_stream.c"))?;
    run(generator.current_dir(&folder).args(FILES))?;
    c_worker(&folder, &["lexer", "scan"], || Ok(()))
}
