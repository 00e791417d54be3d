//! Automata over bytes beside those over characters, and files of characters that are read as bytes.

use std::borrow::Cow;

use nerode_automata::{LimitError, Limits, Nfa, SymbolSet, Unit, Universe, in_unit, utf8_universe};
use nerode_text::{Diagnostic, Source};

use crate::draft::{Draft, Marking};
use crate::{Automaton, Format, ReadOptions};

/// The automata, all over bytes or all over characters if that makes a difference.
pub fn in_one_unit(automata: Vec<Automaton>, limits: &Limits) -> Result<Vec<Automaton>, LimitError> {
    if !Unit::is_mixed(automata.iter().map(|automaton| automaton.alphabet().universe())) {
        return Ok(automata);
    }
    let nfas: Vec<Nfa> = automata.iter().map(Automaton::to_nfa).collect();
    let unit = Unit::shared(&nfas.iter().collect::<Vec<_>>());
    let convert = |(automaton, nfa): (Automaton, &Nfa)| {
        Ok(match in_unit(nfa, unit, limits)? {
            Cow::Borrowed(_) => automaton,
            Cow::Owned(converted) => converted.into(),
        })
    };
    automata.into_iter().zip(&nfas).map(convert).collect()
}

fn beyond_ascii(set: &SymbolSet) -> SymbolSet {
    set.intersection(Universe::unicode().symbols()).difference(&SymbolSet::from_ranges([(0, 0x7F)]))
}

impl Draft<'_> {
    /// [`finish`](Self::finish), where the options may speak of bytes and the file of characters, or the reverse.
    pub(crate) fn finish_in_unit(
        mut self,
        (source, format): (&Source, Format),
        marking: &Marking,
        options: &ReadOptions,
    ) -> Result<Automaton, Vec<Diagnostic>> {
        if self.is_bytes
            && let Some(alphabet) =
                options.alphabet.as_ref().filter(|it| !beyond_ascii(it.symbols()).is_empty())
        {
            return self.finish(marking, &options.clone().alphabet(utf8_universe(alphabet)));
        }
        if self.is_bytes
            || !options.bytes
            || !self.has_characters(source, format).map_err(|error| vec![error.into()])?
        {
            return self.finish(marking, options);
        }
        let read = self.finish(marking, &ReadOptions { bytes: false, alphabet: None, ..options.clone() })?;
        let mut nfa = read.to_nfa();
        nfa = in_unit(&nfa, Some(Unit::Byte), &options.limits)
            .map_err(|error| vec![error.into()])?
            .into_owned();
        if let Some(alphabet) = &options.alphabet {
            nfa = nfa.with_universe(&alphabet.with_names(read.alphabet().universe().names().iter().cloned()));
        }
        let mut warnings = read.warnings;
        warnings.push(Diagnostic::information(format!(
            "{} has characters outside ASCII, and each is read as its bytes in UTF-8",
            source.name()
        )));
        Ok(Automaton { warnings, ..nfa.into() })
    }

    /// Whether a move shows that the file is about characters. Only JSON says what its symbols are; in other
    /// formats, `\xE9` and `[^a]` serve for bytes too.
    fn has_characters(&mut self, source: &Source, format: Format) -> Result<bool, LimitError> {
        let mut is_used = vec![false; self.atoms().len()];
        self.transitions.iter().for_each(|step| is_used[step.atom as usize] = true);
        let used =
            self.atoms().iter().zip(is_used).filter_map(|(atom, used)| atom.characters().filter(|_| used));
        let mut sets: Vec<SymbolSet> = used.map(beyond_ascii).filter(|set| !set.is_empty()).collect();
        if format == Format::Json {
            return Ok(!sets.is_empty());
        }
        let everything = beyond_ascii(Universe::unicode().symbols());
        sets.retain(|set| *set != everything);
        let read = SymbolSet::from_ranges(sets.iter().flat_map(SymbolSet::ranges).copied());
        if read.ranges().last().is_some_and(|range| range.1 > 0xFF) {
            return Ok(true);
        }
        let Some((at, letter)) = source.text().char_indices().find(|&(_, c)| read.contains(c.into())) else {
            return Ok(false);
        };
        // These two have no escapes, so a byte is written as the character with its number. Beside escapes,
        // the letter may well be in a state's name.
        let is_byte = matches!(format, Format::Jflap | Format::Att) || source.text().contains(r"\x");
        if is_byte {
            let message =
                format!(r"as a symbol, `{letter}` is read as the one byte \x{:02X}", u32::from(letter));
            let note = Diagnostic::information(message).at(at..at + letter.len_utf8());
            self.warn(
                note.help("for its bytes in UTF-8, first save the automaton as JSON without `--bytes`"),
            )?;
        }
        Ok(!is_byte)
    }
}
