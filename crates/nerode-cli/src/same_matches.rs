//! `equiv --matches` and `equiv --captures`.

use nerode::{Diagnostic, Limits, Regex, RegexOptions};
use nerode_regex::{Found, MatchDifference, cause_in_engines, match_difference, syntax_of};
use nerode_text::quoted_word;
use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use crate::language::Language;
use crate::loading::LanguageArgs;
use crate::session::{Outcome, Session};
use crate::{hints, witness};

/// The most groups of a side that are shown, beside the first that differs.
const MOST_SHOWN: usize = 20;

pub fn run(args: &LanguageArgs, counts_groups: bool, session: &mut Session) -> Outcome {
    let languages: [Language; 2] = args.load_without_notes(session)?;
    let [left, right] = languages.each_ref().map(|language| {
        let error =
            Diagnostic::error(format!("{} is an automaton, which has no order of matches", language.name));
        language.regex().ok_or(error.help("give two regexes, or compare the sets of strings"))
    });
    let (left, right) = (left?, right?);
    session.stage("comparing");
    let answer = if counts_groups { left.same_captures(right)? } else { left.same_matches(right)? };
    let (meaning, what) =
        if counts_groups { ("captures", "matches and groups") } else { ("matches", "matches") };
    let mut json = json!({ "holds": answer.holds(), "meaning": meaning, "witness": answer.witness(), "left": null, "right": null });
    let mut lines =
        vec![format!("{}the same {what} (as a search finds them)", if answer.holds() { "" } else { "not " })];
    let mut notes = Vec::from_iter(hints::on_syntax(&languages));
    match match_difference(&answer) {
        Some(difference) => {
            (json["left"], json["right"]) = (spans(&difference.found[0]), spans(&difference.found[1]));
            if difference.universe.is_bytes() {
                json["witness_bytes"] = difference.word.clone().into();
            }
            lines.extend(witness::lines("witness", &difference.word, &difference.universe, &languages));
            (0..2).for_each(|side| lines.extend(underlined(difference, side, counts_groups)));
            let cause = hints::cause(&languages, &difference.word, difference.found[0].is_some());
            notes.extend(cause.or_else(|| cause_in_engines([left, right], difference.group > 0)));
        }
        None => notes.extend(hints::unicode_versions(&languages, &args.reading)),
    }
    witness::answer(json, lines, notes, session)
}

fn spans(found: &Found) -> Value {
    let place =
        |halves: usize| if halves.is_multiple_of(2) { json!(halves / 2) } else { json!(halves as f64 / 2.0) };
    json!(
        found
            .as_ref()
            .map(|spans| spans.iter().map(|span| span.map(|span| span.map(place))).collect::<Vec<_>>())
    )
}

/// The string, and under it a side's match and groups.
fn underlined(difference: &MatchDifference, side: usize, counts_groups: bool) -> Vec<String> {
    let MatchDifference { word, universe, found, group: first_different } = difference;
    let column = |symbols: usize| quoted_word(&word[..symbols], universe).width() - 1;
    let line = |group: usize| {
        let label = if group == 0 { "match".to_owned() } else { format!("group {group}") };
        let marks = difference.span(side, group).map_or(String::new(), |[start, end]| {
            let (first, last) = (column(start / 2), column(end.div_ceil(2)));
            " ".repeat(first) + &if start >= end { "|".to_owned() } else { "^".repeat(last - first) }
        });
        format!(
            "    {label:<10}{marks:<width$}  {}",
            difference.describe(side, group),
            width = column(word.len()) + 1
        )
    };
    let groups = found[side]
        .as_ref()
        .filter(|_| counts_groups)
        .map_or(1, |spans| spans.len().max(first_different + 1));
    let shown = (0..groups).filter(|&group| group <= MOST_SHOWN || group == *first_different);
    let heading = format!("  {:<11} {}", ["left:", "right:"][side], quoted_word(word, universe));
    [heading].into_iter().chain(shown.map(line)).collect()
}

/// The note on two regexes with the same strings whose matches differ, if that is quick to see.
pub fn note(
    languages: &[Language; 2],
    options: impl Fn(&Regex) -> RegexOptions,
    cheap: &Limits,
) -> Option<String> {
    let [left, right] = languages.each_ref().map(|language| {
        let regex = language.regex()?;
        Regex::with_options(regex.text(), &options(regex).syntax(syntax_of(regex)).limits(*cheap)).ok()
    });
    let answer = left?.same_matches(&right?).ok()?;
    let difference = match_difference(&answer)?;
    let word = quoted_word(&difference.word, &difference.universe);
    Some(format!("a search with them finds different matches, as in {word}; `--matches` shows that"))
}
