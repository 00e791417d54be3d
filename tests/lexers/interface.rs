//! What a parser writer calls: modes, consuming input, locations, matchers, and `lex`.

use nerode::lexer::{CodeOptions, Lexer};
use serde_json::{Value, json};

use super::engines::{fast, table};
use crate::support::{Folder, nerode, nerode_with_input};

const SPEC: &str = r#"
rules = [
  { name = "Space", regex = '\s+', skip = true },
  { name = "Here", text = "<<" },
  { name = "Word", regex = '\w+' },
  { name = "Open", text = "(", push = "inner_part" },
  { name = "Close", text = ")", modes = ["inner_part"], pop = true },
  { name = "Text", regex = '[^)]+', modes = ["inner_part"] },
]"#;

#[test]
fn a_caller_in_rust_can_steer_the_lexer() {
    let program = r#"
        include!("words.rs");
        fn main() {
            let input = "<<?! é\n é b (c) d";
            let mut lexer = Lexer::new(input);
            assert_eq!(lexer.next().unwrap().kind.to_string(), "Here");
            assert!(lexer.rest().starts_with(b"?!"));
            lexer.advance(2);
            let ahead = lexer.clone().nth(2).unwrap();
            assert_eq!((ahead.text(input), lexer.location(ahead), lexer.offset()), ("b", Location { line: 2, column: 4 }, 4));
            assert_eq!(lexer.nth(3).map(|token| token.kind), Some(TokenKind::Open));
            assert_eq!(lexer.mode(), Mode::InnerPart);
            assert!(lexer.pop_mode() && !lexer.pop_mode());
            assert_eq!(lexer.next().unwrap().kind, TokenKind::Word);
            lexer.set_mode(Mode::InnerPart);
            assert_eq!(lexer.next().unwrap().kind, TokenKind::Error);
            assert_eq!((0..100).filter(|_| lexer.push_mode(Mode::Main)).count(), 64);
            lexer.advance(usize::MAX);
            assert_eq!(lexer.next(), None);

            let mut stream = Stream::new([0; 8]);
            assert_eq!((stream.push(b"<<"), stream.next_token().map(|token| token.end)), (Ok(2), Some(2)));
            assert_eq!((stream.push(b"long_word"), stream.next_token()), (Ok(6), None));
            assert_eq!((stream.push(b"ord"), stream.next_token(), stream.push(b"d")), (Ok(2), None, Err(BufferFull)));
            stream.advance(5);
            stream.finish();
            assert_eq!((stream.rest().len(), stream.next_token().map(Token::span)), (3, Some(7..10)));
        }"#;
    for style in ["fast", "table"] {
        let folder = Folder::new();
        folder.write("words.toml", SPEC);
        folder.write("main.rs", program);
        folder.nerode(&["build", "words.toml", "--style", style, "-o", "words.rs"]).expect(0);
        folder.run("rustc", &["--edition=2024", "-Dwarnings", "main.rs"]).expect(0);
        folder.run(&folder.path("main"), &[]).expect(0);
    }
}

#[test]
fn a_caller_in_c_can_steer_the_lexer() {
    let program = r#"
        #include <assert.h>
        #include <string.h>
        #include "my-words.h"
        int main(void) {
            const uint8_t *input = (const uint8_t *)"<<?!\n\xC3\xA9 b (c";
            my_words_lexer lexer, copy;
            my_words_token token, rest[9];
            my_words_location first = { 1, 1 }, at;
            my_words_init(&lexer, input, 12);
            assert(my_words_next(&lexer, &token) && !strcmp(my_words_kind_name(token.kind), "Here"));
            my_words_advance(&lexer, 2);
            copy = lexer;
            assert(my_words_fill(&copy, rest, 9) == 4 && my_words_mode(&copy) == my_words_MODE_inner_part);
            at = my_words_locate(first, input, rest[1].start);
            assert(at.line == 2 && at.column == 3 && my_words_offset(&lexer) == 4);
            assert(my_words_set_mode(&lexer, my_words_MODE_inner_part) && !my_words_set_mode(&lexer, 2));
            assert(my_words_next(&lexer, &token) && token.kind == my_words_TOKEN_Text && token.end == 12);
            assert(!strcmp(my_words_kind_name(my_words_TOKEN_Error), "Error") && !my_words_kind_name(99));
            return my_words_next(&lexer, &token);
        }"#;
    let folder = Folder::new();
    folder.write("words.toml", SPEC);
    folder.write("main.c", program);
    folder.nerode(&["build", "words.toml", "-o", "my-words.c"]).expect(0);
    folder.run("cc", &["-std=c99", "-Wall", "-Werror", "-o", "main", "main.c", "my-words.c"]).expect(0);
    folder.run(&folder.path("main"), &[]).expect(0);
}

