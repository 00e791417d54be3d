//! Both notations and the whole pipeline, against regex-automata. An input is a regex and words, one a line.
#![no_main]

use nerode::{Regex, RegexOptions, Syntax, to_regex};
use nerode_fuzz::{limits, or_render};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::ast::ErrorKind::UnsupportedLookAround;

fn check(text: &str) -> Option<()> {
    let mut lines = text.split('\n');
    let (pattern, options) = (lines.next()?, RegexOptions::default().limits(limits()));
    // The length chooses what an input runs, since all of it together would be slow.
    if text.len().is_multiple_of(4) {
        let textbook = Regex::with_options(pattern, &options.syntax(Syntax::Textbook));
        return or_render(textbook.and_then(|regex| regex.nfa())).map(drop);
    }
    let (ours, theirs) = (
        Regex::with_options(pattern, &options),
        regex_syntax::ParserBuilder::new().nest_limit(1_000).build().parse(pattern),
    );
    let is_limit = ours.as_ref().is_err_and(|error| error.limit().is_some());
    let looks_around =
        matches!(&theirs, Err(regex_syntax::Error::Parse(error)) if *error.kind() == UnsupportedLookAround);
    let is_atomic = theirs.is_err() && pattern.contains("(?>");
    assert!(is_limit || looks_around || is_atomic || ours.is_ok() == theirs.is_ok(), "{ours:?}\n{theirs:?}");
    let regex = or_render(ours)?;
    let (nfa, dfa) = (or_render(regex.nfa())?, or_render(regex.minimal_dfa())?);
    // It proves its result equal to the automaton. Spelling a large class takes as long as a hundred inputs.
    let has_large_class =
        nfa.alphabet().classes().any(|class| nfa.alphabet().symbols(class).ranges().len() > 8);
    if text.len() % if has_large_class { 64 } else { 4 } == 1 {
        return or_render(to_regex(&nfa, Syntax::Regex, &limits())).map(drop);
    }

    let reference = thompson::Compiler::new()
        .configure(thompson::Config::new().nfa_size_limit(Some(1 << 18)))
        .build_from_hir(&theirs.ok()?)
        .ok()?;
    let vm = PikeVM::builder()
        .configure(PikeVM::config().match_kind(MatchKind::All))
        .build_from_nfa(reference)
        .ok()?;
    let (universe, mut cache) = (regex.universe(), vm.create_cache());
    let own =
        [dfa.shortest_word(), dfa.longest_word()].into_iter().flatten().map(|word| universe.spell(&word));
    for word in lines.map(String::from).chain(own) {
        let expected = vm
            .find(&mut cache, Input::new(&word).anchored(Anchored::Yes))
            .is_some_and(|found| found.end() == word.len());
        assert_eq!(
            [dfa.accepts(&universe.read(&word)), nfa.accepts(&universe.read(&word))],
            [expected; 2],
            "{word:?}"
        );
    }
    Some(())
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check(text);
});
