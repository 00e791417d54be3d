//! The numbers and tables that the generator and the run time agree on.
//!
//! What a match does is its *action*: 0 is no match, 1 + k yields kind k, `Shape::skip`
//! skips, and each number after that has an *effect* first. State 0 is dead.

/// The action of a state without a match, and of direct code that gives up.
pub const NO_MATCH: usize = 0;
/// How many kinds of neighbour an assertion tells apart.
pub const NEIGHBOURS: usize = 6;
/// The neighbour at the start and end of the input.
pub const EDGE: usize = 0;
/// The most bytes of a character in UTF-8.
pub const LONGEST_CHARACTER: usize = 4;
/// The bits of a character that index a leaf of the trie of classes.
pub const LEAF_BITS: u32 = 4;
/// The bits above those, which index a middle block.
pub const MIDDLE_BITS: u32 = 5;

/// The most ranges of a vector run. Each costs its loop two or three instructions.
pub const MOST_RANGES: usize = 6;
/// The bytes that a run with a head tests one by one, before its vector loop.
pub const RUN_HEAD: usize = 8;

/// The lanes that step side by side: as many states as fit the registers.
pub const LANES: usize = 8;
/// The bytes in a lane. Longer lanes have fewer seams, and need more stack and longer
/// inputs. It is a multiple of a vector's 32 cells, and no power of two, so that the lanes do
/// not compete for cache sets.
pub const LANE: usize = 800;

/// In `Table::Change`: the mode stays.
pub const STAY: usize = 0;
/// In `Table::Change`: the mode is replaced.
pub const SWITCH: usize = 1;
/// In `Table::Change`: the mode is saved and replaced.
pub const PUSH: usize = 2;
/// In `Table::Change`: the saved mode returns.
pub const POP: usize = 3;

/// An array of numbers. A lexer has only those that its [`Shape`] calls for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    /// The class of each character that is one byte long.
    Class,
    /// The first level of the trie from other characters to their classes.
    WideTop,
    /// The trie's second level.
    WideMiddle,
    /// The trie's classes.
    WideLeaves,
    /// Where each state's own transitions start in `Owner` and `Next`.
    Base,
    /// The state that each entry of `Next` belongs to.
    Owner,
    /// The transitions in which states differ from their templates.
    Next,
    /// Where each state's template starts in `Templates`.
    Template,
    /// Full rows of transitions that states share.
    Templates,
    /// Each state's action, or past the last action, its row of `Condition`.
    Action,
    /// For each state that looks ahead, its action before each neighbour.
    Condition,
    /// What each class is to an assertion.
    Neighbour,
    /// The start states of each mode and context, by the neighbour before if that counts.
    Entry,
    /// For each effect, the action that yields or skips afterwards.
    Then,
    /// For each effect, how the mode changes.
    Change,
    /// For each effect, the mode that it enters.
    Mode,
    /// For each effect, the characters of its trailing context, if that number is fixed.
    ContextLength,
    /// For each effect, the row of `Entry` from which to search for its context, or 0.
    ContextRow,
    /// Sets of bytes for direct code: a bit for each, eight to a block of 256 entries.
    Sets,
}

/// What a lexer uses. In generated code it is a constant, so the rest compiles to nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// Whether symbols are characters in UTF-8, and not bytes.
    pub is_utf8: bool,
    /// The class of an invalid byte, on which no state moves.
    pub no_class: usize,
    /// Characters from this one on are not in the trie.
    pub wide_end: u32,
    /// The class of all those.
    pub wide_rest: usize,
    /// The action that yields `Error`.
    pub error: usize,
    /// The action that skips.
    pub skip: usize,
    /// The last action. Without effects, that is `skip`.
    pub last_action: usize,
    /// States from this one on end a token whatever follows.
    pub first_final_state: usize,
    /// States from 1 to this one can read on without bound and still fail.
    pub runaway_states: usize,
    /// How many bytes a scan may run past its match before that is remembered.
    pub patience: usize,
    /// Whether an assertion looks at the character after a match.
    pub looks_ahead: bool,
    /// Whether one looks at the character before a token.
    pub looks_behind: bool,
    /// Whether a rule has trailing context.
    pub has_context: bool,
    /// Whether there is direct code, to which the tables are a fall-back.
    pub has_direct: bool,
}
