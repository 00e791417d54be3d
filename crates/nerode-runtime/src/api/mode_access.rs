//! Reading and replacing the current mode.

use super::driver::Modes;
use super::layout::SWITCH;
use super::lexer::Lexer;
use super::stream::Stream;
use super::tables::MODES;

use super::Mode;

impl Lexer<'_> {
    /// The current mode.
    pub fn mode(&self) -> Mode {
        MODES[self.memory.modes.mode()]
    }

    /// Replaces the current mode.
    pub fn set_mode(&mut self, mode: Mode) {
        let _ = self.memory.modes.change(SWITCH, mode as usize);
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Stream<B> {
    /// The current mode.
    pub fn mode(&self) -> Mode {
        MODES[self.progress.memory.modes.mode()]
    }

    /// Replaces the current mode.
    pub fn set_mode(&mut self, mode: Mode) {
        self.progress.set_mode(mode as usize);
    }
}
