//! A test for a generated lexer, to run with the user's own compiler on their own processor.
//!
//! The finished automaton chooses the inputs: for each state and class, a way to the state, the class, and
//! a way on to a match. It has no say in the answers, which come from the [`oracle`].

mod contexts;
mod oracle;
mod prefixes;

use nerode_automata::{Alphabet, ClassId, Limit, Machine, Meter, NO_LABEL, Paths, StateId, Symbol};
use nerode_text::{Diagnostic, Error};

use crate::Lexer;
use crate::emit::{self, Array};
use oracle::Oracle;

/// The last input is others in a row, long enough for several blocks of lanes.
const LONG_INPUT: usize = 33_000;
/// Longer inputs are left out of it, so that it has a mixture.
const LONG_PART: usize = 100;
/// A lexer with more pairs of a state and a class gets an input only for each pair of states with a transition.
const MOST_CASES: usize = 250_000;
/// About what a number takes as text.
const NUMBER_BYTES: usize = 5;

/// For each state, the first step of a shortest way to a match, unless it matches or cannot.
fn ways_on(machine: &Machine) -> Vec<Option<(ClassId, StateId)>> {
    let (incoming, mut ways) = (machine.reversed_edges(), vec![None; machine.state_count()]);
    let mut queue: std::collections::VecDeque<StateId> =
        machine.states().filter(|&state| machine.label(state) != NO_LABEL).collect();
    while let Some(state) = queue.pop_front() {
        for edge in &incoming[state.index()] {
            if machine.label(edge.to) == NO_LABEL && ways[edge.to.index()].is_none() {
                ways[edge.to.index()] = Some((edge.class, state));
                queue.push_back(edge.to);
            }
        }
    }
    ways
}

#[derive(Default)]
struct Cases {
    inputs: Vec<u32>,
    /// For each case: its mode, the bytes before its first token, its length and its number of tokens.
    cases: Vec<u32>,
    tokens: Vec<u32>,
}

impl Cases {
    fn add(
        &mut self,
        text: &[Symbol],
        before: usize,
        mode: usize,
        tokens: &[[usize; 3]],
        alphabet: &Alphabet,
    ) {
        let (first, mut offsets) = (self.inputs.len(), vec![0]);
        for &symbol in text {
            match char::from_u32(symbol).filter(|_| !alphabet.universe().is_bytes()) {
                Some(character) => {
                    self.inputs.extend(character.encode_utf8(&mut [0; 4]).bytes().map(u32::from))
                }
                None => self.inputs.push(symbol),
            }
            offsets.push((self.inputs.len() - first) as u32);
        }
        self.cases.extend([mode as u32, offsets[before], offsets[text.len()], tokens.len() as u32]);
        self.tokens.extend(
            tokens.iter().flat_map(|&[kind, start, end]| [kind as u32, offsets[start], offsets[end]]),
        );
    }
}

