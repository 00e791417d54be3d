//! Rules that never win, and modes that nothing leads to.

use nerode_automata::{LimitError, Machine, Meter, sort_by_rank};
use nerode_text::{Diagnostic, list};

use super::{Code, FINDING_BYTES, Found};
use crate::Lexer;
use crate::automata::contest::Contest;
use crate::spec::ModeChange;

/// The most rivals that a finding names and points at.
const MOST_RIVALS: usize = 8;

pub(super) fn check(lexer: &Lexer, meter: &mut Meter) -> Result<Vec<Found>, LimitError> {
    let (spec, mut contest) = (&lexer.spec, Contest::new(lexer, meter)?);
    let (winners, ends, mut wins) =
        (contest.winners(meter)?, spec.end_rules(), vec![false; spec.rules.len()]);
    winners.iter().flatten().chain(ends.iter().flatten()).for_each(|&rule| wins[rule] = true);

    let mut found = unreachable_modes(lexer, &contest.outline.machine, &winners);
    for rule in (0..spec.rules.len()).filter(|&rule| !wins[rule]) {
        let (example, mut rivals): (_, Vec<usize>) = match spec.rules[rule].at_end {
            true => {
                (Some(Vec::new()), spec.rules[rule].modes.iter().filter_map(|&mode| ends[mode]).collect())
            }
            false => (
                contest.nearest[rule].map(|state| contest.paths.word(state)),
                contest.losses[rule].iter().map(|loss| loss.0).collect(),
            ),
        };
        sort_by_rank(&mut rivals, |&rival| rival);
        rivals.dedup();
        meter.hold(FINDING_BYTES + example.as_ref().map_or(0, |word| 2 * size_of_val(&word[..])))?;
        let name = |rule: usize| format!("`{}`", spec.rule_name(rule));
        let (shown, more) = rivals.split_at(rivals.len().min(MOST_RIVALS));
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
