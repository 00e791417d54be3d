//! The lines that name an automaton's parts: `M = (Q, Σ, δ, q0, F)`, `F = {q2}`, `Start state: q0`.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Span, on_the_line};

use super::moves::starts_with_delta;
use super::tokens::{Item, Token, items, outermost};
use crate::label::is_empty_set;

/// A name in a list, without its text.
const BYTES_PER_TOKEN: usize = 96;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    States,
    Alphabet,
    Start,
    Accepting,
    Moves,
}

/// The words that tell a part, the more telling first: the "final states" are not the "states".
const WORDS: [(Part, &str); 5] = [
    (Part::Accepting, "final finals accept accepts accepting acceptance"),
    (Part::Start, "start starting initial init"),
    (Part::Moves, "transition transitions delta δ moves rules edges"),
    (Part::Alphabet, "alphabet symbols inputs sigma"),
    (Part::States, "states"),
];
const LETTERS: [(Part, &str); 5] = [
    (Part::States, "Q K"),
    (Part::Alphabet, "Σ ∑"),
    (Part::Start, "q0 s s0 S0 I Q0 qs"),
    (Part::Accepting, "F"),
    (Part::Moves, "Δ"),
];

fn normal(name: &str) -> String {
    on_the_line(name).replace('_', "")
}

fn part_among(table: &[(Part, &str)], has: impl Fn(&str) -> bool) -> Option<Part> {
    table.iter().find(|entry| entry.1.split(' ').any(&has)).map(|entry| entry.0)
}

pub(super) fn part_of_words(phrase: &[Token]) -> Option<Part> {
    let words = || phrase.iter().filter_map(Token::word).flat_map(|word| word.split(['_', '#']));
    let is_like = |word: &str, known: &str| {
        word.to_lowercase().trim_end_matches("states").trim_end_matches("state") == known
    };
    part_among(&WORDS, |known| words().any(|word| word.eq_ignore_ascii_case(known) || is_like(word, known)))
}

/// What a file has said of each part.
#[derive(Default)]
pub(crate) struct Declarations {
    /// Each part's items and their lines.
    given: [Vec<(Item, Span)>; 4],
    /// The names that the tuple gives the parts, and where.
    aliases: Vec<(Part, String, Span)>,
    /// The part whose heading came last, with nothing after it.
    pub(super) open: Option<Part>,
    /// The tokens of transitions that stood in a declaration.
    pub(super) moves: Vec<Token>,
}

impl Declarations {
    /// The items of a part. A start that the tuple names and nothing defines is a state's name.
    pub(crate) fn of(&self, part: Part) -> Vec<(Item, Span)> {
        let named = self.aliases.iter().filter(|alias| alias.0 == Part::Start && part == Part::Start);
        match &self.given[part as usize][..] {
            [] => named.map(|alias| (Item::Name(alias.1.clone()), alias.2.clone())).collect(),
            given => given.to_vec(),
        }
    }

    /// Takes a line that stands near a table, unless it may be the header, as `δ: 0 1` and `Symbols: a b` may.
    pub(crate) fn take_beside_table(
        &mut self,
        line: &[Token],
        place: &Span,
        meter: &mut Meter,
    ) -> Result<bool, LimitError> {
        let marks =
            |own: &Self| own.given[Part::Start as usize].len() + own.given[Part::Accepting as usize].len();
        let before = marks(self);
        let is_taken = self.take(line, place, meter)? && std::mem::take(&mut self.moves).is_empty();
        let is_plain =
            line.iter().all(|token| !matches!(token, Token::Mark('{' | '(' | ',') | Token::Is('=')))
                && line.last() != Some(&Token::Is(':'));
        Ok(is_taken && (marks(self) > before || !is_plain))
    }

    pub(super) fn has_symbol(&self, symbol: &str) -> Option<bool> {
        let alphabet = &self.given[Part::Alphabet as usize];
        (!alphabet.is_empty())
            .then(|| alphabet.iter().any(|item| item.0.members().iter().any(|it| it == symbol)))
    }

