use logos::Logos;

#[derive(Logos)]
#[allow(non_camel_case_types)]
#[logos(skip r"[ \t\r\n\f]+")]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip(r"--[^\n]*", allow_greedy = true))]
pub enum Token {
    // FIXED
    #[regex("[A-Za-z_][A-Za-z0-9_]*", priority = 1)]
    Identifier,
    #[regex(r#""([^"]|"")*""#)]
    Quoted,
    #[regex("'([^']|'')*'")]
    String,
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")]
    Number,
    #[regex(r"\\[^\n]*", allow_greedy = true)]
    Command,
}

pub fn data(_: &Token) -> usize {
    0
}
