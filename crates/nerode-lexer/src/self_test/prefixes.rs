//! Which rules are worth running on a text. Of 10,000 keywords, only those that it starts with can match.

use nerode_automata::{Symbol, SymbolSet};
use nerode_regex::Pattern;
use rustc_hash::FxHashMap;

/// A letter has at most this many cases. A larger set ends a rule's prefix.
const MOST_SYMBOLS: usize = 4;
/// Rules that still agree after this many symbols are few.
const MOST_DEPTH: usize = 32;

/// A trie over the sets that every match of a rule starts with.
pub(super) struct Prefixes {
    /// For each node, the rules whose prefix ends there.
    rules: Vec<Vec<usize>>,
    children: FxHashMap<(usize, Symbol), Vec<usize>>,
}

impl Prefixes {
    pub(super) fn new<'a>(patterns: impl Iterator<Item = &'a Pattern>) -> Self {
        let mut trie = Self { rules: vec![Vec::new()], children: FxHashMap::default() };
        let mut nodes: FxHashMap<(usize, &SymbolSet), usize> = FxHashMap::default();
        for (rule, pattern) in patterns.enumerate() {
            let prefix = pattern.leading_sets().take_while(|set| set.len() <= MOST_SYMBOLS).take(MOST_DEPTH);
            let last = prefix
                .fold(0, |parent, set| *nodes.entry((parent, set)).or_insert_with(|| trie.add(parent, set)));
            trie.rules[last].push(rule);
        }
        trie
    }

    fn add(&mut self, parent: usize, set: &SymbolSet) -> usize {
        let node = self.rules.len();
        self.rules.push(Vec::new());
        set.iter().for_each(|symbol| self.children.entry((parent, symbol)).or_default().push(node));
        node
    }

    /// The rules whose prefix a text starts with, in no order.
    pub(super) fn candidates(&self, text: &[Symbol]) -> Vec<usize> {
        let (mut rules, mut pending) = (Vec::new(), vec![(0, 0)]);
        while let Some((node, depth)) = pending.pop() {
            rules.extend(&self.rules[node]);
            let children = text.get(depth).and_then(|&symbol| self.children.get(&(node, symbol)));
            pending.extend(children.into_iter().flatten().map(|&child| (child, depth + 1)));
        }
        rules
    }
}
