//! Trailing context, where flex's way to find the end of the token can surprise.

use nerode_automata::{Edge, Interner, LimitError, Machine, Meter, NO_LABEL, Paths, StateId, Universe};
use nerode_regex::{Context, TokenDfa};
use nerode_text::{Diagnostic, Span, quoted_word};

use crate::read::compiled;

/// A pair of states, in the table and in the search for an example.
const PAIR_BYTES: usize = 96;
/// In a pair: the context has not begun.
const NOT_BEGUN: u32 = u32::MAX;

/// What is known of a token and its context.
pub(crate) struct Surprises {
    /// Whether the token can be empty.
    pub(crate) may_be_empty: bool,
    /// A shortest text that is a token, and also a shorter token and the start of its context.
    pub(crate) overlap: Option<String>,
}

impl Surprises {
    /// Takes two regexes without references.
    pub(crate) fn of(
        regexes: [&str; 2],
        span: &Span,
        is_caseless: bool,
        meter: &mut Meter,
    ) -> Result<Self, Diagnostic> {
        let [token, tail] = regexes.map(|regex| compiled(regex, span, is_caseless, meter));
        let (token, tail) = (token?, tail?);
        let here = |error: LimitError| Diagnostic::from(error).at(span.clone());
        let mut context =
            Context::of_tokens(&Universe::bytes(), &[&token, &tail], meter).map_err(|it| here(it.0))?;
        let token = TokenDfa::all_matches(&token, &mut context, meter).map_err(here)?;
        let tail = TokenDfa::all_matches(&tail, &mut context, meter).map_err(here)?;
        let token = token.machine();
        let pairs = side_by_side(token, tail.machine(), meter).map_err(here)?;
        let paths = Paths::new(&pairs, context.alphabet(), &pairs.starts);
        let overlap = paths.reached().iter().find(|&&state| pairs.label(state) != NO_LABEL);
        Ok(Self {
            may_be_empty: token.label(token.starts[0]) != NO_LABEL,
            overlap: overlap.map(|&state| quoted_word(&paths.word(state), &Universe::bytes())),
        })
    }
}

/// The token's machine, beside which that of the context may begin wherever the token could end. It accepts where the
/// token could end again.
fn side_by_side(token: &Machine, tail: &Machine, meter: &mut Meter) -> Result<Machine, LimitError> {
    let (mut pairs, mut machine) = (Interner::default(), Machine::default());
    machine.starts.push(StateId::new(pairs.intern(&[token.starts[0].index() as u32, NOT_BEGUN])));
    while let Some(&[first, second]) =
        (machine.state_count() < pairs.len()).then(|| pairs.key(machine.state_count()))
    {
        let (state, mut edges) = (StateId::new(first as usize), Vec::new());
        let may_end = token.label(state) != NO_LABEL;
        let inside = if second == NOT_BEGUN {
            may_end.then(|| tail.starts[0])
        } else {
            Some(StateId::new(second as usize))
        };
        for edge in token.row(state) {
            let onward = inside.and_then(|inside| tail.next(inside, edge.class)).map(|to| to.index() as u32);
            for second in onward.into_iter().chain((second == NOT_BEGUN).then_some(NOT_BEGUN)) {
                edges.push(Edge::new(
                    edge.class,
                    StateId::new(pairs.intern(&[edge.to.index() as u32, second])),
                ));
            }
        }
        meter.spend(32 * edges.len());
        machine.push_state(if second == NOT_BEGUN { NO_LABEL } else { token.label(state) }, edges);
        meter.check(pairs.len(), machine.bytes() + PAIR_BYTES * pairs.len())?;
    }
    Ok(machine)
}
