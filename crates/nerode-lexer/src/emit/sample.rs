//! Keeps the sample that the run time is compiled against equal to what the generators write.

use std::path::Path;

use super::{CodeOptions, Plan, c, rust};
use crate::Lexer;

#[test]
fn the_run_time_s_sample_is_fresh() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../nerode-runtime/sample");
    let lexer = Lexer::new(&std::fs::read_to_string(folder.join("spec.toml")).unwrap()).unwrap();
    let plan = Plan::of_lexer(&lexer, &CodeOptions::default(), false);
    let header = |name: &str, text: String| {
        format!("#ifndef SAMPLE_{name}\n#define SAMPLE_{name}\n{}#endif\n", text.replace('$', "nerode"))
    };
    let files = [
        ("kinds.rs", rust::kinds::token_kind(&lexer.spec) + "\n" + &rust::kinds::mode(&lexer.spec)),
        ("scanner.rs", rust::scanner::of_lexer(&lexer, &plan)),
        ("tables.rs", rust::tables::of_lexer(&lexer.spec, &plan)),
        ("kinds.h", header("KINDS", c::constants::public(&lexer.spec, &plan))),
        ("numbers.h", header("NUMBERS", c::constants::private(&plan))),
        ("direct.h", header("DIRECT", c::direct::readable(&lexer, &plan))),
        ("tables.h", header("TABLES", c::tables::of_lexer(&lexer.spec, &plan))),
    ];
    for (name, text) in files {
        if std::env::var_os("NERODE_UPDATE_SAMPLE").is_some() {
            std::fs::write(folder.join(name), &text).unwrap();
        }
        let stored = std::fs::read_to_string(folder.join(name)).unwrap();
        assert!(
            stored.lines().eq(text.lines()),
            "{name} is stale: run this test with NERODE_UPDATE_SAMPLE=1"
        );
    }
}
