//! The current mode, and the stack of saved ones.

use super::driver::Modes;
use super::layout::*;

/// Modes as numbers of the type `N`. `S` is an array of them, which is empty if no rule
/// pushes or pops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModeStack<N, S> {
    mode: N,
    depth: u16,
    has_ended: bool,
    saved: S,
}

impl<N: Default, S> ModeStack<N, S> {
    /// The first mode, with room to save as many as the array holds.
    #[inline]
    pub fn new(saved: S) -> Self {
        Self {
            mode: N::default(),
            depth: 0,
            has_ended: false,
            saved,
        }
    }

    /// The current mode, and the room for saved ones.
    pub fn parts(&self) -> (&N, &S) {
        (&self.mode, &self.saved)
    }
}

impl<N, S> Modes for ModeStack<N, S>
where
    N: Copy + Default + Into<u32> + TryFrom<usize>,
    S: AsMut<[N]> + Clone,
{
    #[inline(always)]
    fn mode(&self) -> usize {
        self.mode.into() as usize
    }

    #[inline]
    fn change(&mut self, change: usize, mode: usize) -> bool {
        let (saved, depth) = (self.saved.as_mut(), usize::from(self.depth));
        let mode = N::try_from(mode).unwrap_or_default();
        match change {
            STAY => {}
            SWITCH => self.mode = mode,
            PUSH if depth < saved.len() => {
                (saved[depth], self.mode) = (self.mode, mode);
                self.depth += 1;
            }
            POP if depth > 0 => {
                // Clearing the slot makes equal stacks compare equal.
                self.mode = core::mem::take(&mut saved[depth - 1]);
                self.depth -= 1;
            }
            _ => return false,
        }
        true
    }

    #[inline(always)]
    fn set_ended(&mut self, has_ended: bool) -> bool {
        core::mem::replace(&mut self.has_ended, has_ended)
    }
}
