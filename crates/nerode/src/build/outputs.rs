//! The files of one run of a build script, which must not replace each other.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use nerode_text::{Diagnostic, Error};

use super::cargo;
use crate::files;

/// Each file that this process has written, its spec, and the text of one that is in no file.
static WRITTEN: Mutex<Vec<(PathBuf, PathBuf, Option<String>)>> = Mutex::new(Vec::new());

/// Writes the files of a spec, unless another spec has written one of them in this run.
pub(super) fn write(
    spec: &Path,
    text: Option<&str>,
    mut outputs: Vec<(PathBuf, String)>,
) -> Result<(), Error> {
    let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
    for (path, _) in &outputs {
        let writer = written.iter().rfind(|(earlier, ..)| files::is_same_file(earlier, path));
        let is_same = |other: &Path| other == spec || files::is_same_file(other, spec);
        if let Some((_, other, _)) =
            writer.filter(|(_, other, its_text)| !is_same(other) || its_text.as_deref() != text)
        {
            let message =
                format!("{} and {} would both write {}", other.display(), spec.display(), path.display());
            let help =
                r#"give one another name, as in `nerode::Builder::new(spec).output("other.rs").build()`"#;
            return Err(Diagnostic::error(message).help(help).into());
        }
    }
    if let Some(folder) = outputs[0].0.parent() {
        fs::create_dir_all(folder).map_err(|error| files::failure("create", folder, &error))?;
        // Cargo runs one script at a time there, and the lock holds off this script's other threads.
        if cargo::is_in_out_dir(folder) {
            files::remove_drafts(folder);
        }
    }
    let claims: Vec<_> =
        outputs.iter().map(|(path, _)| (path.clone(), spec.to_owned(), text.map(str::to_owned))).collect();
    // A file that keeps its date sets off no rebuild.
    outputs
        .retain(|(path, text)| !path.is_file() || fs::read(path).map_or(true, |old| old != text.as_bytes()));
    files::replace(&outputs)?;
    // Any other program may go on for long, and mean to use one file again.
    if cargo::out_dir().is_some() {
        written.extend(claims);
    }
    Ok(())
}
