//! A pattern's tree as text.

use nerode_automata::{ASTRAL, Limit, LimitError, Meter, SURROGATES, SymbolSet, Universe};

use super::looks::Neighbours;
use super::notation::Notation;
use crate::pattern::{Kind, NodeId, Repeat};
use crate::{Pattern, Regex, Syntax};

/// What to try where the target has no exact counterpart.
#[derive(Clone, Copy)]
pub(super) struct Guesses {
    /// An anchor is the target's anchor of that name, and an atomic group a plain one.
    pub(super) is_naive: bool,
    /// A class with all units of UTF-16 has the wide characters also where it is not repeated.
    is_always_wide: bool,
}

impl Guesses {
    pub(super) fn all(changes_units: bool) -> impl Iterator<Item = Self> {
        let all = [(true, true), (false, true), (true, false), (false, false)];
        all.into_iter()
            .filter(move |it| changes_units || it.1)
            .map(|(is_naive, is_always_wide)| Self { is_naive, is_always_wide })
    }
}

/// How tightly a place binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Choice,
    Factor,
    Body,
}

/// What stands on one side of a part in a regex to search with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Inside,
    /// The end of the string, which needs an anchor unless the part takes anything there.
    Edge,
    /// Anything at all.
    Free,
}

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) pattern: &'a Pattern,
    pub(super) id: NodeId,
    pub(super) binding: Binding,
    pub(super) sides: [Side; 2],
    pub(super) neighbours: Neighbours,
    /// How many copies of it the counted repeats around it make.
    pub(super) copies: u32,
    /// Whether it stands right inside a loop or a look-around, where a wide character is as good as its two units.
    pub(super) is_uncounted: bool,
}

pub(super) enum Piece<'a> {
    Text(String),
    Part(Part<'a>),
}

/// Pieces, and how tightly they hold together. `None` if the target cannot say it.
pub(super) type Pieces<'a> = Option<(Vec<Piece<'a>>, Binding)>;

pub(super) fn text<'a>(text: impl Into<String>) -> Piece<'a> {
    Piece::Text(text.into())
}

impl<'a> Part<'a> {
    /// A part within this one, which touches neither of its sides.
    pub(super) fn inner(self, id: NodeId, binding: Binding) -> Self {
        Self { id, binding, sides: [Side::Inside; 2], neighbours: [None; 2], is_uncounted: false, ..self }
    }

    pub(super) fn set(self, id: NodeId) -> Option<&'a SymbolSet> {
        let Kind::Set(set) = self.pattern.node(id).kind else { return None };
        Some(&self.pattern.sets[set as usize])
    }
}

pub(super) struct Printer<'a> {
    pub(super) regex: &'a Regex,
    pub(super) shapes: &'a [u32],
    pub(super) notation: &'a mut Notation,
    pub(super) guesses: Guesses,
    pub(super) meter: &'a mut Meter,
    /// The symbols of the regex's universe, unless that has all.
    symbols: Option<SymbolSet>,
    /// For each node, whether some way through it takes anything at its start, and at its end.
    is_open: Vec<[bool; 2]>,
}

