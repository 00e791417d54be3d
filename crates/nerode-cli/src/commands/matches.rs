//! `nerode match`

use std::ffi::OsString;

use nerode::{Diagnostic, Symbol};
use nerode_text::quoted_bytes;
use serde_json::json;

use crate::loading::{LanguageArgs, as_text};
use crate::operands::Operand;
use crate::session::{Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    language: LanguageArgs,
}

impl Args {
    pub fn run(mut self, session: &mut Session) -> Outcome {
        let words = self.take_words();
        let [language] = self.language.load(session)?;
        if words.is_empty() {
            return Err(Diagnostic::error("there is no word to match")
                .help("put words after the language; '' is the empty one")
                .into());
        }
        let nfa = language.nfa()?;
        let universe = nfa.alphabet().universe();
        let mut results = Vec::new();
        for word in &words {
            let symbols: Vec<Symbol> = match word.to_str() {
                None if universe.is_bytes() => {
                    word.as_encoded_bytes().iter().map(|&byte| byte.into()).collect()
                }
                _ => universe.read(as_text(word)?),
            };
            results.push((word, nfa.accepts(&symbols)));
        }
        let holds = results.iter().all(|result| result.1);
        let each: Vec<_> = results
            .iter()
            .map(|(word, matches)| json!({ "word": word.to_string_lossy(), "matches": matches }))
            .collect();
        let json = json!({ "holds": holds, "meaning": self.language.reading.meaning(), "words": each });
        let verdicts = if self.language.reading.search {
            ["contains no match", "contains a match "]
        } else {
            ["no whole match", "matches whole "]
        };
        let line = |&(word, matches): &(&OsString, bool)| {
            format!("{}  {}", verdicts[usize::from(matches)], quoted_bytes(word.as_encoded_bytes()))
        };
        session.answer(&json, results.iter().map(line))?;
        Ok(holds.into())
    }

    /// Takes out the positional arguments, except the first if nothing else gives the language.
    fn take_words(&mut self) -> Vec<OsString> {
        let operands = std::mem::take(&mut self.language.operands.0);
        let mut has_language = operands.iter().any(|operand| !matches!(operand, Operand::Positional(_)));
        let mut words = Vec::new();
        for operand in operands {
            match operand {
                Operand::Positional(word) if std::mem::replace(&mut has_language, true) => words.push(word),
                language => self.language.operands.0.push(language),
            }
        }
        words
    }
}
