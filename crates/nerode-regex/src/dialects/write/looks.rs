//! Anchors, look-around and atomic groups as text, and what replaces them where the target has none.

use std::sync::LazyLock;

use nerode_automata::{Limits, Meter, SymbolSet, Universe};
use nerode_text::Excerpt;
use regex_syntax::hir::Look;

use super::print::{Binding, Part, Piece, Pieces, Printer, Side, text};
use crate::look::Guard;
use crate::pattern::{Around, Assertion, Kind, NodeId, Repeat};
use crate::{Dialect, Pattern, Syntax};

/// The nodes of the regex that stand before and after a part, each with its side.
pub(super) type Neighbours = [Option<(NodeId, usize)>; 2];

/// Every guard as look-around.
static GUARDS: LazyLock<Vec<(Guard, Pattern)>> = LazyLock::new(|| {
    let of_words = [
        ([Look::WordAscii, Look::WordUnicode], "(?<=W)(?!W)|(?<!W)(?=W)"),
        ([Look::WordAsciiNegate, Look::WordUnicodeNegate], "(?<=W)(?=W)|(?<!W)(?!W)"),
        ([Look::WordStartAscii, Look::WordStartUnicode], "(?<!W)(?=W)"),
        ([Look::WordEndAscii, Look::WordEndUnicode], "(?<=W)(?!W)"),
        ([Look::WordStartHalfAscii, Look::WordStartHalfUnicode], "(?<!W)"),
        ([Look::WordEndHalfAscii, Look::WordEndHalfUnicode], "(?!W)"),
    ];
    let of_words = of_words.into_iter().flat_map(|(looks, text)| {
        looks.into_iter().zip(["[0-9A-Z_a-z]", r"\w"].map(|word| text.replace('W', word)))
    });
    let of_lines = [
        (Look::Start, r"(?<![\s\S])"),
        (Look::End, r"(?![\s\S])"),
        (Look::StartLF, r"(?<![^\n])"),
        (Look::EndLF, r"(?![^\n])"),
        (Look::StartCRLF, r"(?<![^\n\r])(?!(?<=\r)\n)"),
        (Look::EndCRLF, r"(?![^\n\r])(?!(?<=\r)\n)"),
    ];
    let parse = |(look, text): (Look, String)| {
        let meter = &mut Meter::new(&Limits::default());
        Some((
            Guard::new(look),
            Pattern::parse(&Excerpt::new(text, 0), Dialect::default(), meter, &mut Vec::new())?,
        ))
    };
    of_words.chain(of_lines.map(|(look, text)| (look, text.to_owned()))).filter_map(parse).collect()
});

impl<'a> Printer<'a> {
    /// The target's own anchor for a part.
    pub(super) fn anchor(&self, part: Part<'a>) -> Option<&'static str> {
        let own = self.own_text(part);
        let exact =
            (!own.is_empty()).then(|| self.notation.anchors.get(&self.shapes[part.id.index()])).flatten();
        let namesakes = [
            ("^", "^"),
            (r"\A", "^"),
            ("$", "$"),
            (r"\z", "$"),
            (r"\Z", "$"),
            (r"\b", r"\b"),
            (r"\B", r"\B"),
        ];
        let is_guess = self.guesses.is_naive
            && !self.notation.is(&[Syntax::Textbook])
            && part.pattern.node(part.id).longest == 0;
        exact.copied().or(namesakes.into_iter().find(|it| is_guess && it.0 == own).map(|it| it.1))
    }

    /// The start or the end of the string.
    fn edge(&self, side: usize) -> &'static str {
        match (self.notation.flags.contains('m'), self.notation.target.syntax) {
            (true, Syntax::JavaScript) => [r"(?<![\s\S])", r"(?![\s\S])"][side],
            (true, Syntax::Python) => [r"\A", r"\Z"][side],
            (true, _) => [r"\A", r"\z"][side],
            (_, Syntax::Python) => ["^", r"\Z"][side],
            (_, Syntax::Pcre) => ["^", r"\z"][side],
            _ => ["^", "$"][side],
        }
    }

