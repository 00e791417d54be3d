//! Prints an input and its tokens, for each enum.

use logos::Logos;

macro_rules! exported {
    ($name:ident, $is_text:tt) => {
        #[derive(Logos, Debug)]
        #[logos(export_dir = "out", utf8 = $is_text, subpattern letter = r"\p{L}", skip " +")]
        enum $name {
            #[regex("(?&letter)+")]
            Name,
            #[token("ask", ignore(case))]
            Ask,
            #[token(b"kiss", ignore(case))]
            Kiss,
            #[token("if", priority = 1)]
            Shadowed,
            #[regex("<.*?>")]
            Comment,
            #[regex(b"\xC2\xA7\\w*")]
            Section,
        }
    };
}

exported!(Text, true);
exported!(Bytes, false);

fn main() {
    let input = "if Aſk KISS Kiſs é <a> <é> §aé";
    println!("{input}");
    Text::lexer(input).spanned().for_each(|(token, span)| print!("{:?} {span:?};", token.unwrap()));
    println!("\n{input}");
    Bytes::lexer(input.as_bytes()).spanned().for_each(|(token, span)| print!("{:?} {span:?};", token.unwrap()));
}
