//! Counting a stage's work as it goes.

use crate::{Limit, LimitError, Limits};

/// Counts the work of one stage against the limits.
#[derive(Clone, Debug)]
pub struct Meter {
    limits: Limits,
    /// The values of `CHECKED`, looked up once because inner loops test them.
    most: [u64; 3],
    steps: u64,
    held: usize,
}

impl Meter {
    const CHECKED: [Limit; 3] = [Limit::States, Limit::Memory, Limit::Steps];

    /// A meter at zero.
    pub fn new(limits: &Limits) -> Self {
        Self { limits: *limits, most: Self::CHECKED.map(|limit| limits.get(limit)), steps: 0, held: 0 }
    }

    /// Does work whose size the caller has bounded, or whose public signature has no room for a limit.
    pub fn unlimited<T>(work: impl FnOnce(&mut Self) -> Result<T, LimitError>) -> T {
        let mut meter = Self { most: [u64::MAX; 3], ..Self::new(&Limits::default()) };
        work(&mut meter).unwrap_or_else(|_| unreachable!("no count is above the largest number"))
    }

    /// The limits that it enforces.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The steps so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Records work. A step is a few nanoseconds.
    #[inline(always)]
    pub fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_add(steps as u64);
    }

    /// Records memory that the stage keeps, so that it counts in this and every later check.
    #[inline]
    pub fn hold(&mut self, bytes: usize) -> Result<(), LimitError> {
        self.held = self.held.saturating_add(bytes);
        self.check(0, 0)
    }

    /// Takes back memory that was held.
    pub fn release(&mut self, bytes: usize) {
        self.held -= bytes;
    }

    /// Fails if the steps so far, or these states, or these bytes with those held, are too many.
    #[inline]
    pub fn check(&self, states: usize, bytes: usize) -> Result<(), LimitError> {
        let used = [states as u64, bytes.saturating_add(self.held) as u64, self.steps];
        if used[0] <= self.most[0] && used[1] <= self.most[1] && used[2] <= self.most[2] {
            return Ok(());
        }
        // If several are passed, states and memory say more about the cause than steps do.
        let at = (0..2).find(|&at| used[at] > self.most[at]).unwrap_or(2);
        Err(LimitError { limit: Self::CHECKED[at], value: self.most[at] })
    }
}
