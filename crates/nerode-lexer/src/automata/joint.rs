//! The product of the rules' machines. A state is a list of *items*: the state of each rule that can still match.

use nerode_automata::{ClassId, Edge, Interner, Label, LimitError, Machine, Meter, NO_LABEL, StateId};

use super::RuleDfa;
use crate::spec::Spec;

/// An item with more transitions than this is *broad*, as an identifier's are. Even without regard to case, a
/// keyword's have fewer. A state with both sorts is [linked](super::linked) to the state of its broad items.
const MOST_NARROW: usize = 8;
/// What interning a list costs, in steps: it usually misses the cache.
const INTERN_STEPS: usize = 24;

struct Product<'a> {
    rules: &'a [RuleDfa],
    /// The first item of each rule, and the rule of each item.
    firsts: Vec<u32>,
    owners: Vec<u32>,
    states: Interner,
    /// For each class, the items that the current state's lead to.
    targets: Vec<Vec<u32>>,
    machine: Machine,
}

/// The joint machine, with the lists of matches that its labels stand for.
pub(super) fn build(
    spec: &Spec,
    rules: &[RuleDfa],
    classes: usize,
    meter: &mut Meter,
) -> Result<(Machine, Interner), LimitError> {
    let (firsts, owners, states, machine) = Default::default();
    let mut product = Product { rules, firsts, owners, states, targets: vec![Vec::new(); classes], machine };
    let mut members = vec![Vec::new(); spec.modes.len()];
    for (number, rule) in rules.iter().enumerate() {
        product.firsts.push(product.owners.len() as u32);
        product.owners.resize(product.owners.len() + rule.whole().state_count(), number as u32);
        spec.rules[number].modes.iter().for_each(|&mode| members[mode].push(number));
        meter.hold(
            size_of::<u32>() * rule.whole().state_count() + size_of_val(&spec.rules[number].modes[..]),
        )?;
    }
    for members in &members {
        for before in 0..rules[0].whole().starts.len() {
            let start =
                |&rule: &usize| product.firsts[rule] + rules[rule].whole().starts[before].index() as u32;
            let items: Vec<u32> = members.iter().map(start).collect();
            product.machine.starts.push(StateId::new(product.states.intern(&items)));
            meter.spend(4 * items.len());
            meter.check(0, product.states.bytes())?;
        }
    }

    let mut matches = Interner::default();
    matches.intern(&[]);
    while product.machine.state_count() < product.states.len() {
        let items = product.states.key(product.machine.state_count()).to_vec();
        let labels: Vec<u32> = items.iter().filter_map(|&item| product.label(item)).flatten().collect();
        product.machine.labels.push(matches.intern(&labels) as Label);
        product.add_row(&items, meter)?;
        meter.check(
            product.states.len(),
            product.states.bytes() + product.machine.bytes() + matches.bytes(),
        )?;
    }
    Ok((product.machine, matches))
}

impl<'a> Product<'a> {
    /// An item's rule, that rule's machine, and its state there.
    fn place(&self, item: u32) -> (usize, &'a Machine, StateId) {
        let rule = self.owners[item as usize] as usize;
        (rule, self.rules[rule].whole(), StateId::new((item - self.firsts[rule]) as usize))
    }

    fn row(&self, item: u32) -> &'a [Edge] {
        let (_, machine, state) = self.place(item);
        machine.row(state)
    }

    fn label(&self, item: u32) -> Option<[u32; 2]> {
        let (rule, machine, state) = self.place(item);
        (machine.label(state) != NO_LABEL).then(|| [rule as u32, machine.label(state)])
    }

    fn add_row(&mut self, items: &[u32], meter: &mut Meter) -> Result<(), LimitError> {
        let broad: Vec<u32> =
            items.iter().copied().filter(|&item| self.row(item).len() > MOST_NARROW).collect();
        let is_linked = !broad.is_empty() && broad.len() < items.len();
        let is_borrowed = |row: &[Edge]| is_linked && row.len() > MOST_NARROW;

        let (mut classes, mut work): (Vec<u32>, usize) = Default::default();
        for row in items.iter().map(|&item| self.row(item)).filter(|row| !is_borrowed(row)) {
            work += row.len();
            meter.check(0, 2 * size_of::<u32>() * work)?;
            classes.extend(row.iter().map(|edge| edge.class.index() as u32));
        }
        classes.sort_unstable();
        classes.dedup();
        work += if is_linked { broad.len() * classes.len() } else { 0 };
        meter.spend(3 * work + items.len());
        meter.check(0, size_of::<u32>() * work)?;

        // Items come in order, so each list of targets is sorted as it grows.
        for &item in items {
            let (rule, machine, state) = self.place(item);
            let mut add =
                |class: usize, to: StateId| self.targets[class].push(self.firsts[rule] + to.index() as u32);
            if is_borrowed(machine.row(state)) {
                for class in classes.iter().map(|&class| class as usize) {
                    machine.next(state, ClassId::new(class)).into_iter().for_each(|to| add(class, to));
                }
            } else {
                machine.row(state).iter().for_each(|edge| add(edge.class.index(), edge.to));
            }
        }
        // Classes side by side mostly lead to the same state, as an identifier's letters do.
        let (mut latest, mut to) = (Vec::new(), StateId::default());
        for class in classes.into_iter().map(|class| class as usize) {
            let targets = std::mem::take(&mut self.targets[class]);
            if targets != latest {
                meter.spend(INTERN_STEPS);
                (to, latest) = (StateId::new(self.states.intern(&targets)), targets);
            }
            self.machine.edges.push(Edge::new(ClassId::new(class), to));
        }
        if is_linked {
            let lender = StateId::new(self.states.intern(&broad));
            self.machine.edges.push(Edge::new(ClassId::new(self.targets.len()), lender));
        }
        self.machine.edges.end_row();
        Ok(())
    }
}
