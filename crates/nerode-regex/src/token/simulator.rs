//! Running Thompson's NFA directly on symbols, with no classes and no DFA. Self-tests take their answers from here.

use nerode_automata::{LimitError, Meter, Symbol};

use super::first_match::Closure;
use crate::thompson::{STATE_BYTES, Thompson};
use crate::{Neighbour, Pattern};

/// A pattern's NFA, ready to run.
#[derive(Debug)]
pub struct Simulator<'a> {
    pattern: &'a Pattern,
    closure: Closure,
    bytes: bool,
}

impl<'a> Simulator<'a> {
    /// With `first_match`, threads behind one that accepts are dropped, as for a lazy rule. The meter goes on holding it.
    #[inline]
    pub fn new(
        pattern: &'a Pattern,
        bytes: bool,
        first_match: bool,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let closure = Closure::new(Thompson::new(pattern, meter)?, first_match);
        meter.hold(size_of::<Self>() + STATE_BYTES * pattern.state_count())?;
        Ok(Self { pattern, closure, bytes })
    }

    /// Where the matches that begin at `start` end, in order.
    #[inline]
    pub fn ends(&mut self, text: &[Symbol], start: usize, meter: &mut Meter) -> Vec<usize> {
        let neighbour = |at: Option<usize>| {
            at.and_then(|at| text.get(at))
                .map_or(Neighbour::Edge, |&symbol| Neighbour::of(symbol, self.bytes))
        };
        let (mut threads, mut readers, mut ends) = (vec![0], Vec::new(), Vec::new());
        for at in start.. {
            if self.closure.run(
                &threads,
                neighbour(at.checked_sub(1)),
                neighbour(Some(at)),
                &mut readers,
                meter,
            ) {
                ends.push(at);
            }
            threads.clear();
            let reads = |set: u32| {
                text.get(at).is_some_and(|&symbol| self.pattern.sets[set as usize].contains(symbol))
            };
            threads.extend(readers.iter().filter(|reader| reads(reader.0)).map(|reader| reader.1));
            if threads.is_empty() {
                break;
            }
        }
        ends
    }
}
