//! Union, intersection, difference and complement of DFAs.

use crate::{
    Alphabet, ClassId, Dfa, Edge, Interner, LimitError, Limits, Machine, Meter, StateId, Unit, dfa_of_machine,
};

/// In a pair, the side that has no move left.
const DEAD: u32 = u32::MAX;

impl Dfa {
    /// The same automaton over an alphabet that refines its own.
    pub(crate) fn over(&self, finer: &Alphabet, meter: &mut Meter) -> Result<Self, LimitError> {
        let parts = self.alphabet.parts_in(finer);
        let edges: usize =
            self.machine.edges.items().iter().map(|edge| parts[edge.class.index()].len()).sum();
        meter.spend(4 * edges);
        meter.hold(size_of::<Edge>() * (edges + self.state_count()))?;
        let mut machine = Machine { starts: self.machine.starts.clone(), ..Machine::default() };
        let mut row = Vec::new();
        for state in self.states() {
            row.extend(
                self.edges(state).iter().flat_map(|edge| {
                    parts[edge.class.index()].iter().map(|&class| Edge::new(class, edge.to))
                }),
            );
            row.sort_unstable_by_key(|edge| edge.class);
            machine.push_state(self.machine.label(state), row.drain(..));
        }
        Ok(dfa_of_machine(finer.clone(), machine))
    }

    /// The product construction, on the reachable pairs: at most (m + 1)(n + 1) states.
    fn product(
        &self,
        other: &Self,
        limits: &Limits,
        accepts: fn(bool, bool) -> bool,
    ) -> Result<Self, LimitError> {
        self.product_with_pairs(other, limits, accepts).map(|product| product.0)
    }

    fn product_with_pairs(
        &self,
        other: &Self,
        limits: &Limits,
        accepts: fn(bool, bool) -> bool,
    ) -> Result<(Self, Interner), LimitError> {
        let (mut pairs, mut meter) = (Interner::default(), Meter::new(limits));
        let sides = if Unit::is_mixed([self, other].map(|dfa| dfa.alphabet.universe())) {
            let nfas = [self, other].map(Self::to_nfa);
            let [left, right] = Unit::align(nfas.each_ref(), limits)?;
            aligned(&left.determinize(limits)?, &right.determinize(limits)?, &mut meter)?
        } else {
            aligned(self, other, &mut meter)?
        };
        let start = StateId::new(pairs.intern(&[sides[0].start().0, sides[1].start().0]));
        let mut machine = Machine { starts: vec![start], ..Machine::default() };
        let mut classes: Vec<ClassId> = Vec::new();
        while machine.state_count() < pairs.len() {
            let key = pairs.key(machine.state_count());
            let pair = [0, 1].map(|side| Some(StateId(key[side])).filter(|state| state.0 != DEAD));
            let [left, right] =
                [0, 1].map(|side| pair[side].is_some_and(|state| sides[side].is_accepting(state)));
            classes.extend(
                (0..2)
                    .filter_map(|side| Some(sides[side].edges(pair[side]?)))
                    .flatten()
                    .map(|edge| edge.class),
            );
            classes.sort_unstable();
            classes.dedup();
            meter.spend(32 * classes.len());
            let step = |class: ClassId| {
                let next = [0, 1].map(|side| pair[side].and_then(|state| sides[side].next(state, class)));
                let has_hope =
                    accepts(next[0].is_some(), next[1].is_some()) || next.iter().all(Option::is_some);
                has_hope.then(|| {
                    Edge::new(
                        class,
                        StateId::new(pairs.intern(&next.map(|state| state.map_or(DEAD, |state| state.0)))),
                    )
                })
            };
            machine.push_state(accepts(left, right).into(), classes.drain(..).filter_map(step));
            meter.check(pairs.len(), pairs.bytes() + machine.bytes())?;
        }
        Ok((dfa_of_machine(sides[0].alphabet.clone(), machine), pairs))
    }

    /// A DFA for the strings in either language, by the product construction. It is not minimised.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.product(other, limits, |left, right| left || right)
    }

    /// A DFA for the strings in both languages. It is not minimised.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.product(other, limits, |left, right| left && right)
    }

    /// A DFA for the strings in this language and not in the other. It is not minimised.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.product(other, limits, |left, right| left && !right)
    }

    /// A DFA for the strings in exactly one of the languages. It is not minimised.
    pub fn symmetric_difference(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.product(other, limits, |left, right| left != right)
    }

    /// A complete DFA for the strings over the universe that are not in the language.
    pub fn complement(&self, limits: &Limits) -> Result<Self, LimitError> {
        let mut complete = self.completed(limits)?;
        complete.machine.labels.iter_mut().for_each(|label| *label ^= 1);
        Ok(complete)
    }
}

/// The states of two automata that a state of their product stands for. A side that has no move left is `None`.
pub type StatePair = [Option<StateId>; 2];

/// The product of two DFAs over one kind of symbol, and the pair behind each of its states.
pub fn product_pairs(
    [left, right]: [&Dfa; 2],
    accepts: fn(bool, bool) -> bool,
    limits: &Limits,
) -> Result<(Dfa, Vec<StatePair>), LimitError> {
    let (dfa, pairs) = left.product_with_pairs(right, limits, accepts)?;
    let pair =
        |state| [0, 1].map(|side| Some(StateId(pairs.key(state)[side])).filter(|state| state.0 != DEAD));
    Ok((dfa, (0..pairs.len()).map(pair).collect()))
}

/// Both automata over one alphabet. The meter goes on holding them.
pub fn aligned(dfa: &Dfa, other: &Dfa, meter: &mut Meter) -> Result<[Dfa; 2], LimitError> {
    let alphabet = Alphabet::common(&[&dfa.alphabet, &other.alphabet], meter)?;
    Ok([dfa.over(&alphabet, meter)?, other.over(&alphabet, meter)?])
}
