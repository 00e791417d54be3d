//! Whether an NFA accepts anything.

use crate::Nfa;
use crate::store::bits::Marks;

impl Nfa {
    /// Whether the language has no string. The cost is linear.
    pub fn is_empty(&self) -> bool {
        let (mut seen, mut pending) = (Marks::new(self.state_count()), self.starts().to_vec());
        while let Some(state) = pending.pop() {
            if self.is_accepting(state) {
                return false;
            }
            if seen.insert(state.index()) {
                pending.extend(self.empty_moves(state));
                pending.extend(self.moves(state).iter().map(|step| step.to));
            }
        }
        true
    }
}
