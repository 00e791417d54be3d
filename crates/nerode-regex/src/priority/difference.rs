//! A shortest string on which two engines fill some slot differently.
//!
//! Each side has one accepting path for a string, so no subset construction is needed: the search walks pairs of
//! their states, breadth first, and follows one slot at a time.

use std::ops::Range;

use nerode_automata::{
    ClassId, Interner, LimitError, Meter, Symbol, SymbolSet, Universe, metered_alphabet, utf16_sets,
    utf16_units, utf16_universe,
};
use rustc_hash::FxHashSet;

use super::runs::{EMPTIED, Runs, SET};
use crate::Pattern;

/// A pattern that matches every string and saves its slots, with the look-aheads whose groups count.
pub(crate) struct Searcher {
    pub(crate) pattern: Pattern,
    pub(crate) looks: Vec<u32>,
}

/// How the two values of a slot stand to each other.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    Neither,
    OnlyLeft,
    OnlyRight,
    Equal,
    Unequal,
}

/// The lists of changes of one side, before a character and between its two units.
type Changes = [u32; 2];

#[derive(Clone, Copy)]
struct Edge {
    to: u32,
    changes: [Changes; 2],
    /// `None` for the end of the input.
    symbol: Option<Symbol>,
}

struct Visit {
    pair: u32,
    slot: u32,
    relation: Relation,
    /// The visit before, and the symbol from there.
    from: Option<(u32, Symbol)>,
}

/// The class of a character's first unit, and that of any second.
type Units = (ClassId, Option<ClassId>);

struct Product<'a> {
    sides: [Runs<'a>; 2],
    /// A symbol for each class of the joint alphabet, and on each side the classes of its units.
    letters: Vec<(Symbol, [Units; 2])>,
    pairs: Interner,
    edges: Vec<Edge>,
    rows: Vec<Option<Range<usize>>>,
}

/// Compares the first so many slots.
pub(crate) fn first_difference(
    searchers: [&Searcher; 2],
    universe: &Universe,
    slots: u32,
    meter: &mut Meter,
) -> Result<Option<Vec<Symbol>>, LimitError> {
    let mut product = Product::new(searchers, universe, slots, meter)?;
    let start = |slot| Visit { pair: 0, slot, relation: Relation::Neither, from: None };
    let (mut visits, mut seen, mut done) = ((0..slots).map(start).collect::<Vec<_>>(), Vec::<u8>::new(), 0);
    while let Some(&Visit { pair, slot, relation, .. }) = visits.get(done) {
        let row = product.row(pair, meter)?;
        let bytes = product.bytes() + size_of_val(&visits[..]) + product.pairs.len() * slots as usize;
        meter.spend(8 + 6 * row.len());
        meter.check(product.pairs.len(), bytes)?;
        seen.resize(product.pairs.len() * slots as usize, 0);
        for edge in &product.edges[row] {
            let relation = product.relation_after(relation, slot, edge.changes);
            let Some(symbol) = edge.symbol else {
                if matches!(relation, Relation::Neither | Relation::Equal) {
                    continue;
                }
                let path = std::iter::successors(visits[done].from, |from| visits[from.0 as usize].from);
                let mut word: Vec<Symbol> = path.map(|from| from.1).collect();
                word.reverse();
                return Ok(Some(word));
            };
            let marks = &mut seen[edge.to as usize * slots as usize + slot as usize];
            if *marks & 1 << relation as u8 == 0 {
                *marks |= 1 << relation as u8;
                visits.push(Visit { pair: edge.to, slot, relation, from: Some((done as u32, symbol)) });
            }
        }
        done += 1;
    }
    Ok(None)
}