#[test]
fn a_caller_of_the_interpreter_can_steer_it() {
    let lexer = Lexer::new(SPEC).unwrap();
    let mut tokens = lexer.tokens(b"<<?! a)");
    tokens.next();
    tokens.advance(2);
    tokens.set_mode(1);
    assert_eq!((tokens.rest(), tokens.mode()), (&b" a)"[..], 1));
    assert_eq!(tokens.map(|token| lexer.kind_name(token.kind)).collect::<Vec<_>>(), ["Text", "Error"]);
}

#[test]
fn a_stream_holds_little_more_than_a_token() {
    let lexer = Lexer::new(SPEC).unwrap();
    let mut stream = lexer.stream();
    for _ in 0..10_000 {
        stream.push(b"some words (and text) ");
        while stream.next_token().is_some() {}
    }
    assert!(stream.buffered() < 100);
}

#[test]
fn a_lexer_carries_no_code_for_features_that_it_lacks() {
    let code = Lexer::new("input = 'bytes'\nrules = [{ name = 'Word', regex = '[a-z]+' }]")
        .unwrap()
        .to_rust(&CodeOptions::default());
    for absent in [
        "struct FailureSet",
        "struct ModeStack",
        "enum Mode",
        "mod context",
        "static NEIGHBOUR",
        "static THEN",
    ] {
        assert!(!code.contains(absent), "{absent}");
    }
    // The input and the position are all that it holds.
    let folder = Folder::new();
    folder.write("lib.rs", code + "const _: () = assert!(size_of::<Lexer<'_>>() == 3 * size_of::<usize>());");
    folder.run("rustc", &["--edition=2024", "--crate-type=lib", "--emit=metadata", "lib.rs"]).expect(0);
}

#[test]
fn large_classes_do_not_make_large_code() {
    // The lanes add a bounded number of rows for the bytes of longer characters.
    for (options, most) in [(table(), 50_000), (fast(), 125_000)] {
        let size = |class: &str| {
            Lexer::new(&format!("rules = [{{ name = 'A', regex = '{class}{{1,50}}' }}]"))
                .unwrap()
                .to_rust(&options)
                .len()
        };
        let (ascii, unicode) = (size("[a-z]"), size(r"\w"));
        assert!(unicode < ascii + most, "{ascii} {unicode}");
    }
}

#[test]
fn matchers_accept_their_language() {
    let (folder, regex) = (Folder::new(), r"\w+\b \p{Greek}?");
    folder.nerode(&["compile", regex, "-o", "m.rs"]).expect(0);
    folder.nerode(&["compile", regex, "-o", "m.c"]).expect(0);
    folder.write("r.rs", "mod m; fn main() { std::env::args().skip(1).for_each(|word| print!(\"{}\", u8::from(m::is_match(word)))); }");
    let c = "#include <stdio.h>\n#include <string.h>\n#include \"m.h\"\n\
        int main(int n, char **w) { while (--n) { w++; printf(\"%d\", m_is_match((const uint8_t *)*w, strlen(*w))); } }";
    folder.write("c.c", c);
    folder.run("rustc", &["--edition=2024", "-Dwarnings", "r.rs"]).expect(0);
    folder.run("cc", &["-Wall", "-Wextra", "-Werror", "-o", "c", "c.c", "m.c"]).expect(0);
    for program in ["r", "c"] {
        assert_eq!(folder.run(&folder.path(program), &["語a ", "a λ", "a b", "", "a λλ"]).stdout, "11000");
    }
}

#[test]
fn lex_counts_characters_and_shows_invalid_bytes() {
    let folder = Folder::new();
    let run =
        nerode_with_input(["lex", "--json", &folder.write("words.toml", SPEC)], b"a\n\xC3\xA9\xE8\xAA b")
            .expect(1);
    let tokens: Vec<Value> = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        tokens[3],
        json!({ "kind": "Error", "start": 5, "end": 6, "line": 2, "column": 3, "text": "\u{FFFD}" })
    );
    assert_eq!(
        tokens[4],
        json!({ "kind": "Word", "start": 7, "end": 8, "line": 2, "column": 5, "text": "b" })
    );
}

#[test]
fn lex_says_why_a_token_won() {
    insta::assert_snapshot!(
        nerode_with_input(["lex", "--why", "fixtures/specs/c.toml"], "ifs if 1.e@").expect(1).stdout
    );
}

#[test]
fn a_lexer_can_be_drawn() {
    insta::assert_snapshot!(
        nerode(["build", "--emit", "dot", &Folder::new().write("words.toml", SPEC)]).expect(0).stdout
    );
}
