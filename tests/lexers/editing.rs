//! What an editor asks of the interpreter. The drivers ask generated code the same.

use fastrand::Rng;
use nerode::lexer::{Lexer, Token};

use super::reference::{Scope, random_case, random_input};
use crate::support::Folder;

const SPEC: &str = r"rules = [
  { name = 'Real', regex = '\d\.(?!\.\.)' }, { name = 'Digit', regex = '\d' }, { name = 'Dot', text = '.' },
  { name = 'Word', regex = '[a-z🌑]+' }, { name = 'Space', regex = '\s', skip = true }, { name = 'End', at_end = true },
]";
const TEXT: &str = "1... a🌑é\n🌑2.x";
/// The end, reach and column in UTF-16 of each token.
const EXPECTED: [[usize; 3]; 10] = [
    [1, 4, 1],
    [2, 2, 2],
    [3, 3, 3],
    [4, 4, 4],
    [10, 12, 6],
    [12, 12, 9],
    [17, 18, 1],
    [19, 20, 3],
    [20, 21, 5],
    [20, 21, 6],
];

#[test]
fn every_engine_reports_exact_reaches_and_columns_in_utf_16() {
    let lexer = Lexer::new(SPEC).unwrap();
    let (mut stream, mut found) = (lexer.stream(), Vec::new());
    stream.push(TEXT.as_bytes());
    stream.finish();
    while let Some((token, reach)) = stream.next_with_reach() {
        found.push([token.end, reach, stream.location_utf16(token).column]);
    }
    assert_eq!(found, EXPECTED);

    let rust = r#"mod a; fn main() {
        let text = std::env::args().nth(1).unwrap();
        let mut lexer = a::Lexer::new(&text);
        while let Some((token, reach)) = lexer.next_with_reach() {
            print!("{} {reach} {},", token.end, lexer.location_utf16(token).column);
        }
    }"#;
    let c = r#"#include <stdio.h>
        #include <string.h>
        #include "a.h"
        int main(int count, char **words) {
            const uint8_t *text = (const uint8_t *)words[count - 1];
            a_lexer lexer; a_token token; a_location first = { 1, 1 }; size_t reach; enum a_kind kind;
            a_init(&lexer, text, strlen(words[1]));
            while (a_next_with_reach(&lexer, &token, &reach)) {
                printf("%zu %zu %zu,", token.end, reach, a_locate_utf16(first, text, token.start).column);
            }
            if (a_kind_from_number(-1, &kind) || a_kind_from_number(a_KIND_COUNT, &kind)) return 1;
            return !a_kind_from_number(a_KIND_COUNT - 1, &kind) || kind != a_TOKEN_Error;
        }"#;
    let folder = Folder::new();
    for (name, text) in [("a.toml", SPEC), ("r.rs", rust), ("c.c", c)] {
        folder.write(name, text);
    }
    for name in ["a.rs", "a.c"] {
        folder.nerode(&["build", "a.toml", "-o", name]).expect(0);
    }
    folder.run("rustc", &["--edition=2024", "-Dwarnings", "r.rs"]).expect(0);
    folder.run("cc", &["-Wall", "-Werror", "-o", "c", "c.c", "a.c"]).expect(0);
    let expected: String =
        EXPECTED.iter().map(|[end, reach, column]| format!("{end} {reach} {column},")).collect();
    for program in ["r", "c"] {
        assert_eq!(folder.run(&folder.path(program), &[TEXT]).expect(0).stdout, expected);
    }
}

#[test]
fn a_token_stays_whatever_replaces_the_bytes_that_it_has_not_seen() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..150 {
        let lexer = random_case(&mut rng, Scope::Everything, 0).lexer;
        for round in 0..12 {
            let input = random_input(&mut rng, round % 4 == 0);
            let mut tokens = lexer.tokens(&input);
            loop {
                let (offset, state) = (input.len() - tokens.rest().len(), tokens.state());
                let Some((token, reach)) = tokens.next_with_reach() else { break };
                let first = offset.saturating_sub(lexer.look_behind_bytes());
                let before = if first > 0 { random_input(&mut rng, false) } else { Vec::new() };
                let after = if reach <= input.len() { random_input(&mut rng, false) } else { Vec::new() };
                let other = [&before, &input[first..reach.min(input.len())], &after].concat();
                let found = lexer.resume(&other, before.len() + offset - first, &state).next().unwrap();
                let parts = |token: Token, from: usize| (token.kind, token.start - from, token.end - from);
                assert_eq!(parts(found, before.len()), parts(token, first));
            }
        }
    }
}

#[test]
#[should_panic = "from another lexer"]
fn a_state_of_another_lexer_is_refused() {
    let nested = Lexer::new("rules = [{ name = 'A', text = 'a', push = 'main' }]").unwrap();
    Lexer::new(SPEC).unwrap().resume(b"", 0, &nested.tokens(b"").state());
}
