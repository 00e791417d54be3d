//! The dialect `pcre`.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    nerode_fuzz::check_dialect(nerode::Syntax::Pcre, text);
});
