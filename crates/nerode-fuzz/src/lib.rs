//! What the targets share.

use nerode::{Error, Limit, Limits};

/// Small enough that reaching one is quick.
pub fn limits() -> Limits {
    let small = [
        (Limit::States, 200),
        (Limit::Steps, 150_000),
        (Limit::NfaStates, 200),
        (Limit::Memory, 1 << 20),
        (Limit::RegexSize, 2_000),
        (Limit::OutputSize, 1 << 14),
    ];
    small.into_iter().fold(Limits::default(), |limits, (limit, value)| limits.with(limit, value))
}

/// The value, or else nothing once the error has been rendered, which must not panic either.
pub fn or_render<T>(result: Result<T, impl Into<Error>>) -> Option<T> {
    result.map_err(|error| assert!(!error.into().to_string().is_empty())).ok()
}
