//! What every reader fills in: states, labels and transitions, before the alphabet is known.

use nerode_automata::{
    ClassId, Edge, Limit, LimitError, Machine, Meter, NfaBuilder, NfaStateId, RawBuilder, Rows, StateId,
    SymbolSet, Universe, dfa_of_machine, metered_alphabet, metered_classes,
};
use nerode_regex::class_syntax;
use nerode_text::{Diagnostic, Span, closeness_steps, closest, quoted};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::automaton::Graph;
use crate::automaton::Names;
use crate::counting::{BYTES_PER_NAME, admit_text, alphabet_bytes};
use crate::label::Atom;
use crate::{Automaton, ReadOptions};

/// A file with more faults than this is probably in another format.
const MOST_DIAGNOSTICS: usize = 20;
/// The states among which a misspelt name is looked for.
const MOST_CANDIDATES: usize = 10_000;
/// A label in the list and the table here, in a reader's own table, and as a set and a class of the alphabet.
const BYTES_PER_ATOM: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct Transition {
    pub(crate) from: u32,
    pub(crate) atom: u32,
    pub(crate) to: u32,
}

/// All that is added to it counts against the limits, with what a reader keeps to find it again.
pub(crate) struct Draft<'m> {
    pub(crate) meter: &'m mut Meter,
    pub(crate) names: Names,
    pub(crate) accepting: Vec<bool>,
    pub(crate) starts: Vec<u32>,
    pub(crate) transitions: Vec<Transition>,
    pub(crate) is_bytes: bool,
    /// Where the first state is defined, for messages about the states as a whole.
    pub(crate) first_state: Span,
    pub(crate) errors: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
    atoms: Vec<Atom>,
    atom_numbers: FxHashMap<Atom, u32>,
}

/// How a format marks start and accepting states, as advice.
pub(crate) struct Marking {
    pub(crate) start: &'static str,
    pub(crate) accepting: &'static str,
}

impl<'m> Draft<'m> {
    pub(crate) fn new(meter: &'m mut Meter) -> Self {
        let (names, accepting, starts, transitions, is_bytes, first_state) = Default::default();
        let (errors, warnings, atoms, atom_numbers) = Default::default();
        Self {
            meter,
            names,
            accepting,
            starts,
            transitions,
            is_bytes,
            first_state,
            errors,
            warnings,
            atoms,
            atom_numbers,
        }
    }

    pub(crate) fn add_state(
        &mut self,
        name: String,
        is_accepting: bool,
        place: Span,
    ) -> Result<u32, LimitError> {
        if self.accepting.is_empty() {
            self.first_state = place;
        }
        self.meter.spend(32);
        self.meter.hold(BYTES_PER_NAME + 2 * name.len())?;
        self.names.push(name);
        self.accepting.push(is_accepting);
        Ok(self.accepting.len() as u32 - 1)
    }

    pub(crate) fn add_start(&mut self, state: u32) -> Result<(), LimitError> {
        self.starts.push(state);
        self.meter.hold(2 * size_of::<u32>())
    }

    /// The number of a label, whose symbols join the alphabet.
    pub(crate) fn atom(&mut self, atom: Atom) -> Result<u32, LimitError> {
        // Some systems save `é` as a letter and an accent, and it is still one character.
        let composed = atom
            .name()
            .filter(|name| !name.is_ascii())
            .map(|name| Atom::literal(&name.nfc().collect::<String>()));
        let atom = composed.unwrap_or(atom);
        self.meter.spend(16 + atom.bytes() / 4);
        if let Some(&number) = self.atom_numbers.get(&atom) {
            return Ok(number);
        }
        self.meter.hold(BYTES_PER_ATOM + 4 * atom.bytes())?;
        self.atom_numbers.insert(atom.clone(), self.atoms.len() as u32);
        self.atoms.push(atom);
        Ok(self.atoms.len() as u32 - 1)
    }

    /// The numbers of a list of labels.
    pub(crate) fn numbered(&mut self, atoms: Vec<Atom>) -> Result<Vec<u32>, LimitError> {
        self.meter.hold(size_of::<u32>() * atoms.len())?;
        let mut numbers = Vec::with_capacity(atoms.len());
        for atom in atoms {
            numbers.push(self.atom(atom)?);
        }
        Ok(numbers)
    }

    pub(crate) fn atoms(&self) -> &[Atom] {
        &self.atoms
    }

