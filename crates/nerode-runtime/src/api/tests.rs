//! The interface and the driver, on the sample.

use super::reader::Reader;
use super::stream::{BufferFull, Stream};
use super::TokenKind::*;
use super::*;

const TEXT: &str = "if é1 1..2 F  (/* a /* b */ */ x while\n#y 3.5 <<<< ?";

fn pieces(tokens: impl IntoIterator<Item = Token>) -> Vec<(TokenKind, &'static str)> {
    let piece = |token: Token| (token.kind, token.text(TEXT));
    tokens.into_iter().map(piece).collect()
}

#[test]
fn every_feature_gives_its_tokens() {
    let expected = [
        (If, "if"),
        (Name, "é1"),
        (Int, "1"),
        (Mark, "."),
        (Mark, "."),
        (Int, "2"),
        (Call, "F"),
        (Mark, "("),
        (Name, "x"),
        (Keyword, "while"),
        (Directive, "#y"),
        (Float, "3.5"),
        (Mark, "<"),
        (Mark, "<"),
        (Mark, "<"),
        (Mark, "<"),
        (Error, "?"),
    ];
    assert_eq!(pieces(Lexer::new(TEXT)), expected);
    let reader = Reader::new(TEXT.as_bytes());
    assert_eq!(pieces(reader.map(Result::unwrap)), expected);
}

#[test]
fn bulk_scanning_gives_the_iterator_s_tokens() {
    let (text, mut found) = (TEXT.repeat(500) + &"<".repeat(500), Vec::new());
    for_each_token(text.as_bytes(), |token| found.push(token));
    assert!(Lexer::new(&text).eq(found));
}

#[test]
fn a_state_holds_the_whole_stack_and_nothing_stale() {
    let text = "x /* /* */ a";
    let mut lexer = Lexer::new(text);
    assert_eq!(lexer.by_ref().last().map(Token::span), Some(12..12));
    let mut resumed = Lexer::resume(b"?? */ if", 3, lexer.state());
    assert_eq!(resumed.next().map(|token| token.kind), Some(If));
    assert_eq!(resumed.state(), LexerState::default());
    assert_eq!(Lexer::resume(b"", 9, lexer.state()).count(), 1);
    assert!(TOKEN_KINDS
        .iter()
        .all(|&kind| token_kind(kind as usize) == Some(kind)));
    assert_eq!(token_kind(TOKEN_KINDS.len()), None);
}

#[test]
fn the_stack_refuses_what_it_cannot_do() {
    let mut lexer = Lexer::new("");
    assert!(!lexer.pop_mode());
    assert!((0..4).all(|_| lexer.push_mode(Mode::Comment)));
    assert!(!lexer.push_mode(Mode::Main) && lexer.mode() == Mode::Comment);
    assert!((0..4).all(|_| lexer.pop_mode()) && lexer.mode() == Mode::Main);
}

#[test]
fn a_rust_stream_stops_where_its_offsets_would_wrap() {
    let (mut stream, mut end) = (Stream::new([0; 12]), usize::MAX - 41);
    stream.progress.offset = end;
    while stream.push(b"(((").is_ok() {
        while let Some(token) = stream.next_token() {
            assert_eq!(token.span(), end..end + 1);
            end += 1;
        }
    }
    assert!(end == usize::MAX && stream.is_out_of_offsets());
    assert_eq!(stream.push(b"("), Err(BufferFull));
    end -= stream.rebase();
    assert_eq!(stream.push(b"("), Ok(1));
    assert_eq!(stream.next_token().unwrap().span(), end..end + 1);

    let mut reader = Reader::new(&b"(((("[..]);
    reader.stream().progress.offset = usize::MAX - 2;
    let read: Vec<bool> = reader.take(3).map(|token| token.is_ok()).collect();
    assert_eq!(read, [true, true, false]);
}
