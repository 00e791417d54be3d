//! Random regexes with look-around, and a naive matcher for them that tries every way in turn.

use fastrand::Rng;
use regex_automata::util::look::{Look, LookMatcher};

/// What stands for an invalid byte in a text of characters.
pub const INVALID: u8 = 1;

type Class = (&'static str, fn(char) -> bool);

const CLASSES: [Class; 10] = [
    ("a", |it| it == 'a'),
    ("b", |it| it == 'b'),
    ("a", |it| it == 'a'),
    ("b", |it| it == 'b'),
    ("[ab]", |it| it == 'a' || it == 'b'),
    ("[^a]", |it| it != 'a'),
    (".", |it| it != '\n'),
    ("(?s:.)", |_| true),
    (r"[ \n]", |it| it == ' ' || it == '\n'),
    (r"[^\x00-\x7F]", |it| !it.is_ascii()),
];
const ANCHORS: [(&str, Look); 5] = [
    (r"\A", Look::Start),
    (r"\z", Look::End),
    ("(?m:^)", Look::StartLF),
    ("(?mR:$)", Look::EndCRLF),
    (r"(?-u:\b)", Look::WordAscii),
];

pub enum Tree {
    Class(Class),
    Anchor(&'static str, Look),
    Both(Box<Tree>, Box<Tree>),
    Either(Box<Tree>, Box<Tree>),
    Repeat { body: Box<Tree>, min: usize, max: Option<usize>, is_lazy: bool },
    Around { body: Box<Tree>, is_behind: bool, is_negated: bool },
}

#[derive(Clone, Copy, Default)]
pub struct Allowed {
    pub lazy: bool,
    pub endless: bool,
    pub endless_around: bool,
}

impl Tree {
    pub fn random(rng: &mut Rng, depth: usize, allowed: Allowed) -> Self {
        let part = |rng: &mut Rng| Box::new(Self::random(rng, depth - 1, allowed));
        let class = |rng: &mut Rng| Self::Class(CLASSES[rng.usize(..CLASSES.len())]);
        match if depth == 0 { rng.u8(..6) } else { rng.u8(4..20) } {
            0..=4 => class(rng),
            5 => rng.choice(ANCHORS).map(|(text, look)| Self::Anchor(text, look)).unwrap(),
            6..=11 => Self::Both(part(rng), part(rng)),
            12 | 13 => Self::Either(part(rng), part(rng)),
            14 | 15 => {
                let counts = [(0, Some(1)), (1, Some(3)), (0, None), (1, None)];
                let (min, max) = counts[rng.usize(..if allowed.endless { 4 } else { 2 })];
                // Engines differ on which match is first after a turn that reads nothing.
                let body = if allowed.lazy {
                    Box::new(Self::Both(part(rng), Box::new(class(rng))))
                } else {
                    part(rng)
                };
                Self::Repeat { body, min, max, is_lazy: allowed.lazy && rng.bool() }
            }
            _ => {
                let body =
                    Self::random(rng, depth - 1, Allowed { endless: allowed.endless_around, ..allowed });
                Self::Around { body: Box::new(body), is_behind: rng.bool(), is_negated: rng.bool() }
            }
        }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Class((text, _)) | Self::Anchor(text, _) => (*text).to_owned(),
            Self::Both(a, b) => a.text() + &b.text(),
            Self::Either(a, b) => format!("(?:{}|{})", a.text(), b.text()),
            Self::Repeat { body, min, max, is_lazy } => {
                let max = max.map(|max| max.to_string()).unwrap_or_default();
                format!("(?:{}){{{min},{max}}}{}", body.text(), if *is_lazy { "?" } else { "" })
            }
            Self::Around { body, is_behind, is_negated } => {
                format!(
                    "(?{}{}{})",
                    if *is_behind { "<" } else { "" },
                    if *is_negated { '!' } else { '=' },
                    body.text()
                )
            }
        }
    }

    /// Whether it has a lazy repeat outside any look-around.
    pub fn is_lazy(&self) -> bool {
        match self {
            Self::Both(a, b) | Self::Either(a, b) => a.is_lazy() || b.is_lazy(),
            Self::Repeat { body, is_lazy, .. } => *is_lazy || body.is_lazy(),
            _ => false,
        }
    }

    /// Where the matches from a place end, in the order in which backtracking finds them.
    pub fn ends(&self, text: &[u8], is_bytes: bool, at: usize) -> Vec<usize> {
        let here = |holds: bool| if holds { vec![at] } else { Vec::new() };
        let mut ends = match self {
            Self::Class((_, contains)) => {
                let next = match is_bytes {
                    true => text.get(at).map(|&byte| (char::from(byte), 1)),
                    false => (text[at..text.len().min(at + 4)].utf8_chunks().next())
                        .and_then(|chunk| chunk.valid().chars().next())
                        .filter(|&it| it != char::from(INVALID))
                        .map(|it| (it, it.len_utf8())),
                };
                next.filter(|next| contains(next.0)).map(|next| at + next.1).into_iter().collect()
            }
            Self::Anchor(_, look) => here(LookMatcher::new().matches(*look, text, at)),
            Self::Both(a, b) => {
                a.ends(text, is_bytes, at).into_iter().flat_map(|at| b.ends(text, is_bytes, at)).collect()
            }
            Self::Either(a, b) => [a.ends(text, is_bytes, at), b.ends(text, is_bytes, at)].concat(),
            Self::Repeat { .. } => {
                let mut ends = Vec::new();
                self.repeat(text, is_bytes, (at, 0), &mut Default::default(), &mut ends);
                ends
            }
            Self::Around { body, is_behind: false, is_negated } => {
                here(body.ends(text, is_bytes, at).is_empty() == *is_negated)
            }
            Self::Around { body, is_negated, .. } => {
                let mut starts = (0..=at)
                    .filter(|&from| is_bytes || text.get(from).is_none_or(|byte| byte & 0xC0 != 0x80));
                here(starts.any(|from| body.ends(text, is_bytes, from).contains(&at)) != *is_negated)
            }
        };
        let mut seen = std::collections::HashSet::new();
        ends.retain(|&end| seen.insert(end));
        ends
    }

    fn repeat(
        &self,
        text: &[u8],
        is_bytes: bool,
        (at, turns): (usize, usize),
        tried: &mut std::collections::HashSet<(usize, usize)>,
        ends: &mut Vec<usize>,
    ) {
        let Self::Repeat { body, min, max, is_lazy } = self else { unreachable!() };
        if !tried.insert((at, turns.min(max.unwrap_or(*min)))) {
            return;
        }
        ends.extend((*is_lazy && turns >= *min).then_some(at));
        if max.is_none_or(|max| turns < max) {
            for next in body.ends(text, is_bytes, at) {
                self.repeat(text, is_bytes, (next, turns + 1), tried, ends);
            }
        }
        ends.extend((turns >= *min).then_some(at));
    }
}
