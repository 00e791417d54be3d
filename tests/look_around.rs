//! Look-around of any length, in regexes that stand for languages.

use fastrand::Rng;
use nerode::{Regex, RegexOptions};

use crate::support::nerode;
use crate::support::regexes::{all_strings, symbols};
use crate::support::trees::{Allowed, Tree};

#[test]
fn random_regexes_agree_with_a_naive_matcher() {
    let (mut rng, texts) = (Rng::with_seed(16), all_strings(&['a', 'b', '\n', 'é'], 4));
    for round in 0..400 {
        let tree = Tree::random(&mut rng, 4, Allowed { lazy: false, endless: true, endless_around: true });
        let (regex, search) = (tree.text(), round % 2 == 0);
        let dfa = Regex::with_options(&regex, &RegexOptions::default().search(search))
            .unwrap()
            .minimal_dfa()
            .unwrap();
        for text in &texts {
            let ends = |start: usize| tree.ends(text.as_bytes(), false, start);
            let expected = match search {
                true => (0..=text.len()).any(|start| text.is_char_boundary(start) && !ends(start).is_empty()),
                false => ends(0).contains(&text.len()),
            };
            assert_eq!(dfa.accepts(&symbols(text)), expected, "{regex} on {text:?}, search {search}");
        }
    }
}

#[test]
fn a_password_rule_has_a_state_for_each_length_and_set_of_sorts() {
    let regex = Regex::new("(?=.*[a-z])(?=.*[A-Z])(?=.*[0-9]).{5,}").unwrap();
    // Each set of missing sorts needs as many more characters as it has members, or one or two more.
    assert_eq!(regex.minimal_dfa().unwrap().live_states(), 8 * 3);
    nerode(["equiv", "(?!.*ab)[ab]*", "b*a*"]).expect(0);
    nerode(["equiv", "[ab]*(?<!a[ab]*)", "b*"]).expect(0);
}
