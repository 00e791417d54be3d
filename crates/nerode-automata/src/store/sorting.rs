//! One sort for all the places that are not hot. Each type that is sorted by the standard library costs
//! every user's build script a copy of its algorithm.

/// Sorts stably by a number.
pub fn sort_by_rank<T>(items: &mut [T], rank: impl Fn(&T) -> usize) {
    let mut order = Vec::with_capacity(items.len());
    for (at, item) in items.iter().enumerate() {
        order.push((rank(item), at));
    }
    sort_pairs(&mut order);
    for at in 0..order.len() {
        // Walks one cycle of the permutation, and marks its places as done.
        let mut place = at;
        loop {
            let source = std::mem::replace(&mut order[place].1, place);
            if source == at || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

#[inline(never)]
fn sort_pairs(pairs: &mut [(usize, usize)]) {
    pairs.sort_unstable();
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for length in 0..200 {
            let mut ours: Vec<(usize, usize)> = (0..length).map(|at| (rng.usize(..20), at)).collect();
            let mut theirs = ours.clone();
            super::sort_by_rank(&mut ours, |item| item.0);
            theirs.sort_by_key(|item| item.0);
            assert_eq!(ours, theirs);
        }
    }
}
