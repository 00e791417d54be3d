//! What to tell someone whose regex comes from another language, or goes to one.

use std::fmt::Write;

use nerode_automata::{Limit, Limits, Meter, Symbol, utf16_units};
use nerode_text::{is_visible, list, quoted};
use rustc_hash::{FxHashMap, FxHashSet};

use super::read::literal_parts;
use super::{DIALECTS, syntax_title, with_newest_unicode};
use crate::languages::as_read_by;
use crate::pattern::{Kind, NodeId, Shapes};
use crate::priority::backtrack;
use crate::{Pattern, Regex, RegexOptions, Syntax};

/// The steps that a piece of advice may cost: a few hundredths of a second.
const ADVICE_STEPS: u64 = 10_000_000;
/// The most parts of a regex that are read again in another syntax.
const MOST_REREAD: usize = 64;

/// The note on a translation of a regex that reads the halves of characters.
pub const HALVES_NOTE: &str =
    "JavaScript counts a character above U+FFFF as two here; with the flag `u` the result is simpler";

fn options(syntax: Syntax) -> RegexOptions {
    RegexOptions::default().syntax(syntax).limits(Limits::default().with(Limit::Steps, ADVICE_STEPS))
}

/// For a text that a syntax refuses, the dialects that take it.
pub fn dialect_hint(text: &str, syntax: Syntax) -> Option<String> {
    Regex::with_options(text, &options(syntax)).err()?;
    if syntax == Syntax::Textbook || (syntax == Syntax::JavaScript && literal_parts(text).is_some()) {
        return None;
    }
    let read = |&syntax: &Syntax| Some((syntax, Regex::with_options(text, &options(syntax)).ok()?));
    let mut takers: Vec<(Syntax, Regex)> = DIALECTS.iter().filter_map(read).collect();
    // JavaScript takes almost any escape as its letter, which is seldom what is meant.
    let has_foreign_escape = text
        .replace(r"\\", "")
        .split('\\')
        .skip(1)
        .any(|rest| rest.starts_with(|next| "AEGHKNPQRVZehopz".contains(next)));
    match literal_parts(text).is_some() && takers.iter().any(|it| it.0 == Syntax::JavaScript) {
        true => takers.truncate(1),
        false => takers.retain(|it| it.0 != Syntax::JavaScript || !has_foreign_escape),
    }
    let flags = takers.iter().map(|it| format!("`--syntax {}`", syntax_title(it.0).to_lowercase()));
    (!takers.is_empty())
        .then(|| format!("if the regex comes from another language, pass {}", list(flags, "or")))
}

/// Whether a regex has been read as a literal of JavaScript.
pub fn is_literal(regex: &Regex) -> bool {
    regex.options.syntax == Syntax::JavaScript && literal_parts(regex.text()).is_some()
}

/// For a regex that looks like a literal, and not like a path, but is not read as one.
pub fn literal_hint(regex: &Regex) -> Option<String> {
    let text = regex.text().trim().trim_end_matches([';', ',']);
    let is_raw =
        |quote: char| text.len() > 3 && text.starts_with(&format!("r{quote}")) && text.ends_with(quote);
    if regex.options.syntax == Syntax::Python && ['"', '\''].into_iter().any(is_raw) {
        return Some(
            "here the `r` and the quotes are characters; give only what stands between the quotes".to_owned(),
        );
    }
    let (body, flags) = literal_parts(text).filter(|_| !is_literal(regex))?;
    let is_likely = !flags.is_empty() || body.contains(|sign| r"\^$*+?[|".contains(sign));
    let advice = match regex.options.syntax {
        Syntax::Textbook => return None,
        Syntax::Regex => "for a literal as in JavaScript, pass `--syntax javascript`",
        Syntax::JavaScript => "a literal has nothing before it or after its flags",
        _ if flags.chars().all(|flag| "imsxuU".contains(flag)) => {
            return is_likely.then(|| {
                "here the slashes are characters; leave out delimiters, and write a flag as in `(?i)`"
                    .to_owned()
            });
        }
        _ => "for a literal as in JavaScript, pass `--syntax javascript`",
    };
    (is_likely && Regex::with_options(text, &options(Syntax::JavaScript)).is_ok())
        .then(|| format!("here the slashes are characters; {advice}"))
}

