//! JFLAP's regex files. It has `+`, `*`, parentheses and `!` for the empty string; all else is a letter.

use nerode_automata::Meter;
use nerode_regex::{Regex, RegexOptions, Syntax};
use nerode_text::{Diagnostic, Error, Source};

use super::xml::{self, child, content, part, place};
use crate::label::{is_empty_move, is_empty_set};

/// The regex of a JFLAP file, if it holds one, and the warnings about it.
pub(crate) fn regex(
    source: &Source,
    options: &RegexOptions,
    meter: &mut Meter,
) -> Result<Option<(Regex, Vec<Diagnostic>)>, Error> {
    if !source.text().contains("<exp") {
        return Ok(None);
    }
    let located = |error: Diagnostic| error.in_source(source);
    let document = xml::parse(source, meter).map_err(located)?;
    let root = document.root_element();
    let is_regex = child(root, "type").and_then(|kind| kind.text()).is_some_and(|kind| kind.trim() == "re");
    let node = child(root, "expression").filter(|_| is_regex).or_else(|| child(part(root, "regex")?, "exp"));
    let Some(node) = node else { return Ok(None) };
    let (text, place) = (content(node, meter)?, place(node, source));
    let spelled = |character: char| match character.to_string() {
        own if own == "!" || is_empty_move(&own) => "ε".to_owned(),
        own if is_empty_set(&own) && character != 'φ' => "∅".to_owned(),
        own if "+*()|".contains(character) || character.is_ascii_alphanumeric() => own,
        _ if character.is_whitespace() => String::new(),
        own => format!("\\{own}"),
    };
    let mut warnings: Vec<Diagnostic> = source.encoding_warning().into_iter().collect();
    for (mark, reading) in
        [('|', "`|` as a choice"), (' ', "no space")].into_iter().filter(|it| text.trim().contains(it.0))
    {
        let warning = Diagnostic::warning(format!(
            "Nerode reads {reading} here, and JFLAP takes `{mark}` for a letter"
        ));
        warnings.push(located(warning.at(place.clone()).help("write a choice as `a+b`, without spaces")));
    }
    let text: String = text.chars().map(spelled).collect();
    match Regex::with_options(&text, &options.clone().syntax(Syntax::Textbook)) {
        Ok(regex) => Ok(Some((regex, warnings))),
        Err(error) if error.limit().is_some() => Err(error),
        Err(error) => {
            let error = Diagnostic::error(error.diagnostics()[0].message()).at(place);
            Err(located(
                error.help("JFLAP has `+` for a choice, `*`, parentheses, and `!` for the empty string"),
            )
            .into())
        }
    }
}
