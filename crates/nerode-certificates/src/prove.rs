//! Finding the proofs.

use nerode_automata::{
    Dfa, Limit, LimitError, Limits, Meter, Separation, StateId, Symbol, Universe, aligned, textbook_subsets,
};
use nerode_formats::{Automaton, automaton_bytes, in_one_unit};
use rustc_hash::FxHashSet;

use crate::{Certificate, Claim, Link};

impl Certificate {
    /// A proof that two automata accept the same strings, or that they do not. The first needs the whole
    /// subset construction of both, and so can reach a limit where a comparison does not.
    pub fn of_comparison(left: &Automaton, right: &Automaton, limits: &Limits) -> Result<Self, LimitError> {
        // The certificate has a copy of each, and the comparison another.
        limits.check(Limit::Memory, 2 * (automaton_bytes(left) + automaton_bytes(right)))?;
        let automata = in_one_unit(vec![left.clone(), right.clone()], limits)?;
        let (left, right) = (&automata[0], &automata[1]);
        let nfa = left.to_nfa();
        if let Some((_, word)) = nfa.distinguish(&right.to_nfa(), limits)? {
            limits.check(Limit::Memory, spelled_bytes(word.symbols().iter().copied(), word.universe()))?;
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
        limits.check(Limit::Memory, 2 * (automaton_bytes(automaton) + automaton_bytes(minimal)))?;
        let mut certificate =
            Self { dfa: Some(minimal.clone()), ..Self::new(Claim::Minimal, vec![automaton.clone()]) };
        if let Some(dfa) = minimal.as_dfa() {
            let (tree, alphabet) = (Separation::new(&dfa.completed(limits)?), dfa.alphabet());
            let symbols = tree.splits.iter().filter_map(|split| Some(alphabet.example(split.1?.0)));
            limits.check(Limit::Memory, spelled_bytes(symbols, alphabet.universe()))?;
            let reason = |(class, earlier)| (alphabet.universe().spell(&[alphabet.example(class)]), earlier);
            certificate.links.push(links(automaton, dfa, limits)?);
            certificate.order = tree.order.iter().map(|state| state.index()).collect();
            certificate.splits = tree.splits.iter().map(|&(cut, why)| (cut, why.map(reason))).collect();
        }
        Ok(certificate)
    }
}

/// What symbols take as a string each. A long name is copied for every use.
fn spelled_bytes(symbols: impl Iterator<Item = Symbol>, universe: &Universe) -> usize {
    let bytes = |symbol: Symbol| size_of::<String>() + universe.name(symbol).map_or(8, str::len);
    symbols.map(bytes).fold(0, usize::saturating_add)
}

/// Where each string leads in the automaton and in the DFA.
fn links(automaton: &Automaton, dfa: &Dfa, limits: &Limits) -> Result<Vec<Link>, LimitError> {
    let (own, sets) = match automaton.as_dfa() {
        Some(own) => (own.clone(), None),
        None => textbook_subsets(&automaton.to_nfa(), limits).map(|(own, sets)| (own, Some(sets)))?,
    };
    let members = |state: StateId| match &sets {
        Some(sets) => sets[state.index()].iter().map(|member| member.index()).collect(),
        None => vec![state.index()],
    };
    let mut meter = Meter::new(limits);
    let sides = aligned(&own, dfa, &mut meter)?;
    // `None` is the dead state. Two of them need no link, so that pair counts as seen.
    let mut pairs = vec![sides.each_ref().map(|side| Some(side.start()))];
    let (mut seen, mut links) = (FxHashSet::from_iter([pairs[0], [None, None]]), Vec::new());
    while let Some(&pair) = pairs.get(links.len()) {
        let set: Vec<usize> = pair[0].map(members).unwrap_or_default();
        meter.hold(size_of_val(&set[..]))?;
        links.push((set, pair[1].map(StateId::index)));
        for edge in (0..2).filter_map(|side| Some(sides[side].edges(pair[side]?))).flatten() {
            let next = [0, 1].map(|side| sides[side].next(pair[side]?, edge.class));
            pairs.extend(seen.insert(next).then_some(next));
            meter.spend(16);
        }
        // A pair is in the list and in the hash set, and has a link: under 100 bytes in all.
        meter.check(pairs.len(), 100 * pairs.len() + sets.as_ref().map_or(0, |sets| sets.bytes()))?;
    }
    Ok(links)
}
