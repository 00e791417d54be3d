//! `nerode edit`

use clap::{Arg, ArgAction, ArgMatches, Command};
use nerode::formats::Automaton;
use nerode::{Algorithm, Change, Dfa, Diagnostic, Editor, Limits, StateId};
use nerode_text::quoted;

use crate::emit::EmitArgs;
use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

// Here `--accept` is an edit, which keeps the other accepting states.
#[derive(clap::Args)]
#[command(mut_arg("accepting", |arg| arg.long("accept-only")))]
pub struct Args {
    #[command(flatten)]
    words: WordEdits,
    /// Before any word, make this state accept
    #[arg(long, value_name = "STATE")]
    accept: Vec<String>,
    /// Before any word, make this state reject
    #[arg(long, value_name = "STATE")]
    reject: Vec<String>,
    /// Before any word, set a transition; - as the target removes it
    #[arg(long, num_args = 3, value_names = ["FROM", "SYMBOL", "TO"], allow_hyphen_values = true)]
    transition: Vec<String>,
    #[command(flatten)]
    language: LanguageArgs,
    #[command(flatten)]
    emit: EmitArgs,
}

/// Each word, and whether it is added, in the order of the command line.
struct WordEdits(Vec<(String, bool)>);

impl clap::Args for WordEdits {
    fn augment_args(command: Command) -> Command {
        let flag = |name: &'static str| {
            Arg::new(name).long(name).value_name("WORD").action(ArgAction::Append).allow_hyphen_values(true)
        };
        command.args([
            flag("add").help("Add a word; edits apply in order"),
            flag("remove").help("Remove a word"),
        ])
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for WordEdits {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let edits = crate::operands::in_order::<String>(matches, &["add", "remove"]);
        Ok(Self(edits.into_iter().map(|(flag, word)| (word, flag == "add")).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|edits| *self = edits)
    }
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let [language] = self.language.load(session)?;
        let dfa = if self.accept.is_empty() && self.reject.is_empty() && self.transition.is_empty() {
            language.dfa()?.into_owned()
        } else {
            let given = language.automaton()?;
            self.change_states(
                &if given.as_dfa().is_some() { given.into_owned() } else { language.minimal()?.into() },
                &session.limits,
            )?
        };
        let (mut editor, universe) = (Editor::new(&dfa, &session.limits)?, dfa.alphabet().universe());
        for (text, is_added) in &self.words.0 {
            let word = universe.read(text);
            if self.language.reading.alphabet.is_given()
                && *is_added
                && !word.iter().all(|&symbol| universe.symbols().contains(symbol))
            {
                return Err(Diagnostic::error(format!("{} has a symbol outside the alphabet", quoted(text)))
                    .help("add it to `--alphabet` or `--alphabet-class`")
                    .into());
            }
            if !if *is_added { editor.add(&word)? } else { editor.remove(&word)? } {
                let place = if *is_added { "already" } else { "not" };
                session.report([&Diagnostic::information(format!(
                    "{} is {place} in the language",
                    quoted(text)
                ))]);
            }
        }
        self.emit.write_dfa(editor.to_dfa(), (&self.language.reading).into(), session)?;
        Ok(Answer::Yes)
    }

    fn change_states(&self, automaton: &Automaton, limits: &Limits) -> Outcome<Dfa> {
        let state = |name: &String| {
            let error = || {
                Diagnostic::error(format!("there is no state {}", quoted(name)))
                    .help("name a state of the DFA's file, or one that `compile` prints")
            };
            (0..automaton.state_count())
                .find(|&state| automaton.name(state) == *name)
                .map(StateId::new)
                .ok_or_else(error)
        };
        let universe = automaton.alphabet().universe();
        let mut changes = Vec::new();
        for (names, accepts) in [(&self.accept, true), (&self.reject, false)] {
            names.iter().try_for_each(|name| {
                state(name).map(|state| changes.push((state, Change::Accepting(accepts))))
            })?;
        }
        for [from, symbol, to] in self.transition.as_chunks().0 {
            let symbol = match universe.read(symbol)[..] {
                [only] if universe.symbols().contains(only) => only,
                _ => {
                    return Err(Diagnostic::error(format!(
                        "{} is not one symbol of the alphabet",
                        quoted(symbol)
                    ))
                    .into());
                }
            };
            changes.push((
                state(from)?,
                Change::Transition(symbol, (to != "-").then(|| state(to)).transpose()?),
            ));
        }
        let mut dfa = automaton.as_dfa().expect("only a DFA is passed").clone();
        let mut partition = dfa.partition(Algorithm::Fastest, limits)?;
        for (state, change) in changes {
            (dfa, partition) = dfa.change(state, change, &partition, limits)?;
        }
        Ok(partition.quotient(&dfa))
    }
}
