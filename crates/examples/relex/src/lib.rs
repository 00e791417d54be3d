//! A text with its tokens. After an edit, only the tokens that it can have changed are read again.

use std::ops::Range;

pub mod script {
    include!(concat!(env!("OUT_DIR"), "/script.rs"));
}

use script::{LOOK_BEHIND_BYTES, Lexer, LexerState, Token};

/// A token, with what it takes to read it again and to know when that is needed.
#[derive(Clone, Copy, Debug)]
struct Entry {
    token: Token,
    /// Where the token before it ends.
    from: usize,
    state: LexerState,
    reach: usize,
}

#[derive(Debug)]
pub struct Document {
    text: String,
    /// Never empty, because every mode has a token at the end.
    entries: Vec<Entry>,
}

/// The entries from a place in a text.
fn read(text: &str, mut from: usize, state: LexerState) -> impl Iterator<Item = Entry> {
    let mut lexer = Lexer::resume(text.as_bytes(), from, state);
    std::iter::from_fn(move || {
        let state = lexer.state();
        let (token, reach) = lexer.next_with_reach()?;
        Some(Entry { token, from: std::mem::replace(&mut from, token.end), state, reach })
    })
}

impl Document {
    pub fn new(text: String) -> Self {
        Self { entries: read(&text, 0, LexerState::default()).collect(), text }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn tokens(&self) -> impl Iterator<Item = Token> {
        self.entries.iter().map(|entry| entry.token)
    }

    /// Replaces some bytes, and returns the numbers of the tokens that are new.
    pub fn edit(&mut self, bytes: Range<usize>, replacement: &str) -> Range<usize> {
        self.text.replace_range(bytes.clone(), replacement);
        let first = self.entries.iter().take_while(|entry| entry.reach <= bytes.start).count();
        let Entry { from, state, .. } = self.entries[first];

        // Tokens that cannot see the edit behind them only move.
        let moved = |offset: usize| offset - bytes.len() + replacement.len();
        let is_clear = |entry: &Entry| entry.from >= bytes.end + LOOK_BEHIND_BYTES;
        let mut later = self.entries.split_off(first).into_iter().skip(1).filter(is_clear).peekable();
        let mut is_in_step = false;
        for entry in read(&self.text, from, state) {
            while later.next_if(|old| moved(old.from) < entry.from).is_some() {}
            is_in_step =
                later.peek().is_some_and(|old| (moved(old.from), old.state) == (entry.from, entry.state));
            if is_in_step {
                break;
            }
            self.entries.push(entry);
        }
        let fresh = first..self.entries.len();
        self.entries.extend(later.take_while(|_| is_in_step).map(|Entry { token, from, state, reach }| {
            let token = Token { start: moved(token.start), end: moved(token.end), ..token };
            Entry { token, from: moved(from), state, reach: moved(reach) }
        }));
        fresh
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_edits_leave_the_tokens_of_lexing_from_scratch() {
        let pieces: Vec<&str> =
            "if|let|x|i|f|1|.|..|/*|*/|*|/|\"| |  |\n|?|é|🌑|\u{FEFF}|;".split('|').collect();
        for seed in 0..300 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let mut document = Document::new(String::new());
            for _ in 0..60 {
                let text = document.text();
                let places: Vec<usize> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
                let start = rng.usize(..places.len());
                let end = (start + rng.usize(..4)).min(places.len() - 1);
                let replacement: String =
                    (0..rng.usize(..5)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
                document.edit(places[start]..places[end], &replacement);
                assert!(
                    document.tokens().eq(Lexer::new(document.text())),
                    "seed {seed}: {:?}",
                    document.text()
                );
            }
        }
    }

    #[test]
    fn an_edit_reads_only_what_it_changes() {
        let line = "let a = 1.5; /* b */\n";
        let (mut document, at) = (Document::new(line.repeat(1000)), 500 * line.len());
        assert!(document.edit(at + 4..at + 5, "while").len() <= 4);
        // A comment that is opened changes all that follows, and nothing before.
        let before = document.tokens().take_while(|token| token.end < at).count();
        assert_eq!(document.edit(at..at, "/*"), before..document.tokens().count());
    }
}
