use std::hash::{Hash, Hasher};

use crate::digest::Digest;

include!("lexer.rs");

/// Keeps the number that a discriminant hashes as.
struct Number(usize);

impl Hasher for Number {
    fn write_isize(&mut self, number: isize) {
        self.0 = number as usize;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("a discriminant is an isize");
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}

pub fn prepare_piece(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).expect("UTF-8 input")
}

#[inline(never)]
pub fn digest_tokens(text: &str, mut digest: Digest) -> Digest {
    let mut add = |(token, span): (Result<Token, ()>, logos::Span)| {
        let mut kind = Number(usize::MAX);
        if let Ok(token) = &token {
            std::mem::discriminant(token).hash(&mut kind);
            kind.0 += data(token);
        }
        digest.add(kind.0, span.start, span.end);
    };
    // LOOP
    digest
}
