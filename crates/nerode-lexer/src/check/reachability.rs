//! Rules that never win, and modes that nothing leads to.

use nerode_automata::{Edge, LimitError, Machine, Meter, Paths, StateId};
use nerode_regex::{Neighbour, NeighbourSet};
use nerode_text::{Diagnostic, list};

use super::{Code, FINDING_BYTES, Found};
use crate::Lexer;
use crate::automata::{Automata, Outline};
use crate::spec::ModeChange;

/// The most rivals that a finding names and points at.
const MOST_RIVALS: usize = 8;
/// What is noted of each state: the way to it, and the rules that win there.
const STATE_BYTES: usize = 64;

pub(super) fn check(lexer: &Lexer, meter: &mut Meter) -> Result<Vec<Found>, LimitError> {
    let (spec, automata) = (&lexer.spec, &lexer.automata);
    let outline = automata.outline(meter)?;
    meter.hold(outline.machine.bytes() + STATE_BYTES * outline.machine.state_count())?;
    let stops = last_matches(lexer, &outline);
    let mut wins = vec![false; spec.rules.len()];
    let mut rivals: Vec<Vec<usize>> = vec![Vec::new(); spec.rules.len()];
    let mut winners: Vec<Vec<usize>> = vec![Vec::new(); automata.joint.state_count()];
    let paths = Paths::new(&outline.machine, automata.context.alphabet(), &automata.joint.starts);
    let mut first_match: Vec<Option<StateId>> = vec![None; spec.rules.len()];
    for &state in paths.reached() {
        let label = automata.joint.label(state);
        for (rule, allowed) in automata.matches(label) {
            first_match[rule].get_or_insert(state);
            for after in Neighbour::ALL.into_iter().filter(|after| allowed & after.bit() != 0) {
                let winner = automata.winner(label, after).unwrap_or(rule);
                if winner != rule {
                    add_rival(&mut rivals[rule], winner);
                } else if stops[state.index()] & after.bit() != 0 {
                    wins[rule] = true;
                    winners[state.index()].push(rule);
                    break;
                }
            }
        }
    }

    let mut found = unreachable_modes(lexer, &outline.machine, &winners);
    for rule in (0..spec.rules.len()).filter(|&rule| !wins[rule]) {
        let example = first_match[rule].map(|state| paths.word(state));
        meter.hold(FINDING_BYTES + example.as_ref().map_or(0, |word| 2 * size_of_val(&word[..])))?;
        let name = |rule: usize| format!("`{}`", spec.rule_name(rule));
        let (shown, more) = rivals[rule].split_at(rivals[rule].len().min(MOST_RIVALS));
        let names = list(
            shown.iter().map(|&rival| name(rival)).chain(more.first().map(|_| "others".to_owned())),
            "and",
        );
        let (reason, help) = match (&example, shown.len()) {
            (None, _) => ("it matches no token".to_owned(), "look for a contradiction in it, or remove it"),
            (_, 0) => ("a longer match always follows".to_owned(), "loosen its assertion, or remove it"),
            (_, 1) => (
                format!("{names} matches all that it does and comes first"),
                "move it above that rule, or remove it",
            ),
            _ => (
                format!("{names} together match all that it does and come first"),
                "move it above those rules, or remove it",
            ),
        };
        let label = example
            .as_ref()
            .map_or(String::new(), |word| format!("loses on {}, for example", lexer.quoted(word)));
        let warning = Diagnostic::warning(format!("the rule {} never wins: {reason}", name(rule)));
        let warning = warning.label(spec.rules[rule].pattern.span(), label).help(help);
        let diagnostic = shown
            .iter()
            .fold(warning, |warning, &rival| warning.label(spec.rules[rival].pattern.span(), "wins instead"));
        found.push(Found { code: Code::UnreachableRule, rule, example, diagnostic });
    }
    Ok(found)
}

fn add_rival(rivals: &mut Vec<usize>, rival: usize) {
    if let (Err(at), true) = (rivals.binary_search(&rival), rivals.len() <= MOST_RIVALS) {
        rivals.insert(at, rival);
    }
}

/// The machine with only the edges that leave a state without a match.
pub(super) fn without_matches(automata: &Automata, outline: &Machine) -> Machine {
    let mut machine = Machine { starts: outline.starts.clone(), ..Machine::default() };
    for state in outline.states() {
        let label = outline.label(state);
        let has_no_match =
            |edge: &&Edge| automata.winner(label, automata.context.neighbour(edge.class)).is_none();
        machine.push_state(label, outline.row(state).iter().filter(has_no_match).copied());
    }
    machine
}

/// For each state, the neighbours with which some input has no longer match than the one at that state.
fn last_matches(lexer: &Lexer, outline: &Outline) -> Vec<NeighbourSet> {
    let (automata, machine) = (&lexer.automata, &outline.machine);
    let invalid_byte = if lexer.spec.bytes { 0 } else { Neighbour::Other.bit() };
    let stops = |state: StateId| outline.stops[state.index()] | Neighbour::Edge.bit() | invalid_byte;
    let can_fail = without_matches(automata, machine).leads_to(|state| {
        let fails = |after: Neighbour| automata.winner(machine.label(state), after).is_none();
        Neighbour::ALL.into_iter().any(|after| stops(state) & after.bit() != 0 && fails(after))
    });
    let last = |state: StateId| {
        let failing = machine.row(state).iter().filter(|edge| can_fail[edge.to.index()]);
        failing.fold(stops(state), |all, edge| all | automata.context.neighbour(edge.class).bit())
    };
    machine.states().map(last).collect()
}

fn unreachable_modes(lexer: &Lexer, joint: &Machine, winners: &[Vec<usize>]) -> Vec<Found> {
    let spec = &lexer.spec;
    let (mut is_reached, mut is_seen) = (vec![false; spec.modes.len()], vec![false; joint.state_count()]);
    is_reached[0] = true;
    let mut pending = lexer.automata.starts(0).to_vec();
    while let Some(state) = pending.pop() {
        if std::mem::replace(&mut is_seen[state.index()], true) {
            continue;
        }
        pending.extend(joint.row(state).iter().map(|edge| edge.to));
        for &rule in &winners[state.index()] {
            if let ModeChange::Push(mode) | ModeChange::Switch(mode) = spec.rules[rule].change {
                is_reached[mode] = true;
                pending.extend(lexer.automata.starts(mode));
            }
        }
    }

    // Any of a mode's rules may allow it; the one that is most its own is named.
    let mut named = vec![None; spec.modes.len()];
    for (number, rule) in spec.rules.iter().enumerate() {
        let claim = (!rule.allowed.contains(&Code::UnreachableMode), rule.modes.len(), number);
        rule.modes
            .iter()
            .for_each(|&mode| named[mode] = Some(named[mode].map_or(claim, |best| claim.min(best))));
    }
    let finding = |mode: usize| {
        let (.., rule) = named[mode]?;
        let name = &spec.modes[mode];
        let diagnostic = Diagnostic::warning(format!("no rule leads to the mode `{name}`"))
            .label(spec.rules[rule].name_span.clone(), "a rule of that mode")
            .help(format!("add `push = \"{name}\"` or `switch = \"{name}\"` to a rule that can win"));
        Some(Found { code: Code::UnreachableMode, rule, example: None, diagnostic })
    };
    (0..spec.modes.len()).filter(|&mode| !is_reached[mode]).filter_map(finding).collect()
}
