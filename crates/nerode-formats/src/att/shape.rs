//! What the shape of a file of numbers tells about its author.

use nerode_text::{Diagnostic, Source, numbered_lines, span_of};

use super::{columns, number};

fn lines(source: &Source) -> impl Iterator<Item = (&str, [&str; 6], usize)> {
    let texts = numbered_lines(source).map(|line| &source.text()[line.1]);
    texts.map(|text| (text, columns(text))).map(|(text, it)| (text, it.0, it.1)).filter(|line| line.2 > 0)
}

/// Whether it has one number a line, which as AT&T text would have no transition.
pub(crate) fn is_list_of_numbers(source: &Source) -> bool {
    lines(source).all(|line| line.2 == 1) && lines(source).nth(1).is_some()
}

/// Whether it is laid out as we write: four columns with tabs, and each state's lines together and in order.
pub(super) fn is_ours(source: &Source) -> bool {
    let is_tabbed =
        |line: (&str, _, usize)| line.2 <= 2 || (line.2 == 4 && line.0.matches('\t').count() == 3);
    lines(source).all(is_tabbed) && lines(source).map(|line| (number(line.1[0]), line.2 <= 2)).is_sorted()
}

/// The error for three columns of small numbers, which are seldom code points.
pub(crate) fn doubt(source: &Source) -> Option<Diagnostic> {
    let transitions = || lines(source).filter(|line| line.2 > 2);
    if !transitions().all(|line| line.2 == 3 && number(line.1[2]).is_some()) {
        return None;
    }
    let are_controls = transitions().all(|line| number(line.1[2]) < Some(32));
    let (line, ..) = transitions().find(|line| are_controls || matches!(number(line.1[2]), Some(1..9)))?;
    let error = Diagnostic::error("these three columns of numbers may be an edge list or AT&T text");
    Some(
        error
            .at(span_of(source, line))
            .help("if a line is `FROM SYMBOL TO`, pass `--from tuple`; if it is `FROM TO SYMBOL`, pass `--labels words`")
            .help("if the last column has code points, with 0 for an empty move, pass `--from att`"),
    )
}
