//! Delimited tokens that run on past their closing delimiter.
//!
//! A *body* is a state of the rule's own machine that does not accept and loops on ordinary text, its
//! *filler*. The *opener* is the shortest way to it, and the *closer* the shortest way from it to a
//! match. The token runs away if it can read the closer, perhaps after a false start on it, and be
//! back in the body on filler alone. An escape or a doubled quote is not filler, so it raises nothing.

use nerode_automata::{Alphabet, LimitError, Machine, Meter, NO_LABEL, Paths, StateId, Symbol, SymbolSet};
use nerode_text::Diagnostic;

use super::{Code, Found};
use crate::Lexer;

/// Bodies are few. Each costs a search, so a machine full of loops is looked at only near its start.
const MOST_BODIES: usize = 64;
/// Filler is free text if it has this many of the 95 printable ASCII characters. `\w` has 63.
const FREE_TEXT: usize = 70;

pub(super) fn check(lexer: &Lexer, rule: usize, meter: &mut Meter) -> Result<Option<Found>, LimitError> {
    let (machine, alphabet) = (lexer.automata.rules[rule].token.machine(), lexer.automata.context.alphabet());
    let is_body = |&state: &StateId| {
        machine.label(state) == NO_LABEL && machine.row(state).iter().any(|edge| edge.to == state)
    };
    let searches = machine.states().filter(is_body).take(MOST_BODIES).count();
    if searches == 0 {
        return Ok(None);
    }
    // A search takes about a step for each byte of the machine.
    meter.spend((1 + searches) * machine.bytes());
    meter.check(0, 0)?;
    let openers = Paths::new(machine, alphabet, &machine.starts);
    let bodies = openers.reached().iter().copied().filter(is_body).take(MOST_BODIES);
    let runs = bodies.filter_map(|body| Body { machine, alphabet, state: body }.overrun(openers.word(body)));
    let Some((example, closer)) = runs.min_by_key(|(example, _)| example.len()) else { return Ok(None) };

    let message = format!(
        "the rule `{}` can run on past its closing {}",
        lexer.spec.rule_name(rule),
        lexer.quoted(&closer)
    );
    let diagnostic = Diagnostic::warning(message)
        .label(
            lexer.spec.rules[rule].pattern.span(),
            format!("takes {} as one token", lexer.quoted(&example)),
        )
        .help(
            r"stop at the first one with a lazy repeat, as in `(?s)/\*.*?\*/`, or keep it out of the repeat",
        );
    Ok(Some(Found { code: Code::RunawayToken, rule, example: Some(example), diagnostic }))
}

fn printable(set: &SymbolSet) -> usize {
    set.intersection(&SymbolSet::from_ranges([(0x20, 0x7E)])).len()
}

struct Body<'a> {
    machine: &'a Machine,
    alphabet: &'a Alphabet,
    state: StateId,
}

impl Body<'_> {
    fn run(&self, from: StateId, word: &[Symbol]) -> Option<StateId> {
        word.iter().try_fold(from, |state, &symbol| self.machine.next(state, self.alphabet.class_of(symbol)?))
    }

    /// The symbols that lead from one state to another.
    fn symbols(&self, from: StateId, to: StateId) -> SymbolSet {
        self.alphabet
            .symbols_of(self.machine.row(from).iter().filter(|edge| edge.to == to).map(|edge| edge.class))
    }

    fn shortest_end(&self, from: StateId) -> Option<Vec<Symbol>> {
        let paths = Paths::new(self.machine, self.alphabet, &[from]);
        paths.nearest(|state| self.machine.label(state) != NO_LABEL).map(|state| paths.word(state))
    }

    /// Whether the three parts look like a delimited token, and not like a name, number or path.
    fn is_delimited(&self, opener: &[Symbol], filler: &SymbolSet, closer: &[Symbol]) -> Option<bool> {
        let is_word =
            |&symbol: &Symbol| char::from_u32(symbol).is_some_and(|c| c.is_alphanumeric() || c == '_');

        let first_step = |&start: &StateId| Some(self.symbols(start, self.run(start, opener.get(..1)?)?));
        let has_opener = printable(&self.machine.starts.iter().find_map(first_step)?) <= 8;
        let is_free_text =
            printable(filler) >= FREE_TEXT && (filler.contains(0x20) || !is_word(closer.last()?));
        let has_marks = !opener.iter().chain(closer).any(is_word)
            && (0x20..0x7F).any(|symbol| is_word(&symbol) && filler.contains(symbol));
        Some(has_opener && (is_free_text || has_marks))
    }

    /// A token that runs past its closer, and the closer.
    fn overrun(&self, opener: Vec<Symbol>) -> Option<(Vec<Symbol>, Vec<Symbol>)> {
        let (filler, closer) = (self.symbols(self.state, self.state), self.shortest_end(self.state)?);
        if !self.is_delimited(&opener, &filler, &closer)? {
            return None;
        }
        (0..closer.len().min(16)).find_map(|false_start| {
            let passed = [&closer[..false_start], &closer].concat();
            if passed.windows(closer.len()).position(|window| window == closer) != Some(false_start) {
                return None;
            }
            let after = self.run(self.state, &passed)?;
            let is_other_body = |length: usize| {
                self.run(self.state, &passed[..length]).is_some_and(|state| {
                    state != self.state && printable(&self.symbols(state, state)) >= FREE_TEXT
                })
            };
            let returning = self.symbols(after, self.state).intersection(&filler);
            if (1..passed.len()).any(is_other_body) || 2 * printable(&returning) < printable(&filler) {
                return None;
            }
            let mut is_first = true;
            let ends = self.machine.row(after).iter().filter(|edge| {
                // All ways back into the body end alike, so the first will do.
                closer[0] == self.alphabet.example(edge.class)
                    || (edge.to == self.state && std::mem::take(&mut is_first))
            });
            let ends = ends.filter_map(|edge| {
                Some([vec![self.alphabet.example(edge.class)], self.shortest_end(edge.to)?].concat())
            });
            Some(([opener.clone(), passed, ends.min_by_key(Vec::len)?].concat(), closer.clone()))
        })
    }
}
