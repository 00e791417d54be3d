//! Users' text as TeX that pdflatex sets with no package, whatever its font encoding.

use std::fmt::Write;

use unicode_normalization::UnicodeNormalization;

/// From `α` on, in the order of their code points.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const MATH: [(char, &str); 14] = [
    ('Γ', r"\Gamma"),
    ('Δ', r"\Delta"),
    ('Θ', r"\Theta"),
    ('Λ', r"\Lambda"),
    ('Ξ', r"\Xi"),
    ('Π', r"\Pi"),
    ('Σ', r"\Sigma"),
    ('Φ', r"\Phi"),
    ('Ψ', r"\Psi"),
    ('Ω', r"\Omega"),
    ('∅', r"\emptyset"),
    ('…', r"\ldots"),
    ('→', r"\to"),
    ('×', r"\times"),
];
const LETTERS: [(char, &str); 5] = [('ß', "ss"), ('æ', "ae"), ('Æ', "AE"), ('ø', "o"), ('Ø', "O")];
/// The accents that the typewriter font has.
const ACCENTS: [(char, char); 8] = [
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{304}', '='),
    ('\u{308}', '"'),
    ('\u{30C}', 'v'),
    ('\u{327}', 'c'),
];

fn math(character: char) -> Option<&'static str> {
    let greek = || SMALL_GREEK.split(' ').nth((character as usize).checked_sub('α' as usize)?);
    MATH.iter().find(|known| known.0 == character).map(|known| known.1).or_else(greek)
}

/// A letter with its index, or a number, as in a textbook.
fn formula(text: &str) -> Option<String> {
    let mut characters = text.chars();
    let (first, index) = (characters.next()?, characters.as_str());
    let letter = math(first)
        .map_or(first.is_ascii_alphanumeric().then(|| first.to_string()), |it| Some(it.to_owned()))?;
    match index.bytes().all(|byte| byte.is_ascii_digit()) {
        true if index.is_empty() || first.is_ascii_digit() => Some(letter + index),
        true => Some(format!("{letter}_{{{index}}}")),
        false => None,
    }
}

pub(super) fn text(text: &str) -> String {
    let listed =
        |list: &str| list.split(',').map(|item| formula(item.trim_start())).collect::<Option<Vec<_>>>();
    let set = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).and_then(listed);
    match (listed(text).filter(|_| !text.starts_with(' ')), set) {
        (Some(items), _) => format!("${}$", items.join(", ")),
        (_, Some(items)) => format!(r"$\{{{}\}}$", items.join(", ")),
        _ => format!(r"\texttt{{{}}}", verbatim(text)),
    }
}

fn verbatim(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        let parts: Vec<char> = character.to_string().nfd().collect();
        let accent = |mark: char| ACCENTS.iter().find(|known| known.0 == mark);
        let _ = match (character, &parts[..]) {
            (' ', _) => write!(out, r"\ "),
            // A second one would make a ligature in some fonts.
            ('-' | ',', _) if out.ends_with(character) => write!(out, "{{}}{character}"),
            _ if character.is_ascii_alphanumeric() || "-,.[]()+*/=@".contains(character) => {
                write!(out, "{character}")
            }
            // Packages such as babel make much of the rest active.
            _ if character.is_ascii() => write!(out, r"{{\symbol{{{}}}}}", u32::from(character)),
            (_, &[letter, mark]) if letter.is_ascii_alphabetic() && accent(mark).is_some() => {
                write!(out, r"\{}{{{letter}}}", accent(mark).map_or(' ', |known| known.1))
            }
            _ => match (math(character), LETTERS.iter().find(|known| known.0 == character)) {
                (Some(command), _) => write!(out, "${command}$"),
                (_, Some((_, command))) => write!(out, r"\{command}{{}}"),
                _ => write!(out, r"$\langle${{\scriptsize U+{:04X}}}$\rangle$", u32::from(character)),
            },
        };
    }
    out
}
