//! `nerode explain`

use nerode::Diagnostic;
use nerode::explain::{Explanation, Topic};

use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Choice {
    /// The NFA of a regex, piece by piece
    Thompson,
    /// From an NFA to a DFA
    Subset,
    /// Minimisation by marking pairs
    Table,
    /// Minimisation by rounds of profiles
    Moore,
    /// Minimisation by splitters
    Hopcroft,
    /// The Myhill-Nerode classes
    Classes,
    /// Whether two languages are equal
    Equiv,
    /// The pumping lemma
    Pump,
    /// From the regex to the minimal DFA
    All,
}

#[derive(clap::Args)]
pub struct Args {
    /// What to explain
    topic: Choice,
    /// For pump: the word to split [default: a shortest that is long enough]
    #[arg(long, allow_hyphen_values = true)]
    word: Option<String>,
    /// Write the interactive page, whatever the extension of -o
    #[arg(long)]
    html: bool,
    #[command(flatten)]
    languages: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let explanation = self.explanation(session)?;
        let extension =
            session.output().and_then(|path| path.extension()).unwrap_or_default().to_ascii_lowercase();
        let (is_page, is_json) =
            (self.html || extension == "html" || extension == "htm", session.json || extension == "json");
        match (is_page, session.output()) {
            (true, Some(path)) => session.save_instead(vec![(path.to_owned(), explanation.to_html()?)]),
            (true, None) if !is_json => session.print(explanation.to_html()?)?,
            _ if !is_json => session.print(explanation.to_text())?,
            _ => {}
        }
        if is_json {
            let mut json: serde_json::Value = explanation.to_json().parse().unwrap_or_default();
            json["meaning"] = self.languages.reading.meaning().into();
            session.line(session.with_remarks(json).to_string())?;
        }
        Ok(Answer::Yes)
    }

    fn explanation(&self, session: &mut Session) -> Outcome<Explanation> {
        if self.word.is_some() && self.topic != Choice::Pump {
            return Err(Diagnostic::error("`--word` goes only with `pump`")
                .help("on a page, you can type any word")
                .into());
        }
        let topic = match self.topic {
            Choice::Thompson => Topic::Thompson,
            Choice::Subset => Topic::Subset,
            Choice::Table => Topic::Table,
            Choice::Moore => Topic::Moore,
            Choice::Hopcroft => Topic::Hopcroft,
            Choice::Classes => Topic::Classes,
            Choice::Pump => Topic::Pump,
            Choice::All => Topic::All,
            Choice::Equiv => {
                let [left, right] = self.languages.load(session)?;
                return Explanation::of_equivalence(&left.subject(), &right.subject(), &session.limits);
            }
        };
        let [language] = self.languages.load(session)?;
        Ok(match &self.word {
            Some(word) => Explanation::of_pumping(&language.subject(), word, &session.limits)?,
            None => Explanation::new(topic, &language.subject(), &session.limits)?,
        })
    }
}
