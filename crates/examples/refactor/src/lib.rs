//! Regexes that were tidied, and the proofs that they mean what they did.

/// A number from 0 to 255, without leading zeros.
pub const OCTET: &str = "25[0-5]|(2[0-4]|1[0-9]|[1-9])?[0-9]";
/// A number in a text.
pub const NUMBER: &str = r"[0-9]+(?:\.[0-9]+)?";
/// A setting, with its key and its value as groups.
pub const SETTING: &str = "([a-z]+) *= *([^;]*)";

#[test]
fn it_accepts_the_same_strings() {
    nerode::assert_equiv("[0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]", OCTET);
}

#[test]
fn a_search_finds_the_same() {
    nerode::assert_same_matches(r"[0-9]+\.[0-9]+|[0-9]+", NUMBER);
}

#[test]
fn the_groups_are_the_same() {
    nerode::assert_same_captures("([a-z][a-z]*)(?: +)*=(?: +)*([^;]*)", SETTING);
}
