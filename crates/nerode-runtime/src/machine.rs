//! A lexer's automaton, as the run time sees it.

use super::layout::*;

/// An action, and the end of its match.
pub type Match = (usize, usize);

/// A lexer's tables and code. Only the first two methods are needed.
pub trait Machine: Copy {
    /// What the lexer uses.
    fn shape(&self) -> &Shape;

    /// An entry of a table.
    fn table(self, table: Table, at: usize) -> usize;

    /// The automaton as code, from a start state. It may give up, with `NO_MATCH`.
    fn direct(self, _state: usize, _input: &[u8], at: usize) -> Match {
        (NO_MATCH, at)
    }

    /// The action of a word that may be a keyword. It may give up too.
    fn look_up(self, _input: &[u8], _start: usize, _end: usize) -> usize {
        NO_MATCH
    }

    /// Where the token ends in a match whose context needs a search from a row of `Entry`.
    fn split(self, _row: usize, _input: &[u8], _start: usize, end: usize) -> usize {
        end
    }

    /// Where a state goes on a class.
    #[inline(always)]
    fn step(self, state: usize, class: usize) -> usize {
        let at = self.table(Table::Base, state) + class;
        if self.table(Table::Owner, at) == state {
            self.table(Table::Next, at)
        } else {
            self.table(Table::Templates, self.table(Table::Template, state) + class)
        }
    }

    /// What an entry of `Action` or `Condition` comes to before a neighbour.
    #[inline(always)]
    fn before(self, action: usize, neighbour: usize) -> usize {
        let shape = self.shape();
        if shape.look_ahead > 0 && action > shape.last_action {
            let row = action - shape.last_action - 1;
            return self.table(Table::Condition, row * shape.neighbours + neighbour);
        }
        action
    }

    /// The action of a state before a neighbour, if no later one counts.
    #[inline(always)]
    fn action(self, state: usize, neighbour: usize) -> usize {
        self.before(self.table(Table::Action, state), neighbour)
    }
}
