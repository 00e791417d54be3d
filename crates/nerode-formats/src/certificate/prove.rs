//! Finding the proofs.

use nerode_automata::{Dfa, LimitError, Limits, Meter, Separation, StateId};
use rustc_hash::FxHashSet;

use super::{Certificate, Claim, Link};
use crate::Automaton;

impl Certificate {
    /// A proof that two automata accept the same strings, or that they do not. The first needs the whole
    /// subset construction of both, and so can reach a limit where a comparison does not.
    pub fn of_comparison(left: &Automaton, right: &Automaton, limits: &Limits) -> Result<Self, LimitError> {
        let automata = Automaton::in_one_unit(vec![left.clone(), right.clone()], limits)?;
        let (left, right) = (&automata[0], &automata[1]);
        let nfa = left.to_nfa();
        if let Some((_, word)) = nfa.distinguish(&right.to_nfa(), limits)? {
            let witness = word.symbols().iter().map(|&symbol| word.universe().spell(&[symbol])).collect();
            return Ok(Self { witness, ..Self::new(Claim::Different, automata) });
        }
        let dfa = nfa.determinize(limits)?.minimize();
        let links = vec![links(left, &dfa, limits)?, links(right, &dfa, limits)?];
        Ok(Self { dfa: Some(dfa.into()), links, ..Self::new(Claim::Equal, automata) })
    }

    /// A proof that `minimal` is a minimal DFA for an automaton's language, in space linear in the two
    /// DFAs. If it is not, the certificate has a [flaw](Self::flaw).
    pub fn of_minimization(
        automaton: &Automaton,
        minimal: &Automaton,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let mut certificate =
            Self { dfa: Some(minimal.clone()), ..Self::new(Claim::Minimal, vec![automaton.clone()]) };
        if let Some(dfa) = minimal.as_dfa() {
            let (tree, alphabet) = (Separation::new(&dfa.completed(limits)?), dfa.alphabet());
            let reason = |(class, earlier)| (alphabet.universe().spell(&[alphabet.example(class)]), earlier);
            certificate.links.push(links(automaton, dfa, limits)?);
            certificate.order = tree.order.iter().map(|state| state.index()).collect();
            certificate.splits = tree.splits.iter().map(|&(cut, why)| (cut, why.map(reason))).collect();
        }
        Ok(certificate)
    }
}

/// Where each string leads in the automaton and in the DFA.
fn links(automaton: &Automaton, dfa: &Dfa, limits: &Limits) -> Result<Vec<Link>, LimitError> {
    let (own, sets) = match automaton.as_dfa() {
        Some(own) => (own.clone(), None),
        None => automaton.to_nfa().subsets(limits).map(|(own, sets)| (own, Some(sets)))?,
    };
    let members = |state: StateId| match &sets {
        Some(sets) => sets[state.index()].iter().map(|member| member.index()).collect(),
        None => vec![state.index()],
    };
    let mut meter = Meter::new(limits);
    let sides = own.aligned(dfa, &mut meter)?;
    let mut pairs = vec![sides.each_ref().map(|side| Some(side.start()))];
    let (mut seen, mut links) = (FxHashSet::from_iter([pairs[0], [None, None]]), Vec::new());
    while let Some(&pair) = pairs.get(links.len()) {
        links.push((pair[0].map(members).unwrap_or_default(), pair[1].map(StateId::index)));
        for edge in (0..2).filter_map(|side| Some(sides[side].edges(pair[side]?))).flatten() {
            let next = [0, 1].map(|side| sides[side].next(pair[side]?, edge.class));
            pairs.extend(seen.insert(next).then_some(next));
            meter.spend(16);
        }
        meter.check(pairs.len(), 100 * pairs.len() + 2 * sets.as_ref().map_or(0, |sets| sets.bytes()))?;
    }
    Ok(links)
}
