//! Reading a definition, line by line.

use nerode_automata::{Limit, Limits, Meter};
use nerode_text::{Diagnostic, Source, Span, numbered_lines, quoted};

use super::declarations::{Declarations, Part, part_of_words};
use super::moves::{self, Moves, starts_with_delta};
use super::tokens::{Item, Token, items, tokens};
use crate::ReadOptions;
use crate::draft::{Draft, Marking};
use crate::label::{EMPTY_MOVE, Edges, is_empty_move, is_empty_set, parse_label, unquoted};
use crate::roster::Roster;

pub(crate) const MARKING: Marking =
    Marking { start: "add a line such as `start = q0`", accepting: "add a line such as `F = {q1}`" };

/// So much of a file shows what it is.
const SAMPLE_BYTES: usize = 1 << 14;
const SAMPLE_LINES: usize = 200;
/// A token in a long line, and later in a move.
const BYTES_PER_TOKEN: usize = 192;

/// The lines of a file, sorted by what they say.
#[derive(Default)]
struct Lines {
    declarations: Declarations,
    declared: usize,
    moves: Vec<(Moves, Span)>,
    /// The lines whose moves have a sign or parentheses, and so are no rows of a table.
    marked: usize,
    has_delta: bool,
    is_noam: bool,
    /// A name alone, which in a bare list of moves accepts.
    lone: Vec<(Item, Span)>,
    others: Vec<(Vec<Token>, Span)>,
}

impl Lines {
    fn of(source: &Source, spans: impl Iterator<Item = Span>, meter: &mut Meter) -> Result<Self, Diagnostic> {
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
        Ok(lines)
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
        let label = &moves[0].sources[0].1;
        let is_symbol = self.declarations.has_symbol(label).unwrap_or(label.chars().count() == 1);
        self.moves.is_empty()
            && !is_symbol
            && !is_empty_move(label)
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
        ["->", "→", ">", "state,"].iter().any(|mark| line.starts_with(mark))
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
    let is_list =
        later == 0 && !has_header && lines.moves.len() > 1 && sources().all(|source| is_symbol(&source.1));
    let is_marked =
        lines.marked > later && (lines.declared > 0 || lines.has_delta || lines.others.is_empty());
    lines.is_noam
        || (lines.has_delta && lines.declared > 0)
        || is_marked
        || (is_list && (lines.declared > 0 || lines.others.is_empty()))
}

struct Reader<'m> {
    draft: Draft<'m>,
    roster: Roster,
    edges: Edges,
}