/// Says so if a regex has been read with a newer Unicode than its engine's, and that shows in its classes.
pub fn unicode_note(text: &str, syntax: Syntax) -> Option<String> {
    let newer = Some(syntax.unicode().newer()).filter(|newer| !newer.is_empty())?;
    let [own, newest] =
        [false, true].map(|yes| Regex::with_options(text, &with_newest_unicode(options(syntax), yes)).ok());
    let (own, newest) = (own?, newest?);
    let example = own.pattern.sets.iter().zip(&newest.pattern.sets).find_map(|(own, newest)| {
        newest.difference(own).union(&own.difference(newest)).intersection(newer).first()
    })?;
    let (title, version) = (syntax_title(syntax), syntax.unicode() as u8);
    Some(format!(
        "both syntaxes are taken with Unicode 16; {title} has Unicode {version}, and so may differ on later characters, such as U+{example:04X}"
    ))
}

/// A string as a literal of a syntax's language. For PCRE that is Perl.
pub fn string_literal(text: &str, syntax: Syntax) -> String {
    if !DIALECTS.contains(&syntax) {
        return quoted(text);
    }
    let mut out = String::from('"');
    for character in text.chars() {
        let _ = match (u32::from(character), syntax) {
            _ if "\"\\\n\r\t".contains(character) => write!(out, "{}", character.escape_default()),
            (_, Syntax::Pcre) if "$@".contains(character) => write!(out, r"\{character}"),
            _ if is_visible(character) => write!(out, "{character}"),
            (number @ ..0x80, _) => write!(out, r"\x{number:02X}"),
            (number, Syntax::Pcre) => write!(out, r"\x{{{number:X}}}"),
            (number @ ..0x1_0000, _) => write!(out, r"\u{number:04X}"),
            (number, Syntax::JavaScript) => write!(out, r"\u{{{number:X}}}"),
            (number, _) => write!(out, r"\U{number:08X}"),
        };
    }
    out + "\""
}

impl Regex {
    /// Its characters, classes, anchors and counted repeats, each text once, and none that is inside an anchor.
    fn constructs(&self) -> Vec<(&str, NodeId)> {
        let (pattern, mut seen) = (&self.pattern, FxHashSet::default());
        let (mut found, mut pending) = (Vec::new(), vec![self.written]);
        while let Some(id) = pending.pop() {
            let (node, text) = (pattern.node(id), self.text_of(pattern.node(id)));
            let is_anchor = node.longest == 0 && !text.is_empty() && text.trim_start_matches('\\').len() == 1;
            if !is_anchor {
                pending.extend(pattern.parts(id).iter().rev());
                pending.extend(pattern.around(id).map(|around| around.body));
            }
            let is_construct = is_anchor
                || matches!(node.kind, Kind::Set(_))
                || (matches!(node.kind, Kind::Repeat(_)) && text.contains("{,"));
            found.extend((is_construct && seen.insert(text)).then_some((text, id)));
        }
        found
    }
}

/// The construct that two syntaxes read differently in a string on which two regexes differ. `taker` is the side
/// that accepts it.
pub fn cause_of_difference(regexes: [&Regex; 2], word: &[Symbol], taker: usize) -> Option<String> {
    let syntaxes = regexes.map(|regex| regex.options.syntax);
    let is_utf16 = regexes.map(|regex| regex.pattern.engine.is_utf16);
    if let Some(wide) = word.iter().find(|&&it| is_utf16[0] != is_utf16[1] && utf16_units(it).1.is_some()) {
        let of_named = |cause: &String| !cause.starts_with("`.`") && !cause.starts_with("`[^");
        let units = format!("without the flag `u`, JavaScript sees U+{wide:04X} as two characters");
        return differing_construct(regexes, word, taker).filter(of_named).or(Some(units));
    }
    (!syntaxes.contains(&Syntax::Textbook)).then(|| differing_construct(regexes, word, taker)).flatten()
}

/// The rule of two engines that makes one regex find different things in them, if it has any.
pub fn cause_in_engines(regexes: [&Regex; 2], is_in_groups: bool) -> Option<String> {
    let [left, right] = regexes.map(|regex| {
        literal_parts(regex.text()).filter(|_| is_literal(regex)).map_or(regex.text(), |it| it.0)
    });
    let (pattern, titles) = (&regexes[0].pattern, regexes.map(|regex| syntax_title(regex.options.syntax)));
    let engines = Some(regexes.map(|regex| &regex.pattern.engine)).filter(|_| left == right)?;
    let has_empty_turn = |id: &NodeId| matches!(pattern.node(*id).kind, Kind::Repeat(it) if pattern.node(it.body).shortest == 0);
    match pattern.ids().find(has_empty_turn).filter(|_| engines[0].empty_turn != engines[1].empty_turn) {
        Some(id) => Some(format!(
            "a turn of `{}` can read nothing, and {} and {} go on differently after one",
            regexes[0].text_of(pattern.node(id)),
            titles[0],
            titles[1]
        )),
        None => (is_in_groups && engines[0].forgets_groups != engines[1].forgets_groups)
            .then(|| "JavaScript empties the groups inside a repeat at each turn".to_owned()),
    }
}

