//! Compares two lexers on inputs, in every way that they can be read.

use std::fmt::Debug;

macro_rules! reader {
    ($name:ident, $logos:ident) => {
        fn $name<'s, T>(input: &'s T::Source) -> [Vec<String>; 3]
        where
            T: $logos::Logos<'s, Extras = ()> + Debug,
        {
            let read = |mut lexer: $logos::Lexer<'s, T>| {
                let mut items = Vec::new();
                while let Some(token) = lexer.next() {
                    items.push(format!("{token:?} {:?}", lexer.span()));
                }
                items.push(format!("{:?}", lexer.span()));
                items
            };
            let mut in_bulk = Vec::new();
            T::lexer(input).spanned().for_each(|item| in_bulk.push(format!("{item:?}")));
            [read(T::lexer(input)), in_bulk, read($logos::Lexer::new_partial(input))]
        }
    };
}

reader!(by_peer, peer);
reader!(by_ours, ours);

/// Returns how many items it has compared.
fn compare<'s, S: Debug + ?Sized + 's, P, O>(number: usize, has_assertions: bool, inputs: &[&'s S]) -> usize
where
    P: peer::Logos<'s, Extras = (), Source = S> + Debug,
    O: ours::Logos<'s, Extras = (), Source = S> + Debug,
{
    let mut count = 0;
    for input in inputs {
        let (expected, found) = (by_peer::<P>(input), by_ours::<O>(input));
        // At an assertion, logos may take the end of a partial input for the true end.
        let ways = if has_assertions { 2 } else { 3 };
        for (expected, found) in expected.iter().zip(&found).take(ways) {
            let first = expected.iter().zip(found).find(|pair| pair.0 != pair.1);
            assert!(expected == found, "enum {number}: {first:?} on {input:?}");
        }
        assert!(expected[0].starts_with(&found[2][..found[2].len() - 1]), "enum {number}: in part of {input:?}");
        count += expected[0].len();
    }
    count
}
