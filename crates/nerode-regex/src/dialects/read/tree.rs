//! Groups, alternatives and repeats.

use nerode_automata::Limit;
use nerode_text::Diagnostic;

use super::{Flags, Outcome, Parser};
use crate::pattern::{Kind, NodeId, Repeat};

/// The last thing in the open alternative. Dialects differ in which of these may be repeated.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Last {
    #[default]
    Nothing,
    Atom,
    Anchor,
    LookAhead,
    LookBehind,
    Repeat,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Role {
    #[default]
    Plain,
    Capture(u32),
    Atomic,
    Look {
        is_behind: bool,
        is_negated: bool,
    },
    /// Its first alternative is for where this group has taken part, and its second for elsewhere.
    IfGroup(u32),
    /// The same for the look-around that it starts with.
    IfLook,
    /// It only holds groups to be called.
    Definitions,
}

/// Which look-behinds an engine takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Widths {
    Any,
    One,
    OneForEachAlternative,
}

/// An open group, or the whole regex.
#[derive(Default)]
pub(super) struct Frame {
    pub(super) role: Role,
    start: usize,
    flags_outside: Flags,
    pub(super) choices: Vec<NodeId>,
    pub(super) factors: Vec<NodeId>,
    first_factor: Option<NodeId>,
}

/// A conditional's state has a bit for each group that is tested.
const MOST_TESTED: usize = 32;