    fn part_of(&self, phrase: &[Token], sign: &Token, value: &[Token]) -> Option<Part> {
        let is_set = value.first() == Some(&Token::Mark('{'));
        // `δ(q0, a)` is a move, and `q0: …` a row.
        if starts_with_delta(phrase)
            || phrase.contains(&Token::Mark(','))
            || phrase.contains(&Token::Arrow)
            || value.contains(&Token::Arrow) && !is_set
        {
            return part_of_words(phrase)
                .filter(|&part| part == Part::Moves && !phrase.contains(&Token::Mark('(')));
        }
        let last = normal(phrase.iter().rev().find_map(Token::word)?);
        let alias = self.aliases.iter().find(|alias| normal(&alias.1) == last).map(|alias| alias.0);
        let has_states = !self.given[Part::States as usize].is_empty();
        let guess = match &*last {
            "S" if has_states || !is_set => Some(Part::Start),
            "S" => Some(Part::States),
            _ => part_among(&LETTERS, |known| known == last),
        };
        let by_letter = alias.or(guess).filter(|_| *sign == Token::Is('=') || is_set || value.len() == 1);
        part_of_words(phrase).or(by_letter)
    }

    /// Adds to a part.
    pub(super) fn give(
        &mut self,
        part: Part,
        value: &[Token],
        place: &Span,
        meter: &mut Meter,
    ) -> Result<(), LimitError> {
        let is_set = value.first() == Some(&Token::Mark('{'));
        // Prose may follow a set or a name.
        let end = match is_set {
            true => outermost(value).next().map(|closer| closer.0 + 1),
            false => value
                .iter()
                .position(|token| *token == Token::Mark('('))
                .filter(|&at| at > 0 && part != Part::Moves),
        };
        let lists_sets =
            part != Part::Moves && end.and_then(|end| value.get(end + 1)) == Some(&Token::Mark('{'));
        let value = &value[..end.filter(|_| !lists_sets).unwrap_or(value.len())];
        meter.hold(value.iter().map(|token| BYTES_PER_TOKEN + 2 * token.word().map_or(0, str::len)).sum())?;
        if part == Part::Moves {
            let is_signature =
                value.iter().filter_map(Token::word).any(|word| word.contains(['×', 'Σ']) && word.len() > 2)
                    || (value.contains(&Token::Arrow) && value.first().and_then(Token::word) == Some("Q"));
            let inside = if is_set { value.get(1..value.len() - 1).unwrap_or_default() } else { value };
            self.moves.extend(inside.iter().filter(|_| !is_signature).cloned());
            return Ok(());
        }
        let is_filler = |name: &str| {
            ["and", "where", "none", "-"].contains(&name) || (part != Part::Alphabet && is_empty_set(name))
        };
        let named =
            items(value).into_iter().filter(|item| !matches!(item, Item::Name(name) if is_filler(name)));
        self.given[part as usize].extend(named.map(|item| (item, place.clone())));
        Ok(())
    }

    /// Takes a tuple of five, whose members are names, or the parts themselves.
    fn take_tuple(
        &mut self,
        line: &[Token],
        place: &Span,
        meter: &mut Meter,
    ) -> Result<Option<usize>, LimitError> {
        let Some(open) = line.iter().position(|token| *token == Token::Mark('(')) else { return Ok(None) };
        let (mut members, mut start, mut end) = (Vec::new(), open + 1, None);
        let mut depth = 0;
        for (at, token) in line.iter().enumerate().skip(open + 1) {
            depth += token.nesting();
            if depth < 0 || (depth == 0 && *token == Token::Mark(',')) {
                members.push(&line[std::mem::replace(&mut start, at + 1)..at]);
            }
            if depth < 0 || members.len() > 5 {
                end = Some(at + 1);
                break;
            }
        }
        let Some(end) = end.filter(|_| members.len() == 5 && !line[..open].contains(&Token::Mark('{')))
        else {
            return Ok(None);
        };
        let is_moves = |member: &&[Token]| {
            member.contains(&Token::Mark('('))
                || self
                    .part_of(member, &Token::Is('='), &[])
                    .is_some_and(|part| part == Part::Moves && member.len() == 1)
        };
        let moves = members.remove(members.iter().position(is_moves).unwrap_or(2));
        let has_start =
            |set: &[Token]| members[2].iter().any(|token| token.word().is_some() && set.contains(token));
        let is_alphabet =
            members[0].len() == 1 && self.part_of(members[0], &Token::Is('='), &[]) == Some(Part::Alphabet);
        if is_alphabet || (has_start(members[1]) && !has_start(members[0])) {
            members.swap(0, 1);
        }
        let parts = [Part::States, Part::Alphabet, Part::Start, Part::Accepting, Part::Moves];
        self.aliases.clear();
        for (part, member) in parts.into_iter().zip(members.into_iter().chain([moves])) {
            match member {
                [Token::Word(name)] if !is_empty_set(name) => {
                    self.aliases.push((part, name.clone(), place.clone()))
                }
                _ => self.give(part, member, place, meter)?,
            }
        }
        Ok(Some(end))
    }

