//! What is often meant and sometimes not. A note never fails a check or a build.

use std::collections::BTreeSet;

use nerode_automata::{Alphabet, Explorer, LimitError, Machine, Meter, NO_LABEL, Paths, StateId, Symbol};
use nerode_regex::ALWAYS;
use nerode_text::{Diagnostic, Error};

use super::{Code, FINDING_BYTES, Finding, Found};
use crate::Lexer;
use crate::automata::contest::Contest;
use crate::spec::{ModeChange, Spec};

/// These need the feature `interpreter`.
impl Lexer {
    /// What is worth a look although it may be meant, and the spec does not allow, in the order of the rules.
    pub fn notes(&self) -> Result<Vec<Finding>, Error> {
        let found = self.all_notes(&mut Meter::new(&self.limits));
        Ok(self.findings(
            found.map_err(|error| self.spec.blame(error, "the search for rules that lose strings"))?,
        ))
    }

    fn all_notes(&self, meter: &mut Meter) -> Result<Vec<Found>, LimitError> {
        let (mut contest, has_exit) = (Contest::new(self, meter)?, modes_with_exit(&self.spec));
        let (mut wins, mut found) = (vec![false; self.spec.rules.len()], Vec::new());
        contest.winners(meter)?.iter().flatten().for_each(|&rule| wins[rule] = true);
        for (number, rule) in self.spec.rules.iter().enumerate() {
            let before = found.len();
            if wins[number] && !rule.allowed.contains(&Code::PartlyShadowed) {
                found.extend(self.partly_shadowed(number, &contest, meter)?);
            }
            found.extend(self.mode_without_exit(number, &has_exit));
            found.extend(self.ignored_capture(number));
            meter.hold(FINDING_BYTES * (found.len() - before))?;
        }
        Ok(found)
    }

    fn partly_shadowed(
        &self,
        rule: usize,
        contest: &Contest,
        meter: &mut Meter,
    ) -> Result<Option<Found>, LimitError> {
        let machine = |rule: usize| self.automata.rules[rule].whole();
        for &(rival, state) in &contest.losses[rule] {
            if let Some(foreign) =
                other_string(machine(rival), machine(rule), self.automata.context.alphabet(), meter)?
            {
                let ([name, other], word) =
                    ([rule, rival].map(|it| self.spec.rule_name(it)), contest.paths.word(state));
                let (place, help) = match [rule, rival].into_iter().any(|it| depends_on_context(machine(it)))
                {
                    true => (
                        " where the assertions of both hold",
                        "see that the assertions choose between the two as you mean them to",
                    ),
                    false => ("", "move it above that rule, or take those strings from that rule"),
                };
                let diagnostic = Diagnostic::information(format!(
                    "the rule `{name}` loses some of its strings to `{other}`"
                ))
                .label(
                    self.spec.rules[rule].pattern.span(),
                    format!("loses on {}{place}, for example", self.quoted(&word)),
                )
                .label(
                    self.spec.rules[rival].pattern.span(),
                    format!("comes first, and also matches {}", self.quoted(&foreign)),
                )
                .help(help);
                return Ok(Some(Found { code: Code::PartlyShadowed, rule, example: Some(word), diagnostic }));
            }
        }
        Ok(None)
    }

    fn mode_without_exit(&self, rule: usize, has_exit: &[bool]) -> Option<Found> {
        let own = &self.spec.rules[rule];
        let (ModeChange::Push(mode) | ModeChange::Switch(mode)) = own.change else { return None };
        if has_exit[mode] || own.at_end {
            return None;
        }
        let message = format!(
            "the rule `{}` enters the mode `{}`, which no rule leaves",
            self.spec.rule_name(rule),
            self.spec.modes[mode]
        );
        let diagnostic = Diagnostic::information(message).at(own.name_span.clone());
        let diagnostic = diagnostic.help("add `pop = true` or a `switch` to a rule of that mode");
        let example = self.shortest_match(self.automata.rules[rule].whole());
        Some(Found { code: Code::ModeWithoutExit, rule, example, diagnostic })
    }

    fn ignored_capture(&self, rule: usize) -> Option<Found> {
        let group = self.spec.rules[rule].patterns().find_map(|pattern| pattern.named_group())?;
        let message = format!("in the rule `{}`, a named group captures nothing", self.spec.rule_name(rule));
        let diagnostic = Diagnostic::information(message).at(group);
        let diagnostic = diagnostic.help("take the part from the token's text, or give it a rule of its own");
        Some(Found { code: Code::IgnoredCapture, rule, example: None, diagnostic })
    }
}

fn depends_on_context(machine: &Machine) -> bool {
    machine.starts.iter().any(|&start| start != machine.starts[0])
        || machine.labels.iter().any(|&label| label > ALWAYS)
}

/// `main` needs no exit. A `push` is one only if that way leads on to `main`, since a `pop` would come back.
fn modes_with_exit(spec: &Spec) -> Vec<bool> {
    let (mut has_exit, mut sources) = (vec![false; spec.modes.len()], vec![Vec::new(); spec.modes.len()]);
    for (rule, &mode) in spec.rules.iter().flat_map(|rule| rule.modes.iter().map(move |mode| (rule, mode))) {
        has_exit[mode] |=
            rule.change == ModeChange::Pop || matches!(rule.change, ModeChange::Switch(to) if to != mode);
        if let ModeChange::Push(to) | ModeChange::Switch(to) = rule.change {
            sources[to].push(mode);
        }
    }
    let mut pending = vec![0];
    while let Some(mode) = pending.pop() {
        has_exit[mode] = true;
        pending.append(&mut sources[mode]);
    }
    has_exit
}

/// A shortest string but the empty one that the first machine matches somewhere, and the second nowhere.
fn other_string(
    first: &Machine,
    second: &Machine,
    alphabet: &Alphabet,
    meter: &mut Meter,
) -> Result<Option<Vec<Symbol>>, LimitError> {
    // A key says whether a symbol has been read. Then come the first machine's state and those of the second.
    let (number, state) =
        (|state: StateId| state.index() as u32, |&number: &u32| StateId::new(number as usize));
    let key = |has_read: bool, own: StateId, mut others: Vec<u32>| {
        others.sort_unstable();
        others.dedup();
        [vec![has_read.into(), number(own)], others].concat()
    };
    let (mut explorer, mut is_found) = (Explorer::default(), false);
    let [firsts, seconds] =
        [first, second].map(|it| BTreeSet::from_iter(it.starts.iter().copied().map(number)));
    meter.spend(8 * (first.starts.len() + second.starts.len()));
    for start in &firsts {
        explorer.start(&key(false, state(start), seconds.iter().copied().collect()), meter)?;
    }
    let explored = explorer.run(meter, &mut |from, explorer, meter| {
        let (own, others) = (state(&from[1]), || from[2..].iter().map(state));
        let is_other =
            from[0] == 1 && first.label(own) != NO_LABEL && others().all(|it| second.label(it) == NO_LABEL);
        is_found |= is_other;
        for edge in first.row(own).iter().filter(|_| !is_found) {
            let next = others().filter_map(|other| second.next(other, edge.class)).map(number).collect();
            meter.spend(8 * from.len());
            explorer.edge(edge.class.index(), &key(true, edge.to, next), meter)?;
        }
        Ok(is_other.into())
    })?;
    let machine = &explored.machine;
    let paths = is_found.then(|| Paths::new(machine, alphabet, &machine.starts));
    Ok(paths.and_then(|paths| Some(paths.word(paths.nearest(|state| machine.label(state) != NO_LABEL)?))))
}
