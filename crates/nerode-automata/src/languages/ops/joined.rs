//! Union and intersection of NFAs, which keep more of a regex's structure than a product of DFAs does.

use crate::store::bits::Marks;
use crate::{ClassId, Interner, LimitError, Limits, Meter, Move, Nfa, NfaBuilder, NfaStateId, RawBuilder};

/// The strings in any of some languages, whose symbols must be of one unit.
pub fn nfa_union(nfas: &[&Nfa], limits: &Limits) -> Result<Nfa, LimitError> {
    Nfa::any_of(nfas, &mut Meter::new(limits))
}

/// The strings in both of two such languages.
pub fn nfa_intersection(left: &Nfa, right: &Nfa, limits: &Limits) -> Result<Nfa, LimitError> {
    let meter = &mut Meter::new(limits);
    let both = Nfa::any_of(&[left, right], meter)?;
    let (mut builder, mut pairs, mut seen) =
        (NfaBuilder::new(both.alphabet().clone()), Interner::default(), Marks::new(both.state_count()));
    let (firsts, seconds) = both.starts().split_at(left.starts().len());
    for first in firsts {
        meter.spend(32 * seconds.len());
        meter.check(pairs.len(), pairs.bytes())?;
        seconds
            .iter()
            .for_each(|second| builder.add_start(NfaStateId::new(pairs.intern(&[first.0, second.0]))));
    }
    let mut done = 0;
    while let Some(&[first, second]) = (done < pairs.len()).then(|| pairs.key(done)) {
        let [first, second] = [first, second].map(|state| {
            let (mut moves, mut accepts) = (Vec::<Move>::new(), false);
            both.close(&mut vec![NfaStateId(state)], &mut seen, |state| {
                meter.spend(8);
                moves.extend(both.moves(state));
                accepts |= both.is_accepting(state);
            });
            (moves, accepts)
        });
        let from = builder.add_state(first.1 && second.1);
        for one in &first.0 {
            for other in &second.0 {
                let is_shared = |class: &ClassId| both.classes(other.on).binary_search(class).is_ok();
                let classes: Vec<ClassId> = both.classes(one.on).iter().copied().filter(is_shared).collect();
                meter.spend(32 + 4 * both.classes(one.on).len());
                if !classes.is_empty() {
                    let on = builder.class_set(classes);
                    builder.add_move(from, on, NfaStateId::new(pairs.intern(&[one.to.0, other.to.0])));
                }
            }
            meter.check(pairs.len(), pairs.bytes() + 2 * builder.bytes())?;
        }
        done += 1;
    }
    Ok(builder.build())
}
