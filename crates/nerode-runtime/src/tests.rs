//! The parts that need no lexer, against the standard library.

use crate::failures::States;
use crate::input::decode;

#[test]
fn decoding_agrees_with_the_standard_library() {
    let edges = [0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xFF];
    for first in 0x80..=0xFF {
        for number in 0..edges.len().pow(3) {
            let [b, c, d] = [1, 10, 100].map(|place| edges[number / place % 10]);
            for length in 1..=4 {
                let text = &[first, b, c, d][..length];
                let valid = text.utf8_chunks().next().unwrap().valid().chars().next();
                assert_eq!(decode(text), valid.map(|c| (u32::from(c), c.len_utf8())));
            }
        }
    }
}

#[test]
fn a_set_of_states_gives_back_what_it_was_given() {
    let (mut set, mut found) = (<[u32; 3]>::NONE, Vec::new());
    assert!(States::is_empty(&set));
    [64, 32, 95].into_iter().for_each(|state| set.insert(state));
    set.for_each(|state| found.push(state));
    assert_eq!(found, [32, 64, 95]);
    assert!(
        !States::is_empty(&set)
            && States::contains(&set, 95)
            && !States::contains(&set, 33)
    );
}
