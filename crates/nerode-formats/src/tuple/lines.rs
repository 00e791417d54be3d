//! The lines of a definition, sorted by what they say.

use nerode_automata::{Limit, Limits, Meter};
use nerode_text::{Diagnostic, Source, Span, numbered_lines};
use rustc_hash::FxHashSet;

use super::declarations::{Declarations, Part, part_of_words};
use super::moves::{self, Moves, starts_with_delta};
use super::tokens::{Item, Token, items, tokens};
use crate::label::is_empty_move;

/// So much of a file shows what it is.
const SAMPLE_BYTES: usize = 1 << 14;
const SAMPLE_LINES: usize = 200;
/// A token in a long line, and later in a move.
const BYTES_PER_TOKEN: usize = 192;

#[derive(Default)]
pub(super) struct Lines {
    pub(super) declarations: Declarations,
    pub(super) declared: usize,
    pub(super) moves: Vec<(Moves, Span)>,
    /// The lines whose moves have a sign or parentheses, and so are no rows of a table.
    pub(super) marked: usize,
    has_delta: bool,
    pub(super) is_noam: bool,
    /// A name alone, which in a bare list of moves accepts.
    pub(super) lone: Vec<(Item, Span)>,
    pub(super) others: Vec<(Vec<Token>, Span)>,
}

impl Lines {
    pub(super) fn of(
        source: &Source,
        spans: impl Iterator<Item = Span>,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let is_noam =
            numbered_lines(source).take(SAMPLE_LINES).any(|line| source.text()[line.1].trim() == "#states");
        let (mut lines, mut pending, mut depth) = (Self { is_noam, ..Self::default() }, Vec::new(), 0);
        let mut place = 0..0;
        for span in spans {
            let text = source.text()[span.clone()].trim();
            if ["# ", "## ", "//", "% ", "```", r"\begin", r"\end"].iter().any(|mark| text.starts_with(mark))
            {
                continue;
            }
            // A spreadsheet quotes a line that has a comma.
            let field =
                text.trim_end_matches([',', ';']).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            let line = tokens(field.filter(|field| !field.contains('"')).unwrap_or(text), is_noam, meter)?;
            meter.hold(line.len() * BYTES_PER_TOKEN + 3 * text.len())?;
            depth += line.iter().map(Token::nesting).sum::<isize>();
            if pending.is_empty() {
                place = span;
            }
            pending.extend(line);
            if depth <= 0 {
                lines.take(std::mem::take(&mut pending), &place, meter)?;
                depth = 0;
            }
        }
        if !pending.is_empty() {
            return Err(Diagnostic::error("a bracket on this line is never closed")
                .at(place)
                .help("close it"));
        }
        lines.put_symbols_in_the_middle();
        Ok(lines)
    }

    /// Turns a bare list of `FROM TO SYMBOL` round: one whose middle column has the states, and whose last does not.
    fn put_symbols_in_the_middle(&mut self) {
        if self.marked > 0 {
            return;
        }
        let listed = [Part::States, Part::Accepting].into_iter().flat_map(|part| self.declarations.of(part));
        let named =
            listed.flat_map(|item| item.0.members().to_vec()).chain(self.lone.iter().map(|it| it.0.text()));
        let states: FxHashSet<String> =
            self.moves.iter().map(|moves| moves.0.sources[0].0.text()).chain(named).collect();
        let count = |text: fn(&Moves) -> String| {
            self.moves.iter().filter(|moves| states.contains(&text(&moves.0))).count()
        };
        if count(|moves| moves.sources[0].1.clone()) > count(|moves| moves.targets[0].text()) {
            for (Moves { sources, targets }, _) in &mut self.moves {
                targets[0] = Item::Name(std::mem::replace(&mut sources[0].1, targets[0].text()));
            }
        }
    }

