//! The named regexes that `(?&name)` inserts.

use std::collections::BTreeMap;

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Excerpt, Span, closest};

use super::Tree;

/// A definition, as it reads without and with `(?x)`.
#[derive(Debug)]
pub(super) struct Definition {
    plain: Result<Tree, Diagnostic>,
    /// Only if that reading can differ, and is a regex.
    verbose: Option<Tree>,
}

impl Definition {
    fn parse(regex: &Excerpt, meter: &mut Meter) -> Result<Self, Diagnostic> {
        let plain = Tree::parse(regex, true, false, meter);
        let can_differ = regex.text.contains(|c: char| c.is_whitespace() || c == '#');
        let verbose = can_differ.then(|| Tree::parse(regex, true, true, meter).ok()).flatten();
        // A reading that was lost to a limit must not be replaced by the other.
        meter
            .check(0, 0)
            .map_err(|error| Diagnostic::from(error).label(regex.span(), "while parsing this"))?;
        match (plain, verbose) {
            (Err(error), None) => Err(error),
            (plain, verbose) => Ok(Self { plain, verbose }),
        }
    }

    /// One that is a regex only without `(?x)`, such as `[ ]`, keeps that meaning under it.
    pub(super) fn tree(&self, verbose: bool) -> Result<&Tree, Diagnostic> {
        self.verbose
            .as_ref()
            .filter(|_| verbose)
            .map_or_else(|| self.plain.as_ref().map_err(Clone::clone), Ok)
    }

    fn references(&self) -> impl Iterator<Item = (&str, Span)> {
        self.plain.iter().chain(&self.verbose).flat_map(Tree::references)
    }
}

/// Named regexes, none of which leads back to itself.
#[derive(Debug, Default)]
pub struct Definitions {
    /// `None` stands for a definition whose error has been reported.
    trees: BTreeMap<String, Option<Definition>>,
}

impl Definitions {
    /// Parses the definitions, used or not, and reports their errors. `None` is one that could not be read.
    pub fn new(
        regexes: Vec<(String, Option<Excerpt>)>,
        meter: &mut Meter,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut parse = |regex: Excerpt| {
            meter.check(0, 0).ok()?;
            Definition::parse(&regex, meter).map_err(|error| diagnostics.push(error)).ok()
        };
        let mut definitions = Self {
            trees: regexes.into_iter().map(|(name, regex)| (name, regex.and_then(&mut parse))).collect(),
        };
        for name in definitions.cycle_makers(diagnostics) {
            definitions.trees.insert(name, None);
        }
        definitions
    }

    /// Searches depth-first for unknown names and cycles. Returns the definitions that close a cycle.
    fn cycle_makers(&self, diagnostics: &mut Vec<Diagnostic>) -> Vec<String> {
        let mut is_open: BTreeMap<&str, bool> = BTreeMap::new();
        let mut makers = Vec::new();
        for (root, tree) in &self.trees {
            let Some(tree) = tree.as_ref().filter(|_| !is_open.contains_key(root.as_str())) else { continue };
            is_open.insert(root, true);
            let mut path = vec![(root.as_str(), tree.references())];
            while let Some((user, references)) = path.last_mut() {
                let user = *user;
                let Some((name, span)) = references.next() else {
                    is_open.insert(user, false);
                    path.pop();
                    continue;
                };
                match (is_open.get(name), self.get(name, &span)) {
                    (Some(true), _) => {
                        let error =
                            Diagnostic::error(format!("the definition `{name}` refers to itself")).at(span);
                        diagnostics.push(error.help(
                            "a regex cannot nest; for nested comments, use a mode with `push` and `pop`",
                        ));
                        makers.push(user.to_owned());
                    }
                    (Some(false), _) => {}
                    (None, Ok(tree)) => {
                        is_open.insert(name, true);
                        path.push((name, tree.references()));
                    }
                    (None, Err(error)) => diagnostics.extend(error),
                }
            }
        }
        makers
    }

    /// The definition that is used at `span`. The error is `None` if it has been reported.
    pub(super) fn get(&self, name: &str, span: &Span) -> Result<&Definition, Option<Diagnostic>> {
        let Some(tree) = self.trees.get(name) else {
            let help = match closest(name, self.trees.keys().take(1000).map(String::as_str)) {
                Some(near) => format!("did you mean `(?&{near})`?"),
                None => format!("add `{name} = '…'` under `[define]`"),
            };
            return Err(Some(
                Diagnostic::error(format!("there is no definition `{name}`")).at(span.clone()).help(help),
            ));
        };
        tree.as_ref().ok_or(None)
    }
}
