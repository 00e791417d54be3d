//! How a row says that its state is the start, or accepts.

use crate::label::group_end;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Marks {
    pub(super) is_start: bool,
    pub(super) is_accepting: bool,
}

impl std::ops::BitOrAssign for Marks {
    fn bitor_assign(&mut self, other: Self) {
        self.is_start |= other.is_start;
        self.is_accepting |= other.is_accepting;
    }
}

const START: Marks = Marks { is_start: true, is_accepting: false };
const ACCEPTING: Marks = Marks { is_start: false, is_accepting: true };
const BOTH: Marks = Marks { is_start: true, is_accepting: true };

/// Some courses mark acceptance by an outward arrow.
const BEFORE: [(Marks, &[&str]); 3] = [
    (BOTH, &["<->", "↔"]),
    (START, &["-->", "->", "–>", "—>", "=>", "→", "⟶", "⇒", "➔", "➜", "➝", "➡\u{FE0F}", "➡", "▶", "►", ">"]),
    (ACCEPTING, &["*", "∗", "＊", "⋆", "★", "✓", "✅", "<-", "←"]),
];
const AFTER: [char; 7] = ['*', '∗', '⋆', '★', '✓', '✔', '✅'];
/// Cohen's marks, which may also be a part of a name.
const SIGNS: [(Marks, char); 5] = [(BOTH, '±'), (START, '-'), (START, '–'), (START, '−'), (ACCEPTING, '+')];
/// No list of marks is longer, and so a long name is not searched again and again.
const MOST_BYTES: usize = 64;

/// What words such as `start, final` say, if they say nothing else.
pub(super) fn of_words(text: &str) -> Option<Marks> {
    let (mut marks, mut is_denied, mut is_said) = (Marks::default(), false, false);
    let text = Some(text).filter(|text| text.len() <= MOST_BYTES)?.to_lowercase();
    for word in
        text.split(|c: char| c.is_whitespace() || ",/&+-:;".contains(c)).filter(|word| !word.is_empty())
    {
        let own = match word {
            "start" | "starting" | "initial" | "init" | "s" | "i" => START,
            "accept" | "accepts" | "accepting" | "accepted" | "final" | "end" | "f" => ACCEPTING,
            "both" => BOTH,
            "dead" | "trap" | "sink" | "reject" | "rejecting" | "normal" | "intermediate" => Marks::default(),
            "non" | "not" | "state" | "and" => {
                is_denied = word.starts_with('n');
                continue;
            }
            _ => return None,
        };
        marks |= if std::mem::take(&mut is_denied) { Marks::default() } else { own };
        is_said = true;
    }
    is_said.then_some(marks)
}

/// What a whole text such as `(start)` says.
pub(super) fn of_bracketed(text: &str) -> Option<Marks> {
    let inside = |open: char, close: char| text.strip_prefix(open)?.strip_suffix(close);
    of_words(inside('(', ')').or(inside('[', ']'))?)
}

/// Whether a line begins as `Final → q1` does, where the arrow marks no start.
pub(super) fn points_at_accepting(line: &str) -> bool {
    let words = line.find(['→', '>']).map(|arrow| line[..arrow].trim_matches(|c: char| !c.is_alphabetic()));
    words.and_then(of_words) == Some(ACCEPTING)
}

fn parenthesised(text: &str) -> Option<&str> {
    (text.starts_with('(') && group_end(text) == Some(text.len())).then(|| text[1..text.len() - 1].trim())
}

/// The text without one mark at either end.
fn one(text: &str, has_bare_marks: bool) -> Option<(Marks, &str)> {
    let before = || {
        BEFORE
            .iter()
            .find_map(|(marks, all)| Some((*marks, all.iter().find_map(|it| text.strip_prefix(it))?)))
    };
    let opened = |length: usize| Some((of_bracketed(&text[..length])?, &text[length..]));
    let closed = |at: usize| Some((of_bracketed(&text[at..])?, &text[..at]));
    let head = text.char_indices().take(MOST_BYTES);
    let tail = text.char_indices().rev().take(MOST_BYTES);
    // `(f)` and `(s)` alone are names.
    let bracketed = || {
        let in_front = head.clone().find(|it| ")]".contains(it.1)).and_then(|it| opened(it.0 + 1));
        in_front.or_else(|| closed(tail.clone().find(|it| "([".contains(it.1))?.0)).filter(|_| text.len() > 3)
    };
    let spelled = |word: &str| of_words(word).filter(|_| word.len() > 2);
    let bare = || {
        let sign = |&(marks, sign): &(Marks, char)| {
            Some((marks, text.strip_prefix(sign).or(text.strip_suffix(sign))?))
        };
        let first = || {
            head.clone().find(|it| it.1 == ' ').and_then(|it| Some((spelled(&text[..it.0])?, &text[it.0..])))
        };
        let last = || {
            let at = tail.clone().find(|it| it.1 == ' ')?.0;
            Some((
                spelled(&text[at + 1..])?,
                text[..at].trim_end_matches([' ', '-', '–', ':', ',', '←', '→', '<']),
            ))
        };
        spelled(text)
            .map(|marks| (marks, ""))
            .or_else(first)
            .or_else(last)
            .or_else(|| SIGNS.iter().find_map(sign))
    };
    before()
        .or_else(|| Some((ACCEPTING, text.strip_suffix(AFTER)?)))
        // A spreadsheet needs this before a dash, and some keep it.
        .or_else(|| Some((Marks::default(), text.strip_prefix('\'').filter(|rest| rest.starts_with('-'))?)))
        .or_else(|| if text.contains(['(', '[']) { bracketed() } else { None })
        .or_else(|| if has_bare_marks { bare() } else { None })
}

/// A name without its marks. With `has_bare_marks`, a word such as `start` and a sign such as `+` is one.
pub(super) fn split(mut text: &str, has_bare_marks: bool) -> (Marks, &str) {
    let mut marks = Marks::default();
    if !has_bare_marks && text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return (marks, text);
    }
    for _ in 0..MOST_BYTES {
        let Some((own, rest)) = one(text, has_bare_marks) else { break };
        marks |= own;
        text = rest.trim();
    }
    if let Some(inner) = parenthesised(text).filter(|inner| parenthesised(inner).is_some()) {
        (marks.is_accepting, text) = (true, inner);
    }
    // `(p,q)` is a pair.
    let is_name = |name: &&str| !name.is_empty() && !name.contains([',', ' ', '(']);
    (marks, parenthesised(text).filter(is_name).unwrap_or(text))
}
