//! Regexes as shared terms, simplified as they are built. Equal terms have equal IDs.

use std::rc::Rc;

use nerode_automata::SymbolSet;
use rustc_hash::FxHashMap;

use crate::class_syntax;

/// How deep factoring may nest, which bounds the recursion between `either` and `factored`.
const MOST_FACTORING: usize = 12;
/// How many of an alternation's choices a new one is compared with.
const MOST_COMPARED: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct TermId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    /// With no factor, the empty string. No factor is a concatenation.
    Concat(Rc<[TermId]>),
    /// With its text.
    Set(Rc<(SymbolSet, String)>),
    /// No choice is an alternation, optional or empty.
    Either(Rc<[TermId]>),
    Repeat(Power),
}

/// A body and the least and most times that it stands. Any term is a power of something.
pub(super) type Power = (TermId, u32, Option<u32>);

pub(super) struct Terms {
    /// Each with about the length of its text, and whether it matches the empty string.
    terms: Vec<(Term, usize, bool)>,
    ids: FxHashMap<Term, TermId>,
    sets: FxHashMap<SymbolSet, TermId>,
    pub(super) is_bytes: bool,
    parts: usize,
    work: usize,
}

impl Terms {
    pub(super) const EMPTY: TermId = TermId(0);

    pub(super) fn new(is_bytes: bool) -> Self {
        let (terms, ids, sets) = Default::default();
        let mut terms = Self { terms, ids, sets, is_bytes, parts: 0, work: 0 };
        terms.intern(Term::Concat([].into()));
        terms
    }

    pub(super) fn term(&self, id: TermId) -> &Term {
        &self.terms[id.0 as usize].0
    }

    pub(super) fn length(&self, id: TermId) -> usize {
        self.terms[id.0 as usize].1
    }

    fn is_nullable(&self, id: TermId) -> bool {
        self.terms[id.0 as usize].2
    }

    pub(super) fn bytes(&self) -> usize {
        160 * self.terms.len() + 4 * self.parts
    }

    pub(super) fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    fn intern(&mut self, term: Term) -> TermId {
        let sum = |parts: &[TermId]| parts.iter().map(|&part| self.length(part)).sum::<usize>();
        let (length, is_nullable, parts) = match &term {
            Term::Concat(parts) => {
                (sum(parts), parts.iter().all(|&part| self.is_nullable(part)), parts.len())
            }
            Term::Either(parts) => {
                (sum(parts) + parts.len() + 1, parts.iter().any(|&part| self.is_nullable(part)), parts.len())
            }
            Term::Set(set) => (set.1.len(), false, 0),
            &Term::Repeat((body, min, _)) => (self.length(body) + 1, min == 0 || self.is_nullable(body), 0),
        };
        self.work += 60 + 12 * parts;
        *self.ids.entry(term).or_insert_with_key(|term| {
            self.parts += parts;
            self.terms.push((term.clone(), length, is_nullable));
            TermId(self.terms.len() as u32 - 1)
        })
    }

    pub(super) fn set(&mut self, set: SymbolSet) -> TermId {
        if let Some(&id) = self.sets.get(&set) {
            return id;
        }
        self.work += 5_000 * set.ranges().len();
        let id = self.intern(Term::Set((set.clone(), class_syntax(&set, self.is_bytes)).into()));
        self.sets.insert(set, id);
        id
    }

    fn power(&self, id: TermId) -> Power {
        if let Term::Repeat(power) = self.term(id) { *power } else { (id, 1, Some(1)) }
    }

    fn factors(&self, id: TermId) -> Rc<[TermId]> {
        if let Term::Concat(factors) = self.term(id) { factors.clone() } else { [id].into() }
    }

    pub(super) fn repeat(&mut self, body: TermId, min: u32, max: Option<u32>) -> TermId {
        let (inner, inner_min, inner_max) = self.power(body);
        let min = if self.is_nullable(body) { 0 } else { min };
        let product = inner_max.zip(max).map(|(a, b)| a.checked_mul(b));
        match (min, max) {
            _ if body == Self::EMPTY || max == Some(0) => Self::EMPTY,
            (_, Some(1)) if min == 1 || self.is_nullable(body) => body,
            // From at most one copy upwards, the counts of a repeated repeat leave no gap.
            _ if inner != body && inner_min <= 1 && product != Some(None) => {
                self.intern(Term::Repeat((inner, inner_min * min, product.flatten())))
            }
            (0, None) => {
                let body = self.under_star(body);
                self.intern(Term::Repeat((body, 0, None)))
            }
            _ => self.intern(Term::Repeat((body, min, max))),
        }
    }

    /// A simpler body with the same star: `(a*b*)*` and `(a+|b)*` are `[ab]*`.
    fn under_star(&mut self, body: TermId) -> TermId {
        let parts = match self.term(body) {
            Term::Either(choices) => choices.clone(),
            Term::Concat(factors) if self.is_nullable(body) => factors.clone(),
            _ => return body,
        };
        let bare: Vec<TermId> = parts
            .iter()
            .map(|&part| Some(self.power(part)).filter(|power| power.1 <= 1).map_or(part, |power| power.0))
            .collect();
        if *bare == *parts {
            body
        } else {
            bare.into_iter().reduce(|all, part| self.merged(all, part, 0)).unwrap_or(body)
        }
    }