    fn take(&mut self, mut line: Vec<Token>, place: &Span, meter: &mut Meter) -> Result<(), Diagnostic> {
        // A spreadsheet pads its lines with separators.
        while line.pop_if(|token| *token == Token::Mark(',')).is_some() {}
        let has_sign = line.iter().any(|token| matches!(token, Token::Is(_) | Token::Arrow));
        let is_heading =
            line.first().and_then(Token::word).is_some_and(|word| word.starts_with('#') && word.len() > 1);
        let open = self.declarations.open;
        match open {
            _ if line.is_empty() => return Ok(()),
            _ if is_heading && !has_sign && part_of_words(&line).is_some() => {
                (self.declarations.open, self.declared) = (part_of_words(&line), self.declared + 1);
                return Ok(());
            }
            Some(part) if part != Part::Moves && !has_sign => {
                return Ok(self.declarations.give(part, &line, place, meter)?);
            }
            _ if !self.is_noam && self.declarations.take(&line, place, meter)? => {
                self.declared += 1;
                line = std::mem::take(&mut self.declarations.moves);
                if line.is_empty() {
                    return Ok(());
                }
            }
            _ => {}
        }
        let is_marked = has_sign || line[0] == Token::Mark('(');
        match (moves::parse(&line), &items(&line)[..]) {
            (Some(moves), _) if is_marked || !self.is_prose(&moves) => {
                self.marked += usize::from(is_marked);
                self.has_delta |= starts_with_delta(&line);
                self.moves.extend(moves.into_iter().map(|moves| (moves, place.clone())));
            }
            (None, [name]) if !has_sign && !self.moves.is_empty() => {
                self.lone.push((name.clone(), place.clone()))
            }
            _ => self.others.push((line, place.clone())),
        }
        Ok(())
    }

    /// Whether three bare words are a title, or the heading `from, symbol, to`.
    fn is_prose(&self, moves: &[Moves]) -> bool {
        let is_symbol = |label: &str| {
            is_empty_move(label) || self.declarations.has_symbol(label).unwrap_or(label.chars().count() == 1)
        };
        self.moves.is_empty()
            && !is_symbol(&moves[0].sources[0].1)
            && !is_symbol(&moves[0].targets[0].text())
            && self.declarations.open != Some(Part::Moves)
    }
}

/// Whether a text is a definition. One whose moves are in a table is a table.
pub(crate) fn looks_like(source: &Source) -> bool {
    let spans = numbered_lines(source)
        .map(|line| line.1)
        .take(SAMPLE_LINES)
        .take_while(|span| span.start < SAMPLE_BYTES)
        .collect::<Vec<_>>()
        .into_iter();
    let cut = |span: Span| {
        span.start
            ..(span.start..=span.end.min(span.start + SAMPLE_BYTES))
                .rfind(|&end| source.text().is_char_boundary(end))
                .unwrap_or(span.start)
    };
    let is_row = |span: Span| {
        let line = source.text()[cut(span)].trim_start_matches([' ', '"', '|']);
        ["->", "→", ">", "state,"]
            .iter()
            .any(|mark| line.get(..mark.len()).is_some_and(|head| head.eq_ignore_ascii_case(mark)))
    };
    if spans.clone().any(is_row) {
        return false;
    }
    let meter = &mut Meter::new(&Limits::default().with(Limit::Memory, 1 << 26));
    let Ok(lines) = Lines::of(source, spans.map(cut), meter) else {
        let start = source.text().chars().take(SAMPLE_BYTES).collect::<String>().replace(' ', "");
        return start.lines().any(|line| line.starts_with("Q={") || line.starts_with("δ={"));
    };
    let first = lines.moves.first().map_or(0, |moves| moves.1.start);
    let later = lines.others.iter().filter(|other| other.1.start > first).count();
    // In a table with two symbols, the middle of a row is a state.
    let sources = || lines.moves.iter().flat_map(|moves| &moves.0.sources);
    let is_symbol = |label: &str| {
        let is_source = || sources().any(|source| source.0.text().trim_matches(['*', '>']) == label);
        is_empty_move(label) || lines.declarations.has_symbol(label).unwrap_or_else(|| !is_source())
    };
    let has_header = lines.others.iter().any(|other| {
        items(&other.0).len() == 2 && items(&other.0).iter().all(|it| it.text().chars().count() == 1)
    });
    // A table has one row for a state.
    let repeats = sources().map(|source| source.0.text()).collect::<FxHashSet<_>>().len() < lines.moves.len();
    let is_list = later == 0
        && !has_header
        && lines.moves.len() > 1
        && (repeats || sources().all(|source| is_symbol(&source.1)));
    let is_marked =
        lines.marked > later && (lines.declared > 0 || lines.has_delta || lines.others.is_empty());
    lines.is_noam
        || (lines.has_delta && lines.declared > 0)
        || is_marked
        || (is_list && (lines.declared > 0 || lines.others.is_empty()))
}
