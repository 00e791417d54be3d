//! What direct code calls its states and actions.
//!
//! Names have a bounded length, so that the printers know that their lines fit.

use std::cell::RefCell;

use nerode_automata::sort_by_rank;
use rustc_hash::FxHashMap;

pub(super) struct Names {
    /// For each state of direct code, its name in small letters and a sentence on the way there.
    pub(super) states: FxHashMap<usize, (String, String)>,
    pub(super) actions: Vec<String>,
    /// The constants that have been asked for, with their values.
    pub(super) used: RefCell<FxHashMap<String, usize>>,
}

impl Names {
    /// For code that nobody reads.
    #[cfg(any(feature = "hosted", feature = "ranked"))]
    pub(super) fn numbered(direct: &crate::lower::Direct, last_action: u32) -> Self {
        let mut names = Self { states: FxHashMap::default(), actions: Vec::new(), used: RefCell::default() };
        for (state, _) in direct.nodes() {
            names.states.insert(state, (format!("in_{state}"), String::new()));
        }
        (0..=last_action + 1).for_each(|action| names.actions.push(format!("ACTION_{action}")));
        names
    }

    /// The name of a state's label or function.
    pub(super) fn place(&self, state: usize) -> &str {
        &self.states[&state].0
    }

    pub(super) fn comment(&self, state: usize) -> &str {
        &self.states[&state].1
    }

    /// The constant for a state's number.
    pub(super) fn state(&self, state: usize) -> String {
        self.constant(self.place(state).to_uppercase(), state)
    }

    /// The constant for an action.
    pub(super) fn action(&self, action: u32) -> String {
        self.constant(self.actions[action as usize].clone(), action as usize)
    }

    fn constant(&self, name: String, value: usize) -> String {
        self.used.borrow_mut().insert(name.clone(), value);
        name
    }

    /// The constants that the code so far uses: the actions and then the states, each in order.
    pub(super) fn constants(&self) -> Vec<(String, usize)> {
        let mut constants: Vec<(String, usize)> = self.used.take().into_iter().collect();
        sort_by_rank(&mut constants, |(_, value)| *value);
        sort_by_rank(&mut constants, |(name, _)| usize::from(name.starts_with("IN_")));
        constants
    }
}
