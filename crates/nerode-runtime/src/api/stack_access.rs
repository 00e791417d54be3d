//! Pushing and popping modes from outside the rules.

use super::driver::Modes;
use super::layout::{POP, PUSH};
use super::lexer::Lexer;

use super::Mode;

impl Lexer<'_> {
    /// Enters a mode as `push` does. Returns whether the stack had room.
    pub fn push_mode(&mut self, mode: Mode) -> bool {
        self.memory.modes.change(PUSH, mode as usize)
    }

    /// Leaves a mode as `pop` does. Returns whether the stack held one.
    pub fn pop_mode(&mut self) -> bool {
        self.memory.modes.change(POP, 0)
    }
}
