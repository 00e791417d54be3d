//! The view Compare: two regexes in four meanings, and a regex in another syntax.

use nerode::{Limits, Nfa, Regex, RegexOptions, Side, Symbol, Syntax, Universe, Witness};
use nerode_regex::{
    HALVES_NOTE, as_search, blame_regex, cause_in_engines, cause_of_difference, cause_of_emptiness,
    dialect_hint, literal_hint, match_difference, mixes_unicode, reads_halves, string_literal, syntax_of,
    textbook_hint, unicode_note, with_newest_unicode,
};
use nerode_text::{quoted_word, with_help};
use serde_json::{Value, json};

use crate::remarks::{self, or_remarks};
use crate::request::{Request, cheap, limits};

const FIELDS: [&str; 2] = ["left", "right"];
/// The most groups of a side that are shown, beside the first that differs.
const MOST_GROUPS: usize = 20;

/// The regex in a field, with what is to be said about it.
pub(crate) fn parse(
    field: &str,
    text: &str,
    options: &RegexOptions,
    syntax: Syntax,
    said: &mut Vec<Value>,
) -> Result<Regex, Vec<Value>> {
    let regex = Regex::with_options(text, &options.clone().syntax(syntax)).map_err(|error| {
        let hint = error.limit().is_none().then(|| dialect_hint(text, syntax)).flatten();
        hint.iter().fold(error, |error, hint| with_help(error, hint))
    });
    let regex = or_remarks(regex, field, text)?;
    said.extend(remarks::on(field, text, regex.warnings()));
    let hint = literal_hint(&regex).or_else(|| textbook_hint(&regex));
    said.extend(remarks::on(field, text, &hint.map(nerode::Diagnostic::information)));
    Ok(regex)
}

fn both(request: &Request, limits: Limits, said: &mut Vec<Value>) -> Result<[Regex; 2], Vec<Value>> {
    let syntaxes = ["leftSyntax", "rightSyntax"].map(|key| request.syntax(key));
    let options = with_newest_unicode(RegexOptions::default().limits(limits), mixes_unicode(syntaxes));
    match [0, 1].map(|side| parse(FIELDS[side], request.text(FIELDS[side]), &options, syntaxes[side], said)) {
        [Ok(left), Ok(right)] => Ok([left, right]),
        faulty => Err(faulty.into_iter().filter_map(Result::err).flatten().collect()),
    }
}

pub(crate) fn compare(request: &Request) -> Value {
    remarks::reply(|said| {
        let regexes = both(request, limits(), said)?;
        let answer = match request.text("meaning") {
            "matches" => same_matches(&regexes, false, said)?,
            "captures" => same_matches(&regexes, true, said)?,
            meaning => same_strings(&regexes, meaning == "search", said)?,
        };
        if answer["holds"] == true {
            let is_mixed = mixes_unicode(regexes.each_ref().map(syntax_of));
            let note =
                regexes.iter().filter(|_| is_mixed).find_map(|it| unicode_note(it.text(), syntax_of(it)));
            said.extend(note.map(|note| remarks::plain("note", &note)));
            let is_of_sets = !["matches", "captures"].contains(&request.text("meaning"));
            said.extend(is_of_sets.then(|| other_matches(request)).flatten());
        }
        Ok(answer)
    })
}

/// The note on two regexes with the same strings whose matches differ, if that is quick to see.
fn other_matches(request: &Request) -> Option<Value> {
    let [left, right] =
        both(request, cheap(), &mut Vec::new()).ok().filter(|it| syntax_of(&it[0]) != Syntax::Textbook)?;
    let answer = left.same_matches(&right).ok()?;
    let word = match_difference(&answer).map(|it| quoted_word(&it.word, &it.universe))?;
    Some(remarks::plain(
        "note",
        &format!("a search with them finds different matches, as in {word}; choose First match to see that"),
    ))
}

/// A string, as the language of a regex writes it.
fn example(role: &str, symbols: &[Symbol], universe: &Universe, regex: &Regex) -> Value {
    let text = universe.spell(symbols);
    json!({ "role": role, "literal": string_literal(&text, syntax_of(regex)), "text": text })
}

fn cause(regexes: &[Regex; 2], word: &[Symbol], taker: usize) -> Option<String> {
    let has_dialect = regexes.iter().any(|it| !matches!(syntax_of(it), Syntax::Regex | Syntax::Textbook));
    has_dialect.then(|| cause_of_difference(regexes.each_ref(), word, taker)).flatten()
}