impl<'a> Product<'a> {
    fn new(
        searchers: [&'a Searcher; 2],
        universe: &Universe,
        slots: u32,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let (units, mut sets) = (utf16_universe(universe), Vec::<SymbolSet>::new());
        let is_utf16 = searchers.map(|searcher| searcher.pattern.engine.is_utf16);
        let [left, right] = [0, 1].map(|side| {
            let Searcher { pattern, looks } = searchers[side];
            let runs =
                Runs::new(pattern, if is_utf16[side] { &units } else { universe }, looks, slots, meter)?;
            let own = runs.context.alphabet();
            match is_utf16[side] {
                true => sets.extend(utf16_sets(own, meter)?),
                false => sets.extend(own.classes().map(|class| own.symbols(class).clone())),
            }
            Ok::<_, LimitError>(runs)
        });
        let sides = [left?, right?];
        let classes = |symbol: Symbol, side: usize| {
            let class = |unit| sides[side].context.alphabet().class_of(unit).unwrap_or_default();
            let (first, second) = if is_utf16[side] { utf16_units(symbol) } else { (symbol, None) };
            (class(first), second.map(class))
        };
        let alphabet = metered_alphabet(universe, &sets, meter)?;
        let mut symbols = vec![0; alphabet.class_count()];
        alphabet
            .classes()
            .zip(alphabet.readability_ranks())
            .for_each(|(class, rank)| symbols[rank] = alphabet.example(class));
        let letters =
            symbols.into_iter().map(|symbol| (symbol, [0, 1].map(|side| classes(symbol, side)))).collect();
        let mut pairs = Interner::default();
        pairs.intern(&[0, 0]);
        Ok(Self { sides, letters, pairs, edges: Vec::new(), rows: Vec::new() })
    }

    fn bytes(&self) -> usize {
        let own = self.pairs.bytes() + size_of_val(&self.edges[..]) + size_of_val(&self.rows[..]);
        own + self.sides[0].bytes() + self.sides[1].bytes()
    }

    /// The edges of a pair. Of those that differ only in their symbol, it has the most readable.
    fn row(&mut self, pair: u32, meter: &mut Meter) -> Result<Range<usize>, LimitError> {
        self.rows.resize(self.pairs.len(), None);
        if let Some(known) = &self.rows[pair as usize] {
            return Ok(known.clone());
        }
        let (first, states) = (self.edges.len(), [0, 1].map(|side| self.pairs.key(pair as usize)[side]));
        let (mut seen, mut ways) = (FxHashSet::default(), [Vec::new(), Vec::new()]);
        for letter in [None].into_iter().chain((0..self.letters.len()).map(Some)) {
            let letter = letter.map(|letter| self.letters[letter]);
            ways.iter_mut().for_each(Vec::clear);
            for side in 0..2 {
                let (units, runs) = (letter.map(|letter| letter.1[side]), &mut self.sides[side]);
                for &(to, changes) in runs.successors(states[side], units.map(|it| it.0), meter)?.iter() {
                    match units.and_then(|it| it.1) {
                        None => ways[side].push((to, [changes, 0])),
                        second => ways[side].extend(
                            runs.successors(to, second, meter)?.iter().map(|it| (it.0, [changes, it.1])),
                        ),
                    }
                }
                if ways[side].is_empty() {
                    break;
                }
            }
            for left in &ways[0] {
                for right in &ways[1] {
                    let (to, changes) = (self.pairs.intern(&[left.0, right.0]) as u32, [left.1, right.1]);
                    let edge = Edge { to, changes, symbol: letter.map(|letter| letter.0) };
                    self.edges.extend((letter.is_none() || seen.insert((to, changes))).then_some(edge));
                }
                meter.spend(24 * ways[1].len());
                meter.check(self.pairs.len(), self.bytes())?;
            }
        }
        Ok(self.rows[pair as usize].insert(first..self.edges.len()).clone())
    }

    fn relation_after(&self, old: Relation, slot: u32, changes: [Changes; 2]) -> Relation {
        // The last change to the slot: emptied, or set before the character or inside it.
        let last = |side: usize| {
            [1, 0].into_iter().find_map(|half| {
                let list = self.sides[side].changes.key(changes[side][half] as usize).as_chunks::<3>().0;
                let change = list.iter().rfind(|change| (change[0]..change[1]).contains(&slot))?;
                Some(if change[2] == EMPTIED { EMPTIED } else { SET + half as u32 })
            })
        };
        if changes == [[0; 2]; 2] {
            return old;
        }
        let (left, right) = (last(0), last(1));
        let is_set = |new: Option<u32>, other_alone: Relation| {
            new.map_or(old != Relation::Neither && old != other_alone, |new| new != EMPTIED)
        };
        match (is_set(left, Relation::OnlyRight), is_set(right, Relation::OnlyLeft)) {
            (false, false) => Relation::Neither,
            (true, false) => Relation::OnlyLeft,
            (false, true) => Relation::OnlyRight,
            _ if left != right => Relation::Unequal,
            _ if left.is_none() => old,
            _ => Relation::Equal,
        }
    }
}
