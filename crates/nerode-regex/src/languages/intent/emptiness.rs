//! Why a regex matches nothing.

use nerode_automata::SymbolSet;

use super::Part;
use crate::look::Neighbour;
use crate::pattern::{Assertion, Kind, Node};
use crate::{Regex, Syntax, has_assertions};

/// The characters of a regex that one line of a message can quote.
const MOST_QUOTED: usize = 40;

/// The flags that follow a literal in JavaScript, Perl, PHP or Ruby.
const LITERAL_FLAGS: &str = "ADSUXdgimnosuvxy";

impl Regex {
    fn quote(&self, node: &Node) -> String {
        let text = self.text_of(node);
        text.char_indices().nth(MOST_QUOTED).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
    }

    fn blame_assertions(&self) -> String {
        if self.options.syntax == Syntax::Regex && is_anchored_literal(self.text()) {
            return "the slashes of a `/…/` literal count as characters, so its anchors cannot hold; \
                pass `--syntax javascript`, or leave them out and write a flag as in `(?i)`"
                .to_owned();
        }
        if is_anchored_literal(self.text()) && self.options.syntax != Syntax::Textbook {
            return "the slashes of a `/…/` literal count as characters here, so its anchors cannot hold; \
                leave them out, and write a flag as in `(?i)`"
                .to_owned();
        }
        let text = self.text().strip_prefix('r').unwrap_or(self.text());
        if ['"', '\'', '`']
            .iter()
            .any(|&quote| text.starts_with(&format!("{quote}^")) && text.ends_with(quote))
        {
            return "the quotes around it count as characters, so its anchors cannot hold; leave them out"
                .to_owned();
        }
        let parts = self.parts();
        match misplaced_anchor(&parts, &self.pattern.assertions).map(|(node, side)| (self.quote(node), side))
        {
            Some((anchor, side)) if anchor.len() == 1 => format!(
                "the anchor `{anchor}` cannot hold with text {side} it; write `\\{anchor}` for the character"
            ),
            Some((anchor, side)) => format!("the anchor `{anchor}` cannot hold with text {side} it"),
            None if self.pattern.engine.is_ordered => {
                "an atomic group or a possessive repeat gives nothing back, or an assertion cannot hold"
                    .to_owned()
            }
            None => {
                let first = parts.iter().find(|part| matches!(part.node.kind, Kind::Assertion(_)));
                let example = first.map(|part| self.quote(part.node)).unwrap_or_default();
                let looks_outside = self.written == self.pattern.root() && example.starts_with("(?");
                let advice =
                    if looks_outside { "; for what stands around a match, pass `--search`" } else { "" };
                format!("an assertion, such as `{example}`, cannot hold where it stands{advice}")
            }
        }
    }
}

/// The likely cause, if the regex matches nothing. It is `None` too if finding out reaches a limit.
pub fn cause_of_emptiness(regex: &Regex) -> Option<String> {
    let universe = regex.pattern.symbols_of(&regex.universe);
    let is_outside = |set: &SymbolSet| set.intersection(universe.symbols()).is_empty();
    let is_outside: Vec<bool> = regex.pattern.sets.iter().map(is_outside).collect();
    if is_outside.contains(&true) {
        let parts = regex.parts();
        let needed = unavoidable(&parts, |kind| matches!(kind, Kind::Set(set) if is_outside[set as usize]));
        if let Some(node) = needed[0].map(|leaf| parts[leaf].node) {
            let is_void = matches!(node.kind, Kind::Set(set) if regex.pattern.sets[set as usize].is_empty());
            let fault = if is_void { "matches no symbol" } else { "is not in the alphabet" };
            return Some(format!("`{}` {fault}", regex.quote(node)));
        }
    }
    (has_assertions(regex) && regex.nfa().ok()?.is_empty()).then(|| regex.blame_assertions())
}

fn is_anchored_literal(text: &str) -> bool {
    let body = text.trim().strip_prefix('/').and_then(|rest| rest.rsplit_once('/'));
    body.is_some_and(|(body, flags)| {
        let end = body.trim_end_matches(')');
        flags.chars().all(|flag| LITERAL_FLAGS.contains(flag))
            && (body.replace("[^", "").contains('^')
                || body.contains(r"\A")
                || ["$", r"\z"].iter().any(|anchor| end.ends_with(anchor)))
    })
}

/// For each part, a leaf of the wanted kind if every way through the part passes one.
fn unavoidable(parts: &[Part<'_>], is_wanted: impl Fn(Kind) -> bool) -> Vec<Option<usize>> {
    let (mut leaves, mut has_way_round) = (vec![None; parts.len()], vec![false; parts.len()]);
    for (number, part) in parts.iter().enumerate().rev() {
        leaves[number] = match part.node.kind {
            Kind::Alternation(_) if has_way_round[number] => None,
            Kind::Repeat(repeat) if repeat.min == 0 => None,
            kind if is_wanted(kind) => Some(number),
            _ => leaves[number],
        };
        if let Some(parent) = part.parent {
            has_way_round[parent] |= leaves[number].is_none();
            leaves[parent] = leaves[number].or(leaves[parent]);
        }
    }
    leaves
}

/// The first anchor that has text on the side where the input should end, and that side.
fn misplaced_anchor<'a>(parts: &[Part<'a>], assertions: &[Assertion]) -> Option<(&'a Node, &'static str)> {
    let reads = unavoidable(parts, |kind| matches!(kind, Kind::Set(_)));
    // For each concatenation, its first and last part that must read.
    let mut readers: Vec<Option<(usize, usize)>> = vec![None; parts.len()];
    for (number, part) in parts.iter().enumerate().filter(|&(number, _)| reads[number].is_some()) {
        if let Some(parent) = part.parent.filter(|&parent| matches!(parts[parent].node.kind, Kind::Concat(_)))
        {
            readers[parent].get_or_insert((number, number)).1 = number;
        }
    }
    let mut has_text = vec![(false, false); parts.len()];
    for (number, part) in parts.iter().enumerate() {
        let Some(parent) = part.parent else { continue };
        let (first, last) = readers[parent].unwrap_or((number, number));
        let (before, after) = (has_text[parent].0 || first < number, has_text[parent].1 || number < last);
        has_text[number] = (before, after);
        if let Kind::Assertion(number) = part.node.kind
            && let Assertion::Guard(guard) = assertions[number as usize]
        {
            let after_text =
                guard.allowed_after(Neighbour::AsciiWord) | guard.allowed_after(Neighbour::Other);
            if before && after_text == 0 {
                return Some((part.node, "before"));
            }
            let text = Neighbour::AsciiWord.bit() | Neighbour::Other.bit();
            if after && after_text != 0 && after_text & text == 0 {
                return Some((part.node, "after"));
            }
        }
    }
    None
}