    #[inline]
    pub(crate) fn add_transition(&mut self, from: u32, atom: u32, to: u32) -> Result<(), LimitError> {
        self.meter.spend(8);
        self.meter.hold(size_of::<Transition>())?;
        self.transitions.push(Transition { from, atom, to });
        Ok(())
    }

    pub(crate) fn error(&mut self, error: Diagnostic) -> Result<(), LimitError> {
        if !self.is_hopeless() {
            self.meter.hold(error.message().len())?;
            self.errors.push(error);
        }
        Ok(())
    }

    /// Whether further errors would be dropped, so that finding them is wasted.
    pub(crate) fn is_hopeless(&self) -> bool {
        self.errors.len() >= MOST_DIAGNOSTICS
    }

    pub(crate) fn warn(&mut self, warning: Diagnostic) -> Result<(), LimitError> {
        if self.warnings.len() < MOST_DIAGNOSTICS {
            self.meter.hold(warning.message().len())?;
            self.warnings.push(warning);
        }
        Ok(())
    }

    /// The error for a name that no state has. `fix` says how the format defines one.
    pub(crate) fn unknown_state(
        &mut self,
        name: &str,
        message: String,
        fix: &str,
    ) -> Result<Diagnostic, LimitError> {
        let candidates = || self.names.texts().iter().take(MOST_CANDIDATES).map(String::as_str);
        self.meter.spend(candidates().map(|candidate| closeness_steps(name, candidate)).sum());
        self.meter.check(0, 0)?;
        let error = Diagnostic::error(message);
        Ok(match closest(name, candidates()) {
            Some(near) => {
                admit_text(near, self.meter)?;
                self.meter.hold(near.len())?;
                error.help(format!("did you mean {}? If not, {fix}", quoted(near)))
            }
            None => error.help(fix),
        })
    }

    /// Checks what all formats share, and builds a DFA if the transitions allow it.
    pub(crate) fn finish(
        mut self,
        marking: &Marking,
        options: &ReadOptions,
    ) -> Result<Automaton, Vec<Diagnostic>> {
        self.choose_starts(marking, options).map_err(|error| vec![error.into()])?;
        if !options.accepting.is_empty() {
            let chosen = self.chosen(&options.accepting, "to accept in", "--accept");
            self.accepting.fill(false);
            chosen
                .map_err(|error| vec![error.into()])?
                .iter()
                .for_each(|&it| self.accepting[it as usize] = true);
        }
        if !self.errors.is_empty() {
            return Err(self.errors);
        }
        if !self.accepting.contains(&true) {
            let note = Diagnostic::information("no state accepts, so the language is empty");
            self.warnings.push(
                note.at(self.first_state.clone())
                    .help(format!("{}, or pass `--accept NAME`", marking.accepting)),
            );
        }
        let graph = self.graph(options).map_err(|error| vec![error.into()])?;
        Ok(Automaton { graph, names: self.names, warnings: self.warnings })
    }

    /// The states that a flag names.
    fn chosen(&mut self, names: &[String], role: &str, flag: &str) -> Result<Vec<u32>, LimitError> {
        let mut states = Vec::new();
        for name in names {
            self.meter.spend(4 * self.accepting.len());
            self.meter.check(0, 0)?;
            match (0..self.accepting.len()).find(|&state| self.names.get(state) == name.as_str()) {
                Some(state) => states.push(state as u32),
                None => {
                    let message = format!("there is no state {} {role}", quoted(name));
                    let error =
                        self.unknown_state(name, message, &format!("give `{flag}` the name of a state"))?;
                    self.error(error.at(self.first_state.clone()))?;
                }
            }
        }
        Ok(states)
    }

    fn choose_starts(&mut self, marking: &Marking, options: &ReadOptions) -> Result<(), LimitError> {
        if !options.starts.is_empty() {
            self.starts = self.chosen(&options.starts, "to start in", "--start")?;
        }
        self.starts.sort_unstable();
        self.starts.dedup();
        if self.starts.is_empty() && self.errors.is_empty() {
            let what = if self.accepting.is_empty() { "no state at all, and so " } else { "" };
            let error = Diagnostic::error(format!("the automaton has {what}no start state"));
            self.error(
                error.at(self.first_state.clone()).help(format!("{}, or pass `--start NAME`", marking.start)),
            )?;
        }
        Ok(())
    }

