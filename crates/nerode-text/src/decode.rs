//! From the bytes of a file to its text.

use nerode_automata::{Limit, Limits};

use crate::{Diagnostic, Error, Source};

/// What the bytes 0x80 to 0x9F mean in Windows-1252. All others are as in Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// The bytes that are looked at to tell UTF-16 without a byte-order mark.
const SAMPLE: usize = 512;

impl Source {
    /// Decodes a file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
    pub fn decode(name: impl Into<String>, bytes: Vec<u8>) -> Result<Self, Error> {
        decode_within(name, bytes, &Limits::default().with(Limit::Memory, u64::MAX))
    }

    /// A warning if the encoding was a guess, since another code page would give other characters.
    pub fn encoding_warning(&self) -> Option<Diagnostic> {
        let (at, character) =
            self.is_guessed().then(|| self.text().char_indices().find(|(_, c)| !c.is_ascii()))??;
        let warning = Diagnostic::warning("the file is not UTF-8, so it is read as Windows-1252");
        Some(
            warning
                .at(at..at + character.len_utf8())
                .help("if this character is wrong, save the file as UTF-8")
                .in_source(self),
        )
    }
}

/// Whether a source was in no Unicode encoding, so that each of its characters stands for one byte.
pub fn is_guessed(source: &Source) -> bool {
    source.is_guessed()
}

/// The byte for a character of such a source.
pub fn byte_of_guessed(character: char) -> u8 {
    let special = || WINDOWS_1252.chars().position(|special| special == character).unwrap_or_default() as u8;
    u8::try_from(character).unwrap_or_else(|_| 0x80 + special())
}

/// A part of a source as it was in the file, or as UTF-8 if that was in UTF-16 or UTF-32.
pub fn original_bytes(source: &Source, part: &str) -> Vec<u8> {
    if source.is_guessed() { part.chars().map(byte_of_guessed).collect() } else { part.into() }
}

/// Files as one source, and the offset at which each starts.
pub fn joined(sources: &[Source], limits: &Limits) -> Result<(Source, Vec<usize>), Error> {
    if let [only] = sources {
        return Ok((only.clone(), vec![0]));
    }
    limits.check(Limit::FileSize, sources.iter().map(|source| source.text().len()).sum())?;
    let is_guessed = sources.iter().any(Source::is_guessed);
    let (mut text, mut starts) = (String::new(), Vec::new());
    for source in sources {
        starts.push(text.len());
        if is_guessed && !source.is_guessed() {
            text.extend(guessed_characters(source.text().as_bytes()));
        } else {
            text += source.text();
        }
    }
    let names: Vec<&str> = sources.iter().map(Source::name).collect();
    let parts = starts.iter().zip(&names).map(|(&start, &name)| (start, name.to_owned())).collect();
    Ok((Source::of_parts(names.join(" + "), text, is_guessed, parts), starts))
}

fn guessed_characters(bytes: &[u8]) -> impl Iterator<Item = char> {
    let specials: Vec<char> = WINDOWS_1252.chars().collect();
    // Flipping the top bit takes 0x80 to 0x9F to the table, and every other byte past its end.
    bytes.iter().map(move |&byte| specials.get(usize::from(byte ^ 0x80)).copied().unwrap_or(byte.into()))
}

/// [`Source::decode`], unless the bytes or the text, which can be three times as long, pass the memory limit.
pub fn decode_within(name: impl Into<String>, mut bytes: Vec<u8>, limits: &Limits) -> Result<Source, Error> {
    let name = name.into();
    let admit = |length: usize| {
        limits
            .check(Limit::Memory, length)
            .map_err(|error| Diagnostic::from(error).note(format!("in {name}")))
    };
    admit(bytes.len())?;
    let mut is_guessed = false;
    let text = if let Some((width, big_endian)) = wide_encoding(&bytes) {
        let characters = || wide_characters(&bytes, width, big_endian);
        let length: Option<usize> = characters().map(|character| character.map(char::len_utf8)).sum();
        let length = length.filter(|_| bytes.len().is_multiple_of(width)).ok_or_else(|| {
            Diagnostic::error(format!("{name} starts as UTF-{} but is damaged", 8 * width))
                .help("save it again as UTF-8")
        })?;
        admit(length)?;
        collected(characters().flatten(), length)
    } else {
        if bytes.starts_with(b"\xEF\xBB\xBF") {
            bytes.drain(..3);
        }
        match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) => {
                is_guessed = true;
                let characters = || guessed_characters(error.as_bytes());
                let length = characters().map(char::len_utf8).sum();
                admit(length)?;
                collected(characters(), length)
            }
        }
    };
    Ok(Source::decoded(name, text, is_guessed))
}

/// The bytes in a code unit and their order, if the text is UTF-16 or UTF-32.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    let zeros =
        |parity: usize| bytes.iter().take(SAMPLE).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    // Without a mark, the high bytes of ASCII characters give UTF-16 away: zeros fill over half of
    // the places of one parity, and the other has under a quarter as many.
    let is_high = |parity: usize| {
        bytes.len().is_multiple_of(2)
            && zeros(parity) * 4 > bytes.len().min(SAMPLE)
            && zeros(1 - parity) * 4 < zeros(parity)
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xFE, 0xFF, ..] => Some((4, true)),
        [0xFF, 0xFE, ..] => Some((2, false)),
        [0xFE, 0xFF, ..] => Some((2, true)),
        _ => (0..2).find(|&parity| is_high(parity)).map(|parity| (2, parity == 0)),
    }
}

/// The characters of UTF-16 or UTF-32 after any byte-order mark, with `None` for a damaged one.
fn wide_characters(
    bytes: &[u8],
    width: usize,
    big_endian: bool,
) -> Box<dyn Iterator<Item = Option<char>> + '_> {
    let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    let mut units = bytes
        .chunks(width)
        .map(move |unit| if big_endian { unit.iter().fold(0, append) } else { unit.iter().rfold(0, append) })
        .peekable();
    units.next_if_eq(&0xFEFF);
    match width {
        2 => Box::new(char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok)),
        _ => Box::new(units.map(char::from_u32)),
    }
}

/// A text of a known length, which a string that grows would overshoot.
fn collected(characters: impl Iterator<Item = char>, length: usize) -> String {
    let mut text = String::with_capacity(length);
    text.extend(characters);
    text
}
