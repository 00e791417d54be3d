//! Specs through the checker, both generators and the interpreter, which reads the spec's own text.
#![no_main]

use nerode::Source;
use nerode::lexer::{CodeOptions, Lexer};
use nerode_fuzz::{limits, or_render};

fn check(data: &[u8]) -> Option<()> {
    let lexer = or_render(Lexer::from_source(&or_render(Source::decode("spec", data.to_vec()))?, &limits()))?;
    lexer.all_warnings().iter().for_each(|warning| drop(warning.to_string()));
    drop(or_render(lexer.notes()));
    assert!(lexer.to_rust(&CodeOptions::default()).contains("for_each_token"));
    or_render(lexer.to_c("p", &CodeOptions::default()))?;
    let (mut stream, mut streamed) = (lexer.stream(), Vec::new());
    for chunk in data.chunks(3) {
        stream.push(chunk);
        streamed.extend(std::iter::from_fn(|| stream.next_token()));
    }
    stream.finish();
    streamed.extend(std::iter::from_fn(|| stream.next_token()));
    assert!(lexer.tokens(data).eq(streamed));
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    check(data);
});
