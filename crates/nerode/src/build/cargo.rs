//! What a build script tells Cargo, and what Cargo tells it.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use nerode_text::{Diagnostic, kind_of, visible};

/// Cargo shows each line as a warning of its own, and more than so many of a kind only hide the others.
const MOST_OF_A_KIND: usize = 3;

pub(super) fn out_dir() -> Option<PathBuf> {
    std::env::var_os("OUT_DIR").map(PathBuf::from)
}

/// Whether a file or folder exists, and is within `OUT_DIR` once links are followed.
pub(super) fn is_in_out_dir(path: &Path) -> bool {
    let folder = out_dir().and_then(|folder| fs::canonicalize(folder).ok());
    folder.is_some_and(|folder| fs::canonicalize(path).is_ok_and(|path| path.starts_with(folder)))
}

/// Asks for a new run when a spec changes. What the script itself puts in `OUT_DIR` is always newer than
/// the start of its last run, so watching that would rebuild the crate every time.
pub(super) fn watch(spec: &Path) {
    let is_made_here = spec.parent().is_some_and(is_in_out_dir);
    let path = fs::canonicalize(spec).ok().filter(|_| is_made_here).unwrap_or_else(|| spec.to_owned());
    // A line break would end the instruction. Without one, Cargo reruns on any change in the package.
    if let Some(text) = path.to_str().filter(|text| !text.contains(['\n', '\r']) && !is_in_out_dir(&path)) {
        tell("rerun-if-changed", text);
    }
}

/// Shows the first few warnings of each kind, and counts the others.
pub(super) fn warn(warnings: &[Diagnostic]) {
    let mut kinds: BTreeMap<String, (usize, &Diagnostic)> = BTreeMap::new();
    for warning in warnings {
        let count = &mut kinds.entry(kind_of(warning)).or_insert((0, warning)).0;
        *count += 1;
        if *count <= MOST_OF_A_KIND {
            show(warning);
        }
    }
    for (count, first) in kinds.into_values().filter(|kind| kind.0 > MOST_OF_A_KIND) {
        let (more, message) = (count - MOST_OF_A_KIND, visible(first.message()));
        tell("warning", &format!("and {more} more, which `nerode check` lists, like this: {message}"));
    }
}

fn show(warning: &Diagnostic) {
    let text = warning.to_string();
    text.trim_start_matches("warning")
        .trim_start_matches(": ")
        .lines()
        .for_each(|line| tell("warning", line));
}

fn tell(instruction: &str, value: &str) {
    // `println!` would panic if nobody listens.
    let _ = writeln!(std::io::stdout(), "cargo:{instruction}={value}");
}
