//! `nerode op`

use clap::ValueEnum;
use nerode::formats::Automaton;
use nerode::{Dfa, Diagnostic, Error, Homomorphism, LimitError, Limits, Nfa, Regex, Universe};
use nerode_automata::{nfa_intersection, nfa_union};
use nerode_regex::{Combination, Style, combined};
use serde_json::json;

use crate::emit::{Emit, EmitArgs, Origin};
use crate::hints;
use crate::language::Language;
use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Operation {
    /// The strings in any of the languages
    Union,
    /// The strings in all of them
    Intersect,
    /// The strings in the first and in no other
    Difference,
    /// The strings in an odd number of them
    Xor,
    /// A string of each, in order
    Concat,
    /// The strings over the alphabet that are not in the language
    Complement,
    /// Its strings backwards
    Reverse,
    /// Any number of its strings in a row
    Star,
    /// Its strings with each symbol replaced as --map says
    Map,
    /// The strings of --map's symbols that `map` would take into it
    Unmap,
}

#[derive(clap::Args)]
pub struct Args {
    /// What to do
    operation: Operation,
    /// For map and unmap: a symbol and its string, which may be empty
    #[arg(long, value_name = "SYMBOL=STRING", value_parser = pair, allow_hyphen_values = true)]
    map: Vec<(String, String)>,
    #[command(flatten)]
    languages: LanguageArgs,
    #[command(flatten)]
    emit: EmitArgs,
}

fn pair(text: &str) -> Result<(String, String), String> {
    // The symbol may itself be `=`.
    let (at, _) = text
        .char_indices()
        .skip(1)
        .find(|&(_, c)| c == '=')
        .ok_or("write a symbol, `=` and its string, as in 0=ab")?;
    let image = &text[at + 1..];
    Ok((text[..at].to_owned(), if ["ε", "λ"].contains(&image) { "" } else { image }.to_owned()))
}

impl Args {
    pub fn run(mut self, session: &mut Session) -> Outcome {
        self.languages.reading.output_syntax = self.emit.syntax();
        let (limits, homomorphism, combination) = (session.limits, self.homomorphism()?, self.combination());
        let languages = match self.operation {
            Operation::Union
            | Operation::Intersect
            | Operation::Difference
            | Operation::Xor
            | Operation::Concat => self.several(session)?,
            _ => Vec::from(self.languages.load::<1>(session)?),
        };
        let is_regex = self.emit.format(session) == Emit::Regex;
        let result = self.result(&languages, &homomorphism, is_regex, &limits)?;
        let operands: Option<Vec<&Regex>> =
            languages.iter().map(|it| it.model().filter(|_| is_regex)).collect();
        let model = combination
            .zip(operands)
            .and_then(|(combination, operands)| combined(combination, &operands, &result.to_nfa()));
        let origin = Origin {
            reading: Some(&self.languages.reading),
            model: model.as_ref().map(|regex| (regex, Style::Short)),
            united: if self.operation == Operation::Union { &languages } else { &[] },
        };
        // A regex comes out shorter from an NFA, but JSON also has the automaton.
        if is_regex && !session.json {
            return self.emit.write(&result, json!({}), origin, session).map(|()| Answer::Yes);
        }
        let minimal = match result.as_dfa() {
            Some(dfa) => dfa.minimize(),
            None => result.to_nfa().determinize(&limits).map_err(|error| self.blame(error))?.minimize(),
        };
        self.emit.write_dfa(minimal, origin, session).map(|()| Answer::Yes)
    }

    fn combination(&self) -> Option<Combination> {
        match self.operation {
            Operation::Union => Some(Combination::Union),
            Operation::Intersect => Some(Combination::Intersection),
            Operation::Difference => Some(Combination::Difference),
            Operation::Concat => Some(Combination::Concat),
            Operation::Complement => Some(Combination::Complement),
            Operation::Star => Some(Combination::Star),
            Operation::Xor | Operation::Reverse | Operation::Map | Operation::Unmap => None,
        }
    }

