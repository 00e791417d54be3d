//! What logos gets wrong, refuses or lacks.

use logos::{Lexer, Logos, Skip};

#[test]
fn all_of_an_attribute_counts_and_a_closure_may_return_early() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip("x", ignore(case)))]
    enum Token {
        #[regex("a+", |lex| (lex.slice().len() + 1) * 10)]
        #[token("c", |lex| { lex.span().start } * 2)]
        #[regex("[0-9]+", |lex| Some(lex.slice().parse::<usize>().ok()? + 1))]
        #[token("b", ignore(case), |lex: &mut Lexer<'s, Token>| -> Result<usize, ()> { Ok(lex.span().end) })]
        Number(usize),
    }
    assert_eq!(Token::lexer("aa7BXc").collect::<Vec<_>>(), [30, 8, 4, 10].map(Token::Number).map(Ok));
}

#[test]
fn assertions_see_the_whole_input() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("(?m)^#", priority = 3)]
        Directive,
        #[regex(r"a\b", priority = 3)]
        Last,
        #[regex("b$", priority = 3)]
        End,
        #[regex("(?s).")]
        Other,
    }
    use Token::{Directive, End, Last, Other};
    assert_eq!(
        Token::lexer("##aéa\n#b").flatten().collect::<Vec<_>>(),
        [Directive, Other, Other, Other, Last, Other, Directive, End]
    );
    assert_eq!(Lexer::<Token>::new_partial("b").next(), None);
}

#[test]
fn a_bump_that_fails_changes_nothing() {
    #[derive(Logos)]
    enum Token {}
    let mut lexer = Token::lexer("aé");
    lexer.bump(1);
    for bytes in [1, 3, usize::MAX] {
        assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| lexer.bump(bytes))).is_err());
        assert_eq!(lexer.slice(), "a");
    }
}

/// A quadratic scanner would take hours on these.
#[test]
fn scans_that_run_far_and_fail_take_linear_time() {
    #[derive(Logos, Clone, Debug, PartialEq)]
    enum Token {
        #[regex("[ab]")]
        Short,
        #[regex("a+!")]
        // More states fail here than a lexer has room for without the heap.
        #[regex("(b{130})+!")]
        Long,
    }
    for (letter, count) in [("a", 2_000_000), ("b", 20_000)] {
        let text = letter.repeat(count) + "?" + &letter.repeat(130) + "!";
        let mut lexer = Token::lexer(&text);
        assert!(lexer.by_ref().take(count - 50).all(|token| token == Ok(Token::Short)));
        assert_eq!(lexer.clone().skip(50).collect::<Vec<_>>(), [Err(()), Ok(Token::Long)]);
    }
}

#[test]
fn bulk_scanning_starts_from_a_state_that_nothing_leads_to() {
    #[derive(Logos)]
    #[logos(utf8 = false)]
    enum Token {
        #[regex(b"(?s).")]
        Byte,
    }
    assert_eq!(Token::lexer(&[b'a'; 5000]).count(), 5000);
}

#[derive(Clone, Default)]
struct Includes<'s> {
    other: &'s str,
    lines: usize,
}

fn comment<'s>(lex: &mut Lexer<'s, Busy<'s>>) -> Skip {
    lex.bump(lex.remainder().find(']').map_or(0, |end| end + 1));
    Skip
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(extras = Includes<'s>, skip " +", skip("\n", |lex| lex.extras.lines += 1))]
enum Busy<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[regex(r#""[^"\n]*""#)]
    #[token("[", comment)]
    Text,
    #[token("...", |lex| lex.extras.lines)]
    Line(usize),
    #[token("@", |lex| *lex = Busy::lexer(lex.extras.other))]
    Include,
    #[regex("[;,(]")]
    Mark,
}

#[test]
fn bulk_scanning_gives_the_iterator_s_tokens_whatever_callbacks_do() {
    let mut rng = fastrand::Rng::with_seed(17);
    let (usual, rare) =
        (["ab", "é語", " ", "  ", ";", "(", "\n", "...", "\"a; é\""], ["\"", "..", "[", "]", "[\"]", "?"]);
    for round in 0..40 {
        let mut text = |pieces: usize| -> String {
            let piece = |_| {
                if rng.usize(..4 << (round % 10)) == 0 { rare[rng.usize(..6)] } else { usual[rng.usize(..9)] }
            };
            (0..pieces).map(piece).collect()
        };
        let (other, mut first) = (text(2000), text(500 * round));
        first += ["", "  ", "@ ab ab"][round % 3];
        let mut lexer = Busy::lexer_with_extras(&first, Includes { other: &other, lines: 0 }).spanned();
        lexer.next();
        let (mut one_by_one, mut in_bulk) = (Vec::new(), Vec::new());
        one_by_one.extend(lexer.clone());
        lexer.clone().for_each(|item| in_bulk.push(item));
        assert!(one_by_one == in_bulk, "round {round}");
        assert_eq!((*lexer).clone().count(), in_bulk.len());
    }
}
