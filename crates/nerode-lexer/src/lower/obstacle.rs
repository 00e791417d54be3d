//! Why a lexer does not get one of the fast style's engines.

use nerode_text::Diagnostic;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Obstacle {
    /// Direct code would have `count` of `what`.
    TooMuchCode { what: &'static str, count: usize, most: usize },
    /// The lanes' table would not fit a cache, or its numbers their sixteen bits.
    TooLargeForLanes,
    /// The lanes would leave every token to the ordinary scanner.
    NoPlainToken,
}

impl Obstacle {
    /// It is no finding: the tokens are right, so it must not fail a build that denies those.
    pub(crate) fn warning(self) -> Diagnostic {
        const FEWER_STATES: &str = "most states come from keywords or counted repeats: match keywords as \
            names and look them up afterwards, or choose the style `table` to accept the speed";
        const NO_LANES: &str = "bulk scanning will be no faster than reading token by token";
        match self {
            Self::TooMuchCode { what, count, most } => Diagnostic::warning(format!(
                "this lexer reads tokens from tables, which is slower than direct code: \
                 it has {count} {what}, and direct code takes at most {most}"
            ))
            .help(FEWER_STATES),
            Self::TooLargeForLanes => {
                Diagnostic::warning(format!("{NO_LANES}: the automaton is too large for the lanes"))
                    .help(FEWER_STATES)
            }
            Self::NoPlainToken => Diagnostic::warning(format!(
                "{NO_LANES}: every rule of the main mode changes the mode or depends on its context"
            ))
            .help("generate it as portable, which leaves out the lanes, to accept the speed"),
        }
    }
}
