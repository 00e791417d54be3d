//! Running the command and other programs.

pub mod regexes;
pub mod trees;

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn expect(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }
}

pub fn run_with_input(command: &mut Command, input: &[u8]) -> Run {
    let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = spawned.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A program may rightly exit before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    Run {
        status: output.status.code().unwrap_or(-1),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

pub fn run(command: &mut Command) -> Run {
    run_with_input(command, b"")
}

/// The command, to be run in the root of the repository.
pub fn command<S: AsRef<OsStr>>(args: impl IntoIterator<Item = S>) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_nerode"));
    command.args(args).current_dir(root());
    command
}

pub fn nerode<S: AsRef<OsStr>>(args: impl IntoIterator<Item = S>) -> Run {
    run(&mut command(args))
}

pub fn nerode_with_input<S: AsRef<OsStr>>(args: impl IntoIterator<Item = S>, input: impl AsRef<[u8]>) -> Run {
    run_with_input(&mut command(args), input.as_ref())
}

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub fn fixture(path: &str) -> String {
    std::fs::read_to_string(root().join("fixtures").join(path)).unwrap()
}

/// A temporary folder.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs a program in the folder.
    pub fn run(&self, program: &str, args: &[&str]) -> Run {
        run(Command::new(program).args(args).current_dir(self.0.path()))
    }

    /// Runs the command in the folder.
    pub fn nerode(&self, args: &[&str]) -> Run {
        self.run(env!("CARGO_BIN_EXE_nerode"), args)
    }
}

/// The folder of other people's files, which the tests named `data_…` read.
pub fn data() -> PathBuf {
    std::env::var_os("NERODE_DATA").expect("set NERODE_DATA to the data folder").into()
}

/// The first so many seeds, or those in `NERODE_SEEDS`, as in `100..900`.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    let chosen = std::env::var("NERODE_SEEDS").ok();
    let ends = chosen.as_ref().map(|text| text.split_once("..").expect("write NERODE_SEEDS as 100..900"));
    ends.map_or(0..count, |(first, end)| first.parse().unwrap()..end.parse().unwrap())
}
