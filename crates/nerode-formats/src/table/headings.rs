//! The symbol in a heading such as `δ(q,0)`, `Input 0` or `x = 0`.

use super::cells::Cell;
use crate::label::{EMPTY_MOVE, is_short};

/// The words that stand around a symbol. After the first four, even a word is taken for one.
const WORDS: &str = "input on δ delta inputs next state states for of with symbol read reading when if upon transition \
    transitions move moves edge char character letter bit is";

fn is_around(word: &str, count: usize) -> bool {
    WORDS.split_whitespace().take(count).any(|known| known.eq_ignore_ascii_case(word))
}

/// The symbol that a heading names.
pub(super) fn symbol(heading: &str) -> &str {
    if heading == "∈" {
        return EMPTY_MOVE;
    } else if heading.starts_with(['"', '[']) || is_short(heading) {
        return heading;
    }
    let is_name =
        |text: &str| text.trim().chars().all(|c| c.is_alphabetic() || c == ' ') && !text.trim().is_empty();
    if let Some((function, arguments)) = heading.strip_suffix(')').and_then(|rest| rest.split_once('('))
        && (function.trim().chars().count() == 1
            || function.split_whitespace().all(|word| is_around(word, usize::MAX)))
        && is_name(function)
    {
        return without_words(arguments.split_once(',').map_or(arguments, |it| it.1).trim());
    }
    match heading.split_once('=').filter(|it| is_name(it.0) && !it.1.trim().is_empty()) {
        Some((_, symbol)) => symbol.trim(),
        None => without_words(heading),
    }
}

fn without_words(heading: &str) -> &str {
    let (mut rest, mut is_sure) = (heading, false);
    while let Some((word, after)) = rest.split_once([' ', ':', '=']).filter(|it| is_around(it.0, usize::MAX))
    {
        is_sure = is_around(word, 4);
        rest = after.trim_start_matches([' ', '=', ':']);
    }
    while let Some((before, _)) =
        rest.rsplit_once([' ', '-']).filter(|it| is_around(it.1.trim_matches(['(', ')']), usize::MAX))
    {
        (rest, is_sure) = (before.trim_end(), false);
    }
    let is_word = is_sure && !rest.is_empty() && !rest.contains(' ') && !is_around(rest, usize::MAX);
    if is_word || rest.split(',').all(|piece| is_short(piece.trim())) { rest } else { heading }
}

/// Between spaces, `Input 0  Input 1` falls into cells. A symbol has one column, so what is repeated is none.
pub(super) fn drop_repeated_words(cells: &mut Vec<Cell<'_>>) {
    let count = |text: &str| cells.iter().filter(|cell| cell.text.eq_ignore_ascii_case(text)).count();
    let repeated: Vec<&str> = WORDS.split_whitespace().chain(["="]).filter(|word| count(word) > 1).collect();
    let is_repeated = |cell: &Cell<'_>| repeated.iter().any(|word| word.eq_ignore_ascii_case(&cell.text));
    let is_named = |at: usize| cells.get(at + 1).is_some_and(|next| next.text == "=" && is_repeated(next));
    let is_dropped: Vec<bool> = (0..cells.len()).map(|at| is_repeated(&cells[at]) || is_named(at)).collect();
    let mut is_dropped = is_dropped.into_iter();
    cells.retain(|_| is_dropped.next() == Some(false));
}
