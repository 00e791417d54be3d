//! Texts to put before and after a token, so that its assertions see all that they can tell apart.

use std::collections::VecDeque;

use nerode_automata::{Machine, Paths, StateId, Symbol};
use nerode_regex::Context;
use nerode_runtime::machine::Machine as _;

use crate::lower::Scanner;

/// The texts grow with the square of a look-ahead, so the rest of one that is longer than this is left out.
const LONGEST_AFTER: usize = 64;

/// For each of a context's `befores`, a shortest text that leads to it, unless that takes an invalid byte.
pub(super) fn texts_before(context: &Context) -> Vec<Option<Vec<Symbol>>> {
    let (befores, alphabet) = (context.befores(), context.kinds().alphabet());
    let mut valid = Machine::default();
    befores
        .states()
        .for_each(|state| valid.push_state(0, befores.row(state)[..alphabet.class_count()].iter().copied()));
    let (paths, mut texts) =
        (Paths::new(&valid, alphabet, &[StateId::default()]), vec![None; befores.state_count()]);
    paths.reached().iter().for_each(|&state| texts[state.index()] = Some(paths.word(state)));
    texts
}

/// Texts that take the rows of a state's look-ahead past the first through each of their entries. A row is done once.
pub(super) fn texts_after(scanner: &Scanner, state: StateId, is_done: &mut Vec<bool>) -> Vec<Vec<Symbol>> {
    let (shape, mut texts) = (&scanner.shape, Vec::new());
    let mut pending = VecDeque::from([(scanner.machine.label(state) as usize, Vec::new())]);
    while let Some((action, text)) = pending.pop_front().filter(|_| shape.look_ahead > 1) {
        let Some(row) = action.checked_sub(shape.last_action + 1) else { continue };
        if text.len() == LONGEST_AFTER {
            break;
        }
        is_done.resize(is_done.len().max(row + 1), false);
        if std::mem::replace(&mut is_done[row], true) {
            continue;
        }
        let mut is_seen = vec![false; shape.neighbours];
        for class in scanner.alphabet.classes() {
            let neighbour = scanner.neighbours[class.index()];
            if !std::mem::replace(&mut is_seen[neighbour], true) {
                let longer = [&text[..], &[scanner.alphabet.example(class)]].concat();
                texts.extend((!text.is_empty()).then(|| longer.clone()));
                pending.push_back((scanner.before(action, neighbour), longer));
            }
        }
    }
    texts
}
