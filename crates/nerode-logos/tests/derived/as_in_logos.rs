//! What holds for logos too.

use logos::{Filter, FilterResult, Lexer, Logos, Skip, Source, Span};

type Items<'s, T> = Vec<(Result<T, <T as Logos<'s>>::Error>, Span)>;

fn items<'s, T: Logos<'s, Extras: Default>>(source: &'s T::Source) -> Items<'s, T> {
    T::lexer(source).spanned().collect()
}

fn tokens<'s, T: Logos<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    T::lexer(source).collect()
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip " +")]
enum Plain {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    #[token("unless", ignore(case))]
    If,
    #[token("=")]
    Assign,
    #[token("===")]
    Same,
    #[token("<é>")]
    Tag,
    #[regex("'.*?'")]
    Quoted,
}

#[test]
fn the_longest_match_wins_and_then_the_priority() {
    use Plain::{Assign, If, Name, Quoted};
    assert_eq!(tokens::<Plain>("if iff UNLEſS =="), [Ok(If), Ok(Name), Ok(If), Ok(Assign), Ok(Assign)]);
    assert_eq!(items::<Plain>("'a' 'b'"), [(Ok(Quoted), 0..7)]);
}

#[test]
fn an_error_covers_what_could_have_begun_a_token() {
    let spans =
        |text| items::<Plain>(text).into_iter().map(|item| (item.0.is_ok(), item.1)).collect::<Vec<_>>();
    assert_eq!(spans("?語<éx"), [(false, 0..1), (false, 1..4), (false, 4..7), (true, 7..8)]);
    // The first byte of `è` is that of `é`, and that of `ж` is not.
    assert_eq!(spans("<è<ж'a"), [(false, 0..3), (false, 3..4), (false, 4..6), (false, 6..8)]);
}

#[test]
fn partial_input_stops_before_what_could_change() {
    for (text, count, stop) in
        [("if x", 1, 3), ("if ", 1, 2), ("a==", 1, 1), ("a===", 2, 4), ("?<", 1, 1), ("", 0, 0)]
    {
        let mut lexer = Lexer::<Plain>::new_partial(text).morph::<Plain>();
        assert_eq!((lexer.by_ref().count(), lexer.span()), (count, stop..stop), "{text}");
        assert_eq!((lexer.next(), lexer.remainder()), (None, &text[stop..]));
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Other,
    At(Span),
    Own(u8),
}

impl From<u8> for Fault {
    fn from(number: u8) -> Self {
        Self::Own(number)
    }
}

fn is_doubled(lex: &Lexer<'_, Called>) -> bool {
    lex.slice().len() == 2
}

fn checked<T>(lex: &Lexer<'_, Called>, value: T) -> Result<T, u8> {
    if is_doubled(lex) { Ok(value) } else { Err(7) }
}

fn filtered<T>(lex: &Lexer<'_, Called>, value: T) -> FilterResult<T, u8> {
    match lex.slice().len() {
        1 => FilterResult::Error(7),
        2 => FilterResult::Emit(value),
        _ => FilterResult::Skip,
    }
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = usize, error(Fault, callback = |lex| Fault::At(lex.span())))]
#[logos(skip(" ", |lex| lex.extras += 1))]
#[logos(skip("_+", |lex| checked(lex, ())))]
#[logos(skip("-+", |lex| checked(lex, Skip)))]
enum Called {
    #[regex("a+", is_doubled)]
    #[regex("b+", |lex| checked(lex, ()))]
    #[regex("c+", |lex| is_doubled(lex).then_some(()))]
    #[regex("d+", |lex| checked(lex, Skip))]
    #[regex("e+", |lex| filtered(lex, ()))]
    #[regex("f+", |lex| checked(lex, Called::Data(1)))]
    #[regex("g+", |lex| filtered(lex, Called::Data(2)))]
    #[regex("h+", |lex| if is_doubled(lex) { Filter::Emit(Called::Data(3)) } else { Filter::Skip })]
    #[token("i", |_| Called::Data(4))]
    #[token("j", logos::skip)]
    #[token("k", priority = 9, callback = |l| l.bump(1))]
    Unit,
    #[token("l", |_| lex.extras)]
    #[regex("m+", |lex| is_doubled(lex).then_some(5))]
    #[regex("n+", |lex| checked(lex, 6))]
    #[regex("o+", |lex| filtered(lex, 7))]
    #[regex("p+", |lex| if is_doubled(lex) { Filter::Emit(8) } else { Filter::Skip })]
    #[token("q", |_| (9))]
    Data(usize),
}

