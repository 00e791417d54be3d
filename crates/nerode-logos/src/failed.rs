//! Room for the failed states that keep the time linear.
//!
//! How many there can be depends on the enum, and a `Lexer` can learn nothing from its enum that `Logos` does not say.
//! So it has room for a usual number, and the rest goes on the heap.

use nerode_runtime::failures::{FailureSet, States};

/// A lexer for a programming language needs one word. Without a heap, this much keeps a lexer below the 128 bytes from
/// which Clippy objects to it in an `Err`.
const NEAR_WORDS: usize = if cfg!(feature = "std") { 1 } else { 16 };

/// A [`FailureSet`] of any size. Without a heap it forgets the states that do not fit, which costs only time.
#[derive(Clone)]
pub(crate) struct Failed {
    at: usize,
    near: [u32; NEAR_WORDS],
    #[cfg(feature = "std")]
    #[allow(clippy::box_collection)] // It keeps a lexer small.
    far: Option<Box<Vec<u32>>>,
}

impl Failed {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            at: 0,
            near: [0; NEAR_WORDS],
            #[cfg(feature = "std")]
            far: None,
        }
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        States::is_empty(&self.near)
    }

    /// Runs a scan with the set.
    #[inline]
    pub(crate) fn lend<S: States + AsMut<[u32]>, T>(
        &mut self,
        scan: impl FnOnce(&mut FailureSet<S>) -> T,
    ) -> T {
        let mut states = S::NONE;
        if !self.is_empty() {
            self.load(states.as_mut());
        }
        let mut set = FailureSet::from_parts(states, self.at);
        let result = scan(&mut set);
        (states, self.at) = set.into_parts();
        if !(self.is_empty() && states.is_empty()) {
            self.store(states.as_mut());
        }
        result
    }

    fn load(&self, words: &mut [u32]) {
        let kept = self.near.iter();
        #[cfg(feature = "std")]
        let kept = kept.chain(self.far.iter().flat_map(|far| far.iter()));
        words.iter_mut().zip(kept).for_each(|(word, kept)| *word = *kept);
    }

    fn store(&mut self, words: &[u32]) {
        let near = words.len().min(NEAR_WORDS);
        self.near[..near].copy_from_slice(&words[..near]);
        #[cfg(feature = "std")]
        match &mut self.far {
            Some(far) => far.copy_from_slice(&words[near..]),
            None if words[near..].iter().all(|&word| word == 0) => {}
            None => self.far = Some(Box::new(words[near..].into())),
        }
    }
}
