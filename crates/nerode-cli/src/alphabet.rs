//! `--alphabet` and `--alphabet-class`, and alphabets in words.

use nerode::{Diagnostic, Regex, RegexOptions, Source, Universe};
use nerode_regex::{class_syntax, parse_class};
use nerode_text::{list, plural, quoted, quoted_word};

use crate::session::{Outcome, Session};

/// A message lists this many symbols.
const MOST_LISTED: usize = 12;

#[derive(Clone, clap::Args)]
#[group(skip)]
pub struct AlphabetFlags {
    /// Take only these characters as the alphabet, each as it is written
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    alphabet: Option<String>,
    /// Take one character class as the alphabet, such as '[a-z0-9]' or '\p{Greek}'
    #[arg(long, value_name = "CLASS", allow_hyphen_values = true, conflicts_with = "alphabet")]
    alphabet_class: Option<String>,
}

impl AlphabetFlags {
    pub fn is_given(&self) -> bool {
        self.alphabet.is_some() || self.alphabet_class.is_some()
    }

    /// The alphabet, if one is given. It warns of a likely mistake.
    pub fn read(&self, bytes: bool, session: &Session) -> Outcome<Option<Universe>> {
        let everything = if bytes { Universe::bytes() } else { Universe::unicode() };
        if let Some(class) = &self.alphabet_class {
            return read_class(class, &everything, session).map(Some);
        }
        Ok(self.alphabet.as_ref().map(|text| {
            let universe = everything.restricted(&everything.read(text).into_iter().collect());
            session.report(&misreading(text, &universe));
            universe
        }))
    }
}

fn read_class(class: &str, everything: &Universe, session: &Session) -> Outcome<Universe> {
    let (source, bytes) = (Source::new("--alphabet-class", class), everything.is_bytes());
    // This says where a fault is, and holds the text to the limits.
    let options = RegexOptions::default().bytes(bytes).limits(session.limits);
    session.report(Regex::from_source(&source, 0..class.len(), &options)?.warnings());
    let (message, help) = match parse_class(class, bytes) {
        Some(set) if !set.is_empty() => return Ok(everything.restricted(&set)),
        Some(_) => ("this class has no symbol", "an alphabet needs at least one"),
        None if bytes => ("this is not one class of bytes", r"write it in brackets, as in `[a-z\x80-\xFF]`"),
        None => ("this is not one character class", "write it in brackets, as in `[a-z0-9]`, with no repeat"),
    };
    Err(Diagnostic::error(message).at(0..class.len()).in_source(&source).help(help).into())
}

fn misreading(text: &str, universe: &Universe) -> Option<Diagnostic> {
    let items: Vec<&str> = text.trim_matches(['{', '}', '[', ']']).split(',').map(str::trim).collect();
    let (look, class) = if is_list(&items) {
        ("a list", format!("[{}]", items.concat()))
    } else if is_class(text) {
        ("a class", if text.starts_with('[') { text.to_owned() } else { format!("[{text}]") })
    } else if has_range(&text.replace("..", "-")) {
        ("a range", format!("[{}]", text.replace("..", "-")))
    } else {
        return None;
    };
    let symbols = universe.symbols();
    let shown = symbols.iter().take(MOST_LISTED).map(|symbol| quoted_word(&[symbol], universe));
    let rest = (symbols.len() > MOST_LISTED).then(|| format!("{} more", symbols.len() - MOST_LISTED));
    let message = format!(
        "`--alphabet` reads {} as {}, {}, and not as {look}; `--alphabet-class` takes a class",
        quoted(text),
        plural(symbols.len(), if universe.is_bytes() { "byte" } else { "character" }),
        list(shown.chain(rest), "and"),
    );
    // In brackets, a sign from a list could make a range or a negation, and a quote would end the shell's.
    let is_faithful = !class.contains('\'')
        && parse_class(&class, universe.is_bytes()).is_some()
        && (look != "a list" || items.iter().all(|item| is_letter(item) || has_range(item)));
    let help = match is_faithful {
        true => format!("pass `--alphabet-class '{class}'`"),
        false => {
            "write each character once, with nothing between, or a class as in `--alphabet-class '[a-z0-9]'`"
                .to_owned()
        }
    };
    Some(Diagnostic::warning(message).help(help))
}

fn is_letter(text: &str) -> bool {
    text.parse::<char>().is_ok_and(char::is_alphanumeric)
}

/// One comma may be a symbol, as in `0123456789,.`; a second would say nothing new.
fn is_list(items: &[&str]) -> bool {
    let is_word = |item: &&str| is_letter(item) || has_range(item) || item.chars().all(char::is_alphabetic);
    let filled = items.iter().filter(|item| !item.is_empty()).count();
    filled > 1 && (items.len() > 2 || items.iter().all(is_word))
}

/// Brackets around nothing but signs, as in `[()]`, are an alphabet of brackets.
fn is_class(text: &str) -> bool {
    let is_bracketed = text.starts_with('[') && text.trim_end_matches(['+', '*']).ends_with(']');
    (is_bracketed && (text.contains(char::is_alphanumeric) || text.contains("-~")))
        || [r"\d", r"\w", r"\s", r"\D", r"\W", r"\S", r"\p", r"\P", r"\x"]
            .iter()
            .any(|name| text.contains(name))
}

/// A dash between signs, or between a digit and a letter, is a minus or a hyphen.
fn has_range(text: &str) -> bool {
    let characters: Vec<char> = text.chars().collect();
    characters.windows(3).any(|three| {
        let ends = [three[0], three[2]];
        let is_of_one_kind = ends.iter().all(|c| c.is_numeric()) || ends.iter().all(|c| c.is_alphabetic());
        three[1] == '-' && ends[0] < ends[1] && (is_of_one_kind || matches!(ends, [' ' | '!', '~']))
    })
}

/// An alphabet as a class, and its named symbols.
pub fn describe(universe: &Universe) -> String {
    let unnamed = universe.unnamed();
    let class = class_syntax(&unnamed, universe.is_bytes());
    let first = match universe.is_bytes() {
        _ if unnamed.is_empty() => universe.names().is_empty().then(|| "no symbol".to_owned()),
        false if unnamed == Universe::unicode().unnamed() => Some("all of Unicode".to_owned()),
        true if unnamed == Universe::bytes().unnamed() => Some("all bytes".to_owned()),
        true => Some(format!("the bytes {class}")),
        false => Some(class),
    };
    list(first.into_iter().chain(universe.names().iter().map(|name| quoted(name))), "and")
}
