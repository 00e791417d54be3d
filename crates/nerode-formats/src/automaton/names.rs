//! The names of states. Numbers stay numbers, so that a million states cost no million strings.

use std::borrow::Cow;

use nerode_automata::{Rows, StateId};
use rustc_hash::FxHashMap;

/// A merged state is named after at most this many of its members.
const MOST_PARTS: usize = 8;

#[derive(Clone, Debug, Default)]
pub(crate) enum Names {
    /// `q0`, `q1` and so on.
    #[default]
    Default,
    Numbers(Vec<u32>),
    Texts(Vec<String>),
    /// For each state, the states of an earlier automaton that it stands for.
    Merged(Box<Names>, Rows<StateId>),
}

impl Names {
    pub(crate) fn get(&self, state: usize) -> Cow<'_, str> {
        match self {
            Self::Default => ["q", itoa::Buffer::new().format(state)].concat().into(),
            Self::Numbers(numbers) => numbers[state].to_string().into(),
            Self::Texts(texts) => texts[state].as_str().into(),
            Self::Merged(_, members) if members[state].is_empty() => "dead".into(),
            Self::Merged(earlier, members) => {
                let parts = members[state].iter().take(MOST_PARTS).map(|member| earlier.get(member.index()));
                let rest = (members[state].len() > MOST_PARTS).then_some("etc".into());
                parts.chain(rest).collect::<Vec<_>>().join("_").into()
            }
        }
    }

    pub(crate) fn push(&mut self, name: String) {
        match self {
            Self::Texts(texts) => texts.push(name),
            _ => *self = Self::Texts(vec![name]),
        }
    }

    pub(crate) fn texts(&self) -> &[String] {
        if let Self::Texts(texts) = self { texts } else { &[] }
    }

    /// The names of groups of these states. A group of none is the dead state.
    pub(crate) fn merged(&self, members: Rows<StateId>) -> Self {
        let count = members.len();
        let merged = Self::Merged(Box::new(self.clone()), members);
        if matches!(self, Self::Default | Self::Numbers(_)) {
            return merged;
        }
        let mut names = Self::Texts((0..count).map(|state| merged.get(state).into_owned()).collect());
        names.make_distinct();
        names
    }

    /// Numbers the later states of those that share a name.
    pub(crate) fn make_distinct(&mut self) {
        let Self::Texts(texts) = self else { return };
        let mut uses: FxHashMap<String, usize> = texts.iter().map(|text| (text.clone(), 0)).collect();
        for text in texts {
            let mut count = uses[text] + 1;
            let mut distinct = text.clone();
            while count > 1 && uses.contains_key(&distinct) {
                distinct = format!("{text}.{count}");
                count += usize::from(uses.contains_key(&distinct));
            }
            uses.insert(distinct.clone(), 1);
            uses.insert(std::mem::replace(text, distinct), count);
        }
    }
}
