//! The numbers and tables that the generator and the run time agree on.
//!
//! What a match does is its *action*: 0 is no match, 1 + k yields kind k, `Shape::skip`
//! skips, and each number after that has an *effect* first. State 0 is dead.

/// The action of a state without a match, and of direct code that gives up.
pub const NO_MATCH: usize = 0;
/// The neighbour at the start and end of the input.
pub const EDGE: usize = 0;
/// The most bytes of a character in UTF-8.
pub const LONGEST_CHARACTER: usize = 4;
/// A byte order mark.
pub const BOM: [u8; 3] = [0xEF, 0xBB, 0xBF];
/// The bits of a character that index a leaf of the trie of classes.
pub const LEAF_BITS: u32 = 4;
/// The bits above those, which index a middle block.
pub const MIDDLE_BITS: u32 = 5;

/// The most ranges of a vector run. Each costs its loop two or three instructions.
pub const MOST_RANGES: usize = 6;
/// The most bytes that a run tests one by one, before its vector loop.
pub const LONGEST_HEAD: usize = 8;

/// The bytes of a word that a look-up compares. Longer keywords are left to the tables.
pub const KEY_BYTES: usize = 16;
/// In ASCII, the bit in which the two cases of a letter differ.
pub const CASE_BIT: u8 = 0x20;

/// The lanes that step side by side: as many states as fit the registers.
pub const LANES: usize = 8;
/// The steps that a lane takes in a row. Each lane writes to another cache line, so one store
/// for two cells pays.
pub const LANE_STEPS: usize = 2;
/// The bytes by which a lane starts early, so that most names and spaces end within them.
pub const OVERLAP: usize = 16;
/// The most bytes between two lanes. Longer lanes have fewer seams, and need more stack and
/// cache. It is no power of two, so that the lanes do not compete for cache sets.
pub const STRIDE: usize = 2000;
/// The most bytes of a block.
pub const BLOCK: usize = LANES * STRIDE + OVERLAP;
/// The fewest bytes of a block. With fewer, overlap and setting up take all the gain.
pub const LEAST_BLOCK: usize = 800;
/// The lanes leave out the tokens that start before this. Most files open with a long comment,
/// which direct code passes ten times sooner.
pub const PREAMBLE: usize = 96;
/// The bytes of the first block after a pause, which may show that the lanes still do not pay.
pub const PROBE: usize = 1024;
/// The longest pause. A longer one runs far into input that suits the lanes again, and with a
/// shorter one the probes slow very long tokens down.
pub const MOST_PAUSE: usize = 256 * PROBE;
/// What it costs, in tokens of the lanes, to leave one token to the ordinary scanner.
pub const DETOUR_COST: isize = 2;
/// If the kinds of a block's first tokens repeat within so many, a processor predicts them.
pub const LONGEST_PERIOD: usize = 12;
/// The most cells whose starts are listed before they are read.
pub const CHUNK: usize = 1024;
/// How many cells are searched at once. So many entries may be written past the last start.
pub const CELLS_AT_ONCE: usize = 32;
/// What lets the offset of a row of the lanes fit sixteen bits.
pub const ROW_SCALE: usize = 4;
/// From the state of one row to the next. With nine cache lines, and not eight, the rows'
/// letters spread over all sets.
pub const ROW_STEP: usize = 9 * 32 / ROW_SCALE;
/// The most states of the lanes. They hold about 900 keywords in half a megabyte.
pub const LANE_STATES: usize = 4096;
/// The entries in a piece of the lanes' table.
pub const PIECE: usize = 16;
/// The states that begin a token are at most so many, which lets vectors test them by a sign.
pub const MOST_FIRSTS: u16 = 1 << 15;
/// How many kinds of [`Fact`] there are.
pub const FACTS: usize = 3;
/// The most bytes of a quote that the lanes count.
pub const LONGEST_QUOTE: usize = 3;

/// What the lanes' table says of a state, beside where it goes.
#[derive(Clone, Copy, Debug)]
pub enum Fact {
    /// The kind of a token that ends there. Below `Shape::skip` it is the action less one.
    /// Above, it is an action with an effect, or past those, is not known.
    Kind,
    /// The bytes of skipped white space that end there. Their tokens are not marked as
    /// others are, so they cost nothing.
    Gap,
    /// The mode that it belongs to.
    Mode,
}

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
    /// For each state that looks ahead, its action before each neighbour. Past the last
    /// action, that is another row, for the neighbour after.
    Condition,
    /// What each class is to an assertion.
    Neighbour,
    /// The start states of each mode and context, by the neighbour before if that counts.
    /// Past the last state, that is another row, for the neighbour before that.
    Entry,
    /// For each mode, the action at the end of the input.
    End,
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
    /// For each bucket of the keywords' hash, what sends its keywords to free slots.
    Pilot,
    /// For each slot, its keyword's action.
    Keyword,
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
    /// The number of states.
    pub states: usize,
    /// States from this one on end a token whatever follows.
    pub first_final_state: usize,
    /// States from 1 to this one can read on without bound and still fail.
    pub runaway_states: usize,
    /// How many bytes a scan may run past its match before that is remembered.
    pub patience: usize,
    /// How many kinds of neighbour the assertions tell apart.
    pub neighbours: usize,
    /// How many characters after a match they can look at.
    pub look_ahead: usize,
    /// How many characters before a token they can look at.
    pub look_behind: usize,
    /// Whether a byte order mark at the start is passed over.
    pub skips_bom: bool,
    /// Whether a run of characters without a match is one token.
    pub merges_errors: bool,
    /// Whether a rule matches at the end of the input.
    pub has_end: bool,
    /// Whether a rule has trailing context.
    pub has_context: bool,
    /// Whether there is direct code, to which the tables are a fall-back.
    pub has_direct: bool,
    /// What direct code gives for a word that may be a keyword, or 0 if it never does.
    pub word: usize,
    /// The action of a word that is no keyword.
    pub plain_word: usize,
    /// Whether a key leaves out `CASE_BIT`.
    pub ignores_case: bool,
    /// The byte, in no word, that is a zero in a key.
    pub key_pad: u8,
    /// How far the hash turns the second half of a key.
    pub key_rotation: u32,
    /// What the hash multiplies by.
    pub key_factor: u64,
    /// The bits of a slot's number.
    pub slot_bits: u32,
}
