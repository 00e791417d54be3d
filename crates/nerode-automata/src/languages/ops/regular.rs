//! Concatenation, star, reversal and changes of universe, on NFAs. Each is linear in its operands.

use crate::{
    Alphabet, LimitError, Limits, Meter, Nfa, NfaBuilder, NfaStateId, RawBuilder, SetId, SymbolSet, Unit,
    Universe, in_unit,
};

impl Nfa {
    fn accepting_states(&self) -> impl Iterator<Item = NfaStateId> {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// Adds a copy that is entered from `before` and left for `after`.
    fn add_between(&self, builder: &mut NfaBuilder, before: NfaStateId, after: NfaStateId) {
        let moved = builder.add_nfa(self, false);
        self.starts().iter().for_each(|&start| builder.add_empty_move(before, moved(start)));
        self.accepting_states().for_each(|state| builder.add_empty_move(moved(state), after));
    }

    /// The strings in any of the languages.
    pub(crate) fn any_of(nfas: &[&Self], meter: &mut Meter) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::for_copies(nfas, meter)?;
        for nfa in nfas {
            let moved = builder.add_nfa(nfa, true);
            nfa.starts().iter().for_each(|&start| builder.add_start(moved(start)));
        }
        Ok(builder.build())
    }

    /// A string of this language followed by one of the other.
    #[must_use]
    pub fn concat(&self, other: &Self) -> Self {
        let [first, second] = Unit::align_freely([self, other]);
        Meter::unlimited(|meter| Self::in_a_row(&[&first, &second], meter))
    }

    /// A string of each of the languages, in order. Unlike [`concat`](Self::concat), it keeps to limits.
    pub fn concat_all(nfas: &[&Self], limits: &Limits) -> Result<Self, LimitError> {
        let unit = Unit::shared(nfas);
        let nfas = nfas.iter().map(|nfa| in_unit(nfa, unit, limits)).collect::<Result<Vec<_>, _>>()?;
        Self::in_a_row(&nfas.iter().map(|nfa| &**nfa).collect::<Vec<_>>(), &mut Meter::new(limits))
    }

    fn in_a_row(nfas: &[&Self], meter: &mut Meter) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::for_copies(nfas, meter)?;
        let joints: Vec<NfaStateId> =
            (0..=nfas.len()).map(|joint| builder.add_state(joint == nfas.len())).collect();
        builder.add_start(joints[0]);
        nfas.iter()
            .zip(joints.windows(2))
            .for_each(|(nfa, ends)| nfa.add_between(&mut builder, ends[0], ends[1]));
        Ok(builder.build())
    }

    /// Any number of strings of the language in a row.
    #[must_use]
    pub fn star(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let hub = builder.add_state(true);
        builder.add_start(hub);
        self.add_between(&mut builder, hub, hub);
        builder.build()
    }

    /// The strings over `universe`, and the language's own, that contain one of the language.
    #[must_use]
    pub fn containing(&self, universe: &Universe) -> Self {
        let mut around = NfaBuilder::new(Alphabet::new(universe, []));
        let (state, any) = (around.add_state(true), around.set(universe.symbols()));
        around.add_move(state, any, state);
        let around = around.build();
        let [inner, around] = Unit::align_freely([self, &around]);
        let alphabet = Meter::unlimited(|meter| {
            Alphabet::common(&[inner.alphabet(), &Alphabet::new(around.alphabet().universe(), [])], meter)
        });
        let mut builder = NfaBuilder::new(alphabet.clone());
        let [before, after] = [false, true].map(|accepting| builder.add_state(accepting));
        let any = builder.class_set(alphabet.classes());
        [before, after].into_iter().for_each(|state| builder.add_move(state, any, state));
        builder.add_start(before);
        inner.add_between(&mut builder, before, after);
        builder.build()
    }

    /// The strings of the language written backwards. States keep their numbers.
    #[must_use]
    pub fn reverse(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let sets: Vec<SetId> =
            self.sets().map(|set| builder.class_set(self.classes(set).iter().copied())).collect();
        let mut is_start = vec![false; self.state_count()];
        self.starts().iter().for_each(|start| is_start[start.index()] = true);
        for state in self.states() {
            builder.add_state(is_start[state.index()]);
            self.moves(state).iter().for_each(|step| builder.add_move(step.to, sets[step.on.index()], state));
            self.empty_moves(state).iter().for_each(|&to| builder.add_empty_move(to, state));
        }
        self.accepting_states().for_each(|state| builder.add_start(state));
        builder.build()
    }

    /// The same automaton over another universe, without its moves on symbols outside it.
    #[must_use]
    pub fn with_universe(&self, universe: &Universe) -> Self {
        let classes: Vec<SymbolSet> = self.alphabet().classes_in(universe).collect();
        let mut builder = NfaBuilder::new(Alphabet::new(universe, &classes));
        let moved = builder.add_nfa(self, true);
        self.starts().iter().for_each(|&start| builder.add_start(moved(start)));
        builder.build()
    }
}
