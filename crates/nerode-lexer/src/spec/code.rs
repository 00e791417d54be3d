//! The names of the findings that a rule can allow.

/// A kind of `Finding`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    /// The rule wins on no input.
    UnreachableRule,
    /// No rule leads to the mode.
    UnreachableMode,
    /// The regex also matches the empty string, which is never a token.
    EmptyMatch,
    /// A delimited token can run on past its own closing delimiter.
    RunawayToken,
    /// In a lazy rule, an earlier alternative hides a longer one.
    HiddenAlternative,
    /// Trailing context has no bound, so lexing can be quadratic.
    SlowContext,
    /// A note: the rule loses some strings to an earlier one that also has others.
    PartlyShadowed,
    /// A note: the rule enters a mode that no rule leaves.
    ModeWithoutExit,
    /// A note: the rule has a named group, which captures nothing.
    IgnoredCapture,
}

impl Code {
    pub(crate) const ALL: [Self; 9] = [
        Self::UnreachableRule,
        Self::UnreachableMode,
        Self::EmptyMatch,
        Self::RunawayToken,
        Self::HiddenAlternative,
        Self::SlowContext,
        Self::PartlyShadowed,
        Self::ModeWithoutExit,
        Self::IgnoredCapture,
    ];

    /// The name in a spec's `allow`, such as `unreachable-rule`.
    pub fn name(self) -> &'static str {
        match self {
            Self::UnreachableRule => "unreachable-rule",
            Self::UnreachableMode => "unreachable-mode",
            Self::EmptyMatch => "empty-match",
            Self::RunawayToken => "runaway-token",
            Self::HiddenAlternative => "hidden-alternative",
            Self::SlowContext => "slow-context",
            Self::PartlyShadowed => "partly-shadowed",
            Self::ModeWithoutExit => "mode-without-exit",
            Self::IgnoredCapture => "ignored-capture",
        }
    }
}
