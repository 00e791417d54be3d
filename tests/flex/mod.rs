//! `nerode flex` and `nerode import`.

#[cfg(unix)]
mod build_systems;
mod import;
mod random;
mod scanners;

use std::process::Command;

use crate::support::{Folder, Run, run_with_input};

const WARNINGS: [&str; 6] = ["-Wall", "-Wextra", "-pedantic", "-Wshadow", "-Wconversion", "-Werror"];

/// Builds the program `scan` from a flex file. `compiler` is a command with its flags.
fn build(file: impl AsRef<[u8]>, flags: &[&str], compiler: &str) -> Folder {
    let (folder, compiler) = (Folder::new(), compiler.split(' ').collect::<Vec<_>>());
    folder.write("scan.l", file);
    folder.nerode(&[&["flex", "-oscan.c"], flags, &["scan.l"]].concat()).expect(0);
    folder.run(compiler[0], &[&compiler[1..], &WARNINGS, &["scan.c", "-o", "scan"]].concat()).expect(0);
    folder
}

fn feed(folder: &Folder, program: &str, input: impl AsRef<[u8]>) -> Run {
    run_with_input(Command::new(folder.path(program)).current_dir(folder.path(".")), input.as_ref())
}
