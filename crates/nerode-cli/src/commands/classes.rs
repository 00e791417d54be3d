//! `nerode classes`

use nerode::{Classes, Diagnostic, StateId};
use nerode_text::{quoted, quoted_word};
use serde_json::{Value, json};

use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    /// Find a shortest suffix that tells these two words apart; the answer is no if they share a class
    #[arg(long, num_args = 2, value_names = ["WORD", "WORD"], allow_hyphen_values = true)]
    separate: Vec<String>,
    #[command(flatten)]
    language: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let [language] = self.language.load(session)?;
        let classes = Classes::new(&*language.dfa()?, &session.limits)?;
        let (dfa, universe) = (classes.dfa(), classes.dfa().alphabet().universe());
        if let [first, second] = &self.separate[..] {
            return self.separate(&classes, [first, second], session);
        }
        session.print(if session.json {
            format!(r#"{{"meaning":"{}","classes":["#, self.language.reading.meaning())
        } else {
            String::new()
        })?;
        for class in dfa.states() {
            if !session.is_heard() {
                break;
            }
            let (word, accepts) = (classes.representative(class), dfa.is_accepting(class));
            session.print(match session.json {
                true => format!(
                    "{}{}",
                    if class.index() == 0 { "" } else { "," },
                    json!({ "representative": universe.spell(&word), "accepting": accepts })
                ),
                false => format!(
                    "{} q{class}  {}\n",
                    if accepts { '*' } else { ' ' },
                    quoted_word(&word, universe)
                ),
            })?;
        }
        if session.json {
            session.line(format!("]{}}}", session.remarks_as_members()))?;
        }
        Ok(Answer::Yes)
    }

    fn separate(&self, classes: &Classes, words: [&String; 2], session: &mut Session) -> Outcome {
        let (dfa, universe) = (classes.dfa(), classes.dfa().alphabet().universe());
        let class = |word: &String| -> Result<StateId, Diagnostic> {
            let error = || {
                Diagnostic::error(format!("{} has a symbol outside the alphabet", quoted(word)))
                    .help("widen it with `--alphabet`")
            };
            dfa.run(dfa.start(), &universe.read(word)).ok_or_else(error)
        };
        let (first, second) = (class(words[0])?, class(words[1])?);
        let suffix = classes.separate(first, second, &session.limits)?;
        let line = suffix.as_ref().map_or(
            format!("no suffix separates them: both are in the class q{first}"),
            |suffix| {
                let winner =
                    words[usize::from(dfa.run(second, suffix).is_some_and(|end| dfa.is_accepting(end)))];
                format!(
                    "the suffix {} takes only {} into the language",
                    quoted_word(suffix, universe),
                    quoted(winner)
                )
            },
        );
        let text: Value = suffix.as_ref().map(|suffix| universe.spell(suffix)).into();
        session.answer(
            &json!({ "holds": suffix.is_some(), "meaning": self.language.reading.meaning(), "suffix": text }),
            [line],
        )?;
        Ok(suffix.is_some().into())
    }
}
