//! Flex files through the importer, which also compiles the spec that it writes.
#![no_main]

use nerode::Source;
use nerode::lexer::FlexImport;
use nerode_fuzz::{limits, or_render};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some(import) = or_render(FlexImport::new(&Source::new("scan.l", text), &limits())) {
        import.warnings().iter().for_each(|warning| drop(warning.to_string()));
    }
});