impl<'a> Printer<'a> {
    pub(super) fn print(
        regex: &'a Regex,
        shapes: &'a [u32],
        notation: &'a mut Notation,
        guesses: Guesses,
        meter: &'a mut Meter,
    ) -> Result<Option<String>, LimitError> {
        let (pattern, side) =
            (&regex.pattern, if notation.target.is_search { Side::Edge } else { Side::Inside });
        let symbols = (regex.universe != Universe::unicode())
            .then(|| pattern.symbols_of(&regex.universe).symbols().clone());
        let mut printer = Self { regex, shapes, notation, guesses, meter, symbols, is_open: Vec::new() };
        printer.find_open_nodes();
        let (id, binding) = (pattern.root(), Binding::Choice);
        let root = Part {
            pattern,
            id,
            binding,
            sides: [side; 2],
            neighbours: [None; 2],
            copies: 1,
            is_uncounted: false,
        };
        let (mut out, mut pending) = (String::new(), vec![Piece::Part(root)]);
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(text) => out += &text,
                Piece::Part(part) => {
                    let Some((pieces, binding)) = printer.pieces(part) else {
                        return printer.meter.check(0, 0).map(|()| None);
                    };
                    let opening = if printer.notation.is(&[Syntax::Textbook]) { "(" } else { "(?:" };
                    let brackets = if binding < part.binding { [opening, ")"] } else { [""; 2] };
                    pending.extend(
                        [text(brackets[1])]
                            .into_iter()
                            .chain(pieces.into_iter().rev())
                            .chain([text(brackets[0])]),
                    );
                }
            }
            printer.meter.spend(32);
            printer.meter.check(0, out.len() + size_of_val(&pending[..]))?;
            printer.meter.limits().check(Limit::RegexSize, out.len())?;
        }
        // A space at either end would not be seen, and is lost when a line is trimmed.
        if !printer.notation.is(&[Syntax::JavaScript, Syntax::Textbook]) {
            out = out.strip_prefix(' ').map_or(out.clone(), |rest| format!(r"\x20{rest}"));
            out = out.strip_suffix(' ').map_or(out.clone(), |rest| format!(r"{rest}\x20"));
        }
        Ok(Some(printer.notation.with_flags(if out.is_empty() { "(?:)" } else { &out })))
    }

    fn find_open_nodes(&mut self) {
        let pattern = &self.regex.pattern;
        let all = pattern.symbols_of(&Universe::unicode());
        for id in pattern.ids() {
            let (parts, is_open) = (pattern.parts(id), &self.is_open);
            let is_all = |body| matches!(pattern.node(body).kind, Kind::Set(set) if pattern.sets[set as usize] == *all.symbols());
            self.is_open.push([0, 1].map(|side| match pattern.node(id).kind {
                Kind::Repeat(Repeat { body, min: 0, max: None, .. }) => {
                    self.symbols.is_none() && is_all(body)
                }
                Kind::Concat(_) => is_open[parts[side * (parts.len() - 1)].index()][side],
                Kind::Repeat(Repeat { min: 0, max: Some(1), .. })
                | Kind::Alternation(_)
                | Kind::Capture(..) => parts.iter().any(|part| is_open[part.index()][side]),
                _ => false,
            }));
        }
    }

    fn pieces(&mut self, part: Part<'a>) -> Pieces<'a> {
        let needs_anchor =
            |side: usize| part.sides[side] == Side::Edge && !self.is_open[part.id.index()][side];
        if needs_anchor(0) || needs_anchor(1) {
            let sides = [0, 1].map(|side| if needs_anchor(side) { Side::Inside } else { part.sides[side] });
            return self.between_anchors(
                [needs_anchor(0), needs_anchor(1)],
                Some(Part { sides, binding: Binding::Factor, ..part }),
            );
        } else if let Some(anchor) = self.anchor(part) {
            return Some((vec![text(anchor)], Binding::Factor));
        }
        let (pattern, is_textbook) = (part.pattern, self.notation.is(&[Syntax::Textbook]));
        match pattern.node(part.id).kind {
            Kind::Restart if self.notation.is(&[Syntax::Pcre]) => Some((vec![text(r"\K")], Binding::Factor)),
            Kind::Empty if is_textbook => Some((vec![text("ε")], Binding::Body)),
            Kind::Empty | Kind::Restart | Kind::IfGroup(..) => Some((Vec::new(), Binding::Factor)),
            Kind::Set(set) => self.set(part, &pattern.sets[set as usize], self.own_text(part)),
            Kind::Assertion(number) => self.assertion(part, pattern.assertions[number as usize]),
            Kind::Concat(_) => self.concat(part),
            Kind::Alternation(_) => self.alternation(part),
            Kind::Repeat(repeat) => self.repeat(part, repeat),
            Kind::Capture(body, number) => match self.group_opening(number) {
                Some(opening) => Some((
                    vec![
                        text(opening),
                        Piece::Part(Part { id: body, binding: Binding::Choice, ..part }),
                        text(")"),
                    ],
                    Binding::Body,
                )),
                None => Some((vec![Piece::Part(Part { id: body, ..part })], Binding::Body)),
            },
            Kind::Atomic(body) => self.atomic(part, body),
        }
    }

    pub(super) fn own_text(&self, part: Part<'a>) -> &'a str {
        if std::ptr::eq(part.pattern, &*self.regex.pattern) {
            self.regex.text_of(part.pattern.node(part.id))
        } else {
            ""
        }
    }

    fn group_opening(&self, number: u32) -> Option<String> {
        let names = &self.regex.pattern.engine.group_names;
        let is_valid = |name: &&String| {
            name.len() <= 32
                && !name.starts_with(|first: char| first.is_ascii_digit())
                && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
                && names.iter().flatten().filter(|other| other == name).count() == 1
        };
        let name = names.get(number as usize - 1).filter(|_| !self.notation.is(&[Syntax::Textbook]))?;
        let mark = if self.notation.is(&[Syntax::JavaScript, Syntax::Pcre]) { "?" } else { "?P" };
        Some(name.as_ref().filter(is_valid).map_or("(".to_owned(), |name| format!("({mark}<{name}>")))
    }

    pub(super) fn set(&mut self, part: Part<'a>, set: &SymbolSet, own: &str) -> Pieces<'a> {
        let [surrogates, astral] = [SURROGATES, ASTRAL].map(|range| SymbolSet::from_ranges([range]));
        let mut set = self.symbols.as_ref().map_or_else(|| set.clone(), |symbols| set.intersection(symbols));
        if self.notation.is_utf16() && !set.intersection(&astral).is_empty() {
            return None;
        } else if !self.notation.is_utf16() {
            let is_wide =
                surrogates.difference(&set).is_empty() && (part.is_uncounted || self.guesses.is_always_wide);
            set = if is_wide { set.union(&astral) } else { set }.difference(&surrogates);
        }
        let is_union = self.notation.is(&[Syntax::Textbook]) && set.len() > 1;
        Some((
            vec![text(self.notation.spell(&set, own, self.meter)?)],
            if is_union { Binding::Choice } else { Binding::Body },
        ))
    }
}
