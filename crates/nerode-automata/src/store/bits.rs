//! Bit sets as slices of words, so that many can share one allocation.

pub(crate) fn words_for(bits: usize) -> usize {
    bits.div_ceil(32)
}

#[inline(always)]
pub(crate) fn contains(set: &[u32], bit: usize) -> bool {
    set[bit / 32] >> (bit % 32) & 1 != 0
}

#[inline(always)]
pub(crate) fn insert(set: &mut [u32], bit: usize) {
    set[bit / 32] |= 1 << (bit % 32);
}

#[inline(always)]
pub(crate) fn for_each(set: &[u32], mut visit: impl FnMut(usize)) {
    for (index, &word) in set.iter().enumerate() {
        let mut rest = word;
        while rest != 0 {
            visit(index * 32 + rest.trailing_zeros() as usize);
            rest &= rest - 1;
        }
    }
}

/// A set of small numbers that empties in constant time.
#[derive(Debug)]
pub(crate) struct Marks {
    stamps: Vec<u32>,
    current: u32,
}

impl Marks {
    pub(crate) fn new(size: usize) -> Self {
        Self { stamps: vec![0; size], current: 1 }
    }

    pub(crate) fn clear(&mut self) {
        if self.current == u32::MAX {
            self.stamps.fill(0);
            self.current = 0;
        }
        self.current += 1;
    }

    /// Returns whether the number is new.
    #[inline(always)]
    pub(crate) fn insert(&mut self, number: usize) -> bool {
        std::mem::replace(&mut self.stamps[number], self.current) != self.current
    }
}
