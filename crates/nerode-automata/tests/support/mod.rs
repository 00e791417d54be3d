//! Small DFAs, and slow ways to be sure about them.

use nerode_automata::{Alphabet, ClassId, Dfa, Edge, Machine, StateId, SymbolSet, Universe, dfa_of_machine};

pub fn letters(count: usize) -> Alphabet {
    let sets: Vec<SymbolSet> = (0..count as u32).map(|letter| SymbolSet::single(97 + letter)).collect();
    Alphabet::new(&Universe::of_chars(&"abcdefgh"[..count]), &sets)
}

/// The DFA that starts in state 0 and has these rows of targets.
pub fn dfa(alphabet: &Alphabet, targets: &[Option<usize>], accepts: impl Fn(usize) -> bool) -> Dfa {
    let mut machine = Machine { starts: vec![StateId::new(0)], ..Machine::default() };
    for (state, row) in targets.chunks(alphabet.class_count()).enumerate() {
        let edge =
            |(class, to): (usize, &Option<usize>)| Some(Edge::new(ClassId::new(class), StateId::new((*to)?)));
        machine.push_state(accepts(state).into(), row.iter().enumerate().filter_map(edge));
    }
    dfa_of_machine(alphabet.clone(), machine)
}

pub fn random_partial_dfa(rng: &mut fastrand::Rng, most_states: usize) -> Dfa {
    let (states, classes, holes) = (rng.usize(1..=most_states), rng.usize(1..=3), rng.u8(0..5));
    // Mostly chains, in half of the cases: they need many rounds.
    let is_chain = rng.bool();
    let mut target = |at: usize| {
        if is_chain && rng.u8(0..20) > 0 { (at / classes + 1) % states } else { rng.usize(0..states) }
    };
    let targets: Vec<usize> = (0..states * classes).map(&mut target).collect();
    let targets: Vec<_> = targets
        .into_iter()
        .map(|to| (rng.u8(0..if is_chain { 100 } else { 10 }) >= holes).then_some(to))
        .collect();
    let rarity = rng.u8(2..20);
    let accepts: Vec<bool> = (0..states).map(|_| rng.u8(0..rarity) == 0).collect();
    dfa(&letters(classes), &targets, |state| accepts[state])
}

/// Every complete transition table in which states first appear in order, so one for each connected
/// DFA up to renaming.
pub fn connected_tables(states: usize, classes: usize) -> Vec<Vec<Option<usize>>> {
    let mut tables = vec![(Vec::new(), 1)];
    for at in 0..states * classes {
        let extend = |(table, seen): (Vec<Option<usize>>, usize)| {
            let choices = (0..=seen.min(states - 1)).filter(move |_| at / classes < seen);
            choices.map(move |to| ([&table[..], &[Some(to)]].concat(), seen.max(to + 1)))
        };
        tables = tables.into_iter().flat_map(extend).collect();
    }
    tables.into_iter().map(|table| table.0).collect()
}

/// Whether two states, where `None` is dead, accept the same strings: a walk over pairs.
pub fn naively_equal(a: &Dfa, from_a: Option<StateId>, b: &Dfa, from_b: Option<StateId>) -> bool {
    let (mut seen, mut pending) = (std::collections::HashSet::new(), vec![(from_a, from_b)]);
    while let Some((p, q)) = pending.pop() {
        if p.is_some_and(|p| a.is_accepting(p)) != q.is_some_and(|q| b.is_accepting(q)) {
            return false;
        }
        if seen.insert((p, q)) {
            let step = |symbol| (p.and_then(|p| a.run(p, &[symbol])), q.and_then(|q| b.run(q, &[symbol])));
            pending.extend(a.alphabet().universe().symbols().iter().map(step));
        }
    }
    true
}

pub fn naive_live_size(dfa: &Dfa) -> usize {
    let mut distinct = vec![None];
    for state in dfa.machine().reachable(&[dfa.start()]) {
        if !distinct.iter().any(|&other| naively_equal(dfa, Some(state), dfa, other)) {
            distinct.push(Some(state));
        }
    }
    distinct.len() - 1
}
