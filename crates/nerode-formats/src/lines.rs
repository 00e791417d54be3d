//! The files that are no automaton: one regex, or one word a line.

use nerode_automata::{Dfa, Symbol, Universe};
use nerode_regex::{Regex, RegexOptions, reads_literally};
use nerode_text::{Diagnostic, Error, Source, Span, numbered_lines, span_of};

use crate::{Automaton, ReadOptions};

fn filled_lines(source: &Source) -> impl Iterator<Item = Span> {
    numbered_lines(source).map(|line| line.1).filter(|line| !source.text()[line.clone()].trim().is_empty())
}

fn padding_warning(source: &Source, line: &Span, what: &str) -> Option<Diagnostic> {
    let text = &source.text()[line.clone()];
    let padding = match (text.len() - text.trim_start().len(), text.trim_end().len()) {
        (0, end) if end == text.len() => return None,
        (0, end) => line.start + end..line.end,
        (start, _) => line.start..line.start + start,
    };
    let warning = Diagnostic::warning(format!("this white space is a part of the {what}")).at(padding);
    Some(warning.help("remove it unless you mean it").in_source(source))
}

/// Reads a file that holds one regex, and returns it with the warnings about it. Empty lines around it
/// do not count, and it may span lines only where white space means nothing.
pub fn read_regex(source: &Source, options: &RegexOptions) -> Result<(Regex, Vec<Diagnostic>), Error> {
    let lines: Vec<Span> = filled_lines(source).take(2).collect();
    let first = lines
        .first()
        .cloned()
        .or_else(|| numbered_lines(source).next().map(|line| line.1))
        .unwrap_or_default();
    let regex = Regex::from_source(
        source,
        first.start..filled_lines(source).last().map_or(first.end, |last| last.end),
        options,
    )?;
    let mut warnings: Vec<Diagnostic> = source.encoding_warning().into_iter().collect();
    if let Some(second) = lines.get(1).filter(|_| {
        reads_literally(&regex, first.end..first.end + 1)
            || reads_literally(&regex, lines[1].start - 1..lines[1].start)
    }) {
        let error =
            Diagnostic::error("a regex file holds one regex, and this is a second line").at(second.clone());
        return Err(error
            .help("join the lines with `|`, or begin with `(?x)` to spread one regex over them")
            .in_source(source)
            .into());
    }
    if lines.is_empty() {
        let warning = Diagnostic::warning("the file is empty, so its regex matches only the empty string");
        warnings.push(warning.at(first.clone()).help("write `()` if you mean that").in_source(source));
    }
    let padding = padding_warning(source, &first, "regex");
    warnings
        .extend(padding.filter(|warning| warning.span().is_some_and(|span| reads_literally(&regex, span))));
    warnings.extend_from_slice(regex.warnings());
    Ok((regex, warnings))
}

pub(crate) fn read_words(source: &Source, options: &ReadOptions) -> Result<Automaton, Error> {
    let all = if options.bytes { Universe::bytes() } else { Universe::unicode() };
    let mut warnings: Vec<Diagnostic> =
        filled_lines(source).find_map(|line| padding_warning(source, &line, "word")).into_iter().collect();
    let words = || filled_lines(source).map(|line| &source.text()[line]);
    if words().next().is_none() {
        warnings.push(Diagnostic::information("the file has no word, so the language is empty").at(0..0));
    }
    if let Some(alphabet) = &options.alphabet {
        let has = |symbol: Symbol| alphabet.symbols().contains(symbol);
        let fits = |word: &str| match options.bytes {
            true => word.bytes().map(Symbol::from).all(has),
            false => word.chars().map(Symbol::from).all(has),
        };
        warnings.extend(words().find(|word| !fits(word)).map(|word| {
            Diagnostic::warning("words with symbols outside the alphabet are left out")
                .at(span_of(source, word))
                .in_source(source)
        }));
    }
    let dfa = Dfa::from_words(words(), options.alphabet.as_ref().unwrap_or(&all), &options.limits)?;
    Ok(Automaton { warnings, ..dfa.into() })
}