    /// Takes a line, if it is made of declarations.
    pub(super) fn take(
        &mut self,
        line: &[Token],
        place: &Span,
        meter: &mut Meter,
    ) -> Result<bool, LimitError> {
        let tuple_end = self.take_tuple(line, place, meter)?;
        let line = &line[tuple_end.unwrap_or(0)..];
        let is_verb = |token: &Token| matches!(token.word(), Some("is" | "are"));
        let mut signs: Vec<usize> =
            outermost(line).filter(|it| matches!(it.1, Token::Is(_))).map(|it| it.0).collect();
        if signs.is_empty()
            && let Some(verb) = line.iter().position(is_verb)
        {
            let (before, after) = (&line[..verb], &line[verb + 1..]);
            let said = [(before, after), (after, before)]
                .map(|(key, value)| part_of_words(key).map(|part| (part, value)));
            // A short value is a name, and a long one prose.
            let fits = |it: &(Part, &[Token])| {
                it.0 != Part::Moves && !it.1.iter().filter_map(Token::word).any(|it| it == "the")
            };
            let said = said.into_iter().flatten().find(fits);
            return said.map_or(Ok(tuple_end.is_some()), |(part, value)| {
                self.give(part, value, place, meter).map(|()| true)
            });
        }
        // Each later key begins after the comma or the set before it, or is one word.
        let breaks: Vec<usize> =
            outermost(line).filter(|it| matches!(it.1, Token::Mark(',' | '}'))).map(|it| it.0).collect();
        let key_start = |at: usize| {
            let last = breaks[..breaks.partition_point(|&it| it < signs[at])]
                .last()
                .filter(|&&it| it > signs[at - 1]);
            last.map_or(signs[at] - 1, |last| last + 1).max(signs[at - 1] + 1)
        };
        let starts: Vec<usize> = (0..signs.len()).map(|at| if at == 0 { 0 } else { key_start(at) }).collect();
        signs.push(line.len());
        let mut found = Vec::new();
        for (at, &start) in starts.iter().enumerate() {
            let value = &line[signs[at] + 1..starts.get(at + 1).copied().unwrap_or(line.len())];
            let phrase = &line[start..signs[at]];
            match (self.part_of(phrase, &line[signs[at]], value), found.last_mut()) {
                // q0 = initial state
                _ if phrase.len() == 1
                    && value.last().and_then(Token::word) == Some("state")
                    && part_of_words(value) == Some(Part::Start) =>
                {
                    found.push((Part::Start, phrase));
                }
                (Some(part), _) => found.push((part, value)),
                (None, Some((Part::Moves, moves))) => {
                    *moves = &line[signs[at - 1] + 1..];
                    break;
                }
                (None, _) => return Ok(tuple_end.is_some()),
            }
        }
        for &(part, value) in &found {
            self.open = Some(part).filter(|_| value.is_empty());
            self.give(part, value, place, meter)?;
        }
        Ok(tuple_end.is_some() || !found.is_empty())
    }
}
