//! Reading and replacing files, for the build.rs entry and the command. Not a stable interface.

mod ownership;
mod replace;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use nerode_automata::{Limit, Limits};
use nerode_lexer::CFiles;
use nerode_text::{Diagnostic, Error, Source, decode_within};

pub use ownership::check_unnamed;
pub(crate) use replace::remove_drafts;
pub use replace::{Drafts, replace, write_streams};

/// The error for a failed operation on a file.
pub fn failure(verb: &str, path: &Path, error: &io::Error) -> Error {
    let text = error.to_string();
    let reason = text.split(" (os error").next().unwrap_or_default();
    Diagnostic::error(format!("cannot {verb} {}: {reason}", path.display())).into()
}

/// Reads and decodes a text file.
pub fn read(path: &Path, limits: &Limits) -> Result<Source, Error> {
    let file = File::open(path).map_err(|error| failure("read", path, &error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_from(file, path, size, limits)
}

/// Reads and decodes a text, of about `size` bytes, that is called by `path`.
pub fn read_from(reader: impl Read, path: &Path, size: u64, limits: &Limits) -> Result<Source, Error> {
    let check = |size: usize| {
        limits
            .check(Limit::FileSize, size)
            .and_then(|()| limits.check(Limit::Memory, size))
            .map_err(|error| Diagnostic::from(error).note(format!("in {}", path.display())))
    };
    check(size as usize)?;
    let mut bytes = Vec::with_capacity(size as usize + 1);
    reader
        .take(limits.get(Limit::FileSize).min(limits.get(Limit::Memory)).saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(|error| failure("read", path, &error))?;
    check(bytes.len())?;
    decode_within(path.display().to_string(), bytes, limits)
}

/// Whether two paths lead to one existing regular file.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    a.is_file() && matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}

/// The default prefix of C names: the file's stem, made an identifier.
pub fn c_prefix(path: &Path) -> String {
    let stem = path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if stem.starts_with(|c: char| c.is_ascii_alphabetic()) { stem } else { format!("nerode_{stem}") }
}

/// The header, the source and any self-test, for an output path that may name either of the first two.
pub fn c_files(
    code: &CFiles,
    self_test: Option<String>,
    path: &Path,
) -> Result<Vec<(PathBuf, String)>, Error> {
    if path.exists() && !path.is_file() {
        return Ok(vec![(path.to_owned(), code.combined() + &self_test.unwrap_or_default())]);
    }
    let header = path.with_extension("h");
    let source = if header == path { path.with_extension("c") } else { path.to_owned() };
    let name = header.file_name().unwrap_or_default().to_string_lossy().into_owned();
    if name.contains(|c: char| c.is_control() || "\"\\?".contains(c)) {
        return Err(Diagnostic::error(format!("C cannot include a file named {name}"))
            .help("choose a plainer name")
            .into());
    }
    let test_path = path.with_file_name(format!("{}_test.c", path.file_stem().unwrap_or_default().display()));
    let declarations = code.header();
    let banner = declarations.lines().next().unwrap_or_default();
    let test = self_test.map(|test| (test_path, format!("{banner}\n#include \"{name}\"\n{test}")));
    Ok([(header, declarations), (source, code.source(&name))].into_iter().chain(test).collect())
}
