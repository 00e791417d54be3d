//! From input to classes: bytes and ASCII by direct look-up, other characters through one trie.
//!
//! The trie has three levels and shares equal blocks, so its size follows the number of class
//! boundaries, never the number of states. The class after the last stands for all that the alphabet
//! lacks, invalid bytes too, and no state moves on it.

use nerode_automata::{Alphabet, Interner, Symbol, sort_by_rank};
use nerode_runtime::layout::{LEAF_BITS, MIDDLE_BITS};
use rustc_hash::FxHashMap;

const CHARACTERS: Symbol = 0x11_0000;
const SURROGATES: std::ops::Range<Symbol> = 0xD800..0xE000;

#[derive(Debug, Default)]
pub(crate) struct ClassMap {
    /// For all 256 bytes, or for the 128 ASCII characters.
    pub(crate) narrow: Vec<u32>,
    pub(crate) wide: WideClasses,
}

/// The classes of the characters outside ASCII.
#[derive(Debug, Default)]
pub(crate) struct WideClasses {
    /// All characters from here on have the class `rest`. It is 0 if they all do.
    pub(crate) end: Symbol,
    pub(crate) rest: u32,
    pub(crate) top: Vec<u32>,
    pub(crate) middle: Vec<u32>,
    pub(crate) leaves: Vec<u32>,
}

impl ClassMap {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let missing = alphabet.class_count() as u32;
        let class = |symbol: Symbol| alphabet.class_of(symbol).map_or(missing, |class| class.index() as u32);
        if alphabet.universe().is_bytes() {
            return Self { narrow: (0..256).map(class).collect(), wide: WideClasses::default() };
        }
        // Where each run of one class starts. Decoding never yields a surrogate, so they join any run.
        let cuts = alphabet.ranges().iter().flat_map(|&(first, last, _)| [first, last + 1]);
        let cuts = [128]
            .into_iter()
            .chain(cuts.filter(|&cut| cut > 128 && cut < CHARACTERS && !SURROGATES.contains(&cut)));
        let mut runs: Vec<(Symbol, u32)> =
            cuts.chain([SURROGATES.end]).map(|cut| (cut, class(cut))).collect();
        sort_by_rank(&mut runs, |run| run.0 as usize);
        runs.dedup_by_key(|run| run.1);
        runs[0].0 = 0;
        Self { narrow: (0..128).map(class).collect(), wide: WideClasses::new(&runs) }
    }
}

impl WideClasses {
    fn new(runs: &[(Symbol, u32)]) -> Self {
        let (end, rest) = runs[runs.len() - 1];
        let run_at = |symbol: Symbol| runs.partition_point(|run| run.0 <= symbol) - 1;
        let (mut leaves, mut middles) = (Interner::default(), Interner::default());
        let (leaf_size, block_size) = (1 << LEAF_BITS, 1 << (LEAF_BITS + MIDDLE_BITS));
        let mut build_block = |first: Symbol| {
            let mut run = run_at(first);
            let mut class = |symbol: Symbol| {
                run += usize::from(runs.get(run + 1).is_some_and(|next| next.0 == symbol));
                runs[run].1
            };
            let classes: Vec<u32> = (first..first + block_size).map(&mut class).collect();
            middles
                .intern(&classes.chunks(leaf_size).map(|leaf| leaves.intern(leaf) as u32).collect::<Vec<_>>())
                as u32
        };
        // Most blocks lie within one run; building each of those once keeps this quick in a debug build.
        let mut uniform: FxHashMap<u32, u32> = FxHashMap::default();
        let block = |first: Symbol| match run_at(first) {
            run if run == run_at(first + block_size - 1) => {
                *uniform.entry(runs[run].1).or_insert_with(|| build_block(first))
            }
            _ => build_block(first),
        };
        let top = (0..end).step_by(block_size as usize).map(block).collect();
        let flatten =
            |blocks: &Interner| (0..blocks.len()).flat_map(|block| blocks.key(block).to_vec()).collect();
        Self { end, rest, top, middle: flatten(&middles), leaves: flatten(&leaves) }
    }
}