    pub(super) fn between_anchors(&self, has_anchor: [bool; 2], part: Option<Part<'a>>) -> Pieces<'a> {
        let [start, end] = [0, 1].map(|side| has_anchor[side].then(|| text(self.edge(side))));
        Some((start.into_iter().chain(part.map(Piece::Part)).chain(end).collect(), Binding::Factor))
    }

    /// The symbols that a neighbour can have next to the part beside it, if it must have one.
    fn nearest_symbols(&mut self, (id, side): (NodeId, usize)) -> Option<SymbolSet> {
        let (pattern, mut pending, mut ranges) = (&self.regex.pattern, vec![id], Vec::new());
        (pattern.node(id).shortest > 0).then_some(())?;
        while let Some(id) = pending.pop() {
            let mut parts = pattern.parts(id).to_vec();
            match pattern.node(id).kind {
                Kind::Set(set) => ranges.extend(pattern.sets[set as usize].ranges()),
                Kind::Concat(_) => {
                    if side == 0 {
                        parts.reverse();
                    }
                    parts.truncate(
                        parts
                            .iter()
                            .position(|&it| pattern.node(it).shortest > 0)
                            .map_or(parts.len(), |at| at + 1),
                    );
                }
                _ => {}
            }
            self.meter.spend(32 + parts.len());
            self.meter.check(0, size_of_val(&ranges[..])).ok()?;
            pending.extend(parts);
        }
        self.meter.spend(16 * ranges.len());
        Some(SymbolSet::from_ranges(ranges))
    }

    /// What the neighbours of a part that reads nothing say of a look at one symbol in it. That halves a `\b`.
    pub(super) fn verdict(&mut self, part: Part<'a>, id: NodeId) -> Option<bool> {
        let is_written = self.own_text(part.inner(id, Binding::Body)).starts_with('(');
        let around =
            part.pattern.around(id).filter(|_| !is_written && part.pattern.node(part.id).longest == 0)?;
        let (set, nearest) =
            (part.set(around.body)?, self.nearest_symbols(part.neighbours[usize::from(!around.is_behind)]?)?);
        let common = nearest.intersection(set);
        (common.is_empty() || common == nearest).then_some(common.is_empty() == around.is_negated)
    }

    pub(super) fn assertion(&mut self, part: Part<'a>, assertion: Assertion) -> Pieces<'a> {
        let around = match assertion {
            _ if self.notation.is(&[Syntax::Textbook]) => return None,
            Assertion::Around(around) => around,
            Assertion::Guard(guard) => {
                if let Some(side) =
                    [Look::Start, Look::End].iter().position(|&look| Guard::new(look) == guard)
                {
                    return Some((vec![text(self.edge(side))], Binding::Factor));
                }
                let pattern = &GUARDS.iter().find(|known| known.0 == guard)?.1;
                return Some((
                    vec![Piece::Part(Part { pattern, id: pattern.root(), ..part })],
                    Binding::Body,
                ));
            }
        };
        if !self.notation.has_look_around() {
            return self.consumed(part, around);
        }
        let opening = format!(
            "(?{}{}",
            if around.is_behind { "<" } else { "" },
            if around.is_negated { "!" } else { "=" }
        );
        let look = |id| {
            [
                text(&*opening),
                Piece::Part(Part { is_uncounted: true, ..part.inner(id, Binding::Choice) }),
                text(")"),
            ]
        };
        let body = part.pattern.node(around.body);
        // Python wants one length for a look-behind.
        if around.is_behind
            && self.notation.is(&[Syntax::Python])
            && body.shortest != body.longest
            && matches!(body.kind, Kind::Alternation(_))
        {
            let (between, binding) =
                if around.is_negated { ("", Binding::Factor) } else { ("|", Binding::Choice) };
            let looks = part
                .pattern
                .parts(around.body)
                .iter()
                .flat_map(|&id| [text(between)].into_iter().chain(look(id)));
            return Some((looks.skip(1).collect(), binding));
        }
        Some((look(around.body).into(), Binding::Factor))
    }

    /// A search may just as well read what a look-around at its end looks at.
    fn consumed(&mut self, part: Part<'a>, around: Around) -> Pieces<'a> {
        let side = usize::from(!around.is_behind);
        if part.sides[side] != Side::Free {
            return None;
        } else if !around.is_negated {
            return Some((
                vec![Piece::Part(Part { sides: part.sides, ..part.inner(around.body, part.binding) })],
                Binding::Body,
            ));
        }
        let others =
            part.pattern.symbols_of(&Universe::unicode()).symbols().difference(part.set(around.body)?);
        let (mut pieces, _) = self.set(Part { is_uncounted: true, ..part }, &others, "")?;
        pieces.extend([text("|"), text(self.edge(side))]);
        if around.is_behind {
            pieces.reverse();
        }
        Some((pieces, Binding::Choice))
    }

    pub(super) fn atomic(&mut self, part: Part<'a>, body: NodeId) -> Pieces<'a> {
        let inside = |binding| Piece::Part(part.inner(body, binding));
        let repeat =
            if let Kind::Repeat(repeat) = part.pattern.node(body).kind { Some(repeat) } else { None };
        let is_run = |it: &Repeat| part.set(it.body).is_some();
        // Python's possessive repeat also keeps each turn that it needs.
        let can_possess = |it: &Repeat| {
            it.max != Some(it.min) && (it.min < 2 || is_run(it) || self.notation.is(&[Syntax::Pcre]))
        };
        match (self.notation.is(&[Syntax::Python, Syntax::Pcre]), repeat.filter(|it| it.greedy)) {
            (true, Some(it)) if can_possess(&it) => {
                Some((vec![inside(Binding::Factor), text("+")], Binding::Factor))
            }
            (true, _) => Some((vec![text("(?>"), inside(Binding::Choice), text(")")], Binding::Body)),
            // Even where a plain repeat is equal, this spares the backtracking that the author wanted to avoid.
            (_, Some(it)) if it.max.is_none() && is_run(&it) && self.notation.has_look_around() => {
                let next = Piece::Part(Part { is_uncounted: true, ..part.inner(it.body, Binding::Choice) });
                Some((vec![inside(Binding::Factor), text("(?!"), next, text(")")], Binding::Factor))
            }
            _ if self.guesses.is_naive => Some((vec![inside(part.binding)], Binding::Body)),
            _ => None,
        }
    }
}
