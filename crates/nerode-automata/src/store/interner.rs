//! Numbers for lists of numbers, with all keys in one arena.

use crate::Rows;

/// Gives each distinct key the next number, from 0.
#[derive(Clone, Debug)]
pub struct Interner {
    keys: Rows<u32>,
    /// Open addressing. A slot holds a hash above the key's number plus one, so that probing and
    /// growing seldom touch the arena.
    slots: Vec<u64>,
}

impl Default for Interner {
    fn default() -> Self {
        Self { keys: Rows::default(), slots: vec![0; 16] }
    }
}

/// Folds a value into a running hash.
#[inline(always)]
pub(crate) fn mix(hash: u64, value: u64) -> u64 {
    let product = u128::from(hash ^ value).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (product as u64 ^ (product >> 64) as u64).wrapping_add(0x2545_F491_4F6C_DD1D)
}

#[inline(always)]
fn hash(key: &[u32]) -> u64 {
    let mut hash = key.len() as u64;
    for &word in key {
        hash = mix(hash, u64::from(word) << 16);
    }
    mix(hash, 1) >> 32
}

impl Interner {
    /// The number of keys.
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there is no key.
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The key with this number.
    #[inline(always)]
    pub fn key(&self, number: usize) -> &[u32] {
        &self.keys[number]
    }

    /// The memory in use.
    pub fn bytes(&self) -> usize {
        self.keys.bytes() + size_of_val(&self.slots[..])
    }

    /// Brings the slots of some keys into the cache. These loads overlap, while those of `intern` wait for each other.
    pub(crate) fn warm<K: AsRef<[u32]>>(&self, keys: impl Iterator<Item = K>) {
        let slots = keys.map(|key| self.slots[hash(key.as_ref()) as usize & (self.slots.len() - 1)]);
        std::hint::black_box(slots.fold(0, |all, slot| all ^ slot));
    }

    /// The number of the key, which is `len()` if the key is new.
    #[inline]
    pub fn intern(&mut self, key: &[u32]) -> usize {
        let hash = hash(key);
        let mask = self.slots.len() - 1;
        let mut at = hash as usize & mask;
        while self.slots[at] != 0 {
            let number = self.slots[at] as u32 as usize - 1;
            if self.slots[at] >> 32 == hash && self.keys[number] == *key {
                return number;
            }
            at = (at + 1) & mask;
        }
        self.keys.push_row(key.iter().copied());
        self.slots[at] = hash << 32 | self.len() as u64;
        if self.len() * 2 > self.slots.len() {
            self.grow();
        }
        self.len() - 1
    }

    #[cold]
    fn grow(&mut self) {
        let mut slots = vec![0u64; self.slots.len() * 2];
        let mask = slots.len() - 1;
        for &slot in self.slots.iter().filter(|&&slot| slot != 0) {
            let mut at = (slot >> 32) as usize & mask;
            while slots[at] != 0 {
                at = (at + 1) & mask;
            }
            slots[at] = slot;
        }
        self.slots = slots;
    }
}
