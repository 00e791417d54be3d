//! Replacing files whole, so that a failure leaves the old ones.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use nerode_text::Error;

use super::failure;

const DRAFT_START: &str = ".nerode-";
const DRAFT_END: &str = ".tmp";

/// A file beside its target that is removed unless it has been renamed.
struct Draft {
    path: PathBuf,
    target: PathBuf,
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// Files that have been written beside their places. Dropping them removes them.
pub struct Drafts(Vec<Draft>);

impl Drafts {
    /// Writes all but those for [`write_streams`], and touches no file that exists.
    pub fn write(files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<Self, Error> {
        let regular = files.iter().enumerate().filter(|(_, (path, _))| !is_stream(path));
        let drafts = regular.map(|(number, (path, text))| {
            draft(path, text.as_ref(), number).map_err(|error| failure("write", path, &error))
        });
        drafts.collect::<Result<_, _>>().map(Self)
    }

    /// Puts them in their places.
    pub fn commit(self) -> Result<(), Error> {
        self.0.iter().try_for_each(|draft| {
            fs::rename(&draft.path, &draft.target).map_err(|error| failure("write", &draft.target, &error))
        })
    }
}

/// Replaces files whole. None is touched before all have been written beside their places.
pub fn replace(files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Error> {
    write_streams(files)?;
    Drafts::write(files)?.commit()
}

/// Writes the texts for devices and pipes, which cannot be replaced. A reader that leaves early is no fault.
pub fn write_streams(files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Error> {
    files.iter().filter(|(path, _)| is_stream(path)).try_for_each(|(path, text)| {
        match fs::write(path, text) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(failure("write", path, &error)),
            _ => Ok(()),
        }
    })
}

fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file())
}

fn draft(path: &Path, text: &[u8], number: usize) -> io::Result<Draft> {
    let existing = fs::metadata(path).ok();
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let time = std::time::UNIX_EPOCH.elapsed().map_or(0, |time| time.subsec_nanos());
    let path =
        target.with_file_name(format!("{DRAFT_START}{}-{time}-{number}{DRAFT_END}", std::process::id()));
    let mut file = File::create_new(&path)?;
    let draft = Draft { path, target };
    file.write_all(text)?;
    if let Some(metadata) = existing {
        file.set_permissions(metadata.permissions())?;
    }
    Ok(draft)
}

/// Removes what runs that were killed have left in a folder. Nothing else may be writing drafts there.
pub(crate) fn remove_drafts(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry
            .file_name()
            .to_str()
            .is_some_and(|name| name.starts_with(DRAFT_START) && name.ends_with(DRAFT_END))
        {
            let _ = fs::remove_file(entry.path());
        }
    }
}