fn same_strings(regexes: &[Regex; 2], is_search: bool, said: &mut Vec<Value>) -> Result<Value, Vec<Value>> {
    let universe = regexes[0].universe().union(regexes[1].universe());
    let regexes = &regexes.clone().map(|regex| if is_search { as_search(regex, &universe) } else { regex });
    let nfa = |side: usize| or_remarks(regexes[side].nfa(), FIELDS[side], regexes[side].text());
    let nfas: [Nfa; 2] = [nfa(0)?, nfa(1)?];
    for side in (0..2).filter(|&side| nfas[side].is_empty()) {
        let note = cause_of_emptiness(&regexes[side])
            .map(|cause| nerode::Diagnostic::warning(format!("this matches nothing: {cause}")));
        said.extend(remarks::on(FIELDS[side], "", &note));
    }
    let larger = usize::from(nfas[1].state_count() > nfas[0].state_count());
    let difference =
        nfas[0].distinguish(&nfas[1], &limits()).map_err(|error| blame_regex(&regexes[larger], error));
    let Some((side, witness)) = or_remarks(difference, FIELDS[larger], regexes[larger].text())? else {
        return Ok(json!({ "holds": true, "relation": "equal", "examples": [], "found": null }));
    };
    let taker = usize::from(side == Side::Right);
    let (back, common) =
        (nfas[1 - taker].word_outside(&nfas[taker], &cheap()), nfas[0].common_word(&nfas[1], &cheap()));
    let relation = match (&back, &common) {
        (Ok(None), _) => ["wider", "narrower"][taker],
        (Ok(Some(_)), Ok(Some(_))) => "overlapping",
        (Ok(Some(_)), Ok(None)) => "disjoint",
        _ => "different",
    };
    said.extend(cause(regexes, witness.symbols(), taker).map(|cause| remarks::plain("note", &cause)));
    let shown = |(role, side, witness): (&str, usize, Option<Witness>)| {
        witness.map(|witness| example(role, witness.symbols(), witness.universe(), &regexes[side]))
    };
    let examples = [
        (FIELDS[taker], taker, Some(witness)),
        (FIELDS[1 - taker], 1 - taker, back.ok().flatten()),
        ("both", 0, common.ok().flatten()),
    ];
    Ok(
        json!({ "holds": false, "relation": relation, "examples": examples.into_iter().filter_map(shown).collect::<Value>(), "found": null }),
    )
}

fn same_matches(
    regexes: &[Regex; 2],
    counts_groups: bool,
    said: &mut Vec<Value>,
) -> Result<Value, Vec<Value>> {
    let [left, right] = regexes;
    let answer = if counts_groups { left.same_captures(right) } else { left.same_matches(right) };
    let answer = answer.map_err(|error| {
        // The error may be about either regex, so its place cannot be shown.
        remarks::on("", "", error.diagnostics())
            .into_iter()
            .map(|mut remark| {
                (remark["field"], remark["span"]) = (Value::Null, Value::Null);
                remark
            })
            .collect::<Vec<_>>()
    })?;
    let Some(difference) = match_difference(&answer) else {
        return Ok(json!({ "holds": true, "relation": "equal", "examples": [], "found": null }));
    };
    let (word, universe) = (&difference.word, &difference.universe);
    let note = cause(regexes, word, usize::from(difference.found[0].is_none()));
    said.extend(
        note.or_else(|| cause_in_engines([left, right], difference.group > 0))
            .map(|it| remarks::plain("note", &it)),
    );
    let groups =
        difference.found.iter().flatten().map(Vec::len).filter(|_| counts_groups).fold(1, usize::max);
    let row = |group: usize| {
        let side = |side: usize| {
            let parts = difference.span(side, group).map(|[start, end]| {
                let (start, end) = (start / 2, end.div_ceil(2).max(start / 2));
                [&word[..start], &word[start..end], &word[end..]]
                    .map(|part| nerode_text::visible(&universe.spell(part)))
            });
            json!({ "parts": parts, "description": difference.describe(side, group) })
        };
        json!({ "group": group, "differs": difference.span(0, group) != difference.span(1, group), "sides": [side(0), side(1)] })
    };
    let found: Value =
        (0..groups).filter(|&group| group <= MOST_GROUPS || group == difference.group).map(row).collect();
    Ok(
        json!({ "holds": false, "relation": "different", "examples": [example("witness", word, universe, left)], "found": found }),
    )
}

pub(crate) fn translate(request: &Request) -> Value {
    remarks::reply(|said| {
        let (text, to) = (request.text("left"), request.syntax("to"));
        let options = RegexOptions::default().limits(limits()).search(request.text("meaning") != "whole");
        let regex = parse("left", text, &options, request.syntax("leftSyntax"), &mut Vec::new())?;
        let translation = regex.translate(to);
        if reads_halves(&regex)
            && to != Syntax::JavaScript
            && !translation.as_ref().is_ok_and(|it| !it.contains("FFFF"))
        {
            said.push(remarks::plain("note", HALVES_NOTE));
        }
        if ["matches", "captures"].contains(&request.text("meaning")) && translation.is_ok() {
            let note =
                "a translation may find another match or other groups; put it on the right to check them";
            said.push(remarks::plain("note", note));
        }
        or_remarks(translation, "left", text).map(Value::from)
    })
}
