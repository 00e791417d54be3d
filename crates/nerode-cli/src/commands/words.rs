//! `nerode words`

use nerode::{BigUint, Dfa, Diagnostic, Limit, LimitError, Symbol, Words};
use nerode_text::quoted_word;
use serde_json::{Value, json};

use crate::hints;
use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

/// How far past the shortest string counts and samples of an infinite language go, unless told.
const DEFAULT_SPREAD: usize = 10;
/// A longer sample may repeat itself. Beyond this, `a*` would give ever longer strings for no gain in variety.
const ENOUGH_STRINGS: usize = 100;
const DEFAULT_LIMIT: usize = 20;

#[derive(clap::Args)]
pub struct Args {
    /// List at most this many [default: 20]
    #[arg(short = 'n', long, value_name = "N", conflicts_with_all = ["count", "sample"])]
    limit: Option<usize>,
    /// List them all, without end if need be
    #[arg(long, conflicts_with_all = ["limit", "count", "sample"])]
    all: bool,
    /// Count the strings of each length
    #[arg(long, conflicts_with = "sample")]
    count: bool,
    /// Draw this many strings, uniformly from all whose length is allowed
    #[arg(long, value_name = "N")]
    sample: Option<usize>,
    /// The seed of the samples
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Only strings of this length
    #[arg(long, value_name = "N", conflicts_with = "max_length")]
    length: Option<usize>,
    /// Only strings up to this length [default for counts and samples: the longest, or the shortest plus 10, or more if that leaves too few]
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Take the strings that are not in the language
    #[arg(long)]
    outside: bool,
    /// Print strings as they are, without quotes and escapes
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    language: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let [language] = self.language.load(session)?;
        let dfa = if self.outside {
            language.minimal()?.complement(&session.limits)?.minimize()
        } else {
            language.minimal()?
        };
        let mut words = dfa.words(&session.limits).seeded(self.seed).starting_at(self.length.unwrap_or(0));
        let limits = session.limits;
        let longest = || dfa.longest_word().map(|word| word.len());
        let (least, most) = (self.length.unwrap_or(0), self.length.or(self.max_length));
        let last_length = || {
            let wanted = self.sample.unwrap_or(0).clamp(2, ENOUGH_STRINGS);
            most.or_else(longest).unwrap_or_else(|| default_length(dfa.words(&limits), &dfa, wanted))
        };
        if self.outside && dfa.is_empty() {
            session.note("no string is outside: the language has every string over the alphabet".to_owned());
        }
        if (self.count || self.sample.is_some()) && !dfa.is_empty() {
            hints::unicode(&language).into_iter().for_each(|note| session.note(note));
        }

        if self.count {
            let (mut counts, mut bytes) = (Vec::new(), 0);
            for length in least..=last_length() {
                counts.push((length, words.count_of_length(length)?.to_string()));
                bytes += 256 + counts[length - least].1.len();
                session.limits.check(Limit::OutputSize, bytes)?;
            }
            let each: Value =
                counts.iter().map(|(length, count)| json!({ "length": length, "count": count })).collect();
            let json = json!({ "meaning": self.language.reading.meaning(), "counts": each });
            session.answer(&json, counts.iter().map(|(length, count)| format!("{length}\t{count}")))?;
        } else if let Some(samples) = self.sample {
            let lengths = least..=last_length();
            let none = || {
                Diagnostic::error("there is no string of such a length to draw")
                    .help("see which lengths there are with `--count`")
            };
            self.print(
                &dfa,
                (0..samples).map(|_| Ok(words.sample(lengths.clone())?.ok_or_else(none)?)),
                session,
            )?;
        } else {
            if self.all
                && most.is_none()
                && session.output().is_some()
                && longest().is_none()
                && dfa.live_states() > 0
            {
                session.limits.check(Limit::OutputSize, usize::MAX).map_err(|error| {
                    Diagnostic::from(error).note("the language is infinite: pass `--max-length` or `--limit`")
                })?;
            }
            let mut listed =
                words.take_while(|word| !matches!((word, most), (Ok(word), Some(most)) if word.len() > most));
            let limit = if self.all { usize::MAX } else { self.limit.unwrap_or(DEFAULT_LIMIT) };
            self.print(&dfa, listed.by_ref().take(limit).map(|word| Ok(word?)), session)?;
            if self.limit.is_none() && session.is_heard() && listed.next().is_some() {
                session.flush()?;
                session.report([&Diagnostic::information("there are more: pass `--limit N` or `--all`")]);
            }
        }
        Ok(Answer::Yes)
    }

    /// Prints as it goes, since a listing may have no end.
    fn print(
        &self,
        dfa: &Dfa,
        words: impl Iterator<Item = Outcome<Vec<Symbol>>>,
        session: &mut Session,
    ) -> Outcome<()> {
        let universe = dfa.alphabet().universe();
        if session.json {
            session.print(format!(r#"{{"meaning":"{}","words":["#, self.language.reading.meaning()))?;
        }
        for (number, word) in words.enumerate() {
            match (word?, session.json) {
                (word, true) => session.print(format!(
                    "{}{}",
                    if number > 0 { "," } else { "" },
                    Value::from(universe.spell(&word))
                ))?,
                (word, false) => session.line(if self.raw {
                    universe.spell(&word)
                } else {
                    quoted_word(&word, universe)
                })?,
            }
            if !session.is_heard() {
                break;
            }
        }
        if session.json { session.line(format!("]{}}}", session.remarks_as_members())) } else { Ok(()) }
    }
}

/// The length that counts and samples of an infinite language go up to. While that leaves fewer strings than
/// are wanted, it moves on to the spread past the next string, as far as the limits allow.
fn default_length(mut words: Words<'_>, dfa: &Dfa, wanted: usize) -> usize {
    let Some(mut last) = dfa.shortest_word().map(|word| word.len() + DEFAULT_SPREAD) else { return 0 };
    let mut widen = || -> Result<(), LimitError> {
        let (mut length, mut found) = (0, BigUint::ZERO);
        while found < wanted.into() {
            let count = words.count_of_length(length)?;
            if length > last && count != BigUint::ZERO {
                last = length + DEFAULT_SPREAD;
            }
            (length, found) = (length + 1, found + count);
        }
        Ok(())
    };
    _ = widen();
    last
}
