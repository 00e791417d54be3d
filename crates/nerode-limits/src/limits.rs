//! What can be limited, the values in force, and the error for passing one.

use std::fmt;

/// Something that can be limited.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// The states of one DFA, or of one search.
    States,
    /// The bytes that one stage holds, as the stage itself counts them.
    Memory,
    /// The elementary steps of one stage. They stand for time, but do not depend on the machine's speed.
    Steps,
    /// The states of an NFA, after repeats and definitions are written out.
    NfaStates,
    /// The depth of groups, repeats and classes in a regex.
    Nesting,
    /// The bytes of a regex made from an automaton.
    RegexSize,
    /// The bytes of a spec, regex or automaton file. The input of a lexer has no limit.
    FileSize,
    /// The bytes of a result that is written.
    OutputSize,
    /// The states that Nerode lays out in a picture.
    PictureStates,
    /// The states of each machine in an explanation.
    ExplainStates,
}

impl Limit {
    const COUNT: usize = 10;

    /// The one home of the defaults. The command's help prints them, and a test holds the docs to that.
    fn default_value(self) -> u64 {
        match self {
            // Room for a DFA of 2^21 states, and not for one of 2^22.
            Self::States => 2_500_000,
            Self::Memory => 1 << 30,
            // At a few nanoseconds each, some seconds.
            Self::Steps => 1_200_000_000,
            Self::NfaStates => 20_000_000,
            Self::Nesting => 10_000,
            Self::RegexSize => 1_000_000,
            // Nobody reads a larger picture, or follows a longer story.
            Self::PictureStates => 300,
            Self::ExplainStates => 100,
            Self::FileSize | Self::OutputSize => 1 << 29,
        }
    }

    /// The short name, which follows `--max-` in the command's flag.
    pub fn name(self) -> &'static str {
        match self {
            Self::States => "states",
            Self::Memory => "memory",
            Self::Steps => "steps",
            Self::NfaStates => "nfa-states",
            Self::Nesting => "nesting",
            Self::RegexSize => "regex-size",
            Self::FileSize => "file-size",
            Self::OutputSize => "output-size",
            Self::PictureStates => "picture-states",
            Self::ExplainStates => "explain-states",
        }
    }

    fn unit(self) -> &'static str {
        match self {
            Self::States => "states",
            Self::Memory => "bytes of memory",
            Self::Steps => "steps of work",
            Self::NfaStates => "NFA states",
            Self::Nesting => "levels of nesting",
            Self::RegexSize => "bytes of regex",
            Self::FileSize => "bytes of input",
            Self::OutputSize => "bytes of output",
            Self::PictureStates => "states in a picture",
            Self::ExplainStates => "states in an explanation",
        }
    }
}

/// A value for every [`Limit`]. The defaults admit two million states and stop within seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limits {
    chosen: [Option<u64>; Limit::COUNT],
}

impl Limits {
    /// These limits with one of them changed.
    #[must_use]
    pub fn with(mut self, limit: Limit, value: u64) -> Self {
        self.chosen[limit as usize] = Some(value);
        self
    }

    /// The value in force. Unless it is set, the step limit grows with the state and memory limits.
    pub fn get(&self, limit: Limit) -> u64 {
        // Whoever allows more states or memory should not then be stopped by the time that they take.
        let growth = |limit: Limit| self.get(limit).div_ceil(limit.default_value()).max(1);
        let value = self.chosen[limit as usize].unwrap_or_else(|| match limit {
            Limit::Steps => {
                limit.default_value().saturating_mul(growth(Limit::States).max(growth(Limit::Memory)))
            }
            _ => limit.default_value(),
        });
        // IDs and row offsets are 32 bits wide, and the smallest item in a row has 4 bytes.
        match limit {
            Limit::States | Limit::NfaStates | Limit::Nesting => value.min(1 << 30),
            Limit::Memory => value.min(15 << 30),
            _ => value,
        }
    }

    /// Fails if `used` is past the limit.
    #[doc(hidden)]
    pub fn check(&self, limit: Limit, used: usize) -> Result<(), LimitError> {
        let value = self.get(limit);
        if used as u64 > value { Err(LimitError { limit, value }) } else { Ok(()) }
    }
}

/// A limit was reached, so there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LimitError {
    pub(crate) limit: Limit,
    pub(crate) value: u64,
}

impl LimitError {
    /// Which limit.
    pub fn limit(&self) -> Limit {
        self.limit
    }
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "this needs more than the limit of {} {}", self.value, self.limit.unit())
    }
}

impl std::error::Error for LimitError {}
