//! The choice of a minimiser.

use std::borrow::Cow;

use super::{IncrementalMinimizer, Partition, brzozowski, moore, table};
use crate::minimize::hopcroft;
use crate::{Dfa, LimitError, Limits, Meter, Step};

/// A way to minimise a DFA with n states, k classes of symbols and m transitions. All give one result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Whichever is fastest: O(log n) of Moore's rounds on hashes, then Hopcroft's. O(m log n).
    #[default]
    Fastest,
    /// Splits blocks by their smaller halves (Hopcroft, 1971; for partial DFAs, Valmari and Lehtinen,
    /// 2008). O(m log n).
    Hopcroft,
    /// Splits all blocks by their states' transition profiles, round by round (Moore, 1956). O(m n).
    Moore,
    /// Marks pairs of states in a [`PairTable`](crate::PairTable) (Hopcroft and Ullman, 1979). O(k n²).
    Table,
    /// Reverses and determinises, twice (Brzozowski, 1962). Exponential at worst, and on random DFAs.
    Brzozowski,
    /// Runs an [`IncrementalMinimizer`] to its end. O(m n) union-find operations.
    Incremental,
}

impl Dfa {
    /// Which states merge in the minimal DFA, by the algorithm of your choice.
    ///
    /// ```
    /// # use nerode_automata::*;
    /// let dfa = Dfa::random(30, &Universe::of_chars("01"), 7, &Limits::default())?;
    /// let partition = dfa.partition(Algorithm::Moore, &Limits::default())?;
    /// assert_eq!(partition.quotient(&dfa), dfa.minimize());
    /// # Ok::<(), LimitError>(())
    /// ```
    pub fn partition(&self, algorithm: Algorithm, limits: &Limits) -> Result<Partition, LimitError> {
        self.partition_with_steps(algorithm, limits, |_| {})
    }

    /// [`partition`](Self::partition), reporting each step. Moore's and Hopcroft's steps cover all
    /// states. In a partial DFA they count a transition to a dead state as missing.
    pub fn partition_with_steps(
        &self,
        algorithm: Algorithm,
        limits: &Limits,
        mut report: impl FnMut(Step<'_>),
    ) -> Result<Partition, LimitError> {
        self.check_minimizable(limits)?;
        let machine = || {
            if self.is_complete() { Cow::Borrowed(&self.machine) } else { self.machine.without_dead_ends() }
        };
        let blocks = match algorithm {
            Algorithm::Fastest => machine().equivalence_blocks(),
            Algorithm::Hopcroft => {
                report(Step::Blocks(&self.machine.labels));
                hopcroft::refine(&machine(), &self.machine.labels, report)
            }
            Algorithm::Moore => moore::refine(&machine(), &mut Meter::new(limits), report)?,
            Algorithm::Table => table::blocks(self, limits)?,
            Algorithm::Brzozowski => brzozowski::blocks(self, limits, report)?,
            Algorithm::Incremental => {
                let mut minimizer = IncrementalMinimizer::new(self, limits);
                return minimizer.run(u64::MAX).map(|_| minimizer.partition());
            }
        };
        Ok(Partition::new(self, |state| blocks[state.index()] as usize))
    }
}
