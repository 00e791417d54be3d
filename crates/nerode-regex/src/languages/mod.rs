//! What is said about a regex, and the way back to one. Generating a lexer needs none of it.

mod intent;
mod pieces;
mod synthesis;

pub use pieces::{Piece, PieceKind};
pub use synthesis::to_regex;
