//! Reading a definition, line by line.

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Source, Span, numbered_lines, quoted};

use super::declarations::Part;
use super::lines::Lines;
use super::moves::{Moves, starts_with_delta};
use super::tokens::{Item, Token};
use crate::ReadOptions;
use crate::draft::{Draft, Marking};
use crate::label::{EMPTY_MOVE, Edges, is_empty_move, is_empty_set, parse_label, unquoted};
use crate::roster::Roster;

pub(crate) const MARKING: Marking =
    Marking { start: "add a line such as `start = q0`", accepting: "add a line such as `F = {q1}`" };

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
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((moves, place)) = lines.moves.first().filter(|_| lines.marked == 0)
        && let (from, label, to) = (moves.sources[0].0.text(), &moves.sources[0].1, moves.targets[0].text())
        && is_number(label)
        && is_number(&to)
    {
        let note =
            Diagnostic::information(format!("this line is read as a move from {from} on {label} to {to}"));
        reader.draft.warn(note.at(place.clone()).help("to leave no doubt, write `δ(FROM, SYMBOL) = TO`"))?;
    }
    for (item, place) in lines.lone.iter().filter(|_| lines.declared > 0) {
        reader.other(&[Token::Word(item.text())], place)?;
    }
    lines.others.iter().try_for_each(|(line, place)| reader.other(line, place))?;
    let Reader { mut draft, edges, .. } = reader;
    edges.finish(options, &mut draft).map(|()| draft)
}
