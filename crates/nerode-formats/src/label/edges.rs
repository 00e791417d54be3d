//! Transitions whose labels depend on the whole file: `Σ`, `∅`, regexes, and words among letters.

use nerode_automata::{LimitError, Nfa, Symbol, SymbolSet};
use nerode_regex::class_syntax;
use nerode_text::{Diagnostic, Span, quoted};
use rustc_hash::{FxHashMap, FxHashSet};

use super::read::{alternatives, parse_atom};
use super::{Atom, SIGMAS, expression, is_empty_move, is_empty_set, is_greek_letter, is_short, parse_label};
use crate::ReadOptions;
use crate::counting::admit_text;
use crate::draft::Draft;
use crate::markup::plain;

/// A label in the list and the table, with its meaning.
const BYTES_PER_LABEL: usize = 256;

/// What a label says on its own.
#[derive(Default)]
struct Meaning {
    atoms: Vec<u32>,
    /// Its words that the file's alphabet does not list.
    words: Vec<String>,
    /// It reads the alphabet without these characters.
    except: Option<SymbolSet>,
    is_regex: bool,
}

/// The transitions of a file, until all of its labels are known.
#[derive(Default)]
pub(crate) struct Edges {
    /// Whether every label means what it says, as in a file that Nerode wrote.
    pub(crate) is_literal: bool,
    /// The file's own alphabet. What it lists is no mark.
    characters: SymbolSet,
    names: FxHashSet<String>,
    labels: Vec<(String, Span)>,
    numbers: FxHashMap<String, usize>,
    edges: Vec<(u32, usize, u32)>,
}

impl Edges {
    /// Adds to the file's alphabet.
    pub(crate) fn declare(&mut self, atoms: Vec<Atom>, draft: &mut Draft) -> Result<(), LimitError> {
        let sets = atoms.iter().filter_map(Atom::characters).chain([&self.characters]);
        self.characters = SymbolSet::from_ranges(sets.flat_map(SymbolSet::ranges).copied());
        self.names.extend(atoms.iter().filter_map(Atom::name).map(str::to_owned));
        draft.numbered(atoms).map(drop)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.edges.is_empty()
    }

    pub(crate) fn has_alphabet(&self) -> bool {
        !self.characters.is_empty() || !self.names.is_empty()
    }

    pub(crate) fn declares(&self, text: &str) -> bool {
        let is_listed = |set: &SymbolSet| set.first().is_some_and(|only| self.characters.contains(only));
        self.names.contains(text)
            || (text.len() <= 4 && Atom::literal(text).characters().is_some_and(is_listed))
    }

    pub(crate) fn add(
        &mut self,
        from: u32,
        (label, place): (&str, &Span),
        to: u32,
        draft: &mut Draft,
    ) -> Result<(), LimitError> {
        admit_text(label, draft.meter)?;
        if !self.numbers.contains_key(label) {
            draft.meter.hold(BYTES_PER_LABEL + 3 * label.len())?;
            self.numbers.insert(label.to_owned(), self.labels.len());
            self.labels.push((plain(label).into_owned(), place.clone()));
        }
        self.edges.push((from, self.numbers[label], to));
        draft.meter.hold(size_of::<(u32, usize, u32)>())
    }

    /// Adds the transitions to the draft.
    pub(crate) fn finish(self, options: &ReadOptions, draft: &mut Draft) -> Result<(), Diagnostic> {
        let pieces = || self.labels.iter().flat_map(|label| label.0.split([',', '|', '+', ' ', '\n']));
        let (is_greek, letters) = (pieces().any(is_greek_letter), self.letters(pieces()));
        let mut meanings = Vec::new();
        for (text, place) in &self.labels {
            meanings.push(match self.meaning(text, place, is_greek, &letters, draft) {
                Ok(meaning) => meaning,
                Err(error) => draft.error(error.at(place.clone())).map(|()| Meaning::default())?,
            });
        }
        self.read_words(&mut meanings, &letters, draft)?;
        let nfas = self.read_open_labels(&mut meanings, options, draft)?;
        for &(from, label, to) in &self.edges {
            meanings[label].atoms.iter().try_for_each(|&atom| draft.add_transition(from, atom, to))?;
            if let Some(nfa) = nfas.get(&label) {
                expression::insert(nfa, [from, to], &self.labels[label].1, draft)?;
            }
        }
        if !nfas.is_empty() {
            draft.names.make_distinct();
        }
        Ok(())
    }