    pub(super) fn concat(&mut self, terms: &[TermId]) -> TermId {
        let mut out: Vec<TermId> = Vec::new();
        for &term in terms {
            let factors = self.factors(term);
            let mut rest = &factors[..];
            // Each term is simplified within, so only the seam needs a look.
            while let Some((taken, given, power)) = self.seam(&out, rest) {
                out.truncate(out.len() - taken);
                rest = &rest[given..];
                out.push(self.intern(Term::Repeat(power)));
            }
            out.extend_from_slice(rest);
        }
        if let [only] = out[..] { only } else { self.intern(Term::Concat(out.into())) }
    }

    /// The power that the end of `left` and the start of `right` make, and how many factors each gives.
    fn seam(&self, left: &[TermId], right: &[TermId]) -> Option<(usize, usize, Power)> {
        let (a, b) = (self.power(*left.last()?), self.power(*right.first()?));
        let sum = |a: Power, b: Power| {
            let max = match a.2.zip(b.2) {
                Some((a, b)) => Some(a.checked_add(b)?),
                None => None,
            };
            Some((a.0, a.1.checked_add(b.1)?, max))
        };
        let spelled = |body: TermId| {
            if let Term::Concat(factors) = self.term(body) { Some(&factors[..]) } else { None }
        };
        if a.0 == b.0 {
            Some((1, 1, sum(a, b)?))
        } else if let Some(copy) = spelled(b.0).filter(|copy| left.ends_with(copy)) {
            Some((copy.len(), 1, sum(b, (b.0, 1, Some(1)))?))
        } else {
            let copy = spelled(a.0).filter(|copy| right.starts_with(copy))?;
            Some((1, copy.len(), sum(a, (a.0, 1, Some(1)))?))
        }
    }

    pub(super) fn either(&mut self, a: TermId, b: TermId) -> TermId {
        self.merged(a, b, MOST_FACTORING)
    }

    fn merged(&mut self, a: TermId, b: TermId, depth: usize) -> TermId {
        if let Some(joined) = self.joined_powers(a, b) {
            return joined;
        }
        let mut is_optional = false;
        let [mut choices, added] = [a, b].map(|term| {
            let (body, min, max) = self.power(term);
            let body = if (min, max) == (0, Some(1)) { body } else { term };
            is_optional |= body != term || term == Self::EMPTY;
            match self.term(body) {
                Term::Either(choices) => choices.to_vec(),
                _ => Vec::from_iter((body != Self::EMPTY).then_some(body)),
            }
        });
        for mut choice in added {
            while let Some((at, joined)) = (0..choices.len().min(MOST_COMPARED))
                .find_map(|at| Some((at, self.joined(choices[at], choice, depth)?)))
            {
                choices.remove(at);
                choice = joined;
            }
            choices.push(choice);
        }
        choices.sort_unstable();
        choices.dedup();
        let all = if let [only] = choices[..] { only } else { self.intern(Term::Either(choices.into())) };
        if is_optional { self.repeat(all, 0, Some(1)) } else { all }
    }

    /// `x{1,2}|x{3}` is `x{1,3}`.
    fn joined_powers(&mut self, a: TermId, b: TermId) -> Option<TermId> {
        let (a, b) = (self.power(a), self.power(b));
        let (low, high) = if a.1 <= b.1 { (a, b) } else { (b, a) };
        let is_unbroken = a.0 == b.0 && low.2.is_none_or(|max| high.1.saturating_sub(1) <= max);
        is_unbroken.then(|| self.repeat(a.0, low.1, a.2.zip(b.2).map(|(a, b)| a.max(b))))
    }

    /// Two choices as one, if they have something in common.
    fn joined(&mut self, a: TermId, b: TermId, depth: usize) -> Option<TermId> {
        self.work += 20;
        if let (Term::Set(a), Term::Set(b)) = (self.term(a), self.term(b)) {
            return Some(self.set(a.0.union(&b.0)));
        }
        self.joined_powers(a, b).or_else(|| self.factored(a, b, depth.checked_sub(1)?))
    }

    /// `xaz|xbz` is `x(a|b)z`.
    fn factored(&mut self, a: TermId, b: TermId, depth: usize) -> Option<TermId> {
        let (a, b) = (self.factors(a), self.factors(b));
        let prefix = a.iter().zip(b.iter()).take_while(|(a, b)| a == b).count();
        let suffix =
            a[prefix..].iter().rev().zip(b[prefix..].iter().rev()).take_while(|(a, b)| a == b).count();
        if prefix + suffix == 0 {
            return None;
        }
        let [middle_a, middle_b] =
            [&a, &b].map(|factors| self.concat(&factors[prefix..factors.len() - suffix]));
        let middle = self.merged(middle_a, middle_b, depth);
        Some(self.concat(&[&a[..prefix], &[middle], &a[a.len() - suffix..]].concat()))
    }
}
