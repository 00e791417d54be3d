//! Lines and columns of bytes. Counting from the start for each of many diagnostics would take quadratic time.

use std::sync::OnceLock;

/// The bytes from one known place to the next. The index takes a sixty-fourth of the text's memory.
const STRIDE: usize = 1_024;

/// The line and column of every `STRIDE`th byte of a text, found when first needed.
#[derive(Debug, Default)]
pub(crate) struct LineIndex(OnceLock<Vec<(usize, usize)>>);

/// An index follows from its text, and so tells no two sources apart.
impl PartialEq for LineIndex {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for LineIndex {}

impl LineIndex {
    /// The line and the column in characters, both from 1. It must always be given the same text.
    pub(crate) fn of(&self, text: &str, offset: usize) -> (usize, usize) {
        let known = self.0.get_or_init(|| {
            let mut known = vec![(1, 1)];
            for end in (STRIDE..=text.len()).step_by(STRIDE) {
                known.push(advanced(known[known.len() - 1], text.as_bytes(), end - STRIDE, end));
            }
            known
        });
        advanced(known[offset / STRIDE], text.as_bytes(), offset - offset % STRIDE, offset)
    }
}

/// The place of the byte `to`, given that of the byte `from`.
fn advanced(place: (usize, usize), bytes: &[u8], from: usize, to: usize) -> (usize, usize) {
    (from..to).fold(place, |(line, column), at| match bytes[at] {
        // The carriage return has already ended this line.
        b'\n' if bytes[..at].ends_with(b"\r") => (line, column),
        b'\n' | b'\r' => (line + 1, 1),
        // The later bytes of a character.
        0x80..=0xBF => (line, column),
        _ => (line, column + 1),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_agree_with_counting_from_the_start() {
        let (text, index) = ("aé\r\n語\rb\n\nxy".repeat(STRIDE) + &"é".repeat(STRIDE), LineIndex::default());
        for offset in text.char_indices().map(|(at, _)| at).chain([text.len()]) {
            let before = text[..offset].replace("\r\n", "\n").replace('\r', "\n");
            let column = 1 + before.chars().rev().take_while(|&c| c != '\n').count();
            assert_eq!(index.of(&text, offset), (1 + before.matches('\n').count(), column), "{offset}");
        }
    }
}