fn differing_construct(regexes: [&Regex; 2], word: &[Symbol], taker: usize) -> Option<String> {
    let meter = &mut Meter::new(&Limits::default().with(Limit::Steps, ADVICE_STEPS));
    let constructs = regexes.map(Regex::constructs);
    let titles = match regexes.map(|regex| syntax_title(regex.options.syntax)) {
        [left, right] if left == right => ["on the left", "on the right"].map(str::to_owned),
        titles => titles.map(|title| format!("in {title}")),
    };
    let others: FxHashMap<&str, NodeId> = constructs[1].iter().copied().collect();
    // What both have comes first, because it has each side's flags.
    let shared = constructs[0].iter().find_map(|&(text, id)| {
        contrast(
            text,
            [(&*regexes[0].pattern, id), (&*regexes[1].pattern, *others.get(text)?)],
            &titles,
            (word, taker),
            meter,
        )
    });
    let is_mixed = regexes[0].options.syntax != regexes[1].options.syntax;
    shared.or_else(|| {
        let rereads = |side: usize| {
            constructs[side]
                .iter()
                .filter(|it| is_mixed && (it.0.chars().count() > 1 || "^$.".contains(it.0)))
                .take(MOST_REREAD)
                .map(move |&it| (side, it))
        };
        rereads(0).chain(rereads(1)).find_map(|(side, (text, id))| {
            let other = Regex::with_options(
                text,
                &with_newest_unicode(options(regexes[1 - side].options.syntax), true),
            )
            .ok()?;
            // What a port has replaced is no cause, unless both syntaxes have it as a class.
            let is_class = |pattern: &Pattern, id: NodeId| matches!(pattern.node(id).kind, Kind::Set(_));
            let is_shared_class =
                is_class(&regexes[side].pattern, id) && is_class(&other.pattern, other.pattern.root());
            if !is_shared_class && !regexes[1 - side].text().contains(text) {
                return None;
            }
            let mut meanings = [(&*regexes[side].pattern, id), (&*other.pattern, other.pattern.root())];
            meanings.rotate_left(side);
            contrast(text, meanings, &titles, (word, taker), meter)
        })
    })
}

/// How two readings of a text differ somewhere in a string, if they do.
fn contrast(
    text: &str,
    meanings: [(&Pattern, NodeId); 2],
    titles: &[String; 2],
    (word, taker): (&[Symbol], usize),
    meter: &mut Meter,
) -> Option<String> {
    let nodes = meanings.map(|(pattern, id)| pattern.node(id));
    if let [Kind::Set(left), Kind::Set(right)] = nodes.map(|node| node.kind) {
        let sets = [&meanings[0].0.sets[left as usize], &meanings[1].0.sets[right as usize]];
        let &symbol = word.iter().find(|&&it| sets[0].contains(it) != sets[1].contains(it))?;
        let (side, character) = (usize::from(sets[1].contains(symbol)), char::from_u32(symbol)?);
        let shown =
            if character.is_ascii() { quoted(&character.to_string()) } else { format!("U+{symbol:04X}") };
        return Some(format!("`{text}` matches {shown} {}, and not {}", titles[side], titles[1 - side]));
    } else if nodes.iter().any(|node| node.longest > 0) {
        let mut shapes = Shapes::default();
        let [left, right] = meanings.map(|(pattern, id)| Some(shapes.of(pattern, meter).ok()?[id.index()]));
        return (left? != right?)
            .then(|| format!("`{text}` means one thing {}, and another {}", titles[0], titles[1]));
    }
    let differences = (0..=word.len()).filter_map(|at| {
        let [left, right] = meanings.map(|(pattern, id)| {
            let (units, places) = as_read_by(pattern, word);
            let start = places.partition_point(|&place| place < 2 * at);
            meter.spend(word.len());
            Some(backtrack(pattern, id, (&units, start), false, meter).ok()?.is_some())
        });
        let side = (left? != right?).then_some(usize::from(right?))?;
        let place = word
            .get(at)
            .and_then(|&it| char::from_u32(it))
            .map_or("at the end".to_owned(), |next| format!("before {}", quoted(&next.to_string())));
        Some((side, format!("here `{text}` holds {place} {}, and not {}", titles[side], titles[1 - side])))
    });
    differences.min_by_key(|difference| difference.0 != taker).map(|difference| difference.1)
}
