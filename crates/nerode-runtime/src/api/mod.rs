//! The interface of generated code, around a sample of what the generator writes.
//!
//! `sample/spec.toml` uses every feature. A test of the generator keeps the files beside it
//! fresh.

#![allow(dead_code)]

mod editing;
mod lexer;
mod matcher;
mod mode_access;
mod reader;
#[path = "../../sample/scanner.rs"]
#[allow(unsafe_code, unused_mut, clippy::needless_return)]
mod scanner;
#[allow(clippy::unnecessary_cast)]
mod self_test;
mod stack_access;
mod stream;
#[path = "../../sample/tables.rs"]
#[rustfmt::skip]
mod tables;
mod tests;
mod token;

use self::editing::*;
use self::lexer::*;
use self::token::*;
use crate::*;

include!("../../sample/kinds.rs");

/// One case for the self-test, as the generator would write it.
mod cases {
    use super::{Lexer, TokenKind};

    pub static TEST_CASES: [u8; 4] = [0, 0, 4, 1];
    pub static TEST_INPUTS: [u8; 4] = *b" if ";
    pub static TEST_TOKENS: [u8; 3] = [TokenKind::If as u8, 1, 3];

    pub fn lexer_in(mode: usize, input: &[u8]) -> Lexer<'_> {
        let mut lexer = Lexer::from_bytes(input);
        lexer.set_mode(super::tables::MODES[mode]);
        lexer
    }
}
