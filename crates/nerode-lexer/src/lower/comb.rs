//! Transition tables packed by row displacement (Tarjan and Yao, 1979).
//!
//! Each state has a full *template* row that it shares with others, and stores only where it differs:
//! a keyword's states differ from the identifier's in one class. Those differences are slid into one
//! array, where `owner` says whose each entry is. A look-up is two probes and no loop.

use nerode_automata::{LimitError, Meter, StateId, sort_by_rank};
use rustc_hash::FxHashMap;

use crate::automata::Linked;

/// How many places a row tries before it goes to the end, which keeps packing linear.
const MOST_TRIES: usize = 400;

#[derive(Debug, Default)]
pub(crate) struct Comb {
    /// For each state, where its differences start in `owner` and `next`.
    pub(crate) base: Vec<u32>,
    pub(crate) owner: Vec<u32>,
    pub(crate) next: Vec<u32>,
    /// For each state, where its template starts in `templates`.
    pub(crate) template: Vec<u32>,
    pub(crate) templates: Vec<u32>,
}

impl Comb {
    pub(crate) fn new(linked: Linked<'_>, meter: &mut Meter) -> Result<Self, LimitError> {
        // One more column is for invalid bytes.
        let (machine, classes) = (linked.machine, linked.alphabet.class_count() + 1);
        let mut comb =
            Self { base: vec![0; machine.state_count()], templates: vec![0; classes], ..Self::default() };
        let models = choose_models(linked, classes);
        let mut offsets: FxHashMap<StateId, u32> = FxHashMap::from_iter([(StateId::default(), 0)]);
        let mut rows = Vec::new();
        for (state, &model) in machine.states().zip(&models) {
            comb.template.push(*offsets.entry(model).or_insert_with(|| {
                let offset = comb.templates.len();
                comb.templates.resize(offset + classes, 0);
                machine
                    .row(model)
                    .iter()
                    .for_each(|edge| comb.templates[offset + edge.class.index()] = edge.to.index() as u32);
                offset as u32
            }));
            let row = differences(linked, state, model);
            meter.hold(size_of_val(&row) + size_of_val(&row[..]))?;
            meter.check(0, comb.bytes())?;
            rows.push((state, row));
        }
        sort_by_rank(&mut rows, |(_, row)| usize::MAX - row.len());

        // Free entries belong to the dead state and lead to it.
        let (mut search_from, mut length) = (0, usize::MAX);
        for (state, row) in rows.iter().take_while(|(_, row)| !row.is_empty()) {
            if std::mem::replace(&mut length, row.len()) != row.len() {
                search_from = 0;
            }
            let is_free = |at: usize| comb.owner.get(at).is_none_or(|&owner| owner == 0);
            while !is_free(search_from) {
                search_from += 1;
            }
            let fits = |&base: &usize| row.iter().all(|&(class, _)| is_free(base + class));
            let from = search_from.saturating_sub(row[0].0);
            let base = (from..from + MOST_TRIES).find(fits).unwrap_or_else(|| {
                let end = comb.owner.len().saturating_sub(row[0].0);
                (end.saturating_sub(MOST_TRIES)..end).find(fits).unwrap_or(end)
            });
            search_from += usize::from(base >= from + MOST_TRIES) * MOST_TRIES / 2;
            comb.base[state.index()] = base as u32;
            comb.grow(base + row[row.len() - 1].0 + 1);
            meter.check(0, comb.bytes())?;
            for &(class, to) in row {
                (comb.owner[base + class], comb.next[base + class]) = (state.index() as u32, to);
            }
        }
        comb.grow(comb.base.iter().max().map_or(0, |&base| base as usize) + classes);
        Ok(comb)
    }

    fn bytes(&self) -> usize {
        [&self.base, &self.owner, &self.next, &self.template, &self.templates]
            .iter()
            .map(|table| size_of_val(&table[..]))
            .sum()
    }

    fn grow(&mut self, length: usize) {
        self.owner.resize(length.max(self.owner.len()), 0);
        self.next.resize(self.owner.len(), 0);
    }
}

/// For each state, the state whose row is its template: the one that it is linked to, or its most frequent target if that saves more
/// entries in all than a template takes, and otherwise the dead state.
fn choose_models(linked: Linked<'_>, classes: usize) -> Vec<StateId> {
    let machine = linked.machine;
    let mut savings = vec![0usize; machine.state_count()];
    let mut choose = |state: StateId| {
        if let (_, Some(lender)) = linked.parts(state) {
            savings[lender.index()] = savings[lender.index()].max(classes);
            return Some(lender);
        }
        let mut targets: Vec<StateId> = machine.row(state).iter().map(|edge| edge.to).collect();
        sort_by_rank(&mut targets, |target| target.index());
        let model = targets.chunk_by(|a, b| a == b).max_by_key(|run| run.len())?[0];
        let is_comparable = machine.row(model).len() < 2 * targets.len() && linked.parts(model).1.is_none();
        let saved =
            targets.len().checked_sub(1 + is_comparable.then(|| differences(linked, state, model).len())?)?;
        savings[model.index()] += saved + 1;
        Some(model)
    };
    let models: Vec<Option<StateId>> = machine.states().map(&mut choose).collect();
    models
        .into_iter()
        .map(|model| model.filter(|model| 2 * savings[model.index()] > classes).unwrap_or_default())
        .collect()
}

/// The classes on which a state differs from a model, in order, with its targets.
fn differences(linked: Linked<'_>, state: StateId, model: StateId) -> Vec<(usize, u32)> {
    let (machine, (own, lender)) = (linked.machine, linked.parts(state));
    let changed = own.iter().filter(|edge| machine.next(model, edge.class) != Some(edge.to));
    let not_borrowed = if lender.is_some() { &[] } else { machine.row(model) };
    let removed = not_borrowed.iter().filter(|edge| machine.next(state, edge.class).is_none());
    let changed = changed.map(|edge| (edge.class.index(), edge.to.index() as u32));
    let mut row: Vec<(usize, u32)> = changed.chain(removed.map(|edge| (edge.class.index(), 0))).collect();
    sort_by_rank(&mut row, |entry| entry.0);
    row
}
