//! Machines whose states borrow most of their transitions from another state.
//!
//! Inside a keyword, a lexer moves as it does inside an identifier on all but one class. With thousands of
//! keywords and classes, full rows would take gigabytes. So a row may end in a *link*: an edge on the number
//! after the last class, to a state whose row has no link and serves for every class that this row lacks.
//! Minimising treats the link as any other edge, which is sound.

use nerode_automata::{Alphabet, ClassId, Edge, LimitError, Machine, Meter, Rows, StateId, sort_by_rank};
use rustc_hash::FxHashMap;

/// What it costs to sort or look up one edge.
const EDGE_STEPS: usize = 12;

#[derive(Clone, Copy)]
pub(crate) struct Linked<'a> {
    pub(crate) machine: &'a Machine,
    pub(crate) alphabet: &'a Alphabet,
}

/// A machine without links that has, of all the transitions between two states on one kind of neighbour, only the
/// most readable. It has the same paths, and the same shortest strings.
#[derive(Debug)]
pub(crate) struct Outline {
    pub(crate) machine: Machine,
    /// For each state, the kinds of neighbour with a class on which it has no transition.
    pub(crate) stops: Rows<u32>,
}

impl<'a> Linked<'a> {
    /// A state's own transitions, and the state that it borrows the others from.
    pub(crate) fn parts(self, state: StateId) -> (&'a [Edge], Option<StateId>) {
        match self.machine.row(state) {
            [own @ .., link] if link.class.index() == self.alphabet.class_count() => (own, Some(link.to)),
            own => (own, None),
        }
    }

    pub(crate) fn next(self, state: StateId, class: ClassId) -> Option<StateId> {
        self.machine.next(state, class).or_else(|| self.machine.next(self.parts(state).1?, class))
    }

    /// At least the number of transitions with all rows written out.
    pub(crate) fn full_size(self) -> usize {
        let borrowed = |state| self.parts(state).1.map_or(0, |lender| self.machine.row(lender).len());
        self.machine.states().map(borrowed).fold(self.machine.edges.items().len(), usize::saturating_add)
    }

    /// The same machine with all rows written out.
    pub(crate) fn written_out(self, meter: &mut Meter) -> Result<Machine, LimitError> {
        meter.spend(self.full_size());
        meter.check(0, self.full_size().saturating_mul(size_of::<Edge>()))?;
        let mut full = Machine { starts: self.machine.starts.clone(), ..Machine::default() };
        for state in self.machine.states() {
            let (own, lender) = self.parts(state);
            let mut borrowed = lender.map_or(&[][..], |lender| self.machine.row(lender));
            for &edge in own {
                let (before, rest) =
                    borrowed.split_at(borrowed.partition_point(|other| other.class < edge.class));
                full.edges.extend(before);
                full.edges.push(edge);
                borrowed = &rest[usize::from(rest.first().is_some_and(|other| other.class == edge.class))..];
            }
            full.edges.extend(borrowed);
            full.push_state(self.machine.label(state), []);
        }
        Ok(full)
    }

    /// `neighbours` has the kind of each class.
    pub(crate) fn outline(self, neighbours: &[usize], meter: &mut Meter) -> Result<Outline, LimitError> {
        let (ranks, kind) = (self.alphabet.readability_ranks(), |edge: &Edge| neighbours[edge.class.index()]);
        let kinds = neighbours.iter().max().map_or(0, |last| last + 1);
        // The edges with one target and kind, each group with the most readable first.
        let groups = |row: &[Edge]| {
            let (mut row, group) = (row.to_vec(), |edge: &Edge| edge.to.index() * kinds + kind(edge));
            sort_by_rank(&mut row, |edge| ranks[edge.class.index()]);
            sort_by_rank(&mut row, group);
            row.chunk_by(|a, b| group(a) == group(b)).map(<[Edge]>::to_vec).collect::<Vec<Vec<Edge>>>()
        };
        let mut sizes = vec![0; kinds];
        self.alphabet.classes().for_each(|class| sizes[neighbours[class.index()]] += 1);

        let machine = Machine { starts: self.machine.starts.clone(), ..Machine::default() };
        let (mut outline, mut lenders) = (Outline { machine, stops: Rows::default() }, FxHashMap::default());
        let mut lent_bytes = 0;
        for state in self.machine.states() {
            let ((own, lender), mut missing) = (self.parts(state), sizes.clone());
            let mut row: Vec<Edge> = groups(own).iter().map(|group| group[0]).collect();
            if let Some(lender) = lender {
                let lent: &Vec<Vec<Edge>> = lenders.entry(lender).or_insert_with(|| {
                    lent_bytes += 4 * size_of_val(self.machine.row(lender));
                    groups(self.machine.row(lender))
                });
                for group in lent {
                    row.extend(group.iter().find(|edge| self.machine.next(state, edge.class).is_none()));
                    missing[kind(&group[0])] -= group.len();
                }
            }
            let is_new =
                |edge: &&Edge| lender.is_none_or(|lender| self.machine.next(lender, edge.class).is_none());
            own.iter().filter(is_new).for_each(|edge| missing[kind(edge)] -= 1);
            outline.stops.push_row((0..kinds).filter(|&kind| missing[kind] > 0).map(|kind| kind as u32));
            sort_by_rank(&mut row, |edge| edge.class.index());
            meter.spend(EDGE_STEPS * (own.len() + row.len()) + kinds);
            outline.machine.push_state(self.machine.label(state), row);
            meter.check(0, outline.machine.bytes() + outline.stops.bytes() + lent_bytes)?;
        }
        Ok(outline)
    }
}

#[cfg(all(test, feature = "specs"))]
mod tests {
    use nerode_automata::{Meter, Paths};

    use crate::Lexer;

    #[test]
    fn an_outline_has_the_strings_and_stops_of_the_full_machine() {
        let lexer = Lexer::new(include_str!("../../../../fixtures/languages/python.toml")).unwrap();
        let (linked, context) = (lexer.automata.linked(), &lexer.automata.context);
        let full = Meter::unlimited(|meter| linked.written_out(meter));
        let outline = Meter::unlimited(|meter| linked.outline(context.class_kinds(), meter));
        assert!(linked.machine.edges.items().len() < full.edges.items().len(), "nothing is borrowed");
        let [expected, found] =
            [&full, &outline.machine].map(|it| Paths::new(it, linked.alphabet, &it.starts));
        assert_eq!(expected.reached(), found.reached());
        for &state in expected.reached() {
            assert_eq!(expected.word(state), found.word(state));
            assert!(
                linked.alphabet.classes().all(|class| linked.next(state, class) == full.next(state, class))
            );
            let missing = linked.alphabet.classes().filter(|&class| full.next(state, class).is_none());
            let kinds =
                std::collections::BTreeSet::from_iter(missing.map(|class| context.kind(class) as u32));
            assert!(kinds.iter().eq(&outline.stops[state.index()]));
        }
    }
}
