//! `∩`, which Thompson's construction does not have. Each is replaced by a regex for its result.

use nerode_automata::{Meter, Universe};

use super::tokens::{Fault, Mark, Token};

/// The tokens, with no `∩` left. It binds more tightly than union, and less than concatenation.
#[cfg(feature = "languages")]
pub(super) fn without_intersections(
    tokens: Vec<Token>,
    alphabet: Option<&Universe>,
    meter: &mut Meter,
) -> Result<Vec<Token>, Fault> {
    if !tokens.iter().any(|token| token.kind == Mark::Intersection) {
        return Ok(tokens);
    }
    // Where the last side of a union begins, in each open group.
    let (mut out, mut sides) = (Vec::<Token>::new(), vec![(0, false)]);
    for token in tokens.into_iter().map(Some).chain([None]) {
        let kind = token.as_ref().map(|token| token.kind);
        if matches!(kind, None | Some(Mark::Union | Mark::Close))
            && let Some((start, true)) = sides.pop()
        {
            let operands = out.split_off(start);
            out.extend(intersection(&operands, alphabet, meter)?);
        }
        match kind {
            Some(Mark::Open | Mark::Union) => sides.push((out.len() + 1, false)),
            Some(Mark::Intersection) => sides.last_mut().into_iter().for_each(|side| side.1 = true),
            _ => {}
        }
        out.extend(token);
    }
    Ok(out)
}

#[cfg(not(feature = "languages"))]
pub(super) fn without_intersections(
    tokens: Vec<Token>,
    _: Option<&Universe>,
    _: &mut Meter,
) -> Result<Vec<Token>, Fault> {
    Ok(tokens)
}

#[cfg(feature = "languages")]
fn intersection(
    operands: &[Token],
    alphabet: Option<&Universe>,
    meter: &mut Meter,
) -> Result<Vec<Token>, Fault> {
    use nerode_automata::Limit;
    use nerode_text::{Diagnostic, Error};

    use crate::{Regex, RegexOptions, Syntax, to_regex};

    /// Each gets this share of the steps, so that some dozens fit in a regex.
    const SHARES: u64 = 64;

    let span = operands[0].span.start..operands[operands.len() - 1].span.end;
    let steps = meter.limits().get(Limit::Steps) / SHARES;
    let (whole, limits) = (*meter.limits(), meter.limits().with(Limit::Steps, steps));
    let options = RegexOptions::default().syntax(Syntax::Textbook).limits(limits);
    let options = alphabet.cloned().into_iter().fold(options, RegexOptions::alphabet);
    let spelled = |token: &Token| match token.kind {
        Mark::Letter(letter) if letter.is_ascii_alphanumeric() => format!("·{letter}"),
        Mark::Letter(letter) => format!("\\{letter}"),
        Mark::Repeat(min, None) => ["*", "⁺"][min as usize].to_owned(),
        Mark::Repeat(times, _) => format!("^{{{times}}}"),
        Mark::Open => "(".to_owned(),
        Mark::Close => ")".to_owned(),
        Mark::Union | Mark::Intersection => "+".to_owned(),
        Mark::Empty => "ε".to_owned(),
        Mark::Nothing => "∅".to_owned(),
        Mark::Sigma => "Σ".to_owned(),
    };
    let fault = |error: Error| match error.diagnostics()[0].message() {
        _ if error.limit().is_some() => (
            whole
                .check(error.limit().unwrap_or(Limit::Steps), usize::MAX)
                .err()
                .map_or(error.diagnostics()[0].clone(), Diagnostic::from),
            span.clone(),
        ),
        message => (Diagnostic::error(message), span.clone()),
    };
    let mut result: Option<nerode_automata::Dfa> = None;
    for operand in operands.split(|token| token.kind == Mark::Intersection) {
        if operand.is_empty() {
            return Err((Diagnostic::error("`∩` needs a regex on both sides").help("add one"), span));
        }
        meter.spend(steps as usize / 4);
        meter.check(0, 0).map_err(|error| (error.into(), span.clone()))?;
        let text: String = operand.iter().map(spelled).collect();
        let dfa =
            Regex::with_options(&text, &options).and_then(|regex| regex.minimal_dfa()).map_err(fault)?;
        let both = result.map_or(Ok(dfa.clone()), |earlier| earlier.intersection(&dfa, &limits));
        result = Some(both.map_err(|error| fault(error.into()))?.minimize());
    }
    let nfa = result.expect("a list splits into at least one part").to_nfa();
    let text = to_regex(&nfa, Syntax::Textbook, &limits).map_err(fault)?;
    // The letters that the result has lost are still in the alphabet.
    let letters =
        nfa.alphabet().universe().symbols().iter().filter(|_| alphabet.is_none()).filter_map(char::from_u32);
    let is_read = |letter: &char| text.contains(*letter) && letter.is_alphanumeric();
    let lost: Vec<Mark> = letters.filter(|it| !is_read(it)).map(Mark::Letter).collect();
    let lost =
        [Mark::Union, Mark::Nothing].into_iter().filter(|_| !lost.is_empty()).chain(lost.iter().copied());
    let own = super::tokens::tokens(&text, meter).map_err(|(error, _)| (error, span.clone()))?;
    meter.spend(steps as usize);
    let kinds = [Mark::Open]
        .into_iter()
        .chain(own.into_iter().map(|token| token.kind))
        .chain(lost)
        .chain([Mark::Close]);
    Ok(kinds.map(|kind| Token { kind, span: span.clone() }).collect())
}
