//! Names and labels without the LaTeX, HTML and Markdown that they are typeset with.

use std::borrow::Cow;

/// Each group of LaTeX's commands, and what they show. Those that show nothing may have an argument, which stays.
const COMMANDS: [(&str, &str); 18] = [
    ("to rightarrow longrightarrow Rightarrow mapsto", "→"),
    ("leftarrow gets", "←"),
    ("leftrightarrow", "↔"),
    ("ast star bigstar boxed", "*"),
    ("emptyset varnothing empty", "∅"),
    ("epsilon varepsilon", "ε"),
    ("lambda", "λ"),
    ("Lambda", "Λ"),
    ("delta", "δ"),
    ("Delta", "Δ"),
    ("Sigma", "Σ"),
    ("phi varphi", "φ"),
    ("cup", "∪"),
    ("cdot", "·"),
    ("times", "×"),
    ("setminus backslash", "∖"),
    ("dots ldots cdots", "…"),
    ("text textbf textit texttt textrm mathtt mathrm mathbf mathit mathsf emph left right quad qquad", ""),
];
const TAGS: [&str; 8] = ["b", "i", "em", "strong", "code", "tt", "sub", "sup"];

/// What a text shows. One with quotes or a class is in our own notation, and stays as it is.
pub(crate) fn plain(text: &str) -> Cow<'_, str> {
    if !text.contains(['$', '\\', '<', '&', '_']) || text.contains(['"', '[']) {
        return text.into();
    }
    let shown = without_entities(&without_latex(&without_tags(text)));
    if shown == text || shown.trim().is_empty() { text.into() } else { shown.trim().to_owned().into() }
}

fn without_latex(text: &str) -> String {
    let dollars = text.matches('$').count() - text.matches(r"\$").count();
    // Dollars that are symbols, as in `$, a`, have no letter or command right after the first.
    let is_math = dollars.is_multiple_of(2) && (text.ends_with('$') || !text.contains("$,")) && dollars > 0;
    let has_pair = |open: &str, close: &str| text.contains(open) && text.contains(close);
    let (has_set, has_parentheses) =
        (has_pair(r"\{", r"\}"), has_pair(r"\(", r"\)") && !text.starts_with(r"\(,"));
    let (mut out, mut rest, mut is_argument) = (String::new(), text, false);
    // For each open brace, whether it only holds an argument.
    let mut braces = Vec::new();
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let follows_command = std::mem::take(&mut is_argument);
        match (character, rest.chars().next()) {
            ('$', _) if is_math => {}
            ('\\', Some('(' | ')')) if has_parentheses => rest = &rest[1..],
            ('\\', Some(',' | ';' | '!' | ' ')) if is_math => rest = &rest[1..],
            ('\\', Some(mark @ ('{' | '}' | '$'))) if has_set || is_math => {
                out.push(mark);
                rest = &rest[1..];
            }
            ('\\', _) => {
                let (name, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_alphabetic).count());
                match COMMANDS.iter().find(|group| group.0.split(' ').any(|known| known == name)) {
                    Some((_, shown)) => {
                        out.push_str(shown);
                        (rest, is_argument) =
                            (after, shown.is_empty() || name == "boxed" || after.starts_with("{}"));
                    }
                    None => out.push('\\'),
                }
            }
            ('^', _)
                if ["*", "{*", r"\ast", r"{\ast", r"\star", r"{\star"]
                    .iter()
                    .any(|it| rest.starts_with(it)) =>
            {
                is_argument = true;
            }
            ('_', Some('{')) if is_math => {
                out.push('_');
                is_argument = true;
            }
            ('{', next) => {
                let is_dropped = follows_command || (is_math && next == Some('}'));
                braces.push(is_dropped);
                out.extend((!is_dropped).then_some('{'));
            }
            ('}', _) if braces.pop() == Some(true) => {}
            _ => out.push(character),
        }
    }
    out
}

fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>').map(|(tag, rest)| (tag.trim_matches(['/', ' ']), rest)) {
            Some(("br", rest)) => out.extend([" ", rest]),
            Some((tag, rest)) if TAGS.contains(&tag) => out.push_str(rest),
            _ => out.extend(["<", piece]),
        }
    }
    out
}

pub(crate) fn without_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let value = |name: &str| match name.strip_prefix('#') {
            Some(hex) if hex.starts_with(['x', 'X']) => {
                char::from_u32(u32::from_str_radix(&hex[1..], 16).ok()?).map(String::from)
            }
            Some(decimal) => char::from_u32(decimal.parse().ok()?).map(String::from),
            // People write it for padding.
            None if name == "nbsp" => Some(" ".to_owned()),
            None => Some(html_escape::decode_html_entities(&format!("&{name};")).into_owned()),
        };
        match piece.split_once(';').and_then(|(name, rest)| Some((value(name)?, rest))) {
            Some((shown, rest)) => out.extend([&shown, rest]),
            None => out.extend(["&", piece]),
        }
    }
    out
}

/// A cell of a Markdown table without emphasis and escapes. A star that has no partner stays.
pub(crate) fn without_emphasis(text: &str) -> String {
    let code = text.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')).filter(|it| !it.contains('`'));
    let mut text = code.unwrap_or(text).to_owned();
    if !text.contains('[') {
        text = ["`", "**", "__", "*", "_"].into_iter().fold(text, |text, mark| without_pairs(&text, mark));
    }
    ["|", "*", "_", ">", "-"].into_iter().fold(text, |text, mark| text.replace(&format!("\\{mark}"), mark))
}

fn without_pairs(text: &str, mark: &str) -> String {
    let (mut out, mut done, mut open) = (String::new(), 0, None);
    for (at, _) in text.match_indices(mark) {
        let (before, after) = (text[..at].chars().next_back(), text[at + mark.len()..].chars().next());
        // Within a word, as in `q_0`, an underscore is text.
        let is_inside =
            |other: Option<char>| mark.starts_with('_') && other.is_some_and(char::is_alphanumeric);
        let is_filled = |other: Option<char>| other.is_some_and(|other| !other.is_whitespace());
        match open {
            _ if matches!(before, Some('\\' | '^')) => {}
            Some(start) if start + mark.len() < at && is_filled(before) && !is_inside(after) => {
                out.extend([&text[done..start], &text[start + mark.len()..at]]);
                (done, open) = (at + mark.len(), None);
            }
            _ if is_filled(after) && !is_inside(before) => open = Some(at),
            _ => {}
        }
    }
    out + &text[done..]
}
