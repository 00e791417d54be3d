//! Which languages in an ordered list can never win.
//!
//! Comparing each with the union of all before it would be far too slow. Instead, find a string of the
//! new language outside a small *cover*, at first empty. If an earlier language has that string, it
//! joins the cover; if none has, the new one wins on it; if there is no such string, the cover is whole.

use std::borrow::Cow;

use crate::{Limit, LimitError, Limits, Meter, Nfa, Unit, Witness, in_unit};

/// A list has many patterns, so each gets this fraction of the step limit.
const SHARE: u64 = 10;

/// What an [`Audit`] says of one language, given those before it. They are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It is the first to have this string.
    Wins(Witness),
    /// It has no string.
    Empty,
    /// It is the same as this earlier one.
    Equal(usize),
    /// These earlier ones together have all its strings.
    Shadowed(Vec<usize>),
    /// Finding out reached a limit.
    Undecided(LimitError),
}

/// An ordered list of languages, such as routes or filter rules, in which the first match wins.
#[derive(Clone, Debug)]
pub struct Audit {
    /// Each with a shortest string, if that is known.
    earlier: Vec<(Nfa, Option<Witness>)>,
    /// The memory of all that have been added.
    bytes: usize,
    limits: Limits,
}

impl Audit {
    /// An empty list. Each language gets a tenth of the step limit.
    pub fn new(limits: &Limits) -> Self {
        Self {
            earlier: Vec::new(),
            bytes: 0,
            limits: limits.with(Limit::Steps, limits.get(Limit::Steps) / SHARE),
        }
    }

    /// Adds a language at the end, and judges it.
    pub fn add(&mut self, nfa: Nfa) -> Verdict {
        let mut meter = Meter::new(&self.limits);
        let (count, kept) = (self.earlier.len(), self.keep(nfa, &mut meter));
        kept.and_then(|()| self.judge(count, |other| other < count, true, &mut meter))
            .unwrap_or_else(Verdict::Undecided)
    }

    /// Puts a language on the list, with a shortest string.
    fn keep(&mut self, mut nfa: Nfa, meter: &mut Meter) -> Result<(), LimitError> {
        self.bytes = self
            .bytes
            .saturating_add(size_of::<(Nfa, Option<Witness>)>() + nfa.bytes() + nfa.alphabet().bytes());
        // A language that is not kept might cover any later one, so all of those are undecided too.
        meter.hold(self.bytes)?;
        let shortest = self.share_unit(&mut nfa).and_then(|()| self.word_outside(&nfa, &[], meter));
        self.earlier.push((nfa, shortest.clone().ok().flatten()));
        shortest.map(drop)
    }

    /// Brings the earlier languages and a new one all to bytes or all to characters, where that matters.
    fn share_unit(&mut self, new: &mut Nfa) -> Result<(), LimitError> {
        let unit =
            Unit::shared(&self.earlier.iter().map(|entry| &entry.0).chain([&*new]).collect::<Vec<_>>());
        for entry in &mut self.earlier {
            if let Cow::Owned(converted) = in_unit(&entry.0, unit, &self.limits)? {
                *entry = (converted, None);
            }
        }
        if let Cow::Owned(converted) = in_unit(new, unit, &self.limits)? {
            *new = converted;
        }
        Ok(())
    }

    fn word_outside(
        &self,
        nfa: &Nfa,
        cover: &[usize],
        meter: &mut Meter,
    ) -> Result<Option<Witness>, LimitError> {
        let union =
            Nfa::any_of(&cover.iter().map(|&earlier| &self.earlier[earlier].0).collect::<Vec<_>>(), meter)?;
        meter.spend(20 * union.state_count());
        nfa.metered_word_outside(&union, meter)
    }

    /// Judges a language of the list against some others, and with `joins` against several of them together.
    fn judge(
        &self,
        number: usize,
        counts: impl Fn(usize) -> bool,
        joins: bool,
        meter: &mut Meter,
    ) -> Result<Verdict, LimitError> {
        let (nfa, known) = &self.earlier[number];
        let shortest = if known.is_some() { known.clone() } else { self.word_outside(nfa, &[], meter)? };
        let Some(shortest) = &shortest else { return Ok(Verdict::Empty) };
        let holders = |word: &Witness| -> Vec<usize> {
            (0..self.earlier.len()).filter(|&at| counts(at) && word.is_in(&self.earlier[at].0)).collect()
        };
        let (mut word, mut candidates) = (shortest.clone(), holders(shortest));
        let mut covering = Vec::new();
        for &candidate in &candidates {
            let (other, its_word) = &self.earlier[candidate];
            if self.word_outside(nfa, &[candidate], meter)?.is_none() {
                if its_word.as_ref().is_none_or(|word| word.is_in(nfa))
                    && other.metered_word_outside(nfa, meter)?.is_none()
                {
                    return Ok(Verdict::Equal(candidate));
                }
                covering.push(candidate);
            }
        }
        if let Some(&first) = covering.first() {
            return Ok(Verdict::Shadowed(vec![first]));
        }
        let mut cover = Vec::new();
        while let Some(&first) = candidates.first().filter(|_| joins) {
            cover.push(first);
            match self.word_outside(nfa, &cover, meter)? {
                Some(outside) => (candidates, word) = (holders(&outside), outside),
                None => {
                    cover.sort_unstable();
                    return Ok(Verdict::Shadowed(cover));
                }
            }
        }
        Ok(Verdict::Wins(word))
    }
}

/// Judges a list whose order means nothing. All that are equal to others or shadowed by them can go together, and those
/// others stay. Of equal languages the first stays, and a wide one stays in place of several narrow ones.
pub fn audit_unordered(
    nfas: impl Iterator<Item = Nfa>,
    limits: &Limits,
    mut on_progress: impl FnMut(),
) -> Vec<Verdict> {
    let mut audit = Audit::new(limits);
    let keep = |nfa| {
        audit
            .keep(nfa, &mut Meter::new(&audit.limits))
            .map_or_else(Verdict::Undecided, |()| Verdict::Shadowed(Vec::new()))
    };
    let mut verdicts: Vec<Verdict> = nfas.map(keep).collect();
    let (mut is_gone, mut order) = (vec![false; verdicts.len()], Vec::new());
    for joins in [false, true] {
        for number in (0..audit.earlier.len()).rev() {
            if !is_gone[number] && !matches!(verdicts[number], Verdict::Undecided(_)) {
                let verdict = audit.judge(
                    number,
                    |other| other != number && !is_gone[other],
                    joins,
                    &mut Meter::new(&audit.limits),
                );
                verdicts[number] = verdict.unwrap_or_else(Verdict::Undecided);
                is_gone[number] = !matches!(verdicts[number], Verdict::Wins(_) | Verdict::Undecided(_));
                order.extend(is_gone[number].then_some(number));
            }
            on_progress();
        }
    }
    // What covered a language may have gone since, and then its own cover serves.
    for &number in order.iter().rev() {
        let cover = |number: usize| match &verdicts[number] {
            Verdict::Equal(other) => vec![*other],
            Verdict::Shadowed(others) => others.clone(),
            _ => Vec::new(),
        };
        if cover(number).iter().any(|&other| is_gone[other]) {
            let mut all: Vec<usize> = cover(number)
                .into_iter()
                .flat_map(|it| if is_gone[it] { cover(it) } else { vec![it] })
                .collect();
            all.sort_unstable();
            all.dedup();
            verdicts[number] = Verdict::Shadowed(all);
        }
    }
    verdicts
}
