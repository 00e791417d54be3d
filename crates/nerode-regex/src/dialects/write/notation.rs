//! A syntax with some of its flags on. What it can say is learnt from its own parser.

use nerode_automata::{LimitError, Meter, SymbolSet};
use nerode_text::Excerpt;
use rustc_hash::FxHashMap;

use super::Target;
use crate::dialects::{Unicode, read};
use crate::pattern::{Kind, Shapes};
use crate::symbols::symbols;
use crate::{Dialect, Pattern, Syntax};

/// What may stand for several nodes, the most usual first.
const ANCHORS: &str = r"^ $ \b \B \A \z \Z (?m:^) (?m:$) (?mR:^) (?mR:$) (?-u:\b) (?-u:\B) \R";

pub(super) struct Notation {
    pub(super) target: Target,
    /// Some of `i`, `m` and `s`.
    pub(super) flags: String,
    /// Whether it has the flag that changes the classes: `a`, `u` or `(*UCP)`.
    pub(super) is_switched: bool,
    /// The text of each shape that is an anchor.
    pub(super) anchors: FxHashMap<u32, &'static str>,
    pub(super) spelled: FxHashMap<(SymbolSet, String), Option<String>>,
    pub(super) classes: FxHashMap<String, Option<SymbolSet>>,
}

impl Notation {
    /// Those with some of the flags that a regex uses, in one list for each meaning of the classes.
    pub(super) fn all(
        target: Target,
        used: [bool; 3],
        shapes: &mut Shapes,
        meter: &mut Meter,
    ) -> Result<Vec<Vec<Self>>, LimitError> {
        let mut choices = vec![String::new()];
        for (flag, _) in "ims".chars().zip(used).filter(|it| it.1 && target.syntax != Syntax::Textbook) {
            choices.extend(choices.clone().into_iter().map(|flags| format!("{flags}{flag}")));
        }
        let has_switch = matches!(target.syntax, Syntax::JavaScript | Syntax::Python | Syntax::Pcre);
        let mut list = |is_switched: bool| {
            choices.iter().map(|flags| Self::new(target, flags, is_switched, shapes, meter)).collect()
        };
        [false, true][..=usize::from(has_switch)].iter().map(|&is_switched| list(is_switched)).collect()
    }

    /// Without its anchors.
    pub(super) fn plain(target: Target, flags: &str, is_switched: bool) -> Self {
        let (anchors, spelled, classes) = Default::default();
        Self { target, flags: flags.to_owned(), is_switched, anchors, spelled, classes }
    }

    fn new(
        target: Target,
        flags: &str,
        is_switched: bool,
        shapes: &mut Shapes,
        meter: &mut Meter,
    ) -> Result<Self, LimitError> {
        let mut notation = Self::plain(target, flags, is_switched);
        for anchor in ANCHORS.split(' ').filter(|_| target.syntax != Syntax::Textbook) {
            if let Some(pattern) =
                notation.read(anchor, meter).filter(|it| !matches!(it.node(it.root()).kind, Kind::Set(_)))
            {
                notation.anchors.entry(shapes.of(&pattern, meter)?[pattern.root().index()]).or_insert(anchor);
            }
        }
        Ok(notation)
    }

    pub(super) fn is(&self, syntaxes: &[Syntax]) -> bool {
        syntaxes.contains(&self.target.syntax)
    }

    pub(super) fn is_utf16(&self) -> bool {
        self.is(&[Syntax::JavaScript]) && !self.is_switched
    }

    pub(super) fn has_look_around(&self) -> bool {
        self.is(&[Syntax::JavaScript, Syntax::Python, Syntax::Pcre])
    }

    pub(super) fn with_flags(&self, body: &str) -> String {
        let (flags, switch) = (&self.flags, |text: &'static str| if self.is_switched { text } else { "" });
        let inline = |flags: &str| if flags.is_empty() { String::new() } else { format!("(?{flags})") };
        match self.target.syntax {
            Syntax::JavaScript => format!("/{body}/{flags}{}", switch("u")),
            Syntax::Python => inline(&format!("{}{flags}", switch("a"))) + body,
            Syntax::Pcre => format!("{}{}{body}", switch("(*UCP)"), inline(flags)),
            _ => inline(flags) + body,
        }
    }

    fn read(&self, body: &str, meter: &mut Meter) -> Option<Pattern> {
        let (text, Target { syntax, has_newest_unicode, .. }) = (self.with_flags(body), self.target);
        // The pattern is not kept, so only the steps count.
        let mut own = Meter::new(meter.limits());
        let pattern = match syntax {
            Syntax::Regex => {
                Pattern::parse(&Excerpt::new(text, 0), Dialect::default(), &mut own, &mut Vec::new())
            }
            _ => read(
                syntax,
                (&text, 0),
                if has_newest_unicode { Unicode::V16 } else { syntax.unicode() },
                &mut own,
            )
            .ok()
            .map(|it| it.0),
        };
        meter.spend(own.steps() as usize);
        pattern
    }

    /// The symbols of a text, if it is a character or a class here.
    pub(super) fn class(&mut self, text: &str, meter: &mut Meter) -> Option<&SymbolSet> {
        if !self.classes.contains_key(text) {
            let is_one_item =
                |pattern: &Pattern| pattern.set_spans().count() == 1 || text.starts_with("(?s:");
            let set = self.read(text, meter).filter(is_one_item).and_then(|pattern| pattern.single_symbol());
            // The `regex` crate misreads a few classes at the surrogates.
            let in_crate = || symbols(regex_syntax::parse(&self.with_flags(text)).ok()?.kind(), false);
            let set = set.filter(|set| {
                !self.is(&[Syntax::Regex]) || !text.starts_with('[') || in_crate().as_ref() == Some(set)
            });
            self.classes.insert(text.to_owned(), set);
        }
        self.classes[text].as_ref()
    }
}
