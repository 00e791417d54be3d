//! A regex that was tidied, and the proof that it means what it did.

/// A number from 0 to 255, without leading zeros.
pub const OCTET: &str = "25[0-5]|(2[0-4]|1[0-9]|[1-9])?[0-9]";

#[test]
fn the_regex_is_unchanged() {
    nerode::assert_equiv("[0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]", OCTET);
}
