//! The current mode, and the stack of saved ones.

use super::driver::Modes;
use super::layout::*;

/// Modes as numbers of the type `N`. `S` is an array of them, which is empty if no rule
/// pushes or pops.
#[derive(Clone, Debug)]
pub struct ModeStack<N, S> {
    mode: N,
    depth: u16,
    saved: S,
}

impl<N: Default, S> ModeStack<N, S> {
    /// The first mode, with room to save as many as the array holds.
    #[inline]
    pub fn new(saved: S) -> Self {
        Self {
            mode: N::default(),
            depth: 0,
            saved,
        }
    }
}

impl<N, S> Modes for ModeStack<N, S>
where
    N: Copy + Default + Into<u32> + TryFrom<usize>,
    S: AsMut<[N]>,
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
                self.mode = saved[depth - 1];
                self.depth -= 1;
            }
            _ => return false,
        }
        true
    }
}
