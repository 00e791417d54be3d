//! The interpreter's memory between tokens, in the forms that suit a lexer of any size.

use nerode_runtime::driver::Memory;
use nerode_runtime::failures::{FailureSet, States};
use nerode_runtime::modes::ModeStack;

use crate::lower::Scanner;

pub(super) type Modes = ModeStack<u32, Vec<u32>>;
pub(super) type Failures = FailureSet<StateList>;

/// All that a lexer remembers between two tokens: its mode, and those that are saved.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LexerState(pub(super) Modes);

impl LexerState {
    /// # Panics
    /// If it has a mode or a stack that this lexer cannot have.
    pub(super) fn for_scanner(&self, scanner: &Scanner) -> Modes {
        let (mode, saved) = self.0.parts();
        let fits = saved.len() == scanner.stack_depth()
            && saved.iter().chain([mode]).all(|&it| (it as usize) < scanner.mode_count);
        assert!(fits, "this state is from another lexer");
        self.0.clone()
    }
}

pub(super) fn new_memory(scanner: &Scanner) -> Memory<Modes, Failures> {
    Memory { modes: ModeStack::new(vec![0; scanner.stack_depth()]), failures: FailureSet::NONE }
}

/// States in order. Each scan copies the set, which costs nothing while a list is empty.
#[derive(Clone, Debug)]
pub(super) struct StateList(Vec<usize>);

impl States for StateList {
    const NONE: Self = Self(Vec::new());

    #[inline]
    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn contains(&self, state: usize) -> bool {
        self.0.binary_search(&state).is_ok()
    }

    fn insert(&mut self, state: usize) {
        if let Err(at) = self.0.binary_search(&state) {
            self.0.insert(at, state);
        }
    }

    fn for_each(&self, visit: impl FnMut(usize)) {
        self.0.iter().copied().for_each(visit);
    }
}
