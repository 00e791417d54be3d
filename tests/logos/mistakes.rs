use logos::Logos;

#[derive(Logos)]
#[logos(extra = u8, utf8 = 1, skip = " ", source = [u8])]
#[logos(subpattern digit = "[0-9", subpattern letter = "[a-z]")]
pub enum Token {
    #[regex("[a-c]+x")]
    Left,
    #[regex("[c-e]+x")]
    Right,
    #[token("if")]
    If,
    #[regex("i[a-z]*", priority = 5)]
    Name,
    #[regex("(?&leter)+")]
    #[regex("(?&digit)+")]
    #[regex("-*")]
    #[regex("//.*")]
    #[regex("a(?=b)\x1B")]
    #[token(b"\xFF")]
    #[token('a')]
    #[token("q", priority = high, ignore(ascii_case), prority = 1)]
    Wrong,
    #[token("r")]
    Pair(u8, u8),
    #[error]
    Error,
}

#[derive(Logos)]
#[logos(type U = u8)]
pub enum Open<'a, 'b, T> {
    Both(&'a &'b T),
}

#[derive(Logos)]
pub struct Word;

pub fn count(text: &str) -> usize {
    Token::lexer(text).count()
}

#[derive(Logos)]
pub enum Large {
    #[regex("((a{1000}){1000}){1000}")]
    Repeat,
}