    /// With `prefers_nfa`, it keeps the operands' states where it can.
    fn result(
        &self,
        languages: &[Language],
        homomorphism: &Homomorphism,
        prefers_nfa: bool,
        limits: &Limits,
    ) -> Outcome<Automaton> {
        let (first, blame) = (&languages[0], |error| self.blame(error));
        let of_nfas = |join: &dyn Fn(&[&Nfa]) -> Result<Nfa, LimitError>| -> Outcome<Automaton> {
            let nfas = languages.iter().map(Language::nfa).collect::<Outcome<Vec<Nfa>>>()?;
            Ok(join(&nfas.iter().collect::<Vec<_>>()).map_err(blame)?.into())
        };
        let of_dfas = |join: fn(&Dfa, &Dfa, &Limits) -> Result<Dfa, LimitError>| -> Outcome<Automaton> {
            let add = |all: Dfa, next: &Language| {
                Ok(join(&all, &next.minimal()?, limits).map_err(blame)?.minimize())
            };
            languages[1..].iter().try_fold(first.minimal()?, add).map(Automaton::from)
        };
        let intersection = |nfas: &[&Nfa]| {
            let cheap = hints::cheap(limits);
            nfas[1..].iter().try_fold(nfas[0].clone(), |all, next| nfa_intersection(&all, next, &cheap))
        };
        match self.operation {
            Operation::Union if prefers_nfa => of_nfas(&|nfas| nfa_union(nfas, limits)),
            Operation::Union => of_dfas(Dfa::union),
            Operation::Intersect if prefers_nfa => {
                of_nfas(&intersection).or_else(|_| of_dfas(Dfa::intersection))
            }
            Operation::Intersect => of_dfas(Dfa::intersection),
            Operation::Difference => of_dfas(Dfa::difference),
            Operation::Xor => of_dfas(Dfa::symmetric_difference),
            Operation::Concat => of_nfas(&|nfas| Nfa::concat_all(nfas, limits)),
            Operation::Complement => Ok(first.minimal()?.complement(limits)?.minimize().into()),
            Operation::Reverse => Ok(first.nfa()?.reverse().into()),
            Operation::Star => Ok(first.nfa()?.star().into()),
            Operation::Map => {
                let nfa = first.nfa()?;
                self.check_symbols(nfa.alphabet().universe())?;
                Ok(nfa.map(homomorphism, limits)?.into())
            }
            Operation::Unmap => Ok(first.minimal()?.unmap(homomorphism, limits)?.minimize().into()),
        }
    }

    fn blame(&self, error: LimitError) -> Error {
        let name = self.operation.to_possible_value().unwrap_or_default();
        Diagnostic::from(error).note(format!("the cause is the result of `{}`", name.get_name())).into()
    }

    fn homomorphism(&self) -> Result<Homomorphism, Diagnostic> {
        let repeated = self
            .map
            .iter()
            .find(|(symbol, image)| self.map.iter().any(|other| other.0 == *symbol && other.1 != *image));
        match (matches!(self.operation, Operation::Map | Operation::Unmap), self.map.is_empty(), repeated) {
            (true, true, _) => Err(Diagnostic::error("this operation needs a homomorphism")
                .help("give it as in `--map 0=ab --map 1=`")),
            (false, false, _) => Err(Diagnostic::error("`--map` goes only with `map` and `unmap`")),
            (_, _, Some((symbol, _))) => {
                Err(Diagnostic::error(format!("`--map` gives `{symbol}` two strings")).help("keep one"))
            }
            _ => Ok(self.map.iter().cloned().collect()),
        }
    }

    fn check_symbols(&self, universe: &Universe) -> Result<(), Diagnostic> {
        let Some((text, _)) = self.map.iter().find(|(text, _)| universe.read(text).len() != 1) else {
            return Ok(());
        };
        Err(Diagnostic::error(format!("`{text}` is not one symbol of the language"))
            .help("a homomorphism replaces single symbols"))
    }

    fn several(&self, session: &mut Session) -> Outcome<Vec<Language>> {
        let languages = self.languages.load_all(session)?;
        if languages.len() < 2 {
            return Err(Diagnostic::error("this operation takes two or more languages").into());
        }
        Ok(languages)
    }
}
