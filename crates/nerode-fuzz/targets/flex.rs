//! Flex files, in any encoding, through the generator and the importer, which also compiles the spec that it writes.
#![no_main]

use nerode::Source;
use nerode::lexer::FlexImport;
use nerode_flex::{FlexScanner, Options};
use nerode_fuzz::{limits, or_render};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(source) = or_render(Source::decode("scan.l", bytes.to_vec())) else { return };
    if let Some(import) = or_render(FlexImport::new(&source, &limits())) {
        import.warnings().iter().for_each(|warning| drop(warning.to_string()));
    }
    if let Some(scanner) = or_render(FlexScanner::new(&[source], Options::default(), &limits())) {
        scanner.remarks.iter().for_each(|remark| drop(remark.to_string()));
    }
});
