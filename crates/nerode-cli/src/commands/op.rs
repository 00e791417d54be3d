//! `nerode op`

use clap::ValueEnum;
use nerode::{Dfa, Diagnostic, Error, Homomorphism, LimitError, Limits, Nfa, Universe};

use crate::emit::EmitArgs;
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
    pub fn run(self, session: &mut Session) -> Outcome {
        let (limits, homomorphism) = (session.limits, self.homomorphism()?);
        let determinize =
            |nfa: Nfa| -> Outcome<Dfa> { nfa.determinize(&limits).map_err(|error| self.blame(error)) };
        let one = |session: &mut Session| self.languages.load(session).map(|[language]| language);
        let result = match self.operation {
            Operation::Union => self.combine(Dfa::union, session)?,
            Operation::Intersect => self.combine(Dfa::intersection, session)?,
            Operation::Difference => self.combine(Dfa::difference, session)?,
            Operation::Xor => self.combine(Dfa::symmetric_difference, session)?,
            Operation::Concat => {
                let (first, rest) = self.several(session)?;
                let nfas =
                    [&first].into_iter().chain(&rest).map(Language::nfa).collect::<Outcome<Vec<Nfa>>>()?;
                let nfas: Vec<&Nfa> = nfas.iter().collect();
                determinize(Nfa::concat_all(&nfas, &limits).map_err(|error| self.blame(error))?)?
            }
            Operation::Complement => one(session)?.minimal()?.complement(&limits)?,
            Operation::Reverse => determinize(one(session)?.nfa()?.reverse())?,
            Operation::Star => determinize(one(session)?.nfa()?.star())?,
            Operation::Map => {
                let nfa = one(session)?.nfa()?;
                self.check_symbols(nfa.alphabet().universe())?;
                determinize(nfa.map(&homomorphism, &limits)?)?
            }
            Operation::Unmap => one(session)?.minimal()?.unmap(&homomorphism, &limits)?,
        };
        self.emit.write_dfa(result.minimize(), self.languages.reading.syntax(), session)?;
        Ok(Answer::Yes)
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

    fn several(&self, session: &mut Session) -> Outcome<(Language, Vec<Language>)> {
        let mut languages = self.languages.load_all(session)?;
        if languages.len() < 2 {
            return Err(Diagnostic::error("this operation takes two or more languages").into());
        }
        Ok((languages.remove(0), languages))
    }

    fn combine(
        &self,
        operation: fn(&Dfa, &Dfa, &Limits) -> Result<Dfa, LimitError>,
        session: &mut Session,
    ) -> Outcome<Dfa> {
        let (first, rest) = self.several(session)?;
        rest.iter().try_fold(first.minimal()?, |all, next| {
            Ok(operation(&all, &next.minimal()?, &session.limits)
                .map_err(|error| self.blame(error))?
                .minimize())
        })
    }
}