/// These need the feature `interpreter`.
impl Lexer {
    fn self_test_tables(&self) -> Result<Vec<Array<'static>>, nerode_automata::LimitError> {
        let (scanner, alphabet) = (&self.scanner, &self.scanner.alphabet);
        let (mut meter, mut cases) = (Meter::new(&self.limits), Cases::default());
        let mut oracle = Oracle::new(&self.spec, &mut meter)?;
        let machine = &scanner.linked().outline(&scanner.neighbours, &mut meter)?.machine;
        let is_small = machine.state_count().saturating_mul(alphabet.class_count()) <= MOST_CASES;
        let (ways, mut is_covered, mut long) =
            (ways_on(machine), vec![false; machine.state_count()], Vec::new());
        let (befores, mut done_rows) = (contexts::texts_before(&self.automata.context), Vec::new());
        // A lexer that passes over this would not start where the case says.
        let mark = alphabet.universe().read("\u{FEFF}");
        for (number, &entry) in scanner.entries().iter().enumerate() {
            let mode = number / scanner.befores;
            let Some(before) =
                befores[number % scanner.befores].as_ref().filter(|_| !is_covered[entry.index()])
            else {
                continue;
            };
            let paths = Paths::new(machine, alphabet, &[entry]);
            meter.spend(machine.state_count());
            for &state in paths
                .reached()
                .iter()
                .filter(|state| !std::mem::replace(&mut is_covered[state.index()], true))
            {
                let stem = [before.clone(), paths.word(state)].concat();
                let next = |class: ClassId| scanner.linked().next(state, class);
                let classes: Vec<ClassId> = if is_small {
                    alphabet.classes().collect()
                } else {
                    let ending = alphabet.classes().find(|&class| next(class).is_none());
                    meter.spend(4 * ending.map_or(alphabet.class_count(), ClassId::index));
                    machine.row(state).iter().map(|edge| edge.class).chain(ending).collect()
                };
                let through = |class: Option<ClassId>| {
                    let first = class.and_then(next).and_then(|next| ways[next.index()]);
                    let onward = std::iter::successors(first, |step| ways[step.1.index()]).map(|step| step.0);
                    class.into_iter().chain(onward).map(|class| alphabet.example(class)).collect()
                };
                let afters = contexts::texts_after(scanner, state, &mut done_rows);
                for rest in classes.into_iter().map(Some).chain([None]).map(through).chain(afters) {
                    let (text, start) = ([stem.clone(), rest].concat(), before.len());
                    if scanner.shape.skips_bom && text.starts_with(&mark) {
                        continue;
                    }
                    meter.spend(100 + 10 * text.len());
                    cases.add(&text, start, mode, &oracle.tokens(&text, start, mode, &mut meter)?, alphabet);
                    let numbers = cases.cases.len() + cases.inputs.len() + cases.tokens.len();
                    self.limits.check(Limit::OutputSize, NUMBER_BYTES * numbers)?;
                    meter.check(0, (size_of::<u32>() + NUMBER_BYTES) * numbers)?;
                    long.extend(
                        (mode == 0 && long.len() < LONG_INPUT && text.len() < LONG_PART).then_some(text),
                    );
                }
            }
        }
        // A large stride mixes the states, and a line feed ends most tokens that are left open.
        let mixed =
            (0..).step_by(7_919).flat_map(|at: usize| long[at % long.len()].iter().copied().chain([0x0A]));
        let text: Vec<Symbol> = mixed.take(LONG_INPUT).collect();
        // The oracle can be quadratic, and then gets a shorter input.
        let share = self.limits.with(Limit::Steps, self.limits.get(Limit::Steps) / 8);
        let mut prefixes =
            [LONG_INPUT, LONG_INPUT / 3, LONG_INPUT / 100].into_iter().map(|length| &text[..length]);
        let answered =
            prefixes.find_map(|text| Some((text, oracle.tokens(text, 0, 0, &mut Meter::new(&share)).ok()?)));
        answered.into_iter().for_each(|(text, tokens)| cases.add(text, 0, 0, &tokens, alphabet));
        // C has no empty arrays.
        cases.inputs.push(0);
        cases.tokens.push(0);
        Ok(vec![
            Array::new(
                "TEST_CASES",
                "For each case: its mode, the bytes before its first token, its length and its number of tokens.",
                cases.cases,
            ),
            Array::new("TEST_INPUTS", "The inputs, end to end.", cases.inputs),
            Array::new("TEST_TOKENS", "The kind, start and end of each expected token.", cases.tokens),
        ])
    }

    fn self_test_cases(&self) -> Result<Vec<Array<'static>>, Diagnostic> {
        self.self_test_tables().map_err(|error| {
            Diagnostic::from(error).note("the cause is the self-test, which has an input for each transition")
        })
    }

    /// A test module to put after [`to_rust`](Self::to_rust). It runs every transition, and expects the
    /// tokens that the rules' NFAs give.
    pub fn rust_self_test(&self) -> Result<String, Error> {
        Ok(emit::rust_self_test(self, &self.self_test_cases()?))
    }

    /// The same as a C program, to put after the header of [`to_c`](Self::to_c) with this prefix.
    pub fn c_self_test(&self, prefix: &str) -> Result<String, Error> {
        Ok(emit::c_self_test(&self.self_test_cases()?, prefix))
    }
}
