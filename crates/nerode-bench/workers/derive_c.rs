use logos::{Lexer, Logos, Skip};

fn integer<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<u64> {
    let digits = lex.slice().trim_end_matches(['u', 'U', 'l', 'L']);
    match digits.get(..2) {
        Some("0x" | "0X") => u64::from_str_radix(&digits[2..], 16).ok(),
        _ => digits.parse().ok(),
    }
}

fn new_line<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Skip {
    lex.extras += 1;
    Skip
}

#[derive(Logos)]
#[logos(extras = u64)]
#[logos(skip r"[ \t\r\f\v]+|\\\n")]
#[logos(skip("\n", new_line))]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
pub enum Token<'s> {
    // FIXED
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Identifier(&'s str),
    #[regex("(0[xX][0-9a-fA-F]+|[0-9]+)[uUlL]*", integer)]
    Integer(u64),
    #[regex(r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)[fFlL]?",
        |lex| lex.slice().trim_end_matches(['f', 'F', 'l', 'L']).parse().ok())]
    Real(f64),
    #[regex(r#""([^"\\\n]|\\(.|\n))*""#, |lex| &lex.slice()[1..lex.slice().len() - 1])]
    #[regex(r"'([^'\\\n]|\\.)+'", |lex| &lex.slice()[1..lex.slice().len() - 1])]
    Quoted(&'s str),
}

pub fn data(token: &Token<'_>) -> usize {
    match *token {
        Token::Identifier(text) | Token::Quoted(text) => text.len(),
        Token::Integer(value) => value as usize,
        Token::Real(value) => value.to_bits() as usize,
        _ => 0,
    }
}
