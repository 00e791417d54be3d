//! Building a machine whose states stand for lists of numbers, breadth first.

use crate::{ClassId, Edge, Interner, Label, LimitError, Machine, Meter, StateId};

/// What interning a list costs, in steps, beside one for each of its numbers.
const KEY_STEPS: usize = 16;

/// A machine under construction, and the list that each of its states stands for.
#[derive(Debug, Default)]
pub struct Explorer {
    /// The states that have been visited.
    pub machine: Machine,
    /// The list of each state.
    pub keys: Interner,
}

/// Adds the transitions of the state with a list, and returns its label.
type Visit<'a> = dyn FnMut(&[u32], &mut Explorer, &mut Meter) -> Result<Label, LimitError> + 'a;

impl Explorer {
    /// Adds an entry point.
    pub fn start(&mut self, key: &[u32], meter: &mut Meter) -> Result<(), LimitError> {
        let state = self.state(key, meter)?;
        self.machine.starts.push(state);
        Ok(())
    }

    /// Adds a transition to the state that is being visited. Classes must come in order.
    pub fn edge(&mut self, class: usize, key: &[u32], meter: &mut Meter) -> Result<(), LimitError> {
        let to = self.state(key, meter)?;
        self.machine.edges.push(Edge::new(ClassId::new(class), to));
        Ok(())
    }

    /// Visits every state that the entry points lead to.
    pub fn run(mut self, meter: &mut Meter, visit: &mut Visit<'_>) -> Result<Self, LimitError> {
        let mut key = Vec::new();
        while self.machine.state_count() < self.keys.len() {
            key.clear();
            key.extend_from_slice(self.keys.key(self.machine.state_count()));
            let label = visit(&key, &mut self, meter)?;
            self.machine.push_state(label, []);
        }
        Ok(self)
    }

    fn state(&mut self, key: &[u32], meter: &mut Meter) -> Result<StateId, LimitError> {
        let state = StateId::new(self.keys.intern(key));
        meter.spend(KEY_STEPS + key.len());
        meter.check(self.keys.len(), self.keys.bytes() + self.machine.bytes()).map(|()| state)
    }
}
