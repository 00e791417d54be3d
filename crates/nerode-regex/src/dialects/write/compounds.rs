//! Concatenations, alternations and repeats as text.

use nerode_automata::{SURROGATES, SymbolSet, utf16_pairs};

use super::print::{Binding, Part, Piece, Pieces, Printer, Side, text};
use crate::Syntax;
use crate::pattern::{Kind, NodeId, Repeat};

impl<'a> Printer<'a> {
    pub(super) fn concat(&mut self, part: Part<'a>) -> Pieces<'a> {
        let pattern = part.pattern;
        let is_void = |id: NodeId| {
            matches!(pattern.node(id).kind, Kind::Empty) && !self.notation.is(&[Syntax::Textbook])
        };
        let mut factors: Vec<NodeId> =
            pattern.parts(part.id).iter().copied().filter(|&id| !is_void(id)).collect();
        let mut sides = part.sides;
        for side in [1, 0] {
            let end = side * factors.len().saturating_sub(1);
            let is_anything =
                |id: &NodeId| matches!(pattern.node(*id).kind, Kind::Repeat(Repeat { max: None, .. }));
            if sides[side] == Side::Edge && factors.get(end).is_some_and(is_anything) {
                factors.remove(end);
                sides[side] = Side::Free;
            }
        }
        factors.retain(|&id| self.verdict(part, id) != Some(true));
        if factors.is_empty() {
            return self.between_anchors(sides.map(|side| side == Side::Edge), None);
        }
        let (mut pieces, mut at, last) = (Vec::new(), 0, factors.len() - 1);
        while at <= last {
            // A second unit never follows another, so it cannot be repeated.
            let once = |&id: &NodeId| match pattern.node(id).kind {
                Kind::Repeat(Repeat { body, min: ..2, max, .. }) if max != Some(0) => part.set(body),
                _ => part.set(id),
            };
            let units = part.set(factors[at]).zip(factors.get(at + 1).and_then(once));
            let is_half = |set: &SymbolSet| set.difference(&SymbolSet::from_ranges([SURROGATES])).is_empty();
            let pairs = units
                .filter(|it| !self.notation.is_utf16() && is_half(it.0))
                .map(|it| utf16_pairs(it.0, it.1));
            if let Some(pairs) = pairs.filter(|pairs| !pairs.is_empty()) {
                pieces.extend(self.set(part, &pairs, "")?.0);
                at += 2;
                continue;
            }
            let is_outer = [at == 0, at == last];
            let beside = [at.wrapping_sub(1), at + 1].map(|other| factors.get(other).copied());
            pieces.push(Piece::Part(Part {
                sides: [0, 1].map(|side| if is_outer[side] { sides[side] } else { Side::Inside }),
                neighbours: [0, 1].map(|side| {
                    beside[side]
                        .filter(|&id| pattern.node(id).longest > 0)
                        .map(|id| (id, side))
                        .or(part.neighbours[side]
                            .filter(|_| is_outer[side] || pattern.node(part.id).longest == 0))
                }),
                ..part.inner(factors[at], if last == 0 { part.binding } else { Binding::Factor })
            }));
            at += 1;
        }
        Some((pieces, if last == 0 { Binding::Body } else { Binding::Factor }))
    }

    pub(super) fn alternation(&mut self, part: Part<'a>) -> Pieces<'a> {
        let pattern = part.pattern;
        let mut choices = pattern.parts(part.id).to_vec();
        let first = pattern.parts(choices[0]).first().copied().unwrap_or(choices[0]);
        let test = if let Kind::IfGroup(group, _) = pattern.node(first).kind { Some(group) } else { None };
        let is_possible = |printer: &mut Self, id: NodeId| {
            !matches!(pattern.node(id).kind, Kind::Concat(_))
                || pattern.parts(id).iter().all(|&it| printer.verdict(part, it) != Some(false))
        };
        if pattern.node(part.id).longest == 0 && test.is_none() {
            choices.retain(|&id| is_possible(self, id));
        }
        let (bar, is_single) =
            (if self.notation.is(&[Syntax::Textbook]) { "+" } else { "|" }, choices.len() == 1);
        let binding = if is_single {
            part.binding
        } else if test.is_some() {
            Binding::Factor
        } else {
            Binding::Choice
        };
        let pieces =
            choices.iter().flat_map(|&id| [text(bar), Piece::Part(Part { id, binding, ..part })]).skip(1);
        match test {
            _ if choices.is_empty() => self.set(part, &SymbolSet::default(), ""),
            None => Some((pieces.collect(), if is_single { Binding::Body } else { Binding::Choice })),
            Some(group) if self.notation.is(&[Syntax::Python, Syntax::Pcre]) => Some((
                [text(format!("(?({group})"))].into_iter().chain(pieces).chain([text(")")]).collect(),
                Binding::Body,
            )),
            Some(_) => None,
        }
    }

    pub(super) fn repeat(&mut self, part: Part<'a>, Repeat { body, min, max, greedy }: Repeat) -> Pieces<'a> {
        if part.sides.contains(&Side::Edge) {
            // This takes anything, or is optional and may take anything.
            let (mut pieces, binding) =
                self.between_anchors(part.sides.map(|side| side == Side::Edge && max.is_some()), None)?;
            pieces.extend(
                max.into_iter().flat_map(|_| {
                    [text("|"), Piece::Part(Part { id: body, binding: Binding::Choice, ..part })]
                }),
            );
            return Some((pieces, if max.is_some() { Binding::Choice } else { binding }));
        }
        let is_textbook = self.notation.is(&[Syntax::Textbook]);
        let most = match self.notation.target.syntax {
            Syntax::Go => 1000 / part.copies,
            Syntax::Pcre => 65_535,
            _ if is_textbook => 1,
            _ => u32::MAX - 1,
        };
        let (mut pieces, mut min, mut max) = (Vec::new(), min, max);
        loop {
            let is_last = max.unwrap_or(min) <= most && !(is_textbook && max.is_none() && min > 0);
            let (own_min, own_max) = if is_last { (min, max) } else { (min.min(most), Some(most)) };
            let copies = part.copies.saturating_mul(own_max.unwrap_or(own_min).max(1));
            let copy = |binding| {
                Piece::Part(Part {
                    copies,
                    is_uncounted: max.is_none() && min < 2,
                    ..part.inner(body, binding)
                })
            };
            let count = match (own_min, own_max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (_, None) => format!("{{{own_min},}}"),
                (_, Some(max)) if max == own_min => format!("{{{max}}}"),
                (_, Some(max)) => format!("{{{own_min},{max}}}"),
            };
            pieces.extend(match (own_min, own_max) {
                (1, Some(1)) => vec![copy(Binding::Factor)],
                (_, Some(0)) if is_textbook => vec![text("ε")],
                (0, Some(1)) if is_textbook => vec![text("("), copy(Binding::Choice), text("+ε)")],
                _ => {
                    vec![copy(Binding::Body), text(count), text(if greedy || is_textbook { "" } else { "?" })]
                }
            });
            if is_last {
                return Some((pieces, Binding::Factor));
            }
            (min, max) = (min.saturating_sub(most), max.map(|max| max - most));
            self.meter.spend(64);
            self.meter.check(0, size_of_val(&pieces[..])).ok()?;
        }
    }
}
