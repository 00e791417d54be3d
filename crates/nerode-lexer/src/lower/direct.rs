//! The plan of the fast style's direct code, the same in every language.
//!
//! Each state is a place in the code. It first runs over the bytes on which it loops, sixteen at a
//! time where their set is simple, and then branches on one byte. It keeps no fall-back position: in
//! the rare state that stops without a match, the table driver reads the token again.

use nerode_automata::{ClassId, sort_by_rank};

use nerode_runtime::layout::{LONGEST_HEAD, MOST_RANGES, Table};
use nerode_runtime::machine::Machine;

use super::{Obstacle, Scanner, View};

/// Past this, compilers take long and the code no longer fits a cache, so tables serve alone.
const MOST_STATES: usize = 2_000;
const MOST_ARMS: usize = 12_000;
/// A state with more ways to go on characters outside ASCII leaves them to the tables.
const MOST_WIDE_ARMS: usize = 16;

pub(crate) type ByteSet = [bool; 256];
pub(crate) type ByteRange = (u8, u8);

#[derive(Debug)]
pub(crate) struct Direct {
    /// By state number. Those that direct code never enters are `None`.
    nodes: Vec<Option<Node>>,
    pub(crate) entries: Vec<usize>,
    sets: Vec<ByteSet>,
    pub(crate) runs: Vec<Run>,
}

#[derive(Debug)]
pub(crate) struct Node {
    /// An index into `Direct::runs`.
    pub(crate) run: Option<usize>,
    /// Tried in order, each on one byte.
    pub(crate) arms: Vec<(Test, usize)>,
    pub(crate) wide: Wide,
    pub(crate) stop: Stop,
}

#[derive(Debug)]
pub(crate) enum Test {
    /// Bytes that are listed one by one, so that a compiler can make a jump table.
    Bytes(Vec<ByteRange>),
    Range(ByteRange),
    /// An index into `Direct::sets`.
    Set(usize),
}

/// What a state does on a character outside ASCII.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Wide {
    Stop,
    /// Leaves it to the driver, which saves every state of every keyword a branch.
    GiveUp,
    /// Decodes it, and goes to the target that has its class.
    Decode(Vec<(Vec<usize>, usize)>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Stop {
    /// The action, or 0 to give up, or the number after the last to look up a word.
    Action(u32),
    LookAhead,
}

/// A loop over a set of bytes.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub(crate) set: usize,
    /// For the vector loop: ranges, and whether they are the bytes that go on or those that stop.
    pub(crate) vector: Option<(Vec<ByteRange>, bool)>,
    /// Two bytes that also stop the vector loop where they stand in a row. The first does not by itself.
    pub(crate) pair: Option<[u8; 2]>,
    /// How many bytes are tested one by one before the vector loop.
    pub(crate) head: usize,
}

impl Node {
    /// Where it can go, once for each branch.
    pub(crate) fn targets(&self) -> impl Iterator<Item = usize> {
        let wide = if let Wide::Decode(arms) = &self.wide { &arms[..] } else { &[] };
        self.arms.iter().map(|arm| arm.1).chain(wide.iter().map(|arm| arm.1))
    }
}

impl Direct {
    /// With `is_valid`, the input is known to be UTF-8.
    pub(crate) fn new(view: View<'_>, has_vectors: bool, is_valid: bool) -> Result<Self, Obstacle> {
        let scanner = view.scanner;
        let starts = scanner.entries();
        let mut entries: Vec<usize> = starts.iter().map(|start| start.index()).collect();
        sort_by_rank(&mut entries, |&entry| entry);
        entries.dedup();
        let nodes = scanner.machine.states().map(|_| None).collect();
        let mut direct = Self { nodes, entries: entries.clone(), sets: Vec::new(), runs: Vec::new() };
        let (mut pending, mut states, mut arms) = (entries, 0, 0);
        while let Some(state) = pending.pop() {
            if direct.nodes[state].is_none() {
                states += 1;
                if states > MOST_STATES {
                    let count = scanner
                        .machine
                        .reachable(starts)
                        .into_iter()
                        .filter(|it| view.has(it.index()))
                        .count();
                    return Err(Obstacle::TooMuchCode { what: "states", count, most: MOST_STATES });
                }
                let node = direct.plan(view, state, is_valid);
                pending.extend(node.targets());
                arms += node.arms.len();
                direct.nodes[state] = Some(node);
            }
        }
        if !has_vectors {
            direct.runs.iter_mut().for_each(|run| run.vector = None);
        }
        if arms > MOST_ARMS {
            Err(Obstacle::TooMuchCode { what: "branches", count: arms, most: MOST_ARMS })
        } else {
            Ok(direct)
        }
    }

