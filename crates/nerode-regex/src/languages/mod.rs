//! What is said about a regex, and the way back to one. Generating a lexer needs none of it.

mod intent;
mod language;
mod matches;
mod pieces;
mod synthesis;

pub use intent::{cause_of_emptiness, follows_unicode, has_assertions, textbook_difference, textbook_hint};
pub use language::{Answer, Language, assert_equiv};
pub use matches::{
    Found, MatchAnswer, MatchDifference, assert_same_captures, assert_same_matches, first_match,
    match_difference,
};
pub(crate) use matches::{as_read_by, finds_its_strings_whole};
pub use pieces::{Piece, PieceKind, depends_on_order, reads_halves, thompson_pieces, thompson_size};
pub(crate) use synthesis::effort;
pub use synthesis::{has_word_within_word, to_regex};
