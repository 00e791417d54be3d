//! `nerode explain`

use nerode::Diagnostic;
use nerode::explain::{Explanation, Product, Topic};

use crate::loading::{LanguageArgs, as_text};
use crate::operands::Operand;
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
    /// Two DFAs run as one, on pairs of states
    Product,
    /// Minimisation by reversing twice
    Brzozowski,
    /// Whether two languages are equal, by one table for both
    Joint,
    /// Why a^n b^n, palindromes, brackets and the like are not regular
    Nonregular,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Operation {
    #[value(alias = "intersection")]
    Intersect,
    Union,
    Difference,
    Xor,
}

#[derive(clap::Args)]
pub struct Args {
    /// What to explain
    topic: Choice,
    /// For pump: the word to split [default: a shortest that is long enough]
    #[arg(long, allow_hyphen_values = true)]
    word: Option<String>,
    /// For product: what it accepts [default: intersect]
    #[arg(long, alias = "operation")]
    op: Option<Operation>,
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
            session.json = true;
            json["meaning"] = self.languages.reading.meaning().into();
            session.line(session.with_remarks(json).to_string())?;
        }
        Ok(Answer::Yes)
    }

    fn of_two(&self, session: &mut Session) -> Outcome<Explanation> {
        let [left, right] = self.languages.load(session)?.map(|language| language.subject());
        let product = match self.op {
            None | Some(Operation::Intersect) => Product::Intersection,
            Some(Operation::Union) => Product::Union,
            Some(Operation::Difference) => Product::Difference,
            Some(Operation::Xor) => Product::Xor,
        };
        match self.topic {
            Choice::Product => Explanation::of_product(&left, &right, product, &session.limits),
            Choice::Joint => Explanation::of_joint_table(&left, &right, &session.limits),
            _ => Explanation::of_equivalence(&left, &right, &session.limits),
        }
    }

    /// The operand of `nonregular`.
    fn name(&self) -> Result<&str, Diagnostic> {
        match &self.languages.operands.0[..] {
            [] => Ok("aⁿbⁿ"),
            [Operand::Positional(text) | Operand::Regex(text)] => as_text(text),
            _ => Err(Diagnostic::error("this topic takes one language by its name, and no automaton")
                .help("try `palindromes`, `brackets` or 'a^n b^n'; for an automaton, explain `classes`")),
        }
    }

    fn explanation(&self, session: &mut Session) -> Outcome<Explanation> {
        if self.word.is_some() && self.topic != Choice::Pump {
            return Err(Diagnostic::error("`--word` goes only with `pump`")
                .help("on a page, you can type any word")
                .into());
        }
        if self.op.is_some() && self.topic != Choice::Product {
            return Err(Diagnostic::error("`--op` goes only with `product`").help("remove it").into());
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
            Choice::Brzozowski => Topic::Brzozowski,
            Choice::Equiv | Choice::Joint | Choice::Product => return self.of_two(session),
            Choice::Nonregular => return Explanation::of_nonregular(self.name()?, &session.limits),
        };
        let [language] = self.languages.load(session)?;
        Ok(match &self.word {
            Some(word) => Explanation::of_pumping(&language.subject(), word, &session.limits)?,
            None => Explanation::new(topic, &language.subject(), &session.limits)?,
        })
    }
}
