//! Lists the words that the keyword states stand for, and proves that looking them up is exact.

use nerode_automata::Machine as Graph;
use nerode_runtime::layout::{CASE_BIT, KEY_BYTES, NO_MATCH, Shape, Table};

use crate::lower::Scanner;

/// Keywords of one kind share their endings, so there can be several words and beginnings for each state. Many more
/// mean that the states are no list of words, but something like `[a-z]{1,8}`.
const PREFIXES_PER_STATE: usize = 16;

pub(super) enum Trouble {
    TooManyWords,
    /// These keyword states share a key with words of another action.
    Ambiguous(Vec<usize>),
}

pub(super) struct Walk<'a> {
    pub(super) scanner: &'a Scanner,
    pub(super) name: usize,
    /// Whether every name is looked up, and not only those that pass through a keyword state.
    pub(super) shares_name: bool,
    pub(super) is_keyword: &'a [bool],
    /// The states that are keyword states or lead to one.
    pub(super) leads_on: &'a [bool],
}

/// A state that a text reaches, and whether the text would be looked up there.
type Member = (usize, bool);

impl Walk<'_> {
    fn bytes(&self) -> impl Iterator<Item = u8> + use<> {
        (0..=u8::MAX).take(self.scanner.tables[Table::Class].len())
    }

    /// Whether a byte takes some state to a wanted one.
    fn enters(&self, byte: u8, wanted: &[bool]) -> bool {
        (0..wanted.len()).any(|state| wanted[state] && wanted[self.scanner.step_on(state, byte)])
    }

    /// The scanner's shape, with how a word becomes a key.
    pub(super) fn shape(&self, graph: &Graph) -> Option<Shape> {
        let step = |state: usize, byte: u8| self.scanner.step_on(state, byte);
        let ignores_case = |state: usize| {
            let is_alike = |small: u8| step(state, small) == step(state, small ^ CASE_BIT);
            self.is_keyword[state]
                && (b'a'..=b'z').any(|small| self.is_keyword[step(state, small)] && is_alike(small))
        };
        let ignores_case = (0..self.is_keyword.len()).any(ignores_case);
        // A key's zeros stand for this byte, so no word may hold it.
        let in_word = graph.leads_to(|state| state.index() == self.name);
        let is_unused = |&pad: &u8| {
            let is_used = |byte: u8| match self.bytes().any(|narrow| narrow == byte) {
                true => self.enters(byte, &in_word),
                false => matches!(byte, 0x80..=0xBF | 0xC2..=0xF4),
            };
            !(is_used(pad) || (ignores_case && is_used(pad ^ CASE_BIT)))
        };
        let key_pad = (0..=u8::MAX).find(is_unused)?;
        Some(Shape {
            word: self.scanner.shape.last_action + 1,
            plain_word: self.scanner.settled_action(self.name, true) as usize,
            ignores_case,
            key_pad,
            ..self.scanner.shape
        })
    }

    /// Each folded text whose action is not that of a name, from any entry, with that action.
    pub(super) fn words(
        &self,
        entries: &[usize],
        ignores_case: bool,
        states: usize,
    ) -> Result<Vec<(Vec<u8>, u32)>, Trouble> {
        let fold = if ignores_case { CASE_BIT } else { 0 };
        // The bytes that fold alike, for each group that some keyword has.
        let groups: Vec<Vec<u8>> = (self.bytes().filter(|byte| byte & fold == fold))
            .map(|folded| self.bytes().filter(|byte| byte | fold == folded).collect::<Vec<u8>>())
            .filter(|group| group.iter().any(|&byte| self.enters(byte, self.leads_on)))
            .collect();
        let plain = self.scanner.settled_action(self.name, true);
        let (mut words, mut ambiguous, mut budget) = (Vec::new(), Vec::new(), PREFIXES_PER_STATE * states);
        let mut pending: Vec<(Vec<u8>, Vec<Member>)> =
            vec![(Vec::new(), entries.iter().map(|&entry| (entry, false)).collect())];
        while let Some((text, members)) = pending.pop() {
            budget = budget.checked_sub(1).ok_or(Trouble::TooManyWords)?;
            if text.len() == KEY_BYTES {
                words.push((text, NO_MATCH as u32));
                continue;
            }
            let looked_up = || members.iter().filter(|member| member.1).map(|member| member.0);
            let action = |state: usize| self.scanner.settled_action(state, true);
            let special: Vec<usize> = looked_up().filter(|&state| action(state) != plain).collect();
            match special.first().map(|&state| action(state)) {
                Some(first) if looked_up().all(|state| action(state) == first) => {
                    words.push((text.clone(), first))
                }
                _ => ambiguous.extend(special),
            }
            let goes_on =
                |byte: &u8| members.iter().any(|member| self.leads_on[self.scanner.step_on(member.0, *byte)]);
            for group in groups.iter().filter(|group| group.iter().any(goes_on)) {
                pending.push(([&text[..], &[group[0] | fold]].concat(), self.after(&members, group)));
            }
        }
        if ambiguous.is_empty() { Ok(words) } else { Err(Trouble::Ambiguous(ambiguous)) }
    }

    fn after(&self, members: &[Member], bytes: &[u8]) -> Vec<Member> {
        let mut next = Vec::new();
        for (&(state, was_word), &byte) in
            members.iter().flat_map(|member| bytes.iter().map(move |byte| (member, byte)))
        {
            let to = self.scanner.step_on(state, byte);
            let member = (to, self.is_keyword[to] || (to == self.name && (self.shares_name || was_word)));
            if to != 0 && !next.contains(&member) {
                next.push(member);
            }
        }
        next
    }
}