    pub(crate) fn state_count(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = (usize, &Node)> {
        self.nodes.iter().enumerate().filter_map(|(state, node)| Some((state, node.as_ref()?)))
    }

    pub(crate) fn node(&self, state: usize) -> &Node {
        self.nodes[state].as_ref().expect("every target of direct code has a node")
    }

    /// The action of a state that does nothing else. It needs no place of its own in the code.
    pub(crate) fn leaf_action(&self, state: usize) -> Option<u32> {
        match self.node(state) {
            Node { run: None, arms, wide: Wide::Stop, stop: Stop::Action(action) } if arms.is_empty() => {
                Some(*action)
            }
            _ => None,
        }
    }

    /// The values of `Table::Sets`.
    pub(crate) fn set_bits(&self) -> Vec<u32> {
        let bits = |group: &[ByteSet], byte: usize| {
            group.iter().rev().fold(0, |bits, set| bits << 1 | u32::from(set[byte]))
        };
        self.sets.chunks(8).flat_map(|group| (0..256).map(move |byte| bits(group, byte))).collect()
    }

    fn plan(&mut self, view: View<'_>, state: usize, is_valid: bool) -> Node {
        let scanner = view.scanner;
        let mut groups: Vec<(Vec<u8>, usize)> = Vec::new();
        for (&class, byte) in scanner.tables[Table::Class].iter().zip(0..=255) {
            add_to_group(&mut groups, byte, view.step(state, class as usize));
        }
        // In valid text, a loop over all longer characters is a loop over their bytes.
        let loop_over_all =
            only_wide_target(view, state).filter(|&to| is_valid && only_wide_target(view, to) == Some(to));
        if let Some(to) = loop_over_all {
            (0x80..=0xFF).for_each(|byte| add_to_group(&mut groups, byte, to));
        }
        let looping = groups.iter().position(|group| group.1 == state).map(|at| groups.remove(at).0);
        let pair = looping.as_ref().and_then(|_| closing_pair(view, state, &groups));
        let is_entry = self.entries.binary_search(&state).is_ok();

        let mut wide_groups: Vec<(Vec<usize>, usize)> = Vec::new();
        let mut is_known = true;
        for class in wide_classes(scanner).take_while(|_| loop_over_all.is_none()) {
            match view.step_wide(state, class) {
                Some(to) => add_to_group(&mut wide_groups, class, to),
                // A state without a match gives up on every class that it does not list.
                None => is_known &= is_entry && scanner.machine.labels[state] == 0,
            }
            if wide_groups.len() > MOST_WIDE_ARMS {
                break;
            }
        }
        let loops = view.is_word(state) || wide_groups.iter().any(|group| group.1 == state);
        let wide = match wide_groups.len() {
            _ if !is_known => Wide::GiveUp,
            0 => Wide::Stop,
            1..=MOST_WIDE_ARMS if is_entry || loops => Wide::Decode(wide_groups),
            _ => Wide::GiveUp,
        };
        let stop = match scanner.machine.labels[state] {
            _ if view.is_word(state) => Stop::Action(scanner.last_action() + 1),
            label if label > scanner.last_action() => Stop::LookAhead,
            label => Stop::Action(label),
        };
        Node {
            run: looping.map(|bytes| self.run(&bytes, pair, scanner.is_data_format())),
            arms: self.arms(groups, is_entry && !scanner.is_data_format()),
            wide,
            stop,
        }
    }

    fn arms(&mut self, mut groups: Vec<(Vec<u8>, usize)>, starts_words: bool) -> Vec<(Test, usize)> {
        sort_by_rank(&mut groups, |group| group.0.len());
        // With many ways to go, listing every byte lets the compiler make one jump table.
        let is_wide_choice = groups.len() > 8 || groups.iter().filter(|group| group.0.len() > 2).count() > 3;
        // Most tokens are spaces or names. Tests for those are predicted better than the jump, and so come before it.
        let rank = |bytes: &[u8]| match bytes.iter().filter(|byte| byte.is_ascii_alphabetic()).count() {
            _ if !(starts_words && is_wide_choice) => 2,
            0 if bytes.contains(&b' ') => 0,
            letters => {
                if letters > 26 {
                    1
                } else {
                    2
                }
            }
        };
        sort_by_rank(&mut groups, |group| rank(&group.0));
        let mut so_far = [false; 256];
        let mut arm = |(bytes, to): (Vec<u8>, usize)| {
            let ranges = ranges(&byte_set(&bytes), true);
            bytes.iter().for_each(|&byte| so_far[usize::from(byte)] = true);
            // Earlier arms have taken their bytes, so a set may include them: all keywords share one.
            let test = match ranges[..] {
                _ if rank(&bytes) < 2 => Test::Set(number_in(&mut self.sets, so_far)),
                _ if is_wide_choice || bytes.len() <= 2 => Test::Bytes(ranges),
                [range] => Test::Range(range),
                _ => Test::Set(number_in(&mut self.sets, so_far)),
            };
            (test, to)
        };
        groups.into_iter().map(&mut arm).collect()
    }

    fn run(&mut self, bytes: &[u8], pair: Option<[u8; 2]>, is_data_format: bool) -> usize {
        let (set, mut passed) = (byte_set(bytes), byte_set(bytes));
        pair.iter().for_each(|pair| passed[usize::from(pair[0])] = true);
        let shorter = [true, false].map(|inside| (ranges(&passed, inside), inside)).into_iter().min_by_key(
            |(ranges, inside)| {
                ranges.iter().map(|range| 2 + usize::from(range.0 < range.1)).sum::<usize>()
                    + usize::from(*inside)
            },
        );
        let vector =
            shorter.filter(|choice| (usize::from(pair.is_none())..=MOST_RANGES).contains(&choice.0.len()));
        // A predicted branch finds the end of white space sooner than a vector does. Most of it is one or two bytes
        // long, and a data format's indentation repeats itself.
        let head = match bytes.iter().all(|&byte| byte <= b' ') {
            true if is_data_format => LONGEST_HEAD,
            true => 2,
            false => 0,
        };
        let run = Run { set: number_in(&mut self.sets, set), vector, pair, head };
        number_in(&mut self.runs, run)
    }
}

/// The classes with a character of several bytes.
fn wide_classes(scanner: &Scanner) -> impl Iterator<Item = usize> {
    let is_wide = |&class: &ClassId| {
        scanner.shape.is_utf8
            && scanner.alphabet.symbols(class).ranges().last().is_some_and(|range| range.1 >= 0x80)
    };
    scanner.alphabet.classes().filter(is_wide).map(ClassId::index)
}

/// Where a state goes on all such characters, if that is one state and no keyword's.
fn only_wide_target(view: View<'_>, state: usize) -> Option<usize> {
    let mut targets = wide_classes(view.scanner).map(|class| view.step_wide(state, class));
    let to = targets.next()??;
    (to != 0 && !view.is_word(state) && !view.is_word(to) && targets.all(|other| other == Some(to)))
        .then_some(to)
}

/// A byte that leaves a loop only if a certain other follows, as `*` and `/` do in a comment. The state between them
/// must be like the loop's in all else.
fn closing_pair(view: View<'_>, state: usize, groups: &[(Vec<u8>, usize)]) -> Option<[u8; 2]> {
    let scanner = view.scanner;
    let pair = |(bytes, between): &(Vec<u8>, usize)| {
        let (&[first], labels) = (&bytes[..], &scanner.machine.labels) else { return None };
        if labels[state] != labels[*between] || view.is_word(state) || view.is_word(*between) {
            return None;
        }
        let differs =
            |&class: &ClassId| scanner.step(state, class.index()) != scanner.step(*between, class.index());
        let mut others = scanner.alphabet.classes().filter(differs);
        match (scanner.alphabet.symbols(others.next()?).ranges(), others.next()) {
            (&[(second @ ..0x80, last)], None) if second == last => Some([first, second as u8]),
            _ => None,
        }
    };
    groups.iter().find_map(pair)
}

fn add_to_group<T>(groups: &mut Vec<(Vec<T>, usize)>, member: T, to: usize) {
    match groups.iter_mut().find(|group| group.1 == to) {
        _ if to == 0 => {}
        Some(group) => group.0.push(member),
        None => groups.push((vec![member], to)),
    }
}

fn number_in<T: PartialEq>(known: &mut Vec<T>, item: T) -> usize {
    known.iter().position(|other| *other == item).unwrap_or_else(|| {
        known.push(item);
        known.len() - 1
    })
}

fn byte_set(bytes: &[u8]) -> ByteSet {
    let mut set = [false; 256];
    bytes.iter().for_each(|&byte| set[usize::from(byte)] = true);
    set
}

/// The ranges of the bytes that are in the set, or of those that are not.
fn ranges(set: &ByteSet, inside: bool) -> Vec<ByteRange> {
    let mut ranges: Vec<ByteRange> = Vec::new();
    for byte in (0..=255u8).filter(|&byte| set[usize::from(byte)] == inside) {
        match ranges.last_mut() {
            Some(range) if range.1 + 1 == byte => range.1 = byte,
            _ => ranges.push((byte, byte)),
        }
    }
    ranges
}