    /// The characters that stand alone somewhere.
    fn letters<'a>(&self, pieces: impl Iterator<Item = &'a str>) -> SymbolSet {
        let singles = pieces.filter(|piece| piece.chars().nth(1).is_none()).flat_map(str::chars);
        singles.map(Symbol::from).collect::<SymbolSet>().union(&self.characters)
    }

    fn meaning(
        &self,
        text: &str,
        place: &Span,
        is_greek: bool,
        letters: &SymbolSet,
        draft: &mut Draft,
    ) -> Result<Meaning, Diagnostic> {
        let mut meaning = Meaning::default();
        if self.names.contains(text) {
            return Ok(Meaning { atoms: vec![draft.atom(Atom::Named(text.to_owned()))?], ..meaning });
        } else if let Some(others) = exceptions(text) {
            let others = parse_label(others, draft.meter)?;
            if let Some(sets) = others.iter().map(Atom::characters).collect::<Option<Vec<_>>>() {
                let except = SymbolSet::from_ranges(sets.into_iter().flat_map(SymbolSet::ranges).copied());
                draft.atom(Atom::Characters(except.clone()))?;
                return Ok(Meaning { except: Some(except), ..meaning });
            }
        }
        let is_own = |piece: &str| self.is_literal || self.declares(piece);
        let pieces = alternatives(text, draft.meter)?;
        let mut is_class =
            |piece: &str| piece.starts_with(['\\', '[']) && parse_atom(piece, draft.meter).is_ok();
        if !pieces.iter().all(|piece| is_own(piece) || is_short(piece) || is_class(piece))
            && expression::is_regex(text, letters)
        {
            return Ok(Meaning { is_regex: true, ..meaning });
        }
        for piece in &pieces {
            let is_letter = is_own(piece) || (is_greek && ["φ", "Φ"].contains(&&**piece));
            if is_empty_set(piece) && !is_letter {
                let note = Diagnostic::information(format!("`{piece}` is read as no move")).at(place.clone());
                draft.warn(note.help(format!("write `[{piece}]` for the letter")))?;
            } else if SIGMAS.contains(&&**piece) && !is_letter {
                meaning.except = Some(SymbolSet::default());
            } else {
                match parse_atom(piece, draft.meter)? {
                    Atom::Named(word) if !is_own(&word) && !piece.starts_with('"') => {
                        meaning.words.push(word)
                    }
                    atom => meaning.atoms.push(draft.atom(atom)?),
                }
            }
        }
        if pieces.len() > 1 && text.contains('+') && pieces.iter().all(|piece| !piece.contains('+')) {
            let note = Diagnostic::information(format!("the label {} is read as a choice", quoted(text)));
            draft.warn(note.at(place.clone()).help("write a choice as `a, b`, and a repeat as `aa*`"))?;
        }
        draft.meter.hold(size_of::<String>() * pieces.len())?;
        Ok(meaning)
    }

    /// A word is one symbol, unless the file has regexes, or spells all its words with its letters.
    fn read_words(
        &self,
        meanings: &mut [Meaning],
        letters: &SymbolSet,
        draft: &mut Draft,
    ) -> Result<(), LimitError> {
        // Beside other digits than 0 and 1, `10` is a number.
        let is_binary = ('2'..='9').all(|digit| !letters.contains(digit.into()));
        let is_letter =
            |c: char| letters.contains(c.into()) && (c.is_alphabetic() || (is_binary && c.is_ascii_digit()));
        let words = || meanings.iter().flat_map(|meaning| &meaning.words);
        let is_spelt = (meanings.iter().any(|meaning| meaning.is_regex)
            && words().all(|word| {
                word.chars().all(char::is_alphanumeric)
                    && (expression::is_string(word, letters) || word.len() == 2)
            }))
            || words().all(|word| word.chars().all(is_letter));
        let mut is_surprising = draft.atoms().iter().any(|atom| atom.characters().is_some())
            || meanings.iter().any(|meaning| meaning.is_regex);
        for (meaning, (_, place)) in meanings.iter_mut().zip(&self.labels).filter(|it| !it.0.words.is_empty())
        {
            if is_spelt {
                *meaning = Meaning { is_regex: true, ..Meaning::default() };
            }
            for word in std::mem::take(&mut meaning.words) {
                let is_odd = word.contains(|c: char| "+*?()[]{}".contains(c));
                if std::mem::take(&mut is_surprising) || is_odd {
                    let note =
                        Diagnostic::information(format!("the label {} is read as one symbol", quoted(&word)));
                    let help = "write letters in a row as `(ab)`, and several symbols as `[0-9]` or `[^a]`";
                    draft.warn(note.at(place.clone()).help(help))?;
                }
                meaning.atoms.push(draft.atom(Atom::Named(word))?);
            }
        }
        Ok(())
    }

    /// Reads the labels that may need the alphabet. Returns the NFA of each regex.
    fn read_open_labels(
        &self,
        meanings: &mut [Meaning],
        options: &ReadOptions,
        draft: &mut Draft,
    ) -> Result<FxHashMap<usize, Nfa>, Diagnostic> {
        let regexes =
            || meanings.iter().zip(&self.labels).filter(|it| it.0.is_regex).map(|it| it.1.0.as_str());
        let is_usual = regexes().any(expression::shows_usual_syntax);
        let sets = draft.atoms().iter().filter_map(Atom::characters).flat_map(SymbolSet::ranges).copied();
        let letters = regexes()
            .flat_map(|text| text.split(" U "))
            .flat_map(expression::letters)
            .map(|c| (c.into(), c.into()));
        let mentioned = SymbolSet::from_ranges(sets.chain(letters));
        let sigma = options.alphabet.as_ref().map_or(mentioned, |alphabet| alphabet.unnamed());
        let names: Vec<u32> =
            (0..).zip(draft.atoms()).filter(|it| it.1.name().is_some()).map(|it| it.0).collect();
        let (mut nfas, mut is_told) =
            (FxHashMap::default(), options.alphabet.is_some() || self.has_alphabet());
        for (number, (meaning, (text, place))) in meanings.iter_mut().zip(&self.labels).enumerate() {
            let has_sigma = meaning.is_regex && SIGMAS.iter().any(|sigma| text.contains(sigma));
            if (meaning.except.is_some() || has_sigma) && !std::mem::replace(&mut is_told, true) {
                let help = "name the alphabet with `--alphabet`, or write `[Σ]` for the letter";
                if meaning
                    .except
                    .iter()
                    .fold(sigma.clone(), |rest, except| rest.difference(except))
                    .is_empty()
                    && names.is_empty()
                {
                    let error = Diagnostic::error(
                        "this label needs the alphabet Σ, and the file names no symbol that it could read",
                    );
                    return Err(error.at(place.clone()).help(help));
                }
                let symbols = if names.is_empty() {
                    format!(": {}", class_syntax(&sigma, false))
                } else {
                    String::new()
                };
                let note = format!("the alphabet Σ is taken to be the symbols that the file names{symbols}");
                draft.warn(Diagnostic::information(note).at(place.clone()).help(help))?;
            }
            if let Some(except) = &meaning.except {
                draft.meter.hold(size_of_val(&names[..]))?;
                meaning.atoms.push(draft.atom(Atom::Characters(sigma.difference(except)))?);
                meaning.atoms.extend(&names);
            } else if meaning.is_regex {
                match expression::nfa(text, is_usual, &sigma, &options.limits) {
                    Ok(nfa) => {
                        draft.meter.spend(256 * (text.len() + nfa.state_count() + sigma.ranges().len()));
                        draft.meter.hold(64 * (nfa.state_count() + nfa.alphabet().ranges().len()))?;
                        draft.warn(regex_note(text, is_usual).at(place.clone()))?;
                        nfas.insert(number, nfa);
                    }
                    Err(error) => draft.error(error.at(place.clone()))?,
                }
            }
        }
        Ok(nfas)
    }
}

fn regex_note(text: &str, is_usual: bool) -> Diagnostic {
    let plus = match (text.contains('+'), is_usual) {
        (false, _) => "",
        (true, true) => ", in which `+` repeats",
        (true, false) => ", in which `+` is a choice",
    };
    Diagnostic::information(format!("the label {} is read as a regex{plus}", quoted(text)))
        .help("if it is the name of one symbol, put it in double quotes")
}

/// The symbols after `Σ -`, `Σ \` or `not`.
fn exceptions(text: &str) -> Option<&str> {
    let after_sigma = SIGMAS.iter().find_map(|sigma| text.strip_prefix(sigma));
    let rest = match after_sigma {
        Some(rest) => rest.trim_start().strip_prefix(['-', '−', '–', '\\', '∖'])?,
        None => ["¬", "≠", "not "].iter().find_map(|not| text.strip_prefix(not))?,
    };
    Some(rest.trim()).filter(|rest| !rest.is_empty() && !rest.starts_with(',') && !is_empty_move(rest))
}