    fn universe(&mut self, options: &ReadOptions) -> Result<Universe, LimitError> {
        let ranges =
            self.atoms.iter().filter_map(Atom::characters).flat_map(|set| set.ranges().iter().copied());
        let used = SymbolSet::from_ranges(ranges);
        let all = if self.is_bytes || options.bytes { Universe::bytes() } else { Universe::unicode() };
        let unnamed = options.alphabet.clone().unwrap_or_else(|| all.restricted(&used));
        let dropped = used.intersection(Universe::unicode().symbols()).difference(unnamed.symbols());
        if !dropped.is_empty() {
            let class = class_syntax(&dropped, false);
            self.warn(Diagnostic::warning(format!(
                "the moves on {class} are left out: they are outside the alphabet"
            )))?;
        }
        Ok(unnamed.with_names(self.atoms.iter().filter_map(|atom| atom.name().map(str::to_owned))))
    }

    fn graph(&mut self, options: &ReadOptions) -> Result<Graph, LimitError> {
        let universe = self.universe(options)?;
        let symbols = |atom: &Atom| match atom {
            Atom::Empty => SymbolSet::default(),
            Atom::Characters(set) => set.clone(),
            Atom::Named(name) => universe.named(name).into_iter().collect(),
        };
        let sets: Vec<SymbolSet> = self.atoms.iter().map(symbols).collect();
        let alphabet = metered_alphabet(&universe, &sets, self.meter)?;
        self.meter.hold(alphabet_bytes(&alphabet))?;
        let mut classes = Rows::default();
        for set in &sets {
            classes.push_row(metered_classes(&alphabet, set, self.meter)?);
            self.meter.check(0, classes.bytes())?;
        }
        let edges = self.transitions.iter().map(|step| classes[step.atom as usize].len());
        let edges = edges.fold(0, usize::saturating_add);
        self.meter.spend(edges.saturating_mul(4));
        self.meter.hold(classes.bytes() + 8 * self.accepting.len())?;
        self.meter.check(0, edges.saturating_mul(size_of::<Edge>()))?;

        let empty = self.atom_numbers.get(&Atom::Empty).copied();
        self.transitions.retain(|step| Some(step.atom) != empty || step.from != step.to);
        if self.starts.len() == 1
            && self.transitions.iter().all(|step| Some(step.atom) != empty)
            && let Some(machine) = self.machine(&classes)
        {
            options.limits.check(Limit::States, machine.state_count())?;
            self.meter.hold(machine.edges.bytes())?;
            return Ok(Graph::Dfa(dfa_of_machine(alphabet, machine)));
        }
        options.limits.check(Limit::NfaStates, self.accepting.len())?;
        // The builder and the NFA each have every move and every set of classes.
        self.meter.hold(20 * self.transitions.len() + 2 * classes.bytes())?;
        let mut builder = NfaBuilder::new(alphabet);
        let state = |number: u32| NfaStateId::new(number as usize);
        let sets: Vec<_> =
            (0..classes.len()).map(|atom| builder.class_set(classes[atom].iter().copied())).collect();
        for &is_accepting in &self.accepting {
            builder.add_state(is_accepting);
        }
        self.starts.iter().for_each(|&start| builder.add_start(state(start)));
        for step in &self.transitions {
            match Some(step.atom) == empty {
                true => builder.add_empty_move(state(step.from), state(step.to)),
                false => builder.add_move(state(step.from), sets[step.atom as usize], state(step.to)),
            }
        }
        Ok(Graph::Nfa(builder.build()))
    }

    /// The transitions as a machine, unless some state has two on one symbol.
    fn machine(&mut self, classes: &Rows<ClassId>) -> Option<Machine> {
        self.transitions.sort_unstable_by_key(|step| step.from);
        let mut machine =
            Machine { starts: vec![StateId::new(self.starts[0] as usize)], ..Machine::default() };
        let (mut row, mut rest) = (Vec::new(), self.transitions.iter().peekable());
        for (state, &is_accepting) in (0..).zip(&self.accepting) {
            while let Some(step) = rest.next_if(|step| step.from == state) {
                let to = StateId::new(step.to as usize);
                row.extend(classes[step.atom as usize].iter().map(|&class| Edge::new(class, to)));
            }
            row.sort_unstable_by_key(|edge: &Edge| edge.class);
            row.dedup();
            if row.windows(2).any(|pair| pair[0].class == pair[1].class) {
                return None;
            }
            machine.push_state(is_accepting.into(), row.drain(..));
        }
        Some(machine)
    }
}