#[test]
fn every_type_that_a_callback_returns_has_its_meaning() {
    use Called::{Data, Unit};
    let (own, first) = (|| Err(Fault::Own(7)), || Err(Fault::At(0..1)));
    for (text, expected) in [
        ("a aa ?", vec![first(), Ok(Unit), Err(Fault::At(5..6))]),
        ("b bb", vec![own(), Ok(Unit)]),
        ("c cc", vec![first(), Ok(Unit)]),
        ("d dd _ __ - --", vec![own(), own(), own()]),
        ("e ee eee", vec![own(), Ok(Unit)]),
        ("f ff", vec![own(), Ok(Data(1))]),
        ("g gg ggg", vec![own(), Ok(Data(2))]),
        ("h hh i j k? l", vec![Ok(Data(3)), Ok(Data(4)), Ok(Unit), Ok(Data(5))]),
        ("m mm n nn", vec![first(), Ok(Data(5)), own(), Ok(Data(6))]),
        ("o oo ooo p pp q", vec![own(), Ok(Data(7)), Ok(Data(8)), Ok(Data(9))]),
    ] {
        assert_eq!(tokens::<Called>(text), expected, "{text}");
    }
}

#[test]
fn a_lexer_moves_between_enums_and_keeps_its_place() {
    let mut lexer = Called::lexer_with_extras("l if l é", 40);
    assert_eq!(lexer.next(), Some(Ok(Called::Data(40))));
    let mut plain = lexer.morph_default_extras::<Plain>().spanned();
    assert_eq!((plain.slice(), plain.clone().count()), ("l", 3));
    assert_eq!(plain.next(), Some((Ok(Plain::If), 2..4)));
    let mut lexer =
        (*plain).clone().morph_with_extras::<Called>(1).morph_map_extras::<Called, _>(|count| 10 * count);
    assert_eq!(lexer.next(), Some(Ok(Called::Data(11))));
    lexer.bump(1);
    assert_eq!((lexer.span(), lexer.remainder(), lexer.source()), (5..7, "é", "l if l é"));
    assert_eq!(format!("{lexer:?}"), r#"Lexer { source: "l if l é", extras: 11, .. }"#);
}

#[test]
#[should_panic(expected = "Invalid Lexer bump")]
fn a_bump_into_a_character_panics() {
    Plain::lexer("é").bump(1);
}

#[test]
fn bytes_have_their_own_patterns_and_errors() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(utf8 = false, subpattern high = b"[\xF0-\xFF]", subpattern greek = r"\p{Greek}")]
    enum Binary<'s> {
        #[regex(b"\x00(?&high)+")]
        High(&'s [u8]),
        #[regex(b"(?&greek)+")]
        Greek,
        #[token(b"k\xE9", ignore(case))]
        Latin,
    }
    let expected = [
        (Ok(Binary::High(b"\0\xFF")), 0..2),
        (Ok(Binary::Greek), 2..4),
        (Err(()), 4..5),
        (Ok(Binary::Latin), 5..7),
    ];
    assert_eq!(items::<Binary<'_>>(b"\0\xFF\xCE\xB1\xCEK\xE9"), expected);
}

