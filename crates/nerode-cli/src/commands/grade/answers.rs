//! The files that the paths of `--answers` stand for.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use nerode::{Diagnostic, Error, files};

use super::report::CSV_HEADER;
use crate::session::Outcome;

/// What file managers and archivers leave in a folder, beside the names that begin with a dot.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

/// Whether a file is the report of an earlier run, which the output is to replace.
fn is_old_report(path: &Path, output: Option<&Path>) -> bool {
    let mut head = [0; CSV_HEADER.len()];
    output.is_some_and(|output| files::is_same_file(path, output))
        && fs::File::open(path).and_then(|mut file| file.read_exact(&mut head)).is_ok()
        && (head == CSV_HEADER.as_bytes() || head.starts_with(br#"{"answers":"#))
}

/// Each file in order, with what keeps it from being opened.
pub fn list(paths: &[PathBuf], output: Option<&Path>) -> Outcome<Vec<(PathBuf, Option<Error>)>> {
    let (mut found, mut pending) =
        (Vec::new(), paths.iter().rev().map(|path| (path.clone(), true)).collect::<Vec<_>>());
    while let Some((path, is_named)) = pending.pop() {
        let unreadable = |error: std::io::Error| Some(files::failure("read", &path, &error));
        let fault = match fs::metadata(&path) {
            // A link within a folder could lead back into it.
            Ok(kind) if kind.is_dir() && (is_named || !path.is_symlink()) => {
                match fs::read_dir(&path)
                    .and_then(|entries| entries.map(|it| Ok(it?.file_name())).collect::<Result<Vec<_>, _>>())
                {
                    Ok(mut names) => {
                        names.retain(|name| {
                            !name.as_encoded_bytes().starts_with(b".") && !LITTER.iter().any(|it| name == it)
                        });
                        names.sort();
                        pending.extend(names.iter().rev().map(|name| (path.join(name), false)));
                        continue;
                    }
                    Err(error) => unreadable(error),
                }
            }
            Ok(kind) if kind.is_file() && !is_named && is_old_report(&path, output) => continue,
            Ok(kind) if kind.is_file() => None,
            // Opening a pipe would wait for ever.
            Ok(_) => Some(Diagnostic::error("this is not an ordinary file").into()),
            Err(error) => unreadable(error),
        };
        found.push((path, fault));
    }
    if found.is_empty() {
        return Err(Diagnostic::error("there is no file among the answers")
            .help("name the folder that holds them")
            .into());
    }
    Ok(found)
}
