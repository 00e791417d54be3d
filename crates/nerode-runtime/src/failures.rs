//! What keeps longest match linear.
//!
//! A scan that runs far past its match has shown that its state, at that place, leads to no
//! match. Such states are kept and stepped along with later scans, and a scan that meets one
//! stops. Each state fails at most once at each place. This is Reps's idea ("Maximal-munch
//! tokenization in linear time", 1998) without his table of the input's size.

use super::input::read;
use super::machine::Machine;
use super::scan::{Failures, Span};

/// A set of the states that can run on and fail.
pub trait States: Clone {
    /// A set without a state.
    const NONE: Self;

    /// Whether it has no state.
    fn is_empty(&self) -> bool;

    /// Whether it has a state.
    fn contains(&self, state: usize) -> bool;

    /// Adds a state.
    fn insert(&mut self, state: usize);

    /// Visits its states.
    fn for_each(&self, visit: impl FnMut(usize));
}

/// A bit for each state. The dead state's bit says whether any other is set.
impl<const WORDS: usize> States for [u32; WORDS] {
    const NONE: Self = [0; WORDS];

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self[0] == 0
    }

    #[inline]
    fn contains(&self, state: usize) -> bool {
        self[state / 32] & 1 << (state % 32) != 0
    }

    fn insert(&mut self, state: usize) {
        self[state / 32] |= 1 << (state % 32);
        self[0] |= 1;
    }

    fn for_each(&self, mut visit: impl FnMut(usize)) {
        for (index, &word) in self.iter().enumerate() {
            let mut rest = if index == 0 { word & !1 } else { word };
            while rest != 0 {
                visit(index * 32 + rest.trailing_zeros() as usize);
                rest &= rest - 1;
            }
        }
    }
}

/// States that lead to no match, as they are at one place in the input.
#[derive(Clone, Debug)]
pub struct FailureSet<S> {
    states: S,
    at: usize,
}

impl<S: States> FailureSet<S> {
    /// The set at the start of an input.
    pub const NONE: Self = Self {
        states: S::NONE,
        at: 0,
    };

    /// The set of some states at a place.
    pub fn from_parts(states: S, at: usize) -> Self {
        Self { states, at }
    }

    /// Its states, and their place.
    pub fn into_parts(self) -> (S, usize) {
        (self.states, self.at)
    }

    /// Leaves out the states that die by themselves soon.
    fn insert(&mut self, machine: impl Machine, state: usize) {
        if state != 0 && state <= machine.shape().runaway_states {
            self.states.insert(state);
        }
    }

    /// It takes and returns the set, so that a caller's can stay in registers.
    #[cold]
    #[inline(never)]
    fn stepped(mut self, machine: impl Machine, input: &[u8], to: usize) -> Self {
        while self.at < to && !self.states.is_empty() {
            let (class, width) = read(machine, input, self.at);
            let before = core::mem::replace(&mut self.states, S::NONE);
            before.for_each(|state| self.insert(machine, machine.step(state, class)));
            self.at += width;
        }
        self
    }
}

impl<S: States> Failures for FailureSet<S> {
    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.states.is_empty()
    }

    #[inline(always)]
    fn advance(&mut self, machine: impl Machine, input: &[u8], to: usize) {
        if !self.states.is_empty() {
            *self = core::mem::replace(self, Self::NONE).stepped(machine, input, to);
        }
        self.at = self.at.max(to);
    }

    #[inline(always)]
    fn dooms(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        at: usize,
        state: usize,
    ) -> bool {
        if self.states.is_empty() || at < self.at {
            return false;
        }
        self.advance(machine, input, at);
        state <= machine.shape().runaway_states && self.states.contains(state)
    }

    #[cold]
    fn remember(
        &mut self,
        machine: impl Machine,
        input: &[u8],
        mut state: usize,
        span: Span,
    ) {
        // The state at the end may match, so the first that is known to fail is the next.
        self.advance(machine, input, span.end + read(machine, input, span.end).1);
        let mut at = span.start;
        while at < self.at {
            let (class, width) = read(machine, input, at);
            (state, at) = (machine.step(state, class), at + width);
        }
        self.insert(machine, state);
    }

    fn shift(&mut self, dropped: usize) {
        self.at -= dropped;
    }
}
