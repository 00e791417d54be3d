//! What the targets share.

use nerode::{Error, Limit, Limits, Regex, RegexOptions, Syntax};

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

/// Reads a regex in a dialect, and holds its automaton to backtracking. An input is a regex and words, one a line.
pub fn check_dialect(syntax: Syntax, text: &str) -> Option<()> {
    let (mut lines, limits) = (text.split('\n'), limits().with(Limit::Steps, 1_000_000));
    let options = RegexOptions::default().syntax(syntax).search(true).limits(limits);
    let regex = or_render(Regex::with_options(lines.next()?, &options))?;
    let nfa = or_render(regex.nfa())?;
    for word in lines.chain(["", "a"]) {
        let found = or_render(nerode_regex::first_match(&regex, word))?;
        assert_eq!(nfa.accepts(&regex.universe().read(word)), found.is_some(), "{word:?}");
    }
    // These confirm their own results, and take as long as many inputs.
    let targets =
        [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Go, Syntax::Regex, Syntax::Textbook];
    match targets.get(text.len() % 32) {
        Some(&target) => or_render(regex.translate(target)).map(drop),
        None if text.len() % 32 > 27 => or_render(regex.same_captures(&Regex::new("(a*)|b").ok()?)).map(drop),
        None => Some(()),
    }
}
