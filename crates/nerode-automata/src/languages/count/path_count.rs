//! Counting the paths of an acyclic machine, when the count has millions of digits.
//!
//! Carrying the count from state to state costs its length at each one, which is quadratic on `\w{200000}`.
//! So wherever few states are open, the walk is cut: the counts so far become a matrix, and start again from 1.
//! The matrices are multiplied in pairs of like size, where fast multiplication pays.

use num_bigint::BigUint;

use crate::{LimitError, Meter};

/// A cut makes every later count a list of this many, and a product cubic in it.
const MOST_OPEN: usize = 8;
/// Counts shorter than this are cheaper to carry than to multiply.
const CUT_BITS: u64 = 4096;
/// A number's own fields and the allocator's, beside its digits.
const NUMBER_BYTES: usize = 48;

/// For each state that is open at a cut, its count from each that was open at the cut before.
type Matrix = Vec<Vec<BigUint>>;

fn bytes(counts: &[BigUint]) -> usize {
    counts.iter().map(|count| NUMBER_BYTES + count.bits() as usize / 8).sum()
}

fn matrix_bytes(matrix: &Matrix) -> usize {
    matrix.iter().map(|counts| bytes(counts)).sum()
}

/// The counts of weighted paths from one state, to be fed states in topological order.
pub(crate) struct PathCount {
    /// Empty for a state that is not open: one that no path has reached yet, or that has been passed.
    arriving: Matrix,
    open: usize,
    /// The states that have been open since the last cut.
    opened: Vec<usize>,
    /// The stretches before the last cut, each at least twice as large as the next.
    stretches: Vec<Matrix>,
    meter: Meter,
}

impl PathCount {
    pub(crate) fn new(states: usize, start: usize, mut meter: Meter) -> Result<Self, LimitError> {
        meter.hold(states * (size_of::<Vec<BigUint>>() + size_of::<usize>()))?;
        let mut arriving = vec![Vec::new(); states];
        arriving[start].push(BigUint::from(1u8));
        meter.hold(bytes(&arriving[start]))?;
        Ok(Self { arriving, open: 1, opened: vec![start], stretches: Vec::new(), meter })
    }

    /// Passes a state's paths on along its edges, each a target and a weight.
    pub(crate) fn pass(
        &mut self,
        state: usize,
        edges: impl Iterator<Item = (usize, u32)>,
    ) -> Result<(), LimitError> {
        let here = std::mem::take(&mut self.arriving[state]);
        self.open -= 1;
        for (to, weight) in edges {
            let there = &mut self.arriving[to];
            self.meter.release(bytes(there));
            if there.is_empty() {
                there.resize(here.len(), BigUint::ZERO);
                self.opened.push(to);
                self.open += 1;
            }
            there.iter_mut().zip(&here).for_each(|(sum, count)| *sum += count * weight);
            self.meter.spend(8 * here.len() + bytes(&here) / 32);
            self.meter.hold(bytes(there))?;
        }
        self.meter.release(bytes(&here));
        if self.open <= MOST_OPEN && here.iter().any(|count| count.bits() > CUT_BITS) {
            self.cut()
        } else {
            Ok(())
        }
    }

    fn cut(&mut self) -> Result<(), LimitError> {
        self.opened.retain(|&state| !self.arriving[state].is_empty());
        let mut stretch = Matrix::new();
        for (row, &state) in self.opened.iter().enumerate() {
            let unit: Vec<BigUint> = (0..self.open).map(|column| u8::from(column == row).into()).collect();
            self.meter.hold(bytes(&unit))?;
            stretch.push(std::mem::replace(&mut self.arriving[state], unit));
        }
        while let Some(earlier) =
            self.stretches.pop_if(|earlier| matrix_bytes(earlier) < 2 * matrix_bytes(&stretch))
        {
            stretch = self.product(&stretch, &earlier)?;
        }
        self.stretches.push(stretch);
        Ok(())
    }

    fn product(&mut self, later: &Matrix, earlier: &Matrix) -> Result<Matrix, LimitError> {
        let mut product = vec![vec![BigUint::ZERO; earlier[0].len()]; later.len()];
        for (sums, counts) in product.iter_mut().zip(later) {
            for (count, others) in counts.iter().zip(earlier) {
                for (sum, other) in sums.iter_mut().zip(others) {
                    // Toom's method takes about n^1.5 steps for n words.
                    let words = [count, other].map(|number| number.bits() as usize / 64);
                    self.meter.spend(3 * words[0].max(words[1]) * words[0].min(words[1]).isqrt());
                    // Its scratch space is several times its result.
                    self.meter.check(0, 16 * (words[0] + words[1]))?;
                    *sum += count * other;
                }
            }
            self.meter.hold(bytes(sums))?;
        }
        self.meter.release(matrix_bytes(later) + matrix_bytes(earlier));
        Ok(product)
    }

    /// The count of the paths to the one state that is still open.
    pub(crate) fn finish(mut self, last: usize) -> Result<BigUint, LimitError> {
        let mut counts = vec![std::mem::take(&mut self.arriving[last])];
        while let Some(earlier) = self.stretches.pop() {
            counts = self.product(&counts, &earlier)?;
        }
        Ok(counts.into_iter().flatten().sum())
    }
}
