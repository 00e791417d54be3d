//! An input as the workers read it, with the tokens that they must find in it.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};

use crate::reference::Reference;
use crate::{files, launcher};

#[path = "../workers/digest.rs"]
mod digest;
pub use digest::Digest;

pub struct Workload {
    pub name: String,
    pub bytes: usize,
    pub expected: Digest,
    file: PathBuf,
}

impl Workload {
    /// Each piece is scanned by a new lexer. The file holds its length, its bytes and two zeros.
    pub fn new(name: &str, pieces: &[&[u8]], expected: Digest) -> Result<Self> {
        let mut content = Vec::new();
        for &piece in pieces {
            content.extend((piece.len() as u64).to_ne_bytes());
            content.extend(piece);
            content.extend([0, 0]);
        }
        let file = files::cache("workloads")?.join(files::slug(name));
        files::update(&file, content)?;
        Ok(Self { name: name.into(), bytes: pieces.iter().map(|piece| piece.len()).sum(), expected, file })
    }

    /// A workload whose tokens are those of the reference.
    pub fn scanned(name: &str, pieces: &[&[u8]], reference: &mut Reference) -> Result<Self> {
        let mut expected = Digest::default();
        for piece in pieces {
            reference.scan(piece, |kind, start, end| expected.add(kind, start, end))?;
        }
        Self::new(name, pieces, expected)
    }

    /// A workload that the reference cannot read, whose tokens are those of one worker.
    pub fn by_worker(name: &str, pieces: &[&[u8]], worker: &Path) -> Result<Self> {
        let workload = Self::new(name, pieces, Digest::default())?;
        Ok(Self { expected: workload.pass(worker)?.1, ..workload })
    }

    fn pass(&self, worker: &Path) -> Result<(f64, Digest)> {
        let printed = launcher::measure(Command::new(worker).arg(&self.file))?.output;
        let [seconds, count, checksum] = printed.split_whitespace().collect::<Vec<_>>()[..] else {
            bail!("{} printed {printed:?}", worker.display());
        };
        Ok((seconds.parse()?, Digest { count: count.parse()?, checksum: checksum.parse()? }))
    }

    /// The seconds that one pass takes, which count only if the tokens are right.
    pub fn time(&self, contender: &str, worker: &Path) -> Result<f64> {
        let (seconds, found) = self.pass(worker)?;
        self.check(contender, found).map(|()| seconds)
    }

    pub fn check(&self, contender: &str, found: Digest) -> Result<()> {
        let Self { name, expected, .. } = self;
        ensure!(found == *expected, "{contender} gives other tokens on {name}: {found:?}, not {expected:?}");
        Ok(())
    }
}