impl Parser<'_> {
    pub(super) fn add(&mut self, node: NodeId, last: Last, start: usize) {
        self.frame.first_factor.get_or_insert(node);
        self.frame.factors.push(node);
        self.last = (last, start);
    }

    pub(super) fn open(&mut self, role: Role, start: usize) -> Outcome {
        let depth = self.meter.limits().check(Limit::Nesting, self.outer.len() + 1);
        depth.map_err(|error| Diagnostic::from(error).at(self.span(start)))?;
        let frame = Frame { role, start, flags_outside: self.flags, ..Frame::default() };
        self.outer.push(std::mem::replace(&mut self.frame, frame));
        self.last = (Last::Nothing, start);
        if let Role::Look { is_behind, .. } = role {
            self.flags.looks_behind = Some(is_behind);
        }
        Ok(())
    }

    /// After `(?`, passes the rest of a look-around's opening, if it is one.
    pub(super) fn look_opening(&mut self) -> Option<Role> {
        let mark = ["=", "!", "<=", "<!"].into_iter().find(|mark| self.eat(mark))?;
        Some(Role::Look { is_behind: mark.starts_with('<'), is_negated: mark.ends_with('!') })
    }

    pub(super) fn open_capture(&mut self, name: Option<&str>, start: usize) -> Outcome {
        self.groups += 1;
        let names = &mut self.pattern.engine.group_names;
        names.resize(names.len().max(self.groups as usize), None);
        if let Some(name) = name {
            names[self.groups as usize - 1] = Some(name.to_owned());
            if *self.group_numbers.entry(name.to_owned()).or_insert(self.groups) != self.groups
                && !self.flags.duplicate_names
            {
                return Err(self.error(start, format!("two groups are named `{name}`"), "rename one"));
            }
        }
        self.groups_in_looks.extend(self.flags.looks_behind.map(|_| self.groups));
        self.open(Role::Capture(self.groups), start)
    }

    pub(super) fn is_open(&mut self, group: u32) -> bool {
        self.meter.spend(self.outer.len());
        self.outer.iter().chain([&self.frame]).any(|frame| frame.role == Role::Capture(group))
    }

    pub(super) fn open_conditional(&mut self, group: u32, start: usize) -> Outcome {
        if self.flags.looks_behind.is_some() || self.is_open(group) {
            let message = "Nerode does not follow a conditional inside a look-around, or inside the group that it tests";
            return Err(self.error(start, message, "write out each case as an alternative"));
        }
        let tested = &mut self.pattern.engine.tested;
        if !tested.contains(&group) {
            tested.push(group);
            self.tests.push((group, self.span(start)));
        }
        if self.tests.len() > MOST_TESTED {
            let message = format!("Nerode follows conditionals on at most {MOST_TESTED} groups");
            return Err(self.error(start, message, "write out some cases as alternatives"));
        }
        self.open(Role::IfGroup(group), start)
    }

    fn joined(&mut self, kind: fn(crate::pattern::Children) -> Kind, nodes: &[NodeId]) -> NodeId {
        let span = |node: &NodeId| self.pattern.node(*node).span.clone();
        match nodes {
            [] => self.pattern.push(Kind::Empty, self.span(self.at)),
            [only] => *only,
            [first, .., last] => {
                let (first, last) = (span(first), span(last));
                self.pattern.push_joined(kind, nodes, first.start.min(last.start)..last.end.max(first.end))
            }
        }
    }

    /// Ends an alternative.
    pub(super) fn bar(&mut self) {
        let factors = std::mem::take(&mut self.frame.factors);
        let choice = self.joined(Kind::Concat, &factors);
        self.frame.choices.push(choice);
        self.last = (Last::Nothing, self.at);
    }

    pub(super) fn close(&mut self, widths: Widths, at: usize) -> Outcome {
        self.bar();
        let help = r"remove it, or write `\)` for the character itself";
        let outer =
            self.outer.pop().ok_or_else(|| self.error(at, "this parenthesis closes nothing", help))?;
        let Frame { role, start, flags_outside, mut choices, first_factor, .. } =
            std::mem::replace(&mut self.frame, outer);
        let (span, mut last) = (self.span(start), Last::Atom);
        self.flags = flags_outside;
        match role {
            Role::IfGroup(_) | Role::IfLook | Role::Definitions
                if choices.len() > 2 - usize::from(role == Role::Definitions) =>
            {
                return Err(self.error(
                    start,
                    "this conditional has too many alternatives",
                    "put some in a group",
                ));
            }
            Role::IfGroup(group) => {
                let tests =
                    [true, false].map(|is_set| self.pattern.push(Kind::IfGroup(group, is_set), span.clone()));
                let cases = [0, 1].map(|case| {
                    [tests[case]].into_iter().chain(choices.get(case).copied()).collect::<Vec<_>>()
                });
                choices = cases.iter().map(|case| self.joined(Kind::Concat, case)).collect();
            }
            Role::IfLook => {
                let Some(test) = first_factor.and_then(|first| self.pattern.around(first)) else {
                    return Err(self.error(
                        start,
                        "a conditional must start with its test",
                        "write `(?(?=…)yes|no)`",
                    ));
                };
                let otherwise = self.look(test.body, test.is_behind, !test.is_negated, start);
                let otherwise: Vec<NodeId> = [otherwise].into_iter().chain(choices.drain(1..)).collect();
                choices.push(self.joined(Kind::Concat, &otherwise));
            }
            Role::Definitions => choices.clear(),
            _ => {}
        }
        let body = self.joined(Kind::Alternation, &choices);
        let node = match role {
            Role::Capture(number) => self.pattern.push(Kind::Capture(body, number), span),
            Role::Atomic => self.pattern.push(Kind::Atomic(body), span),
            Role::Look { is_behind, is_negated } => {
                let varies =
                    |&node: &NodeId| self.pattern.node(node).shortest != self.pattern.node(node).longest;
                if is_behind
                    && widths != Widths::Any
                    && (choices.iter().any(varies) || (widths == Widths::One && varies(&body)))
                {
                    return Err(self.varying_look_behind(start));
                }
                last = if is_behind { Last::LookBehind } else { Last::LookAhead };
                self.look(body, is_behind, is_negated, start)
            }
            _ => body,
        };
        self.add(node, last, start);
        Ok(())
    }

    pub(super) fn varying_look_behind(&self, start: usize) -> Diagnostic {
        let help = "write one look-behind for each length, as in `(?:(?<=a)|(?<=bc))`";
        self.error(start, "this engine takes a look-behind only if its length is fixed", help)
    }

    /// Repeats the last thing, unless it is of a refused kind.
    pub(super) fn repeat(
        &mut self,
        (min, max): (u32, Option<u32>),
        greedy: bool,
        refused: &[Last],
        start: usize,
    ) -> Outcome {
        if self.last.0 == Last::Repeat && refused.contains(&Last::Repeat) {
            return Err(self.error(
                start,
                "this engine does not repeat a repeat",
                "put the first one in `(?:…)`",
            ));
        } else if max.is_some_and(|max| max < min) {
            return Err(self.error(start, "the first count is above the second", "swap them"));
        }
        let Some(body) = self
            .frame
            .factors
            .pop()
            .filter(|_| self.last.0 != Last::Nothing && !refused.contains(&self.last.0))
        else {
            let help = r"put a character or group before it, or write `\*` or `\{` for the character itself";
            return Err(self.error(start, "there is nothing to repeat", help));
        };
        let node = self.pattern.push(Kind::Repeat(Repeat { body, min, max, greedy }), self.span(self.last.1));
        self.add(node, Last::Repeat, self.last.1);
        Ok(())
    }

    /// Makes the last thing atomic.
    pub(super) fn possess(&mut self) {
        let span = self.span(self.last.1);
        if let Some(last) = self.frame.factors.last_mut() {
            *last = self.pattern.push(Kind::Atomic(*last), span);
        }
    }

    pub(super) fn finish(&mut self) -> Outcome {
        if !self.outer.is_empty() {
            self.at = self.frame.start + 1;
            let help = r"add `)`, or write `\(` for the character itself";
            return Err(self.error(self.frame.start, "this parenthesis is never closed", help));
        }
        for (group, span) in &self.tests {
            let message = match *group as usize {
                number if number == 0 || number > self.pattern.engine.group_names.len() => {
                    "there is no such group"
                }
                _ if self.groups_in_looks.contains(group) => {
                    "Nerode does not follow a conditional on a group in a look-around"
                }
                _ => continue,
            };
            return Err(Diagnostic::error(message).at(span.clone()).help("test another group"));
        }
        self.bar();
        let choices = std::mem::take(&mut self.frame.choices);
        let root = self.joined(Kind::Alternation, &choices);
        self.pattern.make_root(root);
        Ok(())
    }
}
