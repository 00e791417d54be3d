//! Languages written as powers of letters: `aⁿbⁿ`, `0^n 1^(2n)`, `a^n b^m c^n`.

use nerode_text::{Diagnostic, Error, on_the_line, quoted};

use super::families::NAMES;
use super::{Family, PREFIXES};

/// With more, the words of the table would not fit a line.
const MOST_BLOCKS: usize = 6;

/// A letter, `factor × variable + offset` times over.
#[derive(Clone, Copy)]
struct Block {
    letter: char,
    variable: Option<char>,
    factor: usize,
    offset: usize,
}

/// An exponent such as `n`, `2n`, `n+1` or `3`, with single digits.
fn block(letter: char, exponent: &str) -> Option<Block> {
    let digit = |digit: char| digit.to_digit(10).map(|digit| digit as usize);
    let (term, offset) = exponent
        .split_once('+')
        .map_or((exponent, Some(0)), |it| (it.0, it.1.parse().ok().filter(|&it| it < 10)));
    let (variable, factor, offset) = match term.chars().collect::<Vec<_>>()[..] {
        [only] if only.is_ascii_digit() => (None, 0, digit(only)? + offset?),
        [variable] => (Some(variable), 1, offset?),
        [factor, variable] => (Some(variable), digit(factor)?, offset?),
        _ => return None,
    };
    (variable.is_none_or(|it| it.is_ascii_lowercase() && factor > 0) && factor + offset > 0)
        .then_some(Block { letter, variable, factor, offset })
}

fn blocks(text: &str) -> Option<Vec<Block>> {
    let is_raised = |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵐᵏⁱʲ".contains(c);
    // `anbn` is `a^n b^n`.
    let is_bare = !text.contains('^') && !text.contains(is_raised);
    let (mut rest, mut blocks) = (text.trim(), Vec::new());
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        let raised = rest.len() - rest.trim_start_matches(is_raised).len();
        let (exponent, after) = match rest.strip_prefix('^') {
            Some(group) if group.starts_with(['(', '{']) => group[1..].split_once([')', '}'])?,
            Some(bare)
                if bare.starts_with(|c: char| c.is_ascii_digit())
                    && bare[1..].starts_with(['n', 'm', 'k']) =>
            {
                bare.split_at(2)
            }
            Some(bare) => bare.split_at_checked(1)?,
            None if raised > 0 => rest.split_at(raised),
            None if is_bare && rest.starts_with(['n', 'm']) => rest.split_at(1),
            None => ("1", rest),
        };
        blocks.push(block(letter, &on_the_line(exponent).replace(' ', ""))?);
        if blocks.len() > MOST_BLOCKS || !(letter.is_alphanumeric() || "#$".contains(letter)) {
            return None;
        }
        rest = after.trim_start();
    }
    Some(blocks)
}

/// Whether the blocks from the first on can read a word, with variables from 0 up.
fn contains(blocks: &[Block], word: &str) -> bool {
    let mut pending = vec![(0, word, Vec::<(char, usize)>::new())];
    while let Some((at, rest, values)) = pending.pop() {
        let Some(block) = blocks.get(at) else {
            if rest.is_empty() {
                return true;
            }
            continue;
        };
        let run = rest.chars().take_while(|&letter| letter == block.letter).count();
        let known = block.variable.map_or(Some(0), |own| values.iter().find(|it| it.0 == own).map(|it| it.1));
        for value in known.map_or(0..=run, |value| value..=value) {
            let length = block.factor * value + block.offset;
            if length <= run {
                let values = values.iter().copied().chain(block.variable.map(|own| (own, value))).collect();
                pending.push((at + 1, &rest[length * block.letter.len_utf8()..], values));
            }
        }
    }
    false
}

pub(super) fn family(text: &str) -> Result<Family, Error> {
    let pattern = text.trim().trim_start_matches('{').split([':', '|', ',']).next().unwrap_or_default();
    let Some(blocks) = blocks(pattern).filter(|blocks| blocks.iter().any(|block| block.variable.is_some()))
    else {
        let error = Diagnostic::error(format!("{} is no language that this topic knows", quoted(text)));
        return Err(error
            .help(format!("write powers of letters, as in `a^n b^n` or `a^n b^m c^(2n)`, or name {NAMES}"))
            .help("the language of a regex or an automaton is regular; `explain classes` shows its classes")
            .into());
    };
    if pattern.len() + 1 < text.trim().len()
        && !["n≥0}", "n>=0}"].iter().any(|it| text.replace(' ', "").ends_with(it))
    {
        let error = Diagnostic::error("every exponent counts from 0, and there are no other conditions");
        return Err(error.help("for n ≥ 1, write `a^(n+1) b^(n+1)`").into());
    } else if blocks.windows(2).any(|pair| pair[0].letter == pair[1].letter) {
        let error = Diagnostic::error("two powers of one letter stand side by side");
        return Err(error.help("this topic needs other letters between them; `a^n a^n` is `a^(2n)`").into());
    }
    let repeats = |at: &usize| {
        blocks[*at].variable.is_some()
            && blocks[at + 1..].iter().any(|it| it.variable == blocks[*at].variable)
    };
    let Some(first) = (0..blocks.len()).find(repeats) else {
        let error = Diagnostic::error("no exponent is used twice, so this language is regular");
        return Err(error.help("write it as a regex, and `explain classes` shows its classes").into());
    };
    let variable = blocks[first].variable;
    let spell = |part: &[Block], value: usize| {
        let length =
            |block: &Block| block.factor * if block.variable == variable { value } else { 1 } + block.offset;
        part.iter().map(|block| block.letter.to_string().repeat(length(block))).collect::<String>()
    };
    let (name, letter) = (String::from_iter(variable), blocks[first].letter);
    let others = if blocks.iter().any(|it| it.variable.is_some() && it.variable != variable) {
        ", with 1 for the other variables"
    } else {
        ""
    };
    Ok(Family {
        description: format!("the words {}, for all exponents from 0 up", pattern.trim()),
        prefixes: (1..=PREFIXES).map(|value| spell(&blocks[..=first], value)).collect(),
        suffixes: (1..=PREFIXES).map(|value| spell(&blocks[first + 1..], value)).collect(),
        proof: Some(format!(
            "For each i ≥ 1, take the word with {name} = i{others}, and cut it after the first run that depends on {name}, of {letter}'s. For i ≠ j, the rest of word i completes prefix i. After prefix j it gives a word whose runs disagree: that run says {name} = j, and a later one says {name} = i."
        )),
        contains: Box::new(move |word| contains(&blocks, word)),
    })
}