#[test]
fn lifetimes_and_type_parameters_are_filled_in() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type S = Option<&str>, type N = u8, extras = &'s str)]
    enum Implicit<'a, S, N: Copy = u64>
    where
        S: Clone,
    {
        #[token("a", |lex| Some(Some(lex.slice())))]
        Text(S),
        #[token("b", |_| 1)]
        Number(N),
        #[token("c", |lex| lex.extras)]
        Extra(&'a str),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = 'b, extras = &'a str)]
    enum Chosen<'a, 'b> {
        #[token("a", |lex| (lex.extras))]
        Extra(&'a str),
        #[token("b")]
        Text(&'b str),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = none)]
    enum Apart<'s> {
        #[token("a", |_| "fixed")]
        Fixed(&'s str),
    }
    assert_eq!(
        Implicit::lexer("abc").flatten().collect::<Vec<_>>(),
        [Implicit::Text(Some("a")), Implicit::Number(1), Implicit::Extra("")]
    );
    assert_eq!(tokens::<Chosen<'_, '_>>("ab"), [Ok(Chosen::Extra("")), Ok(Chosen::Text("b"))]);
    let outliving: Option<Result<Apart<'static>, ()>> = Apart::lexer(&String::from("a")).next();
    assert_eq!(outliving, Some(Ok(Apart::Fixed("fixed"))));
}

#[test]
fn the_names_around_an_enum_do_not_reach_its_scanner() {
    mod renamed {
        pub(super) use logos as inner;
    }
    macro_rules! lexer {
        ($(#[$setting:meta])* $visibility:vis enum $name:ident { $($variant:ident = $text:literal $(=> $callback:path)?),* }) => {
            #[derive(Logos, Debug, PartialEq)]
            $(#[$setting])*
            $visibility enum $name { $(#[regex($text $(, $callback)?)] $variant),* }
        };
    }
    fn run(_: &mut Lexer<'_, Spec>) -> bool {
        false
    }
    lexer! {
        #[logos(crate = renamed::inner)]
        pub(crate) enum Spec { Table = "a+", Match = "b" => run, Error = "c", Extras = "d", Source = "e", Größe = "f" }
    }
    assert_eq!(tokens::<Spec>("aabcdef").iter().flatten().count(), 5);
}

#[test]
#[allow(non_camel_case_types, non_upper_case_globals, dead_code)]
fn the_macro_s_own_names_are_out_of_the_way() {
    const lexer: u8 = 0;
    const visit: u8 = 0;
    trait Own {
        fn item() -> u8 {
            1
        }
    }
    impl Own for Token {}
    fn anything(_: impl Iterator) {}
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " " priority = 3)]
    enum Token {
        #[token("a", anything)]
        Scanner,
        #[token("b", |_| Token::item())]
        r#gen(u8),
    }
    assert_eq!(tokens::<Token>("a b"), [Ok(Token::Scanner), Ok(Token::r#gen(1))]);
}

#[test]
fn a_source_reads_and_slices_within_its_bounds() {
    let text = Box::<str>::from("aé語");
    assert_eq!(
        (text.read(0), text.read::<&[u8; 2]>(1), text.read::<&[u8; 2]>(5)),
        (Some(b'a'), Some(b"\xC3\xA9"), None)
    );
    assert_eq!((Source::slice(&text, 1..3), Source::slice(&text, 1..2)), (Some("é"), None));
    assert_eq!(
        [0, 2, 4, 6].map(|at| (text.is_boundary(at), text.find_boundary(at))),
        [(true, 0), (false, 3), (false, 6), (true, 6)]
    );
    assert_eq!([1, 2].map(|at| b"a"[..].is_boundary(at)), [true, false]);
}

#[test]
fn the_trait_can_be_written_by_hand() {
    #[derive(Debug, PartialEq)]
    struct Letter;
    impl<'s> Logos<'s> for Letter {
        type Extras = ();
        type Source = str;
        type Error = ();

        fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
            logos::internal::LexerInternal::trivia(lexer);
            lexer.bump(lexer.remainder().chars().next()?.len_utf8());
            Some(Ok(Self))
        }
    }
    assert_eq!(items::<Letter>("aé"), [(Ok(Letter), 0..1), (Ok(Letter), 1..3)]);
    assert_eq!(Letter::lexer("aé").count(), 2);
}
