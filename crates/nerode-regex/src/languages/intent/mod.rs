//! Guesses at what the author of a regex meant, where it may not be what the regex means.

mod emptiness;
mod textbook;

pub use emptiness::cause_of_emptiness;
pub use textbook::{textbook_difference, textbook_hint};

use nerode_automata::{SymbolSet, Universe};

use crate::Regex;
use crate::pattern::{Kind, Node};

/// A node of a regex, with the number of the part that it is in.
struct Part<'a> {
    node: &'a Node,
    parent: Option<usize>,
}

impl Regex {
    /// The nodes in the order of the text, each before those within it.
    fn parts(&self) -> Vec<Part<'_>> {
        let (mut parts, mut pending) = (Vec::new(), vec![(self.pattern.root(), None)]);
        while let Some((id, parent)) = pending.pop() {
            let (node, number) = (self.pattern.node(id), Some(parts.len()));
            pending.extend(self.pattern.parts(id).iter().rev().map(|&part| (part, number)));
            parts.push(Part { node, parent });
        }
        parts
    }

    pub(crate) fn text_of(&self, node: &Node) -> &str {
        let from_start = |at: usize| at.saturating_sub(self.span.start);
        self.text().get(from_start(node.span.start)..from_start(node.span.end)).unwrap_or_default()
    }
}

/// Whether a regex has `^`, `$`, `\b`, a look-around, an atomic group or the like.
pub fn has_assertions(regex: &Regex) -> bool {
    !regex.pattern.assertions.is_empty() || regex.pattern.engine.is_ordered
}

/// Whether `\d`, `\w`, `\s` or `(?i)` brings in characters outside ASCII that the regex does not name.
pub fn follows_unicode(regex: &Regex) -> bool {
    let wide = Universe::unicode().symbols().difference(&SymbolSet::from_ranges([(0, 0x7F)]));
    // With all of them, a class is like `.` or `[^a]`, and no surprise.
    let has_some = |set: &SymbolSet| {
        let own = set.intersection(&wide);
        own != wide && !own.intersection(regex.universe.symbols()).is_empty()
    };
    let has_some: Vec<bool> = regex.pattern.sets.iter().map(has_some).collect();
    let is_unnamed = |text: &str| {
        let has_escape = |letters: &str| {
            text.replace(r"\\", "").split('\\').skip(1).any(|rest| rest.starts_with(|c| letters.contains(c)))
        };
        has_escape("dDwWsS") || (!text.is_empty() && text.is_ascii() && !has_escape("pPxuU"))
    };
    let brings_in = |node: &Node| {
        matches!(node.kind, Kind::Set(set) if has_some[set as usize]) && is_unnamed(regex.text_of(node))
    };
    !regex.universe.is_bytes()
        && has_some.contains(&true)
        && regex.parts().iter().map(|part| part.node).chain(regex.pattern.nodes_looked_at()).any(brings_in)
}
