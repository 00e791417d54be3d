//! Why a lexer does not get one of the fast style's engines.

use nerode_text::Diagnostic;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Obstacle {
    /// Direct code would have `count` of `what`.
    TooMuchCode { what: &'static str, count: usize, most: usize },
    /// The lanes' table has no room for the states that are furthest from the start.
    TooLargeForLanes,
    /// The lanes would leave every token to the ordinary scanner.
    NoPlainToken,
}

impl Obstacle {
    /// It is no finding: the tokens are right, so it must not fail a build that denies those.
    pub(crate) fn warning(self) -> Diagnostic {
        const FEWER_STATES: &str = "most states come from counted repeats, or from keywords that no rule for \
            names also matches: change those, or choose the style `table` to accept the speed";
        match self {
            Self::TooMuchCode { what, count, most } => Diagnostic::warning(format!(
                "this lexer reads tokens from tables, which is slower than direct code: \
                 it has {count} {what}, and direct code takes at most {most}"
            ))
            .help(FEWER_STATES),
            Self::TooLargeForLanes => Diagnostic::warning(
                "bulk scanning will read some or all tokens one by one: the automaton is too large for the lanes",
            )
            .help("they hold about 4,000 states, or 900 keywords: use fewer, or choose the style `table` to accept the speed"),
            Self::NoPlainToken => Diagnostic::warning(
                "bulk scanning will be no faster than reading token by token: \
                 every rule changes the mode or depends on its context",
            )
            .help("choose the style `table` to accept the speed"),
        }
    }
}