impl Reader<'_> {
    fn state(&mut self, name: &str, place: &Span) -> Result<Option<u32>, Diagnostic> {
        Ok(self.roster.state(&unquoted(name).unwrap_or_else(|| name.to_owned()), place, &mut self.draft)?)
    }

    /// The states of an item: the one that has its name, or else its members.
    fn states(&mut self, item: &Item, place: &Span) -> Result<Vec<u32>, Diagnostic> {
        if let Some(state) = self.roster.find(&item.text()) {
            return Ok(vec![state]);
        }
        let names = item.members().iter().filter(|name| !is_empty_set(name) && *name != "-");
        names.filter_map(|name| self.state(name, place).transpose()).collect()
    }

    fn label<'a>(&mut self, label: &'a str, is_noam: bool, place: &Span) -> Result<&'a str, Diagnostic> {
        if self.edges.declares(label) {
            return Ok(label);
        } else if is_noam && label == "$" {
            return Ok(EMPTY_MOVE);
        } else if self.edges.has_alphabet()
            && label.chars().all(char::is_alphanumeric)
            && !is_empty_move(label)
        {
            let is_spelt = label.chars().all(|letter| self.edges.declares(&letter.to_string()));
            if !is_spelt && label != "Σ" {
                let error =
                    Diagnostic::error(format!("{} is not in the alphabet", quoted(label))).at(place.clone());
                self.draft.error(error.help("add it, or write `ε` for an empty move"))?;
            }
        }
        Ok(label)
    }

    fn moves(&mut self, moves: &Moves, is_noam: bool, place: &Span) -> Result<(), Diagnostic> {
        let mut targets = Vec::new();
        for target in &moves.targets {
            targets.extend(self.states(target, place)?);
        }
        for (from, label) in &moves.sources {
            let label = self.label(label, is_noam, place)?;
            if let Some(from) = self.state(&from.text(), place)? {
                targets
                    .iter()
                    .try_for_each(|&to| self.edges.add(from, (label, place), to, &mut self.draft))?;
            }
        }
        Ok(())
    }

    /// A line that was not understood is prose, unless it names a state among marks.
    fn other(&mut self, line: &[Token], place: &Span) -> Result<(), Diagnostic> {
        let names =
            line.iter().filter_map(Token::word).filter(|word| self.roster.find(word).is_some()).count();
        let has_marks = line.iter().any(|token| token.word().is_none());
        let help = "write `δ(q0,a) = q1` for a move, `start = q0` and `F = {q1}`; begin a remark with `# `";
        if starts_with_delta(line)
            || names > 1
            || (names == 1 && has_marks && line.last() != Some(&Token::Is(':')))
        {
            let error = Diagnostic::error("this line is no transition, and names no part of the automaton");
            self.draft.error(error.at(place.clone()).help(help))?;
        } else if names == 1 {
            self.draft.warn(
                Diagnostic::information("this line is taken for a remark").at(place.clone()).help(help),
            )?;
        }
        Ok(())
    }
}

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let lines = Lines::of(source, numbered_lines(source).map(|line| line.1), meter)?;
    let mut reader = Reader { draft: Draft::new(meter), roster: Roster::default(), edges: Edges::default() };
    let alphabet = lines.declarations.of(Part::Alphabet);
    let symbols: Vec<&str> = alphabet.iter().flat_map(|item| item.0.members()).map(String::as_str).collect();
    if let Some((_, place)) = alphabet.first() {
        let mut atoms =
            parse_label(&symbols.join(", "), reader.draft.meter).map_err(|error| error.at(place.clone()))?;
        atoms.retain(|atom| *atom != crate::label::Atom::Empty);
        reader.edges.declare(atoms, &mut reader.draft)?;
    }
    let states = lines.declarations.of(Part::States);
    for (item, place) in &states {
        let names = if states.len() == 1 { item.members() } else { &[item.text()] };
        for name in names.iter().filter(|name| !["...", "…"].contains(&name.as_str())) {
            reader.state(name, place)?;
        }
    }
    reader.roster.is_closed = !states.is_empty() && !states.iter().any(|it| it.0.text().contains(['…', '.']));
    for (moves, place) in &lines.moves {
        for source in moves.sources.iter().filter(|_| states.is_empty()) {
            reader.state(&source.0.text(), place)?;
        }
    }
    lines.moves.iter().try_for_each(|(moves, place)| reader.moves(moves, lines.is_noam, place))?;
    let lone = lines.lone.iter().filter(|_| lines.declared == 0).cloned();
    for (item, place) in lines.declarations.of(Part::Accepting).into_iter().chain(lone) {
        reader
            .states(&item, &place)?
            .into_iter()
            .for_each(|state| reader.draft.accepting[state as usize] = true);
    }
    reader.roster.is_closed |= !lines.moves.is_empty();
    for (item, place) in lines.declarations.of(Part::Start).iter().filter(|_| options.starts.is_empty()) {
        reader.states(item, place)?.into_iter().try_for_each(|state| reader.draft.add_start(state))?;
    }
    if let Some((_, place)) = lines.moves.first().filter(|_| lines.declared == 0 && options.starts.is_empty())
    {
        let note = Diagnostic::information("the file names no start, so the first state is taken for it");
        reader.draft.warn(note.at(place.clone()).help("choose another with `--start NAME`"))?;
        reader.draft.add_start(0)?;
    }
    for (item, place) in lines.lone.iter().filter(|_| lines.declared > 0) {
        reader.other(&[Token::Word(item.text())], place)?;
    }
    lines.others.iter().try_for_each(|(line, place)| reader.other(line, place))?;
    let Reader { mut draft, edges, .. } = reader;
    edges.finish(options, &mut draft).map(|()| draft)
}
