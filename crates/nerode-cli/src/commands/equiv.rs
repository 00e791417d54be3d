//! `nerode equiv`

use std::path::PathBuf;

use nerode::formats::Certificate;
use nerode::{Method, Side, Witness};
use nerode_text::with_help;
use serde_json::Value;

use crate::comparison::Comparison;
use crate::loading::LanguageArgs;
use crate::same_matches;
use crate::session::{Outcome, Session};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Choice {
    /// Search the NFAs, and stop at the first difference
    Lazy,
    /// Minimise both, and test for isomorphism
    Minimize,
    /// Fill one table for both DFAs side by side
    Table,
}

#[derive(clap::Args)]
pub struct Args {
    /// Ask whether a search finds the same first match in every string
    #[arg(long, conflicts_with_all = ["captures", "method", "certificate"])]
    matches: bool,
    /// Ask whether each group is the same too
    #[arg(long, conflicts_with_all = ["method", "certificate"])]
    captures: bool,
    /// How to decide; all ways give a shortest witness
    #[arg(long, default_value = "lazy", alias = "algorithm")]
    method: Choice,
    /// Save a proof of the answer, for `nerode verify`
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    languages: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        if self.matches || self.captures {
            return same_matches::run(&self.languages, self.captures, session);
        }
        let mut comparison = Comparison::load(&self.languages, session)?;
        let method = match self.method {
            Choice::Lazy => Method::Lazy,
            Choice::Minimize => Method::Minimize,
            Choice::Table => Method::Table,
        };
        let difference = comparison.left.distinguish_by(&comparison.right, method, &session.limits);
        if let Some(path) = self.certificate.as_ref().filter(|_| difference.is_ok()) {
            let [left, right] = &comparison.languages;
            let certificate =
                Certificate::of_comparison(&*left.automaton()?, &*right.automaton()?, &session.limits);
            session.save(
                path,
                certificate
                    .map_err(|error| {
                        with_help(comparison.blame(error), "without `--certificate`, far less is needed")
                    })?
                    .write(&session.limits)?,
            );
        }
        match difference.map_err(|error| comparison.blame(error))? {
            Some((side, witness)) => describe_difference(&mut comparison, side, &witness),
            None => {
                comparison.verdict(true, None, "equal");
                comparison.json["accepted_by"] = Value::Null;
                comparison.json["relation"] = "equal".into();
                comparison.note_matches();
            }
        }
        comparison.finish(|left, right, limits| Ok(left.distinguish(right, limits)?.is_none()), session)
    }
}

/// Says how two different languages relate, with an example each way, as far as that is cheap.
fn describe_difference(comparison: &mut Comparison<'_>, side: Side, witness: &Witness) {
    let (left, right, cheap) = (&comparison.left, &comparison.right, &comparison.cheap);
    let (name, other_name, back) = match side {
        Side::Left => ("left", "right", right.word_outside(left, cheap)),
        Side::Right => ("right", "left", left.word_outside(right, cheap)),
    };
    let common = left.common_word(right, cheap);
    let (relation, text) = match (&back, &common) {
        (Ok(None), _) if side == Side::Left => (Some("wider"), "not equal: the left is wider than the right"),
        (Ok(None), _) => (Some("narrower"), "not equal: the left is narrower than the right"),
        (Ok(Some(_)), Ok(Some(_))) => {
            (Some("overlapping"), "not equal: they overlap, and each has strings of its own")
        }
        (Ok(Some(_)), Ok(None)) => (Some("disjoint"), "not equal: they are disjoint"),
        _ => (None, "not equal"),
    };
    comparison.verdict(false, Some(witness), text);
    comparison.json["accepted_by"] = name.into();
    comparison.json["relation"] = relation.into();
    comparison.example(&format!("only {name}"), witness);
    for (role, example) in [(format!("only {other_name}"), back), ("in both".to_owned(), common)] {
        example.iter().flatten().for_each(|example| comparison.example(&role, example));
    }
}
