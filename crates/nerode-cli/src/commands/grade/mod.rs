//! `nerode grade`

mod answers;
mod report;

use std::path::{Path, PathBuf};

use nerode::formats::{Automaton, ReadOptions};
use nerode::{Diagnostic, Error, RegexOptions, Side, Syntax, Witness, files};

use crate::hints;
use crate::language::Language;
use crate::loading::{LanguageArgs, read_file};
use crate::session::{Outcome, Session};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Form {
    Table,
    Csv,
    Json,
}

#[derive(clap::Args)]
pub struct Args {
    /// The answers: files, and folders with all the files in them
    #[arg(long, value_name = "PATH", num_args = 1.., required = true)]
    answers: Vec<PathBuf>,
    /// The form of the report [default: table]
    #[arg(long, value_name = "FORMAT")]
    emit: Option<Form>,
    #[command(flatten)]
    model: LanguageArgs,
}

enum Verdict {
    Right,
    /// With the side that accepts the string. The model is the left.
    Wrong(Side, Witness),
    Unreadable(Error),
    Undecided(Error),
}

/// What an automaton is like. A regex has none of this.
#[derive(Clone, Copy)]
struct Shape {
    states: usize,
    is_deterministic: bool,
    is_minimal: bool,
}

struct Row {
    file: PathBuf,
    verdict: Verdict,
    shape: Option<Shape>,
    notes: Vec<String>,
}

/// How every answer is read.
struct Grader {
    model: Language,
    search: bool,
    regex: (RegexOptions, Syntax),
    file: ReadOptions,
}

impl Args {
    pub fn run(mut self, session: &mut Session) -> Outcome {
        let grader = self.grader(session)?;
        let mut rows = Vec::new();
        for (file, fault) in answers::list(&self.answers, session.output())? {
            session.protect(&file)?;
            let mut row = Row { file, verdict: Verdict::Right, shape: None, notes: Vec::new() };
            row.verdict = match fault.map_or_else(|| grader.difference(&mut row, session), Err) {
                Ok(None) => Verdict::Right,
                Ok(Some((side, witness))) => Verdict::Wrong(side, witness),
                Err(error) if error.limit().is_some() => Verdict::Undecided(error),
                Err(error) => Verdict::Unreadable(error),
            };
            rows.push(row);
        }
        let extension = session.output().and_then(Path::extension).unwrap_or_default().to_ascii_lowercase();
        let by_name = [("csv", Form::Csv), ("json", Form::Json)]
            .into_iter()
            .find(|it| extension == it.0)
            .map(|it| it.1);
        let form = self.emit.or(by_name).unwrap_or(Form::Table);
        match (form, session.output()) {
            (Form::Csv, Some(path)) => {
                session.save_instead(vec![(path.to_owned(), report::csv(&rows))]);
                session
                    .answer(&report::json(&rows, self.model.reading.meaning()), [report::summary(&rows)])?;
            }
            (Form::Csv, None) if !session.json => session.print(report::csv(&rows))?,
            _ => {
                session.json |= form == Form::Json;
                session.answer(&report::json(&rows, self.model.reading.meaning()), report::table(&rows))?;
            }
        }
        Ok(rows.iter().all(|row| matches!(row.verdict, Verdict::Right)).into())
    }

    fn grader(&mut self, session: &mut Session) -> Outcome<Grader> {
        let syntax = self.model.reading.take_second_syntax()?;
        // The search is for the model and each answer together, since it needs the symbols of both.
        let search = std::mem::take(&mut self.model.reading.search);
        let [model] = self.model.load(session)?;
        self.model.reading.search = search;
        model.nfa()?;
        let (reading, alphabet) = (&self.model.reading, self.model.reading.alphabet(session)?);
        let regex = (reading.regex_options(alphabet.as_ref(), &session.limits).syntax(syntax), syntax);
        Ok(Grader {
            model,
            search,
            regex,
            file: self.model.files.general().options(reading, alphabet, session)?,
        })
    }
}

impl Grader {
    /// A shortest string on which an answer is wrong. All else that is learnt goes into its row.
    fn difference(&self, row: &mut Row, session: &Session) -> Outcome<Option<(Side, Witness)>> {
        let (limits, source) = (&session.limits, files::read(&row.file, &session.limits)?);
        if source.text().trim().is_empty() {
            return Err(Diagnostic::error("the file is empty").into());
        }
        let (answer, warnings) = read_file(&source, None, (&self.regex.0, self.regex.1), &self.file, limits)?;
        row.notes.extend(warnings.iter().map(report::brief));
        row.shape = answer.stored().map(shape);
        session.stage("grading");
        let both = Language::bring_together(vec![self.model.clone(), answer], self.search, session)?;
        let difference = both[0].nfa()?.distinguish(&both[1].nfa()?, limits)?;
        match difference {
            Some(_) => row.notes.extend(both[1].regex().and_then(hints::other_syntax)),
            None => {
                row.notes.retain(|_| warnings.iter().any(|it| it.severity() == nerode::Severity::Warning))
            }
        }
        Ok(difference)
    }
}

/// A DFA is minimal if `minimize` would leave it as it is: a complete one keeps its dead state.
fn shape(automaton: &Automaton) -> Shape {
    let is_minimal = automaton.as_dfa().is_some_and(|dfa| {
        let minimal = dfa.minimize();
        dfa.state_count() == if dfa.is_complete() { minimal.complete_states() } else { minimal.state_count() }
    });
    Shape { states: automaton.state_count(), is_deterministic: automaton.as_dfa().is_some(), is_minimal }
}
