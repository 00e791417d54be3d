//! Running Thompson's NFA directly on symbols, with no classes, conditions or DFA. Self-tests take their answers
//! from here.

use nerode_automata::{LimitError, Meter, Symbol};

use crate::Pattern;
use crate::look::Neighbour;
use crate::pattern::Assertion;
use crate::thompson::{On, STATE_BYTES, Thompson};

/// A whole input.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    /// Its symbols.
    pub symbols: &'a [Symbol],
    /// Whether those are bytes.
    pub is_bytes: bool,
    /// What tells it from the text before it.
    pub number: usize,
}

#[derive(Debug)]
struct Runner {
    thompson: Thompson,
    stops_at_first_match: bool,
    seen_in: Vec<u64>,
    round: u64,
}

/// A pattern's NFA, ready to run.
#[derive(Debug)]
pub struct Simulator<'a> {
    pattern: &'a Pattern,
    runner: Runner,
    /// For each assertion that looks around, its NFA.
    bodies: Vec<Option<Runner>>,
    /// The number of a text, and for each of those the places in it where its NFA matches.
    found: (Option<usize>, Vec<Vec<bool>>),
}

impl<'a> Simulator<'a> {
    /// With `first_match`, threads behind one that accepts are dropped, as for a lazy rule. The meter goes on holding it.
    #[inline]
    pub fn new(pattern: &'a Pattern, first_match: bool, meter: &mut Meter) -> Result<Self, LimitError> {
        let mut runner = |part, stops_at_first_match| {
            let thompson = Thompson::of_part(pattern, part, meter)?;
            meter.hold(size_of::<Self>() + STATE_BYTES * thompson.steps.len())?;
            Ok(Runner { seen_in: vec![0; thompson.steps.len()], thompson, stops_at_first_match, round: 0 })
        };
        let body =
            |assertion: &Assertion| assertion.around().map(|around| runner(around.body, false)).transpose();
        let bodies = pattern.assertions.iter().map(body).collect::<Result<_, LimitError>>()?;
        Ok(Self { pattern, runner: runner(pattern.root(), first_match)?, bodies, found: (None, Vec::new()) })
    }

    /// What it notes for each symbol of a text.
    pub fn bytes_per_symbol(&self) -> usize {
        self.bodies.iter().flatten().count()
    }

    /// Where the matches that begin at `start` end, in order.
    #[inline]
    pub fn ends(&mut self, text: Text<'_>, start: usize, meter: &mut Meter) -> Vec<usize> {
        if self.found.0 != Some(text.number) {
            let mut found: Vec<Vec<bool>> = Vec::new();
            for (assertion, body) in self.pattern.assertions.iter().zip(&mut self.bodies) {
                let mut places = Vec::new();
                if let (Some(around), Some(body)) = (assertion.around(), body) {
                    places.resize(text.symbols.len() + 1, false);
                    for from in 0..places.len() {
                        for end in body.ends(self.pattern, &found, text, from, meter) {
                            places[if around.is_behind { end } else { from }] = true;
                        }
                    }
                }
                found.push(places);
            }
            self.found = (Some(text.number), found);
        }
        self.runner.ends(self.pattern, &self.found.1, text, start, meter)
    }
}

impl Runner {
    #[inline]
    fn ends(
        &mut self,
        pattern: &Pattern,
        found: &[Vec<bool>],
        text: Text<'_>,
        start: usize,
        meter: &mut Meter,
    ) -> Vec<usize> {
        let symbol = |at: Option<usize>| at.and_then(|at| text.symbols.get(at).copied());
        let neighbour =
            |at| symbol(at).map_or(Neighbour::Edge, |symbol| Neighbour::of(symbol, text.is_bytes));
        let holds = |number: u32, at: usize| match pattern.assertions[number as usize] {
            Assertion::Guard(guard) => {
                guard.allowed_after(neighbour(at.checked_sub(1))) & neighbour(Some(at)).bit() != 0
            }
            Assertion::Around(around) => found[number as usize][at] != around.is_negated,
        };
        let (mut pending, mut next, mut ends) = (vec![0], Vec::new(), Vec::new());
        for at in start.. {
            self.round += 1;
            while let Some(state) = pending.pop() {
                meter.spend(2);
                if std::mem::replace(&mut self.seen_in[state as usize], self.round) == self.round {
                    continue;
                }
                if state == self.thompson.accepting() {
                    ends.push(at);
                    pending.retain(|_| !self.stops_at_first_match);
                }
                for step in self.thompson.steps[state as usize].iter().rev() {
                    match step.on {
                        On::Set(set) => {
                            let reads =
                                symbol(Some(at)).is_some_and(|it| pattern.sets[set as usize].contains(it));
                            next.extend(reads.then_some(step.to));
                        }
                        On::Assertion(own) if !holds(self.thompson.assertions[own as usize], at) => {}
                        On::Assertion(_) | On::Nothing => pending.push(step.to),
                    }
                }
            }
            if next.is_empty() {
                break;
            }
            pending.extend(next.drain(..).rev());
        }
        ends
    }
}
