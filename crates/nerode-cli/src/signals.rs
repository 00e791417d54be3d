//! Writing the files of a run so that a signal leaves no temporary one.

use std::path::PathBuf;

use nerode::Error;
use nerode::files::{self, Drafts};
use nix::sys::signal::{SigSet, SigmaskHow, Signal};

/// Replaces the files whole. No other thread may be running, since it would take the signals.
pub fn replace(results: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Error> {
    // A pipe can block for ever, so signals must get through here.
    files::write_streams(results)?;
    loop {
        let held = Held::new();
        let drafts = Drafts::write(results)?;
        if !held.has_one_waiting() {
            return drafts.commit();
        }
        // The drafts go, and then the signal ends the process. If it is ignored, as under `nohup`, start again.
    }
}

/// Holds back the signals that end a command, until it is dropped. Unlike a handler, this leaves their
/// effect as the parent process set it.
struct Held {
    before: Option<SigSet>,
}

const ENDING: [Signal; 5] =
    [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP, Signal::SIGQUIT, Signal::SIGXFSZ];

impl Held {
    fn new() -> Self {
        Self { before: SigSet::from_iter(ENDING).thread_swap_mask(SigmaskHow::SIG_BLOCK).ok() }
    }

    #[cfg(target_os = "linux")]
    fn has_one_waiting(&self) -> bool {
        use nix::sys::signalfd::{SfdFlags, SignalFd};

        // One that the parent process blocked would wait for ever.
        let ours = ENDING.into_iter().filter(|&signal| self.before.is_some_and(|set| !set.contains(signal)));
        let taken =
            SignalFd::with_flags(&ours.collect(), SfdFlags::SFD_NONBLOCK).and_then(|fd| fd.read_signal());
        let signal = taken.ok().flatten().and_then(|info| Signal::try_from(info.ssi_signo as i32).ok());
        // Reading took it, so send it again.
        signal.is_some_and(|signal| nix::sys::signal::raise(signal).is_ok())
    }

    /// There is no safe way to ask here, so the files are finished first.
    #[cfg(not(target_os = "linux"))]
    fn has_one_waiting(&self) -> bool {
        false
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        let _ = self.before.map(|before| before.thread_set_mask());
    }
}
