//! The ways to write transitions in a line.

use super::tokens::{Item, Token, items};

/// Sources with their labels, and the targets that all of them have.
pub(super) struct Moves {
    pub(super) sources: Vec<(Item, String)>,
    pub(super) targets: Vec<Item>,
}

fn single(from: &Item, label: String, targets: &[Item]) -> Moves {
    Moves { sources: vec![(from.clone(), label)], targets: targets.to_vec() }
}

fn joined(labels: &[Item]) -> String {
    labels.iter().map(Item::text).collect::<Vec<_>>().join(",")
}

/// The tokens without a function's name, as in `δ(` and `d(`, and with the `on` of `p -> q on a` as a sign.
fn bare(line: &[Token]) -> Vec<Token> {
    let is_call = |at: usize| {
        line[at].word().is_some()
            && line.get(at + 1) == Some(&Token::Mark('('))
            && (at == 0 || !is_sign(&line[at - 1]) || starts_with_delta(&line[at..]))
    };
    let is_on =
        |at: usize| at == 3 && line[1] == Token::Arrow && line[at].word() == Some("on") && line.len() > 4;
    let is_joint =
        |at: usize| line[at].word() == Some("and") && line.get(at + 1).is_some_and(|_| is_call(at + 1));
    let is_or = |at: usize| {
        line[at].word() == Some("or") && at > 4 && at + 1 < line.len() && line[at - 1].word().is_some()
    };
    let kept = (0..line.len()).filter(|&at| !is_call(at) && !is_joint(at));
    kept.map(|at| {
        if is_on(at) {
            Token::Is(':')
        } else if is_or(at) {
            Token::Mark(',')
        } else {
            line[at].clone()
        }
    })
    .collect()
}

fn is_sign(token: &Token) -> bool {
    matches!(token, Token::Is(_) | Token::Arrow)
}

/// A line without what follows its last target: a remark, a label as in `p -> q (a)`, or `for all x in Σ`.
fn without_tail(line: &[Token]) -> Vec<Token> {
    let Some(sign) = line.iter().rposition(is_sign) else { return line.to_vec() };
    let is_tail = |token: &Token| {
        *token == Token::Mark('(')
            || token.word().is_some_and(|word| word == "for" || word.starts_with(['∀', '[']))
    };
    let Some(end) = (sign + 2..line.len()).find(|&at| is_tail(&line[at]) && line[at - 1] != Token::Mark(','))
    else {
        return line.to_vec();
    };
    let (mut kept, tail) = (line[..end].to_vec(), &line[end..]);
    let words: String = tail.iter().filter_map(Token::word).collect::<Vec<_>>().join(" ");
    if sign == 1 {
        let label = tail.iter().filter_map(Token::word).map(|word| {
            Token::Word(
                word.strip_prefix('[')
                    .filter(|it| it.chars().count() == 2)
                    .map_or(word, |it| it.trim_end_matches(']'))
                    .to_owned(),
            )
        });
        kept.extend([Token::Is(':')].into_iter().chain(label));
    } else if let Some((before, _)) = words.replace(" in ", "∈").replace(" ∈ ", "∈").split_once("∈Σ")
    {
        let variable = before.rsplit([' ', '∀']).next().unwrap_or_default();
        // Only the label is replaced, since a state may have the same name.
        let label = kept
            .iter()
            .rposition(|token| *token == Token::Mark(')'))
            .filter(|&at| at > 0 && kept[at - 1].word() == Some(variable));
        match label {
            Some(at) => kept[at - 1] = Token::Word("Σ".to_owned()),
            None => kept.clear(),
        }
    } else if tail[0] != Token::Mark('(') {
        kept.clear();
    }
    kept
}

/// Whether a line begins as `δ(` does.
pub(super) fn starts_with_delta(line: &[Token]) -> bool {
    line.get(1) == Some(&Token::Mark('(')) && matches!(line[0].word(), Some("δ" | "Δ" | "delta" | "Delta"))
}

/// The transitions of a line, if it has nothing else.
pub(super) fn parse(line: &[Token]) -> Option<Vec<Moves>> {
    // `p (start) q q` is a row of a table.
    if !line.iter().any(is_sign)
        && line.first() != Some(&Token::Mark('('))
        && line.contains(&Token::Mark('('))
    {
        return None;
    }
    let line = Some(bare(&without_tail(line))).filter(|line| !line.is_empty())?;
    // Several targets have commas between them, and other words are prose.
    let last = line.rsplit(is_sign).next().filter(|last| last.len() < line.len()).unwrap_or_default();
    if last.windows(2).any(|pair| pair.iter().all(|token| token.word().is_some()))
        && line.get(1) != Some(&Token::Arrow)
    {
        return None;
    }
    let first_sign = line.iter().find(|token| is_sign(token));
    let sides: Vec<Vec<Item>> = line.split(is_sign).map(items).collect();
    match (&sides[0][..], &sides[1..], first_sign) {
        // (p, a, q), (q, b, p)
        (triples, [], _)
            if triples.len() == 3 || (triples.len() % 3 == 0 && line.contains(&Token::Mark('('))) =>
        {
            Some(triples.chunks(3).map(|it| single(&it[0], it[1].text(), &it[2..])).collect())
        }
        // p -> q : a, b
        ([from], [targets, labels], Some(Token::Arrow)) if !targets.is_empty() && !labels.is_empty() => {
            Some(vec![single(from, joined(labels), targets)])
        }
        // p: a -> q, b -> p
        ([from], [labels, rest @ ..], Some(Token::Is(':'))) if !rest.is_empty() && !labels.is_empty() => {
            let mut label = joined(labels);
            let step = |(at, side): (usize, &Vec<Item>)| {
                let (targets, next) =
                    side.split_at(side.len().checked_sub(usize::from(at + 1 < rest.len()))?);
                (!targets.is_empty())
                    .then(|| single(from, std::mem::replace(&mut label, joined(next)), targets))
            };
            rest.iter().enumerate().map(step).collect()
        }
        // δ(p, a) = δ(q, a) = q, δ(p, b) = p; and p -a-> q
        ([from, labels @ ..], [rest @ .., last], _) if !labels.is_empty() => {
            let mut label = joined(labels);
            let is_drawn = label.len() > 1 && label.starts_with('-') && first_sign == Some(&Token::Arrow);
            if is_drawn {
                label = label.trim_start_matches('-').to_owned();
            } else if labels.len() > 1 {
                return None;
            }
            let (mut all, mut sources) = (Vec::new(), vec![(from.clone(), label)]);
            for side in rest {
                let [targets @ .., from, label] = &side[..] else { return None };
                if !targets.is_empty() {
                    all.push(Moves { sources: std::mem::take(&mut sources), targets: targets.to_vec() });
                }
                sources.push((from.clone(), label.text()));
            }
            all.push(Moves { sources, targets: last.clone() });
            (!last.is_empty()).then_some(all)
        }
        _ => None,
    }
}
