//! Every stage's real peak of memory, as an allocator counts it, against the memory limit.

mod dialects;
mod explanations;
mod files;
mod flex;
mod languages;
mod lexers;

use nerode::{Error, Limit, Limits};

/// A stage counts the items that it holds. An array that doubles briefly takes three times its items,
/// and the rest is room for what a stage works on beside them.
const MULTIPLE: u64 = 4;
/// For tables that do not grow with the input, such as those of Unicode classes.
const CONSTANT: u64 = 1 << 20;

/// Runs a stage under a memory limit of so many MiB, and checks its peak whether or not it succeeds.
#[track_caller]
fn within<T, E: Into<Error>>(
    mebibytes: u64,
    stage: impl FnOnce(&Limits) -> Result<T, E>,
) -> Result<T, Error> {
    let (limit, mut result) = (mebibytes << 20, None);
    let limits = Limits::default().with(Limit::Memory, limit);
    let peak = allocation_counter::measure(|| result = Some(stage(&limits))).bytes_max;
    assert!(
        peak <= MULTIPLE * limit + CONSTANT,
        "the peak is {:.1} times the limit",
        peak as f64 / limit as f64
    );
    result.unwrap().map_err(Into::into)
}

/// Checks that a stage ends at the memory limit, and does so in time.
#[track_caller]
fn stops<T, E: Into<Error>>(mebibytes: u64, stage: impl FnOnce(&Limits) -> Result<T, E>) {
    let error = within(mebibytes, stage).err().expect("the stage reached no limit");
    assert_eq!(error.limit(), Some(Limit::Memory), "{error}");
}

/// Doubles the size of a stage's input until it ends at the memory limit. The peak is highest just before.
#[track_caller]
fn grows<I, T, E: Into<Error>>(
    mebibytes: u64,
    input: impl Fn(usize) -> I,
    stage: impl Fn(&I, &Limits) -> Result<T, E>,
) {
    for size in (4..26).map(|power| 1 << power) {
        let input = input(size);
        if let Err(error) = within(mebibytes, |limits| stage(&input, limits)) {
            assert!(size > 16, "even the smallest input fails: {error}");
            return assert_eq!(error.limit(), Some(Limit::Memory), "at size {size}: {error}");
        }
    }
    panic!("the stage reached no limit");
}
