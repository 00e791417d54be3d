//! `nerode info`

use nerode_text::quoted_word;
use serde_json::json;

use crate::hints;
use crate::loading::LanguageArgs;
use crate::session::{Answer, Outcome, Session};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    language: LanguageArgs,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let [language] = self.language.load(session)?;
        let dfa = language.minimal()?;
        let universe = dfa.alphabet().universe();
        let (live, complete, shortest) = (dfa.live_states(), dfa.complete_states(), dfa.shortest_word());
        let count = dfa.count(&session.limits)?.map(|count| count.to_string());
        let (longest, universal) = (dfa.longest_word(), dfa.is_universal());
        if count.is_some() && shortest.is_some() {
            hints::unicode(&language).into_iter().for_each(|note| session.note(note));
        }
        let json = json!({
            "meaning": self.language.reading.meaning(),
            "live_states": live,
            "complete_states": complete,
            "empty": shortest.is_none(),
            "universal": universal,
            "finite": count.is_some(),
            "count": count,
            "shortest": shortest.as_ref().map(|word| universe.spell(word)),
            "longest": longest.as_ref().map(|word| universe.spell(word)),
        });
        let shown =
            |word: Option<Vec<_>>| word.map_or("none".to_owned(), |word| quoted_word(&word, universe));
        let rows = [
            ("meaning", self.language.reading.meaning_in_words().to_owned()),
            ("live states", live.to_string()),
            ("complete states", complete.to_string()),
            (
                "strings",
                count.unwrap_or_else(|| {
                    if universal { "all over the alphabet" } else { "infinitely many" }.to_owned()
                }),
            ),
            ("shortest", shown(shortest)),
            ("longest", if dfa.is_finite() { shown(longest) } else { "no bound".to_owned() }),
        ];
        session.answer(&json, rows.map(|(name, value)| format!("{name:<16} {value}")))?;
        Ok(Answer::Yes)
    }
}
