//! An operand's language, in the form that a command needs.

use std::borrow::Cow;

use nerode::explain::Subject;
use nerode::formats::Automaton;
use nerode::{Dfa, Diagnostic, Error, LimitError, Limits, Nfa, Regex, Universe};
use nerode_automata::{Unit, in_unit};
use nerode_regex::{as_search, blame_regex, has_assertions};
use nerode_text::list;

use crate::session::{Outcome, Session};

#[derive(Clone)]
pub struct Language {
    /// Its file, or its place among the regexes.
    pub name: String,
    /// Whether it stands for the strings that contain one of the operand's.
    pub is_search: bool,
    form: Form,
    /// What stands for the form, where `--search` or the other operands make that differ.
    adapted: Option<Automaton>,
    limits: Limits,
}

#[derive(Clone)]
enum Form {
    Regex(Regex),
    File(Automaton),
}

impl Language {
    fn new(form: Form, name: &str, limits: &Limits) -> Self {
        Self { name: name.to_owned(), is_search: false, form, adapted: None, limits: *limits }
    }

    pub fn of_regex(regex: Regex, name: &str, limits: &Limits) -> Self {
        Self::new(Form::Regex(regex), name, limits)
    }

    pub fn of_file(automaton: Automaton, name: &str, limits: &Limits) -> Self {
        Self::new(Form::File(automaton), name, limits)
    }

    /// Gives the operands of a command one kind of symbol, and applies `--search`.
    pub fn bring_together(mut languages: Vec<Self>, search: bool, session: &Session) -> Outcome<Vec<Self>> {
        if Unit::is_mixed(languages.iter().map(Self::universe)) {
            Self::share_unit(&mut languages, session)?;
        }
        // What stands around a match may be any symbol of any operand.
        let universes = languages.iter().filter(|_| search).map(|language| language.universe().clone());
        match universes.reduce(|all, next| all.union(&next)) {
            Some(universe) => languages.into_iter().map(|language| language.containing(&universe)).collect(),
            None => Ok(languages),
        }
    }

    fn share_unit(languages: &mut [Self], session: &Session) -> Outcome<()> {
        let nfas = languages.iter().map(Self::nfa).collect::<Outcome<Vec<_>>>()?;
        let unit = Unit::shared(&nfas.iter().collect::<Vec<_>>());
        if unit == Some(Unit::Byte) {
            let names = |bytes: bool| {
                list(
                    languages.iter().filter(|it| it.universe().is_bytes() == bytes).map(|it| &it.name),
                    "and",
                )
            };
            let message = format!(
                "the symbols of {} are bytes, so the characters of {} are taken as their bytes in UTF-8",
                names(true),
                names(false)
            );
            let help = r"pass `--bytes` to read all operands as bytes; `\xE9` is then one byte, and `.` any";
            session.report([&Diagnostic::warning(message).help(help)]);
        }
        for (language, nfa) in languages.iter_mut().zip(&nfas) {
            let converted = in_unit(nfa, unit, &language.limits).map_err(|error| language.blame(error))?;
            if let Cow::Owned(converted) = converted {
                language.adapted = Some(converted.into());
            }
        }
        Ok(())
    }

    fn containing(mut self, universe: &Universe) -> Outcome<Self> {
        match (self.form, self.adapted.take()) {
            (Form::Regex(regex), None) => self.form = Form::Regex(as_search(regex, universe)),
            // An assertion looks at the characters around a match, so those must be text.
            (Form::Regex(regex), Some(_)) if has_assertions(&regex) => {
                let nfa = as_search(regex.clone(), regex.universe()).nfa()?;
                self.adapted = Some(in_unit(&nfa, Some(Unit::Byte), &self.limits)?.into_owned().into());
                self.form = Form::Regex(regex);
            }
            (form, adapted) => {
                (self.form, self.adapted) = (form, adapted);
                self.adapted = Some(self.nfa()?.containing(universe).into());
            }
        }
        Ok(Self { is_search: true, ..self })
    }

    /// The automaton that stands for it, or else its regex.
    fn meant(&self) -> Result<&Automaton, &Regex> {
        match (&self.adapted, &self.form) {
            (Some(automaton), _) | (None, Form::File(automaton)) => Ok(automaton),
            (None, Form::Regex(regex)) => Err(regex),
        }
    }

    fn universe(&self) -> &Universe {
        self.meant().map_or_else(Regex::universe, |automaton| automaton.alphabet().universe())
    }

    pub fn regex(&self) -> Option<&Regex> {
        if let Form::Regex(regex) = &self.form { Some(regex) } else { None }
    }

    /// The regex, if nothing else stands for it.
    pub fn model(&self) -> Option<&Regex> {
        self.meant().err()
    }

    /// The automaton of a file, as it stands there.
    pub fn stored(&self) -> Option<&Automaton> {
        if let Form::File(automaton) = &self.form { Some(automaton) } else { None }
    }

    pub fn subject(&self) -> Subject {
        // A page is meant to be passed on, so it gets no folder's name.
        let file = self.name.rsplit(std::path::is_separator).next().unwrap_or(&self.name);
        match self.meant() {
            Ok(automaton) => Subject::from(automaton.clone()).named(self.regex().map_or(file, Regex::text)),
            Err(regex) => regex.clone().into(),
        }
    }

    /// The automaton of a file, or the NFA of a regex.
    pub fn automaton(&self) -> Outcome<Cow<'_, Automaton>> {
        self.meant().map(Cow::Borrowed).or_else(|regex| Ok(Cow::Owned(regex.nfa()?.into())))
    }

    pub fn nfa(&self) -> Outcome<Nfa> {
        self.meant().map(Automaton::to_nfa).or_else(Regex::nfa)
    }

    pub fn dfa(&self) -> Outcome<Cow<'_, Dfa>> {
        if let Some(dfa) = self.meant().ok().and_then(Automaton::as_dfa) {
            return Ok(Cow::Borrowed(dfa));
        }
        Ok(Cow::Owned(self.nfa()?.determinize(&self.limits).map_err(|error| self.blame(error))?))
    }

    pub fn minimal(&self) -> Outcome<Dfa> {
        Ok(self.dfa()?.minimize())
    }

    /// A limit's error, with what most likely caused it.
    pub fn blame(&self, error: LimitError) -> Error {
        match &self.form {
            Form::Regex(regex) => blame_regex(regex, error),
            Form::File(_) => {
                Diagnostic::from(error).note(format!("the cause is the automaton in {}", self.name)).into()
            }
        }
    }
}
