//! The text of the run time, for the generator to copy.

/// A module's name and text.
pub type Module = (&'static str, &'static str);

macro_rules! modules {
    ($folder:literal: $($constant:ident = $name:literal),* $(,)?) => {$(
        #[doc = concat!("The module `", $name, "`.")]
        pub const $constant: Module = ($name, include_str!(concat!($folder, $name, ".rs")));
    )*};
}

/// The Rust sources.
pub mod rust {
    use super::Module;

    /// The attribute that holds where the lanes are compiled.
    pub const LANES_CONDITION: &str =
        r#"#[cfg(all(target_pointer_width = "64", not(target_os = "none")))]"#;

    modules!("api/":
        TOKEN = "token", LEXER = "lexer", STREAM = "stream", READER = "reader",
        MODE_ACCESS = "mode_access", STACK_ACCESS = "stack_access", MATCHER = "matcher",
        SELF_TEST = "self_test", EDITING = "editing",
    );
    modules!("":
        LAYOUT = "layout", MACHINE = "machine", INPUT = "input", DRIVER = "driver",
        SCAN = "scan",
        PIECES = "pieces", FAILURES = "failures", MODES = "modes", CONTEXT = "context",
        RUNS = "runs", VECTOR_RUNS = "vector_runs", LANES = "lanes",
        KEYWORDS = "keywords", LANE_BLOCKS = "lane_blocks", LANE_GRID = "lane_grid",
        LANE_TOKENS = "lane_tokens",
        LANE_PORTABLE = "lane_portable", LANE_VECTORS = "lane_vectors", LANE_X86 = "lane_x86",
    );
}

macro_rules! files {
    ($($constant:ident = $name:literal),* $(,)?) => {$(
        #[doc = concat!("The file `", $name, "`.")]
        pub const $constant: &str = include_str!(concat!("../c/", $name));
    )*};
}

/// The C sources. Their names begin with `nerode_`, which stands for the prefix.
pub mod c {
    files!(
        PLATFORM = "platform.h",
        CURSOR = "cursor.h",
        LEXER_HEADER = "lexer.h",
        MATCHER_HEADER = "matcher.h",
        COMPILER = "compiler.h",
        INPUT = "input.h",
        RUNS = "runs.h",
        FAILURES = "failures.h",
        CONTEXT = "context.h",
        SCAN = "scan.h",
        DRIVER = "driver.h",
        KEYWORDS = "keywords.h",
        LANE_PORTABLE = "lane_portable.h",
        LANE_VECTORS = "lane_vectors.h",
        LANE_BLOCKS = "lane_blocks.h",
        LANES = "lanes.h",
        LEXER = "lexer.c",
        STREAM = "stream.c",
        EDITING = "editing.c",
        MODES = "modes.c",
        MATCHER = "matcher.c",
        SELF_TEST = "self_test.c",
    );
}
